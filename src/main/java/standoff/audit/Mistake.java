package standoff.audit;

import static java.util.Comparator.comparingDouble;
import static standoff.units.Lists.concat;
import static standoff.units.Lists.those;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import standoff.assessment.Emission;
import standoff.assessment.RowResult;
import standoff.project.Column;
import standoff.project.Conditions;
import standoff.project.Keys;
import standoff.project.Row;
import standoff.project.Tier;
import standoff.reading.facts.results.Cue;
import standoff.reading.facts.results.ResultUnits;
import standoff.rules.Compared;
import standoff.rules.Exemption;
import standoff.rules.ExemptionResult;
import standoff.rules.Exposure;
import standoff.rules.RuleSet;
import standoff.rules.RuleSets;
import standoff.units.Decibels;
import standoff.units.Figures;
import standoff.units.FrequencyRange;
import standoff.units.Gain;
import standoff.units.ReportUnits;

/** A known mistake as it would act on one row. {@code detail} is more about it, or empty. */
record Mistake(Cause cause, Deviation deviation, String detail) {
    private static final int LARGEST_POWER_OF_TEN = 6;

    private static Mistake of(Cause cause, ResultKind in, double factor) {
        return new Mistake(cause, Deviation.in(in, factor), "");
    }

    /** The mistake that reproduces a figure most closely, from one of these starts. */
    static Mistake behind(PrintedFigure figure, List<Deviation> starts) {
        ResultKind kind = figure.kind;
        ResultKind scaled = kind.isBound() || kind.ofTheSource() ? kind : ResultKind.EIRP;
        List<List<Mistake>> groups = new ArrayList<>();
        if (!kind.isBound()) {
            DoubleStream lower = lowerPowers(figure.as, figure.result);
            groups.add(lower.mapToObj(each -> of(Cause.LOWER_POWER_COMPARED, ResultKind.COMPARED, each))
                    .toList());
            groups.add(inTheFormula(figure));
        }
        IntStream exponents = IntStream.rangeClosed(1, LARGEST_POWER_OF_TEN).flatMap(each -> IntStream.of(-each, each));
        Stream<Mistake> tenfold = exponents.mapToObj(each -> of(Cause.POWER_OF_TEN, scaled, Math.pow(10, each)));
        groups.add(tenfold.toList());
        if (kind.isBound() || kind.compares()) {
            groups.add(figure.as.bound() == ResultKind.THRESHOLD ? otherThresholds(figure) : otherLimits(figure));
        }
        String detail = kind == ResultKind.LIMIT ? frequencyOf(figure) : "";
        BiFunction<List<Mistake>, Deviation, Optional<Mistake>> closest = (group, start) -> group.stream()
                .map(mistake -> new Mistake(mistake.cause, start.and(mistake.deviation), mistake.detail))
                .filter(mistake -> figure.agrees(mistake.deviation))
                .min(comparingDouble(mistake -> Math.rint(1e6 * figure.miss(mistake.deviation))));
        return groups.stream()
                .flatMap(group -> starts.stream().flatMap(start -> closest.apply(group, start).stream()))
                .findFirst()
                .orElse(new Mistake(kind.isBound() ? Cause.WRONG_LIMIT : Cause.UNEXPLAINED, Deviation.NONE, detail));
    }

    /** The powers that a lab may have compared in place of the greater, as fractions of it. */
    static DoubleStream lowerPowers(Interpretation as, RowResult result) {
        ExemptionResult exempt = as.exempt(result);
        Exposure exposure = result.exposure();
        return exempt == null || exempt.exemption().compared() == Compared.CONDUCTED
                ? DoubleStream.empty()
                : DoubleStream.of(exposure.erpMw(), exposure.eirpMw())
                        .map(mw -> Math.min(mw, exposure.powerMw()) / exempt.powerMw())
                        .filter(factor -> factor < 1);
    }

    /** The more telling ones first. */
    private static List<Mistake> inTheFormula(PrintedFigure figure) {
        Emission emission = figure.result.emission();
        Row row = emission.row();
        List<Mistake> mistakes = new ArrayList<>();
        double stated = emission.governing().toDbm();
        DoubleStream.of(stated + (emission.measuredGoverns() ? 0 : row.toleranceDb()), stated)
                .forEach(dbm -> mistakes.add(
                        of(Cause.LOG_FOR_LINEAR, ResultKind.POWER, 10 * Math.log10(dbm) / Decibels.toFactor(dbm))));
        if (!emission.governing().radiated() || figure.kind == ResultKind.GAIN) {
            double gain = Decibels.toFactor(row.gainDbi());
            mistakes.add(of(Cause.GAIN_AS_NUMBER, ResultKind.GAIN, row.gainDbi() / gain));
            mistakes.add(of(Cause.GAIN_20LOG, ResultKind.GAIN, 1 / Math.sqrt(gain)));
            mistakes.add(of(Cause.GAIN_OMITTED, ResultKind.GAIN, 1 / gain));
        }
        double tolerance = Decibels.toFactor(row.toleranceDb());
        mistakes.add(of(Cause.TOLERANCE_OMITTED, ResultKind.POWER, 1 / tolerance));
        if (row.measured() != null && !emission.measuredGoverns()) {
            double factor = Decibels.toFactor(row.measured().toDbm() - stated) / tolerance;
            String detail = "the measured power was used in place of the tune-up power";
            mistakes.add(new Mistake(Cause.TOLERANCE_OMITTED, Deviation.in(ResultKind.POWER, factor), detail));
        }
        mistakes.add(of(Cause.DUTY_OMITTED, ResultKind.POWER, 1 / row.dutyFactor()));
        double dipole = Decibels.toFactor(Gain.DIPOLE_DBI);
        boolean erp = figure.kind == ResultKind.EIRP && figure.as.label().is(Cue.ERP);
        boolean inDbd = !erp && row.gain() != null && row.gain().unit() == Gain.Unit.DBD;
        mistakes.add(of(Cause.ERP_AS_EIRP, inDbd ? ResultKind.GAIN : ResultKind.EIRP, erp ? dipole : 1 / dipole));
        if (figure.kind != ResultKind.DISTANCE && figure.as.bound() != ResultKind.THRESHOLD) {
            boolean inMetres =
                    figure.unit.equals("W/m²") || figure.result.ruleSet().units() == ReportUnits.W_PER_M2;
            double cm = emission.exposure().distanceCm();
            DoubleStream.of(cm, inMetres ? cm * 0.01 : cm)
                    .forEach(r -> mistakes.add(of(Cause.DISTANCE_NOT_SQUARED, ResultKind.DENSITY, r)));
        }
        return mistakes;
    }

    private static Mistake otherLimit(double factor, String which) {
        return new Mistake(Cause.WRONG_LIMIT, Deviation.in(ResultKind.LIMIT, factor), "it is the " + which);
    }

    /** Those of other exemptions, of a limb, and of other distances. */
    private static List<Mistake> otherThresholds(PrintedFigure figure) {
        Exposure exposure = figure.result.exposure();
        ExemptionResult own = figure.as.exempt(figure.result);
        if (own == null) {
            return List.of();
        }
        double right = own.threshold().milliwatts();
        List<Mistake> mistakes = new ArrayList<>();
        for (RuleSet rules : RuleSets.ALL) {
            for (Exemption other : concat(rules.exemptions(), rules.withdrawnExemptions())) {
                mistakes.add(otherLimit(other.thresholdMw(exposure) / right, "threshold of " + other.clause()));
            }
        }
        mistakes.add(otherLimit(2.5, "threshold for a limb"));
        for (int mm = 5; mm <= 50; mm += 5) {
            double there = own.exemption().thresholdMw(exposure.at(mm / 10.0));
            mistakes.add(otherLimit(there / right, "threshold at " + mm + " mm"));
        }
        return mistakes;
    }

    /** Those of the other tier and rule sets, of the band's edges, and of the flat parts of the table. */
    private static List<Mistake> otherLimits(PrintedFigure figure) {
        RuleSet own = figure.result.ruleSet();
        Tier tier = figure.result.exposure().tier();
        FrequencyRange band = figure.result.exposure().frequency();
        List<Mistake> mistakes = new ArrayList<>();
        for (RuleSet rules : concat(List.of(own), RuleSets.ALL)) {
            for (Tier each : Tier.values()) {
                mistakes.add(otherLimit(figure, rules, each, band, rules.name() + " " + Keys.of(each) + " limit"));
            }
        }
        for (double mhz : List.of(band.highMhz(), band.lowMhz())) {
            String which = "limit at " + Figures.plain(mhz) + " MHz, which is not the band's strictest frequency";
            mistakes.add(otherLimit(figure, own, tier, FrequencyRange.ofMhz(mhz, mhz), which));
        }
        double right = own.limits(tier).density().lowest(band);
        those(own.limits(tier).density().pieces(), piece -> piece.formula().constant())
                .forEach(piece -> mistakes.add(otherLimit(
                        piece.formula().at(piece.span().lowMhz()) / right, "limit for " + piece.span() + " MHz")));
        return mistakes;
    }

    private static Mistake otherLimit(PrintedFigure figure, RuleSet rules, Tier tier, FrequencyRange at, String which) {
        Conditions conditions = figure.as.standard().conditions().withTier(tier);
        Emission moved = Emission.of(figure.row.inputs().with(Column.FREQUENCY, at), conditions);
        return otherLimit(RowResult.of(moved, rules).limitWm2() / figure.result.limitWm2(), which);
    }

    /** For a printed limit that is none of the others: the frequency nearest the row's at which it would hold, if there is one. */
    private static String frequencyOf(PrintedFigure figure) {
        RowResult result = figure.result;
        double wanted = result.ruleSet().units().density(ResultUnits.toBase(figure.printed, figure.unit));
        return result.ruleSet().limits(result.exposure().tier()).density().pieces().stream()
                .flatMap(piece -> {
                    // Each entry is a power of f, so it is a straight line in logarithms.
                    double low = piece.span().lowMhz();
                    double high = piece.span().highMhz();
                    double along = Math.log(wanted / piece.formula().at(low))
                            / Math.log(
                                    piece.formula().at(high) / piece.formula().at(low));
                    return along >= 0 && along <= 1 ? Stream.of(low * Math.pow(high / low, along)) : Stream.empty();
                })
                .min(comparingDouble(mhz -> Math.abs(Math.log(mhz / result.frequencyMhz()))))
                .map(mhz -> "it is the limit at about " + Figures.brief(mhz, 3) + " MHz")
                .orElse("");
    }
}
