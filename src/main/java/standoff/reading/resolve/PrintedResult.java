package standoff.reading.resolve;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import standoff.assessment.Emission;
import standoff.assessment.RowResult;
import standoff.project.Conditions;
import standoff.project.Tier;
import standoff.reading.facts.columns.ReadColumn;
import standoff.reading.facts.results.PrintedNumber;
import standoff.reading.facts.results.ResultUnits;
import standoff.rules.Exposure;
import standoff.rules.RuleSets;
import standoff.units.Decibels;
import standoff.units.Distance;
import standoff.units.Gain;
import standoff.units.PowerForm;
import standoff.vocabulary.Meaning;

/** A row's printed result as the power that it implies, beside the power that the row's inputs give. */
record PrintedResult(double leastMw, double mostMw, double ownMw) {
    /** The results that follow from the power, from the one that rests on the most inputs. */
    static final List<Meaning> RESULTS =
            List.of(Meaning.PRINTED_DENSITY, Meaning.PRINTED_FIELD, Meaning.PRINTED_EXCLUSION, Meaning.PRINTED_EIRP);

    /** How far a printed figure may be from the exact one, beyond its last digit. */
    static final double ROUNDING = 1.015;

    /** The result in this column, once for each unit that it may be in; none if it is no figure, or the row lacks an input. */
    static Stream<PrintedResult> of(ReadRow row, ReadColumn column) {
        Meaning meaning = column.meaning();
        PrintedNumber number = column.number(row.entry());
        Emission emission = RESULTS.contains(meaning) ? row.emission().orElse(null) : null;
        if (emission == null || number == null || number.upperBound()) {
            return Stream.empty();
        }
        Exposure exposure = emission.exposure();
        double ownMw = meaning == Meaning.PRINTED_EXCLUSION ? exposure.powerMw() : exposure.eirpMw();
        double dipole = column.notation().form() == PowerForm.ERP ? Decibels.toFactor(Gain.DIPOLE_DBI) : 1;
        return units(column, number)
                .map(each -> new PrintedResult(
                        dipole * implied(number.least(), each, column, emission) / ROUNDING,
                        dipole * implied(number.most(), each, column, emission) * ROUNDING,
                        ownMw));
    }

    private static double implied(double value, String unit, ReadColumn column, Emission emission) {
        Distance at = column.header.at();
        double metres = (at == null ? emission.exposure().distanceCm() : at.toCm()) / 100;
        double sphere = 1000 * 4 * Math.PI * metres * metres / emission.reflection();
        double gigahertz = emission.exposure().frequency().highMhz() / 1000;
        double size = Math.max(0, value);
        return switch (column.meaning()) {
            case PRINTED_DENSITY -> ResultUnits.toBase(size, unit) * sphere;
            case PRINTED_FIELD -> size * size * (unit.equals("A/m") ? ResultUnits.OHMS : 1 / ResultUnits.OHMS) * sphere;
            case PRINTED_EXCLUSION -> size * Math.max(5, metres * 1000) / Math.sqrt(gigahertz);
            default -> Math.max(0, ResultUnits.toBase(value, unit));
        };
    }

    /** Whether a figure is an exemption's threshold at the row's frequency and distance. A round one may as well be a power. */
    static boolean isThreshold(ReadRow row, ReadColumn column) {
        PrintedNumber number = column.number(row.entry());
        Exposure exposure = row.emission().map(Emission::exposure).orElse(null);
        if (exposure == null
                || number == null
                || BigDecimal.valueOf(number.value()).stripTrailingZeros().precision() < 3) {
            return false;
        }
        double mw = ResultUnits.toBase(number.value(), column.header.unit());
        return RuleSets.ALL.stream()
                .flatMap(rules -> rules.exemptions().stream())
                .mapToDouble(exemption -> exemption.thresholdMw(exposure))
                .anyMatch(threshold -> threshold > 25 && Math.abs(mw / threshold - 1) < 0.003);
    }

    /** Whether a limit that is printed for the row is some rule set's in this tier. */
    static boolean printsLimit(ReadRow row, Tier tier) {
        Conditions conditions = row.settled.conditions().withTier(tier);
        Emission emission =
                row.emission().map(own -> Emission.of(own.row(), conditions)).orElse(null);
        for (ReadColumn column : row.table().used(Meaning.PRINTED_LIMIT)) {
            PrintedNumber limit = column.number(row.entry());
            if (emission != null
                    && limit != null
                    && units(column, limit).anyMatch(unit -> isLimit(limit, unit, emission))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isLimit(PrintedNumber number, String unit, Emission emission) {
        DoubleStream limits = RuleSets.ALL.stream()
                .mapToDouble(rules -> RowResult.of(emission, rules).limitWm2());
        return limits.anyMatch(wm2 -> number.near(ResultUnits.fromBase(wm2, unit), 0));
    }

    /** Its own, or its column's, or else the two commonest. */
    private static Stream<String> units(ReadColumn column, PrintedNumber number) {
        List<String> known = column.meaning().units();
        String unit = known.contains(number.unit())
                ? number.unit()
                : column.notation().unit();
        return unit.isEmpty() ? known.stream().limit(2) : Stream.of(unit);
    }

    boolean agrees() {
        return ownMw >= leastMw && ownMw <= mostMw;
    }

    /** By how much it is surely above what the inputs give. */
    double excessDb() {
        return Decibels.ofFactor(leastMw / ownMw);
    }
}
