package standoff.assessment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import standoff.Devices;
import standoff.project.Column;
import standoff.project.Combination;
import standoff.project.Device;
import standoff.project.Member;
import standoff.project.Tier;

class FindingsTest {
    private static final String HEADER =
            "Radio,Mode,Frequency (MHz),Power (dBm),Gain (dBi),Tolerance (dB),Measured (dBm),Duty (%)\n";

    private static List<Finding> findings(Device device) {
        return Findings.of(Assessment.of(device), List.of());
    }

    @Test
    void anOrdinaryProjectHasNone() {
        assertThat(findings(Devices.table(Devices.gateway(1)))).isEmpty();
        assertThat(findings(Devices.table(Devices.MODULE))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fcc         | 20 cm | A,a,150,-1,0,,,           | near-field             | FREQUENCY | 31.9 cm
            fcc         | 20 cm | A,a,1,0,0,,,              | near-field             | FREQUENCY | wireless charger
            fcc         | 20 cm | A,a,900,20,0,1,21.5,      | measured-above-tune-up | MEASURED  | 21.5 dBm
            fcc         | 19 cm | A,a,2000,0,40,,,          | exempt-but-over-limit  | GAIN      | 28.3 cm
            fcc         | 20 cm | A,a,900,20 dBm EIRP,,,,   | radiated-without-gain  | GAIN      | Give the gain
            ised        | 5 mm  | A,a,2450,0,0,,,           | unchecked-rule         |           | Table 11
            icnirp-2020 | 5 mm  | A,a,8000,0,0,,,           | unchecked-rule         |           | 8 mW
            fcc-v06     | 5 mm  | A,a,50,0,0,,,             | unchecked-rule         |           | below 100 MHz
            fcc         | 20 cm | A,a,2450,0,2 / 5,,,       | unchecked-rule         |           | KDB 662911
            fcc         | 50 m  | Wi-Fi,b,2.4,20,0,,,       | unusual-frequency      | FREQUENCY | 2.4 MHz
            fcc         | 20 cm | A,a,1710,24,7,,,          | over-service-cap       | GAIN      | 27.50(d)(4)
            fcc         | 20 cm | A,a,2000,40,0,,,10        | passes-by-duty         | DUTY      | 10 %
            ised        | 20 cm | BLE,1M,2402,50,0,,,       | unusual-power          | POWER     | milliwatts
            fcc         | 20 cm | A,a,2402,5,0,-1,,         | negative-tolerance     | TOLERANCE | negative
            fcc         | 20 cm | A,a,2402,5,0,14,,         | unusual-tolerance      | TOLERANCE | 14 dB
            fcc         | 20 cm | A,a,2402,5,0,,,0.25       | duty-as-fraction       | DUTY      | write 25
            """)
    void eachPointsToItsCell(String ruleSet, String distance, String row, String code, Column column, String words) {
        assertThat(findings(Devices.under(Devices.table(HEADER + row + "\n"), distance, ruleSet)))
                .singleElement()
                .satisfies(finding -> {
                    assertThat(List.of(finding.code(), finding.row())).containsExactly(code, 0);
                    assertThat(finding.column()).isEqualTo(column);
                    assertThat(finding.message()).contains(words);
                });
    }

    @Test
    void theOtherFccProcedureWouldPass() {
        assertThat(findings(Devices.under(Devices.table(Devices.HEADER + "A,a,2480,6,0\n"), "5 mm", "fcc")))
                .map(Finding::code)
                .containsExactly("other-procedure");
    }

    @Test
    void aConsumerRadioInTheOccupationalTier() {
        Device device = Devices.table(Devices.HEADER + "Wi-Fi,b,2412,20,0\n");

        assertThat(findings(device.withConditions(
                        device.conditions().withRuleSets(List.of("fcc")).withTier(Tier.OCCUPATIONAL))))
                .map(Finding::code)
                .containsExactly("unlicensed-occupational");
    }

    @Test
    void aCombinationOfMildModesAndARadioLeftOut() {
        Device device = Devices.table(Devices.gateway(4.5));
        Combination mild = Combination.of(List.of(
                new Member.Mode(List.of(device.rows().get(2).id())),
                new Member.Mode(List.of(device.rows().get(5).id()))));
        assertThat(findings(device.withCombinations(List.of(mild))))
                .map(Finding::code)
                .containsExactly("transmits-alone", "milder-combination");
        assertThat(findings(device.withCombinations(List.of(mild, Devices.radiosOf(device, 0, 4, 6)))))
                .isEmpty();
    }
}
