package standoff.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import standoff.Devices;
import standoff.RandomDevices;
import standoff.project.Antenna;
import standoff.project.Column;
import standoff.project.Device;
import standoff.project.Radio;
import standoff.units.Gain;

class ServiceCapTest {
    private static final String HEADER = Devices.HEADER.strip() + ",Duty (%),Cap\n";

    // The caps are those of 47 CFR 27.50, 96.41 and 22.913. The gain of 8.30 dBi is from FCC ID RI7UC864G.
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1710-1755,24,0,,         | 30    | 6.0   | 13.01
            3550-3700,22.5,0,,       | 23    | 0.5   | 14.51
            2305-2315,23,0,,         | 23.98 | 0.98  | 14.01
            824,32.13,0,1/4,         | 40.60 | 8.30  | 8.30
            1710-1755,24,0,25,       | 30    | 6.0   | 19.03
            1710-1755,24,0,,2 W      | 33.01 | 9.01  | 13.01
            777-787,24,0,,30 W ERP   | 46.92 | 10.16 | 10.16
            814-849,33,0,1/8,        | 40.60 | 7.60  | 10.39
            """)
    void theLowerOfCapAndExposureIsAllowed(String row, double capDbm, double allowedDbi, double exposureDbi) {
        GainLimit limit = GainLimit.of(
                        Assessment.of(Devices.under(Devices.table(HEADER + "A,a," + row + "\n"), "20 cm", "fcc")), 0)
                .get(0);

        assertThat(limit.capDbm()).isCloseTo(capDbm, within(0.005));
        assertThat(limit.allowedDbi()).isCloseTo(allowedDbi, within(0.006));
        assertThat(limit.dbi()).isCloseTo(exposureDbi, within(0.006));
        assertThat(limit.capBinds()).isEqualTo(allowedDbi < exposureDbi);
    }

    @Test
    void theTableHoldsOnlyUnderTheFcc() {
        Device device = Devices.table(HEADER + "A,a,1710-1755,24,0,,\n");

        assertThat(GainLimit.of(Assessment.of(Devices.under(device, "20 cm", "ised")), 0)
                        .get(0)
                        .cap())
                .isNull();
    }

    @Test
    void anAnswerSaysThatACapIsLower() {
        Assessment assessment =
                Assessment.of(Devices.under(Devices.table(HEADER + "A,a,1710-1755,24,0,,\n"), "20 cm", "fcc"));

        assertThat(Answers.of(assessment, List.of(0), 0))
                .map(Answer::text)
                .contains("13.0 dBi (cap 6.0 dBi)", "37.0 dBm (cap 30.0 dBm)");
    }

    @Test
    void aManualsWholeTableAppliedAtOnceFailsNothingAndExceedsNoCap() {
        int passing = 0;
        for (int seed = 0; seed < RandomDevices.seeds(1500); seed++) {
            RandomDevices random = new RandomDevices(seed);
            Device device = random.deviceWithCombinations();
            for (int row = 0; row < device.rows().size(); row++) {
                device = Devices.set(
                        device,
                        row,
                        Column.FREQUENCY,
                        random.oneOf(
                                "699-716",
                                "704-716",
                                "814-849",
                                "1710-1780",
                                "2305-2315",
                                "2412-2462",
                                "3550-3700",
                                "5955-6415",
                                "6525-6875",
                                "1400"));
            }
            Assessment assessment = Assessment.of(device);
            if (assessment.verdict() != Verdict.PASS) {
                continue;
            }
            passing++;
            for (ManualGain gain :
                    ManualGain.of(assessment, device.rows().get(0).radio())) {
                Antenna antenna = new Antenna("any", "", List.of(new Antenna.Peak(gain.band(), 0)), 0);
                device = device.withRowsChanged(
                        gain.rows(), row -> antenna.fittedTo(row).with(Column.GAIN, Gain.ofDbi(gain.dbi())));
            }
            Assessment applied = Assessment.of(device);

            assertThat(applied.verdict()).as("seed %d", seed).isEqualTo(Verdict.PASS);
            assertThat(Findings.of(applied, List.of()))
                    .as("seed %d", seed)
                    .noneMatch(finding -> finding.code().equals("over-service-cap")
                            && applied.row(finding.row()).gain() != null);
        }
        assertThat(passing).isGreaterThan(RandomDevices.seeds(200));
    }

    @Test
    void aLossLeavesRoomUnderTheCap() {
        Device device = Devices.set(Devices.table(HEADER + "A,a,1710-1755,24,0,,\n"), 0, Column.LOSS, "1");

        assertThat(GainLimit.of(Assessment.of(Devices.under(device, "20 cm", "fcc")), 0)
                        .get(0)
                        .allowedDbi())
                .isEqualTo(7);
    }

    @Test
    void theManualRaisesOnlyOneRadiosLicensedBandsAndGivesOverlappingOnesTheLeast() {
        Assessment assessment = Assessment.of(Devices.under(Devices.table(HEADER + """
                        Link,a,1720,10,0,,
                        Modem,B66,1710-1780,23,0,,
                        Modem,B4,1710-1755,24,0,,
                        Modem,B2,1850-1910,24,0,,
                        Modem,ISM,2412-2462,10,2,,
                        """), "20 cm", "fcc"));
        Radio modem = ManualGain.usualRadio(assessment).orElseThrow();

        assertThat(ManualGain.of(assessment, modem))
                .map(line -> line.modes() + " " + line.dbi())
                .containsExactly("[a] 0.0", "[B66, B4] 6.0", "[B2] 9.01", "[ISM] 2.0");
    }
}
