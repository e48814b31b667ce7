package standoff.ui.together;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuButton;
import javafx.scene.control.OverrunStyle;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Circle;
import standoff.project.Member;
import standoff.project.Radio;
import standoff.ui.controls.FittingLabel;
import standoff.ui.controls.Ui;

/** The combinations with their sums, and under them the radios of the picked one with their shares. */
public final class TogetherView extends VBox {
    private static final double ROW = 25;
    private static final int MOST_SHOWN = 3;
    private static final int MOST_MODES = 60;

    private final TogetherViewModel model;
    private final ListView<TogetherViewModel.Entry> combinations = new ListView<>();
    private final ListView<TogetherViewModel.Candidate> radios = Ui.growing(new ListView<>());
    private final HBox names = new HBox();
    private final Label explanation = Ui.growing(Ui.paragraph("", "muted"));
    private final Button remove;
    private final Label heading = Ui.label("Combination", "muted");
    private final Button matrix;
    private final FittingLabel pairState = new FittingLabel();
    private final Button noPairs;
    private final Button pastePairs;
    private final HBox pairLine;
    private boolean refreshing;

    public TogetherView(TogetherViewModel model) {
        this.model = model;
        this.remove = Ui.button("Remove", model::remove, "small");
        this.matrix = Ui.button(
                "Combinations…",
                () -> TogetherDialog.showCombinations(getScene().getWindow(), model),
                "small",
                "flat",
                "accent");
        this.noPairs = Ui.button("None", () -> onLeading(model.pairs()::declareNone), "small");
        this.pastePairs = Ui.button("Paste list", () -> onLeading(model.pairs()::paste), "small");
        this.pairLine = Ui.styled(
                Ui.row(
                        pairState,
                        noPairs,
                        pastePairs,
                        Ui.button("Pairs…", () -> TogetherDialog.show(getScene().getWindow(), model), "small")),
                "pair-line");
        noPairs.setAccessibleText("No LTE band pairs with an NR band");
        getStyleClass().addAll("tab-page", "together");
        combinations.setId("combinations");
        combinations.setAccessibleText("Combinations. F2 renames one.");
        combinations.setFixedCellSize(ROW);
        combinations.setMinHeight(USE_PREF_SIZE);
        combinations.setCellFactory(list -> Ui.cell(Ui.row(title(), Ui.rigid(new HBox())), (row, entry) -> {
            ((FittingLabel) row.getChildren().get(0)).setTexts(entry.name());
            figures((HBox) row.getChildren().get(1), entry.sums());
        }));
        combinations.getSelectionModel().selectedIndexProperty().addListener((property, was, now) -> pick());
        combinations.setOnMouseClicked(event -> {
            pick();
            if (event.getClickCount() == 2) {
                model.rename();
            }
        });
        combinations.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.F2) {
                event.consume();
                Platform.runLater(model::rename);
            }
        });
        radios.setAccessibleText("Radios in the combination. Space adds or removes one, and Enter chooses its mode.");
        radios.setFixedCellSize(ROW);
        radios.setCellFactory(list -> Ui.cell(new RadioRow(), RadioRow::show));
        radios.setOnKeyPressed(this::key);
        getChildren()
                .addAll(
                        Ui.styled(Ui.row(heading, matrix, Ui.spacer(), Ui.rigid(names)), "column-names"),
                        combinations,
                        radios,
                        pairLine,
                        Ui.row(explanation, Ui.button("Add", model::add, "small"), remove));
    }

    /** Two long titles differ at their ends as often as at their starts. */
    private static FittingLabel title() {
        FittingLabel title = new FittingLabel("strong");
        title.setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
        return title;
    }

    private void onLeading(Runnable action) {
        model.pairs().leading().ifPresent(radio -> {
            model.pairs().choose(radio);
            action.run();
        });
    }

    private void showPairs() {
        Optional<Radio> leading = model.pairs().leading();
        Ui.show(pairLine, leading.isPresent());
        leading.ifPresent(radio -> {
            String state = model.pairs().state(radio);
            boolean assumed = model.pairs().assumed(radio);
            pairState.setTexts(
                    radio + ": " + state,
                    assumed ? radio + ": pairs assumed" : state,
                    assumed ? "Pairs assumed" : state);
            Ui.flag(pairState, "assumed", assumed);
            Stream.of(noPairs, pastePairs).forEach(button -> Ui.show(button, assumed));
        });
    }

    private void pick() {
        int position = combinations.getSelectionModel().getSelectedIndex();
        if (!refreshing && position >= 0) {
            model.pick(position);
            refresh();
        }
    }

    public void refresh() {
        refreshing = true;
        Ui.flag(this, "many", model.ruleSetNames().size() > 3);
        figures(
                names,
                model.ruleSetNames().stream()
                        .map(name -> new TogetherViewModel.Figure(name, null, name))
                        .toList());
        List<TogetherViewModel.Entry> entries = model.combinations();
        if (!entries.equals(combinations.getItems())) {
            combinations.getItems().setAll(entries);
        }
        combinations.setPrefHeight(Math.min(MOST_SHOWN, entries.size()) * ROW + 2);
        combinations.getSelectionModel().select(model.picked());
        int focused = radios.getSelectionModel().getSelectedIndex();
        radios.setItems(Ui.lazyList(model.radioCount(), model::candidate));
        radios.getSelectionModel().select(focused);
        explanation.setText(
                model.declared()
                        ? "A radio in no combination transmits alone." + model.troubleAlone()
                        : "Until you untick one, all radios transmit together.");
        remove.setDisable(!model.removable());
        Ui.show(heading, !model.declared());
        Ui.show(matrix, model.declared());
        showPairs();
        refreshing = false;
    }

    private void key(KeyEvent event) {
        int picked = Math.max(0, radios.getSelectionModel().getSelectedIndex());
        for (Node node : radios.lookupAll(".radio-row")) {
            if (node instanceof RadioRow row
                    && row.number == picked
                    && row.getParent() != null
                    && row.getParent().isVisible()) {
                if (event.getCode() == KeyCode.SPACE) {
                    row.member.fire();
                } else if (event.getCode() == KeyCode.ENTER) {
                    row.mode.show();
                }
                return;
            }
        }
    }

    private static void figures(HBox box, List<TogetherViewModel.Figure> figures) {
        box.setAlignment(Pos.CENTER_RIGHT);
        Ui.fill(box, figures, Label.class, () -> Ui.label("", "share"), (label, figure) -> {
            label.setText(figure.text());
            label.setTooltip(figure.hint().isEmpty() ? null : Ui.tip(figure.hint()));
            Ui.mark(label, figure.verdict());
        });
    }

    private final class RadioRow extends HBox {
        private final CheckBox member = new CheckBox();
        private final Circle dot = new Circle(4);
        private final MenuButton mode = Ui.styled(new MenuButton(), "flat", "small");
        private final HBox shares = Ui.rigid(new HBox());
        private int number = -1;

        RadioRow() {
            getStyleClass().addAll("row", "radio-row");
            member.setGraphic(dot);
            member.setFocusTraversable(false);
            member.setMnemonicParsing(false);
            mode.setFocusTraversable(false);
            mode.setMnemonicParsing(false);
            getChildren().addAll(member, mode, Ui.spacer(), shares);
        }

        void show(TogetherViewModel.Candidate candidate) {
            Radio radio = candidate.radio();
            Member whole = new Member.WholeRadio(radio.id());
            number = candidate.number();
            dot.setFill(Ui.radioColour(number));
            member.setText(radio.name());
            member.setSelected(candidate.member());
            member.setOnAction(event -> {
                model.set(radio, candidate.member() ? null : whole);
                refresh();
            });
            mode.setText(candidate.mode());
            mode.setVisible(candidate.member());
            mode.getItems().setAll(Ui.item("Whichever mode is worst", () -> model.set(radio, whole)));
            mode.setOnShowing(event -> {
                mode.getItems().remove(1, mode.getItems().size());
                model.modesOf(radio).entrySet().stream()
                        .limit(MOST_MODES)
                        .forEach(entry -> mode.getItems()
                                .add(Ui.item("Only " + entry.getKey(), () -> model.set(radio, entry.getValue()))));
                if (model.modesOf(radio).size() > 1) {
                    mode.getItems()
                            .add(
                                    1,
                                    Ui.item(
                                            "Pairs of modes…",
                                            () -> TogetherDialog.showPairs(
                                                    TogetherView.this.getScene().getWindow(), model, radio)));
                }
            });
            // Beside a mode's name there is room for three shares. Of more, the worst rule set's is given.
            int only = model.governing();
            List<TogetherViewModel.Figure> all = candidate.shares();
            figures(
                    shares,
                    all.size() <= 3
                            ? all
                            : List.of(new TogetherViewModel.Figure(
                                    model.ruleSetNames().get(only) + " "
                                            + all.get(only).text(),
                                    all.get(only).verdict(),
                                    all.get(only).hint())));
        }
    }
}
