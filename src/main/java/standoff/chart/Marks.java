package standoff.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Stroke;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import standoff.assessment.ShownVerdict;
import standoff.assessment.Verdict;

/** What is drawn over a plot's curves: limit lines, points, bars, the legend and every label, kept clear of each other. */
final class Marks {
    private static final double BADGE = 7;
    private static final double FAR = 600;
    private static final double GUTTER_STEP = 40;

    private record Level(double at, String label, Color colour, Stroke stroke) {}

    /** In the order of drawing. The shapes and the labels that matter most take their room first. */
    private enum Layer {
        LINES,
        POINTS,
        NOTICES,
        LABELS,
        ASIDES
    }

    private final MarkedPlot plot;
    private final Map<Layer, List<Consumer<Pen>>> layers = new EnumMap<>(Layer.class);
    private final List<Level> levels = new ArrayList<>();
    private final List<Level> minorLevels = new ArrayList<>();
    private final Legend legend = new Legend();
    private final List<String> labels = new ArrayList<>();
    private Room room = new Room();

    Marks(MarkedPlot plot) {
        this.plot = plot;
    }

    List<String> labels() {
        return List.copyOf(labels);
    }

    private void add(Layer layer, Consumer<Pen> drawing) {
        layers.computeIfAbsent(layer, key -> new ArrayList<>()).add(drawing);
    }

    void legend(String label, Color colour, Stroke stroke) {
        if (!label.isEmpty() && !labels.contains(label)) {
            legend.add(label, colour, stroke);
            labels.add(label);
        }
    }

    /** A horizontal line, labelled in the gutter. */
    void level(double y, String label, Color colour, Stroke stroke) {
        levels.add(new Level(y, label, colour, stroke));
        labels.add(label);
    }

    /** A horizontal line that decides nothing, labelled on the plot if there is room. */
    void minorLevel(double y, String label, Color colour, Stroke stroke) {
        minorLevels.add(new Level(y, label, colour, stroke));
        labels.add(label);
    }

    /** A triangle on the x axis, with a label. */
    void pointer(double x, String label, Color colour) {
        labels.add(label);
        DoubleSupplier px =
                () -> clamp(plot.pixelX(x), plot.area().getMinX(), plot.area().getMaxX());
        add(Layer.POINTS, pen -> {
            pen.pointer(px.getAsDouble(), plot.area().getMaxY(), colour);
            room.take(new Rectangle2D.Double(px.getAsDouble() - 5, plot.area().getMaxY() - 10, 10, 10));
        });
        add(
                Layer.ASIDES,
                pen -> beside(pen, label, px.getAsDouble(), plot.area().getMaxY() - 9, 34, colour));
    }

    /** A line of text in the top corner of the plot. */
    void notice(String text, Color colour) {
        labels.add(text);
        add(Layer.NOTICES, pen -> {
            Rectangle2D area = plot.area();
            Pen.Fitted shown = pen.fitted(text, area.getWidth() - 16);
            room.insist(
                            area,
                            shown.width(),
                            area.getMinY() + 11,
                            FAR,
                            area.getMaxX() - shown.width() - 8,
                            area.getMinX() + 8)
                    .ifPresent(box -> shown.label(box.getX(), box.getCenterY(), colour));
        });
    }

    void point(double x, double y, Color colour) {
        add(Layer.POINTS, pen -> {
            if (inside(plot.pixelX(x), plot.pixelY(y))) {
                pen.dot(plot.pixelX(x), plot.pixelY(y), 4, colour);
            }
        });
    }

    /** A verdict's symbol on a curve, with a label unless that is empty or in the legend. One that is off the plot is held at its top or bottom. */
    void verdict(double x, double y, ShownVerdict verdict, String label) {
        boolean written = !label.isEmpty() && !labels.contains(label);
        labels.add(verdict.word() + (label.isEmpty() ? "" : ": " + label));
        Color colour = plot.palette().ofVerdict(verdict);
        Supplier<Optional<Point2D>> where = () -> Optional.<Point2D>of(new Point2D.Double(
                        plot.pixelX(x),
                        clamp(
                                plot.pixelY(y),
                                plot.area().getMinY() + BADGE + 2,
                                plot.area().getMaxY() - BADGE)))
                .filter(point -> y > 0 && inside(point.getX(), point.getY()));
        // Where they coincide, what does not pass lies on top.
        add(
                verdict.calculated() == Verdict.PASS ? Layer.LINES : Layer.POINTS,
                pen -> where.get().ifPresent(point -> {
                    pen.badge(point.getX(), point.getY(), BADGE, verdict, colour);
                    room.take(new Rectangle2D.Double(point.getX() - BADGE, point.getY() - BADGE, 2 * BADGE, 2 * BADGE));
                }));
        if (written) {
            add(
                    Layer.LABELS,
                    pen -> where.get()
                            .ifPresent(point -> beside(pen, label, point.getX(), point.getY() - 4, 44, colour)));
        }
    }

    private void beside(Pen pen, String label, double x, double y, double reach, Color colour) {
        double width = pen.width(label);
        room.find(plot.area(), width, y, reach, x + 13, x - 13 - width, x + 34, x - 34 - width)
                .ifPresent(box -> pen.label(label, box.getX(), box.getCenterY(), colour));
    }

    /** A vertical line with its label in a pill above the plot. It lies under what is added after it. */
    void upright(double x, String label, Color colour) {
        labels.add(label);
        add(Layer.LINES, pen -> {
            Rectangle2D area = plot.area();
            double px = plot.pixelX(x);
            if (inside(px, area.getCenterY())) {
                double width = pen.width(label) + 20;
                RoundRectangle2D pill =
                        new RoundRectangle2D.Double(px - width / 2, area.getMinY() - 23, width, 17, 17, 17);
                pen.line(px, area.getMinY() - 6, px, area.getMaxY(), colour, Palette.stroke(1.5f, 0));
                pen.fill(pill, colour);
                pen.text(label, pill.getX() + 10, pill.getCenterY(), Color.WHITE);
                room.take(pill.getBounds2D());
            }
        });
    }

    /** A caption above the plot's left end: the first of the texts to end before {@code untilX}. */
    void caption(double untilX, String... texts) {
        caption(plot.viewport().left(), untilX, texts);
    }

    /** A caption above a stretch of the plot: the first of the texts that fits it. */
    void caption(double fromX, double untilX, String... texts) {
        labels.add(texts[0]);
        add(Layer.ASIDES, pen -> {
            Rectangle2D area = plot.area();
            double left = Math.max(area.getMinX(), plot.pixelX(fromX));
            Rectangle2D strip = new Rectangle2D.Double(
                    left, area.getMinY() - 22, Math.min(area.getMaxX(), plot.pixelX(untilX)) - left, 22);
            for (String text : texts) {
                Optional<Rectangle2D> box = room.find(
                        strip,
                        pen.width(text),
                        area.getMinY() - 13,
                        0,
                        left + 4,
                        strip.getMaxX() - pen.width(text) - 4);
                if (box.isPresent()) {
                    pen.text(
                            text,
                            box.get().getX(),
                            box.get().getCenterY(),
                            plot.palette().muted());
                    return;
                }
            }
        });
    }

    /** A filled box, at least two points wide, with the first of the texts that fits inside. */
    void box(double x1, double x2, double y1, double y2, Color fill, String... texts) {
        Supplier<Rectangle2D> shown = () -> {
            Rectangle2D box = new Rectangle2D.Double();
            box.setFrameFromDiagonal(
                    plot.pixelX(x1),
                    plot.pixelY(y1),
                    Math.max(plot.pixelX(x2) - 1, plot.pixelX(x1) + 2),
                    plot.pixelY(y2));
            return box.createIntersection(plot.area());
        };
        add(
                Layer.LINES,
                pen -> Optional.of(shown.get()).filter(box -> !box.isEmpty()).ifPresent(box -> pen.fill(box, fill)));
        add(Layer.ASIDES, pen -> {
            Rectangle2D box = shown.get();
            pen.firstNarrowerThan(box.getWidth() - 10, texts)
                    .filter(text -> box.getHeight() > 12)
                    .ifPresent(text -> room.find(plot.area(), pen.width(text), box.getCenterY(), 0, box.getMinX() + 5)
                            .ifPresent(place -> pen.text(
                                    text,
                                    place.getX(),
                                    place.getCenterY(),
                                    plot.palette().text())));
        });
    }

    /** Text that starts at a point, held inside the plot. */
    void text(double x, double y, String text, Color colour) {
        labels.add(text);
        add(Layer.LABELS, pen -> {
            Rectangle2D area = plot.area();
            Pen.Fitted shown = pen.fitted(text, area.getWidth() - 14);
            room.insist(
                            area,
                            shown.width(),
                            plot.pixelY(y),
                            room.hasCurves() ? 16 : 3,
                            clamp(plot.pixelX(x) + 7, area.getMinX() + 7, area.getMaxX() - shown.width() - 5))
                    .ifPresent(box -> shown.label(box.getX(), box.getCenterY(), colour));
        });
    }

    private boolean inside(double x, double y) {
        Rectangle2D area = plot.area();
        return x >= area.getMinX() - 1 && x <= area.getMaxX() + 1 && y >= area.getMinY() - 1 && y <= area.getMaxY() + 1;
    }

    private static double clamp(double value, double low, double high) {
        return Math.max(low, Math.min(high, value));
    }

    /** The width grows in steps, so that the axes hold still as labels change. */
    double gutterWidth(Graphics2D graphics, double whole) {
        if (levels.isEmpty() && legend.isEmpty()) {
            return 20;
        }
        Pen pen = new Pen(graphics, plot.palette());
        double needed = Math.max(
                legend.width(pen),
                levels.stream()
                        .mapToDouble(level -> pen.width(level.label()) + 20)
                        .max()
                        .orElse(0));
        return Math.min(whole * 0.4, 190 + GUTTER_STEP * Math.max(0, Math.ceil((needed - 190) / GUTTER_STEP)));
    }

    void draw(Graphics2D graphics, double gutter) {
        Pen pen = new Pen(graphics, plot.palette());
        Rectangle2D area = plot.area();
        // Clear of the last figure on the x axis, which sticks out under the gutter.
        Rectangle2D side = new Rectangle2D.Double(area.getMaxX(), area.getMinY() - 22, gutter, area.getHeight() + 24);
        room = new Room();
        plot.segments().forEach(room::avoid);
        List<Level> shown = Stream.concat(minorLevels.stream(), levels.stream())
                .filter(level -> inside(area.getCenterX(), plot.pixelY(level.at())))
                .toList();
        shown.forEach(level -> pen.line(
                area.getMinX(),
                plot.pixelY(level.at()),
                area.getMaxX(),
                plot.pixelY(level.at()),
                level.colour(),
                level.stroke()));
        layers.values().forEach(layer -> layer.forEach(drawing -> drawing.accept(pen)));
        double free = side.getMinY();
        for (Level level : levels.stream()
                .filter(shown::contains)
                .sorted(Comparator.comparingDouble(each -> -each.at()))
                .toList()) {
            Pen.Fitted text = pen.fitted(level.label(), gutter - 12);
            Optional<Rectangle2D> box = room.find(
                    side, text.width(), Math.max(free, plot.pixelY(level.at())), 2 * Room.HEIGHT, side.getX() + 7);
            box.ifPresent(place -> text.write(place.getX(), place.getCenterY(), level.colour()));
            free = box.map(place -> place.getMaxY() + Room.HEIGHT / 2).orElse(free);
        }
        for (Level level : minorLevels.stream().filter(shown::contains).toList()) {
            double width = pen.width(level.label());
            room.find(area, width, plot.pixelY(level.at()) - 8, 2, area.getMaxX() - width - 6)
                    .ifPresent(box -> pen.label(
                            level.label(),
                            box.getX(),
                            box.getCenterY(),
                            plot.palette().muted()));
        }
        legend.draw(pen, side, room, levels.isEmpty() ? area.getMinY() + 8 : free + 8);
    }
}
