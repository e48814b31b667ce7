package standoff.files.table;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import standoff.units.Texts;

/** A table's header, which can take several lines: a line of groups above it, and lines of units below. */
record HeaderRows(List<String> texts, int lineCount) {
    private static final int MOST_LINES = 4;

    /** Whether these cells name a table's columns: a frequency or a power and something more, and no number. */
    static boolean isHeader(List<String> cells) {
        for (String cell : cells) {
            if (Numerals.isValue(cell)) {
                return false;
            }
        }
        List<Meaning> kinds = cells.stream()
                .filter(cell -> Statement.in(cell).isEmpty())
                .map(cell -> Header.of(cell).kind())
                .filter(kind -> kind != Meaning.IGNORE)
                .distinct()
                .toList();
        return kinds.size() >= 2 && (kinds.contains(Meaning.FREQUENCY) || kinds.contains(Meaning.POWER));
    }

    static int recognised(List<String> cells) {
        return (int) cells.stream().filter(cell -> Header.of(cell).recognised()).count();
    }

    /** The header that starts at this line, if one does. */
    static @Nullable HeaderRows at(List<Line> lines, int index) {
        List<String> texts = lines.get(index).cells();
        int count = 1;
        if (!isHeader(texts)) {
            boolean groups = index + 1 < lines.size()
                    && isGroupLine(lines.get(index))
                    && isHeader(lines.get(index + 1).cells());
            if (!groups) {
                return null;
            }
            texts = joined(texts, lines.get(index + count++).cells());
        }
        while (count < MOST_LINES && index + count < lines.size() && continuesHeader(lines.get(index + count), texts)) {
            texts = joined(texts, lines.get(index + count++).cells());
        }
        return new HeaderRows(texts, count);
    }

    /** Names that span several columns, as "FCC" does over a limit and a ratio. */
    private static boolean isGroupLine(Line line) {
        List<String> filled = line.filled();
        return (filled.size() > 1 || line.cell(0).isEmpty())
                && filled.stream().noneMatch(cell -> Numerals.isValue(cell) || cell.contains(":") || cell.length() > 40)
                && filled.stream()
                        .anyMatch(cell -> Header.of(cell)
                                        .says("fcc|ised|ic|icnirp|power|gain|frequency|limit|general|occupational")
                                && !Header.of(cell).says("id"));
    }

    private static boolean continuesHeader(Line line, List<String> above) {
        int headerLike = 0;
        int filled = 0;
        for (int i = 0; i < line.cells().size(); i++) {
            String cell = line.cell(i);
            if (Numerals.isValue(cell) || !Statement.in(cell).isEmpty()) {
                return false;
            }
            Header header = Header.of("(" + cell + ")");
            boolean repeated = i < above.size() && above.get(i).equals(cell);
            filled += Texts.meansEmpty(cell) || repeated ? 0 : 1;
            headerLike += !repeated
                            && (!header.unit().isEmpty()
                                    || header.kind().numeric()
                                    || header.says("low*|high*|target|max*|fcc|ised|ic"))
                    ? 1
                    : 0;
        }
        boolean heading = line.filled().size() == 1
                && !Header.of("(" + line.filled().get(0) + ")").words().isEmpty();
        return headerLike > 0 && headerLike * 2 >= filled && !heading;
    }

    /** Each lower cell after the one above it. A blank above belongs to the merged cell on its left. */
    private static List<String> joined(List<String> upper, List<String> lower) {
        List<String> texts = new ArrayList<>();
        String spanning = "";
        for (int i = 0; i < Math.max(upper.size(), lower.size()); i++) {
            String top = i < upper.size() ? upper.get(i) : "";
            String bottom = i < lower.size() && !Texts.meansEmpty(lower.get(i)) ? lower.get(i) : "";
            spanning = bottom.isEmpty() ? "" : top.isEmpty() ? spanning : top;
            Meaning own = Header.of(bottom).kind();
            Meaning group = Header.of(spanning).kind();
            // A merged cell's reach is not known in plain text: it ends where the names below are of another kind.
            if (top.isEmpty()
                    && own != Meaning.IGNORE
                    && own != group
                    && (group != Meaning.IGNORE || !own.printed())
                    && !Header.of(bottom).words().isEmpty()) {
                spanning = "";
            }
            String unit = bottom.matches("(?i)m|in") ? "(" + bottom + ")" : bottom;
            texts.add(top.endsWith(bottom) && !top.isEmpty() ? top : (spanning + " " + unit).strip());
        }
        return texts;
    }
}
