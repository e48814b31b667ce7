package standoff.chart;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The space on a chart that labels have taken. A label that finds no place is left out, and never drawn over another or across a curve. */
final class Room {
    static final double HEIGHT = Pen.LINE - 2;

    private final List<Rectangle2D> taken = new ArrayList<>();

    private final List<Line2D> curves = new ArrayList<>();

    void avoid(Line2D segment) {
        curves.add(segment);
    }

    boolean hasCurves() {
        return !curves.isEmpty();
    }

    void take(Rectangle2D box) {
        taken.add(box);
    }

    /** Takes the free place nearest to {@code y}, at most {@code reach} from it, for a label that starts at one of {@code xs}. */
    Optional<Rectangle2D> find(Rectangle2D within, double width, double y, double reach, double... xs) {
        return find(within, width, y, reach, curves, xs);
    }

    /** As {@link #find}, for a label that must be shown: across a curve, if there is no other place. */
    Optional<Rectangle2D> insist(Rectangle2D within, double width, double y, double reach, double... xs) {
        return find(within, width, y, reach, xs).or(() -> find(within, width, y, reach, List.of(), xs));
    }

    private Optional<Rectangle2D> find(
            Rectangle2D within, double width, double y, double reach, List<Line2D> avoided, double[] xs) {
        for (int step = 0; step <= reach; step++) {
            for (double x : xs) {
                for (int side : new int[] {-1, 1}) {
                    Rectangle2D box = new Rectangle2D.Double(x - 3, y + side * step - HEIGHT / 2, width + 6, HEIGHT);
                    if (within.contains(box)
                            && taken.stream().noneMatch(box::intersects)
                            && avoided.stream().noneMatch(box::intersectsLine)) {
                        take(box);
                        return Optional.of(new Rectangle2D.Double(x, box.getY(), width, HEIGHT));
                    }
                }
            }
        }
        return Optional.empty();
    }
}
