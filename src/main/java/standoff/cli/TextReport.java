package standoff.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static standoff.units.Lists.concat;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import standoff.assessment.Assessment;
import standoff.assessment.Basis;
import standoff.assessment.CombinationResult;
import standoff.assessment.Finding;
import standoff.assessment.GainLimit;
import standoff.assessment.Remedies;
import standoff.assessment.Remedy;
import standoff.assessment.RowBounds;
import standoff.assessment.RowResult;
import standoff.assessment.RuleSetResult;
import standoff.assessment.Summary;
import standoff.assessment.Verdict;
import standoff.project.Conditions;
import standoff.project.DeviceClass;
import standoff.project.Keys;
import standoff.project.Reflection;
import standoff.rules.ExemptionResult;
import standoff.rules.RuleSet;
import standoff.units.ColumnUnit;
import standoff.units.Figures;
import standoff.units.ReportUnits;
import standoff.units.Texts;

/** The output of {@code evaluate}: a table for each rule set, then the findings and what is to be confirmed. */
final class TextReport {
    private static final int NAME_COLUMNS = 2;
    private static final int LONGEST_NAME = 40;

    private TextReport() {}

    static void write(
            Assessment assessment, List<Finding> findings, Optional<List<Remedy>> remedies, OutputStream stream)
            throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
        Conditions conditions = assessment.device().conditions();
        for (RuleSetResult result : assessment.ruleSets()) {
            RuleSet ruleSet = result.ruleSet();
            out.append(ruleSet.name() + " · " + ruleSet.citation() + " · "
                    + ruleSet.limits(conditions.tier()).title() + " · at " + assessment.evaluatedDistance()
                    + (conditions.reflection() == Reflection.NONE
                            ? ""
                            : " · " + Keys.of(conditions.reflection()) + " reflection")
                    + (conditions.extremity() ? " · extremity" : "") + "\n\n");
            table(assessment, result, out);
            otherMarkets(assessment, result, out);
            for (CombinationResult combination : result.combinations()) {
                if (combination.together()) {
                    String name = combination.combination().name();
                    String members = combination.parts().stream()
                            .map(part ->
                                    assessment.device().rows().get(part.row()).name() + " ("
                                            + Figures.withUnit(Figures.percent(part.share()), "%") + ")")
                            .collect(joining(" + "));
                    out.append(("Together" + (name.isEmpty() ? "" : " (" + name + ")") + ": " + members + " = "
                                            + Figures.withUnit(Figures.percent(combination.sum()), "%") + ". "
                                            + assessment
                                                    .shown(combination.verdict())
                                                    .word() + ". " + combination.reason())
                                    .strip()
                            + "\n");
                }
            }
            out.append(Summary.of(assessment, result) + "\n\n");
        }
        gains(assessment, out);
        if (!findings.isEmpty()) {
            out.append("Findings\n");
            for (Finding finding : findings) {
                out.append("  [" + finding.code() + "] " + finding + "\n");
            }
            out.append('\n');
        }
        if (remedies.isPresent()) {
            remedies(assessment, remedies.get(), out);
        }
        out.append(ToConfirm.text(assessment));
        out.append("Verdict: " + assessment.shown().word() + "\n").flush();
    }

    private static void table(Assessment assessment, RuleSetResult result, Writer out) throws IOException {
        ReportUnits units = result.ruleSet().units();
        boolean field = result.ruleSet().comparesField();
        RowBounds bounds = RowBounds.of(result);
        ColumnUnit power = ColumnUnit.ofPowers(
                result.rows().mapToDouble(row -> row.exposure().eirpMw()));
        ColumnUnit distance =
                ColumnUnit.ofDistances(result.rows().mapToDouble(RowResult::minDistanceCm), ReportUnits.MW_PER_CM2);
        int decimals = distance.symbol().equals("m") ? 2 : 1;
        List<List<String>> lines = new ArrayList<>();
        lines.add(line(
                List.of("Radio", "Mode", "Frequency", "EIRP", "Density", "Limit", "Of limit", "Margin", "Reached at"),
                field,
                List.of("E", "E limit"),
                List.of("Largest power", "Largest gain", "Result")));
        lines.add(line(
                List.of(
                        "",
                        "",
                        "MHz",
                        power.symbol(),
                        units.densityUnit(),
                        units.densityUnit(),
                        "%",
                        "dB",
                        distance.symbol()),
                field,
                List.of("V/m", "V/m"),
                List.of("dBm", "dBi", "")));
        for (int position = 0; position < assessment.rows().size(); position++) {
            RowResult row = result.row(position);
            if (row != null) {
                lines.add(line(
                        List.of(
                                Texts.shortened(row.row().radio().name(), LONGEST_NAME),
                                Texts.shortened(row.row().mode(), LONGEST_NAME),
                                Figures.plain(row.frequencyMhz()),
                                Figures.significant(power.of(row.exposure().eirpMw()), 4),
                                density(
                                        row,
                                        Figures.significant(
                                                units.density(row.emission().densityWm2()), 4)),
                                aside(row, Figures.significant(units.density(row.limitWm2()), 4)),
                                aside(row, Figures.percent(row.ratio())),
                                aside(row, Figures.marginDb(row.ratio())),
                                aside(row, Figures.up(distance.of(row.minDistanceCm()), decimals))),
                        field,
                        List.of(
                                aside(row, Figures.significant(row.emission().electricField(), 4)),
                                aside(row, Figures.significant(row.electricLimit(), 4))),
                        List.of(
                                Figures.down(bounds.maxPowerDbm(position), 2),
                                Figures.down(bounds.maxGainDbi(position), 2),
                                outcome(assessment, row))));
            }
        }
        TextColumns.print(
                lines, column -> column < NAME_COLUMNS || column == lines.get(0).size() - 1, out);
        out.append(
                result.rows().anyMatch(row -> !row.basis().usesRatio())
                        ? "Figures in brackets are for information: an exemption or a measurement decides.\n\n"
                        : "\n");
    }

    private static void otherMarkets(Assessment assessment, RuleSetResult result, Writer out) throws IOException {
        List<String> names = assessment.rows().stream()
                .filter(row -> assessment.device().transmits(row)
                        && !row.usedIn(result.ruleSet().market()))
                .map(row -> Texts.shortened(row.name(), 2 * LONGEST_NAME))
                .distinct()
                .toList();
        if (!names.isEmpty()) {
            out.append("Of another market than " + result.ruleSet().market() + ", and not counted: "
                    + String.join(", ", names) + ".\n\n");
        }
    }

    private static List<String> line(List<String> start, boolean field, List<String> fields, List<String> end) {
        return concat(field ? concat(start, fields) : start, end);
    }

    private static void remedies(Assessment assessment, List<Remedy> remedies, Writer out) throws IOException {
        out.append("Remedies\n");
        if (remedies.isEmpty()) {
            out.append("  "
                    + (assessment.verdict() == Verdict.PASS ? "None is needed." : Remedies.nothingHelps(assessment))
                    + "\n");
        }
        for (Remedy remedy : remedies) {
            out.append("  " + remedy.text() + "\n");
            for (Remedy.Cut cut : remedy.cuts().size() > 1 ? remedy.cuts() : List.<Remedy.Cut>of()) {
                out.append("    Row " + (cut.row() + 1) + ", "
                        + assessment.row(cut.row()).name() + ": " + Figures.fixed(-cut.db(), 1) + " dB\n");
            }
        }
        out.append('\n');
    }

    private static void gains(Assessment assessment, Writer out) throws IOException {
        List<List<String>> lines = new ArrayList<>(List.of(
                List.of("Radio", "Mode", "Gain now", "Exposure gain", "Cap", "Allowed gain", "Binds"),
                List.of("", "", "dBi", "dBi", "dBm EIRP", "dBi", "")));
        for (GainLimit limit : GainLimit.of(assessment, 0)) {
            List<String> cells = limit.cells();
            lines.add(List.of(
                    Texts.shortened(cells.get(0), LONGEST_NAME),
                    Texts.shortened(cells.get(1), LONGEST_NAME),
                    cells.get(3),
                    cells.get(4),
                    cells.get(6),
                    cells.get(8),
                    limit.capBinds()
                            ? "Cap: " + cells.get(7)
                            : cells.get(9).isEmpty() || limit.fixed() ? cells.get(9) : "Exposure: " + cells.get(5)));
        }
        DeviceClass deviceClass = assessment.device().conditions().deviceClass();
        out.append("Allowed antenna gain, for one radio at a time"
                + (deviceClass == DeviceClass.CLIENT ? "" : " · class " + Keys.of(deviceClass)) + "\n\n");
        TextColumns.print(
                lines, column -> column < NAME_COLUMNS || column == lines.get(0).size() - 1, out);
        out.append('\n');
    }

    private static String density(RowResult row, String figure) {
        return row.basis() == Basis.AT_MOST ? "at most " + figure : aside(row, figure);
    }

    private static String aside(RowResult row, String figure) {
        return row.basis().usesRatio() || figure.equals(Figures.NONE) ? figure : "(" + figure + ")";
    }

    private static String outcome(Assessment assessment, RowResult row) {
        ExemptionResult exemption = row.exemption();
        String text = assessment.shown(row.verdict()).word();
        text += row.measured().map(measured -> " (" + measured + ")").orElse("");
        if (exemption != null) {
            ExemptionResult.Rounded rounded = exemption.rounded();
            text += " (" + exemption.exemption().id() + ": "
                    + Figures.withUnit(Figures.significant(exemption.powerMw(), 4), "mW") + " against "
                    + Figures.significant(exemption.threshold().milliwatts(), 4) + " mW"
                    + (rounded == null
                            ? ""
                            : "; value " + Figures.fixed(rounded.value(), 1) + ", unrounded "
                                    + Figures.fixed(rounded.rawValue(), 3))
                    + ")";
        }
        return row.reason().isEmpty() ? text : text + ". " + row.reason();
    }
}
