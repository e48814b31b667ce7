package standoff.exhibit.docx;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import standoff.exhibit.parts.Ink;
import standoff.exhibit.parts.Part;
import standoff.exhibit.parts.Progress;
import standoff.exhibit.parts.TableLayout;
import standoff.exhibit.pictures.Pictures;
import standoff.units.Direction;

/**
 * Writes the document's body for a DOCX, with Word's own heading styles and real tables. It streams the XML itself, since
 * Apache POI holds a whole Word document in memory, which a table of 10,000 rows does not fit.
 */
final class DocxPrinter {
    private static final String DRAWING = "http://schemas.openxmlformats.org/drawingml/2006/";
    /** A row with a longer text may be taller than a page, and Word cuts off one that it may not split. */
    private static final int LONGEST_UNSPLIT = 400;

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

    /** Whether the part being set stays on the page of the next. */
    private boolean tied;

    private enum Align {
        OF_STYLE,
        CENTRE,
        RIGHT
    }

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

    /** Word wants a paragraph after a table. This one is too low to start a page of its own. */
    void finish() {
        turnsPage = false;
        if (afterTable) {
            paragraph(
                    "Note", false, "<w:spacing w:before=\"0\" w:after=\"0\" w:line=\"20\" w:lineRule=\"exact\"/>", "");
        }
    }

    void addTogether(List<Part> block) {
        for (Part part : block) {
            tied = !(part instanceof Part.Signatures);
            add(part);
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
                    tied,
                    "<w:shd w:val=\"clear\" w:color=\"auto\" w:fill=\"" + Ink.hex(Ink.fill(banner.verdict())) + "\"/>",
                    WordRuns.of(banner.text(), "<w:color w:val=\"" + Ink.hex(Ink.of(banner.verdict())) + "\"/>"));
        } else if (part instanceof Part.Text text) {
            words(
                    text.style() == Part.Style.NOTE ? "Note" : text.style() == Part.Style.QUOTE ? "Quote" : "BodyText",
                    tied || text.style() == Part.Style.LEAD,
                    Align.OF_STYLE,
                    text.text(),
                    "");
        } else if (part instanceof Part.Table table) {
            table(table, TableLayout.of(table, width), tied, 0);
        } else if (part instanceof Part.Noted noted) {
            table(noted.table(), TableLayout.of(noted.table(), width), true, 0);
            words("Note", tied, Align.OF_STYLE, noted.note(), "");
        } else if (part instanceof Part.Signatures signatures) {
            table(signatures.table(), TableLayout.ofSignatures(width), false, Part.Signatures.HEIGHT);
        } else {
            Part.Figure figure = (Part.Figure) part;
            BufferedImage image = figure.chart().image(Part.Figure.WIDTH, figure.height(), CHART_PIXELS_PER_POINT);
            paragraph("BodyText", true, "", picture(image, width / image.getWidth(), figure.caption()));
            words("Caption", tied, Align.OF_STYLE, figure.caption(), "");
        }
        afterTable = part instanceof Part.Table || part instanceof Part.Signatures || part instanceof Part.Photos;
    }

    private void heading(Part.Heading heading) {
        String style = "Heading" + heading.level();
        if (!styles.numbers(style)) {
            words(style, true, Align.OF_STYLE, heading.text(), "");
        } else if (heading.isNumbered()) {
            paragraph(style, true, "", WordRuns.of(heading.title(), ""));
        } else {
            // List 0 is Word's way to take a style's number off one paragraph.
            paragraph(
                    style,
                    true,
                    "<w:numPr><w:ilvl w:val=\"0\"/><w:numId w:val=\"0\"/></w:numPr>"
                            + direction(heading.text(), Align.OF_STYLE),
                    WordRuns.of(heading.text(), ""));
        }
    }

    private void title(Part.Title title) {
        if (!titled) {
            return;
        }
        if (title.logo() != null) {
            paragraph(
                    "BodyText",
                    false,
                    direction("", Align.RIGHT),
                    picture(title.logo(), title.logoScale(), "The laboratory's logo"));
        }
        if (!title.letterhead().isEmpty()) {
            words("Note", false, Align.RIGHT, title.letterhead(), "");
        }
        words("Title", false, Align.OF_STYLE, title.text(), "");
        if (!title.subtitle().isEmpty()) {
            words("Subtitle", false, Align.OF_STYLE, title.subtitle(), "");
        }
    }

    private void words(String style, boolean keep, Align align, String text, String look) {
        paragraph(style, keep, direction(text, align), WordRuns.of(text, look));
    }

    /** In a paragraph that runs from the right, Word's "left" is the right margin and its "right" the left. */
    private static String direction(String text, Align align) {
        boolean rightToLeft = Direction.isRightToLeft(text);
        String side = switch (align) {
            case CENTRE -> "center";
            case RIGHT -> rightToLeft ? "left" : "right";
            case OF_STYLE -> rightToLeft && !Direction.isRightToLeftPassage(text) ? "right" : "";
        };
        return (rightToLeft ? "<w:bidi/>" : "") + (side.isEmpty() ? "" : "<w:jc w:val=\"" + side + "\"/>");
    }

    /** With {@code keep}, it stays on the page of what follows. A page break in a paragraph of its own could leave a page blank. */
    private void paragraph(String style, boolean keep, String properties, String runs) {
        put("<w:p><w:pPr><w:pStyle w:val=\"" + WordXml.escape(styles.idOf(style)) + "\"/>"
                + (keep ? "<w:keepNext/>" : "") + (tied ? "<w:keepLines/>" : "")
                + (turnsPage ? "<w:pageBreakBefore/>" : "") + properties + "</w:pPr>" + runs + "</w:p>");
        turnsPage = false;
        begun = true;
    }

    private void put(String text) {
        try {
            xml.write(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A table without lines, whose rows are not split, so that no caption is parted from its picture. */
    private void photos(Part.Photos photos) {
        float column = width / photos.columns();
        openTable("", Collections.nCopies(photos.columns(), column));
        List<List<Part.Photo>> lines = photos.lines();
        for (int row = 0; row < lines.size(); row++) {
            List<Part.Photo> line = lines.get(row);
            boolean keep = tied && row == lines.size() - 1;
            put("<w:tr><w:trPr><w:cantSplit/></w:trPr>");
            for (int i = 0; i < photos.columns(); i++) {
                put("<w:tc><w:tcPr><w:tcW w:w=\"" + Math.round(column * TWIPS) + "\" w:type=\"dxa\"/></w:tcPr>");
                if (i < line.size()) {
                    Part.Photo photo = line.get(i);
                    float scale = photos.scale(photo, width);
                    paragraph(
                            "TableText",
                            keep,
                            direction("", Align.CENTRE),
                            picture(
                                    photo.jpeg(),
                                    "jpeg",
                                    scale * photo.width(),
                                    scale * photo.height(),
                                    photo.caption()));
                    words("Caption", keep, Align.CENTRE, photo.caption(), "");
                } else {
                    paragraph("TableText", keep, "", "");
                }
                put("</w:tc>");
            }
            put("</w:tr>");
        }
        put("</w:tbl>");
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
                + "\"><wp:inline distT=\"0\" distB=\"0\" distL=\"0\" distR=\"0\"><wp:extent " + size + "/><wp:docPr "
                + name + " descr=\"" + WordXml.escape(description)
                + "\"/><a:graphic><a:graphicData uri=\"" + DRAWING + "picture\">"
                + "<pic:pic><pic:nvPicPr><pic:cNvPr " + name
                + "/><pic:cNvPicPr/></pic:nvPicPr><pic:blipFill><a:blip r:embed=\"" + id
                + "\"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill>"
                + "<pic:spPr><a:xfrm><a:off x=\"0\" y=\"0\"/><a:ext " + size
                + "/></a:xfrm><a:prstGeom prst=\"rect\"><a:avLst/></a:prstGeom></pic:spPr></pic:pic>"
                + "</a:graphicData></a:graphic></wp:inline></w:drawing></w:r>";
    }

    private void openTable(String style, List<Float> columns) {
        if (afterTable) {
            // Word joins two tables that touch.
            paragraph("Note", true, "", "");
        }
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
            List<String> cells = row < 0 ? table.titles() : table.row().apply(row);
            put(
                    row < 0
                            ? "<w:tr><w:trPr><w:cantSplit/><w:tblHeader/></w:trPr>"
                            : "<w:tr><w:trPr>"
                                    + (cells.stream().allMatch(cell -> cell.length() <= LONGEST_UNSPLIT)
                                            ? "<w:cantSplit/>"
                                            : "")
                                    + (rowHeight > 0
                                            ? "<w:trHeight w:val=\"" + Math.round(rowHeight * TWIPS) + "\"/>"
                                            : "")
                                    + "</w:trPr>");

            boolean keep = row == table.size() - 1 ? noted : table.size() <= 8 || row < 2 || row == table.size() - 2;
            for (int column = 0; column < cells.size(); column++) {
                cell(
                        cells.get(column),
                        layout,
                        column,
                        row < 0 || (!headed && column == 0),
                        keep,
                        table.numeric().get(column) ? Align.RIGHT : Align.OF_STYLE);
            }
            put("</w:tr>");
            progress.check();
        }
        put("</w:tbl>");
    }

    private void cell(String text, TableLayout layout, int column, boolean header, boolean keep, Align align) {
        put("<w:tc><w:tcPr><w:tcW w:w=\"" + Math.round(layout.widths().get(column) * TWIPS) + "\" w:type=\"dxa\"/>"
                + (header
                        ? "<w:shd w:val=\"clear\" w:color=\"auto\" w:fill=\"" + Ink.hex(Ink.HEADER_FILL) + "\"/>"
                        : "")
                + "</w:tcPr>");
        // Arial is an eighth narrower than the type that the layout allows for.
        int halfPoints = (int) (2 * layout.fontSize() * 1.1);
        words(
                "TableText",
                keep,
                align,
                text,
                (header || Part.Table.alarming(text) ? "<w:b/>" : "")
                        + (halfPoints < 16 ? "<w:sz w:val=\"" + halfPoints + "\"/>" : ""));
        put("</w:tc>");
    }
}
