package standoff.assessment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import standoff.Devices;
import standoff.project.Antenna;
import standoff.project.Column;
import standoff.project.Device;
import standoff.units.FrequencyRange;

/** An edit reuses the last results, and must never keep a Pass that it has ended. The limit is 37.01 dBm at 20 cm. */
class EditingTest {
    private static final Device DEVICE =
            Devices.under(Devices.table(Devices.HEADER + "A,a,2450,35,0\nB,b,2450,20,0\n"), "20", "fcc");
    private static final int FIRST_RADIO = DEVICE.rows().get(0).radio().id();

    private static Verdict after(Device before, Device edited) {
        Assessment assessment = Assessment.of(before);
        assertThat(assessment.verdict()).isEqualTo(Verdict.PASS);
        return assessment.after(edited).verdict();
    }

    @Test
    void anotherAntenna() {
        Antenna panel = new Antenna("Panel", "", List.of(new Antenna.Peak(FrequencyRange.ofMhz(2400, 2500), 3)), 0);

        assertThat(after(DEVICE, DEVICE.withAntenna(FIRST_RADIO, panel))).isEqualTo(Verdict.FAIL);
    }

    @Test
    void oneMoreRow() {
        Device longer = Devices.table(Devices.HEADER + "A,a,2450,35,0\nB,b,2450,20,0\nC,c,2450,35,0\n");

        assertThat(after(DEVICE, longer.withConditions(DEVICE.conditions()))).isEqualTo(Verdict.FAIL);
    }

    @Test
    void aRadioThatIsSwitchedOnOrOff() {
        Device strong = Devices.set(DEVICE, 0, Column.POWER, "38");
        Device off = strong.withRadioOn(FIRST_RADIO, false);

        assertThat(after(off, strong)).isEqualTo(Verdict.FAIL);
        assertThat(Assessment.of(strong).after(off).counting()).containsExactly(1);
    }

    @Test
    void aDistanceAtWhichTheGainIsNeeded() {
        Device gainless = Devices.under(
                Devices.set(Devices.table(Devices.HEADER + "A,a,2450,0,0\n"), 0, Column.GAIN, ""), "5 mm", "fcc-v06");

        assertThat(after(gainless, Devices.under(gainless, "25", "fcc-v06"))).isEqualTo(Verdict.INCOMPLETE);
        assertThat(after(gainless, Devices.under(gainless, "6 mm", "fcc-v06"))).isEqualTo(Verdict.PASS);
        assertThat(after(gainless, Devices.set(gainless, 0, Column.POWER, "20")))
                .isEqualTo(Verdict.NEEDS_EVALUATION);
    }

    @Test
    void aDistanceThatCannotBeRead() {
        Assessment unread = Assessment.of(DEVICE).after(Devices.under(DEVICE, "far", "fcc"));

        assertThat(unread.verdict()).isEqualTo(Verdict.INCOMPLETE);
        assertThat(unread.counting()).isEmpty();
    }
}
