package standoff.ui.bands;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import standoff.files.FileProblem;
import standoff.files.SheetText;
import standoff.files.table.Numerals;
import standoff.files.table.Sheet;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.project.Row;
import standoff.project.RowEdits;
import standoff.project.RowReader;
import standoff.reading.Reading;
import standoff.reading.document.Document;
import standoff.reading.source.Documents;
import standoff.reading.source.TextSource;
import standoff.ui.session.Dialogs;
import standoff.ui.session.Selection;
import standoff.ui.session.Workspace;
import standoff.units.Notation;
import standoff.units.Texts;

/** Copy and paste between the table and a spreadsheet. */
public final class BandClipboard {
    private final BandsViewModel table;
    private final Workspace workspace;
    private final Dialogs dialogs;
    private final Intake intake;

    /** Takes what is pasted with a header or labels of its own; anything else goes in by position. */
    public interface Intake {
        void take(Document pasted);
    }

    public BandClipboard(BandsViewModel table, Workspace workspace, Intake intake, Dialogs dialogs) {
        this.table = table;
        this.workspace = workspace;
        this.dialogs = dialogs;
        this.intake = intake;
    }

    /** @deprecated use the constructor that takes an {@link Intake} */
    @Deprecated
    public BandClipboard(BandsViewModel table, Workspace workspace, Dialogs dialogs, Consumer<Sheet> tables) {
        this(table, workspace, pasted -> tables.accept(Sheet.of(pasted).get(0)), dialogs);
    }

    public void copy() {
        StringBuilder text = new StringBuilder();
        Selection columns = table.selectedColumns();
        List<Row> rows = workspace.device().rows();
        for (int row = table.rows().first(); row <= Math.min(table.rows().last(), rows.size() - 1); row++) {
            List<String> fields = new ArrayList<>();
            for (int column = columns.first(); column <= columns.last(); column++) {
                Column input = table.columns().get(column).input();
                fields.add(
                        input == null
                                ? table.look(row, column).text().replace('−', '-')
                                : SheetText.of(input, rows.get(row).cell(input)));
            }
            SheetText.appendRecord(text, fields, '\t');
            text.append('\n');
        }
        dialogs.copy(text.toString());
    }

    public void paste() {
        String text = dialogs.clipboard();
        try {
            boolean several =
                    text.strip().lines().limit(2).count() > 1 || text.strip().split(" ", -1).length > 12;
            Document pasted = several ? Documents.ofText(text, dialogs.clipboardHtml(), "The clipboard") : null;
            if (pasted != null && Reading.holdsRows(pasted)) {
                intake.take(pasted);
            } else if (!text.isEmpty()) {
                pasteByPosition(TextSource.block(text));
            }
        } catch (FileProblem e) {
            dialogs.error("Nothing was pasted", e.getMessage());
        }
    }

    private void pasteByPosition(List<List<String>> copied) {
        int firstRow = table.rows().first();
        int firstColumn = table.selectedColumns().first();
        List<Column> inputs = table.inputs(firstColumn, table.columns().size());
        if (inputs.isEmpty()) {
            workspace.say("Results cannot be pasted over. Select a cell under Transmitters.");
            return;
        }
        List<List<String>> lines = spread(copied);
        Numerals numerals = new Numerals();
        lines.forEach(line -> IntStream.range(0, Math.min(line.size(), inputs.size()))
                .filter(i -> !inputs.get(i).isName())
                .forEach(i -> numerals.see(line.get(i))));
        RowReader reader = new RowReader(column -> Notation.of(numerals.mark(), ""));
        List<Map<Column, Cell>> block = new ArrayList<>();
        Map<Column, String> above = new EnumMap<>(Column.class);
        for (List<String> line : lines) {
            Map<Column, String> texts = new EnumMap<>(Column.class);
            for (int i = 0; i < Math.min(line.size(), inputs.size()); i++) {
                String text = line.get(i).strip();
                // Under a merged cell, a spreadsheet gives blanks.
                texts.put(
                        inputs.get(i),
                        text.isEmpty() && inputs.get(i).isName()
                                ? above.getOrDefault(inputs.get(i), "")
                                : SheetText.unescape(text));
            }
            above.putAll(texts);
            block.add(reader.read(texts));
        }
        int width = lines.stream().mapToInt(List::size).max().orElse(1);
        if (workspace.edit(device -> RowEdits.put(device, firstRow, block))) {
            table.select(firstRow + block.size() - 1, firstColumn + Math.min(width, inputs.size()) - 1, false);
            table.select(firstRow, firstColumn, true);
            if (lines.stream()
                    .anyMatch(line -> line.stream().skip(inputs.size()).anyMatch(text -> !text.isBlank()))) {
                workspace.say(
                        Texts.count(width - inputs.size(), "pasted column")
                                + " fell outside the inputs and went unused. Copy the header as well to match columns by name.");
            }
        }
    }

    /** One cell fills the whole selection; of several columns, blank lines add no rows. */
    private List<List<String>> spread(List<List<String>> copied) {
        if (copied.size() == 1 && copied.get(0).size() == 1) {
            return Collections.nCopies(
                    Math.max(1, workspace.selectedRows().size()),
                    Collections.nCopies(
                            table.selectedInputs().size(), copied.get(0).get(0)));
        }
        int last = copied.size();
        boolean addsRows =
                table.rows().first() + last > workspace.device().rows().size();
        while (addsRows && last > 1 && copied.get(last - 1).stream().allMatch(String::isBlank)) {
            last--;
        }
        return copied.subList(0, last);
    }
}
