package standoff.exhibit.pdf;

import static java.util.Objects.requireNonNull;

import com.lowagie.text.Document;
import com.lowagie.text.Element;
import com.lowagie.text.ExceptionConverter;
import com.lowagie.text.Image;
import com.lowagie.text.Paragraph;
import com.lowagie.text.Phrase;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.PdfDestination;
import com.lowagie.text.pdf.PdfOutline;
import com.lowagie.text.pdf.PdfPCell;
import com.lowagie.text.pdf.PdfPTable;
import com.lowagie.text.pdf.PdfTemplate;
import com.lowagie.text.pdf.PdfWriter;
import java.awt.Color;
import java.awt.Graphics2D;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import standoff.exhibit.Part;
import standoff.exhibit.parts.Ink;
import standoff.exhibit.parts.Manuscript;
import standoff.exhibit.parts.Progress;
import standoff.exhibit.parts.TableLayout;
import standoff.exhibit.pictures.Pictures;
import standoff.files.Version;
import standoff.project.Contents;

/** Writes the document as a PDF, a page at a time. */
public final class PdfPrinter {
    private static final float MARGIN = Manuscript.MARGIN;

    private static final Color TEXT = new Color(Ink.TEXT);
    private static final Color MUTED = new Color(Ink.MUTED);
    private static final Color RULE = new Color(Ink.RULE);
    private static final int ROWS_PER_FLUSH = 200;
    /** A table of up to this height is not split across pages. */
    private static final float SHORT_TABLE = 175;

    private final Document document;
    private final PdfWriter writer;
    private final PdfFonts fonts;
    private final Progress progress;
    private final float width;
    private final List<Runnable> waiting = new ArrayList<>();
    private @Nullable PdfOutline chapter;

    private PdfPrinter(Manuscript manuscript, OutputStream out, PdfFonts fonts, Progress progress) {
        Contents.Paper paper = manuscript.paper();
        this.document = new Document(new Rectangle(paper.width(), paper.height()), MARGIN, MARGIN, MARGIN, MARGIN + 12);
        this.writer = PdfWriter.getInstance(document, out);
        this.fonts = fonts;
        this.progress = progress;
        this.width = paper.width() - 2 * MARGIN;
        writer.setPageEvent(new PdfFooter(fonts, manuscript.reference()));
        writer.setViewerPreferences(PdfWriter.PageModeUseOutlines | PdfWriter.DisplayDocTitle);
        document.addTitle(manuscript.title());
        document.addCreator("Standoff " + Version.number());
    }

    public static List<String> write(Manuscript manuscript, OutputStream out, DoubleConsumer progress)
            throws IOException {
        return write(manuscript, out, new PdfFonts(PdfFonts::installedFiles), progress);
    }

    /** Gives the warnings. */
    static List<String> write(Manuscript manuscript, OutputStream out, PdfFonts fonts, DoubleConsumer listener)
            throws IOException {
        Progress progress = new Progress(listener);
        try {
            PdfPrinter pdf = new PdfPrinter(manuscript, out, fonts, progress);
            pdf.document.open();
            manuscript.body().accept(pdf::add, progress);
            pdf.document.close();
        } catch (ExceptionConverter | com.lowagie.text.DocumentException e) {
            // OpenPDF wraps a full disk in its own unchecked exceptions.
            throw new IOException(e.getMessage(), e);
        }
        return fonts.warnings();
    }

    /** Headings wait for what follows them, so that none is left alone at the foot of a page. */
    private void add(Part part) {
        progress.check();
        if (part instanceof Part.Heading heading) {
            waiting.add(() -> heading(heading));
        } else if (part instanceof Part.Title title) {
            title(title);
        } else if (part instanceof Part.Banner banner) {
            box(
                    fonts.phrase(banner.text(), 10.5f, true, new Color(Ink.of(banner.verdict()))),
                    Ink.fill(banner.verdict()),
                    Ink.of(banner.verdict()));
        } else if (part instanceof Part.Text text) {
            text(text);
        } else if (part instanceof Part.Table table) {
            table(table);
        } else {
            figure((Part.Figure) part);
        }
    }

    private void makeRoom(float height) {
        if (writer.getVerticalPosition(true) - document.bottom() < height + 32 * waiting.size()) {
            document.newPage();
        }
        waiting.forEach(Runnable::run);
        waiting.clear();
    }

    private void heading(Part.Heading heading) {
        int level = heading.level();
        PdfDestination here = new PdfDestination(PdfDestination.FITH, writer.getVerticalPosition(true));
        if (level == 1) {
            chapter = new PdfOutline(writer.getRootOutline(), here, heading.text(), false);
        } else if (level == 2) {
            var unused = new PdfOutline(requireNonNull(chapter), here, heading.text());
        }
        paragraph(
                fonts.phrase(
                        heading.text(),
                        level == 1 ? 13 : level == 2 ? 10.5f : 9,
                        true,
                        level < 3 ? new Color(Ink.HEADING) : TEXT),
                level == 1 ? 13 : 6,
                2);
    }

    private void paragraph(Phrase phrase, float before, float after) {
        Paragraph paragraph = new Paragraph(phrase);
        paragraph.setSpacingBefore(before);
        paragraph.setSpacingAfter(after);
        document.add(paragraph);
    }

    private void title(Part.Title title) {
        PdfPTable top = grid(List.of(width - 160, 160f));
        Phrase words = fonts.phrase(title.text(), 20, true, new Color(Ink.HEADING));
        words.add(fonts.phrase(title.subtitle().isEmpty() ? "" : "\n" + title.subtitle(), 13, false, TEXT));
        PdfPCell left = cell(words, Rectangle.NO_BORDER);
        left.setLeading(0, 1.35f);
        left.setPaddingLeft(0);
        top.addCell(left);
        PdfPCell right = cell(new Phrase(), Rectangle.NO_BORDER);
        if (title.logo() != null) {
            try {
                Image logo = Image.getInstance(Pictures.png(title.logo()));
                logo.scalePercent(100 * title.logoScale());
                logo.setAlignment(Element.ALIGN_RIGHT);
                right.addElement(logo);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        top.addCell(right);
        document.add(top);
    }

    private void text(Part.Text text) {
        boolean note = text.style() == Part.Style.NOTE;
        Phrase phrase = fonts.phrase(text.text(), note ? 7.5f : 9, false, note ? MUTED : TEXT);
        if (text.style() == Part.Style.LEAD) {
            waiting.add(() -> paragraph(phrase, 0, 4));
            return;
        }
        makeRoom(note ? 0 : 70);
        if (text.style() == Part.Style.QUOTE) {
            box(phrase, 0xF6F8FA, Ink.RULE);
        } else {
            paragraph(phrase, 0, note ? 2 : 4);
        }
    }

    private void box(Phrase phrase, int fill, int border) {
        PdfPTable box = grid(List.of(width));
        PdfPCell cell = cell(phrase, Rectangle.BOX);
        cell.setLeading(0, 1.35f);
        cell.setPadding(9);
        cell.setPaddingTop(5);
        cell.setBorderWidth(1);
        cell.setBorderColor(new Color(border));
        cell.setBackgroundColor(new Color(fill));
        box.addCell(cell);
        document.add(box);
    }

    private PdfPTable grid(List<Float> widths) {
        float[] columns = new float[widths.size()];
        IntStream.range(0, columns.length).forEach(i -> columns[i] = widths.get(i));
        PdfPTable grid = new PdfPTable(columns);
        grid.setTotalWidth(width);
        grid.setLockedWidth(true);
        grid.setSpacingBefore(4);
        grid.setSpacingAfter(4);
        return grid;
    }

    private static PdfPCell cell(Phrase phrase, int border) {
        PdfPCell cell = new PdfPCell(phrase);
        cell.setBorder(border);
        cell.setBorderWidth(0.4f);
        cell.setBorderColor(RULE);
        cell.setLeading(0, 1.2f);
        cell.setPadding(TableLayout.PADDING);
        cell.setPaddingTop(1);
        cell.setPaddingBottom(4);
        return cell;
    }

    private void table(Part.Table table) {
        TableLayout layout = TableLayout.of(table, width);
        PdfPTable grid = grid(layout.widths());
        boolean headed = !table.titles().isEmpty();
        if (headed) {
            addRow(grid, table, layout, table.titles(), column -> true);
            grid.setHeaderRows(1);
        }
        for (int row = 0; row < table.size(); row++) {
            addRow(grid, table, layout, table.row().apply(row), column -> !headed && column == 0);
            if (row % ROWS_PER_FLUSH == ROWS_PER_FLUSH - 1 && row < table.size() - 1) {
                makeRoom(row < ROWS_PER_FLUSH ? 80 : -1000);
                grid.setComplete(false);
                document.add(grid);
                grid.setSpacingBefore(0);
                progress.check();
            }
        }
        if (table.size() <= ROWS_PER_FLUSH) {
            makeRoom(grid.getTotalHeight() < SHORT_TABLE ? grid.getTotalHeight() + 22 : 80);
        }
        grid.setComplete(true);
        document.add(grid);
    }

    private void addRow(
            PdfPTable grid, Part.Table table, TableLayout layout, List<String> texts, IntPredicate isHeader) {
        for (int column = 0; column < texts.size(); column++) {
            String text = texts.get(column);
            PdfPCell cell = cell(
                    fonts.phrase(text, layout.fontSize(), isHeader.test(column) || Part.Table.alarming(text), TEXT),
                    Rectangle.BOX);
            cell.setHorizontalAlignment(table.numeric().get(column) ? Element.ALIGN_RIGHT : Element.ALIGN_LEFT);
            if (isHeader.test(column)) {
                cell.setBackgroundColor(new Color(Ink.HEADER_FILL));
            }
            grid.addCell(cell);
        }
    }

    /** Drawn as lines and outlines, so it is sharp at any size. */
    private void figure(Part.Figure figure) {
        PdfTemplate drawing = writer.getDirectContent().createTemplate(Part.Figure.WIDTH, Part.Figure.HEIGHT);
        Graphics2D graphics = drawing.createGraphicsShapes(Part.Figure.WIDTH, Part.Figure.HEIGHT);
        figure.chart().draw(graphics, Part.Figure.WIDTH, Part.Figure.HEIGHT);
        graphics.dispose();
        Image image = Image.getInstance(drawing);
        image.scalePercent(100 * (width - 1) / Part.Figure.WIDTH);
        makeRoom(image.getScaledHeight() + 36);
        document.add(image);
        paragraph(fonts.phrase(figure.caption(), 7.5f, false, MUTED), 0, 10);
    }
}
