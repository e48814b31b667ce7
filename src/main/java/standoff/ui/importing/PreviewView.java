package standoff.ui.importing;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import standoff.project.Column;
import standoff.project.Detail;
import standoff.project.Details;
import standoff.reading.Reading;
import standoff.reading.choices.Question;
import standoff.reading.source.pdf.PdfPages;
import standoff.ui.confirm.TopicView;
import standoff.ui.controls.FormKeys;
import standoff.ui.controls.Theme;
import standoff.ui.controls.Ui;
import standoff.ui.session.Dialogs;
import standoff.units.Texts;

/** A document beside what is read from it: the questions, the verdicts, the three ticks and the audit. */
public final class PreviewView {
    private static final int MOST_QUESTIONS = 2;
    private static final KeyCombination UNDO = KeyCombination.keyCombination("Shortcut+Z");

    private final PreviewViewModel model;
    private final VBox questions = Ui.styled(new VBox(), "form");
    private final Label product = Ui.growing(Ui.label("", "strong"));
    private final FlowPane verdicts = Ui.styled(new FlowPane(), "read-verdicts");
    private final TopicsView topics;
    private final Tab auditTab;
    private final TabPane tabs;

    private PreviewView(PreviewViewModel model, Dialogs dialogs) {
        this.model = model;
        this.topics = new TopicsView(model);
        this.auditTab = new Tab("", new AuditView(model, new AuditViewModel(model, dialogs)));
        this.tabs = Ui.growing(Ui.styled(
                new TabPane(new Tab("What was read", topics), new Tab("Columns", new SourceTable(model)), auditTab),
                "preview-tabs"));
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        FormKeys.turnPages(tabs);
        Ui.follow(model.state(), this::show);
        model.ticks().follow(this::showVerdicts);
    }

    public static Optional<TableIntake.Use> show(
            Window owner, Dialogs dialogs, PreviewViewModel model, TableIntake.Use usual, boolean auditing) {
        PreviewView view = new PreviewView(model, dialogs);
        EffectsView effects = new EffectsView(model, usual);
        view.tabs.getTabs().add(1, effects.tab());
        if (auditing
                || usual == TableIntake.Use.REVISE
                || (usual == TableIntake.Use.ADD && model.reading().clean())) {
            view.tabs.getSelectionModel().select(auditing ? view.auditTab : effects.tab());
        }
        Supplier<PdfPages> pdf = model.opened().pages();
        PagesView pages = pdf == null ? null : new PagesView(model, pdf.get());
        Button undo = Ui.button("Undo", model::undo, "small");
        undo.disableProperty().bind(model.undoable().not());
        VBox reading = Ui.styled(
                new VBox(Ui.row(view.product, undo), view.questions, view.verdicts, effects.differs(), view.tabs),
                "preview");
        SplitPane content = new SplitPane(pages == null ? new LinesView(model) : pages, reading);
        content.setDividerPositions(0.45);
        Theme.fillScreen(content);
        if (model.highlighted().get().isEmpty()
                && !auditing
                && !model.reading().rows().isEmpty()) {
            model.selected().set(Optional.of(new PreviewViewModel.Spot(0, Column.POWER)));
        }
        Map<ButtonType, TableIntake.Use> uses = new LinkedHashMap<>();
        for (TableIntake.Use use : TableIntake.Use.values()) {
            String text = auditing && use == TableIntake.Use.NEW_PROJECT ? "Make it a project" : use.title();
            uses.put(use == usual ? Theme.confirm(text) : new ButtonType(text, ButtonBar.ButtonData.LEFT), use);
        }
        Path file = model.opened().file();
        Dialog<ButtonType> dialog = Theme.dialog(
                owner,
                (auditing ? "Audit" : "Import preview") + (file == null ? "" : " · " + file.getFileName()),
                content,
                Stream.concat(uses.keySet().stream(), Stream.of(Theme.cancel(auditing ? Dialogs.CLOSE : "Cancel")))
                        .toArray(ButtonType[]::new));
        model.ticks()
                .follow(() -> uses.forEach((type, use) -> {
                    Button button = (Button) dialog.getDialogPane().lookupButton(type);
                    ButtonBar.setButtonUniformSize(button, false);
                    boolean offered = use != TableIntake.Use.REVISE || effects.revises();
                    Ui.show(button, offered);
                    button.setDisable(!model.ready() || !offered);
                    button.setText(type.getText() + model.ticks().qualifier());
                    Ui.flag(button, "unconfirmed", !model.ticks().confirmed());
                }));
        dialog.getDialogPane().addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            Optional.ofNullable(pages).ifPresent(shown -> shown.zoomBy(key));
            view.shortcut(key);
        });
        if (!auditing) {
            Platform.runLater(view::focusFirst);
        }
        Optional<TableIntake.Use> use = dialog.showAndWait().map(uses::get);
        Optional.ofNullable(pages).ifPresent(PagesView::close);
        return use;
    }

    private void focusFirst() {
        questions.getChildren().stream().findFirst().ifPresentOrElse(Node::requestFocus, topics::focusFirst);
    }

    private void shortcut(KeyEvent key) {
        if (UNDO.match(key) && !(key.getTarget() instanceof TextInputControl field && field.isUndoable())) {
            key.consume();
            model.undo();
        }
        TopicView.named(key).ifPresent(topic -> {
            tabs.getSelectionModel().selectFirst();
            topics.toggle(topic);
        });
    }

    private void showVerdicts() {
        Ui.fill(verdicts, model.ticks().verdicts(), Label.class, Label::new, (label, summary) -> {
            label.setText(summary.ruleSet().name() + "  " + summary.verdict().symbol() + " "
                    + summary.verdict().word());
            label.setAccessibleText(summary.toString());
            label.setTooltip(Ui.tip(summary.toString()));
            Ui.mark(label, summary.verdict());
        });
        Ui.show(verdicts, !verdicts.getChildren().isEmpty());
    }

    private void show(PreviewViewModel.State state) {
        Reading reading = state.reading();
        Details details = reading.project().details();
        String name = Stream.of(details.deviceName(), details.get(Detail.FCC_ID), details.get(Detail.IC_NUMBER))
                .filter(text -> !text.isEmpty())
                .collect(joining(" · "));
        product.setText(name.isEmpty() ? "The device as read" : name);
        questions
                .getChildren()
                .setAll(state.questions().stream()
                        .limit(MOST_QUESTIONS)
                        .map(this::question)
                        .toList());
        if (state.questions().size() > MOST_QUESTIONS) {
            questions
                    .getChildren()
                    .add(Ui.label(
                            "Then " + Texts.count(state.questions().size() - MOST_QUESTIONS, "more question"),
                            "muted"));
        }
        Ui.show(questions, !state.questions().isEmpty());
        auditTab.setText(
                state.audit().checked() == 0
                        ? "Audit"
                        : "Audit (" + state.audit().items().size() + " wrong)");
    }

    private Node question(Question question) {
        FlowPane answers = new FlowPane(6, 4);
        for (Question.Option option : question.options()) {
            Button answer = Ui.button(
                    Texts.shortened(option.label(), 40),
                    () -> {
                        model.choose(option.choose());
                        focusFirst();
                    },
                    "small");
            answer.setMnemonicParsing(false);
            answers.getChildren().add(answer);
        }
        VBox box = Ui.styled(new VBox(6, Ui.paragraph("? " + question.text()), answers), "question-box");
        box.setAccessibleRole(AccessibleRole.TEXT);
        box.setAccessibleText(question.text());
        box.setFocusTraversable(true);
        return box;
    }
}
