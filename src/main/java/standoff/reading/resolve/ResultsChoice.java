package standoff.reading.resolve;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.reading.document.Place;
import standoff.reading.facts.Figure;
import standoff.reading.facts.columns.Harm;
import standoff.units.Decibels;
import standoff.units.FrequencyRange;
import standoff.units.Power;
import standoff.units.PowerForm;
import standoff.units.PowerUnit;
import standoff.vocabulary.Meaning;
import standoff.vocabulary.Numerals;

/**
 * Lets a table's printed results choose among the figures around it. They outrank a sentence, and can bring in what
 * only lessens exposure. They never outrank a row's own cell, or a label that is wholly understood.
 */
final class ResultsChoice {
    private static final List<Column> INPUTS =
            List.of(Column.DISTANCE, Column.GAIN, Column.TOLERANCE, Column.DUTY, Column.LOSS);
    private static final String CONFIRMED = "confirmed-by-results";
    private static final int GSM_SLOTS = 8;
    /** Labs take a slot for 9, 9.03 or 9.19 dB. */
    private static final double FRAME_DB = 0.2;
    /** Service rules give a power as ERP below this frequency, and as EIRP above it. */
    private static final double ERP_BELOW_MHZ = 1000;

    private final ResolvedTable resolved;
    private final Candidates candidates;
    private final ReadingLog log;

    ResultsChoice(ResolvedTable resolved, Candidates candidates, ReadingLog log) {
        this.resolved = resolved;
        this.candidates = candidates;
        this.log = log;
    }

    List<ReadRow> choose(List<ReadRow> read) {
        int average = resolved.columns(Meaning.PRINTED_POWER::equals).stream()
                .filter(column -> resolved.uses().get(column).unit().equals("dBm")
                        && resolved.table().averaged(column))
                .findFirst()
                .orElse(-1);
        int result = resolved.result().map(resolved::column).orElse(average);
        List<ReadRow> rows = read.stream()
                .map(row -> withForm(withSlots(row, result, average)))
                .toList();
        for (Column input : candidates.any() && resolved.result().isPresent() ? INPUTS : List.<Column>of()) {
            if (!rows.stream().allMatch(ReadRow::givesItsResult)) {
                rows = input == Column.GAIN ? rows : without(rows, input);
                for (Figure figure : candidates.all(input)) {
                    rows = with(rows, input, figure);
                }
            }
        }
        return rows.stream()
                .map(row -> lacksWhatIsStated(row) ? row.doubted() : row)
                .toList();
    }

    /** Whether a sentence gives an input that the row goes without, and that the lab may have used. */
    private boolean lacksWhatIsStated(ReadRow row) {
        return candidates.any()
                && INPUTS.stream()
                        .filter(input -> row.cell(input).blank() && !row.replaced(input))
                        .anyMatch(input -> candidates.all(input).stream()
                                .anyMatch(figure -> figure.standing().atLeast(Figure.Standing.SENTENCE)
                                        && figure.kind().input()
                                        && Harm.of(input, figure.cell(input, resolved.mark())) != 0
                                        && candidates.fits(figure, row)));
    }

    private static boolean outranks(ReadRow row, Column input, Figure.Standing standing) {
        return !row.owns(input)
                && !row.replaced(input)
                && (input != Column.TOLERANCE
                        || row.cell(input).blank()
                        || row.figure(input).isPresent())
                && (standing == Figure.Standing.LABELLED
                        || row.figure(input)
                                .filter(used -> used.standing() == Figure.Standing.LABELLED)
                                .isEmpty());
    }

    private List<ReadRow> without(List<ReadRow> rows, Column input) {
        List<ReadRow> chosen = ifNeeded(
                rows,
                row -> !row.cell(input).blank() && outranks(row, input, Figure.Standing.SENTENCE),
                row -> row.with(input, Cell.BLANK, new ReadRow.Origin(null, "")),
                false);
        release(rows, chosen, input);
        return chosen;
    }

    private List<ReadRow> with(List<ReadRow> rows, Column input, Figure figure) {
        Cell cell = figure.cell(input, resolved.mark());
        List<ReadRow> chosen = ifNeeded(
                rows,
                row -> !cell.bad()
                        && !cell.equals(row.cell(input))
                        && outranks(row, input, figure.standing())
                        && candidates.fits(figure, row),
                row -> row.with(input, cell, new ReadRow.Origin(figure.place(), "as the printed results show")),
                figure.standing().atLeast(Figure.Standing.STATED));
        for (ReadRow row : release(rows, chosen, input)) {
            log.used.add(figure.place());
            String what = "Only " + log.keys.quote(figure.place()) + " gives the printed results, so that was taken.";
            log.note(CONFIRMED, what, row, input);
        }
        return chosen;
    }

    /** The rows that were changed. The figures that they had are unused again. */
    private List<ReadRow> release(List<ReadRow> before, List<ReadRow> after, Column input) {
        List<ReadRow> changed = IntStream.range(0, before.size())
                .filter(i -> !before.get(i).equals(after.get(i)))
                .mapToObj(before::get)
                .toList();
        for (ReadRow row : changed) {
            log.guess();
            row.figure(input).ifPresent(figure -> log.used.remove(figure.place()));
        }
        return changed;
    }

    /** With the change made to the rows that it is for, if their results need it. One row is enough to bear out a plain statement. */
    private static List<ReadRow> ifNeeded(
            List<ReadRow> rows, Predicate<ReadRow> about, UnaryOperator<ReadRow> change, boolean plainlyStated) {
        List<ReadRow> some = rows.stream().filter(about).toList();
        long before = some.stream().filter(ReadRow::givesItsResult).count();
        List<Boolean> after = some.stream()
                .flatMap(row -> change.apply(row).reproducesInFull().stream())
                .toList();
        long agreeing = Collections.frequency(after, true);
        return (plainlyStated ? before == 0 : ResolvedTable.mostOf(agreeing, after.size())) && agreeing > before
                ? rows.stream()
                        .map(row -> about.test(row) ? change.apply(row) : row)
                        .toList()
                : rows;
    }

    /** GSM sends in some of eight slots, which a report may apply without a column for it. */
    private ReadRow withSlots(ReadRow row, int result, int average) {
        OptionalInt slots = result < 0 || !row.cell(Column.DUTY).blank()
                ? OptionalInt.empty()
                : row.name().slots();
        if (slots.isEmpty()) {
            return row;
        }
        Place place = row.table().place(row.entry(), result);
        ReadRow.Origin origin = new ReadRow.Origin(place, "from its slots, as the printed result shows");
        ReadRow slotted = row.with(Column.DUTY, Column.DUTY.cell(slots.getAsInt() + "/" + GSM_SLOTS), origin);
        boolean shown = result == average
                ? slotted.emission()
                        .filter(each ->
                                Math.abs(Decibels.ofFactor(each.exposure().powerMw())
                                                - Numerals.roughly(row.text(average)))
                                        < FRAME_DB)
                        .isPresent()
                : slotted.givesItsResult() && !row.givesItsResult();
        if (shown) {
            log.guess();
            String what = "Only the duty of GSM's slots gives the printed results, so that was taken.";
            log.note(CONFIRMED, what, row, Column.DUTY);
        }
        return shown ? slotted : row;
    }

    /** Under a header that names both, a power below 1 GHz is the ERP, unless its result shows the EIRP. */
    private ReadRow withForm(ReadRow row) {
        int column = resolved.power();
        Column input = column < 0
                ? Column.POWER
                : requireNonNull(resolved.uses().get(column).meaning().column());
        if (column >= 0
                && row.cell(input).value() instanceof Power power
                && power.form() == PowerForm.EIRP
                && row.table().mayBeErp(row.entry(), column)
                && !resolved.keysUsed().contains(row.table().key(column))
                && row.cell(Column.FREQUENCY).value() instanceof FrequencyRange range
                && range.lowMhz() < ERP_BELOW_MHZ
                && !row.givesItsResult()) {
            log.guess();
            log.note(
                    "erp-assumed",
                    "The table's " + row.table().name(column)
                            + " names both ERP and EIRP, so below 1 GHz its power was taken as ERP.",
                    row,
                    input);
            Power erp = new Power(power.toDbm(), PowerUnit.DBM, PowerForm.ERP, null);
            return row.with(input, Cell.of(erp), row.origin(input));
        }
        return row;
    }
}
