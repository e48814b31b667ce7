package standoff.reading.facts.columns;

import static standoff.units.Lists.first;
import static standoff.units.Lists.those;

import java.util.List;
import java.util.Set;
import standoff.vocabulary.Meaning;
import standoff.vocabulary.Numerals;
import standoff.vocabulary.Term;

/** Settles which result each printed column holds. */
final class PrintedRoles {
    /** The numeric thresholds of the SAR test exclusion, for 1 g and for 10 g. */
    private static final Set<Double> EXCLUSION_LIMITS = Set.of(3.0, 7.5);

    private PrintedRoles() {}

    static void settle(Table table) {
        for (ReadColumn column : table.where(each -> !each.settled)) {
            boolean unitless = column.kind().printedFigure() && column.unit().matches("%?|dB");
            if (column.ownResult() && column.says("evaluated|share|exemption|device")) {
                column.set(Meaning.IGNORE);
            } else if (unitless && !column.known() && !worded(column) && !isExclusionLimit(column)) {
                // With no unit to show what it is, a name that is half understood may as well be an input's.
                column.setUnread(Meaning.IGNORE);
            }
        }
        List<ReadColumn> densities = table.open(Meaning.PRINTED_DENSITY);
        for (ReadColumn column : densities) {
            // Beside a power density, a column called MPE is the maximum permissible exposure: the limit.
            boolean limit = column.says("mpe")
                    && !column.says("density|result|calc*|value")
                    && !table.headed(Meaning.PRINTED_LIMIT)
                    && densities.stream().anyMatch(other -> other.says("density|pd|s"));
            column.set(limit ? Meaning.PRINTED_LIMIT : Meaning.PRINTED_DENSITY);
        }
        table.open(Meaning.PRINTED_LIMIT).forEach(column -> column.set(limit(table, column)));
        for (Meaning kind : those(List.of(Meaning.values()), Meaning::printedFigure)) {
            table.open(kind).forEach(column -> column.set(worded(column) ? Meaning.PRINTED_VERDICT : kind));
        }
        table.open(Meaning.PRINTED_VERDICT).forEach(column -> result(table, column));
        if (!table.uses(Meaning.PRINTED_EXCLUSION) && hasExclusionLimit(table)) {
            first(table.open(Meaning.IGNORE), column -> column.unit().isEmpty() && column.says(Term.CALCULATED))
                    .ifPresent(column -> result(table, column));
        }
        powers(table);
    }

    /** Beside other powers, EN 62479's Pmax is the threshold, and the last one before a threshold is the one that is compared. */
    private static void powers(Table table) {
        List<ReadColumn> powers = those(table.open(Meaning.POWER), column -> !column.stated());
        for (ReadColumn power : powers) {
            List<ReadColumn> before = those(powers, other -> other.index < power.index);
            int radiated = those(before, other -> other.header.radiated()).size();
            boolean lastAfterBoth = before.size() == powers.size() - 1 && radiated > 0 && radiated < before.size();
            if (powers.size() > 1
                    && power.header.words().equals("pmax")
                    && power.values().allMatch(cell -> cell.matches("(?:20|40|100|200)(?:\\.0+)?"))) {
                power.set(Meaning.PRINTED_THRESHOLD);
            } else if (lastAfterBoth
                    && !power.says("ei?rp|conducted|tune.?up|target|measured")
                    && table.used(Meaning.PRINTED_THRESHOLD).stream()
                            .anyMatch(each -> each.index > power.index && !isExclusionLimit(each))) {
                power.set(Meaning.PRINTED_COMPARED);
            }
        }
    }

    /** Whether its cells are words such as "Yes", whatever its header says. */
    private static boolean worded(ReadColumn column) {
        return column.unit().isEmpty()
                && column.holdsOnly(cell -> !Numerals.anyDigit(cell) || cell.endsWith("exemption"));
    }

    /** A bare "Limit" is that of whatever result stands beside it. */
    private static Meaning limit(Table table, ReadColumn column) {
        if (!column.unit().isEmpty() || table.headed(Meaning.PRINTED_DENSITY)) {
            return Meaning.PRINTED_LIMIT;
        }
        boolean ofPower = column.values().anyMatch(cell -> cell.matches(".*\\d ?(?:m?W|dBm)"))
                || isExclusionLimit(column)
                || table.headed(Meaning.PRINTED_COMPARED);
        return table.headed(Meaning.PRINTED_FIELD)
                ? Meaning.PRINTED_FIELD_LIMIT
                : ofPower ? Meaning.PRINTED_THRESHOLD : Meaning.PRINTED_LIMIT;
    }

    private static boolean isExclusionLimit(ReadColumn column) {
        return column.holdsOnly(cell -> EXCLUSION_LIMITS.contains(Numerals.roughly(cell.replaceFirst("^[<≤] ?", ""))));
    }

    private static boolean hasExclusionLimit(Table table) {
        return table.used(Meaning.PRINTED_THRESHOLD).stream().anyMatch(PrintedRoles::isExclusionLimit);
    }

    /** A "Result" is a verdict, or if it holds figures, what is held against the limit beside it. */
    private static void result(Table table, ReadColumn column) {
        if (!column.holdsFigures()) {
            column.set(Meaning.PRINTED_VERDICT);
        } else if (isExclusionLimit(column)) {
            column.set(Meaning.PRINTED_THRESHOLD);
        } else if (hasExclusionLimit(table)) {
            column.set(Meaning.PRINTED_EXCLUSION);
        } else if (!table.headed(Meaning.PRINTED_DENSITY) && table.uses(Meaning.PRINTED_LIMIT)) {
            column.set(Meaning.PRINTED_DENSITY);
        }
    }

    /** With no inputs beside it, a power is a result, and a bare "Limit" or "Result" is that of its neighbours. */
    static void inSummary(ReadColumn column) {
        Table table = column.table;
        boolean figures = table.entries().stream().limit(50).anyMatch(entry -> column.number(entry) != null);
        boolean compared = table.columns.stream()
                .anyMatch(next -> next.index == column.index + 1 && next.kind() == Meaning.PRINTED_THRESHOLD);
        boolean bare = column.unit().isEmpty() && !table.headed(Meaning.PRINTED_DENSITY);
        Meaning power = column.header.radiated() ? Meaning.PRINTED_EIRP : Meaning.PRINTED_POWER;
        Meaning result = bare && table.headed(Meaning.PRINTED_LIMIT) ? Meaning.PRINTED_DENSITY : Meaning.IGNORE;
        boolean reach = (column.says(Term.RESULT_DISTANCE) || column.says("mpe|min*"))
                && !column.unit().equals("mm");
        boolean worded = column.kind().printed() && !figures && column.unit().isEmpty();
        Meaning meaning = switch (column.kind()) {
            case POWER, PRINTED_COMPARED -> compared ? Meaning.PRINTED_COMPARED : power;
            case DISTANCE -> reach ? Meaning.PRINTED_DISTANCE : Meaning.DISTANCE;
            case PRINTED_LIMIT ->
                bare && table.headed(Meaning.PRINTED_FIELD) ? Meaning.PRINTED_FIELD_LIMIT : Meaning.PRINTED_LIMIT;
            case PRINTED_VERDICT -> figures ? result : Meaning.PRINTED_VERDICT;
            default -> worded ? Meaning.PRINTED_VERDICT : column.kind();
        };
        column.set(meaning, column.header.inUnitOf(meaning) ? column.unit() : "");
        column.unread = meaning == Meaning.IGNORE;
    }
}
