package standoff.reading.facts.columns;

import static standoff.reading.facts.columns.Roles.preferring;
import static standoff.reading.facts.columns.Roles.those;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import standoff.bands.Subject;
import standoff.reading.choices.Choices;
import standoff.reading.choices.ColumnUse;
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
        MeasurementRoles.settle(roles);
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
                roles.ask(
                        OpenPoint.Kind.SLIGHT,
                        column,
                        "does " + table.name(column) + " apply to the table's powers?",
                        roles.option("It applies", column, use),
                        roles.option("It is included already", column, ColumnUse.IGNORED));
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
            if (table.firstValues(column).anyMatch(Numerals::isValue)
                    && roles.sample(column)[0] > roles.sample(low)[0]) {
                IntStream.range(low + 1, column).forEach(dash -> roles.set(dash, Meaning.IGNORE));
                roles.set(column, Meaning.HIGH_FREQUENCY, roles.unit(low));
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
            roles.set(those(candidates, column -> !table.stated(column)), Meaning.MODE);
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
            candidates = preferring(candidates, column -> !roles.unit(column).isEmpty());
        }
        List<Integer> highs = those(candidates, column -> roles.says(column, Term.HIGH_END));
        List<Integer> lows = those(candidates, column -> roles.says(column, Term.LOW_END) && !highs.contains(column));
        if (highs.size() == 1 && (lows.size() == 1 || roles.hasUse(Meaning.FREQUENCY))) {
            roles.set(highs.get(0), Meaning.HIGH_FREQUENCY);
            candidates = lows;
        }
        candidates = preferring(candidates, column -> !roles.says(column, Term.RECEIVED));
        // Beside the band's range, the frequency that the lab worked at.
        roles.chooseOne(preferring(candidates, column -> !roles.says(column, "band|range")), Meaning.FREQUENCY);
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
                .filter(column -> roles.says(column, "band")
                        && (roles.unit(column).isEmpty()
                                || (!roles.hasUse(Meaning.MODE)
                                        && roles.open(Meaning.MODE).isEmpty())))
                .forEach(column -> roles.set(column, Meaning.MODE));
    }

    private void labels() {
        List<Integer> radios = roles.open(Meaning.RADIO);
        List<Integer> named = !roles.hasUse(Meaning.RADIO)
                ? preferring(radios, column -> roles.header(column).words().equals("radio"))
                : List.of();
        radios.forEach(column -> roles.set(column, named.contains(column) ? Meaning.RADIO : Meaning.MODE));
        roles.set(roles.open(Meaning.MODE), Meaning.MODE);
        for (Meaning kind : List.of(
                Meaning.CHAINS,
                Meaning.MARKETS,
                Meaning.PAIRS,
                Meaning.DIAMETER,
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
            String unit = roles.unit(column).isEmpty() ? "dBm" : roles.unit(column);
            roles.set(column, Meaning.CAP, unit + (roles.header(column).form() == PowerForm.ERP ? " ERP" : ""));
        }
        // A lab's own column of that name may hold anything.
        roles.chooseOne(
                those(
                        roles.open(Meaning.KIND),
                        column -> table.values(column)
                                .anyMatch(cell -> cell.matches("(?is)radio|.*(?:imp|charg|wpt).*"))),
                Meaning.KIND);
        roles.set(roles.open(Meaning.POWER_FORM), Meaning.POWER_FORM);
        roles.set(those(roles.open(Meaning.IGNORE), this::givesForms), Meaning.POWER_FORM);
        if (!roles.hasUse(Meaning.RADIO)) {
            roles.open(Meaning.IGNORE).stream()
                    .filter(this::namesRows)
                    .forEach(column -> roles.set(column, Meaning.MODE));
        }
    }

    /** Whether a column says of each radiated power on its left that it is an ERP or an EIRP. */
    private boolean givesForms(int column) {
        return column > 0
                && roles.header(column - 1).kind() == Meaning.POWER
                && roles.header(column - 1).radiated()
                && table.holdsOnly(column, cell -> cell.matches("(?i)ei?rp"));
    }

    /** Whether a column with no known header says what its rows are: by its cells, or by being the first and of words. */
    private boolean namesRows(int column) {
        Header header = roles.header(column);
        List<String> cells = table.firstValues(column)
                .map(cell -> Listing.qualified(header, cell))
                .toList();
        if (!header.unit().isEmpty() || header.says(Term.REMARK) || cells.isEmpty()) {
            return false;
        }
        boolean first = !roles.hasUse(Meaning.MODE) && (column == 0 || header.says(Term.WEAK_LABEL));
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
        List<Integer> inputs =
                preferring(gains, column -> !roles.unit(column).equals("numeric") && table.filled(column));
        inputs = preferring(inputs, column -> roles.header(column).inDecibels());
        if (!roles.hasUse(Meaning.GAIN)) {
            besideDirectionalGain(inputs);
        }
        if (inputs.size() == 2 && differBy(inputs.get(0), inputs.get(1), Gain.DIPOLE_DBI)) {
            inputs = preferring(inputs, column -> !roles.unit(column).equals("dBd"));
        }
        roles.chooseOne(inputs, Meaning.GAIN);
        for (int input : roles.used(Meaning.GAIN)) {
            List<Integer> twins = those(
                    roles.open(Meaning.GAIN), column -> !roles.unit(column).equals(roles.unit(input)));
            twins.forEach(column -> roles.set(
                    column, Meaning.PRINTED_GAIN, roles.unit(column).isEmpty() ? "numeric" : roles.unit(column)));
            // A numeric gain is above 0, and two columns of gain are not both numeric.
            boolean surelyDbi = roles.unit(input).equals("dB")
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
        List<Integer> whole = those(gains, column -> roles.says(column, Term.WHOLE_GAIN));
        if (whole.size() == 1 && gains.size() > 1) {
            gains.forEach(column -> roles.set(column, Meaning.GAIN));
            int directional = whole.get(0);
            roles.ask(
                    OpenPoint.Kind.SLIGHT,
                    directional,
                    "does " + table.name(directional) + " hold where an antenna's own gain is higher?",
                    roles.option("The highest counts", gains, roles::use),
                    roles.option("It holds", directional, roles.use(directional)));
        }
    }

    private boolean differBy(int one, int other, double db) {
        return Math.abs(Math.abs(roles.sample(one)[0] - roles.sample(other)[0]) - db) < Decibels.PRINTED_STEP;
    }

    private void duty() {
        List<Integer> duties =
                those(roles.open(Meaning.DUTY), column -> !roles.header(column).inDecibels());
        roles.chooseOne(preferring(duties, column -> roles.unit(column).equals("%")), Meaning.DUTY);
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
                roles.ask(
                        OpenPoint.Kind.MISSING,
                        column,
                        question,
                        roles.option("A quarter", column, factor),
                        roles.option("0.25 %", column, percent));
            } else {
                roles.ask(
                        OpenPoint.Kind.SLIGHT,
                        column,
                        question,
                        roles.option("0.25 %", column, percent),
                        roles.option("A quarter", column, factor));
            }
        }
    }
}
