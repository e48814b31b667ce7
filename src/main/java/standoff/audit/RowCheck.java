package standoff.audit;

import static standoff.units.Lists.concat;
import static standoff.units.Lists.first;
import static standoff.units.Lists.those;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import standoff.assessment.RowResult;
import standoff.assessment.Verdict;
import standoff.audit.AuditedRow.Printing;
import standoff.project.Column;
import standoff.project.Keys;
import standoff.reading.document.Place;
import standoff.reading.facts.results.Cue;
import standoff.reading.facts.results.PrintedNumber;
import standoff.reading.facts.results.PrintedVerdict;
import standoff.rules.ExemptionResult;
import standoff.units.Figures;

/** Checks one line's printed figures in the order in which they follow from each other. */
final class RowCheck {
    /**
     * What a lab that went on from its own printed figures would carry: from the wrong ones, and from all as rounded.
     *
     * @param source the last figure that was wrong
     */
    private record Carried(
            Deviation wrong, Deviation rounded, @Nullable Place source) {
        Carried through(Printing printing) {
            boolean right = printing.right();
            return new Carried(
                    wrong.through(printing.kind(), right ? 1 : printing.factor()),
                    rounded.through(printing.kind(), printing.factor()),
                    right ? source : printing.wrongAt());
        }

        boolean anyWrong() {
            return !wrong.equals(Deviation.NONE);
        }
    }

    private final AuditedRow row;
    private final AuditBuilder found;

    /** How many of the row's printings are of earlier tables. */
    private final int earlier;

    RowCheck(AuditedRow row, AuditBuilder found) {
        this.row = row;
        this.found = found;
        this.earlier = row.printings().size();
    }

    /** A summary goes on from what the row's own table printed, unless it prints that figure itself. */
    private Carried carried(Interpretation as) {
        List<Printing> own = row.printings().subList(earlier, row.printings().size());
        List<Printing> elsewhere =
                those(row.printings().subList(0, earlier), each -> each.kind().compareTo(as.kind()) <= 0);
        elsewhere.removeIf(
                each -> each.right() && !own.isEmpty() && !each.kind().isBound());
        Carried carried = new Carried(Deviation.NONE, Deviation.NONE, null);
        for (Printing each : concat(elsewhere, own)) {
            boolean sameBound = (each.kind().bound() == ResultKind.THRESHOLD) == (as.bound() == ResultKind.THRESHOLD);
            boolean alike =
                    each.standard().equals(as.standard()) && (each.kind().compares() || sameBound);
            carried = alike || !each.kind().dependsOnRule() ? carried.through(each) : carried;
        }
        return carried;
    }

    private boolean right(PrintedFigure figure) {
        Carried carried = figure.agrees() ? null : carried(figure.as);
        return carried == null || (!carried.anyWrong() && figure.agrees(carried.rounded()));
    }

    /**
     * A figure is wrong only if it is so in every way that it can be taken; it is then explained by the first.
     *
     * @param outcome the comparison that the line ends in, which a wrong power or gain bears on
     */
    void check(PrintedNumber number, List<Interpretation> ways, @Nullable Interpretation outcome) {
        Interpretation likeliest = ways.get(0);
        Function<Interpretation, PrintedFigure> taken = as -> new PrintedFigure(as, number, row);
        Predicate<Interpretation> alike = as -> as.kind() == likeliest.kind()
                && as.standard().equals(likeliest.standard())
                && !Double.isNaN(taken.apply(as).expected());
        Optional<Interpretation> fitting = first(ways, as -> right(taken.apply(as)));
        PrintedFigure figure = taken.apply(fitting.or(() -> first(ways, alike)).orElse(likeliest));
        String obstacle = figure.obstacle();
        if (!obstacle.isEmpty()) {
            found.skip(number.place(), obstacle);
            return;
        }
        Mistake mistake = right(figure) ? null : explain(figure);
        Deviation shown = mistake == null ? Deviation.NONE : mistake.deviation();
        double factor = figure.factor(shown);
        ResultKind kind = figure.kind;
        if (mistake == null) {
            found.agree(number.place());
        } else {
            double expected = figure.right(shown);
            double usage = (kind.ofTheSource() && outcome != null ? outcome : figure.as).usage(figure.result);
            double implied = kind.isBound() ? usage / factor : usage * factor;
            String label = figure.as.label().text();
            String name = label.isEmpty() ? "The stated result" : label;
            boolean higherIsMilder = kind.isBound() || kind == ResultKind.MARGIN;
            boolean understates = higherIsMilder ? !(figure.printed <= expected) : figure.printed < expected;
            found.accuse(Accusation.of(number, name, kind.quantity, figure.as.standard())
                    .in(row)
                    .expecting(expected, figure.unit)
                    .because(mistake.cause(), mistake.detail(), carried(figure.as).source)
                    .so(understates, !Double.isNaN(usage) && Figures.atMost(implied, 1) != Figures.atMost(usage, 1))
                    .working(figure.as.working(figure.result)));
        }
        if (Double.isFinite(factor)) {
            Place wrongAt = mistake == null ? null : number.place();
            row.printings().add(new Printing(kind, number, factor, figure.as.standard(), wrongAt));
        }
    }

    private Mistake explain(PrintedFigure figure) {
        Carried carried = carried(figure.as);
        List<Deviation> starts = carried.anyWrong()
                ? List.of(carried.wrong, carried.rounded, Deviation.NONE)
                : List.of(Deviation.NONE, carried.rounded);
        Predicate<Printing> same =
                each -> each.kind() == figure.kind && each.right() && each.under(figure.as.standard());
        Optional<String> own = first(row.printings().subList(0, earlier), same)
                .map(Printing::number)
                .map(each -> "its own table gives " + each.text() + " (" + found.document.describe(each.place()) + ")");
        return first(starts, figure::agrees)
                .map(start -> new Mistake(Cause.CARRIED_OVER, start, ""))
                .or(() -> own.map(detail -> new Mistake(Cause.INCONSISTENT, Deviation.NONE, detail)))
                .orElseGet(() -> Mistake.behind(figure, starts));
    }

    void check(PrintedVerdict verdict, List<Interpretation> ways) {
        boolean passes = verdict.passes();
        Interpretation as = first(ways, each -> passes == (verdict(each, passes) == Verdict.PASS))
                .orElse(ways.get(0));
        RowResult result = as.judge(row.inputs());
        Verdict right = verdict(as, passes);
        Optional<Column> lacked = row.lacks(inputs -> as.usage(as.judge(inputs)));
        found.verdictInDoubt |= !passes && result.verdict() != Verdict.PASS;
        if (lacked.isPresent()) {
            found.skip(verdict.place(), "the document gives no " + Keys.of(lacked.get()));
        } else if (passes == (right == Verdict.PASS)) {
            found.agree(verdict.place());
        } else {
            Carried carried = carried(as);
            double usage = Double.isNaN(as.usage(result)) ? result.usage() : as.usage(result);
            boolean follows = Figures.atMost(usage * carried.wrong.on(ResultKind.RATIO), 1) == passes;
            boolean lower = passes && Mistake.lowerPowers(as, result).anyMatch(factor -> usage * factor <= 1);
            Cause cause = carried.anyWrong() && follows
                    ? Cause.CARRIED_OVER
                    : lower ? Cause.LOWER_POWER_COMPARED : Cause.UNEXPLAINED;
            found.accuse(Accusation.ofVerdict(
                            verdict.text(), verdict.place(), as.label().text(), as.standard(), right)
                    .in(row)
                    .because(cause, "", carried.source())
                    .working(as.working(result)));
        }
    }

    /** A column that says only "Result" may give the exemption's outcome or the row's. */
    private Verdict verdict(Interpretation as, boolean printedPass) {
        RowResult result = as.judge(row.inputs());
        ExemptionResult exempt = as.exempt(result);
        boolean ofTheRow = !as.label().is(Cue.EXEMPTION)
                && !as.label().is(Cue.SAR)
                && printedPass == (result.verdict() == Verdict.PASS);
        if (exempt == null || ofTheRow) {
            return result.verdict();
        }
        boolean met =
                (Double.isNaN(exempt.powerMw()) && printedPass) ? Figures.atMost(as.usage(result), 1) : exempt.met();
        return met ? Verdict.PASS : Verdict.NEEDS_EVALUATION;
    }
}
