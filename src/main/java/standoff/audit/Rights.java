package standoff.audit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import standoff.assessment.RowResult;
import standoff.project.Column;
import standoff.project.Row;
import standoff.rules.ExemptionResult;
import standoff.rules.LimitTable;
import standoff.units.Decibels;
import standoff.units.FrequencyRange;
import standoff.units.Power;
import standoff.vocabulary.Header;

/** What a row's inputs give for a printed column: the expected value first, then others that its header leaves room for. */
final class Rights {
    private static final String AVERAGED = "time.?av*|frame|source.?based|duty";
    private static final double OHMS = 377;

    private final PrintedColumn column;
    private final Header header;
    private final String unit;
    private final RowResult result;
    private final Row row;

    private Rights(PrintedColumn column, String unit, RowResult result) {
        this.column = column;
        this.header = column.header();
        this.unit = unit;
        this.result = result;
        this.row = result.row();
    }

    static List<Right> of(PrintedColumn column, String unit, RowResult result, boolean wholeBand) {
        List<Right> rights = new Rights(column, unit, result).all();
        FrequencyRange band = result.exposure().frequency();
        if (!(wholeBand || column.kind() == Kind.EXCLUSION)
                || !column.kind().dependsOnRule()
                || band.lowMhz() == band.highMhz()) {
            return rights;
        }
        List<Right> spans = new ArrayList<>(rights);
        for (double mhz : new double[] {band.lowMhz(), band.highMhz()}) {
            List<Right> atEdge = new Rights(
                            column,
                            unit,
                            column.judge(result.row().with(Column.FREQUENCY, FrequencyRange.ofMhz(mhz, mhz))))
                    .all();
            spans.add(rights.get(0).reaching(atEdge.get(0).value()));
            spans.addAll(atEdge);
        }
        return spans;
    }

    private List<Right> all() {
        return switch (column.kind()) {
            case POWER ->
                plain(powers().flatMap(mw -> header.says(AVERAGED)
                        ? DoubleStream.of(mw * row.dutyFactor())
                        : DoubleStream.of(mw, mw * row.dutyFactor())));
            case GAIN -> List.of(Right.of(Decibels.toFactor(row.gainDbi())));
            case EIRP ->
                plain(radiated()
                        .flatMap(mw -> header.says(AVERAGED)
                                ? DoubleStream.of(mw)
                                : DoubleStream.of(mw, mw / row.dutyFactor())));
            case COMPARED -> plain(Exemptions.compared(column, result.exposure()));
            case EXCLUSION -> plain(Exemptions.exclusions(column, result.exposure()));
            case THRESHOLD -> plain(Exemptions.thresholds(column, unit, result.exposure()));
            case DENSITY -> List.of(Right.of(result.emission().densityWm2()));
            case FIELD -> List.of(Right.root(field(result, unit)));
            case LIMIT -> List.of(Right.of(result.limitWm2()));
            case FIELD_LIMIT -> List.of(Right.root(fieldLimit(result, unit)));
            case DISTANCE -> List.of(Right.root(result.minDistanceCm()));
            case RATIO, VERDICT -> ratios();
            // A margin as a difference is of the average, where the ratio is a pulse's.
            case MARGIN ->
                result.peakFactor() > 1 && unit.contains("/")
                        ? List.of(Right.of(result.ratio() / result.peakFactor()).from(result.limitWm2()))
                        : ratios();
        };
    }

    private static List<Right> plain(DoubleStream values) {
        return values.mapToObj(Right::of).toList();
    }

    static double field(RowResult result, String unit) {
        return unit.equals("A/m")
                ? result.emission().magneticField()
                : result.emission().electricField();
    }

    /** Where the table gives only a density, that of the plane wave. */
    static double fieldLimit(RowResult result, String unit) {
        LimitTable table = result.ruleSet().limits(result.exposure().tier());
        boolean magnetic = unit.equals("A/m");
        double own = (magnetic ? table.magnetic() : table.electric())
                .lowest(result.exposure().frequency());
        return Double.isNaN(own) ? Math.sqrt(OHMS * result.limitWm2()) / (magnetic ? OHMS : 1) : own;
    }

    private List<Right> ratios() {
        List<Right> ratios = new ArrayList<>();
        ExemptionResult exempt = column.exempt(result.exposure());
        if (header.says("share")) {
            Stream.of(
                            result.share(),
                            result.mixedShare(),
                            header.says("density") && !result.basis().usesRatio() ? 0 : Double.NaN)
                    .map(Right::of)
                    .forEach(ratios::add);
        } else if (column.family() == Kind.FIELD_LIMIT) {
            for (String field : List.of("V/m", "A/m")) {
                double ratio = field(result, field) / fieldLimit(result, field);
                ratios.addAll(List.of(Right.root(ratio).from(fieldLimit(result, field)), Right.of(ratio * ratio)));
            }
        } else if (column.family() == Kind.THRESHOLD && exempt != null) {
            double threshold = exempt.threshold().milliwatts();
            Exemptions.compared(column, result.exposure())
                    .forEach(mw -> ratios.add(Right.of(mw / threshold).from(threshold)));
            Optional.ofNullable(exempt.rounded())
                    .ifPresent(rounded -> Stream.of(rounded.rawValue(), rounded.value())
                            .forEach(value ->
                                    ratios.add(Right.of(value / rounded.limit()).from(rounded.limit()))));
            ratios.add(Right.of(result.share()));
        }
        if (column.family() != Kind.THRESHOLD || exempt != null) {
            ratios.add(Right.of(result.ratio()).from(result.limitWm2()));
        }
        if (result.turnsOnExemption() || ratios.isEmpty()) {
            ratios.add(Right.of(ratios.isEmpty() ? Double.NaN : result.usage()));
        }
        List<Right> known =
                ratios.stream().filter(right -> !Double.isNaN(right.value())).toList();
        return known.isEmpty() ? ratios : known;
    }

    /** A radiated power printed again in another unit is without its tolerance, and a measured one is of the measured power. */
    private DoubleStream radiated() {
        double mw = column.unit().endsWith(" ERP")
                ? result.exposure().erpMw()
                : result.exposure().eirpMw();
        Power measured = row.measured();
        if (header.says("measured") && measured != null && !measured.radiated()) {
            return DoubleStream.of(
                    mw, mw * Decibels.toFactor(-result.emission().tuneUpDbm()) * measured.toMilliwatts());
        }
        boolean asStated = (header.says("measured") || row.radiated()) && !header.says("tune.?up|max*");
        return asStated ? DoubleStream.of(mw, mw / Decibels.toFactor(row.toleranceDb())) : DoubleStream.of(mw);
    }

    private DoubleStream powers() {
        double tuneUp = Decibels.toFactor(result.emission().tuneUpDbm());
        if (row.radiated()) {
            return DoubleStream.of(
                    Double.isNaN(tuneUp)
                            ? result.emission().governing().toMilliwatts() * Decibels.toFactor(row.toleranceDb())
                            : tuneUp);
        }
        double target = requireNonNull(row.target()).toMilliwatts();
        double withTolerance = target * Decibels.toFactor(row.toleranceDb());
        double measured = row.measured() == null ? target : row.measured().toMilliwatts();
        if (header.says("tune.?up|incl*|tolerance|" + AVERAGED)) {
            return DoubleStream.of(withTolerance, tuneUp);
        }
        return header.says("measured")
                ? DoubleStream.of(measured)
                : header.says("target") ? DoubleStream.of(target) : DoubleStream.of(withTolerance, target, measured);
    }
}
