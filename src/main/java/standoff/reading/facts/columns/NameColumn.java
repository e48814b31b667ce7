package standoff.reading.facts.columns;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import standoff.bands.Subject;
import standoff.bands.Technology;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.reading.facts.Entry;
import standoff.reading.facts.NameClaims;
import standoff.units.Texts;
import standoff.vocabulary.Meaning;
import standoff.vocabulary.Term;

/** What the words in one column, from the top down, say of more exposure than their rows give. Each answer is empty if they say nothing. */
final class NameColumn {
    private static final Pattern SERIAL = Pattern.compile("(?<![\\d.])\\d{2,}$");

    private final ReadColumn column;
    private final boolean namesHardware;
    private final boolean takesTurns;
    private final Map<String, NameClaims> claims = new HashMap<>();
    private final Set<String> modes = new HashSet<>();
    /** The first that is named for each radio. */
    private final Map<Object, String> hardware = new HashMap<>();

    private String radio = "";

    NameColumn(ReadColumn column) {
        this.column = column;
        this.namesHardware = column.meaning() != Meaning.RADIO && column.says(Term.HARDWARE);
        this.takesTurns = column.meaning() == Meaning.MODE && !column.table.uses(Meaning.PAIRS);
    }

    String ofTheRow(String name, Map<Column, Cell> cells) {
        return claims.computeIfAbsent(unnumbered(name), NameClaims::in).against(cells);
    }

    String ofTakingTurns(Entry entry, Map<Column, Cell> cells) {
        if (!namesHardware && !takesTurns) {
            return "";
        }
        String text = column.cell(entry);
        String mode = unnumbered(text);
        if (isOtherHardware(namesHardware ? text : hardwareOf(mode, entry), entry, cells)) {
            return "was taken for the same radio as a row above, whose modes take turns";
        }
        boolean both = takesTurns && modes.add(mode) && isOnWithAnother(text);
        return both ? "was taken to take turns with its radio's other modes" : "";
    }

    /** Wi-Fi and Bluetooth may share a chip, and a cellular modem shares with neither. A blank radio is asked about instead. */
    private String hardwareOf(String mode, Entry entry) {
        if (column.table.used(Meaning.RADIO).stream().allMatch(radios -> radios.blank(entry))) {
            return "";
        }
        Set<Technology> named = Subject.of(mode).technologies();
        if (named.isEmpty()) {
            return "";
        }
        return named.contains(Technology.CELLULAR) ? "modem" : "not a modem";
    }

    /** "Radio 12" says no more than "Radio 10" does, so a long table's names are looked at once. */
    private static String unnumbered(String name) {
        return SERIAL.matcher(name).replaceFirst("10");
    }

    /** A blank radio is the one above. */
    private boolean isOtherHardware(String own, Entry entry, Map<Column, Cell> cells) {
        String name = cells.getOrDefault(Column.RADIO, Cell.BLANK).text();
        radio = name.isEmpty() ? radio : name;
        if (Texts.meansEmpty(own)) {
            return false;
        }
        Object key =
                radio.isEmpty() ? column.table.listing.name(entry).subject().technologies() : Texts.folded(radio);
        return !own.equals(hardware.computeIfAbsent(key, any -> own));
    }

    private boolean isOnWithAnother(String mode) {
        String words = Texts.folded(mode);
        boolean others =
                column.table.uses(Meaning.RADIO) && column.table.entries().size() > 1;
        return Term.TOGETHER.in(words) || Term.WITH_ANOTHER.in(words) || (others && Term.ONE_OF_SEVERAL.in(words));
    }
}
