package standoff.rules;

import java.util.List;
import org.jspecify.annotations.Nullable;
import standoff.units.FrequencyRange;

/** One quantity against frequency, in pieces that leave no gap between the first and the last. */
public record Curve(List<Piece> pieces) {
    /** One row's entry. */
    public record Piece(Span span, Formula formula) {}

    static Curve of(Piece... pieces) {
        return new Curve(List.of(pieces));
    }

    static Piece piece(Span span, String formula) {
        return new Piece(span, new Formula(formula));
    }

    /**
     * The strictest value over the range, or null unless the curve covers all of it. Where two pieces share an edge
     * the lower holds; of equal values, the one at the lowest frequency is given.
     */
    public @Nullable Limit strictest(FrequencyRange range) {
        double low = range.lowMhz();
        double high = range.highMhz();
        boolean coversLow = false;
        boolean coversHigh = false;
        Formula formula = null;
        double least = Double.POSITIVE_INFINITY;
        double where = low;
        for (int i = 0; i < pieces.size(); i++) {
            Piece piece = pieces.get(i);
            Span span = piece.span();
            if (!span.reachesDownTo(high) || !span.reachesUpTo(low)) {
                continue;
            }
            coversLow |= span.reachesDownTo(low);
            coversHigh |= span.reachesUpTo(high);
            double from = Math.max(low, span.lowMhz());
            double to = Math.min(high, span.highMhz());
            double atFrom = piece.formula().at(from);
            double atTo = to == from ? atFrom : piece.formula().at(to);
            if (Math.min(atFrom, atTo) < least) {
                least = Math.min(atFrom, atTo);
                where = atFrom <= atTo ? from : to;
                formula = piece.formula();
            }
        }
        return coversLow && coversHigh && formula != null ? new Limit(least, where, formula) : null;
    }

    /** As {@link #strictest}, the value alone: NaN unless the curve covers the range. */
    public double lowest(FrequencyRange range) {
        Limit limit = strictest(range);
        return limit == null ? Double.NaN : limit.value();
    }
}
