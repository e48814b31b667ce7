package standoff.exhibit.xlsx;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static standoff.exhibit.xlsx.SheetWriter.NONE;
import static standoff.exhibit.xlsx.SheetWriter.orNone;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import standoff.assessment.Basis;
import standoff.assessment.RowResult;
import standoff.assessment.Verdict;

/** Writes lines that hold what a sum needs to know of some rows: of alternatives the largest of each quantity, and of a pair the total. */
final class ShareLines {
    static final String OWN = "Share with no exemption";

    private static final List<String> TITLES = List.of(
            "Share",
            "Limit reached at (cm)",
            "Result",
            "Modes that do not pass",
            "Share by density",
            "Share beside an exemption",
            "Less, if by exemption",
            "Power P (mW)");

    /** A line's number, and the results that are stored with its formulas. */
    record Line(
            int n,
            double share,
            double reach,
            double failing,
            double density,
            double mixed,
            double less,
            double power,
            double own,
            boolean holdsDish) {}

    private final SheetWriter sheet;
    private final RuleSetSheet rows;

    ShareLines(SheetWriter sheet, RuleSetSheet rows) {
        this.sheet = sheet;
        this.rows = rows;
    }

    /** Of the columns from B on. */
    List<String> titles() {
        return rows.hasMeasurements()
                ? Stream.concat(TITLES.stream(), Stream.of(OWN)).toList()
                : TITLES.subList(0, rows.hasExemptions() ? TITLES.size() : 4);
    }

    /** The column of the shares of power densities and measurements. */
    private String own() {
        return rows.hasMeasurements() ? "J" : "F";
    }

    /** Rows of which one at a time transmits. */
    Line modes(String name, List<Integer> modes) {
        List<RowResult> results = modes.stream()
                .map(row -> requireNonNull(rows.result().row(row)))
                .toList();
        UnaryOperator<String> all = column -> String.join(",", rows.ranges(column, modes));
        UnaryOperator<String> largest =
                column -> ifAll(all.apply(column), modes.size(), "MAX(" + all.apply(column) + ")");
        double mixed = most(results, RowResult::mixedShare);
        Line line = new Line(
                sheet.next(),
                most(results, RowResult::share),
                most(results, RowResult::minDistanceCm),
                total(results, row -> row.verdict() == Verdict.PASS ? 0 : 1),
                most(results, row -> row.basis().usesRatio() ? row.ratio() : 0),
                mixed,
                mixed - most(results, row -> isOwn(row) ? Double.NEGATIVE_INFINITY : row.share()),
                most(results, row -> row.exposure().powerMw()),
                most(results, row -> isOwn(row) ? row.share() : 0),
                results.stream().anyMatch(row -> row.emission().dish().isPresent()));
        return write(
                name,
                line,
                largest.apply(RuleSetSheet.SHARE),
                largest.apply(RuleSetSheet.REACH),
                modes.size()
                        + rows.ranges(RuleSetSheet.RESULT, modes).stream()
                                .map(range -> "-COUNTIF(" + range + "," + sheet.quoted(Verdict.PASS) + ")")
                                .collect(joining()),
                List.of(
                        "MAX(0," + all.apply(RuleSetSheet.DENSITY_SHARE) + ")",
                        largest.apply(RuleSetSheet.MIXED_SHARE),
                        less(line, all.apply(RuleSetSheet.EXEMPT_SHARE)),
                        largest.apply(RuleSetSheet.CONDUCTED),
                        "MAX(0," + all.apply(rows.ownShare()) + ")"));
    }

    private static boolean isOwn(RowResult row) {
        return row.basis().usesRatio() || row.basis() == Basis.MEASUREMENT;
    }

    /** Lines of this sheet that transmit at once. With exemptions, a last column gets the largest total that holds an exemption's share. */
    Line together(String name, List<Line> lines) {
        UnaryOperator<String> all =
                column -> lines.stream().map(each -> column + each.n).collect(joining(","));
        UnaryOperator<String> added =
                column -> ifAll(all.apply(column), lines.size(), "SUM(" + all.apply(column) + ")");
        double density = total(lines, Line::density);
        double mixed = total(lines, Line::mixed);
        double less = finite(lines, Line::less).min().orElse(Double.POSITIVE_INFINITY);
        boolean dish = lines.stream().anyMatch(Line::holdsDish);
        // A dish's density is not inverse-square, so no formula gives the distance for a total that holds one.
        boolean noReach = dish && lines.size() > 1;
        Line line = new Line(
                sheet.next(),
                Double.isNaN(total(lines, Line::share)) ? Double.NaN : Math.max(total(lines, Line::own), mixed - less),
                noReach ? Double.NaN : Math.sqrt(total(lines, each -> each.reach * each.reach)),
                total(lines, Line::failing),
                density,
                mixed,
                less,
                total(lines, Line::power),
                total(lines, Line::own),
                dish);
        write(
                name,
                line,
                sum(all, lines.size()),
                noReach ? NONE : reach(all, lines.size()),
                "SUM(" + all.apply("E") + ")",
                List.of(
                        "SUM(" + all.apply("F") + ")",
                        added.apply("G"),
                        "IF(COUNT(" + all.apply("H") + ")=0," + NONE + ",MIN(" + all.apply("H") + "))",
                        added.apply("I"),
                        "SUM(" + all.apply(own()) + ")"));
        if (rows.hasExemptions()) {
            sheet.figure(orNone("G" + line.n + "-H" + line.n), mixed - less);
        }
        return line;
    }

    /** The worst of lines that {@link #together} wrote one under the other. */
    Line worstOf(String name, SheetWriter where, List<Line> lines) {
        UnaryOperator<String> all =
                column -> where.from(column + lines.get(0).n + ":" + column + lines.get(lines.size() - 1).n);
        UnaryOperator<String> largest =
                column -> ifAll(all.apply(column), lines.size(), "MAX(" + all.apply(column) + ")");
        double mixed = most(lines, Line::mixed);
        Line line = new Line(
                sheet.next(),
                most(lines, Line::share),
                most(lines, Line::reach),
                most(lines, Line::failing),
                most(lines, Line::density),
                mixed,
                mixed - finite(lines, each -> each.mixed - each.less).max().orElse(Double.NEGATIVE_INFINITY),
                most(lines, Line::power),
                most(lines, Line::own),
                lines.stream().anyMatch(Line::holdsDish));
        return write(
                name,
                line,
                largest.apply("B"),
                largest.apply("C"),
                "MAX(" + all.apply("E") + ")",
                List.of(
                        "MAX(" + all.apply("F") + ")",
                        largest.apply("G"),
                        less(line, all.apply(rows.hasMeasurements() ? "K" : "J")),
                        largest.apply("I"),
                        "MAX(" + all.apply(own()) + ")"));
    }

    /** The formula for the power-density shares of some lines, whose cells in a column {@code all} gives. */
    String density(UnaryOperator<String> all) {
        return "SUM(" + all.apply(rows.hasExemptions() ? "F" : "B") + ")";
    }

    /** The same for their sum. */
    String sum(UnaryOperator<String> all, int count) {
        String own = "SUM(" + all.apply(rows.hasExemptions() ? own() : "B") + ")";
        return ifAll(
                all.apply("B"),
                count,
                rows.hasExemptions()
                        ? "IF(COUNT(" + all.apply("H") + ")=0," + own + ",MAX(" + own + ",SUM(" + all.apply("G")
                                + ")-MIN(" + all.apply("H") + ")))"
                        : own);
    }

    /** The same for the distance at which they reach the limit. */
    static String reach(UnaryOperator<String> all, int count) {
        return ifAll(all.apply("C"), count, "SQRT(SUMSQ(" + all.apply("C") + "))");
    }

    private Line write(String name, Line line, String share, String reach, String failing, List<String> ofExemptions) {
        sheet.text(name)
                .figure(share, line.share)
                .coarse(reach, line.reach)
                .text("")
                .coarse(failing, line.failing);
        if (rows.hasExemptions()) {
            sheet.figure(ofExemptions.get(0), line.density)
                    .figure(ofExemptions.get(1), line.mixed)
                    .figure(ofExemptions.get(2), line.less)
                    .figure(ofExemptions.get(3), line.power);
        }
        if (rows.hasMeasurements()) {
            sheet.figure(ofExemptions.get(4), line.own);
        }
        return line;
    }

    private static String less(Line line, String exempt) {
        return "IF(COUNT(" + exempt + ")=0," + NONE + "," + orNone("G" + line.n + "-MAX(" + exempt + ")") + ")";
    }

    /** One cell without a figure leaves the whole without one. */
    private static String ifAll(String cells, int count, String formula) {
        return "IF(COUNT(" + cells + ")=" + count + "," + formula + "," + NONE + ")";
    }

    private static <T> double most(List<T> items, ToDoubleFunction<T> figure) {
        return items.stream().mapToDouble(figure).max().orElseThrow();
    }

    private static <T> double total(List<T> items, ToDoubleFunction<T> figure) {
        return items.stream().mapToDouble(figure).sum();
    }

    private static DoubleStream finite(List<Line> lines, ToDoubleFunction<Line> figure) {
        return lines.stream().mapToDouble(figure).filter(Double::isFinite);
    }
}
