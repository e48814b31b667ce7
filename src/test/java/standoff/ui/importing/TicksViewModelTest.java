package standoff.ui.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import standoff.Devices;
import standoff.host.Replacement;
import standoff.project.Column;
import standoff.project.Conditions;
import standoff.project.Device;
import standoff.project.Origin;
import standoff.project.Project;
import standoff.project.Row;
import standoff.project.Scenario;
import standoff.project.Source;
import standoff.project.Topic;
import standoff.reading.Reading;
import standoff.reading.choices.Choices;
import standoff.reading.resolve.UnusedPassage;
import standoff.reading.source.Documents;
import standoff.ui.FakeDialogs;
import standoff.ui.Reports;
import standoff.ui.document.DocumentViewModel;
import standoff.ui.document.OpenedDocument;
import standoff.ui.session.Settings;
import standoff.ui.session.Workspace;

class TicksViewModelTest {
    private static final String WITHOUT_RADIOS = """
            The gateway stands on a shelf in the hall.

            | Mode | Frequency (MHz) | Power (dBm) | Gain (dBi) |
            |---|---|---|---|
            | 802.11b | 2412 | 14 | 2 |
            | 802.11g | 2437 | 12 | 2 |
            """;

    private final Workspace workspace = new Workspace();
    private final FakeDialogs dialogs = new FakeDialogs();
    private final Project typed = Project.of(Devices.table(Devices.MODULE));

    @TempDir
    Path folder;

    @BeforeEach
    void load() {
        workspace.load(typed);
    }

    private void paste(String text, TableIntake.Use use, Consumer<PreviewViewModel> user) {
        new TableIntake(
                        workspace,
                        new DocumentViewModel(workspace, dialogs, new Settings(folder)),
                        dialogs,
                        (preview, usual, auditing) -> {
                            user.accept(preview);
                            assertThat(preview.ready()).isTrue();
                            return Optional.of(use);
                        })
                .pasteDocument(Documents.ofText(text, "", "tag.md"));
    }

    private static void tickAll(PreviewViewModel preview) {
        Stream.of(Topic.values()).forEach(topic -> preview.ticks().tick(topic, true));
    }

    private static List<Topic> ticked(PreviewViewModel preview) {
        return Stream.of(Topic.values()).filter(preview.ticks()::ticked).toList();
    }

    @ParameterizedTest
    @EnumSource
    void twoTicksLeaveTheProjectUnconfirmedAndEachValueKeepsItsOrigin(TableIntake.Use use) {
        paste(Reports.TAG, use, preview -> {
            preview.ticks().tick(Topic.TRANSMITTERS, true);
            preview.ticks().tick(Topic.TOGETHER, true);
            assertThat(preview.ticks().verdicts())
                    .map(each -> each.verdict().word())
                    .containsOnly("Pass as read");
        });
        Device device = workspace.device();
        assertThat(device.sources())
                .singleElement()
                .extracting(Source::ticked)
                .isEqualTo(Set.of(Topic.TRANSMITTERS, Topic.TOGETHER));
        assertThat(device.rows().stream().flatMap(row -> device.origin(row, Column.POWER).stream()))
                .map(Origin::printed)
                .containsExactly("14", "8");
    }

    @ParameterizedTest
    @EnumSource
    void threeTicksConfirmIt(TableIntake.Use use) {
        paste(Reports.TAG, use, preview -> {
            tickAll(preview);
            assertThat(preview.ticks().verdicts())
                    .map(each -> each.verdict().word())
                    .containsOnly("Pass");
        });
        assertThat(workspace.device().sources()).singleElement().matches(Source::confirmed);
    }

    @Test
    void aTickGoesWhenWhatItVouchedForChangesAndTheOthersStay() {
        paste(WITHOUT_RADIOS, TableIntake.Use.NEW_PROJECT, preview -> {
            tickAll(preview);
            preview.visit(new PreviewViewModel.Spot(0, Column.GAIN));
            preview.type("3 dBi");
            assertThat(ticked(preview)).containsExactly(Topic.DISTANCE, Topic.TOGETHER);
            tickAll(preview);
            preview.setDistance(Column.DISTANCE.cell("30"));
            assertThat(ticked(preview)).containsExactly(Topic.TRANSMITTERS, Topic.TOGETHER);
            tickAll(preview);
            preview.choose(choices -> choices.withRadios(Choices.Radios.PER_LABEL));
            assertThat(ticked(preview)).containsExactly(Topic.TRANSMITTERS, Topic.DISTANCE);
            tickAll(preview);
            preview.undo();
            assertThat(ticked(preview)).containsExactly(Topic.TRANSMITTERS, Topic.DISTANCE);
        });
        assertThat(workspace.assessment().evaluatedDistance()).isEqualTo("30 cm");
    }

    @Test
    void aQuotedFigureIsShownTakenAndTakenBack() {
        paste(Reports.TAG + "\nAn optional antenna has a gain of 4 dBi.\n", TableIntake.Use.REPLACE, preview -> {
            UnusedPassage passage = preview.state().get().passages().stream()
                    .filter(each -> each.take() != null)
                    .findFirst()
                    .orElseThrow();
            preview.visit(passage.place(), passage.box());
            assertThat(preview.reading()
                            .document()
                            .text(preview.highlighted().get().orElseThrow()))
                    .contains("4 dBi");
            tickAll(preview);
            preview.choose(passage.take().choose());
            assertThat(preview.state().get().assessment().rows())
                    .map(Row::gainDbi)
                    .contains(4.0);
            assertThat(ticked(preview)).doesNotContain(Topic.TRANSMITTERS);
            preview.undo();
        });
        assertThat(workspace.device().rows()).map(Row::gainDbi).containsExactly(2.0, 1.0);
    }

    @Test
    void aTypedDistanceReplacesEveryRowsOwn() {
        paste(Reports.TAG, TableIntake.Use.NEW_PROJECT, preview -> {
            preview.visit(new PreviewViewModel.Spot(0, Column.DISTANCE));
            preview.type("40 cm");
            preview.setDistance(Column.DISTANCE.cell("35 cm"));
            preview.visit(new PreviewViewModel.Spot(0, Column.DISTANCE));
            preview.type("50 cm");
            preview.setDistance(Column.DISTANCE.cell("25 cm"));
        });
        assertThat(workspace.assessment().evaluatedDistance()).isEqualTo("25 cm");
    }

    @Test
    void theDistanceThatWasTickedIsTheOneThatIsEvaluated() {
        workspace.editConditions(conditions -> conditions.withDistance(Column.DISTANCE.cell("35 cm")));
        Reading reading = Reading.of(Documents.ofText(Reports.TAG, "", "tag.md"), Choices.NONE);
        PreviewViewModel preview = new PreviewViewModel(
                new OpenedDocument(null, reading.document(), null),
                reading,
                Conditions.DEFAULT,
                new EffectsViewModel(workspace.project(), Project.BASELINE, true),
                dialogs);
        tickAll(preview);
        Device device = Replacement.of(workspace.project(), preview.ticks().accepted())
                .project()
                .baseline();
        assertThat(device.conditions().distanceCm()).isEqualTo(35);
        assertThat(device.rows()).map(row -> row.distance().toCm()).containsOnly(20.0);
    }

    @Test
    void combinationsThatThePreviewDidNotShowAreNotConfirmedByIt() {
        paste(Reports.TAG, TableIntake.Use.REPLACE, TicksViewModelTest::tickAll);
        workspace.edit(device -> device.withCombinations(List.of(Devices.radiosOf(device, 0))));
        paste(Reports.TAG, TableIntake.Use.REPLACE, TicksViewModelTest::tickAll);
        assertThat(workspace.device().combinations()).hasSize(1);
        assertThat(workspace.device().confirmed(Topic.TOGETHER)).isFalse();
    }

    @Test
    void aReplacedDocumentsDistanceDoesNotStayOnAsIfTyped() {
        paste(
                Reports.TAG.replace("The tag is", "Distance: 40 cm\n\nThe tag is"),
                TableIntake.Use.NEW_PROJECT,
                preview -> {});
        assertThat(workspace.device().conditions().distanceCm()).isEqualTo(40);
        paste(Reports.TAG, TableIntake.Use.REPLACE, preview -> {});
        assertThat(workspace.device().conditions().distanceCm()).isEqualTo(20);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aPasteThatOnlyChangesRowsMakesTheProjectUnconfirmed(boolean inScenario) {
        workspace.load(Project.of(Reports.unconfirmed().baseline().withSources(List.of())));
        if (inScenario) {
            Device baseline = workspace.device();
            workspace.change(
                    workspace.project().withScenarios(List.of(Scenario.between("Less", baseline, baseline))), 0);
        }
        Project before = workspace.project();
        paste(Reports.TAG.replace("| 14 |", "| 11 |"), TableIntake.Use.REVISE, preview -> {});
        assertThat(workspace.inScenario()).isEqualTo(inScenario);
        assertThat(workspace.device().rows())
                .map(row -> row.cell(Column.POWER).textWithUnit())
                .containsExactly("11 dBm", "8 dBm");
        assertThat(workspace.assessment().shown().word()).isEqualTo("Pass as read");
        workspace.undo();
        assertThat(workspace.project()).isEqualTo(before);
    }

    @Test
    void aPasteThatChangesOneRowAndAddsAnotherTracesBoth() {
        workspace.load(Project.of(Reports.unconfirmed().baseline().withSources(List.of())));
        paste(
                Reports.TAG.replace("SF7 | 915 | 14", "SF12 | 915 | 11").replace("| 8 |", "| 7 |"),
                TableIntake.Use.REVISE,
                preview -> {});
        Device device = workspace.device();
        assertThat(device.rows())
                .map(row ->
                        device.origin(row, Column.POWER).map(Origin::printed).orElse("typed"))
                .containsExactly("typed", "7", "11");
    }
}
