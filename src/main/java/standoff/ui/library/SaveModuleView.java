package standoff.ui.library;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import standoff.project.ModuleId;
import standoff.project.Radio;
import standoff.ui.controls.Theme;
import standoff.ui.controls.Ui;
import standoff.units.Texts;

/** The dialog that saves radios to the library, as one module. */
public final class SaveModuleView {
    private final LibraryViewModel model;
    private final Map<Radio, CheckBox> ticks = new LinkedHashMap<>();
    private final TextField name = new TextField();
    private final TextField fccId = new TextField();
    private final TextField icNumber = new TextField();
    private ModuleId offered = ModuleId.NONE;

    private SaveModuleView(LibraryViewModel model) {
        this.model = model;
    }

    public static void show(Window owner, LibraryViewModel model) {
        new SaveModuleView(model).show(owner);
    }

    private void show(Window owner) {
        FlowPane radios = new FlowPane(14, 8);
        List<Radio> usual = model.usualRadios();
        for (Radio radio : model.radios()) {
            CheckBox tick = new CheckBox(radio.name());
            tick.setMnemonicParsing(false);
            tick.setSelected(usual.contains(radio));
            ticks.put(radio, tick);
            radios.getChildren().add(tick);
        }
        ButtonType save = Theme.confirm("Save");
        VBox content = Ui.styled(
                new VBox(
                        Ui.caption(ticks.isEmpty() ? "The table has no radio yet." : "Its radios", radios),
                        radios,
                        Ui.caption("Name", name),
                        name,
                        Ui.caption("FCC ID", fccId),
                        fccId,
                        Ui.caption("IC number", icNumber),
                        icNumber,
                        Ui.paragraph(
                                "Their rows, pairs, antennas and origins are saved, and whether they are confirmed. The project's distance is saved only if it was read with them.",
                                "muted"),
                        new FolderView(model)),
                "message");
        Dialog<ButtonType> dialog =
                Theme.dialog(owner, "Save module to the library", content, save, Theme.cancel("Cancel"));
        Node button = dialog.getDialogPane().lookupButton(save);
        Runnable check = () -> button.setDisable(
                chosen().isEmpty() || Texts.label(name.getText()).isEmpty());
        ticks.values()
                .forEach(tick -> tick.setOnAction(event -> {
                    offer();
                    check.run();
                }));
        offer();
        Ui.follow(name.textProperty(), text -> check.run());
        button.addEventFilter(ActionEvent.ACTION, event -> {
            ModuleId id = new ModuleId(
                    Texts.label(name.getText()), Texts.label(fccId.getText()), Texts.label(icNumber.getText()));
            if (!model.save(chosen(), id)) {
                event.consume();
            }
        });
        Platform.runLater(name::requestFocus);
        dialog.showAndWait();
    }

    private List<Radio> chosen() {
        return ticks.entrySet().stream()
                .filter(tick -> tick.getValue().isSelected())
                .map(Map.Entry::getKey)
                .toList();
    }

    /** A field that has been typed in stays as it is. */
    private void offer() {
        ModuleId known = model.idOf(chosen());
        Map.<TextField, Function<ModuleId, String>>of(
                        name, ModuleId::name, fccId, ModuleId::fccId, icNumber, ModuleId::icNumber)
                .forEach((field, part) -> {
                    if (field.getText().equals(part.apply(offered))) {
                        field.setText(part.apply(known));
                    }
                });
        offered = known;
    }
}
