package standoff.project;

import java.util.List;
import java.util.Map;

/**
 * A device's figures under one rule set, as plain numbers that need no engine. One that does not exist is NaN.
 *
 * @param whole the rule set's verdict, and the largest share or sum
 * @param rows by id, for those that count under the rule set
 */
public record Results(String ruleSet, Outcome whole, Map<Integer, OfRow> rows, List<Sum> sums) {
    /** A share of the limit, with the {@linkplain Keys key} of its verdict. */
    public record Outcome(String verdict, double share) {
        public Outcome {
            share = finite(share);
        }
    }

    /** Powers are time-averaged, and {@code usage} is of whatever the verdict turns on. */
    public record OfRow(
            Outcome outcome,
            double usage,
            double powerMw,
            double eirpMw,
            double distanceCm,
            double densityWm2,
            double limitWm2) {
        public OfRow {
            usage = finite(usage);
            densityWm2 = finite(densityWm2);
        }
    }

    /** One combination: the ids of every row that can be on in it, and whether two can be at once. */
    public record Sum(String name, List<Integer> rowIds, boolean together, Outcome outcome) {
        public Sum {
            rowIds = List.copyOf(rowIds);
        }
    }

    public Results {
        rows = Map.copyOf(rows);
        sums = List.copyOf(sums);
    }

    /** At a distance of 0 the formulas give infinity, which a file cannot hold. */
    private static double finite(double figure) {
        return Double.isFinite(figure) ? figure : Double.NaN;
    }
}
