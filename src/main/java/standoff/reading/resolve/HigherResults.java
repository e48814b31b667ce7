package standoff.reading.resolve;

import static standoff.units.Lists.first;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import standoff.assessment.Emission;
import standoff.bands.Subject;
import standoff.bands.Technology;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.reading.document.Place;
import standoff.reading.facts.Listing;
import standoff.reading.facts.TablePurpose;
import standoff.reading.facts.columns.ReadColumn;
import standoff.reading.facts.columns.Table;
import standoff.reading.facts.results.PrintedNumber;
import standoff.reading.facts.results.ResultUnits;
import standoff.units.Decibels;
import standoff.units.Power;
import standoff.units.PowerUnit;
import standoff.vocabulary.Meaning;

/** Finds printed results that count more than the rows do. The lab may have known something that was not read. */
final class HigherResults {
    /** More than rounding explains. */
    private static final double NOTABLE_DB = 0.5;

    private static final String KEY = "printed results";

    private HigherResults() {}

    /** A table's rows, raised to their results if the user has said so. */
    static List<ReadRow> hold(Table table, List<ReadRow> rows, ReadingLog log) {
        List<ReadColumn> columns = table.where(column -> column.meaning().printed() && !column.ownResult());
        Optional<Boolean> decided = log.decision(KEY);
        List<ReadRow> held = new ArrayList<>(rows);
        for (int i = 0; i < rows.size() && !columns.isEmpty() && decided.orElse(true); i++) {
            ReadRow row = rows.get(i);
            ReadColumn column =
                    first(columns, each -> excessDb(row, each) > NOTABLE_DB).orElse(null);
            if (column != null && decided.isPresent()) {
                held.set(i, raised(row, column));
            } else if (column != null) {
                Place place = column.place(row.entry());
                String what =
                        "In " + column + ", " + log.document.quote(place) + " is higher than the power and gain give.";
                log.note("printed-above-inputs", what + " The power and gain were used; audit the document.");
                log.offer(KEY, what, place, what + " With the printed results the verdict is worse. Do they apply?");
                break;
            }
        }
        return held;
    }

    private static double excessDb(ReadRow row, ReadColumn column) {
        Emission emission = row.emission().orElse(null);
        PrintedNumber number = column.number(row.entry());
        if (emission == null || number == null) {
            return 0;
        }
        String unit = column.use().unit();
        double duty = Decibels.ofFactor(emission.row().dutyFactor());
        // A power or a gain that is printed again counts only where no result of it is.
        boolean alone = row.settled.result().isEmpty() && !unit.isEmpty();
        double mw = ResultUnits.toBase(number.least(), unit);
        double dbi = unit.equals("numeric") ? Decibels.ofFactor(number.least()) : number.least();
        DoubleStream results = PrintedResult.of(row, column).mapToDouble(PrintedResult::excessDb);
        return switch (column.meaning()) {
            case PRINTED_POWER ->
                alone ? Decibels.ofFactor(mw / emission.exposure().powerMw()) + duty : 0;
            case PRINTED_GAIN -> alone ? dbi - emission.row().gainDbi() : 0;
            default -> results.min().orElse(0) + (column.meaning() == Meaning.PRINTED_EIRP ? duty : 0);
        };
    }

    private static ReadRow raised(ReadRow row, ReadColumn column) {
        Emission emission = row.emission().orElseThrow();
        Power power = emission.governing();
        double dbm = power.toDbm() + excessDb(row, column) + Decibels.ofFactor(PrintedResult.ROUNDING);
        return row.with(
                emission.measuredGoverns() || emission.row().power() == null ? Column.MEASURED : Column.POWER,
                Cell.of(new Power(Math.min(100, Math.ceil(100 * dbm) / 100), PowerUnit.DBM, power.form(), null)),
                new ReadRow.Origin(column.place(row.entry()), "worked back from the printed result"));
    }

    /** A result for a radio that has no row would otherwise be missing from the sum. */
    static void ofOtherRadios(List<ReadRow> rows, ReadingLog log) {
        List<Listing> results = log.facts.listings(TablePurpose.RESULTS);
        if (results.isEmpty()
                || rows.stream().anyMatch(row -> row.technologies().isEmpty())) {
            return;
        }
        Set<Technology> covered = ReadRow.technologies(rows);
        BiConsumer<Subject, Place> check = (subject, place) -> {
            if (!covered.containsAll(subject.technologies())) {
                String what = log.document.quote(place) + " has a result for a radio that no row covers.";
                log.warn("radio-not-covered", what, place);
            }
        };
        for (Listing listing : results) {
            listing.headers().forEach(header -> check.accept(header.subject(), listing.place()));
            listing.shown().forEach(entry -> check.accept(listing.name(entry).ownSubject(), entry.place()));
        }
    }
}
