package standoff.reading;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import standoff.files.ResultsCsv;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.project.Note;
import standoff.reading.choices.Choices;
import standoff.reading.choices.ColumnUse;
import standoff.reading.choices.Question;
import standoff.reading.columns.Arithmetic;
import standoff.reading.columns.ResolvedTable;
import standoff.reading.columns.RowMaker;
import standoff.reading.columns.Table;
import standoff.reading.document.Document;
import standoff.reading.document.Line;
import standoff.reading.facts.Entry;
import standoff.reading.facts.Facts;
import standoff.reading.facts.Listing;
import standoff.units.DecimalMark;
import standoff.units.Power;
import standoff.units.Texts;
import standoff.vocabulary.Header;
import standoff.vocabulary.Meaning;
import standoff.vocabulary.Numerals;

/** Reads the rows of the band tables, and says what it could not. */
final class Rows {
    private static final Set<Column> REQUIRED = EnumSet.of(Column.FREQUENCY, Column.POWER);

    private final Facts facts;
    private final DecimalMark mark;
    private final Ledger ledger;
    private final Gaps gaps;
    private final boolean ours;
    private final List<ReadRow> rows = new ArrayList<>();
    private boolean askedAboutBlanks;

    Rows(Facts facts, DecimalMark mark, Ledger ledger, Gaps gaps, boolean ours) {
        this.facts = facts;
        this.mark = mark;
        this.ledger = ledger;
        this.gaps = gaps;
        this.ours = ours;
    }

    List<ReadRow> all() {
        return rows;
    }

    ResolvedTable read(Table table, Choices given) {
        Choices choices = ours ? OwnExport.choices(table, given) : given;
        ResolvedTable settled = Arithmetic.settle(
                table, choices, mark, (entry, cells, tried) -> gaps.supply(table.listing(), entry, cells, tried));
        settled.questions().forEach(ledger::ask);
        settled.confirmed().forEach(sentence -> ledger.note("confirmed-by-results", sentence));
        checkWidths(table);
        IntStream.range(0, table.headers().size()).forEach(column -> account(settled, column));
        RowMaker maker = new RowMaker(table, settled.uses(), mark, choices.blanks(), !ours);
        int first = rows.size();
        for (Entry entry : table.entries()) {
            Map<Column, Cell> cells = maker.read(entry);
            if (wanted(table.listing(), entry)) {
                ReadRow row = new ReadRow(settled, entry, cells);
                gaps.fill(row);
                notePowerFromResult(row);
                rows.add(row);
            }
        }
        for (int column = 0; choices.blanks() == null && !ours && column < table.width(); column++) {
            blanks(settled, column, first);
        }
        return settled;
    }

    private void notePowerFromResult(ReadRow row) {
        int column = row.columnOf(Column.POWER);
        if (column >= 0 && Texts.meansEmpty(row.text(column)) && row.owns(Column.POWER)) {
            ledger.note(
                    "power-from-result",
                    "The table's " + row.table().name(column)
                            + " is blank, so the power was read from a printed result.",
                    row,
                    Column.POWER);
        }
    }

    private boolean wanted(Listing listing, Entry entry) {
        if (!entry.looks().hidden() && ledger.picks.decided().isEmpty()) {
            return true;
        }
        String key = ledger.handles.of(listing, entry);
        Optional<Boolean> decided = ledger.decision(key);
        if (entry.looks().hidden() && decided.isEmpty()) {
            // Past a few, they are a filter's doing, and one answer serves for all.
            Optional<Boolean> all = ledger.decision("hidden rows");
            if (all.isEmpty() && ledger.doubts.size() < 200) {
                ledger.doubt(Doubt.about(
                        "hidden rows",
                        "hidden",
                        "The hidden rows of "
                                + ledger.handles.where(listing.place()).replaceFirst(", line.*", "")
                                + " were not read.",
                        entry.place()));
            }
            decided = Optional.of(all.orElse(false));
        }
        if (!decided.orElse(true)) {
            ledger.aside(entry.place(), entry.looks().hidden() ? "a hidden row" : "a row that you left out");
        }
        return decided.orElse(true);
    }

    /** A column that is not read is named, and tried if it could add to the exposure. */
    private void account(ResolvedTable settled, int column) {
        Table table = settled.table();
        Header header = table.headers().get(column);
        boolean read = settled.uses().get(column).meaning() != Meaning.IGNORE;
        if (table.stated(column) || !table.entries().get(0).origins().isEmpty()) {
            boolean accounted = read || settled.explained().contains(column);
            table.entries().stream()
                    .filter(entry -> accounted)
                    .forEach(entry -> ledger.used.add(table.place(entry, column)));
        }

        if (table.stated(column) || table.values(column).findAny().isEmpty()) {
            return;
        }
        if (table.hidden(column)) {
            ledger.note(
                    "hidden",
                    "The table's " + table.name(column) + " is hidden, and was " + (read ? "read." : "not read."));
        }
        if (read
                || ours
                || settled.explained().contains(column)
                || ResultsCsv.isResult(header.text())
                || header.words().matches("no|#|item|(?:test )?ch(?:annel)?(?: no)?")) {
            return;
        }
        String what = "The table's " + table.name(column) + " was not read.";
        ledger.note("unread-column", what);
        Meaning tried = header.kind() == Meaning.POWER
                ? Meaning.MEASURED
                : header.kind().numeric() && header.kind().column() != null && header.kind() != Meaning.DUTY
                        ? header.kind()
                        : header.unit().equals("dB")
                                        || table.values(column)
                                                .limit(200)
                                                .anyMatch(cell -> RowMaker.ADDED_DB
                                                        .matcher(cell)
                                                        .find())
                                ? Meaning.ARRAY_GAIN
                                : Meaning.IGNORE;
        if (tried != Meaning.IGNORE
                && tried != Meaning.FREQUENCY
                && (tried == Meaning.ARRAY_GAIN || table.values(column).anyMatch(Numerals::isValue))) {
            Question question = new Question(
                    what + (tried == Meaning.ARRAY_GAIN ? " Added to the gain" : " With it")
                            + ", the verdict is worse. Does it apply?",
                    List.of(
                            option("Use it", table.key(column), new ColumnUse(tried, "")),
                            option("Leave it out", table.key(column), ColumnUse.IGNORED)),
                    false);
            ledger.doubt(new Doubt(
                    question,
                    question.options().get(0).choose(),
                    null,
                    table.place(table.entries().get(0), column)));
        }
    }

    static Question.Option option(String label, String key, ColumnUse use) {
        return new Question.Option(
                label, "--column \"" + key + "=" + use + "\"", choices -> choices.withColumn(key, use));
    }

    private void checkWidths(Table table) {
        Document document = facts.document();
        int named = IntStream.range(0, table.width())
                .filter(column -> !table.headers().get(column).text().isEmpty())
                .map(column -> column + 1)
                .max()
                .orElse(0);
        List<Line> lines = document.parts().get(document.parts().size() - 1).lines();
        for (Entry entry : table.entries()) {
            for (int column = table.width(); column < entry.cells().size(); column++) {
                if (!entry.cell(column).isEmpty()) {
                    misfit(
                            table,
                            entry,
                            "column " + (column + 1)
                                    + ": the row has more cells than the header. Put a name or a number that holds the separator in quotation marks.");
                    break;
                }
            }
            if (document.cutShort()
                    && entry.cells().size() < named
                    && entry.place().part() == document.parts().size() - 1
                    && entry.place().line() == lines.size() - 1) {
                misfit(
                        table,
                        entry,
                        table.name(entry.cells().size())
                                + ": the file ends in the middle of this row, so it looks truncated. Complete the row, or end it with a line break.");
            }
        }
    }

    private void misfit(Table table, Entry entry, String problem) {
        String key = ledger.handles.of(table.listing(), entry);
        if (!ledger.leavesOut(key) && ledger.questions.size() < 50) {
            ledger.ask(new Question(
                    "At " + ledger.handles.where(entry.place()) + ", " + problem, List.of(Doubt.leaveOut(key)), true));
        }
    }

    /** A blank under a value may be the rest of a merged cell, which text does not keep. */
    private void blanks(ResolvedTable settled, int column, int first) {
        Table table = settled.table();
        Column input = settled.uses().get(column).meaning().column();
        if (input == null
                || input.isName()
                || REQUIRED.contains(input)
                || input == Column.MEASURED
                || askedAboutBlanks
                || (table.plain() && input != Column.GAIN)) {
            return;
        }
        boolean valueAbove = false;
        for (int i = first; i < rows.size(); i++) {
            ReadRow row = rows.get(i);
            boolean needed = input != Column.GAIN
                    || (row.cell(Column.GAIN).blank()
                            && row.cell(Column.POWER).value() instanceof Power power
                            && !power.radiated());
            if (valueAbove && needed && row.text(column).isEmpty()) {
                askAboutBlank(row, i, column, input);
                return;
            }
            if (input == Column.DISTANCE && row.text(column).isEmpty()) {
                ledger.note(
                        "blank-cell",
                        "The table's " + table.name(column) + " is blank, so the row has no distance of its own.",
                        row,
                        input);
            }
            valueAbove |= !Texts.meansEmpty(row.text(column));
        }
    }

    private void askAboutBlank(ReadRow row, int position, int column, Column input) {
        Table table = row.table();
        Question question = new Question(
                "Row " + (position + 1) + " (line "
                        + facts.document().line(row.entry().place()).number() + "), " + table.name(column)
                        + ": the cell is blank. Write its value, or say what such blanks mean.",
                List.of(
                        new Question.Option(
                                "The value above, as in a merged cell",
                                "--blanks above",
                                c -> c.withBlanks(Choices.Blanks.ABOVE)),
                        new Question.Option("No value", "--blanks empty", c -> c.withBlanks(Choices.Blanks.EMPTY))),
                true);
        int label = row.columnOf(row.columnOf(Column.RADIO) >= 0 ? Column.RADIO : Column.MODE);
        boolean looksMerged = (label >= 0 && row.text(label).isEmpty())
                || (table.entries().size() > 2 && table.values(column).limit(2).count() == 1);
        if (input == Column.GAIN || input == Column.DISTANCE || looksMerged) {
            askedAboutBlanks = true;
            ledger.ask(question);
        } else {
            Note note = new Note(
                    "blank-cell",
                    "The table's " + table.name(column) + " has blank cells, which were taken as no value.");
            ledger.doubt(new Doubt(
                    question,
                    question.options().get(0).choose(),
                    note,
                    row.entry().place(column)));
        }
    }
}
