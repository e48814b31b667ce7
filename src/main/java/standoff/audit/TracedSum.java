package standoff.audit;

import static java.util.Comparator.comparingDouble;
import static java.util.Comparator.comparingInt;
import static standoff.units.Lists.those;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import standoff.reading.document.Place;
import standoff.reading.facts.results.PrintedNumber;
import standoff.reading.facts.results.ResultUnits;
import standoff.rules.Step;

/** A sum with each of its terms traced to the row that it is a result of, when they are taken in one way. */
final class TracedSum {
    /** {@code wrongAt} is the wrong figure that the term repeats, follows from or is, if there is one. */
    record Member(
            Sum.Term term,
            AuditedRow row,
            double right,
            @Nullable Place wrongAt,
            int strength) {}

    /** What an exclusion value may be divided by: its threshold, or a factor to an estimated SAR. */
    private static final Set<Double> EXCLUSION_DIVISORS = Set.of(3.0, 7.5, 18.75, 1.6, 4.0);

    final Sum sum;
    final Interpretation as;
    final List<Member> members = new ArrayList<>();
    final List<Sum.Term> untraced = new ArrayList<>();

    TracedSum(Sum sum, Interpretation as, List<AuditedRow> rows) {
        this.sum = sum;
        this.as = as;
        for (Sum.Term term : sum.terms()) {
            (term.row() == null ? rows.stream() : Stream.of(term.row()).filter(AuditedRow::proven))
                    .flatMap(row -> member(term, row).stream())
                    .max(comparingInt(Member::strength).thenComparingDouble(member -> usage(member.row)))
                    .ifPresentOrElse(members::add, () -> untraced.add(term));
        }
        // The one term that no row gives is of the one radio that is missing, if it is set over that radio's limit.
        Sum.Term term = untraced.size() == 1 && !members.isEmpty() ? untraced.get(0) : null;
        PrintedNumber divisor = term == null ? null : term.divisor();
        List<AuditedRow> missing = those(rows, row -> divisor != null && !counted(row));
        long radios = missing.stream().map(AuditedRow::radio).distinct().count();
        if (term != null && divisor != null && radios == 1) {
            missing.stream()
                    .filter(row -> isBoundOf(divisor, row) && !Double.isNaN(as.value(row)))
                    .max(comparingDouble(this::usage))
                    .ifPresent(row -> members.add(new Member(
                            untraced.remove(0), row, as.value(row), term.value().place(), 1)));
        }
    }

    Stream<AuditedRow> rows() {
        return members.stream().map(Member::row);
    }

    private boolean counted(AuditedRow row) {
        return rows().map(AuditedRow::radio).anyMatch(row.radio()::equals);
    }

    /** A row that printed the term counts for more, as does one with its divisor, and one of a radio not yet counted. */
    private Optional<Member> member(Sum.Term term, AuditedRow row) {
        PrintedNumber number = term.value();
        PrintedFigure figure = new PrintedFigure(as, number, row);
        boolean printedThere =
                row.printed(as.kind()::equals).anyMatch(each -> each.number().value() == number.value());
        boolean overItsBound = term.divisor() != null && isBoundOf(term.divisor(), row);
        int strength = 8 + (printedThere ? 2 : 0) + (counted(row) ? 0 : 1) + (overItsBound ? 4 : 0);
        // Over another limit, a figure that the row did not print is near the row's only by chance.
        boolean byChance = term.divisor() != null
                && !overItsBound
                && row.printed(as.kind()::equals)
                        .noneMatch(
                                each -> Math.abs(number.value() - each.number().value()) <= number.lastDigit() / 2);
        if (byChance || (!number.unit().isEmpty() && !number.unit().equals(as.unit()))) {
            return Optional.empty();
        } else if (figure.agrees()
                && (number.lastDigit() < 1 || number.value() > 5 || printedThere || term.row() != null)) {
            return Optional.of(new Member(term, row, figure.right(Deviation.NONE), null, strength));
        }
        // A lab goes on from its own figures, as rounded or as wrong.
        return row.printed(kind -> kind.isBound() ? as.kind() == ResultKind.RATIO : kind.compareTo(as.kind()) <= 0)
                .filter(each -> figure.agrees(each.deviation()))
                .findFirst()
                .map(each -> new Member(term, row, figure.right(each.deviation()), each.wrongAt(), strength - 2));
    }

    boolean isBoundOf(PrintedNumber number, AuditedRow row) {
        return as.kind() == ResultKind.EXCLUSION
                ? EXCLUSION_DIVISORS.contains(number.value())
                : as.kind() == ResultKind.RATIO
                        ? number.near(bound(row), 0)
                        : new PrintedFigure(as.itsBound(), number, row).agrees();
    }

    /** What one row's term is held against; NaN where that is not known. */
    double bound(AuditedRow row) {
        return as.kind() == ResultKind.RATIO
                ? 1 / ResultUnits.of(as.unit())
                : as.kind().ofTheSource() ? Double.NaN : as.itsBound().value(row);
    }

    /** How much of its bound a row uses, by which the modes of a radio are ranked. */
    double usage(AuditedRow row) {
        return as.kind().ofTheSource() ? as.judge(row.inputs()).ratio() : as.value(row) / bound(row);
    }

    int strength() {
        return members.stream().mapToInt(Member::strength).sum();
    }

    /** 100 for a total in per cent of terms that are not. */
    double scale() {
        return sum.total().unit().equals("%") && !as.unit().equals("%") ? 100 : 1;
    }

    /** What the total is held against. */
    double limit() {
        return scale()
                * (sum.divided() ? 1 : rows().mapToDouble(this::bound).min().orElse(Double.NaN));
    }

    boolean mayBeLimit(PrintedNumber bound) {
        double limit = limit();
        boolean inPercent = bound.unit().equals("%") && bound.near(100 * limit, 0);
        boolean ofExclusion = as.kind() == ResultKind.EXCLUSION && EXCLUSION_DIVISORS.contains(bound.value());
        return Double.isNaN(limit)
                || inPercent
                || ofExclusion
                || bound.near(limit, 0)
                || bound.near(limit / scale(), 0);
    }

    /** What a row would add to the total. */
    double part(AuditedRow row) {
        return scale() * (sum.divided() ? usage(row) : as.value(row));
    }

    Accusation against(PrintedNumber number, String name) {
        return Accusation.of(number, name, Quantity.SUM, as.standard()).working(working());
    }

    /** What a term is rightly divided by. */
    double divisor(Member member) {
        PrintedNumber printed = member.term.divisor();
        return printed == null || isBoundOf(printed, member.row) || Double.isNaN(bound(member.row))
                ? member.term.over()
                : bound(member.row);
    }

    double total() {
        DoubleStream parts = members.stream().mapToDouble(member -> member.right / divisor(member));
        return scale() * parts.sum();
    }

    List<Step> working() {
        List<Step> steps = new ArrayList<>();
        for (Member member : members) {
            String division = sum.divided() ? Step.n(member.right) + " / " + Step.n(divisor(member)) : "";
            steps.add(new Step(member.row.inputs().name(), "", division, Step.n(member.right / divisor(member)), ""));
        }
        steps.add(
                new Step("Sum", "", "", Step.n(total()), as.standard().ruleSet().sumClause()));
        return steps;
    }
}
