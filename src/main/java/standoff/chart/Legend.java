package standoff.chart;

import java.awt.Color;
import java.awt.Stroke;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** The key to a plot's colours, in its gutter. Entries that have no room are counted on its last line. */
final class Legend {
    private static final double SWATCH = 26;
    private static final double STEP = Pen.LINE + 2;

    private record Entry(String label, Color colour, Stroke stroke) {}

    private final List<Entry> entries = new ArrayList<>();

    void add(String label, Color colour, Stroke stroke) {
        entries.add(new Entry(label, colour, stroke));
    }

    boolean isEmpty() {
        return entries.isEmpty();
    }

    /** {@code taken} holds the heights of the gutter's other labels, from the top. */
    void draw(Pen pen, Palette palette, Rectangle2D area, double gutter, List<Double> taken) {
        double left = area.getMaxX();
        List<Double> lines = freeLines(area, taken);
        for (int i = 0; i < lines.size(); i++) {
            Entry entry = entries.get(i);
            double y = lines.get(i);
            if (i == lines.size() - 1 && lines.size() < entries.size()) {
                pen.text("and " + (entries.size() - i) + " more", left + 8, y, palette.muted());
            } else {
                pen.line(left + 8, y, left + SWATCH + 2, y, entry.colour(), entry.stroke());
                pen.text(pen.fitted(entry.label(), gutter - SWATCH - 10), left + SWATCH + 8, y, palette.text());
            }
        }
    }

    /** Below the other labels if there is room, else between them from the top. At most one for each entry. */
    private List<Double> freeLines(Rectangle2D area, List<Double> taken) {
        double bottom = area.getMaxY() + 28;
        double below = taken.isEmpty() ? area.getMinY() + 8 : taken.get(taken.size() - 1) + STEP * 1.5;
        double y = below + (entries.size() - 1) * STEP <= bottom ? below : 10;
        List<Double> lines = new ArrayList<>();
        while (lines.size() < entries.size()) {
            for (double level : taken) {
                y = Math.abs(level - y) < STEP ? level + STEP : y;
            }
            if (y > bottom) {
                break;
            }
            lines.add(y);
            y += STEP;
        }
        return lines;
    }
}
