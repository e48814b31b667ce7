package standoff.reading;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFTable;
import standoff.files.SafeFiles;

/** Tables as Apache POI writes them, so that the readers are tried on another program's files. */
public final class OfficeFiles {
    private OfficeFiles() {}

    public static List<List<String>> cells(String csv) {
        return csv.lines().map(line -> List.of(line.split(",", -1))).toList();
    }

    static Sheet fill(Sheet sheet, List<List<String>> lines) {
        for (int r = 0; r < lines.size(); r++) {
            Row row = sheet.createRow(r);
            for (int c = 0; c < lines.get(r).size(); c++) {
                String text = lines.get(r).get(c);
                Cell cell = row.createCell(c);
                if (text.matches("-?\\d+(\\.\\d+)?")) {
                    cell.setCellValue(Double.parseDouble(text));
                } else {
                    cell.setCellValue(text);
                }
            }
        }
        return sheet;
    }

    public static byte[] bytes(SafeFiles.Content content) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        content.writeTo(out);
        return out.toByteArray();
    }

    public static byte[] xlsx(List<List<String>> lines) throws IOException {
        try (SXSSFWorkbook workbook = new SXSSFWorkbook(null, 100, false, true)) {
            fill(workbook.createSheet("Bands"), lines);
            return bytes(workbook::write);
        }
    }

    static XWPFTable fill(XWPFDocument document, List<List<String>> lines) {
        XWPFTable table = document.createTable(
                lines.size(), lines.stream().mapToInt(List::size).max().orElseThrow());
        IntStream.range(0, lines.size())
                .forEach(r -> IntStream.range(0, lines.get(r).size())
                        .forEach(c ->
                                table.getRow(r).getCell(c).setText(lines.get(r).get(c))));
        return table;
    }

    static byte[] docx(List<List<String>> lines) throws IOException {
        try (XWPFDocument document = new XWPFDocument()) {
            fill(document, lines);
            return bytes(document::write);
        }
    }
}
