package standoff.assessment;

import static standoff.rules.Step.n;

import java.util.List;
import java.util.Locale;
import standoff.rules.Step;
import standoff.units.FrequencyRange;
import standoff.units.ReportUnits;

/** The steps from a dish's size and power to the density on its axis, in centimetres and milliwatts. */
final class ApertureWorking {
    private static final String OET_65 = "OET Bulletin 65, aperture antennas";

    private ApertureWorking() {}

    static List<Step> steps(Emission emission, Aperture dish, ReportUnits units) {
        double eirpMw = emission.exposure().eirpMw();
        FrequencyRange range = emission.exposure().frequency();
        String diameter = n(dish.diameterCm());
        String wavelength = n(FrequencyRange.wavelengthCm(range.highMhz()));
        String factor = dish.reflection() == 1 ? "" : "F·";
        String times = dish.reflection() == 1 ? "" : n(dish.reflection()) + " × ";
        String feed = n(dish.feedMw(eirpMw)) + " mW";
        String distance = n(emission.exposure().distanceCm());
        String near = n(dish.nearFieldWm2(eirpMw) / 10);
        Aperture.Region region = dish.regionAt(emission.exposure().distanceCm());
        List<String> density = switch (region) {
            case SURFACE ->
                List.of(
                        "S = " + factor + "4P / (πD²/4)",
                        times + "4 × " + feed + " / (π × (" + diameter + " cm)² / 4)");
            case NEAR_FIELD ->
                List.of(
                        "S = " + factor + "16ηP / (πD²)",
                        times + "16 × " + n(dish.efficiency()) + " × " + feed + " / (π × (" + diameter + " cm)²)");
            case TRANSITION ->
                List.of(
                        "S = max(Sn·Rn / R, S at Rf)",
                        "max(" + near + " × " + n(dish.nearFieldEndCm()) + " / " + distance + ", "
                                + n(dish.farFieldWm2(eirpMw) / 10) + ") mW/cm²");
            case FAR_FIELD ->
                List.of(
                        "S = " + factor + "P·G / (4πR²)",
                        times + feed + " × " + n(dish.gain()) + " / (4π × (" + distance + " cm)²)");
        };
        return List.of(
                new Step(
                        "Aperture efficiency",
                        "η = G·λ² / (πD)²",
                        n(dish.gain()) + " × " + n(FrequencyRange.wavelengthCm(range.lowMhz())) + "² / (π × " + diameter
                                + ")²",
                        n(dish.efficiency()),
                        OET_65),
                new Step(
                        "The near field ends at",
                        "Rn = D² / 4λ",
                        diameter + "² / (4 × " + wavelength + ")",
                        n(dish.nearFieldEndCm()) + " cm",
                        ""),
                new Step(
                        "The far field starts at",
                        "Rf = 0.6·D² / λ",
                        "0.6 × " + diameter + "² / " + wavelength,
                        n(dish.farFieldStartCm()) + " cm",
                        ""),
                new Step(
                        "Power density: " + region.title().toLowerCase(Locale.ROOT),
                        density.get(0),
                        density.get(1),
                        n(units.density(emission.densityWm2())) + " " + units.densityUnit(),
                        OET_65));
    }
}
