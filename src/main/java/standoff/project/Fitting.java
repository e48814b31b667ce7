package standoff.project;

import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** A device's rows as they are judged: with their radio's antenna, its kind and its pairs. */
public final class Fitting {
    private final Device device;
    private final Map<Integer, Set<Kind>> kinds;
    private final Pairing pairing;

    public Fitting(Device device) {
        this(device, Pairing.of(device.rows()));
    }

    /** With pairs that are worked out already. */
    public Fitting(Device device, Pairing pairing) {
        this(device, kinds(device), pairing);
    }

    private Fitting(Device device, Map<Integer, Set<Kind>> kinds, Pairing pairing) {
        this.pairing = pairing;
        this.device = device;
        this.kinds = kinds;
    }

    /** The fitting of an edited device. The kinds and the pairs stay unless what they rest on has changed. */
    public Fitting after(Device edited) {
        List<Row> was = device.rows();
        List<Row> now = edited.rows();
        boolean same = was.size() == now.size();
        for (int i = 0; same && i < now.size(); i++) {
            same = was.get(i).equals(now.get(i)) || sameNames(was.get(i), now.get(i));
        }
        return same ? new Fitting(edited, kinds, pairing) : new Fitting(edited);
    }

    private static boolean sameNames(Row one, Row other) {
        return one.id() == other.id()
                && Stream.of(Column.RADIO, Column.MODE, Column.FREQUENCY, Column.KIND, Column.PAIRS)
                        .allMatch(column -> one.cell(column).equals(other.cell(column)));
    }

    private static Map<Integer, Set<Kind>> kinds(Device device) {
        Map<Integer, Set<Kind>> kinds = new HashMap<>();
        Map<Integer, Set<Kind>> typed = new HashMap<>();
        int lastId = -1;
        for (Row row : device.rows()) {
            Radio radio = row.radio();
            for (Kind named : Kind.named(radio.id() == lastId ? row.mode() : radio.name() + "/" + row.mode())) {
                kinds.computeIfAbsent(radio.id(), id -> EnumSet.noneOf(Kind.class))
                        .add(named);
            }
            lastId = radio.id();
            if (row.cell(Column.KIND).value() instanceof Kind kind) {
                typed.computeIfAbsent(radio.id(), id -> EnumSet.noneOf(Kind.class))
                        .add(kind);
            }
        }
        kinds.putAll(typed);
        return kinds;
    }

    public Pairing pairing() {
        return pairing;
    }

    public List<Row> rows() {
        return kinds.isEmpty()
                        && pairing.isEmpty()
                        && device.rows().stream().allMatch(row -> row.diameter() == null)
                        && device.antennas().isEmpty()
                ? device.rows()
                : device.rows().stream().map(this::of).toList();
    }

    /** For one of the device's rows, or a changed copy of one. */
    public Row of(Row row) {
        Antenna antenna = device.antennas().get(row.radio().id());
        Set<Kind> own = kinds.get(row.radio().id());
        Row fitted = Diameter.checked(
                pairing.checked(antenna == null ? row : Measurements.with(antenna, antenna.fittedTo(row))));
        if (own == null || row.cell(Column.KIND).bad()) {
            return fitted;
        }
        // A charger is the stricter kind only until it is measured, since no measurement passes an implant.
        return own.contains(Kind.IMPLANT) && own.contains(Kind.CHARGER) && row.hasMeasurement()
                ? fitted.with(Map.of(
                        Column.KIND, Cell.unread("implant, charger", "the radio is given as both; say which it is")))
                : fitted.with(Column.KIND, Collections.max(own));
    }
}
