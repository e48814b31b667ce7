package standoff.project;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import standoff.Devices;
import standoff.assessment.Assessment;
import standoff.units.FrequencyRange;

class PairsTest {
    private static final String HOST = """
            Radio,Mode,Frequency (MHz),Power (dBm),Gain (dBi),Pairs
            Modem,LTE B2,1850-1910,23,0,"LIST"
            Modem,LTE B13,777-787,23,0,
            Modem,LTE B66,1710-1780,23,0,
            Modem,NR n41,2496-2690,23,0,
            Modem,NR n71,663-698,23,0,
            Modem,GSM 850,824-849,23,0,
            Wi-Fi,11b,2412-2462,20,0,
            """;

    private static Device host(String list) {
        return Devices.table(HOST.replace("LIST", list));
    }

    private static Radio modem(Device device) {
        return device.rows().get(0).radio();
    }

    /** Each radio's sets of modes, by the last word of each. */
    private static Set<String> pairs(Device device) {
        Pairing pairing = Pairing.of(device.rows());
        assertThat(Assessment.of(device).problems()).isEmpty();
        return new RadioIndex(device.rows())
                .radios().stream()
                        .flatMap(radio -> pairing.of(radio).stream()
                                .flatMap(pair -> RadioModes.of(device, radio).modesOf(pair).stream()))
                        .map(modes -> modes.stream()
                                .map(mode -> mode.replaceFirst(".* ", ""))
                                .sorted()
                                .collect(joining("+")))
                        .collect(toSet());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            DC_2A_n71A                     | B2+n71
            DC_2A-66A_n71A                 | B2+n71 B66+n71
            dc_13_n41, 2A-n71A             | B13+n41 B2+n71
            DC_2A_n71A DC_13A_n41(2A)      | B2+n71 B13+n41
            LTE B13+NR n41                 | B13+n41
            B13 + n41                      | B13+n41
            B13+NR                         | B13+n41 B13+n71
            none                           |
            none; CA_2A-13A; CA_66C        | B13+B2
            none; CA_n41A-n71A             | n41+n71
            none; LTE+LTE                  | B13+B2 B2+B66 B13+B66
            B2+B13+n41                     | B13+B2+n41
            CA_2A-13A                      | B13+B2 B2+n41 B2+n71 B13+n41 B13+n71 B66+n41 B66+n71
            ''                             | B2+n41 B2+n71 B13+n41 B13+n71 B66+n41 B66+n71
            """)
    void aListMeansThesePairs(String list, String expected) {
        assertThat(pairs(host(list)))
                .containsExactlyInAnyOrder(expected == null ? new String[0] : expected.split(" ", -1));
    }

    @ParameterizedTest
    @CsvSource({
        "DC_5A_n41A, LTE B5",
        "DC_2A_n77A, NR n77",
        "LTE B2+11b, 11b",
        "CA_41C, LTE B41",
        "LTE B2, not a pair",
        "B2+B2, both sides"
    })
    void whatMatchesNoRowIsABadCell(String list, String cause) {
        assertThat(Assessment.of(host(list)).problems()).singleElement().satisfies(problem -> {
            assertThat(problem.column()).isEqualTo(Column.PAIRS);
            assertThat(problem.message()).contains(cause);
        });
    }

    @Test
    void lineBreaksPartEntriesToo() {
        assertThat(pairs(host("LTE B13+NR n41\nLTE B2+NR n71"))).containsExactlyInAnyOrder("B13+n41", "B2+n71");
    }

    @Test
    void wiFiPairsByItsPartsOfTheSpectrum() {
        assertThat(pairs(Devices.table("""
                Radio,Mode,Frequency (MHz),Power (dBm),Gain (dBi),Pairs
                Wi-Fi,b,2437,20,0,2.4 GHz+5 GHz+6 GHz
                Wi-Fi,a,5180-5240,20,0,
                Wi-Fi,ac,5745,20,0,
                Wi-Fi,ax,5955-6415,20,0,
                """))).containsExactlyInAnyOrder("a+ax+b", "ac+ax+b");
    }

    @Test
    void aTickChangesOnePairAndNoOther() {
        Device assumed = host("");
        Radio modem = modem(assumed);
        assertThat(pairs(PairEdits.withPair(assumed, modem, "LTE B13", "NR n41", false)))
                .containsExactlyInAnyOrder("B2+n41", "B2+n71", "B13+n71", "B66+n41", "B66+n71");
        assertThat(pairs(PairEdits.withPair(assumed, modem, "LTE B13", "GSM 850", true)))
                .hasSize(7)
                .contains("850+B13");
        assertThat(pairs(PairEdits.withPair(host("DC_2A_n71A"), modem, "NR n71", "LTE B2", false)))
                .isEmpty();
        assertThat(PairEdits.entries(PairEdits.withPair(host("none"), modem, "NR n71", "LTE B2", true), modem))
                .contains("DC_2A_n71A");
    }

    @Test
    void pairsFollowTheirRows() {
        Device host = host("DC_13A_n41A; DC_66A_n71A; DC_2A_n71A");
        assertThat(pairs(RowEdits.delete(host, 0, 1))).containsExactlyInAnyOrder("B13+n41", "B66+n71");
        assertThat(pairs(Devices.set(host, 1, Column.MODE, "Low, high+")))
                .containsExactlyInAnyOrder("high++n41", "B66+n71", "B2+n71");
        assertThat(RowEdits.renameRadio(host, modem(host), "5G").rows().get(0).cell(Column.PAIRS))
                .isEqualTo(host.rows().get(0).cell(Column.PAIRS));
    }

    @Test
    void aRadioThatIsSplitKeepsItsAntennaPairsAndCombinationsInEveryScenario() {
        Device baseline = host("DC_13A_n41A; DC_2A_n71A");
        baseline = baseline.withCombinations(
                List.of(Devices.radiosOf(baseline, 0, 6).named("Hotspot")));
        Antenna puck = new Antenna("Puck", "", List.of(new Antenna.Peak(FrequencyRange.ofMhz(600, 6000), 4)), 0);
        Device other = PairEdits.with(baseline, modem(baseline), List.of("DC_13A_n41A", "DC_66A_n71A"))
                .withAntenna(modem(baseline).id(), puck)
                .withCombinations(List.of(Devices.radiosOf(baseline, 6)));
        Project project = Project.of(baseline).withScenarios(List.of(Scenario.between("Puck", baseline, other)));

        Map<Column, Cell> second = Map.of(Column.RADIO, Column.RADIO.cell("Second"));
        Project split =
                project.withDevice(Project.BASELINE, RowEdits.put(baseline, List.of(1, 3), List.of(second, second)));

        RadioIndex index = new RadioIndex(split.baseline().rows());
        assertThat(pairs(split.baseline())).contains("B13+n41", "B2+n71").doesNotContain("B66+n71");
        assertThat(split.baseline().combinations())
                .map(each -> each.name() + ": " + index.name(each))
                .containsExactly("Hotspot: Modem + Wi-Fi + Second");
        assertThat(pairs(split.device(0))).containsExactlyInAnyOrder("B13+n41", "B66+n71");
        assertThat(split.device(0).combinations()).map(index::name).containsExactly("Wi-Fi", "Modem + Second");
        assertThat(Assessment.of(split.device(0)).rows())
                .map(Row::gainDbi)
                .containsExactly(4.0, 4.0, 4.0, 4.0, 4.0, 4.0, 0.0);
    }

    @Test
    void anAddedRadioStartsInEveryCombinationOfEveryScenario() {
        Device baseline = host("none");
        Device apart = baseline.withCombinations(List.of(Devices.radiosOf(baseline, 0), Devices.radiosOf(baseline, 6)));
        Project project = Project.of(baseline).withScenarios(List.of(Scenario.between("Apart", baseline, apart)));

        Device typed = Devices.set(RowEdits.insert(apart, 7), 7, Column.RADIO, "BLE");
        Device followed = project.withDevice(Project.BASELINE, Devices.set(baseline, 7, Column.RADIO, "BLE"))
                .device(0);

        for (Device device : List.of(typed, followed)) {
            assertThat(device.combinations())
                    .map(new RadioIndex(device.rows())::name)
                    .containsExactly("Modem + BLE", "Wi-Fi + BLE");
        }
    }
}
