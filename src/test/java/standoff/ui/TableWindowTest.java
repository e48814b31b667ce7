package standoff.ui;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.glass.ui.Application;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Labeled;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import standoff.Devices;
import standoff.files.ProjectFiles;
import standoff.project.Column;
import standoff.project.Project;
import standoff.ui.session.Settings;
import standoff.units.Power;

/** Real keystrokes on the band table. */
class TableWindowTest extends WindowFixture {
    @Test
    void theScrollBarOfALongTableCanStillBeGrabbed() {
        interact(() -> window.workspace()
                .load(Project.of(Devices.table(Devices.gateway(1) + "BLE,1M,2402,7,1,2,100\n".repeat(3000)))));
        nextFrames();
        Node thumb = lookup(".bands .scroll-bar:vertical .thumb").query();
        assertThat(thumb.getLayoutBounds().getHeight()).isGreaterThanOrEqualTo(20);
    }

    @Test
    void typingAtOnceAndSavingKeepsTheValueAndFailsTheCards() {
        assertThat(stage.getTitle()).isEqualTo("gateway.standoff · Standoff");
        assertThat(texts(".verdict")).containsExactly("✓ Pass", "✓ Pass");

        write("36.5").push(KeyCode.SHORTCUT, KeyCode.S);

        assertThat(ProjectFiles.open(file).baseline().rows().get(0).power()).isEqualTo(Power.ofDbm(36.5));
        assertThat(texts(".verdict")).containsExactly("✓ Pass", "✗ Fail");
    }

    @Test
    void enterTabAndArrowsCommitAndMoveAndEscapeCancels() {
        write("1")
                .type(KeyCode.TAB)
                .write("2")
                .type(KeyCode.ENTER)
                .write("3")
                .type(KeyCode.DOWN)
                .write("4")
                .type(KeyCode.RIGHT)
                .write("5")
                .type(KeyCode.ESCAPE);
        assertThat(List.of(
                        cell(0, Column.POWER),
                        cell(0, Column.TOLERANCE),
                        cell(1, Column.POWER),
                        cell(2, Column.POWER),
                        cell(2, Column.TOLERANCE)))
                .containsExactly("1", "2", "3", "4", "1");
    }

    @Test
    void clickingAwayCommitsAndOpeningACellChangesNothing() {
        write("2.149").clickOn("LTE B4");
        assertThat(cell(0, Column.POWER)).isEqualTo("2.149");
        type(KeyCode.F2).write("x").clickOn("#distance");
        assertThat(cell(2, Column.MODE)).isEqualTo("LTE B4x");
        Project before = window.workspace().project();
        clickOn("2.149").type(KeyCode.F2, KeyCode.ENTER);
        assertThat(window.workspace().project()).isSameAs(before);
    }

    @Test
    void aBadCellStaysAndTheCardsSayIncompleteUntilItIsUndone() {
        write("3d").push(KeyCode.SHORTCUT, KeyCode.S);
        assertThat(texts(".verdict")).containsOnly("… Incomplete");
        assertThat(lookup("3d").queryLabeled().getPseudoClassStates()).contains(PseudoClass.getPseudoClass("bad"));
        assertThat(ProjectFiles.open(file)
                        .baseline()
                        .rows()
                        .get(0)
                        .cell(Column.POWER)
                        .text())
                .isEqualTo("3d");
        shortcut(KeyCode.Z);
        assertThat(texts(".verdict")).containsOnly("✓ Pass");
        shortcut(KeyCode.Y);
        assertThat(cell(0, Column.POWER)).isEqualTo("3d");
    }

    @Test
    void aRowIsAddedByTypingUnderTheLast() {
        clickOn("Add a row…")
                .write("Tag")
                .type(KeyCode.TAB)
                .write("FSK")
                .type(KeyCode.TAB)
                .write("0.9 GHz")
                .type(KeyCode.TAB)
                .write("13.5 ± 1")
                .type(KeyCode.TAB, KeyCode.TAB)
                .write("0")
                .type(KeyCode.ENTER);
        assertThat(Devices.texts(window.workspace().device()).get(7))
                .startsWith("Tag", "FSK", "0.9 GHz", "13.5 dBm", "1 dB", "", "0 dBi");
    }

    @Test
    void rangesAreCopiedFilledAndPasted() {
        push(KeyCode.SHIFT, KeyCode.DOWN).push(KeyCode.SHIFT, KeyCode.RIGHT);
        shortcut(KeyCode.C);
        assertThat(dialogs.clipboard).isEqualTo("30\t1\n24\t1\n");
        shortcut(KeyCode.D);
        assertThat(cell(1, Column.POWER)).isEqualTo("30");
        dialogs.clipboard = "250 mW\t1,5\r\n";
        shortcut(KeyCode.V);
        assertThat(List.of(cell(0, Column.POWER), cell(0, Column.TOLERANCE))).containsExactly("250 mW", "1.5");
    }

    @Test
    void aHalfTypedCellIsInWhatRecoveryKeeps() {
        write("2x");
        assertThat(window.workspace()
                        .withDrafts()
                        .baseline()
                        .rows()
                        .get(0)
                        .cell(Column.POWER)
                        .text())
                .isEqualTo("2x");
        assertThat(cell(0, Column.POWER)).isEqualTo("30");
    }

    @Test
    void aHalfTypedDistanceIsSavedToo() {
        clickOn("#distance").push(KeyCode.SHORTCUT, KeyCode.A).write("5 mm").push(KeyCode.SHORTCUT, KeyCode.S);
        assertThat(ProjectFiles.open(file).baseline().conditions().distanceCm()).isEqualTo(0.5);
        assertThat(texts(".verdict")).containsOnly("? Needs evaluation");
    }

    @Test
    void aClickOnAFindingGoesToItsCell() {
        type(KeyCode.DOWN, KeyCode.RIGHT)
                .write("14")
                .type(KeyCode.UP, KeyCode.HOME)
                .clickOn("#findings-tab");
        nextFrames();
        clickOn("Row 2 · Unusual tolerance").write("2").type(KeyCode.ENTER);
        assertThat(cell(1, Column.TOLERANCE)).isEqualTo("2");
    }

    @Test
    void untickingARadioDeclaresACombination() {
        clickOn("#together-tab");
        nextFrames();
        clickOn(lookup(".radio-row .check-box")
                .match((CheckBox box) -> box.getText().equals("Wi-Fi"))
                .<Node>query());
        assertThat(window.workspace().device().combinations())
                .containsExactly(Devices.radiosOf(window.workspace().device(), 0, 6));
    }

    @Test
    void theMatrixOfPairsWorksFromTheKeyboard() {
        interact(() -> window.workspace().edit(device -> Devices.set(device, 3, Column.MODE, "NR n2")));
        interact(() -> window.workspace().say(""));
        clickOn("#together-tab");
        nextFrames();
        clickOn("Pairs…");
        nextFrames();
        interact(() -> Stream.of(KeyCode.DOWN, KeyCode.SPACE, KeyCode.ESCAPE)
                .forEach(key -> lookup("#pair-grid")
                        .query()
                        .fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", key, false, false, false, false))));
        assertThat(cell(0, Column.PAIRS)).isEqualTo("DC_12A_n2A");
    }

    @Test
    void closingWithAnOpenEditAsksFirst() {
        write("12").push(KeyCode.SHORTCUT, KeyCode.Q);
        assertThat(dialogs.shown).singleElement().asString().contains("Save the changes to gateway.standoff?");
        assertThat(stage.isShowing()).isTrue();
    }

    @Test
    void typingGoesToTheFirstOfScatteredRowsAndCtrlEnterFillsThemAll() {
        clickOn("30.0")
                .press(KeyCode.CONTROL)
                .clickOn("LTE B4")
                .clickOn("802.11b")
                .release(KeyCode.CONTROL);
        write("=20+1.5").push(KeyCode.SHORTCUT, KeyCode.ENTER);
        assertThat(IntStream.range(0, 5).mapToObj(row -> cell(row, Column.POWER)))
                .containsExactly("21.5", "24", "21.5", "24", "21.5");
        write("9").type(KeyCode.ENTER);
        assertThat(List.of(cell(0, Column.POWER), cell(4, Column.POWER))).containsExactly("9", "21.5");
    }

    @Test
    void aRadiosNameCompletesAndAnotherNameCanStillBeTyped() {
        clickOn("Add a row…").write("ce").type(KeyCode.ENTER).write("Celsius").type(KeyCode.ENTER);
        assertThat(window.workspace().device().rows().get(7).radio())
                .isEqualTo(window.workspace().device().rows().get(0).radio());
        assertThat(cell(8, Column.RADIO)).isEqualTo("Celsius");
    }

    @Test
    void aClickOnAHeaderSortsTheViewAndTypingFollowsIt() {
        Project before = window.workspace().project();
        clickOn(lookup(".heading-box .title").lookup("Power").<Node>query());
        assertThat(window.workspace().project()).isSameAs(before);
        push(KeyCode.SHORTCUT, KeyCode.UP)
                .write("50")
                .type(KeyCode.ENTER)
                .write("51")
                .type(KeyCode.ENTER);
        assertThat(List.of(cell(6, Column.POWER), cell(5, Column.POWER)))
                .as("7 dBm was the least, then 20")
                .containsExactly("50", "51");
    }

    @Test
    void aHeadersMenuHidesItsOwnColumn() {
        Node duty = lookup(".heading-box .title").lookup("Duty").query();
        interact(() -> duty.fireEvent(
                new ContextMenuEvent(ContextMenuEvent.CONTEXT_MENU_REQUESTED, 0, 0, 300, 300, false, null)));
        clickOn("Hide Column");
        assertThat(lookup(".heading-box .title").<Text>queryAll())
                .extracting(Text::getText)
                .contains("Power", "Gain")
                .doesNotContain("Duty");
    }

    @Test
    void findNarrowsTheTableAndEnterGoesToWhatWasFound() {
        shortcut(KeyCode.F);
        write("b4").type(KeyCode.ENTER).write("3").type(KeyCode.ENTER);
        assertThat(cell(2, Column.POWER)).isEqualTo("3");
    }

    @Test
    void aTooltipGoesWhenItsCellIsMended() {
        write("3d").type(KeyCode.ENTER, KeyCode.UP);
        Labeled cell = lookup("3d").queryLabeled();
        moveTo(cell);
        assertThat(cell.getTooltip().getText()).contains("3d");
        write("3").type(KeyCode.ENTER);
        assertThat(cell.getTooltip()).isNull();
    }

    @Test
    void theUndoBesideAMessageTakesThePasteBack() {
        dialogs.clipboard = "1\n2\n";
        shortcut(KeyCode.V);
        assertThat(texts(".message-text")).containsExactly("Changed rows 1–2.");
        clickOn("#undo");
        assertThat(cell(1, Column.POWER)).isEqualTo("24");
    }

    @Test
    void theSystemsEventsOpenAFileAndAskBeforeQuitting() {
        List<Path> opened = new ArrayList<>();
        Application glass = Application.GetApplication();
        Application.EventHandler toolkit = glass.getEventHandler();
        interact(() -> MacEvents.listen(opened::add));
        Application.EventHandler system = glass.getEventHandler();
        interact(() -> glass.setEventHandler(toolkit));

        interact(() -> system.handleOpenFilesAction(glass, 0, new String[] {"standoff.Launcher", file.toString()}));
        write("12");
        interact(() -> system.handleQuitAction(glass, 0));
        assertThat(opened).containsExactly(file);
        assertThat(stage.isShowing()).isTrue();

        dialogs.answers.add("Save");
        interact(() -> system.handleQuitAction(glass, 0));
        assertThat(stage.isShowing()).isFalse();
        assertThat(ProjectFiles.open(file).baseline().rows().get(0).power()).isEqualTo(Power.ofDbm(12));
    }

    @Test
    void theWindowsSizeIsStoredWithoutClosingIt() {
        interact(window::rememberPlacement);
        assertThat(new Settings(folder).number("width", 0, 1e5, 0))
                .isEqualTo(stage.getScene().getWidth());
    }

    @Test
    void aFigureTypedAfterAClickOnATabOrAButtonGoesIntoTheCell() {
        clickOn("Compare").write("27").type(KeyCode.ENTER);
        clickOn("Shares").write("21.5").type(KeyCode.ENTER);
        assertThat(List.of(cell(0, Column.POWER), cell(1, Column.POWER))).containsExactly("27", "21.5");
    }

    @Test
    void aCommandOnTheTableBringsItBackIntoView() {
        type(KeyCode.DOWN, KeyCode.F8);
        shortcut(KeyCode.D);
        assertThat(lookup("#bands").tryQuery()).isPresent();
        assertThat(cell(1, Column.POWER)).isEqualTo("30");
    }
}
