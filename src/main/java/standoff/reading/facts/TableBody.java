package standoff.reading.facts;

import static standoff.units.Lists.those;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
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
    private final List<Integer> numeric;
    private final int power;
    private List<String> above = List.of();

    TableBody(List<String> texts, Place place, Section section) {
        this.texts = texts;
        this.listing = new Listing(texts.stream().map(Header::of).toList(), place, section);
        this.totals = new TotalLines(listing);
        this.numeric = listing.columns(header -> headless() || header.kind().numeric());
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
                    && ++found == Math.min(2, numeric.size())) {
                return (numeric.size() > 1 || line.width() >= texts.size()) && !isLabel(line.cell(0));
            }
        }
        return false;
    }

    /** As "Separation distances:" is. */
    static boolean isLabel(String cell) {
        return cell.endsWith(":") && Header.of(cell).kind().input();
    }

    boolean anyFigure(Line line) {
        return numeric.stream().map(line::cell).anyMatch(Numerals::isValue);
    }

    /** Whether a line's only cell is a figure, or a short text where one belongs. */
    boolean isLoneCell(Line line) {
        int column = line.filled().get(0);
        String text = line.cell(column);
        boolean own = line.looks().spanned().isEmpty() && text.length() < 15;
        return line.width() > 1 && (Numerals.isValue(text) || (own && column > 0 && numeric.contains(column)));
    }

    /** Whether one cell holds what looks like a whole row: several bare numbers, in no sentence or formula. */
    boolean isRowInOneCell(String text) {
        return power >= 0
                && !text.matches("(?s).*(?:[=:].*|\\p{L}\\.)")
                && !Term.SENTENCE.in(Texts.folded(text))
                && NUMBER.matcher(text).results().count() >= Math.max(2, Math.min(3, numeric.size()));
    }

    void addRowInOneCell(Line line, Section section) {
        List<String> cells = new ArrayList<>(Collections.nCopies(texts.size(), ""));
        cells.set(power, line.text());
        String flaw = "the whole row stands in one cell. Part its cells as the header's are parted";
        Looks looks = new Looks(line.looks().hidden(), Set.of(), Map.of(power, flaw), List.of());
        listing.add(line, cells, looks, section);
    }

    /** Takes a line as a row, or as the sum of others. */
    void add(Line line, Section section, FactCollector gathered) {
        TotalLines.Role role = totals.of(line);
        if (role == TotalLines.Role.COLUMN_SUMS || role == TotalLines.Role.SUM_OF_RESULTS) {
            listing.addSum(line, section);
            gathered.aside(line.place(), "a sum row");
            if (role == TotalLines.Role.SUM_OF_RESULTS && !line.looks().hidden()) {
                gathered.unread(line, section);
            }
            return;
        }
        List<String> cells = role == TotalLines.Role.ROW ? line.cells() : totals.asRow(line, role);
        for (int column = 0; column < Math.min(cells.size(), above.size()); column++) {
            if (Cells.isDitto(cells.get(column))) {
                cells = new ArrayList<>(cells);
                cells.set(column, above.get(column));
            }
        }
        above = cells;
        int stacked = stacked(cells);
        for (int i = 0; i < stacked; i++) {
            List<String> layer = stacked == 1 ? cells : layer(cells, i, stacked);
            listing.add(line, layer, line.looks(), section);
        }
        if (role == TotalLines.Role.UNEXPLAINED) {
            listing.doubtLast();
        }
    }

    /** How many rows stand in this line with no rules between them: the lines of the power's cell, if each is a figure. */
    private int stacked(List<String> cells) {
        String text = power >= 0 && power < cells.size() ? cells.get(power) : "";
        if (text.indexOf('\n') < 0) {
            return 1;
        }
        long count = text.lines().count();
        boolean figures = text.lines().allMatch(line -> Numerals.isBare(line) && line.matches("[-−+\\d].*"));
        return figures && those(cells, cell -> cell.lines().count() == count).size() > 1 ? (int) count : 1;
    }

    private static List<String> layer(List<String> cells, int index, int count) {
        return cells.stream()
                .map(cell -> cell.lines().count() == count ? cell.split("\\R", -1)[index].strip() : cell)
                .toList();
    }
}
