package standoff.ui.importing;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TableView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import standoff.files.table.Question;
import standoff.files.table.ReadRow;
import standoff.files.table.TableReading;
import standoff.project.Column;
import standoff.project.Conditions;
import standoff.project.Note;
import standoff.project.Row;
import standoff.ui.controls.FormKeys;
import standoff.ui.controls.Theme;
import standoff.ui.controls.Ui;
import standoff.ui.session.Dialogs;
import standoff.units.Texts;

/** The preview and the audit of a table: its questions, the table as written, and what Standoff makes of it. */
public final class PreviewView {
    private static final int MOST_QUESTIONS = 2;
    private static final int MOST_BLOCKS = 50;

    private final PreviewViewModel model;
    private final SourceTable source;
    private final VBox questions = Ui.styled(new VBox(), "form");
    private final MenuButton sheets = new MenuButton();
    private final MenuButton blocks = new MenuButton();
    private final Label summary = Ui.growing(Ui.label("", "muted"));
    private final TableView<Row> asRead = Ui.styled(new TableView<>(), "dense");
    private final ListView<String> leftOut = new ListView<>();
    private final Tab leftOutTab = new Tab("", leftOut);
    private final Tab auditTab;
    private final TabPane tabs;
    private int shownRow;

    private PreviewView(PreviewViewModel model, Dialogs dialogs) {
        this.model = model;
        this.source = Ui.growing(new SourceTable(model));
        this.auditTab = new Tab("", new AuditView(model, dialogs, source::point));
        this.tabs = Ui.styled(new TabPane(new Tab("As read", asRead), leftOutTab, auditTab), "preview-tabs");
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        FormKeys.turnPages(tabs);
        asRead.setAccessibleText("The rows as read");
        asRead.setFixedCellSize(26);
        asRead.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        leftOut.setPlaceholder(Ui.label("Nothing was left out.", "muted"));
        leftOut.setCellFactory(list -> Ui.cell(Ui.paragraph(""), Label::setText));
        sheets.setMnemonicParsing(false);
        model.sheets().forEach(sheet -> sheets.getItems().add(Ui.item(sheet.name(), () -> model.show(sheet))));
        Ui.show(sheets, model.sheets().size() > 1);
        Ui.follow(model.state(), this::show);
    }

    public static Optional<TableIntake.Use> show(
            Window owner, Dialogs dialogs, PreviewViewModel model, TableIntake.Use usual, boolean auditing) {
        PreviewView view = new PreviewView(model, dialogs);
        if (auditing) {
            view.tabs.getSelectionModel().select(view.auditTab);
        }
        VBox content = Ui.styled(
                new VBox(
                        Ui.row(
                                view.sheets,
                                view.blocks,
                                view.summary,
                                Ui.button("Undo my choices", model::startAgain, "small")),
                        view.questions,
                        view.source,
                        view.tabs),
                "preview");
        content.setPrefSize(Math.min(1280, owner.getWidth() - 60), Math.min(700, owner.getHeight() - 150));
        Map<ButtonType, TableIntake.Use> uses = new LinkedHashMap<>();
        for (TableIntake.Use use : TableIntake.Use.values()) {
            String text = use == TableIntake.Use.ADD
                    ? "Add to project"
                    : use == TableIntake.Use.REPLACE ? "Replace project's rows" : "Make a new project";
            uses.put(use == usual ? Theme.confirm(text) : new ButtonType(text, ButtonBar.ButtonData.LEFT), use);
        }
        Dialog<ButtonType> dialog = Theme.dialog(
                owner,
                auditing ? "Audit" : "Import preview",
                content,
                Stream.concat(uses.keySet().stream(), Stream.of(Theme.cancel(auditing ? Dialogs.CLOSE : "Cancel")))
                        .toArray(ButtonType[]::new));
        Ui.follow(
                model.state(),
                state -> uses.keySet()
                        .forEach(button ->
                                dialog.getDialogPane().lookupButton(button).setDisable(!model.ready())));
        return dialog.showAndWait().map(uses::get);
    }

    private void show(PreviewViewModel.State state) {
        TableReading reading = state.reading();
        List<Row> rows = reading.project().baseline().rows();
        long incomplete = rows.stream().filter(row -> !row.complete()).count();
        sheets.setText(reading.sheet().name());
        summary.setText(Texts.count(rows.size(), "row") + " read"
                + (incomplete == 0 ? "" : "; " + incomplete + " with a cell to mend afterwards")
                + " · evaluated at "
                + reading.conditionsOver(Conditions.DEFAULT).distance().textWithUnit() + " where a row has no distance"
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
        showBlocks(reading);
        showRows(rows);
        Stream<String> lines = reading.leftOut().stream()
                .map(item -> (item.line().number() == 0
                                ? "Above the table"
                                : "Line " + item.line().number()) + ", " + item.reason() + ": "
                        + item.line().text());
        leftOut.getItems()
                .setAll(Stream.concat(
                                reading.project().notes().stream()
                                        .filter(note -> !note.code().equals("line-left-out"))
                                        .map(Note::message),
                                lines)
                        .toList());
        leftOutTab.setText("Left out and assumed (" + leftOut.getItems().size() + ")");
        auditTab.setText(
                state.audit().checked() == 0
                        ? "Audit"
                        : "Audit (" + state.audit().discrepancies().size() + " wrong)");
    }

    private Node question(Question question) {
        HBox line = Ui.styled(Ui.row(Ui.growing(Ui.paragraph("? " + question.text()))), "question-box");
        for (Question.Option option : question.options().stream().limit(5).toList()) {
            Button answer =
                    Ui.button(Texts.shortened(option.label(), 40), () -> model.choose(option.choose()), "small");
            answer.setMnemonicParsing(false);
            line.getChildren().add(answer);
        }
        return line;
    }

    private void showBlocks(TableReading reading) {
        List<ReadRow> rows = reading.rows();
        List<Integer> starts = IntStream.range(0, rows.size())
                .filter(i ->
                        i == 0 || !rows.get(i).block().equals(rows.get(i - 1).block()))
                .boxed()
                .toList();
        IntConsumer showBlock = number -> {
            shownRow = starts.get(number);
            blocks.setText("Block " + (number + 1) + " of " + starts.size());
            source.show(shownRow);
        };
        blocks.getItems()
                .setAll(IntStream.range(0, Math.min(MOST_BLOCKS, starts.size()))
                        .mapToObj(number -> Ui.item(
                                ("Block " + (number + 1) + "  "
                                                + rows.get(starts.get(number))
                                                        .entry()
                                                        .section())
                                        .strip(),
                                () -> showBlock.accept(number)))
                        .toList());
        Ui.show(blocks, starts.size() > 1);
        showBlock.accept(Math.max(0, starts.indexOf(shownRow)));
    }

    private void showRows(List<Row> rows) {
        asRead.getItems().setAll(rows);
        asRead.getColumns()
                .setAll(Column.ALL.stream()
                        .filter(column -> rows.stream()
                                .anyMatch(row -> !row.cell(column).blank()
                                        || row.problem(column).isPresent()))
                        .map(column -> Ui.<Row>column(
                                column.title(),
                                row -> row.problem(column)
                                        .map(problem -> "✗ " + problem)
                                        .orElseGet(() -> row.cell(column).textWithUnit())))
                        .toList());
    }
}
