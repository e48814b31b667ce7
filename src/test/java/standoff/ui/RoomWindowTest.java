package standoff.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import standoff.Devices;
import standoff.project.Column;
import standoff.project.Device;
import standoff.project.Project;
import standoff.project.Scenario;

/** The window at 1280 × 720, with all five rule sets and five scenarios. */
class RoomWindowTest extends WindowFixture {
    private void open(String table, String distance) {
        Device device = Devices.under(Devices.table(table), distance, Devices.ALL_RULES.toArray(String[]::new));
        interact(() -> {
            stage.setMinWidth(0);
            stage.setMinHeight(0);
            stage.setWidth(1280);
            stage.setHeight(720);
            window.workspace()
                    .load(Project.of(device)
                            .withScenarios(IntStream.range(0, 5)
                                    .mapToObj(i -> Scenario.between(
                                            "Antenna " + i, device, Devices.set(device, 0, Column.GAIN, "" + 2 * i)))
                                    .toList()));
        });
        nextFrames();
        nextFrames();
    }

    private static boolean showing(Node node) {
        return node == null || (node.isVisible() && showing(node.getParent()));
    }

    private List<String> cutShort() {
        return stage.getScene().getRoot().lookupAll("*").stream()
                .filter(node -> showing(node)
                        && node instanceof Text text
                        && node.getParent() instanceof Labeled label
                        && label.getText() != null
                        && !label.isMnemonicParsing()
                        && !text.getText().equals(label.getText()))
                .map(node -> ((Labeled) node.getParent()).getText())
                .toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Cellular,WCDMA IV,1710-1755,24,2 | 20 cm",
                "BLE,1M,2402-2480,-25,0 | 5 mm",
                "NFC,Reader,13.56,62 dBuV/m @ 3 m, | 10 mm"
            })
    void eightRowsShowAndNoLabelIsCut(String row, String distance) {
        open(Devices.HEADER + row + "\nWi-Fi,802.11b,2412-2462,18,2\n", distance);
        assertThat(lookup(".bands .virtual-flow").<Region>query().getHeight())
                .isGreaterThanOrEqualTo(8 * lookup(".band-cell").<Region>query().getHeight());
        assertThat(cutShort()).isEmpty();
        clickOn("#together-tab");
        nextFrames();
        assertThat(cutShort()).isEmpty();
        clickOn("#compare-tab");
        nextFrames();
        assertThat(cutShort()).isEmpty();
        assertThat(lookup(".margin-bar").queryAll()).hasSize(30);
    }

    @Test
    void theTableHoldsStillWhateverTheCardsSay() {
        open(Devices.gateway(1), "20 cm");
        double top = lookup("#bands").query().localToScene(0, 0).getY();
        interact(() -> window.workspace().edit(device -> Devices.under(device, "5 mm", "fcc", "ised")));
        nextFrames();
        assertThat(lookup("#bands").query().localToScene(0, 0).getY()).isEqualTo(top);
    }

    @Test
    void namesStayPutWhenTheTableScrollsSideways() {
        open(Devices.gateway(1).replace("LTE B2", "LTE band 2, with a name that is long enough"), "20 cm");
        interact(() -> window.workspace()
                .edit(device -> Devices.set(
                        Devices.set(Devices.set(device, 0, Column.LOSS, "1"), 0, Column.MEASURED, "1"),
                        0,
                        Column.CAP,
                        "50")));
        nextFrames();
        ToDoubleFunction<String> x =
                text -> lookup(text).query().localToScene(0, 0).getX();
        double name = x.applyAsDouble("LTE B12");
        double frequency = x.applyAsDouble("699–716");
        ToDoubleFunction<String> header = text -> lookup(".heading-box .title")
                .lookup(text)
                .query()
                .localToScene(0, 0)
                .getX();
        double mode = header.applyAsDouble("Mode");
        type(KeyCode.END);
        nextFrames();
        assertThat(x.applyAsDouble("699–716")).isLessThan(frequency - 50);
        assertThat(x.applyAsDouble("LTE B12")).isCloseTo(name, within(1.0));
        assertThat(header.applyAsDouble("Mode")).isCloseTo(mode, within(1.0));
        type(KeyCode.HOME);
        nextFrames();
        assertThat(x.applyAsDouble("699–716")).isCloseTo(frequency, within(1.0));
    }

    @ParameterizedTest
    @CsvSource({"F7, .bands", "F8, .chart-panel", "F9, .side"})
    void aPaneFillsTheWindowAndGoesBack(KeyCode key, String selector) {
        open(Devices.gateway(1), "20 cm");
        Region pane = lookup(selector).query();
        double height = pane.getHeight();
        type(key);
        nextFrames();
        assertThat(pane.getHeight() * pane.getWidth()).isGreaterThan(1200 * 500);
        type(key);
        nextFrames();
        assertThat(pane.getHeight()).isCloseTo(height, within(3.0));
    }

    @Test
    void everyRowFollowsAColumnThatWidens() {
        open(Devices.gateway(1), "20 cm");
        write("96.7 dBuV/m @ 3 m").type(KeyCode.ENTER);
        nextFrames();
        nextFrames();
        assertThat(Stream.of("824–849", "699–716", "2402–2480")
                        .map(text -> lookup(text).query().localToScene(0, 0).getX())
                        .distinct())
                .hasSize(1);
        assertThat(cutShort()).isEmpty();
    }
}
