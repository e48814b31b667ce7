package standoff.ui.export;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import standoff.assessment.Assessment;
import standoff.exhibit.Exhibit;
import standoff.exhibit.Filing;
import standoff.project.Details;
import standoff.project.Project;
import standoff.ui.session.Latest;
import standoff.ui.session.Workspace;
import standoff.units.BadValueException;

/** The exhibit's pages and the notes to its author, made again off the UI thread a moment after each change. */
final class ExhibitPreviewViewModel {
    private static final int MOST_ROWS = 2_000;

    /** {@code pdf} is empty where there are no pages, and {@code problem} then says why. */
    record Preview(Optional<byte[]> pdf, String problem, List<String> notes, List<String> regulators) {}

    private final Workspace workspace;
    private final Latest latest;
    private final ReadOnlyObjectWrapper<Preview> preview =
            new ReadOnlyObjectWrapper<>(new Preview(Optional.empty(), "Setting the pages…", List.of(), List.of()));

    ExhibitPreviewViewModel(Workspace workspace, Executor uiThread) {
        this.workspace = workspace;
        this.latest = new Latest(uiThread);
    }

    ReadOnlyObjectProperty<Preview> preview() {
        return preview.getReadOnlyProperty();
    }

    /** With {@code each}, it is the exhibit of this regulator, or else of the first. */
    void request(Details details, boolean each, String regulator) {
        Project project = workspace.project().withDetails(details);
        int scenario = workspace.scenario();
        Assessment assessment = workspace.assessment();
        latest.requestLater(
                () -> {
                    try {
                        return of(new Exhibit(project, scenario, assessment), each, regulator);
                    } catch (BadValueException e) {
                        return new Preview(
                                Optional.empty(),
                                "There is no exhibit until this is mended. " + e.getMessage(),
                                List.of(),
                                List.of());
                    }
                },
                preview::set);
    }

    private static Preview of(Exhibit whole, boolean each, String regulator) {
        Map<String, Exhibit> parts = each ? Filing.byRegulator(whole) : Map.of();
        Exhibit shown = parts.getOrDefault(
                regulator, parts.values().stream().findFirst().orElse(whole));
        List<String> notes = new ArrayList<>(each ? Filing.cautions(whole) : List.of());
        notes.addAll(whole.notesToAuthor());
        List<String> regulators = List.copyOf(parts.keySet());
        if (whole.rows().size() > MOST_ROWS) {
            return new Preview(
                    Optional.empty(),
                    "A table of more than 2,000 rows is exported without a preview.",
                    notes,
                    regulators);
        }
        ByteArrayOutputStream pdf = new ByteArrayOutputStream();
        notes.addAll(0, shown.preview(pdf));
        return new Preview(Optional.of(pdf.toByteArray()), "", notes, regulators);
    }
}
