package standoff.ui.confirm;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import standoff.assessment.AsRead;
import standoff.project.Keys;
import standoff.project.Topic;
import standoff.ui.controls.FormKeys;
import standoff.ui.controls.Ui;

/** One topic's tick, over what was read, how much room it leaves, and the passages that were not used. */
public final class TopicView extends VBox {
    private static final int FIRST_PASSAGES = 40;
    private static final Map<KeyCode, Topic> KEYS =
            Map.of(KeyCode.DIGIT1, Topic.TRANSMITTERS, KeyCode.DIGIT2, Topic.DISTANCE, KeyCode.DIGIT3, Topic.TOGETHER);

    private final CheckBox tick = new CheckBox();
    private final Label heading;
    private final Label read = Ui.paragraph("");
    private final Label slack = Ui.paragraph("", "slack");
    private final VBox passages = Ui.styled(new VBox(), "passages");

    /** {@code values} show what was read in more detail, and let it be corrected. */
    public TopicView(Topic topic, Consumer<Boolean> ticked, Node... values) {
        getStyleClass().add("topic");
        heading = Ui.label(topic.title(), "strong");
        tick.setId("confirm-" + Keys.of(topic));
        tick.setText(topic.claim());
        tick.setGraphic(Ui.label(topic.title(), "strong"));
        tick.setAccessibleText(topic.title() + ". " + topic.claim());
        tick.setOnAction(event -> ticked.accept(tick.isSelected()));
        FormKeys.submitOnEnter(tick);
        Ui.follow(tick.selectedProperty(), on -> Ui.flag(this, "ticked", on));
        getChildren().addAll(heading, Ui.growing(tick), read, slack);
        getChildren().addAll(values);
        getChildren().add(passages);
        setTickable(true);
    }

    /** The topic that Ctrl+1, Ctrl+2 or Ctrl+3 stands for. */
    public static Optional<Topic> named(KeyEvent key) {
        return Optional.ofNullable(KEYS.get(key.getCode())).filter(topic -> key.isShortcutDown() && !key.isAltDown());
    }

    public CheckBox tick() {
        return tick;
    }

    /** Brings the topic into view, and ticks or unticks it. */
    public void toggleIn(ScrollPane scroller) {
        double range = scroller.getContent().getLayoutBounds().getHeight()
                - scroller.getViewportBounds().getHeight();
        scroller.setVvalue(Math.min(1, getLayoutY() / Math.max(1, range)));
        if (tick.isVisible()) {
            tick.requestFocus();
            tick.fire();
        }
    }

    /** A plain table, or a reading with an open question, has a heading in place of the tick. */
    public void setTickable(boolean tickable) {
        Ui.show(tick, tickable);
        Ui.show(heading, !tickable);
    }

    /** Empty while there is nothing to say yet. */
    public void show(Optional<AsRead> asRead) {
        read.setText(asRead.map(AsRead::asRead).orElse(""));
        slack.setText(asRead.map(AsRead::slack).orElse(""));
        Ui.show(read, !read.getText().isEmpty());
        Ui.show(slack, !slack.getText().isEmpty());
    }

    public <T> void quote(List<T> quoted, Function<T, PassageView> view) {
        quote(quoted, view, FIRST_PASSAGES);
    }

    private <T> void quote(List<T> quoted, Function<T, PassageView> view, int most) {
        Ui.show(passages, !quoted.isEmpty());
        passages.getChildren().setAll(Ui.label("In the document, and not used", "clause"));
        quoted.stream().limit(most).map(view).forEach(passages.getChildren()::add);
        if (quoted.size() > most) {
            passages.getChildren()
                    .add(Ui.button(
                            "Show more of the other " + (quoted.size() - most),
                            () -> quote(quoted, view, 2 * most),
                            "small"));
        }
    }
}
