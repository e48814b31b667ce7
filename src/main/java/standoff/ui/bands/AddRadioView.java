package standoff.ui.bands;

import java.util.List;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.ListView;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import standoff.bands.Band;
import standoff.ui.controls.Theme;
import standoff.ui.controls.Ui;

/** The dialog that adds a radio from the list of common bands. */
public final class AddRadioView {
    private AddRadioView() {}

    public static void show(Window owner, BandCommands commands) {
        TextField search = new TextField();
        search.setPromptText("Such as BLE, wifi 6, B12 or n77");
        ListView<Band> bands = Ui.growing(new ListView<>());
        bands.setAccessibleText("Common bands");
        bands.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        bands.setPlaceholder(Ui.label("No common band matches. Type the row into the table.", "muted"));
        bands.setPrefHeight(300);
        Ui.follow(search.textProperty(), query -> {
            bands.getItems().setAll(Band.matching(query));
            bands.getSelectionModel().selectFirst();
        });
        search.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.DOWN) {
                bands.requestFocus();
            }
        });
        TextField name = new TextField();
        name.setPromptText("As listed. An existing name adds modes to that radio.");
        ButtonType add = Theme.confirm("Add");
        VBox content = Ui.styled(
                new VBox(
                        Ui.caption("Search", search),
                        search,
                        bands,
                        Ui.caption("Radio name", name),
                        name,
                        Ui.paragraph("Select one band or several. Power and gain are left for you to enter.", "muted")),
                "message");
        Dialog<ButtonType> dialog = Theme.dialog(owner, "Add radio", content, add, Theme.cancel("Cancel"));
        Button addButton = (Button) dialog.getDialogPane().lookupButton(add);
        bands.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER) {
                addButton.fire();
            }
        });
        bands.setOnMouseClicked(event -> {
            if (event.getClickCount() == 2) {
                addButton.fire();
            }
        });
        Platform.runLater(search::requestFocus);
        dialog.showAndWait()
                .filter(add::equals)
                .ifPresent(button ->
                        commands.addBands(List.copyOf(bands.getSelectionModel().getSelectedItems()), name.getText()));
    }
}
