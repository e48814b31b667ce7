package standoff.ui.bands;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import standoff.files.FileProblem;
import standoff.files.SheetText;
import standoff.project.Column;
import standoff.project.Measurement;
import standoff.reading.Reading;
import standoff.reading.document.Document;
import standoff.reading.source.Documents;
import standoff.reading.source.TextSource;
import standoff.ui.session.Dialogs;
import standoff.ui.session.Workspace;
import standoff.units.Texts;

/** Cut, copy and paste between the table and a spreadsheet. */
public final class BandClipboard {
    private final BandsViewModel table;
    private final Workspace workspace;
    private final Dialogs dialogs;
    private final Intake intake;
    private final BandCommands commands;
    private @Nullable Cut cut;
    private List<GridColumn> copiedColumns = List.of();

    /** Whole rows that wait, by their ids, for this text to be pasted into this project. */
    private record Cut(List<Integer> ids, String text, int load) {}

    /** Takes what is pasted with a header or labels of its own; anything else goes in by position. */
    public interface Intake {
        void take(Document pasted);
    }

    public BandClipboard(BandsViewModel table, Workspace workspace, Intake intake, Dialogs dialogs) {
        this.table = table;
        this.workspace = workspace;
        this.dialogs = dialogs;
        this.intake = intake;
        this.commands = new BandCommands(table, workspace, dialogs);
    }

    public void copy() {
        cut = null;
        dialogs.copy(selectedText(false));
    }

    public void copyWithHeaders() {
        cut = null;
        dialogs.copy(selectedText(true));
    }

    /** Cells are cleared at once. Rows stay until they are pasted, and then move with all that refers to them. */
    public void cut() {
        copy();
        List<Column> inputs = table.selectedInputs();
        if (inputs.contains(Column.RADIO) && inputs.size() > 1) {
            List<Integer> ids = table.selectedRows().stream()
                    .map(row -> workspace.device().rows().get(row).id())
                    .toList();
            cut = new Cut(ids, selectedText(false), workspace.loads().get());
            workspace.say("Select where the " + (ids.size() == 1 ? "row goes" : ids.size() + " rows go")
                    + ", and paste. Edit ▸ Delete Rows removes rows.");
        } else {
            commands.clear();
        }
    }

    private String selectedText(boolean headers) {
        StringBuilder text = new StringBuilder();
        List<GridColumn> columns = table.columns()
                .subList(
                        table.selectedColumns().first(), table.selectedColumns().last() + 1);
        copiedColumns = List.copyOf(columns);
        if (headers) {
            SheetText.appendRecord(
                    text, columns.stream().map(GridColumn::heading).toList(), '\t');
            text.append('\n');
        }
        for (int row : table.selectedRows()) {
            SheetText.appendRecord(
                    text, columns.stream().map(column -> field(column, row)).toList(), '\t');
            text.append('\n');
        }
        return text.toString();
    }

    private String field(GridColumn column, int row) {
        Column input = column.input();
        return input == null
                ? column.look().apply(row).text().replace('−', '-')
                : SheetText.of(input, workspace.device().rows().get(row).cell(input));
    }

    public void paste() {
        String text = dialogs.clipboard();
        try {
            if (text.isEmpty() || moveCutRows(text)) {
                return;
            }
            boolean several =
                    text.strip().lines().limit(2).count() > 1 || text.strip().split(" ", -1).length > 12;
            BlockPaste block = new BlockPaste(table, workspace);
            if (several && text.contains("\t") && block.byHeaders(TextSource.block(text))) {
                return;
            }
            Document pasted = several && !bareMeasurements(text)
                    ? Documents.ofText(text, dialogs.clipboardHtml(), "The clipboard")
                    : null;
            if (pasted != null && Reading.holdsRows(pasted)) {
                intake.take(pasted);
            } else {
                block.byPosition(TextSource.block(text), copiedColumns);
            }
        } catch (FileProblem e) {
            dialogs.error("Nothing was pasted", e.getMessage());
        }
    }

    /** Cells with no header, among them a measurement. What that was made at would otherwise be read as a transmitter. */
    private static boolean bareMeasurements(String text) {
        if (!text.contains("@")) {
            return false;
        }
        List<List<String>> block = TextSource.block(text);
        return Column.MEASUREMENTS.stream()
                        .noneMatch(column -> Texts.folded(text).contains(Texts.folded(column.title())))
                && block.stream()
                        .flatMap(List::stream)
                        .filter(cell -> cell.contains("@"))
                        .anyMatch(cell -> Column.MEASUREMENTS.stream()
                                .anyMatch(column -> column.cell(cell).value() instanceof Measurement measurement
                                        && measurement.setup().bound()));
    }

    private boolean moveCutRows(String text) {
        Cut waiting = cut;
        cut = null;
        if (waiting == null
                || waiting.load() != workspace.loads().get()
                || !waiting.text().lines().toList().equals(text.lines().toList())) {
            return false;
        }
        Map<Integer, Integer> positions = new HashMap<>();
        workspace.device().rows().forEach(row -> positions.put(row.id(), positions.size()));
        List<Integer> rows = waiting.ids().stream()
                .map(positions::get)
                .filter(Objects::nonNull)
                .toList();
        if (rows.size() < waiting.ids().size()) {
            return false;
        }
        commands.move(
                rows,
                table.selectedRows().stream().findFirst().orElse(positions.size()),
                "Moved " + Texts.count(rows.size(), "row") + ".");
        return true;
    }
}
