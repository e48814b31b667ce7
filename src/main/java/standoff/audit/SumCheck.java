package standoff.audit;

import static java.util.Comparator.comparingDouble;
import static java.util.Comparator.comparingInt;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import standoff.assessment.Verdict;
import standoff.bands.Subject;
import standoff.project.Column;
import standoff.reading.document.Place;
import standoff.reading.facts.results.Cue;
import standoff.reading.facts.results.PrintedNumber;
import standoff.reading.facts.results.PrintedVerdict;
import standoff.reading.facts.results.ResultLabel;
import standoff.reading.facts.results.ResultSentences;
import standoff.reading.facts.results.ResultUnits;
import standoff.units.Figures;

/** Checks simultaneous sums: their terms, their arithmetic, what they are compared with, and that they take the worst modes. */
final class SumCheck {
    /** A term of a later row is untraced, and its sum unchecked. */
    private static final int MOST_ROWS = 400;

    private static final double NOTABLY = 1.03;

    private final Auditor auditor;
    private final AuditBuilder found;
    private final List<TracedSum> checked = new ArrayList<>();

    SumCheck(Auditor auditor) {
        this.auditor = auditor;
        this.found = auditor.found;
    }

    private List<AuditedRow> rows() {
        return auditor.rows.stream()
                .limit(MOST_ROWS)
                .filter(row -> row.proven() && !row.lacks(Column.POWER) && !row.lacks(Column.FREQUENCY))
                .toList();
    }

    /** What reports add up, the commonest first. */
    private static Stream<Interpretation> addends(Standard standard) {
        return Stream.concat(
                Stream.of(ResultLabel.NONE, ResultLabel.of(Cue.SHARE))
                        .flatMap(label -> Stream.of(ResultKind.LIMIT, ResultKind.FIELD_LIMIT, ResultKind.THRESHOLD)
                                .flatMap(bound -> Stream.of(ResultUnits.FACTOR, "%")
                                        .flatMap(unit ->
                                                Interpretation.under(standard, ResultKind.RATIO, bound, label, unit)))),
                Stream.of(
                                ResultKind.DENSITY,
                                ResultKind.FIELD,
                                ResultKind.EXCLUSION,
                                ResultKind.COMPARED,
                                ResultKind.EIRP,
                                ResultKind.POWER)
                        .flatMap(kind -> kind.meaning.units().stream()
                                .limit(2)
                                .flatMap(unit ->
                                        Interpretation.under(standard, kind, kind.bound(), ResultLabel.NONE, unit))));
    }

    /** Of the ways that trace most of its terms, the one with the fewest faults. */
    TracedSum trace(Sum sum) {
        List<AuditedRow> rows = rows();
        return auditor.standards.possible(sum.section(), sum.label()).stream()
                .flatMap(SumCheck::addends)
                .map(as -> new TracedSum(sum, as, rows))
                .min(comparingInt((TracedSum traced) -> -traced.strength())
                        .thenComparingInt(traced ->
                                traced.members.isEmpty() ? 0 : faults(traced).size()))
                .orElseThrow();
    }

    void check(Sum sum) {
        double unit = ResultUnits.of(sum.label().unit() + sum.total().unit());
        if (!sum.terms().isEmpty()) {
            check(trace(sum));
        } else if (auditor.combinations(sum.section())
                .anyMatch(each -> sum.total().near(each.sum() / unit, 0))) {
            found.agree(sum.total().place());
        } else {
            found.skip(sum.total().place(), "it is a sum whose terms the document does not show");
        }
    }

    void check(TracedSum traced) {
        Sum sum = traced.sum;
        List<Place> ofTheTotal = Stream.of(
                        sum.total().place(),
                        sum.bound() == null ? null : sum.bound().place(),
                        sum.verdict() == null ? null : sum.verdict().place())
                .filter(Objects::nonNull)
                .toList();
        if (!traced.untraced.isEmpty()) {
            traced.untraced.forEach(
                    term -> found.skip(term.value().place(), "it is a term of a sum, and no row gives it"));
            ofTheTotal.forEach(place -> found.skip(place, "its sum has a term that no row gives"));
            return;
        }
        checked.add(traced);
        faults(traced).stream().filter(fault -> !found.seen(fault.place)).forEach(found::accuse);
        if (Double.isNaN(traced.limit()) && !auditor.reading.ownExport()) {
            ofTheTotal.stream().skip(1).forEach(place -> found.skip(place, "no one limit holds for its sum"));
        }
        Stream.concat(
                        ofTheTotal.stream(),
                        sum.terms().stream()
                                .flatMap(term -> Stream.of(term.value(), term.divisor()))
                                .filter(Objects::nonNull)
                                .map(PrintedNumber::place))
                .filter(place -> !found.seen(place))
                .forEach(found::agree);
        if (traced.as.kind() == ResultKind.FIELD && traced.members.size() > 1) {
            found.note(
                    "fields-added",
                    "The sum " + sum.total().text() + " ("
                            + found.document.describe(sum.total().place())
                            + ") adds field strengths, where their squares add. That overstates exposure.");
        }
    }

    private List<Accusation> faults(TracedSum traced) {
        Sum sum = traced.sum;
        Standard standard = traced.as.standard();
        List<Accusation> faults = new ArrayList<>();
        Place source = null;
        for (TracedSum.Member member : traced.members) {
            PrintedNumber value = member.term().value();
            PrintedNumber divisor = member.term().divisor();
            if (member.wrongAt() != null) {
                source = member.wrongAt();
                faults.add(Accusation.of(value, "Term of a sum", Quantity.SUM, standard)
                        .in(member.row(), -1)
                        .expecting(member.right(), traced.as.unit())
                        .because(value.place().equals(source) ? Cause.INCONSISTENT : Cause.CARRIED_OVER, "", source)
                        .so(value.value() < member.right(), false));
            }
            if (divisor != null && traced.divisor(member) != divisor.value()) {
                Place first = member.row()
                        .printed(ResultKind::isBound)
                        .filter(each -> each.number().value() == divisor.value() && each.wrongAt() != null)
                        .map(each -> each.number().place())
                        .findFirst()
                        .orElse(null);
                source = divisor.place();
                faults.add(Accusation.of(divisor, "Limit in a sum", Quantity.SUM, standard)
                        .in(member.row(), -1)
                        .expecting(traced.divisor(member), traced.as.unit())
                        .because(first == null ? Cause.WRONG_LIMIT : Cause.CARRIED_OVER, "", first)
                        .so(divisor.value() > traced.divisor(member), false));
            }
        }
        PrintedNumber total = sum.total();
        double right = traced.total();
        double limit = traced.limit();
        boolean follows = Sum.addsUp(total, sum.terms());
        if (!total.near(right, 0) && !(follows && source == null) && !(total.upperBound() && right <= total.value())) {
            faults.add(Accusation.of(total, "The sum", Quantity.SUM, standard)
                    .expecting(right, total.unit())
                    .because(
                            Cause.ofArithmetic(follows, total, right),
                            follows
                                    ? ""
                                    : "its terms come to " + ResultUnits.text(traced.scale() * Sum.of(sum.terms()), ""),
                            source)
                    .so(total.value() < right, (total.value() <= limit) != (right <= limit)));
        }
        PrintedNumber bound = Double.isNaN(limit) ? null : sum.bound();
        if (bound != null
                && !bound.near(limit, 0)
                && !bound.near(limit / traced.scale(), 0)
                && !(bound.unit().equals("%") && bound.near(100 * limit, 0))
                && !(traced.as.kind() == ResultKind.EXCLUSION
                        && traced.isBoundOf(bound, traced.members.get(0).row()))) {
            faults.add(Accusation.of(bound, "What the sum is compared with", Quantity.SUM, standard)
                    .expecting(limit, bound.unit())
                    .because(
                            Cause.WRONG_LIMIT,
                            sum.divided() || traced.as.kind() == ResultKind.RATIO
                                    ? "a sum of ratios is compared with 1"
                                    : "it is not the lowest of the radios' limits",
                            null)
                    .so(bound.value() > limit, (total.value() <= bound.value()) != (total.value() <= limit)));
        }
        // Standoff's own verdict also turns on the modes that the sum does not list, and is checked with its other
        // words.
        PrintedVerdict verdict = Double.isNaN(limit) || auditor.reading.ownExport() ? null : sum.verdict();
        if (verdict != null && verdict.passes() != Figures.atMost(right, limit)) {
            Verdict failure = traced.as.bound() == ResultKind.THRESHOLD ? Verdict.NEEDS_EVALUATION : Verdict.FAIL;
            Verdict expected = verdict.passes() ? failure : Verdict.PASS;
            Cause cause = (total.value() <= limit) == verdict.passes() ? Cause.CARRIED_OVER : Cause.UNEXPLAINED;
            faults.add(
                    Accusation.ofVerdict(verdict.text(), verdict.place(), "The verdict of the sum", standard, expected)
                            .because(cause, "", total.place()));
        }
        faults.forEach(fault -> fault.working(traced.working()));
        return faults;
    }

    /** Whether a figure repeats a sum that has been checked. */
    boolean repeats(PrintedNumber number) {
        return checked.stream()
                .map(traced -> traced.sum.total().value())
                .anyMatch(total -> number.near(total, 0) || (number.unit().equals("%") && number.near(100 * total, 0)));
    }

    /** Fields that are added, and exclusion values, are held to no limit of a sum. */
    Optional<PrintedNumber> overItsLimit() {
        return checked.stream()
                .filter(traced -> traced.total() > traced.limit()
                        && traced.as.kind() != ResultKind.FIELD
                        && traced.as.kind() != ResultKind.EXCLUSION)
                .map(traced -> traced.sum.total())
                .findFirst();
    }

    /** Once every sum is known, since a milder one may stand beside the worst. */
    void checkWorstCases() {
        List<Subject> said = checked.isEmpty() ? List.of() : ResultSentences.namedTogether(auditor.reading.facts());
        for (TracedSum traced : checked) {
            PrintedNumber total = traced.sum.total();
            ToDoubleFunction<AuditedRow> part =
                    row -> traced.scale() * (traced.sum.divided() ? traced.usage(row) : traced.as.value(row));
            List<String> worse = new ArrayList<>();
            double expected = traced.total();
            for (TracedSum.Member member : traced.members) {
                AuditedRow worst = substitutes(traced, member.row(), said)
                        .max(comparingDouble(traced::usage))
                        .orElse(member.row());
                double more = part.applyAsDouble(worst) - part.applyAsDouble(member.row());
                boolean summed = checked.stream()
                        .flatMap(each -> each.members.stream())
                        .anyMatch(other -> other.row().radio().equals(worst.row.radio())
                                && NOTABLY * traced.usage(other.row()) >= traced.usage(worst));
                if (!summed && more > total.lastDigit()) {
                    expected += more;
                    worse.add(worst.row.name() + " is, in place of "
                            + member.row().row.name());
                }
            }
            // Modes of one radio that are added up are antennas or chains, and not alternatives.
            long radios = traced.members.stream()
                    .map(member -> member.row().radio())
                    .distinct()
                    .count();
            if (!worse.isEmpty() && radios > 1 && radios == traced.members.size()) {
                found.accuse(Accusation.of(total, "The sum", Quantity.SUM, traced.as.standard())
                        .expecting(expected, total.unit())
                        .because(Cause.NOT_WORST_CASE, String.join("; ", worse), null)
                        .so(true, total.value() <= traced.limit() && expected > traced.limit())
                        .working(traced.working()));
            }
        }
    }

    /** The modes that may stand in a row's place: its radio's, under its rules, and no others than the document names for it. */
    private Stream<AuditedRow> substitutes(TracedSum traced, AuditedRow row, List<Subject> said) {
        List<Subject> named = Stream.of(traced.sum.named(), said)
                .map(all -> all.stream().filter(each -> row.fit(each) > 0).toList())
                .filter(some -> !some.isEmpty())
                .findFirst()
                .orElse(List.of());
        return rows().stream()
                .filter(other -> other.row.radio().equals(row.radio()) && !Double.isNaN(traced.usage(other)))
                .filter(other -> named.isEmpty()
                        || named.stream()
                                .anyMatch(each -> each.equals(row.read.subject())
                                        ? each.equals(other.read.subject())
                                        : other.fit(each) > 0))
                .filter(other -> other.read.table().equals(row.read.table())
                        || other.printed(ResultKind::isBound).allMatch(each -> each.under(traced.as.standard())));
    }
}
