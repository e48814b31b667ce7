package standoff.project;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import standoff.units.Texts;

/** How a radio's list of pairs differs from another. */
public record PairChange(List<String> added, List<String> dropped) {
    private static final int MOST_NAMED = 3;

    public static PairChange between(List<String> was, List<String> now) {
        return new PairChange(without(now, was), without(was, now));
    }

    private static List<String> without(List<String> entries, List<String> others) {
        Set<String> known = Set.copyOf(others);
        return entries.stream().filter(entry -> !known.contains(entry)).toList();
    }

    public boolean isEmpty() {
        return added.isEmpty() && dropped.isEmpty();
    }

    /** As in "DC_2A_n71A added, 12 dropped". */
    @Override
    public String toString() {
        List<String> pairs = without(added, List.of(PairList.NONE));
        List<String> gone = without(dropped, List.of(PairList.NONE));
        return Stream.of(
                        pairs.isEmpty() ? "" : named(pairs) + " added",
                        gone.isEmpty() ? "" : named(gone) + " dropped",
                        added.contains(PairList.NONE) ? "none assumed" : "",
                        dropped.contains(PairList.NONE) ? "“none” dropped" : "")
                .filter(part -> !part.isEmpty())
                .collect(joining(", "));
    }

    private static String named(List<String> entries) {
        return entries.size() > MOST_NAMED ? Integer.toString(entries.size()) : Texts.list(entries);
    }
}
