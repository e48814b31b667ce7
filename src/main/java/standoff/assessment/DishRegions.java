package standoff.assessment;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import standoff.project.Tier;
import standoff.rules.RuleSet;
import standoff.units.Figures;

/** The table of regions that an earth station's filing prints: the most on each stretch of a dish's axis, against both tiers. */
public record DishRegions(RowResult row, Aperture dish) {
    /** A part of the axis, with the largest density on it. The far field ends at +∞. */
    public record Stretch(Aperture.Region region, double fromCm, double toCm, double densityWm2) {}

    /** Empty unless the row has a dish and a power. */
    public static Optional<DishRegions> of(RowResult row) {
        return row.emission()
                .dish()
                .filter(dish -> !Double.isNaN(row.exposure().eirpMw()))
                .map(dish -> new DishRegions(row, dish));
    }

    /** A small dish's surface figure may hold beyond its near field, which then has no stretch. */
    public List<Stretch> stretches() {
        double surfaceEnd = dish.diameterCm();
        double nearEnd = Math.max(surfaceEnd, dish.nearFieldEndCm());
        double farStart = Math.max(surfaceEnd, dish.farFieldStartCm());
        return Stream.of(
                        stretch(Aperture.Region.SURFACE, 0, surfaceEnd),
                        stretch(Aperture.Region.NEAR_FIELD, surfaceEnd, nearEnd),
                        stretch(Aperture.Region.TRANSITION, nearEnd, farStart),
                        stretch(Aperture.Region.FAR_FIELD, farStart, Double.POSITIVE_INFINITY))
                .filter(stretch -> stretch.toCm > stretch.fromCm)
                .toList();
    }

    private Stretch stretch(Aperture.Region region, double fromCm, double toCm) {
        return new Stretch(region, fromCm, toCm, row.emission().densityWm2At(fromCm));
    }

    /** NaN unless the table covers the row's range. */
    public double limitWm2(Tier tier) {
        RuleSet ruleSet = row.ruleSet();
        return ruleSet.units()
                .toWm2(ruleSet.limits(tier).density().lowest(row.exposure().frequency()));
    }

    public boolean within(Stretch stretch, Tier tier) {
        return Figures.atMost(stretch.densityWm2 * row.peakFactor(), limitWm2(tier));
    }

    /** Where the density comes down to the tier's limit; 0 if it is never above. */
    public double reachedAtCm(Tier tier) {
        return row.emission().distanceCmAt(limitWm2(tier) / row.peakFactor());
    }
}
