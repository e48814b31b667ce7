package standoff.audit;

import static java.util.Comparator.comparing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import standoff.audit.Audit.Unchecked;
import standoff.project.Note;
import standoff.reading.document.Document;
import standoff.reading.document.Place;
import standoff.reading.facts.results.PrintedNumber;
import standoff.units.DecimalMark;

/** What an audit has found so far, and which figures it has dealt with. */
final class AuditBuilder {
    final Document document;

    private final Map<Place, Discrepancy> found = new LinkedHashMap<>();
    private final Map<Place, Unchecked> unchecked = new TreeMap<>(Place.IN_ORDER);
    private final Set<Note> notes = new LinkedHashSet<>();
    private final Map<Place, List<Place>> seenByLine = new HashMap<>();
    private final DecimalMark mark;
    private int checked;
    /** A verdict is wrong, or the document says that something fails. A conclusion that it passes then adds nothing. */
    boolean verdictInDoubt;

    AuditBuilder(Document document, DecimalMark mark) {
        this.document = document;
        this.mark = mark;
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
            String printed = document.excerpt(place, 40);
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

    void note(String code, String message) {
        notes.add(new Note(code, message));
    }

    /** The latest wrong figure before this one that is printed as the same number. */
    Optional<Discrepancy> wrongAs(PrintedNumber number) {
        return found.values().stream()
                .filter(each -> number.lastDigit() < 1
                        && Double.isFinite(each.expected())
                        && each.trace().at().before(number.place()))
                .filter(each -> Stream.ofNullable(PrintedNumber.of(each.printed(), number.place(), mark))
                        .anyMatch(earlier -> earlier.value() == number.value()))
                .reduce((first, last) -> last);
    }

    /** In the document's order; within a row, as its figures follow from each other. */
    Audit build() {
        List<Discrepancy> wrong = new ArrayList<>(found.values());
        wrong.sort(comparing(each -> each.trace().at().wholeLine(), Place.IN_ORDER));
        return new Audit(checked, List.copyOf(wrong), List.copyOf(unchecked.values()), List.copyOf(notes));
    }
}
