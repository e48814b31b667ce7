package standoff.project;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A device's rows as they are judged: with their radio's antenna, its kind and its pairs. */
public final class Fitting {
    private final Device device;
    private final Map<Integer, Kind> kinds;
    private final Pairing pairing;

    public Fitting(Device device) {
        this(device, Pairing.of(device.rows()));
    }

    /** With pairs that are worked out already. */
    public Fitting(Device device, Pairing pairing) {
        this(device, kinds(device), pairing);
    }

    private Fitting(Device device, Map<Integer, Kind> kinds, Pairing pairing) {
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

    private static Map<Integer, Kind> kinds(Device device) {
        Map<Integer, Kind> kinds = new HashMap<>();
        Map<Integer, Kind> typed = new HashMap<>();
        int lastId = -1;
        for (Row row : device.rows()) {
            Radio radio = row.radio();
            Kind named =
                    Kind.named(row.mode()).orStricter(radio.id() == lastId ? Kind.RADIO : Kind.named(radio.name()));
            lastId = radio.id();
            if (named != Kind.RADIO) {
                kinds.merge(radio.id(), named, Kind::orStricter);
            }
            if (row.cell(Column.KIND).value() instanceof Kind kind) {
                typed.merge(radio.id(), kind, Kind::orStricter);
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
        Kind kind = kinds.get(row.radio().id());
        Row fitted = Diameter.checked(
                pairing.checked(antenna == null ? row : Measurements.with(antenna, antenna.fittedTo(row))));
        return kind == null || row.cell(Column.KIND).bad() ? fitted : fitted.with(Column.KIND, kind);
    }
}
