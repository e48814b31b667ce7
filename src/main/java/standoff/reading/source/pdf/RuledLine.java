package standoff.reading.source.pdf;

import static java.util.Comparator.comparing;

import java.awt.geom.Rectangle2D;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/** A straight line along one axis: {@code at} across it, and from {@code from} to {@code to} along it. */
record RuledLine(boolean horizontal, double at, double from, double to) {
    /** How far apart the ends of rules may be drawn and still be meant to meet. */
    static final double SLACK = 2.5;

    boolean covers(double position) {
        return position >= from - SLACK && position <= to + SLACK;
    }

    boolean crosses(RuledLine other) {
        return horizontal != other.horizontal && covers(other.at) && other.covers(at);
    }

    /** Rules that continue one another, as one. Word draws a piece for each side of each cell. */
    static List<RuledLine> merged(List<RuledLine> pieces) {
        Comparator<RuledLine> order = comparing(RuledLine::horizontal).thenComparingDouble(RuledLine::at);
        List<RuledLine> aligned = new ArrayList<>();
        RuledLine lead = null;
        for (RuledLine piece : pieces.stream().sorted(order).toList()) {
            lead = lead != null && lead.horizontal == piece.horizontal && piece.at - lead.at <= SLACK ? lead : piece;
            aligned.add(new RuledLine(piece.horizontal, lead.at, piece.from, piece.to));
        }
        aligned.sort(order.thenComparingDouble(RuledLine::from));
        Deque<RuledLine> merged = new ArrayDeque<>();
        for (RuledLine piece : aligned) {
            RuledLine run = merged.peekLast();
            boolean goesOn = run != null && order.compare(run, piece) == 0 && piece.from <= run.to + SLACK;
            RuledLine start = goesOn ? merged.removeLast() : piece;
            merged.add(new RuledLine(piece.horizontal, piece.at, start.from, Math.max(start.to, piece.to)));
        }
        return List.copyOf(merged);
    }

    /** The line through the middle of a thin area. */
    static RuledLine along(Rectangle2D area) {
        return area.getWidth() > area.getHeight()
                ? new RuledLine(true, area.getCenterY(), area.getMinX(), area.getMaxX())
                : new RuledLine(false, area.getCenterX(), area.getMinY(), area.getMaxY());
    }
}
