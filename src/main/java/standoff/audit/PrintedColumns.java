package standoff.audit;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingInt;
import static java.util.Comparator.comparingLong;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import standoff.reading.choices.ColumnUse;
import standoff.rules.Exemption;
import standoff.rules.RuleSets;
import standoff.units.Distance;
import standoff.units.Texts;
import standoff.vocabulary.Header;

/** Works out, for each printed column of a table, its rule, its exemption and, where the header gives none, its unit. */
final class PrintedColumns {
    static final int SAMPLE = 50;

    private final Standards standards;
    private final List<PrintedRow> sample;
    private final List<ColumnUse> uses;
    private final List<PrintedColumn> columns = new ArrayList<>();

    PrintedColumns(Standards standards, List<PrintedRow> rows, List<ColumnUse> uses) {
        this.standards = standards;
        this.sample = rows.subList(0, Math.min(SAMPLE, rows.size()));
        this.uses = uses;
        // The bounds first, since they show the rule that their neighbours are under.
        Stream.of(Kind.values())
                .sorted(comparing(kind -> kind == Kind.DENSITY ? 0 : kind.bound() ? 1 : 2))
                .forEach(kind -> IntStream.range(0, uses.size())
                        .filter(index -> uses.get(index).meaning() == kind.meaning)
                        .forEach(index -> add(index, kind)));
        columns.replaceAll(column -> column.kind() == Kind.DENSITY
                ? bound(column.index(), Kind.DENSITY)
                        .map(limit -> column.under(limit.standard()))
                        .orElse(column)
                : column);
        columns.sort(comparing(PrintedColumn::kind)
                .thenComparing(column -> !column.unit().startsWith("dB")));
    }

    /** In the order in which they follow from each other; of one quantity, decibels first. */
    List<PrintedColumn> all() {
        return columns;
    }

    /** For one row, which may name or print another exemption than the rest of its table. */
    List<PrintedColumn> of(PrintedRow row) {
        List<PrintedColumn> own = columns;
        for (PrintedColumn threshold : columns.stream()
                .filter(column -> column.kind() == Kind.THRESHOLD)
                .toList()) {
            String labels =
                    Texts.folded(Texts.label(String.join(" ", row.entry().cells())));
            Exemption ofImplants = row.row().row.kind() == standoff.project.Kind.IMPLANT
                    ? RuleSets.byId(threshold.standard().id()).implantExemption()
                    : null;
            Exemption exemption = Stream.concat(
                            threshold.standard().exemptions().stream(), Stream.ofNullable(ofImplants))
                    .max(comparingInt(each -> (labels.contains(Texts.folded(each.name())) ? 4 : 0)
                            + (row.agrees(threshold.about(each)) ? 2 : 0)
                            + (each.equals(threshold.exemption()) ? 1 : 0)))
                    .orElse(null);
            own = own.stream()
                    .map(column -> column.family() == Kind.THRESHOLD
                                    && threshold.equals(
                                            column.kind() == Kind.THRESHOLD
                                                    ? column
                                                    : bound(column.index(), column.kind())
                                                            .orElse(null))
                            ? column.about(exemption)
                            : column)
                    .toList();
        }
        return own;
    }

    private void add(int index, Kind kind) {
        PrintedRow first = sample.get(0);
        Header header = first.table().headers().get(index);
        Optional<PrintedColumn> bound = kind.bound() ? Optional.empty() : bound(index, kind);
        Kind family = !kind.compares()
                ? kind.family()
                : bound.map(PrintedColumn::kind).orElseGet(() -> familyOfTheValues(kind));
        Distance at = kind.compareTo(Kind.EIRP) <= 0
                ? null
                : header.at() != null || kind == Kind.DISTANCE
                        ? header.at()
                        : nearest(index, column -> column.kind() == Kind.DENSITY)
                                .map(PrintedColumn::at)
                                .orElse(null);
        List<Standard> candidates = bound.isPresent() && !Standards.names(header)
                ? List.of(bound.get().standard())
                : standards.at(first.entry().section(), header);
        PrintedColumn column =
                new PrintedColumn(index, kind, header, uses.get(index).unit(), candidates.get(0), at, family, null);
        columns.add(candidates.stream()
                .map(column::under)
                .flatMap(each -> exemptions(each, bound.orElse(null)))
                .flatMap(each -> units(each).stream().map(each::in))
                .max(comparingLong(this::agreeing).thenComparingDouble(this::closeness))
                .orElseThrow());
    }

    private Kind familyOfTheValues(Kind kind) {
        Set<Kind> families = uses.stream()
                .flatMap(use -> Kind.of(use.meaning()).stream())
                .filter(each -> each.compareTo(Kind.EIRP) > 0 && !each.compares())
                .map(Kind::family)
                .collect(toSet());
        return families.size() == 1 && kind != Kind.DISTANCE
                ? families.iterator().next()
                : Kind.LIMIT;
    }

    private Stream<PrintedColumn> exemptions(PrintedColumn column, @Nullable PrintedColumn bound) {
        if (column.family() != Kind.THRESHOLD) {
            return Stream.of(column);
        }
        if (bound != null && bound.standard().equals(column.standard())) {
            return Stream.of(column.about(bound.exemption()));
        }
        // A threshold of 7.5 says by itself that the device is held or worn on a limb.
        Standard limb = new Standard(column.standard().conditions().withExtremity(true), false);
        return Stream.concat(
                column.standard().exemptions().stream().map(column::about),
                column.kind() == Kind.THRESHOLD
                                && column.unit().isEmpty()
                                && limb.id().equals("fcc-v06")
                                && (!standards.barsLimbs()
                                        || sample.get(0).table().headers().stream()
                                                .anyMatch(Standards::names))
                        ? limb.exemptions().stream().map(column.under(limb).in(Scale.FACTOR)::about)
                        : Stream.empty());
    }

    /** The limit or threshold that a figure is held against: a value's stands on its right, and a comparison's on its left. */
    private Optional<PrintedColumn> bound(int index, Kind kind) {
        return nearest(
                kind.compares() ? index : -index,
                column -> column.kind().bound()
                        && (kind.compareTo(Kind.EIRP) <= 0
                                || (kind.compares() && kind != Kind.DISTANCE)
                                || column.kind() == kind.family()));
    }

    /** The closest such column to the left, or failing that to the right; for a negated index, the other way round. */
    private Optional<PrintedColumn> nearest(int index, Predicate<PrintedColumn> wanted) {
        return columns.stream()
                .filter(wanted)
                .min(comparingInt(column -> Math.abs(column.index() - Math.abs(index))
                        + ((column.index() < Math.abs(index)) == (index > 0) ? 0 : 10_000)));
    }

    /** The units that the column could be in, the likeliest first. */
    private List<String> units(PrintedColumn column) {
        if (!column.unit().isEmpty() && !column.unit().startsWith(" ")) {
            return List.of(column.unit());
        }
        Function<Kind, Optional<String>> unitOf =
                kind -> nearest(column.index(), each -> each.kind() == kind).map(PrintedColumn::unit);
        String density = unitOf.apply(Kind.DENSITY)
                .orElse(column.standard().ruleSet().units().densityUnit());
        return switch (column.kind()) {
            case POWER, EIRP, COMPARED ->
                Stream.of("mW", "dBm", "W").map(unit -> unit + column.unit()).toList();
            case GAIN -> List.of("numeric");
            case EXCLUSION -> List.of(Scale.FACTOR);
            case THRESHOLD -> List.of(Scale.FACTOR, "mW", "W", "dBm");
            case DENSITY -> List.of(density, "mW/cm²", "W/m²");
            case LIMIT -> List.of(density);
            case FIELD, FIELD_LIMIT -> List.of("V/m", "A/m");
            case RATIO -> List.of(column.header().says("percent*") ? "%" : Scale.FACTOR);
            case MARGIN -> List.of(unitOf.apply(column.family()).orElse(density), "dB", "%", Scale.TIMES);
            case DISTANCE -> List.of("cm");
            case VERDICT -> List.of("");
        };
    }

    private long agreeing(PrintedColumn column) {
        return sample.stream().filter(row -> row.agrees(column)).count();
    }

    /** Among exemptions that none of the figures fit, the one that comes nearest is taken. */
    private double closeness(PrintedColumn column) {
        PrintedFigure figure = column.family() == Kind.THRESHOLD ? sample.get(0).figure(column) : null;
        if (figure == null || figure.agrees(Errors.NONE)) {
            return 0;
        }
        double off = Math.abs(Math.log10(figure.factor()));
        return Double.isNaN(off) ? -1000 : figure.numeral.offByPowerOfTen(figure.expected(Errors.NONE)) ? -0.001 : -off;
    }
}
