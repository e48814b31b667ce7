package standoff.reading;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import standoff.assessment.Emission;
import standoff.files.ResultsCsv;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.project.Conditions;
import standoff.reading.choices.ColumnUse;
import standoff.reading.columns.Printed;
import standoff.reading.columns.ResolvedTable;
import standoff.reading.document.Place;
import standoff.reading.facts.Entry;
import standoff.reading.facts.Facts;
import standoff.reading.facts.Listing;
import standoff.reading.facts.Passage;
import standoff.units.Decibels;
import standoff.units.DecimalMark;
import standoff.units.Power;
import standoff.units.PowerUnit;
import standoff.units.Texts;
import standoff.vocabulary.Header;
import standoff.vocabulary.Meaning;
import standoff.vocabulary.Numerals;
import standoff.vocabulary.Subject;
import standoff.vocabulary.Technology;
import standoff.vocabulary.Term;

/** Holds a reading to the results that the document prints. One above what the inputs give may be the truth: something that the lab knew may not have been read. */
final class PrintedResults {
    /** More than rounding explains. */
    private static final double NOTABLE_DB = 0.5;

    private static final String RESULTS = "printed results";
    private static final Pattern SUM_OVER_ONE = Pattern.compile(
            "(?:(?<![\\d.])0[.,]\\d+ ?\\+[\\d.,+/() ]*=|(?:total|sum)[^.=:]{0,30}ratios?[^.=:\\d]{0,10}[=:]) ?([1-9][.,]\\d*[1-9]\\d*)(?![\\d.,]*\\d| ?(?:%|[a-z]{1,2}/|m?w\\b|db|[<≤] ?(?!1(?:[.,]0+)?(?!\\d))\\d))");

    private final Facts facts;
    private final DecimalMark mark;
    private final Ledger ledger;

    PrintedResults(Facts facts, DecimalMark mark, Ledger ledger) {
        this.facts = facts;
        this.mark = mark;
        this.ledger = ledger;
    }

    /** A sum over 1, or the result of a radio that has no row, counts something that the rows do not. */
    void askAboutWhatNoRowGives(List<ReadRow> rows) {
        if ((!facts.figures().isEmpty() || facts.listings().size() > 1)
                && rows.stream().noneMatch(row -> row.subject().technologies().isEmpty())) {
            Set<Technology> covered = rows.stream()
                    .flatMap(row -> row.subject().technologies().stream())
                    .collect(toSet());
            facts.figures().stream()
                    .filter(fact -> isExposure(fact.kind())
                            && !covered.containsAll(fact.subject().technologies()))
                    .forEach(fact -> askAboutRadio(ledger.handles.of(fact), fact.place(), fact.subject()));
            facts.listings().stream()
                    .filter(listing -> !listing.entries().isEmpty()
                            && sumsOverOne(listing).findAny().isEmpty())
                    .forEach(listing -> askAboutColumns(listing, covered));
        }
        facts.passages().stream()
                .filter(passage -> SUM_OVER_ONE.matcher(passage.words()).find())
                .map(Passage::place)
                .findFirst()
                .or(() -> facts.listings().stream()
                        .flatMap(PrintedResults::sumsOverOne)
                        .findFirst())
                .ifPresent(
                        place -> ask(
                                "printed sum",
                                place,
                                " is a sum above 1, and the rows pass. It counts a radio that they lack, or modes that were taken to take turns. Leave it out here, and mend the device."));
    }

    private static boolean isExposure(Meaning result) {
        return result == Meaning.PRINTED_RATIO || result == Meaning.PRINTED_DENSITY;
    }

    private void askAboutColumns(Listing listing, Set<Technology> covered) {
        Entry first = listing.entries().get(0);
        for (int column = 0; column < listing.headers().size(); column++) {
            Header header = listing.headers().get(column);
            Subject subject = Subject.of(header.text());
            if (isExposure(header.kind())
                    && !covered.containsAll(subject.technologies())
                    && Numerals.isValue(first.cell(column))) {
                askAboutRadio("result for " + Texts.folded(subject.name()), first.place(column), subject);
            }
        }
    }

    private void askAboutRadio(String key, Place place, Subject radio) {
        ask(
                key,
                place,
                " is a result for " + radio.name()
                        + ", whose power the document does not give. Leave it out here, and add that radio from its own report.");
    }

    /** The cells over 1, or over 100 %, in a table's columns of summed ratios. */
    private static Stream<Place> sumsOverOne(Listing listing) {
        List<Header> headers = listing.headers();
        boolean ratios = headers.stream().anyMatch(header -> header.kind() == Meaning.PRINTED_RATIO);
        return IntStream.range(0, headers.size())
                .filter(column -> ratios
                        && headers.get(column).says(Term.SUM)
                        && headers.get(column).unit().matches("%?")
                        && (headers.get(column).kind() == Meaning.PRINTED_RATIO
                                || !headers.get(column).recognised()))
                .boxed()
                .flatMap(column -> listing.entries().stream()
                        .filter(entry -> Numerals.isValue(entry.cell(column))
                                && Numerals.roughly(entry.cell(column))
                                        > ((headers.get(column).unit() + entry.cell(column)).contains("%") ? 100 : 1))
                        .map(entry -> entry.place(column)));
    }

    private void ask(String key, Place place, String text) {
        String what = ledger.handles.quote(place) + text;
        if (ledger.decision(key).isEmpty()) {
            ledger.doubt(Doubt.untried(key, what, null, place));
        }
    }

    void holdToResults(List<ReadRow> all, Conditions conditions) {
        Optional<Boolean> decided = ledger.decision(RESULTS);
        ResolvedTable settled = null;
        List<Integer> columns = List.of();
        boolean first = true;
        for (ReadRow row : decided.orElse(true) ? all : List.<ReadRow>of()) {
            if (settled == null || !settled.table().equals(row.table())) {
                ResolvedTable own = row.settled();
                settled = own;
                columns = IntStream.range(0, own.uses().size())
                        .filter(column -> own.uses().get(column).meaning().printed()
                                && !ResultsCsv.isResult(
                                        own.table().headers().get(column).text()))
                        .boxed()
                        .toList();
            }
            ReadRow kept = requireNonNullElse(row.original(), row);
            Optional<Emission> emission = columns.isEmpty() ? Optional.empty() : kept.emission(conditions);
            for (int column : emission.isEmpty() ? List.<Integer>of() : columns) {
                double excess = excessDb(row, column, emission.orElseThrow());
                Place place = row.table().place(row.entry(), column);
                if (excess > NOTABLE_DB && decided.isPresent()) {
                    raise(kept, emission.orElseThrow(), excess, place);
                    break;
                } else if (excess > NOTABLE_DB && first) {
                    first = false;
                    ledger.doubt(Doubt.about(
                            RESULTS,
                            "printed-above-inputs",
                            "In " + row.table().name(column) + ", " + ledger.handles.quote(place)
                                    + " is higher than the power and gain give. The power and gain were used; audit the document.",
                            place));
                }
            }
        }
    }

    private double excessDb(ReadRow row, int column, Emission emission) {
        ColumnUse use = row.settled().uses().get(column);
        if (use.meaning() == Meaning.PRINTED_POWER || use.meaning() == Meaning.PRINTED_GAIN) {
            return linearExcessDb(row, column, emission);
        }
        double before = use.meaning() == Meaning.PRINTED_EIRP ? emission.row().dutyFactor() : 1;
        return Printed.of(row.table(), row.entry(), column, use, mark, emission).stream()
                .mapToDouble(printed -> Decibels.ofFactor(printed.leastMw()
                        * before
                        / (printed.radiated()
                                ? emission.exposure().eirpMw()
                                : emission.exposure().powerMw())))
                .min()
                .orElse(0);
    }

    /** For a power or a gain that is printed again in linear units, where no result of it is. */
    private static double linearExcessDb(ReadRow row, int column, Emission emission) {
        ColumnUse use = row.settled().uses().get(column);
        String text = row.text(column);
        boolean results = Stream.of(
                        Meaning.PRINTED_DENSITY, Meaning.PRINTED_FIELD, Meaning.PRINTED_EXCLUSION, Meaning.PRINTED_EIRP)
                .anyMatch(result -> row.settled().column(result) >= 0);
        if (results || text.isEmpty() || !Numerals.isPlain(text) || !use.unit().matches("m?W|numeric")) {
            return 0;
        }
        double least = (Numerals.roughly(text) - (text.contains(".") ? 0 : 0.5)) / Printed.ROUNDING;
        double powerMw = emission.exposure().powerMw();
        return Decibels.ofFactor(
                use.meaning() == Meaning.PRINTED_GAIN
                        ? least * powerMw / emission.exposure().eirpMw()
                        : least
                                * (use.unit().equals("W") ? 1000 : 1)
                                * emission.row().dutyFactor()
                                / powerMw);
    }

    private static void raise(ReadRow row, Emission emission, double db, Place place) {
        Power power = emission.governing();
        double dbm = Math.min(100, Math.ceil(100 * (power.toDbm() + db + 0.07)) / 100);
        row.put(
                emission.measuredGoverns() || emission.row().power() == null ? Column.MEASURED : Column.POWER,
                Cell.of(new Power(dbm, PowerUnit.DBM, power.form(), null)),
                new ReadRow.Origin(place, "worked back from the printed result"));
    }
}
