package standoff.reading.resolve;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import standoff.files.FileProblem;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.project.Conditions;
import standoff.project.Device;
import standoff.project.Note;
import standoff.project.Radio;
import standoff.project.RadioIndex;
import standoff.project.RowEdits;
import standoff.reading.choices.Choices;
import standoff.reading.document.Place;
import standoff.reading.facts.DeviceFacts;
import standoff.reading.facts.DeviceLabels;
import standoff.reading.facts.Listing;
import standoff.reading.facts.OwnExport;
import standoff.reading.facts.OwnTables;
import standoff.reading.facts.SetAside;
import standoff.reading.facts.columns.DecimalMarks;
import standoff.units.BadValueException;
import standoff.units.DecimalMark;
import standoff.vocabulary.Meaning;

/** The device that a document's facts give under the user's choices. Each step makes new rows of the last one's. */
public final class Resolution {
    private final ReadingLog log;
    private final DecimalMark mark;
    private final List<ResolvedTable> tables = new ArrayList<>();
    private final List<ReadRow> rows;
    private final List<ReadRow> printedRows;
    private final StatedConditions stated;
    private final Separation separation;
    private final Device device;
    private final boolean oneUnnamedRadio;
    private final List<String> unmatchedTargets;

    private Resolution(DeviceFacts facts, Choices choices) {
        log = new ReadingLog(facts, choices);
        facts.document().notes().forEach(note -> log.note(note.code(), note.message()));
        BandTables picker = new BandTables(log);
        List<Listing> bands = picker.pick();
        mark = facts.ownExport()
                ? DecimalMark.POINT
                : choices.mark() == DecimalMark.UNKNOWN ? DecimalMarks.of(facts.facts(), bands) : choices.mark();
        List<Listing> listings = Stream.concat(
                        Stream.concat(bands.stream(), ProseRows.of(bands, mark, log).stream())
                                .sorted(comparing(Listing::place, Place.IN_ORDER)),
                        picker.added().stream())
                .toList();

        Candidates candidates = new Candidates(listings, mark, log);
        StatedConditions labelled = StatedConditions.ofLabels(log);
        Settings settings = new Settings(log);
        List<ReadRow> read = new ArrayList<>();
        listings.forEach(
                listing -> read.addAll(rowsOf(listing, candidates, labelled.over(Conditions.DEFAULT), settings)));
        unmatchedTargets = settings.finish();

        UnusedFigures unused = new UnusedFigures(candidates.scope(), mark, log);
        Repeats repeats = new Repeats(unused.taking(read), log);
        Radios radios = new Radios(
                repeats.distinct(),
                !facts.spokenOfTogether().isEmpty()
                        || !facts.totals().isEmpty()
                        || !facts.togetherTables().isEmpty(),
                log);
        rows = radios.named();
        printedRows = repeats.asPrinted(rows);
        oneUnnamedRadio = radios.oneUnnamed();

        stated = labelled.withColumns(rows, log);
        separation = stated.distance().isPresent()
                ? new Separation(stated.distance().get(), null, false)
                : Separation.of(rows, log);
        device = assembled();
        if (!rows.isEmpty() && !facts.ownExport()) {
            picker.askAboutVersions(rows);
            UnclearLabels.account(rows, log);
            HigherResults.ofOtherRadios(rows, log);
            unused.account(rows, this::changedTo);
            picker.askForReportedSar(rows);
        }
    }

    /** A {@link FileProblem} if a table's rows do not fit its header. A document with no rows gives an empty device. */
    public static Resolution of(DeviceFacts facts, Choices choices) {
        return new Resolution(facts, choices);
    }

    private List<ReadRow> rowsOf(Listing listing, Candidates candidates, Conditions conditions, Settings settings) {
        boolean ours = log.facts.ownExport();
        List<Cell> distances = candidates.all(Column.DISTANCE).stream()
                .map(figure -> figure.cell(Column.DISTANCE, mark))
                .filter(cell -> !cell.bad())
                .distinct()
                .toList();
        ResolvedTable table = new ColumnChoice(candidates.table(listing), mark, conditions, distances, log)
                .settle(ours ? OwnExport.choices(listing, log.choices) : log.choices);
        tables.add(table);
        UnreadColumns.account(table, log);
        List<ReadRow> read = TableRows.of(table, settings, log);
        return ours
                ? read
                : HigherResults.hold(
                        table, new ResultsChoice(table, candidates, log).choose(BlankRadios.filled(read, log)), log);
    }

    private Device assembled() {
        List<Map<Column, Cell>> block = new ArrayList<>(rows.size());
        for (ReadRow row : rows) {
            Map<Column, Cell> cells = row.copyOfCells();
            if (stated.distance().isEmpty() && separation.holdsFor(row, log.facts.ownExport())) {
                cells.remove(Column.DISTANCE);
            }
            block.add(cells);
        }
        try {
            // Where the document gives no distance, a measurement waits for the one that the user gives.
            Conditions stating = Conditions.DEFAULT.withDistance(requireNonNullElse(separation.distance(), Cell.BLANK));
            Device made = RowEdits.put(Device.EMPTY.withConditions(stating), 0, block)
                    .withConditions(conditionsOver(Conditions.DEFAULT));
            made = log.facts.ownExport() && !rows.isEmpty() ? OwnTables.withPairs(made, log.facts.document()) : made;
            return Combinations.of(TabledPairs.of(withRadiosOff(made), log), rows, log);
        } catch (BadValueException e) {
            throw new FileProblem(log.facts.document().source() + ": " + e.getMessage() + ".");
        }
    }

    /** A radio is off only if every one of its rows says so. */
    private Device withRadiosOff(Device made) {
        if (tables.stream().allMatch(table -> table.column(Meaning.SWITCHED_OFF) < 0)) {
            return made;
        }
        RadioIndex index = new RadioIndex(made.rows());
        Device switched = made;
        for (Radio radio : index.radios()) {
            boolean off = index.rowsOf(radio).stream()
                    .allMatch(i -> StatedConditions.parsed(rows.get(i), Meaning.SWITCHED_OFF, DeviceLabels::yes, log));
            switched = switched.withRadioOn(radio.id(), !off);
        }
        return switched;
    }

    /** The device with the cells in which these rows differ from its own. */
    private Device changedTo(List<ReadRow> others) {
        List<Map<Column, Cell>> changes = IntStream.range(0, rows.size())
                .mapToObj(i -> Column.ALL.stream()
                        .filter(column ->
                                !rows.get(i).cell(column).equals(others.get(i).cell(column)))
                        .filter(column -> column != Column.DISTANCE
                                || !log.choices.distanceGiven()
                                || rows.get(i).owns(column))
                        .collect(toMap(column -> column, others.get(i)::cell)))
                .toList();
        return RowEdits.put(device, 0, changes);
    }

    /** The conditions that the document states, laid over others. */
    public Conditions conditionsOver(Conditions others) {
        return stated.over(others.withDistance(requireNonNullElse(separation.distance(), others.distance())));
    }

    /** Whether it is a plain table, which counts as typed. One that Standoff wrote of an unconfirmed device is not. */
    public boolean plain() {
        return log.mayBePlain()
                && !log.guessed()
                && log.doubts.stream().allMatch(doubt -> doubt.text().isEmpty())
                && StatedConditions.inColumn(rows, Meaning.CONFIRMED, DeviceLabels::yes, log)
                        .orElse(true);
    }

    /** Whether nothing was assumed, left out or left open. */
    public boolean clean() {
        return log.questions.isEmpty()
                && log.doubts.isEmpty()
                && log.asides.isEmpty()
                && !oneUnnamedRadio
                && tables.size() == 1
                && tables.get(0).table().inPlainForm();
    }

    public Device device() {
        return device;
    }

    public List<Note> notes() {
        return log.notes(rows, device);
    }

    public DecimalMark mark() {
        return mark;
    }

    public ChoiceKeys keys() {
        return log.keys;
    }

    public List<ResolvedTable> tables() {
        return Collections.unmodifiableList(tables);
    }

    /** One for each row of the device, in its order. */
    public List<ReadRow> rows() {
        return Collections.unmodifiableList(rows);
    }

    /** With those that are printed again. */
    public List<ReadRow> printedRows() {
        return Collections.unmodifiableList(printedRows);
    }

    public List<SetAside> asides() {
        return Collections.unmodifiableList(log.asides);
    }

    /** Whether the document names no radio, and its rows were taken as one. */
    public boolean oneUnnamedRadio() {
        return oneUnnamedRadio;
    }

    /** What the choices take, leave out or set, and the document does not have. */
    public List<String> unmatchedKeys() {
        return Stream.concat(log.unknownKeys().stream(), unmatchedTargets.stream())
                .toList();
    }

    Separation separation() {
        return separation;
    }

    /** Whether the device is used near the body, and the document does not say how near. */
    public boolean lacksDistance() {
        return separation.lacking();
    }

    ReadingLog log() {
        return log;
    }
}
