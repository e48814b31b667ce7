package standoff.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.testfx.util.WaitForAsyncUtils;
import standoff.project.Column;
import standoff.project.Device;
import standoff.ui.charts.ChartPane;

class WhatIfWindowTest extends WindowFixture {
    private void dragBy(Point2D from, double... steps) {
        moveTo(from).press(MouseButton.PRIMARY);
        for (double step : steps) {
            moveBy(step, 0);
            nextFrames();
        }
        release(MouseButton.PRIMARY);
        nextFrames();
    }

    @Test
    void aScenarioFromCreationThroughDragCompareUndoSaveAndReopen() {
        dialogs.answers.add("Larger antenna");
        type(KeyCode.DOWN).clickOn("Try in a scenario…");
        nextFrames();
        dragBy(point("#gain-slider .thumb").query(), 20, 20, 20);
        String dragged = cell(1, Column.GAIN);
        assertThat(Double.parseDouble(dragged)).isGreaterThan(4.5);
        assertThat(texts(".verdict")).endsWith("✗ Fail");

        clickOn("#apply-gain").clickOn("#compare-tab");
        nextFrames();
        assertThat(texts(".difference")).containsExactly("", "Gain 1 dBi → 4 dBi in Cellular LTE B12");

        shortcut(KeyCode.Z);
        assertThat(cell(1, Column.GAIN)).isEqualTo(dragged);
        shortcut(KeyCode.Z);
        assertThat(cell(1, Column.GAIN)).as("the whole drag is one step").isEqualTo("1");
        shortcut(KeyCode.Y);
        shortcut(KeyCode.S);
        shortcut(KeyCode.N);
        dialogs.paths.add(file);
        shortcut(KeyCode.O);

        assertThat(cell(1, Column.GAIN)).isEqualTo("1");
        push(KeyCode.SHORTCUT, KeyCode.PAGE_DOWN);
        assertThat(texts(".scenario-switcher")).containsExactly("Larger antenna");
        assertThat(cell(1, Column.GAIN)).isEqualTo(dragged);
    }

    @Test
    void theChartsMarkerDragsTheDistance() throws TimeoutException {
        ChartPane chart = lookup("#chart").query();
        WaitForAsyncUtils.waitFor(30, TimeUnit.SECONDS, () -> !Double.isNaN(chart.markerX()));
        assertThat(chart.lookup(".chart-canvas").getAccessibleText()).contains("100 %: the limit", "Pass: ISED");
        dragBy(chart.localToScreen(chart.markerX(), 60), 25, 25);
        assertThat(window.workspace().device().conditions().distanceCm()).isBetween(22.0, 40.0);
        shortcut(KeyCode.Z);
        assertThat(window.workspace().device().conditions().distanceCm()).isEqualTo(20);
    }

    @Test
    void presentOpensOnTheZoneAndThePersonMovesTheVerdict() throws TimeoutException {
        type(KeyCode.F5);
        ChartPane chart = lookup(".present #chart").query();
        WaitForAsyncUtils.waitFor(30, TimeUnit.SECONDS, () -> !Double.isNaN(chart.markerX()));
        nextFrames();
        assertThat(chart.lookup(".chart-canvas").getAccessibleText()).contains("Keep at least 20 cm away");
        assertThat(texts(".headline .headline-verdict")).containsExactly("✓ Pass");
        dragBy(chart.localToScreen(chart.markerX() + 30, 150), -60, -60);
        nextFrames();
        assertThat(window.workspace().device().conditions().distanceCm()).isBetween(5.0, 19.0);
        assertThat(texts(".headline .headline-verdict")).containsExactly("? Needs evaluation");
        dialogs.answers.add("Discard");
        type(KeyCode.ESCAPE);
    }

    @Test
    void presentingStepsThroughScenariosAndEscapeReturns() {
        dialogs.answers.add("Other");
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.N).type(KeyCode.F5);
        assertThat(texts(".device-name")).containsExactly("gateway");
        type(KeyCode.RIGHT);
        assertThat(window.workspace().inScenario()).isFalse();
        type(KeyCode.ESCAPE);
        assertThat(texts(".device-name")).isEmpty();
        assertThat(stage.isFullScreen()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"Discard, 0", "Keep as a Scenario, 1"})
    void theSlidersInPresentLeaveTheBaselineAlone(String answer, int scenarios) {
        Device before = window.workspace().device();
        type(KeyCode.F5);
        nextFrames();
        dragBy(point(".present #gain-slider .thumb").query(), 30, 30);
        assertThat(Double.parseDouble(cell(0, Column.GAIN))).isGreaterThan(2);
        shortcut(KeyCode.DELETE);
        type(KeyCode.ESCAPE);
        assertThat(texts(".device-name")).as("Cancel goes on presenting").isNotEmpty();
        dialogs.answers.add(answer);
        type(KeyCode.ESCAPE);
        assertThat(window.workspace().project().baseline()).isEqualTo(before);
        assertThat(window.workspace().project().scenarios()).hasSize(scenarios);
        assertThat(window.document().unsaved().get()).isEqualTo(scenarios > 0);
    }
}
