package standoff.audit;

import static standoff.units.Lists.those;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import standoff.bands.Subject;
import standoff.reading.document.Place;
import standoff.reading.facts.Section;
import standoff.reading.facts.results.PrintedNumber;
import standoff.reading.facts.results.PrintedVerdict;
import standoff.reading.facts.results.ResultLabel;

/**
 * A printed sum over radios.
 *
 * @param terms none if the document does not show them
 * @param bound what it is compared with
 * @param named the radios and modes that it is said to be of
 */
record Sum(
        PrintedNumber total,
        List<Term> terms,
        @Nullable PrintedNumber bound,
        @Nullable PrintedVerdict verdict,
        Section section,
        ResultLabel label,
        List<Subject> named) {

    /** {@code row} is known for a line of a table. */
    record Term(
            PrintedNumber value,
            @Nullable PrintedNumber divisor,
            @Nullable AuditedRow row) {
        /** What it has in common with the other modes of its radio. */
        Object radio() {
            return row == null ? this : row.radio();
        }

        double over() {
            return divisor == null ? 1 : divisor.value();
        }
    }

    /** What some terms come to as they are printed. */
    static double of(List<Term> terms) {
        return terms.stream()
                .mapToDouble(term -> term.value.value() / term.over())
                .sum();
    }

    /** Whether they give a total, as far as their rounding can move them; one may be in per cent and the others not. */
    static boolean addsUp(PrintedNumber total, List<Term> terms) {

        double slack = terms.stream()
                .mapToDouble(term -> term.value.lastDigit() / 2 / term.over())
                .sum();
        return !terms.isEmpty()
                && (total.near(of(terms), slack)
                        || (total.unit().equals("%") && total.near(100 * of(terms), 100 * slack)));
    }

    boolean divided() {
        return terms.stream().anyMatch(term -> term.divisor != null);
    }

    /** Where its bound and its verdict stand. */
    List<Place> judgement() {
        Place[] places = {bound == null ? null : bound.place(), verdict == null ? null : verdict.place()};
        return those(Arrays.asList(places), Objects::nonNull);
    }

    /** Of everything that it prints. */
    Stream<Place> places() {
        Stream<PrintedNumber> numbers =
                terms.stream().flatMap(term -> Stream.concat(Stream.of(term.value), Stream.ofNullable(term.divisor)));
        return Stream.concat(Stream.concat(Stream.of(total), numbers).map(PrintedNumber::place), judgement().stream());
    }
}
