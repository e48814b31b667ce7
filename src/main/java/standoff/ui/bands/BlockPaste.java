package standoff.ui.bands;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import standoff.files.SheetText;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.project.Device;
import standoff.project.Radio;
import standoff.project.RowEdits;
import standoff.project.RowMatches;
import standoff.project.RowReader;
import standoff.ui.session.Selection;
import standoff.ui.session.Workspace;
import standoff.units.Notation;
import standoff.units.Texts;
import standoff.vocabulary.Numerals;

/** Puts a block of a spreadsheet's cells into the table. A pasted row that names an existing one is that row. */
final class BlockPaste {
    private final BandsViewModel table;
    private final Workspace workspace;
    private final Device device;

    BlockPaste(BandsViewModel table, Workspace workspace) {
        this.table = table;
        this.workspace = workspace;
        this.device = workspace.device();
    }

    /** Takes a block under the table's own headers, of radios that the project has, and says whether it was one. */
    boolean byHeaders(List<List<String>> copied) {
        List<String> headers = copied.get(0).stream().map(Texts::label).toList();
        Map<Integer, Column> inputs = new TreeMap<>();
        for (int i = 0; i < headers.size(); i++) {
            String header = headers.get(i);
            Optional<Column> input = Column.ALL.stream()
                    .filter(column -> column.header().equalsIgnoreCase(header))
                    .findFirst();
            if (input.isPresent() ? inputs.containsValue(input.get()) : !ResultColumns.isHeading(header)) {
                return false;
            }
            int at = i;
            input.ifPresent(column -> inputs.put(at, column));
        }
        List<List<String>> lines = copied.stream()
                .skip(1)
                .filter(line -> !line.stream().allMatch(String::isBlank))
                .toList();
        if (inputs.isEmpty()
                || lines.isEmpty()
                || lines.stream()
                        .anyMatch(line -> line.stream().skip(headers.size()).anyMatch(text -> !text.isBlank()))) {
            return false;
        }
        List<Map<Column, Cell>> block = read(lines, inputs);
        if (!inputs.containsValue(Column.MODE)) {
            // With no names to go by, the headers only say which columns are meant.
            return !inputs.containsValue(Column.FREQUENCY)
                    && put(block, Collections.nCopies(block.size(), RowMatches.NONE), targets(block.size()), "");
        }
        List<Integer> matches = RowMatches.of(device, allRows(), block);
        // A revised table goes to the preview, which shows what it lacks too. That would not read arithmetic.
        if (lines.size() > 1
                && inputs.values().containsAll(List.of(Column.FREQUENCY, Column.POWER, Column.GAIN))
                && lines.stream()
                        .flatMap(List::stream)
                        .noneMatch(text -> text.strip().startsWith("="))
                && (matches.contains(RowMatches.NONE)
                        || matches.size() < device.rows().size()
                        || !RowEdits.put(device, matches, RowMatches.values(block, matches))
                                .equals(device))) {
            return false;
        }
        Set<String> radios = workspace.assessment().index().radios().stream()
                .map(Radio::name)
                .collect(toSet());
        boolean known = IntStream.range(0, block.size())
                .allMatch(i -> matches.get(i) != RowMatches.NONE
                        || radios.contains(block.get(i)
                                .getOrDefault(Column.RADIO, Cell.BLANK)
                                .text()));
        return known && put(block, matches, List.of(), "");
    }

    /** A block as wide as the columns that were last copied, pasted where they started, goes back into those, whichever show now. */
    void byPosition(List<List<String>> copied, List<GridColumn> lastCopied) {
        int first = table.selectedColumns().first();
        int given = copied.stream().mapToInt(List::size).max().orElse(1);
        boolean returning = given > 1
                && given == lastCopied.size()
                && lastCopied.get(0).key().equals(table.columns().get(first).key());
        List<Column> inputs = returning
                ? lastCopied.stream()
                        .map(GridColumn::input)
                        .filter(Objects::nonNull)
                        .toList()
                : table.inputs(first, table.columns().size());
        List<String> skipped = table.layout().all().stream()
                .filter(column -> !returning
                        && given > 1
                        && !inputs.isEmpty()
                        && column.input() != null
                        && table.layout().isHidden(column)
                        && column.input().compareTo(inputs.get(0)) > 0
                        && (given > inputs.size() || column.input().compareTo(inputs.get(given - 1)) < 0))
                .map(GridColumn::title)
                .toList();
        if (!skipped.isEmpty()) {
            workspace.say("Nothing was pasted, since the block may or may not have a column for the hidden "
                    + Texts.list(skipped) + ". Show that, or copy the headers as well.");
            return;
        }
        if (inputs.isEmpty()) {
            workspace.say("Results cannot be pasted over. Select a cell under Transmitters.");
            return;
        }
        List<List<String>> lines = spread(copied);
        List<Map<Column, Cell>> block =
                read(lines, IntStream.range(0, inputs.size()).boxed().collect(toMap(i -> i, inputs::get)));
        int width = lines.stream().mapToInt(List::size).max().orElse(1);
        List<Column> filled = inputs.subList(0, Math.min(width, inputs.size()));
        List<Integer> targets = targets(block.size());
        boolean named = copied.get(0).size() > 1 && filled.contains(Column.MODE);
        List<Integer> matches = !named
                ? Collections.nCopies(block.size(), RowMatches.NONE)
                : RowMatches.of(
                        device,
                        filled.contains(Column.RADIO)
                                ? allRows()
                                : targets.stream()
                                        .filter(row -> row < device.rows().size())
                                        .toList(),
                        block);
        long results = table.columns().stream()
                .filter(column -> column.input() == null)
                .count();
        boolean spare = !returning
                && width != inputs.size() + results
                && lines.stream()
                        .anyMatch(line -> line.stream().skip(inputs.size()).anyMatch(text -> !text.isBlank()));
        put(
                block,
                matches,
                targets,
                spare
                        ? Texts.count(width - inputs.size(), "pasted column")
                                + " fell outside the inputs and went unused. Copy the header as well to match columns by name."
                        : "");
    }

    private List<Integer> allRows() {
        return IntStream.range(0, device.rows().size()).boxed().toList();
    }

    /** The selected rows if there are as many, and otherwise the rows shown from the first of them down. */
    private List<Integer> targets(int count) {
        List<Integer> selected = table.selectedRows();
        int first = table.line(selected.isEmpty() ? device.rows().size() : selected.get(0));
        return selected.size() == count
                ? selected
                : IntStream.range(first, first + count)
                        .mapToObj(table::position)
                        .toList();
    }

    private static List<Map<Column, Cell>> read(List<List<String>> lines, Map<Integer, Column> inputs) {
        Numerals numerals = new Numerals();
        lines.forEach(line -> inputs.forEach((i, column) -> {
            if (i < line.size() && !column.isName()) {
                numerals.see(line.get(i));
            }
        }));
        RowReader reader = new RowReader(column -> Notation.of(numerals.mark(), ""));
        List<Map<Column, Cell>> block = new ArrayList<>();
        Map<Column, String> above = new EnumMap<>(Column.class);
        for (List<String> line : lines) {
            EnumMap<Column, String> texts = new EnumMap<>(Column.class);
            inputs.forEach((i, column) -> {
                if (i < line.size()) {
                    String text = line.get(i).strip();
                    // Under a merged cell, a spreadsheet gives blanks.
                    texts.put(
                            column,
                            text.isEmpty() && column.isName()
                                    ? above.getOrDefault(column, "")
                                    : SheetText.unescape(text));
                }
            });
            // A mode that is blank under another radio is not the mode above.
            if (texts.containsKey(Column.MODE) && !Objects.equals(texts.get(Column.RADIO), above.get(Column.RADIO))) {
                inputs.forEach((i, column) -> texts.computeIfPresent(
                        column, (key, text) -> key == Column.MODE && line.get(i).isBlank() ? "" : text));
            }
            above.putAll(texts);
            Map<Column, Cell> cells = reader.read(texts);
            texts.forEach((column, text) -> cells.putAll(text.startsWith("=") ? column.typed(text) : Map.of()));
            block.add(cells);
        }
        return block;
    }

    /** One cell fills the whole selection; of several columns, blank lines add no rows. */
    private List<List<String>> spread(List<List<String>> copied) {
        if (copied.size() == 1 && copied.get(0).size() == 1) {
            return Collections.nCopies(
                    Math.max(1, table.selectedRows().size()),
                    Collections.nCopies(
                            table.selectedInputs().size(), copied.get(0).get(0)));
        }
        int last = copied.size();
        boolean addsRows = targets(last).get(last - 1) >= device.rows().size();
        while (addsRows && last > 1 && copied.get(last - 1).stream().allMatch(String::isBlank)) {
            last--;
        }
        return copied.subList(0, last);
    }

    /** A row that names no other goes where it was pasted, unless that place is spoken for: then it is added. */
    private boolean put(List<Map<Column, Cell>> pasted, List<Integer> matches, List<Integer> targets, String remark) {
        List<Map<Column, Cell>> block = RowMatches.values(pasted, matches);
        int size = device.rows().size();
        Set<Integer> claimed = new HashSet<>(matches);
        boolean inPlace = !targets.isEmpty()
                && IntStream.range(0, block.size())
                        .allMatch(i -> matches.get(i) == RowMatches.NONE
                                || matches.get(i).equals(targets.get(i)));
        List<Integer> rows = new ArrayList<>();
        int added = 0;
        for (int i = 0; i < block.size(); i++) {
            boolean overwrites = inPlace && targets.get(i) < size && !claimed.contains(targets.get(i));
            rows.add(matches.get(i) != RowMatches.NONE ? matches.get(i) : overwrites ? targets.get(i) : size + added++);
        }
        // The same rows in another order, as after a sort in a spreadsheet, take that order.
        boolean reorders = !inPlace
                && !workspace.inScenario()
                && table.view().order().plain()
                && new HashSet<>(targets).equals(claimed);
        String said = describe(
                RowEdits.put(
                        device,
                        rows.stream().filter(row -> row < size).toList(),
                        IntStream.range(0, rows.size())
                                .filter(i -> rows.get(i) < size)
                                .mapToObj(block::get)
                                .toList()),
                rows,
                matches,
                inPlace,
                reorders);
        if (workspace.edit(
                old -> reorders
                        ? RowEdits.arrange(RowEdits.put(old, rows, block), targets, rows)
                        : RowEdits.put(old, rows, block),
                (said + " " + remark).strip())) {
            List<Column> shown = table.inputs(0, table.columns().size());
            IntSummaryStatistics columns = pasted.get(0).keySet().stream()
                    .mapToInt(shown::indexOf)
                    .filter(i -> i >= 0)
                    .summaryStatistics();
            table.select(Selection.of(reorders ? targets : rows), columns.getMin(), columns.getMax());
        }
        return true;
    }

    private String describe(
            Device pasted, List<Integer> rows, List<Integer> matches, boolean inPlace, boolean reorders) {
        int size = device.rows().size();
        List<Integer> changed = rows.stream()
                .filter(row -> row < size
                        && !pasted.rows().get(row).equals(device.rows().get(row)))
                .sorted()
                .toList();
        List<String> replaced = changed.stream()
                .filter(row -> !Texts.folded(pasted.rows().get(row).name())
                        .equals(Texts.folded(device.rows().get(row).name())))
                .map(row -> device.rows().get(row).name())
                .toList();
        int added = (int) rows.stream().filter(row -> row >= size).count();
        int named = (int) matches.stream().filter(row -> row != RowMatches.NONE).count();
        List<String> said = new ArrayList<>();
        if (named > 0 && !inPlace) {
            said.add(Texts.count(named, "pasted row") + " matched by radio and mode"
                    + (reorders ? ", and kept the pasted order." : "."));
        }
        if (!changed.isEmpty()) {
            said.add("Changed " + (changed.size() == 1 ? "row " : "rows ") + Texts.numbers(changed)
                    + (replaced.isEmpty() ? "." : ", in place of " + Texts.list(replaced) + "."));
        }
        if (added > 0) {
            said.add("Added " + Texts.count(added, "row") + ".");
        }
        if (changed.isEmpty() && added == 0) {
            said.add("No value changed."
                    + (named > 0 && !inPlace && !reorders ? " Edit ▸ Duplicate Rows makes a copy." : ""));
        }
        return String.join(" ", said);
    }
}
