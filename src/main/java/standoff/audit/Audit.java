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
import java.util.stream.Stream;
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
    }

    public Audit(int checked, List<Discrepancy> discrepancies) {
        this(checked, discrepancies, List.of(), List.of());
    }

    /**
     * Each figure is held to what its header or its section names, and else to these conditions. Rule sets that the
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
            if (each.trace().at() != null) {
                byPlace.put(each.trace().at(), item);
            }
        }
        items.sort(comparing((Item item) -> !item.changesVerdict()).thenComparing(item -> !item.mistake.understates()));
        return items;
    }

    public String headline() {
        long understated =
                discrepancies.stream().filter(Discrepancy::understates).count();
        long decisive =
                discrepancies.stream().filter(Discrepancy::changesVerdict).count();
        return Texts.count(checked, "printed figure") + " checked against the document's own inputs: "
                + (!discrepancies.isEmpty()
                        ? discrepancies.size() + " in disagreement, " + understated + " understating exposure, "
                                + decisive + " changing a verdict."
                        : unchecked.isEmpty() ? "all agree." : "none in disagreement.")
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
        StringBuilder text = new StringBuilder(headline()).append(discrepancies.isEmpty() ? "\n" : "\n\n");
        for (Item item : items()) {
            text.append(line(item.mistake));
            item.carried.forEach(each -> text.append("  ").append(line(each)));
        }
        Stream.concat(gaps().stream(), notes.stream().map(Note::message))
                .forEach(line -> text.append(line).append('\n'));
        return text.toString();
    }

    private static String line(Discrepancy discrepancy) {
        return discrepancy.message() + " [" + discrepancy.cause().code() + "]\n";
    }
}
