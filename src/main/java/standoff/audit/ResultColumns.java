package standoff.audit;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingDouble;
import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import standoff.project.Column;
import standoff.project.Kind;
import standoff.project.Row;
import standoff.reading.facts.Entry;
import standoff.reading.facts.Section;
import standoff.reading.facts.results.Cue;
import standoff.reading.facts.results.PrintedNumber;
import standoff.reading.facts.results.ResultLabel;
import standoff.reading.facts.results.ResultTable;
import standoff.reading.facts.results.ResultUnits;
import standoff.units.Distance;

/** The ways in which each printed column of a table can be taken, with the one that fits most of its lines first. */
final class ResultColumns {
    /** A line of a table, with the row whose results it prints. */
    record ResultLine(Entry entry, AuditedRow row) {}

    /** {@code bound} is the column of the limit or threshold that it is held against, or −1. */
    record ResultColumn(int index, ResultKind kind, int bound, List<Interpretation> ways) {
        Interpretation likeliest() {
            return ways.get(0);
        }
    }

    private static final int SAMPLE = 30;

    /** In the order in which they follow from each other; of one quantity, decibels first. */
    final List<ResultColumn> all = new ArrayList<>();

    private final Auditor auditor;
    private final ResultTable table;
    private final List<ResultLine> sample;
    private final Map<List<Object>, List<Interpretation>> shared = new HashMap<>();

    ResultColumns(Auditor auditor, ResultTable table, List<ResultLine> lines) {
        this.auditor = auditor;
        this.table = table;
        this.sample = lines.subList(0, Math.min(SAMPLE, lines.size()));
        // The bounds first, since they show the rule that their neighbours are under.
        Stream.of(ResultKind.values())
                .filter(kind -> !lines.isEmpty())
                .sorted(comparing(kind -> !kind.isBound()))
                .forEach(kind -> columnsOf(kind).forEach(index -> add(index, kind)));
        all.sort(comparing(ResultColumn::kind)
                .thenComparing(column -> !table.label(column.index).inDecibels()));
    }

    private Stream<Integer> columnsOf(ResultKind kind) {
        return IntStream.range(0, table.labels().size())
                .filter(index -> table.label(index).meaning() == kind.meaning)
                .boxed();
    }

    /** The closest of some columns on one side, or failing that on the other. */
    private static Optional<Integer> nearest(Stream<Integer> columns, int index, boolean left) {
        return columns.min(comparingInt(column -> Math.abs(column - index) + ((column < index) == left ? 0 : 10_000)));
    }

    private void add(int index, ResultKind kind) {
        ResultLabel label = table.label(index);
        // A value's bound stands on its right, and a comparison's on its left.
        boolean compares = kind.compares() && kind != ResultKind.DISTANCE;
        Stream<Integer> bounds = all.stream()
                .filter(each -> each.kind.isBound() && !kind.isBound())
                .filter(each -> kind.ofTheSource() || compares || each.kind == kind.bound())
                .map(ResultColumn::index);
        int bound = nearest(bounds, index, kind.compares()).orElse(-1);
        ResultKind against = !compares
                ? kind.bound()
                : bound >= 0
                        ? column(bound).kind
                        : all.stream()
                                .map(ResultColumn::kind)
                                .filter(each -> !each.ofTheSource() && !each.compares())
                                .map(ResultKind::bound)
                                .distinct()
                                .reduce((one, other) -> ResultKind.LIMIT)
                                .orElse(ResultKind.LIMIT);
        Section section = sample.get(0).entry.section();
        boolean follows = bound >= 0 && !label.namesItsRule();
        List<Standard> standards = follows
                ? List.of(column(bound).likeliest().standard())
                : kind == ResultKind.VERDICT
                        ? auditor.standards.cited(section, label)
                        : auditor.standards.possible(section, label);
        Map<Interpretation, Double> scores = new LinkedHashMap<>();
        for (ResultKind each : kinds(kind, label)) {
            for (Standard standard : standards) {
                units(each, index, standard).stream()
                        .flatMap(unit -> Interpretation.under(
                                standard, each, each == kind ? against : each.bound(), label, unit))
                        .flatMap(as -> Stream.concat(Stream.of(as), ofImplants(as)))
                        .flatMap(as -> distances(as, index))
                        .forEach(as -> scores.computeIfAbsent(
                                follows && each == kind
                                        ? as.against(column(bound).likeliest())
                                        : as,
                                key -> score(key, index, kind)));
            }
        }
        List<Interpretation> ways = new ArrayList<>(scores.keySet());
        ways.sort(comparingDouble(as -> -requireNonNull(scores.get(as))));
        all.add(new ResultColumn(index, kind, follows ? bound : -1, ways));
    }

    private ResultColumn column(int index) {
        return all.stream().filter(each -> each.index == index).findFirst().orElseThrow();
    }

    /** What it is taken for, and then what else its header leaves room for. */
    private List<ResultKind> kinds(ResultKind kind, ResultLabel label) {
        boolean bare = label.unit().isEmpty();
        Stream<ResultKind> others = switch (kind) {
            case POWER -> label.is(Cue.CONDUCTED) ? Stream.empty() : Stream.of(ResultKind.EIRP);
            case DENSITY ->
                label.is(Cue.DENSITY) || label.is(Cue.CALCULATED)
                        ? Stream.empty()
                        : Stream.of(ResultKind.LIMIT, ResultKind.RATIO).limit(bare ? 2 : 1);
            case LIMIT -> bare ? Stream.of(ResultKind.THRESHOLD, ResultKind.FIELD_LIMIT) : Stream.empty();
            case THRESHOLD -> bare ? Stream.of(ResultKind.EXCLUSION) : Stream.empty();
            default -> Stream.empty();
        };
        return Stream.concat(
                        Stream.of(kind),
                        others.filter(other -> other == ResultKind.EIRP
                                || columnsOf(other).findAny().isEmpty()))
                .toList();
    }

    private List<String> units(ResultKind kind, int index, Standard standard) {
        String own = table.label(index).unit();
        String density = nearest(columnsOf(ResultKind.DENSITY), index, true)
                .map(column -> table.label(column).unit())
                .filter(unit -> !unit.isEmpty())
                .orElse(standard.ruleSet().units().densityUnit());
        return !own.isEmpty()
                ? List.of(own)
                : switch (kind) {
                    case POWER, EIRP, COMPARED -> List.of("mW", "dBm", "W");
                    case GAIN -> List.of("numeric", "dBi");
                    case EXCLUSION, VERDICT -> List.of(ResultUnits.FACTOR);
                    case THRESHOLD -> List.of(ResultUnits.FACTOR, "mW", "W", "dBm");
                    case DENSITY, LIMIT -> List.of(density, "mW/cm²", "W/m²");
                    case FIELD, FIELD_LIMIT -> List.of("V/m", "A/m");
                    case RATIO -> table.label(index).is(Cue.PERCENT) ? List.of("%") : List.of(ResultUnits.FACTOR, "%");
                    case MARGIN -> List.of(density, "dB", "%", ResultUnits.TIMES, "mW", "V/m", ResultUnits.FACTOR);
                    case DISTANCE -> List.of("cm", "m", "mm");
                };
    }

    private Stream<Interpretation> ofImplants(Interpretation as) {
        return as.kind() == ResultKind.THRESHOLD
                        && auditor.rows.stream().anyMatch(row -> row.row.kind() == Kind.IMPLANT)
                ? Stream.ofNullable(as.standard().ruleSet().implantExemption()).map(as::about)
                : Stream.empty();
    }

    /** A comparison is at its density's distance. Rows that give none may be at any that the document states. */
    private Stream<Interpretation> distances(Interpretation as, int index) {
        if (as.at() != null || as.kind().ofTheSource() || as.kind() == ResultKind.DISTANCE) {
            return Stream.of(as);
        }
        Optional<Distance> beside = nearest(columnsOf(ResultKind.DENSITY), index, true)
                .map(column -> table.label(column).at());
        boolean open = as.bound() != ResultKind.THRESHOLD
                && !as.kind().isBound()
                && as.kind() != ResultKind.VERDICT
                && !AuditedRow.inColumn(sample.get(0).row.read, Column.DISTANCE);
        return beside.isPresent()
                ? Stream.of(as.at(beside.get()))
                : Stream.concat(
                        Stream.of(as),
                        auditor.distances.stream().filter(any -> open).map(as::at));
    }

    /** The lines that agree. Among exemptions that none fits, the one that comes nearest is taken. */
    private double score(Interpretation as, int index, ResultKind headed) {
        List<PrintedFigure> figures =
                sample.stream().flatMap(line -> figure(line, index, as)).toList();
        long agreeing = figures.stream().filter(PrintedFigure::agrees).count();
        double off = agreeing > 0 || figures.isEmpty() || as.bound() != ResultKind.THRESHOLD
                ? 0
                : figures.get(0).number.offByPowerOfTen(figures.get(0).expected())
                        ? 0.001
                        : Math.abs(Math.log10(figures.get(0).factor(Deviation.NONE)));
        return agreeing - (as.kind() == headed ? 0 : 0.5) - (off < 40 ? off / 100 : 0.4);
    }

    private Stream<PrintedFigure> figure(ResultLine line, int index, Interpretation as) {
        return Stream.ofNullable(table.number(line.entry, index))
                .map(number -> new PrintedFigure(as, number, line.row));
    }

    boolean agrees(ResultLine line, ResultColumn column) {
        return ways(line, column).stream()
                .flatMap(as -> figure(line, column.index, as))
                .anyMatch(PrintedFigure::agrees);
    }

    /** In one line, a figure is under the rules that the line's own limit fits. */
    List<Interpretation> ways(ResultLine line, ResultColumn column) {
        if (column.bound < 0) {
            return column.ways;
        }
        // A limit of density or field does not turn on the power, so lines at one frequency share the answer.
        Row row = line.row.row;
        return column(column.bound).kind == ResultKind.THRESHOLD
                ? underItsBound(line, column)
                : shared.computeIfAbsent(
                        List.of(
                                column.index,
                                table.text(line.entry, column.bound),
                                row.cell(Column.FREQUENCY),
                                row.cell(Column.DISTANCE),
                                line.entry.section()),
                        key -> underItsBound(line, column));
    }

    private List<Interpretation> underItsBound(ResultLine line, ResultColumn column) {
        List<Interpretation> possible = column(column.bound).ways;
        PrintedNumber limit = table.number(line.entry, column.bound);
        List<Interpretation> fitting = possible.stream()
                .filter(as -> limit == null || new PrintedFigure(as, limit, line.row).agrees())
                .limit(column.kind.dependsOnRule() ? Long.MAX_VALUE : 1)
                .toList();
        List<Standard> cited = auditor.standards.cited(line.entry.section(), table.label(column.bound));
        List<Interpretation> spoken = fitting.stream()
                .filter(as -> column.kind != ResultKind.VERDICT || cited.contains(as.standard()))
                .toList();
        return (!spoken.isEmpty() ? spoken : !fitting.isEmpty() ? fitting : possible.subList(0, 1))
                .stream()
                        .flatMap(bound -> column.ways.stream().map(as -> as.against(bound)))
                        .toList();
    }
}
