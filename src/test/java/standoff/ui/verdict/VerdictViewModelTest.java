package standoff.ui.verdict;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import standoff.Devices;
import standoff.assessment.Summary;
import standoff.project.Project;
import standoff.ui.session.Workspace;

class VerdictViewModelTest {
    private final Workspace workspace = new Workspace();
    private final VerdictViewModel model = new VerdictViewModel(workspace, Runnable::run);

    private List<Summary> load(String rows, String distance, String... ruleSets) {
        workspace.load(Project.of(Devices.under(Devices.table(Devices.HEADER + rows), distance, ruleSets)));
        return model.summaries();
    }

    @Test
    void aCardNamesTheRowsAndOffersItsRegulatorsResult() {
        List<Summary> cards = load("PTT,VHF,150,37,0\nPTT,UHF,450,36,0\n", "25 mm", "fcc", "icnirp-1998");
        assertThat(model.cause(cards.get(0))).isEqualTo("To evaluate: PTT VHF and PTT UHF");
        assertThat(cards).extracting(model::offer).containsExactly("Enter SAR 1 g", "Enter SAR 10 g");
    }

    @Test
    void aChargerIsOfferedBothFieldsAndAnImplantNothing() {
        assertThat(model.offer(
                        load("Qi charger,BPP,0.127,37,0\n", "20 cm", "fcc").get(0)))
                .isEqualTo("Enter E and H");
        assertThat(model.offer(load("Implant,MICS,403,10,0\n", "5 mm", "fcc").get(0)))
                .isEmpty();
    }

    /** 47 CFR 15.247(b) allows 36 dBm EIRP. */
    @Test
    void aPassOverTheServiceCapIsNoPlainPass() {
        List<Summary> cards = load("Wi-Fi,802.11b,2412-2462,30,9\n", "1 m", "fcc", "icnirp-1998");
        assertThat(cards).extracting(model::verdict).containsExactly("! Pass, over cap", "✓ Pass");
        assertThat(model.remarks(cards.get(0))).allMatch(remark -> remark.contains("service cap: Wi-Fi 802.11b"));
    }

    @Test
    void aPreviewIsNoPass() {
        load("Link,Wide,10000,30,8\n", "20 cm", "fcc");
        workspace.preview(Devices.under(workspace.device(), "23 cm", "fcc"));
        assertThat(model.verdict(model.focused())).isEqualTo("✓ Would pass");
        workspace.preview(null);
        assertThat(model.verdict(model.focused())).isEqualTo("✗ Fail");
    }
}
