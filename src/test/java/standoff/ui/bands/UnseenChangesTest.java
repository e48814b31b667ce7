package standoff.ui.bands;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import standoff.Devices;
import standoff.assessment.Finding;
import standoff.changes.Comparison;
import standoff.project.Antenna;
import standoff.project.Column;
import standoff.project.Project;
import standoff.project.Row;
import standoff.project.Scenario;
import standoff.ui.FakeDialogs;
import standoff.ui.Reports;
import standoff.ui.findings.FindingsViewModel;
import standoff.ui.session.Selection;
import standoff.ui.session.Workspace;
import standoff.units.FrequencyRange;

class UnseenChangesTest extends TableFixture {
    @ParameterizedTest
    @CsvSource({"false, -1", "true, -1", "false, 0", "true, 0"})
    void rowsSortedElsewhereAndPastedBackAreTheSameRows(boolean headers, int scenario) {
        workspace.show(scenario);
        table.selectAll();
        (headers ? (Runnable) clipboard::copyWithHeaders : (Runnable) clipboard::copy).run();
        List<String> lines = new ArrayList<>(dialogs.clipboard.lines().toList());
        Collections.sort(lines.subList(headers ? 1 : 0, lines.size()));
        table.goTo(0, Column.RADIO);
        paste(String.join("\r\n", lines) + "\r\n");
        assertThat(dialogs.shown).isEmpty();
        assertThat(said()).contains("7 pasted rows matched").doesNotContain("unused");
        assertThat(workspace.project().baseline().rows()).containsExactlyInAnyOrderElementsOf(device.rows());
        assertThat(workspace.project().device(0).rows())
                .filteredOn(row -> row.gainDbi() == 7)
                .map(Row::mode)
                .containsExactly("LTE B12");
    }

    @Test
    void aValueShowsItsOriginUntilItIsEdited() {
        workspace.load(Reports.unconfirmed());
        table.goTo(0, Column.POWER);
        assertThat(table.leadHint()).contains("Read from tag.md, ", "printed as \"14\"");
        type("15");
        table.goTo(0, Column.POWER);
        assertThat(table.leadHint()).doesNotContain("tag.md");
    }

    @Test
    void channelsOfOneNameAreToldApartByFrequency() {
        workspace.load(Project.of(Devices.table(Devices.FULL_HEADER + "A,b,2412,10,0,0,100\nA,b,2462,11,0,0,100\n")));
        table.goTo(2, Column.RADIO);
        paste("a\tB\t2462\t15\t0\t0\t100\nA\tb\t2437\t16\t0\t0\t100\n");
        assertThat(workspace.device().rows())
                .map(row -> row.name() + " " + row.cell(Column.FREQUENCY).text() + " "
                        + row.cell(Column.POWER).text())
                .containsExactly("A b 2412 10", "A b 2462 15", "A b 2437 16");
    }

    @Test
    void aTableWithHeadersChangesTheRowsThatItNamesAndNoOthers() {
        table.goTo(0, Column.RADIO);
        paste("Radio\tMode\tGain (dBi)\nWi-Fi\t802.11ac\t9\n");
        assertThat(workspace.device()).isEqualTo(Devices.set(device, 5, Column.GAIN, "9"));
        assertThat(workspace.message().get())
                .isEqualTo(new Workspace.Message("1 pasted row matched by radio and mode. Changed row 6.", true));
    }

    @Test
    void overwritingARowSaysWhichAndWhatItsScenarioKeeps() {
        table.goTo(1, Column.RADIO);
        paste("Cellular\tLTE B5\t824-849\t20\t1\t1\t100\n");
        assertThat(said()).contains("in place of Cellular LTE B12", "“Blade” keeps its own values for Cellular LTE B5");
    }

    @Test
    void aRowThatIsCutAndPastedMovesWithItsCombination() {
        workspace.edit(now -> now.withCombinations(List.of(Devices.radiosOf(now, 0, 6))));
        table.select(Selection.of(6), 0, 6);
        clipboard.cut();
        table.goTo(0, Column.RADIO);
        clipboard.paste();
        assertThat(shownModes()).hasSize(7).startsWith("1M", "GPRS 850 (2 slots)");
        assertThat(workspace.device().combinations())
                .map(workspace.assessment().index()::name)
                .containsExactly("Cellular + BLE");
    }

    @Test
    void whatAnEditDoesToACombinationOrAScenarioIsSaid() {
        workspace.edit(now -> now.withCombinations(List.of(Devices.radiosOf(now, 0, 6))));
        table.goTo(2, Column.RADIO);
        type("Modem");
        assertThat(said()).contains("Modem is split off Cellular, and now transmits together with it");
        table.select(Selection.of(List.of(1, 6)), 0, 0);
        commands.deleteRows();
        assertThat(said())
                .contains(
                        "Cellular + BLE + Modem is now Cellular + Modem",
                        "“Blade” has lost its values for Cellular LTE B12");
        table.goTo(0, Column.POWER);
        type("29");
        assertThat(said()).isEmpty();
    }

    @Test
    void theDistanceSaysWhyItMovesNothing() {
        workspace.load(
                Project.of(Devices.set(Devices.table(Devices.HEADER + "A,a,2412,10,0\n"), 0, Column.DISTANCE, "30")));
        workspace.edit(now -> Devices.under(now, "25 cm", "fcc"));
        assertThat(said()).startsWith("Nothing moves: every row has a distance of its own");
    }

    @Test
    void aCellWithAFindingIsMarkedAndSoIsItsRowWhenTheColumnIsHidden() {
        FindingsViewModel findings = new FindingsViewModel(workspace, table, new FakeDialogs(), Runnable::run);
        table.goTo(1, Column.DUTY);
        type("0.5");
        assertThat(findings.findings()).map(Finding::code).contains("duty-as-fraction");
        assertThat(table.look(1, 6).flags()).contains(CellLook.Flag.QUERIED);
        assertThat(table.look(1, 0).flags()).doesNotContain(CellLook.Flag.QUERIED);
        table.layout().hide(column("Duty (%)"), true);
        assertThat(table.look(1, 0).flags()).contains(CellLook.Flag.QUERIED);
    }

    @Test
    void aHiddenColumnShiftsNoPastedValue() {
        table.selectAll();
        clipboard.copy();
        table.layout().hide(column("Tolerance (dB)"), true);
        table.goTo(0, Column.RADIO);
        clipboard.paste();
        table.goTo(0, Column.POWER);
        paste("30\t1\t2\n");
        assertThat(workspace.device()).isEqualTo(device);
        assertThat(said()).contains("hidden Tolerance");
    }

    @Test
    void aCopyOfARowHasItsValuesInEachScenario() {
        table.goTo(1, Column.MODE);
        commands.duplicateRows();
        assertThat(workspace.project().device(0).rows()).map(Row::gainDbi).startsWith(1.0, 7.0, 7.0, 3.0);
    }

    @Test
    void anotherBaselineLeavesTheOtherScenariosAsTheyWere() {
        Project project = workspace.project();
        Project two = project.withScenarios(List.of(
                project.scenarios().get(0),
                Scenario.between("Far", device, Devices.under(device, "2 m", "fcc", "ised"))));
        assertThat(two.promoted(1).device(0)).isEqualTo(two.device(0));
    }

    @Test
    void whatStopsAScenariosGainFromCountingIsSaid() {
        table.goTo(1, Column.POWER);
        type("24 dBm EIRP");
        assertThat(said()).contains("The gains of “Blade” no longer move the EIRP of Cellular LTE B12");
        table.goTo(1, Column.GAIN);
        type("9");
        assertThat(said()).contains("its gain does not move the EIRP");
        load();
        Antenna whip = new Antenna("Whip", "", List.of(new Antenna.Peak(FrequencyRange.ofMhz(600, 3000), 1)), 0);
        workspace.edit(now -> now.withAntenna(now.rows().get(1).radio().id(), whip));
        assertThat(said()).contains("The gains of “Blade” no longer move");
        assertThat(Comparison.of(workspace.project()).outcomes().get(1).gist())
                .isEqualTo("Gain 7 dBi in 1 row (no effect on the EIRP)");
    }

    @Test
    void aClickOnATableThatShowsNoRowSelectsNone() {
        workspace.show(0);
        table.view().narrow(filter -> filter.withText("no such row"));
        table.select(0, 3, false);
        type("6");
        type("6");
        assertThat(shownModes()).isEmpty();
        assertThat(workspace.device().rows())
                .map(row -> row.cell(Column.POWER).text())
                .doesNotContain("6");
    }
}
