package standoff.ui;

import java.nio.file.Path;
import java.util.List;
import javafx.application.Platform;
import javafx.stage.Stage;
import javafx.stage.Window;
import standoff.assessment.Lever;
import standoff.ui.antennas.AntennasView;
import standoff.ui.antennas.AntennasViewModel;
import standoff.ui.bands.BandClipboard;
import standoff.ui.bands.BandCommands;
import standoff.ui.bands.BandsViewModel;
import standoff.ui.charts.ChartViewModel;
import standoff.ui.confirm.ConfirmView;
import standoff.ui.confirm.ConfirmViewModel;
import standoff.ui.controls.Drag;
import standoff.ui.document.DocumentViewModel;
import standoff.ui.export.DetailsView;
import standoff.ui.export.DetailsViewModel;
import standoff.ui.export.ExportViewModel;
import standoff.ui.importing.PreviewView;
import standoff.ui.importing.TableIntake;
import standoff.ui.library.AddModuleView;
import standoff.ui.library.LibraryViewModel;
import standoff.ui.remedies.RemediesViewModel;
import standoff.ui.scenario.ScenarioViewModel;
import standoff.ui.session.Dialogs;
import standoff.ui.session.Settings;
import standoff.ui.session.Workspace;
import standoff.ui.together.TogetherDialog;
import standoff.ui.together.TogetherViewModel;
import standoff.ui.verdict.VerdictViewModel;
import standoff.ui.whatif.AnswersViewModel;
import standoff.ui.whatif.SlidersViewModel;

/** The view-models of one window, wired to its workspace. */
final class Features {
    final Workspace workspace = new Workspace();
    final Settings settings;
    final Dialogs dialogs;
    final DocumentViewModel document;
    final BandsViewModel table;
    final BandCommands commands;
    final BandClipboard clipboard;
    final VerdictViewModel verdicts;
    final ChartViewModel chart;

    final TableIntake intake;
    final ExportViewModel export;
    final ScenarioViewModel scenarios;
    final SlidersViewModel sliders;
    final AnswersViewModel answers;
    final RemediesViewModel remedies;
    final TogetherViewModel together;

    final AntennasViewModel antennas;
    final LibraryViewModel library;
    private final Stage stage;

    Features(Stage stage, Settings settings, Dialogs dialogs) {
        this.stage = stage;
        this.settings = settings;
        this.dialogs = dialogs;
        document = new DocumentViewModel(workspace, dialogs, settings);
        table = new BandsViewModel(workspace, settings);
        commands = new BandCommands(table, workspace, dialogs);
        intake = new TableIntake(
                workspace,
                document,
                dialogs,
                (model, usual, auditing) -> PreviewView.show(stage, dialogs, model, usual, auditing));
        clipboard = new BandClipboard(table, workspace, intake::pasteDocument, dialogs);
        verdicts = new VerdictViewModel(workspace, Platform::runLater);
        chart = new ChartViewModel(workspace, settings.dark());

        scenarios = new ScenarioViewModel(workspace, dialogs);
        sliders = new SlidersViewModel(workspace);
        together = new TogetherViewModel(workspace, dialogs);
        answers = new AnswersViewModel(workspace, Platform::runLater);
        remedies = new RemediesViewModel(workspace, answers.marginSet(), dialogs, Platform::runLater);
        export = new ExportViewModel(workspace, document, dialogs, settings, this::confirm);
        antennas = new AntennasViewModel(workspace, dialogs);
        library = new LibraryViewModel(workspace, dialogs, settings);
        document.onDocument(intake::open);
        intake.onDatasheet(antenna -> {
            antennas.add(antenna);
            compareAntennas();
        });
    }

    /** Of several files, datasheets are all taken; otherwise the first is opened. */
    void open(List<Path> files) {
        if (files.size() > 1 && antennas.addIfDatasheets(files)) {
            compareAntennas();
        } else {
            document.open(files.get(0));
        }
    }

    void compareAntennas() {
        AntennasView.show(
                stage,
                antennas,
                settings.dark().get(),
                library::save,
                owner -> AddModuleView.show(owner, library, "antenna"));
    }

    void editDetails(Window owner) {
        workspace.commitDrafts();
        DetailsView.show(owner, new DetailsViewModel(workspace, settings, dialogs), export::export, this::confirm);
    }

    void confirm() {
        confirm(stage);
    }

    private void confirm(Window owner) {
        if (workspace.device().confirmed()) {
            workspace.say("Nothing waits to be confirmed.");
        } else {
            ConfirmViewModel.of(workspace, dialogs).ifPresent(model -> ConfirmView.show(owner, model));
        }
    }

    void showTogether() {
        TogetherDialog.show(stage, together);
    }

    void saveChart() {
        workspace.preview(null);
        export.saveChart(chart.forPaper());
    }

    /** For a chart's distance marker. */
    Drag distanceDrag(SlidersViewModel through) {
        return new Drag(workspace, cm -> through.move(Lever.DISTANCE, cm));
    }
}
