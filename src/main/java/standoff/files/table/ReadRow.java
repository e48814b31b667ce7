package standoff.files.table;

import java.util.List;
import java.util.Map;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.reading.FoundRow;

/**
 * One row of a table as read.
 *
 * @deprecated use {@link FoundRow}
 */
@Deprecated
public record ReadRow(Block block, List<ColumnUse> uses, Block.Entry entry, Map<Column, Cell> cells) {

    /** The text of one of the block's columns. */
    public String text(int column) {
        return block.cell(entry, column);
    }
}
