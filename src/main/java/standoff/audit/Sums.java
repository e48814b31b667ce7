package standoff.audit;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import standoff.assessment.Assessment;
import standoff.assessment.RowResult;
import standoff.assessment.Verdict;
import standoff.assessment.Working;
import standoff.project.Column;
import standoff.project.Radio;
import standoff.reading.document.Place;
import standoff.rules.Step;
import standoff.units.Figures;

/** Checks simultaneous sums: their terms, their arithmetic, and what they are compared with. */
final class Sums {
    private static final int MOST_ROWS = 400;

    /** What a term of the exclusion value may be divided by: its threshold, or a factor to an estimated SAR. */
    private static final List<Double> EXCLUSION_DIVISORS = List.of(3.0, 7.5, 18.75, 1.6, 4.0);

    private final Auditor auditor;
    private final Notebook notebook;
    private final WorstCases worstCases;
    private final List<Numeral> totals = new ArrayList<>();

    Sums(Auditor auditor) {
        this.auditor = auditor;
        this.notebook = auditor.notebook;
        this.worstCases = new WorstCases(auditor);
    }

    /** Whether a figure repeats a sum that has been checked. */
    boolean repeats(Numeral numeral) {
        return totals.stream()
                .anyMatch(total -> numeral.near(total.value(), 0)
                        || (numeral.unit().equals("%") && numeral.near(100 * total.value(), 0)));
    }

    /** Every way of reading a sum's terms, the likeliest first among equals. */
    Stream<Links> readings(Sum sum) {
        return auditor.standards.at(sum.section(), sum.header()).stream().flatMap(standard -> {
            Map<AuditedRow, RowResult> rows = new LinkedHashMap<>();
            auditor.rows.stream()
                    .limit(MOST_ROWS)
                    .filter(row -> !row.lacks(Column.POWER) && !row.lacks(Column.FREQUENCY))
                    .forEach(row -> rows.put(row, standard.judge(row.row)));
            return Measure.under(standard).stream().map(measure -> new Links(standard, measure, rows, sum.terms()));
        });
    }

    /** Whether any of its terms is a result of a row. */
    boolean recognises(Sum sum) {
        return readings(sum)
                .anyMatch(links -> links.links.stream().filter(Objects::nonNull).count() * 2
                        >= sum.terms().size());
    }

    void check(Sum sum) {
        totals.add(sum.total());
        Links links = readings(sum).max(comparingInt(Links::strength)).orElseThrow();
        List<Step> working = new ArrayList<>();
        List<Links.Link> members = new ArrayList<>();
        Place source = null;
        double right = 0;
        for (int i = 0; i < sum.terms().size(); i++) {
            Sum.Term term = sum.terms().get(i);
            Links.Link link = links.links.get(i) == null ? stray(sum, links, term) : links.links.get(i);
            double value = link == null ? term.value().value() : links.value(link.result());
            if (link == null) {
                notebook.skip(term.value().place(), "it is a term of a sum, and no row gives it");
            } else {
                members.add(link);
                term(links, term, link);
                source = link.wrongAt() == null ? source : link.wrongAt();
            }
            Numeral divisor = term.divisor();
            double bound = divisor == null ? 1 : link == null ? divisor.value() : divisor(links, divisor, link);
            source = divisor != null && bound != divisor.value() ? divisor.place() : source;
            right += value / bound;
            working.add(new Step(
                    link == null ? "Term " + (i + 1) : link.row().row.name(),
                    "",
                    divisor == null ? "" : Step.n(value) + " / " + Step.n(bound),
                    Step.n(value / bound),
                    ""));
        }
        boolean divided = sum.terms().stream().anyMatch(term -> term.divisor() != null);
        double scale = sum.total().unit().equals("%") && !links.measure.unit().equals("%") ? 100 : 1;
        double limit = scale
                * (members.isEmpty()
                        ? Double.NaN
                        : divided
                                ? 1
                                : members.stream()
                                        .mapToDouble(link -> links.bound(link.result()))
                                        .min()
                                        .orElseThrow());
        working.add(new Step(
                "Sum",
                "",
                working.stream().map(Step::result).collect(joining(" + ")),
                Step.n(right),
                links.standard.ruleSet().sumClause()));
        judge(sum, links, members, new Total(scale * right, scale, limit, source, working));
    }

    /** {@code source} is the last wrong figure that went into it. */
    record Total(
            double right,
            double scale,
            double limit,
            @Nullable Place source,
            List<Step> working) {}

    /** The one term that no row gives, where one radio is missing from the sum, is that radio's. */
    private static Links.@Nullable Link stray(Sum sum, Links links, Sum.Term term) {
        Set<Radio> missing =
                links.rows.keySet().stream().map(row -> row.row.radio()).collect(toCollection(HashSet::new));
        links.links.stream()
                .filter(Objects::nonNull)
                .forEach(link -> missing.remove(link.row().row.radio()));
        if (term.row() != null
                || missing.size() != 1
                || links.links.stream().filter(Objects::isNull).count() != 1
                || sum.terms().size() < 2) {
            return null;
        }
        return links.worst(missing.iterator().next(), row -> true)
                .map(worst -> new Links.Link(
                        worst.getKey(), worst.getValue(), term.value().place(), 0))
                .orElse(null);
    }

    private void term(Links links, Sum.Term term, Links.Link link) {
        Numeral numeral = term.value();
        if (!notebook.seen(numeral.place()) && !numeral.text().isEmpty()) {
            notebook.count(numeral.place());
            if (link.wrongAt() != null) {
                double right = links.value(link.result());
                boolean own = numeral.place().equals(link.wrongAt());
                accuse(
                        links,
                        link,
                        numeral,
                        "the term of",
                        right,
                        own ? Cause.INCONSISTENT : Cause.CARRIED_OVER,
                        link.wrongAt(),
                        numeral.value() < right);
            }
        }
    }

    /** Gives what the term should be divided by. */
    private double divisor(Links links, Numeral divisor, Links.Link link) {
        double right = links.bound(link.result());
        boolean free = Double.isNaN(right)
                || (links.measure.kind() == Kind.EXCLUSION && EXCLUSION_DIVISORS.contains(divisor.value()));
        if (free && links.measure.kind() != Kind.EXCLUSION) {
            notebook.skip(divisor.place(), "it is a term of a sum, and no row gives it");
            return divisor.value();
        }
        notebook.count(divisor.place());
        Optional<AuditedRow.Printing> same = link.row().printings.stream()
                .filter(each -> each.kind().bound() && each.numeral().value() == divisor.value())
                .findFirst();
        if (free
                || (same.isPresent()
                        ? same.get().wrongAt() == null
                        : divisor.near(right, -0.008 * right)
                                || (link.row().wholeBand && divisor.near(right, 0.03 * right)))) {
            return divisor.value();
        }
        accuse(
                links,
                link,
                divisor,
                "the limit of",
                right,
                same.isPresent() ? Cause.CARRIED_OVER : Cause.WRONG_LIMIT,
                same.map(AuditedRow.Printing::wrongAt).orElse(null),
                divisor.value() > right);
        return right;
    }

    private void accuse(
            Links links,
            Links.Link link,
            Numeral numeral,
            String what,
            double right,
            Cause cause,
            @Nullable Place source,
            boolean understates) {
        notebook.add(notebook.about(
                        numeral, "In a sum, " + what + " " + link.row().row.name(), Quantity.SUM, links.standard)
                .in(link.row().position, -1)
                .expecting(right, links.measure.unit())
                .because(cause, "", source)
                .so(understates, false)
                .working(() -> Working.ofVerdict(link.result()).steps()));
    }

    private void judge(Sum sum, Links links, List<Links.Link> members, Total total) {
        Numeral printed = sum.total();
        boolean follows = printed.near(total.scale * sum.own(), total.scale * sum.slack());
        boolean right = printed.near(total.right, 0)
                || (follows && total.source == null)
                || (printed.upperBound() && total.right <= printed.value());
        notebook.count(printed.place());
        if (right) {
            worstCases.add(sum, links, members, total);
        } else {
            Cause cause = follows
                    ? Cause.CARRIED_OVER
                    : printed.offByPowerOfTen(total.right) ? Cause.POWER_OF_TEN : Cause.UNEXPLAINED;
            notebook.add(notebook.about(printed, "The sum", Quantity.SUM, links.standard)
                    .expecting(total.right, printed.unit())
                    .because(
                            cause,
                            follows ? "" : "its terms come to " + Scale.text(total.scale * sum.own(), ""),
                            total.source)
                    .so(printed.value() < total.right, (printed.value() <= total.limit) != (total.right <= total.limit))
                    .working(total::working));
        }
        if (total.right > total.limit && links.measure.kind() != Kind.FIELD && links.measure.kind() != Kind.EXCLUSION) {
            notebook.sumOverItsLimit(printed);
        }
        if (links.measure.kind() == Kind.FIELD && members.size() > 1) {
            notebook.note(
                    "fields-added",
                    "The sum " + printed.text() + " (" + notebook.document.describe(printed.place())
                            + ") adds field strengths, where their squares add. That overstates exposure.");
        }
        Optional.ofNullable(sum.bound()).ifPresent(bound -> bound(sum, bound, links, total));
        Optional.ofNullable(sum.outcome()).ifPresent(outcome -> outcome(sum, outcome, links, members, total));
    }

    private void bound(Sum sum, Numeral bound, Links links, Total total) {
        if (Double.isNaN(total.limit)) {
            notebook.skip(bound.place(), "the sum that it bounds is not of the rows' results");
            return;
        }
        notebook.count(bound.place());
        boolean estimated = links.measure.kind() == Kind.EXCLUSION && EXCLUSION_DIVISORS.contains(bound.value());
        if (!bound.near(total.limit, 0)
                && !bound.near(total.limit / total.scale, 0)
                && !(bound.unit().equals("%") && bound.near(100 * total.limit, 0))
                && !estimated) {
            notebook.add(notebook.about(bound, "What the sum is compared with", Quantity.SUM, links.standard)
                    .expecting(total.limit, bound.unit())
                    .because(
                            Cause.WRONG_LIMIT,
                            total.limit == total.scale
                                    ? "a sum of ratios is compared with 1"
                                    : "it is not the lowest of the radios' limits",
                            null)
                    .so(
                            bound.value() > total.limit,
                            (sum.total().value() <= bound.value())
                                    != (sum.total().value() <= total.limit))
                    .working(total::working));
        }
    }

    private void outcome(Sum sum, Sum.Outcome outcome, Links links, List<Links.Link> members, Total total) {
        // Standoff's own verdict also turns on the modes that the sum does not list.
        Set<Radio> radios = members.stream().map(link -> link.row().row.radio()).collect(toSet());
        Assessment device = auditor.reading.ownExport() ? auditor.assessment(links.standard) : null;
        boolean declared = device != null
                && device.ruleSets().get(0).combinations().stream()
                        .anyMatch(each -> (each.verdict() == Verdict.PASS) == outcome.passes()
                                && each.parts().stream()
                                        .map(part -> device.device()
                                                .rows()
                                                .get(part.row())
                                                .radio())
                                        .collect(toSet())
                                        .containsAll(radios));
        if (Double.isNaN(total.limit) && !declared) {
            notebook.skip(outcome.place(), "the sum that it judges is not of the rows' results");
            return;
        }
        notebook.count(outcome.place());
        boolean passes = Figures.atMost(total.right, total.limit);
        if (passes != outcome.passes() && !declared) {
            boolean follows = (sum.total().value() <= total.limit) == outcome.passes();
            notebook.add(notebook.about(
                            outcome.text(), outcome.place(), "The verdict of the sum", Quantity.VERDICT, links.standard)
                    .expecting(
                            passes
                                    ? Verdict.PASS
                                    : links.measure.kind() == Kind.RATIO || links.measure.kind() == Kind.DENSITY
                                            ? Verdict.FAIL
                                            : Verdict.NEEDS_EVALUATION)
                    .because(
                            follows ? Cause.CARRIED_OVER : Cause.UNEXPLAINED,
                            "",
                            sum.total().place())
                    .so(outcome.passes(), true)
                    .working(total::working));
        }
    }

    /** Once every sum is known, since a milder one may stand beside the worst. */
    void checkWorstCases() {
        worstCases.check();
    }
}
