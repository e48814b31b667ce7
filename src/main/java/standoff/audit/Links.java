package standoff.audit;

import static java.util.Comparator.comparingDouble;
import static java.util.Comparator.comparingInt;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import standoff.assessment.RowResult;
import standoff.project.Radio;
import standoff.reading.document.Place;

/** The rows that the terms of a sum stand for, under one standard and as one measure. */
final class Links {
    /** {@code wrongAt} is the wrong figure that the term repeats or follows from, if there is one. */
    record Link(AuditedRow row, RowResult result, @Nullable Place wrongAt, int strength) {}

    final Standard standard;
    final Measure measure;
    final Map<AuditedRow, RowResult> rows;

    /** One for each term; null where no row gives it. */
    final List<@Nullable Link> links = new ArrayList<>();

    Links(Standard standard, Measure measure, Map<AuditedRow, RowResult> rows, List<Sum.Term> terms) {
        this.standard = standard;
        this.measure = measure;
        this.rows = rows;
        terms.forEach(term -> links.add(link(term)));
    }

    int strength() {
        return links.stream().mapToInt(link -> link == null ? 0 : link.strength).sum();
    }

    double value(RowResult row) {
        return measure.value().applyAsDouble(row);
    }

    double bound(RowResult row) {
        return measure.bound().applyAsDouble(row);
    }

    /** Of the rows that give a term, the one that printed it, of a radio not yet counted, and then the worst. */
    private @Nullable Link link(Sum.Term term) {
        Stream<AuditedRow> pool = term.row() == null ? rows.keySet().stream() : Stream.of(term.row());
        return pool.map(row -> link(term, row))
                .filter(Objects::nonNull)
                .max(comparingInt(Link::strength).thenComparingDouble(link -> measure.usage(link.result)))
                .orElse(null);
    }

    private @Nullable Link link(Sum.Term term, AuditedRow row) {
        RowResult result = rows.containsKey(row) ? rows.get(row) : standard.judge(row.row);
        double right = value(result);
        Numeral numeral = term.value();
        if (!numeral.unit().isEmpty()
                && !numeral.unit().equals(measure.unit())
                && !numeral.unit().equals("foreign")) {
            return null;
        }
        boolean printedThere = row.printings.stream()
                .anyMatch(
                        each -> each.kind() == measure.kind() && each.numeral().value() == numeral.value());
        boolean fresh = links.stream()
                .noneMatch(link -> link != null && link.row.row.radio().equals(row.row.radio()));
        Numeral divisor = term.divisor();
        int strength = 8
                + (printedThere ? 2 : 0)
                + (fresh ? 1 : 0)
                + (divisor != null && divisor.near(bound(result), 0) ? 4 : 0);
        if (divisor != null
                && !divisor.near(bound(result), 0)
                && row.printings.stream().noneMatch(each -> each.numeral().value() == numeral.value())
                && rows.keySet().stream()
                        .flatMap(other -> other.printings.stream())
                        .anyMatch(each -> each.kind().bound() && each.numeral().value() == divisor.value())
                && row.printings.stream()
                        .anyMatch(each ->
                                each.kind() == measure.kind() && each.numeral().lastDigit() == numeral.lastDigit())) {
            // It is another row's term, which is near this row's figure by chance.
            return null;
        }
        if (numeral.near(right, 0) && (numeral.lastDigit() < 1 || right > 5 || printedThere)) {
            return new Link(row, result, null, strength);
        }
        // A lab goes on from its own figures, as rounded or as wrong.
        for (AuditedRow.Printing each : row.printings) {
            boolean bears = each.kind().bound()
                    ? measure.kind() == Kind.RATIO
                    : each.kind().compareTo(measure.kind()) <= 0;
            double factor = each.kind().bound() ? 1 / each.factor() : each.factor();
            if (bears && (numeral.near(right * factor, 0) || numeral.near(right * Math.sqrt(factor), 0))) {
                return new Link(row, result, each.wrongAt(), strength - 2);
            }
        }
        return null;
    }

    /** The mode of this radio that uses most of its bound, among those that pass the test. */
    Optional<Map.Entry<AuditedRow, RowResult>> worst(Radio radio, Predicate<AuditedRow> among) {
        return rows.entrySet().stream()
                .filter(each -> each.getKey().row.radio().equals(radio)
                        && among.test(each.getKey())
                        && !Double.isNaN(value(each.getValue())))
                .max(comparingDouble(each -> measure.usage(each.getValue())));
    }
}
