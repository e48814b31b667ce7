package standoff.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import org.junit.jupiter.api.Test;
import standoff.Devices;
import standoff.RandomDevices;
import standoff.ReadDevices;
import standoff.project.Column;
import standoff.project.Device;
import standoff.project.Origin;
import standoff.project.Project;
import standoff.project.Quote;
import standoff.project.Row;
import standoff.project.Source;
import standoff.project.Topic;

class SourceFieldsTest {
    private static String saved(int version) throws IOException {
        try (InputStream in = SourceFieldsTest.class.getResourceAsStream("version-" + version + ".standoff")) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    private static Device open(String json) {
        return ProjectFiles.read(json.getBytes(UTF_8), "file").baseline();
    }

    @Test
    void formatVersion3OpensWhole() throws IOException {
        Device device = open(saved(3));
        Source source = device.sources().get(0);
        Row row = device.rows().get(0);
        assertThat(source)
                .extracting(
                        Source::name,
                        Source::reportNumber,
                        each -> each.module().fccId())
                .containsExactly("module.pdf", "R-2291", "2ABCD-M1");
        assertThat(source.ticked()).containsExactly(Topic.TRANSMITTERS);
        assertThat(source.quotes())
                .containsExactly(new Quote(Topic.DISTANCE, "The unit is carried in a shirt pocket.", "page 4"));
        assertThat(device.origin(row, Column.POWER))
                .contains(new Origin(row.cell(Column.POWER), "page 2, table 1, line 2", "18.00"));
        assertThat(device.origin(row, Column.DISTANCE)).map(Origin::printed).contains("0.3 m");
        assertThat(device.rows()).map(device::reproduces).containsExactly(true, false);
    }

    @Test
    void olderVersionsAreConfirmed() throws IOException {
        assertThat(open(saved(1)).confirmed()).isTrue();
        assertThat(open(saved(2)).confirmed()).isTrue();
    }

    @Test
    void sourcesSurviveSaveAndOpen() {
        for (int seed = 0; seed < 50; seed++) {
            RandomDevices random = new RandomDevices(seed);
            Device device = ReadDevices.asRead(Devices.set(random.device(), 0, Column.DISTANCE, ""), "\"天线\".pdf");
            Project project = Project.of(device.withConfirmed(random.oneOf(Topic.values()), true));
            assertThat(ProjectFiles.read(ProjectFiles.bytes(project), "file"))
                    .as("seed %d", seed)
                    .isEqualTo(project);
        }
    }

    @Test
    void theOriginOfAnEditedValueIsNotSaved() throws IOException {
        Device edited = Devices.under(Devices.set(open(saved(3)), 0, Column.POWER, "19"), "25 cm", "fcc");
        String json = new String(ProjectFiles.bytes(Project.of(edited)), UTF_8);
        assertThat(json).contains("\"2.00\"").doesNotContain("18.00", "0.3 m", "reproduces");
        assertThat(open(json).confirmed()).isFalse();
    }

    @Test
    void aDamagedSourceIsRefusedWithItsPlace() throws IOException {
        String json = saved(3);
        assertThatThrownBy(() -> open(json.replace("\"transmitters\"", "\"all\"")))
                .hasMessageContainingAll("source 1", "is not one of");
        assertThatThrownBy(() -> open(json.replace(", \"18.00\"", "")))
                .hasMessageContainingAll("source 1", "an origin is");
    }
}
