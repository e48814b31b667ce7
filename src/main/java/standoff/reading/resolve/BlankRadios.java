package standoff.reading.resolve;

import static standoff.units.Lists.concat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import standoff.bands.Subject;
import standoff.bands.Technology;
import standoff.project.Column;
import standoff.reading.choices.Choices;
import standoff.reading.choices.Question;
import standoff.reading.choices.Question.Option;
import standoff.units.FrequencyRange;
import standoff.units.Texts;

/** A blank Radio cell is the radio above it, unless that would join two technologies into one radio. */
final class BlankRadios {
    private BlankRadios() {}

    /** For the rows of one table. */
    static List<ReadRow> filled(List<ReadRow> rows, ReadingLog log) {
        List<ReadRow> filled = new ArrayList<>(rows);
        Set<Technology> above = new HashSet<>();
        for (int i = 1; i < rows.size() && rows.get(0).hasColumn(Column.RADIO); i++) {
            ReadRow row = rows.get(i);
            ReadRow last = filled.get(i - 1);
            String own = row.radio();
            String radio = last.radio();
            if (own.isEmpty() && !radio.isEmpty() && row.section().equals(last.section())) {
                filled.set(i, row.named(Column.RADIO, radio));
                above.addAll(concat(Subject.of(radio).technologies(), ofMode(last)));
                if (log.choices.blanks() != Choices.Blanks.ABOVE && !continues(row, above)) {
                    ask(row, radio, log);
                }
            } else if (!own.equals(radio)) {
                above.clear();
            }
        }
        return filled;
    }

    private static Set<Technology> ofMode(ReadRow row) {
        return Subject.of(row.cell(Column.MODE).text()).technologies();
    }

    private static boolean continues(ReadRow row, Set<Technology> above) {
        FrequencyRange frequency = row.frequency();
        return above.isEmpty()
                || (ofMode(row).isEmpty()
                        ? frequency == null || above.stream().anyMatch(each -> each.canUse(frequency))
                        : !Collections.disjoint(above, ofMode(row)));
    }

    private static void ask(ReadRow row, String radio, ReadingLog log) {
        String key = log.keys.of(row.table().listing, row.entry());
        Optional<String> named = ofMode(row).stream().map(Technology::toString).findFirst();
        String own = named.orElse("Radio " + (row.entry().position() + 1));
        String text =
                log.document.quote(row.entry().place()) + " has a blank Radio cell, and is not of the technology of "
                        + Texts.quoted(radio) + " above it. Modes of one radio never transmit together. Which is it?";
        Option apart = Option.set("A radio of its own", key, Column.RADIO, own);
        log.ask(new Question(text, List.of(apart, Option.set("A mode of " + radio, key, Column.RADIO, radio)), false));
    }
}
