package standoff.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import standoff.Devices;
import standoff.RandomDevices;
import standoff.project.Column;
import standoff.project.Device;
import standoff.project.Market;
import standoff.project.Member;
import standoff.project.PairEdits;
import standoff.project.Radio;
import standoff.project.RadioIndex;
import standoff.rules.RuleSet;

class HostPropertiesTest {
    private static final int SEEDS = 400;

    /** The modes that each of a row's entries names. */
    private static List<List<String>> listed(Device device, Radio radio) {
        return PairEdits.entries(device, radio).stream()
                .filter(entry -> entry.contains("+"))
                .map(entry -> List.of(entry.split("\\+", -1)))
                .toList();
    }

    /** Every set of rows that can be on, written out. */
    private static List<List<RowResult>> states(RuleSetResult result, RadioIndex index, Member member) {
        Device device = result.device();
        List<RowResult> own = index.rowsOf(member).stream()
                .map(result::row)
                .filter(Objects::nonNull)
                .toList();
        List<List<RowResult>> states =
                new ArrayList<>(own.stream().map(List::of).toList());
        Radio radio = device.rows().get(index.rowsOf(member).get(0)).radio();
        for (List<String> modes : listed(device, radio)) {
            product(modes.stream()
                            .map(mode -> result.rows()
                                    .filter(row -> row.row().radio().equals(radio)
                                            && row.row().mode().equals(mode))
                                    .map(List::of)
                                    .toList())
                            .toList())
                    .stream()
                    .filter(state -> state.stream().anyMatch(own::contains))
                    .forEach(states::add);
        }
        return states;
    }

    private static List<List<RowResult>> product(List<List<List<RowResult>>> choices) {
        List<List<RowResult>> all = List.of(List.of());
        for (List<List<RowResult>> choice : choices) {
            all = choice.isEmpty()
                    ? all
                    : all.stream()
                            .flatMap(state -> choice.stream()
                                    .map(more -> Stream.concat(state.stream(), more.stream())
                                            .toList()))
                            .toList();
        }
        return all;
    }

    private static double largest(List<List<RowResult>> states, ToDoubleFunction<List<RowResult>> quantity) {
        return states.stream().mapToDouble(quantity).max().orElseThrow();
    }

    private static double sum(List<RowResult> state) {
        boolean mixed = state.stream().anyMatch(row -> !row.basis().usesRatio());
        return state.stream()
                .mapToDouble(row -> mixed ? row.mixedShare() : row.share())
                .sum();
    }

    private static Verdict verdict(List<List<RowResult>> states, RuleSet rules) {
        Verdict rows =
                states.stream().flatMap(List::stream).map(RowResult::verdict).reduce(Verdict.PASS, Verdict::orWorse);
        if (states.stream().allMatch(state -> state.size() < 2)) {
            return rows;
        }
        boolean faint = largest(
                        states,
                        state -> state.stream()
                                .mapToDouble(row -> row.exposure().powerMw())
                                .sum())
                < rules.totalPowerExemptionMw();
        boolean close = states.stream()
                .flatMap(List::stream)
                .allMatch(row -> row.exposure().distanceCm() < 20);
        if (largest(
                                states,
                                state -> state.stream()
                                        .filter(row -> row.basis().usesRatio())
                                        .mapToDouble(RowResult::ratio)
                                        .sum())
                        > 1
                && !(faint && close)) {
            return Verdict.FAIL;
        }
        return rows == Verdict.PASS && (faint || largest(states, HostPropertiesTest::sum) <= 1)
                ? Verdict.PASS
                : Verdict.NEEDS_EVALUATION;
    }

    @Test
    void theEngineAgreesWithTryingEveryState() {
        Set<Verdict> seen = new HashSet<>();
        for (int seed = 0; seed < SEEDS; seed++) {
            Assessment assessment = Assessment.of(new RandomDevices(seed).host());
            for (RuleSetResult result : assessment.ruleSets()) {
                for (CombinationResult combination : result.combinations()) {
                    List<List<RowResult>> states = product(combination.combination().members().stream()
                            .map(member -> states(result, assessment.index(), member))
                            .toList());
                    double sum = largest(states, HostPropertiesTest::sum);
                    assertThat(combination.verdict()).as("seed %d", seed).isEqualTo(verdict(states, result.ruleSet()));
                    assertThat(combination.sum())
                            .as("seed %d", seed)
                            .isCloseTo(sum, within(Double.isNaN(sum) ? 0 : 1e-9 * sum));
                    if (!Double.isNaN(sum)) {
                        assertThat(combination.parts().stream()
                                        .mapToDouble(CombinationResult.Part::share)
                                        .sum())
                                .as("seed %d", seed)
                                .isCloseTo(sum, within(1e-9 * sum));
                    }
                    seen.add(combination.verdict());
                }
            }
        }
        assertThat(seen).contains(Verdict.PASS, Verdict.FAIL, Verdict.NEEDS_EVALUATION);
    }

    @Test
    void oneMoreMarketOrPairNeverMakesAPass() {
        int worsened = 0;
        for (int seed = 0; seed < RandomDevices.seeds(SEEDS); seed++) {
            RandomDevices random = new RandomDevices(seed);
            Device device = random.host();
            Radio modem = device.rows().get(0).radio();
            int row = random.random().nextInt(device.rows().size());
            String markets = device.rows().get(row).cell(Column.MARKETS).text();
            Assessment before = Assessment.of(device);
            for (Device more : List.of(
                    Devices.set(
                            device,
                            row,
                            Column.MARKETS,
                            markets.isEmpty() ? "" : markets + ", " + random.oneOf(Market.values())),
                    PairEdits.withPair(
                            device, modem, device.rows().get(0).mode(), random.oneOf("NR n41", "LTE B13"), true))) {
                Assessment after = before.after(more);
                for (int i = 0; i < before.ruleSets().size(); i++) {
                    boolean passed = before.ruleSets().get(i).verdict() == Verdict.PASS;
                    boolean passes = after.ruleSets().get(i).verdict() == Verdict.PASS;
                    assertThat(passes && !passed).as("seed %d", seed).isFalse();
                    assertThat(after.ruleSets().get(i).worst())
                            .isEqualTo(Double.valueOf(
                                    Assessment.of(more).ruleSets().get(i).worst()));
                    worsened += passed && !passes ? 1 : 0;
                }
            }
        }
        assertThat(worsened).isGreaterThanOrEqualTo(RandomDevices.seeds(1));
    }

    @Test
    void whatIsOfferedForAHostPasses() {
        int tried = 0;
        for (int seed = 0; seed < RandomDevices.seeds(SEEDS); seed++) {
            Device device = new RandomDevices(seed).host();
            Assessment assessment = Assessment.of(device);
            if (assessment.verdict() != Verdict.PASS) {
                continue;
            }
            tried++;
            Device allowed = GainLimit.applied(
                    device, GainLimit.of(assessment, 0), device.rows().get(0).radio());
            assertThat(Assessment.of(allowed).verdict()).as("seed %d", seed).isEqualTo(Verdict.PASS);
            for (Answer answer : Answers.of(assessment, List.of(0), 0)) {
                if (answer.applicable()) {
                    assertThat(Assessment.of(answer.lever().set(device, List.of(0), answer.value()))
                                    .verdict())
                            .as("seed %d: %s", seed, answer)
                            .isEqualTo(Verdict.PASS);
                }
            }
            RuleSetResult fcc = assessment.ruleSets().get(0);
            double dbi = RowBounds.of(fcc).maxGainDbi(0);
            for (double step : Math.abs(dbi) < 50 ? List.of(-0.01, 0.01) : List.<Double>of()) {
                assertThat(Assessment.of(Lever.GAIN.set(device, List.of(0), dbi + step))
                                        .ruleSets()
                                        .get(0)
                                        .verdict()
                                == Verdict.PASS)
                        .as("seed %d", seed)
                        .isEqualTo(step < 0);
            }
        }
        assertThat(tried).isGreaterThan(RandomDevices.seeds(30));
    }
}
