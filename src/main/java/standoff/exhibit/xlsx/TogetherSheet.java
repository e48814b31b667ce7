package standoff.exhibit.xlsx;

import static java.util.Objects.requireNonNull;
import static standoff.exhibit.xlsx.SheetWriter.NONE;
import static standoff.exhibit.xlsx.SheetWriter.atMost;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import standoff.assessment.CombinationResult;
import standoff.assessment.RowResult;
import standoff.assessment.Verdict;
import standoff.exhibit.Exhibit;
import standoff.project.Row;
import standoff.rules.RuleSet;

/** One rule set's combinations in the workbook: each member's largest share over its modes, and their sum. */
final class TogetherSheet {
    /** Where the sums, their distances and their verdicts are, for another sheet. */
    record Ranges(String sums, String distances, String verdicts) {}

    private final SheetWriter sheet;
    private final Exhibit exhibit;
    private final RuleSetSheet rows;
    private final RuleSet ruleSet;

    TogetherSheet(SheetWriter sheet, Exhibit exhibit, RuleSetSheet rows) {
        this.sheet = sheet;
        this.exhibit = exhibit;
        this.rows = rows;
        this.ruleSet = rows.result().ruleSet();
    }

    Ranges write() {
        sheet.widths(IntStream.of(30, 13, 13, 24, 13, 13, 13, 13, 13));
        sheet.title(ruleSet.name() + " · " + ruleSet.sumClause());
        List<String> titles = List.of(
                "Member",
                "Share",
                "Limit reached at (cm)",
                "Result",
                "Modes that do not pass",
                "Share by density",
                "Share beside an exemption",
                "Less, if by exemption",
                "Power P (mW)");
        sheet.header(titles.subList(0, rows.hasExemptions() ? titles.size() : 5), false);
        int first = sheet.rows() + 1;
        rows.result().combinations().stream()
                .filter(combination -> !combination.parts().isEmpty())
                .forEach(this::combination);
        int last = sheet.next();
        UnaryOperator<String> column = letter -> sheet.from(letter + first + ":" + letter + last);
        return new Ranges(column.apply("B"), column.apply("C"), column.apply("D"));
    }

    private void combination(CombinationResult combination) {
        int first = sheet.rows() + 1;
        IntStream.range(0, combination.parts().size())
                .forEach(part -> member(combination.states().get(part).get(0).get(0)));
        int last = sheet.rows();
        int n = sheet.next();
        UnaryOperator<String> all = letter -> letter + first + ":" + letter + last;
        int count = combination.parts().size();
        String density = "SUM(" + all.apply(rows.hasExemptions() ? "F" : "B") + ")";
        String sum = rows.hasExemptions()
                ? "IF(COUNT(" + all.apply("H") + ")=0," + density + ",MAX(" + density + ",SUM(" + all.apply("G")
                        + ")-MIN(" + all.apply("H") + ")))"
                : density;
        String within = "IF(ISNUMBER(B" + n + ")," + atMost("B" + n, "1") + ",FALSE)";
        String notOver = atMost(density, "1");
        if (rows.hasExemptions() && ruleSet.totalPowerExemptionMw() > 0) {
            String faint = "AND(COUNT(" + all.apply("I") + ")=" + count + ",SUM(" + all.apply("I") + ")<"
                    + ruleSet.totalPowerExemptionMw() + "*(1-1E-12))";
            boolean portable = IntStream.range(0, count)
                    .boxed()
                    .flatMap(part -> combination.states().get(part).get(0).get(0).stream())
                    .allMatch(row ->
                            requireNonNull(rows.result().row(row)).exposure().portable());
            within = "OR(" + within + "," + faint + ")";
            notOver = portable && count > 1 ? "OR(" + notOver + "," + faint + ")" : notOver;
        }
        String passes = "AND(SUM(" + all.apply("E") + ")=0," + (count == 1 ? "TRUE" : within) + ")";
        sheet.text("Sum")
                .figure(ifAll(all.apply("B"), count, sum), combination.sum())
                .coarse(
                        ifAll(all.apply("C"), count, "SQRT(SUMSQ(" + all.apply("C") + "))"),
                        combination.minDistanceCm())
                .words(
                        "IF(COUNTIF(" + rows.all(RuleSetSheet.RESULT) + ",\"" + LiveWorkbook.VOID + "\")>0,\""
                                + LiveWorkbook.VOID + "\",IF(" + notOver + ",IF(" + passes + ","
                                + sheet.quoted(Verdict.PASS)
                                + "," + sheet.quoted(Verdict.NEEDS_EVALUATION) + ")," + sheet.quoted(Verdict.FAIL)
                                + "))",
                        sheet.word(combination.verdict()));
        sheet.next();
    }

    private void member(List<Integer> modes) {
        List<RowResult> results = modes.stream()
                .map(row -> requireNonNull(rows.result().row(row)))
                .toList();
        Row first = exhibit.row(modes.get(0));
        int n = sheet.next();
        sheet.text(
                        modes.size()
                                        == exhibit.assessment()
                                                .index()
                                                .rowsOf(first.radio())
                                                .size()
                                ? first.radio().name()
                                : first.name())
                .figure(largest(RuleSetSheet.SHARE, modes), largest(results, RowResult::share))
                .coarse(largest(RuleSetSheet.REACH, modes), largest(results, RowResult::minDistanceCm))
                .text("")
                .coarse(
                        modes.size() + "-COUNTIF(" + rows.range(RuleSetSheet.RESULT, modes) + ","
                                + sheet.quoted(Verdict.PASS) + ")",
                        (double) results.stream()
                                .filter(row -> row.verdict() != Verdict.PASS)
                                .count());
        if (rows.hasExemptions()) {
            double mixed = largest(results, RowResult::mixedShare);
            String exempt = rows.range(RuleSetSheet.EXEMPT_SHARE, modes);
            sheet.figure(
                            "MAX(0," + rows.range(RuleSetSheet.DENSITY_SHARE, modes) + ")",
                            largest(results, row -> row.basis().usesRatio() ? row.ratio() : 0))
                    .figure(largest(RuleSetSheet.MIXED_SHARE, modes), mixed)
                    .figure(
                            "IF(COUNT(" + exempt + ")=0," + NONE + ","
                                    + SheetWriter.orNone("G" + n + "-MAX(" + exempt + ")") + ")",
                            mixed
                                    - largest(
                                            results,
                                            row -> row.basis().usesRatio() ? Double.NEGATIVE_INFINITY : row.share()))
                    .figure(
                            largest(RuleSetSheet.CONDUCTED, modes),
                            largest(results, row -> row.exposure().powerMw()));
        }
    }

    private String largest(String column, List<Integer> modes) {
        String range = rows.range(column, modes);
        return ifAll(range, modes.size(), "MAX(" + range + ")");
    }

    private static double largest(List<RowResult> results, ToDoubleFunction<RowResult> figure) {
        return results.stream().mapToDouble(figure).max().orElseThrow();
    }

    /** One cell without a figure leaves the whole without one. */
    private static String ifAll(String range, int count, String formula) {
        return "IF(COUNT(" + range + ")=" + count + "," + formula + "," + NONE + ")";
    }
}
