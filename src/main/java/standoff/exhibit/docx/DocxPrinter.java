package standoff.exhibit.docx;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import standoff.exhibit.Part;
import standoff.exhibit.parts.Ink;
import standoff.exhibit.parts.Progress;
import standoff.exhibit.parts.TableLayout;
import standoff.exhibit.pictures.Pictures;

/**
 * Writes the document's body for a DOCX, with Word's own heading styles and real tables. It streams the XML itself, since
 * Apache POI holds a whole Word document in memory, which a table of 10,000 rows does not fit.
 */
final class DocxPrinter {
    private static final String DRAWING = "http://schemas.openxmlformats.org/drawingml/2006/";
    private static final String KEEP = "<w:keepNext/>";
    private static final String CENTRED = "<w:jc w:val=\"center\"/>";
    private static final int TWIPS = 20;
    private static final int EMU = 12_700;
    private static final int CHART_PIXELS_PER_POINT = 3;

    private final Writer xml;
    private final Progress progress;
    private final float width;
    private final WordStyles styles;
    private final boolean titled;
    private final String pictureStem;
    private final Map<String, byte[]> pictures = new LinkedHashMap<>();
    private boolean afterTable;
    private boolean begun;
    private boolean turnsPage;

    /** Without {@code titled}, the title is left to the template's cover. */
    DocxPrinter(Writer xml, Progress progress, float width, WordStyles styles, boolean titled, String pictureStem) {
        this.xml = xml;
        this.progress = progress;
        this.width = width;
        this.styles = styles;
        this.titled = titled;
        this.pictureStem = pictureStem;
    }

    /** By the names of their files, which are also the ids that the body knows them by. */
    Map<String, byte[]> pictures() {
        return pictures;
    }

    void finish() {
        turnsPage = false;
        closeTable();
    }

    /** Word wants a paragraph after a table, and joins two tables that touch. */
    private void closeTable() {
        if (afterTable) {
            paragraph("Note", "", "");
        }
    }

    private void put(String text) {
        try {
            xml.write(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void add(Part part) {
        progress.check();
        if (part instanceof Part.PageBreak) {
            turnsPage = begun;
            return;
        }
        if (part instanceof Part.Heading heading) {
            heading(heading);
        } else if (part instanceof Part.Photos photos) {
            photos(photos);
        } else if (part instanceof Part.Title title) {
            title(title);
        } else if (part instanceof Part.Banner banner) {
            paragraph(
                    "Verdict",
                    "<w:shd w:val=\"clear\" w:color=\"auto\" w:fill=\"" + Ink.hex(Ink.fill(banner.verdict())) + "\"/>",
                    WordXml.run(banner.text(), "<w:color w:val=\"" + Ink.hex(Ink.of(banner.verdict())) + "\"/>"));
        } else if (part instanceof Part.Text text) {
            paragraph(
                    text.style() == Part.Style.NOTE ? "Note" : text.style() == Part.Style.QUOTE ? "Quote" : "BodyText",
                    text.style() == Part.Style.LEAD ? KEEP : "",
                    WordXml.run(text.text(), ""));
        } else if (part instanceof Part.Table table) {
            table(table, TableLayout.of(table, width), false, 0);
        } else if (part instanceof Part.Noted noted) {
            table(noted.table(), TableLayout.of(noted.table(), width), true, 0);
            paragraph("Note", "", WordXml.run(noted.note(), ""));
        } else if (part instanceof Part.Signatures signatures) {
            table(signatures.table(), signatures.layout(width), false, Part.Signatures.HEIGHT);
        } else {
            Part.Figure figure = (Part.Figure) part;
            BufferedImage image = figure.chart().image(Part.Figure.WIDTH, figure.height(), CHART_PIXELS_PER_POINT);
            paragraph("BodyText", KEEP, picture(image, width / image.getWidth(), figure.caption()));
            paragraph("Caption", "", WordXml.run(figure.caption(), ""));
        }
        afterTable = part instanceof Part.Table || part instanceof Part.Signatures || part instanceof Part.Photos;
    }

    private void heading(Part.Heading heading) {
        String style = "Heading" + heading.level();
        boolean byWord = styles.numbers(style);
        // List 0 is Word's way to take a style's number off one paragraph.
        String unnumbered = byWord && heading.level() < 3 && !heading.isNumbered()
                ? "<w:numPr><w:ilvl w:val=\"0\"/><w:numId w:val=\"0\"/></w:numPr>"
                : "";
        paragraph(style, KEEP + unnumbered, WordXml.run(byWord ? heading.title() : heading.text(), ""));
    }

    /** A table without lines, whose rows are not split, so that no caption is parted from its picture. */
    private void photos(Part.Photos photos) {
        float column = width / photos.columns();
        openTable("", Collections.nCopies(photos.columns(), column));
        for (List<Part.Photo> line : photos.lines()) {
            put("<w:tr><w:trPr><w:cantSplit/></w:trPr>");
            for (int i = 0; i < photos.columns(); i++) {
                put("<w:tc><w:tcPr><w:tcW w:w=\"" + Math.round(column * TWIPS) + "\" w:type=\"dxa\"/></w:tcPr>");
                if (i < line.size()) {
                    Part.Photo photo = line.get(i);
                    float scale = photos.scale(photo, width);
                    paragraph(
                            "TableText",
                            CENTRED,
                            picture(
                                    photo.jpeg(),
                                    "jpeg",
                                    scale * photo.width(),
                                    scale * photo.height(),
                                    photo.caption()));
                    paragraph("Caption", CENTRED, WordXml.run(photo.caption(), ""));
                } else {
                    paragraph("TableText", "", "");
                }
                put("</w:tc>");
            }
            put("</w:tr>");
        }
        put("</w:tbl>");
    }

    private void title(Part.Title title) {
        if (!titled) {
            return;
        }
        if (title.logo() != null) {
            paragraph(
                    "BodyText",
                    "<w:jc w:val=\"right\"/>",
                    picture(title.logo(), title.logoScale(), "The laboratory's logo"));
        }
        if (!title.letterhead().isEmpty()) {
            paragraph("Note", "<w:jc w:val=\"right\"/>", WordXml.run(title.letterhead(), ""));
        }
        paragraph("Title", "", WordXml.run(title.text(), ""));
        if (!title.subtitle().isEmpty()) {
            paragraph("Subtitle", "", WordXml.run(title.subtitle(), ""));
        }
    }

    private void paragraph(String style, String properties, String runs) {
        // A break in a paragraph of its own would leave a blank page after a full one. The schema puts it after
        // keepNext.
        String all = turnsPage ? properties.replaceFirst("^(?:" + KEEP + ")?", "$0<w:pageBreakBefore/>") : properties;
        put("<w:p><w:pPr><w:pStyle w:val=\"" + WordXml.escape(styles.idOf(style)) + "\"/>" + all + "</w:pPr>" + runs
                + "</w:p>");
        turnsPage = false;
        begun = true;
    }

    private String picture(BufferedImage image, float pointsPerPixel, String description) {
        return picture(
                Pictures.png(image),
                "png",
                image.getWidth() * pointsPerPixel,
                image.getHeight() * pointsPerPixel,
                description);
    }

    /** Its size is in points. */
    private String picture(byte[] file, String extension, float across, float down, String description) {
        String id = pictureStem + (pictures.size() + 1) + "." + extension;
        pictures.put(id, file);
        String size = "cx=\"" + Math.round(across * EMU) + "\" cy=\"" + Math.round(down * EMU) + "\"";
        String name = "id=\"" + (90_000 + pictures.size()) + "\" name=\"" + id + "\"";
        return "<w:r><w:drawing xmlns:wp=\"" + DRAWING + "wordprocessingDrawing\" xmlns:a=\"" + DRAWING
                + "main\" xmlns:pic=\"" + DRAWING + "picture\" xmlns:r=\"" + BuiltInTemplates.RELATIONSHIP
                + "\"><wp:inline><wp:extent " + size + "/><wp:docPr " + name + " descr=\"" + WordXml.escape(description)
                + "\"/><a:graphic><a:graphicData uri=\"" + DRAWING + "picture\">"
                + "<pic:pic><pic:nvPicPr><pic:cNvPr " + name
                + "/><pic:cNvPicPr/></pic:nvPicPr><pic:blipFill><a:blip r:embed=\"" + id
                + "\"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill>"
                + "<pic:spPr><a:xfrm><a:off x=\"0\" y=\"0\"/><a:ext " + size
                + "/></a:xfrm><a:prstGeom prst=\"rect\"><a:avLst/></a:prstGeom></pic:spPr></pic:pic>"
                + "</a:graphicData></a:graphic></wp:inline></w:drawing></w:r>";
    }

    private void openTable(String style, List<Float> columns) {
        closeTable();
        put("<w:tbl><w:tblPr>" + style + "<w:tblW w:w=\"" + Math.round(width * TWIPS)
                + "\" w:type=\"dxa\"/><w:tblLayout w:type=\"fixed\"/></w:tblPr><w:tblGrid>");
        columns.forEach(points -> put("<w:gridCol w:w=\"" + Math.round(points * TWIPS) + "\"/>"));
        put("</w:tblGrid>");
    }

    /** With {@code noted}, its last rows stay with the paragraph after it. */
    private void table(Part.Table table, TableLayout layout, boolean noted, float rowHeight) {
        openTable("<w:tblStyle w:val=\"" + WordXml.escape(styles.idOf("TableGrid")) + "\"/>", layout.widths());
        boolean headed = !table.titles().isEmpty();
        for (int row = headed ? -1 : 0; row < table.size(); row++) {
            put(
                    row < 0
                            ? "<w:tr><w:trPr><w:cantSplit/><w:tblHeader/></w:trPr>"
                            : "<w:tr><w:trPr><w:cantSplit/>"
                                    + (rowHeight > 0
                                            ? "<w:trHeight w:val=\"" + Math.round(rowHeight * TWIPS) + "\"/>"
                                            : "")
                                    + "</w:trPr>");
            List<String> cells = row < 0 ? table.titles() : table.row().apply(row);
            boolean keep = row == table.size() - 1 ? noted : table.size() <= 8 || row < 2 || row == table.size() - 2;
            for (int column = 0; column < cells.size(); column++) {
                cell(
                        cells.get(column),
                        layout,
                        column,
                        row < 0 || (!headed && column == 0),
                        (keep ? KEEP : "") + (table.numeric().get(column) ? "<w:jc w:val=\"right\"/>" : ""));
            }
            put("</w:tr>");
            progress.check();
        }
        put("</w:tbl>");
    }

    private void cell(String text, TableLayout layout, int column, boolean header, String properties) {
        put("<w:tc><w:tcPr><w:tcW w:w=\"" + Math.round(layout.widths().get(column) * TWIPS) + "\" w:type=\"dxa\"/>"
                + (header
                        ? "<w:shd w:val=\"clear\" w:color=\"auto\" w:fill=\"" + Ink.hex(Ink.HEADER_FILL) + "\"/>"
                        : "")
                + "</w:tcPr>");
        // Arial is an eighth narrower than the type that the layout allows for.
        int halfPoints = (int) (2 * layout.fontSize() * 1.1);
        paragraph(
                "TableText",
                properties,
                WordXml.run(
                        text,
                        (header || Part.Table.alarming(text) ? "<w:b/>" : "")
                                + (halfPoints < 16 ? "<w:sz w:val=\"" + halfPoints + "\"/>" : "")));
        put("</w:tc>");
    }
}
