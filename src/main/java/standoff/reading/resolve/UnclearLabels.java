package standoff.reading.resolve;

import static standoff.units.Lists.first;
import static standoff.units.Lists.those;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import standoff.project.Keys;
import standoff.project.Topic;
import standoff.reading.document.Part;
import standoff.reading.document.Place;
import standoff.reading.facts.NameClaims;
import standoff.reading.facts.RowName;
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

        for (Sentence sentence : those(log.facts.sentences(), each -> log.about.labels.statesAnything(each.place()))) {
            Place place = sentence.place();
            List<ReadRow> lines = those(rows, row -> !row.table().listing.madeOfFigures());
            int above = those(lines, row -> row.entry().place().before(place)).size();
            if (above > 0 && above < lines.size()) {
                String what = " stands between rows, and may hold for those above or below.";
                log.show(Topic.TRANSMITTERS, Texts.quoted(sentence.text()) + what, place);
            }
        }
        for (Meaning condition : List.of(Meaning.TIER, Meaning.EXTREMITY)) {
            Set<String> stating = new HashSet<>();
            those(rows, row -> !Texts.meansEmpty(row.text(condition))).forEach(row -> stating.add(row.radio()));
            ReadRow other = stating.isEmpty()
                    ? null
                    : first(rows, row -> !stating.contains(row.radio())).orElse(null);
            if (other != null) {
                String what = "The " + Keys.of(condition) + " of other radios was taken for " + other.radio();
                Place place = other.entry().place();
                log.show(Topic.TRANSMITTERS, what + " too: a project has only one.", place);
            }
        }
        List<Part> sheets = those(log.document.parts(Part.Kind.SHEET), sheet -> !sheet.hidden());
        boolean several = sheets.size() > 1 && log.choices.sheet().isEmpty();
        for (Part sheet : sheets) {
            String claim = NameClaims.in(sheet.name()).against(rows.get(0).cells());
            if (!claim.isEmpty() || (several && RowName.namesAModule(sheet.name()))) {
                log.show(Topic.TRANSMITTERS, "A sheet is named " + Texts.quoted(sheet.name()) + ".", null);
            }
        }
    }
}
