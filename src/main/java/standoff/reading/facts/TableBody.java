package standoff.reading.facts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import standoff.reading.document.Line;
import standoff.reading.document.Place;
import standoff.units.Texts;
import standoff.vocabulary.Header;
import standoff.vocabulary.Meaning;
import standoff.vocabulary.Numerals;
import standoff.vocabulary.Subject;

/** The lines under a header. Each is a row, unless it plainly is something else. */
final class TableBody {
    private static final Pattern SUM_LABEL = Pattern.compile(
            "(?is)(?:\\S+ ){0,3}(?:sum|total|totals|subtotal|summation|simultaneous|combined|mimo|[Σ∑]|max(?:imum)?|worst.case)(?![a-z]).*");
    private static final Pattern SUM_WORD = Pattern.compile("(?i)sum|total|simultaneous|[Σ∑]");
    private static final Pattern SUM_ALONE = Pattern.compile("(?i)(?:grand |sub)?(?:sum|totals?):?");

    final Listing listing;
    final List<String> texts;
    private final int[] numeric;
    private final int frequency;
    private final int power;
    private List<String> above = List.of();

    TableBody(List<String> texts, Place place, Section section) {
        this.texts = texts;
        this.listing = new Listing(texts.stream().map(Header::of).toList(), place, section);
        this.numeric = IntStream.range(0, texts.size())
                .filter(column ->
                        headless() || listing.headers().get(column).kind().numeric())
                .toArray();
        this.frequency = listing.first(Meaning.FREQUENCY);
        this.power = listing.first(Meaning.POWER);
    }

    boolean headless() {
        return texts.stream().allMatch(String::isEmpty);
    }

    /** Whether the line has figures where the header promises them, which makes it a row whatever else it says. */
    boolean fits(Line line) {
        int found = 0;
        for (int column : numeric) {
            if (Numerals.isValue(line.cell(column))
                    && !line.looks().spanned().contains(column)
                    && ++found == Math.min(2, numeric.length)) {
                return numeric.length > 1 || line.cells().size() >= texts.size();
            }
        }
        return false;
    }

    boolean anyFigure(Line line) {
        return Arrays.stream(numeric).anyMatch(column -> Numerals.isValue(line.cell(column)));
    }

    boolean underQuantity(int column) {
        return Arrays.stream(numeric).anyMatch(each -> each == column);
    }

    /** Whether the line only adds up the rows above it. A total of several chains' powers is a row. */
    boolean isSum(PlacedLine spot) {
        Line line = spot.line();
        List<Entry> entries = listing.entries();
        if (frequency >= 0 && Numerals.isValue(line.cell(frequency))) {
            return entries.size() > 1
                    && entries.size() < 5_000
                    && line.cell(0).length() < 13
                    && sumsTheFrequencies(line);
        }
        List<String> filled = spot.filled();
        boolean called = filled.size() > 1
                && (power < 0 || !Numerals.isValue(line.cell(power)) || frequency >= 0)
                && filled.stream()
                        .limit(2)
                        .anyMatch(cell -> SUM_LABEL.matcher(cell).matches());
        String names = line.cell(filled.isEmpty() ? 0 : line.filled().get(0));
        if (names.contains("+") && Subject.of(names).technologies().size() > 1 && entries.size() > 1) {
            return true;
        }
        if (!called || power < 0 || !Numerals.isValue(line.cell(power))) {
            return called
                    && (power < 0
                            || (frequency < 0
                                    && SUM_WORD.matcher(spot.line().text()).find())
                            || (frequency >= 0
                                    && (Texts.meansEmpty(line.cell(frequency))
                                            || SUM_ALONE
                                                    .matcher(line.cell(frequency))
                                                    .matches()))
                            || line.looks().spanned().contains(frequency));
        }
        return SUM_ALONE.matcher(filled.get(0)).matches() && !addsChains(line);
    }

    private boolean sumsTheFrequencies(Line line) {
        if (!SUM_ALONE.matcher(line.cell(0)).matches()) {
            return false;
        }
        double sum = listing.entries().stream()
                .mapToDouble(entry -> Numerals.roughly(entry.cell(frequency)))
                .sum();
        return Math.abs(sum / Numerals.roughly(line.cell(frequency)) - 1) < 1e-4;
    }

    /** Whether the two rows above are one transmission from two antennas, with less power than this line. */
    private boolean addsChains(Line line) {
        List<Entry> entries = listing.entries();
        if (entries.size() < 2) {
            return false;
        }
        Entry last = entries.get(entries.size() - 1);
        Entry other = entries.get(entries.size() - 2);
        boolean antennas =
                !Subject.of(listing.labels(last)).marks(Subject.Aspect.ANTENNA).isEmpty();
        return (antennas || (frequency >= 0 && last.cell(frequency).equals(other.cell(frequency))))
                && Numerals.roughly(line.cell(power)) > Numerals.roughly(last.cell(power));
    }

    void add(PlacedLine spot, Section section) {
        List<String> cells = spot.line().cells();
        for (int column = 0; column < Math.min(cells.size(), above.size()); column++) {
            boolean total = column == frequency
                    && cells.get(column).isEmpty()
                    && SUM_LABEL.matcher(spot.line().text()).matches();
            if (total || Cells.isDitto(cells.get(column))) {
                cells = new ArrayList<>(cells);
                cells.set(column, above.get(column));
            }
        }
        above = cells;
        int stacked = stacked(cells);
        for (int i = 0; i < stacked; i++) {
            listing.add(
                    stacked == 1 ? cells : layer(cells, i, stacked),
                    spot.place(),
                    List.of(),
                    spot.line().looks(),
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
