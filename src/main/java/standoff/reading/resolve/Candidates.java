package standoff.reading.resolve;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingDouble;
import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import standoff.bands.Subject;
import standoff.project.Column;
import standoff.reading.facts.Cells;
import standoff.reading.facts.Entry;
import standoff.reading.facts.Facts;
import standoff.reading.facts.Figure;
import standoff.reading.facts.Listing;
import standoff.reading.facts.columns.Harm;
import standoff.reading.facts.columns.Table;
import standoff.units.DecimalMark;
import standoff.units.FrequencyRange;
import standoff.vocabulary.Header;
import standoff.vocabulary.Meaning;
import standoff.vocabulary.Numerals;

/**
 * The figures around the tables, as candidates for the inputs that rows lack. Of those with the best claim to a row,
 * the most harmful counts.
 */
final class Candidates {
    /** The least standing at which a figure fills each input by itself. Frequencies come first: the others' scope depends on them. */
    private static final List<Map.Entry<Meaning, Figure.Standing>> FILLED_FROM = List.of(
            Map.entry(Meaning.FREQUENCY, Figure.Standing.BORROWED),
            Map.entry(Meaning.GAIN, Figure.Standing.BORROWED),
            Map.entry(Meaning.ARRAY_GAIN, Figure.Standing.STATED),
            Map.entry(Meaning.ANTENNAS, Figure.Standing.STATED),
            Map.entry(Meaning.TOLERANCE, Figure.Standing.STATED),
            Map.entry(Meaning.DUTY, Figure.Standing.STATED),
            Map.entry(Meaning.LOSS, Figure.Standing.STATED),
            Map.entry(Meaning.DISTANCE, Figure.Standing.BORROWED),
            Map.entry(Meaning.FIELD_DISTANCE, Figure.Standing.BORROWED));
    /** How many different values of one input the printed results are tried with. */
    private static final int MOST_TRIED = 12;

    private final FigureScope scope;
    private final DecimalMark mark;
    private final ReadingLog log;
    private final List<Figure> all;
    private final Map<Meaning, List<Figure>> filling;
    private final Map<Column, List<Figure>> tried = new EnumMap<>(Column.class);

    Candidates(List<Listing> listings, DecimalMark mark, ReadingLog log) {
        Facts facts = log.facts.facts();
        this.scope = new FigureScope(log.facts, listings, mark);
        this.mark = mark;
        this.log = log;
        this.all = facts.allFigures()
                .filter(figure -> !log.choices.leavesOut(log.keys.of(figure)))
                .toList();
        this.filling = all.stream().filter(this::fills).collect(groupingBy(Figure::kind));
    }

    /** What lessens exposure counts only from a label. */
    private boolean fills(Figure figure) {
        Column input = figure.kind().column();
        return FILLED_FROM.stream()
                        .anyMatch(least -> least.getKey() == figure.kind()
                                && figure.standing().atLeast(least.getValue()))
                && (figure.standing() == Figure.Standing.LABELLED
                        || input == null
                        || !Harm.lessens(input, figure.cell(input, mark)));
    }

    boolean any() {
        return !all.isEmpty();
    }

    FigureScope scope() {
        return scope;
    }

    /** Every figure that could be this input, the best stated first, and each value once for each subject. */
    List<Figure> all(Column input) {
        Set<List<Object>> seen = new HashSet<>();
        return tried.computeIfAbsent(
                input,
                key -> all.stream()
                        .filter(figure -> figure.kind().column() == input
                                || (input == Column.DISTANCE && figure.kind() == Meaning.PRINTED_DISTANCE))
                        .filter(figure -> !figure.label().unit().isEmpty() || input == Column.DUTY)
                        .sorted(comparing(Figure::standing).reversed())
                        .filter(figure -> seen.add(List.of(figure.value(), figure.subject())))
                        .limit(MOST_TRIED)
                        .toList());
    }

    boolean fits(Figure figure, ReadRow row) {
        return scope.fit(figure, FigureScope.Target.of(row)) != Subject.CONFLICT;
    }

    /** The listing, with a column for each input that figures give its rows. */
    Table table(Listing listing) {
        List<Table.Stated> stated = new ArrayList<>();
        Optional<Figure> inHeader = headerDistance(listing);
        List<FigureScope.Target> targets = filling.isEmpty()
                ? List.of()
                : listing.entries().stream()
                        .map(entry -> FigureScope.Target.of(listing, entry, mark))
                        .toList();
        for (Meaning kind : FILLED_FROM.stream().map(Map.Entry::getKey).toList()) {
            List<Optional<Figure>> found = List.of();
            if (kind == Meaning.DISTANCE && inHeader.isPresent()) {
                found = Collections.nCopies(listing.entries().size(), inHeader);
            } else if (filling.containsKey(kind) && lacks(listing, kind)) {
                found = targets.stream().map(target -> pick(kind, target)).toList();
            }
            add(stated, found);
            if (kind == Meaning.FREQUENCY && !found.isEmpty()) {
                targets = at(targets, found);
            } else if (kind == Meaning.GAIN) {
                add(
                        stated,
                        found.stream()
                                .map(gain -> gain.flatMap(this::numericTwin))
                                .toList());
            }
        }
        Set<Double> inDbi = filling.getOrDefault(Meaning.GAIN, List.of()).stream()
                .filter(figure -> figure.label().unit().equals("dBi"))
                .map(figure -> Numerals.roughly(figure.value()))
                .collect(toSet());
        boolean ownCells = listing.entries().get(0).origins().isEmpty();
        Set<Integer> hidden = log.facts.document().part(listing.place()).hiddenColumns();
        return new Table(listing, stated, ownCells ? hidden : Set.of(), inDbi);
    }

    private static void add(List<Table.Stated> stated, List<Optional<Figure>> found) {
        // A column lends its unit to bare cells, so it has one only if every figure in it does.
        found.stream()
                .flatMap(Optional::stream)
                .min(comparing(figure -> !figure.label().unit().isEmpty()))
                .ifPresent(first -> stated.add(new Table.Stated(first.label(), found)));
    }

    private List<FigureScope.Target> at(List<FigureScope.Target> targets, List<Optional<Figure>> frequencies) {
        List<FigureScope.Target> tuned = new ArrayList<>(targets);
        for (int i = 0; i < tuned.size(); i++) {
            tuned.set(
                    i,
                    frequencies.get(i).map(scope::range).map(tuned.get(i)::at).orElse(tuned.get(i)));
        }
        return tuned;
    }

    private static boolean lacks(Listing listing, Meaning kind) {
        if (kind == Meaning.TOLERANCE
                && listing.entries().stream()
                        .limit(50)
                        .anyMatch(entry -> entry.cells().stream().anyMatch(Cells::holdsPlusMinus))) {
            return false;
        }
        List<Integer> own =
                listing.columns(header -> header.kind() == kind && (kind != Meaning.GAIN || header.understood()));
        return kind == Meaning.DISTANCE
                || own.stream()
                        .allMatch(column -> (kind == Meaning.FREQUENCY && Table.holdsNames(listing, column))
                                || listing.cells(column).allMatch(String::isEmpty));
    }

    /** The closest distance that a printed result's header names. */
    private static Optional<Figure> headerDistance(Listing listing) {

        Entry first = listing.entries().get(0);
        return listing.columns(header -> header.kind().printed() && header.at() != null).stream()
                .min(comparingDouble(
                        column -> requireNonNull(listing.header(column).at()).toCm()))
                .map(column -> new Figure(
                        Header.of("Distance in the header"),
                        String.valueOf(listing.header(column).at()),
                        first.origins().isEmpty() ? listing.place().inColumn(column) : first.place(column),
                        listing.section(),
                        Subject.ANY,
                        null,
                        Figure.Standing.LABELLED,
                        "a distance in a result's header"));
    }

    /** Of the figures that rank highest for the row, the one that gives the most exposure; of frequencies, their span. */
    private Optional<Figure> pick(Meaning kind, FigureScope.Target row) {
        NavigableMap<Long, List<Figure>> ranked = filling.getOrDefault(kind, List.of()).stream()
                .collect(groupingBy(figure -> scope.rank(figure, row), TreeMap::new, toList()));
        if (ranked.isEmpty() || ranked.lastKey() < 0) {
            return Optional.empty();
        }
        List<Figure> winners = ranked.lastEntry().getValue();
        Figure winner = kind == Meaning.FREQUENCY
                ? span(winners)
                : Collections.max(winners, comparingDouble(scope::harm).thenComparing(Figure::standing));
        if (winner.standing() != Figure.Standing.LABELLED) {
            log.guess();
        }
        return Optional.of(winner);
    }

    private Figure span(List<Figure> frequencies) {
        frequencies.forEach(figure -> log.used.add(figure.place()));
        Figure first = frequencies.get(0);
        return frequencies.stream()
                .map(scope::range)
                .filter(Objects::nonNull)
                .reduce(FrequencyRange::spanning)
                .filter(span -> frequencies.size() > 1)
                .map(span -> first.withValue(Cells.written(span, mark)))
                .orElse(first);
    }

    /** The same gain as a number, which the audit checks. */
    private Optional<Figure> numericTwin(Figure gain) {
        List<Figure> gains = filling.getOrDefault(Meaning.GAIN, List.of());
        return gains.stream()
                .filter(other -> gain.label().inDecibels()
                        && other.label().unit().equals("numeric")
                        && other.standing() != Figure.Standing.BORROWED)
                .filter(other -> other.section().equals(gain.section())
                        && other.subject().equals(gain.subject())
                        && Objects.equals(other.at(), gain.at()))
                .min(comparingInt(other -> Math.abs(gains.indexOf(other) - gains.indexOf(gain))));
    }
}
