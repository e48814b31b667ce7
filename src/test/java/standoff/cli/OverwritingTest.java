package standoff.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OverwritingTest {
    @TempDir
    Path folder;

    private Path table;

    @BeforeEach
    void writeTheTable() throws IOException {
        table = Files.writeString(
                folder.resolve("bands.csv"), "Frequency (MHz),Power (dBm),Gain (dBi),EIRP (mW)\n915,20,0,100\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"pdf", "docx", "xlsx", "csv", "svg", "png"})
    void anExportReplacesOnlyAnExportThatNobodyHasSavedAgain(String extension) throws IOException {
        Path out = Files.writeString(folder.resolve("out." + extension), "a lab's work");
        Run.of("export", table, "-o", out).assertRefused("--overwrite");
        assertThat(out).hasContent("a lab's work");
        assertThat(Run.of("export", table, "-o", out, "--overwrite").status()).isZero();
        assertThat(Run.of("export", table, "-o", out).status()).isZero();

        saveInAnotherProgram(out, extension);

        Run.of("export", table, "-o", out).assertRefused("changed since");
    }

    private static void saveInAnotherProgram(Path file, String extension) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        try (OutputStream out = Files.newOutputStream(file)) {
            switch (extension) {
                case "pdf" -> {
                    try (PDDocument pdf = Loader.loadPDF(bytes)) {
                        pdf.saveIncremental(out);
                    }
                }
                case "docx" -> {
                    try (XWPFDocument word = new XWPFDocument(new ByteArrayInputStream(bytes))) {
                        word.write(out);
                    }
                }
                case "xlsx" -> {
                    try (XSSFWorkbook workbook = new XSSFWorkbook(new ByteArrayInputStream(bytes))) {
                        workbook.getProperties().getExtendedProperties().setApplication("Microsoft Excel");
                        workbook.write(out);
                    }
                }
                case "csv" ->
                    out.write(new String(bytes, UTF_8)
                            .replaceAll("(\\.\\d{9})\\d+", "$1")
                            .getBytes(UTF_8));
                case "svg" ->
                    out.write(new String(bytes, UTF_8).replace("><", ">\n<").getBytes(UTF_8));
                default -> ImageIO.write(ImageIO.read(new ByteArrayInputStream(bytes)), "png", out);
            }
        }
    }

    @Test
    void aProjectIsReplacedOnlyOnRequest() {
        Path project = folder.resolve("a.standoff");
        assertThat(Run.of("export", table, "-o", project).status()).isZero();
        Run.of("export", table, "-o", project).assertRefused("is a project", "--overwrite");
        Run.of("export", table, "-o", project, "--overwrite-input").assertRefused("is a project");
        Run.of("export", project, "-o", project, "--overwrite").assertRefused("--overwrite-input");
        assertThat(Run.of("export", project, "-o", project, "--overwrite-input").status())
                .isZero();
        assertThat(Run.of("export", table, "-o", project, "--overwrite").status())
                .isZero();
    }

    @Test
    void noRegulatorsFileIsWrittenIfOneIsInTheWay() throws IOException {
        Path theirs = Files.writeString(folder.resolve("x-ISED.csv"), "theirs");
        Run.of("export", table, "--each-regulator", "-o", folder.resolve("x.csv"))
                .assertRefused("x-ISED.csv");
        assertThat(theirs).hasContent("theirs");
        assertThat(folder.resolve("x-FCC.csv")).doesNotExist();
    }

    @Test
    void aTemplateAndAReviewAreGuardedToo() throws IOException {
        Path theirs = Files.writeString(folder.resolve("lab.docx"), "theirs");
        Run.of("template", "-o", theirs).assertRefused("--overwrite");
        Run.of("audit", table, "--review", theirs).assertRefused("--overwrite");
        assertThat(theirs).hasContent("theirs");
        assertThat(Run.of("template", "-o", theirs, "--overwrite").status()).isZero();
        assertThat(Run.of("audit", table, "--review", theirs).status()).isZero();
    }
}
