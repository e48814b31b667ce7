package standoff.changes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static standoff.Devices.HEADER;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import standoff.Devices;
import standoff.RandomDevices;
import standoff.project.Column;
import standoff.project.Combination;
import standoff.project.Device;
import standoff.project.Keys;
import standoff.units.Decibels;

class ChangesTest {
    private static final String LTE = "Modem,LTE B4,1710-1755,23,2\n";
    private static final String WIFI = "Wi-Fi,802.11b,2412-2462,20,3\n";

    private static Device device(String rows) {
        return Devices.table(HEADER + rows);
    }

    private static Changes between(Device old, Device now, Kinship kinship) {
        return Changes.between(new Snapshot("Old", old, null), new Snapshot("New", now, null), kinship);
    }

    private static Changes between(String old, String now) {
        return between(device(old), device(now), Kinship.NONE);
    }

    private static List<String> listed(Changes changes) {
        return changes.rows().stream()
                .map(row -> row.row().mode() + " " + Keys.of(row.change()))
                .toList();
    }

    @Test
    void threeDecibelsMoreGainDoubleTheShare() {
        Changes changes = between(LTE + WIFI, LTE + WIFI.replace(",3\n", ",6\n"));

        Shift fcc = changes.rows().get(0).shares().get(0);
        // 23 and 26 dBm over 4π·400 cm², against 1 mW/cm².
        assertThat(fcc.oldShare()).isCloseTo(0.03969, within(1e-5));
        assertThat(fcc.newShare()).isCloseTo(0.07920, within(1e-5));
        assertThat(fcc.differenceDb()).isCloseTo(3, within(1e-9));
        assertThat(changes.rows().get(0).inputs())
                .containsExactly(new InputChange("Gain", "Wi-Fi 802.11b", "3 dBi", "6 dBi", "+3 dB"));
        assertThat(changes.anyRise()).isTrue();
    }

    @Test
    void whatRoseComesFirst() {
        Changes changes = between(
                "A,gone,900,10,0\nA,level,910,10,0\nA,down,920,10,0\nA,up,930,10,0\nA,soars,940,10,0\nA,same,950,10,0\n",
                "A,same,950,10,0\nA,level,910,9,1\nA,new,960,0,0\nA,down,920,9,0\nA,up,930,11,0\nA,soars,940,15,0\n");

        assertThat(listed(changes))
                .containsExactly(
                        "soars higher", "up higher", "new added", "down lower", "gone removed", "level same-share");
    }

    @ParameterizedTest
    @EnumSource(names = {"NONE", "TWO_PROJECTS"})
    void rowsInAnotherOrderAreTheSameRows(Kinship kinship) {
        String twin = "Wi-Fi,802.11b,2412-2462,14,3\n";
        assertThat(between(device(LTE + WIFI + twin), device(twin + WIFI + LTE), kinship)
                        .isEmpty())
                .isTrue();
    }

    @Test
    void aFigureThatIsOnlyWrittenOtherwiseHasNotChanged() {
        assertThat(between(WIFI, "Wi-Fi,802.11b,2.412-2.462 GHz,100 mW,3\n").isEmpty())
                .isTrue();
    }

    @Test
    void aRenamedRowIsKnownByItsId() {
        Device old = device(LTE + WIFI);
        Device renamed = Devices.set(old, 0, Column.MODE, "Band 4");

        assertThat(listed(between(old, renamed, Kinship.ONE_PROJECT))).containsExactly("Band 4 same-share");
        assertThat(listed(between(old, renamed, Kinship.TWO_PROJECTS))).containsExactly("Band 4 same-share");
        assertThat(listed(between(old, renamed, Kinship.NONE))).containsExactly("Band 4 added", "LTE B4 removed");
    }

    @Test
    void anotherBandInTheSamePlaceOfAnotherFileIsAdded() {
        Changes changes =
                between(device(LTE + WIFI), device("Modem,LTE B7,2500-2570,10,2\n" + WIFI), Kinship.TWO_PROJECTS);

        assertThat(listed(changes)).containsExactly("LTE B7 added", "LTE B4 removed");
        assertThat(changes.anyRise()).isTrue();
    }

    @Test
    void aRiseUnderOneRuleSetIsARise() {
        // From 2400 to 1600 MHz the FCC's limit stays at 1 mW/cm², and ISED's falls by 1.2 dB.
        Device old = device("A,m,2400,20,0\n");
        Device now = Devices.set(Devices.set(old, 0, Column.FREQUENCY, "1600"), 0, Column.POWER, "19.5");

        Changes.OfRow row = between(old, now, Kinship.ONE_PROJECT).rows().get(0);

        assertThat(row.shares()).extracting(Shift::change).containsExactly(Change.LOWER, Change.HIGHER);
        assertThat(row.change()).isEqualTo(Change.HIGHER);
    }

    @Test
    void aShareThatIsLostIsHigher() {
        // No exemption of the FCC's that can be summed reaches 100 MHz at 5 mm.
        Device old = Devices.under(device("A,m,100,-10,0\n"), "2 m", "fcc");

        Changes changes = between(old, Devices.under(old, "5 mm", "fcc"), Kinship.ONE_PROJECT);

        assertThat(changes.rows().get(0).shares().get(0).newShare()).isNaN();
        assertThat(listed(changes)).containsExactly("m higher");
    }

    @Test
    void withNoShareOnEitherSideMorePowerIsHigher() {
        Device old = Devices.under(device("A,m,100,-10,0\n"), "5 mm", "fcc");

        assertThat(listed(between(old, Devices.set(old, 0, Column.POWER, "-5"), Kinship.ONE_PROJECT)))
                .containsExactly("m higher");
        assertThat(listed(between(old, Devices.set(old, 0, Column.POWER, "-15"), Kinship.ONE_PROJECT)))
                .containsExactly("m lower");
    }

    @Test
    void radiosThatNowTransmitTogetherAreARiseThoughNoRowChanged() {
        Device together = device(LTE + WIFI);
        Device apart = together.withCombinations(List.of(Devices.radiosOf(together, 0), Devices.radiosOf(together, 1)));

        Changes joined = between(apart, together, Kinship.ONE_PROJECT);

        assertThat(joined.rows()).isEmpty();
        assertThat(joined.anyRise()).isTrue();
        assertThat(joined.inputs()).extracting(InputChange::input).containsExactly("Together");
        assertThat(between(together, apart, Kinship.ONE_PROJECT).anyRise()).isFalse();
    }

    @Test
    void aNewCombinationUnderTheWorstCaseIsStillARise() {
        Device device = device(LTE + WIFI + "BLE,1M,2402-2480,0,0\n");
        Combination worst = Devices.radiosOf(device, 0, 1);

        assertThat(between(
                                device.withCombinations(List.of(worst)),
                                device.withCombinations(List.of(worst, Devices.radiosOf(device, 1, 2))),
                                Kinship.ONE_PROJECT)
                        .anyRise())
                .isTrue();
    }

    @Test
    void aRadioThatIsSwitchedOnIsAdded() {
        Device on = device(LTE + WIFI);
        Device off = on.withRadioOn(on.rows().get(1).radio().id(), false);

        assertThat(listed(between(off, on, Kinship.ONE_PROJECT))).containsExactly("802.11b added");
        assertThat(between(on, off, Kinship.ONE_PROJECT).anyRise()).isFalse();
    }

    @Test
    void aRowThatEntersAnotherMarketIsHigher() {
        Device everywhere = device(LTE + WIFI);

        assertThat(listed(between(Devices.set(everywhere, 0, Column.MARKETS, "US"), everywhere, Kinship.ONE_PROJECT)))
                .containsExactly("LTE B4 higher");
    }

    @Test
    void aRowOfAMarketThatNeitherSideIsJudgedInIsStillCompared() {
        Device old = device(WIFI);
        Device european = Devices.set(device(WIFI + LTE), 1, Column.MARKETS, "EU");
        Device american = Devices.set(old, 0, Column.MARKETS, "US, CA");

        assertThat(listed(between(old, european, Kinship.NONE))).containsExactly("LTE B4 added");
        assertThat(listed(between(european, Devices.set(european, 1, Column.POWER, "24"), Kinship.NONE)))
                .containsExactly("LTE B4 higher");
        assertThat(listed(between(american, Devices.set(old, 0, Column.MARKETS, "US, CA, JP"), Kinship.NONE)))
                .containsExactly("802.11b higher");
        assertThat(listed(between(american, old, Kinship.NONE))).containsExactly("802.11b higher");
        assertThat(between(european, european, Kinship.NONE).isEmpty()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"34, true", "20, false"})
    void aNewRuleSetIsARiseUnlessItIsPassed(String dbm, boolean rise) {
        // 36 dBm at 20 cm is 7.92 W/m²: under the FCC's 10, and over ISED's 5.37.
        Device device = device("A,m,2412," + dbm + ",2\n");

        Changes changes = between(
                Devices.under(device, "20 cm", "fcc"), Devices.under(device, "20 cm", "fcc", "ised"), Kinship.NONE);

        assertThat(changes.anyRise()).isEqualTo(rise);
        assertThat(changes.inputs()).containsExactly(new InputChange("Rule sets", "", "FCC", "FCC, ISED", ""));
    }

    @ParameterizedTest
    @CsvSource({
        "none, DC_12A_n5A, true",
        "DC_2A_n5A, DC_2A_n5A DC_12A_n5A, true",
        "DC_2A_n5A, '', true",
        "'', DC_12A_n5A, false",
        "DC_2A_n5A DC_12A_n5A, DC_2A_n5A, false"
    })
    void aNewPairUnderTheWorstCaseIsStillARise(String old, String now, boolean rise) {
        Device device = device("C,LTE B2,1850-1910,23,2\nC,LTE B12,699-716,10,2\nC,NR n5,824-849,10,2\n");

        assertThat(between(
                                Devices.set(device, 0, Column.PAIRS, old.replace(" ", ", ")),
                                Devices.set(device, 0, Column.PAIRS, now.replace(" ", ", ")),
                                Kinship.ONE_PROJECT)
                        .anyRise())
                .isEqualTo(rise);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Zigbee,O-QPSK,2402-2480,8,2", "BT,BR,5800,8,2"})
    void aFirstRowOfAnUnrelatedProjectIsAnotherRow(String row) {
        assertThat(between(device("BT,BR,2402-2480,10,2\n"), device(row + "\n"), Kinship.TWO_PROJECTS)
                        .rows())
                .extracting(Changes.OfRow::change)
                .containsExactly(Change.ADDED, Change.REMOVED);
    }

    @Test
    void morePowerInAnyRowThatTransmitsIsARiseAndNothingDiffersFromItself() {
        for (int seed = 0; seed < 200; seed++) {
            Device device = new RandomDevices(seed).deviceWithCombinations();
            Device raised = device.withRowsChanged(
                    List.of(0), row -> row.with(Column.TOLERANCE, new Decibels(row.toleranceDb() + 12)));

            assertThat(between(device, device, Kinship.NONE).isEmpty())
                    .as("seed %d", seed)
                    .isTrue();
            assertThat(between(device, raised, Kinship.NONE).anyRise())
                    .as("seed %d", seed)
                    .isEqualTo(device.transmits(device.rows().get(0)));
        }
    }
}
