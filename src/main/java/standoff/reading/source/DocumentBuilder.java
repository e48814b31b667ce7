package standoff.reading.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import standoff.files.FileProblem;
import standoff.project.Device;
import standoff.project.Note;
import standoff.reading.document.Box;
import standoff.reading.document.Document;
import standoff.reading.document.Line;
import standoff.reading.document.Looks;
import standoff.reading.document.Part;
import standoff.reading.document.Place;
import standoff.reading.document.Unread;

/** Gathers a document's parts, and refuses early what could never be within the limits. */
public final class DocumentBuilder {
    static final int MOST_CELLS = 4_000_000;
    static final int MOST_COLUMNS = 1_000;

    /** Twice the limit on rows leaves room for titles and repeated headers. */
    static final int MOST_LINES = 2 * Device.MOST_ROWS;

    private static final int LONGEST_CELL = 32_767;
    private static final int MOST_NOTES = 20;
    private static final int MOST_UNREAD = 100;

    /** A line whose part has no place in the document yet. */
    public record RawLine(int number, List<String> texts, Looks looks) {}

    private final String source;
    private final DoubleConsumer progress;
    private final List<Part> parts = new ArrayList<>();
    private final Set<Note> notes = new LinkedHashSet<>();
    private final Set<Unread> unread = new LinkedHashSet<>();
    private final Map<String, String> shared = new HashMap<>();
    private long cellsLeft = MOST_CELLS;
    private int linesLeft = MOST_LINES;
    private int tables;
    private boolean transparent = true;

    DocumentBuilder(String source, DoubleConsumer progress) {
        this.source = source;
        this.progress = progress;
    }

    public String source() {
        return source;
    }

    /** Reports the share that is done. The listener cancels by throwing. */
    public void progress(double share) {
        progress.accept(share);
    }

    public void add(Part.Kind kind, int level, String name, String where, List<RawLine> lines) {
        add(new Part(kind, level, name, where, false, Set.of(), placed(kind, lines)));
    }

    void add(Part part) {
        if (!part.lines().isEmpty() || part.kind() == Part.Kind.SHEET) {
            parts.add(part);
        }
    }

    /** As the lines of the part that is added next. */
    List<Line> placed(Part.Kind kind, List<RawLine> lines) {
        List<Line> placed = new ArrayList<>(lines.size());
        for (RawLine line : lines) {
            placed.add(new Line(Place.ofLine(parts.size(), placed.size()), kind, line.number, line.texts, line.looks));
        }
        return List.copyOf(placed);
    }

    /** The number of the table that starts here. */
    public int nextTable() {
        return ++tables;
    }

    void text(Part.Kind kind, int level, String where, int number, String text) {
        List<RawLine> lines = new ArrayList<>(1);
        addLine(lines, where, number, List.of(text), Looks.PLAIN);
        add(kind, level, "", where, lines);
    }

    /** Adds the line with its cells stripped, unless it is blank. */
    void addLine(List<RawLine> lines, String where, int number, List<String> cells, Looks looks) {
        String[] stripped = new String[Math.min(cells.size(), MOST_COLUMNS)];
        boolean blank = true;
        for (int i = 0; i < cells.size(); i++) {
            String cell = strip(cells.get(i));
            if (cell.length() > LONGEST_CELL || (i >= MOST_COLUMNS && !cell.isEmpty())) {
                throw new FileProblem(source + (where.isEmpty() ? "" : ", " + where) + ", line " + number + ", column "
                        + (i + 1) + ": the limit is 1,000 columns, and 32,767 characters in a cell.");
            }
            blank = blank && (cell.isEmpty() || cell.equals("-") || cell.equals("--"));
            if (i < MOST_COLUMNS) {
                stripped[i] = shared.size() < 20_000
                        ? shared.computeIfAbsent(cell, key -> key)
                        : shared.getOrDefault(cell, cell);
            }
        }
        if (!blank) {
            cellsLeft -= stripped.length;
            if (--linesLeft < 0 || cellsLeft < 0) {
                throw tooLarge(source);
            }
            lines.add(new RawLine(number, List.of(stripped), looks));
        }
    }

    private static String strip(String cell) {
        int from = 0;
        int to = cell.length();
        while (from < to && isSpace(cell.charAt(from))) {
            from++;
        }
        while (to > from && isSpace(cell.charAt(to - 1))) {
            to--;
        }
        return cell.substring(from, to);
    }

    private static boolean isSpace(char c) {
        return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B'));
    }

    public void note(String code, String message) {
        if (notes.size() < MOST_NOTES) {
            notes.add(new Note(code, message));
        }
    }

    /** Names the place of text that is struck out or hidden, if it holds a figure. The text must not reach a project. */
    public void passedOver(String text, String where) {
        transparent &= strip(text).isEmpty();
        if (text.chars().anyMatch(Character::isDigit)) {
            note("text-passed-over", "Text that is struck out or hidden was not read (" + where + ").");
        }
    }

    /** Says that the file may show something other than it holds, so that a person must confirm what was read. */
    public void mayLookDifferent() {
        transparent = false;
    }

    void unread(Unreadable what, String where) {
        unread(what, where, null);
    }

    public void unread(Unreadable what, String where, @Nullable Box box) {
        mayLookDifferent();
        unread.add(
                unread.size() < MOST_UNREAD
                        ? new Unread(what.sentence, where, box)
                        : new Unread("More pictures and objects were not read than can be listed.", "", null));
    }

    public Document build(int pages, boolean cutShort) {
        List<Part> all = List.copyOf(parts);
        boolean sure = transparent && pages == 0;
        return new Document(source, all, List.copyOf(notes), List.copyOf(unread), sure, pages, cutShort);
    }

    Document build() {
        return build(0, false);
    }

    public static FileProblem tooLarge(String source) {
        return new FileProblem(source + " is over the limit of 100,000 rows, or of 4 million cells. Split the table.");
    }
}
