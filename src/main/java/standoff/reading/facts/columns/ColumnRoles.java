package standoff.reading.facts.columns;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import standoff.bands.Subject;
import standoff.reading.choices.Choices;
import standoff.reading.choices.ColumnUse;
import standoff.reading.choices.Question;
import standoff.reading.facts.Cells;
import standoff.reading.facts.Listing;
import standoff.units.Decibels;
import standoff.units.Duty;
import standoff.units.Gain;
import standoff.units.PowerForm;
import standoff.units.Texts;
import standoff.vocabulary.Header;
import standoff.vocabulary.Meaning;
import standoff.vocabulary.Numerals;
import standoff.vocabulary.Term;

/** Settles what each column holds, from its header, its neighbours and its cells. Powers are {@link PowerRoles}' job. */
public final class ColumnRoles {
    /** A bare frequency this high can only be in MHz: in GHz it would be past every limit table. */
    private static final double SURELY_MHZ = 300;

    private final Roles roles;
    private final Table table;

    private ColumnRoles(Roles roles) {
        this.roles = roles;
        this.table = roles.table;
    }

    public static Roles of(Table table, Choices choices) {
        Roles roles = new Roles(table, choices);
        ColumnRoles columns = new ColumnRoles(roles);
        PrintedRoles.settle(roles);
        UnknownColumns.settle(roles);
        columns.frequency();
        columns.labels();
        columns.gain();
        columns.duty();
        roles.chooseOne(roles.open(Meaning.LOSS), Meaning.LOSS);
        PowerRoles.settle(roles);
        AntennaRoles.settle(roles);
        DistanceRoles.settle(roles);
        columns.statedAllowances();
        return roles;
    }

    /** A duty or a loss that is stated away from the table may be in its powers already, as its results then show. */
    private void statedAllowances() {
        for (int column : roles.where(c -> table.stated(c) && !roles.chosen(c))) {
            ColumnUse use = roles.use(column);
            if (use.meaning() == Meaning.DUTY || use.meaning() == Meaning.LOSS) {
                roles.askEither(
                        OpenPoint.Kind.SLIGHT,
                        column,
                        "does " + table.name(column) + " apply to the table's powers?",
                        "It applies",
                        use,
                        "It is included already",
                        ColumnUse.IGNORED);
            }
        }
    }

    /** A range over two cells under one name, or over three with the dash in a cell of its own. */
    private void rangeAcrossCells(int low) {
        for (int column = low + 1; column < Math.min(low + 3, table.width()) && !roles.settled(column); column++) {
            String text = roles.header(column).text();
            if (!text.isEmpty() && !text.equals(roles.header(low).text())) {
                return;
            }
            if (table.values(column).limit(200).anyMatch(Numerals::isValue)
                    && roles.sample(column)[0] > roles.sample(low)[0]) {
                IntStream.range(low + 1, column).forEach(dash -> roles.set(dash, Meaning.IGNORE));
                roles.set(column, Meaning.HIGH_FREQUENCY, roles.header(low).unit());
                return;
            }
            if (!table.values(column).allMatch(cell -> Texts.normalise(cell).matches("~|to"))) {
                return;
            }
        }
    }

    private void frequency() {
        roles.open(Meaning.FREQUENCY).stream().limit(1).forEach(this::rangeAcrossCells);
        List<Integer> candidates = roles.open(Meaning.FREQUENCY);
        if (candidates.stream().anyMatch(table::stated)) {
            // The table's own column holds only names.
            candidates.stream()
                    .filter(column -> !table.stated(column))
                    .forEach(column -> roles.set(column, Meaning.MODE));
            candidates = roles.open(Meaning.FREQUENCY);
        }
        if (candidates.size() == 1
                && !table.stated(candidates.get(0))
                && Table.holdsNames(table.listing(), candidates.get(0))) {
            roles.set(candidates.get(0), Meaning.MODE);
            return;
        }
        if (candidates.size() > 1) {
            candidates = preferring(candidates, column -> table.values(column).anyMatch(Numerals::isValue));
            candidates = preferring(
                    candidates, column -> !roles.header(column).unit().isEmpty());
        }
        List<Integer> highs = candidates.stream()
                .filter(column -> roles.header(column).says(Term.HIGH_END))
                .toList();
        List<Integer> lows = candidates.stream()
                .filter(column -> roles.header(column).says(Term.LOW_END) && !highs.contains(column))
                .toList();
        if (highs.size() == 1
                && (lows.size() == 1 || !roles.used(Meaning.FREQUENCY).isEmpty())) {
            roles.set(highs.get(0), Meaning.HIGH_FREQUENCY);
            candidates = lows;
        }
        candidates = preferring(candidates, column -> !roles.header(column).says(Term.RECEIVED));
        // Beside the band's range, the frequency that the lab worked at.
        roles.chooseOne(preferring(candidates, column -> !roles.header(column).says("band|range")), Meaning.FREQUENCY);
        for (int column : roles.where(c -> roles.use(c).meaning().units().contains("MHz") && roles.lacksUnit(c))) {
            double highest = table.values(column)
                    .filter(Numerals::isBare)
                    .mapToDouble(Numerals::roughly)
                    .filter(Double::isFinite)
                    .max()
                    .orElse(0);
            if (highest >= SURELY_MHZ && highest <= 100_000) {
                roles.set(column, roles.use(column).meaning(), "MHz");
            } else {
                roles.askUnit(column, "MHz", "GHz", "kHz", "Hz");
            }
        }
        roles.open(Meaning.FREQUENCY).stream()
                .filter(column -> roles.header(column).says("band")
                        && (roles.header(column).unit().isEmpty()
                                || (roles.used(Meaning.MODE).isEmpty()
                                        && roles.open(Meaning.MODE).isEmpty())))
                .forEach(column -> roles.set(column, Meaning.MODE));
    }

    private void labels() {
        List<Integer> radios = roles.open(Meaning.RADIO);
        List<Integer> named = roles.used(Meaning.RADIO).isEmpty()
                ? preferring(radios, column -> roles.header(column).words().equals("radio"))
                : List.of();
        radios.forEach(column -> roles.set(column, named.contains(column) ? Meaning.RADIO : Meaning.MODE));
        roles.open(Meaning.MODE).forEach(column -> roles.set(column, Meaning.MODE));
        for (Meaning kind : List.of(
                Meaning.CHAINS,
                Meaning.MARKETS,
                Meaning.PAIRS,
                Meaning.DEVICE_CLASS,
                Meaning.COMBINATION_NAMES,
                Meaning.TIER,
                Meaning.REFLECTION,
                Meaning.EXTREMITY,
                Meaning.COMBINATIONS,
                Meaning.PROJECT_DISTANCE,
                Meaning.SWITCHED_OFF,
                Meaning.CONFIRMED)) {
            roles.chooseOne(roles.open(kind), kind);
        }
        for (int column : roles.open(Meaning.CAP)) {
            roles.set(
                    column,
                    Meaning.CAP,
                    (roles.header(column).unit().isEmpty()
                                    ? "dBm"
                                    : roles.header(column).unit())
                            + (roles.header(column).form() == PowerForm.ERP ? " ERP" : ""));
        }
        // A lab's own column of that name may hold anything.
        roles.chooseOne(
                roles.open(Meaning.KIND).stream()
                        .filter(column ->
                                table.values(column).anyMatch(cell -> cell.matches("(?is)radio|.*(?:imp|charg|wpt).*")))
                        .toList(),
                Meaning.KIND);
        roles.open(Meaning.POWER_FORM).forEach(column -> roles.set(column, Meaning.POWER_FORM));
        roles.open(Meaning.IGNORE).stream()
                .filter(this::givesForms)
                .forEach(column -> roles.set(column, Meaning.POWER_FORM));
        if (roles.used(Meaning.RADIO).isEmpty()) {
            roles.open(Meaning.IGNORE).stream()
                    .filter(this::namesRows)
                    .forEach(column -> roles.set(column, Meaning.MODE));
        }
    }

    /** Whether a column says of each radiated power on its left that it is an ERP or an EIRP. */
    private boolean givesForms(int column) {
        return column > 0
                && roles.header(column - 1).kind() == Meaning.POWER
                && roles.header(column - 1).form() != PowerForm.CONDUCTED
                && table.values(column).findAny().isPresent()
                && table.values(column).allMatch(cell -> cell.matches("(?i)ei?rp"));
    }

    /** Whether a column with no known header says what its rows are: by its cells, or by being the first and of words. */
    private boolean namesRows(int column) {
        Header header = roles.header(column);
        List<String> cells = table.values(column)
                .limit(200)
                .map(cell -> Listing.qualified(header, cell))
                .toList();
        if (!header.unit().isEmpty() || header.says(Term.REMARK) || cells.isEmpty()) {
            return false;
        }
        boolean first = roles.used(Meaning.MODE).isEmpty() && (column == 0 || header.says(Term.WEAK_LABEL));
        boolean antennas = header.words().matches("ant(?:enna)?")
                && cells.stream().distinct().count() > 1
                && cells.stream().allMatch(cell -> cell.matches("\\p{L}{1,12}"));
        return antennas
                || cells.stream()
                        .anyMatch(
                                cell -> cell.length() < 50 && !Subject.of(cell).isEmpty())
                || (first && cells.stream().noneMatch(Numerals::isValue));
    }

    private void gain() {
        List<Integer> gains = roles.open(Meaning.GAIN);
        List<Integer> inputs = preferring(
                gains,
                column -> !roles.header(column).unit().equals("numeric")
                        && table.values(column).findAny().isPresent());
        inputs = preferring(inputs, column -> roles.header(column).inDecibels());
        if (roles.used(Meaning.GAIN).isEmpty()) {
            besideDirectionalGain(inputs);
        }
        if (inputs.size() == 2 && differBy(inputs.get(0), inputs.get(1), Gain.DIPOLE_DBI)) {
            inputs = preferring(inputs, column -> !roles.header(column).unit().equals("dBd"));
        }
        roles.chooseOne(inputs, Meaning.GAIN);
        for (int input : roles.used(Meaning.GAIN)) {
            List<Integer> twins = roles.open(Meaning.GAIN).stream()
                    .filter(column -> !roles.header(column)
                            .unit()
                            .equals(roles.header(input).unit()))
                    .toList();
            twins.forEach(column -> roles.set(
                    column,
                    Meaning.PRINTED_GAIN,
                    roles.header(column).unit().isEmpty()
                            ? "numeric"
                            : roles.header(column).unit()));
            // A numeric gain is above 0, and two columns of gain are not both numeric.
            boolean surelyDbi = roles.header(input).unit().equals("dB")
                    || !twins.isEmpty()
                    || Arrays.stream(roles.sample(input)).anyMatch(gain -> gain <= 0)
                    || table.values(input).allMatch(cell -> table.statedInDbi(Numerals.roughly(cell)));
            if (roles.lacksUnit(input) && surelyDbi) {
                roles.set(input, Meaning.GAIN, "dBi");
            } else if (roles.lacksUnit(input)) {
                roles.askUnit(input, "dBi", "dBd", "numeric");
            }
        }
    }

    /** Of a directional gain and the antennas' own, the highest counts in each row. */
    private void besideDirectionalGain(List<Integer> gains) {
        List<Integer> whole = gains.stream()
                .filter(column -> roles.header(column).says(Term.WHOLE_GAIN))
                .toList();
        if (whole.size() == 1 && gains.size() > 1) {
            gains.forEach(column -> roles.set(column, Meaning.GAIN));
            int directional = whole.get(0);
            roles.ask(
                    OpenPoint.Kind.SLIGHT,
                    directional,
                    "does " + table.name(directional) + " hold where an antenna's own gain is higher?",
                    List.of(
                            Question.Option.all(
                                    "The highest counts",
                                    gains.stream()
                                            .map(column -> roles.option("", column, roles.use(column)))
                                            .toList()),
                            roles.option("It holds", directional, roles.use(directional))));
        }
    }

    private boolean differBy(int one, int other, double db) {
        return Math.abs(Math.abs(roles.sample(one)[0] - roles.sample(other)[0]) - db) < Decibels.PRINTED_STEP;
    }

    private void duty() {
        List<Integer> duties = roles.open(Meaning.DUTY).stream()
                .filter(column -> !roles.header(column).inDecibels())
                .toList();
        roles.chooseOne(preferring(duties, column -> roles.header(column).unit().equals("%")), Meaning.DUTY);
        for (int column : roles.used(Meaning.DUTY)) {
            String unit = roles.use(column).unit();
            if ((roles.chosen(column) && roles.unitGiven(column))
                    || table.values(column).noneMatch(Cells::isFraction)) {
                continue;
            }
            String question = table.name(column)
                    + " has values of 1 or less and no % sign. Is 0.25 a quarter of the time, or 0.25 %?";
            ColumnUse factor = new ColumnUse(Meaning.DUTY, Duty.FACTOR);
            ColumnUse percent = new ColumnUse(Meaning.DUTY, "%");
            if (unit.isEmpty() && table.values(column).noneMatch(text -> text.contains("%"))) {
                roles.askEither(OpenPoint.Kind.MISSING, column, question, "A quarter", factor, "0.25 %", percent);
            } else {
                roles.askEither(OpenPoint.Kind.SLIGHT, column, question, "0.25 %", percent, "A quarter", factor);
            }
        }
    }

    /** Those that pass the test, or all of them if none does. */
    static List<Integer> preferring(List<Integer> columns, Predicate<Integer> test) {
        List<Integer> preferred = columns.stream().filter(test).toList();
        return preferred.isEmpty() ? columns : preferred;
    }
}
