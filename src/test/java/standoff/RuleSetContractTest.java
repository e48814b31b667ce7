package standoff;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import standoff.assessment.Assessment;
import standoff.assessment.Basis;
import standoff.assessment.RowResult;
import standoff.assessment.RuleSetResult;
import standoff.assessment.Verdict;
import standoff.audit.Audit;
import standoff.chart.ChartKind;
import standoff.exhibit.Exhibit;
import standoff.exhibit.ExhibitTest;
import standoff.exhibit.Filing;
import standoff.exhibit.Format;
import standoff.exhibit.ManualStatement;
import standoff.project.Column;
import standoff.project.Conditions;
import standoff.project.Contents;
import standoff.project.Details;
import standoff.project.Device;
import standoff.project.Keys;
import standoff.reading.Reading;
import standoff.rules.RuleSet;
import standoff.rules.RuleSets;

/** What every rule set must go through, with a plain row, a measured one and a dish. A new one is here as soon as it is listed. */
class RuleSetContractTest {
    /** The measurement was made 1 dB under its row's power, so one that is bound afresh reads lower. */
    private static final String TABLE = """
            Radio,Mode,Frequency (MHz),Power (dBm),Gain (dBi),Distance (cm),SAR 1 g (W/kg),Diameter (m)
            Wi-Fi,802.11b,2412-2462,15,2,,,
            Handset,FM,462-467,30,0,2.5,0.2 @ 29 dBm,
            Terminal,Ku,14250,30,46.6,5000,,1.8
            """;

    @TempDir
    Path folder;

    static Stream<String> ids() {
        return RuleSets.ALL.stream().map(RuleSet::id);
    }

    private static Exhibit exhibit(String id) {
        return ExhibitTest.exhibit(
                Devices.under(Devices.table(TABLE), "20", id),
                Details.NONE.with(
                        Contents.USUAL.with(Contents.Section.CHARTS, false).with(Contents.Section.ALL_WORKING, true)));
    }

    private static Audit audit(Reading reading) {
        return Audit.of(reading, reading.conditionsOver(Conditions.DEFAULT));
    }

    /** 500 mW at 20 cm is 0.995 W/m², which the second line misprints. */
    @ParameterizedTest
    @MethodSource("ids")
    void aReportThatCitesItIsReadAndAudited(String id) {
        RuleSet ruleSet = RuleSets.byId(id);
        Reading reading = Devices.reading("""
                RF exposure report
                The device was assessed according to %s. %s
                The separation distance is 20 cm.

                Mode\tFrequency (MHz)\tEIRP (mW)\tPower density (W/m²)
                802.11b\t2412\t500\t0.995
                802.11g\t2437\t500\t0.0995
                """.formatted(
                        ruleSet.name() + ", " + ruleSet.citation(),
                        ruleSet.requirement()
                                + ruleSet.exemptions().stream()
                                        .map(each -> " The " + each.name() + " threshold was considered.")
                                        .collect(Collectors.joining())));
        assertThat(reading.statedRuleSets()).contains(id);
        assertThat(audit(reading).discrepancies()).map(each -> each.printed()).containsExactly("0.0995");
    }

    @ParameterizedTest
    @MethodSource("ids")
    void everyChartIsDrawn(String id) {
        for (ChartKind kind : ChartKind.values()) {
            Path file = folder.resolve(Keys.of(kind) + ".svg");
            Format.SVG.writeCharts(List.of(exhibit(id).chart(kind)), file);
            assertThat(file).content().contains("<svg").doesNotContain("NaN");
        }
    }

    @ParameterizedTest
    @MethodSource("ids")
    void everyExportIsWrittenAndReadsBack(String id) throws IOException {
        Exhibit exhibit = exhibit(id);
        for (Format format : Format.values()) {
            Path file = folder.resolve("out." + Keys.of(format));
            assertThat(format.write(exhibit, file, done -> {})).isEmpty();
            assertThat(file).isNotEmptyFile();
            if (format.isFiled() || format == Format.CSV) {
                Reading reading = Devices.reading(file.toString(), Files.readAllBytes(file));
                Device read = reading.project().baseline();
                assertThat(reading.statedRuleSets()).as("%s", format).containsExactly(id);
                assertThat(read.rows().get(1).cell(Column.SAR_1G))
                        .as("%s", format)
                        .isEqualTo(exhibit.row(1).cell(Column.SAR_1G));
                assertThat(read.rows().get(2).diameter().length().toCm()).isEqualTo(180);
                RuleSetResult result = Assessment.of(
                                read.withConditions(read.conditions().withRuleSets(List.of(id))))
                        .ruleSets()
                        .get(0);
                assertThat(result.rows().map(RowResult::basis))
                        .containsExactly(Basis.DENSITY, Basis.MEASUREMENT, Basis.DENSITY);
                assertThat(result.row(1).measured().orElseThrow().value()).isBetween(0.2517, 0.2519);
                assertThat(result.verdict()).isEqualTo(Verdict.PASS);
                assertThat(audit(reading).toString()).as("%s", format).endsWith("all agree.\n");
            }
        }
    }

    @ParameterizedTest
    @MethodSource("ids")
    void itsRegulatorHasAFileAndAStatement(String id) {
        RuleSet ruleSet = RuleSets.byId(id);
        assertThat(Filing.forEachRegulator(exhibit(id), Path.of("a.pdf")))
                .map(filing -> filing.file().toString())
                .containsExactly("a-" + ruleSet.regulator() + ".pdf");
        Map<Locale, String> statements = ManualStatement.of(exhibit(id));
        assertThat(statements.keySet())
                .containsExactlyInAnyOrderElementsOf(ruleSet.statementNames().keySet());
        assertThat(statements.get(Locale.ENGLISH))
                .contains(
                        ruleSet.statementNames().get(Locale.ENGLISH),
                        "measured at a distance of 25 mm",
                        "measured with (0 dBi)",
                        "between the feed and the reflector");
    }
}
