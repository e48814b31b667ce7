package standoff.audit;

import static standoff.units.Lists.concat;

import java.util.List;
import org.jspecify.annotations.Nullable;
import standoff.assessment.RowResult;
import standoff.assessment.Verdict;
import standoff.assessment.Working;
import standoff.reading.document.Document;
import standoff.reading.document.Place;
import standoff.reading.facts.results.PrintedNumber;
import standoff.reading.facts.results.ResultUnits;
import standoff.rules.Step;
import standoff.units.Texts;

/** A discrepancy in the making. */
final class Accusation {
    final Place place;

    @Nullable
    AuditedRow row;

    private final String printed;
    private final String figure;
    private final Quantity quantity;
    private final Standard standard;

    private double number = Double.NaN;
    private double expected = Double.NaN;
    private @Nullable Verdict verdict;
    private String expectation = "none, as none applies";
    private Cause cause = Cause.UNEXPLAINED;
    private String detail = "";
    private @Nullable Place source;
    private boolean understates;
    private boolean changesVerdict;
    private List<Step> working = List.of();

    Accusation(String printed, Place place, String figure, Quantity quantity, Standard standard) {
        this.printed = printed;
        this.place = place;
        this.figure = figure;
        this.quantity = quantity;
        this.standard = standard;
    }

    static Accusation of(PrintedNumber number, String figure, Quantity quantity, Standard standard) {
        Accusation accusation = new Accusation(number.text(), number.place(), figure, quantity, standard);
        accusation.number = number.value();
        return accusation;
    }

    static Accusation ofVerdict(String printed, Place place, String figure, Standard standard, Verdict right) {
        Accusation accusation = new Accusation(printed, place, figure, Quantity.VERDICT, standard);
        accusation.verdict = right;
        accusation.expectation = right.word() + " under " + standard.ruleSet().name();
        return accusation.so(right != Verdict.PASS, true);
    }

    Accusation in(AuditedRow own) {
        row = own;
        return this;
    }

    Accusation expecting(double value, String unit) {
        return Double.isNaN(value) ? this : expectingAs(value, ResultUnits.text(value, unit));
    }

    /** For a figure that goes with the exposure, and is held against a limit, or against NaN. */
    Accusation expecting(double value, String unit, double limit) {
        return expecting(value, unit).so(number < value, (number <= limit) != (value <= limit));
    }

    Accusation expectingAs(double value, String text) {
        expected = value;
        expectation = text;
        return this;
    }

    /** {@code from} counts only for a figure that is carried over. */
    Accusation because(Cause why, String more, @Nullable Place from) {
        cause = why;
        detail = more;
        source = why == Cause.CARRIED_OVER ? from : null;
        return this;
    }

    Accusation so(boolean understatesExposure, boolean changesTheVerdict) {
        understates = understatesExposure;
        changesVerdict = changesTheVerdict;
        return this;
    }

    /** With the steps that give a row's power and verdict, and then these. */
    Accusation working(RowResult result, List<Working> more) {
        List<Working> all = concat(List.of(Working.ofPower(result.emission()), Working.ofVerdict(result)), more);
        return working(all.stream().flatMap(each -> each.steps().stream()).toList());
    }

    Accusation working(List<Step> steps) {
        working = steps;
        return this;
    }

    Discrepancy toDiscrepancy(Document document) {
        String where = document.describe(place);
        String title = row == null ? "" : row.title();
        String why = cause.explanation() + (detail.isEmpty() ? "" : ": " + detail);
        Derivation how = new Derivation(place, where, standard.id(), title, figure, expectation, why, source, working);
        String figures = "printed " + Texts.label(printed) + ", expected " + expectation;
        String effect = (understates ? "understates" : "overstates") + " exposure, and "
                + (changesVerdict ? "changes" : "does not change") + " the verdict.";
        String message = how.subject() + " (" + where + "): " + figures + "; " + why + ". It " + effect;
        int at = row == null ? -1 : row.position();
        return new Discrepancy(
                at, quantity, printed, expected, verdict, cause, understates, changesVerdict, message, how);
    }
}
