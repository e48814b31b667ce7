package standoff.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import standoff.Devices;
import standoff.RandomDevices;
import standoff.project.Antenna;
import standoff.project.Column;
import standoff.project.Device;
import standoff.project.Row;
import standoff.units.FrequencyRange;

class AnswersTest {
    private static List<Answer> answers(Device device, double marginDb, Integer... rows) {
        return Answers.of(Assessment.of(device), List.of(rows), marginDb);
    }

    // Published: FCC ID XXMJN5189M16 prints 16.64269855 dBi, and FCC ID RI7UC864G 8.301657993 dBi.
    @ParameterizedTest
    @CsvSource({"2405,20.37,2,100,16.64269855", "824,32.13,3,25,8.301657993"})
    void publishedLargestGains(String mhz, String dbm, String dbi, String duty, double printed) {
        Device device =
                Devices.table(Devices.FULL_HEADER + String.join(",", "A", "a", mhz, dbm, "0", dbi, duty) + "\n");
        assertThat(RowBounds.of(Assessment.of(device).ruleSets().get(0)).maxGainDbi(0))
                .isCloseTo(printed, withinPercentage(0.3));
    }

    @Test
    void boundsCountTheRadiosThatTransmitWithTheRow() {
        Device device = Devices.table(Devices.MODULE);
        RowBounds bounds = RowBounds.of(Assessment.of(device.withCombinations(List.of(Devices.radiosOf(device, 0, 3))))
                .ruleSets()
                .get(0));
        // 10·log((1 − 0.0792) / 0.003969) is 23.65 dB.
        assertThat(bounds.maxPowerDbm(0)).isCloseTo(33.65, within(0.005));
        assertThat(bounds.maxGainDbi(0)).isCloseTo(26.65, within(0.005));
    }

    @Test
    void theGatewayWithItsLargerAntenna() {
        List<Answer> answers = answers(Devices.table(Devices.gateway(4.5)), 0, 1);
        assertThat(answers).map(Answer::text).containsExactly("4.0 dBi", "23.5 dBm + 1.0 dB", "91.1 %", "20.7 cm");
        assertThat(answers.get(0).reason()).isEqualTo("Limited by ISED, with Wi-Fi and BLE transmitting.");
    }

    @Test
    void aMarginCountsAgainstTheWholeSum() {
        // Within half the limit, LTE B12 may have (0.50119 − 0.29820) / 0.77034 of its EIRP: 5.79 dB less.
        assertThat(answers(Devices.table(Devices.gateway(4.5)), 3, 1, 0, 2, 3)
                        .get(0)
                        .text())
                .isEqualTo("−1.3 dBi");
    }

    @Test
    void whereThereIsNothingToApplyItSaysWhy() {
        assertThat(answers(Devices.table(Devices.gateway(4.5)), 0, 0).get(0).reason())
                .contains("No gain passes ISED", "LTE B12");
        Device exempt = Devices.under(Devices.table(Devices.HEADER + "A,a,2450,0,0\n"), "5 mm", "fcc");
        assertThat(answers(exempt, 0, 0))
                .map(Answer::text)
                .containsExactly("Any passes", "4.3 dBm", "Any passes", "Any passes");
        Device measured = Devices.set(exempt, 0, Column.MEASURED, "6");
        assertThat(answers(measured, 0, 0).get(1))
                .matches(answer -> !answer.applicable() && answer.reason().contains("measured power is higher"));
    }

    @Test
    void theSmallestDistanceIsOneFromWhichEveryGreaterOnePasses() {
        // Exempt under 20 cm by its 1 mW, but over the limit from there to √(10000 / 4π) = 28.21 cm.
        assertThat(answers(Devices.under(Devices.table(Devices.HEADER + "A,a,2412,0,40\n"), "5 mm", "fcc"), 0, 0)
                        .get(3)
                        .text())
                .isEqualTo("28.3 cm");
    }

    @Test
    void theGainTableGivesEachBandItsOwnBound() {
        // 4.5 dBi + 10·log((1 − 0.29820) / share), with shares of 0.68518 and 0.77034.
        assertThat(GainLimit.of(Assessment.of(Devices.table(Devices.gateway(4.5))), 0)
                        .subList(0, 2))
                .map(limit -> limit.cells().subList(4, 6))
                .containsExactly(List.of("4.60", "ISED"), List.of("4.09", "ISED"));
    }

    private static boolean passes(Device device, IntPredicate concerned) {
        return Assessment.of(device).ruleSets().stream().allMatch(result -> passes(result, concerned));
    }

    private static boolean passes(RuleSetResult result, IntPredicate concerned) {
        return IntStream.range(0, result.device().rows().size())
                        .filter(concerned)
                        .allMatch(row -> result.row(row).verdict() == Verdict.PASS)
                && result.combinations().stream()
                        .filter(c -> c.states().stream()
                                .anyMatch(
                                        member -> member.get(0).get(0).stream().anyMatch(concerned::test)))
                        .allMatch(c -> c.verdict() == Verdict.PASS);
    }

    @Test
    void everyBoundedAnswerPassesAndOneStepBeyondDoesNot() {
        Map<Lever, Integer> bounded = new EnumMap<>(Lever.class);
        for (int seed = 0; seed < RandomDevices.seeds(1500); seed++) {
            RandomDevices random = new RandomDevices(seed);
            Device any = random.deviceWithCombinations();
            Device device = any.withConditions(any.conditions()
                    .withRuleSets(List.of(Devices.ALL_RULES.get(seed % 5), Devices.ALL_RULES.get(seed / 5 % 5))));
            for (Answer answer :
                    answers(device, 0, 0).stream().filter(Answer::applicable).toList()) {
                Lever lever = answer.lever();
                boolean distance = lever == Lever.DISTANCE;
                IntPredicate concerned = row -> row == 0
                        || (distance
                                && device.rows().get(0).distance() == null
                                && device.rows().get(row).distance() == null);
                DoublePredicate passesAt = value -> passes(lever.set(device, List.of(0), value), concerned);
                assertThat(passesAt.test(answer.value()))
                        .as("seed %d, %s", seed, answer)
                        .isTrue();
                // A distance may fail only just past a rule's edge, between two display steps.
                double beyond = Math.rint(answer.value() * 10 + (distance ? -1 : 1)) / 10;
                assertThat(passesAt.test(beyond) && (!distance || passesAt.test(beyond + 1e-9)))
                        .as("seed %d, beyond %s", seed, answer)
                        .isFalse();
                for (double farther : distance ? new double[] {0.05, 1, 4.9, 15, 20, 100} : new double[0]) {
                    assertThat(passesAt.test(Math.min(1e7, answer.value() + farther)))
                            .as("seed %d, %s + %s", seed, answer, farther)
                            .isTrue();
                }
                bounded.merge(lever, 1, Integer::sum);
            }
        }
        assertThat(bounded)
                .hasSize(4)
                .allSatisfy((lever, count) -> assertThat(count).isGreaterThan(RandomDevices.seeds(50)));
    }

    @Test
    void everyRowsLargestGainPassesAndAnyMoreDoesNot() {
        int bounded = 0;
        for (int seed = 0; seed < RandomDevices.seeds(600); seed++) {
            Device device = Devices.set(new RandomDevices(seed).deviceWithCombinations(), 0, Column.GAIN, "0");
            for (int i = 0; i < Devices.ALL_RULES.size(); i++) {
                double bound =
                        RowBounds.of(Assessment.of(device).ruleSets().get(i)).maxGainDbi(0);
                if (bound > -59 && bound < 89) {
                    bounded++;
                    for (double more : new double[] {-1e-6, 1e-4}) {
                        RuleSetResult result = Assessment.of(Lever.GAIN.set(device, List.of(0), bound + more))
                                .ruleSets()
                                .get(i);
                        assertThat(passes(result, row -> row == 0))
                                .as("seed %d", seed)
                                .isEqualTo(more < 0);
                    }
                }
            }
        }
        assertThat(bounded).isGreaterThan(RandomDevices.seeds(300));
    }

    @Test
    void conductedAndRadiatedPowersShareNoAnswer() {
        Device device = Devices.set(Devices.table(Devices.gateway(4.5)), 2, Column.POWER, "25 dBm EIRP");
        assertThat(answers(device, 0, 1, 2).subList(0, 2)).map(Answer::text).containsOnly("No one value");
    }

    @Test
    void aLargestPowerThatTheConductedPowerSets() {
        // Pth is 2.7438 mW, or 4.384 dBm.
        assertThat(RowBounds.of(Devices.judge("A,a,2450,0,-10", "5 mm", "fcc")).maxPowerDbm(0))
                .isCloseTo(4.384, within(1e-3));
    }

    @Test
    void aDistanceIsNotOfferedBelowAStepAtWhichTheExclusionIsLost() {
        // 97 mW is excluded at 50 mm by its rounded value of 3.0, but just beyond that the threshold is 95.8 mW.
        assertThat(answers(Devices.under(Devices.table(Devices.HEADER + "A,a,2450,97 mW,0\n"), "10", "fcc-v06"), 0, 0)
                        .get(3)
                        .text())
                .isEqualTo("5.1 cm");
    }

    @Test
    void aGainIsNotOfferedWhereItWouldChangeNothing() {
        Device device = Devices.table(Devices.HEADER + "A,a,2450,30 dBm EIRP,0\nB,b,2450,20,0\n");
        Antenna whip = new Antenna("Whip", "", List.of(new Antenna.Peak(FrequencyRange.ofMhz(2400, 2500), 2)), 0);

        assertThat(answers(device, 0, 0).get(0).text()).isEqualTo("No bound");
        assertThat(answers(device.withAntenna(device.rows().get(1).radio().id(), whip), 0, 1)
                        .get(0)
                        .applicable())
                .isFalse();
    }

    @Test
    void theAllowedGainsOfOneRadioGoIntoTheTableRoundedDown() {
        // 10·log(5026.5 − 1000) − 24 is 12.049 dBi, and the other radio keeps its own.
        Device device = Devices.under(Devices.table(Devices.HEADER + "A,a,2000,24,0\nB,b,2000,30,0\n"), "20", "fcc");

        assertThat(GainLimit.applied(
                                device,
                                GainLimit.of(Assessment.of(device), 0),
                                device.rows().get(0).radio())
                        .rows())
                .map(Row::gainDbi)
                .containsExactly(12.04, 0.0);
    }
}
