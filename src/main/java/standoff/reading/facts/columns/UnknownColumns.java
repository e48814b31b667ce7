package standoff.reading.facts.columns;

import static java.util.Comparator.comparing;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import standoff.reading.choices.ColumnUse;
import standoff.reading.choices.Question;
import standoff.units.Duty;
import standoff.vocabulary.Header;
import standoff.vocabulary.Meaning;
import standoff.vocabulary.Numerals;
import standoff.vocabulary.Term;

/** A column whose header is not wholly understood is unread, or is asked about if its input is then missing. */
public final class UnknownColumns {
    private static final Set<Meaning> NEEDED = EnumSet.of(Meaning.FREQUENCY, Meaning.POWER, Meaning.GAIN);

    private UnknownColumns() {}

    static void settle(Roles roles) {
        Table table = roles.table;
        List<Integer> unknown = new ArrayList<>(roles.where(column -> (roles.unread(column)
                        || (!roles.settled(column)
                                && !table.known(column)
                                && (roles.header(column).kind().input()
                                        || !roles.header(column).recognised())))
                && table.values(column).anyMatch(cell -> cell.chars().anyMatch(Character::isDigit))
                && !Table.holdsNames(table.listing(), column)));
        Set<Meaning> asked = EnumSet.noneOf(Meaning.class);
        // Of one quantity in two columns, the one in decibels is the input.
        unknown.sort(comparing(column -> !roles.header(column).inDecibels()));
        for (int column : unknown) {
            Header header = roles.header(column);
            List<Question.Option> uses = new ArrayList<>();
            possibleUses(table, column).forEach(use -> uses.add(roles.option(use.describe(), column, use)));
            String question = "Standoff does not understand all of " + table.name(column) + ". What does it hold?";
            if (!uses.isEmpty() && missingWithout(roles, header.kind()) && asked.add(header.kind())) {
                roles.set(column, header.kind());
                roles.ask(OpenPoint.Kind.MISSING, column, question, uses);
            } else if (!uses.isEmpty()) {
                boolean result = header.kind() == Meaning.DISTANCE && header.says(Term.RESULT_DISTANCE);
                roles.setUnread(column, result ? Meaning.PRINTED_DISTANCE : Meaning.IGNORE);
                uses.add(0, roles.option("No input", column, roles.use(column)));
                roles.ask(OpenPoint.Kind.SLIGHT, column, question, uses);
            } else if (header.recognised()) {
                roles.setUnread(column, Meaning.IGNORE);
            }
        }
    }

    private static boolean missingWithout(Roles roles, Meaning kind) {
        List<Integer> known =
                roles.where(column -> roles.table.known(column) && (roles.chosen(column) || !roles.settled(column)));
        boolean radiated = known.stream()
                .map(roles::header)
                .anyMatch(header -> header.kind() == Meaning.POWER && header.radiated());
        boolean given = known.stream()
                .filter(column -> !roles.chosen(column))
                .anyMatch(column -> roles.header(column).kind() == kind
                        || (kind == Meaning.POWER && roles.table.holdsPlusMinus(column)));
        return NEEDED.contains(kind) && !(kind == Meaning.GAIN && radiated) && !roles.hasUse(kind) && !given;
    }

    /** What its unit and its figures allow it to be, the likeliest first. */
    private static List<ColumnUse> possibleUses(Table table, int column) {
        Header header = table.header(column);
        if (header.foreign() || table.values(column).noneMatch(Numerals::isValue)) {
            return List.of();
        }
        boolean fractions =
                table.values(column).allMatch(cell -> Numerals.roughly(cell) > 0 && Numerals.roughly(cell) <= 1);
        return switch (header.kind().printed() ? Meaning.IGNORE : header.kind()) {
            case POWER -> powers(header);
            case GAIN ->
                Stream.of(header.unit().equals("dBd") ? "dBd" : "dBi", "numeric", "dBd")
                        .distinct()
                        .filter(unit -> !unit.equals("numeric")
                                || table.values(column).allMatch(cell -> Numerals.roughly(cell) > 0))
                        .sorted(comparing(unit -> !unit.equals(header.unit())))
                        .map(unit -> new ColumnUse(Meaning.GAIN, unit))
                        .toList();
            case IGNORE ->
                header.unit().equals("dB")
                        ? List.of(ColumnUse.of(Meaning.ARRAY_GAIN), ColumnUse.of(Meaning.LOSS))
                        : header.unit().equals("%") || (header.unit().isEmpty() && fractions)
                                ? List.of(new ColumnUse(
                                        Meaning.DUTY, header.unit().isEmpty() ? Duty.FACTOR : "%"))
                                : List.of();
            case DUTY -> header.inDecibels() ? List.of() : List.of(ColumnUse.of(Meaning.DUTY));
            default -> List.of(new ColumnUse(header.kind(), ""));
        };
    }

    private static List<ColumnUse> powers(Header header) {
        if (!header.inUnitOf(Meaning.POWER) || header.radiated()) {
            return List.of(ColumnUse.of(Meaning.POWER));
        }
        return Stream.of("", " EIRP", " ERP")
                .map(form -> header.unit() + form)
                .filter(Meaning.POWER.units()::contains)
                .map(unit -> new ColumnUse(Meaning.POWER, unit))
                .toList();
    }
}
