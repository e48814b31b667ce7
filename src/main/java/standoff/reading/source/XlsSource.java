package standoff.reading.source;

import static java.util.Objects.requireNonNullElse;

import java.awt.Dimension;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFChart;
import org.apache.poi.hssf.usermodel.HSSFComment;
import org.apache.poi.hssf.usermodel.HSSFFont;
import org.apache.poi.hssf.usermodel.HSSFFormulaEvaluator;
import org.apache.poi.hssf.usermodel.HSSFObjectData;
import org.apache.poi.hssf.usermodel.HSSFPatriarch;
import org.apache.poi.hssf.usermodel.HSSFPicture;
import org.apache.poi.hssf.usermodel.HSSFRichTextString;
import org.apache.poi.hssf.usermodel.HSSFShape;
import org.apache.poi.hssf.usermodel.HSSFShapeTypes;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFSimpleShape;
import org.apache.poi.hssf.usermodel.HSSFTextbox;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.hssf.usermodel.HeaderFooter;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.ImageUtils;
import standoff.files.FileProblem;
import standoff.reading.document.Part;
import standoff.reading.source.VisibleText.Style;

/** The worksheets of an Excel 97 to 2003 file. A formula gives its stored value. */
record XlsSource(
        HSSFWorkbook workbook,
        DocumentBuilder document,
        HSSFFormulaEvaluator evaluator,
        Map<String, ExcelFormat> formats) {

    static void read(byte[] bytes, DocumentBuilder document, String instead) {
        try (HSSFWorkbook workbook = new HSSFWorkbook(new ByteArrayInputStream(bytes), false)) {
            XlsSource source = new XlsSource(workbook, document, new HSSFFormulaEvaluator(workbook), new HashMap<>());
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
        Grid grid = Grid.ofSheet(document, sheet.getSheetName(), hidden);
        for (Row row : sheet) {
            grid.startRow(row.getRowNum() + 1, row.getZeroHeight());
            for (Cell cell : row) {
                grid.put(cell.getColumnIndex(), shown((HSSFCell) cell, grid));
            }
        }
        IntStream.range(0, 256)
                .filter(column -> sheet.isColumnHidden(column) || sheet.getColumnWidth(column) < 256)
                .forEach(column -> grid.hideColumns(column, column));
        sheet.getMergedRegions().forEach(grid::merge);
        grid.finish(Part.Kind.SHEET, hidden);
        if (!hidden) {
            overlays(sheet, grid);
        }
    }

    /** What lies over the cells: comments, text boxes, pictures, charts and conditional formats. */
    private void overlays(HSSFSheet sheet, Grid grid) {
        for (HeaderFooter margin : List.of(sheet.getHeader(), sheet.getFooter())) {
            List.of(margin.getLeft(), margin.getCenter(), margin.getRight()).forEach(grid::margin);
        }
        HSSFPatriarch drawing = sheet.getDrawingPatriarch();
        for (HSSFShape shape : drawing == null ? List.<HSSFShape>of() : drawing.getChildren()) {
            if (shape instanceof HSSFObjectData) {
                grid.unread(Unreadable.EMBEDDED);
            } else if (shape instanceof HSSFPicture picture) {
                Dimension emu = ImageUtils.getDimensionFromAnchor(picture);
                if (!Unreadable.isLogo(emu.width / Unreadable.EMU_PER_POINT, emu.height / Unreadable.EMU_PER_POINT)) {
                    grid.unread(Unreadable.PICTURE);
                }
            } else if (shape instanceof HSSFComment comment) {
                grid.remark(comment.getString().getString());
            } else if (shape instanceof HSSFTextbox box) {
                document.mayLookDifferent();
                grid.remark(box.getString().getString());
            } else if (!(shape instanceof HSSFSimpleShape simple
                    && simple.getShapeType() == HSSFShapeTypes.HostControl)) {
                grid.unread(Unreadable.DRAWING);
            }
        }
        if (HSSFChart.getSheetCharts(sheet).length > 0) {
            grid.unread(Unreadable.CHART);
        }
        // POI does not say which number format a rule of this file format sets.
        if (sheet.getSheetConditionalFormatting().getNumConditionalFormattings() > 0) {
            grid.unread(Unreadable.CONDITIONAL_FORMAT);
        }
    }

    private SheetCell shown(HSSFCell cell, Grid grid) {
        HSSFCellStyle style = cell.getCellStyle();
        HSSFFont font = style.getFont(workbook);
        boolean formula = cell.getCellType() == CellType.FORMULA;
        CellType type = formula ? cell.getCachedFormulaResultType() : cell.getCellType();
        if (formula && neverCalculated(cell, type)) {
            return SheetCell.UNCALCULATED;
        }
        boolean white = type != CellType.BLANK && font.getColor() == IndexedColors.WHITE.getIndex();
        if (white && style.getFillPattern() == FillPatternType.NO_FILL) {
            document.mayLookDifferent();
        }
        ExcelFormat format =
                formats.computeIfAbsent(requireNonNullElse(style.getDataFormatString(), "General"), ExcelFormat::new);
        VisibleText runs = new VisibleText();
        switch (type) {
            case STRING -> rich(cell.getRichStringCellValue(), font, runs);
            case NUMERIC -> {
                SheetCell number = format.showNumber(Double.toString(cell.getNumericCellValue()));
                return font.getStrikeout() ? grid.struckOut(number) : number;
            }
            case BOOLEAN -> runs.append(cell.getBooleanCellValue() ? "TRUE" : "FALSE");
            case ERROR -> runs.append("#ERROR");
            default -> {}
        }
        return format.showText(runs.take(document, grid.place()));
    }

    /** A program that cannot calculate stores 0 or nothing for each formula, and this file format does not say so. */
    private boolean neverCalculated(HSSFCell cell, CellType stored) {
        boolean zero = stored == CellType.NUMERIC && cell.getNumericCellValue() == 0;
        boolean blank = stored == CellType.STRING && cell.getStringCellValue().isEmpty();
        try {
            return (zero || blank) && evaluator.evaluate(cell).getNumberValue() != 0;
        } catch (RuntimeException e) {
            // POI lacks the function, or the workbook that it refers to.
            document.unread(Unreadable.STALE, "");
            return false;
        }
    }

    private void rich(HSSFRichTextString text, HSSFFont cellFont, VisibleText runs) {
        int from = 0;
        HSSFFont font = cellFont;
        for (int run = 0; run <= text.numFormattingRuns(); run++) {
            boolean last = run == text.numFormattingRuns();
            int to = last ? text.length() : Math.min(text.length(), text.getIndexOfFormattingRun(run));
            Style style = new Style(font.getTypeOffset() == Font.SS_SUPER, Set.of(), font.getFontName());
            runs.append(text.getString().substring(from, to), style.withUnseen("strike", font.getStrikeout()));
            from = to;
            font = last ? font : workbook.getFontAt(text.getFontOfFormattingRun(run));
        }
    }
}
