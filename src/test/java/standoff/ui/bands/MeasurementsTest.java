package standoff.ui.bands;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import standoff.Devices;
import standoff.assessment.DueResult;
import standoff.assessment.Lever;
import standoff.assessment.RuleSetResult;
import standoff.assessment.Verdict;
import standoff.host.Addition;
import standoff.host.Incoming;
import standoff.host.ModuleCopy;
import standoff.project.Antenna;
import standoff.project.Column;
import standoff.project.Device;
import standoff.project.ModuleId;
import standoff.project.Project;
import standoff.project.Scenario;
import standoff.ui.whatif.SlidersViewModel;
import standoff.units.FrequencyRange;

/** A handheld at 1 cm, whose first row has a SAR of 0.348 W/kg that was made at 28.03 dBm. */
class MeasurementsTest extends TableFixture {
    private static final String MADE = "0.348 @ 28.03 dBm, 100 %, 0 dB loss, 1 cm, 450-470 MHz, 0 dBi";
    private final Device handheld = Devices.under(
            Devices.table(Devices.HEADER + "PTT,Wide,450-470,28.03,0\nPTT,Narrow,450-470,28.03,3\n"), "1 cm", "fcc");

    @BeforeEach
    void measure() {
        workspace.load(Project.of(handheld));
        table.enterResults(DueResult.of(fcc()));
        table.typing().draft().set("0.348");
        table.commit();
    }

    private RuleSetResult fcc() {
        return workspace.assessment().ruleSets().get(0);
    }

    private Verdict verdict(int row) {
        return Objects.requireNonNull(fcc().row(row)).verdict();
    }

    private String cell(int row) {
        return workspace.device().rows().get(row).cell(Column.SAR_1G).text();
    }

    private CellLook look(String heading, int row) {
        return column(heading).look().apply(row);
    }

    private CellLook sar(int row) {
        return look(Column.SAR_1G.header(), row);
    }

    private void moveTo(String distance) {
        workspace.editConditions(conditions -> conditions.withDistance(Column.DISTANCE.cell(distance)));
    }

    @Test
    void theOfferOpensTheFirstCellAndTheTableShowsOnlyTheFigure() {
        assertThat(cell(0)).isEqualTo(MADE);
        assertThat(sar(0).text()).isEqualTo("0.348");
        assertThat(table.leadHint()).contains("28.03 dBm", "1 cm");
        assertThat(look("FCC Measured (and its limit)", 0).text()).isEqualTo("0.348 of 1.6 W/kg");
        assertThat(look("FCC Margin (dB)", 0).text()).contains("6.6");
        assertThat(look("Exposure EIRP (mW)", 0).flags()).contains(CellLook.Flag.FAINT);
        assertThat(DueResult.of(fcc())).containsExactly(new DueResult(1, List.of(Column.SAR_1G)));
    }

    @Test
    void morePowerScalesItUp() {
        new SlidersViewModel(workspace).move(Lever.POWER, 28.5);
        assertThat(sar(0).text()).isEqualTo("0.348 → 0.388");
    }

    @Test
    void aDragThatVoidsItSaysSoToItsEndAndUndoBringsItBack() {
        workspace.beginDrag();
        moveTo("0.9 cm");
        moveTo("0.8 cm");
        workspace.endDrag();
        assertThat(said())
                .isEqualTo(
                        "The SAR 1 g of PTT Wide is void, because it was made at 1 cm, and the distance is shorter.");
        assertThat(workspace.message().get().undoable()).isTrue();
        assertThat(sar(0).text()).isEqualTo("0.348 void");
        workspace.undo();
        assertThat(verdict(0)).isEqualTo(Verdict.PASS);
    }

    @Test
    void anotherAntennaVoidsItEvenWithTheSameGain() {
        Antenna stub = new Antenna("Stub", "", List.of(new Antenna.Peak(FrequencyRange.ofMhz(400, 500), 0)), 0);
        workspace.edit(now -> now.withAntenna(now.rows().get(0).radio().id(), stub));
        assertThat(said()).contains("void, because it was made with another antenna");
        assertThat(verdict(0)).isEqualTo(Verdict.NEEDS_EVALUATION);
    }

    @Test
    void onlyRetypingTheFigureEntersANewOne() {
        moveTo("5 mm");
        table.startEdit(null);
        table.commit();
        assertThat(cell(0)).isEqualTo(MADE);
        type("0.348");
        assertThat(verdict(0)).isEqualTo(Verdict.PASS);
    }

    @Test
    void aCutCellKeepsTheDistanceThatItWasMadeAt() {
        clipboard.cut();
        assertThat(dialogs.clipboard.strip()).isEqualTo(MADE);
        moveTo("5 mm");
        clipboard.paste();
        assertThat(dialogs.shown).isEmpty();
        assertThat(cell(0)).isEqualTo(MADE);
        assertThat(verdict(0)).isEqualTo(Verdict.NEEDS_EVALUATION);
    }

    @Test
    void fillingDownAndDuplicatingCarryWhatItWasMadeAt() {
        table.goTo(1, Column.SAR_1G);
        commands.fillDown();
        assertThat(said()).contains("PTT Narrow is void");
        moveTo("5 mm");
        commands.duplicateRows();
        assertThat(List.of(cell(1), cell(2))).containsOnly(MADE);
    }

    @Test
    void wholeRowsCarryItWithOrWithoutHeaders() {
        for (Runnable copy : List.<Runnable>of(clipboard::copy, clipboard::copyWithHeaders)) {
            measure();
            table.select(0, 0, false);
            table.select(0, table.columns().size() - 1, true);
            copy.run();
            workspace.load(Project.of(Devices.under(handheld, "5 mm", "fcc")));
            table.goTo(0, Column.RADIO);
            clipboard.paste();
            assertThat(cell(0)).isEqualTo(MADE);
        }
    }

    @Test
    void aScenarioAndALibraryModuleCarryIt() {
        Device measured = workspace.device();
        Project project = workspace
                .project()
                .withScenarios(List.of(Scenario.between("Closer", measured, Devices.under(measured, "5 mm", "fcc"))));
        workspace.change(project, 0);
        assertThat(sar(0).text()).isEqualTo("0.348 void");

        Project module =
                ModuleCopy.of(project, 0, List.of(measured.rows().get(0).radio()), ModuleId.NONE);
        Project host =
                Project.of(Devices.under(Devices.table(Devices.HEADER + "BT,LE,2402-2480,0,0\n"), "5 mm", "fcc"));
        workspace.load(Addition.of(host, Incoming.of(module, Path.of("module.standoff")))
                .project());
        assertThat(cell(1)).isEqualTo(MADE);
        assertThat(verdict(1)).isEqualTo(Verdict.NEEDS_EVALUATION);
    }

    @Test
    void oneThatDoesNotApplySaysWhy() {
        table.goTo(1, Column.MEASURED_DENSITY);
        type("2");
        CellLook look = look(Column.MEASURED_DENSITY.header(), 1);
        assertThat(look.text()).isEqualTo("2 unused");
        assertThat(look.hint()).contains("only above 6 GHz");
    }

    @Test
    void aRowWithNoPowerOrGainHasNoBrokenCell() {
        workspace.load(Project.of(Devices.table("Radio,Mode,Frequency (MHz),SAR 1 g (W/kg)\nPTT,FM,450,0.8\n")));
        table.extras().addAll(List.of(Extra.values()));
        for (GridColumn column : table.columns()) {
            assertThat(column.look().apply(0).text()).doesNotContain("NaN", "missing");
            table.view().sort(column.key(), false);
        }
        assertThat(workspace.assessment().verdict()).isEqualTo(Verdict.PASS);
    }

    @Test
    void aDishWithNoDiameterShowsTheMostThatItsDensityCanBe() {
        workspace.load(
                Project.of(Devices.under(Devices.table(Devices.HEADER + "Uplink,Ku,14250,5 W,46.6\n"), "1 m", "fcc")));
        assertThat(look("FCC Density (mW/cm²)", 0).text()).startsWith("at most ");
        assertThat(DueResult.of(fcc())).containsExactly(new DueResult(0, List.of(Column.DIAMETER)));
    }
}
