package standoff.exhibit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import standoff.assessment.DishRegions;
import standoff.assessment.RuleSetResult;
import standoff.exhibit.parts.Outline;
import standoff.exhibit.parts.Part;
import standoff.project.Tier;
import standoff.rules.RuleSet;
import standoff.units.ColumnUnit;
import standoff.units.Figures;
import standoff.units.ReportUnits;

/** For each dish, the regions of its axis against both tiers, as an earth station's filing prints them. */
final class DishTables {
    private static final List<Tier> TIERS = List.of(Tier.GENERAL, Tier.OCCUPATIONAL);

    private DishTables() {}

    static void write(Exhibit exhibit, RuleSetResult result, Outline out) {
        for (int position : exhibit.rows(result)) {
            DishRegions.of(requireNonNull(result.row(position))).ifPresent(regions -> {
                out.label("No. " + (position + 1) + ", " + exhibit.row(position).name() + ": the regions of the dish");
                write(regions, out);
            });
        }
    }

    private static void write(DishRegions regions, Outline out) {
        RuleSet ruleSet = regions.row().ruleSet();
        ReportUnits units = ruleSet.units();
        List<List<String>> lines = new ArrayList<>();
        lines.add(line("Between feed and reflector", Figures.NONE, Figures.NONE, tier -> "Presumed over the limit"));
        for (DishRegions.Stretch stretch : regions.stretches()) {
            lines.add(line(
                    stretch.region().title(),
                    Double.isInfinite(stretch.toCm())
                            ? "from " + metres(stretch.fromCm())
                            : metres(stretch.fromCm()) + " to " + metres(stretch.toCm()),
                    ResultChapters.figure(units.density(stretch.densityWm2())),
                    tier -> Double.isNaN(regions.limitWm2(tier))
                            ? "No limit applies"
                            : regions.within(stretch, tier) ? "Within the limit" : "Over the limit"));
        }
        lines.add(line(
                "Limit",
                "",
                "",
                tier -> Figures.withUnit(
                        ResultChapters.figure(units.density(regions.limitWm2(tier))), units.densityUnit())));
        lines.add(line(
                "Within it on the axis",
                "",
                "",
                tier -> Double.isNaN(regions.limitWm2(tier))
                        ? Figures.NONE
                        : regions.reachedAtCm(tier) == 0
                                ? "At any distance"
                                : "From " + Figures.up(ColumnUnit.METRES.of(regions.reachedAtCm(tier)), 2) + " m"));
        out.table(
                new Part.Table(
                        List.of(
                                "Region",
                                "Distance\n(m)",
                                "Largest density\n(" + units.densityUnit() + ")",
                                "General population",
                                "Occupational"),
                        List.of(false, true, true, false, false),
                        lines.size(),
                        lines::get),
                "The densities are of the dish alone, on its axis. The space between the feed and the reflector is presumed to be over the limit."
                        + (regions.row().peakFactor() > 1 ? " The pulse is held to its own limit as well." : "")
                        + (ruleSet.knowsOccupationalLevels()
                                ? ""
                                : " Under " + ruleSet.name() + ", the public levels are used for both tiers."));
    }

    private static List<String> line(String region, String distance, String density, Function<Tier, String> ofTier) {
        return Stream.concat(
                        Stream.of(region, distance, density), TIERS.stream().map(ofTier))
                .toList();
    }

    private static String metres(double cm) {
        return Figures.brief(ColumnUnit.METRES.of(cm), 3);
    }
}
