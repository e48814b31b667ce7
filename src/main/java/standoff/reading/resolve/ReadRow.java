package standoff.reading.resolve;

import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import standoff.assessment.Emission;
import standoff.bands.Subject;
import standoff.bands.Technology;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.reading.document.Place;
import standoff.reading.facts.Entry;
import standoff.reading.facts.Figure;
import standoff.reading.facts.Listing;
import standoff.reading.facts.RowName;
import standoff.reading.facts.Section;
import standoff.reading.facts.columns.Harm;
import standoff.reading.facts.columns.Table;
import standoff.units.FrequencyRange;
import standoff.vocabulary.Meaning;
import standoff.vocabulary.Numerals;

/** A row of the device, with where each of its values came from. It is immutable, and known by its identity. */
public final class ReadRow {
    /** Where a value came from. The place is null for what the user gave. */
    public record Origin(@Nullable Place place, String how) {}

    /** What a row and every changed copy of it have in common. */
    record Key(Listing listing, int position) {}

    private final ResolvedTable settled;
    private final Entry entry;
    private final Map<Column, Cell> cells;
    /** Of the values that are not those of the table's columns. */
    private final Map<Column, Origin> origins;

    private final @Nullable ReadRow original;
    private final boolean doubted;

    ReadRow(ResolvedTable settled, Entry entry, Map<Column, Cell> cells) {
        this(settled, entry, cells, Map.of(), null, false);
    }

    private ReadRow(
            ResolvedTable settled,
            Entry entry,
            Map<Column, Cell> cells,
            Map<Column, Origin> origins,
            @Nullable ReadRow original,
            boolean doubted) {
        this.settled = settled;
        this.entry = entry;
        this.cells = cells;
        this.origins = origins;
        this.original = original;
        this.doubted = doubted;
    }

    ReadRow with(Column column, Cell cell, Origin origin) {
        return with(Map.of(column, cell), origin);
    }

    ReadRow with(Map<Column, Cell> changes, Origin origin) {
        Map<Column, Cell> changed = copyOfCells();
        changed.putAll(changes);
        Map<Column, Origin> from = new HashMap<>(origins);
        changes.keySet().forEach(column -> from.put(column, origin));
        return new ReadRow(settled, entry, changed, from, original, doubted);
    }

    ReadRow named(Column column, String name) {
        if (cells.containsKey(column) && cell(column).text().equals(name)) {
            return this;
        }
        Map<Column, Cell> changed = copyOfCells();
        changed.put(column, column.cell(name));
        return new ReadRow(settled, entry, changed, origins, original, doubted);
    }

    ReadRow repeating(ReadRow earlier) {
        return new ReadRow(settled, entry, cells, origins, earlier, doubted);
    }

    /** The same row, whose results may rest on a figure that was not used. */
    ReadRow doubted() {
        return new ReadRow(settled, entry, cells, origins, original, true);
    }

    Key key() {
        return new Key(table().listing(), entry.position());
    }

    public ResolvedTable settled() {
        return settled;
    }

    public Table table() {
        return settled.table();
    }

    public Entry entry() {
        return entry;
    }

    public Map<Column, Cell> cells() {
        return Collections.unmodifiableMap(cells);
    }

    Map<Column, Cell> copyOfCells() {
        return new EnumMap<>(cells);
    }

    public Cell cell(Column column) {
        return cells.getOrDefault(column, Cell.BLANK);
    }

    /** The text of one of the table's columns. */
    public String text(int column) {
        return table().cell(entry, column);
    }

    /** The text of the column that is used so; empty if the table has none. */
    String text(Meaning meaning) {
        int column = settled.column(meaning);
        return column < 0 ? "" : text(column);
    }

    /** The row of the device that this one prints again, if it does. */
    public @Nullable ReadRow original() {
        return original;
    }

    @Nullable
    FrequencyRange frequency() {
        return (FrequencyRange) cell(Column.FREQUENCY).value();
    }

    RowName name() {
        return table().listing().name(entry);
    }

    /** What its own words, and then the titles above it, say that it is. */
    public Subject subject() {
        return name().subject();
    }

    public Set<Technology> technologies() {
        return subject().technologies();
    }

    public Section section() {
        return entry.section();
    }

    /** The column that an input is read from, or −1. Of several, it is the one that holds its value. */
    public int columnOf(Column input) {
        int first = -1;
        for (int column = 0; column < settled.uses().size(); column++) {
            if (settled.uses().get(column).meaning().column() == input) {
                if (first >= 0
                        && !input.isName()
                        && Numerals.roughly(text(column))
                                == Numerals.roughly(cell(input).text())) {
                    return column;
                }
                first = first < 0 ? column : first;
            }
        }
        return first;
    }

    /** Whether the value stands in the row itself. */
    boolean owns(Column input) {
        return !origins.containsKey(input)
                && columnOf(input) >= 0
                && !table().stated(columnOf(input))
                && !cell(input).blank();
    }

    /** The figure outside the table that gives this input, if one does. */
    Optional<Figure> figure(Column input) {
        return origins.containsKey(input) || columnOf(input) < 0
                ? Optional.empty()
                : table().fact(entry, columnOf(input));
    }

    /** Whether the user gave the value, or the printed results did. */
    boolean replaced(Column input) {
        return origins.containsKey(input);
    }

    public Origin origin(Column input) {
        int column = columnOf(input == Column.TOLERANCE && columnOf(input) < 0 ? Column.POWER : input);
        Origin own = origins.get(input);
        return own != null
                ? own
                : column < 0
                        ? new Origin(entry.place(), "")
                        : new Origin(table().place(entry, column), table().name(column));
    }

    /** Whether every input comes from a header or a label that is wholly understood, or from the user. */
    public boolean understood() {
        return settled.understood()
                && !doubted
                && Column.ALL.stream()
                        .filter(input ->
                                input != Column.FREQUENCY && (input == Column.GAIN || Harm.of(input, cell(input)) != 0))
                        .flatMap(input -> figure(input).stream())
                        .allMatch(figure -> figure.standing().atLeast(Figure.Standing.STATED));
    }

    /** Whether its inputs give some result that is printed for it. */
    public boolean reproduces() {
        return PrintedResult.RESULTS.stream()
                .anyMatch(result -> settled.gives(entry, cells, result).orElse(false));
    }

    /** Whether they give the result that rests on the most inputs; empty if it has none, or lacks an input. */
    Optional<Boolean> reproducesInFull() {
        return settled.gives(entry, cells);
    }

    /** Whether it has that result, and they give it. */
    boolean givesItsResult() {
        return reproducesInFull().orElse(false);
    }

    Optional<Emission> emission() {
        return PrintedResult.emission(cells, settled.conditions());
    }
}
