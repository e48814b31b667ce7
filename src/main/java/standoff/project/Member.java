package standoff.project;

import java.util.List;

/** One part of a combination: rows of which one at a time transmits. */
public sealed interface Member {
    /** A radio, which stands for its worst mode. */
    record WholeRadio(int radioId) implements Member {}

    /** These rows, and every other row of the same radio with the same label: a channel added later counts too. */
    record Mode(List<Integer> rowIds) implements Member {
        public Mode {
            rowIds = List.copyOf(rowIds);
        }
    }
}
