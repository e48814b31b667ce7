package standoff.reading.resolve;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import standoff.project.Device;
import standoff.project.PairEdits;
import standoff.project.PairList;
import standoff.project.Pairing;
import standoff.project.Radio;
import standoff.project.RadioIndex;
import standoff.project.RadioModes;
import standoff.project.Topic;
import standoff.reading.document.Place;
import standoff.reading.facts.TogetherTable;
import standoff.units.Texts;

/** Gives a modem the pairs that the document's tables list. */
final class TabledPairs {
    private TabledPairs() {}

    /** LTE stays paired with any NR band, unless the tables give all the pairs and each of them was understood. */
    static Device of(Device device, ReadingLog log) {
        List<TogetherTable> tables = log.about.togetherTables().stream()
                .filter(table -> !table.pairs().isEmpty())
                .toList();
        if (tables.isEmpty()) {
            return device;
        }
        List<String> listed = tables.stream()
                .flatMap(table -> table.pairs().stream())
                .distinct()
                .limit(PairList.MOST_ENTRIES - 1)
                .toList();
        Pairing before = Pairing.of(device.rows());
        Map<Radio, List<String>> matched = new LinkedHashMap<>();
        for (Radio radio : new RadioIndex(device.rows()).radios()) {
            RadioModes modes = RadioModes.of(device, radio);
            matched.put(
                    radio,
                    listed.stream()
                            .filter(entry -> modes.problem(entry).isEmpty())
                            .toList());
        }
        List<String> unmatched = listed.stream()
                .filter(entry -> matched.values().stream().noneMatch(own -> own.contains(entry)))
                .toList();
        boolean whole = unmatched.isEmpty() && tables.stream().allMatch(TogetherTable::whole);
        Device paired = device;
        for (Map.Entry<Radio, List<String>> own : matched.entrySet()) {
            if (!own.getValue().isEmpty()) {
                Stream<String> assumed =
                        !whole && before.assumed(own.getKey()) ? Stream.of(PairList.LTE_WITH_NR) : Stream.empty();
                paired = PairEdits.with(
                        paired,
                        own.getKey(),
                        Stream.of(assumed, PairEdits.entries(device, own.getKey()).stream(), own.getValue().stream())
                                .flatMap(entries -> entries)
                                .toList());
            }
        }
        Place place = tables.get(0).lines().get(0);
        if (unmatched.size() < listed.size()) {
            log.read(tables, Texts.count(listed.size() - unmatched.size(), "pair") + " of bands that transmit at once");
        }
        if (!unmatched.isEmpty()) {
            log.show(Topic.TOGETHER, "No one radio has a row for each band of " + Texts.list(unmatched) + ".", place);
        }
        return paired;
    }
}
