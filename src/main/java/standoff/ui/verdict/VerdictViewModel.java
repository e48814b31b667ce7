package standoff.ui.verdict;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.StringProperty;
import standoff.assessment.Summary;
import standoff.assessment.Verdict;
import standoff.project.Device;
import standoff.project.Source;
import standoff.ui.session.Workspace;
import standoff.units.Texts;

/** One summary for each chosen rule set, always of the newest assessment. */
public final class VerdictViewModel {
    private final ReadOnlyObjectWrapper<List<Summary>> summaries = new ReadOnlyObjectWrapper<>(List.of());

    private final Workspace workspace;

    public VerdictViewModel(Workspace workspace) {
        this.workspace = workspace;
        workspace.follow(() -> summaries.set(Summary.of(workspace.assessment())));
    }

    /** The documents that wait to be confirmed. */
    List<String> unconfirmed() {
        return workspace.device().sources().stream()
                .filter(source -> !source.confirmed())
                .map(Source::name)
                .toList();
    }

    void follow(Runnable listener) {
        workspace.follow(listener);
    }

    StringProperty focus() {
        return workspace.focus();
    }

    /** Of the rule set that the user picked, and otherwise of the worst. */
    Summary focused() {
        return Collections.max(
                summaries.get(),
                Comparator.comparing((Summary summary) -> summary.ruleSet().id().equals(focus().get()))
                        .thenComparing(summary -> summary.ruleSet()
                                .equals(workspace.assessment().governing().ruleSet())));
    }

    /** For an incomplete project, what stands between it and its verdicts. */
    String cause(Summary summary) {
        if (summary.verdict().calculated() != Verdict.INCOMPLETE) {
            return summary.cause() + ownDistances(summary);
        }
        return workspace.device().rows().isEmpty()
                ? "Type a row below, paste a table, or use Edit ▸ Add Radio"
                : "There is no verdict until every cell can be read";
    }

    String shortCause(Summary summary) {
        return summary.rows().isEmpty()
                ? cause(summary)
                : "Worst case: " + (summary.rows().size() > 1 ? "rows " : "row ")
                        + Texts.numbers(summary.rows().stream().sorted().toList()) + ownDistances(summary);
    }

    /** Names the deciding rows that are not at the distance which the toolbar and the chart show. */
    private String ownDistances(Summary summary) {
        Device device = workspace.device();
        List<String> own = summary.rows().stream()
                .filter(position -> position < device.rows().size())
                .map(device.rows()::get)
                .filter(row -> row.distance() != null
                        && row.distance().toCm() != device.conditions().distanceCm())
                .map(row -> (row.mode().isEmpty() ? row.name() : row.mode()) + " at " + row.distance())
                .toList();
        return own.isEmpty() ? "" : " (" + Texts.list(own) + ")";
    }

    String remark(Summary summary) {
        return summary.verdict().calculated() == Verdict.INCOMPLETE ? summary.cause() : summary.remark();
    }

    /** From the fullest to the shortest. Each says that pairs are assumed, if they are. */
    List<String> remarks(Summary summary) {
        String full = remark(summary);
        String rest = full.replace(Summary.ASSUMED, "").strip();
        String assumed = rest.equals(full.strip()) ? "" : "LTE + NR pairs assumed. ";
        String due = rest.contains(" is due")
                ? "… " + rest.substring(rest.lastIndexOf(": ") + 1).strip()
                : rest;
        return List.of(full, (assumed + rest).strip(), (assumed + due).strip());
    }

    /** The line that more than two cards share, from the fullest to the shortest. */
    List<String> sharedLines(Summary summary) {
        return Stream.of(cause(summary), shortCause(summary))
                .flatMap(cause -> remarks(summary).stream()
                        .map(remark -> summary.ruleSet().name() + " · " + cause + ". " + remark))
                .toList();
    }

    String shortLabel(Summary.Figure figure) {
        return figure.label()
                .replace("Limit reached at", "Reached at")
                .replace("Sum of shares", "Sum")
                .replace("Evaluated at", "At");
    }

    public ReadOnlyObjectProperty<List<Summary>> summaries() {
        return summaries.getReadOnlyProperty();
    }
}
