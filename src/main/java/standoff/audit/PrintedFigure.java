package standoff.audit;

import static standoff.units.Lists.first;

import java.util.List;
import java.util.Optional;
import standoff.assessment.RowResult;
import standoff.project.Column;
import standoff.project.Keys;
import standoff.reading.facts.results.PrintedNumber;
import standoff.reading.facts.results.ResultUnits;
import standoff.rules.Exposure;

/** One number of a row, taken in one way, and what it would be if the figures that it rests on were right, or off. */
final class PrintedFigure {
    private static final double ONE_PERCENT_DB = 0.0433;

    final Interpretation as;
    final ResultKind kind;
    final PrintedNumber number;
    final AuditedRow row;
    final RowResult result;
    final String unit;
    final double printed;

    private final List<ExpectedValues.Value> values;

    PrintedFigure(Interpretation as, PrintedNumber number, AuditedRow row) {
        this.as = as;
        this.kind = as.kind();
        this.number = number;
        this.row = row;
        this.result = as.judge(row.inputs());
        this.unit =
                !number.unit().isEmpty() && kind.meaning.units().contains(number.unit()) ? number.unit() : as.unit();
        this.values = ExpectedValues.of(as, unit, result, row.wholeBand());
        // Some labs print a margin as the density less the limit.
        boolean negative =
                kind == ResultKind.MARGIN && number.value() < 0 && values.get(0).value() < 1;
        this.printed = negative && near(-number.value(), expected(), values.get(0)) ? -number.value() : number.value();
    }

    /** Why it cannot be checked; empty if it can. */
    String obstacle() {
        Optional<Column> lacked = row.lacks(
                inputs -> ExpectedValues.of(as, unit, as.judge(inputs), false).get(0));
        boolean bare = as.label().unit().isEmpty() && number.unit().isEmpty();
        boolean ofDensity = as.bound() == ResultKind.LIMIT && kind.dependsOnRule();
        boolean otherUnit = !number.unit().isEmpty() && !number.unit().equals(unit);
        if (lacked.isPresent()) {
            return "the document gives no " + Keys.of(lacked.get());
        } else if (otherUnit && kind != ResultKind.EXCLUSION && !agrees()) {
            return "its unit is not that of what it was taken for";
        } else if (ofDensity && bare && !result.basis().usesRatio() && !agrees()) {
            return "a power density does not decide here, and it is none of the figures that do";
        } else if (!Double.isNaN(values.get(0).value()) || kind == ResultKind.LIMIT) {
            return "";
        }
        return kind.dependsOnRule()
                ? "no such figure of " + result.ruleSet().name() + " covers its frequency and distance"
                : "the row's inputs do not give it";
    }

    boolean agrees() {
        return agrees(Deviation.NONE);
    }

    boolean agrees(Deviation deviation) {
        return values.stream().anyMatch(value -> agrees(value, deviation));
    }

    /** Of the values that would be right, the one that it agrees with under a deviation, or else the rule's own. */
    private ExpectedValues.Value meant(Deviation deviation) {
        return first(values, value -> agrees(value, deviation)).orElse(values.get(0));
    }

    /** The rule's own value, in its unit. */
    double expected() {
        return inUnit(values.get(0).value(), values.get(0), Deviation.NONE);
    }

    /** The right value, where a deviation shows which of several the lab meant. */
    double right(Deviation shown) {
        return inUnit(meant(shown).value(), meant(shown), Deviation.NONE);
    }

    /** The fraction by which it misses what a deviation would give. */
    double miss(Deviation deviation) {
        return Math.abs(inUnit(values.get(0).value(), values.get(0), deviation) / printed - 1);
    }

    /** The printed value over the right one, as a factor on a power. */
    double factor(Deviation shown) {
        ExpectedValues.Value right = meant(shown);
        double base = ResultUnits.toBase(printed, unit);
        double value = kind != ResultKind.MARGIN
                ? base
                : asQuotient() ? 1 / base : 1 - base / (unit.equals("%") ? 1 : right.limit());
        return Math.pow(value / right.value(), 1 / right.exponent());
    }

    private double inUnit(double base, ExpectedValues.Value right, Deviation deviation) {
        double value = base * Math.pow(deviation.on(kind), right.exponent());
        if (kind == ResultKind.MARGIN) {
            value = asQuotient()
                    ? 1 / value
                    : (1 - value)
                            * (unit.equals("%") ? 1 : right.limit() * Math.pow(deviation.limit(), right.exponent()));
        }
        return ResultUnits.fromBase(value, unit);
    }

    private boolean asQuotient() {
        return unit.equals("dB") || unit.equals(ResultUnits.TIMES);
    }

    /** A distance may also be rounded up, or up to 20 cm, and a threshold down. */
    private boolean agrees(ExpectedValues.Value right, Deviation deviation) {
        double one = inUnit(right.value(), right, deviation);
        double other = inUnit(right.upTo(), right, deviation);
        double expected = Math.max(Math.min(one, other), Math.min(Math.max(one, other), printed));
        boolean roundedUp = kind == ResultKind.DISTANCE
                && (printed - number.lastDigit() < expected * 1.01
                        || Math.abs(ResultUnits.toBase(printed, unit) - Exposure.MOBILE_CM) < 1e-9);
        boolean ofPower = kind == ResultKind.THRESHOLD && !unit.equals(ResultUnits.FACTOR);
        boolean roundedDown = ofPower && expected >= printed && expected < printed + number.lastDigit();
        return near(printed, expected, right)
                || roundedDown
                || (expected <= printed && ((number.upperBound() && !kind.isBound()) || roundedUp));
    }

    /** Within half its last digit plus 1 % or its inputs' rounding, or plus 0.1 % for a limit. */
    private boolean near(double value, double expected, ExpectedValues.Value right) {
        double fraction = kind.quantity == Quantity.LIMIT
                ? 0.001
                : kind.isBound() ? 0.01 : Math.max(0.01, row.rounding() * right.exponent());
        double allowed = fraction * Math.abs(expected);
        if (unit.startsWith("dB")) {
            allowed = Math.max(
                    kind.isBound() ? 0 : 0.01 * Math.abs(expected), ONE_PERCENT_DB * Math.max(1, 100 * fraction));
        } else if (kind == ResultKind.MARGIN && !unit.equals(ResultUnits.TIMES)) {
            // Near the limit, 1 % of the density is far more than 1 % of the margin.
            allowed = Math.max(
                    allowed, fraction * right.value() * (unit.equals("%") ? 1 : right.limit()) / ResultUnits.of(unit));
        }
        return Double.isFinite(expected)
                && Math.abs(value - expected) <= (number.lastDigit() / 2 + allowed) * (1 + 1e-9);
    }
}
