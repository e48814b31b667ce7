package standoff.audit;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import standoff.project.Conditions;
import standoff.project.Keys;
import standoff.project.Note;
import standoff.reading.Reading;
import standoff.reading.Report;
import standoff.reading.choices.ColumnUse;
import standoff.rules.Step;

/** Reports with sections, prose and sums. A bar parts cells, and a backslash ends a line. The right figures are worked by hand. */
class ReportAuditTest {
    /** 1 W at 20 cm is 0.1989 mW/cm² and 27.39 V/m. */
    private static final String TWO =
            "Mode|Freq (MHz)|EIRP (mW)|Density (mW/cm2)|Limit (mW/cm2)\\LTE B5|825|1000|0.1989|0.550\\802.11b|2412|500|0.0995|1.0\\";

    static Audit audit(Reading reading) {
        return Audit.of(reading, reading.conditionsOver(Conditions.DEFAULT.withRuleSets(List.of("fcc"))));
    }

    private static Audit audit(String text) {
        return audit(Report.of(text.replace("TWO", TWO)).read(Report.Saved.DOCX));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            # FCC\\TWO# ISED\\Mode|Freq (MHz)|EIRP (mW)|S (W/m2)|Limit (W/m2)\\802.11b|2412|500|0.995|5.366             ~ ''
            # ISED\\Mode|Freq (MHz)|EIRP (mW)|S (W/m2)|Limit (W/m2)\\802.11b|2412|500|0.995|10.00                       ~ limit 10.00 wrong-limit
            # Occupational exposure\\Freq (MHz)|EIRP (mW)|Limit (mW/cm2)\\2412|500|5.0                                  ~ ''
            EN 62311 applies.\\Freq (MHz)|EIRP (W)|E (V/m)|Limit (V/m)|H (A/m)|Limit (A/m)\\900|1|27.39|41.25|0.0726|0.111 ~ ''
            EN 62311 applies.\\Freq (MHz)|EIRP (W)|E (V/m)|Limit (V/m)\\900|1|8.66|61                                   ~ field 8.66 power-of-ten, limit 61 wrong-limit
            Freq (MHz)|Power (mW)|Distance (mm)|Calc. threshold|Limit\\2480|7.4|5|2.33|3.0\\2480|7.4|5|2.2|3.0           ~ ''
            Freq (MHz)|Power (mW)|Distance (mm)|Calc. threshold|Limit|Result\\2480|9.5|5|2.99|3.0|Pass                   ~ exemption 2.99 unexplained, verdict Pass carried-over
            Freq (MHz)|Power (mW)|Distance (mm)|Calc. threshold|Limit|SAR required\\2480|20|5|6.3|7.5|No                 ~ ''
            RSS-102 Issue 5\\Freq (MHz)|EIRP (mW)|Distance (mm)|Exemption limit (mW)\\2450|2|5|4\\835|2|10|30             ~ ''
            RSS-102 Issue 6\\Freq (MHz)|EIRP (mW)|Distance (mm)|Exemption limit (mW)\\1900|2|5|7                         ~ exemption 7 wrong-limit
            1.1307(b)(3)\\Freq (MHz)|Power (mW)|Gain (dBi)|Distance (cm)|Calculated result (mW)|Pth (mW)\\2450|2|0|0.5|1.22|2.74 ~ exemption 1.22 lower-power-compared
            1.1307(b)(3)\\Freq (MHz)|ERP (W)|Distance (cm)|Threshold (W)|Exempt\\2450|0.5|20|0.768|Yes                   ~ ''
            EN 62479\\Freq (MHz)|Power (mW)|Gain (dBi)|Limit (mW)|Result\\2450|15|3|20|Pass                              ~ verdict Pass lower-power-compared
            TWO# Simultaneous transmission\\0.1989/0.550 + 0.0995/1.0 = 0.461 < 1                                        ~ ''
            TWO# Simultaneous transmission\\0.1989/0.550 + 0.0995/1.0 = 0.361 < 1                                        ~ sum 0.361 unexplained
            TWO# Simultaneous transmission\\0.1989/1.0 + 0.0995/1.0 = 0.298 < 1                                          ~ sum 1.0 wrong-limit, sum 0.298 carried-over
            TWO# Simultaneous transmission\\0.1989 + 0.0995 = 0.2984 < 1.0                                               ~ sum 1.0 wrong-limit
            TWO# Simultaneous transmission\\0.1989/0.550 + 0.0595/1.0 = 0.421 < 1                                        ~ sum 0.0595 inconsistent, sum 0.421 carried-over
            TWO802.11g|2412|50|0.0099|1.0\\# Simultaneous transmission\\0.362 + 0.0099 = 0.372                           ~ sum 0.372 not-worst-case
            TWO802.11g|2412|50|0.0099|1.0\\Only LTE and 802.11g can transmit simultaneously.\\0.362 + 0.0099 = 0.372     ~ ''
            TWO# Sum\\Radio|Density|Limit|Ratio\\LTE|0.1989|0.650|0.306\\Wi-Fi|0.0995|1|0.100\\Sum|||0.406               ~ limit 0.650 inconsistent, ratio 0.306 carried-over, sum 0.406 carried-over
            TWO# Simultaneous transmission\\WWAN ratio|WLAN ratio|Total ratio|Limit|Result\\0.362|0.100|0.462|1|Pass     ~ ''
            TWO# Simultaneous transmission\\WWAN ratio|WLAN ratio|Total ratio|Limit|Result\\0.362|0.100|0.0462|1|Pass    ~ sum 0.0462 power-of-ten
            Mode|Freq (MHz)|EIRP (mW)|Ratio|Total ratio\\LTE B5|825|1000|0.362|0.462\\802.11b|2412|500|0.100|0.462       ~ ''
            TWOThe area is 4 * 3.14 * 20^2 = 5024.\\So 500 / 5024 = 0.0695 mW/cm2                                        ~ density 0.0695 unexplained
            Freq (MHz)|EIRP (W)|S (mW/cm2)\\2412|10|1.989\\The device complies with the limit.                           ~ verdict complies inconsistent
            Freq (MHz)|EIRP (W)|S (mW/cm2)\\2412|1|0.199\\The device complies with the limit.                            ~ ''
            Power: 12.59 mW\\Frequency: 2480 MHz\\Separation: 5 mm\\(12.59 / 5) × √2.480 = 3.97 < 3.0                    ~ verdict < 3.0 inconsistent
            Power: 5.01 mW\\Frequency: 2480 MHz\\Separation: 5 mm\\(5.01 / 10) × √2.480 = 0.79 < 3.0                     ~ exemption 0.79 unexplained
            It is a headset.\\Freq (MHz)|Power (mW)|Distance (mm)|Calculated value|Threshold\\2480|20|5|6.3|7.5          ~ exemption 7.5 wrong-limit
            EN 62479\\Freq (MHz)|EIRP (dBm)|EIRP (mW)|Pmax (mW)|Verdict\\2450|10|10|20|Pass                              ~ ''
            Antenna gain: 5 dBi\\# Results\\Freq (MHz)|Power (dBm)|Gain (dBi)|EIRP (dBm)\\2412|10|2|12                   ~ input 2 inconsistent
            Mode|Freq (MHz)|EIRP (dBm)|EIRP (mW)\\LTE Band 4|824|20|100                                                  ~ input 824 inconsistent
            """)
    void namesWhatIsWrongAndLeavesNothingUnchecked(String report, String expected) {
        Audit audit = audit(report);
        assertThat(audit.discrepancies().stream()
                        .map(each -> Keys.of(each.quantity()) + " " + each.printed() + " "
                                + each.cause().code())
                        .collect(joining(", ")))
                .isEqualTo(expected);
        assertThat(audit.unchecked()).isEmpty();
        assertThat(audit.checked()).isPositive();
    }

    /** 500 mW at 2412 MHz is 0.0995 mW/cm² at 20 cm and 0.0442 at 30 cm, against the FCC's 1.0 and ISED's 5.366 W/m². */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "RSS-102 Issue 6\\Frequency|2412 MHz\\EIRP|500 mW\\Power density|0.0995 mW/cm2\\Limit|1.0 mW/cm2\\IC limit|5.366 W/m2",
                "Freq (MHz)|EIRP (mW)|S (W/m2)|Limit (W/m2)|Ratio\\2412|500|0.995|5.366|0.185",
                "Standard|Freq (MHz)|EIRP (mW)|S (W/m2)|Limit (W/m2)|Ratio\\FCC|2412|500|0.995|10.0|0.0995\\ISED|2412|500|0.995|5.366|0.185",
                "Condition|Freq (MHz)|EIRP (mW)|Limit (mW/cm2)\\General|2412|500|1.0\\Occupational|2412|500|5.0",
                "Freq (MHz)|EIRP (mW)|Density (mW/cm2)|Ratio\\2412|500|0.0995|9.95",
                "Freq (MHz)|Power (dBm)|Gain (dBi)|Max power (mW)\\2412|24|3|501.2",
                "Freq (MHz)|Power (W)|Gain (dBi)|Density (mW/cm2)\\2412|0.012|0|0.002467",
                "Separation distance: 30 cm\\A separation of 20 cm is also stated.\\Freq (MHz)|EIRP (mW)|Density (mW/cm2)\\2412|500|0.0442",
                "TWO# Simultaneous transmission\\0.362 + 0.0995 + 0.250 = 0.712 < 1",
                "TWO# Sum\\Radio|Ratio\\LTE|0.362\\Wi-Fi|0.100\\Sum|0.712",
                "TWO802.11a|5180|900|0.179|1.0\\# Simultaneous transmission\\LTE + Wi-Fi 2.4 GHz = 0.362 + 0.0995 = 0.461"
            })
    void aFigureThatFitsAnyReadingOfTheDocumentIsNotAccused(String report) {
        Audit audit = audit(report);
        assertThat(audit.discrepancies()).isEmpty();
        assertThat(audit.checked()).isPositive();
    }

    @Test
    void aSumWithATermThatNoRowGivesIsUnchecked() {
        assertThat(audit("TWO# Simultaneous transmission\\0.362 + 0.0995 + 0.250 = 0.712")
                        .unchecked())
                .map(Audit.Unchecked::printed)
                .containsExactly("0.250", "0.712");
    }

    @Test
    void aRowThatMayBeMisreadIsUncheckedUntilTheUserSaysHowItIsRead() {
        Reading open = Report.of("Freq (MHz)|Power|Gain (dBi)|Density (mW/cm2)\\2412|20|0|0.77")
                .read(Report.Saved.DOCX);
        assertThat(audit(open).discrepancies()).isEmpty();
        assertThat(audit(open).unchecked()).map(Audit.Unchecked::printed).containsExactly("0.77");
        assertThat(audit(open.with(open.choices().withColumn("Power", ColumnUse.parse("power:dBm"))))
                        .discrepancies())
                .singleElement()
                .satisfies(wrong -> assertThat(wrong.expected()).isCloseTo(0.01989, within(0.00001)));
    }

    @Test
    void theTextLeadsWithWhatChangesAVerdict() {
        assertThat(audit("Freq (MHz)|EIRP (W)|S (mW/cm2)|Result\\2412|1|0.25|Pass\\2412|10|0.199|Pass")
                        .toString())
                .isEqualTo("""
                2 mistakes, 1 changing a verdict; 4 printed figures checked.

                Changes a verdict:
                  S (mW/cm2): it is out by a power of ten, as when units are mixed [power-of-ten]
                    Row 2 (2412 MHz), table 1, line 3: 0.199 should be 1.989 mW/cm²
                      and so Result, table 1, line 3: Pass should be Fail under FCC

                Overstates exposure:
                  S (mW/cm2): no common mistake reproduces it [unexplained]
                    Row 1 (2412 MHz), table 1, line 2: 0.25 should be 0.1989 mW/cm²
                """);
    }

    @Test
    void whatCannotBeCheckedIsCountedAndNamed() {
        Audit audit = audit("Mode|Conducted power (dBm)|Power (mW)|Density (mW/cm2)|Wobble\\A|20|100|0.02|0.37");
        assertThat(audit.toString())
                .doesNotContain("all agree")
                .contains("2 could not be checked", "gives no gain: 0.02", "not understood: 0.37");
    }

    @Test
    void fieldsAddedLinearlyAreANote() {
        Audit audit = audit(
                "EN 62311\\Mode|Freq (MHz)|EIRP (W)|E (V/m)\\BLE|2402|0.01|2.74\\802.11b|2412|0.1|8.66\\2.74 + 8.66 = 11.40 < 61 V/m");
        assertThat(audit.discrepancies()).isEmpty();
        assertThat(audit.notes()).map(Note::code).containsExactly("fields-added");
    }

    @Test
    void whatChangesTheVerdictComesFirstWithWhatFollowsFromIt() {
        List<Audit.Item> items = audit(
                        "Freq (MHz)|EIRP (W)|S (mW/cm2)|Result\\2412|1|0.25|Pass\\2412|1|0.15|Pass\\2412|10|0.199|Pass")
                .items();
        assertThat(items)
                .map(item -> item.mistake().printed() + " " + item.carried().size())
                .containsExactly("0.199 1", "0.15 0", "0.25 0");
        assertThat(items.get(0).mistake().trace().working())
                .map(Step::equation)
                .anyMatch(line -> line.contains("10000 mW / (4π × (20 cm)²) = 1.9894"));
    }
}
