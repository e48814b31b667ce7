package standoff.exhibit.xlsx;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.xssf.streaming.SXSSFSheet;
import org.jspecify.annotations.Nullable;
import standoff.assessment.Verdict;
import standoff.exhibit.Exhibit;
import standoff.units.Figures;
import standoff.units.Texts;

/** Writes a worksheet from the top down, a cell at a time. Every formula is stored with its result. */
final class SheetWriter {
    /** What a formula gives for a figure that does not exist. */
    static final String NONE = "\"" + Figures.NONE + "\"";

    /** What the check of a row's inputs gives while they can be used. */
    static final String OK = "\"OK\"";

    /** The looks that cells can have; a workbook shares one set of them. */
    record Styles(
            CellStyle text,
            CellStyle title,
            CellStyle header,
            CellStyle input,
            CellStyle fine,
            CellStyle coarse,
            CellStyle small,
            CellStyle percent,
            CellStyle finePercent) {
        static Styles of(Workbook workbook) {
            Font bold = workbook.createFont();
            bold.setBold(true);
            Font blue = workbook.createFont();
            blue.setColor(IndexedColors.BLUE.getIndex());
            Stream.of(bold, blue)
                    .forEach(font -> font.setFontName(workbook.getFontAt(0).getFontName()));
            List<CellStyle> all =
                    Stream.generate(workbook::createCellStyle).limit(9).toList();
            Styles styles = new Styles(
                    all.get(0),
                    all.get(1),
                    all.get(2),
                    all.get(3),
                    all.get(4),
                    all.get(5),
                    all.get(6),
                    all.get(7),
                    all.get(8));
            // The quote prefix keeps a name such as =1+41 as text even after its cell is edited.
            styles.text.setQuotePrefixed(true);
            styles.title.setQuotePrefixed(true);
            styles.title.setFont(bold);
            Stream.of(styles.input, styles.percent, styles.finePercent).forEach(style -> style.setLocked(false));
            styles.header.setFont(bold);
            styles.header.setWrapText(true);
            styles.header.setAlignment(HorizontalAlignment.CENTER);
            styles.header.setBorderBottom(BorderStyle.THIN);
            styles.header.setFillForegroundColor(IndexedColors.GREY_25_PERCENT.getIndex());
            styles.header.setFillPattern(FillPatternType.SOLID_FOREGROUND);
            Stream.of(styles.input, styles.percent, styles.finePercent).forEach(style -> style.setFont(blue));
            styles.percent.setDataFormat(workbook.createDataFormat().getFormat("0.0%"));
            styles.finePercent.setDataFormat(workbook.createDataFormat().getFormat("0.0##########%"));
            styles.small.setDataFormat(workbook.createDataFormat().getFormat("0.000E+00"));
            styles.fine.setDataFormat(workbook.createDataFormat().getFormat("0.000###"));
            styles.coarse.setDataFormat(workbook.createDataFormat().getFormat("0.00"));
            Stream.of(styles.input, styles.fine, styles.coarse)
                    .forEach(style -> style.setAlignment(HorizontalAlignment.RIGHT));
            return styles;
        }
    }

    private final Sheet sheet;
    private final Styles styles;
    private final Exhibit exhibit;
    private @Nullable Row row;
    private int rows;
    private int columns;

    SheetWriter(Sheet sheet, Styles styles, Exhibit exhibit) {
        this.sheet = sheet;
        this.styles = styles;
        this.exhibit = exhibit;
        // With no password: it stops a formula being typed over by mistake.
        if (sheet instanceof SXSSFSheet streamed) {
            streamed.enableLocking();
            streamed.lockFormatColumns(false);
            streamed.lockFormatRows(false);
        }
        if (exhibit.isDraft()) {
            sheet.getHeader().setCenter(exhibit.draftMark());
        }
        sheet.setFitToPage(true);
        sheet.getPrintSetup().setLandscape(true);
        sheet.getPrintSetup().setFitHeight((short) 0);
    }

    /** Starts the next row, and gives its number counted from 1. */
    int next() {
        row = sheet.createRow(rows);
        columns = 0;
        return ++rows;
    }

    int rows() {
        return rows;
    }

    /** A reference from another sheet. */
    String from(String reference) {
        return "'" + sheet.getSheetName() + "'!" + reference;
    }

    /** In characters, from the first column on. */
    void widths(IntStream characters) {
        int[] all = characters.toArray();
        IntStream.range(0, all.length).forEach(column -> sheet.setColumnWidth(column, 256 * all[column]));
    }

    void header(List<String> titles, boolean frozen) {
        next();
        requireNonNull(row).setHeightInPoints(46);
        titles.forEach(title -> cell(styles.header()).setCellValue(title));
        if (frozen) {
            sheet.createFreezePane(0, rows);
        }
    }

    SheetWriter title(String text) {
        next();
        cell(styles.title()).setCellValue(literal(text));
        return this;
    }

    SheetWriter text(String text) {
        cell(styles.text()).setCellValue(literal(text));
        return this;
    }

    /** In a workbook's XML, _x0041_ would stand for an A. */
    private static String literal(String text) {
        return Texts.shortened(
                text.contains("_x") ? text.replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_") : text, 16_000);
    }

    /** A number for the client to change; left blank if it is NaN. */
    SheetWriter input(double value) {
        Cell cell = cell(styles.input());
        if (!Double.isNaN(value)) {
            cell.setCellValue(value);
        }
        return this;
    }

    /** A share of 1 for the client to change. */
    SheetWriter percentage(double share) {
        cell(Math.rint(share * 1000) == share * 1000 ? styles.percent() : styles.finePercent())
                .setCellValue(share);
        return this;
    }

    /** A word for the client to change; left blank if it is empty. */
    SheetWriter choice(String word) {
        Cell cell = cell(styles.input());
        if (!word.isEmpty()) {
            cell.setCellValue(word);
        }
        return this;
    }

    /** Has the spreadsheet refuse anything else that is typed into these cells. */
    void allow(String range, Input input) {
        DataValidationHelper helper = sheet.getDataValidationHelper();
        CellRangeAddressList cells = new CellRangeAddressList();
        cells.addCellRangeAddress(CellRangeAddress.valueOf(range));
        DataValidation validation = helper.createValidation(input.constraint(helper), cells);
        validation.createErrorBox("Standoff", "This cell takes " + input.wanted() + ".");
        validation.setShowErrorBox(true);
        sheet.addValidationData(validation);
    }

    /** A number that no formula can follow. */
    SheetWriter fixed(double value) {
        store(cell(styles.fine()), value);
        return this;
    }

    SheetWriter whole(int value) {
        requireNonNull(row).createCell(columns++).setCellValue(value);
        return this;
    }

    SheetWriter figure(String formula, double result) {
        store(formula(result != 0 && Math.abs(result) < 0.001 ? styles.small() : styles.fine(), formula), result);
        return this;
    }

    /** With two decimals. */
    SheetWriter coarse(String formula, double result) {
        store(formula(styles.coarse(), formula), result);
        return this;
    }

    SheetWriter words(String formula, String result) {
        formula(styles.coarse(), formula).setCellValue(result);
        return this;
    }

    /** A formula for a figure that none can follow, and that is known only while a condition holds. */
    static String fixedWhile(String condition, double value) {
        return Double.isFinite(value) ? "IF(" + condition + "," + value + "," + NONE + ")" : NONE;
    }

    static String orNone(String formula) {
        return "IFERROR(" + formula + "," + NONE + ")";
    }

    /** As it may be shown, so that no formula gives an unconfirmed device a Pass, whatever is typed. */
    String word(Verdict verdict) {
        return exhibit.assessment().shown(verdict).word();
    }

    String quoted(Verdict verdict) {
        return "\"" + word(verdict) + "\"";
    }

    /** As {@link Figures#atMost}. */
    static String atMost(String value, String limit) {
        return value + "<=" + limit + "*(1+1E-12)";
    }

    private Cell formula(CellStyle style, String formula) {
        Cell cell = cell(style);
        cell.setCellFormula(formula);
        return cell;
    }

    private static void store(Cell cell, double value) {
        if (Double.isFinite(value)) {
            cell.setCellValue(value);
        } else {
            cell.setCellValue(Figures.NONE);
        }
    }

    private Cell cell(CellStyle style) {
        Cell cell = requireNonNull(row).createCell(columns++);
        cell.setCellStyle(style);
        return cell;
    }
}
