package standoff.assessment;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;
import standoff.Devices;
import standoff.project.Conditions;
import standoff.project.Device;
import standoff.project.Keys;
import standoff.project.Reflection;
import standoff.project.Tier;

/** Figures printed in public filings, manuals and FCC tables, each under its source. */
class PublishedValuesTest {
    private static final Map<String, Double> IN_JSON_UNITS =
            Map.of("mW/cm²", 10.0, "m", 100.0, "ft", 30.48, "W", 1000.0);

    // Rule set, tier, reflection, MHz, dBm, tolerance, dBi, loss, duty, cm, field, printed figure, its unit.
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # FCC ID XXMJN5189M16
            fcc|general|none|2405|20.37|0|2|0|100|20|densityWm2|0.034334|mW/cm²
            fcc|general|none|2405|20.37|0|2|0|100|20|limitWm2|1|mW/cm²
            # FCC ID RI7UC864G
            fcc|general|none|824|32.13|0|3|0|25|20|densityWm2|0.162058|mW/cm²
            fcc|general|none|824|32.13|0|3|0|25|20|densityWm2|1.620579|W/m²
            fcc|general|none|824|32.13|0|3|0|25|20|limitWm2|0.549333333|mW/cm²
            # FCC ID PD911230BNHU
            fcc|general|none|2402-2480|7.40363|0|3.2|0|100|20|limitWm2|1.00|mW/cm²
            fcc|general|none|2402-2480|7.40363|0|3.2|0|100|20|minDistanceCm|1.0|cm
            # FCC ID L2C0038TR
            fcc|general|none|76500|24.8287|0|0|0|100|20|densityWm2|0.0605|mW/cm²
            fcc|general|none|76500|24.8287|0|0|0|100|20|densityWm2|0.605|W/m²
            # github.com/zimolzak/fcc-rf-formulas
            fcc|occupational|ground|29|47.7815|0|2.2|0|10|182.88|densityWm2|0.06065253059459946|mW/cm²
            fcc|occupational|ground|29|47.7815|0|2.2|0|10|182.88|limitWm2|1.070154577883472|mW/cm²
            fcc|occupational|ground|29|47.7815|0|2.2|0|10|182.88|minDistanceCm|1.428408600226954|ft
            fcc|general|ground|29|47.7815|0|2.2|0|10|182.88|densityWm2|0.06065253059459946|mW/cm²
            fcc|general|ground|29|47.7815|0|2.2|0|10|182.88|limitWm2|0.2140309155766944|mW/cm²
            fcc|general|ground|29|47.7815|0|2.2|0|10|182.88|minDistanceCm|3.194018729752791|ft
            # user manual, nokia-solutions-and-networks fxfc-01
            ised|occupational|none|617-652|40|0|15.6|0|100|20|minDistanceCm|1.34|m
            ised|occupational|none|1710-2690|53.9794|0|17.6|0|100|20|minDistanceCm|6.55|m
            ised|occupational|none|5725-5850|50|0|5.81|0|100|20|minDistanceCm|0.79|m
            # FCC ID DD4P10TD
            fcc|general|none|698|20|0|2.15|0|100|20|minDistanceCm|5.3|cm
            fcc|general|none|698|20|0|2.15|0|100|20|limitWm2|0.47|mW/cm²
            # manualshelf.com/manual/harris/wm4900cl/user-manual-english/page-11.html
            fcc|general|none|4900-4990|30|0|27|1|100|20|minDistanceCm|1.78|m
            fcc|general|none|4900-4990|30|0|27|1|100|20|minDistanceCm|5.84|ft
            fcc|general|none|4900-4990|30|0|27|1|100|20|limitWm2|10|W/m²
            fcc|general|none|4900-4990|30|0|15|0|100|20|minDistanceCm|0.50|m
            fcc|general|none|4900-4990|30|0|15|0|100|20|minDistanceCm|1.65|ft
            # calculator.academy/distance-to-rf-calculator/
            fcc|general|none|146|50|0|6|0|100|20|minDistanceCm|3.98|m
            fcc|general|none|146|50|0|6|0|100|20|limitWm2|0.2|mW/cm²
            # FCC ID 2AR2S-SHB4205
            fcc-v06|general|none|2441|0.97|0|0|0|100|0.5|kdb-v06.rawValue|0.39|-
            # FCC ID 2AGYNBT1502
            fcc-v06|general|none|2402|4.64|0|0|0|100|0.5|kdb-v06.rawValue|0.902|-
            fcc-v06|general|none|2441|5.62|0|0|0|100|0.5|kdb-v06.rawValue|1.140|-
            fcc-v06|general|none|2480|6.41|0|0|0|100|0.5|kdb-v06.rawValue|1.378|-
            # manuals.plus/m/c1f45b31620c3f45a356b1c99d5638fdca68c65f1dfcb7691e37f44c51c829c2
            fcc-v06|general|none|595.9|12.12|0|0|0|100|0.5|kdb-v06.rawValue|2.51|-
            # FCC ID 2AHAS-XBA91007
            fcc-v06|general|none|2402|0.925|1|0|0|100|0.5|kdb-v06.rawValue|0.483|-
            fcc-v06|general|none|2480|2.174|1|0|0|100|0.5|kdb-v06.rawValue|0.654|-
            # manuals.plus/m/fc8e3d52107e99493f2fdfdf59510f1c2f48a4ed65932fe144ef5cba7c2a9321
            fcc-v06|general|none|2400|4.77121|0|0|0|100|0.5|kdb-v06.rawValue|0.9|-
            # FCC ID MG3-R32140B
            fcc-v06|general|none|2442|7.02|0|0|0|100|0.5|kdb-v06.rawValue|1.57|-
            fcc-v06|general|none|2442|0|0|0|0|100|5|kdb-v06.thresholdMw|96|mW
            # FCC ID 2ARNH-13631680
            fcc-v06|general|none|100|0|0|0|0|100|5|kdb-v06.thresholdMw|474.3|mW
            # FCC ID 2AHH9-NIP3A
            fcc-v06|general|none|433.92|-20|0|0|0|100|0.5|kdb-v06.rawValue|0.0013|-
            # github.com/zimolzak/fcc-rf-formulas
            fcc|general|none|450|0|0|0|0|100|1|fcc-sar.thresholdMw|44.372516027834514|mW
            fcc|general|none|310|0|0|0|0|100|16|fcc-sar.thresholdMw|0.5327389333009732|W
            fcc|general|none|444|0|0|0|0|100|100|fcc-erp.thresholdMw|5.6832|W
            # FCC 19-126 Table 1
            fcc|general|none|300|0|0|0|0|100|1|fcc-sar.thresholdMw|65|mW
            fcc|general|none|300|0|0|0|0|100|2|fcc-sar.thresholdMw|110|mW
            fcc|general|none|450|0|0|0|0|100|1|fcc-sar.thresholdMw|44|mW
            fcc|general|none|450|0|0|0|0|100|2|fcc-sar.thresholdMw|89|mW
            fcc|general|none|835|0|0|0|0|100|1|fcc-sar.thresholdMw|25|mW
            fcc|general|none|835|0|0|0|0|100|2|fcc-sar.thresholdMw|66|mW
            # KDB 447498 D01 Appendix A
            fcc-v06|general|none|150|0|0|0|0|100|2.5|kdb-v06.thresholdMw|194|mW
            fcc-v06|general|none|300|0|0|0|0|100|2.5|kdb-v06.thresholdMw|137|mW
            fcc-v06|general|none|450|0|0|0|0|100|2.5|kdb-v06.thresholdMw|112|mW
            fcc-v06|general|none|835|0|0|0|0|100|2.5|kdb-v06.thresholdMw|82|mW
            fcc-v06|general|none|900|0|0|0|0|100|2.5|kdb-v06.thresholdMw|79|mW
            fcc-v06|general|none|1900|0|0|0|0|100|0.5|kdb-v06.thresholdMw|11|mW
            fcc-v06|general|none|2450|0|0|0|0|100|0.5|kdb-v06.thresholdMw|10|mW
            fcc-v06|general|none|3600|0|0|0|0|100|0.5|kdb-v06.thresholdMw|8|mW
            fcc-v06|general|none|5200|0|0|0|0|100|0.5|kdb-v06.thresholdMw|7|mW
            fcc-v06|general|none|5400|0|0|0|0|100|0.5|kdb-v06.thresholdMw|6|mW
            fcc-v06|general|none|5800|0|0|0|0|100|0.5|kdb-v06.thresholdMw|6|mW
            """)
    void agreesWithinHalfTheLastDigitPlusThreeTenthsOfAPercent(ArgumentsAccessor given) {
        String inputs = IntStream.rangeClosed(3, 9).mapToObj(given::getString).collect(joining(","));
        Device device = Devices.table(
                "Radio,Frequency (MHz),Power (dBm),Tolerance (dB),Gain (dBi),Cable loss (dB),Duty (%),Distance (cm)\nTX,"
                        + inputs + "\n");
        Assessment assessment = Assessment.of(device.withConditions(Conditions.DEFAULT
                .withRuleSets(List.of(given.getString(0)))
                .withTier(Keys.parse(Tier.class, given.getString(1)))
                .withReflection(Keys.parse(Reflection.class, given.getString(2)))));
        BigDecimal printed = new BigDecimal(given.getString(11));

        double actual = field(assessment.ruleSets().get(0), given.getString(10))
                / IN_JSON_UNITS.getOrDefault(given.getString(12), 1.0);

        assertThat(actual)
                .isCloseTo(
                        printed.doubleValue(), within(printed.ulp().doubleValue() / 2 + 0.003 * printed.doubleValue()));
    }

    private static double field(RuleSetResult result, String name) {
        RowResult row = result.row(0);
        return switch (name) {
            case "densityWm2" -> row.emission().densityWm2();
            case "limitWm2" -> row.limitWm2();
            case "minDistanceCm" -> row.minDistanceCm();
            case "kdb-v06.rawValue" ->
                Devices.exemption(row, "kdb-v06").rounded().rawValue();
            default ->
                Devices.exemption(row, name.replace(".thresholdMw", ""))
                        .threshold()
                        .milliwatts();
        };
    }
}
