package standoff.changes;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import standoff.assessment.Verdict;
import standoff.project.Results;
import standoff.rules.RuleSet;
import standoff.units.Figures;

/** A comparison in words and tables: the old figure, the new one and the difference. */
public record ChangeReport(String headline, List<String> remarks, List<TextTable> tables) {
    private static final int RULE_SETS_IN_A_TABLE = 2;

    /** {@code version} is this Standoff's. */
    public static ChangeReport of(Changes changes, String version) {
        List<Changes> engine = changes.ofTheEngine();
        List<TextTable> tables = new ArrayList<>(List.of(verdicts(changes), InputsTable.of(changes)));
        List<RuleSet> ruleSets = changes.verdicts().stream().map(Shift::ruleSet).toList();
        for (int first = 0; first < ruleSets.size(); first += RULE_SETS_IN_A_TABLE) {
            tables.add(
                    shares(changes, ruleSets.subList(first, Math.min(ruleSets.size(), first + RULE_SETS_IN_A_TABLE))));
        }
        engine.forEach(each -> tables.add(ofTheEngine(each)));
        tables.removeIf(table -> table.rows().isEmpty());
        return new ChangeReport(
                ChangeSentences.headline(changes), ChangeSentences.remarks(changes, engine, version), tables);
    }

    private static TextTable verdicts(Changes changes) {
        List<List<String>> lines = new ArrayList<>();
        for (Shift shift : changes.verdicts()) {
            String was = word(changes.old(), shift.old());
            String is = word(changes.now(), shift.now());
            lines.add(List.of(shift.ruleSet().name(), "Result", was, is, "", ""));
            lines.add(line(List.of(shift.ruleSet().name(), "Largest share or sum"), figures(changes, shift, false)));
            changes.sums().stream()
                    .filter(sum -> sum.shift().ruleSet().equals(shift.ruleSet()))
                    .forEach(sum -> lines.add(line(
                            List.of(shift.ruleSet().name(), "Sum of " + sum.name()),
                            figures(changes, sum.shift(), true))));
        }
        return new TextTable(
                "Verdicts and sums", List.of("Rule set", "Figure", "Old", "New", "Difference", "In dB"), 2, lines);
    }

    private static List<String> line(List<String> left, List<String> right) {
        return Stream.concat(left.stream(), right.stream()).toList();
    }

    private static String word(Snapshot side, Results.@Nullable Outcome outcome) {
        return outcome == null ? Figures.NONE : side.shown(outcome).word();
    }

    /** A verdict other than a pass stands with its share. */
    private static String share(Snapshot side, Results.@Nullable Outcome outcome, boolean withVerdict) {
        if (outcome == null) {
            return Figures.NONE;
        }
        return (Double.isNaN(outcome.share()) ? "no share" : Figures.ratio(outcome.share()))
                + (withVerdict && Snapshot.verdict(outcome) != Verdict.PASS ? "\n" + word(side, outcome) : "");
    }

    private static List<String> figures(Changes changes, Shift shift, boolean withVerdict) {
        double db = shift.differenceDb();
        double difference = shift.newShare() - shift.oldShare();
        boolean level = Figures.atMost(shift.newShare(), shift.oldShare())
                && Figures.atMost(shift.oldShare(), shift.newShare());
        return List.of(
                share(changes.old(), shift.old(), withVerdict),
                share(changes.now(), shift.now(), withVerdict),
                Double.isNaN(difference)
                        ? shift.change() == Change.SAME_SHARE
                                        || (shift.change() == Change.LOWER && !Double.isNaN(shift.newShare()))
                                ? ""
                                : shift.change().word()
                        : level ? "0" : difference(shift),
                Double.isNaN(difference) ? "" : level ? "0" : decibels(db));
    }

    /** To the last digit of the larger share, as a reader would subtract them, and always to two of its own. */
    private static String difference(Shift shift) {
        double difference = shift.newShare() - shift.oldShare();
        double orders = Math.floor(Math.log10(Math.max(shift.oldShare(), shift.newShare())))
                - Math.floor(Math.log10(Math.abs(difference)));
        return (difference > 0 ? "+" : "") + Figures.significant(difference, (int) Math.max(2, 4 - orders));
    }

    /** However small a rise is, it never shows as none. */
    static String decibels(double db) {
        return db > 0 ? "+" + Figures.fixed(Math.max(db, 0.01), 2) : Figures.fixed(db, 2);
    }

    private static TextTable shares(Changes changes, List<RuleSet> ruleSets) {
        List<String> titles = new ArrayList<>(List.of("No.", "Radio and mode", "Change"));
        ruleSets.forEach(
                rules -> titles.addAll(List.of(rules.name() + "\nold", rules.name() + "\nnew", "Difference", "In dB")));
        List<List<String>> lines = new ArrayList<>();
        for (Changes.OfRow row : changes.rows()) {
            List<Shift> own = row.shares().stream()
                    .filter(shift -> ruleSets.contains(shift.ruleSet()))
                    .toList();
            if (!own.isEmpty()) {
                List<String> line = new ArrayList<>(List.of(
                        row.position() < 0 ? "" : Integer.toString(row.position() + 1),
                        row.row().name(),
                        Change.ofAll(own).word()));
                ruleSets.forEach(rules -> line.addAll(own.stream()
                        .filter(shift -> shift.ruleSet().equals(rules))
                        .findFirst()
                        .map(shift -> figures(changes, shift, true))
                        .orElse(List.of(Figures.NONE, Figures.NONE, "", ""))));
                lines.add(line);
            }
        }
        return new TextTable(
                "Shares under " + ruleSets.stream().map(RuleSet::name).collect(joining(" and ")), titles, 3, lines);
    }

    private static TextTable ofTheEngine(Changes engine) {
        List<List<String>> lines = new ArrayList<>();
        BiConsumer<String, Shift> add = (name, shift) -> {
            if (shift.change() != Change.SAME_SHARE) {
                lines.add(line(List.of(shift.ruleSet().name(), name), figures(engine, shift, true)));
            }
        };
        engine.verdicts().forEach(shift -> add.accept("Largest share or sum", shift));
        engine.sums().forEach(sum -> add.accept("Sum of " + sum.name(), sum.shift()));
        engine.rows()
                .forEach(row ->
                        row.shares().forEach(shift -> add.accept(row.row().name(), shift)));
        return new TextTable(
                "The engine's doing in " + engine.old().name(),
                List.of("Rule set", "Figure", "As filed", "Same inputs today", "Difference", "In dB"),
                2,
                lines);
    }
}
