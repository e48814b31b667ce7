package standoff.ui.bands;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import standoff.Devices;
import standoff.project.Column;
import standoff.project.Project;
import standoff.project.Row;
import standoff.ui.session.Settings;

class SortAndFilterTest extends TableFixture {
    @Test
    void sortingChangesNoDataAndCountsNumbersInNamesAsNumbers() {
        Project before = workspace.project();
        table.view().cycleSort(column("Mode"));
        assertThat(shownModes()).endsWith("LTE B2", "LTE B4", "LTE B12");
        table.view().cycleSort(column("Mode"));
        assertThat(shownModes()).startsWith("LTE B12");
        table.view().cycleSort(column("Mode"));
        assertThat(table.view().order().plain()).isTrue();
        assertThat(workspace.project()).isSameAs(before);
    }

    @Test
    void theLeastMarginComesFirstInEachScenarioAndAnEditMovesNoRow() {
        table.view().cycleSort(column("ISED Margin (dB)"));
        assertThat(shownModes()).endsWith("1M");
        workspace.show(0);
        assertThat(shownModes()).startsWith("LTE B12");
        table.goTo(1, Column.POWER);
        type("-20");
        assertThat(shownModes()).startsWith("LTE B12");
        assertThat(table.view().outOfOrder()).isTrue();
        table.view().sortAgain();
        assertThat(shownModes()).endsWith("LTE B12");
    }

    @Test
    void commandsReachOnlyTheRowsShown() {
        table.view().narrow(filter -> filter.withText("802"));
        table.goTo(4, Column.GAIN);
        paste("1\n2\n");
        table.view().narrow(filter -> filter.withText("2437"));
        assertThat(shownModes()).containsExactly("802.11b", "1M");
        table.selectAll();
        commands.deleteRows();
        assertThat(workspace.device().rows())
                .hasSize(5)
                .last()
                .extracting(Row::mode, Row::gainDbi)
                .containsExactly("802.11ac", 2.0);
    }

    @Test
    void whatDoesNotPassIncludesThePartsOfAFailingSum() {
        workspace.show(0);
        table.view().narrow(filter -> filter.withTrouble(true));
        assertThat(shownModes()).containsExactly("LTE B12", "802.11b", "1M");
    }

    @Test
    void aCollapsedRadioShowsItsWorstModeAndAnyBadCell() {
        workspace.show(0);
        table.goTo(6, Column.POWER);
        table.view().toggleRadio(0);
        assertThat(shownModes()).containsExactly("LTE B12", "802.11b", "802.11ac", "1M");
        workspace.edit(now -> Devices.set(now, 3, Column.POWER, "x"));
        assertThat(shownModes()).contains("LTE B2");
    }

    @Test
    void aHiddenColumnComesBackForABadCell() {
        table.layout().hide(column("Gain (dBi)"), true);
        assertThat(table.inputs(0, table.columns().size())).doesNotContain(Column.GAIN);
        workspace.edit(now -> Devices.set(now, 3, Column.GAIN, "x"));
        assertThat(table.inputs(0, table.columns().size())).contains(Column.GAIN);
    }

    @Test
    void widthsAreRemembered(@TempDir Path folder) {
        new BandsViewModel(workspace, new Settings(folder)).layout().rememberWidth(column("Mode"), 170);
        assertThat(new BandsViewModel(workspace, new Settings(folder)).layout().chosenWidth(column("Mode")))
                .isEqualTo(170);
    }

    @Test
    void ofFiveRuleSetsOneIsInFullWithItsDensityInItsOwnUnit() {
        workspace.editConditions(conditions -> conditions.withRuleSets(Devices.ALL_RULES));
        assertThat(table.columns())
                .map(GridColumn::heading)
                .contains("ISED Density (W/m²)", "ISED Limit (W/m²)")
                .filteredOn(heading -> heading.startsWith("Margin"))
                .hasSize(4);
        workspace.focus().set("fcc");
        assertThat(table.columns())
                .map(GridColumn::heading)
                .contains("FCC Density (mW/cm²)", "FCC Limit (mW/cm²)", "Margin (dB) ISED");
    }

    /** Under 6 GHz the exemption's threshold is known, and 30 dBm is far over it. Above it there is none. */
    @Test
    void aCollapsedRadioKeepsTheRowWithTheLeastMarginBesideOneThatHasNone() {
        workspace.load(Project.of(Devices.under(
                Devices.table(Devices.HEADER + "A,weak,5200,0,0\nA,strong,5800,30,0\nA,above,6500,12,0\n"),
                "5 mm",
                "fcc-v06")));
        assertThat(workspace.assessment().ruleSets().get(0).hasLeastMargin(1)).isTrue();
        table.view().collapseAll(true);
        assertThat(shownModes()).contains("strong").doesNotContain("weak");
    }
}
