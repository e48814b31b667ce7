package standoff.reading.datasheet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import standoff.project.Antenna;
import standoff.units.FrequencyRange;

/** A datasheet's peaks, by the port or the mounting that each was measured for. */
final class Series {
    private final Map<String, List<Antenna.Peak>> open = new LinkedHashMap<>();
    private final List<List<Antenna.Peak>> all = new ArrayList<>();

    /** A frequency that does not rise starts another series of the same name. */
    void add(String name, FrequencyRange frequency, double dbi) {
        List<Antenna.Peak> peaks = open.get(name);
        if (peaks == null
                || frequency.lowMhz() <= peaks.get(peaks.size() - 1).frequency().lowMhz()) {
            peaks = new ArrayList<>();
            open.put(name, peaks);
            all.add(peaks);
        }
        peaks.add(new Antenna.Peak(frequency, dbi));
    }

    /** The highest at each frequency. Where the series have different points, each holds between its own, so that a weak one hides no strong one. */
    List<Antenna.Peak> peaks() {
        List<List<Antenna.Peak>> points = all.stream()
                .map(peaks -> peaks.stream()
                        .filter(peak ->
                                peak.frequency().lowMhz() == peak.frequency().highMhz())
                        .toList())
                .filter(peaks -> peaks.size() > 1)
                .toList();
        Map<FrequencyRange, Double> highest = new LinkedHashMap<>();
        all.stream().flatMap(List::stream).forEach(peak -> highest.merge(peak.frequency(), peak.dbi(), Math::max));
        long distinct = highest.keySet().stream()
                .filter(range -> range.lowMhz() == range.highMhz())
                .count();
        for (List<Antenna.Peak> peaks : points) {
            for (int i = 1; i < peaks.size() && peaks.size() < distinct; i++) {
                highest.merge(
                        peaks.get(i - 1).frequency().spanning(peaks.get(i).frequency()),
                        Math.max(peaks.get(i - 1).dbi(), peaks.get(i).dbi()),
                        Math::max);
            }
        }
        return highest.entrySet().stream()
                .map(each -> new Antenna.Peak(each.getKey(), each.getValue()))
                .toList();
    }
}
