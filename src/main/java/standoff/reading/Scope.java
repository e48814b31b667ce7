package standoff.reading;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingDouble;
import static java.util.Comparator.comparingInt;
import static java.util.Comparator.naturalOrder;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.reading.columns.Table;
import standoff.reading.facts.Cells;
import standoff.reading.facts.Entry;
import standoff.reading.facts.Facts;
import standoff.reading.facts.Figure;
import standoff.reading.facts.Listing;
import standoff.reading.facts.Section;
import standoff.units.DecimalMark;
import standoff.units.FrequencyRange;
import standoff.units.Notation;
import standoff.units.Texts;
import standoff.vocabulary.BandNames;
import standoff.vocabulary.Header;
import standoff.vocabulary.Meaning;
import standoff.vocabulary.Numerals;
import standoff.vocabulary.Subject;

/** Decides which of the figures stated around the tables holds for each row. The nearest scope wins. */
final class Scope {
    private static final List<Meaning> KINDS = List.of(
            Meaning.FREQUENCY,
            Meaning.GAIN,
            Meaning.ARRAY_GAIN,
            Meaning.ANTENNAS,
            Meaning.TOLERANCE,
            Meaning.DUTY,
            Meaning.LOSS,
            Meaning.DISTANCE,
            Meaning.FIELD_DISTANCE);

    /** A row, as far as scope goes. */
    record Target(
            Listing listing,
            Section section,
            String labels,
            Subject subject,
            @Nullable FrequencyRange frequency) {}

    private final Facts facts;
    private final DecimalMark mark;
    private final Ledger ledger;
    private final Claims claims;
    private final Map<Meaning, List<Figure>> candidates;

    Scope(Facts facts, List<Listing> listings, DecimalMark mark, Ledger ledger) {
        this.facts = facts;
        this.claims = new Claims(facts, listings, mark);
        this.mark = mark;
        this.ledger = ledger;
        this.candidates = facts.figures().stream()
                .filter(fact ->
                        fact.standing() != Figure.Standing.DOUBTFUL && !ledger.picks.leavesOut(ledger.handles.of(fact)))
                .collect(groupingBy(Figure::kind));
    }

    Claims claims() {
        return claims;
    }

    Table table(Listing listing) {
        List<Table.Stated> stated = new ArrayList<>();
        Figure inHeader = headerDistance(listing);
        List<Target> targets = candidates.isEmpty()
                ? List.of()
                : listing.entries().stream()
                        .map(entry -> target(listing, entry))
                        .toList();
        for (Meaning kind : KINDS) {
            List<Optional<Figure>> found = List.of();
            if (kind == Meaning.DISTANCE && inHeader != null) {
                found = Collections.nCopies(listing.entries().size(), Optional.of(inHeader));
            } else if (candidates.containsKey(kind) && lacks(listing, kind)) {
                Map<Target, Optional<Figure>> known = new HashMap<>();
                found = targets.stream()
                        .map(target -> known.computeIfAbsent(target, key -> pick(kind, target)))
                        .toList();
            }
            add(stated, found);
            if (kind == Meaning.FREQUENCY && !found.isEmpty()) {
                targets = withFrequencies(targets, found);
            } else if (kind == Meaning.GAIN) {
                add(
                        stated,
                        found.stream()
                                .map(gain -> gain.flatMap(this::numericTwin))
                                .toList());
            }
        }
        Set<Double> inDbi = candidates.getOrDefault(Meaning.GAIN, List.of()).stream()
                .filter(fact -> fact.label().unit().equals("dBi"))
                .map(fact -> Numerals.roughly(fact.value()))
                .collect(toSet());
        boolean ownCells = listing.entries().get(0).origins().isEmpty();
        return new Table(
                listing,
                stated,
                ownCells ? facts.document().parts().get(listing.place().part()).hiddenColumns() : Set.of(),
                inDbi);
    }

    private static void add(List<Table.Stated> stated, List<Optional<Figure>> found) {
        // A column lends its unit to bare cells, so it has one only if every figure in it does.
        found.stream()
                .flatMap(Optional::stream)
                .min(comparing(fact -> !fact.label().unit().isEmpty()))
                .ifPresent(first -> stated.add(new Table.Stated(first.label(), found)));
    }

    private List<Target> withFrequencies(List<Target> targets, List<Optional<Figure>> found) {
        return IntStream.range(0, targets.size())
                .mapToObj(i -> {
                    Target row = targets.get(i);
                    return new Target(
                            row.listing,
                            row.section,
                            row.labels,
                            row.subject,
                            found.get(i).map(claims::range).orElse(row.frequency));
                })
                .toList();
    }

    private boolean lacks(Listing listing, Meaning kind) {
        int column = listing.first(kind);
        if (kind == Meaning.TOLERANCE
                && listing.entries().stream()
                        .limit(50)
                        .anyMatch(entry -> entry.cells().stream().anyMatch(Cells::holdsPlusMinus))) {
            return false;
        }
        return column < 0
                || kind == Meaning.DISTANCE
                || (kind == Meaning.FREQUENCY && Table.holdsNames(listing, column))
                || IntStream.range(0, listing.headers().size())
                        .filter(each -> listing.headers().get(each).kind() == kind)
                        .allMatch(each -> listing.entries().stream()
                                .allMatch(entry -> entry.cell(each).isEmpty()));
    }

    /** The closest distance that a printed result's header names. */
    private static @Nullable Figure headerDistance(Listing listing) {
        return IntStream.range(0, listing.headers().size())
                .filter(column -> listing.headers().get(column).kind().printed()
                        && listing.headers().get(column).at() != null)
                .boxed()
                .min(comparingDouble(column ->
                        requireNonNull(listing.headers().get(column).at()).toCm()))
                .map(column -> new Figure(
                        Header.of("Distance in the header"),
                        String.valueOf(listing.headers().get(column).at()),
                        listing.entries().get(0).origins().isEmpty()
                                ? listing.place().inColumn(column)
                                : listing.entries().get(0).place(column),
                        listing.section(),
                        Subject.ANY,
                        null,
                        Figure.Standing.LABELLED))
                .orElse(null);
    }

    Target target(Listing listing, Entry entry) {
        String labels = listing.labels(entry);
        int column = listing.first(Meaning.FREQUENCY);
        FrequencyRange frequency = null;
        if (column >= 0) {
            Notation notation = Notation.of(mark, listing.headers().get(column).unit());
            Cell cell = Column.FREQUENCY
                    .read(Cells.tidy(Column.FREQUENCY, entry.cell(column), notation), notation)
                    .get(Column.FREQUENCY);
            frequency = (FrequencyRange) requireNonNull(cell).value();
        }
        List<FrequencyRange> named =
                frequency == null ? BandNames.ranges(Gaps.bandName(labels, entry.section())) : List.of();
        return new Target(
                listing,
                entry.section(),
                Texts.folded(labels),
                entry.section().narrowing(Subject.of(labels)),
                named.size() == 1 ? named.get(0) : frequency);
    }

    /** Of the figures that rank highest for the row, the one that gives the most exposure; of frequencies, their span. */
    private Optional<Figure> pick(Meaning kind, Target row) {
        Map<Figure, Long> ranks = new LinkedHashMap<>();
        candidates.getOrDefault(kind, List.of()).forEach(fact -> ranks.put(fact, claims.rank(fact, row)));
        long best = ranks.values().stream().max(naturalOrder()).orElse(-1L);
        List<Figure> winners = ranks.entrySet().stream()
                .filter(each -> best >= 0 && each.getValue() == best)
                .map(Map.Entry::getKey)
                .toList();
        if (winners.isEmpty()) {
            return Optional.empty();
        }
        if (kind == Meaning.FREQUENCY) {
            Figure first = winners.get(0);
            winners.forEach(fact -> ledger.used.add(fact.place()));
            Optional<FrequencyRange> span =
                    winners.stream().map(claims::range).filter(Objects::nonNull).reduce(FrequencyRange::spanning);
            String text = span.map(range -> range.toString().replace('.', mark == DecimalMark.COMMA ? ',' : '.'))
                    .orElse("");
            return Optional.of(
                    winners.size() == 1 || span.isEmpty()
                            ? first
                            : new Figure(
                                    first.label(),
                                    text,
                                    first.place(),
                                    first.section(),
                                    first.subject(),
                                    null,
                                    first.standing()));
        }
        Column column = kind.column();
        return Optional.of(Collections.max(
                winners,
                comparingDouble(
                        fact -> column == null ? Numerals.roughly(fact.value()) : claims.severity(column, fact))));
    }

    /** The same gain as a number, which the audit checks. */
    private Optional<Figure> numericTwin(Figure gain) {
        return candidates.getOrDefault(Meaning.GAIN, List.of()).stream()
                .filter(other -> gain.label().inDecibels()
                        && other.label().unit().equals("numeric")
                        && other.standing() != Figure.Standing.BORROWED)
                .filter(other -> other.section().equals(gain.section())
                        && other.subject().equals(gain.subject())
                        && Objects.equals(other.at(), gain.at()))
                .min(comparingInt(other -> Math.abs(
                        facts.figures().indexOf(other) - facts.figures().indexOf(gain))));
    }
}
