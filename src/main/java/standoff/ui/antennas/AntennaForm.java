package standoff.ui.antennas;

import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import standoff.project.Antenna;
import standoff.ui.controls.Theme;
import standoff.ui.controls.Ui;
import standoff.units.Figures;

/** The dialog in which one antenna is typed or changed. It stays open while anything in it is wrong. */
final class AntennaForm {
    private AntennaForm() {}

    static void show(Window owner, AntennasViewModel model, Antenna antenna) {
        TextField name = Ui.growing(new TextField(antenna.name()));
        TextField type = new TextField(antenna.type());
        TextField loss = new TextField(antenna.lossDb() > 0 ? Figures.plain(antenna.lossDb()) : "");
        TextArea peaks = Ui.growing(new TextArea(AntennasViewModel.table(antenna)));
        Label problem = Ui.paragraph("", "error-text");
        type.setPromptText("Such as dipole, PIFA or chip");
        loss.setPromptText("If given, it takes the place of a row's own");
        problem.setMinHeight(54);
        GridPane form = Ui.styled(new GridPane(), "form");
        form.addRow(0, Ui.caption("Part number", name), name);
        form.addRow(1, Ui.caption("Type", type), type);
        form.addRow(2, Ui.caption("Cable loss (dB)", loss), loss);
        GridPane.setHgrow(name, Priority.ALWAYS);
        ButtonType ok = Theme.confirm("OK");
        Dialog<ButtonType> dialog = Theme.dialog(
                owner,
                "Antenna",
                Ui.styled(
                        new VBox(
                                form,
                                Ui.caption("A line for each range or frequency, with a tab before its gain", peaks),
                                peaks,
                                problem),
                        "message"),
                ok,
                Theme.cancel("Cancel"));
        dialog.getDialogPane()
                .lookupButton(ok)
                .addEventFilter(
                        ActionEvent.ACTION,
                        event -> model.save(antenna, name.getText(), type.getText(), loss.getText(), peaks.getText())
                                .ifPresent(wrong -> {
                                    problem.setText(wrong);
                                    event.consume();
                                }));
        Platform.runLater(name::requestFocus);
        dialog.showAndWait();
    }
}
