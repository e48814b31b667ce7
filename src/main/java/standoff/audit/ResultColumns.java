package standoff.audit;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingDouble;
import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;
import static standoff.units.Lists.concat;
import static standoff.units.Lists.preferring;
import static standoff.units.Lists.those;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import standoff.project.Column;
import standoff.project.Kind;
import standoff.project.Row;
import standoff.reading.facts.Entry;
import standoff.reading.facts.Section;
import standoff.reading.facts.results.Cue;
import standoff.reading.facts.results.PrintedColumn;
import standoff.reading.facts.results.ResultLabel;
import standoff.reading.facts.results.ResultUnits;
import standoff.rules.Exemption;
import standoff.units.Distance;

/** The ways in which each printed column of a table can be taken, with the one that fits most of its lines first. */
final class ResultColumns {
    /** A line of a table, with the row whose results it prints. */
    record ResultLine(Entry entry, AuditedRow row) {}

    /** {@code bound} is the column of the limit or threshold that it is held against. */
    record ResultColumn(
            PrintedColumn printed,
            ResultKind kind,
            @Nullable ResultColumn bound,
            List<Interpretation> ways) {
        Interpretation likeliest() {
            return ways.get(0);
        }

        int index() {
            return printed.index();
        }
    }

    private static final int SAMPLE = 30;

    /** In the order in which they follow from each other; of one quantity, decibels first. */
    final List<ResultColumn> all = new ArrayList<>();

    private final Auditor auditor;
    private final List<PrintedColumn> columns;
    private final List<ResultLine> sample;
    private final Map<List<Object>, List<Interpretation>> shared = new HashMap<>();

    ResultColumns(Auditor auditor, List<PrintedColumn> columns, List<ResultLine> lines) {
        this.auditor = auditor;
        this.columns = columns;
        this.sample = lines.subList(0, Math.min(SAMPLE, lines.size()));
        // The bounds first, since they show the rule that their neighbours are under.
        Stream.of(ResultKind.values())
                .filter(kind -> !lines.isEmpty())
                .sorted(comparing(kind -> !kind.isBound()))
                .forEach(kind -> columnsOf(kind).forEach(column -> add(column, kind)));
        all.sort(comparing(ResultColumn::kind)
                .thenComparing(column -> !column.printed.label().inDecibels()));
    }

    private List<PrintedColumn> columnsOf(ResultKind kind) {
        return those(columns, column -> column.read().meaning() == kind.meaning);
    }

    /** How far one column is from another, where any on the wanted side is nearer than those on the other. */
    private static int gap(int column, PrintedColumn from, boolean left) {
        return Math.abs(column - from.index()) + ((column < from.index()) == left ? 0 : 10_000);
    }

    /** That of the density that a column belongs with. */
    private Optional<ResultLabel> densityBeside(PrintedColumn column) {
        return columnsOf(ResultKind.DENSITY).stream()
                .min(comparingInt(each -> gap(each.index(), column, true)))
                .map(PrintedColumn::label);
    }

    private void add(PrintedColumn column, ResultKind kind) {
        ResultLabel label = column.label();
        // A value's bound stands on its right, and a comparison's on its left.
        boolean compares = kind.compares() && kind != ResultKind.DISTANCE;
        ResultColumn nearest = all.stream()
                .filter(each -> each.kind.isBound() && !kind.isBound())
                .filter(each -> kind.ofTheSource() || compares || each.kind == kind.bound())
                .min(comparingInt(each -> gap(each.index(), column, kind.compares())))
                .orElse(null);
        ResultKind against = !compares ? kind.bound() : nearest != null ? nearest.kind : boundOfTheValues();
        ResultColumn bound = label.namesItsRule() ? null : nearest;
        Section section = sample.get(0).entry.section();
        List<Standard> standards = bound != null
                ? List.of(bound.likeliest().standard())
                : auditor.standards.at(section, label, kind != ResultKind.VERDICT);
        Map<Interpretation, Double> scores = new LinkedHashMap<>();
        for (ResultKind each : kinds(kind, label)) {
            for (Standard standard : standards) {
                units(each, column, standard).stream()
                        .flatMap(unit -> Interpretation.under(
                                standard, each, each == kind ? against : each.bound(), label, unit))
                        .flatMap(this::withImplants)
                        .flatMap(as -> distances(as, column))
                        .map(as -> bound != null && each == kind ? as.against(bound.likeliest()) : as)
                        .forEach(as -> scores.computeIfAbsent(as, key -> score(key, column, kind)));
            }
        }
        List<Interpretation> ways = new ArrayList<>(scores.keySet());
        ways.sort(comparingDouble(as -> -requireNonNull(scores.get(as))));
        all.add(new ResultColumn(column, kind, bound, ways));
    }

    /** What all of the table's values are held against, or else a limit of density. */
    private ResultKind boundOfTheValues() {
        Set<ResultKind> bounds = all.stream()
                .filter(each -> !each.kind.ofTheSource() && !each.kind.compares())
                .map(each -> each.kind.bound())
                .collect(toSet());
        return bounds.size() == 1 ? bounds.iterator().next() : ResultKind.LIMIT;
    }

    /** What it is taken for, and then what else its header leaves room for. */
    private List<ResultKind> kinds(ResultKind kind, ResultLabel label) {
        boolean bare = label.unit().isEmpty();
        boolean named = label.is(Cue.DENSITY) || label.is(Cue.CALCULATED);
        List<ResultKind> others = switch (kind) {
            case POWER -> label.is(Cue.CONDUCTED) ? List.of() : List.of(ResultKind.EIRP);
            case DENSITY -> List.of(ResultKind.LIMIT, ResultKind.RATIO).subList(0, named ? 0 : bare ? 2 : 1);
            case LIMIT -> bare ? List.of(ResultKind.THRESHOLD, ResultKind.FIELD_LIMIT) : List.of();
            case THRESHOLD -> bare ? List.of(ResultKind.EXCLUSION) : List.of();
            default -> List.of();
        };
        Predicate<ResultKind> free =
                other -> other == ResultKind.EIRP || columnsOf(other).isEmpty();
        return concat(List.of(kind), those(others, free));
    }

    private List<String> units(ResultKind kind, PrintedColumn column, Standard standard) {
        if (!column.label().unit().isEmpty()) {
            return List.of(column.label().unit());
        }
        String density = densityBeside(column)
                .map(ResultLabel::unit)
                .filter(unit -> !unit.isEmpty())
                .orElse(standard.ruleSet().units().densityUnit());
        return switch (kind) {
            case POWER, EIRP, COMPARED -> List.of("mW", "dBm", "W");
            case GAIN -> List.of("numeric", "dBi");
            case EXCLUSION, VERDICT -> List.of(ResultUnits.FACTOR);
            case THRESHOLD -> List.of(ResultUnits.FACTOR, "mW", "W", "dBm");
            case DENSITY, LIMIT -> List.of(density, "mW/cm²", "W/m²");
            case FIELD, FIELD_LIMIT -> List.of("V/m", "A/m");
            case RATIO -> column.label().is(Cue.PERCENT) ? List.of("%") : List.of(ResultUnits.FACTOR, "%");
            case MARGIN -> List.of(density, "dB", "%", ResultUnits.TIMES, "mW", "V/m", ResultUnits.FACTOR);
            case DISTANCE -> List.of("cm", "m", "mm");
        };
    }

    private Stream<Interpretation> withImplants(Interpretation as) {
        Exemption implant =
                as.kind() == ResultKind.THRESHOLD ? as.standard().ruleSet().implantExemption() : null;
        boolean any = implant != null
                && auditor.rows.stream().anyMatch(row -> row.inputs().kind() == Kind.IMPLANT);
        return any ? Stream.of(as, as.about(implant)) : Stream.of(as);
    }

    /** A comparison is at its density's distance. Rows that give none may be at any that the document states. */
    private Stream<Interpretation> distances(Interpretation as, PrintedColumn column) {
        if (as.at() != null || as.kind().ofTheSource() || as.kind() == ResultKind.DISTANCE) {
            return Stream.of(as);
        }
        Optional<Distance> beside = densityBeside(column).map(ResultLabel::at);
        boolean open = !as.kind().isBound()
                && as.kind() != ResultKind.VERDICT
                && sample.get(0).row.read().ownColumn(Column.DISTANCE).isEmpty();
        return beside.isPresent() ? Stream.of(as.at(beside.get())) : open ? auditor.atEachDistance(as) : Stream.of(as);
    }

    /** The lines that agree. Among exemptions that none fits, the one that comes nearest is taken. */
    private double score(Interpretation as, PrintedColumn column, ResultKind headed) {
        List<PrintedFigure> figures =
                sample.stream().flatMap(line -> figure(line, column, as)).toList();
        int agreeing = those(figures, PrintedFigure::agrees).size();
        double off = agreeing > 0 || figures.isEmpty() || as.bound() != ResultKind.THRESHOLD ? 0 : off(figures.get(0));
        return agreeing - (as.kind() == headed ? 0 : 0.5) - (off < 40 ? off / 100 : 0.4);
    }

    private static double off(PrintedFigure figure) {
        boolean ofTen = figure.number.offByPowerOfTen(figure.expected());
        return ofTen ? 0.001 : Math.abs(Math.log10(figure.factor(Deviation.NONE)));
    }

    private static Stream<PrintedFigure> figure(ResultLine line, PrintedColumn column, Interpretation as) {
        return Stream.ofNullable(column.read().number(line.entry)).map(each -> new PrintedFigure(as, each, line.row));
    }

    boolean agrees(ResultLine line, ResultColumn column) {
        return ways(line, column).stream()
                .flatMap(as -> figure(line, column.printed, as))
                .anyMatch(PrintedFigure::agrees);
    }

    /** In one line, a figure is under the rules that the line's own limit fits. */
    List<Interpretation> ways(ResultLine line, ResultColumn column) {
        ResultColumn bound = column.bound;
        if (bound == null || bound.kind == ResultKind.THRESHOLD) {
            return bound == null ? column.ways : under(bound, line, column);
        }
        // A limit of density or field does not turn on the power, so lines at one frequency share the answer.
        Row row = line.row.inputs();
        String limit = bound.printed.read().cell(line.entry);
        List<Object> key = List.of(
                column.index(), limit, row.cell(Column.FREQUENCY), row.cell(Column.DISTANCE), line.entry.section());
        return shared.computeIfAbsent(key, any -> under(bound, line, column));
    }

    private List<Interpretation> under(ResultColumn bound, ResultLine line, ResultColumn column) {
        List<Interpretation> fitting = bound.ways.stream()
                .filter(as -> figure(line, bound.printed, as).allMatch(PrintedFigure::agrees))
                .limit(column.kind.dependsOnRule() ? Long.MAX_VALUE : 1)
                .toList();
        List<Standard> cited = auditor.standards.cited(line.entry.section(), bound.printed.label());
        fitting = preferring(fitting, as -> column.kind != ResultKind.VERDICT || cited.contains(as.standard()));
        return (fitting.isEmpty() ? Stream.of(bound.likeliest()) : fitting.stream())
                .flatMap(limit -> column.ways.stream().map(as -> as.against(limit)))
                .toList();
    }
}
