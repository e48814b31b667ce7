package standoff.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import standoff.Devices;
import standoff.project.Conditions;
import standoff.project.Tier;
import standoff.units.FrequencyRange;
import standoff.units.Notation;

/** Each edge of each table from both sides. Expected values are the regulation's formulas, worked out apart. */
class LimitTablesTest {
    private static double at(Curve curve, String mhz) {
        return curve.lowest(FrequencyRange.parse(mhz, Notation.PLAIN));
    }

    private static void assertLimit(double actual, Double expected) {
        if (expected == null) {
            assertThat(actual).isNaN();
        } else {
            assertThat(actual).isCloseTo(expected, withinPercentage(0.005));
        }
    }

    // In the rule set's own unit: general, then occupational. A blank means that there is no limit.
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fcc|0.297||
            fcc|0.3|100|100
            fcc|0.303|100|100
            fcc|1.3266|100|100
            fcc|1.34|100|100
            fcc|1.3534|98.2698|100
            fcc|2.97|20.4061|100
            fcc|3|20|100
            fcc|3.03|19.6059|98.0296
            fcc|29.7|0.204061|1.0203
            fcc|30|0.2|1
            fcc|30.3|0.2|1
            fcc|297|0.2|1
            fcc|300|0.2|1
            fcc|303|0.202|1.01
            fcc|1485|0.99|4.95
            fcc|1500|1|5
            fcc|1515|1|5
            fcc|99000|1|5
            fcc|100000|1|5
            fcc|101000||
            ised|9.9||
            ised|10|2|10
            ised|10.1|2|10
            ised|19.8|2|10
            ised|20|1.99994|9.9997
            ised|20.2|1.99001|9.95007
            ised|47.52|1.29746|6.48729
            ised|48|1.29096|6.45478
            ised|48.48|1.291|6.455
            ised|99|1.291|6.455
            ised|100|1.291|6.455
            ised|101|1.291|6.48719
            ised|297|1.291|11.1243
            ised|300|1.291|11.1804
            ised|303|1.30003|11.2362
            ised|5940|9.93439|49.7496
            ised|6000|10|50
            ised|6060|10|50
            ised|148500|10|50
            ised|150000|10|49.95
            ised|151500|10.105|50.4495
            ised|297000|19.8099|98.901
            ised|300000|20.01|99.9
            ised|303000||
            icnirp-1998|9.9||
            icnirp-1998|10|2|10
            icnirp-1998|10.1|2|10
            icnirp-1998|396|2|10
            icnirp-1998|400|2|10
            icnirp-1998|404|2.02|10.1
            icnirp-1998|1980|9.9|49.5
            icnirp-1998|2000|10|50
            icnirp-1998|2020|10|50
            icnirp-1998|297000|10|50
            icnirp-1998|300000|10|50
            icnirp-1998|303000||
            icnirp-2020|29.7||
            icnirp-2020|30||
            icnirp-2020|30.3|2|10
            icnirp-2020|396|2|10
            icnirp-2020|400|2|10
            icnirp-2020|404|2.02|10.1
            icnirp-2020|1980|9.9|49.5
            icnirp-2020|2000|10|50
            icnirp-2020|2020|10|50
            icnirp-2020|297000|10|50
            icnirp-2020|300000|10|50
            icnirp-2020|303000||
            fcc|10-400|0.2|1
            fcc|824-849|0.549333|2.74667
            fcc|90000-110000||
            ised|30-1000|1.291|6.4548
            ised|9-11||
            fcc-v06|900|0.6|3
            """)
    void powerDensity(String id, String mhz, Double general, Double occupational) {
        assertLimit(at(RuleSets.byId(id).limits(Tier.GENERAL).density(), mhz), general);
        assertLimit(at(RuleSets.byId(id).limits(Tier.OCCUPATIONAL).density(), mhz), occupational);
    }

    // E and H for the general tier, then for the occupational one.
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fcc|0.297||||
            fcc|0.303|614|1.63|614|1.63
            fcc|1.3266|614|1.63|614|1.63
            fcc|1.3534|608.837|1.61815|614|1.63
            fcc|2.97|277.441|0.737374|614|1.63
            fcc|3.03|271.947|0.722772|607.921|1.61386
            fcc|29.7|27.7441|0.0737374|62.0202|0.164646
            fcc|30.3|27.5|0.073|61.4|0.163
            fcc|297|27.5|0.073|61.4|0.163
            fcc|303||||
            ised|0.00303|83|90|170|180
            ised|0.099|83|90|170|180
            ised|0.101|83|7.22772|170|15.8416
            ised|1.089|83|0.67034|170|1.46924
            ised|1.111|82.5396|0.657066|170|1.44014
            ised|1.2771|76.9851|0.571608|170|1.25284
            ised|1.3029|76.2191|0.560289|169.084|1.22803
            ised|9.9|27.6504|0.0737374|61.3394|0.161616
            ised|10.1|27.46|0.0728|61.4|0.163
            ised|19.8|27.46|0.0728|61.4|0.163
            ised|20.2|27.3914|0.0726412|61.2261|0.162452
            ised|47.52|22.1173|0.0586545|49.4374|0.131173
            ised|48.48|22.06|0.05852|49.33|0.1309
            ised|99|22.06|0.05852|49.33|0.1309
            ised|101|22.06|0.05852|49.4544|0.131181
            ised|297|22.06|0.05852|64.761|0.171783
            ised|303|22.1368|0.0587239|65.0857|0.172644
            ised|5940|61.194|0.162334|136.953|0.363276
            ised|6060|61.4|0.163|137|0.364
            ised|148500|61.4|0.163|137|0.364
            ised|151500|61.4983|0.163866|137.787|0.365876
            ised|297000|86.1064|0.229435|192.922|0.512278
            ised|303000||||
            """)
    void fieldStrengths(
            String id, String mhz, Double generalE, Double generalH, Double occupationalE, Double occupationalH) {
        RuleSet ruleSet = RuleSets.byId(id);
        assertLimit(at(ruleSet.limits(Tier.GENERAL).electric(), mhz), generalE);
        assertLimit(at(ruleSet.limits(Tier.GENERAL).magnetic(), mhz), generalH);
        assertLimit(at(ruleSet.limits(Tier.OCCUPATIONAL).electric(), mhz), occupationalE);
        assertLimit(at(ruleSet.limits(Tier.OCCUPATIONAL).magnetic(), mhz), occupationalH);
    }

    @Test
    void averagingTimes() {
        assertThat(RuleSets.byId("fcc").limits(Tier.GENERAL).lines())
                .allMatch(line -> line.minutes().at(100) == 30);
        assertThat(RuleSets.byId("fcc").limits(Tier.OCCUPATIONAL).lines())
                .allMatch(line -> line.minutes().at(100) == 6);
        List<LimitTable.Line> ised = RuleSets.byId("ised").limits(Tier.GENERAL).lines();
        assertThat(ised.get(0).instantaneous()).isTrue();
        // 616000 / 60000^1.2
        assertThat(ised.get(8).minutes().at(60_000)).isCloseTo(1.1371, within(0.0001));
    }

    // A blank threshold means that the exemption does not apply.
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fcc|fcc-1mw|0.099|1 cm|
            fcc|fcc-1mw|0.1|1 cm|1
            fcc|fcc-1mw|100000|1 cm|1
            fcc|fcc-1mw|100001|1 cm|
            fcc|fcc-sar|299|1 cm|
            fcc|fcc-sar|300|1 cm|65.2639
            fcc|fcc-sar|1499|1 cm|14.1204
            fcc|fcc-sar|1500|1 cm|14.1114
            fcc|fcc-sar|1501|1 cm|14.1053
            fcc|fcc-sar|6000|1 cm|5.72694
            fcc|fcc-sar|6001|1 cm|
            fcc|fcc-sar|2450|0 cm|2.74383
            fcc|fcc-sar|2450|0.5 cm|2.74383
            fcc|fcc-sar|2450|0.6 cm|3.88126
            fcc|fcc-sar|2450|19.9 cm|3030.96
            fcc|fcc-sar|2450|20 cm|3060
            fcc|fcc-sar|2450|20.1 cm|3060
            fcc|fcc-sar|2450|40 cm|3060
            fcc|fcc-sar|2450|40.1 cm|
            fcc|fcc-erp|0.299|20000 cm|
            fcc|fcc-erp|0.3|20000 cm|7.68e+10
            fcc|fcc-erp|1.33|20000 cm|7.68e+10
            fcc|fcc-erp|1.34|20000 cm|7.68e+10
            fcc|fcc-erp|1.35|20000 cm|7.57202e+10
            fcc|fcc-erp|29.9|20000 cm|1.54361e+08
            fcc|fcc-erp|30|20000 cm|1.532e+08
            fcc|fcc-erp|30.1|20000 cm|1.532e+08
            fcc|fcc-erp|299|20000 cm|1.532e+08
            fcc|fcc-erp|300|20000 cm|1.532e+08
            fcc|fcc-erp|301|20000 cm|1.54112e+08
            fcc|fcc-erp|1499|20000 cm|7.67488e+08
            fcc|fcc-erp|1501|20000 cm|7.68e+08
            fcc|fcc-erp|100000|20000 cm|7.68e+08
            fcc|fcc-erp|100001|20000 cm|
            fcc|fcc-erp|100|47.6 cm|
            fcc|fcc-erp|100|47.8 cm|875.094
            fcc-v06|kdb-v06|0.099|0.5 cm|
            fcc-v06|kdb-v06|0.1|0.5 cm|948.683
            fcc-v06|kdb-v06|99|0.5 cm|238.206
            fcc-v06|kdb-v06|100|0.5 cm|47.4342
            fcc-v06|kdb-v06|101|0.5 cm|47.1988
            fcc-v06|kdb-v06|1499|0.5 cm|12.2515
            fcc-v06|kdb-v06|1501|0.5 cm|12.2434
            fcc-v06|kdb-v06|6000|0.5 cm|6.12372
            fcc-v06|kdb-v06|6001|0.5 cm|
            fcc-v06|kdb-v06|0.099|10 cm|
            fcc-v06|kdb-v06|0.1|10 cm|2030.7
            fcc-v06|kdb-v06|99|10 cm|509.891
            fcc-v06|kdb-v06|100|10 cm|507.675
            fcc-v06|kdb-v06|101|10 cm|505.654
            fcc-v06|kdb-v06|1499|10 cm|622.182
            fcc-v06|kdb-v06|1501|10 cm|622.434
            fcc-v06|kdb-v06|6000|10 cm|561.237
            fcc-v06|kdb-v06|6001|10 cm|
            fcc-v06|kdb-v06|2450|0.3 cm|9.58315
            fcc-v06|kdb-v06|2450|0.6 cm|11.4998
            fcc-v06|kdb-v06|2450|5 cm|95.8315
            fcc-v06|kdb-v06|2450|5.1 cm|105.831
            fcc-v06|kdb-v06|50|5 cm|308.566
            fcc-v06|kdb-v06|50|5.1 cm|618
            fcc-v06|kdb-v06|50|19.9 cm|746.368
            fcc-v06|kdb-v06|50|20 cm|
            fcc-v06|kdb-v06|150-1500|10 cm|369.932
            ised|ised-eirp|19.9|20 cm|1000
            ised|ised-eirp|20|20 cm|1003.99
            ised|ised-eirp|47.9|20 cm|648.752
            ised|ised-eirp|48|20 cm|600
            ised|ised-eirp|299|20 cm|600
            ised|ised-eirp|300|20 cm|645.856
            ised|ised-eirp|5999|20 cm|5002.77
            ised|ised-eirp|6000|20 cm|5000
            ised|ised-eirp|300000|20 cm|5000
            ised|ised-eirp|300001|20 cm|
            ised|ised-eirp|900|19.9 cm|
            ised|ised-ipd|5999|1 cm|
            ised|ised-ipd|6000|1 cm|1
            ised|ised-ipd|30000|1 cm|1
            ised|ised-ipd|30001|1 cm|
            icnirp-1998|low-power|9.9|1 cm|
            icnirp-1998|low-power|10|1 cm|20
            icnirp-1998|low-power|300000|1 cm|20
            icnirp-1998|low-power|300001|1 cm|
            ised|ised-sar|9.9|0.5 cm|
            ised|ised-sar|10|0.5 cm|45
            ised|ised-sar|6000|0.5 cm|1
            ised|ised-sar|6001|0.5 cm|
            ised|ised-sar|290|2 cm|163
            ised|ised-sar|310|2 cm|159.067
            ised|ised-sar|440|2 cm|107.933
            ised|ised-sar|460|2 cm|102.701
            ised|ised-sar|825|2 cm|55.2987
            ised|ised-sar|845|2 cm|53.8028
            ised|ised-sar|1890|2 cm|33.1972
            ised|ised-sar|1910|2 cm|32.9818
            ised|ised-sar|2440|2 cm|32.0182
            ised|ised-sar|2460|2 cm|31.9714
            ised|ised-sar|3490|2 cm|29.0286
            ised|ised-sar|3510|2 cm|28.9739
            ised|ised-sar|5790|2 cm|23.0261
            ised|ised-sar|5810|2 cm|23
            ised|ised-sar|2450|0.99 cm|3
            ised|ised-sar|2450|1 cm|7
            ised|ised-sar|2450|1.49 cm|7
            ised|ised-sar|2450|1.5 cm|16
            ised|ised-sar|2450|1.99 cm|16
            ised|ised-sar|2450|2 cm|32
            ised|ised-sar|2450|2.49 cm|32
            ised|ised-sar|2450|2.5 cm|56
            ised|ised-sar|2450|2.99 cm|56
            ised|ised-sar|2450|3 cm|89
            ised|ised-sar|2450|3.49 cm|89
            ised|ised-sar|2450|3.5 cm|128
            ised|ised-sar|2450|3.99 cm|128
            ised|ised-sar|2450|4 cm|170
            ised|ised-sar|2450|4.49 cm|170
            ised|ised-sar|2450|4.5 cm|209
            ised|ised-sar|2450|4.99 cm|209
            ised|ised-sar|2450|5 cm|245
            ised|ised-sar|2450|0 cm|3
            ised|ised-sar|2450|20 cm|245
            ised|ised-sar|2450|20.1 cm|
            ised|ised-sar|450-1000|5 cm|296
            ised|ised-sar|450-1900|4 cm|172
            """)
    void thresholds(String ruleSet, String exemption, String mhz, String distance, Double milliwatts) {
        ExemptionResult result = Devices.exemption(
                Devices.judge("A,a," + mhz + ",0,0", distance, ruleSet).row(0), exemption);
        assertLimit(result == null ? Double.NaN : result.threshold().milliwatts(), milliwatts);
    }

    @Test
    void extremitiesAndControlledUse() {
        BiFunction<String, UnaryOperator<Conditions>, Double> threshold =
                (id, change) -> Devices.judge("A,a,2450,0,0", "5 mm", id, change)
                        .row(0)
                        .exemption()
                        .threshold()
                        .milliwatts();
        assertThat(threshold.apply("ised", c -> c.withExtremity(true))).isEqualTo(7.5);
        assertThat(threshold.apply("ised", c -> c.withExtremity(true).withTier(Tier.OCCUPATIONAL)))
                .isEqualTo(15);
        // 7.5 × 5 / √2.45, and 2.5 × 3060 × (0.5 / 20)^1.90215
        assertThat(threshold.apply("fcc-v06", c -> c.withExtremity(true))).isCloseTo(23.958, within(0.001));
        assertThat(threshold.apply("fcc", c -> c.withExtremity(true))).isCloseTo(6.860, within(0.001));
    }
}
