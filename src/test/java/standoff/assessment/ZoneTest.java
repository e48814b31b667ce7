package standoff.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import standoff.Devices;
import standoff.RandomDevices;
import standoff.project.Tier;
import standoff.units.Sizes;

class ZoneTest {
    private static Assessment assess(String row, String distance, String... ruleSets) {
        return Assessment.of(Devices.under(Devices.table(Devices.HEADER + row), distance, ruleSets));
    }

    @Test
    void eachTierHasItsBoundary() {
        // √(100 W / 4π / 1 mW/cm²) is 89.21 cm, and 39.89 cm at 5 mW/cm².
        Zone zone = Zone.of(assess("Link,A,2412,50,0\n", "30 cm", "fcc")).orElseThrow();
        assertThat(zone.boundary(0, Tier.GENERAL)).isEqualTo("89.3 cm");
        assertThat(zone.boundary(0, Tier.OCCUPATIONAL)).isEqualTo("39.9 cm");
        assertThat(zone.advice()).isEqualTo("Keep at least 90 cm away");
    }

    @Test
    void aLimitReachedUnder20CmIsNoPermission() {
        Zone zone = Zone.of(assess("Wi-Fi,b,2412,30,0\n", "20 cm", "fcc")).orElseThrow();
        assertThat(zone.boundaryCm(0, Tier.GENERAL)).isCloseTo(8.92, within(0.01));
        assertThat(zone.advice()).isEqualTo("Keep at least 20 cm away");
        assertThat(zone.strictest(Tier.GENERAL).stretches())
                .containsExactly(new Reach.Stretch(20, Double.POSITIVE_INFINITY, Verdict.PASS));
    }

    @Test
    void itSaysWhereAnExemptionDecides() {
        Zone zone = Zone.of(assess("BLE,1M,2480,0,0\n", "5 mm", "fcc")).orElseThrow();
        assertThat(zone.advice()).isEqualTo("It passes at 5 mm, by an exemption");
        assertThat(zone.boundary(0, Tier.GENERAL)).isEqualTo("exempt");
    }

    @Test
    void thePersonStandsInTheColourOfTheCard() {
        int checked = 0;
        for (int seed = 0; seed < 200; seed++) {
            Assessment assessment = Assessment.of(new RandomDevices(seed).deviceWithCombinations());
            Zone zone = Zone.of(assessment).orElseThrow();
            for (int i = 0; i < assessment.ruleSets().size(); i++) {
                for (Reach.Stretch stretch : zone.reach(i, zone.tier()).stretches()) {
                    if (zone.personCm() >= stretch.fromCm() && zone.personCm() < stretch.toCm()) {
                        assertThat(stretch.verdict())
                                .as("seed %d", seed)
                                .isEqualTo(assessment.ruleSets().get(i).verdict());
                        checked++;
                    }
                }
            }
        }
        assertThat(checked).isGreaterThan(50);
    }

    @Test
    void theHeadlineNamesTheRadiosAndThePlace() {
        // 1 W at 20 cm is 1.989 W/m²: over 2.302 at 699 MHz it is 0.864, and 0.501 W over 5.366 at 2412 MHz adds 0.186.
        assertThat(Headline.of(assess("Cellular,LTE B12,699-716,30,0\nWi-Fi,b,2412,27,0\n", "20 cm", "fcc", "ised"))
                        .sentence())
                .isEqualTo("Cellular LTE B12 with Wi-Fi is 5 % over Canada's limit.");
    }

    @Test
    void aDistanceIsRoundedUpInTheUnitThatSuitsIt() {
        assertThat(DoubleStream.of(0.41, 8.01, 20, 120, 120.01, 12_001).mapToObj(Sizes::distanceUp))
                .containsExactly("5 mm", "8.1 cm", "20 cm", "1.2 m", "1.21 m", "121 m");
        assertThat(Sizes.power(79_810_493)).isEqualTo("79.8 kW");
    }
}
