package standoff.reading.facts.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import standoff.bands.Subject;
import standoff.reading.choices.ColumnUse;
import standoff.reading.choices.Question;
import standoff.vocabulary.Meaning;

/** Something that a table's words leave open about a column, with its answers. The printed results may settle it. */
public final class OpenPoint {
    /** What happens if they do not. */
    public enum Kind {
        /** An input is missing without the answer, so it is asked. */
        MISSING,
        /** An input has two values. */
        RIVALS,
        /** The first answer holds. It is asked only if another gives a worse verdict. */
        SLIGHT
    }

    public final Kind kind;
    public final ReadColumn column;
    private final String text;
    private final List<Question.Option> options = new ArrayList<>();

    private OpenPoint(Kind kind, ReadColumn column, String text) {
        this.kind = kind;
        this.column = column;
        this.text = Character.toUpperCase(text.charAt(0)) + text.substring(1);
        column.table.open.add(this);
    }

    static OpenPoint missing(ReadColumn column, String text) {
        return new OpenPoint(Kind.MISSING, column, text);
    }

    static OpenPoint rivals(ReadColumn column, String text) {
        return new OpenPoint(Kind.RIVALS, column, text);
    }

    /** Its first answer, called {@code usual}, is the use that the column has. */
    static OpenPoint slight(ReadColumn column, String text, String usual) {
        return new OpenPoint(Kind.SLIGHT, column, text).or(usual, column.use());
    }

    static OpenPoint slight(ReadColumn column, String text) {
        return new OpenPoint(Kind.SLIGHT, column, text);
    }

    /** Asks for the unit of a column that lacks one. */
    static void unit(ReadColumn column, String... units) {
        if (column.lacksUnit()) {
            OpenPoint point = missing(column, column + " has no unit. Which is it in?");
            String form = column.use().unit();
            Stream.of(units).forEach(unit -> point.or(unit + form, column.meaning(), unit + form));
        }
    }

    OpenPoint or(String label, Meaning meaning) {
        return or(label, meaning, "");
    }

    OpenPoint or(String label, Meaning meaning, String unit) {
        return or(label, new ColumnUse(meaning, unit));
    }

    OpenPoint or(String label, ColumnUse use) {
        return or(label, List.of(column), any -> use);
    }

    /** One answer that gives each of several columns its use. */
    OpenPoint or(String label, List<ReadColumn> columns, Function<ReadColumn, ColumnUse> use) {
        Stream<Question.Option> each = columns.stream().map(one -> Question.Option.column(one.key(), use.apply(one)));
        return or(Question.Option.all(label, each.toList()));
    }

    OpenPoint or(Question.Option option) {
        options.add(option);
        return this;
    }

    /** Several losses or duties may all apply, and the powers of several antennas may be one transmission. */
    OpenPoint orTogether(List<ReadColumn> all, Meaning meaning) {
        boolean antennas = all.stream()
                .noneMatch(each ->
                        each.header.subject().marks(Subject.Aspect.ANTENNA).isEmpty());
        if (meaning == Meaning.POWER && antennas) {
            return or("They add up", all, each -> ColumnUse.of(each == column ? meaning : Meaning.CHAIN_POWER));
        }
        return meaning == Meaning.LOSS || meaning == Meaning.DUTY
                ? or("They all apply", all, any -> ColumnUse.of(meaning))
                : this;
    }

    public Question question() {
        return new Question(text, List.copyOf(options), kind == Kind.MISSING);
    }

    /** Its answers, less the one that holds if it is slight. */
    public List<Question.Option> otherAnswers() {
        return options.subList(kind == Kind.SLIGHT ? 1 : 0, options.size());
    }
}
