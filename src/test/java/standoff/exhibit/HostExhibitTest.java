package standoff.exhibit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import standoff.Devices;
import standoff.RandomDevices;
import standoff.assessment.Assessment;
import standoff.assessment.ManualGain;
import standoff.assessment.Verdict;
import standoff.audit.Audit;
import standoff.project.Antenna;
import standoff.project.Column;
import standoff.project.Combination;
import standoff.project.Contents;
import standoff.project.Details;
import standoff.project.Device;
import standoff.project.DeviceClass;
import standoff.project.Keys;
import standoff.project.Member;
import standoff.project.Radio;
import standoff.reading.Reading;
import standoff.units.Figures;
import standoff.units.FrequencyRange;

/** A host with pairs and markets, written out and read back. */
class HostExhibitTest {
    @TempDir
    Path folder;

    private static Device host(String pairs, String... ruleSets) {
        return Devices.under(Devices.table("""
                        Radio,Mode,Frequency (MHz),Power (dBm),Gain (dBi),Markets,Pairs
                        Modem,GSM 900,880-915,26,1,EU,%s
                        Modem,LTE B13,777-787,23,2,"US, CA",
                        Modem,LTE B14,788-798,23,2,US,
                        Modem,NR n41,2496-2690,26,2,"US, CA",
                        Modem,LTE B20,832-862,23,2,EU,
                        Modem,NR n78,3300-3800,23,2,EU,
                        Wi-Fi,11b,2412-2462,18,3,,
                        Wi-Fi,11a,5180-5240,17,3,,
                        """.formatted(pairs)), "20", ruleSets);
    }

    private Path written(Format format, Exhibit exhibit) {
        Path file = folder.resolve("out." + Keys.of(format));
        format.write(exhibit, file, done -> {});
        return file;
    }

    private String pages(Exhibit exhibit) throws IOException {
        try (PDDocument pdf = Loader.loadPDF(written(Format.PDF, exhibit).toFile())) {
            return new PDFTextStripper().getText(pdf).replaceAll("\\s+", " ");
        }
    }

    @Test
    void eachRegulatorHasItsOwnRowsAndPairs() throws IOException {
        Map<String, Exhibit> each = Filing.byRegulator(
                ExhibitTest.exhibit(host("DC_13A-14A_n41A; DC_20A_n78A", "fcc", "ised", "icnirp-1998"), Details.NONE));
        assertThat(pages(each.get("FCC")))
                .contains("DC_13A-14A_n41A", "No. 2, Modem LTE B13", "No. 4, Modem NR n41", "US for FCC")
                .doesNotContain("GSM 900", "n78", "assumed");
        assertThat(pages(each.get("ISED"))).contains("DC_13A_n41A").doesNotContain("B14", "14A");
    }

    @Test
    void saysWherePairsAreAssumedAndNothingWhereThereAreNone() throws IOException {
        assertThat(pages(ExhibitTest.exhibit(host("", "fcc"), Details.NONE))).contains("LTE+NR (assumed)");
        assertThat(pages(ExhibitTest.exhibit(Devices.table(Devices.MODULE), Details.NONE)))
                .doesNotContain("pair", "Pair", "market");
    }

    @Test
    void theStatementNamesTheAntennaAndHasItsRegulatorsBands() {
        Device device = host("", "fcc", "ised", "icnirp-1998");
        device = device.withAntenna(
                device.rows().get(0).radio().id(),
                new Antenna("A1", "PIFA", List.of(new Antenna.Peak(FrequencyRange.ofMhz(600, 4000), 1)), 0));
        Exhibit exhibit = ExhibitTest.exhibit(
                device, Details.NONE.with(Details.NONE.contents().with(Contents.Section.GAINS, true)));
        Map<Locale, String> statements = ManualStatement.of(exhibit);
        assertThat(statements.get(Locale.ENGLISH))
                .contains("Modem transmitter must be of this type: PIFA.", "LTE B14", "GSM 900");
        assertThat(statements.get(Locale.FRENCH))
                .contains("type\u00A0: PIFA.", "LTE B13")
                .doesNotContain("B14", "GSM 900");
    }

    @Test
    void theManualsGainsCanBeAppliedAllAtOnce() {
        Device device = host("", "fcc", "ised");
        Device raised = device;
        for (ManualGain gain :
                ManualGain.of(Assessment.of(device), device.rows().get(0).radio())) {
            for (int row : gain.rows()) {
                raised = Devices.set(raised, row, Column.GAIN, Double.toString(gain.dbi()));
            }
        }
        assertThat(raised.rows().get(1).gainDbi()).isGreaterThan(2);
        assertThat(Assessment.of(raised).verdict()).isEqualTo(Verdict.PASS);
    }

    private static List<Device> hosts() {
        Device named = host("DC_13A-14A_n41A; DC_20A_n78A; LTE B13+LTE B20+NR n41", "ised", "icnirp-1998");
        named = named.withConditions(named.conditions().withDeviceClass(DeviceClass.ACCESS_POINT))
                .withCombinations(List.of(
                        Devices.radiosOf(named, 0, 6).named("Hotspot, 2.4 GHz; \"on\""),
                        new Combination(
                                "Both FCC bands",
                                List.of(
                                        new Member.Mode(
                                                List.of(named.rows().get(6).id())),
                                        new Member.Mode(
                                                List.of(named.rows().get(7).id()))))));
        return Stream.concat(
                        Stream.of(named, host("", "fcc"), host("none", "fcc"), host("DC_20A_n78A", "fcc")),
                        IntStream.range(0, 2).mapToObj(seed -> new RandomDevices(seed).host()))
                .toList();
    }

    private static List<Object> outcome(Device device) {
        Assessment assessment = Assessment.of(device);
        return List.of(
                device.conditions().deviceClass(),
                assessment.assumedToPair().stream().map(Radio::name).toList(),
                assessment.ruleSets().stream()
                        .map(result -> List.of(
                                result.verdict(),
                                result.rows().map(row -> row.row().name()).toList(),
                                result.combinations().stream()
                                        .map(each ->
                                                each.combination().name() + " " + Figures.significant(each.sum(), 6))
                                        .toList()))
                        .toList());
    }

    @ParameterizedTest
    @EnumSource(names = {"CSV", "XLSX", "DOCX", "PDF"})
    void readsBackAsTheSameDeviceWithNoMistake(Format format) throws IOException {
        int number = 0;
        for (Device device : hosts()) {
            Path file = written(format, ExhibitTest.exhibit(device, Details.NONE));
            Reading reading = Devices.reading(file.toString(), Files.readAllBytes(file));
            Device read = reading.project().baseline();
            read = read.withConditions(read.conditions().withRuleSets(reading.statedRuleSets()));
            assertThat(outcome(read)).as("host %d", number).isEqualTo(outcome(device));
            assertThat(reading.questions(read.conditions())).isEmpty();
            // A plain table's frequencies are held to its bands' names, and those of a random host are random.
            if (format != Format.CSV || number < 4) {
                assertThat(Audit.of(reading, read.conditions()).discrepancies())
                        .as("host %d", number)
                        .isEmpty();
            }
            number++;
        }
    }
}
