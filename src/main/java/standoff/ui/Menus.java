package standoff.ui;

import java.util.Arrays;
import java.util.List;
import javafx.beans.InvalidationListener;
import javafx.collections.ObservableSet;
import javafx.event.ActionEvent;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.Tab;
import javafx.scene.input.KeyCombination;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import standoff.exhibit.Format;
import standoff.ui.bands.AddRadioView;
import standoff.ui.bands.BandCommands;
import standoff.ui.bands.BandsView;
import standoff.ui.bands.Extra;
import standoff.ui.changes.ChangesView;
import standoff.ui.changes.ChangesViewModel;
import standoff.ui.charts.ChartView;
import standoff.ui.controls.Ui;
import standoff.ui.document.DocumentViewModel;
import standoff.ui.document.Example;
import standoff.ui.help.HelpView;
import standoff.ui.library.AddModuleView;
import standoff.ui.library.SaveModuleView;
import standoff.ui.scenario.ScenarioViewModel;
import standoff.ui.session.Workspace;
import standoff.ui.whatif.GainTableView;

/** The menus and their shortcuts. Every command commits the open edit first. */
final class Menus {
    private final Stage stage;
    private final Features features;
    private final Workspace workspace;

    private final Panes panes;
    private final BandsView table;

    Menus(Stage stage, Features features, Panes panes, BandsView table) {
        this.panes = panes;
        this.table = table;
        this.stage = stage;
        this.features = features;
        this.workspace = features.workspace;
    }

    MenuBar bar(ChartView chart, SideTabs tabs, Runnable present) {
        MenuBar bar = new MenuBar(file(), edit(), scenario(present), view(chart, tabs));
        bar.getMenus()
                .add(menu(
                        "_Help",
                        item("Guide", "F1", () -> HelpView.guide(stage)),
                        menu(
                                "Examples",
                                Arrays.stream(Example.values())
                                        .map(example ->
                                                item(example.title(), "", () -> features.document.openExample(example)))
                                        .toArray(MenuItem[]::new)),
                        item("Keyboard Shortcuts", "Shortcut+Slash", () -> HelpView.shortcuts(stage, bar)),
                        item("About Standoff", "", () -> HelpView.about(stage))));
        bar.setUseSystemMenuBar(true);
        return bar;
    }

    private MenuItem item(String text, String keys, Runnable action) {
        MenuItem item = Ui.item(text, () -> {
            workspace.commitDrafts();
            action.run();
        });
        if (!keys.isEmpty()) {
            item.setAccelerator(KeyCombination.keyCombination(keys));
        }
        return item;
    }

    private static Menu menu(String text, MenuItem... items) {
        return new Menu(text, null, items);
    }

    private Menu file() {
        DocumentViewModel document = features.document;
        Menu recent = menu("Open Recent");
        Menu file = menu(
                "_File",
                item("New", "Shortcut+N", document::newProject),
                item("Open…", "Shortcut+O", document::open),
                recent,
                new SeparatorMenuItem(),
                item("Add a Report to the Project…", "Shortcut+Shift+O", features.intake::addFile),
                item("Add Module…", "Shortcut+Shift+M", () -> AddModuleView.show(stage, features.library, "")),
                item("Save Module to the Library…", "", () -> SaveModuleView.show(stage, features.library)),
                item("Confirm What Was Read…", "Shortcut+Shift+K", features::confirm),
                item("Audit a Report…", "Shortcut+Shift+A", features.intake::auditFile),
                item("Audit the Clipboard…", "Shortcut+Shift+V", features.intake::auditClipboard),
                new SeparatorMenuItem(),
                item("Save", "Shortcut+S", document::save),
                item("Save As…", "Shortcut+Shift+S", document::saveAs),
                item("Save a Copy for the Client…", "", document::saveCopyForClient),
                new SeparatorMenuItem(),
                item("Export Exhibit…", "Shortcut+E", () -> features.editDetails(stage)),
                item("Export Again…", "Shortcut+Shift+E", features.export::exportAgain),
                menu(
                        "Export As",
                        Arrays.stream(Format.values())
                                .map(format -> item(
                                        format.description() + "…", "", () -> features.export.export(List.of(format))))
                                .toArray(MenuItem[]::new)),
                item("Export Summary for the Client…", "", features.export::exportSummary),
                item("Copy Statement for the Manual", "", features.export::copyStatement),
                new SeparatorMenuItem(),
                item("Freeze as a Revision…", "", features.export::freeze),
                item(
                        "Revisions and Changes…",
                        "Shortcut+Shift+R",
                        () -> ChangesView.show(stage, new ChangesViewModel(workspace, features.dialogs))),
                new SeparatorMenuItem(),
                item(
                        "Quit",
                        "Shortcut+Q",
                        () -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST))));
        file.setOnShowing(event -> {
            recent.getItems()
                    .setAll(features.settings.recentFiles().stream()
                            .map(path -> item(
                                    path.getFileName() + "  —  " + path.getParent(), "", () -> document.open(path)))
                            .toList());
            recent.setDisable(recent.getItems().isEmpty());
        });
        return file;
    }

    private Menu edit() {
        Menu edit = menu(
                "_Edit",
                item("Undo", "Shortcut+Z", workspace::undo),
                item("Redo", "Shortcut+Y", workspace::redo),
                new SeparatorMenuItem());
        edit.getItems().addAll(tableItems());
        return edit;
    }

    /** The table's commands again, without their shortcuts, which the menu bar owns. */
    ContextMenu tableMenu() {
        ContextMenu menu = new ContextMenu();
        menu.getItems().addAll(tableItems());
        menu.getItems().forEach(item -> item.setAccelerator(null));
        return menu;
    }

    private List<MenuItem> tableItems() {
        BandCommands commands = features.commands;
        List<MenuItem> items = List.of(
                item("Cut", "Shortcut+X", features.clipboard::cut),
                item("Copy", "Shortcut+C", features.clipboard::copy),
                item("Copy with Headers", "Shortcut+Shift+H", features.clipboard::copyWithHeaders),
                item("Paste", "Shortcut+V", features.clipboard::paste),
                item("Fill Down", "Shortcut+D", commands::fillDown),
                item("Revert to Baseline", "Shortcut+B", commands::revert),
                new SeparatorMenuItem(),
                item("Insert Row", "Shortcut+I", commands::insertRow),
                item("Duplicate Rows", "Shortcut+Shift+D", commands::duplicateRows),
                item("Move Rows Up", "Alt+Up", () -> commands.moveRows(-1)),
                item("Move Rows Down", "Alt+Down", () -> commands.moveRows(1)),
                item("Delete Rows", "Shortcut+Delete", commands::deleteRows),
                new SeparatorMenuItem(),
                item("Add Radio…", "Shortcut+R", () -> AddRadioView.show(stage, commands)),
                item("Rename Radio…", "", commands::renameRadio),
                item("Pairs and Combinations…", "", features::showTogether),
                item("Switch Radio Off or On", "Shortcut+K", commands::switchRadio));
        // Their keys work while another pane fills the window, and what they do must be seen.
        items.forEach(item -> item.addEventHandler(ActionEvent.ACTION, event -> panes.reveal(table)));
        return items;
    }

    private Menu scenario(Runnable present) {
        ScenarioViewModel scenarios = features.scenarios;
        return menu(
                "_Scenario",
                item("New Scenario…", "Shortcut+Shift+N", scenarios::create),
                item("Duplicate…", "", scenarios::duplicate),
                item("Rename…", "", scenarios::rename),
                item("Delete", "", scenarios::delete),
                item("Revert All to Baseline", "", scenarios::revertAll),
                item("Make This the Baseline", "", scenarios::makeBaseline),
                new SeparatorMenuItem(),
                item("Next Scenario", "Shortcut+Page Down", () -> scenarios.step(1)),
                item("Previous Scenario", "Shortcut+Page Up", () -> scenarios.step(-1)),
                new SeparatorMenuItem(),
                item("Compare Antennas…", "Shortcut+Shift+G", features::compareAntennas),
                item(
                        "Allowed Gain for Each Band…",
                        "Shortcut+G",
                        () -> GainTableView.show(stage, features.answers, features.dialogs)),
                item("Present", "F5", present));
    }

    private Menu view(ChartView chart, SideTabs tabs) {
        CheckMenuItem dark = new CheckMenuItem("Dark Theme");
        dark.setAccelerator(KeyCombination.keyCombination("Shortcut+T"));
        dark.selectedProperty().bindBidirectional(features.settings.dark());
        Menu view = menu(
                "_View",
                item("Find", "Shortcut+F", () -> {
                    panes.reveal(table);
                    table.focusSearch();
                }),
                item("Sort by This Column", "Shortcut+Shift+L", features.commands::sort),
                item("Collapse or Expand the Radio", "Shortcut+M", features.commands::collapseRadio),
                menu("Columns", Arrays.stream(Extra.values()).map(this::column).toArray(MenuItem[]::new)),
                dark,
                new SeparatorMenuItem(),
                item("Table Fills the Window", "F7", () -> panes.toggle(table)),
                item("Chart Fills the Window", "F8", () -> panes.toggle(chart)),
                item("Comparison Fills the Window", "F9", () -> {
                    tabs.showComparison();
                    panes.toggle(tabs.getParent());
                }),
                new SeparatorMenuItem());
        for (Tab tab : tabs.getTabs()) {
            view.getItems()
                    .add(item(
                            tab.getText().replaceFirst(" \\(.*", ""),
                            "Shortcut+" + (tabs.getTabs().indexOf(tab) + 1),
                            () -> {
                                panes.reveal(tabs.getParent());
                                tabs.getSelectionModel().select(tab);
                                tabs.requestFocus();
                            }));
        }
        view.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        item(
                                "Zoom Chart In",
                                "Shortcut+Equals",
                                () -> chart.pane().zoom(true)),
                        item(
                                "Zoom Chart Out",
                                "Shortcut+Minus",
                                () -> chart.pane().zoom(false)),
                        item("Reset Chart Zoom", "Shortcut+0", features.chart::resetZoom),
                        item("Next Chart", "Shortcut+L", features.chart::next),
                        item("Copy Chart", "Shortcut+Shift+C", chart::copy),
                        item("Save Chart…", "", features::saveChart));
        return view;
    }

    private MenuItem column(Extra extra) {
        ObservableSet<Extra> asked = features.table.extras();
        CheckMenuItem item = new CheckMenuItem(extra.title());
        asked.addListener((InvalidationListener) set -> item.setSelected(asked.contains(extra)));
        item.setOnAction(event -> {
            workspace.commitDrafts();
            if (!asked.remove(extra)) {
                asked.add(extra);
            }
        });
        return item;
    }
}
