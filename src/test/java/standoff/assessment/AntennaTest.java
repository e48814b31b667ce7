package standoff.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import standoff.Devices;
import standoff.RandomDevices;
import standoff.files.FileProblem;
import standoff.project.Antenna;
import standoff.project.Device;
import standoff.reading.datasheet.Datasheet;
import standoff.reading.source.Documents;
import standoff.units.FrequencyRange;

class AntennaTest {
    private static final String HEADER = "Frequency (MHz),Peak gain (dBi)\n";

    static Antenna antenna(String table) {
        return Datasheet.read(Documents.ofText(table.replace('~', '\n'), "", "sheet"), "A1");
    }

    private static Assessment fitted(String row, Antenna antenna) {
        Device device = Devices.under(Devices.table(Devices.HEADER + "Cell,B," + row + "\n"), "20 cm", "fcc");
        return Assessment.of(device.withAntenna(device.rows().get(0).radio().id(), antenna));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            600-700,1~700-960,3          | 663-698 | 1
            600-700,1~700-960,3          | 699-716 | 3
            600-700,1~710-960,3          | 699-716 |
            700-960,3                    | 699-716 |
            600,4~690,1~710,2~800,3~900,9 | 699-716 | 3
            600,4~699,1~716,2~800,3      | 699-716 | 2
            700,1~800,2                  | 699-716 |
            """)
    void aRowTakesTheHighestGainOverItsBandOrIsABadCell(String table, String band, Double dbi) {
        Assessment assessment = fitted(band + ",23,0", antenna(HEADER + table));

        if (dbi == null) {
            assertThat(assessment.verdict()).isEqualTo(Verdict.INCOMPLETE);
            assertThat(assessment.problems()).singleElement().asString().contains("Cell B", "699", "A1");
        } else {
            assertThat(assessment.row(0).gainDbi()).isEqualTo(dbi);
            assertThat(assessment.device().rows().get(0).gainDbi()).isZero();
        }
    }

    @Test
    void aRadiatedPowerIsWorkedBackFromTheTypedGain() {
        Antenna antenna = antenna(HEADER + "600-1000,5");

        // 20 dBm EIRP from 2 dBi is 18 dBm, which into 5 dBi is 23 dBm.
        assertThat(fitted("900,20 dBm EIRP,2", antenna).emission(0).exposure().eirpMw())
                .isCloseTo(199.53, within(0.01));
        assertThat(fitted("900,20 dBm EIRP,", antenna).verdict()).isEqualTo(Verdict.INCOMPLETE);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Frequency (GHz);Average gain (dBi);Peak gain (dBi)~0,7-0,96;-2,1;3,15~1,71-2,17;-1,0;4,15",
                "Frequency (MHz)\t700-960\t1710-2170~Efficiency (%)\t55\t60~Peak gain (dBd)\t1\t2",
                "Band,Start frequency (MHz),Stop frequency (MHz),Gain (dBi)~Low,700,960,3.15~High,1710,2170,4.15"
            })
    void aDatasheetsTableInAnyLayout(String table) {
        assertThat(antenna(table).peaks())
                .map(peak -> peak.frequency().lowMhz(), peak -> peak.frequency().highMhz(), Antenna.Peak::dbi)
                .containsExactly(tuple(700.0, 960.0, 3.15), tuple(1710.0, 2170.0, 4.15));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Frequency (MHz),Gain (dBi),,~,Min,Typ,Max~698-960,1,3,6",
                "Frequency (MHz),Typical gain (dBi),Max~698-960,3,6",
                "Frequency (MHz),,698-960~Efficiency (%),Free space,50~,Ground plane,55~Peak gain (dBi),Free space,3~,Ground plane,6",
                "Port,Frequency (MHz),Peak gain (dBi)~1,690,6~2,695,1~2,720,1~1,960,6",
                "Frequency (MHz),Gain (dBi),Gain tolerance (dB)~698-960,5,±1",
                "Frequency (MHz),Gain (dBi),Notes~698-960,3,6 dBi on a ground plane",
                "Frequency (MHz),Gain (dBi),Frequency (MHz),Gain (dBi)~698-960,6,1710-2170,9",
                "Frequency (MHz),Gain (dB over dipole)~698-960,3.85"
            })
    void ofSeveralPortsMountingsOrBoundsTheHighestCounts(String table) {
        assertThat(antenna(table).gainOver(FrequencyRange.ofMhz(699, 716))).hasValue(6);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Frequency (MHz),Parameter,Value (dBi)~698-960,Average gain,-3",
                "Frequency (MHz),Peak gain (dBi),Boresight~698-960,3,6",
                "Frequency (MHz),Minimum gain (dBi)~698-960,3",
                "Frequency (MHz),Peak gain (dBi)~698-960,3~~Frequency (MHz),On metal~698-960,6",
                "Frequency (MHz),Peak gain (dBi)~698-960,3~Note: on a ground plane add 3 dB,"
            })
    void whatCouldBeMoreGainIsNeverPassedOver(String table) {
        assertThatThrownBy(() -> antenna(table)).isInstanceOf(FileProblem.class);
    }

    @Test
    void aGainThatCannotBeReadIsRefusedWithItsPlace() {
        assertThatThrownBy(() -> antenna(HEADER + "600-700,1~700-960,TBD")).hasMessageContainingAll("line 3", "TBD");
    }

    @Test
    void moreGainOrOneMoreAntennaDecibelNeverMakesAPass() {
        for (int seed = 0; seed < RandomDevices.seeds(1000); seed++) {
            RandomDevices random = new RandomDevices(seed);
            Device device = random.deviceWithCombinations();
            double dbi = random.between(-10, 10);
            List<Verdict> verdicts = DoubleStream.of(dbi, dbi + random.between(0.1, 6))
                    .mapToObj(gain ->
                            new Antenna("A", "", List.of(new Antenna.Peak(FrequencyRange.ofMhz(0.003, 3e6), gain)), 0))
                    .map(antenna -> Assessment.of(device.withAntenna(
                                    device.rows().get(0).radio().id(), antenna))
                            .verdict())
                    .toList();

            assertThat(verdicts.get(1) == Verdict.PASS && verdicts.get(0) != Verdict.PASS)
                    .as("seed %d", seed)
                    .isFalse();
        }
    }
}
