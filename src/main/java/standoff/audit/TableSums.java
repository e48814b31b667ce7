package standoff.audit;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import standoff.reading.columns.Table;
import standoff.reading.facts.Cells;
import standoff.reading.facts.Entry;
import standoff.vocabulary.Header;
import standoff.vocabulary.Meaning;
import standoff.vocabulary.Numerals;
import standoff.vocabulary.Subject;
import standoff.vocabulary.Term;

/** Finds a table's sums: a line under the others, a column of totals, or a line that names several radios. */
final class TableSums {
    private static final int MOST_WAYS = 20_000;

    private final Auditor auditor;
    private final Sums sums;
    private final Table table;
    private final List<PrintedRow> lines;
    private final List<PrintedColumn> columns;
    private final Map<Integer, AuditedRow> rows = new HashMap<>();

    TableSums(Auditor auditor, Sums sums, Table table, List<PrintedRow> lines, List<PrintedColumn> columns) {
        this.auditor = auditor;
        this.sums = sums;
        this.table = table;
        this.lines = lines;
        this.columns = columns;
    }

    static boolean holdsTotals(Header header) {
        return (header.says(Term.SUM) || header.words().contains("+"))
                && !header.says("largest")
                && !header.inDecibels()
                && Set.of(Meaning.IGNORE, Meaning.PRINTED_RATIO, Meaning.PRINTED_DENSITY, Meaning.PRINTED_VERDICT)
                        .contains(header.kind());
    }

    static boolean belongsTo(Table table, int total, int column) {
        return column >= total
                && column <= total + 2
                && column < table.width()
                && IntStream.rangeClosed(total + 1, column)
                        .allMatch(each -> Set.of(
                                        Meaning.PRINTED_LIMIT, Meaning.PRINTED_THRESHOLD, Meaning.PRINTED_VERDICT)
                                .contains(table.headers().get(each).kind()));
    }

    void check(List<Integer> totals) {
        if (totals.isEmpty()
                && table.listing().sums().isEmpty()
                && lines.size() == table.entries().size()) {
            return;
        }
        lines.forEach(line -> rows.put(line.entry().position(), line.row()));
        int from = 0;
        for (Entry line : table.listing().sums()) {
            List<Entry> above = table.entries().subList(line.position() > from ? from : 0, line.position());
            from = line.position();
            line(line, above);
        }
        for (Entry entry : table.entries()) {
            totals.stream()
                    .filter(total -> entry.position() == 0
                            || !table.entries()
                                    .get(entry.position() - 1)
                                    .cell(total)
                                    .equals(entry.cell(total)))
                    .forEach(total -> column(entry, total));
            if (!rows.containsKey(entry.position())
                    && totals.isEmpty()
                    && Subject.of(table.listing().labels(entry)).technologies().size() > 1) {
                line(entry, List.of());
            }
        }
    }

    private @Nullable Numeral numeral(Entry entry, int column) {
        String text = entry.cell(column);
        return entry.looks().spanned().contains(column) || text.contains("=") || !Numerals.isValue(Cells.bare(text))
                ? null
                : Numeral.of(text, entry.place(column), auditor.reading.mark());
    }

    private List<Sum.Term> terms(List<Entry> entries, int column) {
        return entries.stream()
                .flatMap(entry -> Stream.ofNullable(numeral(entry, column))
                        .map(numeral -> new Sum.Term(numeral, null, rows.get(entry.position()))))
                .toList();
    }

    private void line(Entry line, List<Entry> above) {
        for (int column = 0; column < table.width(); column++) {
            Numeral total = numeral(line, column);
            int index = column;
            Kind kind = columns.stream()
                    .filter(each -> each.index() == index)
                    .map(PrintedColumn::kind)
                    .findFirst()
                    .orElse(Kind.of(table.headers().get(column).kind()).orElse(null));
            if (total == null
                    || auditor.notebook.seen(total.place())
                    || kind == null
                    || kind.bound()
                    || (total.upperBound() && total.value() >= 1)) {
                continue;
            }
            if (table.headers().get(column).inDecibels()
                    || kind == Kind.DISTANCE
                    || kind == Kind.MARGIN
                    || kind == Kind.GAIN) {
                auditor.notebook.skip(total.place(), "it stands in a line of sums, and is none");
            } else {
                check(total, chosen(total, terms(above, column)), line, column);
            }
        }
        IntStream.range(0, table.width())
                .mapToObj(column -> numeral(line, column))
                .filter(numeral -> numeral != null && numeral.lastDigit() < 1 && !auditor.reading.ownExport())
                .forEach(numeral -> auditor.notebook.skip(numeral.place(), "it stands in a line of sums, and is none"));
    }

    /** A total beside the terms in its own line, or beside the rows that it spans. */
    private void column(Entry entry, int column) {
        Numeral total = numeral(entry, column);
        if (total == null) {
            return;
        }
        List<Sum.Term> beside = IntStream.range(0, column)
                .filter(each -> (!Subject.of(table.headers().get(each).text()).isEmpty()
                                || (!rows.containsKey(entry.position())
                                        && table.headers().get(each).kind() == Meaning.PRINTED_RATIO))
                        && !table.headers().get(each).inDecibels())
                .mapToObj(each -> numeral(entry, each))
                .filter(Objects::nonNull)
                .map(numeral -> new Sum.Term(numeral, null, null))
                .toList();
        List<Entry> spanned = table.entries().stream()
                .skip(entry.position())
                .takeWhile(
                        each -> each.cell(column).isEmpty() || each.cell(column).equals(entry.cell(column)))
                .toList();
        List<List<Sum.Term>> ways = new ArrayList<>(beside.size() > 1 ? List.of(beside) : List.of());
        columns.stream()
                .filter(each -> each.index() != column
                        && Set.of(Kind.RATIO, Kind.DENSITY, Kind.EXCLUSION).contains(each.kind()))
                .sorted(comparing(PrintedColumn::kind).reversed())
                .forEach(each ->
                        ways.add(chosen(total, terms(spanned.size() > 1 ? spanned : table.entries(), each.index()))));
        check(
                total,
                ways.stream()
                        .filter(terms -> adds(total, terms))
                        .findFirst()
                        .orElse(
                                beside.size() > 1
                                                || (!ways.isEmpty()
                                                        && columns.stream()
                                                                .anyMatch(each -> each.kind() == Kind.RATIO
                                                                        && each.index() != column))
                                        ? ways.get(0)
                                        : List.of()),
                entry,
                column);
    }

    private static boolean adds(Numeral total, List<Sum.Term> terms) {
        return !terms.isEmpty() && total.near(Sum.total(terms), Sum.slack(terms));
    }

    /** The lines that a total adds up: all of them, or one of each radio, the worst first. */
    private static List<Sum.Term> chosen(Numeral total, List<Sum.Term> terms) {
        if (adds(total, terms)) {
            return terms;
        }
        List<List<Sum.Term>> radios = terms.stream()
                .sorted(comparingDouble(term -> -term.value().value()))
                .collect(groupingBy(
                        term -> term.row() == null
                                ? term
                                : (Object) term.row().row.radio(),
                        LinkedHashMap::new,
                        toList()))
                .values()
                .stream()
                .toList();
        List<Sum.Term> worst = radios.size() == 1
                ? terms
                : radios.stream().map(modes -> modes.get(0)).toList();
        // Lines that stand for a radio each are all meant; among modes, the lab may have picked any.
        return radios.size() == terms.size()
                ? terms
                : ways(radios)
                        .limit(MOST_WAYS)
                        .filter(way -> way.size() > 1 && adds(total, way))
                        .findFirst()
                        .orElse(worst);
    }

    private static Stream<List<Sum.Term>> ways(List<List<Sum.Term>> radios) {
        long count = radios.stream()
                .mapToLong(modes -> modes.size() + 1)
                .reduce(1, (one, other) -> Math.min(MOST_WAYS, one * other));
        return LongStream.range(0, count).mapToObj(number -> {
            List<Sum.Term> way = new ArrayList<>();
            long rest = number;
            for (List<Sum.Term> modes : radios) {
                modes.stream().skip(rest % (modes.size() + 1)).findFirst().ifPresent(way::add);
                rest /= modes.size() + 1;
            }
            return way;
        });
    }

    private void check(Numeral printed, List<Sum.Term> terms, Entry line, int column) {
        Header header = table.headers().get(column);
        Numeral total = header.unit().equals("%") && terms.isEmpty()
                ? new Numeral(
                        printed.text(),
                        printed.place(),
                        printed.value(),
                        printed.lastDigit(),
                        "%",
                        printed.upperBound())
                : printed;
        Numeral bound = null;
        Sum.Outcome outcome = null;
        for (int other = table.width() - 1; other >= 0; other--) {
            Numeral numeral = other > column ? numeral(line, other) : null;
            boolean last = IntStream.range(column + 1, other).allMatch(each -> numeral(line, each) == null);
            bound = numeral != null
                            && last
                            && (numeral.upperBound()
                                    || Kind.of(table.headers().get(other).kind())
                                            .filter(Kind::bound)
                                            .isPresent())
                    ? numeral
                    : bound;
            Boolean passes = auditor.notebook.seen(line.place(other))
                    ? null
                    : Verdicts.passes(line.cell(other), table.headers().get(other));
            boolean judged = IntStream.range(column + 1, other)
                    .allMatch(each -> numeral(line, each) == null
                            || table.headers().get(each).kind() != Meaning.PRINTED_RATIO);
            outcome =
                    passes == null || !judged ? outcome : new Sum.Outcome(line.cell(other), line.place(other), passes);
        }
        Sum sum = new Sum(
                total,
                terms,
                Sum.total(terms),
                Sum.slack(terms),
                bound,
                outcome,
                line.section(),
                header,
                table.listing().labels(line));
        Optional.of(sum)
                .filter(each -> !terms.isEmpty())
                .or(() -> unprinted(sum))
                .ifPresentOrElse(
                        sums::check,
                        () -> auditor.notebook.skip(
                                total.place(), "it is a sum whose terms the document does not show"));
    }

    /** With no terms printed, the ratios of the radios that its line names. */
    private Optional<Sum> unprinted(Sum sum) {
        List<Subject> named = Arrays.stream(sum.label().split("\\+|&| and ", -1))
                .map(Subject::of)
                .filter(each -> !each.isEmpty())
                .toList();
        Links links = sums.readings(sum).findFirst().orElseThrow();
        double scale = sum.total().unit().equals("%") ? 100 : 1;
        List<Sum.Term> all = links.rows.entrySet().stream()
                .filter(row -> !Double.isNaN(row.getValue().share())
                        && (named.size() < 2
                                || named.stream()
                                        .anyMatch(each -> each.fit(
                                                        row.getKey().found.subject(),
                                                        row.getKey().row.frequency())
                                                > 0)))
                .map(row -> new Sum.Term(
                        new Numeral(
                                "",
                                sum.total().place(),
                                scale * row.getValue().share(),
                                sum.total().lastDigit(),
                                "",
                                false),
                        null,
                        row.getKey()))
                .toList();
        List<Sum.Term> terms = chosen(sum.total(), all);
        boolean complete = named.size() > 1
                && named.size() == terms.size()
                && terms.stream()
                        .allMatch(term -> requireNonNull(links.rows.get(term.row()))
                                .basis()
                                .usesRatio());
        return terms.size() > 1 && (adds(sum.total(), terms) || complete)
                ? Optional.of(new Sum(
                        sum.total(),
                        terms,
                        Sum.total(terms) / scale,
                        Sum.slack(terms) / scale,
                        sum.bound(),
                        sum.outcome(),
                        sum.section(),
                        sum.header(),
                        sum.label()))
                : Optional.empty();
    }
}
