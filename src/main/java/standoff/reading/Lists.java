package standoff.reading;

import static java.util.Comparator.comparing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import standoff.project.Column;
import standoff.reading.document.Looks;
import standoff.reading.document.Place;
import standoff.reading.facts.Cells;
import standoff.reading.facts.Facts;
import standoff.reading.facts.Figure;
import standoff.reading.facts.Listing;
import standoff.reading.facts.Section;
import standoff.units.DecimalMark;
import standoff.units.FrequencyRange;
import standoff.units.Power;
import standoff.vocabulary.Header;
import standoff.vocabulary.Meaning;
import standoff.vocabulary.Subject;
import standoff.vocabulary.Technology;
import standoff.vocabulary.Term;

/** Makes rows of the powers that a document states in prose, in lines of arithmetic or as labels and values. */
final class Lists {
    private record Key(
            Section section, Subject subject, @Nullable FrequencyRange at) {}

    private final Facts facts;
    private final List<Listing> tables;
    private final DecimalMark mark;
    private final Map<Key, List<Figure>> groups = new LinkedHashMap<>();

    private Lists(Facts facts, List<Listing> tables, DecimalMark mark) {
        this.facts = facts;
        this.tables = tables;
        this.mark = mark;
    }

    /** A listing of one row for each. A power that the tables already cover makes none, and is accounted for later. */
    static List<Listing> of(Facts facts, List<Listing> tables, DecimalMark mark, Ledger ledger) {
        Lists lists = new Lists(facts, tables, mark);
        facts.figures().stream()
                .filter(fact -> fact.kind() == Meaning.POWER && !ledger.picks.leavesOut(ledger.handles.of(fact)))
                .forEach(lists::group);
        if (lists.groups.isEmpty()) {
            return List.of();
        }
        Set<Technology> covered = new HashSet<>();
        tables.forEach(table -> table.entries()
                .forEach(entry -> covered.addAll(entry.section()
                        .narrowing(Subject.of(table.labels(entry)))
                        .technologies())));
        List<Key> plain = lists.groups.keySet().stream()
                .filter(key -> !key.section.sums() && lists.anyStated(key))
                .toList();
        List<Key> chosen = new ArrayList<>(
                tables.isEmpty()
                        ? plain
                        : plain.stream()
                                .filter(key -> lists.standsAlone(key, covered))
                                .toList());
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
        return chosen.stream().map(key -> lists.listing(key, chosen)).toList();
    }

    private static Subject subject(Key key) {
        return key.section.narrowing(key.subject);
    }

    /** A frequency beside one power of a list is that of its others. */
    private void group(Figure fact) {
        Key key = new Key(fact.section(), fact.subject(), fact.at());
        Key without = new Key(fact.section(), fact.subject(), null);
        Key same = groups.keySet().stream()
                .filter(other ->
                        fact.at() == null && other.section.equals(key.section) && other.subject.equals(key.subject))
                .reduce((first, last) -> last)
                .orElse(key);
        List<Figure> earlier = fact.at() != null && groups.containsKey(without) ? groups.remove(without) : List.of();
        groups.computeIfAbsent(same, any -> new ArrayList<>(earlier)).add(fact);
    }

    private List<Figure> powers(Key key) {
        return groups.getOrDefault(key, List.of());
    }

    private boolean anyStated(Key key) {
        return powers(key).stream().anyMatch(fact -> fact.standing().compareTo(Figure.Standing.SENTENCE) >= 0);
    }

    /** Beside tables, only a radio that they lack, or a calculation of its own, makes a row. */
    private boolean standsAlone(Key key, Set<Technology> covered) {
        Set<Technology> named = subject(key).technologies();
        if (!covered.isEmpty() && !named.isEmpty() && Collections.disjoint(named, covered)) {
            return true;
        }
        boolean labelled = powers(key).stream().anyMatch(fact -> fact.standing() == Figure.Standing.LABELLED);
        return labelled
                && tables.stream()
                        .noneMatch(table -> key.section.holds(table.section())
                                || table.section().holds(key.section))
                && !results(key, List.of(key)).isEmpty()
                && facts.figures().stream()
                        .anyMatch(fact -> fact.section().equals(key.section) && fact.kind() == Meaning.FREQUENCY);
    }

    /** The printed results that follow from this row alone. */
    private List<Figure> results(Key key, List<Key> all) {
        return facts.figures().stream()
                .filter(fact -> fact.kind().printed()
                        && fact.standing() != Figure.Standing.OPERAND
                        && !fact.section().sums())
                .filter(fact ->
                        key.section.holds(fact.section()) && fact.section().depth() <= key.section.depth() + 1)
                .filter(fact -> !facts.document()
                        .line(fact.place())
                        .cell(fact.place().column())
                        .matches("(?s).*(?:m²|m\\^?2|V/m) *\\+.*"))
                .filter(fact -> {
                    List<Key> rivals = all.stream()
                            .filter(other -> other.section.holds(fact.section()) && key.section.holds(other.section))
                            .toList();
                    return rivals.size() == 1
                            || (key.section.equals(fact.section())
                                    && !key.subject.isEmpty()
                                    && key.subject.equals(fact.subject()));
                })
                .toList();
    }

    private Listing listing(Key key, List<Key> all) {
        List<Figure> columns = new ArrayList<>();
        // A power that is stated again, as a working states its terms, is one column: the one that is best named.
        for (Figure fact : powers(key).stream()
                .sorted(comparing(Figure::standing).reversed())
                .toList()) {
            if (columns.stream().noneMatch(other -> restates(fact, other))) {
                columns.add(fact);
            }
        }
        columns.sort(comparing(Figure::place, Place.IN_ORDER));
        columns.addAll(results(key, all));
        Place first = columns.get(0).place();
        List<Header> headers =
                new ArrayList<>(columns.stream().map(Figure::label).toList());
        List<String> cells = new ArrayList<>(columns.stream().map(Figure::value).toList());
        List<Place> origins =
                new ArrayList<>(columns.stream().map(Figure::place).toList());
        if (!key.subject.isEmpty()) {
            headers.add(Header.of("Mode"));
            cells.add(key.subject.name());
            origins.add(first);
        }
        if (key.at != null) {
            headers.add(Header.of(Column.FREQUENCY.header()));
            cells.add(key.at.toString().replace('.', mark == DecimalMark.COMMA ? ',' : '.'));
            origins.add(facts.figures().stream()
                    .filter(fact -> fact.kind() == Meaning.FREQUENCY
                            && fact.section().equals(key.section)
                            && key.at.equals(
                                    Severity.cell(Column.FREQUENCY, fact, mark).value()))
                    .map(Figure::place)
                    .findFirst()
                    .orElse(first));
        }
        Listing listing = new Listing(headers, first, key.section);
        listing.add(cells, first, origins, Looks.PLAIN, key.section);
        return listing;
    }

    private boolean restates(Figure fact, Figure other) {
        if (!(Severity.cell(Column.POWER, fact, mark).value() instanceof Power power)
                || !(Severity.cell(Column.POWER, other, mark).value() instanceof Power earlier)
                || Cells.holdsPlusMinus(fact.value())) {
            return false;
        }
        boolean sameKind = power.unit().linear() == earlier.unit().linear()
                && power.form() == earlier.form()
                && fact.label().says(Term.MEASURED) == other.label().says(Term.MEASURED);
        return (sameKind || fact.standing() == Figure.Standing.OPERAND) && Severity.same(earlier.toMilliwatts(), power);
    }
}
