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
import standoff.project.Reflection;
import standoff.project.Tier;

/** The dish of IBFS SES-AMD-20100407-00406: 1.8 m, 14250 MHz, 46.6 dBi and 5 W. */
class DishTest {
    private static final String HEADER = "Radio,Frequency (MHz),Power (dBm),Gain (dBi),Diameter (m)\n";

    private static Assessment judged(String rows, String distance) {
        return Assessment.of(Devices.under(Devices.table(HEADER + rows + "\n"), distance, "fcc"));
    }

    private static RowResult row(String rows, String distance) {
        return judged(rows, distance).ruleSets().get(0).row(0);
    }

    @ParameterizedTest
    @CsvSource({"0, 7.86", "1.7 m, 7.86", "2 m, 4.98", "38 m, 4.98", "77 m, 2.49", "92 m, 2.13", "184.8 m, 0.533"})
    void eachRegionHasTheFilingsDensity(String distance, double wm2) {
        RowResult row = row("VSAT,14250,5 W,46.6,1.8", distance);
        assertThat(row.emission().densityWm2()).isCloseTo(wm2, within(0.01));
        assertThat(row.verdict()).isEqualTo(Verdict.PASS);
        assertThat(row.minDistanceCm()).isZero();
        assertThat(row.emission().dish().orElseThrow().nearFieldEndCm()).isCloseTo(3850, within(5.0));
        assertThat(row.emission().dish().orElseThrow().farFieldStartCm()).isCloseTo(9240, within(5.0));
    }

    /** In mW/cm², 8 W gives 1.26 and 0.80; 20 W a near field of 1.99, to 38.5 m; and 50 W 2.13 at 92.4 m. */
    @ParameterizedTest
    @CsvSource({"8 W, 1.8", "20 W, 76.7", "50 W, 134.9"})
    void itsDistanceIsWhereTheRatioComesDownToOne(String power, double metres) {
        assertThat(judged("VSAT,14250," + power + ",46.6,1.8", "200 m")
                        .ruleSets()
                        .get(0)
                        .minDistanceCm())
                .isCloseTo(100 * metres, within(20.0));
    }

    @Test
    void twoDishesAddUpRegionByRegion() {
        // Each alone comes down to 1 at its diameter; together they are one dish of 20 W.
        assertThat(judged("A,14250,10 W,46.6,1.8\nB,14250,10 W,46.6,1.8", "200 m")
                        .ruleSets()
                        .get(0)
                        .minDistanceCm())
                .isCloseTo(7670, within(20.0));
    }

    @ParameterizedTest
    @CsvSource({"46.6, 18", "46.6, 0.18", "30, 1.8"})
    void anEfficiencyThatNoDishHasIsABadCell(String gain, String diameter) {
        assertThat(judged("VSAT,14250,5 W," + gain + "," + diameter, "2 m").problems())
                .map(Problem::column)
                .containsExactly(Column.DIAMETER);
    }

    @Test
    void withNoDiameterItAsksForOne() {
        // 0.6·G·λ/π² is 58.5 m, and at 50 W the limit is reached at 134.9 m.
        RowResult close = row("VSAT,14250,50 W,46.6,", "58 m");
        assertThat(close.verdict()).isEqualTo(Verdict.NEEDS_EVALUATION);
        assertThat(close.share()).isNaN();
        assertThat(close.reason()).contains("diameter");
        assertThat(row("VSAT,14250,50 W,46.6,", "59 m").verdict()).isEqualTo(Verdict.FAIL);
    }

    /** In mW/cm², 12.7 W gives a near field of 1.264, which comes down to 1 at 1.264 × 38.5 m. */
    @Test
    void itsRegionsAreHeldToBothTiers() {
        DishRegions regions =
                DishRegions.of(row("VSAT,14250,12.7 W,46.6,1.8", "200 m")).orElseThrow();

        assertThat(regions.stretches())
                .map(stretch -> regions.within(stretch, Tier.GENERAL))
                .containsExactly(false, false, false, true);
        assertThat(regions.stretches()).allMatch(stretch -> regions.within(stretch, Tier.OCCUPATIONAL));
        assertThat(regions.reachedAtCm(Tier.GENERAL)).isCloseTo(4867, within(15.0));
        assertThat(regions.reachedAtCm(Tier.OCCUPATIONAL)).isZero();
    }

    @Test
    void reflectionMultipliesEveryDensity() {
        Device device = judged("VSAT,14250,5 W,46.6,1.8", "2 m").device();
        RuleSetResult reflected = Assessment.of(
                        device.withConditions(device.conditions().withReflection(Reflection.GROUND)))
                .ruleSets()
                .get(0);

        assertThat(reflected.worst()).isCloseTo(2.56 * 0.498, within(0.003));
        assertThat(reflected.verdict()).isEqualTo(Verdict.FAIL);
    }

    /** ICNIRP 1998 holds a pulse of 20 kW to 1,000 times the limit, which is as 20 W. */
    @Test
    void aPulsedDishIsHeldToItsPeak() {
        Device pulsed = Devices.set(judged("A,14250,20000 W,46.6,1.8", "200 m").device(), 0, Column.DUTY, "0.01%");
        RuleSetResult result = Assessment.of(Devices.under(pulsed, "200 m", "icnirp-1998"))
                .ruleSets()
                .get(0);
        DishRegions regions = DishRegions.of(result.row(0)).orElseThrow();

        assertThat(result.combinations().get(0).minDistanceCm()).isCloseTo(7670, within(20.0));
        assertThat(regions.reachedAtCm(Tier.GENERAL)).isCloseTo(7670, within(20.0));
        assertThat(regions.within(regions.stretches().get(1), Tier.GENERAL)).isFalse();
    }

    @Test
    void itIsOfferedNoOtherGain() {
        Assessment assessment = judged("VSAT,14250,5 W,46.6,1.8", "2 m");

        assertThat(Answers.of(assessment, List.of(0), 0).get(0).applicable()).isFalse();
        assertThat(GainLimit.of(assessment, 0).get(0).cells()).endsWith("46.60", "Dish");
    }

    @Test
    void itsCurveAndItsZoneFollowItsRegions() {
        Assessment weak = judged("VSAT,14250,5 W,46.6,1.8", "2 m");
        Assessment strong = judged("VSAT,14250,20 W,46.6,1.8", "2 m");

        assertThat(new DistanceCurve(weak, weak.governing()).usageAt(3000)).isCloseTo(0.498, within(0.002));
        assertThat(Zone.of(weak).orElseThrow().advice()).startsWith("The beam is within the limits.");
        assertThat(Zone.of(strong).orElseThrow().advice()).matches("Keep at least 76.\\d m away in the beam");
    }
}
