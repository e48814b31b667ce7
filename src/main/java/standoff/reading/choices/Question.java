package standoff.reading.choices;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Something that a table leaves open and that changes the answer.
 *
 * @param holdsUpAudit false where checking the printed figures can go ahead without the answer
 */
public record Question(String text, List<Option> options, boolean holdsUpAudit) {
    /**
     * One answer.
     *
     * @param argument how to give it on the command line
     */
    public record Option(String label, String argument, UnaryOperator<Choices> choose) {
        /** One answer that makes several choices. */
        public static Option all(String label, List<Option> parts) {
            return new Option(
                    label,
                    parts.stream().map(Option::argument).collect(joining(" ")),
                    choices -> parts.stream()
                            .reduce(choices, (chosen, part) -> part.choose().apply(chosen), (one, other) -> other));
        }
    }

    /** The question with its answers, for the command line. */
    @Override
    public String toString() {
        return text
                + options.stream()
                        .map(option -> "\n  " + option.label() + ": add " + option.argument())
                        .collect(joining());
    }
}
