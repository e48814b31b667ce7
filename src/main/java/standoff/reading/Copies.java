package standoff.reading;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import standoff.project.Column;
import standoff.reading.columns.Table;
import standoff.reading.document.Place;
import standoff.reading.facts.Facts;
import standoff.reading.facts.Passage;
import standoff.vocabulary.Subject;

/** Counts the radios that a device holds several of, where the document gives the rows of one. */
final class Copies {
    private static final Pattern COPIES = Pattern.compile(
            "\\b([2-8]|two|three|four|six|eight) (?:identical|of the same)\\b[^.]{0,30}\\b(?:modules|radios|transmitters|transceivers|cards|sectors)");
    private static final Pattern COPIES_IN_LABEL =
            Pattern.compile("(?<![a-z\\d.])(?:[x×] ?([2-8])|([2-8])) (?:radios|modules|transmitters|carriers)\\b");

    private Copies() {}

    /** The rows, with those of a module that the device holds several of repeated for each, if the user has said so. */
    static List<ReadRow> of(Facts facts, List<ReadRow> rows, Ledger ledger) {
        Optional<Passage> said = facts.passages().stream()
                .filter(passage -> COPIES.matcher(passage.words()).find())
                .findFirst();
        Map<Table, Integer> columns = new HashMap<>();
        ToIntFunction<ReadRow> column = row -> columns.computeIfAbsent(
                row.table(),
                table -> IntStream.range(0, table.width())
                        .filter(each -> table.headers()
                                .get(each)
                                .words()
                                .matches(
                                        "qty|quantity|(?:number|no) of (?:radios|modules|units|transmitters|carriers)"))
                        .findFirst()
                        .orElse(-1));
        ToIntFunction<ReadRow> own = row -> column.applyAsInt(row) >= 0
                ? (row.text(column.applyAsInt(row)).matches("[1-9]\\d?")
                        ? Integer.parseInt(row.text(column.applyAsInt(row)))
                        : 1)
                : row.cell(Column.MODE).text().length() < 8
                        ? 0
                        : Remarks.count(
                                        COPIES_IN_LABEL,
                                        row.cell(Column.MODE).text().toLowerCase(Locale.ROOT))
                                .orElse(0);
        ToIntFunction<ReadRow> copies = row -> own.applyAsInt(row) > 0
                ? own.applyAsInt(row)
                : said.filter(passage ->
                                Subject.of(passage.text()).fit(row.subject(), row.frequency()) != Subject.CONFLICT)
                        .map(passage -> Remarks.count(COPIES, passage.words()).orElseThrow())
                        .orElse(1);
        Optional<ReadRow> first =
                rows.stream().filter(row -> copies.applyAsInt(row) > 1).findFirst();
        if (first.isEmpty()) {
            return rows;
        }
        Optional<Boolean> decided = ledger.decision("copies");
        Place place = own.applyAsInt(first.get()) == 0
                ? said.orElseThrow().place()
                : first.get().entry().place();
        if (decided.isEmpty()) {
            ledger.doubt(Doubt.about(
                    "copies",
                    "open-figure",
                    ledger.handles.quote(place) + " says that there are " + copies.applyAsInt(first.get())
                            + " of a radio, and one was counted.",
                    place));
        }
        return !decided.orElse(false)
                ? rows
                : Stream.concat(
                                rows.stream(),
                                rows.stream()
                                        .flatMap(row -> IntStream.rangeClosed(2, copies.applyAsInt(row))
                                                .mapToObj(row::copy)))
                        .toList();
    }
}
