package standoff.ui.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import standoff.Devices;
import standoff.exhibit.Format;
import standoff.project.Column;
import standoff.project.Detail;
import standoff.project.Details;
import standoff.project.Device;
import standoff.project.Project;
import standoff.project.Revision;
import standoff.ui.FakeDialogs;
import standoff.ui.Reports;
import standoff.ui.document.DocumentViewModel;
import standoff.ui.session.Settings;
import standoff.ui.session.Workspace;

class ExportViewModelTest {
    @TempDir
    Path folder;

    private final Workspace workspace = new Workspace();
    private final FakeDialogs dialogs = new FakeDialogs();
    private Settings settings;
    private DocumentViewModel document;
    private ExportViewModel model;
    private Path table;

    @BeforeEach
    void openATable() throws IOException {
        settings = new Settings(folder);
        document = new DocumentViewModel(workspace, dialogs, settings);
        model = new ExportViewModel(
                workspace, document, dialogs, settings, () -> workspace.edit(Device::withAllConfirmed));
        table = Files.writeString(folder.resolve("bands.csv"), Devices.MODULE);
        document.startFromTable(Project.of(Devices.table(Devices.MODULE)), table, true);
    }

    @Test
    void whatLimitsADutyIsAskedForThereAndThen() {
        document.startFromTable(Project.of(Devices.table(Devices.FULL_HEADER + "FRS,FM,462,34,0,0,20\n")), table, true);
        dialogs.answers.addAll(List.of(ExportViewModel.STATE_IT, "A timer in the firmware"));
        model.copyStatement();
        assertThat(dialogs.shown.get(0)).contains("FRS FM passes only with its duty");
        assertThat(workspace.project().details().get(Detail.DUTY_REASON)).isEqualTo("A timer in the firmware");
        assertThat(dialogs.clipboard).startsWith("This device complies");
    }

    @Test
    void aFinalExhibitIsOfferedForFreezingOnceAndADraftNever() {
        dialogs.paths.addAll(List.of(folder.resolve("a.pdf"), folder.resolve("b.pdf"), folder.resolve("c.pdf")));
        dialogs.answers.addAll(List.of(ExportViewModel.OPEN, FreezeOffer.FREEZE, "Original"));
        model.export();
        assertThat(workspace.project().revisions()).extracting(Revision::label).containsExactly("Original");
        assertThat(document.unsaved().get()).isTrue();

        dialogs.shown.clear();
        model.export();
        workspace.load(Devices.reading(Devices.MODULE + "\nIt is carried in a pocket.\n")
                .project());
        model.export();
        assertThat(dialogs.shown).hasSize(2).noneMatch(shown -> shown.contains("freeze"));
    }

    @Test
    void writesAndOffersToOpen() {
        dialogs.paths.add(folder.resolve("a.pdf"));
        dialogs.answers.add(ExportViewModel.OPEN);
        model.export();
        assertThat(dialogs.revealed)
                .singleElement()
                .satisfies(file -> assertThat(file).isNotEmptyFile());
    }

    @ParameterizedTest
    @ValueSource(strings = {ExportViewModel.CONFIRM, ExportViewModel.EXPORT_DRAFT})
    void anUnconfirmedProjectIsConfirmedThereAndThenOrExportedAsADraft(String answer) throws IOException {
        workspace.load(Reports.unconfirmed());
        dialogs.answers.add(answer);
        dialogs.paths.add(folder.resolve("a.csv"));
        model.export(List.of(Format.CSV));
        assertThat(dialogs.shown.get(0)).startsWith("The exhibit will be a draft");
        assertThat(Files.readString(folder.resolve("a.csv"))).contains("Zigbee");
        assertThat(workspace.device().confirmed()).isEqualTo(answer.equals(ExportViewModel.CONFIRM));
    }

    @Test
    void aBadCellIsNamedAndNothingIsWritten() {
        workspace.edit(device -> Devices.set(device, 2, Column.GAIN, "3d"));
        model.export();
        assertThat(dialogs.shown).singleElement().asString().contains("Row 3, Gain (dBi)");
    }

    @Test
    void theInputIsNotOverwrittenUnasked() {
        dialogs.paths.add(table);
        model.export();
        assertThat(dialogs.shown).singleElement().asString().contains("Replace the table");
        assertThat(table).hasContent(Devices.MODULE);
    }

    @Test
    void onlyADeviceThatPassesHasAStatementToCopy() {
        workspace.edit(device -> Devices.set(device, 0, Column.POWER, "40"));
        model.copyStatement();
        assertThat(dialogs.clipboard).isEmpty();
        workspace.undo();
        model.copyStatement();
        assertThat(dialogs.clipboard).contains("at least 20 cm", "au moins 20 cm");
    }

    @Test
    void theLabsDetailsAreRememberedAndTheClientsAreNot() {
        DetailsViewModel details = new DetailsViewModel(workspace, settings, dialogs);
        details.edit(now -> now.with(Detail.LAB, "Lab").with(Detail.APPLICANT, "Client"));
        assertThat(workspace.withDrafts().details().get(Detail.APPLICANT)).isEqualTo("Client");
        details.close();
        dialogs.answers.add("Don't Save");
        document.newProject();
        assertThat(workspace.project().details().texts()).isEqualTo(Map.of(Detail.LAB, "Lab"));
    }

    @Test
    void theClientsDetailsFromAReportStayBesideTheLabs() {
        document.startFromTable(
                Project.of(Devices.table(Devices.MODULE)).withDetails(Details.NONE.with(Detail.FCC_ID, "XYZ")),
                table,
                true);
        assertThat(workspace.project().details().get(Detail.FCC_ID)).isEqualTo("XYZ");
    }

    @Test
    void oneActionWritesAnExhibitForEachRegulatorAndAsksBeforeReplacingOne() throws IOException {
        new ExportChoices(settings).setEachRegulator(true);
        Path old = Files.writeString(folder.resolve("a-ISED.pdf"), "old");
        dialogs.paths.addAll(List.of(folder.resolve("a.pdf"), folder.resolve("a.pdf")));
        model.export();
        assertThat(old).hasContent("old");
        dialogs.answers.addAll(List.of(ExportViewModel.REPLACE, ExportViewModel.OPEN));
        model.export();
        assertThat(dialogs.revealed)
                .containsExactly(folder.resolve("a-FCC.pdf"), old)
                .allMatch(file -> file.toFile().length() > 1000);
    }

    @Test
    void thePreviewFollowsTheDetailsAndCarriesTheNotesToTheAuthor() throws Exception {
        workspace.edit(device -> Devices.under(device, "5 mm", "ised"));
        BlockingQueue<Runnable> uiThread = new LinkedBlockingQueue<>();
        ExhibitPreviewViewModel preview = new ExhibitPreviewViewModel(workspace, uiThread::add);
        preview.request(Details.NONE.with(Detail.HVIN, "Old"), false, "");
        preview.request(Details.NONE.with(Detail.HVIN, "H-77"), false, "");
        while (preview.preview().get().pdf().isEmpty()) {
            uiThread.poll(60, TimeUnit.SECONDS).run();
        }
        try (PDDocument pdf = Loader.loadPDF(preview.preview().get().pdf().orElseThrow())) {
            assertThat(new PDFTextStripper().getText(pdf)).contains("HVIN H-77").doesNotContain("not been checked");
        }
        assertThat(preview.preview().get().notes()).anyMatch(note -> note.contains("not been checked"));
    }
}
