package standoff.audit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import standoff.assessment.Emission;
import standoff.assessment.RowResult;
import standoff.project.Column;
import standoff.project.Row;
import standoff.reading.facts.TablePurpose;
import standoff.reading.facts.results.Cue;
import standoff.reading.facts.results.ResultLabel;
import standoff.reading.facts.results.ResultUnits;
import standoff.rules.Exemption;
import standoff.rules.ExemptionResult;
import standoff.rules.Exposure;
import standoff.rules.LimitTable;
import standoff.units.Decibels;
import standoff.units.FrequencyRange;
import standoff.units.Power;

/** What a row's inputs give for a printed figure: the rule's own value first, then others that a lab may rightly print. */
record ExpectedValues(
        Interpretation as,
        ResultLabel label,
        String unit,
        RowResult result,
        Exposure exposure,
        Row row,
        List<Value> values) {
    /**
     * In mW, W/m², V/m, cm or as a factor. For a margin it is the ratio.
     *
     * @param upTo the far end of the values that are right, where the figure may be of any frequency in a band
     * @param exponent ½ for what goes with the root of the power, as a field does
     * @param limit what a margin is taken from
     */
    record Value(double value, double upTo, double exponent, double limit) {}

    private static final double GRID_STEP_CM = 0.5;

    /** Never empty: the value is NaN where the inputs give none. */
    static List<Value> of(Interpretation as, String unit, RowResult result, boolean wholeBand) {
        List<Value> values = new ArrayList<>();
        new ExpectedValues(as, as.label(), unit, result, result.exposure(), result.row(), values).fill();
        FrequencyRange band = result.exposure().frequency();
        boolean anywhere =
                (wholeBand || as.kind() == ResultKind.EXCLUSION) && as.kind().dependsOnRule();
        if (anywhere && band.lowMhz() != band.highMhz()) {
            Value own = values.get(0);
            for (double mhz : new double[] {band.lowMhz(), band.highMhz()}) {
                Row moved = result.row().with(Column.FREQUENCY, FrequencyRange.ofMhz(mhz, mhz));
                List<Value> atEdge = of(as, unit, as.judge(moved), false);
                double edge = atEdge.get(0).value;
                values.add(new Value(own.value, Double.isNaN(edge) ? own.value : edge, own.exponent, own.limit));
                values.addAll(atEdge);
            }
        }
        return values;
    }

    private void fill() {
        ExemptionResult exempt = as.exempt(result);
        boolean averaged = label.is(Cue.AVERAGED);
        switch (as.kind()) {
            case POWER -> powers().forEach(mw -> add(averaged ? Double.NaN : mw, mw * row.dutyFactor()));
            case GAIN -> add(Decibels.toFactor(row.gainDbi()));
            case EIRP -> radiated().forEach(mw -> add(mw, averaged ? Double.NaN : mw / row.dutyFactor()));
            case COMPARED -> compared(exempt).forEach(this::add);
            case EXCLUSION -> Optional.ofNullable(exempt).ifPresent(this::exclusions);
            case THRESHOLD -> Optional.ofNullable(exempt).ifPresent(this::thresholds);
            case DENSITY -> add(result.emission().densityWm2());
            case FIELD -> addScaled(field(unit), 0.5, 1);
            case LIMIT -> add(result.limitWm2());
            case FIELD_LIMIT -> addScaled(fieldLimit(unit), 0.5, 1);
            case DISTANCE -> addScaled(result.minDistanceCm(), 0.5, 1);
            case RATIO, MARGIN, VERDICT -> ratios(exempt);
        }
        if (values.isEmpty()) {
            values.add(new Value(Double.NaN, Double.NaN, 1, 1));
        }
    }

    private void add(double... each) {
        DoubleStream.of(each).forEach(value -> addScaled(value, 1, 1));
    }

    private void addScaled(double value, double exponent, double limit) {
        if (!Double.isNaN(value)) {
            values.add(new Value(value, value, exponent, limit));
        }
    }

    private double field(String in) {
        Emission emission = result.emission();
        return in.equals("A/m") ? emission.magneticField() : emission.electricField();
    }

    /** Where the table gives only a density, that of the plane wave. */
    private double fieldLimit(String in) {
        LimitTable table = result.ruleSet().limits(exposure.tier());
        boolean magnetic = in.equals("A/m");
        double own = (magnetic ? table.magnetic() : table.electric()).lowest(exposure.frequency());
        return Double.isNaN(own)
                ? Math.sqrt(ResultUnits.OHMS * result.limitWm2()) / (magnetic ? ResultUnits.OHMS : 1)
                : own;
    }

    private void ratios(@Nullable ExemptionResult exempt) {
        if (as.kind() == ResultKind.MARGIN && result.peakFactor() > 1 && unit.contains("/")) {
            // A margin as a difference is of the average, where the ratio is a pulse's.
            addScaled(result.ratio() / result.peakFactor(), 1, result.limitWm2());
        } else if (label.is(Cue.SHARE)) {
            add(result.share(), result.mixedShare());
            add(label.is(Cue.DENSITY) && !result.basis().usesRatio() ? 0 : Double.NaN);
        } else if (as.bound() == ResultKind.FIELD_LIMIT) {
            for (String in : List.of("V/m", "A/m")) {
                addScaled(field(in) / fieldLimit(in), 0.5, fieldLimit(in));
                add(Math.pow(field(in) / fieldLimit(in), 2));
            }
        } else if (exempt != null) {
            double threshold = exempt.threshold().milliwatts();
            compared(exempt).forEach(mw -> addScaled(mw / threshold, 1, threshold));
            Optional.ofNullable(exempt.rounded())
                    .ifPresent(rounded -> Stream.of(rounded.rawValue(), rounded.value())
                            .forEach(value -> addScaled(value / rounded.limit(), 1, rounded.limit())));
            add(result.share());
        }
        boolean applies = as.bound() != ResultKind.THRESHOLD || exempt != null;
        addScaled(applies ? result.ratio() : Double.NaN, 1, result.limitWm2());
        add(result.turnsOnExemption() && !values.isEmpty() ? result.usage() : Double.NaN);
    }

    /** A radiated power printed again in another unit is without its tolerance, and a measured one is of the measured power. */
    private DoubleStream radiated() {
        double mw = label.is(Cue.ERP) ? exposure.erpMw() : exposure.eirpMw();
        Power measured = row.measured();
        if (label.is(Cue.MEASURED) && measured != null && !measured.radiated()) {
            return DoubleStream.of(
                    mw, mw * Decibels.toFactor(-result.emission().tuneUpDbm()) * measured.toMilliwatts());
        }
        boolean asStated =
                (label.is(Cue.MEASURED) || row.radiated()) && !label.is(Cue.TUNE_UP) && !label.is(Cue.MAXIMUM);
        return asStated ? DoubleStream.of(mw, mw / Decibels.toFactor(row.toleranceDb())) : DoubleStream.of(mw);
    }

    private DoubleStream powers() {
        double tuneUp = Decibels.toFactor(result.emission().tuneUpDbm());
        double tolerance = Decibels.toFactor(row.toleranceDb());
        if (row.radiated()) {
            return DoubleStream.of(tuneUp, result.emission().governing().toMilliwatts() * tolerance);
        }
        double target = row.target() == null ? Double.NaN : row.target().toMilliwatts();
        double measured = row.measured() == null ? target : row.measured().toMilliwatts();
        if (label.is(Cue.TUNE_UP) || label.is(Cue.AVERAGED)) {
            return DoubleStream.of(target * tolerance, tuneUp);
        }
        return label.is(Cue.MEASURED) || label.is(Cue.TARGET)
                ? DoubleStream.of(label.is(Cue.MEASURED) ? measured : target)
                : DoubleStream.of(target * tolerance, target, measured);
    }

    /** A lab may take a higher power than the rule asks for, or the radiated one where it knows no other. */
    private DoubleStream compared(@Nullable ExemptionResult exempt) {
        double own =
                exempt == null ? Double.NaN : Double.isNaN(exempt.powerMw()) ? exposure.eirpMw() : exempt.powerMw();
        return DoubleStream.of(own, exposure.erpMw(), exposure.eirpMw(), exposure.powerMw())
                .filter(mw -> mw >= own);
    }

    /** Raw or rounded, unless the verdict differs. */
    private void exclusions(ExemptionResult exempt) {
        for (double mw :
                exempt.rounded() == null ? new double[0] : compared(exempt).toArray()) {
            ExemptionResult.Rounded rounded = requireNonNull(
                    exempt.exemption().check(exposure.withPowers(mw, mw)).rounded());
            boolean differs = (rounded.rawValue() <= rounded.limit()) != (rounded.value() <= rounded.limit());
            add(differs && !label.is(Cue.UNROUNDED) ? Double.NaN : rounded.rawValue());
            add(rounded.value(), Math.floor(mw + 0.5) / rounded.distanceMm() * Math.sqrt(rounded.frequencyGhz()));
        }
    }

    /** From a grid, a lab may read the next row that is no higher, or go between two columns. */
    private void thresholds(ExemptionResult exempt) {
        Exemption exemption = exempt.exemption();
        double cm = exposure.distanceCm();
        if (unit.equals(ResultUnits.FACTOR)) {
            Exposure nearest = exposure.at(GRID_STEP_CM);
            ExemptionResult.Rounded rounded = exemption.outOfScope(nearest) == null
                    ? exemption.check(nearest).rounded()
                    : null;
            add(rounded == null ? Double.NaN : rounded.limit());
            return;
        }
        double own = exempt.threshold().milliwatts();
        add(own);
        if (label.is(Cue.ALLOWED) && result.basis().usesRatio()) {
            // A lab may also print the most power that the limit of density allows.
            add(exposure.powerMw() / result.ratio(), exposure.eirpMw() / result.ratio());
        }
        if (exemption.tabulated()) {
            double below = Math.floor(cm / GRID_STEP_CM) * GRID_STEP_CM;
            double near = exemption.thresholdMw(exposure.at(below));
            double far = exemption.thresholdMw(exposure.at(below + GRID_STEP_CM));
            add(near + (far - near) * (cm - below) / GRID_STEP_CM);
            FrequencyRange band = exposure.frequency();
            Stream.of(TablePurpose.GRID_MHZ.floor(band.lowMhz()), TablePurpose.GRID_MHZ.ceiling(band.highMhz()))
                    .filter(Objects::nonNull)
                    .map(mhz -> new Exposure(
                            FrequencyRange.ofMhz(mhz, mhz), cm, 1, 1, exposure.tier(), exposure.extremity()))
                    .mapToDouble(moved -> exemption.thresholdMw(moved))
                    .filter(mw -> mw <= own * 1.02)
                    .forEach(this::add);
        }
    }
}
