package standoff.chart;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;

/** The figures of the zone, from the side. */
final class Silhouettes {
    /** In cm, of a person who is 175 cm tall, from the tip of the nose. */
    static final double ABOVE_NOSE = 14;

    static final double BELOW_NOSE = 161;
    static final double DEPTH = 26;

    /** A pair of figures is a line to that point, four are a quadratic curve and six a cubic one. */
    private static final double[][] PERSON = {
        {2, -3.6},
        {1.2, -5.5, 2, -8},
        {3, -12, 7, -14, 11.5, -14},
        {17, -14, 21.5, -10, 21.5, -4},
        {21.5, 0, 18.5, 3, 18, 7},
        {18, 12, 25, 17, 25.5, 28},
        {26, 40, 22, 50, 22, 58},
        {22, 66, 27, 70, 26, 80},
        {22, 112},
        {25, 122, 23, 138, 21, 150},
        {22, 161},
        {0, 161},
        {0, 157, 12, 153},
        {11.5, 112},
        {6, 80},
        {3, 68, 3, 58, 3.5, 48},
        {2, 40, 1, 30, 6, 20},
        {9.5, 15, 9, 10.5},
        {7, 9, 3.8, 9},
        {1.6, 8.6, 2.2, 6},
        {1.4, 4.6},
        {2, 4},
        {1.2, 3.1},
        {2, 1.5}
    };

    /** In diameters, from the middle of the rim. */
    private static final double[][] REFLECTOR = {{0, -0.5}, {-0.42, 0, 0, 0.5}};

    private static final double[][] FEED_SPACE = {{0, -0.5}, {-0.34, 0, 0, 0.5}, {0.3, 0}, {0, -0.5}};

    private Silhouettes() {}

    /** Facing left, with the nose at the point. */
    static Shape person(double x, double y, double pixelsPerCm) {
        return placed(PERSON, x, y, pixelsPerCm);
    }

    static Shape reflector(double x, double y, double diameter) {
        return placed(REFLECTOR, x, y, diameter);
    }

    /** Between the reflector and its feed. */
    static Shape feedSpace(double x, double y, double diameter) {
        return placed(FEED_SPACE, x, y, diameter);
    }

    private static Shape placed(double[][] pieces, double x, double y, double scale) {
        Path2D path = new Path2D.Double();
        path.moveTo(0, 0);
        for (double[] p : pieces) {
            switch (p.length) {
                case 2 -> path.lineTo(p[0], p[1]);
                case 4 -> path.quadTo(p[0], p[1], p[2], p[3]);
                default -> path.curveTo(p[0], p[1], p[2], p[3], p[4], p[5]);
            }
        }
        path.closePath();
        return new AffineTransform(scale, 0, 0, scale, x, y).createTransformedShape(path);
    }
}
