package standoff.reading.resolve;

import static standoff.units.Lists.first;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import standoff.project.Conditions;
import standoff.reading.facts.columns.ReadColumn;
import standoff.reading.facts.columns.Table;
import standoff.vocabulary.Meaning;

/**
 * A table that gives rows, once its columns are settled.
 *
 * @param conditions those that its results were worked out under, as far as the document says
 * @param keysUsed those of the user's choices of column that it has
 * @param understood whether its headers alone, or the user, said what each column that may be an input holds
 */
public record ResolvedTable(Table table, Conditions conditions, Set<String> keysUsed, boolean understood) {
    /** The result that it prints which rests on the most inputs. */
    Optional<Meaning> result() {
        return first(PrintedResult.RESULTS, table::uses);
    }

    /** Whether the user has said what this column holds. */
    boolean named(ReadColumn column) {
        return keysUsed.contains(column.key()) || keysUsed.contains(Integer.toString(column.index + 1));
    }

    /** Whether enough rows agree: a lab's slip in one of five does not undo what the others show. */
    static boolean mostOf(List<Boolean> agree) {
        return agree.contains(true) && 5 * Collections.frequency(agree, true) >= 4 * agree.size();
    }
}
