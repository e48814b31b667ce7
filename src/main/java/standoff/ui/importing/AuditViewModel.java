package standoff.ui.importing;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import standoff.audit.Audit;
import standoff.audit.Discrepancy;
import standoff.exhibit.Format;
import standoff.exhibit.Review;
import standoff.files.FileProblem;
import standoff.files.InputFiles;
import standoff.project.Keys;
import standoff.reading.choices.Question;
import standoff.ui.session.Dialogs;

/** The reviewer's work on an audit: which mistake is shown, which are dismissed, and the review that goes to the lab. */
final class AuditViewModel {
    private static final List<Dialogs.FileKind> KINDS = Stream.of(Format.PDF, Format.DOCX)
            .map(format -> new Dialogs.FileKind(format.description(), List.of(Keys.of(format))))
            .toList();

    private final PreviewViewModel preview;
    private final Dialogs dialogs;
    private final ObjectProperty<Optional<Discrepancy>> shown = new SimpleObjectProperty<>(Optional.empty());

    AuditViewModel(PreviewViewModel preview, Dialogs dialogs) {
        this.preview = preview;
        this.dialogs = dialogs;
        shown.addListener((property, was, now) -> now.ifPresent(wrong ->
                preview.highlighted().set(Optional.ofNullable(wrong.trace().at()))));
        preview.clicks()
                .addListener((property, was, point) -> audit().discrepancies().stream()
                        .filter(wrong -> point.isPresent()
                                && requireNonNull(wrong.trace().at()).meets(point.get()))
                        .findFirst()
                        .ifPresent(wrong -> shown.set(Optional.of(wrong))));
    }

    Audit audit() {
        return preview.state().get().audit();
    }

    ObjectProperty<Optional<Discrepancy>> shown() {
        return shown;
    }

    String headline() {
        if (preview.state().get().questions().stream().anyMatch(Question::holdsUpAudit)) {
            return "Answer the question above first.";
        }
        return audit().checked() == 0 && audit().unchecked().isEmpty()
                ? "The document prints no results to check."
                : audit().headline();
    }

    /** The mistake that the one shown is, or follows from. */
    Optional<Audit.Item> item() {
        return shown.get()
                .flatMap(wrong -> audit().items().stream()
                        .filter(item ->
                                item.mistake().equals(wrong) || item.carried().contains(wrong))
                        .findFirst());
    }

    boolean dismissed(Discrepancy mistake) {
        return preview.dismissed().contains(mistake.trace().at());
    }

    void dismissOrRestore() {
        item().map(item -> item.mistake().trace().at()).ifPresent(place -> {
            if (!preview.dismissed().remove(place)) {
                preview.dismissed().add(place);
            }
        });
    }

    private List<Audit.Item> kept() {
        return audit().items().stream()
                .filter(item -> !dismissed(item.mistake()))
                .toList();
    }

    /** It holds the figures, and of the document's words no more than name them. */
    void copy() {
        dialogs.copy(new Audit(
                        audit().checked(),
                        kept().stream()
                                .flatMap(item -> Stream.concat(Stream.of(item.mistake()), item.carried().stream()))
                                .toList(),
                        audit().unchecked(),
                        audit().notes())
                .toString());
    }

    void exportReview() {
        Path report = preview.opened().file();
        String name = report == null ? "the pasted report" : String.valueOf(report.getFileName());
        dialogs.chooseSave("Export review", "Review of " + name.replaceFirst("\\.\\w+$", "") + ".pdf", KINDS)
                .ifPresent(file -> {
                    try {
                        if (report != null && InputFiles.same(report, file)) {
                            throw new FileProblem(file + " is the report. Choose another name for its review.");
                        }
                        Review review = new Review(
                                audit(), kept(), preview.reading().project().details(), name);
                        dialogs.await("Writing " + file.getFileName(), progress -> review.write(file))
                                .flatMap(warnings -> dialogs.ask(
                                        file.getFileName() + " is written",
                                        ("It is in " + file.toAbsolutePath().getParent() + "\n\n"
                                                        + String.join("\n", warnings))
                                                .strip(),
                                        "Open",
                                        Dialogs.CLOSE))
                                .ifPresent(answer -> dialogs.reveal(file));
                    } catch (FileProblem e) {
                        dialogs.error("The review was not written", e.getMessage());
                    }
                });
    }
}
