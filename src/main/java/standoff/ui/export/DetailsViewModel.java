package standoff.ui.export;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import standoff.assessment.ManualGain;
import standoff.exhibit.DraftReason;
import standoff.exhibit.PictureFiles;
import standoff.exhibit.docx.Template;
import standoff.files.FileProblem;
import standoff.project.Details;
import standoff.project.Project;
import standoff.project.Radio;
import standoff.ui.document.LabDetails;
import standoff.ui.session.Dialogs;
import standoff.ui.session.Draft;
import standoff.ui.session.Settings;
import standoff.ui.session.Workspace;

/** The exhibit's details while their dialog is open. They are a draft until it closes, and then one undo step. */
public final class DetailsViewModel implements Draft {
    private static final List<Dialogs.FileKind> PICTURES =
            List.of(new Dialogs.FileKind("Pictures", PictureFiles.EXTENSIONS));

    private final Workspace workspace;
    private final Settings settings;
    private final Dialogs dialogs;
    private final ObjectProperty<Details> details;

    public DetailsViewModel(Workspace workspace, Settings settings, Dialogs dialogs) {
        this.workspace = workspace;
        this.settings = settings;
        this.dialogs = dialogs;
        this.details = new SimpleObjectProperty<>(workspace.project().details());
        workspace.addDraft(this);
    }

    ReadOnlyObjectProperty<Details> details() {
        return details;
    }

    void edit(UnaryOperator<Details> change) {
        details.set(change.apply(details.get()));
    }

    /** Blank lines are dropped. */
    void setHistory(List<Details.HistoryLine> revisions) {
        edit(now -> now.withHistory(revisions.stream()
                .filter(r -> !(r.revision() + r.date() + r.reason()).isBlank())
                .toList()));
    }

    boolean isDraft() {
        return !DraftReason.of(workspace.assessment(), details.get()).isEmpty();
    }

    List<String> radios() {
        return workspace.assessment().index().radios().stream().map(Radio::name).toList();
    }

    String gainsFor() {
        return ManualGain.radio(workspace.assessment(), details.get().contents())
                .map(Radio::name)
                .orElse("");
    }

    Workspace workspace() {
        return workspace;
    }

    ExportChoices choices() {
        return new ExportChoices(settings);
    }

    /** A template is checked as it is chosen. */
    void chooseTemplate() {
        try {
            dialogs.chooseOpen(
                            "The lab's Word template",
                            List.of(new Dialogs.FileKind("Word documents", List.of("docx", "dotx"))))
                    .ifPresent(file -> {
                        var unused = Template.read(file);
                        choices().setTemplate(file);
                    });
        } catch (FileProblem e) {
            dialogs.error("The template cannot be used", e.getMessage());
        }
    }

    void saveStarter() {
        try {
            dialogs.chooseSave(
                            "Save a starter template",
                            "Exhibit template.docx",
                            List.of(new Dialogs.FileKind("Word document", List.of("docx"))))
                    .ifPresent(file -> {
                        Template.writeStarter(file, details.get().contents().paper());
                        dialogs.ask(
                                        file.getFileName() + " is written",
                                        "Give it the lab's cover, styles, header and footer in Word, then choose it here. Keep {{exhibit}} on a line of its own.",
                                        ExportViewModel.OPEN,
                                        Dialogs.CLOSE)
                                .ifPresent(answer -> dialogs.reveal(file));
                    });
        } catch (FileProblem e) {
            dialogs.error("The template was not written", e.getMessage());
        }
    }

    /** The label of the revision that the exhibit gives the changes since; empty for none. */
    void since(String label) {
        edit(now -> now.with(now.contents().since(label)));
    }

    void choosePhotos() {
        addPhotos(dialogs.chooseSeveral("Photographs of the device", PICTURES));
    }

    /** One that cannot be read does not keep the others out. */
    void addPhotos(List<Path> files) {
        for (Path file : files) {
            Details before = details.get();
            try {
                dialogs.await("Reading " + file.getFileName(), progress -> PictureFiles.withPhoto(before, file, ""))
                        .ifPresent(details::set);
            } catch (FileProblem e) {
                dialogs.error("The photograph was not added", e.getMessage());
            }
        }
    }

    void editPhotos(Consumer<List<Details.Photo>> change) {
        List<Details.Photo> photos = new ArrayList<>(details.get().photos());
        change.accept(photos);
        edit(now -> now.withPhotos(photos));
    }

    void chooseLogo() {
        try {
            dialogs.chooseOpen("The lab's logo", PICTURES)
                    .map(PictureFiles::logo)
                    .ifPresent(logo -> edit(now -> now.withLogo(logo)));
        } catch (FileProblem e) {
            dialogs.error("The logo could not be read", e.getMessage());
        }
    }

    @Override
    public void commit() {
        LabDetails.remember(workspace.project().details(), details.get(), settings);
        workspace.change(over(workspace.project(), workspace.scenario()), workspace.scenario());
    }

    @Override
    public Project over(Project project, int scenario) {
        return project.withDetails(details.get());
    }

    void close() {
        workspace.removeDraft(this);
        commit();
    }
}
