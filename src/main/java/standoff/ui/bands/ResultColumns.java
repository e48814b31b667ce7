package standoff.ui.bands;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import standoff.assessment.Basis;
import standoff.assessment.RowResult;
import standoff.assessment.RuleSetResult;
import standoff.assessment.Verdict;
import standoff.rules.ExemptionResult;
import standoff.rules.Exposure;
import standoff.ui.session.Workspace;
import standoff.units.Figures;
import standoff.units.ReportUnits;

/** The table's calculated columns: the exposure, then a group for each rule set. */
final class ResultColumns {
    private static final String EXPOSURE = "Exposure";

    private final Workspace workspace;

    ResultColumns(Workspace workspace) {
        this.workspace = workspace;
    }

    List<GridColumn> columns(Set<Extra> asked) {
        List<RuleSetResult> ruleSets = workspace.assessment().ruleSets();
        ReportUnits units = ruleSets.get(0).ruleSet().units();
        List<GridColumn> columns = new ArrayList<>();
        columns.add(number(
                EXPOSURE,
                "EIRP",
                "mW",
                62,
                0,
                row -> CellLook.of(eirp(row.exposure().eirpMw()))));
        columns.add(number(
                EXPOSURE,
                "Density",
                units.densityUnit(),
                74,
                0,
                row -> aside(
                        row, Figures.significant(units.density(row.emission().densityWm2()), 3))));
        if (asked.contains(Extra.FIELDS)) {
            columns.add(number(
                    EXPOSURE,
                    "E",
                    "V/m",
                    60,
                    0,
                    row -> aside(row, Figures.significant(row.emission().electricField(), 3))));
            columns.add(number(
                    EXPOSURE,
                    "H",
                    "A/m",
                    72,
                    0,
                    row -> aside(row, Figures.significant(row.emission().magneticField(), 3))));
        }
        for (int i = 0; i < ruleSets.size(); i++) {
            addRuleSet(columns, ruleSets.get(i), i, asked);
        }
        return columns;
    }

    private void addRuleSet(List<GridColumn> columns, RuleSetResult result, int index, Set<Extra> asked) {
        String group = result.ruleSet().name();
        ReportUnits units = result.ruleSet().units();
        boolean exemptions = result.usesExemptions();
        boolean ratios =
                !exemptions || result.rows().anyMatch(row -> row.basis().usesRatio());
        if (ratios) {
            columns.add(number(
                    group,
                    "Limit",
                    units.densityUnit(),
                    66,
                    index,
                    row -> aside(
                            row,
                            Figures.significant(
                                    units.density(row.limitWm2()), row.limitWm2() < units.toWm2(1) ? 3 : 4))));
        }
        if (ratios && result.ruleSet().comparesField()) {
            columns.add(number(
                    group,
                    "E",
                    "V/m",
                    56,
                    index,
                    row -> aside(row, Figures.significant(row.emission().electricField(), 3))));
            columns.add(number(
                    group,
                    "E limit",
                    "V/m",
                    62,
                    index,
                    row -> aside(row, Figures.significant(row.electricLimit(), 3))));
        }
        if (exemptions) {
            columns.add(number(group, "Exempt by", "", 82, index, ResultColumns::exemption));
            columns.add(number(group, "Power", "mW", 56, index, row -> exempt(row, ExemptionResult::powerMw)));
            columns.add(number(
                    group,
                    "Threshold",
                    "mW",
                    78,
                    index,
                    row -> exempt(row, exemption -> exemption.threshold().milliwatts())));
        }
        if (asked.contains(Extra.DIFFERENCE)) {
            columns.add(number(
                    group,
                    "Margin",
                    units.densityUnit(),
                    72,
                    index,
                    row -> aside(row, Figures.significant(units.density(row.marginWm2()), 3))));
        }
        if (ratios) {
            columns.add(number(group, "Margin", "dB", 62, index, row -> CellLook.of(Figures.marginDb(row.usage()))));
        }
        if (asked.contains(Extra.REACH)) {
            columns.add(number(
                    group,
                    "Reached at",
                    "cm",
                    86,
                    index,
                    row -> aside(row, Figures.up(row.minDistanceCm(), 1))
                            .hinting(
                                    row.minDistanceCm() < Exposure.MOBILE_CM
                                            ? "The manual must still state the distance evaluated."
                                            : "")));
        }
        GridColumn usage = ratios
                ? number(
                        group,
                        "Of limit",
                        "%",
                        112,
                        index,
                        row -> judged(row, Figures.percent(row.usage()), row.usage()))
                : number(
                        group,
                        "Margin",
                        "dB",
                        74,
                        index,
                        row -> judged(row, Figures.marginDb(row.usage()), Double.NaN));
        columns.add(new GridColumn(
                group,
                usage.title(),
                usage.unit(),
                usage.width(),
                null,
                false,
                position -> usage.look()
                        .apply(position)
                        .flagged(
                                CellLook.Flag.WORST,
                                workspace.assessment().ruleSets().get(index).isWorstMode(position))));
    }

    private GridColumn number(
            String group, String title, String unit, double width, int ruleSet, Function<RowResult, CellLook> look) {
        return new GridColumn(group, title, unit, width, null, false, position -> {
            RowResult row = position < workspace.device().rows().size()
                    ? workspace.assessment().ruleSets().get(ruleSet).row(position)
                    : null;
            return row == null ? CellLook.EMPTY : look.apply(row);
        });
    }

    private static String eirp(double milliwatts) {
        return milliwatts >= 10 && milliwatts < 1e4 ? Figures.fixed(milliwatts, 1) : Figures.significant(milliwatts, 3);
    }

    private static CellLook aside(RowResult row, String text) {
        boolean information = !row.basis().usesRatio();
        return CellLook.of(text)
                .flagged(CellLook.Flag.FAINT, information)
                .hinting(information ? "For information: power density does not decide this row." : "");
    }

    private static CellLook exemption(RowResult row) {
        ExemptionResult result = row.exemption();
        if (result == null) {
            return CellLook.of(row.basis() == Basis.DENSITY ? "" : "none").hinting(row.reason());
        }
        ExemptionResult.Rounded rounded = result.rounded();
        return CellLook.of(result.exemption().id())
                .flagged(CellLook.Flag.OFF, !result.met())
                .hinting(result.exemption().name() + ", " + result.exemption().clause(row.exposure())
                        + (result.met() ? ": met" : ": not met")
                        + (rounded == null
                                ? ""
                                : ". Value " + Figures.fixed(rounded.value(), 1) + " (unrounded "
                                        + Figures.fixed(rounded.rawValue(), 3) + ") against " + rounded.limit()));
    }

    private static CellLook exempt(RowResult row, ToDoubleFunction<ExemptionResult> figure) {
        return CellLook.of(
                row.exemption() == null ? "" : Figures.significant(figure.applyAsDouble(row.exemption()), 3));
    }

    private static CellLook judged(RowResult row, String figure, double bar) {
        String symbol = row.verdict() == Verdict.PASS ? "" : row.verdict().symbol() + " ";
        return CellLook.of(symbol + figure)
                .judged(row.verdict(), bar)
                .hinting(("This row on its own: " + row.verdict().word() + ". " + row.reason()).strip());
    }
}
