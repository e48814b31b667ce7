package standoff.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import standoff.Devices;
import standoff.RandomDevices;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.project.Device;
import standoff.project.Row;
import standoff.project.RowEdits;
import standoff.rules.ExemptionResult;
import standoff.units.Distance;
import standoff.units.Figures;
import standoff.units.FrequencyRange;

/** What must hold for any device, under all five rule sets. */
class PropertiesTest {
    private static void forAny(BiConsumer<RandomDevices, Device> property) {
        for (int seed = 0; seed < RandomDevices.seeds(1500); seed++) {
            RandomDevices random = new RandomDevices(seed);
            Device device = random.deviceWithCombinations();
            try {
                property.accept(random, device);
            } catch (AssertionError | RuntimeException e) {
                throw new AssertionError("Seed " + seed + ": " + device, e);
            }
        }
    }

    private static void compare(Device before, Device after, BiConsumer<RuleSetResult, RuleSetResult> check) {
        List<RuleSetResult> was = Assessment.of(before).ruleSets();
        List<RuleSetResult> now = Assessment.of(after).ruleSets();
        IntStream.range(0, was.size()).forEach(i -> check.accept(was.get(i), now.get(i)));
    }

    private static void noNewPass(RuleSetResult was, RuleSetResult now) {
        assertThat(now.verdict() == Verdict.PASS && was.verdict() != Verdict.PASS)
                .isFalse();
    }

    private static void sameResult(RuleSetResult was, RuleSetResult now) {
        assertThat(now.verdict()).isEqualTo(was.verdict());
        assertThat(now.worst()).isCloseTo(was.worst(), within(Double.isNaN(was.worst()) ? 0 : was.worst() * 1e-9));
    }

    @Test
    void morePowerNeverLowersARatioOrMakesAPass() {
        forAny((random, device) -> {
            double more = random.between(0.1, 6);
            compare(
                    device,
                    device.withRowsChanged(
                            List.of(0),
                            row -> row.with(
                                    Column.POWER,
                                    row.power().withDbm(row.power().toDbm() + more))),
                    (was, now) -> {
                        noNewPass(was, now);
                        assertThat(now.row(0).ratio() < was.row(0).ratio()).isFalse();
                    });
        });
    }

    @Test
    void lessDistanceNeverLowersARatio() {
        forAny((random, device) -> compare(
                device,
                device.withConditions(device.conditions()
                        .withDistance(Cell.of(Distance.ofCm(device.conditions().distanceCm() * 0.9)))),
                (was, now) ->
                        assertThat(now.row(0).ratio() < was.row(0).ratio()).isFalse()));
    }

    @Test
    void oneMoreRadioNeverMakesAPass() {
        forAny((random, device) -> compare(
                device,
                RowEdits.put(device, device.rows().size(), List.of(random.row("New", 0))),
                PropertiesTest::noNewPass));
    }

    @Test
    void rowOrderChangesNothing() {
        forAny((random, device) -> {
            List<Row> rows = new ArrayList<>(device.rows());
            Collections.shuffle(rows, random.random());
            compare(
                    device,
                    new Device(
                            device.conditions(),
                            rows,
                            device.combinations(),
                            Set.of(),
                            device.nextId(),
                            device.antennas(),
                            List.of()),
                    PropertiesTest::sameResult);
        });
    }

    @Test
    void unitsChangeNothing() {
        forAny((random, device) -> {
            Row row = device.rows().get(0);
            Device other = Devices.set(
                    device,
                    0,
                    Column.POWER,
                    Math.pow(10, row.power().toDbm() / 10 - 3) + " W "
                            + row.power().form());
            other = Devices.set(
                    other,
                    0,
                    Column.FREQUENCY,
                    BigDecimal.valueOf(row.frequency().lowMhz())
                                    .movePointLeft(3)
                                    .toPlainString() + " to "
                            + BigDecimal.valueOf(row.frequency().highMhz())
                                    .movePointLeft(3)
                                    .toPlainString() + " GHz");
            Cell metres = Column.DISTANCE.cell(
                    BigDecimal.valueOf(device.conditions().distanceCm())
                                    .movePointLeft(2)
                                    .toPlainString() + " m");
            compare(device, other.withConditions(other.conditions().withDistance(metres)), PropertiesTest::sameResult);
        });
    }

    @Test
    void aRangeIsNeverMilderThanAFrequencyInsideIt() {
        forAny((random, device) -> {
            FrequencyRange range = device.rows().get(0).frequency();
            double inside = Math.min(
                    range.highMhz(),
                    range.lowMhz()
                            + random.oneOf(0.0, 1.0, random.random().nextDouble())
                                    * (range.highMhz() - range.lowMhz()));
            compare(
                    device,
                    device.withRowsChanged(
                            List.of(0), row -> row.with(Column.FREQUENCY, FrequencyRange.ofMhz(inside, inside))),
                    (whole, single) -> {
                        assertThat(whole.row(0).limitWm2() > single.row(0).limitWm2() * (1 + 1e-12))
                                .isFalse();
                        for (ExemptionResult exemption : whole.row(0).exemptions()) {
                            ExemptionResult atOne = Devices.exemption(
                                    single.row(0), exemption.exemption().id());
                            assertThat(exemption.threshold().milliwatts())
                                    .isLessThanOrEqualTo(atOne.threshold().milliwatts() * (1 + 1e-12));
                        }
                    });
        });
    }

    @Test
    void anEditedAssessmentEqualsAFreshOne() {
        forAny((random, device) -> {
            Device edited =
                    RowEdits.put(device, random.random().nextInt(device.rows().size()), List.of(random.row("B", 20)));
            Device moved = edited.withConditions(edited.conditions()
                    .withDistance(Column.DISTANCE.cell(random.oneOf("0", "5 mm", "19", "20", "3 m"))));
            Device stronger = Devices.set(device, 0, Column.POWER, "31");
            Device charger = Devices.set(device, 0, Column.MODE, "Qi");
            Device implant = Devices.set(device, 0, Column.KIND, "implant");
            for (Device other : List.of(edited, moved, stronger, charger, implant)) {
                assertThat(Summary.of(Assessment.of(device).after(other))).isEqualTo(Summary.of(Assessment.of(other)));
            }
        });
    }

    @Test
    void noInputWithinTheLimitsGivesNaNOrAnException() {
        forAny((random, ordinary) -> {
            Device device = Devices.set(ordinary, 0, Column.POWER, random.oneOf("-200", "100", "100 ± 60", "0"));
            device = Devices.set(device, 0, Column.GAIN, random.oneOf("-60", "90", "90 / -60"));
            device = Devices.set(device, 0, Column.DUTY, random.oneOf("1e-99", "100"));
            device = Devices.set(device, 0, Column.DISTANCE, random.oneOf("1e-99", "0", "100 km", ""));
            Assessment assessment = Assessment.of(device);
            StringBuilder shown = new StringBuilder()
                    .append(Summary.of(assessment))
                    .append(Findings.of(assessment, List.of()))
                    .append(Working.ofRow(assessment, 0));
            for (RuleSetResult result : assessment.ruleSets()) {
                RowResult row = result.row(0);
                assertThat(Double.isFinite(row.marginDb()))
                        .isEqualTo(row.limit() != null && row.exposure().distanceCm() > 0);
                assertThat(Figures.atMost(row.usage(), 1)).isEqualTo(row.verdict() == Verdict.PASS);
                result.combinations()
                        .forEach(combination -> shown.append(
                                Working.ofCombination(result, combination).steps()));
            }
            assertThat(shown.toString().replace("usage=NaN", "")).doesNotContain("NaN", "Infinity");
        });
    }
}
