package standoff.assessment;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import standoff.bands.Band;
import standoff.bands.Subject;
import standoff.bands.Technology;
import standoff.project.Combination;
import standoff.project.Member;
import standoff.project.Row;
import standoff.units.FrequencyRange;

/** The rows that must take turns however a device is built: those of one radio, one technology and one band. */
final class BandGroups {
    /** The widest first, so that U-NII-1 is part of 5 GHz. */
    private static final List<FrequencyRange> CELLULAR = ranges(true);

    private static final List<FrequencyRange> OTHERS = ranges(false);

    /** @param mode empty unless a pair or a combination has it on beside another mode of its radio */
    private record Key(int radio, Set<Technology> technologies, FrequencyRange band, String mode) {}

    private BandGroups() {}

    private static List<FrequencyRange> ranges(boolean cellular) {
        return Band.ALL.stream()
                .filter(band -> band.radio().equals(Technology.CELLULAR.toString()) == cellular)
                .map(Band::range)
                .sorted(comparing(range -> range.lowMhz() - range.highMhz()))
                .toList();
    }

    /** These complete rows, by position. */
    static List<List<Integer>> of(Assessment assessment, List<Integer> positions) {
        Set<Integer> paired = pairedModes(assessment);
        Map<String, Set<Technology>> named = new HashMap<>();
        Map<Key, List<Integer>> groups = new LinkedHashMap<>();
        for (int position : positions) {
            Row row = assessment.row(position);
            Set<Technology> technologies = named.computeIfAbsent(row.mode(), BandGroups::technologies);
            if (technologies.isEmpty()) {
                technologies = named.computeIfAbsent(row.radio().name(), BandGroups::technologies);
            }
            Key key = new Key(
                    row.radio().id(),
                    technologies,
                    band(requireNonNull(row.frequency()), technologies.contains(Technology.CELLULAR)),
                    paired.contains(position) ? row.mode() : "");
            groups.computeIfAbsent(key, each -> new ArrayList<>()).add(position);
        }
        return List.copyOf(groups.values());
    }

    private static Set<Technology> technologies(String name) {
        return Subject.of(name).technologies();
    }

    /** A frequency in no known band is a band of its own, which can only add to the sum. */
    private static FrequencyRange band(FrequencyRange range, boolean cellular) {
        double middle = (range.lowMhz() + range.highMhz()) / 2;
        return (cellular ? CELLULAR : OTHERS)
                .stream()
                        .filter(band -> band.lowMhz() <= middle && middle <= band.highMhz())
                        .findFirst()
                        .orElseGet(() -> FrequencyRange.ofMhz(range.lowMhz(), range.highMhz()));
    }

    private static Set<Integer> pairedModes(Assessment assessment) {
        Set<Integer> paired = new HashSet<>();
        assessment.index().radios().stream()
                .flatMap(radio -> assessment.pairing().of(radio).stream())
                .flatMap(pair -> pair.sides().stream())
                .forEach(side -> paired.addAll(side.rows()));
        for (Combination combination : assessment.device().combinations()) {
            Map<Integer, List<Integer>> byRadio = new HashMap<>();
            for (Member member : combination.members()) {
                List<Integer> rows = assessment.index().rowsOf(member);
                List<Integer> other =
                        rows.isEmpty() ? null : byRadio.put(assessment.index().radioNumber(rows.get(0)), rows);
                if (other != null) {
                    paired.addAll(other);
                    paired.addAll(rows);
                }
            }
        }
        return paired;
    }
}
