package standoff.ui.bands;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import standoff.Devices;
import standoff.project.Column;
import standoff.project.Device;
import standoff.project.Project;
import standoff.project.Scenario;
import standoff.ui.FakeDialogs;
import standoff.ui.session.Workspace;

/** The table's view-models on the gateway, with a scenario that fails ISED by a gain of 7 dBi in LTE B12. */
abstract class TableFixture {
    final Workspace workspace = new Workspace();
    final FakeDialogs dialogs = new FakeDialogs();
    final BandsViewModel table = new BandsViewModel(workspace);
    final BandCommands commands = new BandCommands(table, workspace, dialogs);
    final BandClipboard clipboard =
            new BandClipboard(table, workspace, pasted -> dialogs.shown.add("preview"), dialogs);
    final Device device = Devices.table(Devices.gateway(1));

    @BeforeEach
    void load() {
        workspace.load(Project.of(device)
                .withScenarios(List.of(Scenario.between("Blade", device, Devices.set(device, 1, Column.GAIN, "7")))));
    }

    List<String> shownModes() {
        return IntStream.range(0, table.view().order().size())
                .mapToObj(line ->
                        workspace.device().rows().get(table.position(line)).mode())
                .toList();
    }

    GridColumn column(String heading) {
        return table.layout().all().stream()
                .filter(column -> column.heading().equals(heading))
                .findFirst()
                .orElseThrow();
    }

    void type(String text) {
        table.startEdit(text);
        table.enter(1);
    }

    void paste(String text) {
        dialogs.clipboard = text;
        clipboard.paste();
    }

    String said() {
        return workspace.message().get().text();
    }
}
