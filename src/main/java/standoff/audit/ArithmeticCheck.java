package standoff.audit;

import static java.util.Comparator.comparing;
import static standoff.units.Lists.first;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import standoff.assessment.Verdict;
import standoff.reading.document.Place;
import standoff.reading.facts.Section;
import standoff.reading.facts.results.Equation;
import standoff.reading.facts.results.Equations;
import standoff.reading.facts.results.PrintedNumber;
import standoff.reading.facts.results.ResultLabel;
import standoff.reading.facts.results.ResultUnits;
import standoff.rules.Step;
import standoff.units.Expression;
import standoff.units.Texts;
import standoff.vocabulary.Meaning;

/** Checks the lines of arithmetic that no row accounts for. */
record ArithmeticCheck(Auditor auditor, AuditBuilder found, ProseCheck prose) {

    /** Sums come first, since other lines go on from them. */
    void check() {
        List<Runnable> afterSums = new ArrayList<>();
        for (Equation equation : Equations.in(found.document, auditor.reading.mark())) {
            auditor.sectionAt(equation.result().place()).ifPresent(section -> {
                afterSums.add(() -> comparison(equation, section));
                if (!found.seen(equation.result().place()) && !sum(equation, section)) {
                    afterSums.add(() -> check(equation, section));
                }
            });
        }
        auditor.sums.checkWorstCases();
        afterSums.forEach(Runnable::run);
    }

    /** Checks it as a sum over radios, if most of its terms are results of rows. */
    private boolean sum(Equation equation, Section section) {
        List<Sum.Term> terms = new ArrayList<>();
        equation.addends().forEach(each -> terms.add(new Sum.Term(each.value(), each.divisor(), null)));
        Sum sum = new Sum(
                equation.result(), terms, equation.bound(), null, section, ResultLabel.NONE, equation.members());
        TracedSum traced = terms.isEmpty() ? null : auditor.sums.trace(sum);
        if (traced == null || 2 * traced.members.size() < terms.size()) {
            return false;
        }
        auditor.sums.check(traced);
        return true;
    }

    /** A result that is said to be under a figure which it is over. */
    private void comparison(Equation equation, Section section) {
        PrintedNumber result = equation.result();
        PrintedNumber bound = equation.bound();
        if (bound != null
                && !found.verdictInDoubt
                && !result.unit().equals("%")
                && (result.unit().equals(bound.unit())
                        || result.unit().isEmpty()
                        || bound.unit().isEmpty())
                && result.value() > bound.value() + (bound.lastDigit() < 1 ? bound.lastDigit() / 2 : 0)) {
            Verdict right = bound.value() == 1 ? Verdict.FAIL : Verdict.NEEDS_EVALUATION;
            Standard standard = auditor.standard(section);
            found.accuse(Accusation.ofVerdict("< " + bound.text(), bound.place(), "The comparison", standard, right)
                    .because(Cause.INCONSISTENT, result.text() + " is not under " + bound.text(), null));
        }
    }

    private void check(Equation equation, Section section) {
        PrintedNumber result = equation.result();
        if (equation.steps().isEmpty()) {
            if (prose.givenByARow(result, section)) {
                found.agree(result.place());
            }
            found.skip(result.place(), "its arithmetic cannot be read");
            return;
        }
        Equation.Side side = equation.steps().get(0);
        Expression expression = side.expression();
        ResultKind kind = ResultKind.of(equation.meaning()).orElseThrow();
        List<DoubleUnaryOperator> conversions = conversions(side, kind, result.unit());
        if (conversions.isEmpty()) {
            return;
        }
        Expression whole = expression.withWholeDivisors();
        Optional<DoubleUnaryOperator> follows =
                first(conversions, by -> gives(expression, by, result, kind) || gives(whole, by, result, kind));
        Map<Expression.Literal, Discrepancy> carried = new LinkedHashMap<>();
        Iterator<PrintedNumber> numbers = side.numbers().iterator();
        for (Expression.Literal literal : expression.literals()) {
            found.wrongAs(numbers.next()).ifPresent(wrong -> carried.put(literal, wrong));
        }
        double mended = expression.valueWith(
                each -> carried.containsKey(each) ? carried.get(each).expected() : each.value());
        double expected = follows.orElse(conversions.get(0)).applyAsDouble(mended);
        double bound = equation.bound() == null ? Double.NaN : equation.bound().value();
        // Right as arithmetic, an exclusion value may still have been given other numbers than the document's inputs.
        boolean exclusion = kind == ResultKind.EXCLUSION && (bound == 3 || bound == 7.5) && carried.isEmpty();
        if (follows.isPresent() && exclusion && prose.checkAgainstTheOnlyRow(kind, result, section)) {
            return;
        }
        if ((follows.isPresent() && (carried.isEmpty() || result.near(expected, 0)))
                || prose.givenByARow(result, section)) {
            found.agree(result.place());
            return;
        }
        String why = follows.isPresent() ? "" : "its own numbers do not give it";
        String title = carried.isEmpty() ? "As it is written" : "With the wrong figures in it put right";
        String value = ResultUnits.text(expected, result.unit());
        String name = equation.name().isEmpty() ? "" : " for " + Texts.shortened(equation.name(), 30);
        Quantity quantity = !equation.addends().isEmpty() || section.sums() ? Quantity.SUM : kind.quantity;
        Place source = carried.isEmpty()
                ? null
                : carried.values().iterator().next().trace().at();
        found.accuse(Accusation.of(result, "The line of arithmetic" + name, quantity, auditor.standard(section))
                .expecting(expected, result.unit(), bound)
                .because(Cause.ofArithmetic(follows.isPresent(), result, expected), why, source)
                .working(List.of(new Step(title, "", Texts.label(expression.toString()), value, ""))));
    }

    private static boolean gives(
            Expression expression, DoubleUnaryOperator convert, PrintedNumber result, ResultKind kind) {
        double value = convert.applyAsDouble(expression.value());
        double slack = Math.abs(convert.applyAsDouble(expression.value() + expression.slack()) - value);
        boolean roundedUp = result.value() >= value && result.value() - result.lastDigit() < value;
        return (kind == ResultKind.DISTANCE && roundedUp) || result.near(value, slack);
    }

    /** How the arithmetic's value may become the result's unit, the likeliest first; none if the two are not of a kind. */
    private static List<DoubleUnaryOperator> conversions(Equation.Side side, ResultKind kind, String to) {
        List<String> written = side.numbers().stream().map(PrintedNumber::unit).toList();
        List<String> alike = kind.meaning.units().contains(to) ? kind.meaning.units() : List.of();
        List<String> sources = to.isEmpty() ? Meaning.PRINTED_GAIN.units() : alike;
        // A result that is only out by a factor of ten or a thousand is no change of unit, unless the numbers say so.
        boolean usual = to.equals("%") || to.equals("W/m²") || kind == ResultKind.DISTANCE;
        Stream<String> others =
                alike.stream().limit(3).filter(unit -> usual || unit.startsWith("dB") || written.contains(unit));
        Stream<String> from = side.single()
                ? written.stream()
                        .filter(unit -> !unit.equals(to) && kind != ResultKind.FIELD && sources.contains(unit))
                : Stream.concat(Stream.of(to), others)
                        .sorted(comparing(unit -> !(unit.startsWith("dB") && side.inDecibels())));
        return from.<DoubleUnaryOperator>map(unit -> value -> ResultUnits.convert(value, unit, to))
                .toList();
    }
}
