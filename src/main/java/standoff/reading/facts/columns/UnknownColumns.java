package standoff.reading.facts.columns;

import static java.util.Comparator.comparing;
import static standoff.units.Lists.those;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import standoff.reading.choices.ColumnUse;
import standoff.units.Duty;
import standoff.vocabulary.Meaning;
import standoff.vocabulary.Numerals;
import standoff.vocabulary.Term;

/** A column whose header is not wholly understood is unread, or is asked about if its input is then missing. */
final class UnknownColumns {
    private static final Set<Meaning> NEEDED = EnumSet.of(Meaning.FREQUENCY, Meaning.POWER, Meaning.GAIN);

    private UnknownColumns() {}

    static void settle(Table table) {
        List<ReadColumn> unknown = table.where(column -> (column.unread
                        || (!column.settled
                                && !column.known()
                                && (column.kind().input() || !column.header.recognised())))
                && column.values().anyMatch(Numerals::anyDigit)
                && !table.listing.holdsNames(column.index));
        // Of one quantity in two columns, the one in decibels is the input.
        unknown.sort(comparing(column -> !column.header.inDecibels()));
        for (ReadColumn column : unknown) {
            List<ColumnUse> uses = possibleUses(column);
            String text = "Standoff does not understand all of " + column + ". What does it hold?";
            if (!uses.isEmpty()) {
                boolean needed = missingWithout(table, column.kind());
                boolean result = column.kind() == Meaning.DISTANCE && column.says(Term.RESULT_DISTANCE);
                column.set(needed ? column.kind() : result ? Meaning.PRINTED_DISTANCE : Meaning.IGNORE);
                column.unread |= !needed;
                OpenPoint point = needed ? OpenPoint.missing(column, text) : OpenPoint.slight(column, text, "No input");
                uses.forEach(use -> point.or(use.describe(), use));
            } else if (column.header.recognised()) {
                column.setUnread(Meaning.IGNORE);
            }
        }
    }

    private static boolean missingWithout(Table table, Meaning kind) {
        List<ReadColumn> known = table.where(column -> column.known() && (column.chosen || !column.settled));
        boolean radiated =
                known.stream().anyMatch(column -> column.kind() == Meaning.POWER && column.header.radiated());
        boolean given = known.stream()
                .anyMatch(column -> !column.chosen
                        && (column.kind() == kind || (kind == Meaning.POWER && column.holdsPlusMinus())));
        return NEEDED.contains(kind) && !(kind == Meaning.GAIN && radiated) && !table.uses(kind) && !given;
    }

    /** What its unit and its figures allow it to be, the likeliest first. */
    private static List<ColumnUse> possibleUses(ReadColumn column) {
        if (column.header.foreign() || !column.holdsFigures()) {
            return List.of();
        }
        String unit = column.unit();
        boolean positive = column.values().allMatch(cell -> Numerals.roughly(cell) > 0);
        boolean fractions = positive && column.values().allMatch(cell -> Numerals.roughly(cell) <= 1);
        return switch (column.kind().printed() ? Meaning.IGNORE : column.kind()) {
            case POWER ->
                !column.header.inUnitOf(Meaning.POWER) || column.header.radiated()
                        ? List.of(ColumnUse.of(Meaning.POWER))
                        : inUnits(Meaning.POWER, unit, unit + " EIRP", unit + " ERP");
            case GAIN ->
                those(
                        inUnits(Meaning.GAIN, unit, unit.equals("dBd") ? "" : "dBi", "numeric", "dBd"),
                        use -> positive || !use.unit().equals("numeric"));
            case IGNORE ->
                unit.equals("dB")
                        ? List.of(ColumnUse.of(Meaning.ARRAY_GAIN), ColumnUse.of(Meaning.LOSS))
                        : inUnits(Meaning.DUTY, unit.isEmpty() && fractions ? Duty.FACTOR : unit);
            case DUTY -> column.header.inDecibels() ? List.of() : List.of(ColumnUse.of(Meaning.DUTY));
            default -> List.of(ColumnUse.of(column.kind()));
        };
    }

    /** In each of these units that the quantity has. */
    private static List<ColumnUse> inUnits(Meaning meaning, String... units) {
        Stream<String> known = Stream.of(units).distinct().filter(meaning.units()::contains);
        return known.map(unit -> new ColumnUse(meaning, unit)).toList();
    }
}
