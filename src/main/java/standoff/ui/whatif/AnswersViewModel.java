package standoff.ui.whatif;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import standoff.assessment.Answer;
import standoff.assessment.Answers;
import standoff.assessment.Assessment;
import standoff.assessment.GainLimit;
import standoff.assessment.Lever;
import standoff.assessment.RuleSetResult;
import standoff.assessment.Verdict;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.project.DeviceClass;
import standoff.project.Radio;
import standoff.ui.session.Dialogs;
import standoff.ui.session.Latest;
import standoff.ui.session.Workspace;
import standoff.units.Decibels;
import standoff.units.Texts;

/** The answers for the selection, with the margin that the user sets. */
public final class AnswersViewModel {
    private record Asked(Assessment assessment, List<Integer> rows, double marginDb) {}

    private final Workspace workspace;
    private final Latest latest;
    private final StringProperty margin = new SimpleStringProperty("0 dB");
    private final ReadOnlyObjectWrapper<List<Answer>> answers = new ReadOnlyObjectWrapper<>(List.of());
    private final ReadOnlyBooleanWrapper stale = new ReadOnlyBooleanWrapper();
    private final ReadOnlyBooleanWrapper othersFail = new ReadOnlyBooleanWrapper();
    private @Nullable Asked asked;

    public AnswersViewModel(Workspace workspace, Executor uiThread) {
        this.workspace = workspace;
        this.latest = new Latest(uiThread);
        margin.addListener((property, was, now) -> refresh());
    }

    StringProperty margin() {
        return margin;
    }

    /** NaN while the text is not a margin. */
    double marginDb() {
        Cell cell = Column.TOLERANCE.cell(margin.get());
        return cell.value() instanceof Decibels db ? db.db() : cell.blank() ? 0 : Double.NaN;
    }

    /** In decibels; NaN while the text is not a margin. */
    public ObservableValue<Double> marginSet() {
        return margin.map(text -> marginDb());
    }

    ReadOnlyObjectProperty<List<Answer>> answers() {
        return answers.getReadOnlyProperty();
    }

    /** Whether newer answers are still being worked out. */
    ReadOnlyBooleanProperty stale() {
        return stale.getReadOnlyProperty();
    }

    /** Whether something that the selection has no part in keeps the device from passing. */
    ReadOnlyBooleanProperty othersFail() {
        return othersFail.getReadOnlyProperty();
    }

    private static boolean othersFail(Asked asked, List<Answer> answers) {
        Assessment now = asked.assessment();
        List<Integer> rows =
                asked.rows().stream().filter(row -> now.emission(row) != null).toList();
        return now.verdict() != Verdict.PASS
                && answers.stream()
                        .filter(answer -> answer.lever() == Lever.POWER && answer.applicable())
                        .anyMatch(answer -> now.after(Lever.POWER.set(now.device(), rows, answer.value()))
                                        .verdict()
                                != Verdict.PASS);
    }

    String question() {
        return othersFail.get() ? "For these rows alone, with a margin of" : questionOfAll();
    }

    String questionOfAll() {
        List<RuleSetResult> chosen = workspace.assessment().ruleSets();
        return "To pass "
                + (chosen.size() > 2
                        ? "all " + chosen.size() + " rule sets"
                        : Texts.list(chosen.stream()
                                .map(result -> result.ruleSet().name())
                                .toList()))
                + (workspace.device().confirmed() ? "" : " as read,")
                + " with a margin of";
    }

    String shortQuestion() {
        return othersFail.get()
                ? "These rows alone, by"
                : workspace.device().confirmed() ? "To pass with a margin of" : "To pass as read, by";
    }

    /** What sets the bounds, each reason once. */
    String reasons() {
        if (Double.isNaN(marginDb())) {
            return "Give the margin as 0 to 60 dB.";
        }
        if (answers.get().isEmpty()) {
            return workspace.assessment().complete()
                    ? "Select a row that is switched on, and used in a chosen market."
                    : "There are no answers until every cell can be read.";
        }
        Stream<Answer> telling = answers.get().stream()
                .filter(answer -> answer.lever() != Lever.DUTY
                        && (answer.lever() != Lever.DISTANCE || !answer.reason().startsWith("Limited")));
        return (othersFail.get() ? "The device still does not pass with these, because of other rows. " : "")
                + telling.map(answer -> answer.reason().replaceFirst("^No (gain|power) passes", "No value passes"))
                        .flatMap(reason -> Stream.of(reason.split("(?<=\\.) (?=\\p{Lu})", -1)))
                        .distinct()
                        .collect(joining(" "));
    }

    private Asked now() {
        return new Asked(workspace.assessment(), workspace.selectedRows(), marginDb());
    }

    void refresh() {
        Asked now = now();
        if (!now.equals(asked)) {
            asked = now;
            stale.set(true);
            latest.request(
                    workspace.device(),
                    () -> {
                        List<Answer> found = Double.isNaN(now.marginDb())
                                ? List.of()
                                : Answers.of(now.assessment(), now.rows(), now.marginDb());
                        return Map.entry(found, othersFail(now, found));
                    },
                    result -> {
                        answers.set(result.getKey());
                        othersFail.set(result.getValue());
                        stale.set(false);
                    });
        }
    }

    /** Puts an answer in, unless the project has changed since it was worked out. */
    void apply(Lever lever) {
        workspace.commitDrafts();
        refresh();
        List<Integer> rows = workspace.selectedRows().stream()
                .filter(row -> workspace.assessment().emission(row) != null)
                .toList();
        answers.get().stream()
                .filter(answer -> !stale.get() && answer.lever() == lever && answer.applicable())
                .findFirst()
                .ifPresent(answer -> workspace.edit(device -> lever.set(device, rows, answer.value())));
    }

    /** The largest gain of every band, or empty if there can be none yet or the user cancels. */
    Optional<List<GainLimit>> gainTable(Dialogs dialogs) {
        workspace.commitDrafts();
        Asked now = now();
        if (!now.assessment().complete() || Double.isNaN(now.marginDb())) {
            workspace.say("There is no table of gains until every cell, and the margin, can be read.");
            return Optional.empty();
        }
        return dialogs.await(
                "Working out the largest gains", progress -> GainLimit.of(now.assessment(), now.marginDb()));
    }

    DeviceClass deviceClass() {
        return workspace.device().conditions().deviceClass();
    }

    void setDeviceClass(DeviceClass value) {
        workspace.editConditions(conditions -> conditions.withDeviceClass(value));
    }

    /** Types one radio's allowed gains into the table. */
    void applyGains(List<GainLimit> limits, Radio radio) {
        workspace
                .device()
                .antennaOf(radio)
                .ifPresentOrElse(
                        antenna -> workspace.say(radio + " takes its gains from the antenna " + antenna
                                + ". Go back to its typed gains first, under Antennas."),
                        () -> {
                            workspace.edit(
                                    device -> GainLimit.applied(device, limits, radio),
                                    "Each band of " + radio + " that has an allowed gain now has that gain.");
                        });
    }
}
