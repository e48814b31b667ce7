package standoff.exhibit.pdf;

import com.lowagie.text.Element;
import com.lowagie.text.Phrase;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.PdfPCell;
import com.lowagie.text.pdf.PdfPTable;
import com.lowagie.text.pdf.PdfWriter;
import java.awt.Color;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import standoff.exhibit.parts.Ink;
import standoff.exhibit.parts.Part;
import standoff.exhibit.parts.Progress;
import standoff.exhibit.parts.TableLayout;
import standoff.units.Direction;

/** Sets tables, a page at a time. The header repeats, and no page gets a lone first or last row, or a note without its table. */
final class PdfTables {
    private static final int TOGETHER = 2;

    /** A table of up to this height is not split across pages. */
    private static final float SHORT_TABLE = 120;

    private static final float SLACK = 14;

    /** The page that is being filled. */
    interface Page {
        /** Starts a new page unless this much fits under the headings that wait, and sets those. */
        void makeRoom(float height);

        float room();

        void add(PdfPTable table);

        void turn();
    }

    private final PdfFonts fonts;
    private final Page page;
    private final Progress progress;
    private final float width;

    PdfTables(PdfFonts fonts, Page page, Progress progress, float width) {
        this.fonts = fonts;
        this.page = page;
        this.progress = progress;
        this.width = width;
    }

    PdfPTable grid(List<Float> widths) {
        float[] columns = new float[widths.size()];
        IntStream.range(0, columns.length).forEach(i -> columns[i] = widths.get(i));
        PdfPTable grid = new PdfPTable(columns);
        grid.setTotalWidth(width);
        grid.setLockedWidth(true);
        grid.setSpacingBefore(4);
        grid.setSpacingAfter(2);
        return grid;
    }

    static PdfPCell cell(Phrase phrase, int border) {
        PdfPCell cell = new PdfPCell(phrase);
        if (Direction.isMixed(phrase.getContent())) {
            // OpenPDF then joins Arabic, breaks the lines, and orders each of them.
            cell.setRunDirection(PdfWriter.RUN_DIRECTION_LTR);
        }
        cell.setBorder(border);
        cell.setBorderWidth(0.4f);
        cell.setBorderColor(new Color(Ink.RULE));
        cell.setLeading(0, 1.15f);
        cell.setPadding(TableLayout.PADDING);
        cell.setPaddingTop(0.2f);
        cell.setPaddingBottom(3.4f);
        return cell;
    }

    /** The room that {@link #set} asks for a table that is not split. */
    float height(Part.Table table, TableLayout layout, float rowHeight) {
        PdfPTable trial = grid(layout.widths());
        IntStream.range(-1, table.size()).forEach(row -> addRow(trial, table, layout, row, rowHeight));
        return trial.getTotalHeight() + SLACK;
    }

    /** {@code under} is the height of what must follow on the same page, and {@code rowHeight} the least for a row. */
    void set(Part.Table table, TableLayout layout, float under, float rowHeight) {
        int size = table.size();
        ObjIntConsumer<PdfPTable> addRow = (grid, row) -> addRow(grid, table, layout, row, rowHeight);
        Supplier<PdfPTable> fresh = () -> {
            PdfPTable grid = grid(layout.widths());
            if (!table.titles().isEmpty()) {
                addRow.accept(grid, -1);
                grid.setHeaderRows(1);
            }
            return grid;
        };
        ToDoubleFunction<IntStream> heightOf = rows -> {
            PdfPTable trial = grid(layout.widths());
            rows.forEach(row -> addRow.accept(trial, row));
            return trial.getTotalHeight();
        };
        PdfPTable grid = fresh.get();
        double whole = size > 12 ? Double.POSITIVE_INFINITY : heightOf.applyAsDouble(IntStream.range(0, size));
        boolean unbroken = whole < SHORT_TABLE || size <= 2 * TOGETHER;
        page.makeRoom((float) (grid.getTotalHeight()
                + SLACK
                + (unbroken ? whole + under : heightOf.applyAsDouble(IntStream.range(0, TOGETHER + 1)))));
        double tail = unbroken ? 0 : heightOf.applyAsDouble(IntStream.range(size - TOGETHER + 1, size)) + under;
        for (int row = 0; row < size; row++) {
            addRow.accept(grid, row);
            if (!unbroken
                    && row <= size - TOGETHER
                    && grid.size() > grid.getHeaderRows() + 1
                    && grid.getTotalHeight() + SLACK + (row == size - TOGETHER ? tail : 0) > page.room()) {
                grid.deleteLastRow();
                page.add(grid);
                page.turn();
                grid = fresh.get();
                addRow.accept(grid, row);
                progress.check();
            }
        }
        page.add(grid);
    }

    /** Row −1 is the header. */
    private void addRow(PdfPTable grid, Part.Table table, TableLayout layout, int row, float rowHeight) {
        List<String> texts = row < 0 ? table.titles() : table.row().apply(row);
        for (int column = 0; column < texts.size(); column++) {
            String text = texts.get(column);
            boolean header = row < 0 || (table.titles().isEmpty() && column == 0);
            PdfPCell cell = cell(
                    fonts.phrase(text, layout.fontSize(), header || Part.Table.alarming(text), new Color(Ink.TEXT)),
                    Rectangle.BOX);
            cell.setHorizontalAlignment(
                    table.numeric().get(column) || Direction.isRightToLeftPassage(text)
                            ? Element.ALIGN_RIGHT
                            : Element.ALIGN_LEFT);
            cell.setMinimumHeight(row < 0 ? 0 : rowHeight);
            if (header) {
                cell.setBackgroundColor(new Color(Ink.HEADER_FILL));
            }
            grid.addCell(cell);
        }
    }
}
