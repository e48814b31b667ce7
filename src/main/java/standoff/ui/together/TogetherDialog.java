package standoff.ui.together;

import java.util.List;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import standoff.project.Project;
import standoff.project.Radio;
import standoff.ui.controls.FittingLabel;
import standoff.ui.controls.Segments;
import standoff.ui.controls.Theme;
import standoff.ui.controls.Ui;
import standoff.ui.session.Workspace;

/** The matrices that the tab has no room for: radios against combinations, and a radio's modes against each other. */
public final class TogetherDialog {
    private enum Page {
        PAIRS,
        COMBINATIONS
    }

    private final Workspace workspace;
    private final TogetherViewModel model;
    private final PairsView pairs;
    private final TickGrid grid;
    private final VBox combinations;
    private final Segments<Page> pages;
    private final Button remove;
    private final Button unname;
    private final Button undo;
    private final HBox verdicts = Ui.row();
    private final Label scenario = Ui.label("", "muted");
    private final FittingLabel hint = new FittingLabel("muted");
    private final FittingLabel message = new FittingLabel("warning-text");
    private final Project opened;
    private Page page;

    private TogetherDialog(TogetherViewModel model, Page first) {
        this.workspace = model.workspace();
        this.model = model;
        this.page = first;
        this.opened = workspace.project();
        pairs = Ui.growing(new PairsView(model.pairs(), this::refresh));
        grid = Ui.growing(new TickGrid(new CombinationSheet(workspace, model), 130, this::refresh));
        grid.setId("combination-grid");
        remove = button("Remove", model::remove);
        unname = button("Use the default name", () -> model.name(""));
        undo = button("Undo", workspace::undo);
        combinations = Ui.growing(new VBox(
                4,
                Ui.row(
                        Ui.growing(Ui.label("Each column is a set of radios that transmit at the same time.", "muted")),
                        unname,
                        button("Rename…", model::rename),
                        button("Add", model::add),
                        remove),
                grid));
        pages = new Segments<>(
                List.of(Page.values()),
                each -> each == Page.PAIRS ? "Pairs of modes" : "Combinations of radios",
                each -> {
                    page = each;
                    refresh();
                });
        grid.column().addListener((property, was, now) -> {
            model.pick(now.intValue());
            showPicked();
        });
        Stream.of(grid, pairs.grid()).forEach(each -> each.hint().addListener((property, was, now) -> showHint()));
    }

    /** Opens on the pairs if any radio has some. */
    public static void show(Window owner, TogetherViewModel model) {
        model.pairs()
                .leading()
                .ifPresentOrElse(radio -> showPairs(owner, model, radio), () -> showCombinations(owner, model));
    }

    static void showPairs(Window owner, TogetherViewModel model, Radio radio) {
        model.pairs().choose(radio);
        new TogetherDialog(model, Page.PAIRS).show(owner);
    }

    static void showCombinations(Window owner, TogetherViewModel model) {
        new TogetherDialog(model, Page.COMBINATIONS).show(owner);
    }

    private Button button(String text, Runnable action) {
        return Ui.button(text, () -> run(action), "small");
    }

    private void run(Runnable action) {
        action.run();
        refresh();
        shownGrid().requestFocus();
    }

    private void show(Window owner) {
        workspace.commitDrafts();
        workspace.say("");
        VBox content = Ui.styled(
                new VBox(
                        5,
                        Ui.row(pages, scenario, Ui.spacer(), Ui.rigid(verdicts)),
                        pairs,
                        combinations,
                        Ui.row(hint, message, undo)),
                "together-page");
        Theme.fillScreen(content);
        content.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.isShortcutDown()
                    && (event.getCode() == KeyCode.Y || (event.getCode() == KeyCode.Z && event.isShiftDown()))) {
                run(workspace::redo);
            } else if (event.isShortcutDown() && event.getCode() == KeyCode.Z) {
                undo.fire();
            } else if (event.isShortcutDown() && event.getCode() == KeyCode.V) {
                event.consume();
                page = Page.PAIRS;
                refresh();
                Platform.runLater(pairs::paste);
            } else if (event.getCode() == KeyCode.F2 && page == Page.COMBINATIONS) {
                Platform.runLater(() -> run(model::rename));
            }
        });
        refresh();
        Platform.runLater(() -> shownGrid().requestFocus());
        Theme.dialog(owner, "What transmits together", content, Theme.cancel("Close"))
                .showAndWait();
    }

    private TickGrid shownGrid() {
        return page == Page.PAIRS ? pairs.grid() : grid;
    }

    private void refresh() {
        boolean pairable = !model.pairs().radios().isEmpty();
        page = pairable ? page : Page.COMBINATIONS;
        Ui.show(pages, pairable);
        pages.select(page);
        Ui.show(pairs, page == Page.PAIRS);
        Ui.show(combinations, page == Page.COMBINATIONS);
        if (page == Page.PAIRS) {
            pairs.refresh();
        } else {
            grid.goToColumn(model.picked());
            showPicked();
        }
        scenario.setText(
                workspace.inScenario() ? "In “" + workspace.project().scenarioName(workspace.scenario()) + "”" : "");
        // The dialog covers the cards.
        Ui.fill(verdicts, model.verdicts(), Label.class, Label::new, (label, figure) -> {
            label.setText(figure.text());
            label.setAccessibleText(figure.hint());
            label.setTooltip(Ui.tip(figure.hint()));
            Ui.mark(label, figure.verdict());
        });
        String said = workspace.message().get().text();
        message.setTexts(said);
        Ui.show(message, !said.isEmpty());
        undo.setDisable(workspace.project().equals(opened));
        showHint();
    }

    private void showPicked() {
        remove.setDisable(!model.removable());
        Ui.show(unname, model.named());
    }

    private void showHint() {
        hint.setTexts(shownGrid().hint().get());
    }
}
