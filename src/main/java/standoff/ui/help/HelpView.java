package standoff.ui.help;

import java.util.List;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import standoff.files.Version;
import standoff.ui.controls.Theme;
import standoff.ui.controls.Ui;
import standoff.ui.session.Dialogs;

/** The guide, the shortcuts, and About. */
public final class HelpView {
    private static final double HEIGHT = 480;
    private static final List<List<String>> TABLE_KEYS = List.of(
            List.of("Fill the selection with what is typed", "Ctrl+Enter"),
            List.of("Edit a cell", "Type, or F2"),
            List.of("Commit and move", "Enter, Tab, arrows"),
            List.of("Cancel an edit", "Escape"),
            List.of("Select a range", "Shift+arrows"),
            List.of("Clear the selection", "Delete"),
            List.of("Go to the next part of the window", "F6"),
            List.of("Open the menus", "F10"),
            List.of("Tick a topic while confirming", "Ctrl+1, 2, 3"),
            List.of("Zoom the preview's page", "Ctrl with +, −, 0"),
            List.of("Next page of a dialog", "Ctrl+Tab"),
            List.of("Move a slider while presenting", "+ and −"));

    private HelpView() {}

    /** The guide's lines are paragraphs; one that starts with # is a heading. */
    public static void guide(Window owner) {
        VBox page = Ui.styled(new VBox(), "guide");
        Licences.resource("guide.txt")
                .lines()
                .filter(line -> !line.isBlank())
                .forEach(line -> page.getChildren()
                        .add(line.startsWith("# ") ? Ui.label(line.substring(2), "heading") : Ui.paragraph(line)));
        show(owner, "Guide", scrolling(page));
    }

    /** The list is read from the menus, so it cannot fall out of date. */
    public static void shortcuts(Window owner, MenuBar menus) {
        Stream<List<String>> commands = menus.getMenus().stream()
                .flatMap(menu -> menu.getItems().stream())
                .filter(item -> item.getAccelerator() != null)
                .map(item -> List.of(
                        item.getText().replace("…", ""), item.getAccelerator().getDisplayText()));
        List<List<String>> all = Stream.concat(TABLE_KEYS.stream(), commands).toList();
        GridPane grid = Ui.styled(new GridPane(), "form");
        int half = (all.size() + 1) / 2;
        for (int i = 0; i < all.size(); i++) {
            Label keys = Ui.label(all.get(i).get(1), "strong");
            grid.add(Ui.label(all.get(i).get(0)), 2 * (i / half), i % half);
            grid.add(keys, 2 * (i / half) + 1, i % half);
            GridPane.setHgrow(keys, Priority.ALWAYS);
        }
        show(owner, "Keyboard shortcuts", scrolling(grid));
    }

    public static void about(Window owner) {
        ListView<String> licences = Ui.growing(Ui.styled(
                new ListView<>(
                        FXCollections.observableList(Licences.text().lines().toList())),
                "licences"));
        licences.setAccessibleText("The libraries' licences");
        licences.setFixedCellSize(17);
        licences.setPrefHeight(HEIGHT - 80);
        show(
                owner,
                "About Standoff",
                Ui.label("Standoff " + Version.number(), "heading"),
                Ui.paragraph(
                        "RF exposure compliance by calculation. Standoff opens no network connection. It is built on these libraries, each under its own licence."),
                licences);
    }

    private static Node scrolling(Node page) {
        ScrollPane pane = Ui.reading(Ui.styled(page, "help-page"));
        pane.setPrefHeight(HEIGHT);
        return pane;
    }

    private static void show(Window owner, String title, Node... content) {
        // The last of the content is what scrolls.
        Platform.runLater(content[content.length - 1]::requestFocus);
        Theme.dialog(owner, title, Ui.styled(new VBox(content), "message", "wide"), Theme.cancel(Dialogs.CLOSE))
                .showAndWait();
    }
}
