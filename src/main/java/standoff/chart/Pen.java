package standoff.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import standoff.assessment.ShownVerdict;
import standoff.units.Direction;
import standoff.units.Texts;

/** Draws text and small shapes on a plot, in the drawing's own coordinates. */
record Pen(Graphics2D graphics, Palette palette) {
    static final double LINE = 16;

    private static final double[][] RING = {{3, 0, 2.1, 2.1, 0, 3, -2.1, 2.1, -3, 0, -2.1, -2.1, 0, -3, 2.1, -2.1, 3, 0}
    };

    double width(String text) {
        return palette.width(text);
    }

    /** Starting at x, and centred on y. */
    void text(String text, double x, double y, Color colour) {
        double baseline = y + 0.36 * palette.font().getSize2D();
        graphics.setFont(palette.fontFor(text));
        graphics.setPaint(colour);
        if (Direction.isMixed(text)) {
            // A PDF's graphics set every string from the left.
            graphics.fill(new TextLayout(
                            Direction.embedded(text), palette.fontFor(text), new FontRenderContext(null, true, true))
                    .getOutline(AffineTransform.getTranslateInstance(x, baseline)));
        } else {
            graphics.drawString(text, (float) x, (float) baseline);
        }
    }

    /** As {@link #text}, on a patch of background so that lines do not run through it. */
    void label(String text, double x, double y, Color colour) {
        fill(
                new RoundRectangle2D.Double(x - 3, y - LINE / 2 + 1, width(text) + 6, LINE - 2, 5, 5),
                palette.background());
        text(text, x, y, colour);
    }

    /** A text, and the pen with which it fits. */
    record Fitted(Pen pen, String text) {
        double width() {
            return pen.width(text);
        }

        void write(double x, double y, Color colour) {
            pen.text(text, x, y, colour);
        }

        void label(double x, double y, Color colour) {
            pen.label(text, x, y, colour);
        }
    }

    /** A screen shows as much of a long text as fits, with an ellipsis. Paper has all of it, in smaller type. */
    Fitted fitted(String text, double room) {
        if (palette.print()) {
            double scale = Math.min(1, Math.max(1, room) / Math.max(1, width(text)));
            return new Fitted(
                    new Pen(graphics, palette.sized((float)
                            (scale * palette.font().getSize2D()))),
                    text);
        }
        String shown = Texts.shortened(text, 200);
        for (int length = shown.length() - 1; length > 1 && width(shown) > room; length--) {
            shown = Texts.shortened(text, length);
        }
        return new Fitted(this, shown);
    }

    void line(double x1, double y1, double x2, double y2, Color colour, Stroke stroke) {
        graphics.setPaint(colour);
        graphics.setStroke(stroke);
        graphics.draw(new Line2D.Double(x1, y1, x2, y2));
    }

    void fill(Shape shape, Color colour) {
        graphics.setPaint(colour);
        graphics.fill(shape);
    }

    void outline(Shape shape, Color colour, Stroke stroke) {
        graphics.setPaint(colour);
        graphics.setStroke(stroke);
        graphics.draw(shape);
    }

    void dot(double x, double y, double radius, Color colour) {
        fill(
                new Ellipse2D.Double(x - radius - 1.5, y - radius - 1.5, 2 * radius + 3, 2 * radius + 3),
                palette.background());
        fill(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius), colour);
    }

    /** A verdict's symbol in a disc, drawn as lines so that it needs no font. */
    void badge(double x, double y, double radius, ShownVerdict verdict, Color colour) {
        double[][] strokes = switch (verdict.calculated()) {
            case PASS -> verdict.passes() ? new double[][] {{-3.5, 0, -1, 3, 3.5, -2.5}} : RING;
            case FAIL -> new double[][] {{-3, -3, 3, 3}, {-3, 3, 3, -3}};
            case NEEDS_EVALUATION ->
                new double[][] {{-2.2, -2, -1, -3.8, 1.2, -3.8, 2.3, -2, 0, 0, 0, 1.5}, {0, 2.8, 0, 4.5}};
            case INCOMPLETE -> new double[][] {{-3, 0, 3, 0}};
        };
        dot(x, y, radius, colour);
        Path2D symbol = new Path2D.Double();
        for (double[] points : strokes) {
            symbol.moveTo(x + points[0], y + points[1]);
            IntStream.range(1, points.length / 2).forEach(i -> symbol.lineTo(x + points[2 * i], y + points[2 * i + 1]));
        }
        graphics.setPaint(palette.background());
        graphics.setStroke(Palette.stroke(1.7f, 0));
        graphics.draw(symbol);
    }

    /** A triangle that points down at (x, y). */
    void pointer(double x, double y, Color colour) {
        Path2D triangle = new Path2D.Double();
        triangle.moveTo(x, y);
        triangle.lineTo(x - 6, y - 10);
        triangle.lineTo(x + 6, y - 10);
        triangle.closePath();
        fill(triangle, colour);
    }

    Optional<String> firstNarrowerThan(double room, String... texts) {
        return Arrays.stream(texts).filter(text -> width(text) < room).findFirst();
    }
}
