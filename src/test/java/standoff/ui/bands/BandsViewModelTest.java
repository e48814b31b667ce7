package standoff.ui.bands;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import standoff.Devices;
import standoff.assessment.Verdict;
import standoff.bands.Band;
import standoff.project.Column;
import standoff.project.Project;
import standoff.project.Row;
import standoff.reading.document.Document;
import standoff.ui.FakeDialogs;
import standoff.ui.session.Workspace;

class BandsViewModelTest {
    private final Workspace workspace = new Workspace();
    private final FakeDialogs dialogs = new FakeDialogs();
    private final BandsViewModel table = new BandsViewModel(workspace);
    private final BandCommands commands = new BandCommands(table, workspace, dialogs);
    private final List<Document> headed = new ArrayList<>();
    private final BandClipboard clipboard = new BandClipboard(table, workspace, headed::add, dialogs);

    @BeforeEach
    void load() {
        workspace.load(Project.of(Devices.table(Devices.gateway(4.5))));
    }

    private List<String> shown(int row) {
        return IntStream.range(0, table.columns().size())
                .mapToObj(column -> table.look(row, column).text())
                .toList();
    }

    private List<String> modes() {
        return workspace.device().rows().stream().map(Row::mode).limit(4).toList();
    }

    private void paste(String text) {
        dialogs.clipboard = text;
        clipboard.paste();
    }

    @Test
    void showsInputsAndResults() {
        assertThat(shown(1))
                .containsExactly(
                        "Cellular",
                        "LTE B12",
                        "699–716",
                        "24.0",
                        "1.0",
                        "4.5",
                        "100",
                        "891.3",
                        "0.177",
                        "0.466",
                        "4.20",
                        "38.0",
                        "1.77",
                        "2.302",
                        "1.13",
                        "77.0");
    }

    @Test
    void aPortableRowShowsItsExemptionByName() {
        workspace.load(
                Project.of(Devices.under(Devices.table(Devices.HEADER + "BT,LE,2450,1.5 mW,0\n"), "5 mm", "ised")));
        assertThat(shown(0)).endsWith("SAR", "1.50", "3.00", "3.01");
    }

    @Test
    void optionalColumnsAppearWhenUsedOrAskedFor() {
        assertThat(table.inputs(0, table.columns().size())).doesNotContain(Column.LOSS, Column.MEASURED);
        workspace.edit(device -> Devices.set(device, 3, Column.LOSS, "1"));
        table.extras().add(Extra.MEASURED);
        assertThat(table.inputs(0, table.columns().size())).contains(Column.LOSS, Column.MEASURED);
    }

    @Test
    void aPastedBlockAddsRowsAsOneUndoStep() {
        table.goTo(6, Column.RADIO);
        paste("Tag\ta\t902,3\t10\t\t2\r\n\tb\t915\t11 ± 2\t\t2\r\n\r\n");
        assertThat(workspace.device().rows()).hasSize(8);
        assertThat(shown(7)).startsWith("Tag", "b", "915", "11.0", "2.0", "2.0");
        assertThat(shown(6).get(2)).isEqualTo("902.3");
        workspace.undo();
        assertThat(workspace.device()).isEqualTo(Devices.table(Devices.gateway(4.5)));
    }

    @Test
    void aLongBlockWithNoHeaderGoesInByPosition() {
        table.goTo(0, Column.RADIO);
        paste("A\tHigh power\t2412\t20\t1\t0\n".repeat(3000));
        assertThat(workspace.device().rows()).hasSize(3000).allMatch(Row::complete);
    }

    @Test
    void aPasteWithAHeaderIsReadAsATable() {
        paste(Devices.MODULE.replace(',', '\t'));
        assertThat(headed).hasSize(1);
    }

    @Test
    void aFormulaLikeNameCrossesTheClipboardAsText() {
        workspace.edit(device -> Devices.set(device, 0, Column.MODE, "=1+41"));
        table.goTo(0, Column.MODE);
        clipboard.copy();
        assertThat(dialogs.clipboard).isEqualTo("'=1+41\n");
        table.goTo(1, Column.MODE);
        clipboard.paste();
        assertThat(modes()).startsWith("=1+41", "=1+41");
    }

    @Test
    void rowsAreInsertedDuplicatedMovedAndDeleted() {
        table.goTo(1, Column.MODE);
        commands.duplicateRows();
        commands.moveRows(1);
        assertThat(modes()).containsExactly("GPRS 850 (2 slots)", "LTE B12", "LTE B4", "LTE B12");
        commands.deleteRows();
        commands.insertRow();
        assertThat(modes()).containsExactly("GPRS 850 (2 slots)", "LTE B12", "LTE B4", "");
        assertThat(workspace.assessment().verdict()).isEqualTo(Verdict.INCOMPLETE);
    }

    @Test
    void aCommonBandFillsInNamesAndFrequencyOnly() {
        commands.addBands(Band.matching("wifi 6e"), "");
        assertThat(Devices.texts(workspace.device()).get(7))
                .containsExactly("Wi-Fi", "6 GHz", "5925-7125 MHz", "", "", "", "", "", "", "", "");
        assertThat(Band.ALL).noneMatch(band -> Column.FREQUENCY.cell(band.mhz()).bad());
    }
}
