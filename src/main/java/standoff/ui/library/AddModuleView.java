package standoff.ui.library;

import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import standoff.files.Library;
import standoff.files.LibraryEntry;
import standoff.ui.controls.Theme;
import standoff.ui.controls.Ui;

/** The dialog that searches the library, and adds a copy of a module or an antenna to the project. */
public final class AddModuleView {
    private final LibraryViewModel model;
    private final TextField search = new TextField();
    private final ListView<LibraryEntry> entries = Ui.growing(new ListView<>());
    private final Label effect = Ui.paragraph("");
    private final Label problems = Ui.paragraph("", "error-text");

    private AddModuleView(LibraryViewModel model) {
        this.model = model;
    }

    /** {@code query} is what the search starts with. */
    public static void show(Window owner, LibraryViewModel model, String query) {
        if (model.refresh()) {
            new AddModuleView(model).show(owner, query);
        }
    }

    private void show(Window owner, String query) {
        search.setId("library-search");
        search.setText(query);
        search.setPromptText("A name, an FCC ID or an IC number");
        entries.setAccessibleText("Modules and antennas");
        entries.setPrefSize(620, 260);
        entries.setFixedCellSize(42);
        entries.setCellFactory(list -> Ui.cell(
                new VBox(),
                (VBox box, LibraryEntry entry) -> box.getChildren()
                        .setAll(
                                Ui.row(
                                        Ui.label(entry.name(), "strong"),
                                        Ui.spacer(),
                                        Ui.label(String.valueOf(entry.file().getFileName()), "muted")),
                                Ui.label(entry.description(), "muted"))));
        ScrollPane notes = Ui.reading(new VBox(6, effect, problems));
        notes.setPrefHeight(110);
        ButtonType add = Theme.confirm("Add to project");
        Dialog<ButtonType> dialog = Theme.dialog(
                owner,
                "Add module",
                Ui.styled(
                        new VBox(Ui.caption("Search", search), search, entries, notes, new FolderView(model)),
                        "message",
                        "library"),
                add,
                Theme.cancel("Cancel"));
        Button button = (Button) dialog.getDialogPane().lookupButton(add);
        button.disableProperty()
                .bind(entries.getSelectionModel().selectedItemProperty().isNull());
        entries.getSelectionModel()
                .selectedItemProperty()
                .addListener((property, was, now) -> effect.setText(
                        now == null ? "" : String.join("\n", model.adding(now).notices())));
        search.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.DOWN) {
                entries.requestFocus();
            }
        });
        entries.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER) {
                button.fire();
            }
        });
        entries.setOnMouseClicked(event -> {
            if (event.getClickCount() == 2) {
                button.fire();
            }
        });
        InvalidationListener changed = any -> list();
        model.listing().addListener(changed);
        Ui.follow(search.textProperty(), text -> list());
        Platform.runLater(search::requestFocus);
        Optional<ButtonType> answer = dialog.showAndWait();
        model.listing().removeListener(changed);
        answer.filter(add::equals)
                .ifPresent(any -> model.add(entries.getSelectionModel().getSelectedItem()));
    }

    private void list() {
        Library.Listing listing = model.listing().get();
        entries.setPlaceholder(Ui.label(
                listing.entries().isEmpty()
                        ? "The library is empty. File ▸ Save Module to the Library fills it."
                        : "Nothing in the library matches.",
                "muted"));
        entries.getItems().setAll(model.matching(search.getText()));
        entries.getSelectionModel().selectFirst();
        problems.setText(String.join(
                "\n", listing.problems().stream().map(problem -> "✗ " + problem).toList()));
    }
}
