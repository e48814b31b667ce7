package standoff.reading.facts;

import java.util.List;
import standoff.reading.document.Place;

/**
 * A table that ticks or lists what transmits at once.
 *
 * @param lines all of its lines, the first of which is its place
 * @param together the radios of each combination, by the names that it gives them
 * @param apart the two radios of each crossing that is not ticked, in a table of radios against radios
 * @param pairs a modem's pairs of bands, as {@link PairList} writes them
 * @param whole whether it gives all there are, as a table of results for the worst few does not
 */
public record TogetherTable(
        List<Place> lines, List<List<String>> together, List<List<String>> apart, List<String> pairs, boolean whole) {

    public boolean givesCombinations() {
        return whole && !(together.isEmpty() && apart.isEmpty());
    }
}
