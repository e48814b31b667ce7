package standoff.reading.source;

import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFFont;
import org.apache.poi.hssf.usermodel.HSSFRichTextString;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.Row;
import standoff.files.FileProblem;
import standoff.reading.document.Part;
import standoff.units.Texts;

/** The worksheets of an Excel 97 to 2003 file. A formula gives its stored value. */
final class XlsSource {
    private final HSSFWorkbook workbook;
    private final DocumentBuilder document;
    private final Map<String, SheetCell.Format> formats = new HashMap<>();

    private XlsSource(HSSFWorkbook workbook, DocumentBuilder document) {
        this.workbook = workbook;
        this.document = document;
    }

    static void read(byte[] bytes, DocumentBuilder document, String instead) {
        try (HSSFWorkbook workbook = new HSSFWorkbook(new ByteArrayInputStream(bytes), false)) {
            XlsSource source = new XlsSource(workbook, document);
            for (int i = 0; i < workbook.getNumberOfSheets(); i++) {
                document.progress((double) i / workbook.getNumberOfSheets());
                source.sheet(workbook.getSheetAt(i), workbook.isSheetHidden(i) || workbook.isSheetVeryHidden(i));
            }
        } catch (FileProblem | CancellationException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // POI reports a file that it cannot read by many kinds of unchecked exception.
            throw new FileProblem(document.source()
                    + " is password-protected, damaged, or an old Word file (.doc). Open it, and remove any password."
                    + instead);
        }
    }

    private void sheet(HSSFSheet sheet, boolean hidden) {
        Grid grid = Grid.ofSheet(document, sheet.getSheetName());
        for (Row row : sheet) {
            grid.startRow(row.getRowNum() + 1, row.getZeroHeight());
            for (Cell cell : row) {
                grid.put(cell.getColumnIndex(), shown((HSSFCell) cell, grid));
            }
        }
        IntStream.range(0, 256).filter(sheet::isColumnHidden).forEach(column -> grid.hideColumns(column, column));
        sheet.getMergedRegions()
                .forEach(area -> grid.merge(
                        area.getFirstRow() + 1, area.getFirstColumn(), area.getLastRow() + 1, area.getLastColumn()));
        grid.finish(Part.Kind.SHEET, hidden);
        if (!hidden) {
            String where = "a remark on sheet " + Texts.quoted(sheet.getSheetName());
            new TreeMap<>(sheet.getCellComments())
                    .values()
                    .forEach(comment -> document.text(
                            Part.Kind.PARAGRAPH,
                            0,
                            where,
                            0,
                            comment.getString().getString()));
        }
    }

    private SheetCell shown(HSSFCell cell, Grid grid) {
        HSSFFont font = cell.getCellStyle().getFont(workbook);
        CellType type = cell.getCellType() == CellType.FORMULA ? cell.getCachedFormulaResultType() : cell.getCellType();
        VisibleText runs = new VisibleText();
        String flaw = "";
        switch (type) {
            case STRING -> rich(cell.getRichStringCellValue(), font, runs);
            case NUMERIC -> {
                String code = requireNonNullElse(cell.getCellStyle().getDataFormatString(), "General");
                SheetCell number = formats.computeIfAbsent(code, SheetCell.Format::of)
                        .show(Double.toString(cell.getNumericCellValue()));
                runs.append(number.text(), VisibleText.Style.PLAIN.withUnseen(font.getStrikeout()));
                flaw = number.flaw();
            }
            case BOOLEAN -> runs.append(cell.getBooleanCellValue() ? "TRUE" : "FALSE", VisibleText.Style.PLAIN);
            case ERROR -> runs.append("#ERROR", VisibleText.Style.PLAIN);
            default -> {}
        }
        return new SheetCell(runs.take(document, grid.place()), flaw);
    }

    private void rich(HSSFRichTextString text, HSSFFont cellFont, VisibleText runs) {
        int from = 0;
        HSSFFont font = cellFont;
        for (int run = 0; run <= text.numFormattingRuns(); run++) {
            boolean last = run == text.numFormattingRuns();
            int to = last ? text.length() : Math.min(text.length(), text.getIndexOfFormattingRun(run));
            runs.append(
                    text.getString().substring(from, to),
                    new VisibleText.Style(
                            font.getTypeOffset() == Font.SS_SUPER, font.getStrikeout(), font.getFontName()));
            from = to;
            font = last ? font : workbook.getFontAt(text.getFontOfFormattingRun(run));
        }
    }
}
