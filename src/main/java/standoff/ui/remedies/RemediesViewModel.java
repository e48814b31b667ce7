package standoff.ui.remedies;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import standoff.assessment.Assessment;
import standoff.assessment.DueResult;
import standoff.assessment.OverCap;
import standoff.assessment.Remedies;
import standoff.assessment.Remedy;
import standoff.assessment.Verdict;
import standoff.files.FileProblem;
import standoff.files.SafeFiles;
import standoff.project.Antenna;
import standoff.project.Project;
import standoff.project.Scenario;
import standoff.ui.session.Dialogs;
import standoff.ui.session.Latest;
import standoff.ui.session.Workspace;
import standoff.units.Figures;
import standoff.units.Texts;

/** The remedies of the device shown, with the margin that the user has set, and what can be done with one. */
public final class RemediesViewModel {
    private static final int LONGEST_NAME = 48;

    private record Asked(Assessment assessment, List<Antenna> antennas, double marginDb) {}

    /**
     * What was found.
     *
     * @param note what there is to say in place of remedies; empty if there are some
     */
    public record Found(List<Remedy> remedies, String note) {}

    private final Workspace workspace;
    private final ObservableValue<Double> marginDb;
    private final Dialogs dialogs;
    private final Latest latest;
    private final ReadOnlyObjectWrapper<Found> found = new ReadOnlyObjectWrapper<>(new Found(List.of(), ""));
    private final ReadOnlyBooleanWrapper stale = new ReadOnlyBooleanWrapper();
    private @Nullable Asked asked;

    /** {@code marginDb} is NaN while it cannot be read. */
    public RemediesViewModel(
            Workspace workspace, ObservableValue<Double> marginDb, Dialogs dialogs, Executor uiThread) {
        this.workspace = workspace;
        this.marginDb = marginDb;
        this.dialogs = dialogs;
        this.latest = new Latest(uiThread);
    }

    /** Runs now, and whenever the remedies may be other ones. */
    public void follow(Runnable listener) {
        marginDb.addListener((property, was, now) -> listener.run());
        workspace.follow(listener);
    }

    /** Whether there may be something to remedy. It is known at once. */
    public boolean wanted() {
        return workspace.assessment().complete()
                && (workspace.assessment().verdict() != Verdict.PASS || marginDb.getValue() > 0);
    }

    public ReadOnlyObjectProperty<Found> found() {
        return found.getReadOnlyProperty();
    }

    /** Whether newer remedies are still being worked out. */
    public ReadOnlyBooleanProperty stale() {
        return stale.getReadOnlyProperty();
    }

    String heading() {
        return "Any one of these makes it pass" + (workspace.device().confirmed() ? "" : " as read")
                + spare(marginDb.getValue());
    }

    private static String spare(double db) {
        return db > 0 ? ", with " + Figures.plain(db) + " dB to spare" : "";
    }

    private Asked now() {
        return new Asked(workspace.assessment(), workspace.project().antennas(), marginDb.getValue());
    }

    /** Starts the search, unless it has been made for the project as it is. */
    public void refresh() {
        Asked now = now();
        if (now.equals(asked)) {
            return;
        }
        asked = now;
        workspace.preview(null);
        stale.set(true);
        if (wanted() || now.assessment().rows().size() > Remedies.MOST_ROWS) {
            latest.requestLater(() -> search(now), this::show);
        } else {
            latest.requestNow(() -> search(now), this::show);
        }
    }

    private void show(Found result) {
        found.set(result);
        stale.set(false);
    }

    private static Found search(Asked asked) {
        Assessment assessment = asked.assessment();
        if (!assessment.complete() || Double.isNaN(asked.marginDb())) {
            return new Found(List.of(), "There are no remedies until every cell, and the margin, can be read.");
        }
        if (Remedies.needless(assessment, asked.marginDb())) {
            List<String> overCap = OverCap.of(assessment).stream()
                    .map(OverCap::name)
                    .distinct()
                    .toList();
            return new Found(
                    List.of(),
                    "It passes" + (assessment.shown().asRead() ? " as read" : "") + spare(asked.marginDb())
                            + (overCap.isEmpty()
                                    ? ", so nothing needs to change."
                                    : ", but is over the service cap in " + Texts.list(overCap) + "."));
        }
        List<Remedy> remedies = Remedies.of(assessment, asked.antennas(), asked.marginDb());
        return new Found(remedies, remedies.isEmpty() ? nothingHelps(assessment) : "");
    }

    /** Where only results are wanting, a line for each kind of them. */
    private static String nothingHelps(Assessment assessment) {
        List<DueResult> due = assessment.ruleSets().stream()
                .flatMap(result -> DueResult.of(result).stream())
                .distinct()
                .toList();
        if (assessment.verdict() == Verdict.FAIL
                || due.isEmpty()
                || due.stream().anyMatch(each -> each.columns().isEmpty())
                || assessment.rows().size() > Remedies.MOST_ROWS) {
            return Remedies.nothingHelps(assessment);
        }
        Map<String, List<String>> rows = due.stream()
                .collect(Collectors.groupingBy(
                        DueResult::what,
                        LinkedHashMap::new,
                        Collectors.mapping(each -> assessment.row(each.row()).name(), Collectors.toList())));
        return "No one change makes it pass. This must be measured:"
                + rows.entrySet().stream()
                        .map(each -> "\n• The " + each.getKey() + " of " + Texts.list(each.getValue()))
                        .collect(Collectors.joining());
    }

    /** One that was worked out for an earlier project would undo what has been typed since. */
    private boolean current(Remedy remedy) {
        return !stale.get() && now().equals(asked) && found.get().remedies().contains(remedy);
    }

    /** Has the cards and the chart show a remedy, or with null the device again. The project is not touched. */
    public void preview(@Nullable Remedy remedy) {
        workspace.preview(remedy != null && current(remedy) ? remedy.device() : null);
    }

    /** Adds the remedy as a scenario, and shows that. */
    public void makeScenario(Remedy remedy) {
        workspace.commitDrafts();
        if (current(remedy)) {
            Project project = workspace.project();
            String name = project.unusedName(
                    remedy.kind() == Remedy.Kind.POWER && remedy.text().length() > LONGEST_NAME
                            ? "Less power"
                            : Texts.shortened(remedy.text(), LONGEST_NAME));
            workspace.change(
                    project.withScenarios(Stream.concat(
                                    project.scenarios().stream(),
                                    Stream.of(Scenario.between(name, project.baseline(), remedy.device())))
                            .toList()),
                    project.scenarios().size(),
                    "“" + name + "” is a new scenario. The baseline is as it was.");
        }
    }

    void copyBackOff(Remedy remedy) {
        if (current(remedy)) {
            dialogs.copy(BackOffTable.text(workspace.device(), remedy, '\t'));
            workspace.say("Copied the back-off of " + Texts.count(remedy.cuts().size(), "band") + ".");
        }
    }

    void exportBackOff(Remedy remedy) {
        if (!current(remedy)) {
            return;
        }
        // By the mark at its start, Excel knows that it is UTF-8.
        byte[] csv = ("\uFEFF" + BackOffTable.text(workspace.device(), remedy, ',')).getBytes(UTF_8);
        dialogs.chooseSave(
                        "Export the back-off table",
                        "back-off.csv",
                        List.of(new Dialogs.FileKind("CSV", List.of("csv"))))
                .ifPresent(file -> {
                    try {
                        SafeFiles.write(file, out -> out.write(csv));
                        workspace.say("The back-off table is in " + file.getFileName() + ".");
                    } catch (FileProblem e) {
                        dialogs.error("The back-off table was not exported", e.getMessage());
                    }
                });
    }
}
