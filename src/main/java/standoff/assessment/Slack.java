package standoff.assessment;

import static java.util.Objects.requireNonNull;

import java.util.List;
import standoff.project.Topic;
import standoff.rules.Exposure;
import standoff.units.Figures;
import standoff.units.Texts;

/** How wrong a reading could be, topic by topic, with the device still passing. Figures are rounded to the safe side. */
final class Slack {
    /** The search ends here, in tenths of a dB. */
    private static final int MOST_STEPS = 600;

    private final Assessment assessment;
    private final List<Integer> rows;
    private final boolean passes;

    private Slack(Assessment assessment) {
        this.assessment = assessment;
        this.rows = assessment.counting();
        this.passes = assessment.verdict() == Verdict.PASS;
    }

    static String of(Assessment assessment, Topic topic) {
        if (!assessment.complete()) {
            return "";
        }
        Slack slack = new Slack(assessment);
        return switch (topic) {
            case TRANSMITTERS -> slack.power();
            case DISTANCE -> slack.distance();
            case TOGETHER -> slack.together();
        };
    }

    private String power() {
        if (!passes) {
            return "It does not pass with these.";
        }
        Trial trial = new Trial(assessment, rows);
        long steps = Answers.lastPassing(0, MOST_STEPS + 1, step -> {
            double db = (double) step / Lever.STEPS;
            return trial.obstacle(emission -> emission.raised(db, db));
        });
        return steps == 0
                ? "It would not pass with 0.1 dB more on every row."
                : "It would still pass with " + Figures.fixed((double) steps / Lever.STEPS, 1)
                        + " dB more on every row.";
    }

    /** Under 20 cm the search applies the rules for portable devices, so a figure there is one that they allow. */
    private String distance() {
        Answer closest = Answers.closest(assessment, rows);
        if (!closest.applicable()) {
            return closest.reason();
        }
        double evaluatedCm = rows.stream()
                .mapToDouble(row ->
                        requireNonNull(assessment.emission(row)).exposure().distanceCm())
                .min()
                .orElseThrow();
        if (!passes || closest.value() > evaluatedCm) {
            return "It passes with every row at " + closest.text() + " or more.";
        }
        String why = closest.value() == Exposure.MOBILE_CM ? " " + closest.reason() : "";
        return (closest.value() == evaluatedCm
                        ? "It would pass no closer."
                        : "It would still pass at " + closest.text() + ".")
                + why;
    }

    private String together() {
        if (!passes) {
            return "It does not pass with these.";
        }
        List<List<Integer>> bands = BandGroups.of(assessment, rows);
        if (bands.size() == 1) {
            return "It has only one technology and band.";
        }
        List<String> failing = assessment.ruleSets().stream()
                .filter(result -> atOnce(result, bands) != Verdict.PASS)
                .map(result -> result.ruleSet().name())
                .toList();
        return (failing.isEmpty() ? "It would still pass" : "It would not pass " + Texts.list(failing))
                + " if every technology and band could transmit at once.";
    }

    private static Verdict atOnce(RuleSetResult result, List<List<Integer>> bands) {
        return bands.stream()
                .map(band -> band.stream().filter(result::counts).toList())
                .filter(band -> !band.isEmpty())
                .map(band -> MemberModes.of(band, result::row).tally())
                .reduce(Tally.NONE, Tally::plus)
                .judged(result.ruleSet());
    }
}
