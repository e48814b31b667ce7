package standoff.reading.resolve;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;
import static standoff.units.Lists.concat;
import static standoff.units.Lists.first;
import static standoff.units.Lists.those;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import standoff.bands.Subject;
import standoff.bands.Technology;
import standoff.project.Column;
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
record ProseRows(Facts facts, List<Listing> tables, DecimalMark mark, Map<Key, List<Figure>> powers) {
    /** What the powers of one row have in common. */
    record Key(Section section, Subject subject, @Nullable FrequencyRange at) {
        Set<Technology> technologies() {
            return section.narrowing(subject).technologies();
        }
    }

    /** A listing of one row for each. A power that the tables already cover makes none, and is accounted for later. */
    static List<Listing> of(List<Listing> tables, DecimalMark mark, ReadingLog log) {
        ProseRows rows = new ProseRows(log.facts, tables, mark, new LinkedHashMap<>());
        List<Figure> stated = those(log.facts.figures(), figure -> !log.choices.leavesOut(log.keys.of(figure)));
        List<Figure> taken = those(log.facts.mentions(), figure -> log.choices.takes(log.keys.of(figure)));
        those(concat(stated, taken), figure -> figure.kind() == Meaning.POWER).forEach(rows::group);
        List<Key> chosen = rows.powers.isEmpty() ? List.of() : rows.choose();
        return those(
                chosen.stream().map(key -> rows.listing(key, chosen)).toList(),
                each -> !log.leavesOut(log.keys.of(each)));
    }

    /** A frequency beside one power of a list is that of its others. */
    private void group(Figure figure) {
        Key key = new Key(figure.section(), figure.subject(), figure.at());
        List<Key> alike =
                those(powers.keySet(), other -> other.section.equals(key.section) && other.subject.equals(key.subject));
        List<Figure> earlier = key.at == null ? null : powers.remove(new Key(key.section, key.subject, null));
        Key same = key.at != null || alike.isEmpty() ? key : alike.get(alike.size() - 1);
        powers.computeIfAbsent(same, any -> new ArrayList<>(requireNonNullElse(earlier, List.of())))
                .add(figure);
    }

    private boolean any(Key key, Predicate<Figure> test) {
        return powers.getOrDefault(key, List.of()).stream().anyMatch(test);
    }

    private List<Key> choose() {
        Set<Technology> covered = new HashSet<>();
        tables.forEach(table -> table.entries()
                .forEach(entry -> covered.addAll(table.name(entry).subject().technologies())));
        Predicate<Figure> stated = figure -> figure.inWords() || figure.standing() == Figure.Standing.MENTIONED;
        List<Key> own = those(
                powers.keySet(),
                key -> !key.section.sums() && any(key, stated) && (tables.isEmpty() || standsAlone(key, covered)));
        List<Key> chosen = own.isEmpty() && tables.isEmpty() ? List.copyOf(powers.keySet()) : own;
        chosen.forEach(key -> covered.addAll(key.technologies()));
        // A sum may be the only place that gives one of its radios.
        Predicate<Key> lacking =
                key -> key.subject.technologies().size() == 1 && !covered.containsAll(key.subject.technologies());
        Predicate<Key> summed = key -> !chosen.contains(key) && key.section.sums() && !covered.isEmpty();
        return concat(chosen, those(powers.keySet(), lacking.and(summed)));
    }

    /** Beside tables, only a radio that they lack, or a calculation of its own, makes a row. */
    private boolean standsAlone(Key key, Set<Technology> covered) {
        Set<Technology> named = key.technologies();
        boolean apart = tables.stream()
                .map(Listing::section)
                .noneMatch(table -> key.section.holds(table) || table.holds(key.section));
        boolean lacked = !covered.isEmpty() && !named.isEmpty() && Collections.disjoint(named, covered);
        boolean whole = apart && any(key, Figure::labelled) && !frequencies(key).isEmpty();
        return lacked || (whole && !results(key, List.of(key)).isEmpty());
    }

    /** The printed results that follow from this row alone. */
    private List<Figure> results(Key key, List<Key> all) {
        return those(facts.figures(), figure -> {
            Section section = figure.section();
            boolean result = figure.kind().printed() && figure.standing() != Figure.Standing.OPERAND && !section.sums();
            boolean near = key.section.holds(section) && section.depth() <= key.section.depth() + 1;
            boolean named =
                    key.section.equals(section) && !key.subject.isEmpty() && key.subject.equals(figure.subject());
            List<Key> rivals = those(all, other -> other.section.holds(section) && key.section.holds(other.section));
            String cell = facts.document().text(figure.place().between(0, -1));
            return result && near && (named || rivals.size() == 1) && !Cells.addsResults(cell);
        });
    }

    private Listing listing(Key key, List<Key> all) {
        List<Figure> columns = new ArrayList<>();
        // A power that is stated again, as a working states its terms, is one column: the one that is best named.
        powers.getOrDefault(key, List.of()).stream()
                .sorted(comparing(Figure::standing).reversed())
                .forEach(figure -> {
                    if (columns.stream().noneMatch(other -> restates(figure, other))) {
                        columns.add(figure);
                    }
                });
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
            Optional<Figure> stated = first(
                    frequencies(key),
                    each -> key.at.equals(each.cell(Column.FREQUENCY, mark).value()));
            headers.add(Header.of(Column.FREQUENCY.header()));
            cells.add(new PlacedCell(
                    Cells.written(key.at, mark), stated.map(Figure::place).orElse(first)));
        }
        return Listing.ofFigures(headers, cells, key.section);
    }

    private List<Figure> frequencies(Key key) {
        return those(facts.figures(Meaning.FREQUENCY), each -> each.section().equals(key.section));
    }

    private boolean restates(Figure figure, Figure other) {
        return figure.cell(Column.POWER, mark).value() instanceof Power power
                && other.cell(Column.POWER, mark).value() instanceof Power earlier
                && !Cells.holdsPlusMinus(figure.value())
                && Harm.same(earlier.toMilliwatts(), power)
                && (figure.standing() == Figure.Standing.OPERAND
                        || (power.unit().linear() == earlier.unit().linear()
                                && power.form() == earlier.form()
                                && figure.measured() == other.measured()));
    }
}
