package standoff.project;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * A list of pairs, without what matches no row of the radio.
 *
 * @param usable of an entry with several bands, such as {@code DC_2A-66A_n71A}, those that the radio has are kept
 * @param problems one for each entry that is not kept as it is
 */
public record SiftedPairs(List<String> usable, List<String> problems) {
    public static SiftedPairs of(RadioModes modes, List<String> entries) {
        List<String> usable = new ArrayList<>();
        List<String> problems = new ArrayList<>();
        for (String entry : entries) {
            modes.problem(entry)
                    .ifPresentOrElse(
                            problem -> {
                                Optional<String> rest = rest(modes, entry);
                                rest.ifPresent(usable::add);
                                problems.add(problem
                                        + rest.map(kept -> " (" + kept + " is kept)")
                                                .orElse(""));
                            },
                            () -> usable.add(entry));
        }
        return new SiftedPairs(usable, problems);
    }

    private static Optional<String> rest(RadioModes modes, String entry) {
        Predicate<BandNotation> known = bands -> modes.problem(bands.toString()).isEmpty();
        return BandNotation.of(entry)
                .map(all -> new BandNotation(
                        all.lte().stream()
                                .filter(band -> known.test(new BandNotation(List.of(band), List.of())))
                                .toList(),
                        all.nr().stream()
                                .filter(band -> known.test(new BandNotation(List.of(), List.of(band))))
                                .toList()))
                .filter(rest -> rest.lte().size() + rest.nr().size() > 1)
                // In EN-DC, the LTE bands are alternatives, and no pair of their own.
                .filter(rest -> !dual(BandNotation.of(entry).orElseThrow()) || dual(rest))
                .filter(known)
                .map(BandNotation::toString);
    }

    private static boolean dual(BandNotation bands) {
        return !bands.lte().isEmpty() && !bands.nr().isEmpty();
    }
}
