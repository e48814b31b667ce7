package standoff.project;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A device's rows grouped by radio and by mode. Rows are known by their position in the table. */
public final class RadioIndex {
    private static final int MOST_LISTED = 3;

    private final List<Row> rows;
    private final Map<Integer, List<Integer>> byRadio = new LinkedHashMap<>();
    private final List<Radio> radios = new ArrayList<>();
    private final int[] radioNumbers;

    public RadioIndex(List<Row> rows) {
        this.rows = rows;
        this.radioNumbers = new int[rows.size()];
        List<Integer> siblings = List.of();
        int last = 0;
        for (int position = 0; position < rows.size(); position++) {
            Radio radio = rows.get(position).radio();
            if (position == 0 || radio.id() != last) {
                siblings = byRadio.computeIfAbsent(radio.id(), id -> new ArrayList<>());
                last = radio.id();
            }
            if (siblings.isEmpty()) {
                radioNumbers[position] = radios.size();
                radios.add(radio);
            } else {
                radioNumbers[position] = radioNumbers[siblings.get(0)];
            }
            siblings.add(position);
        }
    }

    /** In the order of their first rows. */
    public List<Radio> radios() {
        return Collections.unmodifiableList(radios);
    }

    /** Where a row's radio stands in {@link #radios}. */
    public int radioNumber(int position) {
        return radioNumbers[position];
    }

    public List<Integer> rowsOf(Radio radio) {
        return rowsOf(new Member.WholeRadio(radio.id()));
    }

    /** The rows that a member stands for; none if they are all gone. */
    public List<Integer> rowsOf(Member member) {
        if (member instanceof Member.WholeRadio radio) {
            return Collections.unmodifiableList(byRadio.getOrDefault(radio.radioId(), List.of()));
        }
        Set<Integer> ids = new HashSet<>(((Member.Mode) member).rowIds());
        Map<Integer, Set<String>> labels = new LinkedHashMap<>();
        for (Row row : rows) {
            if (ids.contains(row.id())) {
                labels.computeIfAbsent(row.radio().id(), id -> new HashSet<>()).add(row.mode());
            }
        }
        return labels.entrySet().stream()
                .flatMap(entry -> rowsOf(new Member.WholeRadio(entry.getKey())).stream()
                        .filter(position ->
                                entry.getValue().contains(rows.get(position).mode())))
                .toList();
    }

    /** The radio's labels, each as the member that stands for its rows. */
    public Map<String, Member> modesOf(Radio radio) {
        Map<String, List<Integer>> ids = new LinkedHashMap<>();
        for (int position : rowsOf(radio)) {
            Row row = rows.get(position);
            ids.computeIfAbsent(row.mode(), mode -> new ArrayList<>()).add(row.id());
        }
        Map<String, Member> modes = new LinkedHashMap<>();
        ids.forEach((mode, rowIds) -> modes.put(mode, new Member.Mode(rowIds)));
        return modes;
    }

    /** What holds when no combination is declared. */
    public Combination allRadios() {
        return Combination.of(radios.stream()
                .<Member>map(radio -> new Member.WholeRadio(radio.id()))
                .toList());
    }

    /** The same radios, each with whichever mode is worst. */
    public Combination wholeRadios(Combination combination) {
        return combination.withMembers(combination.members().stream()
                .flatMap(member -> rowsOf(member).stream())
                .<Member>map(position ->
                        new Member.WholeRadio(rows.get(position).radio().id()))
                .distinct()
                .toList());
    }

    /**
     * What a combination is called: the user's name for it, or else its members, or else, where that is shorter, what it
     * leaves out, as in "All but GNSS". Two that differ in their members never get the same default.
     */
    public String title(Combination combination) {
        if (!combination.name().isEmpty()) {
            return combination.name();
        }
        Set<Member> present = Set.copyOf(wholeRadios(combination).members());
        List<String> absent = radios.stream()
                .filter(radio -> !present.contains(new Member.WholeRadio(radio.id())))
                .map(Radio::name)
                .toList();
        List<Member> modes = combination.members().stream()
                .filter(Member.Mode.class::isInstance)
                .toList();
        if (present.size() <= MOST_LISTED || absent.size() + modes.size() >= present.size()) {
            return name(combination);
        }
        return (absent.isEmpty() ? "All radios" : "All but " + String.join(", ", absent))
                + (modes.isEmpty() ? "" : ", with " + name(Combination.of(modes)));
    }

    /** The members' names, as in "BT + Wi-Fi 802.11a". */
    public String name(Combination combination) {
        List<String> names = new ArrayList<>();
        for (Member member : combination.members()) {
            rowsOf(member).stream()
                    .findFirst()
                    .map(rows::get)
                    .ifPresent(row -> names.add(
                            member instanceof Member.Mode
                                    ? row.name()
                                    : row.radio().name()));
        }
        return String.join(" + ", names);
    }
}
