package standoff.reading.resolve;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import standoff.assessment.Assessment;
import standoff.assessment.RuleSetResult;
import standoff.assessment.Verdict;
import standoff.project.Conditions;
import standoff.project.Device;
import standoff.reading.choices.Question;

/** Tries a reading's doubts under some conditions, to see which of them the verdict turns on. */
public final class Trials {
    /** A trial may read the document again. A doubt past these limits is asked or shown without one. */
    private static final int MOST_TRIALS = 60;

    private static final int MOST_ROWS_TRIED = 500_000;

    private final Resolution resolution;
    private final Conditions conditions;
    private final List<Verdict> verdicts;
    private int left;

    Trials(Resolution resolution, Conditions conditions) {
        this.resolution = resolution;
        this.conditions = conditions;
        this.verdicts = verdicts(resolution.device, conditions);
        this.left = Math.min(MOST_TRIALS, MOST_ROWS_TRIED / Math.max(1, resolution.printedRows.size()));
    }

    /** What must be answered before the device is judged under these conditions. */
    public static List<Question> questions(Resolution resolution, Conditions conditions) {
        ReadingLog log = resolution.log;
        List<Doubt> doubts =
                log.doubts.stream().filter(doubt -> doubt.question() != null).toList();
        if (!log.questions.isEmpty() || doubts.isEmpty()) {
            return List.copyOf(log.questions.values());
        }
        Trials trials = new Trials(resolution, conditions);
        Set<String> asked = new HashSet<>();
        return doubts.stream()
                .filter(doubt -> !trials.verdicts.contains(Verdict.INCOMPLETE)
                        && (trials.left <= 0 || trials.differences(doubt).anyMatch(difference -> difference != 0)))
                .map(doubt -> requireNonNull(doubt.question()))
                .filter(question -> asked.add(question.text()))
                .toList();
    }

    boolean spent() {
        return left <= 0;
    }

    boolean worsens(Doubt doubt) {
        return !spent() && differences(doubt).anyMatch(difference -> difference > 0);
    }

    /** For each rule set, whether the trial's verdict is better, the same or worse. None if the trial cannot be judged. */
    private IntStream differences(Doubt doubt) {
        Supplier<Device> trial = doubt.trial();
        if (trial == null) {
            return IntStream.empty();
        }
        left--;
        Device device = trial.get();
        // What the trial changes is laid over the caller's conditions; what it leaves alone is not.
        Conditions own = resolution.device.conditions();
        Conditions changed = device.conditions();
        boolean moves = !changed.distance().equals(own.distance()) && !resolution.log.choices.distanceGiven();
        Conditions moved = moves ? conditions.withDistance(changed.distance()) : conditions;
        boolean reflects = changed.reflection() != own.reflection();
        List<Verdict> tried = verdicts(device, reflects ? moved.withReflection(changed.reflection()) : moved);
        return tried.contains(Verdict.INCOMPLETE) || verdicts.contains(Verdict.INCOMPLETE)
                ? IntStream.empty()
                : IntStream.range(0, verdicts.size()).map(i -> tried.get(i).compareTo(verdicts.get(i)));
    }

    private static List<Verdict> verdicts(Device device, Conditions conditions) {
        Assessment assessment = Assessment.of(device.withConditions(conditions));
        return assessment.complete()
                ? assessment.ruleSets().stream().map(RuleSetResult::verdict).toList()
                : List.of(Verdict.INCOMPLETE);
    }
}
