package standoff.audit;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import standoff.assessment.RowResult;
import standoff.assessment.Verdict;
import standoff.project.Conditions;
import standoff.project.Row;
import standoff.reading.FoundRow;
import standoff.units.DecimalMark;
import standoff.units.Figures;
import standoff.units.Texts;

/** Checks one row's printed figures in the order in which they follow from each other. */
final class RowAudit {
    private static final Pattern FAILS = Pattern.compile("(?i)fail.*|f|no|not .*|non.?compl.*|exceed.*|[✗✘×]");
    private static final Pattern PASSES = Pattern.compile("(?i)pass.*|p|ok|yes|compl[iy].*|meets?.*|exempt.*|[✓✔√]");

    private final int position;
    private final FoundRow read;
    private final Row row;
    private final DecimalMark mark;
    private final List<Discrepancy> found;

    /** What a lab that went on from its own printed figures would carry: from the wrong ones, and from all as rounded. */
    private record Carried(Errors wrong, Errors rounded) {
        Carried through(Quantity quantity, double factor, boolean right) {
            return new Carried(wrong.through(quantity, right ? 1 : factor), rounded.through(quantity, factor));
        }
    }

    private Carried common = new Carried(Errors.NONE, Errors.NONE);
    private final Map<Conditions, Carried> byRuleSet = new HashMap<>();

    RowAudit(int position, FoundRow read, Row row, DecimalMark mark, List<Discrepancy> found) {
        this.position = position;
        this.read = read;
        this.row = row;
        this.mark = mark;
        this.found = found;
    }

    /** Adds the discrepancies, and gives the number of figures compared. */
    int check(List<PrintedColumn> columns) {
        int checked = 0;
        for (PrintedColumn column : columns) {
            String text = read.text(column.index());
            PrintedFigure figure = PrintedFigure.of(column, text, mark, row);
            if (figure != null) {
                figure(column, text, figure);
                checked++;
            } else if (column.quantity() == Quantity.VERDICT
                    && (FAILS.matcher(text).matches() || PASSES.matcher(text).matches())) {
                verdict(column, text);
                checked++;
            }
        }
        return checked;
    }

    private Carried carried(PrintedColumn column) {
        return byRuleSet.getOrDefault(column.conditions(), common);
    }

    private void figure(PrintedColumn column, String text, PrintedFigure figure) {
        Carried carried = carried(column);
        boolean anyWrong = !carried.wrong().equals(Errors.NONE);
        boolean right = figure.agrees(Errors.NONE) || (!anyWrong && figure.agrees(carried.rounded()));
        double expected = figure.expected(Errors.NONE);
        double base = figure.rightValue();
        if (!right) {
            Mistake mistake = explain(figure, carried, anyWrong);
            // Where the header leaves a choice, the mistake shows which value the lab meant.
            base = figure.rightValues().stream()
                    .filter(value -> figure.agrees(figure.inUnit(value, mistake.errors())))
                    .findFirst()
                    .orElse(base);
            expected = figure.inUnit(base, Errors.NONE);
            boolean higherIsSafer = figure.quantity == Quantity.LIMIT || figure.quantity == Quantity.MARGIN;
            boolean flips = figure.result.basis().usesRatio()
                    && Figures.atMost(figure.impliedRatio(), 1) != Figures.atMost(figure.result.ratio(), 1);
            String unit = figure.unit.matches("factor|numeric|times") ? "" : " " + figure.unit;
            report(
                    column,
                    text,
                    expected,
                    null,
                    mistake,
                    higherIsSafer ? !(figure.printed() <= expected) : figure.printed() < expected,
                    flips,
                    Double.isNaN(expected) ? "none applies" : "expected " + Figures.significant(expected, 4) + unit);
        }
        double factor = figure.linear() / base;
        if (Double.isFinite(factor) && figure.quantity.dependsOnLimit()) {
            byRuleSet.put(column.conditions(), carried.through(figure.quantity, factor, right));
        } else if (Double.isFinite(factor)) {
            common = common.through(figure.quantity, factor, right);
        }
    }

    private static Mistake explain(PrintedFigure figure, Carried carried, boolean anyWrong) {
        List<Errors> starts = anyWrong
                ? List.of(carried.wrong(), carried.rounded(), Errors.NONE)
                : List.of(Errors.NONE, carried.rounded());
        Optional<Errors> follows = starts.stream().filter(figure::agrees).findFirst();
        if (follows.isPresent()) {
            return new Mistake(Cause.CARRIED_OVER, follows.get(), "");
        }
        List<Mistake> otherLimits = figure.quantity.dependsOnLimit() ? Mistake.otherLimits(figure.result) : List.of();
        List<List<Mistake>> kinds = List.of(Mistake.possibleIn(figure), Mistake.powersOfTen(figure), otherLimits);
        for (List<Mistake> kind : kinds) {
            Optional<Mistake> best = starts.stream()
                    .flatMap(start -> kind.stream()
                            .map(mistake -> new Mistake(mistake.cause(), start.and(mistake.errors()), mistake.detail()))
                            .filter(mistake -> figure.agrees(mistake.errors()))
                            .min(Comparator.comparingDouble(mistake -> Math.rint(
                                    1e6 * Math.abs(figure.expected(mistake.errors()) / figure.printed() - 1))))
                            .stream())
                    .findFirst();
            if (best.isPresent()) {
                return best.get();
            }
        }
        return figure.quantity == Quantity.LIMIT
                ? Mistake.limitAtAnotherFrequency(figure)
                : new Mistake(Cause.UNEXPLAINED, Errors.NONE, "");
    }

    private void verdict(PrintedColumn column, String text) {
        RowResult result = column.judge(row);
        boolean printedPass = !FAILS.matcher(text).matches();
        if (printedPass != (result.verdict() == Verdict.PASS)) {
            Errors wrong = carried(column).wrong();
            boolean follows = !wrong.equals(Errors.NONE)
                    && Figures.atMost(result.usage() * wrong.onDensity() / wrong.limit(), 1) == printedPass;
            String reason = result.reason().replaceFirst("\\.$", "");
            report(
                    column,
                    text,
                    Double.NaN,
                    result.verdict(),
                    new Mistake(follows ? Cause.CARRIED_OVER : Cause.UNEXPLAINED, Errors.NONE, reason),
                    printedPass,
                    true,
                    "expected " + result.verdict().word() + " under "
                            + result.ruleSet().name());
        }
    }

    private void report(
            PrintedColumn column,
            String text,
            double expected,
            @Nullable Verdict verdict,
            Mistake mistake,
            boolean understates,
            boolean flips,
            String expectation) {
        String name = row.mode().isEmpty() ? String.valueOf(row.frequency()) : row.mode() + ", " + row.frequency();
        String message = "Row " + (position + 1) + " (" + name + "), "
                + Texts.label(column.header().text()) + ": printed " + Texts.label(text) + ", " + expectation + "; "
                + mistake.cause().explanation() + (mistake.detail().isEmpty() ? "" : ": " + mistake.detail()) + ". It "
                + (understates ? "understates" : "overstates") + " exposure"
                + (flips ? ", and changes the verdict." : ", and does not change the verdict.");
        found.add(new Discrepancy(
                position,
                column.index(),
                column.quantity(),
                text,
                expected,
                verdict,
                mistake.cause(),
                understates,
                flips,
                message));
    }
}
