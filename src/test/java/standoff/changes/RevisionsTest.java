package standoff.changes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import standoff.Devices;
import standoff.RandomDevices;
import standoff.assessment.Assessment;
import standoff.files.ProjectFiles;
import standoff.project.Antenna;
import standoff.project.Column;
import standoff.project.Device;
import standoff.project.Project;
import standoff.project.Revision;
import standoff.project.RowEdits;
import standoff.units.FrequencyRange;

class RevisionsTest {
    private static final LocalDate DAY = LocalDate.of(2026, 3, 4);

    private static Project frozen(Device device) {
        return Revisions.freeze(Project.of(device), Project.BASELINE, "Rev A", DAY, "1.9.0");
    }

    private static Project edited(Project project, UnaryOperator<Device> edit) {
        return project.withDevice(Project.BASELINE, edit.apply(project.baseline()));
    }

    private static Changes since(Project project, int scenario) {
        return Changes.between(
                Snapshot.of(project.revisions().get(0)), Snapshot.of(project, scenario), Kinship.ONE_PROJECT);
    }

    private static Project saved(Project project) {
        return ProjectFiles.read(ProjectFiles.bytes(project), "file");
    }

    @Test
    void noEditChangesARevision() {
        Project project = frozen(Devices.table(Devices.MODULE));
        Revision filed = project.revisions().get(0);

        Project later =
                saved(edited(project, device -> RowEdits.delete(Devices.set(device, 2, Column.GAIN, "9"), 0, 1)));

        assertThat(later.revisions()).containsExactly(filed);
        assertThat(filed.date()).isEqualTo("2026-03-04");
        // 10, 20 and 24 dBm at 3 dBi, and 21 dBm at 5 dBi, over 4π·400 cm².
        assertThat(filed.results().get(0).whole().share()).isCloseTo(0.2226, within(1e-4));
    }

    @Test
    void aLabelIsUsedOnce() {
        Project project = frozen(Devices.table(Devices.MODULE));

        assertThatThrownBy(() -> Revisions.freeze(project, Project.BASELINE, " rev a", DAY, "2"))
                .hasMessageContaining("already");
        assertThatThrownBy(() -> Revisions.freeze(project, Project.BASELINE, " ", DAY, "2"))
                .hasMessageContaining("needs a label");
    }

    @Test
    void anotherFigureForTheSameInputsIsTheEnginesDoing() {
        Project project = frozen(Devices.under(Devices.table(Devices.HEADER + "A,m,2400,20,0\n"), "20 cm", "fcc"));
        // 100 mW over 4π·400 cm² is 0.019894; an older engine is made to have filed 0.015.
        String older = new String(ProjectFiles.bytes(project), UTF_8)
                .replaceAll("\"share\": 0\\.01989\\d+", "\"share\": 0.015");

        Changes changes = since(ProjectFiles.read(older.getBytes(UTF_8), "file"), Project.BASELINE);
        ChangeReport report = ChangeReport.of(changes, "2.0.0");

        assertThat(changes.rows().get(0).shares().get(0).oldShare()).isEqualTo(0.015);
        assertThat(changes.anyRise()).isTrue();
        assertThat(report.remarks()).singleElement().asString().contains("engine's doing", "1.9.0", "2.0.0");
        assertThat(report.tables().get(report.tables().size() - 1).rows())
                .contains(List.of("FCC", "A m", "0.01500", "0.01989", "+0.00489", "+1.23"));
        assertThat(ChangeReport.of(since(project, Project.BASELINE), "2.0.0").remarks())
                .isEmpty();
    }

    @Test
    void aRuleSetThatWasNotFiledIsNamed() {
        Project project = frozen(Devices.under(Devices.table(Devices.MODULE), "20 cm", "fcc"));

        Changes changes =
                since(edited(project, device -> Devices.under(device, "20 cm", "fcc", "ised")), Project.BASELINE);

        assertThat(ChangeReport.of(changes, "2").remarks())
                .containsExactly("Rev A was not filed under ISED, so its figures there are worked out now.");
    }

    @Test
    void aRestoredRevisionIsTheDeviceThatWasFiledAndLeavesTheBaselineAlone() {
        for (int seed = 0; seed < 200; seed++) {
            RandomDevices random = new RandomDevices(seed);
            Project project = edited(frozen(random.deviceWithCombinations()), device -> {
                Device grown = RowEdits.put(
                        device,
                        device.rows().size(),
                        List.of(random.row(
                                random.oneOf(device.rows().get(0).radio().name(), "New"), 20)));
                Device changed = Devices.set(
                        grown,
                        random.oneOf(0, grown.rows().size() - 2),
                        random.oneOf(Column.GAIN, Column.RADIO, Column.MODE),
                        "7");
                return random.oneOf(changed, RowEdits.delete(changed, 0, 1))
                        .withConditions(changed.conditions().withDistance(Column.DISTANCE.cell("33 cm")));
            });

            Project restored = saved(new Restoring(project, project.revisions().get(0)).restored());

            Changes fromFiled = since(restored, 0);
            assertThat(fromFiled.rows()).as("seed %d", seed).isEmpty();
            assertThat(fromFiled.sums())
                    .as("seed %d", seed)
                    .allMatch(sum -> sum.shift().change() == Change.SAME_SHARE);
            Changes ofBaseline = Changes.between(
                    Snapshot.of(project, Project.BASELINE),
                    Snapshot.of(restored, Project.BASELINE),
                    Kinship.ONE_PROJECT);
            assertThat(ofBaseline.isEmpty()).as("seed %d", seed).isTrue();
        }
    }

    @Test
    void anAntennaThatWasEditedSinceComesBackUnderAnotherName() {
        Function<Double, Antenna> whip =
                dbi -> new Antenna("W1", "whip", List.of(new Antenna.Peak(FrequencyRange.ofMhz(2400, 2500), dbi)), 0);
        Device device = Devices.table(Devices.MODULE);
        Project project = frozen(device.withAntenna(device.rows().get(0).radio().id(), whip.apply(2.0)))
                .withAntenna("W1", whip.apply(8.0));

        Project restored = saved(new Restoring(project, project.revisions().get(0)).restored());

        assertThat(restored.antennas()).extracting(Antenna::name).containsExactly("W1", "W1 (Rev A)");
        assertThat(Assessment.of(restored.device(0)).row(0).gainDbi()).isEqualTo(2);
        assertThat(Assessment.of(restored.baseline()).row(0).gainDbi()).isEqualTo(8);
    }
}
