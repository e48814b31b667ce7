package standoff.reading.source.pdf;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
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
        List<RuledLine> sorted = new ArrayList<>(pieces);
        sorted.sort(Comparator.comparing(RuledLine::horizontal).thenComparingDouble(RuledLine::at));
        List<RuledLine> merged = new ArrayList<>();
        for (int first = 0, end = 0; first < sorted.size(); first = end) {
            RuledLine lead = sorted.get(first);
            while (end < sorted.size()
                    && sorted.get(end).horizontal == lead.horizontal
                    && sorted.get(end).at - lead.at <= SLACK) {
                end++;
            }
            RuledLine run = null;
            for (RuledLine piece : sorted.subList(first, end).stream()
                    .sorted(comparingDouble(RuledLine::from))
                    .toList()) {
                if (run != null && piece.from > run.to + SLACK) {
                    merged.add(run);
                    run = null;
                }
                run = run == null
                        ? new RuledLine(lead.horizontal, lead.at, piece.from, piece.to)
                        : new RuledLine(lead.horizontal, lead.at, run.from, Math.max(run.to, piece.to));
            }
            merged.add(requireNonNull(run));
        }
        return merged;
    }
}
