package standoff.reading.resolve;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.partitioningBy;
import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import standoff.project.Column;
import standoff.project.Keys;
import standoff.project.Topic;
import standoff.reading.document.Part;
import standoff.reading.document.Place;
import standoff.reading.facts.Facts;
import standoff.reading.facts.NameClaims;
import standoff.reading.facts.Sentence;
import standoff.units.Texts;
import standoff.vocabulary.Meaning;

/** Labels are plain only where it is clear what they hold for. Any other is shown for confirming. */
final class UnclearLabels {
    private UnclearLabels() {}

    static void account(List<ReadRow> rows, ReadingLog log) {
        if (!log.mayBePlain()) {
            return;
        }
        Facts facts = log.facts.facts();
        List<Place> lines = rows.stream()
                .filter(row -> !row.table().listing().madeOfFigures())
                .map(row -> row.entry().place())
                .toList();
        for (Sentence sentence : facts.sentences()) {
            Place place = sentence.place();
            if (log.facts.labels().statesAnything(place)
                    && lines.stream().anyMatch(line -> line.before(place))
                    && lines.stream().anyMatch(place::before)) {
                show(
                        Texts.quoted(sentence.text()) + " stands between rows, and may hold for those above or below.",
                        place,
                        log);
            }
        }
        for (Meaning condition : List.of(Meaning.TIER, Meaning.EXTREMITY)) {
            Map<Boolean, List<ReadRow>> given = rows.stream()
                    .collect(partitioningBy(row -> row.settled().column(condition) >= 0
                            && !Texts.meansEmpty(row.text(row.settled().column(condition)))));
            Set<String> radios = requireNonNull(given.get(true)).stream()
                    .map(row -> row.cell(Column.RADIO).text())
                    .collect(toSet());
            requireNonNull(given.get(false)).stream()
                    .filter(row -> !radios.isEmpty()
                            && !radios.contains(row.cell(Column.RADIO).text()))
                    .findFirst()
                    .ifPresent(row -> show(
                            "The " + Keys.of(condition) + " of other radios was taken for "
                                    + row.cell(Column.RADIO).text() + " too: a project has only one.",
                            row.entry().place(),
                            log));
        }
        facts.document().parts().stream()
                .filter(part -> part.kind() == Part.Kind.SHEET && !part.hidden())
                .map(Part::name)
                .filter(name ->
                        !NameClaims.in(name).against(rows.get(0).cells()).isEmpty())
                .forEach(name -> show("A sheet is named " + Texts.quoted(name) + ".", null, log));
    }

    private static void show(String text, @Nullable Place place, ReadingLog log) {
        log.doubt(Doubt.shown(Topic.TRANSMITTERS, text, place));
    }
}
