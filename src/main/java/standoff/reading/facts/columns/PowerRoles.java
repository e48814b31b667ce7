package standoff.reading.facts.columns;

import static standoff.reading.facts.columns.ColumnRoles.preferring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import standoff.bands.Subject;
import standoff.reading.choices.ColumnUse;
import standoff.reading.choices.Question;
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
        this.powers = roles.open(Meaning.POWER);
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
        List<Integer> inDbm = open().stream()
                .filter(column -> roles.header(column).unit().equals("dBm"))
                .toList();
        for (int tuneUp : inDbm) {
            IntPredicate justUnder = other -> other < tuneUp
                    && Arrays.stream(excess(other, tuneUp)).allMatch(db -> db > -Decibels.PRINTED_STEP && db < 1.5);
            if (says(tuneUp, Term.TUNE_UP)
                    && !radiated(tuneUp)
                    && !says(tuneUp, Term.CONDUCTED)
                    && !table.stated(tuneUp)
                    && roles.used(Meaning.POWER).isEmpty()
                    && inDbm.stream().anyMatch(other -> radiated(other) && justUnder.test(other))
                    && inDbm.stream().anyMatch(other -> !radiated(other) && other < tuneUp)
                    && inDbm.stream().noneMatch(other -> !radiated(other) && justUnder.test(other))) {
                roles.set(tuneUp, Meaning.POWER, "dBm EIRP");
                open().stream()
                        .filter(other -> other > tuneUp
                                && roles.header(other).inWatts()
                                && Arrays.stream(excess(tuneUp, other)).allMatch(db -> Math.abs(db) < 1))
                        .forEach(twin -> roles.set(twin, Meaning.PRINTED_EIRP));
                open().stream().filter(other -> other < tuneUp).forEach(other -> roles.set(other, Meaning.IGNORE));
                roles.askEither(
                        OpenPoint.Kind.SLIGHT,
                        tuneUp,
                        "is " + table.name(tuneUp) + " conducted or radiated?",
                        "The EIRP",
                        roles.use(tuneUp),
                        "Conducted",
                        new ColumnUse(Meaning.POWER, "dBm"));
            }
        }
    }

    /** With no gain anywhere, a power that does not say which it is may be the EIRP. */
    private void mayBeRadiated(int column) {
        ColumnUse use = roles.use(column);
        boolean results = !roles.used(Meaning.PRINTED_DENSITY).isEmpty()
                || !roles.used(Meaning.PRINTED_FIELD).isEmpty();
        if (results
                && roles.used(Meaning.GAIN).isEmpty()
                && !roles.chosen(column)
                && use.unit().matches("dBm|m?W")
                && !says(column, Term.CONDUCTED)) {
            roles.askEither(
                    OpenPoint.Kind.SLIGHT,
                    column,
                    "is " + table.name(column) + " conducted or radiated?",
                    "Conducted",
                    use,
                    "The EIRP",
                    new ColumnUse(Meaning.POWER, use.unit() + " EIRP"));
        }
    }

    /** A "tolerance" column whose cells read 8±1 holds the target power as well. */
    private void tolerance() {
        List<Integer> tolerances = new ArrayList<>();
        for (int column : roles.open(Meaning.TOLERANCE)) {
            if (table.holdsPlusMinus(column)) {
                powers.add(column);
            } else if (Meaning.POWER.units().contains(roles.header(column).unit())
                    && Arrays.stream(roles.sample(column)).anyMatch(v -> v < 0 || v > WIDEST_TOLERANCE_DB)) {

                roles.askEither(
                        OpenPoint.Kind.RIVALS,
                        column,
                        table.name(column) + " is too large for a tolerance. Is it the tune-up power?",
                        "The tune-up power",
                        new ColumnUse(Meaning.POWER, ""),
                        "A tolerance",
                        new ColumnUse(Meaning.TOLERANCE, ""));
            } else {
                tolerances.add(column);
            }
        }
        roles.chooseOne(tolerances, Meaning.TOLERANCE);
    }

    private List<Integer> open() {
        return powers.stream().filter(column -> !roles.settled(column)).toList();
    }

    private boolean radiated(int column) {
        return roles.header(column).form() != PowerForm.CONDUCTED;
    }

    private boolean says(int column, Term term) {
        return roles.header(column).says(term);
    }

    /** Whether it is a power that the maker declares, and no measurement. */
    private boolean declared(int column) {
        return says(column, Term.TARGET) || says(column, Term.WITH_TOLERANCE);
    }

    private boolean says(int column, String words) {
        return roles.header(column).says(words);
    }

    private void print(int column) {
        boolean readable = !roles.header(column).unit().equals("dBµV/m");
        roles.set(column, !readable ? Meaning.IGNORE : radiated(column) ? Meaning.PRINTED_EIRP : Meaning.PRINTED_POWER);
    }

    /** Radiated powers follow from conducted ones, averages from bursts, and linear figures from decibels. */
    private void setResultsAside() {
        List<Integer> given = roles.used(Meaning.POWER);
        List<Integer> filled =
                preferring(open(), column -> table.values(column).findAny().isPresent());
        List<Integer> keep;
        if (given.isEmpty()) {
            boolean hasGain = !roles.used(Meaning.GAIN).isEmpty();
            keep = preferring(filled, column -> radiated(column) != hasGain);
            keep = amongFields(keep);
            keep = preferring(keep, column -> roles.header(column).form() != PowerForm.ERP);
            keep = preferring(keep, column -> !says(column, Term.AVERAGED) && !isAverageOfAnother(column));
        } else {
            keep = filled.stream()
                    .filter(column -> radiated(column) == radiated(given.get(0)) && !says(column, Term.AVERAGED))
                    .toList();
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
            return roles.used(Meaning.GAIN).isEmpty()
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
        List<Integer> others = columns.stream()
                .filter(column -> !roles.header(column).unit().equals("dBµV/m"))
                .toList();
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
        return !roles.used(Meaning.TOLERANCE).isEmpty() || powers.stream().anyMatch(table::holdsPlusMinus);
    }

    private boolean isAverageOfAnother(int column) {
        return says(column, Term.MEAN)
                && !roles.used(Meaning.DUTY).isEmpty()
                && powers.stream().anyMatch(other -> says(other, Term.PEAK) && radiated(other) == radiated(column));
    }

    /** Columns of one power at several antennas, with no total beside them. */
    private void antennas() {
        List<Integer> chains = open().stream()
                .filter(column -> Subject.of(roles.header(column).text())
                                .marks(Subject.Aspect.ANTENNA)
                                .size()
                        == 1)
                .toList();
        if (chains.size() < 2
                || chains.size() < open().size()
                || !roles.used(Meaning.POWER).isEmpty()
                || chains.stream()
                                .map(column -> roles.header(column)
                                        .words()
                                        .replaceAll("\\d|\\b(?:[a-d]|main|primary|aux\\w*|secondary)\\b", ""))
                                .distinct()
                                .count()
                        > 1) {
            return;
        }
        boolean oneAtATime = table.entries().stream()
                .allMatch(entry -> chains.stream()
                                        .filter(column -> !Texts.meansEmpty(table.cell(entry, column)))
                                        .count()
                                < 2
                        || Term.TOTAL.in(Texts.folded(table.listing().labels(entry))));
        if (!oneAtATime) {
            List<Question.Option> options = new ArrayList<>(
                    roles.addedUp(chains, Meaning.POWER).stream().toList());
            options.add(
                    chains.size() > 2
                            ? roles.option(table.key(chains.get(0)), chains.get(0), new ColumnUse(Meaning.POWER, ""))
                            : Question.Option.all(
                                    "They take turns",
                                    List.of(
                                            roles.option("", chains.get(0), new ColumnUse(Meaning.POWER, "")),
                                            roles.option("", chains.get(1), new ColumnUse(Meaning.MEASURED, "")))));
            roles.ask(
                    OpenPoint.Kind.RIVALS,
                    chains.get(0),
                    Texts.list(chains.stream().map(table::name).toList())
                            + " are the powers of several antennas. Do they transmit together?",
                    options);
        }
        chains.forEach(column -> roles.set(column, column.equals(chains.get(0)) ? Meaning.POWER : Meaning.CHAIN_POWER));
    }

    private void inputs() {
        antennas();
        List<Integer> open = open();
        List<Integer> targets = open.stream().filter(table::holdsPlusMinus).toList();
        List<Integer> tuneUps = preferring(
                open.stream()
                        .filter(c -> says(c, Term.WITH_TOLERANCE) && !says(c, "target") && !targets.contains(c))
                        .toList(),
                c -> says(c, "max*|incl*|limit"));
        if (targets.isEmpty() && hasTolerance()) {
            List<Integer> others =
                    open.stream().filter(column -> !tuneUps.contains(column)).toList();
            List<Integer> named =
                    others.stream().filter(column -> declared(column)).toList();
            roles.chooseOne(
                    named.isEmpty()
                            ? others.stream()
                                    .filter(c -> open.stream().anyMatch(sum -> sum != (int) c && isSumOf(c, sum)))
                                    .toList()
                            : named,
                    Meaning.POWER);
        }
        roles.chooseOne(targets, Meaning.POWER);
        for (int target : roles.used(Meaning.POWER)) {
            open().stream()
                    .filter(column -> tuneUps.contains(column) || (hasTolerance() && isSumOf(target, column)))
                    .forEach(column -> printedTuneUp(target, column));
        }
        if (roles.used(Meaning.POWER).isEmpty() && !tuneUps.isEmpty()) {
            roles.chooseOne(tuneUps, Meaning.POWER);
            toleranceBesideTuneUp(tuneUps.get(0));
        }
        List<Integer> unmeasured =
                open().stream().filter(column -> !says(column, Term.MEASURED)).toList();
        roles.chooseOne(
                preferring(preferring(unmeasured, c -> says(c, TOTAL)), c -> says(c, Term.TARGET)), Meaning.POWER);
        measured();
        roles.powers().forEach(this::alreadyLessened);
    }

    /** Beside a target or a tune-up power, an output power is the measured one. The higher of the two counts. */
    private void measured() {
        boolean besideTuneUp = roles.used(Meaning.POWER).stream().anyMatch(c -> declared(c) || table.holdsPlusMinus(c));
        List<Integer> candidates = open().stream()
                .filter(c -> says(c, Term.MEASURED) || (besideTuneUp && !says(c, "target|nominal")))
                .toList();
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
        return excess.length > 0
                && Arrays.stream(excess)
                                        .filter(db -> Math.abs(db) < Decibels.PRINTED_STEP)
                                        .count()
                                * 2
                        > excess.length;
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
                ? Decibels.ofFactor(value) + (roles.header(column).unit().equals("W") ? 30 : 0)
                : value;
    }

    private void printedTuneUp(int target, int column) {
        print(column);
        if (!roles.chosen(target) && Arrays.stream(excess(target, column)).anyMatch(db -> db > Decibels.PRINTED_STEP)) {
            roles.askEither(
                    OpenPoint.Kind.RIVALS,
                    column,
                    table.name(column) + " is higher than " + table.name(target)
                            + " plus its tolerance. Which is right?",
                    "The higher of the two",
                    new ColumnUse(Meaning.MEASURED, ""),
                    table.key(target),
                    roles.use(column));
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
                roles.askEither(
                        OpenPoint.Kind.RIVALS,
                        tolerance,
                        "Does " + table.name(tuneUp) + " already include " + table.name(tolerance) + "?",
                        "It is included",
                        ColumnUse.IGNORED,
                        "Add it",
                        new ColumnUse(Meaning.TOLERANCE, ""));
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
                roles.askEither(
                        OpenPoint.Kind.RIVALS, column, question, "It is included", ColumnUse.IGNORED, "Apply it", use);
            } else if ((use.meaning() == Meaning.DUTY && says(power, Term.MEAN) && !says(power, Term.PEAK))
                    || (use.meaning() == Meaning.LOSS
                            && Stream.concat(Stream.of(power), roles.used(Meaning.GAIN).stream())
                                    .anyMatch(each -> says(each, Term.AFTER_LOSS)))) {
                roles.askEither(
                        OpenPoint.Kind.SLIGHT, column, question, "Apply it", use, "It is included", ColumnUse.IGNORED);
            }
        }
    }
}
