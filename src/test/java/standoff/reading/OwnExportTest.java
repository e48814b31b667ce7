package standoff.reading;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import standoff.Devices;
import standoff.assessment.Assessment;
import standoff.exhibit.Exhibit;
import standoff.exhibit.Format;
import standoff.project.Column;
import standoff.project.Combination;
import standoff.project.Conditions;
import standoff.project.Detail;
import standoff.project.Details;
import standoff.project.Device;
import standoff.project.DeviceClass;
import standoff.project.Keys;
import standoff.project.Member;
import standoff.project.Project;
import standoff.project.Reflection;
import standoff.project.Tier;
import standoff.units.Figures;

class OwnExportTest {
    @TempDir
    Path folder;

    private static Device device(int seed) {
        Device device = Devices.table("""
                Radio,Mode,Frequency (MHz),Power (dBm),Tolerance (dB),Measured (dBm),Gain (dBi),Chains,Cable loss (dB),Duty (%),Distance (cm)
                Wi-Fi,802.11b,2412-2462,250 mW,1.5,26.1,2 / 5,uncorrelated,0.5,1/4,
                Wi-Fi,802.11a,5.18-5.825 GHz,21.125,,,3 dBd,,,,
                Tag,',433.92,96.7 dBµV/m @ 3 m,,,,,,,
                Hub,Note: 5 mm,902-928,2 W ERP,,,1,,,12.5,
                """);
        device = Devices.set(device.withAllConfirmed(), 3, Column.RADIO, "Sum");
        device = seed % 2 == 0 ? device : Devices.set(device, 3, Column.DISTANCE, "6 ft");
        List<Combination> combinations = List.of(
                Combination.of(List.of(
                        new Member.Mode(List.of(device.rows().get(1).id())),
                        Devices.radiosOf(device, 2).members().get(0))),
                Devices.radiosOf(device, 0, 3));
        return device.withCombinations(seed == 0 ? List.of() : combinations)
                .withConditions(new Conditions(
                        Column.DISTANCE.cell(List.of("20", "35", "8 mm").get(seed)),
                        seed == 1 ? Tier.OCCUPATIONAL : Tier.GENERAL,
                        List.of(List.of("fcc", "ised"), List.of("icnirp-2020", "fcc"), List.of("fcc-v06"))
                                .get(seed),
                        List.of(Reflection.FULL, Reflection.GROUND, Reflection.NONE)
                                .get(seed),
                        seed == 2,
                        DeviceClass.CLIENT));
    }

    private static List<Object> figures(Assessment assessment) {
        return assessment.ruleSets().stream()
                .<Object>map(result -> List.of(
                        result.verdict(),
                        result.rows()
                                .map(row -> row.row().name() + " "
                                        + Figures.significant(row.exposure().eirpMw(), 9) + " "
                                        + Figures.significant(row.exposure().distanceCm(), 9) + " "
                                        + row.frequencyMhz())
                                .toList(),
                        result.combinations().stream()
                                .map(each -> assessment.index().name(each.combination()))
                                .toList()))
                .toList();
    }

    @ParameterizedTest
    @EnumSource(names = {"CSV", "XLSX", "DOCX", "PDF"})
    void readsBackAsTheSameDevice(Format format) throws IOException {
        for (int seed = 0; seed < 3; seed++) {
            Device device = device(seed);
            Details details = Details.NONE
                    .with(Detail.PRODUCT, "Hub 5 mm, 9 dBi")
                    .with(Detail.NOTES, "Extremity: yes\nThe gain is 12 dBi.");
            Path file = folder.resolve("out." + Keys.of(format));
            format.write(
                    new Exhibit(Project.of(device).withDetails(details), Project.BASELINE, Assessment.of(device)),
                    file,
                    done -> {});
            Reading reading = Devices.reading(file.toString(), Files.readAllBytes(file));
            Device read = Devices.under(
                            reading.project().baseline(),
                            reading.project().baseline().conditions().distance().text(),
                            reading.statedRuleSets().toArray(String[]::new))
                    .withSharedDistance();
            assertThat(reading.questions(read.conditions())).isEmpty();
            assertThat(reading.project().notes()).isEmpty();
            assertThat(figures(Assessment.of(read))).isEqualTo(figures(Assessment.of(device)));
            assertThat(read.conditions().withDistance(device.conditions().distance()))
                    .isEqualTo(device.conditions());
            assertThat(read.conditions().distanceCm())
                    .isEqualTo(device.conditions().distanceCm());
            assertThat(reading.resolved().plain).isEqualTo(format == Format.CSV);
        }
    }
}
