package standoff.audit;

import java.util.List;
import java.util.Optional;
import standoff.assessment.RowResult;
import standoff.project.Column;
import standoff.project.Keys;
import standoff.rules.Exposure;

/** One printed number, and what it would be if the figures that it rests on were right, or wrong in a given way. */
final class PrintedFigure {
    private static final double ONE_PERCENT_DB = 0.0433;

    final PrintedColumn column;
    final Kind kind;
    final Numeral numeral;
    final RowResult result;
    final String unit;
    final List<Right> rights;
    final double printed;

    private final AuditedRow row;

    PrintedFigure(PrintedColumn column, Numeral numeral, AuditedRow row) {
        this.column = column;
        this.kind = column.kind();
        this.numeral = numeral;
        this.row = row;
        this.result = column.judge(row.row);
        this.unit = kind.meaning.units().contains(numeral.unit())
                ? numeral.unit()
                : column.unit().replaceFirst(" .*", "");
        this.rights = Rights.of(column, unit, result, row.wholeBand);
        // Some labs print a margin as the density less the limit.
        boolean negated = kind == Kind.MARGIN
                && numeral.value() < 0
                && rights.get(0).value() < 1
                && near(-numeral.value(), expected(Errors.NONE), rights.get(0));
        this.printed = negated ? -numeral.value() : numeral.value();
    }

    /** Why it cannot be checked; empty if it can. */
    String obstacle() {
        Optional<Column> lacked = row.lacks(
                inputs -> Rights.of(column, unit, column.judge(inputs), false).get(0));
        if (lacked.isPresent()) {
            return "the document gives no " + Keys.of(lacked.get());
        }
        boolean bare = column.header().unit().isEmpty() && numeral.unit().isEmpty();
        if (column.family() == Kind.LIMIT
                && kind.dependsOnRule()
                && bare
                && !result.basis().usesRatio()
                && !agrees(Errors.NONE)) {
            return "a power density does not decide here, and it is none of the figures that do";
        }
        if (!Double.isNaN(rights.get(0).value()) || kind == Kind.LIMIT) {
            return "";
        }
        return kind.dependsOnRule()
                ? "no such figure of " + result.ruleSet().name() + " covers its frequency and distance"
                : "the row's inputs do not give it";
    }

    /** Of the values that would be right, the one that it agrees with under these errors, or else the expected one. */
    Right right(Errors errors) {
        return rights.stream()
                .filter(right -> agrees(right, errors))
                .findFirst()
                .orElse(rights.get(0));
    }

    /** In the column's unit. */
    double expected(Errors errors) {
        return inUnit(rights.get(0), errors);
    }

    double inUnit(Right right, Errors errors) {
        return inUnit(right.value(), right, errors);
    }

    private double inUnit(double base, Right right, Errors errors) {
        double value = base * Math.pow(errors.on(kind), right.exponent());
        if (kind == Kind.MARGIN) {
            value = asQuotient()
                    ? 1 / value
                    : (1 - value) * (unit.equals("%") ? 1 : right.bound() * Math.pow(errors.limit(), right.exponent()));
        }
        return Scale.fromBase(value, unit);
    }

    private boolean asQuotient() {
        return unit.equals("dB") || unit.equals(Scale.TIMES);
    }

    /** The printed value in mW, W/m², V/m, cm or as a factor. */
    double linear() {
        return Scale.toBase(printed, unit);
    }

    /** The printed value over the right one, as a factor on a power. */
    double factor() {
        return factor(right(Errors.NONE));
    }

    double factor(Right right) {
        double value = kind != Kind.MARGIN
                ? linear()
                : asQuotient() ? 1 / linear() : 1 - linear() / (unit.equals("%") ? 1 : right.bound());
        return Math.pow(value / right.value(), 1 / right.exponent());
    }

    boolean agrees(Errors errors) {
        return rights.stream().anyMatch(right -> agrees(right, errors));
    }

    /** Within half its last digit plus 1 %, or 0.1 % for a limit. A distance may also be rounded up, or up to 20 cm. */
    private boolean agrees(Right right, Errors errors) {
        double one = inUnit(right, errors);
        double other = right.upTo() == right.value() ? one : inUnit(right.upTo(), right, errors);
        double expected = Math.max(Math.min(one, other), Math.min(Math.max(one, other), printed));
        boolean roundedUp = kind == Kind.DISTANCE
                && (printed - numeral.lastDigit() < expected * 1.01 || Math.abs(linear() - Exposure.MOBILE_CM) < 1e-9);
        boolean roundedDown = kind == Kind.THRESHOLD
                && !unit.equals(Scale.FACTOR)
                && expected >= printed
                && expected < printed + numeral.lastDigit();
        return near(printed, expected, right)
                || roundedDown
                || (expected <= printed && ((numeral.upperBound() && !kind.bound()) || roundedUp));
    }

    private boolean near(double value, double expected, Right right) {
        double allowed = (kind.quantity == Quantity.LIMIT ? 0.001 : 0.01) * Math.abs(expected);
        if (unit.startsWith("dB")) {
            allowed = Math.max(kind.bound() ? 0 : allowed, ONE_PERCENT_DB);
        } else if (kind == Kind.MARGIN && !unit.equals(Scale.TIMES)) {
            // Near the limit, 1 % of the density is far more than 1 % of the margin.
            allowed = Math.max(allowed, 0.01 * right.value() * (unit.equals("%") ? 1 : right.bound()) / Scale.of(unit));
        }
        return Double.isFinite(expected)
                && Math.abs(value - expected) <= (numeral.lastDigit() / 2 + allowed) * (1 + 1e-9);
    }
}
