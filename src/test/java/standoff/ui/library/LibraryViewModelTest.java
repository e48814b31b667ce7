package standoff.ui.library;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import standoff.Devices;
import standoff.ReadDevices;
import standoff.files.LibraryEntry;
import standoff.files.ProjectFiles;
import standoff.project.Antenna;
import standoff.project.Column;
import standoff.project.Device;
import standoff.project.ModuleId;
import standoff.project.Project;
import standoff.project.Source;
import standoff.ui.FakeDialogs;
import standoff.ui.session.Settings;
import standoff.ui.session.Workspace;
import standoff.units.FrequencyRange;

class LibraryViewModelTest {
    private static final ModuleId MODEM = new ModuleId("Modem 5", "2ABCD-M5", "12345-M5");
    private static final Antenna BLADE =
            new Antenna("Blade", "PCB", List.of(new Antenna.Peak(FrequencyRange.ofMhz(600, 3000), 4)), 0);

    private final Workspace workspace = new Workspace();
    private final FakeDialogs dialogs = new FakeDialogs();
    private LibraryViewModel model;

    @TempDir
    Path home;

    @BeforeEach
    void load() {
        Device device = Devices.table("""
                Radio,Mode,Frequency (MHz),Power (dBm),Gain (dBi),Markets,Pairs
                Cell,LTE B13,777-787,24,1,US,DC_13A_n41A
                Cell,NR n41,2496-2690,26,3,,
                BLE,1M,2402,4,2,,
                """);
        workspace.load(
                Project.of(device.withAntenna(device.rows().get(0).radio().id(), BLADE)));
        model = new LibraryViewModel(workspace, dialogs, new Settings(home));
    }

    private boolean save(ModuleId id) {
        return model.save(model.radios().subList(0, 1), id) && model.refresh();
    }

    @Test
    void aModuleComesBackWholeAndTheProjectNeedsTheFolderNoMore() throws IOException {
        workspace.edit(ReadDevices::asRead);
        Device was = workspace.device();
        save(MODEM);
        workspace.load(Project.of(Device.EMPTY));
        LibraryEntry entry = model.matching("2abcdm5").get(0);
        model.add(entry);
        Files.delete(entry.file());
        Device now = ProjectFiles.read(ProjectFiles.bytes(workspace.project()), "host")
                .baseline();
        assertThat(now.rows())
                .map(row -> row.cells().subList(1, row.cells().size()))
                .containsExactlyElementsOf(was.rows().subList(0, 2).stream()
                        .map(row -> row.cells().subList(1, row.cells().size()))
                        .toList());
        assertThat(now.antennaOf(now.rows().get(0).radio())).contains(BLADE);
        assertThat(now.confirmed()).isFalse();
        assertThat(now.sources()).map(Source::module).containsExactly(MODEM);
        assertThat(now.origin(now.rows().get(1), Column.POWER).orElseThrow().place())
                .isEqualTo("page 2");
    }

    @Test
    void aDamagedFileIsNamedStopsNothingAndIsNotWrittenOver() throws IOException {
        model.refresh();
        Path damaged = Files.writeString(model.folder().resolve("modem 5.standoff"), "{\"format\": ");
        model.save(BLADE);
        save(MODEM);
        assertThat(model.listing().get().problems()).singleElement().asString().contains("modem 5.standoff");
        assertThat(damaged).hasContent("{\"format\": ");
        assertThat(model.matching("")).map(LibraryEntry::name).containsExactly("Modem 5", "Blade");
        assertThat(model.matching("antenna")).map(LibraryEntry::name).containsExactly("Blade");
    }

    @Test
    void aNameThatIsTakenIsAskedAbout() {
        save(MODEM);
        ModuleId other = new ModuleId("modem 5", "OTHER", "");
        assertThat(save(other)).isFalse();
        dialogs.answers.add(LibraryViewModel.REPLACE);
        save(other);
        assertThat(model.matching("12345")).isEmpty();
        dialogs.answers.add(LibraryViewModel.KEEP_BOTH);
        save(MODEM);
        assertThat(model.matching("modem")).hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"../up", "CON", "a/b\\c:d*?", "模块", "...", "Éa "})
    void anyNameMakesAFileInTheFolder(String name) {
        save(new ModuleId(name.repeat(name.startsWith("É") ? 200 : 1).strip(), "", ""));
        LibraryEntry entry = model.matching("").get(0);
        assertThat(entry.name()).startsWith(name);
        assertThat(entry.file()).hasParent(model.folder());
        assertThat(entry.file().getFileName().toString()).matches("(?!CON\\.)\\w[\\w -]{0,90}\\.standoff");
    }

    @Test
    void aChosenFolderIsRememberedAndIsNotMadeAnewWhenItsDriveIsAway() {
        Path away = home.resolve("drive/modules");
        model.useFolder(away);
        assertThat(new LibraryViewModel(workspace, dialogs, new Settings(home)).folder())
                .isEqualTo(away);
        assertThat(save(MODEM)).isFalse();
        assertThat(dialogs.shown).singleElement().asString().contains("is not there");
        assertThat(away).doesNotExist();
    }
}
