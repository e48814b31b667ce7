package standoff.audit;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import standoff.project.Conditions;
import standoff.project.Note;
import standoff.reading.Reading;
import standoff.reading.document.Place;
import standoff.units.Texts;

/**
 * The audit of a document.
 *
 * @param checked how many printed figures were compared
 * @param discrepancies in the document's order
 * @param notes what is worth saying and is no mistake
 */
public record Audit(int checked, List<Discrepancy> discrepancies, List<Unchecked> unchecked, List<Note> notes) {
    private static final int MOST_NAMED = 6;

    /** A mistake, with the figures that only follow from it. */
    public record Item(Discrepancy mistake, List<Discrepancy> carried) {
        public boolean changesVerdict() {
            return mistake.changesVerdict() || carried.stream().anyMatch(Discrepancy::changesVerdict);
        }

        public String effect() {
            return changesVerdict()
                    ? "Changes a verdict"
                    : mistake.understates() ? "Understates exposure" : "Overstates exposure";
        }
    }

    public Audit(int checked, List<Discrepancy> discrepancies) {
        this(checked, discrepancies, List.of(), List.of());
    }

    /**
     * Each figure is held to all that the document leaves room for, with these conditions where it states none. Rule sets that the
     * reading's choices name take the place of a section's. Rows with a bad cell are passed over.
     */
    public static Audit of(Reading reading, Conditions conditions) {
        return new Auditor(reading, conditions).audit();
    }

    /** Those that change a verdict first, then those that understate exposure. */
    public List<Item> items() {
        Map<Place, Item> byPlace = new HashMap<>();
        List<Item> items = new ArrayList<>();
        for (Discrepancy each : discrepancies) {
            Item item = byPlace.get(each.trace().source());
            if (item == null) {
                item = new Item(each, new ArrayList<>());
                items.add(item);
            } else {
                item.carried.add(each);
            }
            byPlace.put(each.trace().at(), item);
        }
        items.sort(comparing((Item item) -> !item.changesVerdict()).thenComparing(item -> !item.mistake.understates()));
        return items;
    }

    public String headline() {
        List<Item> items = items();
        long decisive = items.stream().filter(Item::changesVerdict).count();
        String figures = Texts.count(checked, "printed figure") + " checked";
        return (items.isEmpty()
                        ? figures
                                + (unchecked.isEmpty()
                                        ? " against the document's own inputs: all agree."
                                        : ": none in disagreement.")
                        : Texts.count(items.size(), "mistake") + ", " + (decisive == 0 ? "none" : decisive)
                                + " changing a verdict; " + figures + ".")
                + (unchecked.isEmpty() ? "" : " " + unchecked.size() + " could not be checked.");
    }

    /** A sentence for each reason that left figures unchecked, which names the first few. */
    public List<String> gaps() {
        return unchecked.stream()
                .collect(groupingBy(Unchecked::reason, LinkedHashMap::new, toList()))
                .entrySet()
                .stream()
                .map(group -> "Not checked, since " + group.getKey() + ": "
                        + group.getValue().stream()
                                .limit(MOST_NAMED)
                                .map(each -> each.printed() + " (" + each.place() + ")")
                                .collect(joining("; "))
                        + (group.getValue().size() > MOST_NAMED
                                ? "; and " + (group.getValue().size() - MOST_NAMED) + " more."
                                : "."))
                .toList();
    }

    /** As text for a reply to the lab. */
    @Override
    public String toString() {
        return AuditText.of(this);
    }
}
