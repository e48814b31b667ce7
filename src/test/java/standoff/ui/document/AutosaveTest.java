package standoff.ui.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import standoff.Devices;
import standoff.files.ProjectFiles;
import standoff.project.Column;
import standoff.project.Project;
import standoff.project.Scenario;
import standoff.ui.FakeDialogs;
import standoff.ui.session.Settings;
import standoff.ui.session.Workspace;

class AutosaveTest {
    @TempDir
    Path folder;

    private final FakeDialogs dialogs = new FakeDialogs();

    private final List<Copy> copies = new ArrayList<>();

    /** Windows deletes no folder with a lock held in it. */
    @AfterEach
    void endTheCopies() {
        copies.forEach(copy -> copy.autosave.abandon());
    }

    /** One running copy of the application. */
    private final class Copy {
        final Workspace workspace = new Workspace();
        final DocumentViewModel document = new DocumentViewModel(workspace, dialogs, new Settings(folder));
        final Autosave autosave = new Autosave(workspace, document, folder, Runnable::run, Runnable::run);

        Copy() {
            copies.add(this);
            Path file = folder.resolve("a.standoff");
            if (!Files.exists(file)) {
                ProjectFiles.save(Project.of(Devices.table(Devices.MODULE)), file);
            }
            document.start(file);
        }

        Copy edited(String power) {
            workspace.edit(device -> Devices.set(device, 0, Column.POWER, power));
            autosave.tick();
            return this;
        }

        String power() {
            return workspace.device().rows().get(0).cell(Column.POWER).text();
        }
    }

    @Test
    void workLeftByACrashComesBackAsUnsavedChangesToItsFile() {
        new Copy().edited("1x").autosave.abandon();
        Copy next = new Copy();
        dialogs.answers.add(Autosave.RECOVER);

        assertThat(next.autosave.offerRecovery(dialogs)).isTrue();

        assertThat(next.power()).isEqualTo("1x");
        assertThat(next.document.unsaved().get()).isTrue();
        assertThat(next.document.save()).isTrue();
        next.autosave.tick();
        assertThat(folder.resolve("recovery")).isEmptyDirectory();
    }

    @Test
    void aRunningCopysWorkIsNeitherOfferedNorRemoved() {
        Copy running = new Copy().edited("11");
        Copy other = new Copy().edited("12");
        other.autosave.offerRecovery(dialogs);
        other.autosave.close();
        assertThat(dialogs.shown).isEmpty();

        running.autosave.abandon();
        Copy next = new Copy();
        next.autosave.offerRecovery(dialogs);
        dialogs.answers.add(Autosave.RECOVER);
        next.autosave.offerRecovery(dialogs);
        assertThat(next.power()).as("Cancel keeps it for the next time").isEqualTo("11");
        next.autosave.close();
    }

    @Test
    void aDamagedRecoveryFileStopsNothing() throws IOException {
        Files.writeString(
                Files.createDirectories(folder.resolve("recovery/1-a")).resolve("unsaved.zip"), "PK damaged");
        assertThat(new Copy().autosave.offerRecovery(dialogs)).isFalse();
        assertThat(dialogs.shown).isEmpty();
    }

    @Test
    void recoveryReturnsToTheScenarioThatWasBeingEdited() {
        Copy crashed = new Copy();
        Project project = crashed.workspace.project();
        crashed.workspace.change(
                project.withScenarios(List.of(Scenario.between("Other", project.baseline(), project.baseline()))), 0);
        crashed.edited("12").autosave.abandon();
        Copy next = new Copy();
        dialogs.answers.add(Autosave.RECOVER);
        next.autosave.offerRecovery(dialogs);
        assertThat(next.workspace.scenario()).isZero();
        assertThat(next.power()).isEqualTo("12");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void onlyTheOwnerCanReadUnsavedWork() throws IOException {
        Path root = Files.createDirectory(folder.resolve("recovery"));
        Files.setPosixFilePermissions(root, PosixFilePermissions.fromString("rwxr-xr-x"));
        new Copy().edited("11").edited("12");
        try (Stream<Path> inside = Files.walk(root)) {
            assertThat(inside.toList())
                    .hasSize(4)
                    .allSatisfy(file -> assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                            .isEqualTo(Files.isDirectory(file) ? "rwx------" : "rw-------"));
        }
    }
}
