package standoff.reading;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.project.Conditions;
import standoff.reading.choices.ColumnUse;
import standoff.reading.columns.Printed;
import standoff.reading.columns.ResolvedTable;
import standoff.reading.facts.Facts;
import standoff.reading.facts.Figure;
import standoff.units.Decibels;
import standoff.units.DecimalMark;
import standoff.units.FrequencyRange;
import standoff.units.Power;
import standoff.units.PowerForm;
import standoff.units.PowerUnit;
import standoff.units.Texts;
import standoff.vocabulary.Meaning;
import standoff.vocabulary.Numerals;
import standoff.vocabulary.Subject;
import standoff.vocabulary.Term;

/** Supplies an input that a table lacks, where its printed results show what the lab used. */
final class Confirmations {
    private static final int MOST_TRIED = 20;

    private static final Pattern SLOTS = Pattern.compile("(?i)(?<!\\d)([1-4])\\W*(?:tx|ul|up|(?:time\\W*)?slot|ts\\b)");

    /** Labs take a slot for 9, 9.03 or 9.19 dB. */
    private static final double FRAME_DB = 0.2;

    /** Service rules give a power as ERP below this frequency, and as EIRP above it. */
    private static final double ERP_BELOW_MHZ = 1000;

    private final Facts facts;
    private final DecimalMark mark;
    private final Ledger ledger;

    Confirmations(Facts facts, DecimalMark mark, Ledger ledger) {
        this.facts = facts;
        this.mark = mark;
        this.ledger = ledger;
    }

    /** GSM sends in some of eight slots, which a report may apply without a column for it. */
    void confirmSlots(List<ReadRow> rows, Conditions conditions) {
        IdentityHashMap<ResolvedTable, Integer> averages = new IdentityHashMap<>();
        for (ReadRow row : rows) {
            int average = averages.computeIfAbsent(row.settled(), Confirmations::averageColumn);
            int column = resultColumn(row) >= 0 ? resultColumn(row) : average;
            if (column < 0
                    || !row.cell(Column.DUTY).blank()
                    || !row.subject().marks(Subject.Aspect.GENERATION).equals(Set.of("2"))) {
                continue;
            }
            Matcher named = SLOTS.matcher(row.table().listing().labels(row.entry()));
            int slots = named.find() ? Integer.parseInt(named.group(1)) : 1;
            Cell duty = Column.DUTY.cell(slots + "/8");
            if (column == average
                    ? averages(row, average, slots / 8.0, conditions)
                    : onlyWith(row, Column.DUTY, duty, conditions)) {
                row.put(
                        Column.DUTY,
                        duty,
                        new ReadRow.Origin(
                                row.table().place(row.entry(), column), "from its slots, as the printed result shows"));
                ledger.note(
                        "confirmed-by-results",
                        "Only the duty of GSM's slots gives the printed results, so that was taken.",
                        row,
                        Column.DUTY);
            }
        }
    }

    /** The column that prints the power in dBm again as a frame's average, or −1. */
    private static int averageColumn(ResolvedTable settled) {
        return IntStream.range(0, settled.uses().size())
                .filter(column -> settled.uses().get(column).equals(new ColumnUse(Meaning.PRINTED_POWER, "dBm"))
                        && settled.table().headers().get(column).says(Term.AVERAGED))
                .findFirst()
                .orElse(-1);
    }

    private static boolean averages(ReadRow row, int column, double duty, Conditions conditions) {
        return row.emission(conditions)
                .map(emission -> Decibels.ofFactor(emission.exposure().powerMw() * duty))
                .filter(dbm -> Math.abs(dbm - Numerals.roughly(row.text(column))) < FRAME_DB)
                .isPresent();
    }

    /** Under a header that names both, a power below 1 GHz is the ERP, unless its result shows the EIRP and no note says ERP. */
    void confirmForms(List<ReadRow> rows, Conditions conditions) {
        IdentityHashMap<ResolvedTable, Boolean> both = new IdentityHashMap<>();
        for (ReadRow row : rows) {
            if (!both.computeIfAbsent(row.settled(), Confirmations::namesBothForms)) {
                continue;
            }
            int column = row.settled().power();
            Column input =
                    requireNonNull(row.settled().uses().get(column).meaning().column());
            if (row.cell(input).value() instanceof Power power
                    && power.form() == PowerForm.EIRP
                    && !Texts.folded(row.text(column)).matches("(?s).*(?:e\\.?i\\.?r|v/m).*")
                    && row.cell(Column.FREQUENCY).value() instanceof FrequencyRange range
                    && range.lowMhz() < ERP_BELOW_MHZ
                    && (!gives(row, row.cells(), conditions) || saysErpBelow())) {
                row.put(
                        input,
                        Cell.of(new Power(power.toDbm(), PowerUnit.DBM, PowerForm.ERP, null)),
                        row.origin(input));
                ledger.note(
                        "erp-assumed",
                        "The table's " + row.table().name(column)
                                + " names both ERP and EIRP, so below 1 GHz its power was taken as ERP.",
                        row,
                        input);
            }
        }
    }

    private boolean saysErpBelow() {
        return facts.passages().stream()
                .anyMatch(passage ->
                        passage.words().matches("(?s)(?=.*\\berp\\b).*(?:below|under|less than|[<≤]) ?1 ?ghz.*"));
    }

    private static boolean namesBothForms(ResolvedTable settled) {
        int column = settled.power();
        return column >= 0
                && settled.table().headers().get(column).says("erp")
                && settled.table().headers().get(column).says("eirp")
                && !settled.keysUsed().contains(settled.table().key(column));
    }

    private static int resultColumn(ReadRow row) {
        return Math.max(
                row.settled().column(Meaning.PRINTED_DENSITY), row.settled().column(Meaning.PRINTED_FIELD));
    }

    /** Whether the row gives its printed result with this input, and not as it is. */
    private boolean onlyWith(ReadRow row, Column input, Cell cell, Conditions conditions) {
        Map<Column, Cell> cells = new EnumMap<>(row.cells());
        cells.put(input, cell);
        return gives(row, cells, conditions) && !gives(row, row.cells(), conditions);
    }

    private boolean gives(ReadRow row, Map<Column, Cell> inputs, Conditions conditions) {
        int column = resultColumn(row);
        return column >= 0
                && Printed.emission(inputs, conditions).stream()
                        .anyMatch(
                                emission -> Printed.of(
                                                row.table(),
                                                row.entry(),
                                                column,
                                                row.settled().uses().get(column),
                                                mark,
                                                emission)
                                        .stream()
                                        .anyMatch(printed -> printed.agrees(emission)));
    }

    /** A distance or a duty that the words leave in doubt holds for a table all of whose results need it. */
    void confirmFigures(List<ReadRow> all, Conditions conditions) {
        List<Figure> doubtful = facts.figures().stream()
                .filter(fact -> fact.kind() == Meaning.PRINTED_DISTANCE
                        || (fact.standing() == Figure.Standing.DOUBTFUL
                                && (fact.kind() == Meaning.DISTANCE || fact.kind() == Meaning.DUTY)))
                .filter(fact -> !ledger.picks.leavesOut(ledger.handles.of(fact)))
                .limit(MOST_TRIED)
                .toList();
        for (Figure fact : doubtful) {
            Column input = fact.kind() == Meaning.DUTY ? Column.DUTY : Column.DISTANCE;
            Cell cell = Severity.cell(input, fact, mark);
            for (List<ReadRow> rows : all.stream()
                    .collect(groupingBy(row -> row.table().listing(), LinkedHashMap::new, toList()))
                    .values()) {
                if (rows.stream().allMatch(row -> row.cell(input).blank() && onlyWith(row, input, cell, conditions))) {
                    ledger.used.add(fact.place());
                    for (ReadRow row : rows) {
                        row.put(input, cell, new ReadRow.Origin(fact.place(), "as the printed results show"));
                        ledger.note(
                                "confirmed-by-results",
                                "Only " + ledger.handles.quote(fact.place())
                                        + " gives the printed results, so that was taken.",
                                row,
                                input);
                    }
                }
            }
        }
    }
}
