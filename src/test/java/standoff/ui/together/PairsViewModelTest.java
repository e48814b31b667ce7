package standoff.ui.together;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import standoff.Devices;
import standoff.assessment.Assessment;
import standoff.assessment.Verdict;
import standoff.changes.Comparison;
import standoff.project.Column;
import standoff.project.Device;
import standoff.project.PairEdits;
import standoff.project.Project;
import standoff.project.RadioIndex;
import standoff.project.RowEdits;
import standoff.project.Scenario;
import standoff.ui.FakeDialogs;
import standoff.ui.session.Workspace;

class PairsViewModelTest {
    private final Workspace workspace = new Workspace();
    private final FakeDialogs dialogs = new FakeDialogs();
    private final PairsViewModel model = new PairsViewModel(workspace, dialogs);

    @BeforeEach
    void load() {
        workspace.load(Project.of(Devices.under(Devices.table(Devices.HEADER + """
            Modem,LTE B13,777-787,24,10.1
            Modem,LTE B2,1850-1910,20,0
            Modem,NR n41,2496-2690,27.5,5.5
            Modem,NR n66,1710-1780,10,0
            """), "20 cm", "fcc")));
    }

    private List<String> entries() {
        return PairEdits.entries(workspace.device(), model.radio());
    }

    private String said() {
        return workspace.message().get().text();
    }

    @Test
    void assumedPairsShowTheirSharesAndTheWorst() {
        assertThat(model.rows()).containsExactly("LTE B13", "LTE B2");
        assertThat(model.columns()).containsExactly("NR n41", "NR n66");
        // 2570 mW and 1995 mW over 5027 cm², against 0.518 and 1 mW/cm²: 0.987 + 0.397.
        assertThat(model.tick(0, 0).text()).startsWith("✗ 138");
        assertThat(model.tick(0, 0).worst()).isTrue();
        // 100 mW and 10 mW over 5027 cm², against 1.
        assertThat(model.tick(1, 1).text()).startsWith("2.");
        assertThat(model.tick(1, 1)).returns(Tick.State.ASSUMED, Tick::state).returns(false, Tick::worst);
    }

    @Test
    void untickingOneKeepsTheOthers() {
        model.toggle(0, 0);
        assertThat(entries()).containsExactlyInAnyOrder("DC_13A_n66A", "DC_2A_n41A", "DC_2A_n66A");
        assertThat(model.tick(0, 0).state()).isEqualTo(Tick.State.OFF);
        assertThat(workspace.assessment().verdict()).isEqualTo(Verdict.PASS);
        model.toggle(0, 0);
        assertThat(workspace.assessment().verdict()).isEqualTo(Verdict.FAIL);
    }

    @Test
    void aPasteOffersToLeaveOutOnlyTheBandsThatMatchNoRow() {
        dialogs.clipboard = "DC_2A_n66A, DC_7A_n41A\nDC_13A-48A_n41A, DC_2A-13A_n71A";
        model.paste();
        assertThat(entries()).isEmpty();
        assertThat(dialogs.shown.get(0)).contains("3 entries match no row", "LTE B7", "DC_13A_n41A is kept");
        dialogs.answers.add(PairsViewModel.LEAVE_OUT);
        model.paste();
        assertThat(entries()).containsExactly("DC_2A_n66A", "DC_13A_n41A");
        assertThat(workspace.message().get().undoable()).isTrue();
    }

    @Test
    void aPasteOfSomethingElseChangesNothing() {
        for (String text : List.of("", "Dear Sir")) {
            dialogs.clipboard = text;
            model.paste();
        }
        assertThat(dialogs.shown).hasSize(2);
        assertThat(model.assumed(model.radio())).isTrue();
    }

    @Test
    void aScenarioHasItsOwnPairsAndCompareNamesTheChange() {
        Device device = workspace.device();
        workspace.change(workspace.project().withScenarios(List.of(Scenario.between("Few", device, device))), 0);
        dialogs.clipboard = "DC_2A_n66A";
        model.paste();
        assertThat(Comparison.of(workspace.project()).differences().get(1))
                .containsExactly("Pairs of Modem: DC_2A_n66A added, in place of any LTE + NR");
        assertThat(Assessment.of(workspace.project().baseline()).verdict()).isEqualTo(Verdict.FAIL);
    }

    @Test
    void deletingARowSaysWhatBecameOfItsPairs() {
        dialogs.clipboard = "DC_2A_n66A";
        model.paste();
        workspace.edit(device -> RowEdits.delete(device, List.of(3)));
        assertThat(said()).contains("Pairs of Modem: DC_2A_n66A dropped.", "Modem is now assumed to pair");
        workspace.edit(device -> Devices.set(device, 2, Column.MODE, "Uplink"));
        assertThat(said()).contains("no pairs are assumed");
    }

    @Test
    void theCombinationOfARadioThatIsInNoneIsListedAndCanBeNamed() {
        workspace.edit(device -> RowEdits.put(device, 4, List.of(Map.of(Column.RADIO, Column.RADIO.cell("BLE")))));
        workspace.edit(device -> device.withCombinations(List.of(Devices.radiosOf(device, 4))));
        TogetherViewModel together = new TogetherViewModel(workspace, dialogs);
        assertThat(together.combinations())
                .map(TogetherViewModel.Entry::name)
                .containsExactly("BLE", "Modem, on its own");
        together.pick(1);
        together.remove();
        assertThat(together.candidate(0).mode()).isEqualTo("LTE B13 + NR n41");
        together.name("Roaming");
        together.set(
                together.candidate(1).radio(),
                Devices.radiosOf(workspace.device(), 4).members().get(0));
        assertThat(together.combinations()).map(TogetherViewModel.Entry::name).containsExactly("BLE", "Roaming");
        workspace.edit(device -> RowEdits.put(device, 5, List.of(Map.of(Column.RADIO, Column.RADIO.cell("UWB")))));
        assertThat(said()).isEqualTo("UWB starts in every combination.");
    }

    @Test
    void longCombinationsAreToldApartByWhatTheyLeaveOut() {
        Device device = Devices.table(Devices.MODULE + "UWB,ch 5,6489,0,0\n");
        RadioIndex index = new RadioIndex(device.rows());
        assertThat(index.title(index.allRadios())).isEqualTo("All radios");
        assertThat(index.title(Devices.radiosOf(device, 0, 1, 2, 4))).isEqualTo("All but Wi-Fi 5");
        assertThat(index.title(Devices.radiosOf(device, 0, 4))).isEqualTo("BT + UWB");
    }
}
