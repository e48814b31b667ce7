package standoff.assessment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import standoff.Devices;
import standoff.ReadDevices;
import standoff.changes.Comparison;
import standoff.project.Column;
import standoff.project.Combination;
import standoff.project.Device;
import standoff.project.Member;
import standoff.project.ModuleId;
import standoff.project.Project;
import standoff.project.Source;
import standoff.project.Topic;

/** Above 1500 MHz the FCC's limit is 1 mW/cm², which 5,027 mW (37.01 dBm) reaches at 20 cm. */
class AsReadTest {
    private static Device read(String rows, String distance) {
        return ReadDevices.asRead(
                Devices.under(Devices.table(Devices.HEADER + rows.replace('|', '\n') + "\n"), distance, "fcc"));
    }

    private static AsRead of(Device device, Topic topic) {
        return AsRead.of(Assessment.of(device), topic);
    }

    @ParameterizedTest
    @CsvSource({
        "30, 20 cm, Pass as read, unconfirmed",
        "38, 20 cm, Fail as read, fail",
        "30, 5 mm, Needs evaluation as read, needs-evaluation"
    })
    void noVerdictOfAnUnconfirmedDeviceIsPlain(String dbm, String distance, String word, String key) {
        Device device = read("Wi-Fi,b,2412," + dbm + ",0", distance);
        Assessment assessment = Assessment.of(device);
        assertThat(List.of(assessment.shown(), Summary.of(assessment).get(0).verdict()))
                .allMatch(shown -> shown.word().equals(word) && shown.key().equals(key) && !shown.passes())
                .noneMatch(shown -> shown.symbol().equals("✓"));
        assertThat(Comparison.of(Project.of(device))
                        .lines()
                        .get(0)
                        .entries()
                        .get(0)
                        .text())
                .endsWith(word);
        assertThat(Working.ofRow(assessment, 0).get(1).steps())
                .last()
                .matches(step -> step.title().equals(word));
        assertThat(assessment.after(device.withAllConfirmed()).shown().word() + " as read")
                .isEqualTo(word);
    }

    @Test
    void theSlackInPowerIsOfEveryRowTogetherAndRoundedDown() {
        // 5027 / (1000 + 1000) is 4.002 dB, and 5027 / (1000 + 1023) is 3.95 dB.
        assertThat(of(read("A,a,2412,30,0|B,b,5180,30,0", "20 cm"), Topic.TRANSMITTERS)
                        .slack())
                .contains("still pass with 4.0 dB");
        assertThat(of(read("A,a,2412,30,0|B,b,5180,30.1,0", "20 cm"), Topic.TRANSMITTERS)
                        .slack())
                .contains("still pass with 3.9 dB");
        assertThat(of(read("A,a,2412,37,0", "20 cm"), Topic.TRANSMITTERS).slack())
                .contains("would not pass with 0.1 dB");
        assertThat(of(read("A,a,2412,38,0", "20 cm"), Topic.TRANSMITTERS).slack())
                .contains("does not pass");
    }

    @Test
    void theSlackInDistanceIsRoundedUpAndUnderTwentyOnlyByExemption() {
        // √(10,000 / 4π) is 28.21 cm.
        assertThat(of(read("A,a,2412,40,0", "50 cm"), Topic.DISTANCE).slack())
                .isEqualTo("It would still pass at 28.3 cm.");
        assertThat(of(read("A,a,2412,40,0", "20 cm"), Topic.DISTANCE).slack()).contains("at 28.3 cm or more");
        // 3,981 mW reaches the limit at 17.8 cm, but is over the largest SAR-based threshold, of 3,060 mW.
        assertThat(of(read("A,a,2412,36,0", "50 cm"), Topic.DISTANCE).slack())
                .contains("at 20.0 cm", "Under 20 cm it does not pass FCC");
        assertThat(of(read("A,a,2412,36,0", "20 cm"), Topic.DISTANCE).slack()).startsWith("It would pass no closer.");
        // Up to 1 mW is exempt at any distance.
        assertThat(of(read("A,a,2412,-3,0", "20 cm"), Topic.DISTANCE).slack()).contains("touching");
    }

    /** Each row is 63 % of the limit. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "Wi-Fi,b,2412,35,0|Wi-Fi,a,5180,35,0; would not pass FCC",
                "Wi-Fi,ax,5825,35,0|Wi-Fi,ax,5955,35,0; would not pass FCC",
                "Combo,802.11b,2412,35,0|Combo,BLE,2440,35,0; would not pass FCC",
                "Cellular,LTE B2,1850-1910,35,0|Cellular,LTE B41,2496-2690,35,0; would not pass FCC",
                "Wi-Fi,b,2412,35,0|Wi-Fi,g,2462,35,0; only one technology and band",
                "Wi-Fi,b,2412,35,0|Wi-Fi,g,2462,35,0|Wi-Fi,a,5180,30,0; would still pass"
            })
    void everyTechnologyAndBandIsTriedAtOnceButChannelsTakeTurns(String rows, String slack) {
        assertThat(of(read(rows, "20 cm"), Topic.TOGETHER).slack()).contains(slack);
    }

    @Test
    void radiosThatWereReadAsTakingTurnsAreTriedTogether() {
        Device device = read("A,a,2412,35,0|B,b,2412,35,0", "20 cm");
        AsRead together = of(
                device.withCombinations(List.of(Devices.radiosOf(device, 0), Devices.radiosOf(device, 1))),
                Topic.TOGETHER);
        assertThat(together.asRead()).contains("A alone; B alone");
        assertThat(together.slack()).contains("would not pass FCC");
    }

    @Test
    void modesThatAreDeclaredTogetherStayTogether() {
        // Each is 40 % of the limit.
        Device device = read("A,a,2412,33,0|A,b,2462,33,0|B,c,5180,33,0", "20 cm");
        Combination both = Combination.of(device.rows().stream()
                .limit(2)
                .<Member>map(row -> new Member.Mode(List.of(row.id())))
                .toList());
        assertThat(of(device.withCombinations(List.of(both)), Topic.TOGETHER).slack())
                .contains("would not pass FCC");
    }

    @Test
    void saysWhatWasReadAndWhereFrom() {
        Device device = read("Wi-Fi,b,2412,18,0|Wi-Fi,g,2412,17,0|BT,LE,2402,4,0", "30 cm");
        assertThat(of(Devices.set(device, 0, Column.POWER, "19"), Topic.TRANSMITTERS)
                        .asRead())
                .isEqualTo("3 rows in 2 radios: Wi-Fi and BT. 2 rows reproduce a printed result.");
        assertThat(of(device, Topic.DISTANCE).asRead()).isEqualTo("30 cm, from page 1.");
        assertThat(of(Devices.under(device, "20 cm", "fcc"), Topic.DISTANCE).asRead())
                .isEqualTo("20 cm, as entered.");
        Map<Integer, Source.RowOrigins> rows = device.sources().get(0).rows();
        Device silent = device.withSources(
                List.of(new Source("a.pdf", "", ModuleId.NONE, null, rows, Map.of(), List.of(), Set.of())));
        assertThat(of(Devices.under(silent, "20 cm", "fcc"), Topic.DISTANCE).asRead())
                .isEqualTo("20 cm, assumed.");
    }

    @Test
    void listsOnlyTheTopicsThatWait() {
        Device device = read("BT,LE,2402,4,0", "20 cm").withConfirmed(Topic.TRANSMITTERS, true);
        List<AsRead> open = AsRead.toConfirm(Assessment.of(device));
        assertThat(open).map(AsRead::topic).containsExactly(Topic.DISTANCE, Topic.TOGETHER);
        assertThat(open).map(AsRead::passages).containsExactly(List.of(ReadDevices.POCKET), List.of());
        assertThat(AsRead.toConfirm(Assessment.of(device.withAllConfirmed()))).isEmpty();
    }

    @Test
    void modesThatPairInOneBandStayTogether() {
        // Each is 40 % of the limit, and B has its turn apart.
        Device device = Devices.set(read("A,a,2412,33,0|A,b,2462,33,0|B,c,5180,33,0", "20 cm"), 0, Column.PAIRS, "a+b");

        assertThat(of(device.withCombinations(List.of(Devices.radiosOf(device, 0))), Topic.TOGETHER)
                        .slack())
                .contains("would not pass FCC");
    }
}
