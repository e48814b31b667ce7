package standoff.ui.importing;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import standoff.assessment.Assessment;
import standoff.project.Column;
import standoff.project.Detail;
import standoff.project.Details;
import standoff.reading.Reading;
import standoff.reading.choices.Question;
import standoff.reading.source.pdf.PdfPages;
import standoff.ui.controls.FormKeys;
import standoff.ui.controls.Theme;
import standoff.ui.controls.Ui;
import standoff.ui.session.Dialogs;
import standoff.units.Texts;

/** A document beside the device that is read from it, with its questions and its audit. */
public final class PreviewView {
    private static final int MOST_QUESTIONS = 2;
    private static final int MOST_OPTIONS = 6;

    private final PreviewViewModel model;
    private final VBox questions = Ui.styled(new VBox(), "form");
    private final Label product = Ui.growing(Ui.label("", "strong"));
    private final Label summary = Ui.paragraph("", "muted");
    private final Tab accountTab;
    private final Tab auditTab;
    private final TabPane tabs;

    private PreviewView(PreviewViewModel model, Dialogs dialogs) {
        this.model = model;
        this.accountTab = new Tab("", new AccountView(model));
        this.auditTab = new Tab("", new AuditView(model, new AuditViewModel(model, dialogs)));
        this.tabs = Ui.growing(Ui.styled(
                new TabPane(
                        new Tab("Device", new DeviceView(model)),
                        new Tab("Columns", new SourceTable(model)),
                        accountTab,
                        auditTab),
                "preview-tabs"));
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        FormKeys.turnPages(tabs);
        Ui.follow(model.state(), this::show);
    }

    public static Optional<TableIntake.Use> show(
            Window owner, Dialogs dialogs, PreviewViewModel model, TableIntake.Use usual, boolean auditing) {
        PreviewView view = new PreviewView(model, dialogs);
        if (auditing) {
            view.tabs.getSelectionModel().select(view.auditTab);
        }
        Supplier<PdfPages> pdf = model.opened().pages();
        PagesView pages = pdf == null ? null : new PagesView(model, pdf.get());
        VBox reading = Ui.styled(
                new VBox(
                        Ui.row(view.product, Ui.button("Undo", model::undo, "small")),
                        view.summary,
                        view.questions,
                        view.tabs),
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
            String text = use == TableIntake.Use.ADD
                    ? "Add to project"
                    : use == TableIntake.Use.REPLACE
                            ? "Replace project's rows"
                            : auditing ? "Make it a project" : "Make a new project";
            uses.put(use == usual ? Theme.confirm(text) : new ButtonType(text, ButtonBar.ButtonData.LEFT), use);
        }
        Path file = model.opened().file();
        Dialog<ButtonType> dialog = Theme.dialog(
                owner,
                (auditing ? "Audit" : "Import preview") + (file == null ? "" : " · " + file.getFileName()),
                content,
                Stream.concat(uses.keySet().stream(), Stream.of(Theme.cancel(auditing ? Dialogs.CLOSE : "Cancel")))
                        .toArray(ButtonType[]::new));
        Ui.follow(
                model.state(),
                state -> uses.keySet()
                        .forEach(button ->
                                dialog.getDialogPane().lookupButton(button).setDisable(!model.ready())));
        Optional<TableIntake.Use> use = dialog.showAndWait().map(uses::get);
        Optional.ofNullable(pages).ifPresent(PagesView::close);
        return use;
    }

    private void show(PreviewViewModel.State state) {
        Reading reading = state.reading();
        Assessment assessment = state.assessment();
        Details details = reading.project().details();
        String name = Stream.of(details.deviceName(), details.get(Detail.FCC_ID), details.get(Detail.IC_NUMBER))
                .filter(text -> !text.isEmpty())
                .collect(joining(" · "));
        product.setText(name.isEmpty() ? "The device as read" : name);
        String verdicts = assessment.ruleSets().stream()
                .map(result -> result.ruleSet().name()
                        + (state.questions().isEmpty() ? ": " + result.verdict().word() : ""))
                .collect(joining(" · "));
        summary.setText(Texts.count(reading.rows().size(), "row") + " of "
                + Texts.count(assessment.index().radios().size(), "radio") + " · " + verdicts
                + (state.questions().size() > MOST_QUESTIONS
                        ? " · " + state.questions().size() + " questions"
                        : ""));
        questions
                .getChildren()
                .setAll(state.questions().stream()
                        .limit(MOST_QUESTIONS)
                        .map(this::question)
                        .toList());
        Ui.show(questions, !state.questions().isEmpty());
        accountTab.setText("Assumed and set aside (" + reading.project().notes().size() + ")");
        auditTab.setText(
                state.audit().checked() == 0
                        ? "Audit"
                        : "Audit (" + state.audit().items().size() + " wrong)");
    }

    private Node question(Question question) {
        FlowPane answers = new FlowPane(6, 4);
        for (Question.Option option :
                question.options().stream().limit(MOST_OPTIONS).toList()) {
            Button answer =
                    Ui.button(Texts.shortened(option.label(), 40), () -> model.choose(option.choose()), "small");
            answer.setMnemonicParsing(false);
            answers.getChildren().add(answer);
        }
        model.reading().doubts().stream()
                .filter(doubt -> doubt.question().equals(question) && doubt.place() != null)
                .forEach(doubt -> answers.getChildren()
                        .add(Ui.button(
                                "Show it",
                                () -> model.highlighted().set(Optional.ofNullable(doubt.place())),
                                "small",
                                "flat")));
        return Ui.styled(new VBox(6, Ui.paragraph("? " + question.text()), answers), "question-box");
    }
}
