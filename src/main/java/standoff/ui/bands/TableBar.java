package standoff.ui.bands;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.event.ActionEvent;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import standoff.assessment.RuleSetResult;
import standoff.project.Column;
import standoff.project.Market;
import standoff.rules.RuleSets;
import standoff.ui.controls.Ui;
import standoff.ui.session.Workspace;
import standoff.units.Texts;

/** The strip above the table: find, the filters, and the choice of columns. */
final class TableBar extends HBox {
    private static final int MOST_RADIOS = 40;

    private final BandsViewModel model;
    private final RowsViewModel view;
    private final Workspace workspace;
    private final TextField search = new TextField();

    TableBar(BandsViewModel model, Runnable focusTable) {
        this.model = model;
        this.view = model.view();
        this.workspace = model.workspace();
        getStyleClass().addAll("table-bar", "row");
        search.setId("find");
        search.setPromptText("Find a name or a frequency");
        search.textProperty().addListener((property, was, now) -> {
            if (!now.equals(view.filter().text())) {
                view.narrow(filter -> filter.withText(now));
            }
        });
        search.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                search.clear();
            }
            if (Set.of(KeyCode.ESCAPE, KeyCode.ENTER, KeyCode.DOWN).contains(event.getCode())) {
                focusTable.run();
                event.consume();
            }
        });
        MenuButton radios = Ui.menu("radio-filter", this::radioItems);
        MenuButton markets = Ui.menu("market-filter", this::marketItems);
        MenuButton focus = Ui.menu(
                "in-full",
                () -> workspace.assessment().ruleSets().stream()
                        .map(RuleSetResult::ruleSet)
                        .map(rules ->
                                Ui.item(rules.name(), () -> workspace.focus().set(rules.id())))
                        .toList());
        MenuButton columns = Ui.menu("columns", this::columnItems);
        ToggleButton trouble = toggle("Not passing", on -> view.narrow(filter -> filter.withTrouble(on)), focusTable);
        ToggleButton worst = toggle("Worst modes", view::collapseAll, focusTable);
        Label count = Ui.rigid(Ui.label("", "muted"));
        Button showAll = Ui.button("Show all", () -> view.narrow(filter -> RowFilter.NONE), "flat", "accent");
        Button sortAgain = Ui.button("Sort again", view::sortAgain, "flat", "accent");
        // Each goes away when it is pressed, and would hand the keyboard to whatever is next.
        Stream.of(showAll, sortAgain)
                .forEach(button -> button.addEventFilter(ActionEvent.ACTION, event -> focusTable.run()));
        getChildren()
                .addAll(
                        search,
                        radios,
                        markets,
                        trouble,
                        worst,
                        count,
                        showAll,
                        sortAgain,
                        Ui.spacer(),
                        focus,
                        columns);
        Ui.oncePerFrame(this, model::follow, () -> {
            RowFilter filter = view.filter();
            if (!search.getText().equals(filter.text())) {
                search.setText(filter.text());
            }
            radios.setText(workspace.assessment().index().radios().stream()
                    .filter(radio -> radio.id() == filter.radio())
                    .map(radio -> Texts.shortened(radio.name(), 20))
                    .findFirst()
                    .orElse("All radios"));
            markets.setText(filter.market() == null ? "All markets" : "Used in " + filter.market());
            Ui.show(
                    markets,
                    filter.market() != null
                            || model.layout().all().stream().anyMatch(column -> column.input() == Column.MARKETS));
            trouble.setSelected(filter.trouble());
            worst.setSelected(view.allCollapsed());
            count.setText(view.order().size() + " of "
                    + Texts.count(workspace.device().rows().size(), "row"));
            Stream.of(count, showAll).forEach(node -> Ui.show(node, !filter.equals(RowFilter.NONE)));
            Ui.show(sortAgain, !workspace.dragging().get() && view.outOfOrder());
            Ui.show(focus, !ResultColumns.allInFull(workspace.assessment()));
            focus.setText(RuleSets.byId(model.layout().focus()).name() + " in full");
            int hidden = model.layout().all().size() - model.columns().size();
            columns.setText(hidden == 0 ? "Columns" : hidden + " hidden");
        });
    }

    void focusSearch() {
        search.requestFocus();
        search.selectAll();
    }

    private static ToggleButton toggle(String text, Consumer<Boolean> set, Runnable focusTable) {
        ToggleButton button = Ui.rigid(new ToggleButton(text));
        button.setOnAction(event -> {
            set.accept(button.isSelected());
            focusTable.run();
        });
        return button;
    }

    private List<MenuItem> radioItems() {
        return Stream.concat(
                        Stream.of(Ui.item("All radios", () -> view.narrow(filter -> filter.withRadio(RowFilter.ANY)))),
                        workspace.assessment().index().radios().stream()
                                .limit(MOST_RADIOS)
                                .map(radio -> Ui.item(
                                        radio.name(), () -> view.narrow(filter -> filter.withRadio(radio.id())))))
                .toList();
    }

    private List<MenuItem> marketItems() {
        return Stream.concat(
                        Stream.of(Ui.item("All markets", () -> view.narrow(filter -> filter.withMarket(null)))),
                        Arrays.stream(Market.values())
                                .map(market -> Ui.item(
                                        "Used in " + market, () -> view.narrow(filter -> filter.withMarket(market)))))
                .toList();
    }

    private List<MenuItem> columnItems() {
        ColumnsViewModel layout = model.layout();
        Menu more = new Menu("More");
        for (Extra extra : Extra.values()) {
            more.getItems().add(check(extra.title(), layout.extras().contains(extra), on -> {
                workspace.commitDrafts();
                if (!layout.extras().remove(extra)) {
                    layout.extras().add(extra);
                }
            }));
        }
        return Stream.concat(
                        Stream.of(more, new SeparatorMenuItem()),
                        layout.all().stream()
                                .map(column -> check(
                                        column.heading(), !layout.isHidden(column), on -> layout.hide(column, !on))))
                .toList();
    }

    private static MenuItem check(String text, boolean selected, Consumer<Boolean> set) {
        CheckMenuItem item = new CheckMenuItem(text);
        item.setSelected(selected);
        item.setOnAction(event -> set.accept(!selected));
        return item;
    }
}
