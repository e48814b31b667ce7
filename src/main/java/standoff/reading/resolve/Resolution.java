package standoff.reading.resolve;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;
import static standoff.units.Lists.concat;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import standoff.files.FileProblem;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.project.Conditions;
import standoff.project.Device;
import standoff.project.Note;
import standoff.project.Radio;
import standoff.project.RadioIndex;
import standoff.project.Row;
import standoff.project.RowEdits;
import standoff.reading.choices.Choices;
import standoff.reading.document.Place;
import standoff.reading.facts.DeviceFacts;
import standoff.reading.facts.DeviceLabels;
import standoff.reading.facts.Listing;
import standoff.reading.facts.OwnTables;
import standoff.reading.facts.SetAside;
import standoff.reading.facts.columns.DecimalMarks;
import standoff.units.BadValueException;
import standoff.units.DecimalMark;
import standoff.vocabulary.Meaning;

/** The device that a document's facts give under the user's choices. Each step makes new rows of the last one's. */
public final class Resolution {
    public final DecimalMark mark;
    public final List<ResolvedTable> tables;
    /** One for each row of the device, in its order. */
    public final List<ReadRow> rows;
    /** With those that are printed again. */
    public final List<PrintedRow> printedRows;

    public final Device device;
    public final ChoiceKeys keys;
    /** Whether it is a plain table, which counts as typed. One that Standoff wrote of an unconfirmed device is not. */
    public final boolean plain;
    /** Whether the device is used near the body, and the document does not say how near. */
    public final boolean lacksDistance;
    /** What the choices take, leave out or set, and the document does not have. */
    public final List<String> unmatchedKeys;

    final ReadingLog log;
    final Separation separation;
    private final StatedConditions stated;
    private final boolean oneUnnamedRadio;

    /** A {@link FileProblem} if a table's rows do not fit its header. A document with no rows gives an empty device. */
    public Resolution(DeviceFacts facts, Choices choices) {
        log = new ReadingLog(facts, choices);
        log.document.notes().forEach(note -> log.note(note.code(), note.message()));
        BandTables picker = new BandTables(log);
        List<Listing> bands = picker.pick();
        DecimalMark given = log.ownExport ? DecimalMark.POINT : choices.mark();
        mark = given == DecimalMark.UNKNOWN ? DecimalMarks.of(log.facts, bands) : given;
        List<Listing> listings = concat(bands, ProseRows.of(bands, mark, log));
        listings.sort(comparing(Listing::place, Place.IN_ORDER));
        listings.addAll(picker.added());

        Candidates candidates = new Candidates(listings, mark, log);
        StatedConditions labelled = StatedConditions.ofLabels(log);
        Settings settings = new Settings(log);
        List<ResolvedTable> settled = new ArrayList<>();
        List<ReadRow> read = new ArrayList<>();
        for (Listing listing : listings) {
            ColumnChoice columns = new ColumnChoice(labelled.over(Conditions.DEFAULT), candidates.distances(), log);
            ResolvedTable table = columns.settle(candidates.table(listing));
            settled.add(table);
            UnreadColumns.account(table, log);
            List<ReadRow> own = TableRows.of(table, settings, log);
            if (!log.ownExport) {
                own = ResultsChoice.of(table, BlankRadios.filled(own, log), candidates, log);
                own = HigherResults.hold(table.table(), own, log);
            }
            read.addAll(own);
        }
        tables = List.copyOf(settled);
        List<String> unmatchedTargets = settings.finish();

        UnusedFigures unused = new UnusedFigures(log.facts.allFigures(), candidates.scope, mark, log);
        Repeats repeats = new Repeats(unused.taking(read), log);
        Radios radios = new Radios(repeats.distinct(), log);
        rows = Collections.unmodifiableList(radios.named());
        printedRows = repeats.asPrinted(rows);
        oneUnnamedRadio = radios.oneUnnamed();
        stated = labelled.withColumns(rows, log);
        separation = stated.distance()
                .map(cell -> new Separation(cell, null, false))
                .orElseGet(() -> Separation.of(rows, log));
        device = assembled();
        if (!rows.isEmpty() && !log.ownExport) {
            picker.askAboutVersions(rows);
            UnclearLabels.account(rows, log);
            HigherResults.ofOtherRadios(rows, log);
            unused.account(rows, this::changedTo);
            picker.askForReportedSar(rows);
        }
        unmatchedKeys = concat(log.unknownKeys, unmatchedTargets);
        keys = log.keys;
        lacksDistance = separation.lacking();
        plain = log.mayBePlain() && !log.guessed && log.shown().isEmpty() && StatedConditions.confirmed(rows, log);
    }

    private Device assembled() {
        List<Map<Column, Cell>> block = new ArrayList<>(rows.size());
        for (ReadRow row : rows) {
            Map<Column, Cell> cells = row.copyOfCells();
            if (stated.distance().isEmpty() && separation.holdsFor(row, log.ownExport)) {
                cells.remove(Column.DISTANCE);
            }
            block.add(cells);
        }
        try {
            // Where the document gives no distance, a measurement waits for the one that the user gives.
            Conditions stating = Conditions.DEFAULT.withDistance(requireNonNullElse(separation.distance(), Cell.BLANK));
            Device made = RowEdits.put(Device.EMPTY.withConditions(stating), 0, block)
                    .withConditions(conditionsOver(Conditions.DEFAULT));
            made = log.ownExport && !rows.isEmpty() ? OwnTables.withPairs(made, log.document) : made;
            return Combinations.of(TabledPairs.of(withRadiosOff(made), log), rows, log);
        } catch (BadValueException e) {
            throw new FileProblem(log.document.source() + ": " + e.getMessage() + ".");
        }
    }

    /** A radio is off only if every one of its rows says so. */
    private Device withRadiosOff(Device made) {
        if (tables.stream().noneMatch(each -> each.table().uses(Meaning.SWITCHED_OFF))) {
            return made;
        }
        RadioIndex index = new RadioIndex(made.rows());
        Predicate<Integer> on =
                i -> !StatedConditions.parsed(rows.get(i), Meaning.SWITCHED_OFF, DeviceLabels::yes, log);
        Device switched = made;
        for (Radio radio : index.radios()) {
            boolean any = index.rowsOf(radio).stream().anyMatch(on);
            switched = switched.withRadioOn(radio.id(), any);
        }
        return switched;
    }

    /** The device with the cells in which these rows differ from its own. */
    private Device changedTo(List<ReadRow> others) {
        List<Map<Column, Cell>> changes = new ArrayList<>();
        for (ReadRow other : others) {
            ReadRow row = rows.get(changes.size());
            boolean given = log.choices.distanceGiven() && !row.owns(Column.DISTANCE);
            Map<Column, Cell> cells = other.copyOfCells();
            cells.keySet().removeIf(key -> other.cell(key).equals(row.cell(key)) || (given && key == Column.DISTANCE));
            changes.add(cells);
        }
        return RowEdits.put(device, 0, changes);
    }

    /** The conditions that the document states, laid over others. */
    public Conditions conditionsOver(Conditions others) {
        return stated.over(others.withDistance(requireNonNullElse(separation.distance(), others.distance())));
    }

    /** Whether it is one table in the plain form, and nothing was assumed, left out, left open or wrong. */
    public boolean clean() {
        boolean silent =
                Stream.of(log.questions.values(), log.doubts, asides(), notes()).allMatch(Collection::isEmpty);
        boolean oneTable = tables.size() == 1 && tables.get(0).table().inPlainForm();
        boolean complete = device.rows().stream().allMatch(Row::complete);
        return plain && silent && oneTable && complete && !oneUnnamedRadio;
    }

    public List<Note> notes() {
        return log.notes(rows, device);
    }

    /** What was not read, and why, in the document's order. */
    public List<SetAside> asides() {
        List<SetAside> all = concat(log.facts.asides(), log.asides);
        all.sort(comparing(SetAside::place, Place.IN_ORDER));
        return all;
    }
}
