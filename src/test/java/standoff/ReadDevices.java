package standoff;

import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Map;
import java.util.Set;
import standoff.project.Column;
import standoff.project.Device;
import standoff.project.ModuleId;
import standoff.project.Origin;
import standoff.project.Quote;
import standoff.project.Row;
import standoff.project.Source;
import standoff.project.Topic;

/** Devices as if they had been read from a report, and nobody had confirmed them. */
public final class ReadDevices {
    public static final Quote POCKET = new Quote(Topic.DISTANCE, "The unit is carried in a shirt pocket.", "page 4");

    private ReadDevices() {}

    /** Each row's power has an origin and reproduces a result, and the distance is from page 1. */
    public static Device asRead(Device device) {
        return asRead(device, "module.pdf");
    }

    public static Device asRead(Device device, String name) {
        return device.withSources(List.of(new Source(
                name,
                "R-2291",
                new ModuleId("", "2ABCD-M1", ""),
                new Origin(device.conditions().distance(), "page 1", "as stated"),
                device.rows().stream().collect(toMap(Row::id, ReadDevices::origins)),
                Map.of(),
                List.of(POCKET),
                Set.of())));
    }

    private static Source.RowOrigins origins(Row row) {
        Origin power = new Origin(
                row.cell(Column.POWER), "page 2", row.cell(Column.POWER).text());
        return new Source.RowOrigins(Map.of(Column.POWER, power), true);
    }
}
