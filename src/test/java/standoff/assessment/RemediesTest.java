package standoff.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import standoff.Devices;
import standoff.RandomDevices;
import standoff.project.Antenna;
import standoff.project.Column;
import standoff.project.Device;
import standoff.project.Tier;
import standoff.rules.RuleSets;
import standoff.units.FrequencyRange;

class RemediesTest {
    private static final Antenna PUCK =
            new Antenna("puck", "", List.of(new Antenna.Peak(FrequencyRange.ofMhz(0.003, 3e6), 0)), 0);

    private static List<String> remedies(String rows, double marginDb) {
        Device device = Devices.under(Devices.table(Devices.HEADER + rows), "20", "fcc");
        return Remedies.of(Assessment.of(device), List.of(PUCK), marginDb).stream()
                .map(Remedy::text)
                .toList();
    }

    @Test
    void eachKindIsOfferedInPlainWords() {
        // At 20 cm, 35 dBm EIRP is 0.629 of the limit. Two are 1.258, or 1.0 dB over; 0.371 is left for the second, 2.3
        // dB less.
        assertThat(remedies("Wi-Fi,,2437,30,5\nLink,,5800,35,0\n", 0))
                .containsExactly(
                        "Lower Wi-Fi by 2.3 dB",
                        "Lower Link by 2.3 dB",
                        "Lower Wi-Fi by 1.0 dB and Link by 1.0 dB",
                        "Keep 23 cm away",
                        "Use the puck antenna for Wi-Fi",
                        "Do not run Wi-Fi and Link together");
        assertThat(remedies("Wi-Fi,,2437,30,5\n", 0)).isEmpty();
        assertThat(remedies("Wi-Fi,,2437,30,5\n", 3)).contains("Lower Wi-Fi by 1.0 dB", "Keep 23 cm away");
    }

    @Test
    void pairedBandsAreCutAlikeAndWhatIsSpareIsGivenBack() {
        // 0.987 + 0.397 is 1.41 dB over. At 1.5 dB less each it is 0.980, and B13 can rise to 1.4 dB less: 0.996.
        assertThat(remedies(
                        "Modem,LTE B13,777-787,24,10.1\nModem,NR n41,2496-2690,27.5,5.5\nModem,LTE B2,1880,20,0\n", 0))
                .contains("Lower NR n41 by 1.5 dB and LTE B13 by 1.4 dB");
    }

    @Test
    void whereNothingHelpsItSaysWhatMustBeMeasured() {
        Assessment charger = Assessment.of(Devices.table(Devices.HEADER + "Qi,,0.125,40,0\n"));
        assertThat(Remedies.of(charger, List.of(PUCK), 0)).isEmpty();
        assertThat(Remedies.nothingHelps(charger)).contains("Qi", "field measurement");
    }

    @Test
    void everyRemedyPassesAndNoBandIsCutAStepTooFar() {
        Set<Remedy.Kind> seen = new HashSet<>();
        for (int seed = 0; seed < 150; seed++) {
            RandomDevices random = new RandomDevices(seed);
            Device device = seed % 2 == 0 ? random.host() : random.deviceWithCombinations();
            device = device.withConditions(
                    device.conditions().withRuleSets(List.of("fcc", random.oneOf("ised", "japan", "icnirp-1998"))));
            device = seed % 3 == 0 ? Devices.set(device, 0, Column.SAR_1G, "1.2") : device;
            for (Remedy remedy : Remedies.of(Assessment.of(device), List.of(PUCK), 0)) {
                seen.add(remedy.kind());
                assertThat(Assessment.of(remedy.device()).verdict())
                        .as("seed %d: %s", seed, remedy.text())
                        .isEqualTo(Verdict.PASS);
                for (Remedy.Cut cut : remedy.cuts()) {
                    double dbm = remedy.device().rows().get(cut.row()).power().toDbm();
                    assertThat(dbm)
                            .isCloseTo(device.rows().get(cut.row()).power().toDbm() - cut.db(), within(1e-6));
                    assertThat(Assessment.of(Lever.POWER.set(remedy.device(), List.of(cut.row()), dbm + 0.1))
                                    .verdict())
                            .as("seed %d: %s", seed, remedy.text())
                            .isNotEqualTo(Verdict.PASS);
                }
            }
        }
        assertThat(seen).containsExactlyInAnyOrder(Remedy.Kind.values());
    }

    @Test
    void aBoundaryUnderTwentyCentimetresIsNoPermission() {
        // 1 W reaches 1 mW/cm² at 8.92 cm and 5 mW/cm² at 3.99. The SAR-based threshold is 1 W at 11.1 cm, and ISED has
        // none.
        Assessment assessment = Assessment.of(Devices.table(Devices.HEADER + "Wi-Fi,,2450,30,0\n"));
        Boundary fcc = Boundary.of(assessment, RuleSets.byId("fcc"), Tier.GENERAL);
        assertThat(fcc.limitCm()).isCloseTo(8.92, within(0.01));
        assertThat(fcc.passesFromCm()).isCloseTo(11.1, within(0.11));
        assertThat(Boundary.of(assessment, RuleSets.byId("fcc"), Tier.OCCUPATIONAL)
                        .limitCm())
                .isCloseTo(3.99, within(0.01));
        assertThat(Boundary.of(assessment, RuleSets.byId("ised"), Tier.GENERAL).passesFromCm())
                .isEqualTo(20);
    }

    @Test
    void noneIsNeededOnlyWhereTheMarginIsMet() {
        // 35 dBm leaves 2.01 dB.
        Assessment assessment =
                Assessment.of(Devices.under(Devices.table(Devices.HEADER + "A,,2437,35,0\n"), "20", "fcc"));

        assertThat(Remedies.needless(assessment, 2)).isTrue();
        assertThat(Remedies.needless(assessment, 2.1)).isFalse();
    }

    @Test
    void aRowsOwnDistanceMovesOnlyIfTheProjectsCannotDoIt() {
        // 40 dBm reaches the limit at 28.2 cm.
        Device device = Devices.under(Devices.table(Devices.HEADER + "A,,2437,40,0\nB,,2437,0,0\n"), "20", "fcc");

        for (int own : List.of(0, 1)) {
            assertThat(Remedies.of(Assessment.of(Devices.set(device, own, Column.DISTANCE, "25")), List.of(), 0))
                    .filteredOn(remedy -> remedy.kind() == Remedy.Kind.DISTANCE)
                    .map(remedy -> remedy.device().rows().get(own).distance().toCm())
                    .containsExactly(own == 0 ? 29.0 : 25.0);
        }
    }
}
