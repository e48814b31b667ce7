package standoff.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import standoff.Devices;
import standoff.RandomDevices;
import standoff.project.Column;
import standoff.project.Device;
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
        for (int seed = 0; seed < RandomDevices.seeds(200); seed++) {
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
        assertThat(checked).isGreaterThan(RandomDevices.seeds(50));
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

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A,x,2450,30,0   | 5 mm | test due    | At 5 mm it needs a lab test
            A,x,60000,20,0  | 1 cm | over limit  | Over the limit at 10 mm. From 20 cm it passes
            A,x,140000,0,0  | 30   | none passes | Standing further away does not make it pass
            """)
    void whatDoesNotPassIsNeverCalledSafe(String row, String distance, String boundary, String advice) {
        Zone zone = Zone.of(assess(row + "\n", distance, "fcc")).orElseThrow();

        assertThat(zone.boundary(0, Tier.GENERAL)).isEqualTo(boundary);
        assertThat(zone.advice()).isEqualTo(advice);
    }

    @Test
    void aRowWithADistanceOfItsOwnStaysThereAsThePersonMoves() {
        // B is 0.629 at its 20 cm, so A's 100 W must come down to 0.371, at 146.5 cm.
        Device device = assess("A,a,2412,50,0\nB,b,2412,35,0\n", "30 cm", "fcc").device();
        Zone zone = Zone.of(Assessment.of(Devices.set(device, 1, Column.DISTANCE, "20")))
                .orElseThrow();

        assertThat(zone.boundaryCm(0, Tier.GENERAL)).isEqualTo(146.5);
        assertThat(zone.personCm()).isEqualTo(30);
        assertThat(zone.tooClose()).isTrue();
        assertThat(zone.note()).isEqualTo("B: stays at 20 cm.");
    }

    @Test
    void anEditThatIsMoreThanAMoveSeeksTheBoundariesAgain() {
        Assessment weak = assess("Link,A,2412,30,0\n", "30 cm", "fcc");
        Zone zone = Zone.of(weak).orElseThrow();

        assertThat(zone.after(weak.after(Devices.set(weak.device(), 0, Column.POWER, "50")))
                        .orElseThrow()
                        .boundary(0, Tier.GENERAL))
                .isEqualTo("89.3 cm");
        assertThat(zone.after(weak.after(Devices.under(weak.device(), "far", "fcc"))))
                .isEmpty();
    }

    @Test
    void workersAreToldThePublicsDistanceToo() {
        Device device = assess("Link,A,2412,50,0\n", "50 cm", "fcc").device();
        Assessment assessment =
                Assessment.of(device.withConditions(device.conditions().withTier(Tier.OCCUPATIONAL)));

        assertThat(Zone.of(assessment).orElseThrow().advice())
                .isEqualTo("Workers: keep at least 40 cm away. The public: 90 cm");
        assertThat(Boundary.limitCm(assessment, assessment.governing(), Tier.GENERAL))
                .isCloseTo(89.21, within(0.01));
    }
}
