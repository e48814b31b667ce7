package standoff.files.table;

import java.util.List;
import java.util.Map;
import standoff.project.Cell;
import standoff.project.Column;

/** One row of a table as read: where it came from, how its columns were taken, and the cells that it gave. */
public record ReadRow(Block block, List<ColumnUse> uses, Block.Entry entry, Map<Column, Cell> cells) {
    /** The text of one of the block's columns. */
    public String text(int column) {
        return block.cell(entry, column);
    }

    /** The line and the column that an input came from, or would have. */
    String place(Column input) {
        for (int column = 0; column < uses.size(); column++) {
            if (uses.get(column).meaning().column() == input) {
                return "(line " + block.lineOf(entry, column) + "), " + block.name(column);
            }
        }
        return "(line " + entry.line().number() + "), " + input.header() + ", for which the table has no column";
    }
}
