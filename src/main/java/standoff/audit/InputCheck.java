package standoff.audit;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;
import static standoff.units.Lists.those;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import standoff.assessment.RowResult;
import standoff.assessment.Verdict;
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
record InputCheck(Auditor auditor) {
    /** A channel's centre may be printed for a band whose edge is a little way off. */
    private static final double BAND_SLACK = 1.012;

    private static final double SAME_DB = 0.11;

    void check() {
        Predicate<String> downlink = ResultSentences.sendsDownlink(auditor.reading.facts());
        those(auditor.rows, row -> owns(row, Column.FREQUENCY)).forEach(row -> band(row, downlink));
        for (Figure figure : those(auditor.reading.facts().figures(), Figure::labelled)) {
            statedAgain(figure, Column.GAIN);
            statedAgain(figure, Column.DISTANCE);
        }
    }

    private static boolean owns(AuditedRow row, Column input) {
        Entry entry = row.read().entry();
        return row.read().ownColumn(input).stream()
                        .anyMatch(each -> !each.cell(entry).isEmpty())
                && !row.lacks(input);
    }

    private Standard standard(AuditedRow row) {
        Stream<Standard> shown = row.printed(ResultKind::isBound).map(AuditedRow.Printing::standard);
        return shown.findFirst().orElseGet(() -> auditor.standard(row.read().section()));
    }

    /** Reports also give a cellular band by its round name, as 850 or 1900. */
    private void band(AuditedRow row, Predicate<String> downlink) {
        String labels = row.labels();
        List<FrequencyRange> bands = BandNames.ranges(Texts.folded(labels));
        Set<Technology> named = Subject.of(labels).technologies();
        FrequencyRange own = requireNonNull(row.inputs().frequency());
        boolean fixed = named.contains(Technology.CELLULAR)
                ? own.lowMhz() % 50 != 0 && !downlink.test(labels)
                : !Collections.disjoint(named, Set.of(Technology.BLUETOOTH, Technology.NFC, Technology.WIFI));
        FrequencyRange band = fixed && bands.size() == 1 ? bands.get(0) : own;
        if (own.lowMhz() > band.highMhz() * BAND_SLACK || own.highMhz() * BAND_SLACK < band.lowMhz()) {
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
        ToDoubleFunction<AuditedRow> riseDb = row -> Decibels.ofFactor(density(row.with(input, stated)) / density(row));
        String detail = auditor.found.document.describe(figure.place()) + " gives " + stated.textWithUnit();
        auditor.rows.stream()
                .filter(row -> row.fit(subject) != Subject.CONFLICT)
                .filter(row -> figure.at() == null
                        || figure.at().overlaps(requireNonNull(row.inputs().frequency())))
                .min(comparingDouble(riseDb))
                .filter(row -> subject.isEmpty()
                        || row.fit(subject) > 0
                        || !subject.marks().containsKey(Subject.Aspect.BAND))
                .filter(row -> owns(row, input) && riseDb.applyAsDouble(row) > SAME_DB)
                .ifPresent(row -> accuse(row, input, stated, number.value(), detail));
    }

    private double density(AuditedRow row) {
        return standard(row).judge(row.inputs()).emission().densityWm2();
    }

    private void accuse(AuditedRow row, Column input, Cell other, double expected, String detail) {
        ReadColumn column = row.read().column(input).orElseThrow();
        Entry entry = row.read().entry();
        Standard standard = standard(row);
        RowResult printed = standard.judge(row.inputs());
        RowResult right = standard.judge(row.with(input, other).inputs());
        boolean changesVerdict = (right.verdict() == Verdict.PASS) != (printed.verdict() == Verdict.PASS);
        String name = Texts.label(column.header.text());
        auditor.found.accuse(new Accusation(column.cell(entry), column.place(entry), name, Quantity.INPUT, standard)
                .in(row)
                .expectingAs(expected, other.textWithUnit())
                .because(Cause.INCONSISTENT, detail, null)
                .so(right.usage() > printed.usage(), changesVerdict)
                .working(right, List.of()));
    }
}
