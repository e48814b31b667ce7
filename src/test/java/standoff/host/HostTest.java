package standoff.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import standoff.Devices;
import standoff.assessment.Assessment;
import standoff.assessment.Remedies;
import standoff.assessment.Remedy;
import standoff.files.ProjectFiles;
import standoff.project.Column;
import standoff.project.Combination;
import standoff.project.Conditions;
import standoff.project.Device;
import standoff.project.DeviceClass;
import standoff.project.Member;
import standoff.project.Project;
import standoff.project.RadioIndex;
import standoff.project.Reflection;
import standoff.project.Scenario;
import standoff.project.Tier;

class HostTest {
    private static final String AT = "Radio,Mode,Frequency (MHz),Power (dBm),Gain (dBi),Distance\n";
    private static final String LORA = Devices.HEADER + "LoRa,SF7,915,14,2\n";

    private static Project host(String distance) {
        return Project.of(Devices.under(Devices.table(Devices.MODULE), distance, "fcc"));
    }

    private static Accepted read(String table) {
        return Accepted.asRead(Devices.reading(table));
    }

    private static Merged add(Project host, String table) {
        return Addition.of(host, Incoming.of(read(table), host.baseline().conditions()));
    }

    private static Project moved(Project project, int scenario, String distance) {
        Device device = project.device(scenario);
        return project.withDevice(
                scenario, device.withConditions(device.conditions().withDistance(Column.DISTANCE.cell(distance))));
    }

    private static Project withScenario(Project project, Device device) {
        return project.withScenarios(List.of(Scenario.between("Other", project.baseline(), device)));
    }

    private static double lastRowCm(Device device) {
        return Assessment.of(device)
                .emission(device.rows().size() - 1)
                .exposure()
                .distanceCm();
    }

    private static Project reopened(Project project) {
        return ProjectFiles.read(ProjectFiles.bytes(project), "saved");
    }

    @Test
    void aRemedyMovesARowThatKeepsItsDistance() {
        // 37 dBm at 915 MHz reaches 0.61 mW/cm² at 25.6 cm, and the other radios add a little.
        Device both =
                add(host("20 cm"), AT + "LoRa,SF7,915,35,2,20 cm\n").project().baseline();
        assertThat(Remedies.of(Assessment.of(both), List.of(), 0))
                .filteredOn(remedy -> remedy.kind() == Remedy.Kind.DISTANCE)
                .singleElement()
                .satisfies(remedy -> assertThat(lastRowCm(remedy.device()))
                        .isEqualTo(remedy.distanceCm())
                        .isBetween(26.0, 28.0));
    }

    private static List<String> combinations(Device device) {
        RadioIndex index = new RadioIndex(device.rows());
        return device.combinations().stream()
                .map(each -> (each.name() + ": " + index.name(each)))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "20 cm, 5 mm, 0.5, 30 cm, 30",
        "'', 5 mm, 0.5, 30 cm, 30",
        "'', 40 cm, 40, 5 mm, 0.5",
        "20 cm, 20 cm, 20, 5 mm, 0.5",
        "20 cm, 40 cm, 20, 5 mm, 0.5",
        "10 cm, 20 cm, 10, 5 mm, 0.5",
        "10 cm, 20 cm, 10, 40 cm, 10",
        "5 mm, 5 mm, 0.5, 20 cm, 0.5",
        "10 mm, 5 mm, 0.5, 20 cm, 1"
    })
    void anAddedRowIsAtTheShorterDistanceWhereverTheHostGoes(
            String own, String host, double cm, String later, double laterCm) {
        Project both =
                reopened(add(host(host), AT + "LoRa,SF7,915,14,2," + own + "\n").project());
        assertThat(both.baseline().conditions()).isEqualTo(host(host).baseline().conditions());
        assertThat(lastRowCm(both.baseline())).isEqualTo(cm);
        Project away = reopened(moved(both, Project.BASELINE, later));
        assertThat(lastRowCm(away.baseline())).isEqualTo(laterCm);
        assertThat(lastRowCm(moved(away, Project.BASELINE, host).baseline())).isEqualTo(cm);
        Project trying = moved(withScenario(host(host), host(host).baseline()), 0, later);
        Project tried = add(trying, AT + "LoRa,SF7,915,14,2," + own + "\n").project();
        assertThat(lastRowCm(tried.device(0))).isEqualTo(laterCm);
        assertThat(tried.scenarios().get(0).cells()).isEmpty();
    }

    @Test
    void aDistanceThatIsClearedDoesNotComeBack() {
        Project both = add(host("20 cm"), AT + "LoRa,SF7,915,14,2,10 cm\n").project();
        Project cleared = both.withDevice(Project.BASELINE, Devices.set(both.baseline(), 4, Column.DISTANCE, ""));
        assertThat(lastRowCm(moved(moved(cleared, Project.BASELINE, "5 mm"), Project.BASELINE, "20 cm")
                        .baseline()))
                .isEqualTo(20);
    }

    @Test
    void everyConditionThatDiffersIsSaidAndTheHostsHolds() {
        Project module = Project.of(Devices.table(LORA)
                .withConditions(new Conditions(
                        Column.DISTANCE.cell("1 m"),
                        Tier.OCCUPATIONAL,
                        List.of("ised"),
                        Reflection.GROUND,
                        true,
                        DeviceClass.FIXED)));
        Merged merged = Addition.of(host("5 mm"), Incoming.of(module, Path.of("m.standoff")));
        assertThat(merged.project().baseline().conditions())
                .isEqualTo(host("5 mm").baseline().conditions());
        assertThat(merged.notices())
                .map(notice -> notice.substring(0, notice.indexOf(':')))
                .containsExactly("Distance", "Tier", "Rule sets", "Reflection", "Extremity", "Class");
    }

    @Test
    void aNewRadioIsLeftAloneInNoScenarioAndNamesStay() {
        Device device = host("20 cm").baseline();
        Project host = withScenario(
                Project.of(device.withCombinations(
                        List.of(Devices.radiosOf(device, 0, 1, 2).named("Low")))),
                device.withCombinations(
                        List.of(Devices.radiosOf(device, 1, 2, 3).named("High"))));
        Project revised = RevisedTable.of(host, 0, read(LORA + "BT,BR/EDR,2402,10,3\n"), false)
                .orElseThrow()
                .merged()
                .project();
        for (Project both : List.of(add(host, LORA).project(), revised)) {
            assertThat(combinations(both.baseline()))
                    .containsExactly("Low: BT + BLE + Wi-Fi 2.4 + LoRa", ": Wi-Fi 5 + LoRa");
            assertThat(combinations(both.device(0)))
                    .containsExactly("High: BLE + Wi-Fi 2.4 + Wi-Fi 5 + LoRa", ": BT + LoRa");
        }
    }

    @Test
    void replacingChangesOnlyRowsAndAScenarioKeepsItsRadiosTogether() {
        Device device = host("5 mm").baseline();
        Member mode = new Member.Mode(List.of(device.rows().get(2).id()));
        Member bt = Devices.radiosOf(device, 0).members().get(0);
        Project host = withScenario(
                Project.of(device), device.withCombinations(List.of(new Combination("Call", List.of(bt, mode)))));
        Project replaced = Replacement.of(
                        host,
                        read("Model: M-2\nTier: occupational\n" + AT
                                + "BT,EDR,2402,9,3,25 cm\nWi-Fi 2.4,802.11g,2437,20,3,25 cm\n"))
                .project();
        assertThat(replaced.baseline().conditions()).isEqualTo(device.conditions());
        assertThat(replaced.details()).isEqualTo(host.details());
        assertThat(lastRowCm(replaced.baseline())).isEqualTo(0.5);
        assertThat(combinations(replaced.device(0))).containsExactly("Call: BT + Wi-Fi 2.4");
    }

    @Test
    void aRevisedTableWithNoRadioColumnIsMatchedByModeAndFrequency() {
        Project host = Project.of(Devices.table(Devices.HEADER
                + "Main,802.11b,2412,18,2\nMain,802.11n,2412,17,2\nMain,802.11g,2412,16,2\nTag,1M,2402,4,2\n"));
        Accepted table = read(
                "Mode,Frequency (GHz),Power (dBm),Gain (dBi)\n802.11g,2.412,16,2\n802.11b,2.412,30,2\n802.11n,5.18,15,2\n");
        RevisedTable kept =
                RevisedTable.of(host, Project.BASELINE, table, false).orElseThrow();
        assertThat(kept.changes())
                .map(RowChange::toString)
                .containsExactly(
                        "Changed: Main 802.11b, 2412 MHz. Power 18 dBm → 30 dBm",
                        "Added: Main 802.11n, 5.18 GHz. Power 15 dBm; Gain 2 dBi",
                        "Missing: Main 802.11n, 2412 MHz. Power 17 dBm; Gain 2 dBi");
        assertThat(kept.merged().notices()).containsExactly("Tag is not in the table, and stays.");
        assertThat(kept.merged().project().baseline().rows()).hasSize(5);
        assertThat(RevisedTable.of(host, Project.BASELINE, table, true)
                        .orElseThrow()
                        .merged()
                        .project()
                        .baseline()
                        .rows())
                .map(row -> row.power().toDbm())
                .containsExactly(30.0, 16.0, 4.0, 15.0);
    }
}
