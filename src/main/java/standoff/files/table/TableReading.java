package standoff.files.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import standoff.assessment.Problem;
import standoff.files.FileProblem;
import standoff.files.ResultsCsv;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.project.Conditions;
import standoff.project.Note;
import standoff.project.Project;
import standoff.project.Row;
import standoff.units.DecimalMark;
import standoff.units.Figures;
import standoff.units.Power;
import standoff.units.Texts;

/** A sheet as it reads under some choices: its rows, what was left out, and what must be asked before they are used. */
public final class TableReading {
    static final String HOW_TO_HEAD =
            "A table needs a header such as: Radio, Mode, Frequency (MHz), Power (dBm), Gain (dBi).";
    private static final int MOST_NOTES = 20;
    private static final int FIRST_LINES = 300;

    private final Sheet sheet;
    private final Choices choices;
    private final Layout layout;
    private final Map<Block, List<ColumnUse>> uses = new LinkedHashMap<>();
    private final Map<String, Question> questions = new LinkedHashMap<>();
    private final Set<Note> notes = new LinkedHashSet<>();
    private final Set<String> unmatched;
    private final List<ReadRow> rows = new ArrayList<>();
    private final DecimalMark mark;
    private final TableDevice device;

    /** Whether a sheet has a header or a list that could make it a band table. */
    public static boolean holdsTable(Sheet sheet) {
        return !firstBlocks(sheet).isEmpty();
    }

    private static List<Block> firstBlocks(Sheet sheet) {
        try {
            return Layout.of(new Sheet(
                            sheet.source(),
                            sheet.name(),
                            sheet.lines()
                                    .subList(
                                            0,
                                            Math.min(FIRST_LINES, sheet.lines().size())),
                            false,
                            List.of()))
                    .blocks();
        } catch (FileProblem e) {
            return List.of();
        }
    }

    /** Whether it also gives frequencies and powers, as a table of limits does not. */
    static boolean holdsBands(Sheet sheet) {
        return firstBlocks(sheet).stream()
                .anyMatch(block ->
                        block.has(Meaning.FREQUENCY) && (block.has(Meaning.POWER) || block.has(Meaning.TOLERANCE)));
    }

    /** Reads a sheet; a {@link FileProblem} if it holds no table or its rows do not fit its header. */
    public static TableReading of(Sheet sheet, Choices choices) {
        return new TableReading(sheet, choices);
    }

    private TableReading(Sheet sheet, Choices choices) {
        this.sheet = sheet;
        this.choices = choices;
        this.layout = Layout.of(sheet);
        this.unmatched = new LinkedHashSet<>(choices.columns().keySet());
        if (layout.blocks().isEmpty()) {
            throw new FileProblem(sheet.source()
                    + (sheet.lines().isEmpty()
                            ? " is empty. "
                            : layout.foundHeader()
                                    ? " has a header but no rows. "
                                    : ": no header with a frequency and a power was found. ")
                    + HOW_TO_HEAD);
        }
        notes.addAll(sheet.notes());
        layout.blocks().forEach(this::settleColumns);
        layout.leftOut().stream()
                .filter(LeftOut::worthAFinding)
                .limit(MOST_NOTES)
                .forEach(item -> notes.add(new Note(
                        "line-left-out",
                        "Line " + item.line().number() + " of the table, "
                                + Texts.quoted(item.line().text()) + ", was left out: " + item.reason() + ".")));
        this.mark = choices.mark() == DecimalMark.UNKNOWN ? inferMark() : choices.mark();
        uses.forEach(this::readRows);
        this.device = new TableDevice(sheet.source(), rows, mark, choices.radios());
        notes.addAll(device.notes());
    }

    private void settleColumns(Block block) {
        Roles roles = ColumnRoles.of(block, choices);
        uses.put(block, roles.uses());
        roles.questions().forEach(this::ask);
        unmatched.removeAll(roles.keysUsed());
        for (int column : roles.used(Meaning.IGNORE)) {
            boolean known = roles.chosen(column)
                    || ResultsCsv.isResult(roles.header(column).text());
            if (!known
                    && notes.size() < MOST_NOTES * 5
                    && block.values(column).findAny().isPresent()) {
                notes.add(new Note("unread-column", "The table's " + block.name(column) + " was not read."));
            }
        }
        checkWidths(block);
    }

    private void checkWidths(Block block) {
        int named = block.width();
        while (named > 0 && block.headers().get(named - 1).text().isEmpty()) {
            named--;
        }
        Line last = sheet.lines().get(sheet.lines().size() - 1);
        for (Block.Entry entry : block.width() == 0 ? List.<Block.Entry>of() : block.entries()) {
            Line line = entry.line();
            for (int column = block.width(); column < line.cells().size(); column++) {
                if (!line.cell(column).isEmpty()) {
                    throw new FileProblem(sheet.source() + ", line " + line.number() + ", column " + (column + 1)
                            + ": the row has more cells than the header."
                            + " Put a name or a number that holds the separator in quotation marks.");
                }
            }
            if (sheet.cutShort()
                    && line.number() == last.number()
                    && line.cells().size() < named) {
                throw new FileProblem(
                        sheet.source() + ", line " + line.number() + ", "
                                + block.name(line.cells().size())
                                + ": the file ends in the middle of this row, so it looks truncated. Complete the row, or end it with a line break.");
            }
        }
    }

    private DecimalMark inferMark() {
        Numerals numerals = new Numerals();
        uses.forEach((block, columns) -> {
            for (int column = 0; column < columns.size(); column++) {
                for (Block.Entry entry :
                        columns.get(column).meaning().numeric() ? block.entries() : List.<Block.Entry>of()) {
                    numerals.see(block.cell(entry, column));
                }
            }
        });
        String number = numerals.ambiguous();
        if (!number.isEmpty()) {
            String whole = number.replaceAll("\\D", "");
            String decimal = Figures.plain(Double.parseDouble(number.replace(',', '.')));
            boolean comma = number.contains(",");
            ask(new Question(
                    placeOf(number) + number + " is ambiguous: it could be " + whole + " or " + decimal
                            + ". Which decimal mark does the table use?",
                    List.of(
                            new Question.Option(
                                    "A point (" + (comma ? whole : decimal) + ")",
                                    "--decimal point",
                                    c -> c.withMark(DecimalMark.POINT)),
                            new Question.Option(
                                    "A comma (" + (comma ? decimal : whole) + ")",
                                    "--decimal comma",
                                    c -> c.withMark(DecimalMark.COMMA))),
                    true));
        }
        return numerals.mark();
    }

    private String placeOf(String number) {
        int row = 0;
        for (Map.Entry<Block, List<ColumnUse>> table : uses.entrySet()) {
            Block block = table.getKey();
            for (Block.Entry entry : block.entries()) {
                row++;
                for (int column = 0; column < table.getValue().size(); column++) {
                    if (table.getValue().get(column).meaning().numeric()
                            && block.cell(entry, column).contains(number)) {
                        return "Row " + row + " (line " + block.lineOf(entry, column) + "), " + block.name(column)
                                + ": ";
                    }
                }
            }
        }
        return "";
    }

    private void readRows(Block block, List<ColumnUse> columns) {
        BlockReader reader = new BlockReader(block, columns, mark, choices.blanks());
        int label = IntStream.range(0, columns.size())
                .filter(i -> columns.get(i).meaning() == Meaning.RADIO
                        || columns.get(i).meaning() == Meaning.MODE)
                .findFirst()
                .orElse(-1);
        int gain = IntStream.range(0, columns.size())
                .filter(i -> columns.get(i).meaning() == Meaning.GAIN)
                .findFirst()
                .orElse(-1);
        boolean gainAbove = false;
        boolean asked = choices.blanks() != null;
        for (Block.Entry entry : block.entries()) {
            Map<Column, Cell> cells =
                    reader.read(entry, label >= 0 && block.cell(entry, label).isEmpty());
            rows.add(new ReadRow(block, columns, entry, cells));
            boolean blankGain = gain >= 0 && block.cell(entry, gain).isEmpty();
            boolean needsGain = blankGain
                    && gainAbove
                    && cells.getOrDefault(Column.POWER, Cell.BLANK).value() instanceof Power power
                    && !power.radiated();
            int column = needsGain ? gain : reader.blankUnderValue();
            if (column >= 0 && !asked) {
                asked = true;
                ask(new Question(
                        "Row " + rows.size() + " (line " + entry.line().number() + "), " + block.name(column)
                                + ": the cell is blank. Write its value, or say what such blanks mean.",
                        List.of(
                                new Question.Option(
                                        "The value above, as in a merged cell",
                                        "--blanks above",
                                        c -> c.withBlanks(Choices.Blanks.ABOVE)),
                                new Question.Option(
                                        "No value", "--blanks empty", c -> c.withBlanks(Choices.Blanks.EMPTY))),
                        true));
            }
            gainAbove |= !blankGain;
        }
    }

    private void ask(Question question) {
        questions.putIfAbsent(question.text(), question);
    }

    public Sheet sheet() {
        return sheet;
    }

    public List<ReadRow> rows() {
        return Collections.unmodifiableList(rows);
    }

    public List<LeftOut> leftOut() {
        return Collections.unmodifiableList(layout.leftOut());
    }

    public DecimalMark mark() {
        return mark;
    }

    /** Whether the table names no radio, and its rows were taken as one. */
    public boolean oneUnnamedRadio() {
        return device.oneUnnamedRadio();
    }

    /** The columns that the choices name and the table does not have. */
    public Set<String> unmatchedColumns() {
        return Collections.unmodifiableSet(unmatched);
    }

    /** The table as a project, with the conditions that it states and the defaults for the rest. */
    public Project project() {
        return Project.of(device.device()).withNotes(List.copyOf(notes));
    }

    /** The conditions that the table states, laid over others. */
    public Conditions conditionsOver(Conditions others) {
        return device.conditionsOver(others);
    }

    /** What must be answered before the table is judged under these conditions. */
    public List<Question> questions(Conditions conditions) {
        List<Question> open = new ArrayList<>(questions.values());
        if (open.isEmpty()) {
            device.radioQuestion(conditions).ifPresent(open::add);
        }
        return open;
    }

    /** Whether it reads with nothing assumed, left out or wrong, so that nobody need look before it is used. */
    public boolean clean() {
        return questions.isEmpty()
                && notes.isEmpty()
                && layout.leftOut().isEmpty()
                && uses.size() == 1
                && BlockReader.isPlain(rows.get(0).block())
                && device.device().rows().stream().allMatch(Row::complete);
    }

    /** A problem of {@link #project}, with its place in the file. */
    public String locate(Problem problem) {
        Column column = problem.column();
        if (column == null || problem.row() < 0) {
            return sheet.source() + ": " + problem;
        }
        return sheet.source() + ", row " + (problem.row() + 1) + " "
                + rows.get(problem.row()).place(column) + ": " + problem.message();
    }
}
