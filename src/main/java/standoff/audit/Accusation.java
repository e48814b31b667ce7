package standoff.audit;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import standoff.assessment.Verdict;
import standoff.reading.document.Document;
import standoff.reading.document.Place;
import standoff.rules.Step;
import standoff.units.Texts;

/** A discrepancy in the making. */
final class Accusation {
    private final String printed;
    private final Place place;
    private final String subject;
    private final Quantity quantity;
    private final Standard standard;
    private int row = -1;
    private int column = -1;
    private double expected = Double.NaN;
    private @Nullable Verdict verdict;
    private String expectation = "";
    private Cause cause = Cause.UNEXPLAINED;
    private String detail = "";
    private @Nullable Place source;
    private boolean understates;
    private boolean flips;
    private Supplier<List<Step>> working = List::of;

    Accusation(String printed, Place place, String subject, Quantity quantity, Standard standard) {
        this.printed = printed;
        this.place = place;
        this.subject = subject;
        this.quantity = quantity;
        this.standard = standard;
    }

    Accusation in(int position, int index) {
        row = position;
        column = index;
        return this;
    }

    Accusation expecting(double value, String unit) {
        return expecting(value, Double.isNaN(value) ? "" : Scale.text(value, unit), null);
    }

    Accusation expecting(Verdict right) {
        return expecting(
                Double.NaN, right.word() + " under " + standard.ruleSet().name(), right);
    }

    Accusation expecting(double value, String text, @Nullable Verdict right) {
        expected = value;
        expectation = text;
        verdict = right;
        return this;
    }

    /** {@code from} counts only for a figure that is carried over. */
    Accusation because(Cause why, String more, @Nullable Place from) {
        cause = why;
        detail = more;
        source = why == Cause.CARRIED_OVER ? from : null;
        return this;
    }

    Accusation so(boolean understatesExposure, boolean changesVerdict) {
        understates = understatesExposure;
        flips = changesVerdict;
        return this;
    }

    Accusation working(Supplier<List<Step>> steps) {
        working = steps;
        return this;
    }

    Discrepancy in(Document document) {
        String where = document.describe(place);
        String message = subject + (document.pages() > 0 || row < 0 || column < 0 ? " (" + where + ")" : "")
                + ": printed " + Texts.label(printed) + ", "
                + (expectation.isEmpty() ? "none applies" : "expected " + expectation) + "; " + cause.explanation()
                + (detail.isEmpty() ? "" : ": " + detail)
                + ". It " + (understates ? "understates" : "overstates") + " exposure"
                + (flips ? ", and changes the verdict." : ", and does not change the verdict.");
        return new Discrepancy(
                row,
                column,
                quantity,
                printed,
                expected,
                verdict,
                cause,
                understates,
                flips,
                message,
                new Trace(
                        place,
                        where,
                        standard.id(),
                        subject,
                        expectation.isEmpty() ? "none applies" : expectation,
                        source,
                        working));
    }
}
