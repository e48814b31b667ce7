package standoff.audit;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import standoff.Devices;
import standoff.RandomDevices;
import standoff.cli.Run;
import standoff.project.Conditions;
import standoff.project.Keys;

class AuditTest {
    private static final Conditions FCC = Conditions.DEFAULT.withRuleSets(List.of("fcc"));

    private static Audit audit(String table) {
        return Audit.of(Devices.reading(table.replace('|', '\t').replace('\\', '\n') + "\n"), FCC);
    }

    private static String causes(Audit audit) {
        return audit.discrepancies().stream()
                .map(each -> Keys.of(each.quantity()) + " " + each.cause().code())
                .collect(joining(", "));
    }

    // The first three hold figures from reports filed with the FCC and ISED.
    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            Gain: 1.24 dBi\\f (MHz)|Power (dBm)|Power (mW)|Pd (mW/cm2)\\2 402|3.00|4.77|0.001 177           # 2 # power log-for-linear, density gain-as-number
            f (MHz)|Tune-up (dBm)|Gain (dBi)|Gain (linear)|Pd (mW/cm2)\\2412|12.0±1|1.0|1.12|0.00445        # 2 # gain gain-20log, density carried-over
            f (MHz)|Power (dBm)|Gain (dBi)|S (W/m²)|RSS-102 limit (W/m²)|Margin|Result\\2402|10|3|0.040|5.351|5.311|Pass # 4 # ''
            f (MHz)|EIRP (mW)|Limit (mW/cm2)|Ratio\\824|1000|1.0|0.199                                      # 2 # limit wrong-limit, ratio carried-over
            f (MHz)|EIRP (mW)|Limit (mW/cm2)\\2412|1000|10                                                  # 1 # limit power-of-ten
            f (MHz)|EIRP (mW)|Ratio (%)\\2412|1000|3.98                                                     # 1 # ratio wrong-limit
            f (MHz)|EIRP (mW)|Pd at 30 cm (mW/cm2)|Margin (dB)|Safe distance (cm)\\2412|1000|0.0884|10.5|9  # 3 # ''
            f (MHz)|EIRP (mW)|Safe distance (cm)\\2412|1000|7.90 # 1 # distance unexplained
            f (MHz)|EIRP (mW)|Pd (mW/cm2)|Limit (mW/cm2)|Ratio\\900|22|0.004|0.6|0.00667                    # 3 # ''
            f (MHz)|EIRP (mW)|Pd (mW/cm2)|Result\\2412|10000|0.199|Pass                                     # 2 # density power-of-ten, verdict carried-over
            f (MHz)|Power (dBm)|Gain (dBi)|Distance (mm)|Pd (mW/cm2)|Result\\2412|4.6|-3|5|0.46|Pass        # 2 # verdict unexplained
            """)
    void namesTheMistakes(String table, int checked, String causes) {
        Audit audit = audit(table);
        assertThat(causes(audit)).isEqualTo(causes);
        assertThat(audit.checked()).isEqualTo(checked);
    }

    @Test
    void saysWhichLimitFitsAndWhatTheMistakeDoes() {
        assertThat(audit("f (MHz)|EIRP (W)|Limit (mW/cm2)\\2412|10|5").discrepancies())
                .singleElement()
                .satisfies(wrong -> {
                    assertThat(wrong.message()).contains("FCC occupational limit");
                    assertThat(List.of(wrong.understates(), wrong.changesVerdict()))
                            .containsOnly(true);
                });
        assertThat(audit("f (MHz)|EIRP (W)|Limit (mW/cm2)\\699|1|0.5493").toString())
                .contains("about 824 MHz", "none changing a verdict");
    }

    @Test
    void aPlantedMistakeIsNamedAndARightTableRaisesNothing() {
        for (int seed = 0; seed < 300; seed++) {
            RandomDevices random = new RandomDevices(seed);
            double dbm = random.between(19, 26);
            double tolerance = random.oneOf(0.5, 1.5);
            double dbi = random.between(4.6, 6.4);
            double duty = random.oneOf(0.2, 0.8);
            double cm = random.oneOf(20.0, 35.0);
            double mw = Math.pow(10, (dbm + tolerance) / 10);
            double gain = Math.pow(10, dbi / 10);
            double area = 4 * 3.14 * cm * cm;
            Map<String, Double> densities = Map.of(
                    "", mw * duty * gain / area,
                    "log-for-linear", 10 * Math.log10(dbm + tolerance) * duty * gain / area,
                    "gain-as-number", mw * duty * dbi / area,
                    "gain-20log", mw * duty * Math.pow(10, dbi / 20) / area,
                    "gain-omitted", mw * duty / area,
                    "tolerance-omitted", Math.pow(10, dbm / 10) * duty * gain / area,
                    "duty-omitted", mw * gain / area,
                    "erp-as-eirp", mw * duty * gain / 1.64 / area,
                    "distance-not-squared", mw * duty * gain / area * cm,
                    "power-of-ten", mw * duty * gain / area * 10);
            densities.forEach((cause, density) -> {
                Audit audit = audit(String.format(
                        Locale.ROOT,
                        "Freq (MHz)|Target power (dBm)|Tolerance (dB)|Gain (dBi)|Duty (%%)|Distance (cm)|Power density (mW/cm2)|Ratio\\900|%s|%s|%s|%.0f|%s|%.5g|%.5g",
                        dbm,
                        tolerance,
                        dbi,
                        100 * duty,
                        cm,
                        density,
                        density / 0.6));
                // Two mistakes can give the same figure, and then either may be named.
                List<String> alike = densities.keySet().stream()
                        .filter(other -> Math.abs(densities.get(other) / density - 1) < 0.011)
                        .map(other -> other.isEmpty() ? "" : "density " + other + ", ratio carried-over")
                        .toList();
                assertThat(causes(audit))
                        .as("%s at %s dBm, %s dBi", cause, dbm, dbi)
                        .isIn(alike);
            });
        }
    }

    @Test
    void severalFilesEndWithALineForEachAndABadOneStopsNothing(@TempDir Path folder) throws IOException {
        String head = "f (MHz),EIRP (W),Pd (mW/cm2),Result\n";
        Files.writeString(folder.resolve("a.csv"), head + "2412,1,0.199,Pass\n");
        Files.writeString(folder.resolve("b.pdf"), "%PDF-1.4 and no more");
        Files.writeString(
                Files.createDirectory(folder.resolve("more")).resolve("c.csv"), head + "2412,10,0.199,Pass\n");
        Run run = Run.of("audit", folder);
        assertThat(run.status()).isEqualTo(2);
        List<String> lines = run.out().lines().toList();
        assertThat(lines.subList(lines.size() - 3, lines.size()))
                .satisfiesExactly(
                        line -> assertThat(line).endsWith("a.csv: 2 checked, 0 wrong, no verdict changed"),
                        line -> assertThat(line).contains("b.pdf: not read", "damaged"),
                        line -> assertThat(line).endsWith("c.csv: 2 checked, 2 wrong, verdict changed"));
        Run json = Run.of("audit", folder.resolve("a.csv"), folder.resolve("more"), "--format", "json");
        assertThat(List.of(
                        json.status() + "",
                        json.json("/files/1/discrepancies/0/place"),
                        json.json("/files/1/discrepancies/0/rules")))
                .containsExactly("1", "line 2", "fcc");
    }

    @Test
    void onTheCommandLine(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.csv"), "Mode,f (MHz),Power (dBm),Power (mW),Gain (dBi)\na,2402,3,4.77,0\n");
        Run run = Run.of("audit", file, "--format", "json");
        assertThat(run.status()).isEqualTo(1);
        assertThat(Stream.of("row", "quantity", "printed", "cause").map(name -> run.json("/discrepancies/0/" + name)))
                .containsExactly("0", "power", "4.77", "log-for-linear");
        assertThat(run.number("/discrepancies/0/expected")).isCloseTo(1.995, within(0.001));

        Run.of("audit", Files.writeString(file, Devices.gateway(4.5))).assertRefused("no printed figures");
        Run.of(
                "export",
                file,
                "-o",
                folder.resolve("b.csv"),
                "--distance",
                "15cm",
                "--rules",
                String.join(",", Devices.ALL_RULES));
        assertThat(Run.of("audit", folder.resolve("b.csv")).out()).contains("all agree");
    }
}
