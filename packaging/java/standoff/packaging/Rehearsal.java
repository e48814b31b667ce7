package standoff.packaging;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDType1Font;
import org.apache.pdfbox.pdmodel.font.Standard14Fonts;
import org.apache.pdfbox.util.Matrix;
import standoff.Launcher;
import standoff.cli.Cli;
import standoff.files.ProjectFiles;
import standoff.ui.document.Example;

/** Opens the window and then runs the commands, once, so that the build can list the classes that they load. */
public final class Rehearsal {
    private static final int WINDOW_SECONDS = 6;

    private Rehearsal() {}

    public static void main(String[] arguments) {
        Path folder = Path.of(arguments[0]);
        Path project = folder.resolve("example.standoff");
        ProjectFiles.save(Example.GATEWAY.project(), project);
        CompletableFuture.delayedExecutor(WINDOW_SECONDS, TimeUnit.SECONDS).execute(() -> {
            int status = 1;
            try {
                runCommands(folder);
                status = javafx.stage.Window.getWindows().isEmpty() ? 1 : 0;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            } finally {
                System.exit(status);
            }
        });
        Launcher.main(new String[] {project.toString()});
    }

    private static void runCommands(Path folder) throws IOException {
        Path table = Files.writeString(
                folder.resolve("rehearsal.csv"),
                "Radio,Mode,Frequency (MHz),Power (dBm),Gain (dBi),Density (mW/cm2)\nWi-Fi,b,2412-2462,20.5,3,0.06\nBLE,1M,2402,4,0,0.0005\n");
        String project = folder.resolve("rehearsal.standoff").toString();
        command("export", table.toString(), "-o", project);
        Path plain = Files.writeString(
                folder.resolve("plain.csv"),
                "Radio,Frequency (MHz),Power (dBm),Gain (dBi),Distance (cm)\nA,14.2,10,0,20\nB,915,11,1,21\nC,2450,9,1,30\n");
        command("export", plain.toString(), "-o", folder.resolve("results.csv").toString());
        Path bare = Files.writeString(
                folder.resolve("bare.csv"), "Radio,Frequency (MHz),Power (dBm),Gain (dBi)\nA,300,-1.5,0\nB,915,11,1\n");
        command(
                "export",
                bare.toString(),
                "--rules",
                "fcc",
                "-o",
                folder.resolve("fcc.csv").toString());
        command("evaluate", bare.toString());
        command("compare", project, table.toString());
        command("export", project, "-o", folder.resolve("exhibit.pdf").toString());
        command("evaluate", folder.resolve("exhibit.pdf").toString());
        command("evaluate", project, "--format", "json");
        command("evaluate", table.toString(), "--distance", "5mm");
        command("audit", table.toString());
        command("evaluate", labReport(folder.resolve("report.pdf")).toString());
    }

    /** As a lab writes one: inputs among many sentences, a table without rules, and a font that the file does not hold. */
    private static Path labReport(Path file) throws IOException {
        List<String> lines = new ArrayList<>(List.of(
                "The antenna gain is 3 dBi, and the separation distance is 20 cm.",
                "Mode|Frequency (MHz)|Power (dBm)|Density (mW/cm2)",
                "802.11b|2412-2462|20|0.0397",
                "802.11g|2412-2462|17|0.0199",
                "An amplifier of 2 W is optional.",
                "Duty cycle: 100 %",
                "Mode|Frequency (MHz)|Power (dBm)|Density (mW/cm2)",
                "BLE|2402|0|0.0004"));
        lines.addAll(Collections.nCopies(18, "The results in this report relate only to the sample that was tested."));
        try (PDDocument pdf = new PDDocument()) {
            PDPage page = new PDPage();
            pdf.addPage(page);
            try (PDPageContentStream text = new PDPageContentStream(pdf, page)) {
                text.beginText();
                text.setFont(new PDType1Font(Standard14Fonts.FontName.HELVETICA), 10);
                for (int line = 0; line < lines.size(); line++) {
                    String[] cells = lines.get(line).split("\\|", -1);
                    for (int column = 0; column < cells.length; column++) {
                        text.setTextMatrix(Matrix.getTranslateInstance(50 + 120f * column, 650 - 20f * line));
                        text.showText(cells[column]);
                    }
                }
                text.endText();
            }
            pdf.save(file.toFile());
        }
        return file;
    }

    private static void command(String... arguments) {
        if (Cli.run(arguments, OutputStream.nullOutputStream(), System.err) > 1) {
            throw new IllegalStateException("standoff " + arguments[0] + " did not run");
        }
    }
}
