package standoff.reading.facts;

import java.util.List;
import java.util.stream.IntStream;
import standoff.reading.document.Looks;
import standoff.reading.document.Place;
import standoff.units.Texts;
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
        int end = index;
        while (end < spots.size()
                && end - index < MOST_LINES
                && spots.get(end).samePart(spots.get(index))
                && isLine(spots.get(end))) {
            String label = label(spots.get(end));
            if (spots.subList(index, end).stream()
                    .anyMatch(earlier -> label(earlier).equals(label))) {
                break;
            }
            end++;
        }
        List<PlacedLine> run = spots.subList(index, end);
        return run.size() > 1 && !valueColumns(run).isEmpty() ? run : List.of();
    }

    private static boolean isLine(PlacedLine spot) {
        List<String> filled = spot.filled();
        return filled.size() > 1
                && (spot.values() == 0 || !Numerals.isValue(filled.get(0)))
                && (spot.values() == 0
                        || filled.stream()
                                .skip(1)
                                .noneMatch(cell -> !Numerals.isValue(cell)
                                        && !Labels.isUnit(cell)
                                        && Header.of(cell).kind().numeric()));
    }

    private static String label(PlacedLine spot) {
        String unit = spot.filled().stream()
                .skip(1)
                .filter(cell -> !Texts.meansEmpty(cell) && Labels.isUnit(cell))
                .map(cell -> cell.startsWith("(") ? " " + cell : " (" + cell + ")")
                .findFirst()
                .orElse("");
        return spot.line().cell(spot.line().filled().get(0)).replaceAll("\\s*[:=]$", "") + unit;
    }

    /** The columns in which a power has several figures of one unit, and any others in which the table has a row. */
    private static List<Integer> valueColumns(List<PlacedLine> run) {
        for (PlacedLine spot : run) {
            Header header = Header.of(label(spot));
            List<Integer> columns = figures(spot);
            long units = columns.stream()
                    .map(column -> spot.line().cell(column).replaceAll("[^a-zA-Z]", ""))
                    .distinct()
                    .count();
            long unitCells = spot.filled().stream()
                    .filter(cell -> !Texts.meansEmpty(cell) && Labels.isUnit(cell))
                    .distinct()
                    .count();
            boolean power = header.kind() == Meaning.POWER
                    && columns.stream()
                            .noneMatch(column -> spot.line().cell(column).matches("±.*|.*(?:dB|%)"))
                    && !header.says(Term.NOT_TRANSMITTED)
                    && columns.stream()
                            .noneMatch(column -> spot.line().cell(column).endsWith("Hz"));
            if (power && columns.size() > 1 && units == 1 && unitCells < 2) {
                return run.stream()
                        .filter(line -> Header.of(label(line)).kind().numeric()
                                && figures(line).size() > 1)
                        .flatMap(line -> figures(line).stream())
                        .distinct()
                        .sorted()
                        .toList();
            }
            if (power
                    && run.stream()
                            .filter(line -> Header.of(label(line)).kind() == Meaning.FREQUENCY)
                            .anyMatch(line -> figures(line).size() > 1)
                    && cellsBeside(spot).size() > 1) {
                return cellsBeside(spot);
            }
        }
        return List.of();
    }

    private static List<Integer> figures(PlacedLine spot) {
        return spot.line().filled().stream()
                .filter(column -> Numerals.isValue(spot.line().cell(column)))
                .toList();
    }

    private static List<Integer> cellsBeside(PlacedLine spot) {
        return spot.line().filled().stream()
                .skip(1)
                .filter(column -> !Labels.isUnit(spot.line().cell(column)))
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
                .map(spot -> Header.of(columns.contains(spot.line().filled().get(0)) ? "Mode" : label(spot)))
                .toList();
        Listing listing = new Listing(headers, run.get(0).place(), section);
        for (int column : columns) {
            // A quantity that is given once, in the first column, holds for them all.
            List<Place> origins = run.stream()
                    .map(spot -> spot.place()
                            .inColumn(
                                    cellsBeside(spot).equals(List.of(columns.get(0))) && spot.values() == 1
                                            ? columns.get(0)
                                            : column))
                    .toList();
            List<String> cells = IntStream.range(0, run.size())
                    .mapToObj(i -> run.get(i).line().cell(origins.get(i).column()))
                    .toList();
            listing.add(cells, run.get(0).place().inColumn(column), origins, Looks.PLAIN, section);
        }
        return listing;
    }
}
