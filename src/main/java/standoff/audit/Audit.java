package standoff.audit;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;
import static standoff.units.Lists.those;

import java.util.ArrayList;
import java.util.HashMap;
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
    public static final Audit NONE = new Audit(0, List.of(), List.of(), List.of());
    private static final int MOST_NAMED = 6;

    /** A printed result that could not be checked, and why. */
    public record Unchecked(String printed, Place at, String place, String reason) {}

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
        int decisive = those(items, Item::changesVerdict).size();
        String figures = Texts.count(checked, "printed figure") + " checked";
        String agreement =
                unchecked.isEmpty() ? " against the document's own inputs: all agree." : ": none in disagreement.";
        String mistakes = Texts.count(items.size(), "mistake") + ", " + (decisive == 0 ? "none" : decisive);
        return (items.isEmpty() ? figures + agreement : mistakes + " changing a verdict; " + figures + ".")
                + (unchecked.isEmpty() ? "" : " " + unchecked.size() + " could not be checked.");
    }

    /** A sentence for each reason that left figures unchecked, which names the first few. */
    public List<String> gaps() {
        Stream<String> reasons = unchecked.stream().map(Unchecked::reason).distinct();
        return reasons.map(this::gap).toList();
    }

    private String gap(String reason) {
        List<Unchecked> all = those(unchecked, each -> each.reason.equals(reason));
        Stream<String> named = all.stream().limit(MOST_NAMED).map(each -> each.printed + " (" + each.place + ")");
        String more = all.size() > MOST_NAMED ? "; and " + (all.size() - MOST_NAMED) + " more." : ".";
        return named.collect(joining("; ", "Not checked, since " + reason + ": ", more));
    }

    /** As text for a reply to the lab. */
    @Override
    public String toString() {
        return AuditText.of(this);
    }
}
