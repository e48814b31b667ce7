package standoff.reading.datasheet;

import static standoff.units.Lists.those;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import standoff.project.Antenna.Peak;
import standoff.units.FrequencyRange;

/** A datasheet's peaks, by the port or the mounting that each was measured for. */
final class Series {
    private final Map<String, List<Peak>> open = new LinkedHashMap<>();
    private final List<List<Peak>> all = new ArrayList<>();

    /** A frequency that does not rise starts another series of the same name. */
    void add(String name, FrequencyRange frequency, double dbi) {
        List<Peak> peaks = open.get(name);
        if (peaks == null
                || frequency.lowMhz() <= peaks.get(peaks.size() - 1).frequency().lowMhz()) {
            peaks = new ArrayList<>();
            open.put(name, peaks);
            all.add(peaks);
        }
        peaks.add(new Peak(frequency, dbi));
    }

    /** The highest at each frequency. Where the series have different points, each holds between its own, so that a weak one hides no strong one. */
    List<Peak> peaks() {
        Map<FrequencyRange, Double> highest = new LinkedHashMap<>();
        all.forEach(series -> series.forEach(peak -> highest.merge(peak.frequency(), peak.dbi(), Math::max)));
        Predicate<FrequencyRange> point = range -> range.lowMhz() == range.highMhz();
        int distinct = those(highest.keySet(), point).size();
        for (List<Peak> series : all) {
            List<Peak> points = those(series, peak -> point.test(peak.frequency()));
            for (int i = 1; i < points.size() && points.size() < distinct; i++) {
                Peak low = points.get(i - 1);
                Peak high = points.get(i);
                highest.merge(low.frequency().spanning(high.frequency()), Math.max(low.dbi(), high.dbi()), Math::max);
            }
        }
        return highest.entrySet().stream()
                .map(each -> new Peak(each.getKey(), each.getValue()))
                .toList();
    }
}
