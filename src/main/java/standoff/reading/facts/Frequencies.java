package standoff.reading.facts;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import standoff.project.Tier;
import standoff.rules.RuleSets;
import standoff.units.DecimalMark;
import standoff.units.FrequencyRange;
import standoff.vocabulary.Header;

/** Tells a radio's frequencies from a regulator's. */
final class Frequencies {
    /** Where the lines of the tables of limits start and end, with the scope of the SAR exclusions. */
    private static final Set<Double> EDGES_MHZ = RuleSets.ALL.stream()
            .flatMap(rules -> Stream.of(Tier.values()).flatMap(tier -> rules.limits(tier).lines().stream()))
            .flatMap(line -> Stream.of(line.span().lowMhz(), line.span().highMhz(), 100.0, 6000.0))
            .collect(toSet());

    private Frequencies() {}

    /** Null if the text is no frequency. */
    static @Nullable FrequencyRange range(String text) {
        return Cells.frequency(text, Header.of(""), DecimalMark.POINT);
    }

    /** Whether it runs from one edge of a table of limits to another. */
    static boolean ofLimits(@Nullable FrequencyRange range) {
        return range != null
                && range.highMhz() >= 2 * range.lowMhz()
                && EDGES_MHZ.containsAll(List.of(range.lowMhz(), range.highMhz()));
    }

    static boolean wide(@Nullable FrequencyRange range) {
        return range != null && range.highMhz() > 3 * range.lowMhz();
    }
}
