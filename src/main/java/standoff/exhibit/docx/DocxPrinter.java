package standoff.exhibit.docx;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.image.BufferedImage;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import standoff.exhibit.Part;
import standoff.exhibit.parts.Ink;
import standoff.exhibit.parts.Manuscript;
import standoff.exhibit.parts.Progress;
import standoff.exhibit.parts.TableLayout;
import standoff.exhibit.pictures.Pictures;
import standoff.project.Contents;

/**
 * Writes the document as a DOCX, with Word's own heading styles and real tables. It streams the XML itself, since
 * Apache POI holds a whole Word document in memory, which a table of 10,000 rows does not fit.
 */
public final class DocxPrinter {
    private static final int TWIPS = 20;
    private static final int EMU = 12_700;
    private static final int CHART_PIXELS_PER_POINT = 3;

    private final Writer xml;
    private final Progress progress;
    private final float width;
    private final List<byte[]> images = new ArrayList<>();
    private boolean afterTable;

    private DocxPrinter(Writer xml, Progress progress, float width) {
        this.xml = xml;
        this.progress = progress;
        this.width = width;
    }

    public static void write(Manuscript manuscript, OutputStream out, DoubleConsumer listener) throws IOException {
        Contents.Paper paper = manuscript.paper();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            DocxPackage.open(zip, manuscript.reference(), Math.round(TWIPS * (paper.width() - 2 * Manuscript.MARGIN)));
            zip.putNextEntry(new ZipEntry("word/document.xml"));
            DocxPrinter docx = new DocxPrinter(
                    new BufferedWriter(new OutputStreamWriter(zip, UTF_8), 1 << 16),
                    new Progress(listener),
                    paper.width() - 2 * Manuscript.MARGIN);
            docx.put(DocxPackage.root("w:document") + "<w:body>");
            manuscript.body().accept(docx::add, docx.progress);
            String margin = "\"" + Math.round(TWIPS * Manuscript.MARGIN) + "\"";
            docx.put("<w:sectPr><w:footerReference w:type=\"default\" r:id=\"footer\"/><w:pgSz w:w=\""
                    + Math.round(TWIPS * paper.width()) + "\" w:h=\"" + Math.round(TWIPS * paper.height())
                    + "\"/><w:pgMar w:top=" + margin + " w:right=" + margin + " w:bottom=\"1160\" w:left=" + margin
                    + " w:header=\"560\" w:footer=\"560\" w:gutter=\"0\"/></w:sectPr></w:body></w:document>");
            docx.xml.flush();
            DocxPackage.close(zip, docx.images);
        }
    }

    private void put(String text) {
        try {
            xml.write(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void add(Part part) {
        progress.check();
        if (part instanceof Part.Heading heading) {
            paragraph("Heading" + heading.level(), "", DocxPackage.run(heading.text(), ""));
        } else if (part instanceof Part.Title title) {
            title(title);
        } else if (part instanceof Part.Banner banner) {
            paragraph(
                    "Verdict",
                    "<w:shd w:val=\"clear\" w:color=\"auto\" w:fill=\"" + Ink.hex(Ink.fill(banner.verdict())) + "\"/>",
                    DocxPackage.run(banner.text(), "<w:color w:val=\"" + Ink.hex(Ink.of(banner.verdict())) + "\"/>"));
        } else if (part instanceof Part.Text text) {
            paragraph(
                    text.style() == Part.Style.NOTE ? "Note" : text.style() == Part.Style.QUOTE ? "Quote" : "BodyText",
                    text.style() == Part.Style.LEAD ? "<w:keepNext/>" : "",
                    DocxPackage.run(text.text(), ""));
        } else if (part instanceof Part.Table table) {
            table(table);
        } else {
            Part.Figure figure = (Part.Figure) part;
            BufferedImage image = figure.chart().image(Part.Figure.WIDTH, Part.Figure.HEIGHT, CHART_PIXELS_PER_POINT);
            paragraph("BodyText", "<w:keepNext/>", picture(image, width / image.getWidth(), figure.caption()));
            paragraph("Caption", "", DocxPackage.run(figure.caption(), ""));
        }
        afterTable = part instanceof Part.Table;
    }

    private void title(Part.Title title) {
        if (title.logo() != null) {
            paragraph(
                    "BodyText",
                    "<w:jc w:val=\"right\"/>",
                    picture(title.logo(), title.logoScale(), "The laboratory's logo"));
        }
        paragraph("Title", "", DocxPackage.run(title.text(), ""));
        if (!title.subtitle().isEmpty()) {
            paragraph("Subtitle", "", DocxPackage.run(title.subtitle(), ""));
        }
    }

    private void paragraph(String style, String properties, String runs) {
        put("<w:p><w:pPr><w:pStyle w:val=\"" + style + "\"/>" + properties + "</w:pPr>" + runs + "</w:p>");
    }

    private String picture(BufferedImage image, float pointsPerPixel, String description) {
        images.add(Pictures.png(image));
        String size = "cx=\"" + Math.round(image.getWidth() * pointsPerPixel * EMU) + "\" cy=\""
                + Math.round(image.getHeight() * pointsPerPixel * EMU) + "\"";
        String name = "id=\"" + images.size() + "\" name=\"Picture " + images.size() + "\"";
        return "<w:r><w:drawing><wp:inline><wp:extent " + size + "/><wp:docPr " + name + " descr=\""
                + DocxPackage.escape(description) + "\"/><a:graphic><a:graphicData uri=\"" + DocxPackage.PICTURE + "\">"
                + "<pic:pic><pic:nvPicPr><pic:cNvPr " + name
                + "/><pic:cNvPicPr/></pic:nvPicPr><pic:blipFill><a:blip r:embed=\"image" + images.size()
                + "\"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill>"
                + "<pic:spPr><a:xfrm><a:off x=\"0\" y=\"0\"/><a:ext " + size
                + "/></a:xfrm><a:prstGeom prst=\"rect\"><a:avLst/></a:prstGeom></pic:spPr></pic:pic>"
                + "</a:graphicData></a:graphic></wp:inline></w:drawing></w:r>";
    }

    private void table(Part.Table table) {
        if (afterTable) {
            // Word joins two tables that touch.
            paragraph("Note", "", "");
        }
        TableLayout layout = TableLayout.of(table, width);
        put("<w:tbl><w:tblPr><w:tblStyle w:val=\"TableGrid\"/><w:tblW w:w=\"" + Math.round(width * TWIPS)
                + "\" w:type=\"dxa\"/><w:tblLayout w:type=\"fixed\"/></w:tblPr><w:tblGrid>");
        layout.widths().forEach(points -> put("<w:gridCol w:w=\"" + Math.round(points * TWIPS) + "\"/>"));
        put("</w:tblGrid>");
        boolean headed = !table.titles().isEmpty();
        for (int row = headed ? -1 : 0; row < table.size(); row++) {
            put(
                    row < 0
                            ? "<w:tr><w:trPr><w:cantSplit/><w:tblHeader/></w:trPr>"
                            : "<w:tr><w:trPr><w:cantSplit/></w:trPr>");
            List<String> cells = row < 0 ? table.titles() : table.row().apply(row);
            boolean keep = row < 0 || (table.size() <= 12 && row < table.size() - 1);
            for (int column = 0; column < cells.size(); column++) {
                cell(
                        cells.get(column),
                        layout,
                        column,
                        row < 0 || (!headed && column == 0),
                        (keep ? "<w:keepNext/>" : "") + (table.numeric().get(column) ? "<w:jc w:val=\"right\"/>" : ""));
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
                DocxPackage.run(
                        text,
                        (header || Part.Table.alarming(text) ? "<w:b/>" : "")
                                + (halfPoints < 16 ? "<w:sz w:val=\"" + halfPoints + "\"/>" : "")));
        put("</w:tc>");
    }
}
