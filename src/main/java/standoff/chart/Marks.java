package standoff.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Stroke;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;

/** What is drawn over a plot's curves: limit lines, points, bars, the legend and every label, kept clear of each other. */
final class Marks {

    private record Item(double at, String label, Color colour, Stroke stroke) {}

    private final MarkedPlot plot;
    private final List<Consumer<Pen>> shapes = new ArrayList<>();
    private final List<Item> levels = new ArrayList<>();
    private final Legend legend = new Legend();
    private final List<Item> pointers = new ArrayList<>();
    private final List<Item> notices = new ArrayList<>();
    private final List<String> labels = new ArrayList<>();
    private final List<Rectangle2D> placed = new ArrayList<>();

    Marks(MarkedPlot plot) {
        this.plot = plot;
    }

    List<String> labels() {
        return List.copyOf(labels);
    }

    private void add(List<Item> items, double at, String label, Color colour, Stroke stroke) {
        items.add(new Item(at, label, colour, stroke));
        labels.add(label);
    }

    void legend(String label, Color colour, Stroke stroke) {
        if (!label.isEmpty() && !labels.contains(label)) {
            legend.add(label, colour, stroke);
            labels.add(label);
        }
    }

    /** A horizontal line, labelled in the gutter. */
    void level(double y, String label, Color colour, Stroke stroke) {
        add(levels, y, label, colour, stroke);
    }

    /** A triangle on the x axis, with a label. */
    void pointer(double x, String label, Color colour) {
        add(pointers, x, label, colour, Palette.stroke(1, 0));
    }

    /** A line of text in the top corner of the plot. */
    void notice(String text, Color colour) {
        add(notices, 0, text, colour, Palette.stroke(1, 0));
    }

    /** A dot, with a label beside it unless that is empty. */
    void point(double x, double y, Color colour, String label) {
        labels.add(label);
        shapes.add(pen -> {
            double px = plot.pixelX(x);
            double py = plot.pixelY(y);
            if (inside(px, py)) {
                pen.dot(px, py, 4, colour);
                if (!label.isEmpty()) {
                    double width = pen.width(label);
                    Rectangle2D box = place(
                            px + 12 + width < plot.area().getMaxX() ? px + 12 : px - 12 - width,
                            py,
                            width,
                            py < plot.area().getCenterY() ? 1 : -1);
                    pen.label(label, box.getX(), box.getCenterY(), colour);
                }
            }
        });
    }

    /** A vertical line with its label in a pill above the plot. */
    void upright(double x, String label, Color colour) {
        labels.add(label);
        shapes.add(pen -> {
            Rectangle2D area = plot.area();
            double px = plot.pixelX(x);
            if (inside(px, area.getCenterY())) {
                double width = pen.width(label) + 20;
                pen.line(px, area.getMinY() - 4, px, area.getMaxY(), colour, Palette.stroke(1.5f, 0));
                pen.fill(new RoundRectangle2D.Double(px - width / 2, area.getMinY() - 22, width, 19, 19, 19), colour);
                pen.text(label, px - width / 2 + 10, area.getMinY() - 12.5, Color.WHITE);
            }
        });
    }

    /** A caption above the plot's left end, for the shading there: the first of the texts to end before {@code untilX}. */
    void caption(double untilX, String... texts) {
        labels.add(texts[0]);
        shapes.add(pen -> pen.firstNarrowerThan(
                        plot.pixelX(untilX) - plot.area().getMinX() - 45, texts)
                .ifPresent(text -> pen.text(
                        text,
                        plot.area().getMinX() + 2,
                        plot.area().getMinY() - 11,
                        plot.palette().muted())));
    }

    /** A filled box, at least two points wide, with the first of the texts that fits inside. */
    void box(double x1, double x2, double y1, double y2, Color fill, String... texts) {
        shapes.add(pen -> {
            Rectangle2D box = new Rectangle2D.Double();
            box.setFrameFromDiagonal(
                    plot.pixelX(x1),
                    plot.pixelY(y1),
                    Math.max(plot.pixelX(x2) - 1, plot.pixelX(x1) + 2),
                    plot.pixelY(y2));
            Rectangle2D shown = box.createIntersection(plot.area());
            if (!shown.isEmpty()) {
                pen.fill(shown, fill);
                pen.firstNarrowerThan(shown.getWidth() - 10, texts)
                        .filter(text -> shown.getHeight() > 12)
                        .ifPresent(text -> pen.text(
                                text,
                                shown.getMinX() + 5,
                                shown.getCenterY(),
                                plot.palette().text()));
            }
        });
    }

    /** Text that starts at a point, held inside the plot. */
    void text(double x, double y, String text, Color colour) {
        labels.add(text);
        shapes.add(pen -> {
            String shown = pen.fitted(text, plot.area().getWidth() - 14);
            pen.label(
                    shown,
                    clamp(
                            plot.pixelX(x) + 7,
                            plot.area().getMinX() + 7,
                            plot.area().getMaxX() - pen.width(shown) - 5),
                    plot.pixelY(y),
                    colour);
        });
    }

    /** Room for a label centred on y, moved down (1) or up (−1) until it is clear of the others. */
    private Rectangle2D place(double x, double y, double width, int direction) {
        Rectangle2D box = new Rectangle2D.Double(x, y - (Pen.LINE - 1) / 2, width, Pen.LINE - 1);
        while (placed.stream().anyMatch(box::intersects)) {
            box.setRect(x, box.getY() + 2 * direction, width, box.getHeight());
        }
        placed.add(box);
        return box;
    }

    private boolean inside(double x, double y) {
        Rectangle2D area = plot.area();
        return x >= area.getMinX() - 1 && x <= area.getMaxX() + 1 && y >= area.getMinY() - 1 && y <= area.getMaxY() + 1;
    }

    private static double clamp(double value, double low, double high) {
        return Math.max(low, Math.min(high, value));
    }

    /** The width is a share of the whole, not of the labels, so that the axes hold still as labels change. */
    double gutterWidth(Graphics2D graphics, double whole) {
        if (levels.isEmpty() && legend.isEmpty()) {
            return 10;
        }
        Pen pen = new Pen(graphics, plot.palette());
        boolean longLevels = levels.stream().anyMatch(level -> pen.width(level.label()) > 170);
        return Math.min(whole * 0.4, longLevels ? 225 : 190);
    }

    void draw(Graphics2D graphics, double gutter) {
        Pen pen = new Pen(graphics, plot.palette());
        Rectangle2D area = plot.area();
        placed.clear();
        List<Double> taken = drawLevels(pen, gutter);
        shapes.forEach(shape -> shape.accept(pen));
        drawPointers(pen);
        legend.draw(pen, plot.palette(), area, gutter, taken);
        for (Item notice : notices) {
            String text = pen.fitted(notice.label(), area.getWidth() - 16);
            Rectangle2D box = place(area.getMaxX() - pen.width(text) - 8, area.getMinY() + 12, pen.width(text), 1);
            pen.label(text, box.getX(), box.getCenterY(), notice.colour());
        }
    }

    /** Gives the heights of the labels in the gutter. */
    private List<Double> drawLevels(Pen pen, double gutter) {
        Rectangle2D area = plot.area();
        List<Double> taken = new ArrayList<>();
        double free = 0;
        for (Item level : levels.stream()
                .sorted(Comparator.comparingDouble(item -> -item.at()))
                .toList()) {
            double y = plot.pixelY(level.at());
            if (inside(area.getCenterX(), y)) {
                pen.line(area.getMinX(), y, area.getMaxX(), y, level.colour(), level.stroke());
                double labelY = Math.max(y, free);
                pen.text(pen.fitted(level.label(), gutter - 8), area.getMaxX() + 7, labelY, level.colour());
                taken.add(labelY);
                free = labelY + Pen.LINE - 2;
            }
        }
        return taken;
    }

    private void drawPointers(Pen pen) {
        Rectangle2D area = plot.area();
        List<Item> sorted =
                pointers.stream().sorted(Comparator.comparingDouble(Item::at)).toList();
        double[] xs = sorted.stream()
                .mapToDouble(item -> clamp(plot.pixelX(item.at()), area.getMinX(), area.getMaxX()))
                .toArray();
        Arrays.stream(xs).forEach(x -> placed.add(new Rectangle2D.Double(x - 5, area.getMaxY() - 10, 10, 10)));
        for (int i = 0; i < xs.length; i++) {
            Item item = sorted.get(i);
            double width = pen.width(item.label());
            boolean left =
                    (i < xs.length / 2 && xs[i] - width - 10 > area.getMinX()) || xs[i] + width + 12 > area.getMaxX();
            Rectangle2D box = place(
                    left ? Math.max(area.getMinX() + 2, xs[i] - width - 10) : xs[i] + 10,
                    area.getMaxY() - 10,
                    width,
                    -1);
            pen.line(xs[i], box.getCenterY(), xs[i], area.getMaxY(), item.colour(), item.stroke());
            pen.label(item.label(), box.getX(), box.getCenterY(), item.colour());
        }
        for (int i = 0; i < xs.length; i++) {
            pen.pointer(xs[i], area.getMaxY(), sorted.get(i).colour());
        }
    }
}
