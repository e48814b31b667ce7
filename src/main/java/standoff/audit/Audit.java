package standoff.audit;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import standoff.files.table.TableReading;
import standoff.project.Conditions;
import standoff.project.Row;
import standoff.reading.Reading;
import standoff.reading.columns.Table;
import standoff.units.Texts;

/**
 * The audit of one table.
 *
 * @param checked how many printed figures were compared
 */
public record Audit(int checked, List<Discrepancy> discrepancies) {
    /** A column whose header names a regulator or a tier is held to that; any other to these conditions. Incomplete rows are passed over. */
    public static Audit of(Reading table, Conditions conditions) {
        List<Row> rows = table.project().baseline().rows();
        Map<Table, List<Integer>> blocks = IntStream.range(0, rows.size())
                .filter(row -> rows.get(row).complete())
                .boxed()
                .collect(Collectors.groupingBy(
                        row -> table.rows().get(row).table(), LinkedHashMap::new, Collectors.toList()));
        List<Discrepancy> found = new ArrayList<>();
        int checked = 0;
        for (List<Integer> positions : blocks.values()) {
            List<PrintedColumn> columns = new PrintedColumns(
                            table,
                            positions.stream()
                                    .limit(PrintedColumns.SAMPLE)
                                    .map(i -> Map.entry(table.rows().get(i), rows.get(i)))
                                    .toList(),
                            conditions)
                    .all();
            for (int position : positions) {
                checked += new RowAudit(position, table.rows().get(position), rows.get(position), table.mark(), found)
                        .check(columns);
            }
        }
        return new Audit(checked, List.copyOf(found));
    }

    /** @deprecated use {@link #of(Reading, Conditions)} */
    @Deprecated
    public static Audit of(TableReading table, Conditions conditions) {
        return of(table.reading(), conditions);
    }

    public String headline() {
        long understated =
                discrepancies.stream().filter(Discrepancy::understates).count();
        long decisive =
                discrepancies.stream().filter(Discrepancy::changesVerdict).count();
        return Texts.count(checked, "printed figure") + " checked against the table's own inputs: "
                + (discrepancies.isEmpty()
                        ? "all agree."
                        : discrepancies.size() + " in disagreement, " + understated + " understating exposure, "
                                + decisive + " changing a verdict.");
    }

    /** As text for a reply to the lab. */
    @Override
    public String toString() {
        return headline() + "\n"
                + discrepancies.stream()
                        .map(each -> "\n" + each.message() + " [" + each.cause().code() + "]")
                        .collect(joining())
                + (discrepancies.isEmpty() ? "" : "\n");
    }
}
