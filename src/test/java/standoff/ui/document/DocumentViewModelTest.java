package standoff.ui.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import standoff.Devices;
import standoff.assessment.Assessment;
import standoff.assessment.Findings;
import standoff.assessment.Verdict;
import standoff.files.ProjectFiles;
import standoff.project.Column;
import standoff.project.Detail;
import standoff.project.Project;
import standoff.ui.FakeDialogs;
import standoff.ui.session.Settings;
import standoff.ui.session.Workspace;

class DocumentViewModelTest {
    @TempDir
    Path folder;

    private final Workspace workspace = new Workspace();
    private final FakeDialogs dialogs = new FakeDialogs();
    private DocumentViewModel document;
    private Path file;

    @BeforeEach
    void open() {
        file = folder.resolve("a.standoff");
        ProjectFiles.save(Project.of(Devices.table(Devices.MODULE)), file);
        document = new DocumentViewModel(workspace, dialogs, new Settings(folder));
        document.start(file);
        workspace.edit(device -> Devices.set(device, 0, Column.POWER, "11"));
    }

    private static double power(Path project) {
        return ProjectFiles.open(project).baseline().rows().get(0).power().toDbm();
    }

    @Test
    void unsavedMeansDifferentFromWhatWasSaved() {
        assertThat(document.unsaved().get()).isTrue();
        workspace.undo();
        assertThat(document.unsaved().get()).isFalse();
    }

    @Test
    void aProjectWithNoNameGoesByItsProduct() {
        Project named =
                workspace.project().withDetails(workspace.project().details().with(Detail.PRODUCT, "Tracker 2.four"));
        document.restore(named, new Recovery.Origin("Untitled", null, 0, Project.BASELINE));
        assertThat(document.baseName()).isEqualTo("Tracker 2.four");
        dialogs.paths.add(folder.resolve("job 7.standoff"));
        document.save();
        assertThat(document.baseName()).isEqualTo("job 7");
    }

    @Test
    void unsavedWorkIsNeverDroppedUnasked() {
        document.newProject();
        assertThat(workspace.device().rows()).hasSize(4);
        dialogs.answers.add(DocumentViewModel.SAVE);
        document.newProject();
        assertThat(workspace.device().rows()).isEmpty();
        assertThat(power(file)).isEqualTo(11);
    }

    @Test
    void aFailedSaveKeepsTheEditsAndOffersSaveAs() {
        dialogs.paths.addAll(List.of(folder.resolve("gone/b.standoff"), folder.resolve("c.standoff")));
        dialogs.answers.add(DocumentViewModel.SAVE_AS);
        assertThat(document.saveAs()).isTrue();
        assertThat(dialogs.shown).singleElement().asString().contains("folder or drive is not there");
        assertThat(power(folder.resolve("c.standoff"))).isEqualTo(11);
        assertThat(document.title().get()).isEqualTo("c.standoff · Standoff");
    }

    @Test
    void aFileChangedOnDiskIsNotOverwrittenUnasked() {
        ProjectFiles.save(Project.of(Devices.table(Devices.gateway(1))), file);
        assertThat(document.save()).isFalse();
        assertThat(power(file)).isEqualTo(30);
        dialogs.answers.add(DocumentViewModel.OVERWRITE);
        assertThat(document.save()).isTrue();
        assertThat(power(file)).isEqualTo(11);
    }

    @Test
    void aDamagedFileLeavesTheOpenProjectAlone() throws IOException {
        document.open(Files.writeString(folder.resolve("b.standoff"), "{\"format\": "));
        assertThat(dialogs.shown).singleElement().asString().contains("b.standoff", "truncated");
        assertThat(document.unsaved().get()).isTrue();
    }

    @Test
    void theNextStartOpensTheLastProjectOrWithDamagedSettingsAnExample() throws IOException {
        DocumentViewModel next = new DocumentViewModel(new Workspace(), dialogs, new Settings(folder));
        next.start(null);
        assertThat(next.name().get()).isEqualTo("a.standoff");
        Files.writeString(folder.resolve("settings.properties"), "x=\\uZZ");
        next = new DocumentViewModel(new Workspace(), dialogs, new Settings(folder));
        next.start(null);
        assertThat(next.name().get()).isEqualTo("Gateway");
    }

    @ParameterizedTest
    @EnumSource
    void everyExamplePassesWithNoFinding(Example example) {
        Assessment assessment = Assessment.of(example.project().baseline());

        assertThat(assessment.verdict()).isEqualTo(Verdict.PASS);
        assertThat(Findings.of(assessment, List.of())).isEmpty();
    }

    @Test
    void openingTheOpenFileSaysSoAndKeepsItsChanges() {
        document.open(file);
        assertThat(dialogs.shown).singleElement().asString().startsWith("a.standoff is already open");
        assertThat(document.unsaved().get()).isTrue();
        workspace.undo();
        document.open(file);
        assertThat(workspace.message().get().text()).isEqualTo("a.standoff is already open.");
    }
}
