package standoff.audit;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import standoff.assessment.CombinationResult;
import standoff.assessment.RowResult;
import standoff.assessment.Verdict;
import standoff.assessment.Working;
import standoff.bands.Subject;
import standoff.project.Column;
import standoff.project.Row;
import standoff.reading.facts.Figure;
import standoff.reading.facts.Section;
import standoff.reading.facts.results.Cue;
import standoff.reading.facts.results.PrintedNumber;
import standoff.reading.facts.results.ResultLabel;
import standoff.reading.facts.results.ResultSentences;
import standoff.reading.facts.results.ResultUnits;
import standoff.rules.Exemption;
import standoff.rules.Exposure;
import standoff.units.Decibels;

/** Holds the results and the conclusions that sentences state to the rows that they may be of. */
final class ProseCheck {
    /** A figure of a later row is left unchecked. */
    private static final int MOST_ROWS = 2_000;

    private final Auditor auditor;
    private final AuditBuilder found;

    ProseCheck(Auditor auditor) {
        this.auditor = auditor;
        this.found = auditor.found;
    }

    void checkResults() {
        for (Figure figure : auditor.reading.facts().figures()) {
            PrintedNumber number = PrintedNumber.of(figure.value(), figure.place(), auditor.reading.mark());
            if (number != null && figure.inWords() && !found.seen(figure.place())) {
                ResultKind.of(figure.kind()).ifPresent(kind -> check(figure, kind, number));
            }
        }
    }

    private void check(Figure figure, ResultKind kind, PrintedNumber number) {
        Section section = figure.section();
        ResultLabel label = ResultLabel.of(figure.label());
        Subject subject = section.about(figure.subject());
        List<AuditedRow> rows = auditor.rows.stream()
                .limit(MOST_ROWS)
                .filter(row -> row.fit(subject) != Subject.CONFLICT)
                .toList();
        List<Interpretation> ways = ways(kind, number, label, section);
        if (auditor.sums.repeats(number)
                || agrees(number, ways, rows)
                || auditor.combinations(section).anyMatch(together -> isOf(together, kind, number))) {
            found.agree(number.place());
        } else if (!kind.isBound() || (figure.labelled() && rows.size() == 1)) {
            // Any other limit quotes the rule, for a frequency or a tier that is not the device's.
            boolean ofOneRow = rows.stream().map(row -> row.position).distinct().count() == 1
                    && !section.sums()
                    && !label.is(Cue.SUM)
                    && kind != ResultKind.DISTANCE;
            rows.stream()
                    .filter(row -> ofOneRow
                            || row.printed(kind::equals)
                                    .anyMatch(each -> number.near(each.number().value(), 0)))
                    .findFirst()
                    .ifPresentOrElse(
                            row -> new RowCheck(row, found).check(number, -1, ways, null),
                            () -> found.skip(
                                    number.place(),
                                    "it is not the result of any one row, nor a sum that the document shows"));
        }
    }

    private List<Interpretation> ways(ResultKind kind, PrintedNumber number, ResultLabel label, Section section) {

        return auditor.standards.possible(section, label).stream()
                .flatMap(standard ->
                        Interpretation.under(standard, kind, kind.bound(), label, unit(kind, number, standard)))
                .flatMap(auditor::atEachDistance)
                .toList();
    }

    private static String unit(ResultKind kind, PrintedNumber number, Standard standard) {
        boolean density = kind == ResultKind.DENSITY || kind == ResultKind.LIMIT;
        String usual = density ? standard.ruleSet().units().densityUnit() : ResultUnits.FACTOR;
        return kind.meaning.units().contains(number.unit()) ? number.unit() : usual;
    }

    private static boolean agrees(PrintedNumber number, List<Interpretation> ways, List<AuditedRow> rows) {
        return ways.stream()
                .anyMatch(as ->
                        rows.stream().limit(MOST_ROWS).anyMatch(row -> new PrintedFigure(as, number, row).agrees()));
    }

    private static boolean isOf(CombinationResult together, ResultKind kind, PrintedNumber number) {
        return switch (kind) {
            case RATIO -> number.near(ResultUnits.fromBase(together.usage(), number.unit()), 0);
            case MARGIN -> number.near(-Decibels.ofFactor(together.usage()), 0.04);
            case DISTANCE ->
                number.near(ResultUnits.fromBase(together.minDistanceCm(), number.unit()), number.lastDigit() / 2);
            default -> false;
        };
    }

    /** Whether a figure of unknown kind, with digits enough to tell, is one that some row gives. */
    boolean givenByARow(PrintedNumber number, Section section) {
        String unit = number.unit().isEmpty() ? ResultUnits.FACTOR : number.unit();
        return number.lastDigit() < number.value() / 10
                && Stream.of(ResultKind.values())
                        .filter(kind -> kind.meaning.units().contains(unit)
                                || (kind == ResultKind.DENSITY && number.unit().isEmpty()))
                        .anyMatch(kind -> agrees(number, ways(kind, number, ResultLabel.NONE, section), auditor.rows));
    }

    /** Says whether it could. */
    boolean checkAgainstTheOnlyRow(ResultKind kind, PrintedNumber number, Section section) {
        if (auditor.rows.size() != 1) {
            return false;
        }
        AuditedRow row = auditor.rows.get(0);
        List<Interpretation> ways = ways(kind, number, ResultLabel.NONE, section).stream()
                .filter(as -> new PrintedFigure(as, number, row).obstacle().isEmpty())
                .toList();
        if (!ways.isEmpty()) {
            new RowCheck(row, found).check(number, -1, ways, null);
        }
        return !ways.isEmpty();
    }

    void checkConclusions() {
        for (ResultSentences.Conclusion conclusion : ResultSentences.conclusions(auditor.reading.facts())) {
            if (!found.verdictInDoubt()) {
                check(conclusion);
            }
        }
    }

    private void check(ResultSentences.Conclusion conclusion) {
        Section scope = conclusion.section().outwards().stream()
                .filter(around -> (!around.title().isEmpty() || around.depth() == 0)
                        && auditor.rows.stream().anyMatch(row -> around.holds(row.read.section())))
                .findFirst()
                .orElse(conclusion.section());
        List<Standard> cited = auditor.standards.cited(conclusion.section(), conclusion.label());
        for (AuditedRow row : auditor.rows) {
            // A row that prints the distance at which it complies, and is given none, is not said to comply nearer.
            boolean about = scope.holds(row.read.section())
                    && row.fit(conclusion.subject()) != Subject.CONFLICT
                    && (!row.read.cell(Column.DISTANCE).blank()
                            || row.printed(ResultKind.DISTANCE::equals)
                                    .findAny()
                                    .isEmpty());
            Optional<Standard> failed = about ? failed(row, cited) : Optional.empty();
            if (failed.isPresent()) {
                RowResult result = failed.get().judge(row.row);
                Verdict right = result.verdict() == Verdict.FAIL ? Verdict.FAIL : Verdict.NEEDS_EVALUATION;
                Stream<Working> working = Stream.of(Working.ofPower(result.emission()), Working.ofVerdict(result));
                found.accuse(against(conclusion, failed.get(), right)
                        .in(row, -1)
                        .because(Cause.INCONSISTENT, "the row does not pass", null)
                        .working(Stream.concat(working, Working.ofExemptions(result).stream())));
                return;
            }
        }
        auditor.sums
                .overItsLimit()
                .filter(sum -> conclusion.subject().technologies().size() != 1)
                .ifPresent(sum -> found.accuse(against(conclusion, cited.get(0), Verdict.FAIL)
                        .because(Cause.INCONSISTENT, "the sum " + sum.text() + " is over its limit", null)));
    }

    private static Accusation against(ResultSentences.Conclusion conclusion, Standard standard, Verdict right) {
        return Accusation.ofVerdict(conclusion.words(), conclusion.place(), "The conclusion", standard, right);
    }

    /** A printed threshold shows the standard that was used, and a printed limit only the regulator. With neither, it must fail all. */
    private static Optional<Standard> failed(AuditedRow row, List<Standard> cited) {
        List<List<Standard>> used = row.printed(ResultKind::isBound)
                .map(bound -> cited.stream()
                        .filter(each -> bound.kind() == ResultKind.THRESHOLD
                                ? each.equals(bound.standard())
                                : each.ruleSet()
                                        .regulator()
                                        .equals(bound.standard().ruleSet().regulator()))
                        .toList())
                .toList();
        return (used.isEmpty() ? List.of(cited) : used)
                .stream()
                        .filter(standards -> standards.stream().allMatch(each -> fails(row, each)))
                        .flatMap(List::stream)
                        .findFirst();
    }

    /** Over the limit, or near the body and over every threshold, whatever the document leaves unsaid. */
    private static boolean fails(AuditedRow row, Standard standard) {
        Function<Row, Object> fails = inputs -> {
            RowResult result = standard.judge(inputs);
            Exposure exposure = result.exposure();
            Exposure known = Double.isNaN(exposure.powerMw())
                    ? exposure.withPowers(exposure.eirpMw(), exposure.eirpMw())
                    : exposure;
            List<Exemption> applying = standard.exemptions().stream()
                    .filter(each -> each.outOfScope(exposure) == null)
                    .toList();
            return result.verdict() == Verdict.FAIL
                    || (exposure.portable()
                            && !result.basis().usesRatio()
                            && !applying.isEmpty()
                            && applying.stream()
                                    .noneMatch(each -> each.check(known).met()));
        };
        return fails.apply(row.row).equals(true)
                && row.lacks(fails).isEmpty()
                && !row.lacks(Column.DISTANCE)
                && !row.lacks(Column.POWER);
    }
}
