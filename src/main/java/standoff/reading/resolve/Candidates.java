package standoff.reading.resolve;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingDouble;
import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static standoff.units.Lists.concat;
import static standoff.units.Lists.those;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import standoff.bands.Subject;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.reading.choices.Choices;
import standoff.reading.document.Place;
import standoff.reading.facts.Cells;
import standoff.reading.facts.Entry;
import standoff.reading.facts.Figure;
import standoff.reading.facts.Figure.Standing;
import standoff.reading.facts.Listing;
import standoff.reading.facts.OwnExport;
import standoff.reading.facts.columns.Harm;
import standoff.reading.facts.columns.Table;
import standoff.reading.resolve.FigureScope.Target;
import standoff.units.DecimalMark;
import standoff.units.Distance;
import standoff.units.FrequencyRange;
import standoff.vocabulary.Header;
import standoff.vocabulary.Meaning;
import standoff.vocabulary.Numerals;

/**
 * The figures around the tables, as candidates for the inputs that rows lack. Of those with the best claim to a row,
 * the most harmful counts.
 */
final class Candidates {
    /** The inputs that figures fill. Frequencies come first: the others' scope depends on them. */
    private static final List<Meaning> FILLED = concat(
            List.of(Meaning.FREQUENCY, Meaning.GAIN, Meaning.ARRAY_GAIN, Meaning.ANTENNAS),
            List.of(Meaning.TOLERANCE, Meaning.DUTY, Meaning.LOSS, Meaning.DISTANCE, Meaning.FIELD_DISTANCE));

    /** Those that any figure which words name can fill. The others need one whose words are all understood. */
    private static final Set<Meaning> FILLED_FREELY =
            EnumSet.of(Meaning.FREQUENCY, Meaning.GAIN, Meaning.DISTANCE, Meaning.FIELD_DISTANCE);
    /** How many different values of one input the printed results are tried with. */
    private static final int MOST_TRIED = 12;

    final FigureScope scope;
    private final DecimalMark mark;
    private final ReadingLog log;
    private final List<Figure> all;
    private final Map<Meaning, List<Figure>> filling;
    private final Map<Column, List<Figure>> tried = new EnumMap<>(Column.class);

    Candidates(List<Listing> listings, DecimalMark mark, ReadingLog log) {

        this.scope = new FigureScope(log.about, listings, mark);
        this.mark = mark;
        this.log = log;
        this.all = those(log.facts.allFigures(), figure -> !log.choices.leavesOut(log.keys.of(figure)));
        this.filling = all.stream().filter(this::fills).collect(groupingBy(Figure::kind));
    }

    /** What lessens exposure counts only from a label. */
    private boolean fills(Figure figure) {
        Column input = figure.kind().column();
        return FILLED.contains(figure.kind())
                && (figure.understood()
                        || (FILLED_FREELY.contains(figure.kind())
                                && figure.standing().atLeast(Standing.BORROWED)))
                && (figure.labelled() || input == null || !Harm.lessens(input, figure.cell(input, mark)));
    }

    boolean any() {
        return !all.isEmpty();
    }

    /** Each that the document mentions. */
    List<Cell> distances() {
        Stream<Cell> cells = all(Column.DISTANCE).stream().map(figure -> figure.cell(Column.DISTANCE, mark));
        return cells.filter(cell -> !cell.bad()).distinct().toList();
    }

    /** Every figure that could be this input, the best stated first, and each value once for each subject. */
    List<Figure> all(Column input) {
        Set<List<Object>> seen = new HashSet<>();
        Stream<Figure> each = all.stream()
                .filter(figure -> figure.input() == input && figure.kind() != Meaning.ARRAY_GAIN)
                .filter(figure -> !figure.unit().isEmpty() || input == Column.DUTY)
                .sorted(comparing(Figure::standing).reversed())
                .filter(figure -> seen.add(List.of(figure.value(), figure.subject())));
        return tried.computeIfAbsent(input, key -> each.limit(MOST_TRIED).toList());
    }

    boolean fits(Figure figure, ReadRow row) {
        return scope.fit(figure, Target.of(row)) != Subject.CONFLICT;
    }

    /** The listing, with a column for each input that figures give its rows. */
    Table table(Listing listing) {
        List<Table.Stated> stated = new ArrayList<>();
        List<Target> targets = new ArrayList<>();
        if (!filling.isEmpty()) {
            listing.entries().forEach(entry -> targets.add(Target.of(listing, entry, mark)));
        }
        for (Meaning kind : FILLED) {
            List<Optional<Figure>> found = new ArrayList<>();
            Optional<Figure> inHeader = kind == Meaning.DISTANCE ? headerDistance(listing) : Optional.empty();
            if (inHeader.isPresent()) {
                found.addAll(Collections.nCopies(listing.entries().size(), inHeader));
            } else if (filling.containsKey(kind) && lacks(listing, kind)) {
                targets.forEach(target -> found.add(pick(kind, target)));
            }
            add(stated, found);
            for (int i = 0; i < found.size() && kind == Meaning.FREQUENCY; i++) {
                targets.set(i, targets.get(i).at(found.get(i).map(scope::range).orElse(null)));
            }
            Stream<Optional<Figure>> twins = found.stream().map(gain -> gain.flatMap(this::numericTwin));
            add(stated, kind == Meaning.GAIN ? twins.toList() : List.of());
        }
        Set<Double> inDbi = new HashSet<>();
        those(filling(Meaning.GAIN), gain -> gain.unit().equals("dBi"))
                .forEach(gain -> inDbi.add(Numerals.roughly(gain.value())));
        boolean ownCells = listing.entries().get(0).origins().isEmpty();
        Set<Integer> hidden = ownCells ? log.document.part(listing.place()).hiddenColumns() : Set.of();
        Choices choices = log.ownExport ? OwnExport.choices(listing, log.choices) : log.choices;
        return Table.of(listing, new Table.Surroundings(stated, hidden, inDbi, mark), choices);
    }

    private List<Figure> filling(Meaning kind) {
        return filling.getOrDefault(kind, List.of());
    }

    private static void add(List<Table.Stated> stated, List<Optional<Figure>> found) {
        // A column lends its unit to bare cells, so it has one only if every figure in it does.
        found.stream()
                .flatMap(Optional::stream)
                .min(comparing(figure -> !figure.unit().isEmpty()))
                .ifPresent(first -> stated.add(new Table.Stated(first.label(), found)));
    }

    private static boolean lacks(Listing listing, Meaning kind) {

        if (kind == Meaning.TOLERANCE && listing.firstCells(50).anyMatch(Cells::holdsPlusMinus)) {
            return false;
        }
        List<Integer> own =
                listing.columns(header -> header.kind() == kind && (kind != Meaning.GAIN || header.understood()));
        Predicate<Integer> blank = column -> listing.cells(column).allMatch(String::isEmpty);
        return kind == Meaning.DISTANCE
                || own.stream().allMatch(kind == Meaning.FREQUENCY ? listing::holdsNames : blank);
    }

    /** The closest distance that a printed result's header names. */
    private static Optional<Figure> headerDistance(Listing listing) {
        Entry first = listing.entries().get(0);
        Function<Integer, Distance> at =
                column -> requireNonNull(listing.header(column).at());
        List<Integer> columns = listing.columns(header -> header.kind().printed() && header.at() != null);
        return columns.stream()
                .min(comparingDouble(column -> at.apply(column).toCm()))
                .map(column -> {
                    Place place = first.origins().isEmpty() ? listing.place().inColumn(column) : first.place(column);
                    Header label = Header.of("Distance in the header");
                    String rule = "a distance in a result's header";
                    String value = at.apply(column).toString();
                    return new Figure(
                            label, value, place, listing.section(), Subject.ANY, null, Standing.LABELLED, rule);
                });
    }

    /** Of the figures that rank highest for the row, the one that gives the most exposure; of frequencies, their span. */
    private Optional<Figure> pick(Meaning kind, Target row) {
        NavigableMap<Long, List<Figure>> ranked =
                filling(kind).stream().collect(groupingBy(figure -> scope.rank(figure, row), TreeMap::new, toList()));
        if (ranked.lastKey() < 0) {
            return Optional.empty();
        }
        List<Figure> best = ranked.lastEntry().getValue();
        Figure winner = kind == Meaning.FREQUENCY
                ? span(best)
                : Collections.max(best, comparingDouble(scope::harm).thenComparing(Figure::standing));
        log.guessed |= !winner.labelled();
        return Optional.of(winner);
    }

    private Figure span(List<Figure> frequencies) {
        frequencies.forEach(figure -> log.used.add(figure.place()));
        Figure first = frequencies.get(0);
        Stream<FrequencyRange> ranges = frequencies.stream().map(scope::range).filter(Objects::nonNull);
        FrequencyRange span = ranges.reduce(FrequencyRange::spanning).orElse(null);
        return span == null || frequencies.size() == 1 ? first : first.withValue(Cells.written(span, mark));
    }

    /** The same gain as a number, which the audit checks. */
    private Optional<Figure> numericTwin(Figure gain) {
        List<Figure> gains = filling(Meaning.GAIN);
        return gains.stream()
                .filter(other -> gain.label().inDecibels() && other.unit().equals("numeric"))
                .filter(other -> other.standing() != Standing.BORROWED)
                .filter(other -> other.section().equals(gain.section()) && other.aboutTheSame(gain))
                .min(comparingInt(other -> Math.abs(gains.indexOf(other) - gains.indexOf(gain))));
    }
}
