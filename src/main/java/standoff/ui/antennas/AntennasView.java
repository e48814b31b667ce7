package standoff.ui.antennas;

import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.beans.binding.BooleanBinding;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import standoff.assessment.AntennaTrial;
import standoff.assessment.ShownVerdict;
import standoff.assessment.Verdict;
import standoff.chart.Palette;
import standoff.project.Antenna;
import standoff.project.Radio;
import standoff.ui.charts.ChartPicture;
import standoff.ui.controls.Theme;
import standoff.ui.controls.Ui;
import standoff.units.Figures;

/** The dialog that answers "which antenna may I use?". */
public final class AntennasView {
    private final AntennasViewModel model;
    private final TableView<AntennaTrial> table = Ui.styled(new TableView<>(), "dense", "antennas");
    private final ChartPicture chart;

    private AntennasView(AntennasViewModel model, boolean dark) {
        this.model = model;
        this.chart = Ui.growing(new ChartPicture(() -> model.chart(
                dark ? Palette.dark() : Palette.light(),
                table.getSelectionModel().getSelectedIndex())));
    }

    public static void show(
            Window owner,
            AntennasViewModel model,
            boolean dark,
            Consumer<Antenna> toLibrary,
            Consumer<Window> fromLibrary) {
        model.start();
        new AntennasView(model, dark).show(owner, toLibrary, fromLibrary);
    }

    private void show(Window owner, Consumer<Antenna> toLibrary, Consumer<Window> fromLibrary) {
        Button fit = onChosen("Give it to the radio", trial -> model.fit(trial.antenna()));
        Button remove = Ui.button("Use the typed gains", () -> model.fit(Antenna.NONE));
        VBox content = Ui.styled(
                new VBox(
                        Ui.row(
                                top(),
                                Ui.spacer(),
                                Ui.button("From the Library…", () -> {
                                    fromLibrary.accept(table.getScene().getWindow());
                                    model.radio().ifPresent(model::choose);
                                }),
                                onChosen("Save to the Library", trial -> toLibrary.accept(trial.antenna()))),
                        table(),
                        Ui.row(
                                Ui.button("Import…", model::importFiles),
                                Ui.button("Paste", model::paste),
                                Ui.button("New…", () -> edit(Antenna.NONE)),
                                onChosen("Edit…", trial -> edit(trial.antenna())),
                                onChosen("Delete", trial -> model.delete(trial.antenna())),
                                Ui.spacer(),
                                remove,
                                fit),
                        chart),
                "message",
                "antennas-page");
        ButtonType scenario = Theme.confirm("Make it a scenario");
        Dialog<ButtonType> dialog =
                Theme.dialog(owner, "Which antenna may I use?", content, scenario, Theme.cancel("Close"));
        dialog.getDialogPane().lookupButton(scenario).disableProperty().bind(noneChosen());
        content.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.isShortcutDown() && event.getCode() == KeyCode.V) {
                model.paste();
            }
        });
        Ui.acceptFiles(content, model::importFiles);
        model.follow(() -> remove.setDisable(model.fitted().isEmpty()));
        Platform.runLater(table::requestFocus);
        dialog.showAndWait()
                .filter(scenario::equals)
                .ifPresent(
                        button -> model.makeScenario(table.getSelectionModel().getSelectedItem()));
    }

    private void edit(Antenna antenna) {
        AntennaForm.show(table.getScene().getWindow(), model, antenna);
    }

    private BooleanBinding noneChosen() {
        return table.getSelectionModel().selectedItemProperty().isNull();
    }

    private Button onChosen(String text, Consumer<AntennaTrial> action) {
        Button button =
                Ui.button(text, () -> action.accept(table.getSelectionModel().getSelectedItem()));
        button.disableProperty().bind(noneChosen());
        return button;
    }

    private Node top() {
        ComboBox<Radio> radios = new ComboBox<>(FXCollections.observableList(model.radios()));
        radios.setValue(model.radio().orElse(null));
        radios.setOnAction(event -> model.choose(radios.getValue()));
        Label state = Ui.label("", "muted");
        model.follow(() -> state.setText(model.state()));
        return Ui.row(Ui.caption("For the radio", radios), radios, state);
    }

    private Node table() {
        table.setAccessibleText("Antennas");
        table.setPlaceholder(
                Ui.label("Import, drop or paste a datasheet's table: Frequency (MHz), Peak gain (dBi).", "muted"));
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_FLEX_LAST_COLUMN);
        column(
                "Antenna",
                150,
                trial -> trial.antenna()
                        + (trial.antenna().type().isEmpty()
                                ? ""
                                : " (" + trial.antenna().type() + ")"),
                trial -> null);
        column("May I use it?", 190, trial -> trial.verdict().symbol() + " " + trial.answer(), AntennaTrial::verdict);
        column("Exposure", 130, trial -> trial.summary().verdict().word(), trial -> null);
        column(
                "Margin",
                170,
                trial -> trial.summary().verdict().calculated() == Verdict.INCOMPLETE
                        ? Figures.NONE
                        : Figures.signedMargin(trial.summary().usage()) + ", "
                                + trial.summary().ruleSet().name(),
                trial -> null);
        column("Band that decides", 150, AntennaTrial::band, trial -> null);
        column(
                "Over its cap",
                170,
                trial -> trial.overCap().isEmpty() ? Figures.NONE : String.join(", ", trial.overCap()),
                trial -> null);
        table.getSelectionModel().selectedIndexProperty().addListener((property, was, now) -> chart.invalidate());
        model.follow(() -> {
            int chosen = model.trials().size() > table.getItems().size()
                            && !table.getItems().isEmpty()
                    ? model.trials().size() - 1
                    : table.getSelectionModel().getSelectedIndex();
            table.getItems().setAll(model.trials());
            table.getSelectionModel()
                    .select(Math.max(0, Math.min(chosen, model.trials().size() - 1)));
            chart.invalidate();
        });
        return table;
    }

    private void column(
            String title,
            double width,
            Function<AntennaTrial, String> text,
            Function<AntennaTrial, @Nullable ShownVerdict> verdict) {
        TableColumn<AntennaTrial, String> column = Ui.column(title, text);
        column.setPrefWidth(width);
        column.setCellFactory(owner -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable String item, boolean empty) {
                super.updateItem(item, empty);
                AntennaTrial trial = empty || getIndex() >= table.getItems().size()
                        ? null
                        : table.getItems().get(getIndex());
                setText(item);
                setTooltip(trial == null ? null : Ui.tip(item + "\n" + trial.summary()));
                Ui.mark(this, trial == null ? null : verdict.apply(trial));
            }
        });
        table.getColumns().add(column);
    }
}
