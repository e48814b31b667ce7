package standoff.assessment;

import static java.util.Objects.requireNonNull;

import standoff.project.Diameter;
import standoff.project.Row;
import standoff.units.Decibels;
import standoff.units.FrequencyRange;

/**
 * The power density on the axis of a dish, by the aperture method of OET Bulletin 65. That the surface's figure holds out
 * to one diameter, and the floor in the transition, are Standoff's own cautions: with them it never rises with distance.
 *
 * @param gain as a number
 * @param nearFieldEndCm Rn = D²/4λ, at the range's highest frequency
 * @param farFieldStartCm Rf = 0.6·D²/λ
 */
public record Aperture(
        double reflection,
        double diameterCm,
        double gain,
        double efficiency,
        double nearFieldEndCm,
        double farFieldStartCm)
        implements Calculation {

    /** A stretch of the axis. */
    public enum Region {
        SURFACE("Surface"),
        NEAR_FIELD("Near field"),
        TRANSITION("Transition"),
        FAR_FIELD("Far field");

        private final String title;

        Region(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }
    }

    static Aperture of(Row row, Diameter diameter, double reflection) {
        FrequencyRange range = requireNonNull(row.frequency());
        double cm = diameter.length().toCm();
        double span = cm * cm / FrequencyRange.wavelengthCm(range.highMhz());
        return new Aperture(
                reflection,
                cm,
                Decibels.toFactor(row.gainDbi()),
                diameter.efficiency(row.gainDbi(), range),
                span / 4,
                0.6 * span);
    }

    /** P: the time-averaged power less the loss. */
    public double feedMw(double eirpMw) {
        return eirpMw / gain;
    }

    /** 4P/A, with A = πD²/4. */
    public double surfaceWm2(double eirpMw) {
        return 10 * reflection * 16 * feedMw(eirpMw) / (Math.PI * diameterCm * diameterCm);
    }

    /** Sn = 16ηP/(πD²). */
    public double nearFieldWm2(double eirpMw) {
        return efficiency * surfaceWm2(eirpMw);
    }

    /** P·G/(4πRf²), where the far field starts. */
    public double farFieldWm2(double eirpMw) {
        return new FarField(reflection).densityWm2(eirpMw, farFieldStartCm);
    }

    public Region regionAt(double distanceCm) {
        if (distanceCm < diameterCm) {
            return Region.SURFACE;
        }
        return distanceCm <= nearFieldEndCm
                ? Region.NEAR_FIELD
                : distanceCm < farFieldStartCm ? Region.TRANSITION : Region.FAR_FIELD;
    }

    @Override
    public double densityWm2(double eirpMw, double distanceCm) {
        return switch (regionAt(distanceCm)) {
            case SURFACE -> surfaceWm2(eirpMw);
            case NEAR_FIELD -> nearFieldWm2(eirpMw);
            case TRANSITION -> Math.max(nearFieldWm2(eirpMw) * nearFieldEndCm / distanceCm, farFieldWm2(eirpMw));
            case FAR_FIELD -> new FarField(reflection).densityWm2(eirpMw, distanceCm);
        };
    }

    /** 0 if the density is never above it. */
    @Override
    public double distanceCm(double eirpMw, double densityWm2) {
        if (surfaceWm2(eirpMw) <= densityWm2) {
            return 0;
        }
        double beyond = farFieldWm2(eirpMw) > densityWm2
                ? new FarField(reflection).distanceCm(eirpMw, densityWm2)
                : nearFieldWm2(eirpMw) <= densityWm2
                        ? 0
                        : Math.min(farFieldStartCm, nearFieldWm2(eirpMw) * nearFieldEndCm / densityWm2);
        return Math.max(diameterCm, beyond);
    }
}
