package standoff.exhibit;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import standoff.assessment.Assessment;
import standoff.assessment.Basis;
import standoff.assessment.CombinationResult;
import standoff.assessment.Emission;
import standoff.assessment.RowResult;
import standoff.assessment.RuleSetResult;
import standoff.assessment.Verdict;
import standoff.assessment.Working;
import standoff.exhibit.parts.Outline;
import standoff.exhibit.parts.TableOf;
import standoff.files.CombinationsColumn;
import standoff.project.Column;
import standoff.rules.ExemptionResult;
import standoff.rules.Step;
import standoff.units.Figures;
import standoff.units.ReportUnits;
import standoff.units.Texts;

/** The tables of results: every row, its exemptions, and the combinations. */
final class ResultChapters {
    private static final int DIGITS = 4;

    private record Checked(int row, RowResult result, ExemptionResult exemption) {}

    private final Exhibit exhibit;
    private final Assessment assessment;
    private final Outline out;
    private final List<Integer> rows;

    ResultChapters(Exhibit exhibit, Outline out) {
        this.exhibit = exhibit;
        this.assessment = exhibit.assessment();
        this.out = out;
        this.rows = exhibit.rows();
    }

    private static String figure(double value) {
        return Figures.significant(value, DIGITS);
    }

    private Emission emission(int position) {
        return requireNonNull(assessment.emission(position));
    }

    /** Every input as it was typed, in the columns of a plain table, so that the exhibit opens again as the same device. */
    void inputs() {
        List<String> combinations = CombinationsColumn.texts(assessment.device(), assessment.index());
        TableOf<Integer> table = exhibit.tableOf(rows);
        for (Column column : Column.ALL) {
            if (!column.isName()) {
                table.figures(
                                column.title(),
                                column.unit(),
                                i -> exhibit.row(i).cell(column).blank()
                                        ? Figures.NONE
                                        : exhibit.row(i).cell(column).text())
                        .ifAny(i -> !exhibit.row(i).cell(column).blank());
            }
        }
        out.add(table.figures("EIRP", "mW", i -> figure(emission(i).exposure().eirpMw()))
                .words(CombinationsColumn.HEADER, combinations::get)
                .ifAny(i -> !combinations.get(i).isEmpty())
                .build());
        out.note("A power is conducted unless it says otherwise. The EIRP includes the tolerance, and is time-averaged."
                + (rows.stream().anyMatch(i -> exhibit.row(i).measured() != null)
                        ? " The measured power counts where it is above the power plus its tolerance."
                        : "")
                + (assessment.device().combinations().isEmpty()
                        ? ""
                        : " Rows that share a number under Combinations transmit together."));
    }

    void results() {
        out.chapter("Results");
        assessment.ruleSets().forEach(this::ruleSet);
    }

    private void ruleSet(RuleSetResult result) {
        ReportUnits units = result.ruleSet().units();
        IntFunction<RowResult> row = i -> requireNonNull(result.row(i));
        Predicate<Integer> byRatio = i -> row.apply(i).basis().usesRatio();
        BiFunction<Integer, String, String> aside =
                (i, text) -> byRatio.test(i) || text.equals(Figures.NONE) ? text : "(" + text + ")";
        BiFunction<Integer, String, String> only = (i, text) -> byRatio.test(i) ? text : Figures.NONE;
        out.section(result.ruleSet().name());
        out.add(exhibit.tableOf(rows)
                .figures("f", "MHz", i -> Figures.plain(row.apply(i).frequencyMhz()))
                .figures(
                        "R",
                        units.distanceUnit(),
                        i -> Figures.brief(units.distance(emission(i).exposure().distanceCm()), 6))
                .figures("EIRP", "mW", i -> figure(emission(i).exposure().eirpMw()))
                .figures(
                        "Density",
                        units.densityUnit(),
                        i -> aside.apply(i, figure(units.density(emission(i).densityWm2()))))
                .figures(
                        "Limit",
                        units.densityUnit(),
                        i -> aside.apply(i, figure(units.density(row.apply(i).limitWm2()))))
                .figures("E", "V/m", i -> aside.apply(i, figure(emission(i).electricField())))
                .ifAny(i -> result.ruleSet().comparesField() && byRatio.test(i))
                .figures(
                        "E limit",
                        "V/m",
                        i -> aside.apply(i, figure(row.apply(i).electricLimit())))
                .ifAny(i -> result.ruleSet().comparesField() && byRatio.test(i))
                .figures(
                        "Ratio",
                        "",
                        i -> only.apply(i, Figures.ratio(row.apply(i).ratio())))
                .ifAny(byRatio)
                .figures(
                        "Margin",
                        units.densityUnit(),
                        i -> only.apply(i, figure(units.density(row.apply(i).marginWm2()))))
                .ifAny(byRatio)
                .figures("Margin", "dB", i -> Figures.marginDb(row.apply(i).usage()))
                .figures(
                        "Limit at",
                        units.distanceUnit(),
                        i -> only.apply(i, units.distanceUp(row.apply(i).minDistanceCm())))
                .ifAny(byRatio)
                .words(
                        "Result",
                        i -> row.apply(i).verdict() == Verdict.PASS && !byRatio.test(i)
                                ? "Pass (exempt)"
                                : row.apply(i).verdict().word())
                .build());
        out.note(
                "Each mode is judged on its own here. f is where the limit is strictest, and R the separation."
                        + (rows.stream().anyMatch(byRatio)
                                ? " “Limit at” is the distance at which the limit is reached; the manual must still state R."
                                : "")
                        + (rows.stream().allMatch(byRatio)
                                ? ""
                                : " Figures in brackets are for information: an exemption decides, and the margin is to its threshold."));
        result.rows().map(RowResult::reason).distinct().limit(10).forEach(out::note);
    }

    /** Of a row that power density decides, only the exemption with most room; of any other, each that applies. */
    void exemptions() {
        out.chapter("Exemptions");
        for (RuleSetResult result : assessment.ruleSets()) {
            List<Checked> checks = rows.stream()
                    .flatMap(i -> {
                        RowResult row = requireNonNull(result.row(i));
                        Stream<ExemptionResult> applying = row.exemptions().stream();
                        return (row.basis() == Basis.DENSITY
                                        ? applying.min(Comparator.comparingDouble(ExemptionResult::fraction)).stream()
                                        : applying)
                                .map(e -> new Checked(i, row, e));
                    })
                    .toList();
            out.section(result.ruleSet().name());
            if (checks.isEmpty()) {
                out.text("No exemption applies to these frequencies and distances.");
                continue;
            }
            Predicate<Checked> rounded = check -> check.exemption().rounded() != null;
            out.add(new TableOf<>(checks)
                    .figures("No.", "", check -> Integer.toString(check.row() + 1))
                    .words("Radio and mode", check -> check.result().row().name())
                    .words("Exemption", check -> check.exemption().exemption().name())
                    .figures(
                            "f",
                            "MHz",
                            check -> Figures.brief(check.exemption().threshold().frequencyMhz(), 6))
                    .figures("Power", "mW", check -> figure(check.exemption().powerMw()))
                    .figures(
                            "Threshold",
                            "mW",
                            check -> figure(check.exemption().threshold().milliwatts()))
                    .figures("Unrounded exclusion value", "", check -> value(check, r -> figure(r.rawValue())))
                    .ifAny(rounded)
                    .figures("Exclusion value", "", check -> value(check, r -> Figures.fixed(r.value(), 1)))
                    .ifAny(rounded)
                    .figures("Exclusion limit", "", check -> value(check, r -> Figures.fixed(r.limit(), 1)))
                    .ifAny(rounded)
                    .words("Met", check -> check.exemption().met() ? "Yes" : "No")
                    .build());
            out.note(checks.stream()
                            .map(check -> check.exemption().exemption())
                            .distinct()
                            .map(exemption -> exemption.name() + ": "
                                    + exemption.clause(checks.get(0).result().exposure()) + "; the power is "
                                    + exemption.compared().symbol() + ".")
                            .collect(joining(" "))
                    + (checks.stream().anyMatch(check -> check.result().basis() == Basis.DENSITY)
                            ? " Where power density decides, the exemption with most room is listed, for information."
                            : ""));
        }
    }

    private static String value(Checked check, Function<ExemptionResult.Rounded, String> text) {
        return Optional.ofNullable(check.exemption().rounded()).map(text).orElse(Figures.NONE);
    }

    void combinations() {
        out.chapter("Simultaneous transmission");
        if (!exhibit.anyTogether()) {
            out.text("No two radios transmit at the same time.");
            return;
        }
        out.lead(
                assessment.device().combinations().isEmpty()
                        ? "All radios are taken to transmit at the same time."
                        : "Only the radios in one of these combinations transmit at the same time.");
        for (RuleSetResult result : assessment.ruleSets()) {
            out.section(result.ruleSet().name() + ": " + result.ruleSet().sumClause());
            result.combinations().stream()
                    .filter(combination -> combination.parts().size() > 1)
                    .forEach(combination -> combination(result, combination));
        }
    }

    private void combination(RuleSetResult result, CombinationResult combination) {
        if (!assessment.device().combinations().isEmpty()) {
            out.label(Texts.shortened(assessment.index().name(combination.combination()), 200));
        }
        List<CombinationResult.Part> parts = combination.parts();
        out.add(new Part.Table(
                List.of("No.", "Radio", "Mode that counts", "Share from", "Share"),
                List.of(true, false, false, false, true),
                parts.size() + 1,
                i -> {
                    if (i == parts.size()) {
                        return List.of("", "Sum", "", combination.verdict().word(), Figures.ratio(combination.sum()));
                    }
                    RowResult row = requireNonNull(result.row(parts.get(i).row()));
                    String source = row.basis().usesRatio()
                            ? "Power density"
                            : row.exemptShare() == null
                                    ? "No share"
                                    : row.exemptShare().from().exemption().name();
                    return List.of(
                            Integer.toString(parts.get(i).row() + 1),
                            row.row().radio().name(),
                            row.row().mode(),
                            source,
                            Figures.ratio(parts.get(i).share()));
                }));
        List<Step> steps = Working.ofCombination(result, combination).steps();
        out.note(steps.stream()
                .dropWhile(step ->
                        !step.formula().startsWith("Σ") && !step.result().startsWith("There is none"))
                .map(step ->
                        step.title() + ": " + step.equation() + (step.equation().endsWith(".") ? "" : "."))
                .collect(joining(" ")));
    }
}
