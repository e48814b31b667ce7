package standoff.audit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import standoff.assessment.Emission;
import standoff.assessment.RowResult;
import standoff.project.Keys;
import standoff.project.Row;
import standoff.project.Tier;
import standoff.rules.Exposure;
import standoff.rules.RuleSet;
import standoff.rules.RuleSets;
import standoff.units.Decibels;
import standoff.units.Figures;
import standoff.units.FrequencyRange;
import standoff.units.Gain;
import standoff.units.ReportUnits;

/**
 * A known mistake as it would act on one row.
 *
 * @param detail more about it, or empty
 */
record Mistake(Cause cause, Errors errors, String detail) {
    private static final int LARGEST_POWER_OF_TEN = 6;

    private Mistake(Cause cause, Errors errors) {
        this(cause, errors, "");
    }

    /** The mistakes that could have gone into a figure, the more telling ones first. */
    static List<Mistake> possibleIn(PrintedFigure figure) {
        Emission emission = figure.result.emission();
        Row row = emission.row();
        List<Mistake> mistakes = new ArrayList<>();
        double stated = emission.governing().toDbm();
        DoubleStream.of(stated + (emission.measuredGoverns() ? 0 : row.toleranceDb()), stated)
                .distinct()
                .forEach(dbm -> mistakes.add(new Mistake(
                        Cause.LOG_FOR_LINEAR, Errors.inPower(10 * Math.log10(dbm) / Decibels.toFactor(dbm)))));
        if (!emission.governing().radiated() || figure.quantity == Quantity.GAIN) {
            double gain = Decibels.toFactor(row.gainDbi());
            mistakes.add(new Mistake(Cause.GAIN_AS_NUMBER, Errors.inGain(row.gainDbi() / gain)));
            mistakes.add(new Mistake(Cause.GAIN_20LOG, Errors.inGain(1 / Math.sqrt(gain))));
            mistakes.add(new Mistake(Cause.GAIN_OMITTED, Errors.inGain(1 / gain)));
        }
        double tolerance = Decibels.toFactor(row.toleranceDb());
        mistakes.add(new Mistake(Cause.TOLERANCE_OMITTED, Errors.inPower(1 / tolerance)));
        if (row.measured() != null && !emission.measuredGoverns()) {
            mistakes.add(new Mistake(
                    Cause.TOLERANCE_OMITTED,
                    Errors.inPower(Decibels.toFactor(row.measured().toDbm() - stated) / tolerance),
                    "the measured power was used in place of the tune-up power"));
        }
        mistakes.add(new Mistake(Cause.DUTY_OMITTED, Errors.inPower(1 / row.dutyFactor())));
        double dipole = Decibels.toFactor(Gain.DIPOLE_DBI);
        boolean inDbd = row.gain() != null && row.gain().unit() == Gain.Unit.DBD;
        mistakes.add(new Mistake(
                Cause.ERP_AS_EIRP,
                figure.erp() ? Errors.inEirp(dipole) : inDbd ? Errors.inGain(1 / dipole) : Errors.inEirp(1 / dipole)));
        if (figure.quantity != Quantity.DISTANCE) {
            boolean inMetres =
                    figure.unit.equals("W/m²") || figure.result.ruleSet().units() == ReportUnits.W_PER_M2;
            DoubleStream.of(1, inMetres ? 0.01 : 1)
                    .forEach(unit -> mistakes.add(new Mistake(
                            Cause.DISTANCE_NOT_SQUARED,
                            Errors.inDensity(emission.exposure().distanceCm() * unit))));
        }
        return mistakes;
    }

    /** For a margin, the density that it rests on; for any other figure, itself. */
    static List<Mistake> powersOfTen(PrintedFigure figure) {
        return IntStream.rangeClosed(-LARGEST_POWER_OF_TEN, LARGEST_POWER_OF_TEN)
                .filter(exponent -> exponent != 0)
                .mapToObj(exponent -> {
                    double factor = Math.pow(10, exponent);
                    Errors errors = switch (figure.quantity) {
                        case POWER -> Errors.inPower(factor);
                        case GAIN -> Errors.inGain(factor);
                        case LIMIT -> Errors.inLimit(factor);
                        default -> Errors.inEirp(factor);
                    };
                    return new Mistake(Cause.POWER_OF_TEN, errors);
                })
                .toList();
    }

    /** The limits of the other tier, the other rule sets and the band's other edge, and the flat limit above 1.5 GHz. */
    static List<Mistake> otherLimits(RowResult result) {
        Exposure exposure = result.exposure();
        List<Mistake> mistakes = new ArrayList<>();
        for (RuleSet ruleSet : Stream.concat(Stream.of(result.ruleSet()), RuleSets.ALL.stream())
                .distinct()
                .toList()) {
            for (Tier tier : Tier.values()) {
                mistakes.add(limit(
                        result,
                        ruleSet,
                        tier,
                        exposure.frequency(),
                        "it is the " + ruleSet.name() + " " + Keys.of(tier) + " limit"));
            }
            for (double mhz : ruleSet.equals(result.ruleSet())
                    ? List.of(
                            exposure.frequency().highMhz(), exposure.frequency().lowMhz())
                    : List.<Double>of()) {
                mistakes.add(limit(
                        result,
                        ruleSet,
                        exposure.tier(),
                        FrequencyRange.ofMhz(mhz, mhz),
                        "it is the limit at " + Figures.plain(mhz)
                                + " MHz, which is not the band's strictest frequency"));
            }
        }
        result.ruleSet().limits(exposure.tier()).density().pieces().stream()
                .filter(piece -> piece.formula().constant())
                .forEach(piece -> {
                    double middle =
                            Math.sqrt(piece.span().lowMhz() * piece.span().highMhz());
                    mistakes.add(limit(
                            result,
                            result.ruleSet(),
                            exposure.tier(),
                            FrequencyRange.ofMhz(middle, middle),
                            "it is the limit for " + piece.span() + " MHz"));
                });
        return mistakes;
    }

    private static Mistake limit(RowResult result, RuleSet ruleSet, Tier tier, FrequencyRange range, String detail) {
        return new Mistake(
                Cause.WRONG_LIMIT,
                Errors.inLimit(
                        ruleSet.units().toWm2(ruleSet.limits(tier).density().lowest(range)) / result.limitWm2()),
                detail);
    }

    /** A printed limit that is none of the others: the frequency nearest the row's at which it would hold, if there is one. */
    static Mistake limitAtAnotherFrequency(PrintedFigure figure) {
        RowResult result = figure.result;
        double wanted = result.ruleSet().units().density(figure.linear());
        String detail = result.ruleSet().limits(result.exposure().tier()).density().pieces().stream()
                .flatMap(piece -> {
                    // Each entry is a power of f, so it is a straight line in logarithms.
                    double low = piece.span().lowMhz();
                    double high = piece.span().highMhz();
                    double along = Math.log(wanted / piece.formula().at(low))
                            / Math.log(
                                    piece.formula().at(high) / piece.formula().at(low));
                    return along >= 0 && along <= 1 ? Stream.of(low * Math.pow(high / low, along)) : Stream.empty();
                })
                .min(Comparator.comparingDouble(mhz -> Math.abs(Math.log(mhz / result.frequencyMhz()))))
                .map(mhz -> "it is the limit at about " + Figures.brief(mhz, 3) + " MHz")
                .orElse("");
        return new Mistake(Cause.WRONG_LIMIT, Errors.NONE, detail);
    }
}
