package standoff.reading.choices;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import standoff.units.Texts;

/**
 * What the user has said to take from a document, to leave out of it, and to add to it.
 *
 * @param decided by the key of a table, a line or a figure, such as {@code table 2}: whether it is taken
 * @param sheet the only sheet or table to take rows from; empty for all
 * @param ruleSets the ids of those that the user has named; none leaves that to the document
 * @param distanceGiven whether the user has given the separation, so that the document need not
 */
public record Picks(
        Map<String, Boolean> decided,
        List<Setting> settings,
        String sheet,
        List<String> ruleSets,
        boolean distanceGiven) {

    public static final Picks NONE = new Picks(Map.of(), List.of(), "", List.of(), false);

    public boolean takes(String key) {
        return decided.getOrDefault(key, false);
    }

    public boolean leavesOut(String key) {
        return !decided.getOrDefault(key, true);
    }

    public Picks deciding(String key, boolean taken) {
        Map<String, Boolean> changed = new LinkedHashMap<>(decided);
        changed.put(Texts.folded(key), taken);
        return new Picks(Collections.unmodifiableMap(changed), settings, sheet, ruleSets, distanceGiven);
    }

    /** A setting replaces an earlier one of the same input and target. */
    public Picks with(Setting setting) {
        Stream<Setting> others = settings.stream()
                .filter(other ->
                        other.column() != setting.column() || !other.target().equals(setting.target()));
        return new Picks(decided, Stream.concat(others, Stream.of(setting)).toList(), sheet, ruleSets, distanceGiven);
    }

    public Picks withSheet(String name) {
        return new Picks(decided, settings, name, ruleSets, distanceGiven);
    }

    public Picks withRuleSets(List<String> ids) {
        return new Picks(decided, settings, sheet, List.copyOf(ids), distanceGiven);
    }

    public Picks withDistanceGiven() {
        return new Picks(decided, settings, sheet, ruleSets, true);
    }
}
