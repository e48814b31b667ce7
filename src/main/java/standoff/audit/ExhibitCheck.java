package standoff.audit;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import standoff.assessment.Assessment;
import standoff.assessment.CombinationResult;
import standoff.assessment.DishRegions;
import standoff.assessment.GainLimit;
import standoff.assessment.MeasurementCheck;
import standoff.assessment.RowResult;
import standoff.assessment.RuleSetResult;
import standoff.assessment.Summary;
import standoff.assessment.Verdict;
import standoff.assessment.Working;
import standoff.project.Tier;
import standoff.reading.facts.results.ExhibitText;
import standoff.reading.facts.results.PrintedNumber;
import standoff.reading.facts.results.ResultLabel;
import standoff.rules.Step;
import standoff.units.Figures;
import standoff.units.ReportUnits;

/** Checks the summary, the working and the conclusion of one of Standoff's own exhibits against what its inputs give now. */
final class ExhibitCheck {
    private final Auditor auditor;
    private final AuditBuilder found;
    private final Assessment assessment;
    private final Map<String, double[]> figuresByRow = new HashMap<>();

    ExhibitCheck(Auditor auditor) {
        this.auditor = auditor;
        this.found = auditor.found;
        List<String> stated = auditor.reading.statedRuleSets();
        this.assessment =
                auditor.assessment(stated.isEmpty() ? auditor.conditions : auditor.conditions.withRuleSets(stated));
    }

    void check() {
        if (assessment.complete()) {
            ExhibitText text =
                    new ExhibitText(auditor.reading.facts(), auditor::sectionAt, auditor.reading::speaksOfTheDevice);
            text.figures.stream()
                    .filter(figure -> !found.seen(figure.number().place()))
                    .forEach(this::check);
            text.verdicts.forEach(this::check);
            text.results.forEach(this::check);
            text.distances.forEach(this::check);
        }
    }

    private Standard governing() {
        return new Standard(
                auditor.conditions.withRuleSets(
                        List.of(assessment.governing().ruleSet().id())),
                false);
    }

    private void check(ExhibitText.StatedVerdict stated) {
        List<Verdict> right = !stated.sum().isEmpty()
                ? auditor.combinations(stated.section())
                        .filter(each -> Figures.ratio(each.sum()).equals(stated.sum()))
                        .map(CombinationResult::verdict)
                        .toList()
                : stated.ruleSet().isEmpty()
                        ? List.of(assessment.verdict())
                        : assessment.ruleSets().stream()
                                .filter(each -> each.ruleSet().id().equals(stated.ruleSet()))
                                .map(RuleSetResult::verdict)
                                .toList();
        if (right.isEmpty() || right.contains(stated.verdict())) {
            found.agree(stated.place());
        } else {
            found.accuse(Accusation.ofVerdict(
                    stated.text(),
                    stated.place(),
                    stated.sum().isEmpty() ? "The summary" : "The sum",
                    governing(),
                    Collections.max(right)));
        }
    }

    private void check(ExhibitText.StatedResult stated) {
        Standard standard = auditor.standard(stated.section());
        List<Verdict> right = auditor.standards.cited(stated.section(), ResultLabel.NONE).stream()
                .flatMap(each -> auditor.numbered(stated.row()).stream()
                        .map(row -> each.judge(row.row).verdict()))
                .toList();
        if (right.isEmpty() || right.contains(stated.verdict())) {
            found.agree(stated.place());
        } else {
            found.accuse(Accusation.ofVerdict(
                    stated.text(), stated.place(), "The result of No. " + stated.row(), standard, right.get(0)));
        }
    }

    private void check(ExhibitText.StatedDistance stated) {
        double evaluated = assessment.ruleSets().stream()
                .flatMap(RuleSetResult::rows)
                .mapToDouble(row -> row.exposure().distanceCm())
                .max()
                .orElse(0);
        if (stated.cm() < evaluated * 0.9999 || (!stated.ofTheManual() && stated.cm() > evaluated * 1.0001)) {
            found.accuse(new Accusation(
                            stated.text(),
                            stated.place(),
                            stated.ofTheManual() ? "The manual's distance" : "The distance evaluated",
                            Quantity.DISTANCE,
                            governing())
                    .expecting(evaluated, "cm")
                    .because(Cause.INCONSISTENT, "the exhibit's inputs give another distance", null)
                    .so(stated.cm() < evaluated, false));
        }
    }

    private void check(ExhibitText.StatedFigure stated) {
        PrintedNumber number = stated.number();
        double nearest = DoubleStream.of(figuresByRow.computeIfAbsent(
                        stated.row(),
                        row -> (row.isEmpty() ? ofTheDevice() : ofRow(row))
                                .flatMapToDouble(ExhibitText::numbersIn)
                                .toArray()))
                .boxed()
                .min(comparingDouble(value -> Math.abs(value - number.value())))
                .orElse(Double.NaN);
        if (Math.abs(number.value() - nearest) <= 0.51 * number.lastDigit() + 1e-6 * Math.abs(nearest)) {
            found.agree(number.place());
        } else {
            found.accuse(Accusation.of(
                            number,
                            stated.row().isEmpty() ? "The summary" : "The working for No. " + stated.row(),
                            Quantity.RATIO,
                            governing())
                    .expecting(nearest, "")
                    .because(Cause.INCONSISTENT, "the exhibit's inputs give no such figure", null)
                    .so(number.value() < nearest, false));
        }
    }

    /** What Standoff would write now in a row's working. */
    private Stream<String> ofRow(String number) {
        Stream<String> steps = auditor.numbered(number).stream()
                .flatMap(row -> Working.ofRow(assessment, row.position).stream())
                .flatMap(working -> working.steps().stream())
                .map(step -> step.title() + " " + step.equation() + " " + step.clause());
        Stream<RowResult> results = auditor.numbered(number).stream()
                .flatMap(row ->
                        assessment.ruleSets().stream().flatMap(result -> Stream.ofNullable(result.row(row.position))));
        return Stream.concat(
                steps,
                results.flatMap(row -> Stream.concat(
                        ofMeasurements(row), DishRegions.of(row).stream().flatMap(ExhibitCheck::ofDish))));
    }

    private static Stream<String> ofMeasurements(RowResult row) {
        return Stream.concat(
                row.row().measurements().values().stream().map(Object::toString),
                new MeasurementCheck(row.emission(), row.ruleSet())
                        .applying().stream().map(each -> each + " " + Figures.marginDb(each.share())));
    }

    private static Stream<String> ofDish(DishRegions regions) {
        ReportUnits units = regions.row().ruleSet().units();
        return Stream.concat(
                regions.stretches().stream().map(each -> each.fromCm() / 100 + " " + units.density(each.densityWm2())),
                Stream.of(Tier.values())
                        .map(tier -> units.density(regions.limitWm2(tier)) + " "
                                + Figures.up(regions.reachedAtCm(tier) / 100, 2)));
    }

    /** The totals of a pair, which the workbook gives for the radio that has it. */
    private static Stream<String> ofPair(RuleSetResult result, List<List<Integer>> groups) {
        return result.alone(groups).stream()
                .map(pair -> pair.sum() + " " + pair.densitySum() + " " + pair.minDistanceCm() + " "
                        + pair.totalPowerMw() + " "
                        + groups.stream()
                                .mapToDouble(rows -> rows.stream()
                                        .mapToDouble(row ->
                                                requireNonNull(result.row(row)).mixedShare())
                                        .max()
                                        .orElseThrow())
                                .sum());
    }

    /** The same, in the summary, the sums and the table of allowed gains. */
    private Stream<String> ofTheDevice() {
        return Stream.concat(
                GainLimit.of(assessment, 0).stream().flatMap(limit -> limit.cells().stream()),
                assessment.ruleSets().stream()
                        .flatMap(result -> Stream.of(
                                        Stream.of(
                                                Summary.of(assessment, result) + " "
                                                        + result.ruleSet().citation(),
                                                assessment.evaluatedDistance(),
                                                result.worst() + " " + result.minDistanceCm()),
                                        result.rows()
                                                .map(row -> row.share() + " " + row.mixedShare() + " "
                                                        + row.minDistanceCm() + " "
                                                        + row.exposure().powerMw() + " "
                                                        + row.exposure().distanceCm()),
                                        result.combinations().stream()
                                                .flatMap(each -> each.states().stream())
                                                .flatMap(List::stream)
                                                .distinct()
                                                .flatMap(state -> ofPair(result, state)),
                                        result.combinations().stream()
                                                .map(each -> each.sum() + " " + each.minDistanceCm() + " "
                                                        + Working.ofCombination(result, each).steps().stream()
                                                                .map(Step::equation)
                                                                .collect(joining(" "))))
                                .flatMap(each -> each)));
    }
}
