package standoff.chart;

import java.awt.geom.Rectangle2D;
import java.util.List;

/** What a {@link Chart} asks of its plot. Positions are those of the last drawing. */
interface Plotted {
    Palette palette();

    Viewport viewport();

    Rectangle2D area();

    double pixelX(double value);

    double valueX(double pixel);

    double valueY(double pixel);

    /** Whether it has rows, which a zoom leaves alone, in place of a scale of y. */
    boolean inRows();

    /** How far to the right of the distance marker a drag can take hold. */
    double handleWidth();

    List<String> labels();
}
