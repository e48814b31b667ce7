package standoff.reading.facts.columns;

import static standoff.units.Lists.concat;
import static standoff.units.Lists.preferring;
import static standoff.units.Lists.those;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import standoff.project.Column;
import standoff.reading.choices.ColumnUse;
import standoff.reading.facts.Entry;
import standoff.reading.facts.results.ResultUnits;
import standoff.units.Decibels;
import standoff.units.PowerForm;
import standoff.units.Texts;
import standoff.vocabulary.Meaning;
import standoff.vocabulary.Numerals;
import standoff.vocabulary.Term;

/** Settles which of a table's powers is the target, which the measured one, and which are results of those. */
record PowerRoles(Table table, List<ReadColumn> powers) {
    private static final String TOTAL = "total|sum|combined";
    private static final double WIDEST_TOLERANCE_DB = 4;

    static void settle(Table table) {
        PowerRoles roles = new PowerRoles(table, table.open(Meaning.POWER));
        roles.tolerance();
        roles.tuneUpOfTheEirp();
        roles.setResultsAside();
        roles.antennas();
        roles.inputs();
        table.powers().forEach(roles::alreadyLessened);
        for (ReadColumn power : table.where(column -> column.meaning().units().contains("dBm EIRP"))) {
            OpenPoint.unit(power, "dBm", "mW", "W");
        }
        table.used(Meaning.POWER).forEach(roles::mayBeRadiated);
    }

    private List<ReadColumn> open(Predicate<ReadColumn> test) {
        return those(powers, power -> !power.settled && test.test(power));
    }

    private static boolean radiated(ReadColumn power) {
        return power.header.radiated();
    }

    /** Whether it is a power that the maker declares, and no measurement. */
    private static boolean declared(ReadColumn power) {
        return power.says(Term.TARGET) || power.says(Term.WITH_TOLERANCE);
    }

    private static void print(ReadColumn power) {
        Meaning result = radiated(power) ? Meaning.PRINTED_EIRP : Meaning.PRINTED_POWER;
        power.set(power.unit().equals("dBµV/m") ? Meaning.IGNORE : result);
    }

    /** A "tolerance" column whose cells read 8±1 holds the target power as well. */
    private void tolerance() {
        List<ReadColumn> tolerances = new ArrayList<>();
        for (ReadColumn column : table.open(Meaning.TOLERANCE)) {
            if (column.holdsPlusMinus()) {
                powers.add(column);
            } else if (column.header.inUnitOf(Meaning.POWER)
                    && column.sample().anyMatch(db -> db < 0 || db > WIDEST_TOLERANCE_DB)) {
                OpenPoint.rivals(column, column + " is too large for a tolerance. Is it the tune-up power?")
                        .or("The tune-up power", Meaning.POWER)
                        .or("A tolerance", Meaning.TOLERANCE);
            } else {
                tolerances.add(column);
            }
        }
        table.chooseOne(tolerances, Meaning.TOLERANCE);
    }

    /** A tune-up power that stands after the EIRP, and is just above it in every row, is that EIRP's. */
    private void tuneUpOfTheEirp() {
        List<ReadColumn> inDbm = open(power -> power.unit().equals("dBm"));
        for (ReadColumn tuneUp : those(inDbm, power -> power.says(Term.TUNE_UP) && !power.says(Term.CONDUCTED))) {
            List<ReadColumn> before = those(inDbm, other -> other.index < tuneUp.index);
            List<ReadColumn> justUnder = those(
                    before, other -> excess(other, tuneUp).allMatch(db -> db > -Decibels.PRINTED_STEP && db < 1.5));
            boolean ofEirp = !justUnder.isEmpty() && justUnder.stream().allMatch(PowerRoles::radiated);
            boolean unsaid = !radiated(tuneUp) && !tuneUp.stated() && !table.uses(Meaning.POWER);
            if (ofEirp && unsaid && !before.stream().allMatch(PowerRoles::radiated)) {
                tuneUp.set(Meaning.POWER, "dBm EIRP");
                Table.set(open(other -> other.index < tuneUp.index), Meaning.IGNORE);
                Predicate<ReadColumn> alike = other -> excess(tuneUp, other).allMatch(db -> Math.abs(db) < 1);
                Table.set(open(other -> other.header.inWatts() && alike.test(other)), Meaning.PRINTED_EIRP);
                OpenPoint.slight(tuneUp, "is " + tuneUp + " conducted or radiated?", "The EIRP")
                        .or("Conducted", Meaning.POWER, "dBm");
            }
        }
    }

    /** With no gain anywhere, a power that does not say which it is may be the EIRP. */
    private void mayBeRadiated(ReadColumn power) {
        String unit = power.use().unit();
        boolean results = table.uses(Meaning.PRINTED_DENSITY) || table.uses(Meaning.PRINTED_FIELD);
        boolean unsaid = !power.chosen && unit.matches("dBm|m?W") && !power.says(Term.CONDUCTED);
        if (results && unsaid && !table.uses(Meaning.GAIN)) {
            OpenPoint.slight(power, "is " + power + " conducted or radiated?", "Conducted")
                    .or("The EIRP", Meaning.POWER, unit + " EIRP");
        }
    }

    /** Radiated powers follow from conducted ones, averages from bursts, and linear figures from decibels. */
    private void setResultsAside() {
        List<ReadColumn> given = table.used(Meaning.POWER);
        List<ReadColumn> keep = preferring(open(any -> true), ReadColumn::filled);
        if (given.isEmpty()) {
            keep = amongFields(preferring(keep, power -> radiated(power) != table.uses(Meaning.GAIN)));
            keep = preferring(keep, power -> power.header.form() != PowerForm.ERP);
            keep = preferring(keep, power -> !power.says(Term.AVERAGED) && !isAverageOfAnother(power));
        } else {
            keep = those(keep, power -> radiated(power) == radiated(given.get(0)) && !power.says(Term.AVERAGED));
        }
        List<ReadColumn> family = concat(keep, given);
        for (ReadColumn power : open(any -> true)) {
            if (!keep.contains(power) && isStepTowards(power, family)) {
                power.set(Meaning.IGNORE);
            } else if (!keep.contains(power) || family.stream().anyMatch(other -> isTwin(power, other))) {
                print(power);
            }
        }
    }

    /** Whether it is no result of the inputs: a conducted power before a radiated input, or an EIRP before its tolerance is added. */
    private boolean isStepTowards(ReadColumn power, List<ReadColumn> inputs) {
        Predicate<ReadColumn> laterEirp = other -> other.index > power.index && radiated(other);
        if (!radiated(power)) {
            return !table.uses(Meaning.GAIN)
                    && !inputs.isEmpty()
                    && inputs.stream().allMatch(laterEirp);
        }
        return !power.says(Term.WITH_TOLERANCE)
                && table.used(Meaning.TOLERANCE).stream().anyMatch(tolerance -> tolerance.index > power.index)
                && powers.stream().anyMatch(laterEirp.and(other -> other.says(Term.WITH_TOLERANCE)));
    }

    /** An EIRP follows from a field strength, and a tune-up power does not: beside that, one measurement is kept. */
    private static List<ReadColumn> amongFields(List<ReadColumn> all) {
        List<ReadColumn> others = those(all, power -> !power.unit().equals("dBµV/m"));
        int tuneUps = those(others, power -> power.says(Term.TUNE_UP)).size();
        return tuneUps == 0
                ? preferring(all, power -> !others.contains(power))
                : tuneUps == others.size() ? all : others;
    }

    private boolean isTwin(ReadColumn linear, ReadColumn decibels) {
        boolean units = linear.header.inWatts() && !decibels.header.inWatts();
        boolean total = linear.says(TOTAL) && !decibels.says(TOTAL);
        if (!units || (total && excess(decibels, linear).anyMatch(db -> db > 1))) {
            return false;
        }
        if (linear.says(Term.MEASURED)) {
            return decibels.says(Term.MEASURED);
        }
        boolean sameRole = !decibels.says(Term.MEASURED)
                && (!linear.says(Term.WITH_TOLERANCE) || declared(decibels) || hasTolerance());
        return sameRole || (!declared(linear) && (linear.index == decibels.index + 1 || powers.size() == 2));
    }

    private boolean hasTolerance() {
        return table.uses(Meaning.TOLERANCE) || powers.stream().anyMatch(ReadColumn::holdsPlusMinus);
    }

    private boolean isAverageOfAnother(ReadColumn power) {
        return power.says(Term.MEAN)
                && table.uses(Meaning.DUTY)
                && powers.stream().anyMatch(other -> other.says(Term.PEAK) && radiated(other) == radiated(power));
    }

    /** Columns of one power at several antennas, with no total beside them. */
    private void antennas() {
        List<ReadColumn> chains = open(any -> true);
        Stream<String> names = chains.stream()
                .map(power ->
                        power.header.words().replaceAll("\\d|\\b(?:[a-d]|main|primary|aux\\w*|secondary)\\b", ""));
        boolean ofAntennas =
                chains.stream().allMatch(power -> power.header.subject().ofOneAntenna());
        long kinds = names.distinct().count();
        if (chains.size() < 2 || table.uses(Meaning.POWER) || !ofAntennas || kinds > 1) {
            return;
        }
        ReadColumn first = chains.get(0);
        Predicate<Entry> several =
                entry -> those(chains, power -> !power.blank(entry)).size() > 1;
        if (table.entries().stream()
                .anyMatch(several.and(entry -> !Term.TOTAL.in(Texts.folded(table.listing.labels(entry)))))) {
            String text = Table.names(chains) + " are the powers of several antennas. Do they transmit together?";
            OpenPoint.rivals(first, text)
                    .orTogether(chains, Meaning.POWER)
                    .or(
                            chains.size() > 2 ? first.key() : "They take turns",
                            chains.size() > 2 ? List.of(first) : chains,
                            power -> ColumnUse.of(power == first ? Meaning.POWER : Meaning.MEASURED));
        }
        chains.forEach(power -> power.set(power == first ? Meaning.POWER : Meaning.CHAIN_POWER));
    }

    private void inputs() {
        List<ReadColumn> all = open(any -> true);
        List<ReadColumn> targets = open(ReadColumn::holdsPlusMinus);
        List<ReadColumn> tuneUps = preferring(
                open(power -> power.says(Term.WITH_TOLERANCE) && !power.says("target") && !targets.contains(power)),
                power -> power.says("max*|incl*|limit"));
        if (targets.isEmpty() && hasTolerance()) {
            List<ReadColumn> others = open(power -> !tuneUps.contains(power));
            table.chooseOne(those(others, PowerRoles::declared), Meaning.POWER);
            table.chooseOne(those(others, power -> all.stream().anyMatch(sum -> isSumOf(power, sum))), Meaning.POWER);
        }
        table.chooseOne(targets, Meaning.POWER);
        for (ReadColumn target : table.used(Meaning.POWER)) {
            open(sum -> tuneUps.contains(sum) || (hasTolerance() && isSumOf(target, sum)))
                    .forEach(sum -> printedTuneUp(target, sum));
        }
        if (!table.uses(Meaning.POWER) && !tuneUps.isEmpty()) {
            table.chooseOne(tuneUps, Meaning.POWER);
            toleranceBesideTuneUp(tuneUps.get(0));
        }
        List<ReadColumn> totals = preferring(open(power -> !power.says(Term.MEASURED)), power -> power.says(TOTAL));
        table.chooseOne(preferring(totals, power -> power.says(Term.TARGET)), Meaning.POWER);
        // Beside a target or a tune-up power, an output power is the measured one. The higher of the two counts.
        boolean beside =
                table.used(Meaning.POWER).stream().anyMatch(power -> declared(power) || power.holdsPlusMinus());
        List<ReadColumn> measured = preferring(
                open(power -> power.says(Term.MEASURED) || (beside && !power.says("target|nominal"))),
                power -> power.says(Term.MEASURED));
        table.chooseOne(preferring(measured, power -> power.says(TOTAL)), Meaning.MEASURED);
    }

    /** Whether one column is another plus its tolerance: its header must allow that, since the figures alone may be chance. */
    private boolean isSumOf(ReadColumn target, ReadColumn sum) {
        boolean may = sum.says(Term.WITH_TOLERANCE) || (sum.says("max*") && !target.says(Term.MEASURED));
        // Most rows must agree.
        DoubleStream votes = excess(target, sum).map(db -> Math.abs(db) < Decibels.PRINTED_STEP ? 1 : -1);
        return may && sum != target && !sum.says(Term.MEASURED) && votes.sum() > 0;
    }

    /** By how much a column exceeds the target plus its tolerance, in each row that has both. */
    private DoubleStream excess(ReadColumn target, ReadColumn sum) {
        List<ReadColumn> tolerance = table.used(Meaning.TOLERANCE);
        DoubleStream each = table.entries().stream().limit(2_000).mapToDouble(entry -> {
            String text = target.cell(entry).replace("+/-", "±");
            String plus = text.contains("±")
                    ? text.substring(text.indexOf('±'))
                    : tolerance.isEmpty() ? "" : tolerance.get(0).cell(entry);
            return dbm(sum, sum.cell(entry))
                    - dbm(target, text)
                    - (Texts.meansEmpty(plus) ? 0 : Numerals.roughly(plus));
        });
        return each.filter(Double::isFinite);
    }

    private static double dbm(ReadColumn power, String text) {
        double value = Numerals.roughly(text);
        return power.header.inWatts() ? Decibels.ofFactor(ResultUnits.toBase(value, power.unit())) : value;
    }

    private void printedTuneUp(ReadColumn target, ReadColumn sum) {
        print(sum);
        if (!target.chosen && excess(target, sum).anyMatch(db -> db > Decibels.PRINTED_STEP)) {
            OpenPoint.rivals(sum, sum + " is higher than " + target + " plus its tolerance. Which is right?")
                    .or("The higher of the two", Meaning.MEASURED)
                    .or(target.key(), sum.use());
        }
    }

    private void toleranceBesideTuneUp(ReadColumn tuneUp) {
        for (ReadColumn tolerance : those(table.used(Meaning.TOLERANCE), column -> !column.chosen)) {
            if (tuneUp.says("incl*|tolerance")) {
                tolerance.set(Meaning.IGNORE);
            } else {
                OpenPoint.rivals(tolerance, "Does " + tuneUp + " already include " + tolerance + "?")
                        .or("It is included", Meaning.IGNORE)
                        .or("Add it", Meaning.TOLERANCE);
            }
        }
    }

    /** A power may hold the duty or the loss beside it already. */
    private void alreadyLessened(ReadColumn power) {
        List<ReadColumn> withGains = concat(List.of(power), table.used(Meaning.GAIN));
        for (ReadColumn column :
                table.where(each -> !each.chosen && (each.input() == Column.DUTY || each.input() == Column.LOSS))) {
            boolean duty = column.meaning() == Meaning.DUTY;
            String text = "is " + column + " already included in " + (duty ? power : "the power or the gain") + "?";
            if (duty && power.says(Term.AVERAGED)) {
                OpenPoint.rivals(column, text)
                        .or("It is included", Meaning.IGNORE)
                        .or("Apply it", column.use());
            } else if (duty
                    ? power.says(Term.MEAN) && !power.says(Term.PEAK)
                    : withGains.stream().anyMatch(each -> each.says(Term.AFTER_LOSS))) {
                OpenPoint.slight(column, text, "Apply it").or("It is included", Meaning.IGNORE);
            }
        }
    }
}
