package standoff.reading;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import standoff.project.Note;
import standoff.reading.choices.Choices;
import standoff.reading.choices.Question;
import standoff.reading.document.Place;

/**
 * Something in the document that was not used, and could have been. The reading is tried with it: where that gives a
 * worse verdict it is a question, and otherwise a finding.
 *
 * @param trial null for what cannot be tried, which is asked about wherever the device passes
 * @param note the finding, if it is worth one
 */
public record Doubt(
        Question question,
        @Nullable UnaryOperator<Choices> trial,
        @Nullable Note note,
        @Nullable Place place) {

    /** A doubt about what has a key, whose answers are to take it or to leave it out. */
    static Doubt about(String key, String code, String what, Place place) {
        Question question = takeOrLeave(key, what + " With it the verdict is worse. Does it apply?");
        return new Doubt(question, question.options().get(0).choose(), new Note(code, what), place);
    }

    /** A doubt that cannot be tried, whose one answer is to leave it out. */
    static Doubt untried(String key, String text, @Nullable Note note, Place place) {
        return new Doubt(new Question(text, List.of(leaveOut(key)), false), null, note, place);
    }

    static Question takeOrLeave(String key, String text) {
        return new Question(
                text,
                List.of(
                        new Question.Option(
                                "Use it",
                                "--take \"" + key + "\"",
                                choices -> choices.withPicks(picks -> picks.deciding(key, true))),
                        leaveOut(key)),
                false);
    }

    static Question.Option leaveOut(String key) {
        return new Question.Option(
                "Leave it out",
                "--leave-out \"" + key + "\"",
                choices -> choices.withPicks(picks -> picks.deciding(key, false)));
    }
}
