package standoff.reading.resolve;

import static java.util.stream.Collectors.toSet;
import static standoff.units.Lists.first;
import static standoff.units.Lists.those;

import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import standoff.assessment.Emission;
import standoff.bands.Subject;
import standoff.bands.Technology;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.project.Conditions;
import standoff.project.Radio;
import standoff.project.Reflection;
import standoff.project.Row;
import standoff.reading.document.Place;
import standoff.reading.facts.Entry;
import standoff.reading.facts.Figure;
import standoff.reading.facts.RowName;
import standoff.reading.facts.Section;
import standoff.reading.facts.columns.Harm;
import standoff.reading.facts.columns.ReadColumn;
import standoff.reading.facts.columns.Table;
import standoff.rules.Exposure;
import standoff.units.FrequencyRange;
import standoff.units.Power;
import standoff.vocabulary.Meaning;
import standoff.vocabulary.Numerals;

/** A row of the device, with where each of its values came from. It is immutable, and known by its identity. */
public final class ReadRow {
    /** Where a value came from. The place is null for what the user gave. */
    public record Origin(@Nullable Place place, String how) {}

    final ResolvedTable settled;
    private final Entry entry;
    private final Map<Column, Cell> cells;
    /** Of the values that are not those of the table's columns. */
    private final Map<Column, Origin> origins;
    /** Its results may rest on a figure that was not used. */
    private final boolean doubted;

    ReadRow(ResolvedTable settled, Entry entry, Map<Column, Cell> cells) {
        this(settled, entry, cells, Map.of(), false);
    }

    private ReadRow(
            ResolvedTable settled, Entry entry, Map<Column, Cell> cells, Map<Column, Origin> origins, boolean doubted) {
        this.settled = settled;
        this.entry = entry;
        this.cells = cells;
        this.origins = origins;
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
        return new ReadRow(settled, entry, changed, from, doubted);
    }

    ReadRow named(Column column, String name) {
        if (cells.containsKey(column) && cell(column).text().equals(name)) {
            return this;
        }
        Map<Column, Cell> changed = copyOfCells();
        changed.put(column, column.cell(name));
        return new ReadRow(settled, entry, changed, origins, doubted);
    }

    ReadRow doubted() {
        return new ReadRow(settled, entry, cells, origins, true);
    }

    public Table table() {
        return settled.table();
    }

    public Entry entry() {
        return entry;
    }

    Map<Column, Cell> copyOfCells() {
        return new EnumMap<>(cells);
    }

    public Cell cell(Column column) {
        return cells.getOrDefault(column, Cell.BLANK);
    }

    /** The text of the column that is used so; empty if the table has none. */
    String text(Meaning meaning) {
        List<ReadColumn> columns = table().used(meaning);
        return columns.isEmpty() ? "" : columns.get(0).cell(entry);
    }

    @Nullable
    FrequencyRange frequency() {
        return (FrequencyRange) cell(Column.FREQUENCY).value();
    }

    double harm(Column input) {
        return Harm.of(input, cell(input));
    }

    boolean conducted() {
        return cell(Column.POWER).value() instanceof Power power && !power.radiated();
    }

    String radio() {
        return cell(Column.RADIO).text();
    }

    RowName name() {
        return table().listing.name(entry);
    }

    /** What its own words, and then the titles above it, say that it is. */
    public Subject subject() {
        return name().subject();
    }

    Set<Technology> technologies() {
        return subject().technologies();
    }

    static Set<Technology> technologies(List<ReadRow> rows) {
        return rows.stream().flatMap(row -> row.technologies().stream()).collect(toSet());
    }

    public Section section() {
        return entry.section();
    }

    /** The column that an input is read from. Of several, it is the one that holds its value. */
    public Optional<ReadColumn> column(Column input) {
        List<ReadColumn> all = table().giving(input);
        if (all.size() < 2 || input.isName()) {
            return all.isEmpty() ? Optional.empty() : Optional.of(all.get(0));
        }
        Predicate<ReadColumn> holdsIt = each -> each != all.get(0)
                && Numerals.roughly(each.cell(entry))
                        == Numerals.roughly(cell(input).text());
        return Optional.of(first(all, holdsIt).orElse(all.get(0)));
    }

    public boolean hasColumn(Column input) {
        return !table().giving(input).isEmpty();
    }

    /** That column, if it is the table's own and not a figure around it. */
    public Optional<ReadColumn> ownColumn(Column input) {
        return column(input).filter(column -> !column.stated());
    }

    /** Whether the value stands in the row itself. */
    boolean owns(Column input) {
        return !replaced(input) && !cell(input).blank() && ownColumn(input).isPresent();
    }

    /** The figure outside the table that gives this input, if one does. */
    Optional<Figure> figure(Column input) {
        return replaced(input) ? Optional.empty() : column(input).flatMap(column -> column.figure(entry));
    }

    /** Whether the user gave the value, or the printed results did. */
    boolean replaced(Column input) {
        return origins.containsKey(input);
    }

    public Origin origin(Column input) {
        Optional<ReadColumn> column = column(input == Column.TOLERANCE && !hasColumn(input) ? Column.POWER : input);
        Origin read =
                column.map(own -> new Origin(own.place(entry), own.toString())).orElse(new Origin(entry.place(), ""));
        return origins.getOrDefault(input, read);
    }

    /** Whether every input comes from a header or a label that is wholly understood, or from the user. */
    public boolean understood() {
        List<Column> inputs =
                those(Column.ALL, input -> input == Column.GAIN || (input != Column.FREQUENCY && harm(input) != 0));
        Stream<Figure> figures = inputs.stream().flatMap(input -> figure(input).stream());
        return settled.understood() && !doubted && figures.allMatch(Figure::understood);
    }

    /** Whether its inputs give some result that is printed for it. */
    public boolean reproduces() {
        return PrintedResult.RESULTS.stream().anyMatch(result -> gives(result).orElse(false));
    }

    /** Whether they give the result that rests on the most inputs; empty if it has none, or lacks an input. */
    Optional<Boolean> reproducesInFull() {
        return settled.result().flatMap(this::gives);
    }

    boolean givesItsResult() {
        return reproducesInFull().orElse(false);
    }

    private Optional<Boolean> gives(Meaning result) {
        Stream<PrintedResult> printed = table().used(result).stream().flatMap(column -> PrintedResult.of(this, column));
        return printed.map(PrintedResult::agrees).reduce(Boolean::logicalOr);
    }

    /** What its cells give under its table's conditions, at any frequency if it has none. */
    Optional<Emission> emission() {
        Map<Column, Cell> whole = copyOfCells();
        whole.put(Column.RADIO, Cell.of(new Radio(0, "Radio")));
        if (cell(Column.FREQUENCY).blank()) {
            whole.put(Column.FREQUENCY, Cell.of(FrequencyRange.ofMhz(1000, 1000)));
        }
        return Optional.of(Row.of(0, whole))
                .filter(Row::completeButForGain)
                .map(row -> Emission.of(row, settled.conditions()));
    }

    /** Its power before its duty: the radiated one if that is asked for or is all that it has. */
    double burstMw(boolean radiated) {
        Emission emission = emission().orElse(null);
        if (emission == null) {
            return 0;
        }
        Exposure exposure = emission.exposure();
        boolean eirp = Double.isNaN(exposure.powerMw()) || (radiated && !Double.isNaN(exposure.eirpMw()));
        return (eirp ? exposure.eirpMw() : exposure.powerMw()) / emission.row().dutyFactor();
    }

    Map<Column, Cell> cells() {
        return Collections.unmodifiableMap(cells);
    }

    boolean givesItsResultWith(Reflection reflection) {
        Conditions conditions = settled.conditions().withReflection(reflection);
        return new ReadRow(new ResolvedTable(table(), conditions, Set.of(), false), entry, cells).givesItsResult();
    }
}
