package standoff.audit;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import standoff.assessment.Emission;
import standoff.assessment.RowResult;
import standoff.files.table.Header;
import standoff.project.Row;
import standoff.rules.Exposure;
import standoff.units.BadValueException;
import standoff.units.Decibels;
import standoff.units.DecimalMark;
import standoff.units.Gain;
import standoff.units.Power;
import standoff.units.Texts;
import standoff.units.ValueScanner;

/** One printed number, and what it would be if the figures that it rests on were right, or wrong in a given way. */
final class PrintedFigure {
    /** The unit of a margin given as the limit over the density. */
    static final String TIMES = "times";

    private static final double ONE_PERCENT_DB = 0.0433;
    private static final Map<String, Double> IN_BASE_UNIT = Map.ofEntries(
            Map.entry("mW", 1.0),
            Map.entry("W", 1e3),
            Map.entry("µW", 1e-3),
            Map.entry("kW", 1e6),
            Map.entry("dBm", 1.0),
            Map.entry("dBW", 1e3),
            Map.entry("dBd", Decibels.toFactor(Gain.DIPOLE_DBI)),
            Map.entry("%", 0.01),
            Map.entry("mW/cm²", 10.0),
            Map.entry("µW/cm²", 0.01),
            Map.entry("mW/m²", 1e-3),
            Map.entry("W/cm²", 1e4),
            Map.entry("mm", 0.1),
            Map.entry("m", 100.0),
            Map.entry("in", 2.54),
            Map.entry("ft", 30.48));

    final Quantity quantity;
    final RowResult result;
    final String unit;
    private final boolean erp;
    private final boolean upperBound;
    private final double lastDigit;
    private final double printed;
    private final List<Double> rightValues;

    private PrintedFigure(PrintedColumn column, BigDecimal number, String unit, boolean upperBound, Row row) {
        this.quantity = column.quantity();
        this.result = column.judge(row);
        this.unit = unit;
        this.erp = column.unit().endsWith(" ERP");
        this.upperBound = upperBound;
        this.lastDigit = number.ulp().doubleValue();
        this.rightValues = rightValues(column.header());
        // Some labs print a margin as the density less the limit.
        boolean negated = quantity == Quantity.MARGIN && number.signum() < 0 && result.ratio() < 1;
        this.printed = (negated && near(-number.doubleValue(), expected(Errors.NONE)) ? number.negate() : number)
                .doubleValue();
    }

    /** Null if the text is no number, or there is nothing to hold it to. */
    static @Nullable PrintedFigure of(PrintedColumn column, String text, DecimalMark mark, Row row) {
        if (column.quantity() == Quantity.VERDICT || Texts.meansEmpty(text)) {
            return null;
        }
        try {
            ValueScanner scanner = new ValueScanner(text, mark);
            boolean upperBound = scanner.take("<=", "<", "≤");
            BigDecimal number = scanner.decimal();
            String own = scanner.rest().isEmpty()
                    ? ""
                    : Header.of("(" + scanner.rest() + ")").unit();
            boolean ownCounts = column.quantity() != Quantity.GAIN
                    ? column.quantity().meaning().units().contains(own)
                    : !scanner.rest().startsWith("(") && own.startsWith("dB");
            PrintedFigure figure = new PrintedFigure(
                    column, number, ownCounts ? own : column.unit().replaceFirst(" .*", ""), upperBound, row);
            // In a table of SAR exclusions, a bare "Limit" is the exclusion's and not a power density's.
            boolean otherLimit = column.quantity().dependsOnLimit()
                    && !figure.result.basis().usesRatio()
                    && !ownCounts
                    && column.header().unit().isEmpty()
                    && !figure.agrees(Errors.NONE);
            return otherLimit || (Double.isNaN(figure.expected(Errors.NONE)) && column.quantity() != Quantity.LIMIT)
                    ? null
                    : figure;
        } catch (BadValueException e) {
            return null;
        }
    }

    /** In mW, W/m², cm or as a factor: the expected value first, then others that the header leaves room for. */
    private List<Double> rightValues(Header header) {
        Emission emission = result.emission();
        double duty = emission.row().dutyFactor();
        boolean averaged = header.says("time.?av*|frame|source.?based|duty");
        return switch (quantity) {
            case POWER ->
                powers(header)
                        .flatMap(mw -> averaged ? Stream.of(mw * duty) : Stream.of(mw, mw * duty))
                        .toList();
            case GAIN -> List.of(Decibels.toFactor(emission.row().gainDbi()));
            case EIRP -> {
                double mw = erp ? result.exposure().erpMw() : result.exposure().eirpMw();
                double ofTuneUp = Decibels.toFactor(-emission.tuneUpDbm());
                Stream<Double> values =
                        header.says("measured") || emission.row().radiated()
                                ? Stream.concat(Stream.of(mw), radiatedAsStated(mw, ofTuneUp, header))
                                : Stream.of(mw);
                yield values.flatMap(each -> averaged ? Stream.of(each) : Stream.of(each, each / duty))
                        .toList();
            }
            case DENSITY -> List.of(emission.densityWm2());
            case LIMIT -> List.of(result.limitWm2());
            case DISTANCE -> List.of(result.minDistanceCm());
            default -> List.of(result.ratio());
        };
    }

    /** A radiated power printed again in another unit is without its tolerance, and a measured one is of the measured power. */
    private Stream<Double> radiatedAsStated(double mw, double ofTuneUp, Header header) {
        Row row = result.row();
        Power measured = row.measured();
        if (header.says("measured") && measured != null && !measured.radiated()) {
            return Stream.of(mw * ofTuneUp * measured.toMilliwatts());
        }
        return header.says("tune.?up|max*") ? Stream.empty() : Stream.of(mw / Decibels.toFactor(row.toleranceDb()));
    }

    private Stream<Double> powers(Header header) {
        Row row = result.row();
        double tuneUp = Decibels.toFactor(result.emission().tuneUpDbm());
        if (row.radiated()) {
            return Stream.of(tuneUp);
        }
        double target = requireNonNull(row.target()).toMilliwatts();
        double withTolerance = target * Decibels.toFactor(row.toleranceDb());
        double measured = row.measured() == null ? target : row.measured().toMilliwatts();
        if (header.says("tune.?up|incl*|tolerance|time.?av*|frame|source.?based|duty")) {
            return Stream.of(withTolerance, tuneUp);
        }
        return header.says("measured")
                ? Stream.of(measured)
                : header.says("target") ? Stream.of(target) : Stream.of(withTolerance, target, measured);
    }

    boolean erp() {
        return erp;
    }

    double printed() {
        return printed;
    }

    /** Of the values that would be right, the one that it agrees with or else the expected one. */
    double rightValue() {
        return rightValues.stream()
                .filter(value -> agrees(inUnit(value, Errors.NONE)))
                .findFirst()
                .orElse(rightValues.get(0));
    }

    List<Double> rightValues() {
        return rightValues;
    }

    /** In the column's unit. */
    double expected(Errors errors) {
        return inUnit(rightValues.get(0), errors);
    }

    double inUnit(double right, Errors errors) {
        double ratio = right * errors.onDensity() / errors.limit();
        double value = switch (quantity) {
            case POWER -> right * errors.power();
            case GAIN -> right * errors.gain();
            case EIRP -> right * errors.onEirp();
            case DENSITY -> right * errors.onDensity();
            case LIMIT -> right * errors.limit();
            case DISTANCE -> right * Math.sqrt(errors.onDensity() / errors.limit());
            case MARGIN ->
                unit.equals("dB") || unit.equals(TIMES)
                        ? 1 / ratio
                        : (1 - ratio) * (unit.equals("%") ? 1 : result.limitWm2() * errors.limit());
            default -> ratio;
        };
        return unit.startsWith("dB") ? Decibels.ofFactor(value / scale()) : value / scale();
    }

    private double scale() {
        return IN_BASE_UNIT.getOrDefault(unit, 1.0);
    }

    /** The printed value in mW, W/m², cm or as a factor. */
    double linear() {
        return (unit.startsWith("dB") ? Decibels.toFactor(printed) : printed) * scale();
    }

    /** The ratio to the limit that the printed figure would lead to. */
    double impliedRatio() {
        double factor = linear() / rightValue();
        return switch (quantity) {
            case LIMIT -> result.ratio() / factor;
            case DISTANCE -> result.ratio() * factor * factor;
            case MARGIN ->
                unit.equals("dB") || unit.equals(TIMES)
                        ? 1 / linear()
                        : 1 - linear() / (unit.equals("%") ? 1 : result.limitWm2());
            default -> result.ratio() * factor;
        };
    }

    boolean agrees(Errors errors) {
        return rightValues.stream().anyMatch(value -> agrees(inUnit(value, errors)));
    }

    /** Within half its last digit plus 1 %, or 0.1 % for a limit. A distance may also be rounded up, or up to 20 cm. */
    boolean agrees(double expected) {
        boolean above = expected <= printed;
        boolean roundedUp = quantity == Quantity.DISTANCE
                && (printed - lastDigit < expected * 1.01 || Math.abs(linear() - Exposure.MOBILE_CM) < 1e-9);
        return near(printed, expected) || (above && (upperBound || roundedUp));
    }

    private boolean near(double value, double expected) {
        double allowed = (quantity == Quantity.LIMIT ? 0.001 : 0.01) * Math.abs(expected);
        if (unit.startsWith("dB")) {
            allowed = Math.max(allowed, ONE_PERCENT_DB);
        } else if (quantity == Quantity.MARGIN && !unit.equals(TIMES)) {
            // Near the limit, 1 % of the density is far more than 1 % of the margin.
            allowed = Math.max(
                    allowed,
                    0.01
                            * (unit.equals("%")
                                    ? result.ratio()
                                    : result.emission().densityWm2())
                            / scale());
        }
        return Double.isFinite(expected) && Math.abs(value - expected) <= (lastDigit / 2 + allowed) * (1 + 1e-9);
    }
}
