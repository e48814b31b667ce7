package standoff.reading.resolve;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import standoff.assessment.Emission;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.project.Conditions;
import standoff.project.Radio;
import standoff.project.Row;
import standoff.reading.facts.Entry;
import standoff.reading.facts.columns.Table;
import standoff.reading.facts.results.PrintedNumber;
import standoff.reading.facts.results.ResultUnits;
import standoff.rules.Exposure;
import standoff.rules.RuleSets;
import standoff.units.Decibels;
import standoff.units.DecimalMark;
import standoff.units.Distance;
import standoff.units.FrequencyRange;
import standoff.units.Gain;
import standoff.units.Notation;
import standoff.units.PowerForm;
import standoff.vocabulary.Meaning;

/** A row's printed result, as the power that it implies, for holding against what the row's inputs give. */
record PrintedResult(double leastMw, double mostMw, boolean radiated) {
    /** The results that follow from the power, from the one that rests on the most inputs. */
    static final List<Meaning> RESULTS =
            List.of(Meaning.PRINTED_DENSITY, Meaning.PRINTED_FIELD, Meaning.PRINTED_EXCLUSION, Meaning.PRINTED_EIRP);
    /** How far a printed figure may be from the exact one, beyond its last digit. */
    static final double ROUNDING = 1.015;

    /** What a row's cells give under these conditions, at any frequency if it has none. */
    static Optional<Emission> emission(Map<Column, Cell> cells, Conditions conditions) {
        Map<Column, Cell> whole = new EnumMap<>(Column.class);
        whole.putAll(cells);
        whole.put(Column.RADIO, Cell.of(new Radio(0, "Radio")));
        if (whole.getOrDefault(Column.FREQUENCY, Cell.BLANK).blank()) {
            whole.put(Column.FREQUENCY, Cell.of(FrequencyRange.ofMhz(1000, 1000)));
        }
        Row row = Row.of(0, whole);
        return row.completeButForGain() ? Optional.of(Emission.of(row, conditions)) : Optional.empty();
    }

    /** The result in this column, once for each unit that it may be in; none if it is no figure. */
    static List<PrintedResult> of(ResolvedTable table, Entry entry, int column, Emission emission) {
        Meaning meaning = table.uses().get(column).meaning();
        PrintedNumber number = number(table.table(), entry, column, table.mark());
        if (!RESULTS.contains(meaning) || number == null || number.upperBound()) {
            return List.of();
        }
        Notation notation = table.uses().get(column).notation(table.mark());
        Distance at = table.table().header(column).at();
        double metres = (at == null ? emission.exposure().distanceCm() : at.toCm()) / 100;
        String unit = meaning.units().contains(number.unit()) ? number.unit() : notation.unit();
        return (unit.isEmpty() ? meaning.units().stream().limit(2) : Stream.of(unit))
                .map(each -> {
                    DoubleUnaryOperator mw = value -> implied(value, meaning, each, metres, emission)
                            * (notation.form() == PowerForm.ERP ? Decibels.toFactor(Gain.DIPOLE_DBI) : 1);
                    return new PrintedResult(
                            mw.applyAsDouble(number.value() - number.lastDigit() / 2) / ROUNDING,
                            mw.applyAsDouble(number.value() + number.lastDigit() / 2) * ROUNDING,
                            meaning != Meaning.PRINTED_EXCLUSION);
                })
                .toList();
    }

    static @Nullable PrintedNumber number(Table table, Entry entry, int column, DecimalMark mark) {
        return PrintedNumber.of(table.cell(entry, column), table.place(entry, column), mark);
    }

    private static double implied(double value, Meaning meaning, String unit, double metres, Emission emission) {
        double sphere = 1000 * 4 * Math.PI * metres * metres / emission.reflection();
        double size = Math.max(0, value);
        return switch (meaning) {
            case PRINTED_DENSITY -> ResultUnits.toBase(size, unit) * sphere;
            case PRINTED_FIELD -> size * size * (unit.equals("A/m") ? ResultUnits.OHMS : 1 / ResultUnits.OHMS) * sphere;
            case PRINTED_EXCLUSION ->
                size
                        * Math.max(5, metres * 1000)
                        / Math.sqrt(emission.exposure().frequency().highMhz() / 1000);
            default -> milliwatts(value, unit);
        };
    }

    static double milliwatts(double value, String unit) {
        return Math.max(0, ResultUnits.toBase(value, unit));
    }

    /** Whether a figure is an exemption's threshold at this frequency and distance. A round one may as well be a power. */
    static boolean isThreshold(Table table, Entry entry, int column, DecimalMark mark, Exposure exposure) {
        PrintedNumber number = number(table, entry, column, mark);
        if (number == null
                || BigDecimal.valueOf(number.value()).stripTrailingZeros().precision() < 3) {
            return false;
        }
        double mw = milliwatts(number.value(), table.header(column).unit());
        return RuleSets.ALL.stream()
                .flatMap(rules -> rules.exemptions().stream())
                .filter(exemption -> exemption.outOfScope(exposure) == null)
                .mapToDouble(exemption -> exemption.threshold(exposure).milliwatts())
                .anyMatch(threshold -> threshold > 25 && Math.abs(mw / threshold - 1) < 0.003);
    }

    private double own(Emission emission) {
        return radiated ? emission.exposure().eirpMw() : emission.exposure().powerMw();
    }

    boolean agrees(Emission emission) {
        return own(emission) >= leastMw && own(emission) <= mostMw;
    }

    /** By how much it is surely above what the inputs give. */
    double excessDb(Emission emission) {
        return Decibels.ofFactor(leastMw / own(emission));
    }
}
