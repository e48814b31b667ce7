package standoff.ui.together;

import java.util.List;

/** A matrix of ticks, as it stands now. */
interface TickSheet {
    List<String> rows();

    List<String> columns();

    Tick tick(int row, int column);

    void toggle(int row, int column);
}
