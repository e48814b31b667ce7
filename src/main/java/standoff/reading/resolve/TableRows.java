package standoff.reading.resolve;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import standoff.bands.Subject;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.project.Topic;
import standoff.reading.choices.Choices;
import standoff.reading.choices.Question;
import standoff.reading.choices.Setting;
import standoff.reading.document.Document;
import standoff.reading.facts.Entry;
import standoff.reading.facts.Figure;
import standoff.reading.facts.SetAside;
import standoff.reading.facts.columns.DecimalMarks;
import standoff.reading.facts.columns.Reservations;
import standoff.reading.facts.columns.RowMaker;
import standoff.reading.facts.columns.Table;
import standoff.units.DecimalMark;
import standoff.units.FrequencyRange;
import standoff.units.Power;
import standoff.units.Texts;
import standoff.vocabulary.Meaning;

/** Reads the rows of one band table, and asks about the lines and the blanks that it cannot. */
final class TableRows {
    private static final String HIDDEN_ROWS = "hidden rows";

    /** The inputs whose blanks are not asked about: each means something, or is a bad cell. */
    private static final Set<Column> NOT_MERGED = EnumSet.of(
            Column.RADIO, Column.MODE, Column.FREQUENCY, Column.POWER, Column.MEASURED, Column.MARKETS, Column.PAIRS);

    private final ResolvedTable resolved;
    private final Table table;
    private final Document document;
    private final ReadingLog log;

    private TableRows(ResolvedTable resolved, ReadingLog log) {
        this.resolved = resolved;
        this.table = resolved.table();
        this.document = log.facts.document();
        this.log = log;
    }

    static List<ReadRow> of(ResolvedTable resolved, Settings settings, ReadingLog log) {
        return new TableRows(resolved, log).read(settings);
    }

    private List<ReadRow> read(Settings settings) {
        Choices.Blanks blanks = log.choices.blanks();
        boolean plain = log.mayBePlain();
        RowMaker maker = new RowMaker(table, resolved.uses(), resolved.mark(), blanks, !log.facts.ownExport());
        Reservations reservations = new Reservations(table, resolved.uses(), resolved.mark());
        List<ReadRow> rows = new ArrayList<>();
        for (Entry entry : table.entries()) {
            Map<Column, Cell> cells = maker.read(entry);
            if (wanted(entry)) {
                checkWidth(entry);
                rows.add(withBand(settings.apply(withStated(new ReadRow(resolved, entry, cells)))));
                if (plain) {
                    reservations.see(entry, rows.get(rows.size() - 1).cells());
                }
            }
        }
        reservations.found().forEach(each -> log.show(each.topic(), each.text(), each.place()));
        for (int column = 0; blanks == null && !log.facts.ownExport() && column < table.width(); column++) {
            blanks(rows, column);
        }
        if (resolved.mark() == DecimalMark.UNKNOWN) {
            List<Entry> entries = rows.stream().map(ReadRow::entry).toList();
            DecimalMarks.question(document, table, entries, resolved.columns(Meaning::numeric))
                    .ifPresent(log::ask);
        }
        return rows;
    }

    private boolean wanted(Entry entry) {
        boolean total = table.listing().unexplainedTotal(entry) && !log.facts.ownExport();
        if (!entry.looks().hidden() && !total && log.choices.decided().isEmpty()) {
            return true;
        }
        String key = log.keys.of(table.listing(), entry);
        Optional<Boolean> decided = log.decision(key);
        if (entry.looks().hidden() && decided.isEmpty()) {
            decided = Optional.of(takesHiddenRows());
        } else if (total && decided.isEmpty()) {
            log.ask(Question.takeOrLeave(
                    key,
                    log.keys.quote(entry.place())
                            + " is called a total, and is not that of the rows above it. Is it a row of the device?"));
            return false;
        }
        if (!decided.orElse(true)) {
            log.aside(entry.place(), entry.looks().hidden() ? SetAside.HIDDEN : "a row that you left out");
        }
        return decided.orElse(true);
    }

    /** They are a filter's doing, so one answer serves for all. */
    private boolean takesHiddenRows() {
        Optional<Boolean> all = log.decision(HIDDEN_ROWS);
        if (all.isEmpty()) {
            String what = "The hidden rows of the table at "
                    + log.keys.where(table.listing().place()) + " were not read.";

            log.note("hidden", what);
            log.offer(HIDDEN_ROWS, what, null, what + " With them the verdict is worse. Do they apply?");
        }
        return all.orElse(false);
    }

    /** Fills a blank frequency from the row's name, and a blank distance from one that is stated for all. */
    private ReadRow withStated(ReadRow row) {
        int power = row.columnOf(Column.POWER);
        if (power >= 0
                && Texts.meansEmpty(row.text(power))
                && row.owns(Column.POWER)
                && resolved.column(Meaning.CHAIN_POWER) < 0
                && log.choices.blanks() == null) {
            log.note(
                    "power-from-result",
                    "The table's " + table.name(power) + " is blank, so the power was read from a printed result.",
                    row,
                    Column.POWER);
            log.guess();
        }
        ReadRow filled = row;
        if (row.columnOf(Column.FREQUENCY) < 0) {
            filled = row.name()
                    .frequency()
                    .map(range -> withFrequency(row, range, "in the row's name"))
                    .orElse(row);
        }
        for (int column = table.width();
                column < table.headers().size() && filled.cell(Column.DISTANCE).blank();
                column++) {
            Figure figure = table.fact(row.entry(), column).orElse(null);
            if (figure != null
                    && figure.kind() == Meaning.DISTANCE
                    && !figure.label().unit().isEmpty()
                    && row.columnOf(Column.DISTANCE) >= 0) {
                Cell distance = figure.cell(Column.DISTANCE, resolved.mark());
                filled = filled.with(Column.DISTANCE, distance, new ReadRow.Origin(figure.place(), ""));
                log.used.add(figure.place());
            }
        }
        return filled;
    }

    private static ReadRow withFrequency(ReadRow row, FrequencyRange range, String how) {
        return row.with(
                Column.FREQUENCY,
                Cell.of(range),
                new ReadRow.Origin(row.origin(Column.MODE).place(), how));
    }

    /** A band's name stands in for a frequency that the table has no column for. */
    private ReadRow withBand(ReadRow row) {
        int column = row.columnOf(Column.FREQUENCY);
        List<FrequencyRange> ranges = row.cell(Column.FREQUENCY).blank() && (column < 0 || table.stated(column))
                ? row.name().bands()
                : List.of();
        if (ranges.size() == 1) {
            int headed = table.listing().first(Meaning.FREQUENCY);
            log.note(
                    "frequency-from-name",
                    (headed < 0 ? "The document" : "The table's " + table.name(headed))
                            + " gives no frequency, so the whole range of the band that is named was taken.",
                    row,
                    Column.FREQUENCY);
            return withFrequency(row, ranges.get(0), "from the band's name");
        }
        if (ranges.size() > 1) {
            String radio = new Subject(row.technologies(), Map.of()).name();
            log.ask(new Question(
                    "The document gives no frequency for " + radio + ", which has several bands. Which does it use?",
                    ranges.stream()
                            .map(range -> Question.Option.set(
                                    range.cellText() + " MHz",
                                    new Setting(radio, Column.FREQUENCY, range.cellText(), false)))
                            .toList(),
                    false));
        }
        return row;
    }

    private void checkWidth(Entry entry) {
        for (int column = table.width(); column < entry.cells().size(); column++) {
            if (!entry.cell(column).isEmpty()) {
                misfit(
                        entry,
                        "column " + (column + 1)
                                + ": the row has more cells than the header. Put a name or a number that holds the separator in quotation marks.");
                return;
            }
        }
        int last = document.parts().size() - 1;
        if (document.cutShort()
                && entry.place().part() == last
                && entry.place().line() == document.parts().get(last).lines().size() - 1
                && table.listing().headers().stream()
                        .skip(entry.cells().size())
                        .anyMatch(header -> !header.text().isEmpty())) {
            misfit(
                    entry,
                    table.name(entry.cells().size())
                            + ": the file ends in the middle of this row, so it looks truncated. Complete the row, or end it with a line break.");
        }
    }

    private void misfit(Entry entry, String problem) {
        log.ask(new Question(
                "At " + log.keys.where(entry.place()) + ", " + problem,
                List.of(Question.Option.leaveOut("Leave it out", log.keys.of(table.listing(), entry))),
                true));
    }

    /** A blank under a value may be the rest of a merged cell, which text does not keep. */
    private void blanks(List<ReadRow> rows, int column) {
        Column input = resolved.uses().get(column).meaning().column();
        if (input == null
                || NOT_MERGED.contains(input)
                || Column.MEASUREMENTS.contains(input)
                || (input != Column.GAIN && table.inPlainForm())) {
            return;
        }
        boolean valueAbove = false;
        for (ReadRow row : rows) {
            boolean blank = row.text(column).isEmpty() && (row.cell(input).blank() || input == Column.DISTANCE);
            if (valueAbove
                    && blank
                    && (input != Column.GAIN
                            || (row.cell(Column.POWER).value() instanceof Power power && !power.radiated()))) {
                askAboutBlank(row, column, input);
                return;
            }
            if (blank && input == Column.DISTANCE) {
                log.note(
                        "blank-cell",
                        "The table's " + table.name(column) + " is blank, so the row has no distance of its own.",
                        row,
                        input);
            }
            valueAbove |= !Texts.meansEmpty(row.text(column));
        }
    }

    private void askAboutBlank(ReadRow row, int column, Column input) {
        Question.Option above = Question.Option.blanks("The value above, as in a merged cell", Choices.Blanks.ABOVE);
        Question.Option empty = Question.Option.blanks("No value", Choices.Blanks.EMPTY);
        Question question = new Question(
                "Row " + (row.entry().position() + 1) + " (line "
                        + document.line(row.entry().place()).number() + "), " + table.name(column)
                        + ": the cell is blank. Write its value, or say what such blanks mean.",
                input == Column.GAIN ? List.of(above) : List.of(above, empty),
                true);
        int label = row.columnOf(row.columnOf(Column.RADIO) >= 0 ? Column.RADIO : Column.MODE);
        boolean looksMerged = (label >= 0 && row.text(label).isEmpty())
                || (table.entries().size() > 2 && table.values(column).limit(2).count() == 1);
        if (input == Column.GAIN || input == Column.DISTANCE || looksMerged) {
            log.ask(question);
        } else {
            log.note(
                    "blank-cell",
                    "The table's " + table.name(column) + " has blank cells, which were taken as no value.");
            log.doubt(log.trying(Topic.TRANSMITTERS, "", null, above).asking(question));
        }
    }
}
