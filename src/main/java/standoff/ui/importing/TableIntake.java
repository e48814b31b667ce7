package standoff.ui.importing;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import standoff.files.table.Choices;
import standoff.files.table.Question;
import standoff.files.table.Sheet;
import standoff.files.table.TableReading;
import standoff.project.Column;
import standoff.project.RowEdits;
import standoff.ui.document.DocumentViewModel;
import standoff.ui.session.Dialogs;
import standoff.ui.session.Workspace;

/** Takes a table into the project. */
public final class TableIntake {
    private final Workspace workspace;
    private final DocumentViewModel document;
    private final Dialogs dialogs;

    public TableIntake(Workspace workspace, DocumentViewModel document, Dialogs dialogs) {
        this.workspace = workspace;
        this.document = document;
        this.dialogs = dialogs;
    }

    public void open(Path file, List<Sheet> sheets) {
        answered(sheets.get(0), Choices.NONE)
                .ifPresent(reading -> document.startFromTable(reading.project(), file, reading.clean()));
    }

    public void paste(Sheet sheet) {
        answered(sheet, Choices.NONE)
                .ifPresent(reading -> workspace.edit(device -> RowEdits.put(
                        device,
                        workspace.selection().get().first(),
                        reading.project().baseline().rows().stream()
                                .map(row -> Column.ALL.stream().collect(Collectors.toMap(column -> column, row::cell)))
                                .toList())));
    }

    private Optional<TableReading> answered(Sheet sheet, Choices choices) {
        TableReading reading = TableReading.of(sheet, choices);
        for (Question question : reading.questions(workspace.device().conditions())) {
            List<String> labels =
                    question.options().stream().map(Question.Option::label).toList();
            return dialogs.ask("The table leaves this open", question.text(), labels.toArray(String[]::new))
                    .flatMap(label -> answered(
                            sheet,
                            question.options()
                                    .get(labels.indexOf(label))
                                    .choose()
                                    .apply(choices)));
        }
        return Optional.of(reading);
    }
}
