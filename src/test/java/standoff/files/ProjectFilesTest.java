package standoff.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import standoff.Devices;
import standoff.RandomDevices;
import standoff.assessment.Assessment;
import standoff.changes.Revisions;
import standoff.project.Antenna;
import standoff.project.Column;
import standoff.project.Combination;
import standoff.project.Conditions;
import standoff.project.Contents;
import standoff.project.Detail;
import standoff.project.Details;
import standoff.project.Device;
import standoff.project.DeviceClass;
import standoff.project.FindingAnswer;
import standoff.project.Member;
import standoff.project.Note;
import standoff.project.Project;
import standoff.project.Reflection;
import standoff.project.Revision;
import standoff.project.RowEdits;
import standoff.project.Scenario;
import standoff.project.Tier;
import standoff.units.Figures;

class ProjectFilesTest {
    @TempDir
    Path folder;

    private static String json(Device device) {
        return new String(ProjectFiles.bytes(Project.of(device)), UTF_8);
    }

    @Test
    void anyProjectSurvivesSaveAndOpen() {
        for (int seed = 0; seed < 300; seed++) {
            RandomDevices random = new RandomDevices(seed);
            String odd = random.oneOf("3d", "=1+41", "\"\\\n", "天线 é 😀", "2,480", "  ", "1 ± 1");
            Project project = Project.of(
                            Devices.set(random.deviceWithCombinations(), 0, random.oneOf(Column.values()), odd))
                    .withDetails(new Details(
                            Map.of(Detail.NOTES, odd),
                            List.of(new Details.HistoryLine("A", "2026-01-02", odd)),
                            "",
                            List.of(new Details.Photo("AAAA", odd)),
                            List.of(new FindingAnswer("near-field", seed % 2, odd, odd)),
                            Contents.USUAL
                                    .with(random.oneOf(Contents.Section.values()), random.oneOf(true, false))
                                    .on(random.oneOf(Contents.Paper.values()))))
                    .withNotes(List.of(new Note("unread-column", odd)));
            project = project.withScenarios(List.of(Scenario.between(odd, project.baseline(), project.baseline())));
            Device changed = RowEdits.put(project.device(0), 0, List.of(random.row(random.oneOf("A", "New"), 20)));
            project = project.withDevice(
                    0,
                    changed.withConditions(random.device().conditions())
                            .withRadioOn(changed.rows().get(0).radio().id(), random.oneOf(true, false)));
            if (Assessment.of(project.device(0)).complete()) {
                project = Revisions.freeze(project, 0, "Rev " + seed, LocalDate.of(2026, 1, 2), "2.0.0");
            }
            assertThat(ProjectFiles.read(ProjectFiles.bytes(project), "file"))
                    .as("seed %d", seed)
                    .isEqualTo(project);
        }
    }

    @Test
    void aHostOfFormatVersion3OpensWhole() throws IOException {
        Device device;
        try (InputStream in = getClass().getResourceAsStream("version-3-host.standoff")) {
            device = ProjectFiles.read(in.readAllBytes(), "file").baseline();
        }
        assertThat(device.conditions().deviceClass()).isEqualTo(DeviceClass.ACCESS_POINT);
        assertThat(device.combinations()).map(Combination::name).containsExactly("Online", "");
        // The pair is 0.038 + 0.020, without the European band; 0.4 W/kg scaled by 1 dB is 0.315; and the dish's near
        // field 0.497.
        assertThat(Assessment.of(device).ruleSets().get(0).combinations())
                .map(each -> Figures.fixed(each.sum(), 3))
                .containsExactly("0.373", "0.497");
    }

    @Test
    void aRevisionOfFormatVersion3OpensWhole() throws IOException {
        Project project;
        try (InputStream in = getClass().getResourceAsStream("version-3-revision.standoff")) {
            project = ProjectFiles.read(in.readAllBytes(), "file");
        }
        Revision filed = project.since().orElseThrow();
        assertThat(List.of(filed.label(), filed.date(), filed.version()))
                .containsExactly("Rev 1", "2026-03-02", "2.0.0");
        assertThat(filed.device().conditions().distanceCm()).isEqualTo(20);
        // 0.794 mW against 0.2 mW/cm² and 199.5 mW against 1, over 5026.5 cm².
        assertThat(Figures.fixed(filed.results().get(0).whole().share(), 4)).isEqualTo("0.0405");
        assertThat(project.details().photos()).map(Details.Photo::caption).containsExactly("Top");
        assertThat(project.details().answers()).map(FindingAnswer::text).containsExactly("The field was measured too.");
        assertThat(project.details().get(Detail.HVIN)).isEqualTo("H-7");
    }

    @Test
    void formatVersion2OpensWhole() throws IOException {
        byte[] bytes;
        try (InputStream in = getClass().getResourceAsStream("version-2.standoff")) {
            bytes = in.readAllBytes();
        }
        Project project = ProjectFiles.read(bytes, "file");
        assertThat(project.notes())
                .extracting(Note::code, Note::rows, Note::column)
                .contains(tuple(
                        "frequency-from-name",
                        List.of(project.baseline().rows().get(0).id()),
                        Column.FREQUENCY));
        assertThat(project.antennas())
                .map(Antenna::name, Antenna::type, Antenna::lossDb)
                .containsExactly(tuple("BL-45", "blade", 0.5));
        assertThat(Assessment.of(project.device(0)).row(0).gainDbi()).isEqualTo(4.5);
        assertThat(Devices.texts(project.baseline()).get(0)).endsWith("30 W ERP", "radio");
        assertThat(ProjectFiles.read(ProjectFiles.bytes(project), "file")).isEqualTo(project);
    }

    @Test
    void formatVersion1OpensWhole() throws IOException {
        Project project;
        try (InputStream in = getClass().getResourceAsStream("version-1.standoff")) {
            project = ProjectFiles.read(in.readAllBytes(), "file");
        }
        assertThat(Devices.texts(project.baseline()))
                .containsExactly(
                        List.of(
                                "Wi-Fi",
                                "802.11ax",
                                "5.18-5.825 GHz",
                                "250 mW",
                                "1.5 dB",
                                "23.1 dBm",
                                "2 / 5 dBi",
                                "uncorrelated",
                                "0.5 dB",
                                "1/4",
                                "6 ft"),
                        List.of("Tag", "", "433.92 MHz", "96.7 dBµV/m @ 3 m", "", "", "3d", "", "", "", ""));
        assertThat(project.baseline().conditions())
                .isEqualTo(new Conditions(
                        Column.DISTANCE.cell("8 in"),
                        Tier.OCCUPATIONAL,
                        List.of("fcc-v06", "ised"),
                        Reflection.GROUND,
                        true,
                        DeviceClass.CLIENT));
        assertThat(project.baseline().combinations())
                .containsExactly(Combination.of(List.of(new Member.Mode(List.of(2)), new Member.WholeRadio(3))));
        assertThat(project.details().get(Detail.FCC_ID)).isEqualTo("XYZ-123");
        assertThat(project.details().history())
                .containsExactly(new Details.HistoryLine("A", "2026-12-01", "First issue"));
        assertThat(project.notes()).containsExactly(new Note("unread-column", "A column was not read."));
        Device scenario = project.device(project.scenarioNamed("Closer").orElseThrow());
        assertThat(List.of(
                        scenario.rows().get(0).gainDbi(), scenario.conditions().distanceCm()))
                .containsExactly(6.0, 10.0);
        assertThat(scenario.switchedOff()).containsExactly(3);
        assertThat(scenario.combinations()).isEmpty();
    }

    static Stream<org.junit.jupiter.params.provider.Arguments> damaged() {
        Device device = Devices.table(Devices.MODULE);
        String good = json(device.withCombinations(List.of(Devices.radiosOf(device, 0, 3))));
        return Map.of(
                        good.replace("\"version\": 3", "\"version\": 4, \"novelty\": 1"),
                        "newer Standoff",
                        good.substring(0, good.length() / 2),
                        "truncated",
                        "[".repeat(100_000),
                        "nested too deeply",
                        "{\"a\": 1}",
                        "not a Standoff project",
                        good.replaceFirst("\"gain\"", "\"gian\""),
                        "row 1: \"gian\" is not a field",
                        good.replaceFirst("\"3 dBi\"", "3"),
                        "row 1, gain: it must be text",
                        good.replace("\"ised\"", "\"mars\""),
                        "not a rule set",
                        good.replaceFirst("(?s)(\"members\".*?\"radio\": )1", "$199"),
                        "combination 1, member 1, radio: there is no radio with the id 99")
                .entrySet()
                .stream()
                .map(entry -> org.junit.jupiter.params.provider.Arguments.of(entry.getValue(), entry.getKey()));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("damaged")
    void aDamagedFileIsRefusedWithItsPlaceAndCause(String message, String text) {
        assertThatThrownBy(() -> ProjectFiles.read(text.getBytes(UTF_8), "a.standoff"))
                .isInstanceOf(FileProblem.class)
                .hasMessageContainingAll("a.standoff", message);
    }

    @Test
    void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("a.standoff"), "old");
        assertThatThrownBy(() -> SafeFiles.write(file, out -> {
                    out.write(new byte[200_000]);
                    throw new IOException("No space left on device");
                }))
                .hasMessageContaining("No space left");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("a.standoff");
    }

    @Test
    @org.junit.jupiter.api.condition.DisabledOnOs(org.junit.jupiter.api.condition.OS.WINDOWS)
    void savingKeepsPermissionsAndWritesThroughALink() throws IOException {
        Path file = Files.writeString(folder.resolve("real.standoff"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link.standoff"), Path.of("real.standoff"));
        SafeFiles.write(link, out -> out.write('n'));
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("n");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-r-----");
    }
}
