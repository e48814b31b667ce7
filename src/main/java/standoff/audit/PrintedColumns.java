package standoff.audit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import standoff.files.table.Header;
import standoff.project.Conditions;
import standoff.project.Row;
import standoff.project.Tier;
import standoff.reading.FoundRow;
import standoff.reading.Reading;
import standoff.rules.RuleSet;
import standoff.rules.RuleSets;
import standoff.units.DecimalMark;
import standoff.units.Distance;

/** Works out, for each printed column of a block, its rule set, its tier and, where the header gives none, its unit. */
final class PrintedColumns {
    static final int SAMPLE = 50;

    private final DecimalMark mark;
    private final List<Map.Entry<FoundRow, Row>> sample;
    private final Conditions conditions;
    private final List<PrintedColumn> columns = new ArrayList<>();

    PrintedColumns(Reading table, List<Map.Entry<FoundRow, Row>> sample, Conditions conditions) {
        this.mark = table.mark();
        this.sample = sample;
        this.conditions = conditions;
    }

    /** In the order in which they follow from each other; of one quantity, decibels first. */
    List<PrintedColumn> all() {
        FoundRow first = sample.get(0).getKey();
        for (Quantity quantity : Quantity.values()) {
            IntStream.range(0, first.settled().uses().size())
                    .filter(index -> first.settled().uses().get(index).meaning() == quantity.meaning())
                    .boxed()
                    .sorted(Comparator.comparing(
                            index -> !first.settled().uses().get(index).unit().startsWith("dB")))
                    .forEach(index -> add(
                            index,
                            quantity,
                            first.table().headers().get(index),
                            first.settled().uses().get(index).unit()));
        }
        return columns;
    }

    private void add(int index, Quantity quantity, Header header, String unit) {
        Optional<PrintedColumn> limit = quantity == Quantity.LIMIT ? Optional.empty() : nearest(Quantity.LIMIT, index);
        Distance at = header.at() != null || quantity == Quantity.DISTANCE
                ? header.at()
                : nearest(Quantity.DENSITY, index).map(PrintedColumn::at).orElse(null);
        Conditions base = limit.map(PrintedColumn::conditions).orElse(conditions);
        Tier tier = header.says("general|uncontrolled|public")
                ? Tier.GENERAL
                : header.says("occupational|controlled") ? Tier.OCCUPATIONAL : base.tier();
        PrintedColumn column = new PrintedColumn(
                index,
                quantity,
                header,
                unit,
                base,
                quantity == Quantity.EIRP || quantity == Quantity.POWER ? null : at);
        columns.add(ruleSets(header, base).stream()
                .map(id -> column.under(base.withTier(tier).withRuleSets(List.of(id))))
                .flatMap(each -> units(each).stream().map(each::in))
                .max(Comparator.comparingLong(this::agreeing))
                .orElseThrow());
    }

    /** The closest such column to the left, or failing that to the right. */
    private Optional<PrintedColumn> nearest(Quantity quantity, int index) {
        return columns.stream()
                .filter(column -> column.quantity() == quantity)
                .min(Comparator.comparingInt(
                        column -> column.index() < index ? index - column.index() : 10_000 + column.index()));
    }

    private List<String> ruleSets(Header header, Conditions base) {
        List<String> exact = RuleSets.ALL.stream()
                .map(RuleSet::id)
                .filter(id -> id.contains("-") && header.words().contains(id))
                .toList();
        String family = header.says("fcc")
                ? "fcc"
                : header.says("ised|ic|rss|canada") ? "ised" : header.says("icnirp|eu|ce") ? "icnirp" : "";
        if (!exact.isEmpty() || family.isEmpty()) {
            return exact.isEmpty() ? base.ruleSets() : exact;
        }
        Stream<String> chosenFirst = Stream.concat(
                conditions.ruleSets().stream(), RuleSets.ALL.stream().map(RuleSet::id));
        return chosenFirst.filter(id -> id.startsWith(family)).limit(1).toList();
    }

    /** The units that the column could be in, the likeliest first. */
    private List<String> units(PrintedColumn column) {
        if (!column.unit().isEmpty() && !column.unit().startsWith(" ")) {
            return List.of(column.unit());
        }
        String density = nearest(Quantity.DENSITY, column.index())
                .map(PrintedColumn::unit)
                .orElse(column.ruleSet().units().densityUnit());
        return switch (column.quantity()) {
            case POWER, EIRP ->
                Stream.of("mW", "dBm", "W").map(unit -> unit + column.unit()).toList();
            case GAIN -> List.of("numeric");
            case DENSITY -> List.of(density, "mW/cm²", "W/m²");
            case LIMIT -> List.of(density);
            case RATIO -> List.of(column.header().says("percent*") ? "%" : "factor");
            case MARGIN ->
                List.of(
                        nearest(Quantity.LIMIT, column.index())
                                .map(PrintedColumn::unit)
                                .orElse(density),
                        "dB",
                        "%",
                        PrintedFigure.TIMES);
            case DISTANCE -> List.of("cm");
            case VERDICT -> List.of("");
        };
    }

    private long agreeing(PrintedColumn column) {
        return sample.stream()
                .filter(row -> {
                    PrintedFigure figure =
                            PrintedFigure.of(column, row.getKey().text(column.index()), mark, row.getValue());
                    return figure != null && figure.agrees(Errors.NONE);
                })
                .count();
    }
}
