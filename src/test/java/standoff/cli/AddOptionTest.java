package standoff.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import standoff.Devices;
import standoff.project.Detail;
import standoff.project.Project;
import standoff.reading.source.Documents;
import standoff.units.Texts;

class AddOptionTest {
    @TempDir
    Path folder;

    private Path host;
    private Path module;

    @BeforeEach
    void write() throws IOException {
        host = Files.writeString(folder.resolve("host.csv"), Devices.HEADER + "BLE,1M,2402,0,0\n");
        module = Files.writeString(folder.resolve("module.md"), """
                Model: WM-7

                FCC ID: 2ABCD-WM7

                Report No.: R-2291

                The module is soldered to its host.

                | Radio | Mode | Frequency (MHz) | Power (dBm) | Gain (dBi) | Distance (cm) |
                |---|---|---|---|---|---|
                | Wi-Fi | 802.11b | 2412 | 20 | 2 | 20 |
                """);
    }

    @Test
    void theHostsDistanceHoldsAndStandardErrorSaysSo() {
        Run run = Run.of("evaluate", host, "--add", module, "--distance", "5mm", "--confirm", "--format", "json");
        assertThat(run.number("/ruleSets/0/rows/1/distanceCm")).isEqualTo(0.5);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("module.md", "5 mm holds, in place of 20 cm");
    }

    @Test
    void anUnconfirmedModuleMakesTheHostUnconfirmed() {
        assertThat(Run.of("evaluate", host, "--add", module, "--format", "json").json("/confirmed"))
                .isEqualTo("false");
        assertThat(Run.of("evaluate", host, "--add", module, "--add", module, "--confirm")
                        .status())
                .isZero();
    }

    @Test
    void aFileThatLacksAnInputSaysHowToGiveItAndThatWorks() throws IOException {
        Path bare = Files.writeString(folder.resolve("bare.csv"), "Radio,Frequency (MHz),Power (dBm)\nLoRa,915,14\n");
        Run.of("evaluate", host, "--add", bare).assertRefused("bare.csv", "standoff export", "--add \"bare.standoff\"");
        Path saved = folder.resolve("bare.standoff");
        Run.of("export", bare, "--set", "gain=2dBi", "-o", saved);
        assertThat(Run.of("evaluate", host, "--add", saved).status()).isZero();
        Run.of("export", host, "--add", saved, "--overwrite", "-o", saved)
                .assertRefused("is one of the files that are added");
    }

    @Test
    void theExhibitListsTheModuleAndStillOpensAsTheHost() throws IOException {
        Path exhibit = folder.resolve("host.docx");
        Run.of("export", host, "--add", module, "--confirm", "--detail", "fcc-id=2WXYZ-HOST", "-o", exhibit);
        assertThat(Documents.read(exhibit, Files.readAllBytes(exhibit), null, share -> {}).parts().stream()
                        .flatMap(part -> part.lines().stream())
                        .map(line -> Texts.label(line.text())))
                .anySatisfy(line -> assertThat(line).contains("WM-7", "Wi-Fi", "2ABCD-WM7", "Report R-2291"));
        Project again =
                Devices.reading("host.docx", Files.readAllBytes(exhibit)).project();
        assertThat(again.baseline().rows()).hasSize(2);
        assertThat(again.details().get(Detail.FCC_ID)).isEqualTo("2WXYZ-HOST");
    }
}
