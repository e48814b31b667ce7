package standoff.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import standoff.Devices;
import standoff.project.Antenna;
import standoff.project.Column;
import standoff.project.Combination;
import standoff.project.Device;
import standoff.project.DeviceClass;
import standoff.project.Member;
import standoff.units.Figures;
import standoff.units.FrequencyRange;

/** At 20 cm, 4πR² is 5026.5 cm². The FCC's limit is f/1500 mW/cm² up to 1500 MHz, and then 1. */
class HostTest {
    private static final String HEADER = "Radio,Mode,Frequency (MHz),Power (dBm),Gain (dBi),Markets,Pairs\n";

    /** 2570.4 mW against 0.518 is 0.9872, and 1995.3 mW against 1 is 0.3969. */
    private static final String MODEM = "Modem,LTE B13,777-787,24,10.1,,\nModem,NR n41,2496-2690,27.5,5.5,,\n";

    private static Assessment judged(String rows, String... ruleSets) {
        return Assessment.of(Devices.under(Devices.table(HEADER + rows), "20", ruleSets));
    }

    private static double worst(Assessment assessment) {
        return assessment.ruleSets().get(0).worst();
    }

    @Test
    void lteIsAssumedToPairWithNr() {
        Assessment assessment = judged(MODEM, "fcc");
        assertThat(worst(assessment)).isCloseTo(1.3841, within(2e-4));
        assertThat(assessment.verdict()).isEqualTo(Verdict.FAIL);
        assertThat(Summary.of(assessment).get(0).toString()).contains("Modem LTE B13 + Modem NR n41", "assumed");
        assertThat(judged(MODEM.replaceFirst(",,\n", ",,none\n"), "fcc").verdict())
                .isEqualTo(Verdict.PASS);
    }

    @Test
    void aRowThatSaysEnDcTakesItsBandsPlaceWhereItIsUsed() {
        String lower = "Modem,LTE B13 (EN-DC),777-787,21,10.1,MARKET,\n";
        assertThat(judged(MODEM + lower.replace("MARKET", ""), "fcc")
                        .ruleSets()
                        .get(0)
                        .combinations()
                        .get(0)
                        .parts())
                .map(CombinationResult.Part::row)
                .containsExactly(0);
        assertThat(worst(judged(MODEM + lower.replace("MARKET", ""), "fcc"))).isCloseTo(0.9872, within(2e-4));
        assertThat(worst(judged(MODEM + lower.replace("MARKET", "CA"), "fcc"))).isCloseTo(1.3841, within(2e-4));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"LTE B13 (no EN-DC)", "LTE B13 (DC_13A_n77A)", "LTE B13 (EN-DC with n77)", "LTE B13 SA/EN-DC"})
    void aRowThatOnlyMentionsEnDcTakesNoOthersPlace(String mode) {
        assertThat(worst(judged(MODEM + "Modem," + mode + ",777-787,10,0,,\n", "fcc")))
                .isCloseTo(1.3841, within(2e-4));
    }

    @Test
    void aRadioWithPairsThatIsInNoCombinationFormsItsOwn() {
        Device device = judged(MODEM + "BLE,1M,2440,0,0,,\n", "fcc").device();
        Assessment assessment = Assessment.of(device.withCombinations(List.of(Devices.radiosOf(device, 2))));
        assertThat(assessment.combinations()).map(assessment.index()::name).containsExactly("BLE", "Modem");
        assertThat(assessment.verdict()).isEqualTo(Verdict.FAIL);
    }

    @Test
    void twoModesThatACombinationNamesAreNotCountedTwice() {
        Device device = judged(MODEM, "fcc").device();
        Combination both = Combination.of(device.rows().stream()
                .<Member>map(row -> new Member.Mode(List.of(row.id())))
                .toList());
        assertThat(worst(Assessment.of(device.withCombinations(List.of(both))))).isCloseTo(1.3841, within(2e-4));
    }

    @Test
    void pairedBandsShareTheirRoomByEqualDecibels() {
        // 10·log(1.3841) is 1.412 dB.
        assertThat(GainLimit.of(judged(MODEM, "fcc"), 0))
                .map(limit -> Figures.fixed(limit.dbi(), 2))
                .containsExactly("8.69", "4.09");
    }

    @Test
    void aRowCountsOnlyWhereItIsUsed() {
        // 1995.3 mW against 880/1500 is 0.6766, and against ICNIRP's 880/2000 is 0.9021.
        String rows = "Modem,GSM 900,880-915,33,0,\"EU, AU\",\nModem,LTE B2,1850-1910,30,0,USA,\n";
        Assessment assessment = judged(rows, "fcc", "icnirp-1998", "icnirp-2020");
        assertThat(assessment.ruleSets()).map(result -> result.rows().count()).containsExactly(1L, 1L, 2L);
        assertThat(worst(assessment)).isCloseTo(0.1989, within(1e-4));
        assertThat(assessment.ruleSets().get(1).worst()).isCloseTo(0.9021, within(1e-4));
        assertThat(GainLimit.of(assessment, 0)).map(GainLimit::capDbm).containsExactly(Double.NaN, 33.01);
    }

    @Test
    void aFrequencyOutsideTheBandThatItsRowNamesIsQueried() {
        assertThat(Findings.of(judged("Modem,LTE Band 4,824,20,0,,\nModem,LTE Band 5,836,20,0,,\n", "fcc"), List.of()))
                .singleElement()
                .asString()
                .contains("Band 4", "1710");
    }

    @Test
    void aRuleSetWithNoRowIsNoPass() {
        Assessment assessment = judged("Tag,a,868,0,0,EU,\n", "icnirp-1998", "ised");
        assertThat(assessment.verdict()).isEqualTo(Verdict.INCOMPLETE);
        assertThat(assessment.problems()).singleElement().asString().contains("ISED");
        assertThat(judged("Tag,a,868,0,0,Mars,\n", "fcc").problems())
                .singleElement()
                .asString()
                .contains("Mars");
    }

    @ParameterizedTest
    @CsvSource({
        "NR n77, 3300-4200, CLIENT, 30", "NR n48, 3550-3700, CLIENT, 23", "LTE B48, 3550-3700, CLIENT, 23",
                "GSM 900, 880-915, CLIENT, NaN",
        "LoRa, 902-928, CLIENT, 36", "U-NII-1, 5180-5240, CLIENT, 30", "U-NII-1, 5180-5240, ACCESS_POINT, 36",
                "U-NII-2A, 5260-5320, ACCESS_POINT, 30",
        "U-NII-5, 5955-6415, ACCESS_POINT, 30", "LTE B2, 1850-1910, FIXED, NaN"
    })
    void aRowTakesTheCapOfItsServiceAndClass(String mode, String mhz, DeviceClass deviceClass, double dbm) {
        Device device = judged("A," + mode + "," + mhz + ",20,0,,\n", "fcc").device();
        assertThat(RowCap.of(device.rows().get(0), device.conditions().withDeviceClass(deviceClass))
                        .map(RowCap::eirpDbm)
                        .orElse(Double.NaN))
                .isEqualTo(Double.valueOf(dbm));
    }

    @Test
    void aDatasheetsRangeThatOnlyTouchesABandDoesNotCount() {
        Antenna antenna = new Antenna(
                "A",
                "",
                List.of(
                        new Antenna.Peak(FrequencyRange.ofMhz(617, 698), 1),
                        new Antenna.Peak(FrequencyRange.ofMhz(698, 960), 5)),
                0);
        assertThat(antenna.gainOver(FrequencyRange.ofMhz(663, 698))).hasValue(1);
        assertThat(antenna.gainOver(FrequencyRange.ofMhz(698, 698))).hasValue(5);
    }

    @Test
    void aPartnerWhosePowerIsRadiatedGivesUpNoRoom() {
        // B13 may have 1 − 0.3969 of the limit: 10.1 + 10·log(0.6031 / 0.9872) dBi.
        assertThat(GainLimit.of(judged(MODEM.replace("27.5,5.5", "33 dBm EIRP,0"), "fcc"), 0)
                        .get(0)
                        .dbi())
                .isCloseTo(7.96, within(0.005));
    }

    @Test
    void pairedBandsThatPassRiseTogether() {
        // 10 dB less on both leaves 10 − 1.412 dB.
        assertThat(GainLimit.of(judged(MODEM.replace("10.1", "0.1").replace(",5.5", ",-4.5"), "fcc"), 0))
                .map(limit -> Figures.fixed(limit.dbi(), 2))
                .containsExactly("8.69", "4.09");
    }

    @Test
    void pairedBandsLeaveRoomForAnExemptRadio() {
        // 1 mW at 5 mm takes 0.3645, and what is left is 6.62 dB above the pair's 0.1384.
        Device device = judged(MODEM.replace("10.1", "0.1").replace(",5.5", ",-4.5") + "BLE,1M,2450,0,0,,\n", "fcc")
                .device();

        assertThat(GainLimit.of(Assessment.of(Devices.set(device, 2, Column.DISTANCE, "5 mm")), 0)
                        .get(0)
                        .dbi())
                .isCloseTo(6.72, within(0.005));
    }

    @Test
    void pairedBandsOfUnderAMilliwattInAllAreStillHeldToTheLimit() {
        // 0.8 mW reaches it with 10·log(5026.5 / 0.8) dBi.
        assertThat(GainLimit.of(judged("Modem,LTE B2,1880,0.4 mW,20,,\nModem,NR n41,2600,0.4 mW,20,,\n", "fcc"), 0)
                        .get(0)
                        .dbi())
                .isCloseTo(37.98, within(0.005));
    }
}
