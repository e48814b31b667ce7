package standoff.reading.choices;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import standoff.project.Column;
import standoff.project.Keys;
import standoff.rules.RuleSet;
import standoff.units.DecimalMark;
import standoff.units.Texts;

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
        public static Option column(String key, ColumnUse use) {
            return new Option("", "--column \"" + key + "=" + use + "\"", choices -> choices.withColumn(key, use));
        }

        public static Option set(String label, String target, Column input, String value) {
            Setting setting = new Setting(target, input, value, false);
            String argument = target.isEmpty() ? setting.toString() : "\"" + setting + "\"";
            return new Option(label, "--set " + argument, choices -> choices.with(setting));
        }

        public static Option take(String label, String key) {
            return new Option(label, "--take \"" + key + "\"", choices -> choices.deciding(key, true));
        }

        public static Option leaveOut(String label, String key) {
            return new Option(label, "--leave-out \"" + key + "\"", choices -> choices.deciding(key, false));
        }

        public static Option radios(String label, Choices.Radios radios) {
            return new Option(label, "--radios " + Keys.of(radios), choices -> choices.withRadios(radios));
        }

        public static Option blanks(String label, Choices.Blanks blanks) {
            return new Option(label, "--blanks " + Keys.of(blanks), choices -> choices.withBlanks(blanks));
        }

        public static Option decimal(String label, DecimalMark mark) {
            return new Option(label, "--decimal " + Keys.of(mark), choices -> choices.withMark(mark));
        }

        public static Option rules(RuleSet rules) {
            List<String> ids = List.of(rules.id());
            return new Option(rules.name(), "--rules " + rules.id(), choices -> choices.withRuleSets(ids));
        }

        public static Option sheet(String name) {
            return new Option(name, "--sheet " + Texts.quoted(name), choices -> choices.withSheet(name));
        }

        /** One answer that makes several choices. */
        public static Option all(String label, List<Option> parts) {
            Function<Choices, Choices> each = parts.stream()
                    .<Function<Choices, Choices>>map(Option::choose)
                    .reduce(Function.identity(), Function::andThen);
            return new Option(label, parts.stream().map(Option::argument).collect(joining(" ")), each::apply);
        }
    }

    /** One whose answers are to take what has this key, or to leave it out. */
    public static Question takeOrLeave(String key, String text) {
        return new Question(text, List.of(Option.take("Use it", key), Option.leaveOut("Leave it out", key)), false);
    }

    /** The question with its answers, for the command line. */
    @Override
    public String toString() {
        Stream<String> answers = options.stream().map(option -> option.label + ": add " + option.argument);
        return Stream.concat(Stream.of(text), answers).collect(joining("\n  "));
    }
}
