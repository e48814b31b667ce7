package standoff.ui.changes;

import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import standoff.changes.ChangeReport;
import standoff.changes.Revisions;
import standoff.project.Revision;
import standoff.ui.controls.Theme;
import standoff.ui.controls.Ui;
import standoff.units.Texts;

/** The dialog of what changed between two sides. A side that is a revision can be read, restored or deleted. */
public final class ChangesView {
    private final ChangesViewModel model;
    private final VBox content = Ui.styled(new VBox(), "message", "changes-page");

    private ChangesView(ChangesViewModel model) {
        this.model = model;
    }

    public static void show(Window owner, ChangesViewModel model) {
        ChangesView view = new ChangesView(model);
        ReportView report = Ui.growing(new ReportView());
        Ui.follow(model.report(), report::show);
        view.content.getChildren().addAll(view.side("Old", false), view.side("New", true), report);
        Platform.runLater(report::focusTables);
        view.open(owner, "What changed", view.content, () -> model.report().get());
    }

    private void open(Window owner, String title, Region page, Supplier<ChangeReport> shown) {
        ButtonType copy = new ButtonType("Copy tables", ButtonBar.ButtonData.LEFT);

        Dialog<ButtonType> dialog = Theme.dialog(owner, title, page, copy, Theme.cancel("Close"));
        dialog.getDialogPane().lookupButton(copy).addEventFilter(ActionEvent.ACTION, event -> {
            model.copy(shown.get());
            event.consume();
        });
        dialog.showAndWait();
    }

    private Node side(String caption, boolean isNew) {
        MenuButton which = Ui.menu(
                isNew ? "new-side" : "old-side",
                () -> Stream.concat(
                                model.sides().stream()
                                        .map(side -> Ui.item(side.title(), () -> model.choose(isNew, side))),
                                Stream.of(
                                        new SeparatorMenuItem(),
                                        Ui.item("Another project, report or table…", () -> model.chooseFile(isNew))))
                        .toList());
        HBox ofRevision = Ui.row(
                Ui.button("Read…", () -> model.revision(isNew).ifPresent(this::read), "small"),
                Ui.button(
                        "Restore as a scenario",
                        () -> model.revision(isNew).filter(model::restore).ifPresent(any -> window().hide()),
                        "small"),
                Ui.button("Delete…", () -> model.revision(isNew).ifPresent(model::delete), "small"));
        Ui.follow(model.report(), report -> {
            which.setText(Texts.shortened(model.side(isNew).title(), 70));
            Ui.show(ofRevision, model.revision(isNew).isPresent());
        });
        return Ui.row(Ui.styled(Ui.caption(caption, which), "side-caption"), which, ofRevision);
    }

    private Window window() {
        return content.getScene().getWindow();
    }

    private void read(Revision revision) {
        ChangeReport filed = Revisions.toRead(revision);
        ReportView view = Ui.styled(new ReportView(), "message", "changes-page");
        view.show(filed);
        Platform.runLater(view::focusTables);
        open(window(), revision.label() + ", as filed", view, () -> filed);
    }
}
