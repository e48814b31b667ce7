package standoff.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import standoff.Devices;

class CliTest {
    @TempDir
    Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("bands.csv"), text);
    }

    @Test
    void evaluatesAsJson() throws IOException {
        Run run = Run.of(
                "evaluate", file(Devices.MODULE), "--rules", "fcc", "--together", "BT+Wi-Fi 5", "--format", "json");
        assertThat(run.status()).isZero();
        assertThat(run.json("/verdict")).isEqualTo("pass");
        Map.of(
                        "frequencyMhz",
                        2402.0,
                        "distanceCm",
                        20.0,
                        "eirpMw",
                        19.95,
                        "densityWm2",
                        0.03969,
                        "limitWm2",
                        10.0,
                        "ratio",
                        0.003969,
                        "marginDb",
                        24.01,
                        "minDistanceCm",
                        1.260,
                        "exemptions/1/powerMw",
                        12.16,
                        "exemptions/1/thresholdMw",
                        3060.0)
                .forEach((name, value) -> assertThat(run.number("/ruleSets/0/rows/0/" + name))
                        .as(name)
                        .isCloseTo(value, withinPercentage(0.05)));
        assertThat(run.number("/ruleSets/0/minDistanceCm")).isCloseTo(6.315, within(0.001));
        assertThat(run.json("/ruleSets/0/combinations/0/rows/1")).isEqualTo("3");
        assertThat(run.json("/findings/0/code")).isEqualTo("transmits-alone");
    }

    @Test
    void whatDoesNotPassGivesStatus1AndWhatDoesNotExistIsNull() throws IOException {
        Run text = Run.of("evaluate", file(Devices.gateway(4.5)));
        assertThat(text.status()).isEqualTo(1);
        assertThat(text.out()).contains("ISED: Fail. Of the limit 106.9 %", "Verdict: Fail");
        Run touching = Run.of("evaluate", file(Devices.MODULE), "--distance", "0", "--format", "json");
        assertThat(touching.status()).isEqualTo(1);
        assertThat(List.of(
                        touching.json("/ruleSets/0/rows/0/densityWm2"),
                        touching.json("/ruleSets/1/combinations/0/sum")))
                .containsOnly("null");
    }

    @Test
    void namesMayHoldPlusAndColon() throws IOException {
        Run run = Run.of(
                "evaluate",
                file(Devices.HEADER + "BT+EDR,a:b,2402,1,0\nBT+EDR,c,2402,9,0\nHSPA+,x,900,1,0\n"),
                "--together",
                "HSPA+ + BT+EDR:a:b",
                "--format",
                "json");
        assertThat(List.of(
                        run.json("/ruleSets/0/combinations/0/rows/0"), run.json("/ruleSets/0/combinations/0/rows/1")))
                .containsExactly("2", "0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            B,b,2402,NaN,,0,       | row 2 (line 3), column "Power (dBm)"     | not a number
            B,b,2402,1,,3d,        | row 2 (line 3), column "Gain (dBi)"      | not a unit
            B,b,2402,1,,,          | (line 3), column "Gain (dBi)"            | blank
            B,b,2402,1,,0,0        | row 2 (line 3), column "Duty (%)"        | above 0
            B,b,2480-2402,1,,0,    | row 2 (line 3), column "Frequency (MHz)" | reversed
            B,b,,1,,0,             | row 2 (line 3), column "Frequency (MHz)" | missing
            B,b,x,y,,z,            | row 2 (line 3), column "Frequency (MHz)" | not a number
            B,b,2402,1±1,2,0,      | row 2 (line 3), column "Tolerance (dB)"  | once
            B,b,2402,1,5,1,0,5,100 | line 3, column 8                         | more cells
            B,b,2402,1,,0          | line 3, column "Duty (%)"                | truncated
            B,"b,2402              | line 3                                   | never closed
            """)
    void aBadRowIsNamedWithItsCause(String row, String place, String cause) throws IOException {
        Run.of("evaluate", file(Devices.FULL_HEADER + "A,a,2402,1,,0,\n" + row))
                .assertRefused("bands.csv", place, cause);
    }

    @ParameterizedTest
    @CsvSource({
        "--together,BT+Zigbee,is not a radio",
        "--together,BT:LE+BLE,is not a mode",
        "--together,BT+BT,twice",
        "--rules,fda,not a rule set",
        "--distance,5,give the unit",
        "--distance,-1cm,0 to 100 km",
        "--tier,public,general",
        "--format,xml,json",
        "--scenario,Big,no scenarios",
        "--nonsense,1,Unknown option"
    })
    void aBadOptionIsNamed(String option, String value, String cause) throws IOException {
        Run.of("evaluate", file(Devices.MODULE), option, value).assertRefused(option, cause);
    }

    @Test
    void filesPastTheLimitsOrWithNothingInThem() throws IOException {
        Run.of("evaluate", file("")).assertRefused("bands.csv is empty");
        Run.of("evaluate", file(Devices.HEADER)).assertRefused("no rows");
        Run.of("evaluate", folder.resolve("absent.csv")).assertRefused("absent.csv", "no such file");
        Run.of("evaluate", file(Devices.HEADER + "A,a,2402,1,0\n".repeat(100_001)))
                .assertRefused("100,000 rows");
        Run.of("evaluate", file(",".repeat(5_000_000))).assertRefused("limit");
        try (RandomAccessFile large =
                new RandomAccessFile(folder.resolve("large.csv").toFile(), "rw")) {
            large.setLength(51L << 20);
        }
        Run.of("evaluate", folder.resolve("large.csv")).assertRefused("50 MB");
    }

    @ParameterizedTest
    @ValueSource(strings = {"standoff", "csv"})
    void anExportOpensAgainWithTheSameResults(String extension) throws IOException {
        Path table = file(
                Devices.FULL_HEADER
                        + "=1+41,<b>R&D</b>,10-20,-6 dBW,1,-2 / 5,1/4\n'quoted,\"a,\"\"b\"\"; c\",5.8 GHz,24 dBm EIRP,,,0.5%\n@x,'N/A,900,1,,0,\n");
        Path out = folder.resolve("out." + extension);
        Object[] options = {"--distance", "30cm", "--tier", "occupational", "--reflection", "ground", "--extremity"};
        assertThat(Run.of(Stream.concat(Stream.of("export", table, "-o", out), Arrays.stream(options))
                                .toArray())
                        .status())
                .isZero();
        Run original = Run.of(Stream.concat(Stream.of("evaluate", table, "--format", "json"), Arrays.stream(options))
                .toArray());
        assertThat(Run.of("evaluate", out, "--format", "json")).isEqualTo(original);
        assertThat(original.json("/ruleSets/0/rows/0/radio")).isEqualTo("=1+41");
        assertThat(Files.readString(out)).doesNotContainPattern("(?m)^[=@]");
    }

    @Test
    void anExportNeverOverwritesItsInputUnasked() throws IOException {
        Path table = file(Devices.MODULE);
        Run.of("export", table, "-o", folder.resolve("./bands.csv")).assertRefused("is the input");
        assertThat(table).hasContent(Devices.MODULE);
    }

    @Test
    void anExportNeverOverwritesADatasheet() throws IOException {
        Path table = file("Radio,Frequency (MHz),Power (dBm),Gain (dBi)\nA,915,10,0\n");
        String gains = "Frequency (MHz),Gain (dBi)\n800-1000,2\n";
        Path datasheet = Files.writeString(folder.resolve("whip.csv"), gains);
        Run.of("export", table, "--antenna", "A=" + datasheet, "-o", datasheet).assertRefused("datasheet");
        assertThat(datasheet).hasContent(gains);
    }

    @Test
    void rowsAppendedToUtf16InAnotherEncodingAreRefused() throws IOException {
        Path table = folder.resolve("mixed.csv");
        Files.writeString(
                table,
                "\uFEFFRadio,Frequency (MHz),Power (dBm),Gain (dBi)\r\n无线局域网模块,915,10,0\r\n",
                StandardCharsets.UTF_16LE);
        assertThat(Run.of("evaluate", table).status()).isZero();
        Files.writeString(table, "LTE,700,40,9\r\n", StandardOpenOption.APPEND);
        Run.of("evaluate", table).assertRefused("mixes encodings");
    }

    @Test
    void aFoldersAuditNamesTheReportsThatItCannotRead() throws IOException {
        file("Frequency (MHz),Power (dBm),Gain (dBi),EIRP (mW)\n915,20,0,100\n");
        Files.writeString(folder.resolve("~$lock.docx"), "x");
        assertThat(Run.of("audit", folder).status()).isZero();
        Files.writeString(folder.resolve("old.rtf"), "{\\rtf1 A report}");
        Run run = Run.of("audit", folder);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).contains("old.rtf: not read");
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "fr-CA", "tr-TR"})
    void everyLocaleGivesTheSameBytes(String tag) throws IOException {
        Path table = file(Devices.gateway(4.5).replace("Radio,", "RADIO,").replace("dBi", "DBI"));
        Locale before = Locale.getDefault();
        List<List<Object>> outputs = new ArrayList<>();
        try {
            for (Locale locale : List.of(Locale.ENGLISH, Locale.forLanguageTag(tag))) {
                Locale.setDefault(locale);
                Run.of("export", table, "-o", folder.resolve("a.standoff"), "--rules", "ISED,ICNIRP-1998");
                Run.of("export", table, "-o", folder.resolve("a.csv"));
                outputs.add(List.of(
                        Run.of("evaluate", table),
                        Run.of("evaluate", folder.resolve("a.standoff"), "--format", "json"),
                        Files.readString(folder.resolve("a.standoff")),
                        Files.readString(folder.resolve("a.csv"))));
            }
        } finally {
            Locale.setDefault(before);
        }
        assertThat(outputs.get(1)).isEqualTo(outputs.get(0));
    }

    @Test
    void helpAndVersion() {
        assertThat(Run.of("--help").out()).contains("evaluate", "export");
        assertThat(Run.of("--version").out()).matches("standoff \\d+\\.\\d+\\.\\d+\n");
        Run.of("frobnicate").assertRefused("--help");
    }

    @Test
    void theStarterTemplateServesAnExportForEachRegulator(@TempDir Path out) throws IOException {
        String template = out.resolve("lab.docx").toString();
        String table =
                Files.writeString(out.resolve("bands.csv"), Devices.MODULE).toString();
        assertThat(Cli.run(
                        new String[] {"template", "-o", template, "--paper", "a4"},
                        OutputStream.nullOutputStream(),
                        System.err))
                .isZero();
        ByteArrayOutputStream notes = new ByteArrayOutputStream();
        assertThat(Cli.run(
                        new String[] {
                            "export",
                            table,
                            "--distance",
                            "5mm",
                            "--template",
                            template,
                            "--each-regulator",
                            "-o",
                            out.resolve("x.docx").toString()
                        },
                        OutputStream.nullOutputStream(),
                        notes))
                .isZero();
        assertThat(out.toFile().list()).contains("x-FCC.docx", "x-ISED.docx");
        assertThat(notes.toString(UTF_8)).contains("have not been checked");
    }
}
