package standoff.reading.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.ClientAnchor;
import org.apache.poi.ss.usermodel.ConditionalFormattingRule;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFFontFormatting;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import standoff.exhibit.pictures.Pictures;
import standoff.reading.OfficeFiles;
import standoff.reading.document.Document;
import standoff.reading.document.Line;
import standoff.reading.document.Unread;

/** What Word files, workbooks and HTML show that is not read, and hold that is not shown. */
class UnreadTest {
    static Document read(String name, byte[] bytes) {
        return Documents.read(Path.of(name), bytes, null, share -> {});
    }

    static List<String> lines(Document document) {
        return document.parts().stream()
                .flatMap(part -> part.lines().stream())
                .map(line -> String.join("|", line.cells()))
                .toList();
    }

    private static String unread(Document document) {
        return String.join(" ", document.unread().stream().map(Unread::what).toList());
    }

    private static Document zipped(Map<String, String> parts) throws IOException {
        return read("a.zip", OfficeFiles.bytes(out -> {
            try (ZipOutputStream zip = new ZipOutputStream(out)) {
                for (Map.Entry<String, String> part : parts.entrySet()) {
                    zip.putNextEntry(new ZipEntry(part.getKey()));
                    zip.write(part.getValue().getBytes(UTF_8));
                }
            }
        }));
    }

    private static Document word(String body) throws IOException {
        return zipped(Map.of(
                "_rels/.rels", "<Relationship Id='1' Target='word/document.xml'/>",
                "word/_rels/document.xml.rels", "<Relationship Id='1' Target='styles.xml'/>",
                "word/styles.xml",
                        "<styles><style styleId='Hint'><vanish/></style><style styleId='Child'><basedOn val='Hint'/></style></styles>",
                "word/document.xml", "<body><p>" + body + "</p></body>"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
            <drawing><extent cx='3810000' cy='508000'/><blip/></drawing> # A picture was not read.
            <drawing><extent cx='1270000' cy='508000'/><blip/></drawing> # ""
            <pict><shape style='width:4in;height:1in'><imagedata/></shape></pict> # A picture was not read.
            <object><shape><imagedata/></shape><OLEObject/></object> # An embedded object or file was not read.
            <altChunk/> # An embedded object or file was not read.
            <drawing><chart/></drawing> # A chart or diagram was not read.
            """)
    void wordNamesAllButALogoAndIsNeverTransparent(String body, String named) throws IOException {
        Document document = word(body);
        assertThat(unread(document)).isEqualTo(named);
        assertThat(document.transparent()).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
            <pStyle val='Child'/><r><t>1</t></r><r><vanish val='0'/><t>2</t></r> # 2
            <pStyle val='Hint'/><r><t>1</t></r><r><rStyle val='Child'/><t>2</t></r> # 2
            <r><strike/><dstrike val='0'/><vanish val='0'/><t>1</t></r><r><t>2</t></r> # 2
            <r><ffData><ddList><result val='1'/><listEntry val='5'/><listEntry val='7'/></ddList></ffData></r> # 7
            <r><ffData><ddList><listEntry val='5'/><listEntry val='7'/></ddList></ffData></r> # 5
            <Choice><r><t>1</t></r></Choice><Fallback><r><t>1</t></r></Fallback> # 1
            """)
    void wordIsReadAsItIsShown(String body, String shown) throws IOException {
        assertThat(lines(word(body))).containsExactly(shown);
    }

    private static Document workbook(boolean old, Consumer<Sheet> change) throws IOException {
        try (Workbook workbook = old ? new HSSFWorkbook() : new XSSFWorkbook()) {
            if (workbook instanceof HSSFWorkbook xls) {
                // Saving would look for a summary, which a new workbook lacks, and warn.
                xls.readProperties(false);
            }
            Sheet sheet = workbook.createSheet("Bands");
            sheet.createRow(0).createCell(0).setCellValue(915);
            sheet.getRow(0).createCell(1).setCellValue(20);
            change.accept(sheet);
            return read("a", OfficeFiles.bytes(workbook::write));
        }
    }

    private static Cell power(Sheet sheet) {
        return sheet.getRow(0).getCell(1);
    }

    private static void setFont(Sheet sheet, Consumer<Font> change) {
        Font font = sheet.getWorkbook().createFont();
        change.accept(font);
        CellStyle style = sheet.getWorkbook().createCellStyle();
        style.setFont(font);
        power(sheet).setCellStyle(style);
    }

    private static void addPicture(Sheet sheet, int columns) {
        ClientAnchor anchor = sheet.getWorkbook().getCreationHelper().createClientAnchor();
        anchor.setRow1(2);
        anchor.setRow2(6);
        anchor.setCol2(columns);
        sheet.createDrawingPatriarch()
                .createPicture(
                        anchor,
                        sheet.getWorkbook()
                                .addPicture(
                                        Pictures.png(new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB)),
                                        Workbook.PICTURE_TYPE_PNG));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aWorkbookIsTransparentUnlessItHidesSomething(boolean old) throws IOException {
        assertThat(workbook(old, sheet -> {
                            sheet.setColumnHidden(5, true);
                            sheet.createRow(3).setZeroHeight(true);
                            sheet.getWorkbook().createSheet("Empty");
                            sheet.getWorkbook().setSheetHidden(1, true);
                        })
                        .transparent())
                .isTrue();
        for (Consumer<Sheet> hide : List.<Consumer<Sheet>>of(
                sheet -> sheet.setColumnHidden(1, true),
                sheet -> sheet.setColumnWidth(1, 0),
                sheet -> sheet.getRow(0).setZeroHeight(true),
                sheet -> sheet.addMergedRegion(CellRangeAddress.valueOf("A1:B1")),
                sheet -> setFont(sheet, font -> font.setStrikeout(true)),
                sheet -> setFont(sheet, font -> font.setColor(IndexedColors.WHITE.getIndex())))) {
            assertThat(workbook(old, hide).transparent()).isFalse();
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aNoteHoldsNeitherStruckTextNorAHiddenSheetsName(boolean old) throws IOException {
        Document document = workbook(old, sheet -> {
            setFont(sheet, font -> font.setStrikeout(true));
            sheet.getWorkbook().createSheet("Shown");
            sheet.getWorkbook().setSheetHidden(0, true);
        });
        assertThat(document.notes())
                .singleElement()
                .asString()
                .contains("a hidden sheet, line 1")
                .doesNotContain("Bands", "20");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aWorkbookNamesPicturesRulesAndFormulasThatWereNeverCalculated(boolean old) throws IOException {
        assertThat(unread(workbook(old, sheet -> addPicture(sheet, 8)))).contains("picture");
        assertThat(unread(workbook(old, sheet -> addPicture(sheet, 2)))).isEmpty();
        assertThat(unread(workbook(old, sheet -> {
                    ConditionalFormattingRule rule =
                            sheet.getSheetConditionalFormatting().createConditionalFormattingRule("A1>0");
                    if (rule.createFontFormatting() instanceof XSSFFontFormatting) {
                        ((XSSFWorkbook) sheet.getWorkbook())
                                .getStylesSource()
                                .getDxfAt(0)
                                .getFont()
                                .addNewStrike();
                    }
                    sheet.getSheetConditionalFormatting()
                            .addConditionalFormatting(new CellRangeAddress[] {CellRangeAddress.valueOf("B1")}, rule);
                })))
                .contains("conditional format");
        Document stale = workbook(old, sheet -> {
            power(sheet).setCellValue(0);
            power(sheet).setCellFormula("28+2");
            sheet.getWorkbook().setForceFormulaRecalculation(true);
        });
        Line line = stale.parts().get(0).lines().get(0);
        assertThat(unread(stale)).contains("never calculated");
        assertThat(line.looks().flaws()).containsOnlyKeys(1);
        assertThat(line.cell(1)).isNotEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '\'', textBlock = """
            0.0" dBm"                                     | -3   | -3 dBm  | true
            0" mW";-0" dBm"                               | -3   | -3 dBm  | true
            +0.0;-0.0;0.0                                 | 3    | 3       | true
            _(* #,##0_);_(* \\(#,##0\\);_(* "-"??_);_(@_) | -3   | -3      | true
            _(* #,##0_);_(* \\(#,##0\\);_(* "-"??_);_(@_) | 0    | 0       | true
            @                                             | 3    | 3       | true
            [>1]0"%";0%                                   | 1    | 100%    | false
            0.0," GHz"                                    | 2400 | 2.4 GHz | false
            0;[Red]0                                      | -3   | -3      | false
            \\-0                                          | 3    | 3       | false
            ;;;                                           | 3    | 3       | false
            """)
    void aNumberFormatGivesItsUnitAndSaysIfItShowsAnotherFigure(
            String code, String stored, String text, boolean faithful) {
        SheetCell cell = new ExcelFormat(code).showNumber(stored);
        assertThat(cell.text()).isEqualTo(text);
        assertThat(cell.unread() == null).isEqualTo(faithful);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
            <table-cell style-name='c' value='200'><p>0.20</p></table-cell> # 0.2 # number format
            <table-cell formula='of:=1+1'/> # =… # never calculated
            <table-cell value='2'><d:frame width='12cm' height='3cm'><d:image/></d:frame><p>2</p></table-cell> # 2 # picture
            <table-cell value='2'><d:frame><d:object/><d:image/></d:frame><p>2</p></table-cell> # 2 # embedded
            """)
    void anOpenDocumentSheet(String cell, String text, String named) throws IOException {
        Document document = zipped(Map.of(
                "content.xml",
                "<content xmlns:d='urn:oasis:names:tc:opendocument:xmlns:drawing:1.0'><number-style name='n'><number display-factor='1000'/></number-style><style name='c' data-style-name='n'/><spreadsheet><table name='A'><table-row>"
                        + cell + "</table-row></table></spreadsheet></content>"));
        assertThat(lines(document)).containsExactly(text);
        assertThat(unread(document)).contains(named);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '"', textBlock = """
            <td>1<td colspan=2 style='mso-ignore:colspan'>2<td>3 @ 1|2||3 @ true
            <td>1<td colspan=2>2<td>3 @ 1|2|2|3 @ true
            <td><table><tr><td>1</table><td>2 @ 1|2 @ true
            <td>1<img width=90 height=40><td>2 @ 1|2 @ true
            <td>1<img width=600 height=90><td>2 @ 1|2 @ false
            <td>1<td style='text-line-through:single'>2<font style='text-line-through:none'>3</font> @ 1|3 @ false
            <td>1<td><b id=old>2</b>3<style>td > #old {display:none}</style> @ 1|3 @ false
            <td>1<td><b hidden>x</b>3 @ 1|3 @ false
            """)
    void html(String cells, String shown, boolean transparent) {
        Document document = Documents.ofText("", "<table><tr>" + cells + "</table>", "clipboard");
        assertThat(lines(document)).containsExactly(shown);
        assertThat(document.transparent()).isEqualTo(transparent);
    }

    @Test
    void markdownAndAPasteNameTheirPictures() {
        Document markdown = read("a.md", "# A\n\n![](t.png)\n\n![](t.png)\n".getBytes(UTF_8));
        assertThat(markdown.unread()).containsExactly(new Unread("A picture was not read.", "line 3", null));
        assertThat(unread(Documents.ofText("Power: 1 W", "<p>Power: 1 W<img src=t.png>", "clipboard")))
                .contains("picture");
    }
}
