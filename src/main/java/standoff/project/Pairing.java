package standoff.project;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import standoff.bands.CellularMode;
import standoff.units.BadValueException;

/** The pairs of each of a device's radios: those that its rows list, and LTE with NR where nothing says otherwise. */
public final class Pairing {
    private final Map<Integer, List<Pair>> byRadio = new HashMap<>();
    private final Set<Integer> assumed = new HashSet<>();
    private final Map<Integer, String> problems = new HashMap<>();

    private Pairing() {}

    public static Pairing of(List<Row> rows) {
        Pairing pairing = new Pairing();
        Set<Radio> possible = new LinkedHashSet<>();
        for (Row row : rows) {
            if (!row.cell(Column.PAIRS).blank() || CellularMode.mayBeNr(row.mode())) {
                possible.add(row.radio());
            }
        }
        RadioIndex index = new RadioIndex(possible.isEmpty() ? List.of() : rows);
        possible.forEach(radio -> pairing.add(radio, rows, index.rowsOf(radio)));
        return pairing;
    }

    private void add(Radio radio, List<Row> rows, List<Integer> positions) {
        RadioModes modes = new RadioModes(rows, positions);
        List<Pair> pairs = new ArrayList<>();
        Map<String, String> seen = new HashMap<>();
        for (int position : positions) {
            Row row = rows.get(position);
            for (String entry : row.pairEntries()) {
                String problem = seen.computeIfAbsent(entry, key -> add(modes, entry, pairs));
                if (!problem.isEmpty()) {
                    problems.putIfAbsent(row.id(), problem);
                }
            }
        }
        if (!seen.containsKey(PairList.NONE)
                && modes.hasLteAndNr()
                && pairs.stream()
                        .noneMatch(pair -> modes.joinsLteAndNr(
                                pair.sides().stream().map(Pair.Side::rows).toList()))) {
            assumed.add(radio.id());
            String problem = add(modes, PairList.LTE_WITH_NR, pairs);
            if (!problem.isEmpty()) {
                problems.putIfAbsent(rows.get(positions.get(0)).id(), problem);
            }
        }
        if (!pairs.isEmpty()) {
            byRadio.put(radio.id(), List.copyOf(pairs));
        }
    }

    /** Gives what is wrong with the entry, or else nothing. */
    private static String add(RadioModes modes, String entry, List<Pair> pairs) {
        try {
            pairs.addAll(modes.pairs(entry));
            return "";
        } catch (BadValueException e) {
            return String.valueOf(e.getMessage());
        }
    }

    /** Whether no radio has a pair, and no cell of pairs is bad. */
    public boolean isEmpty() {
        return byRadio.isEmpty() && problems.isEmpty();
    }

    public List<Pair> of(Radio radio) {
        return byRadio.getOrDefault(radio.id(), List.of());
    }

    /** Whether any LTE mode is taken to pair with any NR mode, since the radio lists no such pair. */
    public boolean assumed(Radio radio) {
        return assumed.contains(radio.id());
    }

    /** The row, whose cell of pairs is bad if an entry matches no row. */
    Row checked(Row row) {
        String problem = problems.get(row.id());
        return problem == null
                ? row
                : row.with(
                        Map.of(Column.PAIRS, Cell.unread(row.cell(Column.PAIRS).text(), problem)));
    }

    /** For a table of only these rows, in this order. */
    public Pairing among(List<Integer> kept) {
        Map<Integer, Integer> moved = new HashMap<>();
        kept.forEach(position -> moved.put(position, moved.size()));
        Pairing few = new Pairing();
        byRadio.forEach((radio, pairs) -> few.byRadio.put(
                radio,
                pairs.stream()
                        .map(pair -> new Pair(
                                pair.entry(),
                                pair.sides().stream()
                                        .map(side -> new Pair.Side(
                                                side.transmitting().stream()
                                                        .map(moved::get)
                                                        .filter(Objects::nonNull)
                                                        .toList(),
                                                Map.of()))
                                        .filter(side -> !side.rows().isEmpty())
                                        .toList()))
                        .filter(pair -> pair.sides().size() > 1)
                        .toList()));
        return few;
    }
}
