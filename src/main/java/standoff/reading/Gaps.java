package standoff.reading;

import static java.util.Comparator.comparing;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.project.Keys;
import standoff.project.Note;
import standoff.reading.choices.Choices;
import standoff.reading.choices.Picks;
import standoff.reading.choices.Question;
import standoff.reading.choices.Setting;
import standoff.reading.facts.Entry;
import standoff.reading.facts.Listing;
import standoff.reading.facts.Section;
import standoff.units.DecimalMark;
import standoff.units.FrequencyRange;
import standoff.units.Notation;
import standoff.units.Texts;
import standoff.vocabulary.BandNames;
import standoff.vocabulary.Meaning;
import standoff.vocabulary.Subject;
import standoff.vocabulary.Technology;

/** Fills what a row lacks: from the user's settings, from a distance stated for all, and from its band's name. */
final class Gaps {
    private static final Pattern FREQUENCY_IN_NAME = Pattern.compile(
            "(?i)(?<![\\d.])(?:\\d{2,5}(?:\\.\\d+)? ?(?:[-~] ?\\d{2,5}(?:\\.\\d+)? ?)?MHz|\\d{1,3}\\.\\d{2,} ?GHz|(?:[1-9]\\d|[789]) ?GHz)");

    private final Ledger ledger;
    private final Set<Setting> matched = new HashSet<>();
    private final Set<Setting> applied = new HashSet<>();

    Gaps(Ledger ledger) {
        this.ledger = ledger;
    }

    /** A row's labels, with as many of the titles above it as leave it one technology. */
    static String bandName(String labels, Section section) {
        String name = labels;
        for (Section around : section.outwards()) {
            if (BandNames.ranges(name).size() != 1
                    && !around.subject().isEmpty()
                    && Subject.of(name + " " + around.title()).technologies().size() <= 1) {
                name = around.title() + " " + name;
            }
        }
        return name.strip();
    }

    private boolean names(Setting setting, Listing listing, Entry entry) {
        String target = Texts.folded(setting.target());
        if (target.isEmpty()
                || target.equals(ledger.handles.of(listing))
                || target.equals(ledger.handles.of(listing, entry))) {
            return true;
        }
        if (target.matches(".*(?:table|line|list|row|part) \\d+")) {
            return false;
        }
        String labels = listing.labels(entry);
        Subject named = Subject.of(target);
        Pattern words = Pattern.compile("(?<![a-z\\d])" + Pattern.quote(target) + "(?![a-z\\d])");
        return Stream.concat(
                                Stream.of(labels),
                                entry.section().outwards().stream().map(Section::title))
                        .anyMatch(text -> words.matcher(Texts.folded(text)).find())
                || (!named.technologies().isEmpty()
                        && named.fit(entry.section().narrowing(Subject.of(labels)), null) > 0);
    }

    /** The settings that reach a row, those for all rows last. */
    private List<Setting> settings(Listing listing, Entry entry, Picks picks) {
        return picks.settings().isEmpty()
                ? List.of()
                : picks.settings().stream()
                        .filter(setting -> names(setting, listing, entry))
                        .sorted(comparing(setting ->
                                setting.overrides() ? 2 : setting.target().isEmpty() ? 1 : 0))
                        .toList();
    }

    /** For trying a table out. */
    void supply(Listing listing, Entry entry, Map<Column, Cell> cells, Choices choices) {
        for (Setting setting : settings(listing, entry, choices.picks())) {
            if (cells.getOrDefault(setting.column(), Cell.BLANK).blank()) {
                cells.putAll(setting.column().read(setting.text(), Notation.PLAIN));
            }
        }
    }

    void fill(ReadRow row) {
        if (row.cell(Column.FREQUENCY).blank()) {
            frequencyInName(row);
        }
        for (int column = row.table().width();
                column < row.table().headers().size()
                        && row.cell(Column.DISTANCE).blank();
                column++) {
            row.table()
                    .fact(row.entry(), column)
                    .filter(fact -> fact.kind() == Meaning.DISTANCE
                            && !fact.label().unit().isEmpty()
                            && row.columnOf(Column.DISTANCE) >= 0)
                    .ifPresent(fact -> row.put(
                            Column.DISTANCE,
                            Severity.cell(Column.DISTANCE, fact, DecimalMark.UNKNOWN),
                            new ReadRow.Origin(fact.place(), "")));
        }
        for (Setting setting : settings(
                row.table().listing(), row.entry(), row.settled().choices().picks())) {
            Cell own = row.cell(setting.column());
            boolean lacks = own.blank() || (own.bad() && !setting.target().isEmpty());
            matched.add(setting);
            if (lacks || setting.overrides() || ledger.picks.takes(key(setting))) {
                applied.add(setting);
                setting.column()
                        .read(setting.text(), Notation.PLAIN)
                        .forEach((column, cell) -> row.put(column, cell, new ReadRow.Origin(null, "given by you")));
            }
        }
        if (row.cell(Column.FREQUENCY).blank()
                && (row.columnOf(Column.FREQUENCY) < 0 || row.table().stated(row.columnOf(Column.FREQUENCY)))) {
            frequencyOfBand(row);
        }
    }

    private static String key(Setting setting) {
        return Texts.folded("set " + setting);
    }

    /** A name such as "GSM 850 MHz" is its band's; one such as "900 MHz" is the frequency itself. */
    private static void frequencyInName(ReadRow row) {
        String labels = Texts.normalise(row.table().listing().labels(row.entry()));
        if (!row.subject().technologies().contains(Technology.CELLULAR) && row.columnOf(Column.FREQUENCY) < 0) {
            FREQUENCY_IN_NAME
                    .matcher(labels)
                    .results()
                    .map(found -> Column.FREQUENCY.cell(found.group()))
                    .filter(cell -> cell.value() instanceof FrequencyRange range
                            && row.subject().technologies().stream().allMatch(each -> each.canUse(range)))
                    .findFirst()
                    .ifPresent(cell -> row.put(
                            Column.FREQUENCY,
                            cell,
                            new ReadRow.Origin(row.origin(Column.MODE).place(), "in the row's name")));
        }
    }

    private void frequencyOfBand(ReadRow row) {
        String name =
                bandName(row.table().listing().labels(row.entry()), row.entry().section());
        List<FrequencyRange> ranges = BandNames.ranges(name);
        if (ranges.size() == 1) {
            row.put(
                    Column.FREQUENCY,
                    Cell.of(ranges.get(0)),
                    new ReadRow.Origin(row.origin(Column.MODE).place(), "from the band's name"));
            ledger.note(
                    "frequency-from-name",
                    (row.table().listing().has(Meaning.FREQUENCY)
                                    ? "The table's "
                                            + row.table()
                                                    .name(row.table().listing().first(Meaning.FREQUENCY))
                                    : "The document")
                            + " gives no frequency, so the whole range of the band that is named was taken.",
                    row,
                    Column.FREQUENCY);
        } else if (ranges.size() > 1) {
            String radio = new Subject(row.subject().technologies(), Map.of()).name();
            ledger.ask(new Question(
                    "The document gives no frequency for " + radio + ", which has several bands. Which does it use?",
                    ranges.stream()
                            .map(range -> new Setting(radio, Column.FREQUENCY, range.cellText(), false))
                            .map(setting -> new Question.Option(
                                    setting.text() + " MHz",
                                    "--set \"" + setting + "\"",
                                    choices -> choices.withPicks(picks -> picks.with(setting))))
                            .toList(),
                    false));
        }
    }

    /** Says what became of the settings that filled nothing. Gives those whose target names no row. */
    List<Setting> finish() {
        for (Setting setting : ledger.picks.settings()) {
            if (ledger.decision(key(setting)).isEmpty() && matched.contains(setting) && !applied.contains(setting)) {
                String what = "The document states its own " + Keys.of(setting.column()) + ", so "
                        + Texts.quoted(setting.toString()) + " was not used.";
                Question question = Doubt.takeOrLeave(
                        key(setting), what + " With it the verdict is worse. Should it replace the document's?");
                ledger.doubt(new Doubt(
                        question, question.options().get(0).choose(), new Note("setting-not-used", what), null));
            }
        }
        return ledger.picks.settings().stream()
                .filter(setting -> !matched.contains(setting))
                .toList();
    }
}
