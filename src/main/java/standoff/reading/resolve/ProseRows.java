package standoff.reading.resolve;

import static java.util.Comparator.comparing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import standoff.bands.Subject;
import standoff.bands.Technology;
import standoff.project.Column;
import standoff.reading.choices.Choices;
import standoff.reading.document.Place;
import standoff.reading.facts.Cells;
import standoff.reading.facts.Facts;
import standoff.reading.facts.Figure;
import standoff.reading.facts.Listing;
import standoff.reading.facts.Listing.PlacedCell;
import standoff.reading.facts.Section;
import standoff.reading.facts.columns.Harm;
import standoff.units.DecimalMark;
import standoff.units.FrequencyRange;
import standoff.units.Power;
import standoff.vocabulary.Header;
import standoff.vocabulary.Meaning;

/** Makes rows of the powers that a document states in prose, in lines of arithmetic or as labels and values. */
final class ProseRows {
    private record Key(
            Section section, Subject subject, @Nullable FrequencyRange at) {}

    private final Facts facts;
    private final List<Listing> tables;
    private final DecimalMark mark;
    private final Map<Key, List<Figure>> groups = new LinkedHashMap<>();

    private ProseRows(Facts facts, List<Listing> tables, DecimalMark mark) {
        this.facts = facts;
        this.tables = tables;
        this.mark = mark;
    }

    /** A listing of one row for each. A power that the tables already cover makes none, and is accounted for later. */
    static List<Listing> of(List<Listing> tables, DecimalMark mark, ReadingLog log) {
        Facts facts = log.facts;
        ProseRows lists = new ProseRows(facts, tables, mark);
        Choices picks = log.choices;
        Stream.concat(
                        facts.figures().stream(),
                        facts.mentions().stream().filter(figure -> picks.takes(log.keys.of(figure))))
                .filter(figure -> figure.kind() == Meaning.POWER && !picks.leavesOut(log.keys.of(figure)))
                .forEach(lists::group);
        if (lists.groups.isEmpty()) {
            return List.of();
        }
        Set<Technology> covered = new HashSet<>();
        tables.forEach(table -> table.entries()
                .forEach(entry -> covered.addAll(table.name(entry).subject().technologies())));
        List<Key> chosen = new ArrayList<>(lists.groups.keySet());
        chosen.removeIf(key -> key.section.sums() || !lists.anyStated(key));
        chosen.removeIf(key -> !tables.isEmpty() && !lists.standsAlone(key, covered));
        if (tables.isEmpty() && chosen.isEmpty()) {
            chosen.addAll(lists.groups.keySet());
        }
        chosen.forEach(key -> covered.addAll(subject(key).technologies()));
        lists.groups.keySet().stream()
                .filter(key -> !chosen.contains(key)
                        && key.section.sums()
                        && !covered.isEmpty()
                        && key.subject.technologies().size() == 1
                        && !covered.containsAll(key.subject.technologies()))
                .toList()
                .forEach(chosen::add);
        return chosen.stream()
                .map(key -> lists.listing(key, chosen))
                .filter(list -> !log.leavesOut(log.keys.of(list)))
                .toList();
    }

    private static Subject subject(Key key) {
        return key.section.narrowing(key.subject);
    }

    /** A frequency beside one power of a list is that of its others. */
    private void group(Figure figure) {
        Key key = new Key(figure.section(), figure.subject(), figure.at());
        Key without = new Key(figure.section(), figure.subject(), null);
        Key same = groups.keySet().stream()
                .filter(other ->
                        figure.at() == null && other.section.equals(key.section) && other.subject.equals(key.subject))
                .reduce((first, last) -> last)
                .orElse(key);
        List<Figure> earlier = figure.at() != null && groups.containsKey(without) ? groups.remove(without) : List.of();
        groups.computeIfAbsent(same, any -> new ArrayList<>(earlier)).add(figure);
    }

    private List<Figure> powers(Key key) {
        return groups.getOrDefault(key, List.of());
    }

    private boolean anyStated(Key key) {
        return powers(key).stream()
                .anyMatch(figure -> figure.inWords() || figure.standing() == Figure.Standing.MENTIONED);
    }

    /** Beside tables, only a radio that they lack, or a calculation of its own, makes a row. */
    private boolean standsAlone(Key key, Set<Technology> covered) {
        Set<Technology> named = subject(key).technologies();
        if (!covered.isEmpty() && !named.isEmpty() && Collections.disjoint(named, covered)) {
            return true;
        }
        boolean labelled = powers(key).stream().anyMatch(Figure::labelled);
        return labelled
                && tables.stream()
                        .noneMatch(table -> key.section.holds(table.section())
                                || table.section().holds(key.section))
                && !results(key, List.of(key)).isEmpty()
                && frequencies(key).findAny().isPresent();
    }

    /** The printed results that follow from this row alone. */
    private List<Figure> results(Key key, List<Key> all) {
        return facts.figures().stream()
                .filter(figure -> figure.kind().printed()
                        && figure.standing() != Figure.Standing.OPERAND
                        && !figure.section().sums())
                .filter(figure ->
                        key.section.holds(figure.section()) && figure.section().depth() <= key.section.depth() + 1)
                .filter(figure -> !Cells.addsResults(facts.document()
                        .text(figure.place().inColumn(figure.place().column()))))
                .filter(figure -> {
                    List<Key> rivals = all.stream()
                            .filter(other -> other.section.holds(figure.section()) && key.section.holds(other.section))
                            .toList();
                    return rivals.size() == 1
                            || (key.section.equals(figure.section())
                                    && !key.subject.isEmpty()
                                    && key.subject.equals(figure.subject()));
                })
                .toList();
    }

    private Listing listing(Key key, List<Key> all) {
        List<Figure> columns = new ArrayList<>();
        // A power that is stated again, as a working states its terms, is one column: the one that is best named.
        for (Figure figure : powers(key).stream()
                .sorted(comparing(Figure::standing).reversed())
                .toList()) {
            if (columns.stream().noneMatch(other -> restates(figure, other))) {
                columns.add(figure);
            }
        }
        columns.sort(comparing(Figure::place, Place.IN_ORDER));
        columns.addAll(results(key, all));
        Place first = columns.get(0).place();
        List<Header> headers =
                new ArrayList<>(columns.stream().map(Figure::label).toList());
        List<PlacedCell> cells = new ArrayList<>();
        columns.forEach(figure -> cells.add(new PlacedCell(figure.value(), figure.place())));
        if (!key.subject.isEmpty()) {
            headers.add(Header.of(Column.MODE.header()));
            cells.add(new PlacedCell(key.subject.name(), first));
        }
        if (key.at != null) {
            Place place = frequencies(key)
                    .filter(figure ->
                            key.at.equals(figure.cell(Column.FREQUENCY, mark).value()))
                    .map(Figure::place)
                    .findFirst()
                    .orElse(first);
            headers.add(Header.of(Column.FREQUENCY.header()));
            cells.add(new PlacedCell(Cells.written(key.at, mark), place));
        }
        return Listing.ofFigures(headers, cells, key.section);
    }

    private Stream<Figure> frequencies(Key key) {
        return facts.figures(Meaning.FREQUENCY).stream()
                .filter(figure -> figure.section().equals(key.section));
    }

    private boolean restates(Figure figure, Figure other) {
        if (!(figure.cell(Column.POWER, mark).value() instanceof Power power)
                || !(other.cell(Column.POWER, mark).value() instanceof Power earlier)
                || Cells.holdsPlusMinus(figure.value())) {
            return false;
        }
        boolean sameKind = power.unit().linear() == earlier.unit().linear()
                && power.form() == earlier.form()
                && figure.measured() == other.measured();
        return (sameKind || figure.standing() == Figure.Standing.OPERAND) && Harm.same(earlier.toMilliwatts(), power);
    }
}
