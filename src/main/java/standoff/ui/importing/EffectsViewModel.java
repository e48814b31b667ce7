package standoff.ui.importing;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import standoff.assessment.Assessment;
import standoff.assessment.Summary;
import standoff.host.Accepted;
import standoff.host.Addition;
import standoff.host.Incoming;
import standoff.host.Merged;
import standoff.host.Replacement;
import standoff.host.RevisedTable;
import standoff.project.Conditions;
import standoff.project.Detail;
import standoff.project.Details;
import standoff.project.Project;
import standoff.units.Texts;

/** What each use of a document would do to the open project. */
final class EffectsViewModel {
    private final Project project;
    private final int scenario;
    private final boolean pasted;
    private final BooleanProperty deletesMissing = new SimpleBooleanProperty();

    EffectsViewModel(Project project, int scenario, boolean pasted) {
        this.project = project;
        this.scenario = scenario;
        this.pasted = pasted;
    }

    BooleanProperty deletesMissing() {
        return deletesMissing;
    }

    boolean hasRows() {
        return !project.baseline().rows().isEmpty();
    }

    /** Empty if the document speaks of none of the project's radios. */
    Optional<RevisedTable> revision(Accepted accepted) {
        return hasRows() ? RevisedTable.of(project, scenario, accepted, deletesMissing.get()) : Optional.empty();
    }

    /** A revision that revises nothing is an addition. */
    Merged of(TableIntake.Use use, Accepted accepted) {
        if (pasted && !hasRows() && project.baseline().conditions().equals(Conditions.DEFAULT)) {
            return started(accepted);
        }
        if (use == TableIntake.Use.REPLACE) {
            return Replacement.of(project, accepted);
        }
        return (use == TableIntake.Use.REVISE ? revision(accepted) : Optional.<RevisedTable>empty())
                .map(RevisedTable::merged)
                .orElseGet(() -> Addition.of(
                        project, Incoming.of(accepted, project.baseline().conditions())));
    }

    /** What is pasted into a project in which nothing has been entered is the device itself, and no module. */
    private Merged started(Accepted accepted) {
        Project read = accepted.project(Conditions.DEFAULT);
        Details details = project.details();
        for (Map.Entry<Detail, String> detail : read.details().texts().entrySet()) {
            details =
                    details.get(detail.getKey()).isEmpty() ? details.with(detail.getKey(), detail.getValue()) : details;
        }
        Conditions conditions = read.baseline().conditions();
        return new Merged(
                project.withDevice(Project.BASELINE, read.baseline())
                        .withDetails(details)
                        .withNotes(read.notes()),
                Project.BASELINE,
                0,
                Texts.count(read.baseline().rows().size(), "row") + " added"
                        + (conditions.equals(Conditions.DEFAULT)
                                ? "."
                                : ", at " + conditions.distance().textWithUnit()
                                        + " and under the document's conditions."),
                List.of());
    }

    /** The project's verdicts after the change, which need not be the document's own. */
    static String verdicts(Merged merged) {
        Assessment assessment = Assessment.of(merged.project().device(merged.scenario()));
        String problem =
                assessment.problems().findFirst().map(first -> "\n" + first).orElse("");
        return Summary.of(assessment).stream()
                .map(each -> each.ruleSet().name() + " " + each.verdict().symbol() + " "
                        + each.verdict().word())
                .collect(joining("   ", "The project would then be:   ", problem));
    }
}
