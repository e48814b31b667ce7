package standoff.reading;

import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import standoff.assessment.Emission;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.project.Conditions;
import standoff.reading.columns.Printed;
import standoff.reading.columns.ResolvedTable;
import standoff.reading.columns.Table;
import standoff.reading.document.Place;
import standoff.reading.facts.Entry;
import standoff.units.DecimalMark;
import standoff.units.FrequencyRange;
import standoff.vocabulary.Subject;

/** A row of the device, with where each of its values came from. */
public final class ReadRow {

    /** Where a value came from, if not from a column. */
    public record Origin(@Nullable Place place, String how) {}

    private final ResolvedTable settled;
    private final Entry entry;
    private final Map<Column, Cell> cells;
    private Map<Column, Origin> origins = Map.of();
    private @Nullable Subject subject;
    private @Nullable ReadRow original;

    ReadRow(ResolvedTable settled, Entry entry, Map<Column, Cell> cells) {
        this.settled = settled;
        this.entry = entry;
        this.cells = cells;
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

    /** The earlier row that this one prints again, if it does. */
    public @Nullable ReadRow original() {
        return original;
    }

    /** The same row, of another radio of the same kind. */
    ReadRow copy(int number) {
        ReadRow copy = new ReadRow(settled, entry, new EnumMap<>(cells));
        copy.origins = origins;
        copy.name(Column.RADIO, cell(Column.RADIO).text() + " (" + number + ")");
        return copy;
    }

    void repeat(ReadRow earlier) {
        original = earlier;
    }

    void name(Column column, String name) {
        cells.put(column, column.cell(name));
    }

    void put(Column column, Cell cell, Origin origin) {
        cells.put(column, cell);
        origins = new HashMap<>(origins);
        origins.put(column, origin);
    }

    @Nullable
    FrequencyRange frequency() {
        return (FrequencyRange) cell(Column.FREQUENCY).value();
    }

    /** What its own words, and then the titles above it, say that it is. */
    public Subject subject() {
        if (subject == null) {
            subject = entry.section().narrowing(Subject.of(table().listing().labels(entry)));
        }
        return subject;
    }

    /** The column that an input is read from, or −1. */
    public int columnOf(Column input) {
        for (int column = 0; column < settled.uses().size(); column++) {
            if (settled.uses().get(column).meaning().column() == input) {
                return column;
            }
        }
        return -1;
    }

    /** Whether the value stands in the row itself. */
    boolean owns(Column input) {
        return !origins.containsKey(input)
                && columnOf(input) >= 0
                && !table().stated(columnOf(input))
                && !cell(input).blank();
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
        return settled.questions().isEmpty();
    }

    /** Whether its inputs give some result that is printed for it. */
    public boolean reproduces() {
        return emission(Conditions.DEFAULT).stream()
                .anyMatch(emission -> IntStream.range(0, settled.uses().size())
                        .anyMatch(
                                column -> Printed.of(
                                                table(),
                                                entry,
                                                column,
                                                settled.uses().get(column),
                                                DecimalMark.UNKNOWN,
                                                emission)
                                        .stream()
                                        .anyMatch(printed -> printed.agrees(emission))));
    }

    Optional<Emission> emission(Conditions conditions) {
        return Printed.emission(cells, conditions);
    }
}
