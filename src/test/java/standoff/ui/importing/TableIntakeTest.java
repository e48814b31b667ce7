package standoff.ui.importing;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import standoff.Devices;
import standoff.audit.Audit;
import standoff.files.ProjectFiles;
import standoff.project.Antenna;
import standoff.project.Column;
import standoff.project.Detail;
import standoff.project.Device;
import standoff.project.Note;
import standoff.project.Project;
import standoff.project.Row;
import standoff.project.RowEdits;
import standoff.reading.document.Document;
import standoff.reading.document.Place;
import standoff.reading.source.Documents;
import standoff.ui.FakeDialogs;
import standoff.ui.document.DocumentViewModel;
import standoff.ui.document.OpenedDocument;
import standoff.ui.session.Settings;
import standoff.ui.session.Workspace;
import standoff.units.FrequencyRange;
import standoff.units.Texts;

class TableIntakeTest {
    private static final String UNCLEAR =
            "Mode\tFreq (MHz)\tPower\tGain (dBi)\tLimit at 5 mm (mW/cm2)\nLE\t2402\t2\t0\t1\n";

    private static final String MODULE_REPORT = """
            Model: M-1
            The module is soldered to its host.
            Mode\tFrequency (MHz)\tOutput power (dBm)\tDistance (cm)\tRemark
            BLE\t2402\t5\t25\tnew
            802.11b\t2412\t18\t25\told
            802.11g\t2412\t16\t25\told
            The chip antenna reaches 2.5 in every direction.
            """;

    private final Workspace workspace = new Workspace();
    private final FakeDialogs dialogs = new FakeDialogs();
    private final Project before = Project.of(Devices.table(Devices.MODULE));

    @TempDir
    Path folder;

    private TableIntake intake(TableIntake.Previewer previewer) {
        workspace.load(before);
        return new TableIntake(
                workspace, new DocumentViewModel(workspace, dialogs, new Settings(folder)), dialogs, previewer);
    }

    private static TableIntake.Previewer inMilliwatts(TableIntake.Use use) {
        return (preview, usual, auditing) -> {
            assertThat(preview.ready()).isFalse();
            preview.choose(
                    preview.state().get().questions().get(0).options().get(1).choose());
            assertThat(preview.state().get().audit()).isEqualTo(new Audit(1, List.of(), List.of(), List.of()));
            return Optional.of(use);
        };
    }

    @Test
    void aCleanPasteOfOtherRadiosGoesStraightIn() {
        intake((preview, usual, auditing) -> {
                    throw new AssertionError("A clean table needs no preview");
                })
                .pasteDocument(Documents.ofText(Devices.HEADER + "LoRa,SF7,915,14,2\n", "", "clipboard"));
        assertThat(workspace.device().rows()).hasSize(5);
    }

    @Test
    void aProjectIsAddedAsTheProjectThatItIs() {
        Device lora = Devices.under(Devices.table(Devices.HEADER + "LoRa,SF7,915,14,2\n"), "1 m", "fcc", "ised");
        Antenna whip = new Antenna("Whip", "", List.of(new Antenna.Peak(FrequencyRange.ofMhz(900, 930), 5)), 0);
        ProjectFiles.save(
                Project.of(lora.withAntenna(lora.rows().get(0).radio().id(), whip)), folder.resolve("lora.standoff"));
        dialogs.paths.add(folder.resolve("lora.standoff"));
        dialogs.answers.add("Add to project");
        intake((preview, usual, auditing) -> Optional.empty()).addFile();
        assertThat(dialogs.shown).singleElement().asString().contains("20 cm holds, in place of 1 m");
        assertThat(workspace.assessment().row(4).gainDbi()).isEqualTo(5);
    }

    @Test
    void aPasteThatNamesARowIsShownFirstAndIsThatRow() {
        intake((preview, usual, auditing) -> {
                    assertThat(usual).isEqualTo(TableIntake.Use.REVISE);
                    assertThat(workspace.project()).isEqualTo(before);
                    return Optional.of(usual);
                })
                .pasteDocument(Documents.ofText(Devices.gateway(1), "", "clipboard"));
        List<List<String>> pasted = Devices.texts(Devices.table(Devices.gateway(1)));
        assertThat(Devices.texts(workspace.device()).subList(4, 10)).isEqualTo(pasted.subList(0, 6));
        assertThat(Devices.texts(workspace.device()).get(1)).as("BLE 1M").isEqualTo(pasted.get(6));
        assertThat(workspace.device().rows())
                .hasSize(10)
                .map(Row::id)
                .startsWith(before.baseline().rows().stream().map(Row::id).toArray(Integer[]::new));
        assertThat(workspace.message().get().text()).startsWith("1 row changed, 6 added, 0 missing.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"pdf", "docx"})
    void aReviewLeavesOutWhatIsDismissedAndFitsOnePage(String format) throws IOException {
        dialogs.clipboard = "Freq (MHz)\tEIRP (W)\tS (mW/cm2)\tResult\n2412\t10\t0.199\tPass\n2412\t1\t0.777\tPass\n"
                + "2412\t1\t0.0199\tPass\n".repeat(40);
        dialogs.paths.add(folder.resolve("review." + format));
        intake((preview, usual, auditing) -> {
                    AuditViewModel audit = new AuditViewModel(preview, dialogs);
                    preview.clicked(Place.ofLine(0, 2).inColumn(2).between(0, 1));
                    assertThat(audit.shown().get().orElseThrow().printed()).isEqualTo("0.777");
                    audit.dismissOrRestore();
                    audit.exportReview();
                    return Optional.empty();
                })
                .auditClipboard();
        Path file = folder.resolve("review." + format);
        Document review = Documents.read(file, Files.readAllBytes(file), null, share -> {});
        assertThat(review.pages()).isLessThan(2);
        assertThat(review.parts().stream()
                        .flatMap(part -> part.lines().stream())
                        .map(line -> Texts.label(line.text()))
                        .collect(joining(" ")))
                .contains("0.199", "1.989", "Changes a verdict", "39 other rows")
                .doesNotContain("0.777");
    }

    @Test
    void anOpenQuestionKeepsTheTableOut() {
        intake((preview, usual, auditing) -> Optional.of(usual))
                .pasteDocument(Documents.ofText(UNCLEAR, "", "clipboard"));
        assertThat(workspace.project()).isEqualTo(before);
    }

    @Test
    void addedRowsKeepTheirTablesDistanceAndAreOneUndoStep() {
        intake(inMilliwatts(TableIntake.Use.ADD)).pasteDocument(Documents.ofText(UNCLEAR, "", "clipboard"));
        assertThat(Devices.texts(workspace.device()).get(4))
                .containsExactly("Radio 1", "LE", "2402 MHz", "2 mW", "", "", "0 dBi", "", "", "", "5 mm");

        workspace.undo();
        assertThat(workspace.project()).isEqualTo(before);
    }

    private static Place figure(PreviewViewModel preview, int line, String text) {
        int from = preview.reading()
                .document()
                .parts()
                .get(0)
                .lines()
                .get(line)
                .cell(0)
                .indexOf(text);
        return new Place(0, line, 0, from, from + 1);
    }

    /** Supplies the two radios' gains: one by typing, the other by a click. */
    private static TableIntake.Previewer withGains(TableIntake.Use use) {
        return (preview, usual, auditing) -> {
            assertThat(preview.selected().get()).contains(new PreviewViewModel.Spot(0, Column.GAIN));
            preview.type("1 dBi");
            assertThat(preview.picking().get()).isTrue();
            preview.clicked(figure(preview, 6, "2.5"));
            assertThat(preview.reading()
                            .document()
                            .text(preview.highlighted().get().orElseThrow()))
                    .isEqualTo("2.5");
            return Optional.of(use);
        };
    }

    private void take(TableIntake.Previewer previewer) {
        intake(previewer)
                .open(new OpenedDocument(folder.resolve("m.txt"), Documents.ofText(MODULE_REPORT, "", "m.txt"), null));
    }

    @Test
    void aMissingValueIsTypedOrPickedAndReplacingLeavesTheProjectsConditions() {
        take(withGains(TableIntake.Use.REPLACE));
        assertThat(workspace.device().rows()).map(Row::gainDbi).containsExactly(1.0, 2.5, 2.5);
        assertThat(workspace.device().rows()).map(Row::distance).containsOnlyNulls();
        assertThat(workspace.device().conditions().distanceCm()).isEqualTo(20);
        assertThat(workspace.project().details().get(Detail.MODEL)).isEmpty();
        workspace.undo();
        assertThat(workspace.project()).isEqualTo(before);
    }

    @Test
    void aModuleAddedTwiceIsTwoModulesWhoseRadiosTransmitTogether() {
        take(withGains(TableIntake.Use.REPLACE));
        workspace.edit(
                device -> device.withCombinations(List.of(Devices.radiosOf(device, 0), Devices.radiosOf(device, 1))));
        Project one = workspace.project();
        TableIntake again = intake(withGains(TableIntake.Use.ADD));
        workspace.load(one);
        again.open(new OpenedDocument(folder.resolve("m.txt"), Documents.ofText(MODULE_REPORT, "", "m.txt"), null));
        assertThat(workspace.device().combinations())
                .map(workspace.assessment().index()::name)
                .containsExactlyInAnyOrder(
                        "Wi-Fi + Bluetooth M-1 + Wi-Fi M-1", "Bluetooth + Bluetooth M-1 + Wi-Fi M-1");
    }

    @Test
    void aNoteGoesWithItsRows() {
        take(withGains(TableIntake.Use.ADD));
        assertThat(workspace.project().notes()).map(Note::code).contains("unread-column");
        workspace.edit(device -> RowEdits.delete(device, 0, 5));
        assertThat(workspace.project().notes()).map(Note::code).contains("unread-column");
        workspace.edit(device -> RowEdits.delete(RowEdits.insert(device, 0), 1, 3));
        assertThat(workspace.project().notes()).isEmpty();
    }

    @Test
    void aDocumentWithNoRowsOpensAndARowCanBeMadeOfItsFigures() {
        intake((preview, usual, auditing) -> {
                    assertThat(preview.ready()).isFalse();
                    preview.addRow();
                    preview.clicked(figure(preview, 0, "915"));
                    preview.type("14 dBm EIRP");
                    return Optional.of(TableIntake.Use.REPLACE);
                })
                .pasteDocument(Documents.ofText("It works on 915 and is quite weak.\n", "", "note"));
        assertThat(Devices.texts(workspace.device()).get(0)).contains("915 MHz", "14 dBm EIRP");
    }

    @Test
    void aTableCanBeLeftOutAndBroughtBack() {
        take((preview, usual, auditing) -> {
            preview.leaveOutTable();
            assertThat(preview.reading().rows()).isEmpty();
            preview.undo();
            assertThat(preview.reading().rows()).hasSize(3);
            return Optional.empty();
        });
        assertThat(workspace.project()).isEqualTo(before);
    }

    @ParameterizedTest
    @EnumSource(names = {"REPLACE", "NEW_PROJECT"})
    void anAuditedTableBecomesTheProject(TableIntake.Use use) {
        dialogs.clipboard = UNCLEAR;
        TableIntake intake = intake(inMilliwatts(use));
        intake.auditClipboard();
        assertThat(workspace.device().rows()).hasSize(1);
        assertThat(workspace.assessment().evaluatedDistance()).isEqualTo("0.5 cm");
    }

    @Test
    void aRowNamedInAPreviewedPasteKeepsItsFrequencyAndItsCombinations() {
        TableIntake intake = intake((preview, usual, auditing) -> Optional.of(usual));
        workspace.edit(device -> device.withCombinations(List.of(Devices.radiosOf(device, 0, 2))));
        Device was = workspace.device();
        intake.pasteDocument(
                Documents.ofText("Radio\tMode\tPower (mW)\tGain (dBi)\nWi-Fi 2.4\t802.11b\t100\t3\n", "", "clipboard"));
        assertThat(workspace.device()).isEqualTo(Devices.set(was, 2, Column.POWER, "100 mW"));
    }
}
