package standoff.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import standoff.Devices;
import standoff.project.Column;
import standoff.project.Device;
import standoff.project.Tier;

/** Cases on either side of the places where one rule ends and another begins. The figures are worked by hand. */
class EdgesTest {
    private static final String HEADER = "Radio,Mode,Frequency (MHz),Power (dBm),Gain (dBi),Distance (cm),Duty (%)\n";

    private static Device device(String rows, String ruleSet) {
        return Devices.under(Devices.table(HEADER + rows.replace(';', '\n') + "\n"), "20", ruleSet);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # Density decides up close only above 6 GHz. 10 mW at 1 cm is 0.80 mW/cm², and over Pth of 5.7 mW.
            fcc         | GENERAL      | 6000,10,0,1        | NEEDS_EVALUATION
            fcc         | GENERAL      | 6001,10,0,1        | PASS
            # 20 mW is 1.59 mW/cm² there, and within the limit only by its gain.
            fcc         | GENERAL      | 60000,13,-3,1      | NEEDS_EVALUATION
            fcc         | GENERAL      | 60000,40,-4,20     | PASS
            fcc         | GENERAL      | 60000,0,10,1       | PASS
            # At 50 mm the rounded value decides: 97 / 50 × √2.45 is 3.04, and 98 gives 3.07.
            fcc-v06     | GENERAL      | 2450,97 mW,0,5     | PASS
            fcc-v06     | GENERAL      | 2450,98 mW,0,5     | NEEDS_EVALUATION
            # So it does at 100 MHz itself: 5.4 mm counts as 5, which gives 3.2 where the raw value is 2.93.
            fcc-v06     | GENERAL      | 100,50 mW,0,0.54   | NEEDS_EVALUATION
            # Across 100 MHz, the lower part allows half of 474.3 mW, though the upper part allows 452.
            fcc-v06     | GENERAL      | 90-110,237 mW,0,5  | PASS
            fcc-v06     | GENERAL      | 90-110,238 mW,0,5  | NEEDS_EVALUATION
            # The low-power level is 20 mW, five times that for workers but in Japan, and 8 and 4 mW higher up.
            icnirp-2020 | OCCUPATIONAL | 2450,100 mW,0,1    | PASS
            icnirp-2020 | OCCUPATIONAL | 2450,101 mW,0,1    | NEEDS_EVALUATION
            japan       | OCCUPATIONAL | 2450,21 mW,0,1     | NEEDS_EVALUATION
            icnirp-2020 | GENERAL      | 6000,20 mW,0,1     | PASS
            icnirp-2020 | GENERAL      | 6001,8.1 mW,0,1    | NEEDS_EVALUATION
            icnirp-2020 | GENERAL      | 30000,8 mW,0,1     | PASS
            icnirp-2020 | GENERAL      | 30001,4.1 mW,0,1   | NEEDS_EVALUATION
            ised        | GENERAL      | 10,1 mW,0,1        | PASS
            # From 30 dBi the far-field formula is only an upper bound this close.
            fcc         | GENERAL      | 5800,20,29.9,50    | FAIL
            fcc         | GENERAL      | 5800,20,30,50      | NEEDS_EVALUATION
            # Only the exclusion of v06 needs no gain.
            fcc-v06     | GENERAL      | 2450,0,,0.5        | PASS
            fcc-v06     | GENERAL      | 2450,0,,20         | INCOMPLETE
            fcc-v06     | GENERAL      | 7000,0,,0.5        | INCOMPLETE
            fcc-v06     | GENERAL      | 2450,0,3d,0.5      | INCOMPLETE
            fcc         | GENERAL      | 2450,0,,0.5        | INCOMPLETE
            """)
    void aRow(String ruleSet, Tier tier, String cells, Verdict verdict) {
        List<String> texts = List.of(cells.split(",", -1));
        Device device = device("A,a,2450,0,0,20,", ruleSet);
        List<Column> columns = List.of(Column.FREQUENCY, Column.POWER, Column.GAIN, Column.DISTANCE);
        for (int i = 0; i < columns.size(); i++) {
            device = Devices.set(device, 0, columns.get(i), texts.get(i));
        }
        Assessment assessment =
                Assessment.of(device.withConditions(device.conditions().withTier(tier)));

        assertThat(assessment.verdict()).isEqualTo(verdict);
        assertThat(assessment.shown().passes()).isEqualTo(verdict == Verdict.PASS);
        assertThat(assessment.problems()).hasSize(verdict == Verdict.INCOMPLETE ? 1 : 0);
    }

    @Test
    void aGainIsNeededUnderAnyRuleSetOfTheRowsMarketAndByAnImplant() {
        Device gainless = Devices.set(device("A,a,2450,0,0,0.5,;B,b,2450,0,0,0.5,", "fcc-v06"), 0, Column.GAIN, "");
        Device both = Devices.under(gainless, "20", "fcc-v06", "ised");

        assertThat(Assessment.of(both).verdict()).isEqualTo(Verdict.INCOMPLETE);
        assertThat(Assessment.of(Devices.set(both, 0, Column.MARKETS, "US")).verdict())
                .isEqualTo(Verdict.PASS);
        assertThat(Assessment.of(Devices.set(gainless, 0, Column.KIND, "implant"))
                        .verdict())
                .isEqualTo(Verdict.INCOMPLETE);
    }

    /** 0.4 mW into 39.2 dB at 20 cm is 0.662 mW/cm², and into 13.2 dB at 1 cm 0.665. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A,a,60000,0.4 mW,13.2,1,;B,b,60000,0.4 mW,13.2,1,                          | PASS
            A,a,60000,0.4 mW,13.2,1,;B,b,60000,0.4 mW,39.2,20,                         | FAIL
            A,a,60000,0.4 mW,39.2,20,;B,b,60000,0.4 mW,13.2,1,                         | FAIL
            A,a,60000,0.4 mW,13.2,1,;B,b,60000,0.4 mW,13.2,1,;B,c,60000,0.4 mW,0,20,   | FAIL
            A,a,60000,0.4 mW,13.2,1,;B,c,60000,0.4 mW,0,20,;B,b,60000,0.4 mW,13.2,1,   | FAIL
            """)
    void underOneMilliwattInAllOnlyPortableRowsMaySumToOverTheLimit(String rows, Verdict verdict) {
        assertThat(Assessment.of(device(rows, "fcc")).verdict()).isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # The smaller of 100 / 818.68 for the SAR-based threshold and 60.95 / 192 for the ERP-based one.
            fcc     | false | 2450,100 mW,0,10 | 0.12215
            # (P / d)·√f over 7.5 and 1.6, or 18.75 and 4; beyond 50 mm, a quarter.
            fcc-v06 | false | 2450,50 mW,0,5   | 0.13044
            fcc-v06 | true  | 2450,50 mW,0,5   | 0.02087
            fcc-v06 | false | 2450,50 mW,0,5.1 | 0.25
            """)
    void anExemptRowsShare(String ruleSet, boolean limb, String cells, double share) {
        Device device = device("A,a," + cells + ",", ruleSet);

        assertThat(Assessment.of(device.withConditions(device.conditions().withExtremity(limb)))
                        .ruleSets()
                        .get(0)
                        .worst())
                .isCloseTo(share, within(2e-5));
    }

    @Test
    void norMayAPairWithOnlyOnePortableMode() {
        Device device = device("A,a,60000,0.4 mW,13.2,1,;A,b,60000,0.4 mW,39.2,20,", "fcc");

        assertThat(Assessment.of(Devices.set(device, 0, Column.PAIRS, "a+b")).verdict())
                .isEqualTo(Verdict.FAIL);
    }

    @Test
    void anExemptionThatIsMetIsNotHiddenByOneThatCannotBeWorkedOut() {
        // With no gain the conducted power is unknown, but 100 mW of ERP is under 19.2 × 0.1² W.
        assertThat(Assessment.of(device("A,a,2450,100 mW ERP,,10,", "fcc")).verdict())
                .isEqualTo(Verdict.PASS);
    }

    @Test
    void aModeWithNoShareDoesNotHideTheWorstOfTheOthers() {
        // 2 W at 20 cm is 0.3979 mW/cm², and reaches 1 at 12.62 cm.
        RuleSetResult result = Assessment.of(device("A,a,140000,0,0,20,;A,b,2450,2 W,0,20,", "fcc"))
                .ruleSets()
                .get(0);

        assertThat(result.worst()).isCloseTo(0.3979, within(1e-4));
        assertThat(result.minDistanceCm()).isCloseTo(12.62, within(0.01));
    }

    @Test
    void aPulseSetsTheDistanceWhereItIsOverAThousandTimesTheLimit() {
        // 25 kW reaches 1,000 × 10 W/m² at √(25,000 / 4π / 10,000) m.
        RuleSetResult result = Assessment.of(device("Radar,a,9400,25000 W,0,100,0.01%", "icnirp-1998"))
                .ruleSets()
                .get(0);

        assertThat(result.minDistanceCm()).isCloseTo(44.60, within(0.01));
        assertThat(result.row(0).minDistanceCm()).isCloseTo(44.60, within(0.01));
        assertThat(result.row(0).electricLimit()).isEqualTo(61);
    }
}
