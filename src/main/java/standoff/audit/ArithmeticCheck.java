package standoff.audit;

import static java.util.Comparator.comparing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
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
final class ArithmeticCheck {
    private final Auditor auditor;
    private final AuditBuilder found;
    private final ProseCheck prose;

    ArithmeticCheck(Auditor auditor, ProseCheck prose) {
        this.auditor = auditor;
        this.found = auditor.found;
        this.prose = prose;
    }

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
        List<Sum.Term> terms = equation.addends().stream()
                .map(each -> new Sum.Term(each.value(), each.divisor(), null))
                .toList();
        Optional<TracedSum> traced = Optional.of(terms)
                .filter(any -> !terms.isEmpty())
                .map(any -> auditor.sums.trace(new Sum(
                        equation.result(),
                        terms,
                        equation.bound(),
                        null,
                        section,
                        ResultLabel.NONE,
                        equation.members())))
                .filter(sum -> 2 * sum.members.size() >= terms.size());
        traced.ifPresent(auditor.sums::check);
        return traced.isPresent();
    }

    /** A result that is said to be under a figure which it is over. */
    private void comparison(Equation equation, Section section) {
        PrintedNumber result = equation.result();
        PrintedNumber bound = equation.bound();
        if (bound != null
                && !found.verdictInDoubt()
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
        Optional<DoubleUnaryOperator> follows = conversions.stream()
                .filter(each -> gives(expression, each, result, kind)
                        || gives(expression.withWholeDivisors(), each, result, kind))
                .findFirst();
        Map<Expression.Literal, Discrepancy> carried = new LinkedHashMap<>();
        IntStream.range(0, side.numbers().size())
                .forEach(i -> found.wrongAs(side.numbers().get(i), auditor.reading.mark())
                        .ifPresent(wrong -> carried.put(expression.literals().get(i), wrong)));
        double expected = follows.orElse(conversions.get(0))
                .applyAsDouble(expression.valueWith(
                        each -> carried.containsKey(each) ? carried.get(each).expected() : each.value()));
        double bound = equation.bound() == null ? Double.NaN : equation.bound().value();
        // Right as arithmetic, an exclusion value may still have been given other numbers than the document's inputs.
        if (follows.isPresent()
                && carried.isEmpty()
                && kind == ResultKind.EXCLUSION
                && (bound == 3 || bound == 7.5)
                && prose.checkAgainstTheOnlyRow(kind, result, section)) {
            return;
        }
        if ((follows.isPresent() && (carried.isEmpty() || result.near(expected, 0)))
                || prose.givenByARow(result, section)) {
            found.agree(result.place());
            return;
        }
        String name = equation.name().isEmpty() ? "" : " for " + Texts.shortened(equation.name(), 30);
        Quantity quantity = !equation.addends().isEmpty() || section.sums() ? Quantity.SUM : kind.quantity;
        Place source = carried.isEmpty()
                ? null
                : carried.values().iterator().next().trace().at();
        found.accuse(Accusation.of(result, "The line of arithmetic" + name, quantity, auditor.standard(section))
                .expecting(expected, result.unit())
                .because(
                        Cause.ofArithmetic(follows.isPresent(), result, expected),
                        follows.isPresent() ? "" : "its own numbers do not give it",
                        source)
                .so(result.value() < expected, (result.value() <= bound) != (expected <= bound))
                .working(List.of(new Step(
                        carried.isEmpty() ? "As it is written" : "With the wrong figures in it put right",
                        "",
                        Texts.label(expression.toString()),
                        ResultUnits.text(expected, result.unit()),
                        ""))));
    }

    private static boolean gives(
            Expression expression, DoubleUnaryOperator conversion, PrintedNumber result, ResultKind kind) {
        double value = conversion.applyAsDouble(expression.value());
        boolean roundedUp =
                kind == ResultKind.DISTANCE && result.value() >= value && result.value() - result.lastDigit() < value;
        return roundedUp
                || result.near(
                        value, Math.abs(conversion.applyAsDouble(expression.value() + expression.slack()) - value));
    }

    /** How the arithmetic's value may become the result's unit, the likeliest first; none if the two are not of a kind. */
    private static List<DoubleUnaryOperator> conversions(Equation.Side side, ResultKind kind, String to) {
        List<String> written = side.numbers().stream().map(PrintedNumber::unit).toList();
        List<String> alike = kind.meaning.units().contains(to) ? kind.meaning.units() : List.of();
        Stream<String> from = side.single()
                ? written.stream()
                        .filter(unit -> !unit.equals(to)
                                && kind != ResultKind.FIELD
                                && (to.isEmpty() ? Meaning.PRINTED_GAIN.units() : alike).contains(unit))
                // A result that is only out by a factor of ten or a thousand is no change of unit, unless the numbers
                // say so.
                : Stream.concat(
                                Stream.of(to),
                                alike.stream()
                                        .limit(3)
                                        .filter(unit -> to.equals("%")
                                                || to.equals("W/m²")
                                                || kind == ResultKind.DISTANCE
                                                || unit.startsWith("dB")
                                                || written.contains(unit)))
                        .sorted(comparing(unit -> !(unit.startsWith("dB") && side.inDecibels())));
        return from.<DoubleUnaryOperator>map(unit -> unit.equals(to)
                        ? value -> value
                        : value -> ResultUnits.fromBase(ResultUnits.toBase(value, unit), to))
                .toList();
    }
}
