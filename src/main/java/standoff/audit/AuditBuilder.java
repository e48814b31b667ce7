package standoff.audit;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingInt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import standoff.project.Note;
import standoff.reading.document.Document;
import standoff.reading.document.Place;
import standoff.reading.facts.results.PrintedNumber;
import standoff.units.DecimalMark;
import standoff.units.Texts;

/** What an audit has found so far, and which figures it has dealt with. */
final class AuditBuilder {
    final Document document;

    private final Map<Place, Discrepancy> found = new LinkedHashMap<>();
    private final Map<Place, Unchecked> unchecked = new LinkedHashMap<>();
    private final Set<Note> notes = new LinkedHashSet<>();
    private final Map<Place, List<Place>> seenByLine = new HashMap<>();
    private int checked;
    private boolean verdictInDoubt;

    AuditBuilder(Document document) {
        this.document = document;
    }

    private List<Place> seenInLine(Place place) {
        return seenByLine.computeIfAbsent(place.wholeLine(), line -> new ArrayList<>());
    }

    boolean seen(Place place) {
        return seenInLine(place).stream().anyMatch(place::meets);
    }

    void agree(Place place) {
        seenInLine(place).add(place);
        checked++;
    }

    void skip(Place place, String reason) {
        if (!seen(place)) {
            seenInLine(place).add(place);
            String printed = Texts.shortened(Texts.label(document.text(place)), 40);
            unchecked.put(place, new Unchecked(printed, place, document.describe(place), reason));
        }
    }

    /** Every accusation comes through here, and none stands against a row that may have been misread. */
    void accuse(Accusation accusation) {
        AuditedRow row = accusation.row;
        if (row != null && !row.proven()) {
            skip(accusation.place, "nothing confirms that its row is read rightly, as " + row.asRead());
            return;
        }
        agree(accusation.place);
        // A figure that holds for several rows, as a gain in a note does, is named once.
        verdictInDoubt |= found.computeIfAbsent(accusation.place, place -> accusation.toDiscrepancy(document))
                .changesVerdict();
    }

    /** The document itself says that something does not pass. */
    void admitsFailure() {
        verdictInDoubt = true;
    }

    /** If so, a conclusion that the device passes adds nothing to what has been said. */
    boolean verdictInDoubt() {
        return verdictInDoubt;
    }

    void note(String code, String message) {
        notes.add(new Note(code, message));
    }

    /** The latest wrong figure before this one that is printed as the same number. */
    Optional<Discrepancy> wrongAs(PrintedNumber number, DecimalMark mark) {
        return found.values().stream()
                .filter(each -> number.lastDigit() < 1
                        && Double.isFinite(each.expected())
                        && each.trace().at().before(number.place()))
                .filter(each -> Optional.ofNullable(
                                PrintedNumber.of(each.printed(), each.trace().at(), mark))
                        .filter(earlier -> earlier.value() == number.value())
                        .isPresent())
                .reduce((first, last) -> last);
    }

    /** In the document's order; within a row, as its figures follow from each other. */
    Audit build() {
        return new Audit(
                checked,
                found.values().stream()
                        .sorted(comparing(
                                each -> each.trace().at(),
                                comparingInt(Place::part).thenComparingInt(Place::line)))
                        .toList(),
                unchecked.values().stream()
                        .sorted(comparing(Unchecked::at, Place.IN_ORDER))
                        .toList(),
                List.copyOf(notes));
    }
}
