package standoff.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import standoff.Devices;
import standoff.project.Column;
import standoff.project.Conditions;
import standoff.project.Device;
import standoff.project.Tier;

class MeasurementTest {
    private static final String HEADER =
            "Radio,Frequency (MHz),Power (dBm),Gain (dBi),Distance (cm),SAR 1 g (W/kg),SAR 10 g (W/kg),Measured density (W/m²),Measured E (V/m),Measured H (A/m),Duty (%)\n";

    private static Device device(String rows, String... ruleSets) {
        return Devices.under(Devices.table(HEADER + rows.replace('\\', '\n') + "\n"), "20", ruleSets);
    }

    private static RuleSetResult judged(Device device) {
        Assessment assessment = Assessment.of(device);
        assertThat(assessment.problems()).isEmpty();
        return assessment.ruleSets().get(0);
    }

    /** The shares are worked by hand from the limits; a blank one is of a row that no measurement decides. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A,460,28.5,0,1,0.348 @ 28.03 dBm  | fcc         | GENERAL      | false | PASS             | 0.2424
            A,460,26,0,1,0.348 @ 28.03 dBm    | fcc         | GENERAL      | false | PASS             | 0.2175
            A,460,30.03,0,1,0.348 @ 28.03 dBm | fcc         | GENERAL      | false | PASS             | 0.3447
            A,460,30.1,0,1,0.348 @ 28.03 dBm  | fcc         | GENERAL      | false | NEEDS_EVALUATION |
            A,460,30,0,1,0.8,,,,,50           | fcc         | GENERAL      | false | PASS             | 0.5
            A,460,,,1,1.6                     | fcc         | GENERAL      | false | PASS             | 1
            A,460,,,1,1.61                    | ised        | GENERAL      | false | FAIL             | 1.0063
            A,460,30,0,1,4                    | fcc-v06     | OCCUPATIONAL | false | PASS             | 0.5
            A,460,30,0,1,,0.5                 | fcc         | GENERAL      | false | NEEDS_EVALUATION |
            A,460,30,0,1,,2                   | fcc         | GENERAL      | true  | PASS             | 0.5
            A,460,30,0,1,2                    | fcc         | GENERAL      | true  | PASS             | 0.5
            A,460,30,0,1,2,1                  | fcc         | GENERAL      | true  | FAIL             | 1.25
            A,460,30,0,1,3,1                  | icnirp-1998 | GENERAL      | false | PASS             | 0.5
            A,460,30,0,1,1                    | australia   | GENERAL      | false | PASS             | 0.5
            A,7000,30,0,1,0.1                 | ised        | GENERAL      | false | NEEDS_EVALUATION |
            A,6.78,30,0,1,0.1                 | ised        | GENERAL      | false | NEEDS_EVALUATION |
            A,28000,20,10,0.2,,,6.5           | fcc         | GENERAL      | false | PASS             | 0.65
            A,28000,20,10,0.2,,,0.65 mW/cm²   | japan       | OCCUPATIONAL | false | PASS             | 0.65
            A,2450,20,0,0.5,,,1               | fcc         | GENERAL      | false | NEEDS_EVALUATION |
            A,2450,40,10,20,,,,30.7           | fcc         | GENERAL      | false | PASS             | 0.25
            Qi,0.11-0.205,,,15,,,,30.7,0.815  | fcc         | GENERAL      | false | PASS             | 0.5
            Qi,0.11-0.205,,,15,,,,41.5,0.815  | ised        | GENERAL      | false | PASS             | 0.5
            Qi,0.11-0.205,,,15,,,,8.7,1.7805  | icnirp-1998 | GENERAL      | false | PASS             | 0.5
            Qi,0.11-0.205,,,15,,,,,0.1        | fcc         | GENERAL      | false | NEEDS_EVALUATION |
            Qi,0.11-0.205,,,1,0.1             | fcc         | GENERAL      | false | NEEDS_EVALUATION |
            NFC,13.56,,,0,,,,13.73,0.01       | ised        | GENERAL      | false | PASS             | 0.25
            A,150,37,0,10,,,,1,0.001          | fcc         | GENERAL      | false | NEEDS_EVALUATION |
            A,150,37,0,50,,,,13.75,0.01       | japan       | GENERAL      | false | PASS             | 0.25
            Implant,403,10,0,0,0.01           | fcc         | GENERAL      | false | NEEDS_EVALUATION |
            A,2450,0,0,0.5,1.7 @ 10 mm        | fcc         | GENERAL      | false | NEEDS_EVALUATION |
            A,6000,20,0,0.5,,,1               | fcc         | GENERAL      | false | NEEDS_EVALUATION |
            A,2450,40,10,20,,,,,0.0814        | fcc         | GENERAL      | false | PASS             | 0.2498
            A,300,40,10,20,,,,13.73           | fcc         | GENERAL      | false | PASS             | 0.25
            A,150-300,50,0,25,,,,1,0.001      | fcc         | GENERAL      | false | FAIL             |
            A,150,37,0,25,,,0.1               | fcc         | GENERAL      | false | FAIL             |
            A,30,37,0,10,,,,1,0.001           | fcc         | GENERAL      | false | NEEDS_EVALUATION |
            A,10,,,10,,,,41.2,0.01            | fcc         | GENERAL      | false | PASS             | 0.5
            A,10,31,0,10,,,,41.2 @ 30 dBm,0.01 | fcc        | GENERAL      | false | PASS             | 0.561
            A,460,31 dBm EIRP,2,1,0.8 @ 28 dBm | fcc        | GENERAL      | false | PASS             | 0.6295
            A,2450,0,0,0.5,0.7 @ 10 mm        | fcc         | GENERAL      | false | PASS             |
            """)
    void aMeasurementThatAppliesDecides(
            String row, String rules, Tier tier, boolean extremity, Verdict verdict, Double share) {
        Device device = device(row, rules);
        RowResult result = judged(
                        device.withConditions(device.conditions().withTier(tier).withExtremity(extremity)))
                .row(0);
        assertThat(result.verdict()).isEqualTo(verdict);
        assertThat(result.basis() == Basis.MEASUREMENT).isEqualTo(share != null);
        if (share == null) {
            assertThat(Findings.of(Assessment.of(device), List.of()))
                    .map(Finding::code)
                    .containsAnyOf("measurement-void", "measurement-not-used");
        } else {
            assertThat(result.share()).isCloseTo(share, within(1e-4));
        }
    }

    @Test
    void itJoinsTheSum() {
        // 33.67 dBm is 2328 mW, or 0.463 mW/cm² at 20 cm; 0.82 / 1.6 is 0.5125.
        assertThat(judged(device("A,460,30,0,1,0.82\\B,2450,33.67,0,20", "fcc")).worst())
                .isCloseTo(0.976, within(5e-4));
        CombinationResult over = judged(device("A,460,30,0,1,0.9\\B,2450,33.67,0,20", "fcc"))
                .combinations()
                .get(0);
        assertThat(over.verdict()).isEqualTo(Verdict.NEEDS_EVALUATION);
        assertThat(judged(device("A,460,30,0,1,0.9\\B,2450,33.67,0,20", "fcc")).minDistanceCm())
                .isNaN();
        assertThat(over.reason()).contains("joint scan");
        assertThat(judged(device("A,460,30,0,1,1.7\\B,2450,0,0,20", "fcc"))
                        .combinations()
                        .get(0)
                        .verdict())
                .isEqualTo(Verdict.FAIL);
    }

    @Test
    void besideAnExemptionItIsHeldToTheGeneralTier() {
        // 1 mW against 2.744 mW is 0.364; 4 W/kg is 0.5 of the occupational limit and 2.5 of the general one.
        Device device = device("A,460,30,0,1,4\\B,2450,0,0,0.5", "fcc");
        assertThat(judged(device.withConditions(device.conditions().withTier(Tier.OCCUPATIONAL)))
                        .worst())
                .isCloseTo(2.864, within(1e-3));
    }

    @Test
    void itKeepsWhatItWasMadeAt() {
        Device device = device("A,450-470,29.5,2,1,\"0.82 @ 5 mm\",,,,,1/2", "fcc");
        assertThat(device.rows().get(0).cell(Column.SAR_1G).text())
                .isEqualTo("0.82 @ 29.5 dBm, 1/2, 0 dB loss, 5 mm, 450-470 MHz, 2 dBi");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-0.1", "0.5 V/m", "0.5 @", "0.5 @ 28", "0.5 @ 5 mm, 10 mm"})
    void anythingElseIsABadCell(String text) {
        assertThat(Column.SAR_1G.cell(text).bad()).isTrue();
    }

    @Test
    void closerThanItsWavelengthOverTwoPiNoRatioPassesAlone() {
        assertThat(Devices.judge("A,a,146,29,0", "25", "fcc").verdict()).isEqualTo(Verdict.NEEDS_EVALUATION);
        assertThat(Devices.judge("A,a,146,29,0", "33", "fcc").verdict()).isEqualTo(Verdict.PASS);
    }

    @Test
    void aBareSarHeaderIsAQuestion() {
        String table = "Radio,Frequency (MHz),Power (dBm),Gain (dBi),Distance (mm),HEAD\nA,460,30,0,10,0.8\n";
        assertThat(Devices.reading(table.replace("HEAD", "SAR (W/kg)")).questions(Conditions.DEFAULT))
                .singleElement()
                .asString()
                .contains("sar-1g", "sar-10g");
        for (String header : List.of("Reported SAR 1g (W/kg)", "1-g SAR [mW/g]")) {
            assertThat(Devices.table(table.replace("HEAD", header))
                            .rows()
                            .get(0)
                            .measurements())
                    .containsOnlyKeys(Column.SAR_1G);
        }
        assertThat(Devices.table(table.replace("HEAD", "Estimated SAR 1 g (W/kg)"))
                        .rows()
                        .get(0)
                        .hasMeasurement())
                .isFalse();
    }

    @Test
    void aRowWithNoPowerIsScaledByItsDutyAndItsLoss() {
        // From 50 % to 60 % is 0.79 dB, and 0.5 dB less loss makes 1.29.
        Device made = Devices.set(device("A,460,,,1,,,,,,50", "fcc"), 0, Column.LOSS, "1.5");
        Device now = Devices.set(
                Devices.set(Devices.set(made, 0, Column.SAR_1G, "0.8"), 0, Column.DUTY, "60"), 0, Column.LOSS, "1");

        assertThat(judged(now).worst()).isCloseTo(0.6732, within(1e-4));
    }

    @Test
    void aPowerThatWasNotGivenWhenItWasMadeVoidsIt() {
        Device made = device("A,460,,0,1,0.8", "fcc");

        assertThat(judged(Devices.set(made, 0, Column.POWER, "30")).verdict()).isEqualTo(Verdict.NEEDS_EVALUATION);
    }

    @Test
    void itsLargestPowerIsWhereTheScaledFigureReachesTheLimit() {
        // 1.6 / 1.28 is 0.969 dB.
        assertThat(RowBounds.of(judged(device("A,460,30,0,1,1.28", "fcc"))).maxPowerDbm(0))
                .isCloseTo(30.969, within(1e-3));
    }

    @Test
    void itAllowsNoOtherGainAndNoShorterDistance() {
        Assessment assessment = Assessment.of(device("A,1720,29,3,1.25,0.8", "fcc"));
        List<Answer> answers = Answers.of(assessment, List.of(0), 0);

        assertThat(answers.get(0).text()).isEqualTo("As measured");
        assertThat(answers.get(3).value()).isEqualTo(1.3);
        // Its cap of 30 dBm would allow 1 dBi, with which the measurement is void.
        assertThat(GainLimit.of(assessment, 0).get(0).allowedDbi()).isNaN();
    }
}
