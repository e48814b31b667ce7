package standoff.reading.facts.columns;

import java.util.List;
import standoff.reading.choices.Question;

/** Something that a table's words leave open about a column. The printed results may settle it. */
public record OpenPoint(Kind kind, int column, Question question) {
    /** What happens if they do not. */
    public enum Kind {
        /** An input is missing without the answer, so it is asked. */
        MISSING,
        /** An input has two values. */
        RIVALS,
        /** The first answer holds. It is asked only if another gives a worse verdict. */
        SLIGHT
    }

    public List<Question.Option> alternatives() {
        return question.options().subList(1, question.options().size());
    }
}
