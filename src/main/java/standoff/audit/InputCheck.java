package standoff.audit;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import standoff.assessment.RowResult;
import standoff.assessment.Verdict;
import standoff.assessment.Working;
import standoff.bands.BandNames;
import standoff.bands.Subject;
import standoff.bands.Technology;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.reading.facts.Entry;
import standoff.reading.facts.Figure;
import standoff.reading.facts.columns.ReadColumn;
import standoff.reading.facts.results.PrintedNumber;
import standoff.reading.facts.results.ResultSentences;
import standoff.units.Decibels;
import standoff.units.FrequencyRange;
import standoff.units.Texts;

/** Finds the frequencies outside their row's band, and a gain or a distance that a label contradicts. */
final class InputCheck {
    /** A channel's centre may be printed for a band whose edge is a little way off. */
    private static final double BAND_SLACK = 1.012;

    private static final double SAME_DB = 0.11;

    private final Auditor auditor;

    InputCheck(Auditor auditor) {
        this.auditor = auditor;
    }

    void check() {
        Predicate<String> downlink = ResultSentences.sendsDownlink(auditor.reading.facts());
        auditor.rows.stream().filter(row -> owns(row, Column.FREQUENCY)).forEach(row -> band(row, downlink));
        auditor.reading.facts().figures().stream()
                .filter(Figure::labelled)
                .forEach(
                        figure -> Stream.of(Column.GAIN, Column.DISTANCE).forEach(input -> statedAgain(figure, input)));
    }

    private static boolean owns(AuditedRow row, Column input) {
        Optional<String> text = row.read.ownColumn(input).map(column -> column.cell(row.read.entry()));
        return !text.orElse("").isEmpty() && !row.lacks(input);
    }

    private Standard standard(AuditedRow row) {
        return row.printed(ResultKind::isBound)
                .map(AuditedRow.Printing::standard)
                .findFirst()
                .orElseGet(() -> auditor.standard(row.read.section()));
    }

    /** Reports also give a cellular band by its round name, as 850 or 1900. */
    private void band(AuditedRow row, Predicate<String> downlink) {
        String labels = row.labels();
        List<FrequencyRange> bands = BandNames.ranges(Texts.folded(labels));
        Set<Technology> named = Subject.of(labels).technologies();
        FrequencyRange own = requireNonNull(row.row.frequency());
        boolean fixed = named.contains(Technology.CELLULAR)
                ? own.lowMhz() % 50 != 0 && !downlink.test(labels)
                : !Collections.disjoint(named, Set.of(Technology.BLUETOOTH, Technology.NFC, Technology.WIFI));
        if (fixed
                && bands.size() == 1
                && (own.lowMhz() > bands.get(0).highMhz() * BAND_SLACK
                        || own.highMhz() * BAND_SLACK < bands.get(0).lowMhz())) {
            FrequencyRange band = bands.get(0);
            String detail = "it is outside " + Texts.label(labels) + ", which sends on " + band;
            accuse(row, Column.FREQUENCY, Cell.of(band), band.lowMhz(), detail);
        }
    }

    /** A milder figure may be another antenna's, so it counts only if it is worse than that of every row it may be about. */
    private void statedAgain(Figure figure, Column input) {
        Cell stated = ResultSentences.input(figure, input, auditor.reading.mark());
        PrintedNumber number = PrintedNumber.of(figure.value(), figure.place(), auditor.reading.mark());
        if (stated.value() == null || number == null || number.unit().isEmpty()) {
            return;
        }
        Subject subject = figure.section().narrowing(figure.subject());
        ToDoubleFunction<AuditedRow> riseDb = row -> Decibels.ofFactor(
                standard(row).judge(row.with(input, stated).row).emission().densityWm2()
                        / standard(row).judge(row.row).emission().densityWm2());
        String detail = auditor.found.document.describe(figure.place()) + " gives " + stated.textWithUnit();
        auditor.rows.stream()
                .filter(row -> row.fit(subject) != Subject.CONFLICT
                        && (figure.at() == null || figure.at().overlaps(requireNonNull(row.row.frequency()))))
                .min(comparingDouble(riseDb))
                .filter(row -> owns(row, input) && riseDb.applyAsDouble(row) > SAME_DB)
                .ifPresent(row -> accuse(row, input, stated, number.value(), detail));
    }

    private void accuse(AuditedRow row, Column input, Cell other, double expected, String detail) {
        ReadColumn column = row.read.column(input).orElseThrow();
        Entry entry = row.read.entry();
        Standard standard = standard(row);
        RowResult printed = standard.judge(row.row);
        RowResult right = standard.judge(row.with(input, other).row);
        boolean changesVerdict = (right.verdict() == Verdict.PASS) != (printed.verdict() == Verdict.PASS);
        String name = Texts.label(column.header.text());
        auditor.found.accuse(new Accusation(column.cell(entry), column.place(entry), name, Quantity.INPUT, standard)
                .in(row, column.index)
                .expectingAs(expected, other.textWithUnit())
                .because(Cause.INCONSISTENT, detail, null)
                .so(right.usage() > printed.usage(), changesVerdict)
                .working(Stream.of(Working.ofPower(right.emission()), Working.ofVerdict(right))));
    }
}
