package standoff.assessment;

import static java.util.Comparator.comparingDouble;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import standoff.project.Column;
import standoff.project.Kind;
import standoff.project.Tier;
import standoff.rules.Exposure;
import standoff.rules.LimitTable;
import standoff.rules.MeasuredLimits;
import standoff.rules.RuleSet;
import standoff.units.Figures;
import standoff.units.FrequencyRange;

/** A row's measurements under one rule set: the one that decides, and why the others do not. */
public final class MeasurementCheck {
    /**
     * One that is not used.
     *
     * @param why as a sentence
     * @param overLimit whether it is a sign of too much exposure all the same, so that the row cannot pass
     */
    public record Unused(HeldMeasurement held, String why, boolean overLimit) {}

    private static final double DENSITY_FROM_MHZ = 300;
    static final double CLOSE_FIELDS_BELOW_MHZ = 30;

    /** Up to here a field's limit guards against nerve stimulation too, which adds by amplitude. */
    private static final double AMPLITUDES_UP_TO_MHZ = 10;

    private final Emission emission;
    private final Exposure exposure;
    private final FrequencyRange range;
    private final RuleSet ruleSet;
    private final MeasuredLimits limits;
    private final Map<Column, HeldMeasurement> all = new EnumMap<>(Column.class);
    private final List<Measured> applying = new ArrayList<>();
    private final List<Unused> unused = new ArrayList<>();

    public MeasurementCheck(Emission emission, RuleSet ruleSet) {
        this.emission = emission;
        this.exposure = emission.exposure();
        this.range = exposure.frequency();
        this.ruleSet = ruleSet;
        this.limits = ruleSet.measuredLimits();
        HeldMeasurement.of(emission).forEach(held -> all.put(held.column(), held));
        for (HeldMeasurement held : all.values()) {
            if (held.column() == Column.SAR_1G || held.column() == Column.SAR_10G) {
                sar(held);
            } else if (held.field() && range.lowMhz() < DENSITY_FROM_MHZ) {
                field(held);
            } else {
                density(held);
            }
        }
    }

    /** Of those that apply, the one with the largest share. */
    public Optional<Measured> deciding() {
        return applying.stream().max(comparingDouble(Measured::share));
    }

    public List<Measured> applying() {
        return Collections.unmodifiableList(applying);
    }

    public List<Unused> unused() {
        return Collections.unmodifiableList(unused);
    }

    private boolean holds(Column column) {
        HeldMeasurement held = all.get(column);
        return held != null && held.holds();
    }

    /** A 1 g figure may stand in for a missing 10 g one, and never the reverse. */
    private void sar(HeldMeasurement held) {
        boolean oneGram = held.column() == Column.SAR_1G;
        boolean limb = exposure.extremity();
        if (!range.within(limits.sarFromMhz(), MeasuredLimits.SAR_UP_TO_MHZ)) {
            outOfScope(held, "SAR counts from " + Figures.plain(limits.sarFromMhz()) + " to 6000 MHz");
        } else if (oneGram && holds(Column.SAR_10G) && limits.bodyGrams() == 10) {
            return;
        } else if (oneGram) {
            // An extremity's row that gives both is a watch that is held to the mouth.
            add(sar(held, limb && !(limits.bodyGrams() == 1 && all.containsKey(Column.SAR_10G))), "");
        } else if (limb || limits.bodyGrams() == 10) {
            add(sar(held, limb), "");
        } else if (!holds(Column.SAR_1G)) {
            add(sar(held, false), "the head and body are held to the SAR over 1 g");
        }
    }

    private Measured sar(HeldMeasurement held, boolean limb) {
        return new Measured(
                held,
                held.scaled(),
                limits.sarWkg(exposure.tier(), limb),
                limits.sarWkg(Tier.GENERAL, limb),
                "W/kg",
                false,
                limits.sarClause(),
                limits.sarUnchecked());
    }

    private void field(HeldMeasurement held) {
        boolean magnetic = held.column() == Column.MEASURED_H;
        LimitTable table = ruleSet.limits(exposure.tier());
        double limit = limits.field(table, range, magnetic);
        if (range.highMhz() >= DENSITY_FROM_MHZ || Double.isNaN(limit)) {
            outOfScope(held, "no one limit on a field covers " + range);
        } else if (exposure.portable() && range.highMhz() >= CLOSE_FIELDS_BELOW_MHZ) {
            outOfScope(held, "under 20 cm a field counts only below 30 MHz");
        } else {
            add(
                    new Measured(
                            held,
                            held.scaled(),
                            limit,
                            limits.field(ruleSet.limits(Tier.GENERAL), range, magnetic),
                            held.column().unit(),
                            range.lowMhz() > AMPLITUDES_UP_TO_MHZ,
                            fieldClause(table),
                            limits.uncheckedField(table, range)),
                    holds(magnetic ? Column.MEASURED_E : Column.MEASURED_H)
                            ? ""
                            : "below 300 MHz, E and H count only together");
        }
    }

    /** Where the table gives no field, the limit is another document's. */
    private String fieldClause(LimitTable table) {
        String other = limits.fieldsUnchecked();
        return other != null && Double.isNaN(table.electric().lowest(range))
                ? other.replaceFirst(" \\([^()]*\\)$", "")
                : ruleSet.citation();
    }

    private void density(HeldMeasurement held) {
        double limit = densityLimit(exposure.tier());
        if (range.lowMhz() < DENSITY_FROM_MHZ || Double.isNaN(limit)) {
            outOfScope(
                    held,
                    Double.isNaN(limit)
                            ? "no limit on power density covers " + range
                            : "a power density counts from 300 MHz; below that, measure E and H");
        } else if (exposure.portable() && range.lowMhz() <= MeasuredLimits.SAR_UP_TO_MHZ) {
            outOfScope(held, "under 20 cm a power density counts only above 6 GHz; below that, measure the SAR");
        } else {
            double value = held.scaled();
            double wm2 = !held.field()
                    ? value
                    : held.column() == Column.MEASURED_E
                            ? value * value / Emission.FREE_SPACE_OHMS
                            : value * value * Emission.FREE_SPACE_OHMS;
            add(
                    new Measured(held, wm2, limit, densityLimit(Tier.GENERAL), "W/m²", false, ruleSet.citation(), null),
                    "");
        }
    }

    private double densityLimit(Tier tier) {
        return ruleSet.units().toWm2(ruleSet.limits(tier).density().lowest(range));
    }

    /** {@code notEnough} says why it cannot pass the row although it holds; it is empty if it can. */
    private void add(Measured measured, String notEnough) {
        HeldMeasurement held = measured.held();
        boolean over = !Figures.atMost(measured.share(), 1);
        Kind kind = emission.row().kind();
        String why = !notEnough.isEmpty() || over
                ? notEnough
                : kind == Kind.IMPLANT
                        ? "no measurement passes an implant"
                        : kind == Kind.CHARGER && !held.field() ? "wireless power passes only by a measured field" : "";
        if (!held.holds()) {
            unused.add(new Unused(held, voided(held, over), over));
        } else if (!why.isEmpty()) {
            unused.add(new Unused(
                    held, name(held) + " is not used: " + why + "." + (over ? " It is over the limit." : ""), over));
        } else {
            applying.add(measured);
        }
    }

    private void outOfScope(HeldMeasurement held, String why) {
        unused.add(new Unused(
                held, held.holds() ? name(held) + " is not used: " + why + "." : voided(held, false), false));
    }

    private static String voided(HeldMeasurement held, boolean over) {
        return name(held) + " no longer holds, because " + held.voidBecause() + "."
                + (over ? " It was over the limit." : "");
    }

    private static String name(HeldMeasurement held) {
        return "The " + held.column().title().replaceFirst("^Measured", "measured") + " of "
                + Figures.brief(held.entered().value(), 4) + " " + held.column().unit();
    }
}
