package standoff.audit;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import standoff.reading.choices.ColumnUse;
import standoff.reading.columns.Table;
import standoff.reading.facts.Cells;
import standoff.reading.facts.Entry;
import standoff.vocabulary.Header;
import standoff.vocabulary.Meaning;
import standoff.vocabulary.Numerals;
import standoff.vocabulary.Term;

/** Checks a table's lines, and says which of its figures it could not. */
final class TableAudit {
    private static final String NO_RESULT =
            "no|#|item|ch|channels?|rate|bandwidth|bw|slots?|setting|index|antennas?|ant|chains?|ports?|band|temp*|volt*|date|rb|pi|π|remarks?|notes?";

    private final Auditor auditor;
    private final Sums sums;

    TableAudit(Auditor auditor, Sums sums) {
        this.auditor = auditor;
        this.sums = sums;
    }

    /** Gives the check of its sums, which waits until every row has been seen. */
    Runnable check(Table table, List<ColumnUse> uses, List<PrintedRow> lines, Set<Integer> explained) {
        PrintedColumns columns = lines.isEmpty() ? null : new PrintedColumns(auditor.standards, lines, uses);
        List<Integer> totals = IntStream.range(0, table.width())
                .filter(index -> TableSums.holdsTotals(table.headers().get(index))
                        && (columns == null
                                || columns.all().stream()
                                        .noneMatch(column -> column.index() == index
                                                && lines.stream()
                                                        .limit(PrintedColumns.SAMPLE)
                                                        .allMatch(line -> line.agrees(column)))))
                .boxed()
                .toList();
        for (PrintedRow line : lines) {
            // A limit or a verdict just after a total is the total's.
            new RowAudit(line.row(), auditor.notebook)
                    .check(
                            line,
                            requireNonNull(columns).of(line).stream()
                                    .filter(column -> totals.stream()
                                            .noneMatch(total -> TableSums.belongsTo(table, total, column.index())))
                                    .toList());
        }
        return () -> {
            new TableSums(auditor, sums, table, lines, columns == null ? List.of() : columns.all()).check(totals);
            leftOver(table, uses, lines, explained);
        };
    }

    private void leftOver(Table table, List<ColumnUse> uses, List<PrintedRow> lines, Set<Integer> explained) {
        Set<Integer> linked = lines.size() == table.entries().size()
                ? null
                : lines.stream().map(line -> line.entry().position()).collect(toSet());
        for (int index = 0; index < table.width(); index++) {
            Header header = table.headers().get(index);
            boolean printed = uses.get(index).meaning().printed();
            boolean unknown = uses.get(index).meaning() == Meaning.IGNORE
                    && !explained.contains(index)
                    && !auditor.reading.ownExport()
                    && !table.hidden(index)
                    && (header.kind() == Meaning.POWER || !header.says(NO_RESULT))
                    && (header.kind().column() == null || header.kind() == Meaning.POWER)
                    && !header.says(Term.NOT_READ);
            for (Entry entry : unknown || (printed && linked != null) ? table.entries() : List.<Entry>of()) {
                String text = Cells.bare(entry.cell(index));
                if (unknown
                        ? text.matches("[<≤]? ?[-−]?\\d+[.,]\\d.*")
                        : !requireNonNull(linked).contains(entry.position()) && Numerals.isValue(text)) {
                    auditor.notebook.skip(
                            entry.place(index), unknown ? "its column is not understood" : "no row gives its inputs");
                }
            }
        }
    }
}
