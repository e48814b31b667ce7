package standoff.reading.facts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import standoff.reading.document.Line;
import standoff.reading.document.Looks;
import standoff.reading.document.Place;
import standoff.units.Texts;
import standoff.vocabulary.Header;
import standoff.vocabulary.Meaning;
import standoff.vocabulary.Numerals;
import standoff.vocabulary.Term;

/** The lines under a header. Each is a row, unless it plainly is something else. */
final class TableBody {
    private static final Pattern NUMBER = Pattern.compile("(?<=^|[\\s;,|])[-+]?\\d+(?:\\.\\d+)?(?=$|[\\s;,|-])");

    final Listing listing;
    final List<String> texts;
    final TotalLines totals;
    private final int[] numeric;
    private final int power;
    private List<String> above = List.of();

    TableBody(List<String> texts, Place place, Section section) {
        this.texts = texts;
        this.listing = new Listing(texts.stream().map(Header::of).toList(), place, section);
        this.totals = new TotalLines(listing);
        this.numeric = IntStream.range(0, texts.size())
                .filter(column -> headless() || listing.header(column).kind().numeric())
                .toArray();
        this.power = listing.first(Meaning.POWER);
    }

    boolean headless() {
        return texts.stream().allMatch(String::isEmpty);
    }

    /** Whether the line has figures where the header promises them, which makes it a row unless it starts with a label. */
    boolean fits(Line line) {
        int found = 0;
        for (int column : numeric) {
            if (Numerals.isValue(line.cell(column))
                    && !line.looks().spanned().contains(column)
                    && ++found == Math.min(2, numeric.length)) {
                return (numeric.length > 1 || line.cells().size() >= texts.size()) && !isLabel(line.cell(0));
            }
        }
        return false;
    }

    /** As "Separation distances:" is. */
    static boolean isLabel(String cell) {
        return cell.endsWith(":") && Header.of(cell).kind().input();
    }

    boolean anyFigure(Line line) {
        return Arrays.stream(numeric).anyMatch(column -> Numerals.isValue(line.cell(column)));
    }

    boolean underQuantity(int column) {
        return Arrays.stream(numeric).anyMatch(each -> each == column);
    }

    /** Whether one cell holds what looks like a whole row: several bare numbers, in no sentence or formula. */
    boolean isRowInOneCell(String text) {
        return power >= 0
                && !text.matches("(?s).*(?:[=:].*|\\p{L}\\.)")
                && !Term.SENTENCE.in(Texts.folded(text))
                && NUMBER.matcher(text).results().count() >= Math.max(2, Math.min(3, numeric.length));
    }

    void addRowInOneCell(PlacedLine line, Section section) {
        List<String> cells = new ArrayList<>(Collections.nCopies(texts.size(), ""));
        cells.set(power, line.line().text());
        String flaw = "the whole row stands in one cell. Part its cells as the header's are parted";
        Looks looks = new Looks(line.line().looks().hidden(), Set.of(), Map.of(power, flaw), List.of());
        listing.add(line, cells, looks, section);
    }

    void add(PlacedLine line, List<String> written, Section section) {
        List<String> cells = written;
        for (int column = 0; column < Math.min(cells.size(), above.size()); column++) {
            if (Cells.isDitto(cells.get(column))) {
                cells = new ArrayList<>(cells);
                cells.set(column, above.get(column));
            }
        }
        above = cells;
        int stacked = stacked(cells);
        for (int i = 0; i < stacked; i++) {
            listing.add(
                    line,
                    stacked == 1 ? cells : layer(cells, i, stacked),
                    line.line().looks(),
                    section);
        }
    }

    /** How many rows stand in this line with no rules between them: the lines of the power's cell, if each is a figure. */
    private int stacked(List<String> cells) {
        String text = power >= 0 && power < cells.size() ? cells.get(power) : "";
        if (text.indexOf('\n') < 0) {
            return 1;
        }
        List<String> lines = text.lines().toList();
        boolean figures = lines.stream().allMatch(line -> Numerals.isBare(line) && line.matches("[-−+\\d].*"));
        boolean others = IntStream.range(0, cells.size())
                .anyMatch(column -> column != power && cells.get(column).lines().count() == lines.size());
        return figures && others ? lines.size() : 1;
    }

    private static List<String> layer(List<String> cells, int index, int count) {
        return cells.stream()
                .map(cell -> cell.lines().count() == count
                        ? cell.lines().toList().get(index).strip()
                        : cell)
                .toList();
    }
}
