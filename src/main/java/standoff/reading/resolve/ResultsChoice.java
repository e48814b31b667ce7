package standoff.reading.resolve;

import static java.util.Objects.requireNonNull;
import static standoff.units.Lists.first;
import static standoff.units.Lists.those;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.reading.facts.Figure;
import standoff.reading.facts.Figure.Standing;
import standoff.reading.facts.columns.Harm;
import standoff.reading.facts.columns.ReadColumn;
import standoff.reading.facts.columns.Table;
import standoff.units.Decibels;
import standoff.units.FrequencyRange;
import standoff.units.Power;
import standoff.units.PowerForm;
import standoff.units.PowerUnit;
import standoff.vocabulary.Meaning;
import standoff.vocabulary.Numerals;

/**
 * Lets a table's printed results choose among the figures around it. They outrank a sentence, and can bring in what only
 * lessens exposure. They never outrank a row's own cell, or a label that is wholly understood.
 */
record ResultsChoice(Table table, List<ReadRow> rows, Candidates candidates, ReadingLog log) {
    private static final List<Column> INPUTS =
            List.of(Column.DISTANCE, Column.GAIN, Column.TOLERANCE, Column.DUTY, Column.LOSS);
    private static final int GSM_SLOTS = 8;
    /** Labs take a slot for 9, 9.03 or 9.19 dB. */
    private static final double FRAME_DB = 0.2;
    /** Service rules give a power as ERP below this frequency, and as EIRP above it. */
    private static final double ERP_BELOW_MHZ = 1000;

    static List<ReadRow> of(ResolvedTable resolved, List<ReadRow> read, Candidates candidates, ReadingLog log) {
        Table table = resolved.table();
        List<ReadRow> rows = new ArrayList<>(read);
        ResultsChoice choice = new ResultsChoice(table, rows, candidates, log);
        resolved.result()
                .map(result -> table.used(result).get(0))
                .or(() -> first(table.used(Meaning.PRINTED_POWER), ReadColumn::averagedInDbm))
                .ifPresent(result -> rows.replaceAll(row -> choice.withSlots(row, result)));
        first(table.powers(), power -> !resolved.named(power))
                .ifPresent(power -> rows.replaceAll(row -> choice.withForm(row, power)));
        if (candidates.any() || log.about.reflection.isPresent()) {
            resolved.result().ifPresent(any -> INPUTS.forEach(choice::choose));
            rows.replaceAll(row -> choice.mayRestOnMore(row) ? row.doubted() : row);
        }
        return rows;
    }

    private void choose(Column input) {
        if (rows.stream().allMatch(ReadRow::givesItsResult)) {
            return;
        }
        Predicate<ReadRow> needless =
                row -> input != Column.GAIN && !row.cell(input).blank() && yields(row, input, false);
        changeIfNeeded(input, Cell.BLANK, new ReadRow.Origin(null, ""), needless, false);
        for (Figure figure : candidates.all(input)) {
            Cell cell = figure.cell(input, table.mark);
            Predicate<ReadRow> differs = row -> !cell.bad() && !cell.equals(row.cell(input));
            Predicate<ReadRow> about =
                    differs.and(row -> yields(row, input, figure.labelled()) && candidates.fits(figure, row));
            ReadRow.Origin origin = new ReadRow.Origin(figure.place(), "as the printed results show");
            for (ReadRow row : changeIfNeeded(input, cell, origin, about, figure.understood())) {
                log.used.add(figure.place());
                confirm(log.document.quote(figure.place()), row, input);
            }
        }
    }

    private void confirm(String what, ReadRow row, Column input) {
        log.guessed = true;
        String text = "Only " + what + " gives the printed results, so that was taken.";
        log.note("confirmed-by-results", text, row, input);
    }

    /** Whether a sentence gives an input which the row goes without, or a figure that gives its result where its own do not. */
    private boolean mayRestOnMore(ReadRow row) {
        boolean off = !row.reproducesInFull().orElse(true);
        for (Column input : INPUTS) {
            for (Figure figure :
                    those(candidates.all(input), each -> each.kind().input() && candidates.fits(each, row))) {
                Cell cell = figure.cell(input, table.mark);
                boolean lacked = figure.inWords() && row.cell(input).blank() && Harm.of(input, cell) != 0;
                boolean remark =
                        figure.standing() != Standing.QUOTED_RULE && (!figure.labelled() || figure.ofSeveralAntennas());
                if (!row.replaced(input)
                        && (lacked
                                || (off
                                        && remark
                                        && row.with(input, cell, row.origin(input))
                                                .givesItsResult()))) {
                    return true;
                }
            }
        }
        return off
                && log.about
                        .reflection
                        .filter(spoken -> row.givesItsResultWith(spoken.reflection()))
                        .isPresent();
    }

    /** Whether a row's input gives way to a figure that the results need. */
    private static boolean yields(ReadRow row, Column input, boolean toALabel) {
        Optional<Figure> used = row.figure(input);
        boolean inThePower = input == Column.TOLERANCE && !row.cell(input).blank() && used.isEmpty();
        boolean own = row.owns(input) || row.replaced(input) || inThePower;
        return !own && (toALabel || used.filter(Figure::labelled).isEmpty());
    }

    /** Puts a cell into the rows that it is about, if their results need it, and gives those as they were. One row is enough to bear out a plain statement. */
    private List<ReadRow> changeIfNeeded(
            Column input, Cell cell, ReadRow.Origin origin, Predicate<ReadRow> about, boolean plainlyStated) {
        List<ReadRow> some = those(rows, about);
        int before = those(some, ReadRow::givesItsResult).size();
        List<Boolean> after = some.stream()
                .flatMap(row -> row.with(input, cell, origin).reproducesInFull().stream())
                .toList();
        if (!(plainlyStated ? before == 0 : ResolvedTable.mostOf(after))
                || Collections.frequency(after, true) <= before) {
            return List.of();
        }
        log.guessed = true;
        some.forEach(row -> row.figure(input).ifPresent(figure -> log.used.remove(figure.place())));
        rows.replaceAll(row -> about.test(row) ? row.with(input, cell, origin) : row);
        return some;
    }

    /** GSM sends in some of eight slots, which a report may apply without a column for it. */
    private ReadRow withSlots(ReadRow row, ReadColumn result) {
        OptionalInt slots = row.cell(Column.DUTY).blank() ? row.name().slots() : OptionalInt.empty();
        if (slots.isEmpty()) {
            return row;
        }
        ReadRow.Origin origin =
                new ReadRow.Origin(result.place(row.entry()), "from its slots, as the printed result shows");
        ReadRow slotted = row.with(Column.DUTY, Column.DUTY.cell(slots.getAsInt() + "/" + GSM_SLOTS), origin);
        double mw = slotted.emission().map(each -> each.exposure().powerMw()).orElse(Double.NaN);
        boolean shown = result.meaning() == Meaning.PRINTED_POWER
                ? Math.abs(Decibels.ofFactor(mw) - Numerals.roughly(result.cell(row.entry()))) < FRAME_DB
                : slotted.givesItsResult() && !row.givesItsResult();
        if (shown) {
            confirm("the duty of GSM's slots", row, Column.DUTY);
        }
        return shown ? slotted : row;
    }

    /** Under a header that names both, a power below 1 GHz is the ERP, unless its result shows the EIRP. */
    private ReadRow withForm(ReadRow row, ReadColumn column) {
        Column input = requireNonNull(column.input());
        if (row.cell(input).value() instanceof Power power
                && power.form() == PowerForm.EIRP
                && column.mayBeErp(row.entry())
                && row.cell(Column.FREQUENCY).value() instanceof FrequencyRange range
                && range.lowMhz() < ERP_BELOW_MHZ
                && !row.givesItsResult()) {
            log.guessed = true;
            String what = " names both ERP and EIRP, so below 1 GHz its power was taken as ERP.";
            log.note("erp-assumed", "The table's " + column + what, row, input);
            Power erp = new Power(power.toDbm(), PowerUnit.DBM, PowerForm.ERP, null);
            return row.with(input, Cell.of(erp), row.origin(input));
        }
        return row;
    }
}
