package standoff.audit;

import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import standoff.audit.ResultColumns.ResultColumn;
import standoff.audit.ResultColumns.ResultLine;
import standoff.bands.Subject;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.reading.Reading;
import standoff.reading.facts.Entry;
import standoff.reading.facts.Listing;
import standoff.reading.facts.columns.Table;
import standoff.reading.facts.results.ExhibitText;
import standoff.reading.facts.results.PrintedNumber;
import standoff.reading.facts.results.PrintedVerdict;
import standoff.reading.facts.results.ResultTable;
import standoff.reading.resolve.ResolvedTable;
import standoff.units.FrequencyRange;
import standoff.vocabulary.Meaning;

/** Checks every table that prints results, and says which of its figures it could not. */
final class TableCheck {
    private static final int MOST_TRIED = 300;

    private final Auditor auditor;
    private final Reading reading;
    private final AuditBuilder found;

    /** Sums wait until every row has been seen. */
    private final List<Runnable> afterRows = new ArrayList<>();

    TableCheck(Auditor auditor) {
        this.auditor = auditor;
        this.reading = auditor.reading;
        this.found = auditor.found;
    }

    void check() {
        Map<Table, List<ResultLine>> own = auditor.rows.stream()
                .map(row -> new ResultLine(row.read.entry(), row))
                .collect(groupingBy(line -> line.row().read.table(), LinkedHashMap::new, toList()));
        own.values().forEach(lines -> check(resultTable(lines.get(0).row().read.settled()), lines));
        Set<Listing> read = reading.tables().stream()
                .map(resolved -> resolved.table().listing())
                .collect(toSet());
        for (Listing listing : reading.facts().listings()) {
            if (read.contains(listing)
                    || reading.choices().leavesOut(reading.handles().of(listing))) {
                continue;
            }
            boolean ofTheDevice = reading.speaksOfTheDevice(listing.section());
            if (ofTheDevice
                    && (reading.ownExport() ? ExhibitText.numbered(listing) : ResultTable.holdsResults(listing))) {
                ResultTable table = new ResultTable(listing, reading.mark());
                check(table, reading.ownExport() ? byNumber(listing) : byName(table));
            } else if (reading.ownExport()
                    && !ExhibitText.numbered(listing)
                    && listing.has(Meaning.FREQUENCY)
                    && listing.has(Meaning.POWER)
                    && (ofTheDevice || listing.has(Meaning.GAIN))) {
                found.skip(listing.place(), "it is a table that Standoff did not write");
            }
        }
        afterRows.forEach(Runnable::run);
    }

    private void check(ResultTable table, List<ResultLine> lines) {
        ResultColumns columns = new ResultColumns(auditor, table, lines);
        TableSums sums = new TableSums(auditor, table, columns, lines);
        List<ResultColumn> ofRows = columns.all.stream()
                .filter(column -> !sums.owns(column.index()))
                .toList();
        Interpretation outcome =
                ofRows.isEmpty() ? null : ofRows.get(ofRows.size() - 1).likeliest();
        for (ResultLine line : lines) {
            RowCheck check = new RowCheck(line.row(), found);
            for (ResultColumn column : ofRows) {
                boolean worded = column.kind() == ResultKind.VERDICT;
                PrintedNumber number = worded ? null : table.number(line.entry(), column.index());
                PrintedVerdict verdict = worded ? table.verdict(line.entry(), column.index()) : null;
                if (number != null) {
                    check.check(number, column.index(), columns.ways(line, column), outcome);
                } else if (verdict != null) {
                    check.check(verdict, column.index(), columns.ways(line, column));
                } else if (!worded && table.holdsDigits(line.entry(), column.index())) {
                    found.skip(table.place(line.entry(), column.index()), "it does not read as one figure");
                }
            }
        }
        afterRows.add(() -> {
            sums.check();
            leftOver(table, lines.size() < table.listing().entries().size());
        });
    }

    private void leftOver(ResultTable table, boolean linesWithoutRows) {
        for (int column = 0; column < table.width(); column++) {
            boolean unknown = !reading.ownExport() && table.unexplained(column);
            boolean printed = linesWithoutRows && table.label(column).meaning().printed();
            for (Entry entry : unknown || printed ? table.listing().entries() : List.<Entry>of()) {
                PrintedNumber number = table.plainNumber(entry, column);
                if (number != null && (!unknown || number.lastDigit() < 1)) {
                    found.skip(number.place(), unknown ? "its column is not understood" : "no row gives its inputs");
                }
            }
        }
    }

    private List<ResultLine> byNumber(Listing listing) {
        Map<String, AuditedRow> rows = auditor.rows.stream()
                .collect(toMap(row -> row.read.entry().cell(0), row -> row, (first, again) -> first));
        return listing.entries().stream()
                .flatMap(entry -> Stream.ofNullable(rows.get(entry.cell(0))).map(row -> new ResultLine(entry, row)))
                .toList();
    }

    /** The lines of a summary, each with its row. Of several rows that a line may be of, only its figures can show which. */
    private List<ResultLine> byName(ResultTable table) {
        List<List<ResultLine>> candidates = table.listing().entries().stream()
                .map(entry -> candidates(table, entry))
                .filter(lines -> !lines.isEmpty())
                .toList();
        ResultColumns columns = new ResultColumns(
                auditor, table, candidates.stream().flatMap(List::stream).toList());
        // A value tells more than a limit does.
        ToIntFunction<ResultLine> fit = line -> columns.all.stream()
                .filter(column -> columns.agrees(line, column)
                        || line.row()
                                .printed(column.kind()::equals)
                                .anyMatch(earlier ->
                                        earlier.number().text().equals(table.text(line.entry(), column.index()))))
                .mapToInt(column -> column.kind().isBound() ? 1 : 10)
                .sum();
        ToDoubleFunction<ResultLine> usage = line -> columns.all.isEmpty()
                ? 0
                : columns.all.get(0).likeliest().judge(line.row().row).usage();
        return candidates.stream()
                .flatMap(lines -> lines.stream()
                        .max(comparingInt(fit).thenComparingDouble(usage))
                        .filter(best -> fit.applyAsInt(best) >= 10
                                || lines.stream().allMatch(line -> line.row().position == best.row().position))
                        .stream())
                .toList();
    }

    /** The rows that a line names, or that have its frequency. Of one that is printed twice, the nearest above is first. */
    private List<ResultLine> candidates(ResultTable table, Entry entry) {
        String labels = table.listing().labels(entry);
        Subject subject =
                entry.section().sums() ? Subject.of(labels) : entry.section().narrowing(Subject.of(labels));
        Cell frequency = table.input(entry, Column.FREQUENCY);
        String key = ResultTable.key(labels);
        boolean alone = auditor.rows.size() == 1
                && subject.isEmpty()
                && table.listing().entries().size() == 1;
        return auditor.rows.stream()
                .limit(table.ofSeveralRadios(entry) ? 0 : 20L * MOST_TRIED)
                .filter(row -> !(frequency.value() instanceof FrequencyRange range)
                        || row.lacks(Column.FREQUENCY)
                        || range.overlaps(requireNonNull(row.row.frequency())))
                .filter(row -> row.fit(subject) >= (alone || !frequency.blank() ? 0 : 1)
                        || (!key.isEmpty()
                                && Stream.of(row.row.name(), row.radio().name(), row.row.mode(), row.labels())
                                        .map(ResultTable::key)
                                        .anyMatch(key::equals)))
                .sorted(comparingInt(row -> row.read.entry().place().before(entry.place())
                        ? entry.section().position() - row.read.section().position()
                        : Integer.MAX_VALUE))
                .limit(MOST_TRIED)
                .map(row -> new ResultLine(
                        entry,
                        row.with(Column.FREQUENCY, frequency)
                                .with(Column.DISTANCE, table.input(entry, Column.DISTANCE))))
                .toList();
    }

    private static ResultTable resultTable(ResolvedTable resolved) {
        return new ResultTable(resolved.table(), resolved.uses(), resolved.explained(), resolved.mark());
    }
}
