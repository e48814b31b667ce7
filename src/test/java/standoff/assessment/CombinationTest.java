package standoff.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import standoff.Devices;
import standoff.project.Column;
import standoff.project.Combination;
import standoff.project.Device;
import standoff.project.Member;
import standoff.project.RowEdits;
import standoff.project.Tier;

class CombinationTest {
    private static List<Integer> rows(CombinationResult combination) {
        return combination.parts().stream().map(CombinationResult.Part::row).toList();
    }

    @Test
    void aRadioAloneCanBeWorseThanTheDeclaredCombination() {
        Device device = Devices.table(Devices.MODULE);
        List<RuleSetResult> results = Assessment.of(device.withCombinations(List.of(Devices.radiosOf(device, 0, 3))))
                .ruleSets();
        assertThat(results.get(0).combinations().get(0).sum()).isCloseTo(0.0832, within(0.00005));
        assertThat(results.get(1).combinations().get(0).sum()).isCloseTo(0.0887, within(0.00005));
        assertThat(results.get(0).worst()).isCloseTo(0.0997, within(0.00005));
        assertThat(results.get(0).combinations().get(0).minDistanceCm()).isCloseTo(5.768, within(0.0005));
    }

    @Test
    void theWorstModeIsChosenUnderEachRuleSet() {
        List<RuleSetResult> results = Assessment.of(Devices.table(Devices.FULL_HEADER
                        + "Wi-Fi,802.11b,2412-2462,13.5,1,3,\nWi-Fi,802.11a,5180-5805,12.5,1,4.5,\n"))
                .ruleSets();
        assertThat(rows(results.get(0).combinations().get(0))).containsExactly(1);
        assertThat(rows(results.get(1).combinations().get(0))).containsExactly(0);
    }

    @Test
    void radiosThatPassOneByOneFailTogether() {
        assertThat(Summary.of(Assessment.of(Devices.table(Devices.gateway(4.5)))))
                .map(Summary::toString)
                .containsExactly(
                        "FCC: Pass. Of the limit 54.1 %. Margin +2.67 dB. Limit reached at 14.8 cm. Worst case: Cellular LTE B12 + Wi-Fi 802.11b + BLE 1M. The manual must still state 20 cm.",
                        "ISED: Fail. Of the limit 106.9 %. Margin −0.29 dB. Limit reached at 20.7 cm. Worst case: Cellular LTE B12 + Wi-Fi 802.11b + BLE 1M.");
    }

    // Pth is 2.7438 mW at 2450 MHz and 5 mm, and ISED's threshold 3 mW. √2.45 is 1.56525.
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fcc         | A,a,2450,1.3 mW,0;B,b,2450,1.3 mW,0     | 0.94759  | PASS
            fcc         | A,a,2450,1.4 mW,0;B,b,2450,1.4 mW,0     | 1.02048  | NEEDS_EVALUATION
            fcc         | A,a,13.56,0.4 mW,0;B,b,2450,0.5 mW,0    |          | PASS
            fcc         | A,a,13.56,0.5 mW,0;B,b,2450,0.5 mW,0    |          | NEEDS_EVALUATION
            fcc         | A,a,13.56,1 mW,0;A,b,2450,0.5 mW,0      |          | PASS
            fcc         | A,a,8000,2 mW,0;B,b,9000,2 mW,0;C,c,13.56,0,0 |    | FAIL
            fcc-v06     | A,a,2450,9 mW,0;B,b,2450,9 mW,0         | 0.46957  | PASS
            ised        | A,a,2450,3 mW,0;B,b,8000,0.5 mW,0       | 0.3      | PASS
            ised        | A,a,2450,3.1 mW,0;B,b,8000,0.5 mW,0     |          | NEEDS_EVALUATION
            icnirp-1998 | A,a,2450,15 mW,0;B,b,900,6 mW,0         | 1.05     | NEEDS_EVALUATION
            """)
    void sumsOfPortableRadios(String ruleSet, String rows, Double sum, Verdict verdict) {
        CombinationResult combination =
                Devices.judge(rows, "5 mm", ruleSet).combinations().get(0);
        assertThat(combination.verdict()).isEqualTo(verdict);
        assertThat(combination.sum()).isCloseTo(sum == null ? Double.NaN : sum, within(0.0001));
    }

    @Test
    void besideAnExemptShareDensityCountsAgainstTheGeneralTier() {
        // 2 mW at 5 mm is 0.63662 mW/cm²: that over 1, not over 5, plus 1.3 / 2.7438.
        CombinationResult combination = Devices.judge(
                        "A,a,8000,2 mW,0;B,b,2450,1.3 mW,0", "5 mm", "fcc", c -> c.withTier(Tier.OCCUPATIONAL))
                .combinations()
                .get(0);
        assertThat(combination.sum()).isCloseTo(1.1104, within(0.0001));
        assertThat(combination.verdict()).isEqualTo(Verdict.NEEDS_EVALUATION);
    }

    @Test
    void aMilderExemptModeIsNotHiddenByItsRadiosDensityMode() {
        // B's exempt mode has the smaller share (0.109 against 0.127), but brings A's share to the general tier.
        CombinationResult combination = Devices.judge(
                        "A,a,8000,3 mW,0;B,b,8000,2 mW,0;B,c,2450,0.3 mW,0",
                        "5 mm",
                        "fcc",
                        c -> c.withTier(Tier.OCCUPATIONAL))
                .combinations()
                .get(0);
        assertThat(rows(combination)).containsExactly(0, 2);
        assertThat(combination.sum()).isCloseTo(0.95493 + 0.10934, within(0.0001));
    }

    @Test
    void distanceTakesEachMembersFarthestMode() {
        // A's second mode has the smaller share at its own 2 m, but reaches the limit farther out: √(4000 / 4π + 100 /
        // 4π).
        Device device = Devices.table(
                "Radio,Frequency (MHz),Power (dBm),Gain (dBi),Distance (cm)\nA,2450,1 W,0,\nA,2450,4 W,0,200\nB,2450,100 mW,0,\n");
        CombinationResult combination =
                Assessment.of(device).ruleSets().get(0).combinations().get(0);
        assertThat(rows(combination)).containsExactly(0, 2);
        assertThat(combination.minDistanceCm()).isCloseTo(18.063, within(0.001));
    }

    @Test
    void combinationsSurviveRenamingMovingAndDeleting() {
        Device device = Devices.table(Devices.HEADER + "A,x,2450,20,0\nA,x,2460,21,0\nA,y,2450,30,0\nB,z,2450,20,0\n");
        device = device.withCombinations(List.of(Combination.of(List.of(
                new Member.Mode(List.of(device.rows().get(0).id())),
                Devices.radiosOf(device, 3).members().get(0)))));
        device = RowEdits.delete(device, 0, 1);
        device = RowEdits.move(Devices.set(device, 2, Column.RADIO, "Renamed"), 2, 3, -1);

        Assessment assessment = Assessment.of(device);
        assertThat(assessment.index().name(device.combinations().get(0))).isEqualTo("A x + Renamed");
        assertThat(rows(assessment.ruleSets().get(0).combinations().get(0))).containsExactly(0, 1);
    }
}
