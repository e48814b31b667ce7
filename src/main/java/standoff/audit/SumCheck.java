package standoff.audit;

import static java.util.Comparator.comparingDouble;
import static java.util.Comparator.comparingInt;
import static standoff.units.Lists.concat;
import static standoff.units.Lists.first;
import static standoff.units.Lists.those;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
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
        Predicate<AuditedRow> whole = row -> !row.lacks(Column.POWER) && !row.lacks(Column.FREQUENCY);
        return those(auditor.rows, row -> row.position() < MOST_ROWS && row.proven() && whole.test(row));
    }

    /** What reports add up, the commonest first. */
    private static Stream<Interpretation> addends(Standard standard) {
        Stream<Interpretation> ratios = Stream.of(ResultLabel.NONE, ResultLabel.of(Cue.SHARE))
                .flatMap(label -> Stream.of(ResultKind.LIMIT, ResultKind.FIELD_LIMIT, ResultKind.THRESHOLD)
                        .flatMap(bound -> addends(standard, ResultKind.RATIO, bound, label)));
        Stream<ResultKind> values = Stream.concat(
                Stream.of(ResultKind.DENSITY, ResultKind.FIELD, ResultKind.EXCLUSION),
                Stream.of(ResultKind.COMPARED, ResultKind.EIRP, ResultKind.POWER));
        return Stream.concat(ratios, values.flatMap(kind -> addends(standard, kind, kind.bound(), ResultLabel.NONE)));
    }

    private static Stream<Interpretation> addends(
            Standard standard, ResultKind kind, ResultKind bound, ResultLabel label) {
        Stream<String> units = kind.meaning.units().stream().limit(2);
        return units.flatMap(unit -> Interpretation.under(standard, kind, bound, label, unit));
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
        if (!traced.untraced.isEmpty()) {
            traced.untraced.forEach(
                    term -> found.skip(term.value().place(), "it is a term of a sum, and no row gives it"));
            concat(List.of(sum.total().place()), sum.judgement())
                    .forEach(place -> found.skip(place, "its sum has a term that no row gives"));
            return;
        }
        checked.add(traced);
        faults(traced).stream().filter(fault -> !found.seen(fault.place)).forEach(found::accuse);
        if (Double.isNaN(traced.limit()) && !auditor.reading.ownExport()) {
            sum.judgement().forEach(place -> found.skip(place, "no one limit holds for its sum"));
        }
        sum.places().filter(place -> !found.seen(place)).forEach(found::agree);
        if (traced.as.kind() == ResultKind.FIELD && traced.members.size() > 1) {
            String what = "The sum " + sum.total().text() + " ("
                    + found.document.describe(sum.total().place());
            found.note(
                    "fields-added",
                    what + ") adds field strengths, where their squares add. That overstates exposure.");
        }
    }

    private List<Accusation> faults(TracedSum traced) {
        Sum sum = traced.sum;
        List<Accusation> faults = new ArrayList<>();
        Place source = null;
        String unit = traced.as.unit();
        for (TracedSum.Member member : traced.members) {
            PrintedNumber value = member.term().value();
            PrintedNumber divisor = member.term().divisor();
            if (member.wrongAt() != null) {
                source = member.wrongAt();
                faults.add(traced.against(value, "Term of a sum")
                        .in(member.row())
                        .expecting(member.right(), unit, Double.NaN)
                        .because(value.place().equals(source) ? Cause.INCONSISTENT : Cause.CARRIED_OVER, "", source));
            }
            if (divisor != null && traced.divisor(member) != divisor.value()) {
                List<AuditedRow.Printing> bounds =
                        member.row().printed(ResultKind::isBound).toList();
                Place first = first(bounds, each -> each.number().value() == divisor.value() && !each.right())
                        .map(AuditedRow.Printing::wrongAt)
                        .orElse(null);
                source = divisor.place();
                faults.add(traced.against(divisor, "Limit in a sum")
                        .in(member.row())
                        .expecting(traced.divisor(member), unit)
                        .because(first == null ? Cause.WRONG_LIMIT : Cause.CARRIED_OVER, "", first)
                        .so(divisor.value() > traced.divisor(member), false));
            }
        }
        PrintedNumber total = sum.total();
        double right = traced.total();
        double limit = traced.limit();
        boolean follows = Sum.addsUp(total, sum.terms());
        if (!total.near(right, 0) && !(follows && source == null) && !(total.upperBound() && right <= total.value())) {
            String why = "its terms come to " + ResultUnits.text(traced.scale() * Sum.of(sum.terms()), "");
            faults.add(traced.against(total, "The sum")
                    .expecting(right, total.unit(), limit)
                    .because(Cause.ofArithmetic(follows, total, right), follows ? "" : why, source));
        }
        PrintedNumber bound = sum.bound();
        if (bound != null && !traced.mayBeLimit(bound)) {
            boolean ratios = sum.divided() || traced.as.kind() == ResultKind.RATIO;
            String why = ratios ? "a sum of ratios is compared with 1" : "it is not the lowest of the radios' limits";
            faults.add(traced.against(bound, "What the sum is compared with")
                    .expecting(limit, bound.unit())
                    .because(Cause.WRONG_LIMIT, why, null)
                    .so(bound.value() > limit, (total.value() <= bound.value()) != (total.value() <= limit)));
        }
        // Standoff's own verdict also turns on the modes that the sum does not list, and is checked with its words.
        PrintedVerdict verdict = Double.isNaN(limit) || auditor.reading.ownExport() ? null : sum.verdict();
        if (verdict != null && verdict.passes() != Figures.atMost(right, limit)) {
            Verdict failure = traced.as.bound() == ResultKind.THRESHOLD ? Verdict.NEEDS_EVALUATION : Verdict.FAIL;
            Verdict expected = verdict.passes() ? failure : Verdict.PASS;
            Cause cause = (total.value() <= limit) == verdict.passes() ? Cause.CARRIED_OVER : Cause.UNEXPLAINED;
            String name = "The verdict of the sum";
            faults.add(Accusation.ofVerdict(verdict.text(), verdict.place(), name, traced.as.standard(), expected)
                    .because(cause, "", total.place())
                    .working(traced.working()));
        }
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
        Set<ResultKind> unlimited = Set.of(ResultKind.FIELD, ResultKind.EXCLUSION);
        return first(checked, each -> each.total() > each.limit() && !unlimited.contains(each.as.kind()))
                .map(each -> each.sum.total());
    }

    /** Once every sum is known, since a milder one may stand beside the worst. */
    void checkWorstCases() {
        List<Subject> said = checked.isEmpty() ? List.of() : ResultSentences.namedTogether(auditor.reading.facts());
        List<AuditedRow> summed = checked.stream().flatMap(TracedSum::rows).toList();
        for (TracedSum traced : checked) {
            PrintedNumber total = traced.sum.total();
            List<String> worse = new ArrayList<>();
            double expected = traced.total();
            for (AuditedRow row : traced.rows().toList()) {
                Stream<AuditedRow> modes = substitutes(traced, row, said);
                AuditedRow worst = modes.max(comparingDouble(traced::usage)).orElse(row);
                double more = traced.part(worst) - traced.part(row);
                Predicate<AuditedRow> asBad = other ->
                        other.radio().equals(worst.radio()) && NOTABLY * traced.usage(other) >= traced.usage(worst);
                if (more > total.lastDigit() && summed.stream().noneMatch(asBad)) {
                    expected += more;
                    worse.add(worst.inputs().name() + " is, in place of "
                            + row.inputs().name());
                }
            }
            // Modes of one radio that are added up are antennas or chains, and not alternatives.
            long radios = traced.rows().map(AuditedRow::radio).distinct().count();
            if (!worse.isEmpty() && radios > 1 && radios == traced.members.size()) {
                found.accuse(traced.against(total, "The sum")
                        .expecting(expected, total.unit())
                        .because(Cause.NOT_WORST_CASE, String.join("; ", worse), null)
                        .so(true, total.value() <= traced.limit() && expected > traced.limit()));
            }
        }
    }

    /** The modes that may stand in a row's place: its radio's, under its rules, and no others than the document names for it. */
    private Stream<AuditedRow> substitutes(TracedSum traced, AuditedRow row, List<Subject> said) {
        List<Subject> own = those(traced.sum.named(), each -> row.fit(each) > 0);
        List<Subject> named = own.isEmpty() ? those(said, each -> row.fit(each) > 0) : own;
        return rows().stream()
                .filter(other -> other.radio().equals(row.radio()) && !Double.isNaN(traced.usage(other)))
                .filter(other -> named.isEmpty()
                        || named.stream()
                                .anyMatch(each -> each.equals(row.read().subject())
                                        ? each.equals(other.read().subject())
                                        : other.fit(each) > 0))
                .filter(other -> other.read().table() == row.read().table()
                        || other.printed(ResultKind::isBound).allMatch(each -> each.under(traced.as.standard())));
    }
}
