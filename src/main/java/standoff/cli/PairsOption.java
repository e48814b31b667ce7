package standoff.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import standoff.project.Device;
import standoff.project.PairEdits;
import standoff.project.PairList;
import standoff.project.Radio;
import standoff.project.RadioModes;

/** Reads {@code --pairs "RADIO=LIST"}. The lists for one radio add up, and take the place of its own. */
final class PairsOption {
    private final Map<Radio, List<String>> given = new HashMap<>();
    private Device device;

    PairsOption(Device device) {
        this.device = device;
    }

    Device device() {
        return device;
    }

    PairList list(String text) {
        RadioValue option = RadioValue.of(text, device, "its pairs");
        PairList list = PairList.parse(option.value());
        list.entries().forEach(RadioModes.of(device, option.radio())::pairs);
        List<String> all = given.computeIfAbsent(option.radio(), radio -> new ArrayList<>());
        all.addAll(list.entries());
        device = PairEdits.with(device, option.radio(), all);
        return list;
    }
}
