package standoff.ui.whatif;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.scene.control.TableView;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import standoff.assessment.GainLimit;
import standoff.files.SheetText;
import standoff.ui.controls.Theme;
import standoff.ui.controls.Ui;
import standoff.ui.session.Dialogs;
import standoff.units.Figures;

/** The dialog with the largest gain of every band. */
public final class GainTableView {
    private GainTableView() {}

    public static void show(Window owner, AnswersViewModel model, Dialogs dialogs) {
        model.gainTable(dialogs).ifPresent(limits -> {
            TableView<GainLimit> table =
                    Ui.growing(Ui.styled(new TableView<>(FXCollections.observableList(limits)), "dense"));
            table.setAccessibleText("Largest gain for each band");
            table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
            for (String title : GainLimit.titles()) {
                int index = table.getColumns().size();
                table.getColumns().add(Ui.column(title, limit -> limit.cells().get(index)));
            }
            VBox content = Ui.styled(
                    new VBox(
                            Ui.paragraph(model.question() + " " + Figures.plain(model.marginDb()) + " dB", "heading"),
                            Ui.paragraph(
                                    "Each gain holds with the other radios as they are now. Two radios that transmit together cannot both take theirs.",
                                    "muted"),
                            table,
                            Ui.button("Copy table", () -> dialogs.copy(asText(limits)))),
                    "message",
                    "wide");
            Theme.dialog(owner, "Largest gain for each band", content, Theme.cancel("Close"))
                    .showAndWait();
        });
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
