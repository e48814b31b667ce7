package standoff.reading.resolve;

import static java.util.Comparator.comparing;
import static standoff.units.Lists.those;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import standoff.project.Cell;
import standoff.project.Keys;
import standoff.project.Topic;
import standoff.reading.choices.Question.Option;
import standoff.reading.choices.Setting;
import standoff.reading.facts.Listing;
import standoff.units.Notation;
import standoff.units.Texts;

/** Lays the inputs that the user has given over the rows. */
final class Settings {
    private static final ReadRow.Origin GIVEN = new ReadRow.Origin(null, "given by you");

    private final ReadingLog log;
    private final Set<Setting> matched = new HashSet<>();
    private final Set<Setting> applied = new HashSet<>();

    Settings(ReadingLog log) {
        this.log = log;
    }

    /** Those that reach a row, in the order in which they apply. */
    private static List<Setting> reaching(ReadRow row, ChoiceKeys keys) {
        List<Setting> all = row.table().choices.settings();
        if (all.isEmpty()) {
            return all;
        }
        Listing listing = row.table().listing;
        Predicate<String> names = target -> target.isEmpty()
                || target.equals(keys.of(listing))
                || target.equals(keys.of(listing, row.entry()))
                || row.name().answersTo(target);
        List<Setting> own = those(all, setting -> names.test(Texts.folded(setting.target())));
        own.sort(comparing(each -> each.overrides() ? 2 : each.target().isEmpty() ? 1 : 0));
        return own;
    }

    /** The row with its blanks filled, for trying a table out. */
    static ReadRow supplied(ReadRow row, ChoiceKeys keys) {
        ReadRow filled = row;
        for (Setting setting : reaching(row, keys)) {
            filled = filled.cell(setting.column()).blank() ? with(filled, setting) : filled;
        }
        return filled;
    }

    private static ReadRow with(ReadRow row, Setting setting) {
        return row.with(setting.column().read(setting.text(), Notation.PLAIN), GIVEN);
    }

    ReadRow apply(ReadRow row) {
        ReadRow filled = row;
        for (Setting setting : reaching(row, log.keys)) {
            Cell own = filled.cell(setting.column());
            boolean lacks =
                    own.text().isEmpty() || (own.bad() && !setting.target().isEmpty());
            matched.add(setting);
            if (lacks || setting.overrides() || log.choices.takes(key(setting))) {
                applied.add(setting);
                filled = with(filled, setting);
            }
        }
        return filled;
    }

    private static String key(Setting setting) {
        return Texts.folded("set " + setting);
    }

    /** Says what became of the settings that filled nothing. Gives the targets that name no row. */
    List<String> finish() {
        List<Setting> all = log.choices.settings();
        for (Setting setting : all) {
            if (log.decision(key(setting)).isEmpty() && matched.contains(setting) && !applied.contains(setting)) {
                String what = "The document states its own " + Keys.of(setting.column()) + ", so "
                        + Texts.quoted(setting.toString()) + " was not used.";
                log.note("setting-not-used", what);
                String question = what + " With it the verdict is another. Should it replace the document's?";
                Option usual = Option.leaveOut("Leave it out", key(setting));
                log.askIfItMatters(Topic.TRANSMITTERS, question, usual, Option.take("Use it", key(setting)));
            }
        }
        return those(all, setting -> !matched.contains(setting)).stream()
                .map(Setting::target)
                .toList();
    }
}
