package standoff.reading.resolve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import standoff.bands.Subject;
import standoff.bands.Technology;
import standoff.project.Column;
import standoff.reading.choices.Choices;
import standoff.reading.choices.Question;
import standoff.reading.choices.Setting;
import standoff.units.FrequencyRange;
import standoff.units.Texts;

/** A blank Radio cell is the radio above it, unless that would join two technologies into one radio. */
final class BlankRadios {
    private BlankRadios() {}

    /** For the rows of one table. */
    static List<ReadRow> filled(List<ReadRow> rows, ReadingLog log) {
        List<ReadRow> filled = new ArrayList<>(rows);
        Set<Technology> above = new HashSet<>();
        for (int i = 1; i < rows.size() && rows.get(0).columnOf(Column.RADIO) >= 0; i++) {
            ReadRow row = rows.get(i);
            String radio = filled.get(i - 1).cell(Column.RADIO).text();
            if (!row.cell(Column.RADIO).text().isEmpty()
                    || radio.isEmpty()
                    || !row.section().equals(rows.get(i - 1).section())) {
                if (!row.cell(Column.RADIO).text().equals(radio)) {
                    above.clear();
                }
                continue;
            }
            filled.set(i, row.named(Column.RADIO, radio));
            above.addAll(Subject.of(radio).technologies());
            above.addAll(ofMode(rows.get(i - 1)));
            if (log.choices.blanks() != Choices.Blanks.ABOVE && !continues(row, above)) {
                ask(row, radio, log);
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
        String key = log.keys.of(row.table().listing(), row.entry());
        String own = ofMode(row).stream()
                .map(Technology::toString)
                .findFirst()
                .orElse("Radio " + (row.entry().position() + 1));
        log.ask(new Question(
                log.keys.quote(row.entry().place()) + " has a blank Radio cell, and is not of the technology of "
                        + Texts.quoted(radio) + " above it. Modes of one radio never transmit together. Which is it?",
                List.of(
                        Question.Option.set("A radio of its own", new Setting(key, Column.RADIO, own, false)),
                        Question.Option.set("A mode of " + radio, new Setting(key, Column.RADIO, radio, false))),
                false));
    }
}
