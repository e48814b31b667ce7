package standoff.reading.columns;

import java.util.List;
import java.util.Set;
import standoff.files.ResultsCsv;
import standoff.files.table.Meaning;
import standoff.files.table.Numerals;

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
        for (int column : roles.where(
                c -> !roles.settled(c) && ResultsCsv.isResult(roles.header(c).text()))) {
            if (roles.header(column).says("evaluated|share|exemption|device")) {
                roles.set(column, Meaning.IGNORE);
            }
        }
        printed.densities();
        roles.open(Meaning.PRINTED_LIMIT).forEach(column -> roles.set(column, printed.limit(column)));
        for (Meaning kind : Meaning.values()) {
            if (kind.printed() && kind.numeric()) {
                roles.open(kind)
                        .forEach(column -> roles.set(column, printed.worded(column) ? Meaning.PRINTED_VERDICT : kind));
            }
        }
        roles.open(Meaning.PRINTED_VERDICT).forEach(printed::result);
    }

    /** Whether its cells are words such as "Yes", whatever its header says. */
    private boolean worded(int column) {
        return roles.header(column).unit().isEmpty()
                && table.values(column).findAny().isPresent()
                && table.values(column)
                        .allMatch(cell -> cell.chars().noneMatch(Character::isDigit) || cell.endsWith("exemption"));
    }

    private void densities() {
        List<Integer> densities = roles.open(Meaning.PRINTED_DENSITY);
        for (int column : densities) {
            // Beside a power density, a column called MPE is the maximum permissible exposure: the limit.
            boolean limit = roles.header(column).says("mpe")
                    && !roles.header(column).says("density|result|calc*|value")
                    && !table.has(Meaning.PRINTED_LIMIT)
                    && densities.stream().anyMatch(other -> roles.header(other).says("density|pd|s"));
            roles.set(column, limit ? Meaning.PRINTED_LIMIT : Meaning.PRINTED_DENSITY);
        }
    }

    /** A bare "Limit" is that of whatever result stands beside it. */
    private Meaning limit(int column) {
        if (!roles.header(column).unit().isEmpty() || table.has(Meaning.PRINTED_DENSITY)) {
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
        return table.values(column).findAny().isPresent()
                && table.values(column)
                        .allMatch(
                                cell -> EXCLUSION_LIMITS.contains(Numerals.roughly(cell.replaceFirst("^[<≤] ?", ""))));
    }

    /** A "Result" is a verdict, or if it holds figures, what is held against the limit beside it. */
    private void result(int column) {
        if (table.values(column).noneMatch(Numerals::isValue)) {
            roles.set(column, Meaning.PRINTED_VERDICT);
        } else if (isExclusionLimit(column)) {
            roles.set(column, Meaning.PRINTED_THRESHOLD);
        } else if (roles.used(Meaning.PRINTED_THRESHOLD).stream().anyMatch(this::isExclusionLimit)) {
            roles.set(column, Meaning.PRINTED_EXCLUSION);
        } else if (!table.has(Meaning.PRINTED_DENSITY)
                && !roles.used(Meaning.PRINTED_LIMIT).isEmpty()) {
            roles.set(column, Meaning.PRINTED_DENSITY);
        }
    }
}
