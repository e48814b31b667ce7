package standoff.audit;

import static standoff.units.Lists.first;
import static standoff.units.Lists.those;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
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
import standoff.reading.facts.results.ResultSentences.Conclusion;
import standoff.reading.facts.results.ResultUnits;
import standoff.rules.Exemption;
import standoff.rules.Exposure;
import standoff.units.Decibels;

/** Holds the results and the conclusions that sentences state to the rows that they may be of. */
record ProseCheck(Auditor auditor, AuditBuilder found) {
    /** A figure of a later row is left unchecked. */
    private static final int MOST_ROWS = 2_000;

    void checkResults() {
        for (Figure figure : those(auditor.reading.facts().figures(), Figure::inWords)) {
            PrintedNumber number = PrintedNumber.of(figure.value(), figure.place(), auditor.reading.mark());
            if (number != null && !found.seen(figure.place())) {
                ResultKind.of(figure.kind()).ifPresent(kind -> check(figure, kind, number));
            }
        }
    }

    private void check(Figure figure, ResultKind kind, PrintedNumber number) {
        Section section = figure.section();
        ResultLabel label = ResultLabel.of(figure.label());
        Subject subject = section.about(figure.subject());
        List<AuditedRow> rows =
                those(auditor.rows, row -> row.position() < MOST_ROWS && row.fit(subject) != Subject.CONFLICT);
        boolean ofAll =
                label.namesTheHighest() && figure.label().understood() && subject.isEmpty() && figure.at() == null;
        if (ofAll && !section.sums() && isHighest(number, kind, section, rows)) {
            return;
        }
        List<Interpretation> ways = ways(kind, number, label, section);
        if (auditor.sums.repeats(number)
                || agrees(number, ways, rows)
                || auditor.combinations(section).anyMatch(together -> isOf(together, kind, number))) {
            found.agree(number.place());
        } else if (!kind.isBound() || (figure.labelled() && rows.size() == 1)) {
            // Any other limit quotes the rule, for a frequency or a tier that is not the device's.
            boolean own = !section.sums() && !label.is(Cue.SUM) && kind != ResultKind.DISTANCE;
            // Beside a table that is right, half-understood words may speak of an earlier figure.
            boolean tabled =
                    rows.stream().anyMatch(row -> !rightlyPrinted(row, kind).isEmpty());
            long meant = rows.stream().map(AuditedRow::position).distinct().count();
            boolean ofOneRow = own && meant == 1 && (!tabled || figure.label().understood());
            Predicate<AuditedRow.Printing> same =
                    each -> number.near(each.number().value(), 0);
            first(rows, row -> ofOneRow || row.printed(kind::equals).anyMatch(same))
                    .ifPresent(row -> new RowCheck(row, found).check(number, ways, null));
            found.skip(number.place(), "it is not the result of any one row, nor a sum that the document shows");
        }
    }

    private static List<PrintedNumber> rightlyPrinted(AuditedRow row, ResultKind kind) {
        return row.printed(kind::equals)
                .filter(AuditedRow.Printing::right)
                .map(AuditedRow.Printing::number)
                .toList();
    }

    /** Only where the rows are one table's, each with one such figure that is right, is it plain what it is the highest of. */
    private boolean isHighest(PrintedNumber claim, ResultKind kind, Section section, List<AuditedRow> rows) {
        List<Sum.Term> results = new ArrayList<>();
        for (AuditedRow row : rows) {
            rightlyPrinted(row, kind).forEach(number -> results.add(new Sum.Term(number, null, row)));
        }
        boolean one = results.size() == rows.size()
                && rows.stream().map(row -> row.read().table()).distinct().count() == 1;
        return one && kind.adds() && new HighestCheck(auditor, auditor.standard(section), kind, results).check(claim);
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
        return rows.stream()
                .limit(MOST_ROWS)
                .anyMatch(row -> ways.stream().anyMatch(as -> new PrintedFigure(as, number, row).agrees()));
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
        return Stream.of(ResultKind.values())
                .filter(kind -> number.lastDigit() < number.value() / 10)
                .filter(kind -> kind.meaning.units().contains(unit)
                        || (kind == ResultKind.DENSITY && number.unit().isEmpty()))
                .anyMatch(kind -> agrees(number, ways(kind, number, ResultLabel.NONE, section), auditor.rows));
    }

    /** Says whether it could. */
    boolean checkAgainstTheOnlyRow(ResultKind kind, PrintedNumber number, Section section) {
        List<AuditedRow> rows = auditor.rows;
        Predicate<Interpretation> possible = as -> rows.size() == 1
                && new PrintedFigure(as, number, rows.get(0)).obstacle().isEmpty();
        List<Interpretation> ways = those(ways(kind, number, ResultLabel.NONE, section), possible);
        if (!ways.isEmpty()) {
            new RowCheck(rows.get(0), found).check(number, ways, null);
        }
        return !ways.isEmpty();
    }

    void checkConclusions() {
        ResultSentences.conclusions(auditor.reading.facts()).stream()
                .takeWhile(any -> !found.verdictInDoubt)
                .forEach(this::check);
    }

    private void check(Conclusion conclusion) {
        Section section = conclusion.section();
        Predicate<Section> holdsRows = around ->
                auditor.rows.stream().anyMatch(row -> around.holds(row.read().section()));
        Section scope = first(
                        section.outwards(), holdsRows.and(each -> !each.title().isEmpty() || each.depth() == 0))
                .orElse(section);
        List<Standard> cited = auditor.standards.cited(section, conclusion.label());
        for (AuditedRow row :
                those(auditor.rows, each -> scope.holds(each.read().section()))) {
            // A row that prints the distance at which it complies, and is given none, is not said to comply nearer.
            boolean reach = row.read().cell(Column.DISTANCE).blank()
                    && row.printed(ResultKind.DISTANCE::equals).findAny().isPresent();
            Standard failed = reach || row.fit(conclusion.subject()) == Subject.CONFLICT ? null : failed(row, cited);
            if (failed != null) {
                RowResult result = failed.judge(row.inputs());
                Verdict right = result.verdict() == Verdict.FAIL ? Verdict.FAIL : Verdict.NEEDS_EVALUATION;
                found.accuse(against(conclusion, failed, right, "the row does not pass")
                        .in(row)
                        .working(result, Working.ofExemptions(result).stream().toList()));
                return;
            }
        }
        auditor.sums
                .overItsLimit()
                .filter(sum -> conclusion.subject().technologies().size() != 1)
                .map(sum ->
                        against(conclusion, cited.get(0), Verdict.FAIL, "the sum " + sum.text() + " is over its limit"))
                .ifPresent(found::accuse);
    }

    private static Accusation against(Conclusion conclusion, Standard standard, Verdict right, String why) {
        return Accusation.ofVerdict(conclusion.words(), conclusion.place(), "The conclusion", standard, right)
                .because(Cause.INCONSISTENT, why, null);
    }

    /** A printed threshold shows the standard that was used, and a printed limit only the regulator. With neither, it must fail all. */
    private static @Nullable Standard failed(AuditedRow row, List<Standard> cited) {
        List<List<Standard>> used = new ArrayList<>();
        for (AuditedRow.Printing bound : row.printed(ResultKind::isBound).toList()) {
            Function<Standard, Object> shown = each ->
                    bound.kind() == ResultKind.THRESHOLD ? each : each.ruleSet().regulator();
            used.add(those(cited, each -> shown.apply(each).equals(shown.apply(bound.standard()))));
        }
        Predicate<List<Standard>> failsAll =
                all -> !all.isEmpty() && all.stream().allMatch(each -> fails(row, each));
        return first(used.isEmpty() ? List.of(cited) : used, failsAll)
                .map(all -> all.get(0))
                .orElse(null);
    }

    /** Over the limit, or near the body and over every threshold, whatever the document leaves unsaid. */
    private static boolean fails(AuditedRow row, Standard standard) {
        Function<Row, Object> fails = inputs -> fails(standard.judge(inputs), standard.exemptions());
        boolean known = !row.lacks(Column.DISTANCE) && !row.lacks(Column.POWER);
        return known
                && fails.apply(row.inputs()).equals(true)
                && row.lacks(fails).isEmpty();
    }

    private static boolean fails(RowResult result, List<Exemption> exemptions) {
        Exposure exposure = result.exposure();
        double eirp = exposure.eirpMw();
        Exposure known = Double.isNaN(exposure.powerMw()) ? exposure.withPowers(eirp, eirp) : exposure;
        List<Exemption> applying = those(exemptions, each -> each.outOfScope(exposure) == null);
        boolean near = exposure.portable() && !result.basis().usesRatio() && !applying.isEmpty();
        return result.verdict() == Verdict.FAIL
                || (near
                        && applying.stream().noneMatch(each -> each.check(known).met()));
    }
}
