package standoff.reading.resolve;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Set;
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
        Facts facts = log.facts;
        List<Place> lines = rows.stream()
                .filter(row -> !row.table().listing.madeOfFigures())
                .map(row -> row.entry().place())
                .toList();
        for (Sentence sentence : facts.sentences()) {
            Place place = sentence.place();
            if (log.about.labels().statesAnything(place)
                    && lines.stream().anyMatch(line -> line.before(place))
                    && lines.stream().anyMatch(place::before)) {
                String what = " stands between rows, and may hold for those above or below.";
                log.show(Topic.TRANSMITTERS, Texts.quoted(sentence.text()) + what, place);
            }
        }
        for (Meaning condition : List.of(Meaning.TIER, Meaning.EXTREMITY)) {
            Set<String> radios = rows.stream()
                    .filter(row -> !Texts.meansEmpty(row.text(condition)))
                    .map(row -> row.cell(Column.RADIO).text())
                    .collect(toSet());
            rows.stream()
                    .filter(row -> !radios.isEmpty()
                            && !radios.contains(row.cell(Column.RADIO).text()))
                    .findFirst()
                    .ifPresent(row -> log.show(
                            Topic.TRANSMITTERS,
                            "The " + Keys.of(condition) + " of other radios was taken for "
                                    + row.cell(Column.RADIO).text() + " too: a project has only one.",
                            row.entry().place()));
        }
        facts.document().parts(Part.Kind.SHEET).stream()
                .filter(part -> !part.hidden())
                .map(Part::name)
                .filter(name ->
                        !NameClaims.in(name).against(rows.get(0).cells()).isEmpty())
                .forEach(name -> log.show(Topic.TRANSMITTERS, "A sheet is named " + Texts.quoted(name) + ".", null));
    }
}
