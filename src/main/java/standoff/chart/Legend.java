package standoff.chart;

import java.awt.Color;
import java.awt.Stroke;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** The key to a plot's colours, in its gutter. Entries that have no room are counted on its last line. */
final class Legend {
    private static final double SWATCH = 26;

    private record Entry(String label, Color colour, Stroke stroke) {}

    private final List<Entry> entries = new ArrayList<>();

    void add(String label, Color colour, Stroke stroke) {
        entries.add(new Entry(label, colour, stroke));
    }

    /** What its longest entry needs. */
    double width(Pen pen) {
        return entries.stream()
                .mapToDouble(entry -> pen.width(entry.label()) + SWATCH + 10)
                .max()
                .orElse(0);
    }

    boolean isEmpty() {
        return entries.isEmpty();
    }

    /** From {@code below} down if there is room for all there, and otherwise wherever there is. */
    void draw(Pen pen, Rectangle2D gutter, Room room, double below) {
        double left = gutter.getX();
        List<Double> lines = new ArrayList<>();
        double y = below + (entries.size() - 0.5) * Pen.LINE <= gutter.getMaxY()
                ? below
                : gutter.getMinY() + Room.HEIGHT / 2;
        while (y < gutter.getMaxY() && lines.size() < entries.size()) {
            boolean free =
                    room.find(gutter, gutter.getWidth() - 12, y, 0, left + 7).isPresent();
            if (free) {
                lines.add(y);
            }
            y += free ? Pen.LINE : 1;
        }
        for (int i = 0; i < lines.size(); i++) {
            Entry entry = entries.get(i);
            if (i == lines.size() - 1 && lines.size() < entries.size()) {
                pen.text(
                        "and " + (entries.size() - i) + " more",
                        left + 8,
                        lines.get(i),
                        pen.palette().muted());
            } else {
                pen.line(left + 8, lines.get(i), left + SWATCH + 2, lines.get(i), entry.colour(), entry.stroke());
                pen.fitted(entry.label(), gutter.getWidth() - SWATCH - 10)
                        .write(left + SWATCH + 8, lines.get(i), pen.palette().text());
            }
        }
    }
}
