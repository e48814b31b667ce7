package standoff.audit;

import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static standoff.units.Lists.concat;
import static standoff.units.Lists.first;
import static standoff.units.Lists.those;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import standoff.audit.ResultColumns.ResultLine;
import standoff.audit.Sum.Term;
import standoff.bands.Subject;
import standoff.reading.facts.Entry;
import standoff.reading.facts.Listing;
import standoff.reading.facts.results.PrintedColumn;
import standoff.reading.facts.results.PrintedNumber;
import standoff.reading.facts.results.PrintedVerdict;
import standoff.reading.facts.results.ResultLabel;
import standoff.reading.facts.results.ResultSentences;
import standoff.vocabulary.Header;

/** Finds a table's sums, in a line under the others or in a column of totals, and the terms that each adds up. */
final class TableSums {
    private static final int MOST_WAYS = 20_000;

    private final Auditor auditor;
    private final Listing listing;
    private final List<Entry> entries;
    private final List<PrintedColumn> columns;
    private final List<PrintedColumn> totals;
    private final Map<Integer, AuditedRow> rows = new HashMap<>();

    TableSums(
            Auditor auditor,
            Listing listing,
            List<PrintedColumn> columns,
            ResultColumns results,
            List<ResultLine> lines) {
        this.auditor = auditor;
        this.listing = listing;
        this.entries = listing.entries();
        this.columns = columns;
        Predicate<PrintedColumn> ofRows = column -> results.all.stream()
                .anyMatch(each ->
                        each.index() == column.index() && lines.stream().allMatch(line -> results.agrees(line, each)));
        this.totals = those(columns, column -> column.holdsTotals() && !ofRows.test(column));
        lines.forEach(line -> rows.put(line.entry().position(), line.row()));
    }

    private static boolean holds(PrintedColumn column, Predicate<ResultKind> kinds) {
        Optional<ResultKind> kind = ResultKind.of(column.read().meaning());
        return kind.or(() -> ResultKind.of(column.read().kind())).filter(kinds).isPresent();
    }

    /** Whether a column holds totals, or the limit or the verdict just after them. */
    boolean owns(int column) {
        Predicate<PrintedColumn> judges = each -> holds(each, kind -> kind.isBound() || kind == ResultKind.VERDICT);
        return totals.stream()
                .map(PrintedColumn::index)
                .filter(total -> column >= total && column <= total + 2 && column < columns.size())
                .anyMatch(
                        total -> columns.subList(total + 1, column + 1).stream().allMatch(judges));
    }

    void check() {
        int from = 0;
        for (Entry line : listing.sums()) {
            checkLine(line, entries.subList(line.position() > from ? from : 0, line.position()));
            from = line.position();
        }
        for (Entry entry : entries) {
            for (PrintedColumn column : totals) {
                int index = column.index();
                if (entry.position() == 0
                        || !entries.get(entry.position() - 1).cell(index).equals(entry.cell(index))) {
                    column.plainNumber(entry).ifPresent(total -> checkBeside(total, entry, column));
                }
            }
            if (totals.isEmpty()
                    && !rows.containsKey(entry.position())
                    && ResultSentences.ofSeveralRadios(listing.labels(entry))) {
                checkLine(entry, entries);
            }
        }
    }

    /** A merged cell may put a total under another column than its terms'. */
    private void checkLine(Entry line, List<Entry> above) {
        List<PrintedColumn> additive = those(
                columns, each -> holds(each, ResultKind::adds) && !each.label().inDecibels());
        List<Entry> others = those(above, entry -> !entry.equals(line));
        boolean highest = ResultLabel.of(Header.of(listing.labels(line))).namesTheHighest();
        for (PrintedColumn column : additive) {
            PrintedNumber total = column.plainNumber(line).orElse(null);
            if (total == null || auditor.found.seen(total.place()) || (total.upperBound() && total.value() >= 1)) {
                continue;
            }
            if (!highest || !isHighest(total, line, column, others)) {
                Stream<List<Term>> ways =
                        concat(List.of(column), additive).stream().map(each -> chosen(total, others, each));
                check(total, line, column, ways.toList(), others.size() == above.size());
            }
        }
        columns.stream()
                .flatMap(column -> column.plainNumber(line).stream())
                .filter(number -> number.lastDigit() < 1 && !auditor.reading.ownExport())
                .forEach(number -> auditor.found.skip(number.place(), "it stands in a line of sums, and is none"));
    }

    private boolean isHighest(PrintedNumber claim, Entry line, PrintedColumn column, List<Entry> lines) {
        ResultKind kind = ResultKind.of(column.read().meaning()).orElse(ResultKind.POWER);
        Subject named = Subject.of(listing.labels(line));
        List<Term> meant = those(
                terms(lines, column), term -> term.row() == null || term.row().fit(named) != Subject.CONFLICT);
        return new HighestCheck(auditor, auditor.standard(line.section()), kind, meant).check(claim);
    }

    private List<Term> terms(List<Entry> lines, PrintedColumn column) {
        List<Term> terms = new ArrayList<>();
        lines.forEach(line -> column.plainNumber(line)
                .ifPresent(number -> terms.add(new Term(number, null, rows.get(line.position())))));
        return terms;
    }

    /** A total beside the terms in its own line, or beside the rows that it spans. */
    private void checkBeside(PrintedNumber total, Entry entry, PrintedColumn column) {
        int index = column.index();
        List<Term> beside = columns.subList(0, index).stream()
                .filter(each -> !each.label().inDecibels())
                .filter(each -> !each.read().header.subject().isEmpty()
                        || (!rows.containsKey(entry.position()) && holds(each, ResultKind.RATIO::equals)))
                .flatMap(each -> each.plainNumber(entry).stream())
                .map(number -> new Term(number, null, null))
                .toList();
        Predicate<Entry> under =
                each -> each.cell(index).isEmpty() || each.cell(index).equals(entry.cell(index));
        List<Entry> spanned =
                entries.stream().skip(entry.position()).takeWhile(under).toList();
        List<PrintedColumn> others = those(columns, each -> each.index() != index);
        List<List<Term>> ways = new ArrayList<>(beside.size() > 1 ? List.of(beside) : List.of());
        for (ResultKind kind : List.of(ResultKind.RATIO, ResultKind.DENSITY, ResultKind.EXCLUSION)) {
            those(others, each -> holds(each, kind::equals))
                    .forEach(each -> ways.add(chosen(total, spanned.size() > 1 ? spanned : entries, each)));
        }
        boolean ratios = others.stream().anyMatch(each -> holds(each, ResultKind.RATIO::equals));
        check(total, entry, column, ways, beside.size() > 1 || (spanned.size() > 1 && ratios));
    }

    /** The terms of a column that a total adds up: all of them, or one mode each of some radios; failing that, each radio's worst. */
    private List<Term> chosen(PrintedNumber total, List<Entry> lines, PrintedColumn column) {
        List<Term> terms = terms(lines, column);
        Collection<List<Term>> radios = terms.stream()
                .sorted(comparingDouble(term -> -term.value().value()))
                .collect(groupingBy(Term::radio, LinkedHashMap::new, toList()))
                .values();
        long count = radios.stream()
                .mapToLong(modes -> modes.size() + 1)
                .reduce(1, (one, other) -> Math.min(MOST_WAYS, one * other));
        Stream<List<Term>> picks = LongStream.range(0, count).mapToObj(number -> pick(radios, number));
        return Stream.concat(Stream.of(terms), picks.filter(way -> way.size() > 1))
                .filter(way -> Sum.addsUp(total, way))
                .findFirst()
                .orElse(radios.size() == 1 ? terms : pick(radios, 0));
    }

    /** The way with this number of taking one mode, or none, of each radio. The first takes the worst of each. */
    private static List<Term> pick(Collection<List<Term>> radios, long number) {
        List<Term> way = new ArrayList<>();
        long rest = number;
        for (List<Term> modes : radios) {
            modes.stream().skip(rest % (modes.size() + 1)).findFirst().ifPresent(way::add);
            rest /= modes.size() + 1;
        }
        return way;
    }

    /**
     * A total that is above its terms may hold one that the table does not show.
     *
     * @param firstIsMeant whether the layout shows that the first way is the total's, even if it does not add up
     */
    private void check(
            PrintedNumber total, Entry line, PrintedColumn column, List<List<Term>> ways, boolean firstIsMeant) {
        List<Term> meant = firstIsMeant && !ways.isEmpty() ? ways.get(0) : List.of();
        boolean faulty = total.value() < Sum.of(meant) || total.offByPowerOfTen(Sum.of(meant));
        List<Term> terms = first(ways, way -> Sum.addsUp(total, way)).orElse(faulty ? meant : List.of());
        PrintedNumber bound = null;
        PrintedVerdict verdict = null;
        boolean next = true;
        for (PrintedColumn other : columns.subList(column.index() + 1, columns.size())) {
            PrintedNumber number = other.plainNumber(line).orElse(null);
            if (verdict != null || (number != null && holds(other, ResultKind.RATIO::equals) && !number.upperBound())) {
                break;
            }
            bound = next && number != null && (number.upperBound() || holds(other, ResultKind::isBound))
                    ? number
                    : bound;
            next &= number == null;
            verdict = auditor.found.seen(line.place(other.index())) ? null : other.verdict(line);
        }
        List<Subject> members = ResultSentences.members(
                listing.labels(line) + ", " + column.label().text());
        auditor.sums.check(new Sum(total, terms, bound, verdict, line.section(), column.label(), members));
    }
}
