package standoff.audit;

import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static standoff.units.Lists.concat;
import static standoff.units.Lists.those;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import standoff.audit.ResultColumns.ResultColumn;
import standoff.audit.ResultColumns.ResultLine;
import standoff.bands.Subject;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.project.Row;
import standoff.reading.Reading;
import standoff.reading.facts.Cells;
import standoff.reading.facts.Entry;
import standoff.reading.facts.Listing;
import standoff.reading.facts.columns.ReadColumn;
import standoff.reading.facts.columns.Table;
import standoff.reading.facts.results.Cue;
import standoff.reading.facts.results.ExhibitText;
import standoff.reading.facts.results.PrintedColumn;
import standoff.reading.facts.results.PrintedNumber;
import standoff.reading.facts.results.PrintedVerdict;
import standoff.reading.facts.results.ResultLabel;
import standoff.reading.facts.results.ResultSentences;
import standoff.units.FrequencyRange;
import standoff.vocabulary.Meaning;
import standoff.vocabulary.Numerals;

/** Checks every table that prints results, and says which of its figures it could not. */
record TableCheck(Auditor auditor, Table table, List<PrintedColumn> printed) {
    private static final int MOST_TRIED = 300;

    static void check(Auditor auditor) {
        Reading reading = auditor.reading;
        // Sums wait until every row has been seen.
        List<Runnable> sums = new ArrayList<>();
        auditor.rows.stream()
                .map(row -> new ResultLine(row.read().entry(), row))
                .collect(groupingBy(line -> line.row().read().table(), LinkedHashMap::new, toList()))
                .forEach((table, lines) -> sums.add(new TableCheck(auditor, table).check(lines)));
        for (Listing listing : reading.otherListings()) {
            boolean ofTheDevice = reading.speaksOfTheDevice(listing.section());
            boolean powers = listing.has(Meaning.FREQUENCY) && listing.has(Meaning.POWER);
            boolean ofRows = powers && (ofTheDevice || listing.has(Meaning.GAIN));
            if (ofTheDevice && (reading.ownExport() ? ExhibitText.numbered(listing) : PrintedColumn.anyIn(listing))) {
                TableCheck summary = new TableCheck(auditor, Table.ofResults(listing, reading.mark()));
                sums.add(summary.check(reading.ownExport() ? summary.byNumber() : summary.byName()));
            } else if (reading.ownExport() && ofRows && !ExhibitText.numbered(listing)) {
                auditor.found.skip(listing.place(), "it is a table that Standoff did not write");
            }
        }
        sums.forEach(Runnable::run);
    }

    /** Checks the lines, and gives what checks the table's sums and accounts for the rest. */
    private Runnable check(List<ResultLine> lines) {
        ResultColumns columns = new ResultColumns(auditor, printed, lines);
        List<PrintedColumn> own = printed.subList(0, table.listing.width());
        TableSums sums = new TableSums(auditor, table.listing, own, columns, lines);
        List<ResultColumn> ofRows = those(columns.all, column -> !sums.owns(column.index()));
        Interpretation outcome =
                ofRows.isEmpty() ? null : ofRows.get(ofRows.size() - 1).likeliest();
        for (ResultLine line : lines) {
            RowCheck check = new RowCheck(line.row(), auditor.found);
            for (ResultColumn column : ofRows) {
                ReadColumn read = column.printed().read();
                boolean worded = column.kind() == ResultKind.VERDICT;
                PrintedNumber number = worded ? null : read.number(line.entry());
                PrintedVerdict verdict = worded ? column.printed().verdict(line.entry()) : null;
                if (number != null && mayBeOfAService(column) && !columns.agrees(line, column)) {
                    auditor.found.skip(number.place(), "its limit on power may be a service's, and no exemption's");
                } else if (number != null) {
                    check.check(number, columns.ways(line, column), outcome);
                } else if (verdict != null) {
                    check.check(verdict, columns.ways(line, column));
                } else if (!worded && Numerals.anyDigit(read.cell(line.entry()))) {
                    auditor.found.skip(read.place(line.entry()), "it does not read as one figure");
                }
            }
        }
        return () -> {
            sums.check();
            own.forEach(
                    column -> leftOver(column, lines.size() < table.entries().size()));
        };
    }

    /** A limit on power is an exemption's only if its header says so, or the document does and the table has no density. */
    private boolean mayBeOfAService(ResultColumn column) {
        ResultColumn limit = column.kind().compares() ? column.bound() : column;
        if (limit == null || limit.kind() != ResultKind.THRESHOLD) {
            return false;
        }
        ResultLabel label = limit.printed().label();
        boolean open = table.uses(Meaning.PRINTED_DENSITY) || !auditor.standards.speaksOfExemption;
        return open && !label.unit().isEmpty() && !label.is(Cue.THRESHOLD);
    }

    private void leftOver(PrintedColumn column, boolean linesWithoutRows) {
        boolean unknown = !auditor.reading.ownExport() && column.unexplained();
        String reason = unknown ? "its column is not understood" : "no row gives its inputs";
        if (unknown || (linesWithoutRows && column.read().meaning().printed())) {
            table.entries().stream()
                    .flatMap(entry -> column.plainNumber(entry).stream())
                    .filter(number -> !unknown || number.lastDigit() < 1)
                    .forEach(number -> auditor.found.skip(number.place(), reason));
        }
    }

    private List<ResultLine> byNumber() {
        return table.entries().stream()
                .flatMap(entry ->
                        auditor.numbered(entry.cell(0)).stream().limit(1).map(row -> new ResultLine(entry, row)))
                .toList();
    }

    /** The lines of a summary, each with its row. Of several rows that a line may be of, only its figures can show which. */
    private List<ResultLine> byName() {
        List<List<ResultLine>> candidates =
                table.entries().stream().map(this::candidates).toList();
        List<ResultLine> all = candidates.stream().flatMap(List::stream).toList();
        ResultColumns columns = new ResultColumns(auditor, printed, all);
        // A value tells more than a limit does.
        ToIntFunction<ResultLine> fit = line -> columns.all.stream()
                .filter(column -> columns.agrees(line, column)
                        || line.row()
                                .printed(column.kind()::equals)
                                .anyMatch(earlier -> earlier.number()
                                        .text()
                                        .equals(line.entry().cell(column.index()))))
                .mapToInt(column -> column.kind().isBound() ? 1 : 10)
                .sum();
        ToDoubleFunction<ResultLine> usage = line -> columns.all.isEmpty()
                ? 0
                : columns.all.get(0).likeliest().judge(line.row().inputs()).usage();
        List<ResultLine> chosen = new ArrayList<>();
        for (List<ResultLine> lines : those(candidates, each -> !each.isEmpty())) {
            ResultLine best = Collections.max(lines, comparingInt(fit).thenComparingDouble(usage));
            int row = best.row().position();
            if (fit.applyAsInt(best) >= 10
                    || lines.stream().allMatch(line -> line.row().position() == row)) {
                chosen.add(best);
            }
        }
        return chosen;
    }

    /** The rows that a line names, or that have its frequency. Of one that is printed twice, the nearest above is first. */
    private List<ResultLine> candidates(Entry entry) {
        String labels = table.listing.labels(entry);
        Subject subject = entry.section().about(Subject.of(labels));
        Cell frequency = input(entry, Meaning.FREQUENCY);
        Cell distance = input(entry, Meaning.DISTANCE);
        String key = ResultSentences.key(labels);
        boolean alone =
                auditor.rows.size() == 1 && subject.isEmpty() && table.entries().size() == 1;
        Function<Row, List<String>> names =
                row -> List.of(row.name(), row.radio().name(), row.mode());
        Predicate<AuditedRow> named = row -> !key.isEmpty()
                && concat(names.apply(row.inputs()), List.of(row.labels())).stream()
                        .map(ResultSentences::key)
                        .anyMatch(key::equals);
        return auditor.rows.stream()
                .limit(ResultSentences.ofSeveralRadios(labels) ? 0 : 20L * MOST_TRIED)
                .filter(row -> !(frequency.value() instanceof FrequencyRange range)
                        || row.lacks(Column.FREQUENCY)
                        || range.overlaps(requireNonNull(row.inputs().frequency())))
                .filter(row -> row.fit(subject) >= (alone || !frequency.blank() ? 0 : 1) || named.test(row))
                .sorted(comparingInt(row -> row.read().entry().place().before(entry.place())
                        ? entry.section().position() - row.read().section().position()
                        : Integer.MAX_VALUE))
                .limit(MOST_TRIED)
                .map(row -> new ResultLine(
                        entry, row.with(Column.FREQUENCY, frequency).with(Column.DISTANCE, distance)))
                .toList();
    }

    /** The frequency or the distance that a line states again; blank if it does not. */
    private Cell input(Entry entry, Meaning input) {
        return table.used(input).stream()
                .map(column -> requireNonNull(input.column()).cell(Cells.bare(column.cell(entry)), column.notation()))
                .filter(cell -> cell.value() != null)
                .findFirst()
                .orElse(Cell.BLANK);
    }

    private TableCheck(Auditor auditor, Table table) {
        this(auditor, table, table.columns.stream().map(PrintedColumn::of).toList());
    }
}
