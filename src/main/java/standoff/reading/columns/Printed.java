package standoff.reading.columns;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import standoff.assessment.Emission;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.project.Conditions;
import standoff.project.Radio;
import standoff.project.Row;
import standoff.reading.choices.ColumnUse;
import standoff.reading.facts.Cells;
import standoff.reading.facts.Entry;
import standoff.units.BadValueException;
import standoff.units.Decibels;
import standoff.units.DecimalMark;
import standoff.units.Distance;
import standoff.units.FrequencyRange;
import standoff.units.Gain;
import standoff.units.ValueScanner;
import standoff.vocabulary.Header;
import standoff.vocabulary.Meaning;
import standoff.vocabulary.Numerals;

/** A row's printed result, as the EIRP that it implies, for holding against what the row's inputs give. */
public record Printed(int column, double leastMw, double mostMw, boolean radiated) {

    /** The results that follow from the power, from the one that rests on the most inputs. */
    static final List<Meaning> RESULTS =
            List.of(Meaning.PRINTED_DENSITY, Meaning.PRINTED_FIELD, Meaning.PRINTED_EXCLUSION, Meaning.PRINTED_EIRP);

    /** How far a printed figure may be from the exact one, beyond its last digit. */
    public static final double ROUNDING = 1.015;

    private static final Map<String, Double> IN_WM2 =
            Map.of("mW/cm²", 10.0, "W/m²", 1.0, "µW/cm²", 0.01, "mW/m²", 1e-3, "W/cm²", 1e4);
    private static final double OHMS = 377;

    /** What a row's cells give under these conditions, with any frequency and an isotropic antenna where it has none. */
    public static Optional<Emission> emission(Map<Column, Cell> cells, Conditions conditions) {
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
    public static List<Printed> of(
            Table table, Entry entry, int column, ColumnUse use, DecimalMark mark, Emission emission) {
        String text = Cells.bare(table.cell(entry, column));
        if (!RESULTS.contains(use.meaning())
                || !Numerals.isValue(text.replaceFirst("(?i) ?[mu]?[wva]/.*", ""))
                || text.matches("[<≤].*")) {
            return List.of();
        }
        BigDecimal number;
        try {
            number = new ValueScanner(text, mark).decimal();
        } catch (BadValueException e) {
            return List.of();
        }
        double half = number.ulp().doubleValue() / 2;
        Distance at = table.headers().get(column).at();
        double metres = (at == null ? emission.exposure().distanceCm() : at.toCm()) / 100;
        String own = Header.of("(" + text.replaceFirst(".*\\d(?= ?\\p{L})", "") + ")")
                .unit();
        String unit = use.meaning().units().contains(own) ? own : use.unit().replaceFirst(" .*", "");
        List<String> units = unit.isEmpty()
                ? use.meaning()
                        .units()
                        .subList(0, Math.min(2, use.meaning().units().size()))
                : List.of(unit);
        return units.stream()
                .map(each -> {
                    DoubleUnaryOperator mw = value -> milliwatts(value, use, each, metres, emission);
                    return new Printed(
                            column,
                            mw.applyAsDouble(number.doubleValue() - half) / ROUNDING,
                            mw.applyAsDouble(number.doubleValue() + half) * ROUNDING,
                            use.meaning() != Meaning.PRINTED_EXCLUSION);
                })
                .toList();
    }

    private static double milliwatts(double value, ColumnUse use, String unit, double metres, Emission emission) {
        double sphere = 1000 * 4 * Math.PI * metres * metres / emission.reflection();
        double size = Math.max(0, value);
        return switch (use.meaning()) {
            case PRINTED_DENSITY -> size * IN_WM2.getOrDefault(unit, 1.0) * sphere;
            case PRINTED_FIELD -> size * size * (unit.equals("A/m") ? OHMS : 1 / OHMS) * sphere;
            case PRINTED_EXCLUSION ->
                size
                        * Math.max(5, metres * 1000)
                        / Math.sqrt(emission.exposure().frequency().highMhz() / 1000);
            default -> {
                double mw = unit.startsWith("dB") ? Decibels.toFactor(value) : size;
                double scale =
                        Map.of("W", 1e3, "dBW", 1e3, "kW", 1e6, "µW", 1e-3).getOrDefault(unit, 1.0);
                yield mw * scale * (use.unit().endsWith(" ERP") ? Decibels.toFactor(Gain.DIPOLE_DBI) : 1);
            }
        };
    }

    public boolean agrees(Emission emission) {
        double mw =
                radiated ? emission.exposure().eirpMw() : emission.exposure().powerMw();
        return mw >= leastMw && mw <= mostMw;
    }
}
