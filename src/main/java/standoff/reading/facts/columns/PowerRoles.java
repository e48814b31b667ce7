package standoff.reading.facts.columns;

import static standoff.reading.facts.columns.Roles.preferring;
import static standoff.reading.facts.columns.Roles.those;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import standoff.reading.choices.ColumnUse;
import standoff.reading.choices.Question;
import standoff.reading.facts.results.ResultUnits;
import standoff.units.Decibels;
import standoff.units.PowerForm;
import standoff.units.Texts;
import standoff.vocabulary.Meaning;
import standoff.vocabulary.Numerals;
import standoff.vocabulary.Term;

/** Settles which of a table's powers is the target, which the measured one, and which are results of those. */
final class PowerRoles {
    private static final String TOTAL = "total|sum|combined";

    private static final double WIDEST_TOLERANCE_DB = 4;

    private final Roles roles;
    private final Table table;
    private final List<Integer> powers;

    private PowerRoles(Roles roles) {
        this.roles = roles;
        this.table = roles.table;
        this.powers = new ArrayList<>(roles.open(Meaning.POWER));
    }

    static void settle(Roles roles) {
        PowerRoles powers = new PowerRoles(roles);
        powers.tolerance();
        powers.tuneUpOfTheEirp();
        powers.setResultsAside();
        powers.inputs();
        for (int column : roles.where(c -> roles.use(c).meaning().units().contains("dBm EIRP") && roles.lacksUnit(c))) {
            roles.askUnit(column, "dBm", "mW", "W");
        }
        roles.used(Meaning.POWER).forEach(powers::mayBeRadiated);
    }

    /** A tune-up power that stands after the EIRP, and is just above it in every row, is that EIRP's. */
    private void tuneUpOfTheEirp() {
        List<Integer> inDbm = those(open(), column -> roles.unit(column).equals("dBm"));
        for (int tuneUp : inDbm) {
            IntPredicate justUnder = other -> other < tuneUp
                    && Arrays.stream(excess(other, tuneUp)).allMatch(db -> db > -Decibels.PRINTED_STEP && db < 1.5);
            if (says(tuneUp, Term.TUNE_UP)
                    && !radiated(tuneUp)
                    && !says(tuneUp, Term.CONDUCTED)
                    && !table.stated(tuneUp)
                    && !roles.hasUse(Meaning.POWER)
                    && inDbm.stream().anyMatch(other -> radiated(other) && justUnder.test(other))
                    && inDbm.stream().anyMatch(other -> !radiated(other) && other < tuneUp)
                    && inDbm.stream().noneMatch(other -> !radiated(other) && justUnder.test(other))) {
                roles.set(tuneUp, Meaning.POWER, "dBm EIRP");
                List<Integer> inWatts = those(
                        open(), other -> other > tuneUp && roles.header(other).inWatts());
                roles.set(those(inWatts, other -> withinADecibel(tuneUp, other)), Meaning.PRINTED_EIRP);
                roles.set(those(open(), other -> other < tuneUp), Meaning.IGNORE);
                roles.ask(
                        OpenPoint.Kind.SLIGHT,
                        tuneUp,
                        "is " + table.name(tuneUp) + " conducted or radiated?",
                        roles.option("The EIRP", tuneUp, roles.use(tuneUp)),
                        roles.option("Conducted", tuneUp, new ColumnUse(Meaning.POWER, "dBm")));
            }
        }
    }

    private boolean withinADecibel(int one, int other) {
        return Arrays.stream(excess(one, other)).allMatch(db -> Math.abs(db) < 1);
    }

    /** With no gain anywhere, a power that does not say which it is may be the EIRP. */
    private void mayBeRadiated(int column) {
        ColumnUse use = roles.use(column);
        boolean results = roles.hasUse(Meaning.PRINTED_DENSITY) || roles.hasUse(Meaning.PRINTED_FIELD);
        if (results
                && !roles.hasUse(Meaning.GAIN)
                && !roles.chosen(column)
                && use.unit().matches("dBm|m?W")
                && !says(column, Term.CONDUCTED)) {
            roles.ask(
                    OpenPoint.Kind.SLIGHT,
                    column,
                    "is " + table.name(column) + " conducted or radiated?",
                    roles.option("Conducted", column, use),
                    roles.option("The EIRP", column, new ColumnUse(Meaning.POWER, use.unit() + " EIRP")));
        }
    }

    /** A "tolerance" column whose cells read 8±1 holds the target power as well. */
    private void tolerance() {
        List<Integer> tolerances = new ArrayList<>();
        for (int column : roles.open(Meaning.TOLERANCE)) {
            if (table.holdsPlusMinus(column)) {
                powers.add(column);
            } else if (Meaning.POWER.units().contains(roles.unit(column))
                    && Arrays.stream(roles.sample(column)).anyMatch(v -> v < 0 || v > WIDEST_TOLERANCE_DB)) {

                roles.ask(
                        OpenPoint.Kind.RIVALS,
                        column,
                        table.name(column) + " is too large for a tolerance. Is it the tune-up power?",
                        roles.option("The tune-up power", column, ColumnUse.of(Meaning.POWER)),
                        roles.option("A tolerance", column, ColumnUse.of(Meaning.TOLERANCE)));
            } else {
                tolerances.add(column);
            }
        }
        roles.chooseOne(tolerances, Meaning.TOLERANCE);
    }

    private List<Integer> open() {
        return those(powers, column -> !roles.settled(column));
    }

    private boolean radiated(int column) {
        return roles.header(column).radiated();
    }

    private boolean says(int column, Term term) {
        return roles.header(column).says(term);
    }

    private boolean says(int column, String words) {
        return roles.says(column, words);
    }

    /** Whether it is a power that the maker declares, and no measurement. */
    private boolean declared(int column) {
        return says(column, Term.TARGET) || says(column, Term.WITH_TOLERANCE);
    }

    private void print(int column) {
        boolean readable = !roles.unit(column).equals("dBµV/m");
        roles.set(column, !readable ? Meaning.IGNORE : radiated(column) ? Meaning.PRINTED_EIRP : Meaning.PRINTED_POWER);
    }

    /** Radiated powers follow from conducted ones, averages from bursts, and linear figures from decibels. */
    private void setResultsAside() {
        List<Integer> given = roles.used(Meaning.POWER);
        List<Integer> filled = preferring(open(), table::filled);
        List<Integer> keep;
        if (given.isEmpty()) {
            boolean hasGain = roles.hasUse(Meaning.GAIN);
            keep = preferring(filled, column -> radiated(column) != hasGain);
            keep = amongFields(keep);
            keep = preferring(keep, column -> roles.header(column).form() != PowerForm.ERP);
            keep = preferring(keep, column -> !says(column, Term.AVERAGED) && !isAverageOfAnother(column));
        } else {
            keep = those(filled, column -> radiated(column) == radiated(given.get(0)) && !says(column, Term.AVERAGED));
        }
        List<Integer> family = Stream.concat(keep.stream(), given.stream()).toList();
        for (int column : open()) {
            boolean twin = roles.header(column).inWatts()
                    && family.stream().anyMatch(other -> !roles.header(other).inWatts() && isTwin(column, other));
            if (!keep.contains(column) && isStepTowards(column, family)) {
                roles.set(column, Meaning.IGNORE);
            } else if (!keep.contains(column) || twin) {
                print(column);
            }
        }
    }

    /** Whether it is no result of the inputs: a conducted power before a radiated input, or an EIRP before its tolerance is added. */
    private boolean isStepTowards(int column, List<Integer> inputs) {
        if (!radiated(column)) {
            return !roles.hasUse(Meaning.GAIN)
                    && !inputs.isEmpty()
                    && inputs.stream().allMatch(input -> input > column && radiated(input));
        }
        return !says(column, Term.WITH_TOLERANCE)
                && roles.used(Meaning.TOLERANCE).stream().anyMatch(tolerance -> tolerance > column)
                && powers.stream()
                        .anyMatch(other -> other > column && radiated(other) && says(other, Term.WITH_TOLERANCE));
    }

    /** An EIRP follows from a field strength, and a tune-up power does not: beside that, one measurement is kept. */
    private List<Integer> amongFields(List<Integer> columns) {
        List<Integer> others = those(columns, column -> !roles.unit(column).equals("dBµV/m"));
        if (others.stream().noneMatch(column -> says(column, Term.TUNE_UP))) {
            return preferring(columns, column -> !others.contains(column));
        }
        return others.stream().allMatch(column -> says(column, Term.TUNE_UP)) ? columns : others;
    }

    private boolean isTwin(int linear, int decibels) {
        if (says(linear, TOTAL)
                && !says(decibels, TOTAL)
                && Arrays.stream(excess(decibels, linear)).anyMatch(db -> db > 1)) {
            return false;
        }
        if (says(linear, Term.MEASURED)) {
            return says(decibels, Term.MEASURED);
        }
        boolean sameRole = !says(decibels, Term.MEASURED)
                && (!says(linear, Term.WITH_TOLERANCE) || declared(decibels) || hasTolerance());
        return sameRole || (!declared(linear) && (linear == decibels + 1 || powers.size() == 2));
    }

    private boolean hasTolerance() {
        return roles.hasUse(Meaning.TOLERANCE) || powers.stream().anyMatch(table::holdsPlusMinus);
    }

    private boolean isAverageOfAnother(int column) {
        return says(column, Term.MEAN)
                && roles.hasUse(Meaning.DUTY)
                && powers.stream().anyMatch(other -> says(other, Term.PEAK) && radiated(other) == radiated(column));
    }

    /** Columns of one power at several antennas, with no total beside them. */
    private void antennas() {
        List<Integer> chains =
                those(open(), column -> roles.header(column).subject().ofOneAntenna());
        if (chains.size() < 2
                || chains.size() < open().size()
                || roles.hasUse(Meaning.POWER)
                || chains.stream().map(this::withoutAntenna).distinct().count() > 1) {
            return;
        }
        boolean oneAtATime = table.entries().stream()
                .allMatch(entry -> chains.stream()
                                        .filter(column -> !Texts.meansEmpty(table.cell(entry, column)))
                                        .count()
                                < 2
                        || Term.TOTAL.in(Texts.folded(table.listing().labels(entry))));
        if (!oneAtATime) {
            int first = chains.get(0);
            List<Question.Option> options = new ArrayList<>();
            roles.addedUp(chains, Meaning.POWER).ifPresent(options::add);
            options.add(
                    chains.size() > 2
                            ? roles.option(table.key(first), first, ColumnUse.of(Meaning.POWER))
                            : roles.option(
                                    "They take turns",
                                    chains,
                                    c -> ColumnUse.of(c == first ? Meaning.POWER : Meaning.MEASURED)));
            String question = roles.names(chains) + " are the powers of several antennas. Do they transmit together?";
            roles.ask(OpenPoint.Kind.RIVALS, first, question, options);
        }
        chains.forEach(column -> roles.set(column, column.equals(chains.get(0)) ? Meaning.POWER : Meaning.CHAIN_POWER));
    }

    private String withoutAntenna(int column) {
        return roles.header(column).words().replaceAll("\\d|\\b(?:[a-d]|main|primary|aux\\w*|secondary)\\b", "");
    }

    private void inputs() {
        antennas();
        List<Integer> open = open();
        List<Integer> targets = those(open, table::holdsPlusMinus);
        List<Integer> tuneUps = preferring(
                those(open, c -> says(c, Term.WITH_TOLERANCE) && !says(c, "target") && !targets.contains(c)),
                c -> says(c, "max*|incl*|limit"));
        if (targets.isEmpty() && hasTolerance()) {
            List<Integer> others = those(open, column -> !tuneUps.contains(column));
            List<Integer> named = those(others, this::declared);
            roles.chooseOne(
                    named.isEmpty()
                            ? those(others, c -> open.stream().anyMatch(sum -> sum != (int) c && isSumOf(c, sum)))
                            : named,
                    Meaning.POWER);
        }
        roles.chooseOne(targets, Meaning.POWER);
        for (int target : roles.used(Meaning.POWER)) {
            open().stream()
                    .filter(column -> tuneUps.contains(column) || (hasTolerance() && isSumOf(target, column)))
                    .forEach(column -> printedTuneUp(target, column));
        }
        if (!roles.hasUse(Meaning.POWER) && !tuneUps.isEmpty()) {
            roles.chooseOne(tuneUps, Meaning.POWER);
            toleranceBesideTuneUp(tuneUps.get(0));
        }
        List<Integer> unmeasured = those(open(), column -> !says(column, Term.MEASURED));
        roles.chooseOne(
                preferring(preferring(unmeasured, c -> says(c, TOTAL)), c -> says(c, Term.TARGET)), Meaning.POWER);
        measured();
        roles.powers().forEach(this::alreadyLessened);
    }

    /** Beside a target or a tune-up power, an output power is the measured one. The higher of the two counts. */
    private void measured() {
        boolean besideTuneUp = roles.used(Meaning.POWER).stream().anyMatch(c -> declared(c) || table.holdsPlusMinus(c));
        List<Integer> candidates =
                those(open(), c -> says(c, Term.MEASURED) || (besideTuneUp && !says(c, "target|nominal")));
        roles.chooseOne(
                preferring(preferring(candidates, c -> says(c, Term.MEASURED)), c -> says(c, TOTAL)), Meaning.MEASURED);
    }

    /** Whether one column is another plus its tolerance: its header must allow that, since the figures alone may be chance. */
    private boolean isSumOf(int target, int sum) {
        if (says(sum, Term.MEASURED)
                || !(says(sum, Term.WITH_TOLERANCE) || (says(sum, "max*") && !says(target, Term.MEASURED)))) {
            return false;
        }
        double[] excess = excess(target, sum);
        long agreeing = Arrays.stream(excess)
                .filter(db -> Math.abs(db) < Decibels.PRINTED_STEP)
                .count();
        return 2 * agreeing > excess.length;
    }

    /** By how much a column exceeds the target plus its tolerance, in each row that has both. */
    private double[] excess(int target, int sum) {
        List<Integer> tolerance = roles.used(Meaning.TOLERANCE);
        return table.entries().stream()
                .limit(2_000)
                .mapToDouble(entry -> {
                    String text = table.cell(entry, target).replace("+/-", "±");
                    String plus = text.contains("±")
                            ? text.substring(text.indexOf('±'))
                            : tolerance.isEmpty() ? "" : table.cell(entry, tolerance.get(0));
                    return dbm(sum, table.cell(entry, sum))
                            - dbm(target, text)
                            - (Texts.meansEmpty(plus) ? 0 : Numerals.roughly(plus));
                })
                .filter(Double::isFinite)
                .toArray();
    }

    private double dbm(int column, String text) {
        double value = Numerals.roughly(text);
        return roles.header(column).inWatts()
                ? Decibels.ofFactor(ResultUnits.toBase(value, roles.unit(column)))
                : value;
    }

    private void printedTuneUp(int target, int column) {
        print(column);
        if (!roles.chosen(target) && Arrays.stream(excess(target, column)).anyMatch(db -> db > Decibels.PRINTED_STEP)) {
            roles.ask(
                    OpenPoint.Kind.RIVALS,
                    column,
                    table.name(column) + " is higher than " + table.name(target)
                            + " plus its tolerance. Which is right?",
                    roles.option("The higher of the two", column, ColumnUse.of(Meaning.MEASURED)),
                    roles.option(table.key(target), column, roles.use(column)));
        }
    }

    private void toleranceBesideTuneUp(int tuneUp) {
        for (int tolerance : roles.used(Meaning.TOLERANCE)) {
            if (roles.chosen(tolerance)) {
                continue;
            }
            if (says(tuneUp, "incl*|tolerance")) {
                roles.set(tolerance, Meaning.IGNORE);
            } else {
                roles.ask(
                        OpenPoint.Kind.RIVALS,
                        tolerance,
                        "Does " + table.name(tuneUp) + " already include " + table.name(tolerance) + "?",
                        roles.option("It is included", tolerance, ColumnUse.IGNORED),
                        roles.option("Add it", tolerance, ColumnUse.of(Meaning.TOLERANCE)));
            }
        }
    }

    /** A power may hold the duty or the loss beside it already. */
    private void alreadyLessened(int power) {
        for (int column : roles.where(each -> !roles.chosen(each))) {
            ColumnUse use = roles.use(column);
            String question = "is " + table.name(column) + " already included in "
                    + (use.meaning() == Meaning.DUTY ? table.name(power) : "the power or the gain") + "?";
            if (use.meaning() == Meaning.DUTY && says(power, Term.AVERAGED)) {
                roles.ask(
                        OpenPoint.Kind.RIVALS,
                        column,
                        question,
                        roles.option("It is included", column, ColumnUse.IGNORED),
                        roles.option("Apply it", column, use));
            } else if ((use.meaning() == Meaning.DUTY && says(power, Term.MEAN) && !says(power, Term.PEAK))
                    || (use.meaning() == Meaning.LOSS
                            && Stream.concat(Stream.of(power), roles.used(Meaning.GAIN).stream())
                                    .anyMatch(each -> says(each, Term.AFTER_LOSS)))) {
                roles.ask(
                        OpenPoint.Kind.SLIGHT,
                        column,
                        question,
                        roles.option("Apply it", column, use),
                        roles.option("It is included", column, ColumnUse.IGNORED));
            }
        }
    }
}
