package standoff.reading.facts;

import static standoff.units.Lists.first;
import static standoff.units.Lists.those;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import standoff.reading.document.Line;
import standoff.reading.document.Looks;
import standoff.reading.document.Place;
import standoff.reading.facts.Listing.PlacedCell;
import standoff.vocabulary.Header;
import standoff.vocabulary.Meaning;
import standoff.vocabulary.Numerals;
import standoff.vocabulary.Term;

/** A table on its side: a line for each quantity, and a column for each row. */
record SidewaysTable(List<Line> lines, List<Integer> columns) {
    private static final int MOST_LINES = 60;

    /** The one that starts at this line, if one does. */
    static @Nullable SidewaysTable at(List<Line> all, int index) {
        Set<Header> seen = new HashSet<>();
        List<Line> run = Line.run(all, index, MOST_LINES).stream()
                .takeWhile(line -> isLine(line) && seen.add(header(line)))
                .toList();
        List<Integer> columns = run.size() > 1 ? valueColumns(run) : List.of();
        return columns.isEmpty() ? null : new SidewaysTable(run, columns);
    }

    private static boolean isLine(Line line) {
        List<String> texts = line.texts();
        Predicate<String> label = cell -> !Labels.isUnit(cell) && Labels.namesQuantity(cell);
        return texts.size() > 1
                && (line.values() == 0
                        || (!Numerals.isValue(texts.get(0))
                                && texts.stream().skip(1).noneMatch(label)));
    }

    private static Header header(Line line) {
        List<String> texts = line.texts();
        String unit = first(texts.subList(1, texts.size()), Labels::namesUnit)
                .map(cell -> cell.startsWith("(") ? " " + cell : " (" + cell + ")")
                .orElse("");
        return Header.of(texts.get(0).replaceAll("\\s*[:=]$", "") + unit);
    }

    /** The columns in which a power has several figures of one unit, and any others in which the table has a row. */
    private static List<Integer> valueColumns(List<Line> run) {
        List<Line> several =
                those(run, line -> line.values() > 1 && header(line).kind().numeric());
        for (Line line : those(run, each -> header(each).kind() == Meaning.POWER)) {
            List<String> values = those(line.texts(), Numerals::isValue);
            Stream<String> units = values.stream().map(cell -> cell.replaceAll("[^a-zA-Z]", ""));
            Set<String> named = Set.copyOf(those(line.texts(), Labels::namesUnit));
            boolean oneUnit = units.distinct().count() == 1 && named.size() < 2;
            boolean power = !header(line).says(Term.NOT_TRANSMITTED)
                    && values.stream().noneMatch(cell -> cell.matches("±.*|.*(?:dB|%)") || cell.endsWith("Hz"));
            if (power && values.size() > 1 && oneUnit) {
                Set<Integer> columns = new TreeSet<>();
                several.forEach(each -> columns.addAll(those(each.filled(), i -> Numerals.isValue(each.cell(i)))));
                return List.copyOf(columns);
            }
            if (power
                    && cellsBeside(line).size() > 1
                    && several.stream().anyMatch(each -> header(each).kind() == Meaning.FREQUENCY)) {
                return cellsBeside(line);
            }
        }
        return List.of();
    }

    private static List<Integer> cellsBeside(Line line) {
        int label = line.filled().get(0);
        return those(line.filled(), column -> column > label && !Labels.isUnit(line.cell(column)));
    }

    /** The lines with a cell that is in no row. */
    List<Line> readInPart() {
        return those(lines, line -> !columns.containsAll(cellsBeside(line)));
    }

    Listing listing(Section section) {
        Place place = lines.get(0).place();
        Stream<Header> headers =
                lines.stream().map(line -> columns.contains(line.filled().get(0)) ? Header.of("Mode") : header(line));
        Listing listing = new Listing(headers.toList(), place, section);
        for (int column : columns) {
            // A quantity that is given once, in the first column, holds for them all.
            Predicate<Line> once = line -> cellsBeside(line).equals(columns.subList(0, 1)) && line.values() == 1;
            Stream<PlacedCell> cells =
                    lines.stream().map(line -> PlacedCell.of(line, once.test(line) ? columns.get(0) : column));
            listing.add(cells.toList(), place.inColumn(column), Looks.PLAIN, section);
        }
        return listing;
    }
}
