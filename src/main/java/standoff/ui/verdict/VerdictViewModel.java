package standoff.ui.verdict;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.StringProperty;
import standoff.assessment.Assessment;
import standoff.assessment.DueResult;
import standoff.assessment.OverCap;
import standoff.assessment.ShownVerdict;
import standoff.assessment.Summary;
import standoff.assessment.Verdict;
import standoff.project.Device;
import standoff.project.Source;
import standoff.rules.RuleSet;
import standoff.ui.session.Latest;
import standoff.ui.session.Workspace;
import standoff.units.Figures;
import standoff.units.Texts;

/** One summary for each chosen rule set, always of the newest assessment. */
public final class VerdictViewModel {
    /** Up to so many rows, the caps are looked up for each frame. */
    private static final int FEW_ROWS = 500;

    private final Workspace workspace;
    private final Latest latest;
    private final List<Runnable> listeners = new ArrayList<>();
    private final Map<RuleSet, List<DueResult>> due = new HashMap<>();
    private Assessment assessment;
    private List<OverCap> overCap = List.of();

    public VerdictViewModel(Workspace workspace, Executor uiThread) {
        this.workspace = workspace;
        this.latest = new Latest(uiThread);
        this.assessment = workspace.shown();
        workspace.follow(this::update);
        workspace.preview().addListener((property, was, now) -> update());
        workspace.focus().addListener((property, was, now) -> changed());
    }

    private void update() {
        Assessment now = workspace.shown();
        assessment = now;
        due.clear();
        now.ruleSets().forEach(result -> due.put(result.ruleSet(), DueResult.of(result)));
        if (now.rows().size() <= FEW_ROWS) {
            latest.requestNow(() -> OverCap.of(now), this::showCaps);
        } else {
            latest.requestLater(() -> OverCap.of(now), this::showCaps);
            changed();
        }
    }

    private void showCaps(List<OverCap> found) {
        overCap = found;
        changed();
    }

    private void changed() {
        listeners.forEach(Runnable::run);
    }

    /** Whether the cards show a remedy, and not the project. */
    boolean previewing() {
        return workspace.preview().get() != null;
    }

    /** The bands that keep a Pass from being a plain one. */
    List<String> overCap(Summary summary) {
        return overCap.stream()
                .filter(band -> summary.verdict().calculated() != Verdict.INCOMPLETE
                        && band.under().contains(summary.ruleSet()))
                .map(OverCap::name)
                .distinct()
                .toList();
    }

    /** With its symbol. */
    String verdict(Summary summary) {
        ShownVerdict verdict = summary.verdict();
        String word = previewing() ? verdict.word().replace("Pass", "Would pass") : verdict.word();
        return verdict.passes() && !overCap(summary).isEmpty()
                ? "! " + word + ", over cap"
                : verdict.symbol() + " " + word;
    }

    /** The rows that wait for a result under this rule set. */
    List<DueResult> due(Summary summary) {
        return due.getOrDefault(summary.ruleSet(), List.of());
    }

    /** The text of the button that leads to the cells for those results; empty if there are none. */
    String offer(Summary summary) {
        return due(summary).stream()
                .filter(each -> !each.columns().isEmpty())
                .findFirst()
                .map(each -> "Enter " + each.what())
                .orElse("");
    }

    /** Empty where the worst case is all that is due. */
    private List<String> dueNames(Summary summary) {
        List<Integer> rows = due(summary).stream().map(DueResult::row).toList();
        return rows.equals(summary.rows())
                ? List.of()
                : rows.stream()
                        .map(row -> assessment.row(row).name())
                        .distinct()
                        .toList();
    }

    /** The documents that wait to be confirmed. */
    List<String> unconfirmed() {
        return workspace.device().sources().stream()
                .filter(source -> !source.confirmed())
                .map(Source::name)
                .toList();
    }

    /** Runs now, and whenever a card may look different. */
    void follow(Runnable listener) {
        listeners.add(listener);
        listener.run();
    }

    StringProperty focus() {
        return workspace.focus();
    }

    /** Of the rule set that the user picked, and otherwise of the worst. */
    Summary focused() {
        return Collections.max(
                summaries(),
                Comparator.comparing((Summary summary) -> summary.ruleSet().id().equals(focus().get()))
                        .thenComparing(summary ->
                                summary.ruleSet().equals(assessment.governing().ruleSet())));
    }

    /** For an incomplete project, what stands between it and its verdicts. */
    String cause(Summary summary) {
        if (summary.verdict().calculated() != Verdict.INCOMPLETE) {
            List<String> names = dueNames(summary);
            return names.isEmpty() ? summary.cause() + ownDistances(summary) : "To evaluate: " + Texts.list(names);
        }
        return workspace.device().rows().isEmpty()
                ? "Type a row below, paste a table, or use Edit ▸ Add Radio"
                : "There is no verdict until every cell can be read";
    }

    String shortCause(Summary summary) {
        List<DueResult> rows = due(summary);
        if (!rows.isEmpty()) {
            return "To evaluate: " + assessment.row(rows.get(0).row()).name()
                    + (rows.size() > 1 ? " and " + (rows.size() - 1) + " more" : "");
        }
        return summary.rows().isEmpty()
                ? cause(summary)
                : "Worst case: " + (summary.rows().size() > 1 ? "rows " : "row ")
                        + Texts.numbers(summary.rows().stream().sorted().toList()) + ownDistances(summary);
    }

    /** Names the deciding rows that are not at the distance which the toolbar and the chart show. */
    private String ownDistances(Summary summary) {
        Device device = assessment.device();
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
        // Why a measurement does not count says more than what is due.
        String first = rest.split("(?<=\\.) (?=\\p{Lu})", -1)[0];
        String shorter = due(summary).isEmpty()
                ? rest
                : first.replaceFirst(" of [\\d.]+ \\S+ (no longer holds|is not used)", " $1");
        String last = rest.contains(" is due") && rest.contains(": ")
                ? "… " + rest.substring(rest.lastIndexOf(": ") + 1).strip()
                : shorter;
        List<String> bands = overCap(summary);
        String cap = bands.isEmpty() ? "" : "Over the service cap: " + Texts.list(bands) + ". ";
        String shortCap = bands.size() < 2 ? cap : bands.size() + " bands are over their service caps. ";
        return Stream.of(cap + full, cap + assumed + rest, shortCap + assumed + shorter, shortCap + assumed + last)
                .map(String::strip)
                .toList();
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

    /** For a card with room for one line of figures, from the fullest to the shortest. */
    List<String> figureLines(Summary summary) {
        List<Summary.Figure> known = summary.figures().stream()
                .filter(figure -> !figure.text().equals(Figures.NONE))
                .toList();
        List<Summary.Figure> chief = known.stream()
                .filter(figure -> figure.equals(known.get(0)) || figure.label().equals("Margin"))
                .toList();
        return List.of(
                known.stream()
                        .map(figure -> figure.label() + " " + figure.text())
                        .collect(Collectors.joining(" · ")),
                chief.stream()
                        .map(figure ->
                                (figure.label().equals("Margin") ? "" : shortLabel(figure) + " ") + figure.text())
                        .collect(Collectors.joining(" · ")),
                chief.stream()
                        .limit(1)
                        .map(figure -> shortLabel(figure) + " " + figure.text())
                        .collect(Collectors.joining()));
    }

    public List<Summary> summaries() {
        return Summary.of(assessment);
    }
}
