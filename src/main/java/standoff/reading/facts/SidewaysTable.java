package standoff.reading.facts;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import standoff.reading.document.Looks;
import standoff.reading.facts.Listing.PlacedCell;
import standoff.vocabulary.Header;
import standoff.vocabulary.Meaning;
import standoff.vocabulary.Numerals;
import standoff.vocabulary.Term;

/** A table on its side: a line for each quantity, and a column for each row. */
final class SidewaysTable {
    private static final int MOST_LINES = 60;

    private SidewaysTable() {}

    /** The lines from this one on that make such a table; none if they do not. */
    static List<PlacedLine> at(List<PlacedLine> spots, int index) {
        Set<Header> seen = new HashSet<>();
        int end = index;
        while (end < spots.size()
                && end - index < MOST_LINES
                && spots.get(end).samePart(spots.get(index))
                && isLine(spots.get(end))
                && seen.add(header(spots.get(end)))) {
            end++;
        }
        List<PlacedLine> run = spots.subList(index, end);
        return run.size() > 1 && !valueColumns(run).isEmpty() ? run : List.of();
    }

    private static boolean isLine(PlacedLine spot) {
        List<String> filled = spot.filled();
        return filled.size() > 1
                && (spot.values() == 0
                        || (!Numerals.isValue(filled.get(0))
                                && filled.stream()
                                        .skip(1)
                                        .noneMatch(cell -> !Labels.isUnit(cell) && Labels.namesQuantity(cell))));
    }

    private static Header header(PlacedLine spot) {
        String unit = spot.filled().stream()
                .skip(1)
                .filter(Labels::namesUnit)
                .map(cell -> cell.startsWith("(") ? " " + cell : " (" + cell + ")")
                .findFirst()
                .orElse("");
        return Header.of(spot.filled().get(0).replaceAll("\\s*[:=]$", "") + unit);
    }

    /** The columns in which a power has several figures of one unit, and any others in which the table has a row. */
    private static List<Integer> valueColumns(List<PlacedLine> run) {
        for (PlacedLine spot : run) {
            Header header = header(spot);
            List<String> values = figures(spot).stream().map(spot::cell).toList();
            long units = values.stream()
                    .map(cell -> cell.replaceAll("[^a-zA-Z]", ""))
                    .distinct()
                    .count();
            long unitCells =
                    spot.filled().stream().filter(Labels::namesUnit).distinct().count();
            boolean power = header.kind() == Meaning.POWER
                    && !header.says(Term.NOT_TRANSMITTED)
                    && values.stream().noneMatch(cell -> cell.matches("±.*|.*(?:dB|%)") || cell.endsWith("Hz"));
            if (power && values.size() > 1 && units == 1 && unitCells < 2) {
                return withSeveralFigures(run, Meaning::numeric)
                        .flatMap(List::stream)
                        .distinct()
                        .sorted()
                        .toList();
            }
            if (power
                    && withSeveralFigures(run, Meaning.FREQUENCY::equals)
                            .findAny()
                            .isPresent()
                    && cellsBeside(spot).size() > 1) {
                return cellsBeside(spot);
            }
        }
        return List.of();
    }

    /** The columns of the figures in each line of some kind that has several. */
    private static Stream<List<Integer>> withSeveralFigures(List<PlacedLine> run, Predicate<Meaning> kind) {
        return run.stream()
                .filter(line -> kind.test(header(line).kind()))
                .map(SidewaysTable::figures)
                .filter(columns -> columns.size() > 1);
    }

    private static List<Integer> figures(PlacedLine spot) {
        return spot.columns().stream()
                .filter(column -> Numerals.isValue(spot.cell(column)))
                .toList();
    }

    private static List<Integer> cellsBeside(PlacedLine spot) {
        return spot.columns().stream()
                .skip(1)
                .filter(column -> !Labels.isUnit(spot.cell(column)))
                .toList();
    }

    /** The lines with a cell that is in no row. */
    static List<PlacedLine> readInPart(List<PlacedLine> run) {
        List<Integer> columns = valueColumns(run);
        return run.stream()
                .filter(line -> !columns.containsAll(cellsBeside(line)))
                .toList();
    }

    static Listing listing(List<PlacedLine> run, Section section) {
        List<Integer> columns = valueColumns(run);
        List<Header> headers = run.stream()
                .map(spot -> columns.contains(spot.columns().get(0)) ? Header.of("Mode") : header(spot))
                .toList();
        Listing listing = new Listing(headers, run.get(0).place(), section);
        for (int column : columns) {
            List<PlacedCell> cells = new ArrayList<>();
            for (PlacedLine spot : run) {
                // A quantity that is given once, in the first column, holds for them all.
                int from =
                        cellsBeside(spot).equals(columns.subList(0, 1)) && spot.values() == 1 ? columns.get(0) : column;
                cells.add(new PlacedCell(spot.cell(from), spot.place().inColumn(from)));
            }
            listing.add(cells, run.get(0).place().inColumn(column), Looks.PLAIN, section);
        }
        return listing;
    }
}
