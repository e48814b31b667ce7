package standoff.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import standoff.Devices;
import standoff.RandomDevices;
import standoff.files.ProjectFiles;
import standoff.files.ResultsCsv;
import standoff.project.Antenna;
import standoff.project.Column;
import standoff.project.Device;
import standoff.project.Project;
import standoff.project.Row;
import standoff.project.RowEdits;
import standoff.units.FrequencyRange;

/** A handheld that only its measurement can pass, under random edits, copies and round trips. */
class MeasurementPropertiesTest {
    private static final Antenna WHIP =
            new Antenna("Whip", "", List.of(new Antenna.Peak(FrequencyRange.ofMhz(400, 500), 2)), 0);
    private static final Antenna STUBBY = WHIP.named("Stubby", "");

    private static Device handheld(double sar, Antenna antenna) {
        Device device = Devices.under(
                Devices.table(
                        "Radio,Frequency (MHz),Power (dBm),Gain (dBi),Duty (%),Cable loss (dB)\nPTT,460,33,2,50,1\n"),
                "25 mm",
                "fcc");
        return Devices.set(
                device.withAntenna(device.rows().get(0).radio().id(), antenna), 0, Column.SAR_1G, Double.toString(sar));
    }

    private static Device edited(Device device, RandomDevices random) {
        return switch (random.random().nextInt(8)) {
            case 0, 1 -> Lever.POWER.set(device, List.of(0), random.between(31, 36));
            case 2 -> Devices.set(device, 0, Column.DUTY, random.oneOf("50", "60", "100", "1/4"));
            case 3 -> Devices.set(device, 0, Column.LOSS, random.oneOf("", "1", "2"));
            case 4 -> Lever.DISTANCE.set(device, List.of(0), random.oneOf(2.4, 2.5, 2.5, 3.0));
            case 5 -> Devices.set(device, 0, Column.GAIN, random.oneOf("2", "2", "1.9"));
            case 6 -> Devices.set(device, 0, Column.FREQUENCY, random.oneOf("460", "460", "461"));
            default -> device.withAntenna(device.rows().get(0).radio().id(), random.oneOf(Antenna.NONE, WHIP, STUBBY));
        };
    }

    private static Verdict expected(Device device, double sar, Antenna madeWith) {
        Row row = device.rows().get(0);
        Antenna antenna = device.antennaOf(row.radio()).orElse(Antenna.NONE);
        double riseDb = row.power().toDbm() - 33 + 10 * Math.log10(row.dutyFactor() / 0.5) + 1 - row.lossDb();
        boolean holds = riseDb <= 2 + 1e-6
                && device.conditions().distanceCm() >= 2.5
                && row.frequency().lowMhz() == 460
                && antenna.equals(madeWith)
                && (!antenna.equals(Antenna.NONE) || row.gainDbi() == 2);
        return !holds
                ? Verdict.NEEDS_EVALUATION
                : sar * Math.pow(10, Math.max(0, riseDb) / 10) <= 1.6 ? Verdict.PASS : Verdict.FAIL;
    }

    private static Device throughCsv(Device device) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ResultsCsv.write(Assessment.of(device), out, done -> {});
        Device read = Devices.reading("out.csv", out.toByteArray()).project().baseline();
        return read.withConditions(read.conditions().withRuleSets(List.of("fcc")));
    }

    @Test
    void itHoldsOnlyAsItWasMade() throws IOException {
        Set<Verdict> seen = new HashSet<>();
        for (int seed = 0; seed < RandomDevices.seeds(80); seed++) {
            RandomDevices random = new RandomDevices(seed);
            double sar = random.oneOf(0.7, 1.3);
            Antenna madeWith = random.oneOf(Antenna.NONE, WHIP);
            Project project = Project.of(handheld(sar, madeWith));
            for (int step = 0; step < 4; step++) {
                project = project.withDevice(Project.BASELINE, edited(project.baseline(), random));
                project = ProjectFiles.read(ProjectFiles.bytes(project), "saved");
                Device device = project.baseline();
                Verdict expected = expected(device, sar, madeWith);
                Device copied = RowEdits.delete(RowEdits.duplicate(device, 0, 1), 0, 1);
                for (Device each : List.of(device, copied, throughCsv(device))) {
                    assertThat(Assessment.of(each).verdict())
                            .as("seed %d, step %d", seed, step)
                            .isEqualTo(expected);
                }
                seen.add(expected);
            }
        }
        assertThat(seen).hasSize(3);
    }

    @Test
    void noAnswerRestsOnAMeasurementThatItWouldVoid() {
        int applied = 0;
        for (int seed = 0; seed < RandomDevices.seeds(100); seed++) {
            RandomDevices random = new RandomDevices(seed);
            Device device = edited(handheld(random.oneOf(0.3, 1.3, 1.7), random.oneOf(Antenna.NONE, WHIP)), random);
            Assessment assessment = Assessment.of(device);
            for (Answer answer : Answers.of(assessment, List.of(0), random.oneOf(0.0, 3.0))) {
                if (answer.applicable()) {
                    applied++;
                    assertThat(Assessment.of(answer.lever().set(device, List.of(0), answer.value()))
                                    .verdict())
                            .as("seed %d: %s", seed, answer)
                            .isEqualTo(Verdict.PASS);
                }
            }
            if (assessment.verdict() == Verdict.PASS) {
                assertThat(GainLimit.of(assessment, 0))
                        .map(GainLimit::allowedDbi)
                        .containsExactly(2.0);
            }
        }
        assertThat(applied).isGreaterThan(RandomDevices.seeds(100));
    }

    @Test
    void theLargestPowerIsWhereTheScalingEnds() {
        Answer power = Answers.of(Assessment.of(handheld(0.3, Antenna.NONE)), List.of(0), 0)
                .get(1);
        assertThat(power.value()).isCloseTo(35, within(1e-9));
    }
}
