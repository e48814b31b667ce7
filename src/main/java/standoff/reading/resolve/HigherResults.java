package standoff.reading.resolve;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import standoff.assessment.Emission;
import standoff.bands.Technology;
import standoff.files.ResultsCsv;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.project.Topic;
import standoff.reading.choices.ColumnUse;
import standoff.reading.document.Place;
import standoff.reading.facts.Entry;
import standoff.reading.facts.Facts;
import standoff.reading.facts.Listing;
import standoff.reading.facts.TablePurpose;
import standoff.reading.facts.columns.Table;
import standoff.reading.facts.results.PrintedNumber;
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
    static List<ReadRow> hold(ResolvedTable resolved, List<ReadRow> rows, ReadingLog log) {
        Table table = resolved.table();
        List<Integer> columns = resolved.columns(Meaning::printed).stream()
                .filter(column -> !ResultsCsv.isResult(table.header(column).text()))
                .toList();
        Optional<Boolean> decided = log.decision(KEY);
        List<ReadRow> held = new ArrayList<>(rows);
        for (int i = 0; i < rows.size() && !columns.isEmpty() && decided.orElse(true); i++) {
            ReadRow row = rows.get(i);
            Emission emission = row.emission().orElse(null);
            for (int column : emission == null ? List.<Integer>of() : columns) {
                double excess = excessDb(row, column, requireNonNull(emission));
                Place place = table.place(row.entry(), column);
                if (excess > NOTABLE_DB && decided.isPresent()) {
                    held.set(i, raised(row, emission, excess, place));
                    break;
                }
                if (excess > NOTABLE_DB) {
                    String what = "In " + table.name(column) + ", " + log.keys.quote(place)
                            + " is higher than the power and gain give.";

                    log.note("printed-above-inputs", what + " The power and gain were used; audit the document.");
                    log.offer(
                            KEY, what, place, what + " With the printed results the verdict is worse. Do they apply?");
                    return rows;
                }
            }
        }
        return held;
    }

    private static double excessDb(ReadRow row, int column, Emission emission) {
        ResolvedTable resolved = row.settled();
        ColumnUse use = resolved.uses().get(column);
        double duty = Decibels.ofFactor(emission.row().dutyFactor());
        if (use.meaning() != Meaning.PRINTED_POWER && use.meaning() != Meaning.PRINTED_GAIN) {
            return PrintedResult.of(resolved, row.entry(), column, emission).stream()
                    .mapToDouble(
                            printed -> printed.excessDb(emission) + (use.meaning() == Meaning.PRINTED_EIRP ? duty : 0))
                    .min()
                    .orElse(0);
        }
        // A power or a gain that is printed again counts only where no result of it is.
        PrintedNumber number = PrintedResult.number(row.table(), row.entry(), column, resolved.mark());
        if (number == null || resolved.result().isPresent() || use.unit().isEmpty()) {
            return 0;
        }
        double least = number.value() - number.lastDigit() / 2;
        double powerMw = emission.exposure().powerMw();
        if (use.meaning() == Meaning.PRINTED_POWER) {
            return Decibels.ofFactor(PrintedResult.milliwatts(least, use.unit()) / powerMw) + duty;
        }
        return (use.unit().equals("numeric") ? Decibels.ofFactor(least) : least)
                - emission.row().gainDbi();
    }

    private static ReadRow raised(ReadRow row, Emission emission, double db, Place place) {
        Power power = emission.governing();
        double dbm =
                Math.min(100, Math.ceil(100 * (power.toDbm() + db + Decibels.ofFactor(PrintedResult.ROUNDING))) / 100);
        return row.with(
                emission.measuredGoverns() || emission.row().power() == null ? Column.MEASURED : Column.POWER,
                Cell.of(new Power(dbm, PowerUnit.DBM, power.form(), null)),
                new ReadRow.Origin(place, "worked back from the printed result"));
    }

    /** A result for a radio that has no row would otherwise be missing from the sum. */
    static void ofOtherRadios(List<ReadRow> rows, ReadingLog log) {
        Facts facts = log.facts.facts();
        List<Listing> results = facts.listings().stream()
                .filter(listing -> listing.purpose() == TablePurpose.RESULTS)
                .toList();
        if (results.isEmpty()
                || rows.stream().anyMatch(row -> row.technologies().isEmpty())) {
            return;
        }
        Set<Technology> covered =
                rows.stream().flatMap(row -> row.technologies().stream()).collect(toSet());
        for (Listing listing : results) {
            Stream<Place> headers = Stream.of(listing.place())
                    .filter(place -> listing.has(
                            header -> !covered.containsAll(header.subject().technologies())));
            Stream<Place> entries = listing.entries().stream()
                    .filter(entry -> !entry.looks().hidden()
                            && !covered.containsAll(
                                    listing.name(entry).ownSubject().technologies()))
                    .map(Entry::place);
            Stream.concat(headers, entries).forEach(place -> {
                String what = log.keys.quote(place) + " has a result for a radio that no row covers.";
                log.note("radio-not-covered", what);
                log.show(Topic.TRANSMITTERS, what, place);
            });
        }
    }
}
