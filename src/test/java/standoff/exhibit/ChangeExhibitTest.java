package standoff.exhibit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import standoff.Devices;
import standoff.cli.Run;
import standoff.files.ProjectFiles;
import standoff.project.Column;
import standoff.project.Detail;
import standoff.project.Project;

/** What a reviewer of a later filing gets: the changes, ISED's pages, photographs and answers. */
class ChangeExhibitTest {
    private static final String NEAR_FIELD = Devices.HEADER + "HF,SSB,14,20,0\n";

    @TempDir
    Path folder;

    private Path project;

    @BeforeEach
    void file() throws IOException {
        project = folder.resolve("filed.standoff");
        Run.of(
                "export",
                table(Devices.HEADER + "Wi-Fi,802.11b,2412-2462,20,3\nBLE,1M,2402-2480,10,0\n"),
                "--reflection",
                "ground",
                "--distance",
                "30cm",
                "--detail",
                "date=4 March 2026",
                "--freeze",
                "Rev A",
                "-o",
                project);
    }

    private Path table(String text) throws IOException {
        return Files.writeString(folder.resolve("table.csv"), text);
    }

    private Run export(Path input, String name, String... options) {
        return Run.of(Stream.concat(Stream.of("export", input, "-o", folder.resolve(name)), Stream.of(options))
                .toArray());
    }

    private String text(String name) throws IOException {
        try (PDDocument pdf = Loader.loadPDF(folder.resolve(name).toFile())) {
            return new PDFTextStripper().getText(pdf).replaceAll("\\s+", " ").replace('−', '-');
        }
    }

    @Test
    void theChangesGiveOldNewAndDifference() throws IOException {
        export(project, "a.pdf", "--since", "Rev A", "--distance", "20cm", "--reflection", "none");

        // 199.5 mW over 4π·R²: with 2.56 at 30 cm, and without at 20 cm.
        assertThat(text("a.pdf"))
                .contains(
                        "Changes since Rev A",
                        "Distance The device 30 cm 20 cm -10 cm",
                        "Wi-Fi 802.11b Lower 0.04516 0.03969 -0.00547 -0.56",
                        "Rev A 4 March 2026 FCC: Pass")
                .doesNotContainIgnoringCase("permissive");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.pdf", "a.docx"})
    void theOldFiguresAreNotReadBackAsTheDevices(String name) {
        export(
                project,
                name,
                "--since",
                "Rev A",
                "--distance",
                "20cm",
                "--reflection",
                "none",
                "--with",
                "ised-cover,ised-declaration");

        Run read = Run.of("evaluate", folder.resolve(name), "--confirm", "--format", "json");

        assertThat(read.number("/ruleSets/0/rows/0/share")).isCloseTo(0.03969, within(1e-5));
        assertThat(read.json("/ruleSets/0/rows/2/radio")).isNull();
        assertThat(Run.of("audit", folder.resolve(name)).status()).isZero();
    }

    @Test
    void oneRegulatorsExhibitHasOnlyItsOwnChangesAndPages() throws IOException {
        export(
                project,
                "a.pdf",
                "--since",
                "Rev A",
                "--distance",
                "20cm",
                "--each-regulator",
                "--with",
                "ised-cover,ised-declaration",
                "--detail",
                "hvin=H-7");

        assertThat(text("a-FCC.pdf")).contains("Shares under FCC").doesNotContain("ISED", "H-7");
        assertThat(text("a-ISED.pdf"))
                .startsWith("Cover sheet for ISED")
                .contains("HVIN H-7", "not ISED's form", "Distance evaluated 20 cm", "Result Pass", "I declare")
                .doesNotContain("FCC: Pass", "FCC old", "under FCC");
    }

    @Test
    void nobodyIsGivenADeclarationForWhatFailsOrIsADraft() throws IOException {
        Run failing =
                export(table(Devices.HEADER + "A,m,900,40,6\n"), "a.pdf", "--with", "ised-cover,ised-declaration");
        export(
                table(Devices.MODULE + "\nIt is carried in a pocket.\n"),
                "b.pdf",
                "--with",
                "ised-cover,ised-declaration");

        assertThat(failing.err()).contains("has no declaration");
        assertThat(text("a.pdf")).contains("Result Fail").doesNotContain("I declare");
        assertThat(text("b.pdf")).contains("Result Pass as read").doesNotContain("I declare");
    }

    @Test
    void aBlankIcNumberReadsBackAsBlank() throws IOException {
        export(table(Devices.MODULE), "a.pdf");
        export(folder.resolve("a.pdf"), "back.standoff");

        assertThat(ProjectFiles.open(folder.resolve("back.standoff")).details().get(Detail.IC_NUMBER))
                .isEmpty();
    }

    @Test
    void theDeclarationNamesARadioThatWasLeftOut() throws IOException {
        export(
                table("Radio,Mode,MHz,Power (dBm),Gain (dBi),Switched off\nA,m,2412,20,0,\nModem,m,1880,23,0,yes\n"),
                "a.pdf",
                "--with",
                "ised-declaration");

        assertThat(text("a.pdf")).contains("Switched off, and not evaluated Modem I declare");
    }

    @Test
    void blankDetailsAreWarnedOf() throws IOException {
        assertThat(export(table(Devices.MODULE), "a.pdf", "--rules", "fcc").err())
                .contains("blank: Date, Model, FCC ID.");
        assertThat(export(project, "a.pdf", "--detail", "model=M", "--detail", "fcc-id=X")
                        .err())
                .contains("blank: IC number.");
        assertThat(export(project, "a.pdf", "--rules", "japan", "--detail", "model=M")
                        .err())
                .doesNotContain("blank");
    }

    @Test
    void anAnswerPrintsInPlaceOfItsFindingUntilThatChanges() throws IOException {
        export(table(NEAR_FIELD), "answered.standoff", "--answer", "near-field:1=The field was measured too.");
        Path answered = folder.resolve("answered.standoff");

        Run same = export(answered, "a.pdf");
        ProjectFiles.save(
                ProjectFiles.open(answered)
                        .withDevice(
                                Project.BASELINE,
                                Devices.set(ProjectFiles.open(answered).baseline(), 0, Column.FREQUENCY, "7")),
                answered);
        Run changed = export(answered, "b.pdf");

        assertThat(text("a.pdf"))
                .contains("Near field, HF SSB: The field was measured too.")
                .doesNotContain("HF SSB is evaluated closer");
        assertThat(same.err()).doesNotContain("can understate the field");
        assertThat(text("b.pdf")).contains("HF SSB is evaluated closer").doesNotContain("measured too");
        assertThat(changed.err()).contains("changed since it was answered");
        assertThat(Files.readString(answered)).contains("measured too");
        export(answered, "c.pdf", "--answer", "hidden=x").assertRefused("choose from", "near-field:1");
    }

    @Test
    void aPhotographIsKeptSmallUprightAndWithoutItsMetadata() throws IOException {
        BufferedImage wide = new BufferedImage(2800, 1400, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = wide.createGraphics();
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, 1400, 1400);
        ByteArrayOutputStream plain = new ByteArrayOutputStream();
        ImageIO.write(wide, "jpeg", plain);
        // An Exif segment with orientation 6, a quarter turn to the right, and some text after it.
        String exif = "Exif\0\0MM\0*\0\0\0\b\0\1\1\22\0\3\0\0\0\1\0\6\0\0\0\0\0\0Taken at the lab";
        String jpeg = plain.toString(ISO_8859_1);
        Path photo = Files.write(
                folder.resolve("top.jpg"),
                (jpeg.substring(0, 20) + "\u00FF\u00E1\0" + (char) (exif.length() + 2) + exif + jpeg.substring(20))
                        .getBytes(ISO_8859_1));

        export(project, "b.standoff", "--photo", photo + "=The antenna, at the top");
        export(folder.resolve("b.standoff"), "a.pdf");

        byte[] kept = Base64.getDecoder()
                .decode(ProjectFiles.open(folder.resolve("b.standoff"))
                        .details()
                        .photos()
                        .get(0)
                        .jpeg());
        BufferedImage read = ImageIO.read(new ByteArrayInputStream(kept));
        assertThat(List.of(read.getWidth(), read.getHeight())).containsExactly(700, 1400);
        assertThat(new Color(read.getRGB(350, 100)).getRed()).isGreaterThan(200);
        assertThat(new String(kept, ISO_8859_1)).doesNotContain("Exif", "Taken at");
        assertThat(text("a.pdf")).contains("Photograph 1. The antenna, at the top");
        export(project, "c.pdf", "--photo", table("no picture") + "=x").assertRefused("is not a picture");
    }
}
