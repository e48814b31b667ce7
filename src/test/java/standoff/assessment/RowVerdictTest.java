package standoff.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import standoff.Devices;
import standoff.project.Column;
import standoff.project.Device;
import standoff.project.Kind;
import standoff.project.Reflection;
import standoff.project.Row;
import standoff.rules.Exposure;

class RowVerdictTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fcc         | 2412,2 W,15         | 20 cm   | FAIL             |
            fcc-v06     | 2480,9.5 mW,0       | 5 mm    | NEEDS_EVALUATION | a SAR test
            fcc-v06     | 2480,9.49 mW,0      | 5 mm    | PASS             |
            fcc         | 2480,4.6,-3         | 5 mm    | NEEDS_EVALUATION | a SAR test
            fcc         | 2480,4.3,-3         | 5 mm    | PASS             |
            fcc         | 2480,4 dBm EIRP,    | 5 mm    | NEEDS_EVALUATION | without the antenna gain
            fcc         | 2480,4 dBm EIRP,0   | 5 mm    | PASS             |
            fcc         | 13.56,23,-30        | 20 cm   | NEEDS_EVALUATION | near field
            fcc         | 13.56,0,-30         | 20 cm   | PASS             |
            fcc         | 13.56,50,0          | 20 cm   | FAIL             |
            fcc         | 13.56,23,-30        | 3.6 m   | PASS             |
            fcc         | 140 GHz,0,0         | 20 cm   | NEEDS_EVALUATION | a field measurement
            ised        | 125 kHz,-30,0       | 20 cm   | NEEDS_EVALUATION | nerve stimulation
            ised        | 9-11,-30,0          | 5 mm    | NEEDS_EVALUATION | nerve stimulation
            ised        | 13.56,23,-30        | 20 cm   | PASS             |
            fcc         | 2412,0,40           | 20 cm   | NEEDS_EVALUATION | diameter
            fcc         | 2412,0,40           | 19 cm   | PASS             |
            fcc         | 2412,-1 ± 1,0       | 0       | PASS             |
            fcc         | 60 GHz,10,0         | 1 cm    | PASS             |
            fcc         | 60 GHz,10,0         | 5 mm    | FAIL             |
            fcc         | 60 GHz,10,0         | 0       | NEEDS_EVALUATION | a field measurement
            fcc         | 5925-7125,3,0       | 5 mm    | NEEDS_EVALUATION | a SAR test
            ised        | 8000,0,0            | 5 mm    | PASS             |
            ised        | 8000,0,0.1          | 5 mm    | NEEDS_EVALUATION | a field measurement
            icnirp-1998 | 2450,20 mW,-3       | 5 mm    | PASS             |
            icnirp-2020 | 2450,20 mW,0.1      | 5 mm    | NEEDS_EVALUATION | a SAR test
            icnirp-2020 | 27,20,0             | 5 m     | NEEDS_EVALUATION | No power-density limit
            """)
    void verdict(String ruleSet, String row, String distance, Verdict verdict, String reason) {
        RuleSetResult result = Devices.judge("A,a," + row, distance, ruleSet);
        assertThat(result.verdict()).isEqualTo(verdict);
        assertThat(result.row(0).reason()).contains(reason == null ? "" : reason);
        assertThat(result.row(0).reason().isEmpty()).isEqualTo(reason == null);
    }

    // The name and mode, then the frequency, power, gain and duty.
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fcc         | Qi,a,110-205 kHz,75 dBµV/m @ 3 m,0, | 0     | false | NEEDS_EVALUATION
            fcc         | Coil,a,110-205 kHz,0.5 mW,0,        | 0     | false | PASS
            fcc         | Implant,a,402-405,10 mW,0,          | 20 cm | false | NEEDS_EVALUATION
            fcc         | Link,MedRadio,402-405,1 mW,0,       | 0     | false | PASS
            icnirp-2020 | Link,MICS,402-405,0.01 mW,0,        | 0     | false | NEEDS_EVALUATION
            fcc         | A,a,6535-6855,13,-9,                | 5 mm  | false | NEEDS_EVALUATION
            fcc         | UWB,a,6500,0.5 mW,3,                | 2 mm  | false | PASS
            fcc-v06     | UWB,a,6500,0.5 mW,3,                | 2 mm  | false | FAIL
            icnirp-1998 | Radar,a,9400,25000 W,0,0.01%        | 20 cm | false | FAIL
            icnirp-2020 | Radar,a,9400,25000 W,0,0.01%        | 20 cm | false | PASS
            icnirp-2020 | A,a,60 GHz,20 mW,0,                 | 2 mm  | false | NEEDS_EVALUATION
            icnirp-2020 | A,a,60 GHz,4 mW,0,                  | 2 mm  | false | PASS
            icnirp-1998 | A,a,2400,30 mW,0,                   | 5 mm  | true  | PASS
            icnirp-1998 | A,a,2400,30 mW,0,                   | 5 mm  | false | NEEDS_EVALUATION
            icnirp-1998 | A,a,8000,30 mW,0,                   | 5 mm  | true  | NEEDS_EVALUATION
            """)
    void kindsPulsesLimbsAndMicrowavesUpClose(
            String ruleSet, String row, String distance, boolean limb, Verdict verdict) {
        Device device =
                Devices.under(Devices.table(Devices.HEADER.strip() + ",Duty (%)\n" + row + "\n"), distance, ruleSet);

        assertThat(Assessment.of(device.withConditions(device.conditions().withExtremity(limb)))
                        .verdict())
                .isEqualTo(verdict);
    }

    @Test
    void aKindThatIsTypedHoldsForTheWholeRadioWhateverItsName() {
        Device device = Devices.under(
                Devices.table(Devices.HEADER + "Charger link,a,2402,0,0\nCharger link,b,2480,0,0\n"), "20 cm", "fcc");
        Device radio = Devices.set(Devices.set(device, 1, Column.KIND, "implant"), 0, Column.KIND, "radio");

        assertThat(Assessment.of(device).verdict()).isEqualTo(Verdict.NEEDS_EVALUATION);
        assertThat(Assessment.of(radio).rows()).map(Row::kind).containsOnly(Kind.RADIO);
    }

    @ParameterizedTest
    @CsvSource({
        "CardiacImplant, IMPLANT",
        "ImplantRadio, IMPLANT",
        "Med Radio, IMPLANT",
        "MICS, IMPLANT",
        "WirelessCharger, CHARGER",
        "QiCoil, CHARGER",
        "WPT, CHARGER",
        "Dynamics, RADIO",
        "DYNAMICS, RADIO",
        "Qinling, RADIO",
        "QINLING, RADIO",
        "Turbocharger, RADIO"
    })
    void aWordOfItsNameSuggestsItsKind(String name, Kind kind) {
        assertThat(Devices.judge(name + ",a,403,0,0", "20 cm", "fcc")
                        .row(0)
                        .row()
                        .kind())
                .isEqualTo(kind);
    }

    @Test
    void anImplantThatChargesIsNotPassedByAMeasurementUntilItsKindIsGiven() {
        Device device = Devices.under(Devices.table(Devices.HEADER + "Implant,WPT,6.78,20,0\n"), "20 cm", "fcc");
        Device measured = Devices.set(Devices.set(device, 0, Column.MEASURED_E, "5"), 0, Column.MEASURED_H, "0.1");

        assertThat(Assessment.of(device).verdict()).isEqualTo(Verdict.NEEDS_EVALUATION);
        assertThat(Assessment.of(measured).problems())
                .singleElement()
                .asString()
                .contains("Kind", "both");
        assertThat(Assessment.of(Devices.set(measured, 0, Column.KIND, "charger"))
                        .verdict())
                .isEqualTo(Verdict.PASS);
        assertThat(Assessment.of(Devices.set(measured, 0, Column.KIND, "implant"))
                        .verdict())
                .isEqualTo(Verdict.NEEDS_EVALUATION);
    }

    @Test
    void theExtremityFactorCitesTheKdb() {
        RowResult row = Devices.judge("A,a,2480,7,0", "5 mm", "fcc", conditions -> conditions.withExtremity(true))
                .row(0);

        assertThat(row.exemption().exemption().clause(row.exposure())).contains("KDB 447498 D04");
    }

    @Test
    void theRoundedValueDecidesAndTheRawOneIsShown() {
        RowResult row = Devices.judge("A,a,2480,9.5 mW,0", "5 mm", "fcc-v06").row(0);
        assertThat(row.exemption().rounded().value()).isEqualTo(3.1);
        assertThat(row.exemption().rounded().rawValue()).isCloseTo(2.99, within(0.005));
        assertThat(row.usage()).isGreaterThan(1);
        assertThat(row.share()).isNaN();
    }

    // Power, tolerance, measured, gain, chains, loss and duty; then P and EIRP in mW.
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            20,1,,3,,1,50                | 62.946  | 99.763
            20,1,22,0,,,                 | 158.49  | 158.49
            20,1,20.5,0,,,               | 125.89  | 125.89
            ,,17,0,,,                    | 50.119  | 50.119
            -6 dBW,,,3 dBd,,,            | 251.19  | 822.24
            24 dBm EIRP,,,5,,1,          | 100     | 251.19
            2 W ERP,,,2.15,,,1/4         | 500     | 820.29
            96.7 dBµV/m @ 3 m,,,0,,,     | 1.4036  | 1.4036
            0,,,2 / 5,,,                 | 1       | 4.6123
            0,,,2 / 5,uncorrelated,,     | 1       | 2.3736
            """)
    void powerInAnyForm(String cells, double powerMw, double eirpMw) {
        Device device = Devices.table(
                "Radio,Frequency (MHz),Power (dBm),Tolerance (dB),Measured (dBm),Gain (dBi),Chains,Cable loss (dB),Duty (%)\nA,900,"
                        + cells + "\n");
        Exposure exposure = Assessment.of(device).emission(0).exposure();
        assertThat(exposure.powerMw()).isCloseTo(powerMw, withinPercentage(0.01));
        assertThat(exposure.eirpMw()).isCloseTo(eirpMw, withinPercentage(0.01));
    }

    @Test
    void reflectionAndFields() {
        // 1 W at 1 m is 0.079577 W/m², and E = √(377 × 4 × that).
        RowResult row = Devices.judge(
                        "A,a,2000,1 W,0", "1 m", "fcc", conditions -> conditions.withReflection(Reflection.FULL))
                .row(0);
        assertThat(row.emission().densityWm2()).isCloseTo(0.31831, within(1e-5));
        assertThat(row.emission().electricField()).isCloseTo(10.9546, within(1e-4));
        assertThat(row.emission().magneticField()).isCloseTo(0.029057, within(1e-6));
        assertThat(row.marginWm2()).isCloseTo(9.68169, within(1e-5));
        assertThat(row.marginDb()).isCloseTo(14.9715, within(1e-4));
    }

    @Test
    void aBadCellLeavesNoVerdictButTheOtherRowsKeepTheirFigures() {
        Assessment assessment = Assessment.of(Devices.set(Devices.table(Devices.MODULE), 1, Column.GAIN, "3d"));
        assertThat(assessment.verdict()).isEqualTo(Verdict.INCOMPLETE);
        assertThat(assessment.problems()).singleElement().asString().contains("Row 2, Gain (dBi)", "3d");
        assertThat(assessment.ruleSets().get(0).row(0).ratio()).isCloseTo(0.003969, within(1e-6));
        assertThat(assessment.ruleSets().get(0).combinations().get(0).verdict()).isEqualTo(Verdict.INCOMPLETE);
        assertThat(Assessment.of(Device.EMPTY).verdict()).isEqualTo(Verdict.INCOMPLETE);
    }

    @Test
    void workingShowsEveryExemptionAndWhyTheOthersDoNotApply() {
        Assessment assessment =
                Assessment.of(Devices.under(Devices.table(Devices.HEADER + "BT,LE,2480,4.6,-3\n"), "5 mm", "fcc"));
        List<String> lines = Working.ofRow(assessment, 0).stream()
                .flatMap(part -> part.steps().stream().map(step -> step.title() + ": " + step.equation()))
                .toList();
        assertThat(lines)
                .contains(
                        "Time-averaged power: P = 10^(tune-up / 10) × duty = 10^(4.6 / 10) × 1 = 2.884 mW",
                        "Not met: 2.884 mW > 1 mW",
                        "Not met: 2.884 mW > 2.7172 mW",
                        "Does not apply: It needs a distance of at least λ/2π.");
    }
}
