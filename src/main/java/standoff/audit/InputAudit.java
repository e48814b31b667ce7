package standoff.audit;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import standoff.assessment.RowResult;
import standoff.assessment.Verdict;
import standoff.assessment.Working;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.project.Row;
import standoff.reading.Reading;
import standoff.reading.document.Place;
import standoff.reading.facts.Cells;
import standoff.reading.facts.Figure;
import standoff.reading.facts.Section;
import standoff.units.Decibels;
import standoff.units.Figures;
import standoff.units.FrequencyRange;
import standoff.units.Notation;
import standoff.units.Power;
import standoff.units.Texts;
import standoff.vocabulary.BandNames;
import standoff.vocabulary.Header;
import standoff.vocabulary.Numerals;
import standoff.vocabulary.Subject;
import standoff.vocabulary.Technology;
import standoff.vocabulary.Term;

/** Finds the inputs that a document states twice, differently, and the frequencies outside their row's band. */
final class InputAudit {
    /** A channel's centre may be printed for a band whose edge is a little way off. */
    private static final double BAND_SLACK = 1.012;

    private static final double SAME_DB = 0.11;
    private static final int MOST_ROWS = 2_000;
    private static final Pattern SENDS_DOWNLINK =
            Term.words("downlink|dl|base station|booster|repeater|femto*|small cell|enode*|das");

    private final Auditor auditor;
    private final Reading reading;
    private final Notebook notebook;
    private final List<AuditedRow> rows;

    InputAudit(Auditor auditor) {
        this.auditor = auditor;
        this.reading = auditor.reading;
        this.notebook = auditor.notebook;
        this.rows = auditor.rows.subList(0, Math.min(auditor.rows.size(), MOST_ROWS));
    }

    void check() {
        boolean downlink = reading.facts().passages().stream()
                .anyMatch(passage -> SENDS_DOWNLINK.matcher(passage.words()).find()
                        && !passage.words().matches("(?s).*\\b(?:uplink|ul)\\b.*"));
        rows.stream().filter(row -> owns(row, Column.FREQUENCY)).forEach(row -> band(row, downlink));
        reading.facts().figures().stream()
                .filter(fact -> fact.standing() == Figure.Standing.LABELLED
                        && reading.doubts().stream()
                                .anyMatch(doubt -> fact.place().equals(doubt.place())))
                .forEach(this::statedElsewhere);
        for (int later = 0; reading.tables().size() > 1 && later < rows.size(); later++) {
            AuditedRow row = rows.get(later);
            List<AuditedRow> firsts = rows.subList(0, later).stream()
                    .filter(first -> printsAgain(row, first))
                    .toList();
            Stream.of(Column.POWER, Column.GAIN)
                    .filter(column -> firsts.size() == 1)
                    .forEach(column -> printedAgain(row, firsts.get(0), column));
            if (owns(row, Column.POWER)
                    && !row.row.radiated()
                    && row.printings.stream().anyMatch(each -> each.kind().compareTo(Kind.EIRP) > 0)) {
                rows.stream()
                        .filter(other -> declaresMore(other, row))
                        .findFirst()
                        .ifPresent(other -> accuse(
                                row,
                                Column.POWER,
                                Cell.of(Power.ofDbm(Math.rint(100 * tuneUp(other)) / 100)),
                                tuneUp(other),
                                notebook.document.describe(other.found.entry().place())
                                        + " gives that mode a tune-up power of " + Figures.brief(tuneUp(other), 4)
                                        + " dBm"));
            }
        }
    }

    private static boolean owns(AuditedRow row, Column column) {
        int index = row.found.columnOf(column);
        return index >= 0
                && !row.found.table().stated(index)
                && !row.found.text(index).isEmpty()
                && !row.lacks(column);
    }

    private static String labels(AuditedRow row) {
        return Texts.folded(row.found.table().listing().labels(row.found.entry()));
    }

    private Standard standard(AuditedRow row) {
        return row.printings.stream()
                .filter(each -> each.kind().bound())
                .map(AuditedRow.Printing::standard)
                .findFirst()
                .orElseGet(() -> auditor.standards
                        .at(row.found.entry().section(), Header.of(""))
                        .get(0));
    }

    private void band(AuditedRow row, boolean downlink) {
        String labels = labels(row);
        List<FrequencyRange> bands = BandNames.ranges(labels);
        Set<Technology> named = Subject.of(labels).technologies();
        boolean cellular = named.contains(Technology.CELLULAR);
        boolean fixed = cellular
                || named.contains(Technology.BLUETOOTH)
                || named.contains(Technology.NFC)
                || (named.contains(Technology.WIFI) && bands.size() == 1);
        FrequencyRange own = requireNonNull(row.row.frequency());
        // Reports give a cellular band by its round name too, as 850 or 1900, and Wi-Fi's whole 5 GHz band beside one
        // part of it.
        if (!fixed
                || bands.size() != 1
                || (cellular && (downlink || SENDS_DOWNLINK.matcher(labels).find() || own.lowMhz() % 50 == 0))
                || (own.lowMhz() <= bands.get(0).highMhz() * BAND_SLACK
                        && own.highMhz() * BAND_SLACK >= bands.get(0).lowMhz())) {
            return;
        }
        FrequencyRange band = bands.get(0);
        accuse(
                row,
                Column.FREQUENCY,
                Cell.of(band),
                band.lowMhz(),
                "it is outside " + Texts.label(row.found.table().listing().labels(row.found.entry()))
                        + ", which sends on " + band);
    }

    /** A figure that the details state and no row has. A lower one may be another antenna's, or an average, so only a higher one counts. */
    private void statedElsewhere(Figure fact) {
        Column column = fact.kind().column();
        if (column == null
                || !Set.of(Column.GAIN, Column.POWER, Column.DISTANCE).contains(column)
                || (fact.label().says(Term.PEAK) && column == Column.POWER)
                || fact.label().says(Term.TOTAL)) {
            return;
        }
        Cell stated = requireNonNull(column.read(
                        Cells.bare(fact.value()),
                        new Notation(reading.mark(), "", fact.label().form(), null))
                .get(column));
        Subject subject = fact.section().narrowing(fact.subject());
        List<AuditedRow> about = rows.stream()
                .filter(row -> row.found.columnOf(column) >= 0
                        && !row.found.cell(column).blank()
                        && subject.fit(row.found.subject(), row.row.frequency()) != Subject.CONFLICT
                        && (fact.at() == null || fact.at().overlaps(requireNonNull(row.row.frequency()))))
                .toList();
        if (stated.value() == null
                || about.isEmpty()
                || (stated.value() instanceof Power power
                        && about.stream().anyMatch(row -> row.row.radiated() != power.radiated()))) {
            return;
        }
        ToDoubleFunction<Row> exposure =
                row -> standard(about.get(0)).judge(row).emission().densityWm2();
        ToDoubleFunction<AuditedRow> rise =
                row -> exposure.applyAsDouble(with(row.row, column, stated)) / exposure.applyAsDouble(row.row);
        AuditedRow nearest = Collections.min(about, comparingDouble(rise));
        if (Decibels.ofFactor(rise.applyAsDouble(nearest)) > SAME_DB) {
            accuse(
                    nearest,
                    column,
                    stated,
                    Numerals.roughly(fact.value()),
                    notebook.document.describe(fact.place()) + " gives " + stated.textWithUnit());
        }
    }

    private static Row with(Row row, Column column, Cell cell) {
        return row.with(
                column == Column.POWER ? Map.of(column, cell, Column.TOLERANCE, Cell.BLANK) : Map.of(column, cell));
    }

    /** Whether a later table, for another regulator or in a summary, has a row of the same name and frequency. */
    private boolean printsAgain(AuditedRow row, AuditedRow first) {
        Section section = row.found.entry().section();
        return row.found.original() == null
                && first.found.original() == null
                && !row.found.table().equals(first.found.table())
                && !labels(row).isEmpty()
                && labels(row).equals(labels(first))
                && row.found.subject().equals(first.found.subject())
                && Objects.equals(row.row.frequency(), first.row.frequency())
                && (section.sums() != first.found.entry().section().sums()
                        || !standard(row)
                                .ruleSet()
                                .units()
                                .equals(standard(first).ruleSet().units()));
    }

    private double tuneUp(AuditedRow row) {
        return standard(row).judge(row.row).emission().tuneUpDbm();
    }

    /** Whether a table of tune-up powers gives the same mode more than any row that works it out. */
    private boolean declaresMore(AuditedRow other, AuditedRow row) {
        return other.printings.isEmpty()
                && other.row.toleranceDb() > 0
                && !other.row.radiated()
                && !labels(row).isEmpty()
                && labels(other).equals(labels(row))
                && other.found.subject().equals(row.found.subject())
                && requireNonNull(other.row.frequency()).overlaps(requireNonNull(row.row.frequency()))
                && rows.stream()
                        .filter(each ->
                                !each.printings.isEmpty() && labels(each).equals(labels(row)))
                        .noneMatch(each -> tuneUp(each) + SAME_DB >= tuneUp(other))
                && !notebook.seen(row.found.table().place(row.found.entry(), row.found.columnOf(Column.POWER)));
    }

    private void printedAgain(AuditedRow row, AuditedRow first, Column column) {
        if (owns(row, column) && owns(first, column) && words(row, column).equals(words(first, column))) {
            double own = Numerals.roughly(row.found.text(row.found.columnOf(column)));
            double other = Numerals.roughly(first.found.text(first.found.columnOf(column)));
            if (Math.abs(own - other) > Math.max(SAME_DB / 2, 0.01 * Math.abs(other))) {
                accuse(
                        row,
                        column,
                        first.row.cell(column),
                        other,
                        notebook.document.describe(first.found.entry().place()) + " gives "
                                + first.row.cell(column).textWithUnit());
            }
        }
    }

    private static String words(AuditedRow row, Column column) {
        Header header = row.found.table().headers().get(row.found.columnOf(column));
        return header.words() + header.unit();
    }

    private void accuse(AuditedRow row, Column column, Cell other, double expected, String detail) {
        int index = row.found.columnOf(column);
        Standard standard = standard(row);
        RowResult printed = standard.judge(row.row);
        RowResult right = standard.judge(with(row.row, column, other));
        Place place = row.found.table().place(row.found.entry(), index);
        notebook.count(place);
        notebook.add(notebook.about(
                        row.found.text(index),
                        place,
                        row.title() + ", "
                                + Texts.label(
                                        row.found.table().headers().get(index).text()),
                        Quantity.INPUT,
                        standard)
                .in(row.position, index)
                .expecting(expected, other.textWithUnit(), null)
                .because(Cause.INCONSISTENT, detail, null)
                .so(
                        right.usage() > printed.usage(),
                        (right.verdict() == Verdict.PASS) != (printed.verdict() == Verdict.PASS))
                .working(() -> Stream.concat(
                                Working.ofPower(right.emission()).steps().stream(),
                                Working.ofVerdict(right).steps().stream())
                        .toList()));
    }
}
