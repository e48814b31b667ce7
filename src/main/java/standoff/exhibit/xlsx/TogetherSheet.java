package standoff.exhibit.xlsx;

import static java.util.Objects.requireNonNull;
import static standoff.exhibit.xlsx.SheetWriter.atMost;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import standoff.assessment.Basis;
import standoff.assessment.CombinationResult;
import standoff.assessment.RowResult;
import standoff.assessment.Verdict;
import standoff.exhibit.Exhibit;
import standoff.project.Row;
import standoff.rules.RuleSet;

/** One rule set's combinations in the workbook: each member's largest share over its modes and pairs, and their sum. */
final class TogetherSheet {
    /** Where the sums, their distances and their verdicts are, for another sheet. */
    record Ranges(String sums, String distances, String verdicts) {}

    private final SheetWriter sheet;
    private final Supplier<SheetWriter> pairsSheet;
    private final Exhibit exhibit;
    private final RuleSetSheet rows;
    private final RuleSet ruleSet;
    private final ShareLines lines;
    private @Nullable PairsSheet pairs;

    /** {@code pairsSheet} is asked for only if a member has pairs. */
    TogetherSheet(SheetWriter sheet, Supplier<SheetWriter> pairsSheet, Exhibit exhibit, RuleSetSheet rows) {
        this.sheet = sheet;
        this.pairsSheet = pairsSheet;
        this.exhibit = exhibit;
        this.rows = rows;
        this.ruleSet = rows.result().ruleSet();
        this.lines = new ShareLines(sheet, rows);
    }

    Ranges write() {
        sheet.widths(IntStream.of(30, 13, 13, 24, 13, 13, 13, 13, 13));
        sheet.title(ruleSet.name() + " · " + ruleSet.sumClause());
        sheet.header(Stream.concat(Stream.of("Member"), lines.titles().stream()).toList(), false);
        int first = sheet.rows() + 1;
        Map<Integer, CombinationResult> sums = new LinkedHashMap<>();
        rows.result().combinations().stream()
                .filter(combination -> !combination.parts().isEmpty())
                .forEach(combination -> sums.put(combination(combination), combination));
        // A member's pair may have a total where its combination has none, so the summary then takes the sums alone.
        int firstSum = pairs == null ? first : sheet.rows() + 1;
        if (pairs != null) {
            sums.forEach((n, combination) -> {
                sheet.next();
                sheet.text("For the summary, from line " + n)
                        .figure("B" + n, combination.sum())
                        .coarse("C" + n, combination.minDistanceCm());
            });
        }
        int last = sheet.next();
        return new Ranges(
                sheet.from("B" + firstSum + ":B" + last),
                sheet.from("C" + firstSum + ":C" + last),
                sheet.from("D" + first + ":D" + last));
    }

    /** Gives the line of its sum. */
    private int combination(CombinationResult combination) {
        if (!combination.combination().name().isEmpty()) {
            sheet.title(combination.combination().name());
        }
        int first = sheet.rows() + 1;
        List<List<List<List<Integer>>>> members = combination.states();
        members.forEach(this::member);
        int last = sheet.rows();
        int n = sheet.next();
        UnaryOperator<String> all = letter -> letter + first + ":" + letter + last;
        int count = members.size();
        String within = "IF(ISNUMBER(B" + n + ")," + atMost("B" + n, "1") + ",FALSE)";
        String notOver = atMost(lines.density(all), "1");
        if (rows.hasExemptions() && ruleSet.totalPowerExemptionMw() > 0) {
            String faint = "AND(COUNT(" + all.apply("I") + ")=" + count + ",SUM(" + all.apply("I") + ")<"
                    + ruleSet.totalPowerExemptionMw() + "*(1-1E-12))";
            boolean portable = results(members).allMatch(row -> row.exposure().portable());
            within = "OR(" + within + "," + faint + ")";
            notOver = portable && combination.together() ? "OR(" + notOver + "," + faint + ")" : notOver;
        }
        if (results(members).anyMatch(row -> row.basis() == Basis.MEASUREMENT && row.verdict() == Verdict.FAIL)) {
            notOver = "FALSE";
        }
        // With a dish, the distance is found by trial, and holds for this sum only.
        boolean tried = combination.holdsDish()
                && combination.together()
                && Double.isFinite(combination.sum() + combination.minDistanceCm());
        String sameSum = tried ? "IFERROR(AND(" + InputsSheet.holds("B" + n, combination.sum()) + "),FALSE)" : "TRUE";
        String passes = "AND(SUM(" + all.apply("E") + ")=0," + (combination.together() ? within : "TRUE") + ")";
        sheet.text("Sum")
                .figure(lines.sum(all, count), combination.sum())
                .coarse(
                        tried
                                ? SheetWriter.fixedWhile(sameSum, combination.minDistanceCm())
                                : ShareLines.reach(all, count),
                        combination.minDistanceCm())
                .words(
                        "IF(COUNTIF(" + rows.all(RuleSetSheet.RESULT) + ",\"" + LiveWorkbook.VOID + "\")>0,\""
                                + LiveWorkbook.VOID + "\",IF(OR(NOT(" + sameSum + "),COUNTIF("
                                + rows.all(RuleSetSheet.RESULT) + ",\"" + LiveWorkbook.STALE + "\")>0),\""
                                + LiveWorkbook.STALE + "\",IF(" + notOver + ",IF(" + passes + ","
                                + sheet.quoted(Verdict.PASS)
                                + "," + sheet.quoted(Verdict.NEEDS_EVALUATION) + ")," + sheet.quoted(Verdict.FAIL)
                                + ")))",
                        sheet.word(combination.verdict()));
        sheet.next();
        return n;
    }

    private Stream<RowResult> results(List<List<List<List<Integer>>>> members) {
        return members.stream()
                .flatMap(List::stream)
                .flatMap(List::stream)
                .flatMap(List::stream)
                .map(row -> requireNonNull(rows.result().row(row)));
    }

    private void member(List<List<List<Integer>>> states) {
        List<Integer> modes = states.get(0).get(0);
        Row first = exhibit.row(modes.get(0));
        String name = rows.isWholeRadio(modes) || states.get(0).size() > 1
                ? first.radio().name()
                : first.name();
        if (states.size() == 1
                && states.get(0).size() == 1
                && rows.ranges(RuleSetSheet.SHARE, modes).size() == 1) {
            lines.modes(name, modes);
            return;
        }
        if (pairs == null) {
            pairs = new PairsSheet(pairsSheet.get(), exhibit, rows);
        }
        pairs.member(lines, name + (states.size() > 1 ? ", with its pairs" : ""), states);
    }
}
