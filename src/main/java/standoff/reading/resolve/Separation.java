package standoff.reading.resolve;

import static standoff.units.Lists.those;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.project.Conditions;
import standoff.reading.choices.Question;
import standoff.reading.choices.Question.Option;
import standoff.reading.document.Place;
import standoff.reading.facts.Figure;
import standoff.reading.facts.Usage;
import standoff.reading.facts.columns.ReadColumn;
import standoff.reading.facts.columns.Table;
import standoff.units.DecimalMark;
import standoff.units.Distance;
import standoff.vocabulary.Meaning;

/**
 * The distance of the rows that have none of their own.
 *
 * @param distance the one that they share, which becomes the project's; null if the document gives none
 * @param place where it stands, if it does
 * @param lacking whether the device is used near the body, and the document does not say how near
 */
record Separation(@Nullable Cell distance, @Nullable Place place, boolean lacking) {
    private static final Separation UNSTATED = new Separation(null, null, false);

    static Separation of(List<ReadRow> rows, ReadingLog log) {
        if (log.ownExport) {
            return log.facts.figures().stream()
                    .map(figure ->
                            new Separation(figure.cell(Column.DISTANCE, DecimalMark.POINT), figure.place(), false))
                    .findFirst()
                    .orElse(UNSTATED);
        }
        List<ReadRow> lacking = those(rows, row -> !row.owns(Column.DISTANCE));
        if (lacking.isEmpty()) {
            return UNSTATED;
        }
        Usage usage = log.about.usage;
        boolean given = log.choices.distanceGiven();
        Cell first = lacking.get(0).cell(Column.DISTANCE);
        if (lacking.stream().anyMatch(row -> !same(row.cell(Column.DISTANCE), first))) {
            lacking.stream()
                    .filter(row -> row.cell(Column.DISTANCE).blank() && !given)
                    .map(row -> row.table().listing)
                    .distinct()
                    .filter(listing -> usage.portable(listing.section()))
                    .forEach(listing ->
                            ask(log, log.keys.of(listing), "The table at " + log.document.describe(listing.place())));
            return UNSTATED;
        }
        if (first.value() != null) {
            return new Separation(first, lacking.get(0).origin(Column.DISTANCE).place(), false);
        }
        return first.bad() || given || lacking.size() < rows.size() ? UNSTATED : unstated(rows.get(0), usage, log);
    }

    /** Whether a row's distance is this one, and so need not be kept in the row. */
    boolean holdsFor(ReadRow row, boolean ownExport) {
        return distance != null
                && (ownExport || !row.owns(Column.DISTANCE))
                && same(distance, row.cell(Column.DISTANCE));
    }

    private static boolean same(Cell one, Cell other) {
        return (one.value() instanceof Distance a && other.value() instanceof Distance b)
                ? a.toCm() == b.toCm()
                : one.text().equals(other.text());
    }

    /** With no distance anywhere, 20 cm holds, unless the document shows that the device is used closer. */
    private static Separation unstated(ReadRow row, Usage usage, ReadingLog log) {
        Table table = row.table();
        boolean farField = table.uses(Meaning.PRINTED_DENSITY) || table.uses(Meaning.PRINTED_FIELD);
        if (farField && !usage.declaredPortable()) {
            return usual(row, log);
        }
        if (!farField && usage.citesLowPower()) {
            log.guessed = true;
            log.note(
                    "distance-assumed",
                    "The document gives no distance. Its low-power exclusion holds at any, so the device was taken to touch the body.");
            return new Separation(Cell.of(Distance.ofCm(0)), null, false);
        }
        boolean close = table.uses(Meaning.PRINTED_EXCLUSION)
                || usage.nearTheBody(table.where(ReadColumn::filled).stream().map(column -> column.header));
        if (close) {
            ask(log, "", "The document");
        }
        return new Separation(null, null, close);
    }

    /** Where the results were worked out at 20 cm, a rule that names that distance is where it comes from. */
    private static Separation usual(ReadRow row, ReadingLog log) {
        Cell usual = Conditions.DEFAULT.distance();
        List<Figure> named = those(log.facts.mentions(), figure -> figure.kind() == Meaning.DISTANCE);
        named.removeIf(figure -> !same(usual, figure.cell(Column.DISTANCE, row.table().mark)));
        return named.isEmpty() || !row.givesItsResult()
                ? UNSTATED
                : new Separation(usual, named.get(named.size() - 1).place(), false);
    }

    private static void ask(ReadingLog log, String target, String subject) {
        String text =
                " is about a device that is used near the body, and does not say how near. What is the separation distance?";
        Stream<Option> options = Stream.of("0 mm", "5 mm", "10 mm", "20 cm")
                .map(each -> Option.set(each, target, Column.DISTANCE, each.replace(" ", "")));
        log.ask(new Question(subject + text, options.toList(), false));
    }
}
