package standoff.project;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A device's rows as they are judged: with their radio's antenna, and its kind. */
public final class Fitting {
    private final Device device;
    private final Map<Integer, Kind> kinds = new HashMap<>();

    public Fitting(Device device) {
        this.device = device;
        Map<Integer, Kind> typed = new HashMap<>();
        Radio last = null;
        for (Row row : device.rows()) {
            Radio radio = row.radio();
            Kind named = Kind.named(row.mode()).orStricter(radio.equals(last) ? Kind.RADIO : Kind.named(radio.name()));
            last = radio;
            if (named != Kind.RADIO) {
                kinds.merge(radio.id(), named, Kind::orStricter);
            }
            if (row.cell(Column.KIND).value() instanceof Kind kind) {
                typed.merge(radio.id(), kind, Kind::orStricter);
            }
        }
        kinds.putAll(typed);
    }

    public List<Row> rows() {
        return kinds.isEmpty() && device.antennas().isEmpty()
                ? device.rows()
                : device.rows().stream().map(this::of).toList();
    }

    /** For one of the device's rows, or a changed copy of one. */
    public Row of(Row row) {
        Antenna antenna = device.antennas().get(row.radio().id());
        Kind kind = kinds.get(row.radio().id());
        Row fitted = antenna == null ? row : antenna.fittedTo(row);
        return kind == null || row.cell(Column.KIND).bad() ? fitted : fitted.with(Column.KIND, kind);
    }
}
