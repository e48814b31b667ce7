package standoff.reading.facts;

import static standoff.units.Lists.concat;
import static standoff.units.Lists.first;
import static standoff.units.Lists.indices;
import static standoff.units.Lists.those;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import standoff.bands.Subject;
import standoff.reading.document.Line;
import standoff.units.Texts;
import standoff.vocabulary.Header;
import standoff.vocabulary.Meaning;
import standoff.vocabulary.Numerals;
import standoff.vocabulary.Term;

/** A table's header, which can take several lines: lines of groups above it, and lines of units below. */
record HeaderRows(List<String> texts, int lineCount) {
    private static final int MOST_LINES = 6;
    private static final String GROUPS = "fcc|ised|ic|icnirp|power|gain|frequency|limit|general|occupational";
    private static final String SUBHEADS =
            "low*|high*|target|max*|fcc|ised|ic|ant|chain|total|peak|average|avg|output|conducted";

    /** The header that starts at this line, if one does. */
    static @Nullable HeaderRows at(List<Line> all, int index) {
        List<Line> run = Line.run(all, index, MOST_LINES);
        List<String> texts = run.get(0).cells();
        int count = 1;
        while (!isHeader(texts)) {
            if (count == Math.min(3, run.size()) || !standsOver(run.get(count - 1), run.get(count))) {
                return null;
            }
            texts = joined(texts, run.get(count++));
        }
        while (count < run.size() && continuesHeader(run.get(count), run.get(count - 1))) {
            texts = joined(texts, run.get(count++));
        }
        List<Line> below = all.subList(index + count, Math.min(index + count + 3, all.size()));
        boolean shifted = !below.isEmpty() && isShifted(texts, below.get(0));
        List<String> over = shifted ? concat(List.of(""), texts.subList(0, texts.size() - 1)) : texts;
        return kinds(texts).size() > 2 || hasRow(texts, below) ? new HeaderRows(over, count) : null;
    }

    /** Whether it names so many kinds of thing that it cannot be the first line of a table on its side. */
    boolean unmistakable() {
        return kinds(texts).size() > 2;
    }

    private static List<Integer> quantities(List<String> texts) {
        return indices(texts.size(), column -> Header.namesQuantity(texts.get(column)));
    }

    /** A converter that drops a blank first cell leaves each name one column to the left of its figures. */
    private static boolean isShifted(List<String> texts, Line row) {
        boolean may = texts.get(texts.size() - 1).isEmpty() && Header.namesQuantity(texts.get(0));
        boolean named = may && !Subject.of(row.cell(0)).isEmpty() && !Numerals.isValue(row.cell(0));
        return named && quantities(texts).stream().allMatch(column -> Numerals.isValue(row.cell(column + 1)));
    }

    /** Whether these cells may name a table's columns: a quantity and something more, and no number. */
    private static boolean isHeader(List<String> cells) {
        Set<String> filled = Set.copyOf(those(cells, cell -> !cell.isEmpty()));
        if (filled.size() < 2 || filled.stream().anyMatch(Numerals::isValue)) {
            return false;
        }
        Set<Meaning> kinds = kinds(cells);
        Predicate<Header> telling = header -> header.recognised()
                ? header.kind().numeric() && !header.unit().isEmpty()
                : header.says(Term.WEAK_LABEL);
        boolean ratios = filled.stream().allMatch(cell -> Header.of(cell).kind() == Meaning.PRINTED_RATIO);
        boolean more =
                kinds.size() > 1 || ratios || filled.stream().map(Header::of).anyMatch(telling);
        return more && kinds.stream().anyMatch(Meaning::numeric);
    }

    private static Set<Meaning> kinds(List<String> cells) {
        Set<Meaning> kinds = EnumSet.noneOf(Meaning.class);
        those(cells, cell -> !states(cell))
                .forEach(cell -> kinds.add(Header.of(cell).kind()));
        kinds.remove(Meaning.IGNORE);
        return kinds;
    }

    /** Whether a cell gives a figure rather than names one. A header may say at what distance or in which band. */
    private static boolean states(String cell) {
        String text = Numerals.anyDigit(cell) ? Texts.normalise(cell) : "";
        return !text.isEmpty()
                && WrittenNumber.in(text).stream()
                        .anyMatch(figure -> figure.is(Meaning.DISTANCE)
                                ? Header.of(cell).kind() == Meaning.DISTANCE
                                        || text.matches("(?i)[^(]*(?:distance|separation) ?[:=].*")
                                : !figure.is(Meaning.FREQUENCY) || text.contains(":"));
    }

    /** With few names, only a figure under one of them shows that they are a header and not a label with its text. */
    private static boolean hasRow(List<String> texts, List<Line> below) {
        Line row = first(below, line -> line.filled().size() > 1).orElse(null);
        if (row == null) {
            return below.isEmpty() && kinds(texts).size() > 1;
        }
        String first = row.texts().get(0);
        boolean label = Labels.namesQuantity(first) && first.length() > 3 && !Numerals.anyDigit(first);
        return !label && quantities(texts).stream().anyMatch(i -> row.cell(i).matches("(?s)(?:CH ?|\\W{0,3})\\d.*"));
    }

    /** Names that span several columns, as "FCC" does over a limit and a ratio, or the first words of wrapped names. */
    private static boolean standsOver(Line upper, Line lower) {
        List<String> filled = upper.texts();
        Predicate<String> noName =
                cell -> Numerals.isValue(cell) || cell.contains(":") || cell.length() > 60 || states(cell);
        boolean title = filled.size() < 2 && !upper.cell(0).isEmpty();
        boolean names = lower.values() == 0 && lower.filled().size() > 1;
        if (title || !names || filled.stream().anyMatch(noName)) {
            return false;
        }
        boolean wrapped = !upper.looks().inks().isEmpty() && filled.size() > 2;
        boolean groups = filled.stream().map(Header::of).anyMatch(header -> header.says(GROUPS) && !header.says("id"));
        return (upper.width() == lower.width() && (repeated(lower, upper) > 0 || wrapped))
                || (groups && (isHeader(lower.cells()) || lower.texts().stream().allMatch(Labels::isUnit)));
    }

    /** How many cells are merged with those above them. */
    private static int repeated(Line line, Line above) {
        return those(line.filled(), i -> above.cell(i).equals(line.cell(i))).size();
    }

    private static boolean continuesHeader(Line line, Line above) {
        List<String> texts = line.texts();
        int repeated = repeated(line, above);
        if (repeated == texts.size() || repeated > 1 || (repeated > 0 && line.values() == 0)) {
            return repeated < texts.size();
        }
        if (texts.stream().anyMatch(cell -> Numerals.isValue(cell) || states(cell))) {
            return false;
        }
        int headerLike = those(texts, HeaderRows::isSubhead).size();
        boolean heading = texts.size() == 1
                && !line.cell(0).isEmpty()
                && !Header.ofUnit(texts.get(0)).words().isEmpty();
        int written = those(texts, cell -> !Texts.meansEmpty(cell)).size();
        return headerLike > 0 && !heading && headerLike * 2 >= written;
    }

    private static boolean isSubhead(String cell) {
        Header header = Header.ofUnit(cell);
        return !header.unit().isEmpty() || (header.kind().numeric() && cell.length() > 1) || header.says(SUBHEADS);
    }

    /** Each lower cell after the one above it. A blank above belongs to the merged cell on its left. */
    private static List<String> joined(List<String> upper, Line lower) {
        List<String> texts = new ArrayList<>();
        String spanning = "";
        for (int i = 0; i < Math.max(upper.size(), lower.width()); i++) {
            String top = i < upper.size() ? upper.get(i) : "";
            String bottom = Texts.meansEmpty(lower.cell(i)) ? "" : lower.cell(i);
            Header own = Header.of(bottom);
            Meaning group = Header.of(spanning).kind();
            // A merged cell's reach is not known in plain text: it ends where the names below are of another kind.
            boolean another =
                    own.recognised() && own.kind() != group && !own.words().isEmpty();
            boolean ends = another && (group != Meaning.IGNORE || !own.kind().printed());
            spanning = bottom.isEmpty() ? "" : top.isEmpty() && !ends ? spanning : top;
            String unit = bottom.matches("(?i)m|in") ? "(" + bottom + ")" : bottom;
            texts.add(top.endsWith(bottom) && !top.isEmpty() ? top : (spanning + " " + unit).strip());
        }
        return texts;
    }
}
