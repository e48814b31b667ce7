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
import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.PdfTemplate;
import com.lowagie.text.pdf.PdfWriter;
import java.awt.Color;
import java.awt.Graphics2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import standoff.exhibit.parts.Ink;
import standoff.exhibit.parts.Manuscript;
import standoff.exhibit.parts.Part;
import standoff.exhibit.parts.Progress;
import standoff.exhibit.parts.SignedBlocks;
import standoff.exhibit.parts.TableLayout;
import standoff.exhibit.pictures.Pictures;
import standoff.files.Version;
import standoff.project.Contents;
import standoff.project.Detail;
import standoff.project.Keys;
import standoff.units.Direction;

/** Writes the document as a PDF, a page at a time. */
public final class PdfPrinter {
    private static final float MARGIN = Manuscript.MARGIN;

    private static final float TALLEST_UNBROKEN = 300;

    private static final Color TEXT = new Color(Ink.TEXT);
    private static final Color MUTED = new Color(Ink.MUTED);

    private final Document document;
    private final PdfWriter writer;
    private final PdfFonts fonts;
    private final Progress progress;
    private final float width;
    private final List<Runnable> waiting = new ArrayList<>();
    private final PdfTables tables;
    private float waitingHeight;

    /** The height of what must be on the page where the part being set ends. */
    private float under;

    private @Nullable PdfOutline chapter;

    private PdfPrinter(Manuscript manuscript, OutputStream out, PdfFonts fonts, Progress progress) {
        Contents.Paper paper = manuscript.paper();
        PdfMargins margins =
                new PdfMargins(fonts, manuscript.reference(), manuscript.draftMark(), manuscript.textWidth());
        this.document = new Document(
                new Rectangle(paper.width(), paper.height()),
                MARGIN,
                MARGIN,
                MARGIN - 4,
                MARGIN + 4 + margins.extraHeight());
        this.writer = PdfWriter.getInstance(document, out);
        this.fonts = fonts;
        this.progress = progress;
        this.width = paper.width() - 2 * MARGIN;
        this.tables = new PdfTables(fonts, new Page(), progress, width);
        writer.setPageEvent(margins);
        writer.setViewerPreferences(PdfWriter.PageModeUseOutlines | PdfWriter.DisplayDocTitle);
        document.addTitle(
                (manuscript.title() + " " + manuscript.details().getOrDefault(Keys.of(Detail.PRODUCT), "")).strip());
        document.addCreator("Standoff " + Version.number());
    }

    public static List<String> write(Manuscript manuscript, OutputStream out, DoubleConsumer progress)
            throws IOException {
        return write(manuscript, out, new PdfFonts(PdfFonts::installedFiles), progress);
    }

    /** How many pages it would take. */
    public static int pages(Manuscript manuscript) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            var unused = write(manuscript, bytes, done -> {});
            try (PdfReader reader = new PdfReader(bytes.toByteArray())) {
                return reader.getNumberOfPages();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Gives the warnings. */
    static List<String> write(Manuscript manuscript, OutputStream out, PdfFonts fonts, DoubleConsumer listener)
            throws IOException {
        Progress progress = new Progress(listener);
        try {
            PdfPrinter pdf = new PdfPrinter(manuscript, out, fonts, progress);
            pdf.document.open();
            SignedBlocks.write(manuscript, progress, pdf::add, pdf::addTogether);
            pdf.document.close();
        } catch (ExceptionConverter | com.lowagie.text.DocumentException e) {
            // OpenPDF wraps a full disk in its own unchecked exceptions.
            throw new IOException(e.getMessage(), e);
        }
        return fonts.warnings("the PDF shows such characters by number");
    }

    private void addTogether(List<Part> block) {
        List<Part> rest = block.subList(1, block.size());
        under = (float) rest.stream().mapToDouble(this::room).sum();
        add(block.get(0));
        under = 0;
        rest.forEach(this::add);
    }

    /** What a heading, a text or the signatures take, with the space around them. */
    private float room(Part part) {
        if (part instanceof Part.Heading heading) {
            return height(headingPhrase(heading)) + (heading.level() == 1 ? 11 : 6);
        }
        if (part instanceof Part.Text text) {
            return height(phrase(text)) + (text.style() == Part.Style.QUOTE ? 34 : 4);
        }
        Part.Signatures signatures = (Part.Signatures) part;
        return tables.height(signatures.table(), TableLayout.ofSignatures(width), Part.Signatures.HEIGHT) + 12;
    }

    /** Headings wait for what follows them, so that none is left alone at the foot of a page. */
    private void add(Part part) {
        progress.check();
        if (part instanceof Part.Heading heading) {
            waiting.add(() -> heading(heading));
            waitingHeight += room(heading);
        } else if (part instanceof Part.PageBreak) {
            // OpenPDF writes no page that is empty.
            document.newPage();
        } else if (part instanceof Part.Photos photos) {
            List<List<Part.Photo>> lines = photos.lines();
            for (int i = 0; i < lines.size(); i++) {
                photos(photos, lines.get(i), i == lines.size() - 1 ? under : 0);
            }
        } else if (part instanceof Part.Title title) {
            title(title);
        } else if (part instanceof Part.Banner banner) {
            makeRoom(60 + under);
            box(
                    fonts.phrase(banner.text(), 10.5f, true, new Color(Ink.of(banner.verdict()))),
                    Ink.fill(banner.verdict()),
                    Ink.of(banner.verdict()));
        } else if (part instanceof Part.Text text) {
            text(text);
        } else if (part instanceof Part.Table table) {
            tables.set(table, TableLayout.of(table, width), under, 0);
        } else if (part instanceof Part.Noted noted) {
            Phrase note = fonts.phrase(noted.note(), 7.5f, false, MUTED);
            tables.set(noted.table(), TableLayout.of(noted.table(), width), height(note) + under, 0);
            paragraph(note, 0, 1);
        } else if (part instanceof Part.Signatures signatures) {
            tables.set(signatures.table(), TableLayout.ofSignatures(width), 0, Part.Signatures.HEIGHT);
        } else {
            figure((Part.Figure) part);
        }
    }

    private final class Page implements PdfTables.Page {
        @Override
        public void makeRoom(float height) {
            PdfPrinter.this.makeRoom(height);
        }

        @Override
        public float room() {
            return writer.getVerticalPosition(true) - document.bottom();
        }

        @Override
        public void add(PdfPTable table) {
            document.add(table);
        }

        @Override
        public void turn() {
            document.newPage();
        }
    }

    private void makeRoom(float height) {
        float unbroken = under > 0 ? height : Math.min(height, TALLEST_UNBROKEN);
        if (writer.getVerticalPosition(true) - document.bottom() < unbroken + waitingHeight) {
            document.newPage();
        }
        waiting.forEach(Runnable::run);
        waiting.clear();
        waitingHeight = 0;
    }

    private float height(Phrase phrase) {
        PdfPTable trial = tables.grid(List.of(width));
        PdfPCell cell = PdfTables.cell(phrase, Rectangle.NO_BORDER);
        cell.setLeading(0, PdfFonts.LEADING);
        cell.setPadding(1);
        trial.addCell(cell);
        return trial.getTotalHeight();
    }

    private Phrase headingPhrase(Part.Heading heading) {
        int level = heading.level();
        return fonts.phrase(
                heading.text(),
                level == 1 ? 12 : level == 2 ? 9.5f : 8.5f,
                true,
                level < 3 ? new Color(Ink.HEADING) : TEXT);
    }

    private void heading(Part.Heading heading) {
        int level = heading.level();
        PdfDestination here = new PdfDestination(PdfDestination.FITH, writer.getVerticalPosition(true));
        if (level == 1) {
            chapter = new PdfOutline(writer.getRootOutline(), here, heading.text(), false);
        } else if (level == 2) {
            var unused = new PdfOutline(requireNonNull(chapter), here, heading.text());
        }
        paragraph(headingPhrase(heading), level == 1 ? 9 : level == 2 ? 4 : 1, 1);
    }

    private void paragraph(Phrase phrase, float before, float after) {
        if (Direction.isMixed(phrase.getContent())) {
            // OpenPDF orders such text in a cell, and not in a document's own paragraphs.
            PdfPCell cell = PdfTables.cell(phrase, Rectangle.NO_BORDER);
            cell.setLeading(0, PdfFonts.LEADING);
            cell.setPadding(0);
            cell.setHorizontalAlignment(
                    Direction.isRightToLeftPassage(phrase.getContent()) ? Element.ALIGN_RIGHT : Element.ALIGN_LEFT);
            PdfPTable lines = tables.grid(List.of(width));
            lines.setSpacingBefore(before);
            lines.setSpacingAfter(after);
            lines.setSplitLate(false);
            lines.addCell(cell);
            document.add(lines);
            return;
        }
        Paragraph paragraph = new Paragraph(phrase);
        paragraph.setSpacingBefore(before);
        paragraph.setSpacingAfter(after);
        document.add(paragraph);
    }

    private void title(Part.Title title) {
        PdfPTable top = tables.grid(List.of(width - 190, 190f));
        Phrase words = fonts.phrase(title.text(), 19, true, new Color(Ink.HEADING));
        words.add(fonts.phrase(title.subtitle().isEmpty() ? "" : "\n" + title.subtitle(), 13, false, TEXT));
        PdfPCell left = PdfTables.cell(words, Rectangle.NO_BORDER);
        left.setLeading(0, 1.35f);
        left.setPaddingLeft(0);
        top.addCell(left);
        PdfPCell right = PdfTables.cell(new Phrase(), Rectangle.NO_BORDER);
        if (title.logo() != null) {
            Image logo = image(Pictures.png(title.logo()));
            logo.scalePercent(100 * title.logoScale());
            logo.setAlignment(Element.ALIGN_RIGHT);
            right.addElement(logo);
        }
        right.addElement(smallPrint(title.letterhead(), Element.ALIGN_RIGHT));
        top.addCell(right);
        document.add(top);
    }

    /** For a cell that holds a picture too. */
    private Paragraph smallPrint(String text, int alignment) {
        Paragraph paragraph = new Paragraph(fonts.phrase(text, 7.5f, false, MUTED));
        paragraph.setAlignment(alignment);
        paragraph.setRunDirection(PdfWriter.RUN_DIRECTION_LTR);
        return paragraph;
    }

    private Phrase phrase(Part.Text text) {
        boolean note = text.style() == Part.Style.NOTE;
        return fonts.phrase(text.text(), note ? 7.5f : 9, false, note ? MUTED : TEXT);
    }

    private void text(Part.Text text) {
        Phrase phrase = phrase(text);
        if (text.style() == Part.Style.LEAD && under == 0) {
            waiting.add(() -> paragraph(phrase, 0, 2));
            waitingHeight += height(phrase) + 2;
            return;
        }
        makeRoom(room(text) + under);
        if (text.style() == Part.Style.QUOTE) {
            box(phrase, 0xF6F8FA, Ink.RULE);
        } else {
            paragraph(phrase, 0, text.style() == Part.Style.NOTE ? 1 : 3);
        }
    }

    private void box(Phrase phrase, int fill, int border) {
        PdfPTable box = tables.grid(List.of(width));
        PdfPCell cell = PdfTables.cell(phrase, Rectangle.BOX);
        cell.setLeading(0, PdfFonts.LEADING);
        cell.setPadding(7);
        cell.setPaddingTop(3);
        cell.setBorderWidth(1);
        cell.setBorderColor(new Color(border));
        cell.setBackgroundColor(new Color(fill));
        box.addCell(cell);
        document.add(box);
    }

    /** One row of a table, so that no caption is parted from its picture. */
    private void photos(Part.Photos photos, List<Part.Photo> line, float following) {
        PdfPTable row = tables.grid(Collections.nCopies(photos.columns(), width / photos.columns()));
        row.getDefaultCell().setBorder(Rectangle.NO_BORDER);
        for (Part.Photo photo : line) {
            Image image = image(photo.jpeg());
            float scale = photos.scale(photo, width);
            image.scaleAbsolute(scale * photo.width(), scale * photo.height());
            image.setAlignment(Element.ALIGN_CENTER);
            Paragraph caption = smallPrint(photo.caption(), Element.ALIGN_CENTER);
            caption.setSpacingBefore(2);
            PdfPCell cell = new PdfPCell();
            cell.setBorder(Rectangle.NO_BORDER);
            cell.setPaddingBottom(6);
            cell.addElement(image);
            cell.addElement(caption);
            row.addCell(cell);
        }
        row.completeRow();
        makeRoom(row.getTotalHeight() + 14 + following);
        document.add(row);
    }

    private static Image image(byte[] file) {
        try {
            return Image.getInstance(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Drawn as lines and outlines, so it is sharp at any size. */
    private void figure(Part.Figure figure) {
        PdfTemplate drawing = writer.getDirectContent().createTemplate(Part.Figure.WIDTH, figure.height());
        Graphics2D graphics = drawing.createGraphicsShapes(Part.Figure.WIDTH, figure.height());
        figure.chart().draw(graphics, Part.Figure.WIDTH, figure.height());
        graphics.dispose();
        Image image = Image.getInstance(drawing);
        image.scalePercent(100 * (width - 1) / Part.Figure.WIDTH);
        Phrase caption = fonts.phrase(figure.caption(), 7.5f, false, MUTED);
        makeRoom(image.getScaledHeight() + height(caption) + 14 + under);
        document.add(image);
        paragraph(caption, 0, 2);
    }
}
