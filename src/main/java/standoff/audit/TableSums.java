package standoff.audit;

import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import standoff.audit.ResultColumns.ResultLine;
import standoff.reading.facts.Entry;
import standoff.reading.facts.results.PrintedNumber;
import standoff.reading.facts.results.PrintedVerdict;
import standoff.reading.facts.results.ResultLabel;
import standoff.reading.facts.results.ResultTable;

/** Finds a table's sums, in a line under the others or in a column of totals, and the terms that each adds up. */
final class TableSums {
    private static final int MOST_WAYS = 20_000;
    private static final Set<ResultKind> ADDITIVE = EnumSet.complementOf(EnumSet.of(
            ResultKind.GAIN,
            ResultKind.MARGIN,
            ResultKind.DISTANCE,
            ResultKind.VERDICT,
            ResultKind.THRESHOLD,
            ResultKind.LIMIT,
            ResultKind.FIELD_LIMIT));

    private final Auditor auditor;
    private final ResultTable table;
    private final List<Entry> entries;
    private final List<Integer> totals;
    private final Map<Integer, AuditedRow> rows = new HashMap<>();

    TableSums(Auditor auditor, ResultTable table, ResultColumns columns, List<ResultLine> lines) {
        this.auditor = auditor;
        this.table = table;
        this.entries = table.listing().entries();
        this.totals = columns()
                .filter(table::holdsTotals)
                .filter(index -> columns.all.stream()
                        .noneMatch(column -> column.index() == index
                                && lines.stream().allMatch(line -> columns.agrees(line, column))))
                .toList();
        lines.forEach(line -> rows.put(line.entry().position(), line.row()));
    }

    private Stream<Integer> columns() {
        return IntStream.range(0, table.width()).boxed();
    }

    private boolean holds(int column, Predicate<ResultKind> kinds) {
        return ResultKind.of(table.label(column).meaning())
                .or(() -> ResultKind.of(table.headed(column)))
                .filter(kinds)
                .isPresent();
    }

    /** Whether a column holds totals, or the limit or the verdict just after them. */
    boolean owns(int column) {
        return column < table.width()
                && totals.stream()
                        .anyMatch(total -> column >= total
                                && column <= total + 2
                                && IntStream.rangeClosed(total + 1, column)
                                        .allMatch(each ->
                                                holds(each, kind -> kind.isBound() || kind == ResultKind.VERDICT)));
    }

    void check() {
        int from = 0;
        for (Entry line : table.listing().sums()) {
            checkLine(line, entries.subList(line.position() > from ? from : 0, line.position()));
            from = line.position();
        }
        for (Entry entry : entries) {
            totals.stream()
                    .filter(total -> entry.position() == 0
                            || !entries.get(entry.position() - 1).cell(total).equals(entry.cell(total)))
                    .forEach(total -> checkBeside(entry, total));
            if (totals.isEmpty() && !rows.containsKey(entry.position()) && table.ofSeveralRadios(entry)) {
                checkLine(entry, entries);
            }
        }
    }

    /** A merged cell may put a total under another column than its terms'. */
    private void checkLine(Entry line, List<Entry> above) {
        List<Integer> additive = columns()
                .filter(column -> holds(column, ADDITIVE::contains)
                        && !table.label(column).inDecibels())
                .toList();
        List<Entry> others = above.stream().filter(entry -> !entry.equals(line)).toList();
        for (int column : additive) {
            PrintedNumber total = table.plainNumber(line, column);
            if (total != null && !auditor.found.seen(total.place()) && !(total.upperBound() && total.value() >= 1)) {
                List<List<Sum.Term>> ways = Stream.concat(Stream.of(column), additive.stream())
                        .map(each -> chosen(total, terms(others, each)))
                        .toList();
                check(total, line, column, ways, others.size() == above.size());
            }
        }
        columns()
                .flatMap(column -> Stream.ofNullable(table.plainNumber(line, column)))
                .filter(number -> number.lastDigit() < 1 && !auditor.reading.ownExport())
                .forEach(number -> auditor.found.skip(number.place(), "it stands in a line of sums, and is none"));
    }

    /** A total beside the terms in its own line, or beside the rows that it spans. */
    private void checkBeside(Entry entry, int column) {
        PrintedNumber total = table.plainNumber(entry, column);
        if (total == null) {
            return;
        }
        List<Sum.Term> beside = columns()
                .limit(column)
                .filter(each -> !table.label(each).inDecibels()
                        && (table.ofARadio(each)
                                || (!rows.containsKey(entry.position()) && holds(each, ResultKind.RATIO::equals))))
                .flatMap(each -> Stream.ofNullable(table.plainNumber(entry, each)))
                .map(number -> new Sum.Term(number, null, null))
                .toList();
        List<Entry> spanned = entries.stream()
                .skip(entry.position())
                .takeWhile(
                        each -> each.cell(column).isEmpty() || each.cell(column).equals(entry.cell(column)))
                .toList();
        List<List<Sum.Term>> ways = new ArrayList<>(beside.size() > 1 ? List.of(beside) : List.of());
        Stream.of(ResultKind.RATIO, ResultKind.DENSITY, ResultKind.EXCLUSION)
                .flatMap(kind -> columns().filter(each -> each != column && holds(each, kind::equals)))
                .forEach(each -> ways.add(chosen(total, terms(spanned.size() > 1 ? spanned : entries, each))));
        boolean ratios = columns().anyMatch(each -> each != column && holds(each, ResultKind.RATIO::equals));
        check(total, entry, column, ways, beside.size() > 1 || (spanned.size() > 1 && ratios));
    }

    private List<Sum.Term> terms(List<Entry> lines, int column) {
        return lines.stream()
                .flatMap(entry -> Stream.ofNullable(table.plainNumber(entry, column))
                        .map(number -> new Sum.Term(number, null, rows.get(entry.position()))))
                .toList();
    }

    /** The lines that a total adds up: all of them, or one mode each of some radios; failing that, each radio's worst. */
    private static List<Sum.Term> chosen(PrintedNumber total, List<Sum.Term> terms) {
        List<List<Sum.Term>> radios = List.copyOf(terms.stream()
                .sorted(comparingDouble(term -> -term.value().value()))
                .collect(groupingBy(
                        term -> term.row() == null ? term : (Object) term.row().radio(), LinkedHashMap::new, toList()))
                .values());
        long count = radios.stream()
                .mapToLong(modes -> modes.size() + 1)
                .reduce(1, (one, other) -> Math.min(MOST_WAYS, one * other));
        Stream<List<Sum.Term>> picks = LongStream.range(0, count).mapToObj(number -> {
            List<Sum.Term> way = new ArrayList<>();
            long rest = number;
            for (List<Sum.Term> modes : radios) {
                modes.stream().skip(rest % (modes.size() + 1)).findFirst().ifPresent(way::add);
                rest /= modes.size() + 1;
            }
            return way;
        });
        return Stream.concat(Stream.of(terms), picks.filter(way -> way.size() > 1))
                .filter(way -> Sum.addsUp(total, way))
                .findFirst()
                .orElse(
                        radios.size() == 1
                                ? terms
                                : radios.stream().map(modes -> modes.get(0)).toList());
    }

    /**
     * A total that is above its terms may hold one that the table does not show.
     *
     * @param firstIsMeant whether the layout shows that the first way is the total's, even if it does not add up
     */
    private void check(PrintedNumber total, Entry line, int column, List<List<Sum.Term>> ways, boolean firstIsMeant) {
        ResultLabel label = table.label(column);
        List<Sum.Term> terms = ways.stream()
                .filter(way -> Sum.addsUp(total, way))
                .findFirst()
                .or(() -> ways.stream()
                        .findFirst()
                        .filter(way ->
                                firstIsMeant && (total.value() < Sum.of(way) || total.offByPowerOfTen(Sum.of(way)))))
                .orElse(List.of());
        PrintedNumber bound = null;
        PrintedVerdict verdict = null;
        boolean next = true;
        for (int other = column + 1; other < table.width() && verdict == null; other++) {
            PrintedNumber number = table.plainNumber(line, other);
            if (number != null && holds(other, ResultKind.RATIO::equals) && !number.upperBound()) {
                break;
            }
            bound = next && number != null && (number.upperBound() || holds(other, ResultKind::isBound))
                    ? number
                    : bound;
            next &= number == null;
            verdict = auditor.found.seen(line.place(other)) ? null : table.verdict(line, other);
        }
        auditor.sums.check(new Sum(total, terms, bound, verdict, line.section(), label, table.members(line, column)));
    }
}
