package standoff.audit;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;
import static standoff.units.Lists.those;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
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
import standoff.project.Keys;
import standoff.project.Tier;
import standoff.reading.Reading;
import standoff.reading.facts.Section;
import standoff.reading.facts.results.ExhibitText;
import standoff.reading.facts.results.PrintedNumber;
import standoff.reading.facts.results.ResultLabel;
import standoff.rules.Exposure;
import standoff.units.Figures;
import standoff.units.ReportUnits;

/** Checks the summary, the working and the conclusion of one of Standoff's own exhibits against what its inputs give now. */
record ExhibitCheck(Auditor auditor, Assessment assessment, Standard governing) {
    static void check(Auditor auditor) {
        Reading reading = auditor.reading;
        List<String> stated = reading.statedRuleSets();
        Assessment assessment =
                auditor.assessment(stated.isEmpty() ? auditor.conditions : auditor.conditions.withRuleSets(stated));
        if (assessment.complete()) {
            List<String> ruleSet = List.of(assessment.governing().ruleSet().id());
            Standard governing = new Standard(auditor.conditions.withRuleSets(ruleSet), false);
            ExhibitCheck check = new ExhibitCheck(auditor, assessment, governing);
            ExhibitText text = new ExhibitText(reading.facts(), auditor::sectionAt, reading::speaksOfTheDevice);
            text.figures.forEach(check::checkFigures);
            text.verdicts.forEach(check::check);
            text.distances.forEach(check::check);
        }
    }

    private void check(ExhibitText.StatedVerdict stated) {
        Section section = stated.section();
        Stream<Verdict> verdicts = switch (stated.of()) {
            case SUM ->
                auditor.combinations(section)
                        .filter(each -> Figures.ratio(each.sum()).equals(stated.which()))
                        .map(CombinationResult::verdict);
            case ROW ->
                auditor.standards.cited(section, ResultLabel.NONE).stream()
                        .flatMap(each -> auditor.numbered(stated.which()).stream()
                                .map(row -> each.judge(row.inputs()).verdict()));
            case SUMMARY ->
                assessment.ruleSets().stream()
                        .filter(each ->
                                stated.which().isEmpty() || each.ruleSet().id().equals(stated.which()))
                        .map(each -> stated.which().isEmpty() ? assessment.verdict() : each.verdict());
        };
        List<Verdict> right = verdicts.toList();
        if (right.isEmpty() || right.contains(stated.verdict())) {
            auditor.found.agree(stated.place());
            return;
        }
        boolean ofRow = stated.of() == ExhibitText.Judged.ROW;
        String name = ofRow ? "The result of No. " + stated.which() : "The " + Keys.of(stated.of());
        Standard standard = ofRow ? auditor.standard(section) : governing;
        auditor.found.accuse(
                Accusation.ofVerdict(stated.text(), stated.place(), name, standard, Collections.max(right)));
    }

    private void check(ExhibitText.StatedDistance stated) {
        Stream<RowResult> rows = assessment.ruleSets().stream().flatMap(RuleSetResult::rows);
        double evaluated =
                rows.mapToDouble(row -> row.exposure().distanceCm()).max().orElse(0);
        String name = stated.ofTheManual() ? "The manual's distance" : "The distance evaluated";
        if (stated.cm() < evaluated * 0.9999 || (!stated.ofTheManual() && stated.cm() > evaluated * 1.0001)) {
            auditor.found.accuse(new Accusation(stated.text(), stated.place(), name, Quantity.DISTANCE, governing)
                    .expecting(evaluated, "cm")
                    .because(Cause.INCONSISTENT, "the exhibit's inputs give another distance", null)
                    .so(stated.cm() < evaluated, false));
        }
    }

    /** Each figure in a row's working, or of the whole device, must be one that Standoff would write there now. */
    private void checkFigures(String row, List<PrintedNumber> numbers) {
        List<Object> written = new ArrayList<>();
        if (row.isEmpty()) {
            ofTheDevice(written);
        }
        auditor.numbered(row).forEach(each -> ofRow(each.position(), written));
        List<Double> right = ExhibitText.numbersIn(written.toString()).boxed().toList();
        String name = row.isEmpty() ? "The summary" : "The working for No. " + row;
        for (PrintedNumber number : those(numbers, each -> !auditor.found.seen(each.place()))) {
            Comparator<Double> nearness = comparingDouble(value -> Math.abs(value - number.value()));
            double nearest = right.isEmpty() ? Double.NaN : Collections.min(right, nearness);
            if (Math.abs(number.value() - nearest) <= 0.51 * number.lastDigit() + 1e-6 * Math.abs(nearest)) {
                auditor.found.agree(number.place());
            } else {
                auditor.found.accuse(Accusation.of(number, name, Quantity.RATIO, governing)
                        .expecting(nearest, "", Double.NaN)
                        .because(Cause.INCONSISTENT, "the exhibit's inputs give no such figure", null));
            }
        }
    }

    private void ofRow(int position, List<Object> written) {
        Working.ofRow(assessment, position)
                .forEach(working -> working.steps()
                        .forEach(step -> Collections.addAll(written, step.title(), step.equation(), step.clause())));
        assessment.ruleSets().stream()
                .flatMap(result -> Stream.ofNullable(result.row(position)))
                .forEach(row -> {
                    written.addAll(row.row().measurements().values());
                    new MeasurementCheck(row.emission(), row.ruleSet())
                            .applying()
                            .forEach(each -> Collections.addAll(written, each, Figures.marginDb(each.share())));
                    DishRegions.of(row)
                            .ifPresent(regions -> ofDish(regions, row.ruleSet().units(), written));
                });
    }

    private static void ofDish(DishRegions regions, ReportUnits units, List<Object> written) {
        regions.stretches()
                .forEach(each -> written.add(List.of(each.fromCm() / 100, units.density(each.densityWm2()))));
        for (Tier tier : Tier.values()) {
            written.add(List.of(units.density(regions.limitWm2(tier)), Figures.up(regions.reachedAtCm(tier) / 100, 2)));
        }
    }

    /** Those of the summary, the sums and the table of allowed gains. */
    private void ofTheDevice(List<Object> written) {
        GainLimit.of(assessment, 0).forEach(limit -> written.add(limit.cells()));
        for (RuleSetResult result : assessment.ruleSets()) {
            written.add(List.of(Summary.of(assessment, result), result.ruleSet().citation()));
            written.add(List.of(assessment.evaluatedDistance(), result.worst(), result.minDistanceCm()));
            for (RowResult row : result.rows().toList()) {
                Exposure exposure = row.exposure();
                written.add(List.of(
                        row.share(), row.mixedShare(), row.minDistanceCm(), exposure.powerMw(), exposure.distanceCm()));
            }
            for (CombinationResult each : result.combinations()) {
                written.add(List.of(each.sum(), each.minDistanceCm()));
                Working.ofCombination(result, each).steps().forEach(step -> written.add(step.equation()));
            }
            result.combinations().stream()
                    .flatMap(each -> each.states().stream().flatMap(List::stream))
                    .distinct()
                    .forEach(state -> ofPair(result, state, written));
        }
    }

    /** The totals of a pair, which the workbook gives for the radio that has it. */
    private static void ofPair(RuleSetResult result, List<List<Integer>> groups, List<Object> written) {
        ToDoubleFunction<Integer> share = row -> requireNonNull(result.row(row)).mixedShare();
        ToDoubleFunction<List<Integer>> worst =
                rows -> rows.stream().mapToDouble(share).max().orElseThrow();
        result.alone(groups).ifPresent(pair -> {
            written.add(List.of(pair.sum(), pair.densitySum(), pair.minDistanceCm(), pair.totalPowerMw()));
            written.add(groups.stream().mapToDouble(worst).sum());
        });
    }
}
