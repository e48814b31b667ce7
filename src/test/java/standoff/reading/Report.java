package standoff.reading;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.lowagie.text.FontFactory;
import com.lowagie.text.PageSize;
import com.lowagie.text.Paragraph;
import com.lowagie.text.Phrase;
import com.lowagie.text.pdf.PdfPTable;
import com.lowagie.text.pdf.PdfWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import standoff.Devices;

/** A report for tests, which other libraries write as text, DOCX or PDF. A line with a bar is a table's; one that starts with # is a heading. */
public record Report(List<String> lines) {

    /** How a report is saved. */
    public enum Saved {
        TEXT,
        DOCX,
        RULED_PDF,
        UNRULED_PDF
    }

    /** With a backslash for the end of a line. */
    public static Report of(String text) {
        return new Report(text.replace('\\', '\n').lines().map(String::strip).toList());
    }

    public Reading read(Saved saved) {
        return Devices.reading("report", bytes(saved));
    }

    /** Each run of a table's lines together, and every other line alone. */
    private List<List<List<String>>> blocks() {
        List<List<List<String>>> blocks = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            if (i == 0 || !lines.get(i).contains("|") || !lines.get(i - 1).contains("|")) {
                blocks.add(new ArrayList<>());
            }
            blocks.get(blocks.size() - 1).add(List.of(lines.get(i).split("\\|", -1)));
        }
        return blocks;
    }

    public byte[] bytes(Saved saved) {
        try {
            return switch (saved) {
                case TEXT ->
                    lines.stream()
                            .map(line -> line.replace('|', '\t').replaceFirst("^# ", "") + "\n")
                            .collect(joining())
                            .getBytes(UTF_8);
                case DOCX -> docx();
                default -> pdf(saved == Saved.RULED_PDF);
            };
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private byte[] docx() throws IOException {
        try (XWPFDocument document = new XWPFDocument()) {
            for (List<List<String>> block : blocks()) {
                String text = block.get(0).get(0);
                if (block.get(0).size() > 1) {
                    OfficeFiles.fill(document, block);
                } else {
                    var paragraph = document.createParagraph();
                    paragraph.setStyle(text.startsWith("# ") ? "Heading1" : "Normal");
                    paragraph.createRun().setText(text.replaceFirst("^# ", ""));
                }
            }
            return OfficeFiles.bytes(document::write);
        }
    }

    private byte[] pdf(boolean ruled) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (var pdf = new com.lowagie.text.Document(PageSize.A4.rotate(), 50, 50, 80, 80)) {
            PdfWriter.getInstance(pdf, out);
            pdf.open();
            for (List<List<String>> block : blocks()) {
                String text = block.get(0).get(0);
                if (block.get(0).size() == 1) {
                    Paragraph paragraph = new Paragraph(
                            text.replaceFirst("^# ", ""),
                            FontFactory.getFont(
                                    text.startsWith("# ") ? FontFactory.HELVETICA_BOLD : FontFactory.HELVETICA, 10));
                    paragraph.setSpacingBefore(12);
                    pdf.add(paragraph);
                    continue;
                }
                PdfPTable table = new PdfPTable(block.get(0).size());
                table.setWidthPercentage(100);
                table.setSpacingBefore(14);
                table.getDefaultCell().setBorder(ruled ? 15 : 0);
                block.forEach(line -> line.forEach(
                        cell -> table.addCell(new Phrase(cell, FontFactory.getFont(FontFactory.HELVETICA, 7)))));
                pdf.add(table);
            }
        }
        return out.toByteArray();
    }
}
