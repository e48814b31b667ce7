package standoff.exhibit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.jspecify.annotations.Nullable;
import standoff.exhibit.docx.DocxPackage;
import standoff.exhibit.docx.Template;
import standoff.exhibit.parts.Manuscript;
import standoff.exhibit.parts.Outline;
import standoff.exhibit.pdf.PdfPrinter;
import standoff.project.Contents;

/** Sets documents for tests, and takes them apart. */
final class Printed {
    private Printed() {}

    static Manuscript manuscript(Consumer<Outline> body) {
        return new Manuscript(
                "Title",
                "Foot",
                "",
                Contents.Paper.A4,
                Map.of(),
                (writer, progress) -> body.accept(new Outline(writer)));
    }

    static byte[] pdf(Manuscript manuscript) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        var unused = PdfPrinter.write(manuscript, bytes, done -> {});
        return bytes.toByteArray();
    }

    static byte[] docx(Manuscript manuscript, @Nullable Template template) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        var unused = DocxPackage.write(manuscript, template, bytes, done -> {});
        return bytes.toByteArray();
    }

    /** Each page's text, in the order in which it was set. */
    static List<String> pages(byte[] file) throws IOException {
        try (PDDocument pdf = Loader.loadPDF(file)) {
            PDFTextStripper stripper = new PDFTextStripper();
            stripper.setPageEnd("\f");
            return List.of(stripper.getText(pdf).strip().split("\f", -1));
        }
    }

    static Map<String, byte[]> parts(byte[] docx) throws IOException {
        Map<String, byte[]> parts = new LinkedHashMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(docx))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                parts.put(entry.getName(), zip.readAllBytes());
            }
        }
        return parts;
    }

    static String part(byte[] docx, String name) throws IOException {
        return new String(parts(docx).getOrDefault(name, new byte[0]), UTF_8);
    }

    static String body(Manuscript manuscript) throws IOException {
        return part(docx(manuscript, null), "word/document.xml");
    }
}
