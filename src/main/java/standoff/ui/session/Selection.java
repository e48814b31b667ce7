package standoff.ui.session;

import java.util.List;
import java.util.stream.IntStream;
import standoff.project.Device;

/** The selected rows: from the anchor to the lead, in either direction. The lead can be the empty row under the last. */
public record Selection(int anchor, int lead) {
    public static Selection of(int row) {
        return new Selection(row, row);
    }

    public int first() {
        return Math.min(anchor, lead);
    }

    public int last() {
        return Math.max(anchor, lead);
    }

    public boolean contains(int row) {
        return row >= first() && row <= last();
    }

    /** The positions that hold a row, the lead first. */
    public List<Integer> rows(Device device) {
        return IntStream.concat(
                        IntStream.of(lead),
                        IntStream.rangeClosed(first(), last()).filter(row -> row != lead))
                .filter(row -> row < device.rows().size())
                .boxed()
                .toList();
    }

    Selection within(int lastRow) {
        return new Selection(Math.max(0, Math.min(anchor, lastRow)), Math.max(0, Math.min(lead, lastRow)));
    }
}
