package standoff.reading.facts.columns;

import static standoff.reading.facts.columns.Roles.those;

import java.util.List;
import java.util.Set;
import standoff.files.ResultsCsv;
import standoff.vocabulary.Header;
import standoff.vocabulary.Meaning;
import standoff.vocabulary.Numerals;
import standoff.vocabulary.Term;

/** Settles which result each printed column holds. */
final class PrintedRoles {
    /** The numeric thresholds of the SAR test exclusion, for 1 g and for 10 g. */
    private static final Set<Double> EXCLUSION_LIMITS = Set.of(3.0, 7.5);

    private final Roles roles;
    private final Table table;

    private PrintedRoles(Roles roles) {
        this.roles = roles;
        this.table = roles.table;
    }

    static void settle(Roles roles) {
        PrintedRoles printed = new PrintedRoles(roles);
        List<Integer> ours = roles.where(
                c -> !roles.settled(c) && ResultsCsv.isResult(roles.header(c).text()));
        roles.set(those(ours, column -> roles.says(column, "evaluated|share|exemption|device")), Meaning.IGNORE);
        // With no unit to show what it is, a name that is half understood may as well be an input's.
        roles.where(column -> !roles.settled(column)
                        && roles.header(column).kind().printed()
                        && roles.header(column).kind().numeric()
                        && roles.unit(column).matches("%?|dB")
                        && !roles.table.known(column)
                        && !printed.worded(column)
                        && !printed.isExclusionLimit(column))
                .forEach(column -> roles.setUnread(column, Meaning.IGNORE));
        printed.densities();
        roles.open(Meaning.PRINTED_LIMIT).forEach(column -> roles.set(column, printed.limit(column)));
        for (Meaning kind : Meaning.values()) {
            if (kind.printed() && kind.numeric()) {
                roles.open(kind)
                        .forEach(column -> roles.set(column, printed.worded(column) ? Meaning.PRINTED_VERDICT : kind));
            }
        }
        roles.open(Meaning.PRINTED_VERDICT).forEach(printed::result);
        if (!roles.hasUse(Meaning.PRINTED_EXCLUSION)
                && roles.used(Meaning.PRINTED_THRESHOLD).stream().anyMatch(printed::isExclusionLimit)) {
            roles.open(Meaning.IGNORE).stream()
                    .filter(column -> roles.unit(column).isEmpty() && roles.says(column, Term.CALCULATED))
                    .limit(1)
                    .forEach(printed::result);
        }
        printed.powers();
    }

    /** Beside other powers, EN 62479's Pmax is the threshold, and the last one before a threshold is the one that is compared. */
    private void powers() {
        List<Integer> powers = those(roles.open(Meaning.POWER), column -> !table.stated(column));
        for (int column : powers) {
            Header header = roles.header(column);
            List<Integer> before = those(powers, other -> other < column);
            boolean both = before.stream()
                            .map(roles::header)
                            .map(Header::radiated)
                            .distinct()
                            .count()
                    > 1;
            if (powers.size() > 1
                    && header.words().equals("pmax")
                    && table.values(column).allMatch(cell -> cell.matches("(?:20|40|100|200)(?:\\.0+)?"))) {
                roles.set(column, Meaning.PRINTED_THRESHOLD);
            } else if (both
                    && column == powers.get(powers.size() - 1)
                    && !header.says("ei?rp|conducted|tune.?up|target|measured")
                    && roles.used(Meaning.PRINTED_THRESHOLD).stream()
                            .anyMatch(threshold -> threshold > column && !isExclusionLimit(threshold))) {
                roles.set(column, Meaning.PRINTED_COMPARED);
            }
        }
    }

    /** Whether its cells are words such as "Yes", whatever its header says. */
    private boolean worded(int column) {
        return roles.unit(column).isEmpty()
                && table.holdsOnly(
                        column, cell -> cell.chars().noneMatch(Character::isDigit) || cell.endsWith("exemption"));
    }

    private void densities() {
        List<Integer> densities = roles.open(Meaning.PRINTED_DENSITY);
        for (int column : densities) {
            // Beside a power density, a column called MPE is the maximum permissible exposure: the limit.
            boolean limit = roles.says(column, "mpe")
                    && !roles.says(column, "density|result|calc*|value")
                    && !table.has(Meaning.PRINTED_LIMIT)
                    && densities.stream().anyMatch(other -> roles.says(other, "density|pd|s"));
            roles.set(column, limit ? Meaning.PRINTED_LIMIT : Meaning.PRINTED_DENSITY);
        }
    }

    /** A bare "Limit" is that of whatever result stands beside it. */
    private Meaning limit(int column) {
        if (!roles.unit(column).isEmpty() || table.has(Meaning.PRINTED_DENSITY)) {
            return Meaning.PRINTED_LIMIT;
        }
        if (table.has(Meaning.PRINTED_FIELD)) {
            return Meaning.PRINTED_FIELD_LIMIT;
        }
        boolean powers = table.values(column).anyMatch(cell -> cell.matches(".*\\d ?(?:m?W|dBm)"));
        return powers || isExclusionLimit(column) || table.has(Meaning.PRINTED_COMPARED)
                ? Meaning.PRINTED_THRESHOLD
                : Meaning.PRINTED_LIMIT;
    }

    private boolean isExclusionLimit(int column) {
        return table.holdsOnly(
                column, cell -> EXCLUSION_LIMITS.contains(Numerals.roughly(cell.replaceFirst("^[<≤] ?", ""))));
    }

    /** A "Result" is a verdict, or if it holds figures, what is held against the limit beside it. */
    private void result(int column) {
        if (table.values(column).noneMatch(Numerals::isValue)) {
            roles.set(column, Meaning.PRINTED_VERDICT);
        } else if (isExclusionLimit(column)) {
            roles.set(column, Meaning.PRINTED_THRESHOLD);
        } else if (roles.used(Meaning.PRINTED_THRESHOLD).stream().anyMatch(this::isExclusionLimit)) {
            roles.set(column, Meaning.PRINTED_EXCLUSION);
        } else if (!table.has(Meaning.PRINTED_DENSITY) && roles.hasUse(Meaning.PRINTED_LIMIT)) {
            roles.set(column, Meaning.PRINTED_DENSITY);
        }
    }
}
