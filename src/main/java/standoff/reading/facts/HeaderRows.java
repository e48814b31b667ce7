package standoff.reading.facts;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
    static @Nullable HeaderRows at(List<PlacedLine> spots, int index) {
        PlacedLine first = spots.get(index);
        List<String> texts = first.line().cells();
        int count = 1;
        while (!isHeader(texts)) {
            PlacedLine next = index + count < spots.size() ? spots.get(index + count) : null;
            boolean above =
                    next != null && count < 3 && next.samePart(first) && standsOver(spots.get(index + count - 1), next);
            if (next == null || !above) {
                return null;
            }
            texts = joined(texts, next.line().cells());
            count++;
        }
        while (count < MOST_LINES
                && index + count < spots.size()
                && spots.get(index + count).samePart(first)
                && continuesHeader(
                        spots.get(index + count),
                        spots.get(index + count - 1).line().cells())) {
            texts = joined(texts, spots.get(index + count++).line().cells());
        }
        return kinds(texts).size() > 2 || hasRow(texts, spots, index + count)
                ? new HeaderRows(overTheirFigures(texts, spots, index + count), count)
                : null;
    }

    /** Whether it names so many kinds of thing that it cannot be the first line of a table on its side. */
    boolean unmistakable() {
        return kinds(texts).size() > 2;
    }

    /** A converter that drops a blank first cell leaves each name one column to the left of its figures. */
    private static List<String> overTheirFigures(List<String> texts, List<PlacedLine> spots, int row) {
        if (row >= spots.size() || !texts.get(texts.size() - 1).isEmpty() || !Header.namesQuantity(texts.get(0))) {
            return texts;
        }
        Line line = spots.get(row).line();
        boolean shifted = !Subject.of(line.cell(0)).isEmpty()
                && !Numerals.isValue(line.cell(0))
                && IntStream.range(0, texts.size())
                        .allMatch(i -> !Header.namesQuantity(texts.get(i)) || Numerals.isValue(line.cell(i + 1)));
        return shifted
                ? Stream.concat(Stream.of(""), texts.stream().limit(texts.size() - 1L))
                        .toList()
                : texts;
    }

    /** Whether these cells may name a table's columns: a quantity and something more, and no number. */
    private static boolean isHeader(List<String> cells) {
        List<String> filled =
                cells.stream().filter(cell -> !cell.isEmpty()).distinct().toList();
        if (filled.size() < 2 || filled.stream().anyMatch(Numerals::isValue)) {
            return false;
        }
        List<Meaning> kinds = kinds(cells);
        List<Header> headers = filled.stream().map(Header::of).toList();
        return kinds.stream().anyMatch(Meaning::numeric)
                && (kinds.size() > 1
                        || headers.stream().allMatch(header -> header.kind() == Meaning.PRINTED_RATIO)
                        || headers.stream()
                                .anyMatch(header -> header.kind().numeric()
                                        && !header.unit().isEmpty())
                        || headers.stream().anyMatch(header -> header.says(Term.WEAK_LABEL) && !header.recognised()));
    }

    private static List<Meaning> kinds(List<String> cells) {
        return cells.stream()
                .filter(cell -> !states(cell))
                .map(cell -> Header.of(cell).kind())
                .filter(kind -> kind != Meaning.IGNORE)
                .distinct()
                .toList();
    }

    /** Whether a cell gives a figure rather than names one. A header may say at what distance or in which band. */
    private static boolean states(String cell) {
        if (!Numerals.anyDigit(cell)) {
            return false;
        }
        String text = Texts.normalise(cell);
        Header header = Header.of(cell);
        return WrittenNumber.in(text).stream()
                .anyMatch(figure -> figure.is(Meaning.DISTANCE)
                        ? header.kind() == Meaning.DISTANCE || text.matches("(?i)[^(]*(?:distance|separation) ?[:=].*")
                        : !figure.is(Meaning.FREQUENCY) || text.contains(":"));
    }

    /** With few names, only a figure under one of them shows that they are a header and not a label with its text. */
    private static boolean hasRow(List<String> texts, List<PlacedLine> spots, int index) {
        for (PlacedLine spot : spots.subList(Math.min(index, spots.size()), Math.min(index + 3, spots.size()))) {
            if (spot.columns().size() > 1) {
                String first = spot.filled().get(0);
                boolean label = Labels.namesQuantity(first) && first.length() > 3 && !Numerals.anyDigit(first);
                return !label
                        && IntStream.range(0, texts.size())
                                .anyMatch(column -> Header.namesQuantity(texts.get(column))
                                        && spot.cell(column).matches("(?s)(?:CH ?|\\W{0,3})\\d.*"));
            }
        }
        return index >= spots.size() && kinds(texts).size() > 1;
    }

    /** Names that span several columns, as "FCC" does over a limit and a ratio, or the first words of wrapped names. */
    private static boolean standsOver(PlacedLine upper, PlacedLine lower) {
        List<String> filled = upper.filled();
        if ((filled.size() < 2 && !upper.cell(0).isEmpty())
                || lower.values() > 0
                || lower.columns().size() < 2
                || filled.stream()
                        .anyMatch(cell ->
                                Numerals.isValue(cell) || cell.contains(":") || cell.length() > 60 || states(cell))) {
            return false;
        }
        boolean aligned = upper.width() == lower.width()
                && (repeated(lower, upper.line().cells()) > 0
                        || (!upper.line().looks().inks().isEmpty() && filled.size() > 2));
        return aligned
                || ((isHeader(lower.line().cells()) || lower.filled().stream().allMatch(Labels::isUnit))
                        && filled.stream()
                                .map(Header::of)
                                .anyMatch(header -> header.says(GROUPS) && !header.says("id")));
    }

    /** How many cells are merged with those above them. */
    private static long repeated(PlacedLine spot, List<String> above) {
        return spot.columns().stream()
                .filter(i -> i < above.size() && above.get(i).equals(spot.cell(i)))
                .count();
    }

    private static boolean continuesHeader(PlacedLine spot, List<String> above) {
        long repeated = repeated(spot, above);
        if (repeated > 0 && repeated < spot.columns().size() && (repeated > 1 || spot.values() == 0)) {
            return true;
        }
        int headerLike = 0;
        int filled = 0;
        for (int column : spot.columns()) {
            String cell = spot.cell(column);
            if (Numerals.isValue(cell) || states(cell)) {
                return false;
            }
            Header header = Header.ofUnit(cell);
            filled += Texts.meansEmpty(cell) ? 0 : 1;
            boolean quantity = header.kind().numeric() && cell.length() > 1;
            headerLike += !header.unit().isEmpty() || quantity || header.says(SUBHEADS) ? 1 : 0;
        }
        boolean heading = spot.columns().size() == 1
                && !spot.cell(0).isEmpty()
                && !Header.ofUnit(spot.filled().get(0)).words().isEmpty();
        return headerLike > 0
                && headerLike * 2 >= filled
                && !heading
                && repeated < spot.columns().size();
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
