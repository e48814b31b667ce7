package standoff.ui.whatif;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.collections.FXCollections;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import standoff.assessment.GainLimit;
import standoff.files.SheetText;
import standoff.project.DeviceClass;
import standoff.project.Radio;
import standoff.ui.controls.Segments;
import standoff.ui.controls.Theme;
import standoff.ui.controls.Ui;
import standoff.ui.session.Dialogs;
import standoff.units.Figures;

/** The dialog with the allowed gain of every band. It sorts, copies, and puts one radio's gains into the table. */
public final class GainTableView {
    private static final List<Integer> WIDTHS = List.of(85, 100, 125, 75, 105, 95, 90, 155, 105, 70);

    private GainTableView() {}

    public static void show(Window owner, AnswersViewModel model, Dialogs dialogs) {
        model.gainTable(dialogs).filter(limits -> !limits.isEmpty()).ifPresent(limits -> {
            TableView<GainLimit> table = table(limits);
            ComboBox<Radio> radio = new ComboBox<>(FXCollections.observableList(
                    limits.stream().map(limit -> limit.row().radio()).distinct().toList()));
            radio.setValue(radio.getItems().get(0));
            table.getSelectionModel().selectedItemProperty().addListener((property, was, now) -> {
                if (now != null) {
                    radio.setValue(now.row().radio());
                }
            });
            Segments<DeviceClass> classes =
                    new Segments<>(List.of(DeviceClass.values()), DeviceClass::title, chosen -> {
                        model.setDeviceClass(chosen);
                        table.getItems().setAll(model.gainTable(dialogs).orElse(List.of()));
                        table.sort();
                    });
            classes.select(model.deviceClass());
            VBox content = Ui.styled(
                    new VBox(
                            Ui.paragraph(
                                    model.questionOfAll() + " " + Figures.plain(model.marginDb()) + " dB", "heading"),
                            Ui.paragraph(
                                    "The allowed gain is the lower of those that exposure and the service's cap allow. Each holds with the other radios as they are now, so the gains are applied to one radio at a time. Bands that pair share their room.",
                                    "muted"),
                            table,
                            Ui.row(
                                    Ui.button("Copy table", () -> dialogs.copy(asText(table.getItems()))),
                                    Ui.caption("Caps of a", classes),
                                    classes,
                                    Ui.spacer(),
                                    Ui.caption("Radio to apply them to", radio),
                                    radio)),
                    "message",
                    "gains-page");
            ButtonType apply = new ButtonType("Apply its allowed gains", ButtonBar.ButtonData.APPLY);
            Theme.dialog(owner, "Allowed gain for each band", content, apply, Theme.cancel("Close"))
                    .showAndWait()
                    .filter(apply::equals)
                    .ifPresent(button -> model.applyGains(List.copyOf(table.getItems()), radio.getValue()));
        });
    }

    private static TableView<GainLimit> table(List<GainLimit> limits) {
        TableView<GainLimit> table =
                Ui.growing(Ui.styled(new TableView<>(FXCollections.observableArrayList(limits)), "dense"));
        table.setAccessibleText("Allowed gain for each band");
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        for (String title : GainLimit.titles()) {
            int index = table.getColumns().size();
            TableColumn<GainLimit, GainLimit> column =
                    new TableColumn<>(title.replaceFirst("^(Exposure|Allowed) | (?=\\()", "$1\n"));
            column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(cell.getValue()));
            column.setCellFactory(owner -> new TableCell<>() {
                @Override
                protected void updateItem(@Nullable GainLimit limit, boolean empty) {
                    super.updateItem(limit, empty);
                    setText(limit == null ? null : limit.cells().get(index));
                }
            });
            column.setComparator(GainLimit.order(index));
            column.setReorderable(false);
            column.setPrefWidth(WIDTHS.get(index));
            table.getColumns().add(title.contains("(") ? Ui.styled(column, "numbers") : column);
        }
        return table;
    }

    private static String asText(List<GainLimit> limits) {
        StringBuilder text = new StringBuilder();
        Stream.concat(Stream.of(GainLimit.titles()), limits.stream().map(GainLimit::cells))
                .forEach(cells -> {
                    SheetText.appendRecord(
                            text,
                            IntStream.range(0, cells.size())
                                    .mapToObj(i -> i < 2
                                            ? SheetText.escape(cells.get(i))
                                            : cells.get(i).replace('−', '-'))
                                    .toList(),
                            '\t');
                    text.append('\n');
                });
        return text.toString();
    }
}
