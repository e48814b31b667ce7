package standoff.audit;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import standoff.assessment.RowResult;
import standoff.assessment.Verdict;
import standoff.project.Column;
import standoff.project.Keys;
import standoff.reading.document.Place;
import standoff.units.Figures;
import standoff.units.Texts;

/** Checks one row's printed figures in the order in which they follow from each other. */
final class RowAudit {
    /**
     * What a lab that went on from its own printed figures would carry: from the wrong ones, and from all as rounded.
     *
     * @param source the last figure that was wrong
     */
    private record Carried(
            Errors wrong, Errors rounded, @Nullable Place source) {
        Carried through(Kind kind, double factor, @Nullable Place wrongAt) {
            return new Carried(
                    wrong.through(kind, wrongAt == null ? 1 : factor),
                    rounded.through(kind, factor),
                    wrongAt == null ? source : wrongAt);
        }

        boolean anyWrong() {
            return !wrong.equals(Errors.NONE);
        }
    }

    private final AuditedRow row;
    private final Notebook notebook;
    private final List<AuditedRow.Printing> elsewhere;
    private final Map<List<Object>, Carried> byComparison = new HashMap<>();
    private final Set<Kind> done = EnumSet.noneOf(Kind.class);
    private Carried common = new Carried(Errors.NONE, Errors.NONE, null);
    private List<PrintedColumn> columns = List.of();

    RowAudit(AuditedRow row, Notebook notebook) {
        this.row = row;
        this.notebook = notebook;
        this.elsewhere = List.copyOf(row.printings);
    }

    void check(PrintedRow printed, List<PrintedColumn> all) {
        columns = all;
        for (PrintedColumn column : all) {
            String text = printed.text(column.index());
            Place place = printed.place(column.index());
            PrintedFigure figure = printed.figure(column);
            Boolean passes = column.kind() == Kind.VERDICT ? Verdicts.passes(text, column.header()) : null;
            if (figure != null) {
                check(figure);
            } else if (passes != null) {
                verdict(column, text, place, passes);
            } else if (column.kind() != Kind.VERDICT && text.chars().anyMatch(Character::isDigit)) {
                notebook.skip(place, "it does not read as one figure");
            }
        }
    }

    private static List<Object> comparison(PrintedColumn column) {
        return List.of(column.standard(), column.family() == Kind.THRESHOLD);
    }

    private Carried carried(PrintedColumn column) {
        return byComparison.getOrDefault(comparison(column), common);
    }

    void check(PrintedFigure figure) {
        String obstacle = figure.obstacle();
        if (!obstacle.isEmpty()) {
            notebook.skip(figure.numeral.place(), obstacle);
            return;
        }
        takeOver(figure.column);
        Carried carried = carried(figure.column);
        boolean right = figure.agrees(Errors.NONE) || (!carried.anyWrong() && figure.agrees(carried.rounded()));
        Mistake mistake = right ? null : explain(figure, carried);
        // Where the header leaves a choice, the mistake shows which value the lab meant.
        Right meant = figure.right(mistake == null ? Errors.NONE : mistake.errors());
        double factor = figure.factor(meant);
        notebook.count(figure.numeral.place());
        if (mistake != null) {
            report(figure, meant, mistake, carried);
        }
        Place wrongAt = right ? null : figure.numeral.place();
        if (Double.isFinite(factor)) {
            carry(figure.column, figure.kind, factor, wrongAt);
            done.add(figure.kind);
            if (notebook.crossReferences) {
                row.printings.add(new AuditedRow.Printing(
                        figure.kind, figure.numeral, factor, figure.column.standard(), wrongAt));
            }
        }
    }

    private void carry(PrintedColumn column, Kind kind, double factor, @Nullable Place wrongAt) {
        if (kind.dependsOnRule()) {
            byComparison.put(comparison(column), carried(column).through(kind, factor, wrongAt));
        } else {
            common = common.through(kind, factor, wrongAt);
        }
    }

    /** A summary goes on from what the row's own table printed. */
    private void takeOver(PrintedColumn column) {
        for (AuditedRow.Printing earlier : elsewhere) {
            boolean reaches = !earlier.kind().dependsOnRule()
                    || (earlier.standard().equals(column.standard())
                            && earlier.kind().compareTo(column.kind()) <= 0);
            if (reaches
                    && !done.contains(earlier.kind())
                    && earlier.kind().compareTo(column.kind()) <= 0
                    && (earlier.wrongAt() != null
                            || done.isEmpty()
                            || earlier.kind().bound())) {
                carry(column, earlier.kind(), earlier.factor(), earlier.wrongAt());
            }
        }
    }

    private Mistake explain(PrintedFigure figure, Carried carried) {
        List<Errors> starts = carried.anyWrong()
                ? List.of(carried.wrong(), carried.rounded(), Errors.NONE)
                : List.of(Errors.NONE, carried.rounded());
        Optional<Errors> follows = starts.stream().filter(figure::agrees).findFirst();
        if (follows.isPresent()) {
            return new Mistake(Cause.CARRIED_OVER, follows.get(), "");
        }
        Optional<AuditedRow.Printing> own = elsewhere.stream()
                .filter(earlier -> earlier.kind() == figure.kind
                        && earlier.wrongAt() == null
                        && earlier.standard()
                                .id()
                                .equals(figure.column.standard().id()))
                .findFirst();
        if (own.isPresent()) {
            Numeral first = own.get().numeral();
            return new Mistake(
                    Cause.INCONSISTENT,
                    Errors.NONE,
                    "its own table gives " + first.text() + " (" + notebook.document.describe(first.place()) + ")");
        }
        return Mistake.behind(figure, starts);
    }

    private void report(PrintedFigure figure, Right meant, Mistake mistake, Carried carried) {
        double expected = figure.inUnit(meant, Errors.NONE);
        boolean higherIsSafer = figure.kind.bound() || figure.kind == Kind.MARGIN;
        // A power or a gain bears on whatever the table goes on to compare.
        PrintedColumn compared = figure.kind.compareTo(Kind.EIRP) > 0
                ? figure.column
                : columns.stream()
                        .filter(column -> column.kind().compareTo(Kind.EIRP) > 0)
                        .reduce((first, last) -> last)
                        .orElse(figure.column);
        double usage = Verdicts.usage(compared, figure.result);
        double implied = figure.kind.bound() ? usage / figure.factor(meant) : usage * figure.factor(meant);
        notebook.add(notebook.about(
                        figure.numeral,
                        row.title() + ", " + Texts.label(figure.column.header().text()),
                        figure.kind.quantity,
                        figure.column.standard())
                .in(row.position, figure.column.index())
                .expecting(expected, figure.unit)
                .because(mistake.cause(), mistake.detail(), carried.source())
                .so(
                        higherIsSafer ? !(figure.printed <= expected) : figure.printed < expected,
                        !Double.isNaN(usage) && Figures.atMost(implied, 1) != Figures.atMost(usage, 1))
                .working(() -> Workings.of(figure.column, figure.result)));
    }

    private void verdict(PrintedColumn column, String text, Place place, boolean printedPass) {
        Optional<Column> lacked = row.lacks(inputs -> Verdicts.usage(column, column.judge(inputs)));
        if (lacked.isPresent()) {
            notebook.skip(place, "the document gives no " + Keys.of(lacked.get()));
            return;
        }
        notebook.count(place);
        RowResult result = column.judge(row.row);
        Verdict right = Verdicts.of(column, result, printedPass);
        if (!printedPass && result.verdict() != Verdict.PASS) {
            notebook.ownsUp();
        }
        if (printedPass == (right == Verdict.PASS)) {
            return;
        }
        takeOver(column);
        Carried carried = carried(column);
        double usage = Double.isNaN(Verdicts.usage(column, result)) ? result.usage() : Verdicts.usage(column, result);
        boolean follows =
                carried.anyWrong() && Figures.atMost(usage * carried.wrong().on(Kind.RATIO), 1) == printedPass;
        Cause cause = follows
                ? Cause.CARRIED_OVER
                : printedPass && Verdicts.passesOnLowerPower(column, result)
                        ? Cause.LOWER_POWER_COMPARED
                        : Cause.UNEXPLAINED;
        notebook.add(notebook.about(
                        text,
                        place,
                        row.title() + ", " + Texts.label(column.header().text()),
                        Quantity.VERDICT,
                        column.standard())
                .in(row.position, column.index())
                .expecting(right)
                .because(
                        cause,
                        cause == Cause.UNEXPLAINED ? "" : result.reason().replaceFirst("\\.$", ""),
                        carried.source())
                .so(printedPass, true)
                .working(() -> Workings.of(column, result)));
    }
}
