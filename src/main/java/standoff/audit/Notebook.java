package standoff.audit;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import standoff.project.Note;
import standoff.reading.document.Document;
import standoff.reading.document.Place;
import standoff.reading.facts.Facts;
import standoff.units.DecimalMark;
import standoff.units.Texts;

/** What an audit has found so far, and which figures it has dealt with. */
final class Notebook {
    final Document document;

    /** Whether anything in the document may go back to a figure of a row. A bare table of many rows keeps no record. */
    final boolean crossReferences;

    private final List<Discrepancy> found = new ArrayList<>();
    private final List<Unchecked> unchecked = new ArrayList<>();
    private final Set<Note> notes = new LinkedHashSet<>();
    private final Map<Place, List<Place>> seen = new HashMap<>();
    private final Set<Place> named = new HashSet<>();
    private int checked;
    private boolean ownsUp;
    private @Nullable Numeral sumOver;

    Notebook(Facts facts) {
        this.document = facts.document();
        this.crossReferences = facts.listings().size() > 1
                || !facts.passages().isEmpty()
                || facts.listings().stream()
                        .anyMatch(listing ->
                                !listing.sums().isEmpty() || listing.entries().size() < 5_000);
    }

    private void see(Place place) {
        if (crossReferences) {
            seen.computeIfAbsent(Place.ofLine(place.part(), place.line()), line -> new ArrayList<>())
                    .add(place);
        }
    }

    boolean seen(Place place) {
        return seen.getOrDefault(Place.ofLine(place.part(), place.line()), List.of()).stream()
                .anyMatch(place::meets);
    }

    void count(Place place) {
        see(place);
        checked++;
    }

    void skip(Place place, String reason) {
        if (!seen(place)) {
            see(place);
            unchecked.add(new Unchecked(
                    Texts.shortened(Texts.label(document.text(place)), 40), place, document.describe(place), reason));
        }
    }

    /** The document itself says that something does not pass. */
    void ownsUp() {
        ownsUp = true;
    }

    boolean verdictInDoubt() {
        return ownsUp || found.stream().anyMatch(Discrepancy::changesVerdict);
    }

    void sumOverItsLimit(Numeral sum) {
        sumOver = sum;
    }

    Optional<Numeral> sumOverItsLimit() {
        return Optional.ofNullable(sumOver);
    }

    void note(String code, String message) {
        notes.add(new Note(code, message));
    }

    Accusation about(Numeral numeral, String subject, Quantity quantity, Standard standard) {
        return about(numeral.text(), numeral.place(), subject, quantity, standard);
    }

    Accusation about(String printed, Place place, String subject, Quantity quantity, Standard standard) {
        return new Accusation(printed, place, subject, quantity, standard);
    }

    /** A figure that holds for several rows, as a gain in a note does, is named once. */
    void add(Accusation accusation) {
        Discrepancy discrepancy = accusation.in(document);
        if (!crossReferences || named.add(requireNonNull(discrepancy.trace().at()))) {
            found.add(discrepancy);
        }
    }

    /** The latest wrong figure before this place that is printed as this number. */
    Optional<Discrepancy> wrongAs(Numeral numeral, DecimalMark mark) {
        return found.stream()
                .filter(each -> {
                    Place at = requireNonNull(each.trace().at());
                    Numeral earlier = at.before(numeral.place()) && numeral.lastDigit() < 1
                            ? Numeral.of(each.printed(), at, mark)
                            : null;
                    return earlier != null && earlier.value() == numeral.value() && Double.isFinite(each.expected());
                })
                .reduce((first, last) -> last);
    }

    /** In the document's order; within a row, as its figures follow from each other. */
    Audit close() {
        found.sort(comparing(
                each -> requireNonNull(each.trace().at()),
                comparingInt(Place::part).thenComparingInt(Place::line)));
        unchecked.sort(comparing(Unchecked::at, Place.IN_ORDER));
        return new Audit(checked, List.copyOf(found), List.copyOf(unchecked), List.copyOf(notes));
    }
}
