package standoff.reading.resolve;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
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
    private @Nullable List<Verdict> asRead;
    private int left;

    Trials(Resolution resolution, Conditions conditions) {
        this.resolution = resolution;
        this.conditions = conditions;
        this.left = Math.min(MOST_TRIALS, MOST_ROWS_TRIED / Math.max(1, resolution.printedRows.size()));
    }

    /** What must be answered before the device is judged under these conditions. */
    public static List<Question> questions(Resolution resolution, Conditions conditions) {
        Map<String, Question> questions = new LinkedHashMap<>(resolution.log.questions);
        Trials trials = new Trials(resolution, conditions);
        for (Doubt doubt : questions.isEmpty() ? resolution.log.doubts : List.<Doubt>of()) {
            Question question = doubt.question();
            if (question != null
                    && !trials.asRead().isEmpty()
                    && (trials.spent() || trials.differences(doubt).anyMatch(difference -> difference != 0))) {
                questions.putIfAbsent(question.text(), question);
            }
        }
        return List.copyOf(questions.values());
    }

    boolean spent() {
        return left <= 0;
    }

    boolean worsens(Doubt doubt) {
        return !spent() && differences(doubt).anyMatch(difference -> difference > 0);
    }

    private List<Verdict> asRead() {
        asRead = asRead == null ? verdicts(resolution.device, conditions) : asRead;
        return asRead;
    }

    /** For each rule set, whether the trial's verdict is better, the same or worse. None if either cannot be judged. */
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
        return IntStream.range(0, Math.min(tried.size(), asRead().size()))
                .map(i -> tried.get(i).compareTo(asRead().get(i)));
    }

    private static List<Verdict> verdicts(Device device, Conditions conditions) {
        Assessment assessment = Assessment.of(device.withConditions(conditions));
        List<Verdict> all = assessment.complete()
                ? assessment.ruleSets().stream().map(RuleSetResult::verdict).toList()
                : List.of();
        return all.contains(Verdict.INCOMPLETE) ? List.of() : all;
    }
}
