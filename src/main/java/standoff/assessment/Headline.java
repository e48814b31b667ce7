package standoff.assessment;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import standoff.project.Market;
import standoff.project.Row;
import standoff.rules.RuleSet;
import standoff.units.Figures;
import standoff.units.Texts;

/**
 * A device's verdict, and its cause in one sentence for somebody who is no engineer.
 *
 * @param usage how much the worst case uses of its limit or threshold
 * @param overCap whether it passes with a band over its service cap, which the sentence then says
 */
public record Headline(ShownVerdict verdict, String sentence, double usage, boolean overCap) {
    private static final int MOST_NAMED = 3;

    public static Headline of(Assessment assessment) {
        if (!assessment.complete()) {
            return new Headline(
                    assessment.shown(), "There is no verdict until the table is complete.", Double.NaN, false);
        }
        Summary worst = Summary.of(assessment).stream()
                .max(Comparator.comparing((Summary summary) -> summary.verdict().calculated())
                        .thenComparingDouble(summary -> Double.isNaN(summary.usage()) ? 0 : summary.usage()))
                .orElseThrow();
        String subject = subject(assessment, worst);
        String whose = whose(assessment, worst.ruleSet());
        double usage = worst.usage();
        String sentence = switch (worst.verdict().calculated()) {
            case FAIL -> subject + " is " + excess(usage) + " " + whose + " limit.";
            case PASS ->
                rows(assessment, worst).allMatch(RowResult::turnsOnExemption)
                        ? subject + " is weak enough to need no lab test"
                                + (Double.isNaN(usage)
                                        ? "."
                                        : ", at " + Figures.percent(usage) + " % of " + whose + " threshold.")
                        : "At worst, " + subject + " uses " + Figures.percent(usage) + " % of " + whose + " limit.";
            case NEEDS_EVALUATION, INCOMPLETE ->
                usage > 1
                        ? subject + " needs a lab test: it is " + excess(usage) + " what " + whose
                                + " rules accept without one."
                        : subject + " needs a lab test to show that it meets " + whose + " limit.";
        };
        List<String> capped = assessment.verdict() != Verdict.PASS
                ? List.of()
                : OverCap.of(assessment).stream()
                        .filter(over -> !over.under().isEmpty())
                        .map(OverCap::name)
                        .distinct()
                        .toList();
        String caps = capped.isEmpty()
                ? ""
                : " But " + (capped.size() == 1 ? capped.get(0) + " radiates" : capped.size() + " bands radiate")
                        + " more than the radio rules allow.";
        return new Headline(assessment.shown(), sentence + caps, usage, !capped.isEmpty());
    }

    /** Those that decide, the largest share first. */
    private static Stream<RowResult> rows(Assessment assessment, Summary summary) {
        return assessment.ruleSets().stream()
                .filter(result -> result.ruleSet().equals(summary.ruleSet()))
                .flatMap(result -> summary.rows().stream().flatMap(row -> Stream.ofNullable(result.row(row))))
                .sorted(Comparator.comparingDouble(row -> -row.share()));
    }

    /** The radio with the largest share, with its modes, and then the other radios. */
    public static String subject(Assessment assessment, Summary summary) {
        List<Row> rows = rows(assessment, summary).map(RowResult::row).toList();
        Row lead = rows.get(0);
        List<String> others = rows.stream()
                .filter(row -> !row.radio().equals(lead.radio()))
                .map(row -> row.radio().name())
                .distinct()
                .toList();
        return lead.name()
                + rows.stream()
                        .skip(1)
                        .filter(row ->
                                row.radio().equals(lead.radio()) && !row.mode().isEmpty())
                        .limit(MOST_NAMED)
                        .map(row -> " + " + row.mode())
                        .collect(joining())
                + (others.isEmpty()
                        ? ""
                        : " with "
                                + (others.size() > MOST_NAMED
                                        ? Texts.count(others.size(), "other radio")
                                        : Texts.list(others)));
    }

    /** What is over never shows as 0 % over. */
    private static String excess(double usage) {
        if (!(usage > 1)) {
            return "over";
        }
        return usage < 2
                ? Figures.fixed(Math.max(1, 100 * (usage - 1)), 0) + " % over"
                : Figures.brief(usage, 2) + " times";
    }

    private static String whose(Assessment assessment, RuleSet ruleSet) {
        Market market = ruleSet.market();
        if (market == null) {
            return "the " + ruleSet.name();
        }
        boolean shared = assessment.ruleSets().stream()
                        .filter(each -> each.ruleSet().market() == market)
                        .count()
                > 1;
        return (market == Market.US ? "the US" : place(market) + "'s") + (shared ? " (" + ruleSet.name() + ")" : "");
    }

    /** Whether a rule set passes while a band is over one of its service caps. */
    public static boolean passesOverCap(Assessment assessment, RuleSetResult result) {
        return result.verdict() == Verdict.PASS
                && OverCap.of(assessment).stream().anyMatch(over -> over.under().contains(result.ruleSet()));
    }

    /** A rule set's verdict, as its card words it. */
    public static String word(Assessment assessment, RuleSetResult result) {
        return assessment.shown(result.verdict()).word() + (passesOverCap(assessment, result) ? ", over cap" : "");
    }

    /** A rule set with the place where it holds, as in "Canada (ISED)". */
    public static String title(RuleSet ruleSet) {
        Market market = ruleSet.market();
        return market == null || place(market).equals(ruleSet.name())
                ? ruleSet.name()
                : place(market) + " (" + ruleSet.name() + ")";
    }

    private static String place(Market market) {
        return switch (market) {
            case US -> "USA";
            case CA -> "Canada";
            case EU -> "Europe";
            case AU -> "Australia";
            case JP -> "Japan";
        };
    }
}
