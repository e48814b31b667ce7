package standoff.reading.resolve;

import static standoff.units.Lists.concat;
import static standoff.units.Lists.indices;
import static standoff.units.Lists.those;

import java.util.List;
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
        List<TogetherTable> tables =
                those(log.about.togetherTables, table -> !table.pairs().isEmpty());
        if (tables.isEmpty()) {
            return device;
        }
        Stream<String> all = tables.stream().flatMap(table -> table.pairs().stream());
        List<String> listed = all.distinct().limit(PairList.MOST_ENTRIES - 1).toList();
        List<Radio> radios = new RadioIndex(device.rows()).radios();
        List<List<String>> matched = radios.stream()
                .map(radio -> RadioModes.of(device, radio))
                .map(modes -> those(listed, entry -> modes.problem(entry).isEmpty()))
                .toList();
        List<String> unmatched = those(listed, entry -> matched.stream().noneMatch(own -> own.contains(entry)));
        boolean whole = unmatched.isEmpty() && tables.stream().allMatch(TogetherTable::whole);
        Pairing before = Pairing.of(device.rows());
        Device paired = device;
        for (int i : indices(radios.size(), each -> !matched.get(each).isEmpty())) {
            Radio radio = radios.get(i);
            List<String> assumed = !whole && before.assumed(radio) ? List.of(PairList.LTE_WITH_NR) : List.of();
            paired = PairEdits.with(
                    paired, radio, concat(assumed, concat(PairEdits.entries(device, radio), matched.get(i))));
        }
        if (unmatched.size() < listed.size()) {
            log.read(tables, Texts.count(listed.size() - unmatched.size(), "pair") + " of bands that transmit at once");
        }
        if (!unmatched.isEmpty()) {
            Place place = tables.get(0).lines().get(0);
            log.show(Topic.TOGETHER, "No one radio has a row for each band of " + Texts.list(unmatched) + ".", place);
        }
        return paired;
    }
}
