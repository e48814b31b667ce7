package standoff.ui.session;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import standoff.project.Device;

/**
 * The selected rows, by their positions in the device. Typing goes to the anchor, and Shift moves the lead. Either can
 * be the empty row under the last.
 *
 * @param scattered the rows in the order shown, where they are not simply those from the anchor to the lead
 */
public record Selection(int anchor, int lead, Set<Integer> scattered) {
    public Selection {
        scattered = scattered.isEmpty() ? Set.of() : Collections.unmodifiableSet(new LinkedHashSet<>(scattered));
    }

    public Selection(int anchor, int lead) {
        this(anchor, lead, Set.of());
    }

    public static Selection of(int row) {
        return new Selection(row, row);
    }

    /** These rows, of which there is at least one, with the first as the anchor. */
    public static Selection of(List<Integer> rows) {
        boolean run = IntStream.range(0, rows.size()).allMatch(i -> rows.get(i) == rows.get(0) + i);
        return new Selection(rows.get(0), rows.get(rows.size() - 1), run ? Set.of() : new LinkedHashSet<>(rows));
    }

    public int first() {
        return scattered.isEmpty() ? Math.min(anchor, lead) : Collections.min(scattered);
    }

    public int last() {
        return scattered.isEmpty() ? Math.max(anchor, lead) : Collections.max(scattered);
    }

    public boolean contains(int row) {
        return scattered.isEmpty() ? row >= first() && row <= last() : scattered.contains(row);
    }

    public IntStream positions() {
        return scattered.isEmpty()
                ? IntStream.rangeClosed(first(), last())
                : scattered.stream().mapToInt(row -> row);
    }

    /** The positions that hold a row, the lead first. */
    public List<Integer> rows(Device device) {
        return IntStream.concat(IntStream.of(lead), positions().filter(row -> row != lead))
                .filter(row -> row < device.rows().size())
                .boxed()
                .toList();
    }

    Selection within(int lastRow) {
        if (!scattered.isEmpty()) {
            return last() <= lastRow ? this : of(Math.max(0, Math.min(anchor, lastRow)));
        }
        return new Selection(Math.max(0, Math.min(anchor, lastRow)), Math.max(0, Math.min(lead, lastRow)));
    }
}
