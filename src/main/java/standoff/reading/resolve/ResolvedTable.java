package standoff.reading.resolve;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.project.Conditions;
import standoff.reading.choices.Choices;
import standoff.reading.choices.ColumnUse;
import standoff.reading.facts.Entry;
import standoff.reading.facts.columns.Table;
import standoff.units.DecimalMark;
import standoff.vocabulary.Meaning;

/**
 * What a table's columns hold.
 *
 * @param choices the user's, with those that the table's own figures have made
 * @param conditions those that its results were worked out under, as far as the document says
 * @param explained the columns that the user named, or that are not read for a known reason
 * @param keysUsed those of the user's choices of column that this table has
 * @param understood whether its headers alone, or the user, said what each column that may be an input holds
 */
public record ResolvedTable(
        Table table,
        List<ColumnUse> uses,
        Choices choices,
        DecimalMark mark,
        Conditions conditions,
        Set<Integer> explained,
        Set<String> keysUsed,
        boolean understood) {
    /** The column of the power, or of the measured one where that stands alone, or −1. */
    public int power() {
        return column(Meaning.POWER) >= 0 ? column(Meaning.POWER) : column(Meaning.MEASURED);
    }

    /** The first column that is used so, or −1. */
    public int column(Meaning meaning) {
        for (int column = 0; column < uses.size(); column++) {
            if (uses.get(column).meaning() == meaning) {
                return column;
            }
        }
        return -1;
    }

    List<Integer> columns(Predicate<Meaning> test) {
        return IntStream.range(0, uses.size())
                .filter(column -> test.test(uses.get(column).meaning()))
                .boxed()
                .toList();
    }

    /** The result that it prints which rests on the most inputs. */
    Optional<Meaning> result() {
        return PrintedResult.RESULTS.stream()
                .filter(result -> column(result) >= 0)
                .findFirst();
    }

    /** Whether these inputs give the row's {@link #result}; empty if it prints none, or they are not complete. */
    Optional<Boolean> gives(Entry entry, Map<Column, Cell> inputs) {
        return result().flatMap(result -> gives(entry, inputs, result));
    }

    Optional<Boolean> gives(Entry entry, Map<Column, Cell> inputs, Meaning result) {
        return column(result) < 0
                ? Optional.empty()
                : PrintedResult.emission(inputs, conditions)
                        .flatMap(emission -> columns(result::equals).stream()
                                .flatMap(column -> PrintedResult.of(this, entry, column, emission).stream())
                                .map(printed -> printed.agrees(emission))
                                .reduce(Boolean::logicalOr));
    }

    /** Whether enough rows agree: a lab's slip in one of five does not undo what the others show. */
    static boolean mostOf(long agreeing, long printed) {
        return agreeing > 0 && 5 * agreeing >= 4 * printed;
    }
}
