package standoff.exhibit;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import standoff.assessment.Assessment;
import standoff.assessment.Basis;
import standoff.assessment.CombinationResult;
import standoff.assessment.Measured;
import standoff.assessment.RowResult;
import standoff.assessment.RuleSetResult;
import standoff.assessment.Verdict;
import standoff.assessment.Working;
import standoff.exhibit.parts.Outline;
import standoff.exhibit.parts.Part;
import standoff.exhibit.parts.TableOf;
import standoff.exhibit.parts.Typeset;
import standoff.project.Combination;
import standoff.rules.ExemptionResult;
import standoff.rules.RuleSet;
import standoff.units.ColumnUnit;
import standoff.units.Figures;
import standoff.units.ReportUnits;
import standoff.units.Texts;

/** The tables of results: every row by what decides it, the other exemptions, and the combinations. */
final class ResultChapters {
    /** A longer list of a combination's members is left to the table of combinations. */
    private static final int LONGEST_MEMBERS = 200;

    private static final int DIGITS = 4;

    private record Checked(
            int row, RowResult result, @Nullable ExemptionResult exemption) {
        String text(Function<ExemptionResult, String> text) {
            return exemption == null ? Figures.NONE : text.apply(exemption);
        }

        /** Nothing follows from a density of which only the most is known. */
        String ifKnown(String figure) {
            return result.basis() == Basis.AT_MOST ? Figures.NONE : figure;
        }

        String value(Function<ExemptionResult.Rounded, String> text) {
            return Optional.ofNullable(exemption)
                    .map(ExemptionResult::rounded)
                    .map(text)
                    .orElse(Figures.NONE);
        }
    }

    private final Exhibit exhibit;
    private final Assessment assessment;
    private final Outline out;

    ResultChapters(Exhibit exhibit, Outline out) {
        this.exhibit = exhibit;
        this.assessment = exhibit.assessment();
        this.out = out;
    }

    static String figure(double value) {
        return Figures.significant(value, DIGITS);
    }

    private String word(Verdict verdict) {
        return assessment.shown(verdict).word();
    }

    void results() {
        out.chapter("Results");
        for (RuleSetResult result : assessment.ruleSets()) {
            List<Checked> all = exhibit.rows(result).stream()
                    .map(i -> new Checked(
                            i,
                            requireNonNull(result.row(i)),
                            requireNonNull(result.row(i)).exemption()))
                    .toList();
            out.section(result.ruleSet().name());
            byDensity(
                    result.ruleSet(),
                    all.stream()
                            .filter(check -> check.result.basis().usesRatio() || check.result.basis() == Basis.AT_MOST)
                            .toList());
            byExemption(all.stream()
                    .filter(check -> check.result.basis().usesExemption())
                    .toList());
            MeasurementTables.results(exhibit, result, out);
            DishTables.write(exhibit, result, out);
        }
    }

    private static TableOf<Checked> named(List<Checked> checks) {
        return new TableOf<>(checks)
                .figures("No.", "", check -> Integer.toString(check.row + 1))
                .words("Radio and mode", check -> check.result.row().name());
    }

    private void byDensity(RuleSet ruleSet, List<Checked> checks) {
        if (checks.isEmpty()) {
            return;
        }
        ReportUnits units = ruleSet.units();
        Predicate<Checked> fields = check -> ruleSet.comparesField();
        ColumnUnit power = ColumnUnit.ofPowers(
                checks.stream().mapToDouble(check -> check.result.exposure().eirpMw()));
        ColumnUnit distance = ColumnUnit.ofDistances(
                checks.stream().mapToDouble(check -> check.result.exposure().distanceCm()), units);
        out.table(
                named(checks)
                        .figures("f", "MHz", check -> Figures.plain(check.result.frequencyMhz()))
                        .figures(
                                "R",
                                distance.symbol(),
                                check -> Figures.brief(
                                        distance.of(check.result.exposure().distanceCm()), 6))
                        .figures(
                                "EIRP",
                                power.symbol(),
                                check -> figure(power.of(check.result.exposure().eirpMw())))
                        .figures(
                                "Density",
                                units.densityUnit(),
                                check -> (check.result.basis() == Basis.AT_MOST ? "at most " : "")
                                        + figure(units.density(
                                                check.result.emission().densityWm2())))
                        .figures("Limit", units.densityUnit(), check -> figure(units.density(check.result.limitWm2())))
                        .figures(
                                "E",
                                "V/m",
                                check -> check.ifKnown(
                                        figure(check.result.emission().electricField())))
                        .ifAny(fields)
                        .figures("E limit", "V/m", check -> figure(check.result.electricLimit()))
                        .ifAny(fields)
                        .figures("Ratio", "", check -> check.ifKnown(Figures.ratio(check.result.ratio())))
                        .figures("Margin", "dB", check -> check.ifKnown(Figures.marginDb(check.result.ratio())))
                        .figures(
                                "Limit\u00A0at",
                                distance.symbol(),
                                check -> check.ifKnown(
                                        distance.symbol().equals(units.distanceUnit())
                                                        && check.result
                                                                        .exposure()
                                                                        .distanceCm()
                                                                < 100
                                                ? units.distanceUp(check.result.minDistanceCm())
                                                : Figures.up(distance.of(check.result.minDistanceCm()), 2)))
                        .words("Result", check -> word(check.result.verdict()))
                        .build(),
                "Each mode is judged on its own here. R is the separation, f the frequency at which the limit is strictest, and “Limit at” the distance at which it is reached."
                        + (checks.stream().anyMatch(check -> check.result.peakFactor() > 1)
                                ? " Where a pulse is more than " + Figures.plain(ruleSet.peakOverLimit())
                                        + " times its average, the ratio is the pulse's, to that many times the limit."
                                : "")
                        + reasons(checks.stream()
                                .filter(check -> check.result.basis() == Basis.AT_MOST)
                                .toList()));
    }

    private static String exemptionOf(Checked check) {
        return check.exemption == null
                ? "None applies"
                : check.exemption.exemption().name() + "\n"
                        + check.exemption.exemption().clause(check.result.exposure());
    }

    /** An exemption that all the rows share is named above the table, and not in each. */
    private TableOf<Checked> withThresholds(List<Checked> checks) {
        boolean shared = checks.get(0).exemption != null
                && checks.stream().map(ResultChapters::exemptionOf).distinct().count() == 1;
        if (shared) {
            out.lead(checks.get(0).result.ruleSet().name() + " holds these modes to the "
                    + MethodChapters.lowerCased(exemptionOf(checks.get(0))).replace("\n", " of ") + ".");
        }
        Predicate<Checked> rounded = check -> !check.value(r -> "").equals(Figures.NONE);
        return named(checks)
                .words("Exemption", ResultChapters::exemptionOf)
                .ifAny(check -> !shared)
                .figures(
                        "f",
                        "MHz",
                        check -> check.text(e -> Figures.brief(e.threshold().frequencyMhz(), 6)))
                .figures(
                        "R",
                        "mm",
                        check -> Figures.brief(check.result.exposure().distanceMm(), 6))
                .figures("Power", "mW", check -> check.text(e -> figure(e.powerMw())))
                .figures(
                        "Threshold",
                        "mW",
                        check -> check.text(e -> figure(e.threshold().milliwatts())))
                .figures("Exclusion value", "", check -> check.value(r -> Figures.fixed(r.value(), 1)))
                .ifAny(rounded)
                .figures("Exclusion limit", "", check -> check.value(r -> Figures.fixed(r.limit(), 1)))
                .ifAny(rounded);
    }

    private static String powers(List<Checked> checks) {
        return checks.stream()
                .map(Checked::exemption)
                .filter(Objects::nonNull)
                .map(ExemptionResult::exemption)
                .distinct()
                .map(exemption -> "The power that the " + MethodChapters.lowerCased(exemption.name()) + " compares is "
                        + exemption.compared().symbol() + ".")
                .collect(joining(" "));
    }

    private void byExemption(List<Checked> checks) {
        if (!checks.isEmpty()) {
            out.table(
                    withThresholds(checks)
                            .figures("Margin", "dB", check -> Figures.marginDb(check.result.usage()))
                            .ifAny(check -> check.result.turnsOnExemption())
                            .words(
                                    "Result",
                                    check -> word(check.result.verdict())
                                            + (check.result.verdict() == Verdict.PASS ? " (exempt)" : ""))
                            .build(),
                    powers(checks)
                            + (checks.stream()
                                            .anyMatch(check -> check.exemption != null
                                                    && check.result.usage() != check.exemption.fraction()
                                                    && check.exemption.rounded() != null)
                                    ? " Where the rounding decides, the margin is that of the exclusion value."
                                    : "")
                            + reasons(checks));
        }
    }

    private static String reasons(List<Checked> checks) {
        return checks.stream()
                .filter(check -> !check.result.reason().isEmpty())
                .collect(groupingBy(check -> check.result.reason(), LinkedHashMap::new, toList()))
                .entrySet()
                .stream()
                .limit(10)
                .map(reason -> " For " + (reason.getValue().size() > 1 ? "rows " : "row ")
                        + Texts.numbers(
                                reason.getValue().stream().map(Checked::row).toList()) + ": " + reason.getKey())
                .collect(joining());
    }

    /** Those that decide nothing: of a row that power density decides, the one with most room, and of any other, the rest. */
    void otherExemptions() {
        out.chapter("Other exemptions");
        for (RuleSetResult result : assessment.ruleSets()) {
            List<Checked> checks = exhibit.rows(result).stream()
                    .flatMap(i -> {
                        RowResult row = requireNonNull(result.row(i));
                        Stream<ExemptionResult> applying = row.exemptions().stream()
                                .filter(each -> row.exemption() == null
                                        || !each.exemption()
                                                .equals(row.exemption().exemption()));
                        return (!row.basis().usesExemption()
                                        ? applying.min(Comparator.comparingDouble(ExemptionResult::fraction)).stream()
                                        : applying)
                                .map(e -> new Checked(i, row, e));
                    })
                    .toList();
            out.section(result.ruleSet().name());
            if (!checks.isEmpty()) {
                out.table(
                        withThresholds(checks)
                                .words("Met", check -> check.text(e -> e.met() ? "Yes" : "No"))
                                .build(),
                        "These are for information, and decide nothing. " + powers(checks));
            }
        }
    }

    void combinations() {
        if (!exhibit.anyTogether()) {
            return;
        }
        out.chapter("Simultaneous transmission");
        out.lead((!assessment.device().combinations().isEmpty()
                        ? "Only the radios in one of these combinations transmit at the same time."
                        : exhibit.radios().size() > 1
                                ? "All radios are taken to transmit at the same time."
                                : "There is one radio.")
                + (ListedPairs.of(assessment).stream().anyMatch(ListedPairs::any)
                        ? " Every pair is tried, and each sum shows a radio's worst mode or pair."
                        : ""));
        TogetherTables.combinations(exhibit, out);
        for (RuleSetResult result : assessment.ruleSets()) {
            out.section(MethodChapters.titled(result.ruleSet(), result.ruleSet().sumClause()));
            for (int i = 0; i < result.combinations().size(); i++) {
                if (result.combinations().get(i).together()) {
                    combination(result, i);
                }
            }
        }
    }

    private void combination(RuleSetResult result, int position) {
        CombinationResult combination = result.combinations().get(position);
        List<Combination> declared = assessment.device().combinations();
        if (!declared.isEmpty()) {
            Combination here = combination
                    .combination()
                    .withMembers(combination.combination().members().stream()
                            .filter(member -> exhibit.rows(member).stream().anyMatch(result::counts))
                            .toList());
            String members = assessment.index().name(here);
            out.label(
                    position < declared.size()
                            ? TogetherTables.title(declared, position)
                                    + (members.length() > LONGEST_MEMBERS ? "" : " (" + members + ")")
                            : members + ", with no other radio");
        }
        List<CombinationResult.Part> parts = combination.parts();
        String steps = Working.ofCombination(result, combination).steps().stream()
                .skip(Math.min(parts.size(), 40) + 1)
                .filter(step -> !step.formula().isEmpty())
                .map(step -> step.title() + ": " + Typeset.formula(step.equation()) + ".")
                .collect(joining(" "));
        out.table(
                new Part.Table(
                        List.of("No.", "Radio and mode", "Basis", "Share"),
                        List.of(true, false, false, true),
                        parts.size() + 1,
                        i -> {
                            if (i == parts.size()) {
                                return List.of(
                                        "",
                                        "Sum",
                                        word(combination.verdict())
                                                + (combination.passesOnTotalPower()
                                                        ? ", by the total power and not by this sum"
                                                        : ""),
                                        Figures.ratio(combination.sum()));
                            }
                            RowResult row =
                                    requireNonNull(result.row(parts.get(i).row()));
                            String source = row.footing() instanceof Measured measured
                                    ? measured.held().column().title().replaceFirst("^SAR", "Measured SAR")
                                            + (parts.get(i).share() == measured.share() ? "" : ", to the general limit")
                                    : row.basis().usesRatio()
                                            ? (parts.get(i).share() == row.ratio()
                                                    ? "Power density"
                                                    : "Power density, to the general limit")
                                            : row.exemptShare() == null
                                                    ? "No share"
                                                    : row.exemptShare()
                                                                    .from()
                                                                    .exemption()
                                                                    .name() + ": "
                                                            + Typeset.formula(row.exemptShare()
                                                                    .formula());
                            return List.of(
                                    Integer.toString(parts.get(i).row() + 1),
                                    row.row().name(),
                                    source,
                                    Figures.ratio(parts.get(i).share()));
                        }),
                steps + " " + combination.reason());
    }
}
