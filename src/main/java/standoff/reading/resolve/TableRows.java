package standoff.reading.resolve;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.project.Topic;
import standoff.reading.choices.Choices;
import standoff.reading.choices.Question;
import standoff.reading.choices.Question.Option;
import standoff.reading.facts.Entry;
import standoff.reading.facts.Figure;
import standoff.reading.facts.SetAside;
import standoff.reading.facts.columns.DecimalMarks;
import standoff.reading.facts.columns.ReadColumn;
import standoff.reading.facts.columns.Reservations;
import standoff.reading.facts.columns.RowMaker;
import standoff.reading.facts.columns.Table;
import standoff.units.DecimalMark;
import standoff.units.FrequencyRange;
import standoff.vocabulary.Meaning;

/** Reads the rows of one band table, and asks about the lines and the blanks that it cannot. */
record TableRows(Table table, ReadingLog log) {
    private static final String HIDDEN_ROWS = "hidden rows";
    /** The inputs whose blanks are not asked about: each means something, or is a bad cell. */
    private static final Set<Column> NOT_MERGED = EnumSet.of(
            Column.RADIO, Column.MODE, Column.FREQUENCY, Column.POWER, Column.MEASURED, Column.MARKETS, Column.PAIRS);

    static List<ReadRow> of(ResolvedTable resolved, Settings settings, ReadingLog log) {
        Table table = resolved.table();
        TableRows reader = new TableRows(table, log);
        RowMaker maker = new RowMaker(table, log.choices.blanks() == Choices.Blanks.ABOVE, !log.ownExport);
        List<ReadRow> rows = new ArrayList<>();
        for (Entry entry : table.entries()) {
            ReadRow row = new ReadRow(resolved, entry, maker.read(entry));
            if (reader.wanted(entry)) {
                reader.checkWidth(entry);
                rows.add(reader.withBand(settings.apply(reader.withStated(row))));
            }
        }
        List<Entry> entries = rows.stream().map(ReadRow::entry).toList();
        if (log.mayBePlain()) {
            List<Map<Column, Cell>> cells = rows.stream().map(ReadRow::cells).toList();
            Reservations.of(table, entries, cells).forEach(each -> log.show(each.topic(), each.text(), each.place()));
        }
        if (log.choices.blanks() == null && !log.ownExport) {
            table.own().forEach(column -> reader.blanks(rows, column));
        }
        if (table.mark == DecimalMark.UNKNOWN) {
            DecimalMarks.question(log.document, table, entries).ifPresent(log::ask);
        }
        return rows;
    }

    private boolean wanted(Entry entry) {
        boolean total = table.listing.unexplainedTotal(entry) && !log.ownExport;
        if (!entry.looks().hidden() && !total && log.choices.decided().isEmpty()) {
            return true;
        }
        String key = log.keys.of(table.listing, entry);
        Optional<Boolean> decided = log.decision(key);
        if (total && decided.isEmpty() && !entry.looks().hidden()) {
            String text = " is called a total, and is not that of the rows above it. Is it a row of the device?";
            log.ask(Question.takeOrLeave(key, log.document.quote(entry.place()) + text));
            return false;
        }
        boolean taken = decided.orElseGet(() -> !entry.looks().hidden() || takesHiddenRows());
        if (!taken) {
            log.aside(entry.place(), entry.looks().hidden() ? SetAside.HIDDEN : "a row that you left out");
        }
        return taken;
    }

    /** They are a filter's doing, so one answer serves for all. */
    private boolean takesHiddenRows() {
        Optional<Boolean> all = log.decision(HIDDEN_ROWS);
        if (all.isEmpty()) {
            String what = "The hidden rows of the table at " + log.document.describe(table.listing.place())
                    + " were not read.";
            log.note("hidden", what);
            log.offer(HIDDEN_ROWS, what, null, what + " With them the verdict is worse. Do they apply?");
        }
        return all.orElse(false);
    }

    /** Fills a blank frequency from the row's name, and a blank distance from one that is stated for all. */
    private ReadRow withStated(ReadRow row) {
        ReadColumn power = row.column(Column.POWER).orElse(null);
        boolean fromResult = power != null && power.blank(row.entry()) && row.owns(Column.POWER);
        if (fromResult && !table.uses(Meaning.CHAIN_POWER) && log.choices.blanks() == null) {
            String what = "The table's " + power + " is blank, so the power was read from a printed result.";
            log.note("power-from-result", what, row, Column.POWER);
            log.guessed = true;
        }
        FrequencyRange named =
                row.hasColumn(Column.FREQUENCY) ? null : row.name().frequency().orElse(null);
        ReadRow filled = named == null ? row : withFrequency(row, named, "in the row's name");
        boolean lacks =
                row.hasColumn(Column.DISTANCE) && row.cell(Column.DISTANCE).blank();
        for (ReadColumn column : lacks ? table.columns : List.<ReadColumn>of()) {
            Figure figure = column.figure(row.entry()).orElse(null);
            if (figure != null
                    && figure.kind() == Meaning.DISTANCE
                    && !figure.unit().isEmpty()) {
                log.used.add(figure.place());
                return filled.with(figure.cells(Column.DISTANCE, table.mark), new ReadRow.Origin(figure.place(), ""));
            }
        }
        return filled;
    }

    private static ReadRow withFrequency(ReadRow row, FrequencyRange range, String how) {
        ReadRow.Origin origin = new ReadRow.Origin(row.origin(Column.MODE).place(), how);
        return row.with(Column.FREQUENCY, Cell.of(range), origin);
    }

    /** A band's name stands in for a frequency that the table has no column for. */
    private ReadRow withBand(ReadRow row) {
        boolean lacks = row.cell(Column.FREQUENCY).blank()
                && row.ownColumn(Column.FREQUENCY).isEmpty();
        List<FrequencyRange> ranges = lacks ? row.name().bands() : List.of();
        if (ranges.size() == 1) {
            int headed = table.listing.first(Meaning.FREQUENCY);
            String what = (headed < 0 ? "The document" : "The table's " + table.columns.get(headed))
                    + " gives no frequency, so the whole range of the band that is named was taken.";
            log.note("frequency-from-name", what, row, Column.FREQUENCY);
            return withFrequency(row, ranges.get(0), "from the band's name");
        }
        if (ranges.size() > 1) {
            String radio = row.subject().unmarked().name();
            String text =
                    "The document gives no frequency for " + radio + ", which has several bands. Which does it use?";
            Stream<Option> options = ranges.stream()
                    .map(FrequencyRange::cellText)
                    .map(mhz -> Option.set(mhz + " MHz", radio, Column.FREQUENCY, mhz));
            log.ask(new Question(text, options.toList(), false));
        }
        return row;
    }

    private void checkWidth(Entry entry) {
        int width = entry.cells().size();
        for (int column = table.listing.width(); column < width; column++) {
            if (!entry.cell(column).isEmpty()) {
                String cause =
                        ": the row has more cells than the header. Put a name or a number that holds the separator in quotation marks.";
                misfit(entry, "column " + (column + 1) + cause);
                return;
            }
        }
        Predicate<ReadColumn> named = column -> !column.header.text().isEmpty();
        if (log.document.endsWithin(entry.place())
                && table.own().stream().skip(width).anyMatch(named)) {
            String cause =
                    ": the file ends in the middle of this row, so it looks truncated. Complete the row, or end it with a line break.";
            misfit(entry, table.columns.get(width) + cause);
        }
    }

    private void misfit(Entry entry, String problem) {
        Option leaveOut = Option.leaveOut("Leave it out", log.keys.of(table.listing, entry));
        log.ask(new Question("At " + log.document.describe(entry.place()) + ", " + problem, List.of(leaveOut), true));
    }

    /** A blank under a value may be the rest of a merged cell, which text does not keep. */
    private void blanks(List<ReadRow> rows, ReadColumn column) {
        Column input = column.input();
        boolean defined = column.meaning().measurement() || (input != Column.GAIN && table.inPlainForm());
        if (input == null || defined || NOT_MERGED.contains(input)) {
            return;
        }
        boolean valueAbove = false;
        for (ReadRow row : rows) {
            boolean blank =
                    column.cell(row.entry()).isEmpty() && (row.cell(input).blank() || input == Column.DISTANCE);
            if (valueAbove && blank && (input != Column.GAIN || row.conducted())) {
                askAboutBlank(row, column, input);
                return;
            }
            if (blank && input == Column.DISTANCE) {
                String what = "The table's " + column + " is blank, so the row has no distance of its own.";
                log.note("blank-cell", what, row, input);
            }
            valueAbove = valueAbove || !column.blank(row.entry());
        }
    }

    private void askAboutBlank(ReadRow row, ReadColumn column, Column input) {
        Entry entry = row.entry();
        Option above = Option.blanks("The value above, as in a merged cell", Choices.Blanks.ABOVE);
        Option empty = Option.blanks("No value", Choices.Blanks.EMPTY);
        String text = entry.describe(log.document.line(entry.place())) + ", " + column
                + ": the cell is blank. Write its value, or say what such blanks mean.";
        Question question = new Question(text, input == Column.GAIN ? List.of(above) : List.of(above, empty), true);
        Optional<ReadColumn> label = row.column(row.hasColumn(Column.RADIO) ? Column.RADIO : Column.MODE);
        boolean looksMerged = label.filter(names -> names.cell(entry).isEmpty()).isPresent()
                || (table.entries().size() > 2 && column.values().limit(2).count() == 1);
        if (input == Column.GAIN || input == Column.DISTANCE || looksMerged) {
            log.ask(question);
        } else {
            log.note("blank-cell", "The table's " + column + " has blank cells, which were taken as no value.");
            log.doubt(log.trying(Topic.TRANSMITTERS, "", null, above).asking(question));
        }
    }
}
