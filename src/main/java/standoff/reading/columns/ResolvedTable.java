package standoff.reading.columns;

import java.util.List;
import java.util.Set;
import standoff.reading.choices.Choices;
import standoff.reading.choices.ColumnUse;
import standoff.reading.choices.Question;
import standoff.vocabulary.Meaning;

/**
 * What a table's columns hold.
 *
 * @param choices the user's, with those that the table's own figures have made
 * @param questions what is still open
 * @param confirmed what the printed results have settled, in sentences
 * @param explained the columns that the user named, or that are not read for a known reason
 * @param keysUsed those of the user's choices of column that this table has
 */
public record ResolvedTable(
        Table table,
        List<ColumnUse> uses,
        Choices choices,
        List<Question> questions,
        List<String> confirmed,
        Set<Integer> explained,
        Set<String> keysUsed) {

    /** Whether the power and the measured one are those of two antennas, of which the higher counts. */
    public boolean antennasTakeTurns() {
        return RowMaker.antennasTakeTurns(table, uses);
    }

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
}
