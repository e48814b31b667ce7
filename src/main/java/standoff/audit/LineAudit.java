package standoff.audit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import standoff.assessment.Verdict;
import standoff.reading.facts.Section;
import standoff.reading.facts.results.Equation;
import standoff.reading.facts.results.Equations;
import standoff.rules.Step;
import standoff.units.Expression;
import standoff.units.PowerForm;
import standoff.units.Texts;
import standoff.vocabulary.Header;
import standoff.vocabulary.Meaning;

/** Checks the lines of arithmetic that no row accounts for. */
final class LineAudit {
    private static final Pattern TERMS = Pattern.compile("[\\s()\\[\\]]*N(?:/N)?(?:\\+N(?:/N)?)+");
    private static final List<Meaning> FAMILIES = List.of(
            Meaning.PRINTED_POWER,
            Meaning.PRINTED_DENSITY,
            Meaning.PRINTED_DISTANCE,
            Meaning.PRINTED_GAIN,
            Meaning.PRINTED_FIELD);
    private static final Header NO_HEADER = Header.of("");

    private final Auditor auditor;
    private final Notebook notebook;
    private final Sums sums;

    LineAudit(Auditor auditor, Sums sums) {
        this.auditor = auditor;
        this.notebook = auditor.notebook;
        this.sums = sums;
    }

    void check() {
        List<Runnable> afterSums = new ArrayList<>();
        for (Equation equation : Equations.in(notebook.document, auditor.reading.mark())) {
            Numeral result = Numeral.of(equation.result(), notebook.document);
            Section section = auditor.sectionAt(result.place()).orElse(null);
            if (section != null && equation.bound() != null) {
                afterSums.add(
                        () -> under(result, Numeral.of(requireNonNull(equation.bound()), notebook.document), section));
            }
            if (section != null && auditor.reading.speaksOfTheDevice(section) && !notebook.seen(result.place())) {
                sum(equation, result, section)
                        .filter(sums::recognises)
                        .ifPresentOrElse(sums::check, () -> afterSums.add(() -> check(equation, result, section)));
            }
        }
        sums.checkWorstCases();
        afterSums.forEach(Runnable::run);
    }

    /** A result that is said to be under a figure which it is over. */
    private void under(Numeral result, Numeral bound, Section section) {
        boolean alike = result.unit().equals(bound.unit())
                || result.unit().isEmpty()
                || bound.unit().isEmpty();
        if (alike
                && !result.unit().equals("%")
                && result.value() > bound.value() + bound.lastDigit() / 2 * (bound.lastDigit() < 1 ? 1 : 0)
                && !notebook.verdictInDoubt()) {
            notebook.count(bound.place());
            notebook.add(notebook.about(
                            "< " + bound.text(),
                            bound.place(),
                            "The comparison",
                            Quantity.VERDICT,
                            auditor.standards.at(section, NO_HEADER).get(0))
                    .expecting(bound.value() == 1 ? Verdict.FAIL : Verdict.NEEDS_EVALUATION)
                    .because(Cause.INCONSISTENT, result.text() + " is not under " + bound.text(), null)
                    .so(true, true));
        }
    }

    /** The line as terms that are added, each a figure or a figure over its limit, if that is what it is. */
    private Optional<Sum> sum(Equation equation, Numeral result, Section section) {
        for (Equation.Side side : equation.steps()) {
            String shape = side.expression()
                    .toString()
                    .replaceAll("(?i)(?<![a-z])(?:[muk]?w(?: ?/ ?(?:c?m\\^?2|kg))?|[va]/m)(?![a-z])|[%\\s()\\[\\]]", "")
                    .replaceAll("[\\d.]+(?:[eE][-+]?\\d+)?", "N");
            if (TERMS.matcher(shape).matches()
                    && !result.unit().startsWith("dB")
                    && !side.expression().toString().matches("(?s).*\\+[^(]*\\) */.*")) {
                List<Sum.Term> terms = new ArrayList<>();
                int index = 0;
                for (String term : shape.split("\\+", -1)) {
                    terms.add(new Sum.Term(
                            Numeral.of(side, index++, notebook.document),
                            term.contains("/") ? Numeral.of(side, index++, notebook.document) : null,
                            null));
                }
                return Optional.of(new Sum(
                        result,
                        terms,
                        side.expression().value()
                                / (terms.get(0).value().unit().equals("%")
                                                && !result.unit().equals("%")
                                        ? 100
                                        : 1),
                        side.expression().slack(),
                        equation.bound() == null ? null : Numeral.of(equation.bound(), notebook.document),
                        null,
                        section,
                        NO_HEADER,
                        equation.name()));
            }
        }
        return Optional.empty();
    }

    private static Optional<Meaning> family(String unit) {
        return FAMILIES.stream()
                .filter(meaning -> meaning.units().contains(unit))
                .findFirst();
    }

    private void check(Equation equation, Numeral result, Section section) {
        if (equation.steps().isEmpty()) {
            if (!new Restatements(auditor, sums).isRight(result, section)) {
                notebook.skip(result.place(), "its arithmetic cannot be read");
            } else {
                notebook.count(result.place());
            }
            return;
        }
        Equation.Side side = equation.steps().get(0);
        Expression expression = side.expression();
        List<DoubleUnaryOperator> ways = conversions(side, result);
        if (ways.isEmpty()) {
            return;
        }
        Optional<DoubleUnaryOperator> way = ways.stream()
                .filter(each -> gives(expression, each, result) || gives(expression.withWholeDivisors(), each, result))
                .findFirst();
        Map<Expression.Literal, Discrepancy> carried = new LinkedHashMap<>();
        IntStream.range(0, side.places().size())
                .forEach(i -> notebook.wrongAs(Numeral.of(side, i, notebook.document), auditor.reading.mark())
                        .ifPresent(wrong -> carried.put(expression.literals().get(i), wrong)));
        double expected = way.orElse(ways.get(0))
                .applyAsDouble(expression.valueWith(
                        each -> carried.containsKey(each) ? carried.get(each).expected() : each.value()));
        // Right as arithmetic, it may still have been given other numbers than the document's inputs.
        Kind kind = expression.toString().contains("√")
                        && equation.bound() != null
                        && Set.of(3.0, 7.5)
                                .contains(equation.bound().expression().value())
                ? Kind.EXCLUSION
                : null;
        if (kind != null
                && way.isPresent()
                && carried.isEmpty()
                && new Restatements(auditor, sums).ofOneRow(kind, result, section)) {
            return;
        }
        notebook.count(result.place());
        if ((way.isPresent() && (carried.isEmpty() || result.near(expected, 0)))
                || (carried.isEmpty() && new Restatements(auditor, sums).isRight(result, section))) {
            return;
        }
        Quantity quantity = sum(equation, result, section).isPresent() || section.sums()
                ? Quantity.SUM
                : family(result.unit())
                        .flatMap(Kind::of)
                        .map(own ->
                                own == Kind.POWER && Header.of(equation.name()).form() != PowerForm.CONDUCTED
                                        ? Quantity.EIRP
                                        : own.quantity)
                        .orElse(
                                expression.toString().contains("√")
                                        ? Quantity.EXEMPTION
                                        : expression.toString().matches("(?is).*(?:π|pi|3\\.14).*")
                                                ? Quantity.DENSITY
                                                : Quantity.RATIO);
        double bound = equation.bound() == null
                ? Double.NaN
                : equation.bound().expression().value();
        notebook.add(notebook.about(
                        result,
                        "The line of arithmetic"
                                + (equation.name().isEmpty() ? "" : " for " + Texts.shortened(equation.name(), 30)),
                        quantity,
                        auditor.standards.at(section, NO_HEADER).get(0))
                .expecting(expected, result.unit())
                .because(
                        way.isPresent()
                                ? Cause.CARRIED_OVER
                                : result.offByPowerOfTen(expected) ? Cause.POWER_OF_TEN : Cause.UNEXPLAINED,
                        way.isPresent() ? "" : "its own numbers do not give it",
                        carried.values().stream()
                                .findFirst()
                                .map(wrong -> wrong.trace().at())
                                .orElse(null))
                .so(result.value() < expected, (result.value() <= bound) != (expected <= bound))
                .working(() -> List.of(new Step(
                        carried.isEmpty() ? "As it is written" : "With the right figures in it",
                        "",
                        withRight(expression, carried),
                        Scale.text(expected, result.unit()),
                        ""))));
    }

    private static String withRight(Expression expression, Map<Expression.Literal, Discrepancy> carried) {
        String text = expression.toString();
        for (Discrepancy wrong : carried.values()) {
            text = text.replace(wrong.printed(), Step.n(wrong.expected()));
        }
        return Texts.label(text);
    }

    private static boolean gives(Expression expression, DoubleUnaryOperator conversion, Numeral result) {
        double value = conversion.applyAsDouble(expression.value());
        double slack = Math.abs(conversion.applyAsDouble(expression.value() + expression.slack()) - value);
        boolean roundedUp = family(result.unit()).equals(Optional.of(Meaning.PRINTED_DISTANCE))
                && result.value() >= value
                && result.value() - result.lastDigit() < value;
        return roundedUp || result.near(value, slack);
    }

    /** How the arithmetic's value may become the result's unit, the likeliest first; none if the two are not of a kind. */
    private List<DoubleUnaryOperator> conversions(Equation.Side side, Numeral result) {
        String to = result.unit();
        List<String> units = IntStream.range(0, side.places().size())
                .mapToObj(i -> Numeral.of(side, i, notebook.document).unit())
                .toList();
        if (side.single()) {
            String from = units.get(0);
            boolean alike = family(from).isPresent()
                    && family(from).equals(family(to.isEmpty() ? "numeric" : to))
                    && !from.equals(to)
                    && !to.endsWith("/m");
            return alike ? List.of(value -> Scale.fromBase(Scale.toBase(value, from), to)) : List.of();
        }
        List<DoubleUnaryOperator> ways = new ArrayList<>(List.of(DoubleUnaryOperator.identity()));
        for (String from : family(to)
                .map(meaning -> meaning.units().stream().limit(3).toList())
                .orElse(to.equals("%") ? List.of("") : List.of())) {
            boolean meant = from.startsWith("dB")
                    && units.stream().anyMatch(unit -> unit.startsWith("dB"))
                    && !side.expression().toString().contains("^");
            // A result that is only out by a factor of ten or a thousand is no change of unit, unless the numbers say
            // so.
            if (meant
                    || to.equals("%")
                    || to.equals("W/m²")
                    || from.startsWith("dB")
                    || units.contains(from)
                    || family(to).equals(Optional.of(Meaning.PRINTED_DISTANCE))) {
                ways.add(meant ? 0 : ways.size(), value -> Scale.fromBase(Scale.toBase(value, from), to));
            }
        }
        return ways;
    }
}
