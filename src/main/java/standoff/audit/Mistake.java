package standoff.audit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import standoff.assessment.Emission;
import standoff.project.Row;
import standoff.rules.ExemptionResult;
import standoff.rules.Exposure;
import standoff.units.Decibels;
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

    /** The mistake that reproduces a figure most closely, from one of these starts. */
    static Mistake behind(PrintedFigure figure, List<Errors> starts) {
        List<Mistake> otherLimits = figure.kind.bound() || figure.kind.compares() ? OtherLimits.of(figure) : List.of();
        for (List<Mistake> kind : List.of(
                lowerPower(figure),
                figure.kind.bound() ? List.<Mistake>of() : possibleIn(figure),
                powersOfTen(figure),
                otherLimits)) {
            Optional<Mistake> best = starts.stream()
                    .flatMap(start -> kind.stream()
                            .map(mistake -> new Mistake(mistake.cause(), start.and(mistake.errors()), mistake.detail()))
                            .filter(mistake -> figure.agrees(mistake.errors()))
                            .min(Comparator.comparingDouble(mistake ->
                                    Math.rint(1e6 * Math.abs(figure.expected(mistake.errors()) / figure.printed - 1))))
                            .stream())
                    .findFirst();
            if (best.isPresent()) {
                return best.get();
            }
        }
        return figure.kind.bound()
                ? new Mistake(
                        Cause.WRONG_LIMIT,
                        Errors.NONE,
                        figure.kind == Kind.LIMIT ? OtherLimits.frequencyOf(figure) : "")
                : new Mistake(Cause.UNEXPLAINED, Errors.NONE);
    }

    /** The powers that a lab may have compared in place of the greater. */
    static DoubleStream lowerPowers(Exposure exposure) {
        return DoubleStream.of(exposure.erpMw(), exposure.eirpMw()).map(mw -> Math.min(mw, exposure.powerMw()));
    }

    private static List<Mistake> lowerPower(PrintedFigure figure) {
        ExemptionResult exempt = figure.kind.bound() ? null : figure.column.exempt(figure.result.exposure());
        return exempt == null
                ? List.of()
                : lowerPowers(figure.result.exposure())
                        .filter(mw -> mw < exempt.powerMw())
                        .mapToObj(
                                mw -> new Mistake(Cause.LOWER_POWER_COMPARED, Errors.inDensity(mw / exempt.powerMw())))
                        .toList();
    }

    /** The mistakes that could have gone into a figure, the more telling ones first. */
    private static List<Mistake> possibleIn(PrintedFigure figure) {
        Emission emission = figure.result.emission();
        Row row = emission.row();
        List<Mistake> mistakes = new ArrayList<>();
        double stated = emission.governing().toDbm();
        DoubleStream.of(stated + (emission.measuredGoverns() ? 0 : row.toleranceDb()), stated)
                .distinct()
                .forEach(dbm -> mistakes.add(new Mistake(
                        Cause.LOG_FOR_LINEAR, Errors.inPower(10 * Math.log10(dbm) / Decibels.toFactor(dbm)))));
        if (!emission.governing().radiated() || figure.kind == Kind.GAIN) {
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
                figure.column.unit().endsWith(" ERP")
                        ? Errors.inEirp(dipole)
                        : inDbd ? Errors.inGain(1 / dipole) : Errors.inEirp(1 / dipole)));
        if (figure.kind != Kind.DISTANCE && figure.column.family() != Kind.THRESHOLD) {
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
    private static List<Mistake> powersOfTen(PrintedFigure figure) {
        return IntStream.rangeClosed(-LARGEST_POWER_OF_TEN, LARGEST_POWER_OF_TEN)
                .filter(exponent -> exponent != 0)
                .mapToObj(exponent -> {
                    double factor = Math.pow(10, exponent);
                    Errors errors = switch (figure.kind) {
                        case POWER -> Errors.inPower(factor);
                        case GAIN -> Errors.inGain(factor);
                        case THRESHOLD, LIMIT, FIELD_LIMIT -> Errors.inLimit(factor);
                        default -> Errors.inEirp(factor);
                    };
                    return new Mistake(Cause.POWER_OF_TEN, errors);
                })
                .toList();
    }
}
