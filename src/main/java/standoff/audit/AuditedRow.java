package standoff.audit;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static standoff.units.Lists.first;
import static standoff.units.Lists.those;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import standoff.bands.Subject;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.project.Keys;
import standoff.project.Radio;
import standoff.project.Row;
import standoff.reading.Reading;
import standoff.reading.document.Place;
import standoff.reading.facts.results.PrintedNumber;
import standoff.reading.resolve.PrintedRow;
import standoff.reading.resolve.ReadRow;

/**
 * A row of the device, with stand-ins for the inputs that the document lacks, and the results printed for it so far.
 *
 * @param wholeBand whether its frequency is a whole band, within which the lab may have worked at any one
 * @param rounding the fraction by which its results may move, where its power or gain is a rounded linear figure
 */
record AuditedRow(
        int position,
        ReadRow read,
        Row inputs,
        List<Column> lacking,
        boolean wholeBand,
        double rounding,
        List<Printing> printings) {
    /** A printed result as a multiple of the right one. {@code wrongAt} is null if the difference is only rounding. */
    record Printing(
            ResultKind kind,
            PrintedNumber number,
            double factor,
            Standard standard,
            @Nullable Place wrongAt) {
        boolean right() {
            return wrongAt == null;
        }

        Deviation deviation() {
            return Deviation.in(kind, factor);
        }

        /** Whether it was held to that rule set, in whatever edition and tier. */
        boolean under(Standard other) {
            return standard.id().equals(other.id());
        }
    }

    /** Two values of each input: a figure that differs between them turns on it. */
    private static final Map<Column, List<String>> STAND_INS = Map.of(
            Column.FREQUENCY, List.of("2450", "700"),
            Column.GAIN, List.of("0", "7"),
            Column.DISTANCE, List.of("0.5", "2"),
            Column.POWER, List.of("0", "7"));

    private static final double MOST_ROUNDING = 0.1;

    /** Every printed row that has no bad cell. One that is printed again takes what it leaves out from the first. */
    static List<AuditedRow> of(Reading reading) {
        List<AuditedRow> rows = new ArrayList<>();
        for (PrintedRow printed : reading.resolved().printedRows) {
            ReadRow read = printed.read();
            Row first = reading.project().baseline().rows().get(printed.position());
            Row row = printed.repeats() ? asPrintedAgain(first, read) : first;
            List<Column> lacking = those(
                    List.of(Column.FREQUENCY, Column.POWER, Column.GAIN, Column.DISTANCE),
                    input -> row.problem(input).isPresent()
                            || (input == Column.DISTANCE
                                    && reading.resolved().lacksDistance
                                    && row.distance() == null));
            boolean wholeBand =
                    !reading.ownExport() && read.ownColumn(Column.FREQUENCY).isEmpty();
            double rounding = reading.ownExport() ? 0 : rounding(read, Column.POWER) + rounding(read, Column.GAIN);
            if (row.cells().stream().noneMatch(Cell::bad)) {
                Row inputs = standingIn(row, lacking, 0);
                int position = printed.position();
                rows.add(new AuditedRow(position, read, inputs, lacking, wholeBand, rounding, new ArrayList<>()));
            }
        }
        return rows;
    }

    private static Row asPrintedAgain(Row first, ReadRow again) {
        Stream<Column> ofThePower =
                Stream.of(Column.POWER, Column.TOLERANCE, Column.MEASURED, Column.DUTY, Column.LOSS);
        Stream<Column> given = Stream.of(Column.FREQUENCY, Column.GAIN, Column.DISTANCE)
                .filter(column -> !again.cell(column).blank());
        return first.with(Stream.concat(ofThePower, given).collect(toMap(column -> column, again::cell)));
    }

    private static double rounding(ReadRow read, Column input) {
        Optional<PrintedNumber> number = read.column(input).map(column -> column.number(read.entry()));
        boolean linear = !read.cell(input).textWithUnit().contains("dB");
        return number.filter(each -> linear && each.lastDigit() < 1 && each.value() > 0)
                .map(each -> Math.min(MOST_ROUNDING, each.lastDigit() / 2 / each.value()))
                .orElse(0.0);
    }

    private static Row standingIn(Row row, List<Column> lacking, int which) {
        Function<Column, Cell> standIn =
                column -> column.cell(requireNonNull(STAND_INS.get(column)).get(which));
        return lacking.isEmpty() ? row : row.with(lacking.stream().collect(toMap(column -> column, standIn)));
    }

    /** The same row as a table of results states it again, at a frequency or a distance of its own. */
    AuditedRow with(Column column, Cell cell) {
        List<Column> still = those(lacking, each -> each != column);
        boolean band = wholeBand && column != Column.FREQUENCY;
        return cell.blank()
                ? this
                : new AuditedRow(position, read, inputs.with(Map.of(column, cell)), still, band, rounding, printings);
    }

    /** Whether there is evidence that it was read rightly. */
    boolean proven() {
        return read.understood() || read.reproduces();
    }

    Radio radio() {
        return inputs.radio();
    }

    /** The first input that the document lacks and this figure turns on. */
    Optional<Column> lacks(Function<Row, Object> figure) {
        return first(
                lacking, input -> !figure.apply(inputs).equals(figure.apply(standingIn(inputs, List.of(input), 1))));
    }

    boolean lacks(Column column) {
        return lacking.contains(column);
    }

    /** How closely some words name it, as {@link Subject#fit} says. */
    int fit(Subject subject) {
        return subject.fit(read.subject(), lacks(Column.FREQUENCY) ? null : inputs.frequency());
    }

    Stream<Printing> printed(Predicate<ResultKind> kinds) {
        return printings.stream().filter(each -> kinds.test(each.kind));
    }

    String labels() {
        return read.table().listing.labels(read.entry());
    }

    String asRead() {
        return Stream.of(Column.POWER, Column.TOLERANCE, Column.GAIN, Column.LOSS, Column.DUTY, Column.DISTANCE)
                .filter(column -> !lacks(column) && !inputs.cell(column).blank())
                .map(column -> Keys.of(column) + " " + inputs.cell(column).textWithUnit())
                .collect(joining(", "));
    }

    String title() {
        String name = Stream.of(inputs.mode(), lacks(Column.FREQUENCY) ? "" : String.valueOf(inputs.frequency()))
                .filter(part -> !part.isEmpty())
                .collect(joining(", "));
        return "Row " + (position + 1) + (name.isEmpty() ? "" : " (" + name + ")");
    }
}
