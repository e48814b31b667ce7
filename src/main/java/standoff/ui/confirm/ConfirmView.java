package standoff.ui.confirm;

import static java.util.Comparator.comparing;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import standoff.assessment.AsRead;
import standoff.project.Topic;
import standoff.ui.controls.Theme;
import standoff.ui.controls.Ui;

/** The three ticks again, for each document that a project waits for, from what the project keeps of it. */
public final class ConfirmView {
    private static final double MOST_HEIGHT = 760;

    private ConfirmView() {}

    public static void show(Window owner, ConfirmViewModel model) {
        VBox all = Ui.styled(new VBox(), "topics");
        Map<Integer, Map<Topic, TopicView>> views = new LinkedHashMap<>();
        for (int source : model.waiting()) {
            all.getChildren().add(Ui.paragraph("Read from " + ConfirmViewModel.name(model.source(source)), "heading"));
            for (AsRead asRead : model.topics()) {
                Topic topic = asRead.topic();
                TopicView view = new TopicView(topic, on -> model.tick(source, topic, on));
                view.tick().setSelected(model.source(source).ticked().contains(topic));
                view.show(Optional.of(asRead));
                view.quote(model.quotes(source, topic), PassageView::new);
                views.computeIfAbsent(source, key -> new EnumMap<>(Topic.class)).put(topic, view);
                all.getChildren().add(view);
            }
        }
        ScrollPane scroller = Ui.scrolling(all);
        scroller.setMinHeight(0);
        VBox content = Ui.styled(
                new VBox(
                        scroller,
                        Ui.paragraph("If something is wrong, cancel and correct it in the table first.", "muted")),
                "message",
                "confirming");
        ButtonType keep = Theme.confirm("Confirm");
        Dialog<ButtonType> dialog = Theme.dialog(owner, "Confirm what was read", content, keep, Theme.cancel("Cancel"));
        Button button = (Button) dialog.getDialogPane().lookupButton(keep);
        ButtonBar.setButtonUniformSize(button, false);
        Ui.follow(model.draft(), draft -> {
            button.setDisable(!model.changed());
            button.setText(draft.confirmed() || !model.changed() ? "Confirm" : "Keep these ticks, unconfirmed");
            Ui.flag(button, "unconfirmed", !draft.confirmed());
        });
        dialog.getDialogPane()
                .addEventFilter(
                        KeyEvent.KEY_PRESSED,
                        key -> TopicView.named(key)
                                .ifPresent(topic -> views.entrySet().stream()
                                        .min(comparing(each ->
                                                model.source(each.getKey()).confirmed()))
                                        .map(each -> each.getValue().get(topic))
                                        .ifPresent(view -> view.toggleIn(scroller))));
        // A scroll pane asks for the height of its text unwrapped.
        dialog.getDialogPane().applyCss();
        scroller.setPrefViewportHeight(Math.min(MOST_HEIGHT, all.prefHeight(content.prefWidth(-1) - 50)));
        Platform.runLater(() -> all.lookup(".check-box").requestFocus());
        dialog.showAndWait().filter(keep::equals).ifPresent(pressed -> model.keep());
    }
}
