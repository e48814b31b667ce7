package standoff.audit;

import static java.util.Comparator.comparingInt;
import static java.util.Comparator.comparingLong;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.reading.Reading;
import standoff.reading.choices.Choices;
import standoff.reading.choices.ColumnUse;
import standoff.reading.columns.Arithmetic;
import standoff.reading.columns.ResolvedTable;
import standoff.reading.columns.Table;
import standoff.reading.facts.Cells;
import standoff.reading.facts.Entry;
import standoff.reading.facts.Listing;
import standoff.reading.facts.TablePurpose;
import standoff.units.FrequencyRange;
import standoff.units.PowerForm;
import standoff.units.Texts;
import standoff.vocabulary.Header;
import standoff.vocabulary.Meaning;
import standoff.vocabulary.Subject;

/** The tables that print results and no inputs, such as a summary. Each line is matched with the row that it is of. */
final class ResultTables {
    private static final int MOST_TRIED = 300;

    private final Auditor auditor;
    private final Reading reading;
    private final TableAudit tables;
    private final Map<String, AuditedRow> byNumber = new HashMap<>();
    private final Map<String, List<AuditedRow>> byName = new HashMap<>();

    ResultTables(Auditor auditor, TableAudit tables) {
        this.auditor = auditor;
        this.reading = auditor.reading;
        this.tables = tables;
    }

    List<Runnable> check() {
        Set<Listing> read = reading.tables().stream()
                .map(settled -> settled.table().listing())
                .collect(toSet());
        List<Listing> others = reading.facts().listings().stream()
                .filter(listing -> !read.contains(listing)
                        && reading.speaksOfTheDevice(listing.section())
                        && !reading.choices()
                                .picks()
                                .leavesOut(reading.handles().of(listing))
                        && holdsResults(listing))
                .toList();
        reading.facts().listings().stream()
                .filter(listing -> reading.ownExport()
                        && !read.contains(listing)
                        && !numbered(listing)
                        && listing.has(Meaning.FREQUENCY)
                        && listing.has(Meaning.POWER)
                        && (reading.speaksOfTheDevice(listing.section()) || listing.has(Meaning.GAIN)))
                .forEach(
                        listing -> auditor.notebook.skip(listing.place(), "it is a table that Standoff did not write"));
        for (AuditedRow row : others.isEmpty() ? List.<AuditedRow>of() : auditor.rows) {
            Listing listing = row.found.table().listing();
            byNumber.putIfAbsent(number(listing, row.found.entry()), row);
            Stream.of(row.row.name(), row.row.radio().name(), row.row.mode(), listing.labels(row.found.entry()))
                    .map(ResultTables::key)
                    .distinct()
                    .forEach(name -> byName.computeIfAbsent(name, any -> new ArrayList<>())
                            .add(row));
        }
        return others.stream().map(this::check).toList();
    }

    private boolean holdsResults(Listing listing) {
        if (reading.ownExport()) {
            return numbered(listing);
        }
        TablePurpose purpose = TablePurpose.of(listing);
        return purpose == TablePurpose.RESULTS
                || (purpose != TablePurpose.LIMITS
                        && purpose != TablePurpose.BANDS
                        && (listing.section().sums()
                                || listing.headers().stream().anyMatch(TableSums::holdsTotals)));
    }

    /** Whether the lines of one of Standoff's own tables each name a row. */
    static boolean numbered(Listing listing) {
        return listing.headers().get(0).words().equals("no");
    }

    private static String key(String name) {
        return Texts.folded(Texts.label(name)).replaceAll("[\\s_-]", "");
    }

    private static String number(Listing listing, Entry entry) {
        return listing.headers().get(0).words().equals("no") ? entry.cell(0) : "";
    }

    private Runnable check(Listing listing) {
        Table table = new Table(listing, List.of(), Set.of(), Set.of());
        ResolvedTable settled = Arithmetic.settle(table, Choices.NONE, reading.mark(), (entry, cells, choices) -> {});
        List<ColumnUse> uses = IntStream.range(0, table.width())
                .mapToObj(index -> asResult(listing, index, settled.uses().get(index)))
                .toList();
        List<List<PrintedRow>> candidates = listing.entries().stream()
                .map(entry -> rowsOf(settled, entry).stream()
                        .limit(MOST_TRIED)
                        .map(row -> new PrintedRow(table, entry, restated(settled, entry, row), reading.mark()))
                        .toList())
                .filter(rows -> !rows.isEmpty())
                .toList();
        List<PrintedRow> lines = candidates.stream().map(rows -> rows.get(0)).toList();
        if (candidates.stream().anyMatch(rows -> rows.size() > 1)) {
            List<PrintedRow> some = candidates.stream()
                    .flatMap(List::stream)
                    .limit(PrintedColumns.SAMPLE)
                    .toList();
            PrintedColumns columns = new PrintedColumns(auditor.standards, some, uses);
            lines = candidates.stream()
                    .map(rows -> Collections.max(
                            rows,
                            comparingLong((PrintedRow line) -> fit(line, columns))
                                    .thenComparingDouble(line -> usage(line, columns))))
                    .toList();
        }
        return tables.check(table, uses, lines, Set.of());
    }

    /** The figures that are right for this row, or are those of its own table. A value tells more than a limit does. */
    private static long fit(PrintedRow line, PrintedColumns columns) {
        return columns.of(line).stream()
                .filter(column -> line.agrees(column)
                        || line.row().printings.stream()
                                .anyMatch(earlier -> earlier.kind() == column.kind()
                                        && earlier.numeral().text().equals(line.text(column.index()))))
                .mapToLong(column -> column.kind().bound() ? 1 : 2)
                .sum();
    }

    private static double usage(PrintedRow line, PrintedColumns columns) {
        return columns.all().stream()
                .limit(1)
                .mapToDouble(column -> column.judge(line.row().row).usage())
                .sum();
    }

    /** A power in such a table is a result: before a threshold, the one that is compared. */
    private static ColumnUse asResult(Listing listing, int index, ColumnUse use) {
        Header header = listing.headers().get(index);
        Meaning next = index + 1 < listing.headers().size()
                ? listing.headers().get(index + 1).kind()
                : Meaning.IGNORE;
        if (header.kind() == Meaning.POWER || header.kind() == Meaning.PRINTED_COMPARED) {
            boolean radiated = header.form() != PowerForm.CONDUCTED;
            return next == Meaning.PRINTED_THRESHOLD
                    ? new ColumnUse(Meaning.PRINTED_COMPARED, header.unit())
                    : new ColumnUse(
                            radiated ? Meaning.PRINTED_EIRP : Meaning.PRINTED_POWER,
                            header.unit() + (header.form() == PowerForm.ERP ? " ERP" : ""));
        }
        return use;
    }

    private Cell cell(ResolvedTable settled, Entry entry, Meaning meaning) {
        int index = settled.column(meaning);
        Column column = requireNonNull(meaning.column());
        return index < 0
                ? Cell.BLANK
                : requireNonNull(column.read(
                                Cells.bare(entry.cell(index)),
                                settled.uses().get(index).notation(reading.mark()))
                        .get(column));
    }

    private AuditedRow restated(ResolvedTable settled, Entry entry, AuditedRow row) {
        AuditedRow restated = row;
        for (Meaning meaning :
                reading.ownExport() ? List.<Meaning>of() : List.of(Meaning.FREQUENCY, Meaning.DISTANCE)) {
            Cell cell = cell(settled, entry, meaning);
            restated = cell.value() == null ? restated : restated.at(requireNonNull(meaning.column()), cell);
        }
        return restated;
    }

    /** The rows that a line may be of: by its number, its name, what its name is about, or its frequency. */
    private List<AuditedRow> rowsOf(ResolvedTable settled, Entry entry) {
        Listing listing = settled.table().listing();
        String number = number(listing, entry);
        if (reading.ownExport()) {
            return Stream.ofNullable(byNumber.get(number)).toList();
        }
        String labels = listing.labels(entry);
        Subject subject =
                entry.section().sums() ? Subject.of(labels) : entry.section().narrowing(Subject.of(labels));
        if (labels.contains("+") && subject.technologies().size() > 1) {
            return List.of();
        }
        FrequencyRange frequency =
                (FrequencyRange) cell(settled, entry, Meaning.FREQUENCY).value();
        Predicate<AuditedRow> inBand = row -> frequency == null
                || row.lacks(Column.FREQUENCY)
                || frequency.overlaps(requireNonNull(row.row.frequency()));
        List<AuditedRow> named = labels.isEmpty() ? List.of() : byName.getOrDefault(key(labels), List.of());
        Stream<AuditedRow> alike = auditor.rows.stream().limit(20L * MOST_TRIED).filter(row -> {
            int fit = subject.fit(row.found.subject(), row.lacks(Column.FREQUENCY) ? null : row.row.frequency());
            return fit > 0
                    || (fit == 0
                            && (frequency != null
                                    || (auditor.rows.size() == 1
                                            && subject.isEmpty()
                                            && listing.entries().size() == 1)));
        });
        // Of a row that is printed for two regulators, the printing nearest above comes first.
        return Stream.concat(named.stream(), alike)
                .filter(inBand)
                .distinct()
                .sorted(comparingInt(row -> row.found.entry().place().before(entry.place())
                        ? entry.section().position()
                                - row.found.table().listing().section().position()
                        : 1_000_000))
                .toList();
    }
}
