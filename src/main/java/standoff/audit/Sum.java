package standoff.audit;

import java.util.List;
import org.jspecify.annotations.Nullable;
import standoff.reading.document.Place;
import standoff.reading.facts.Section;
import standoff.vocabulary.Header;

/**
 * A printed sum over radios.
 *
 * @param terms none if the document prints only the total
 * @param own what the terms come to as they are printed, and how far their rounding can move that
 * @param bound what it is compared with
 * @param label the words that may name its radios
 */
record Sum(
        Numeral total,
        List<Term> terms,
        double own,
        double slack,
        @Nullable Numeral bound,
        @Nullable Outcome outcome,
        Section section,
        Header header,
        String label) {
    /** {@code row} is known for a line of a table. */
    record Term(
            Numeral value,
            @Nullable Numeral divisor,
            @Nullable AuditedRow row) {}

    /** A printed verdict. */
    record Outcome(String text, Place place, boolean passes) {}

    static double total(List<Term> terms) {
        return terms.stream().mapToDouble(term -> term.value.value()).sum();
    }

    static double slack(List<Term> terms) {
        return terms.stream().mapToDouble(term -> term.value.lastDigit() / 2).sum();
    }
}
