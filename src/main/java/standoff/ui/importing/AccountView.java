package standoff.ui.importing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.ListView;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import standoff.reading.Doubt;
import standoff.reading.Reading;
import standoff.reading.choices.Question;
import standoff.reading.document.Document;
import standoff.reading.document.Place;
import standoff.ui.controls.Ui;
import standoff.units.Texts;

/** What the reading assumed, what it left open and what it set aside. Picking a line shows its place. */
final class AccountView extends VBox {
    private record Item(String text, @Nullable Place place, Question.@Nullable Option use) {}

    private final ListView<Item> list = Ui.growing(new ListView<>());

    AccountView(PreviewViewModel model) {
        getStyleClass().addAll("tab-page", "findings");
        list.setId("set-aside");
        list.setAccessibleText("What was assumed or set aside");
        list.setMinHeight(0);
        list.setPlaceholder(Ui.label("Nothing was assumed or set aside.", "muted"));
        list.setCellFactory(owner -> Ui.cell(Ui.paragraph(""), (label, item) -> label.setText(item.text())));
        Button use = Ui.button(
                "Use this figure",
                () -> Optional.ofNullable(list.getSelectionModel().getSelectedItem())
                        .map(Item::use)
                        .ifPresent(option -> model.choose(option.choose())),
                "small");
        use.setDisable(true);
        list.getSelectionModel().selectedItemProperty().addListener((property, was, now) -> {
            use.setDisable(now == null || now.use() == null);
            model.highlighted().set(Optional.ofNullable(now).map(Item::place));
        });
        Ui.follow(model.state(), state -> list.getItems().setAll(items(state.reading())));
        getChildren().addAll(list, Ui.row(use));
    }

    private static List<Item> items(Reading reading) {
        Document document = reading.document();
        Map<String, Doubt> doubts = new HashMap<>();
        reading.doubts()
                .forEach(doubt ->
                        Optional.ofNullable(doubt.note()).ifPresent(note -> doubts.put(note.message(), doubt)));
        Stream<Item> notes = reading.project().notes().stream().map(note -> {
            Doubt doubt = doubts.get(note.message());
            return doubt == null
                    ? new Item(note.message(), null, null)
                    : new Item(
                            "Open: " + note.message(),
                            doubt.place(),
                            doubt.question().options().get(0));
        });
        Stream<Item> asides = reading.asides().stream()
                .filter(aside -> !aside.worthAFinding())
                .map(aside -> new Item(
                        "Set aside: " + Texts.quoted(document.text(aside.place())) + " ("
                                + document.describe(aside.place()) + "), " + aside.reason() + ".",
                        aside.place(),
                        null));
        return Stream.concat(notes, asides).toList();
    }
}
