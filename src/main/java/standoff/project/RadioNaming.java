package standoff.project;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;

/** Decides which radio each name in one edit means: an existing one, a renamed one or a new one. */
final class RadioNaming {
    private final Map<String, Cell> byName = new HashMap<>();
    private final Map<Integer, Integer> merged = new HashMap<>();
    private int nextId;

    RadioNaming(Device device, int first, List<Map<Column, Cell>> block) {
        nextId = device.nextId();
        if (block.stream().noneMatch(cells -> cells.containsKey(Column.RADIO))) {
            return;
        }
        Map<Radio, Set<String>> namesAfter = new LinkedHashMap<>();
        for (int position = 0; position < device.rows().size(); position++) {
            Radio radio = device.rows().get(position).radio();
            int offset = position - first;
            Cell named =
                    offset >= 0 && offset < block.size() ? block.get(offset).get(Column.RADIO) : null;
            namesAfter
                    .computeIfAbsent(radio, key -> new LinkedHashSet<>())
                    .add(named == null ? radio.name() : named.text());
        }
        Set<String> inUse = new HashSet<>();
        namesAfter.values().forEach(inUse::addAll);
        block.stream()
                .map(cells -> cells.get(Column.RADIO))
                .filter(Objects::nonNull)
                .forEach(cell -> inUse.add(cell.text()));
        // A name that is still in the table keeps its radio wherever its rows went, as when a sorted block is pasted.
        Predicate<Radio> keepsName = radio -> !radio.name().isEmpty() && inUse.contains(radio.name());
        namesAfter.keySet().stream().filter(keepsName).forEach(radio -> byName.put(radio.name(), Cell.of(radio)));
        namesAfter.forEach((radio, names) -> {
            if (!keepsName.test(radio)) {
                String name = names.contains(radio.name())
                        ? radio.name()
                        : names.iterator().next();
                Cell heir = byName.computeIfAbsent(name, key -> Cell.of(new Radio(radio.id(), name)));
                int heirId = ((Radio) requireNonNull(heir.value())).id();
                if (heirId != radio.id()) {
                    merged.put(radio.id(), heirId);
                }
            }
        });
    }

    Cell cell(String name) {
        return byName.computeIfAbsent(name, key -> Cell.of(new Radio(newId(), name)));
    }

    int newId() {
        return nextId++;
    }

    int nextId() {
        return nextId;
    }

    /** For each radio whose rows all joined another, the id of that other. */
    Map<Integer, Integer> merged() {
        return merged;
    }
}
