package standoff.files.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import standoff.files.FileProblem;
import standoff.project.Device;

/** Finds the shape of a sheet: its headers, the rows under each, what is stated around them, and what is left out. */
final class Layout {
    private static final Pattern TOTAL = Pattern.compile(
            "(?is)(?:\\S+ ){0,3}(?:sum|total|subtotal|summation|simultaneous|combined|[Σ∑]|max(?:imum)?|worst.case)(?![a-z]).*");
    private static final Pattern REMARK = Pattern.compile(
            "(?is)(?:notes?|remarks?|comments?|page|prepared|approved|conclusion|source|where|\\*|#)(?![a-z]).*");
    private static final Set<String> SUM =
            Set.of("sum", "sum:", "total", "total:", "totals", "subtotal", "grand total");
    private static final Pattern RULE = Pattern.compile("[-=_:+| ·]{3,}");
    private static final int MOST_STATEMENTS = 200;

    private final Sheet sheet;
    private final List<Block> blocks = new ArrayList<>();
    private final List<LeftOut> leftOut = new ArrayList<>();
    private final List<Statement> pending = new ArrayList<>();
    private final List<Statement> general = new ArrayList<>();
    private List<String> header = List.of();
    private int[] keyColumns = {};
    private @Nullable Block open;
    private String title = "";
    private boolean headerSinceRow;
    private boolean titleSinceRow;
    private int rows;
    private List<String> headerLine = List.of();
    /** Making sense of words is slow. Past this many cells of them, a line can only be a row, and a bad one says so. */
    private int wordsLeft = 40_000;

    private Layout(Sheet sheet) {
        this.sheet = sheet;
    }

    static Layout of(Sheet sheet) {
        Layout layout = new Layout(sheet);
        for (int i = 0; i < sheet.lines().size(); ) {
            i += layout.read(i);
        }
        layout.finish();
        return layout;
    }

    List<Block> blocks() {
        return blocks;
    }

    List<LeftOut> leftOut() {
        return leftOut;
    }

    boolean foundHeader() {
        return !header.isEmpty() || !blocks.isEmpty();
    }

    /** Reads the line at this index and any that belong to it, and says how many that was. */
    private int read(int index) {
        Line line = sheet.lines().get(index);
        if (holdsKeyValues(line) || holdsFrequencyAndMore(line)) {
            if (sumsTheFrequencies(line)) {
                leftOut.add(new LeftOut(line, "a sum row", false));
            } else {
                row(line);
            }
            return 1;
        }
        wordsLeft -= line.cells().equals(headerLine) ? 0 : line.cells().size();
        if (wordsLeft < 0 && header.isEmpty()) {
            throw noHeaderAbove(line);
        }
        if (wordsLeft < 0 && !line.cells().equals(headerLine)) {
            row(line);
            return 1;
        }
        HeaderRows found = HeaderRows.at(sheet.lines(), index);
        if (found != null) {
            header(found.texts(), line);
            return found.lineCount();
        }
        other(line);
        return 1;
    }

    /** Whether the frequency and the power both hold numbers, which makes the line a row whatever else it says. */
    private boolean holdsKeyValues(Line line) {
        for (int column : keyColumns) {
            if (!Numerals.isValue(line.cell(column))) {
                return false;
            }
        }
        return keyColumns.length == 2;
    }

    /** As a row does whose power is in another column than the first that could hold it. */
    private boolean holdsFrequencyAndMore(Line line) {
        return keyColumns.length > 0
                && line.cells().size() > 3
                && Numerals.isValue(line.cell(keyColumns[0]))
                && line.cells().stream().filter(Numerals::isValue).count() > 2;
    }

    private FileProblem noHeaderAbove(Line line) {
        return new FileProblem(sheet.source() + ", line " + line.number() + ": no header was found above this. "
                + TableReading.HOW_TO_HEAD);
    }

    /** A row called Total can be the total power of several chains. It is a sum row only if it adds up the frequencies too. */
    private boolean sumsTheFrequencies(Line line) {
        if (open == null
                || open.entries().size() < 2
                || !SUM.contains(line.cell(0).toLowerCase(Locale.ROOT))) {
            return false;
        }
        double frequency = Numerals.roughly(line.cell(keyColumns[0]));
        return frequency > 1.9 * Numerals.roughly(open.entries().get(0).line().cell(keyColumns[0]))
                && open.entries().size() < 5_000
                && Math.abs(open.entries().stream()
                                                .mapToDouble(entry -> Numerals.roughly(
                                                        entry.line().cell(keyColumns[0])))
                                                .sum()
                                        / frequency
                                - 1)
                        < 1e-4;
    }

    private void header(List<String> texts, Line line) {
        flushList();
        if (texts.equals(header)) {
            leftOut.add(new LeftOut(line, "a repeated header", false));
        } else {
            open = null;
        }
        header = texts;
        headerLine = line.cells();
        headerSinceRow = true;
        keyColumns = Stream.of(Meaning.FREQUENCY, Meaning.POWER)
                .flatMapToInt(kind -> IntStream.range(0, texts.size())
                        .filter(i -> Header.of(texts.get(i)).kind() == kind)
                        .limit(1))
                .toArray();
    }

    private void other(Line line) {
        List<String> filled = line.filled();
        String first = filled.get(0);
        boolean anyKey = Arrays.stream(keyColumns).anyMatch(column -> Numerals.isValue(line.cell(column)));
        List<Statement> statements = Statement.of(line);
        boolean stated =
                statements.stream().anyMatch(s -> s.header().recognised() || !pending.isEmpty() || header.isEmpty());
        boolean clearlyStated = filled.size() == 1
                || first.endsWith(":")
                || (filled.size() <= 3 && (!anyKey || statements.stream().anyMatch(Layout::hasUnit)));
        if (RULE.matcher(line.text()).matches()) {
            return;
        }
        if (!header.isEmpty()
                && !anyKey
                && filled.size() > 1
                && filled.stream().limit(2).anyMatch(cell -> TOTAL.matcher(cell).matches())
                && !statesAnInput(statements)) {
            leftOut.add(new LeftOut(line, "a sum row", false));
        } else if (!header.isEmpty()
                && filled.size() > 1
                && SUM.contains(first.toLowerCase(Locale.ROOT))
                && !Numerals.isValue(line.cell(keyColumns[0]))) {
            leftOut.add(new LeftOut(line, "a sum row", anyKey));
        } else if (stated
                && (header.isEmpty()
                        || (clearlyStated
                                && (statesAnInput(statements)
                                        || filled.size() == 1
                                        || !pending.isEmpty()
                                        || first.endsWith(":"))))) {
            statements.forEach(this::statement);
        } else if (header.isEmpty() || (!anyKey && isProse(line))) {
            prose(line);
        } else {
            row(line);
        }
    }

    private static boolean statesAnInput(List<Statement> statements) {
        return statements.stream().map(s -> s.header().kind()).anyMatch(kind -> kind.numeric() && !kind.printed());
    }

    private static boolean hasUnit(Statement statement) {
        return !statement.header().unit().isEmpty()
                || !Numerals.isBare(statement.values().get(0));
    }

    private static boolean isProse(Line line) {
        List<String> filled = line.filled();
        return filled.size() == 1
                || REMARK.matcher(filled.get(0)).matches()
                || (filled.get(0).contains(":") && filled.stream().noneMatch(Numerals::isValue));
    }

    private void statement(Statement statement) {
        if (pending.stream().anyMatch(earlier -> earlier.label().equalsIgnoreCase(statement.label()))) {
            flushList();
        }
        if (pending.size() == MOST_STATEMENTS) {
            throw noHeaderAbove(statement.line());
        }
        pending.add(statement);
    }

    private void prose(Line line) {
        flushList();
        String text = line.text();
        Header words = Header.of(text);
        boolean figures = line.filled().stream().filter(Numerals::isValue).count() > 1
                || (text.matches("(?s).*\\d.*") && words.says("gain|duty|tolerance|distance|separation|loss"))
                || words.at() != null;
        boolean separation = words.at() != null
                && words.says(words.at().toCm() < 100 ? "at|@|distance|separation" : "separation|mpe|exposure|density");
        if (separation && !words.says("field|strength|measure*|than|least|within|[<>]")) {
            statement(new Statement(line, "Distance", List.of(String.valueOf(words.at()))));
        } else {
            leftOut.add(new LeftOut(
                    line,
                    "a title or a note",
                    figures
                            || (open != null
                                    && !header.isEmpty()
                                    && line.cells().size() > 1
                                    && text.length() < 25)));
        }
        if (!REMARK.matcher(text).matches() && text.length() <= 80) {
            if (blocks.isEmpty() && !title.isEmpty()) {
                // What is stated between the sheet's title and the first block's holds for every block.
                pending.stream()
                        .filter(statement -> !statement.line().equals(line) && !general.contains(statement))
                        .forEach(general::add);
            }
            title = text;
            titleSinceRow = true;
        }
    }

    private void row(Line line) {
        flushList();
        if (open == null || !pending.isEmpty() || (headerSinceRow && titleSinceRow)) {
            Block block = new Block(header);
            pending.forEach(statement -> attach(block, statement));
            List<Statement> inherited = open != null && !headerSinceRow && !titleSinceRow ? open.statements() : general;
            inherited.stream()
                    .filter(statement -> !block.has(statement.header().kind()))
                    .toList()
                    .forEach(block::add);
            pending.clear();
            blocks.add(block);
            open = block;
        }
        open.add(new Block.Entry(line, title, 0));
        headerSinceRow = false;
        titleSinceRow = false;
        if (++rows > Device.MOST_ROWS) {
            throw Sheet.tooLarge(sheet.source());
        }
    }

    private void attach(Block block, Statement statement) {
        Meaning kind = statement.header().kind();
        if (kind == Meaning.IGNORE || block.hasColumn(kind)) {
            leftOut.add(new LeftOut(
                    statement.line(),
                    kind == Meaning.IGNORE ? "a title or a note" : "the table has a column for this",
                    kind.numeric() && !kind.printed()));
        } else {
            block.add(statement);
        }
    }

    /** Statements that hold a frequency and a power are a label / value / unit list. */
    private void flushList() {
        if (pending.size() < 2) {
            return;
        }
        Block list = new Block(List.of());
        pending.forEach(list::add);
        if (list.has(Meaning.FREQUENCY) && list.has(Meaning.POWER)) {
            int count = pending.stream()
                    .filter(s -> s.header().recognised())
                    .mapToInt(s -> s.values().size())
                    .max()
                    .orElse(1);
            for (int position = 0; position < count; position++) {
                list.add(new Block.Entry(pending.get(0).line(), title, position));
            }
            blocks.add(list);
            pending.clear();
            open = null;
        }
    }

    private void finish() {
        flushList();
        Block last = blocks.isEmpty() ? null : blocks.get(blocks.size() - 1);
        for (Statement statement : pending) {
            Meaning kind = statement.header().kind();
            if (last != null && blocks.size() == 1 && !last.has(kind) && kind.numeric() && !kind.printed()) {
                last.add(statement);
            } else {
                leftOut.add(new LeftOut(statement.line(), "a note under the table", kind.numeric() && !kind.printed()));
            }
        }
        // A distance or a tolerance that is stated once holds throughout: to drop it could pass a device wrongly.
        for (Meaning kind : List.of(Meaning.DISTANCE, Meaning.TOLERANCE)) {
            List<Statement> stated = Stream.concat(
                            blocks.stream().flatMap(block -> block.statements().stream()), pending.stream())
                    .filter(statement -> statement.header().kind() == kind)
                    .distinct()
                    .toList();
            if (stated.size() == 1) {
                blocks.stream().filter(block -> !block.has(kind)).forEach(block -> block.add(stated.get(0)));
            }
        }
        leftOut.sort(Comparator.comparingInt(item -> item.line().number()));
    }
}
