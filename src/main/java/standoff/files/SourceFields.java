package standoff.files;

import static java.util.stream.Collectors.toMap;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.project.Conditions;
import standoff.project.Device;
import standoff.project.Keys;
import standoff.project.ModuleId;
import standoff.project.Origin;
import standoff.project.Quote;
import standoff.project.Row;
import standoff.project.Source;
import standoff.project.Topic;
import standoff.units.Distance;
import standoff.units.Notation;

/**
 * A project file's {@code sources}. Only the origins that still hold are written, so an origin's value is its row's and
 * is not repeated: it is a pair of the place and the figure as printed, which keeps a long table's file small.
 */
final class SourceFields {
    private static final List<String> ROW_FIELDS = Stream.concat(
                    Stream.of("id", "reproduces", "keptDistance"),
                    Column.ALL.stream().map(ProjectFiles::key))
            .toList();

    private SourceFields() {}

    static void write(JsonWriter json, Device device) {
        json.objects("sources", device.sources(), source -> write(json, device, source));
    }

    private static void write(JsonWriter json, Device device, Source source) {
        List<Row> rows = device.rows().stream().filter(source::holds).toList();
        json.text("name", source.name())
                .text("reportNumber", source.reportNumber())
                .text("module", source.module().name())
                .text("fccId", source.module().fccId())
                .text("icNumber", source.module().icNumber())
                .texts(
                        "confirmed",
                        source.ticked().stream().sorted().map(Keys::of).toList());
        rows.stream()
                .flatMap(row -> source.origin(row, Column.DISTANCE, device.conditions()).stream())
                .filter(origin -> origin.equals(source.distance()))
                .findFirst()
                .ifPresent(origin -> json.object(
                        "distance",
                        () -> json.text("value", origin.value().textWithUnit())
                                .text("place", origin.place())
                                .text("printed", origin.printed())));
        json.objects("rows", rows, row -> {
            Source.RowOrigins origins = source.holding(row, device.conditions());
            json.number("id", row.id());
            if (origins.reproduces()) {
                json.flag("reproduces", true);
            }
            Optional.ofNullable(source.keptDistances().get(row.id()))
                    .ifPresent(kept -> json.text("keptDistance", kept.toString()));
            new TreeMap<>(origins.values())
                    .forEach((column, origin) -> json.pair(ProjectFiles.key(column), origin.place(), origin.printed()));
        });
        json.objects(
                "quotes",
                source.quotes(),
                quote -> json.text("topic", Keys.of(quote.topic()))
                        .text("text", quote.text())
                        .text("place", quote.place()));
    }

    /** A topic that the file does not list as confirmed is not. */
    static List<Source> read(JsonNode sources, List<Row> rows, Conditions conditions) {
        Map<Integer, Row> byId = sources.present() ? rows.stream().collect(toMap(Row::id, row -> row)) : Map.of();
        return sources.list("source", node -> {
            node.only("name", "reportNumber", "module", "fccId", "icNumber", "confirmed", "distance", "rows", "quotes");
            Map<Integer, Source.RowOrigins> origins = new HashMap<>();
            node.get("rows")
                    .list("row", row -> origins(row, byId, conditions))
                    .forEach(row -> origins.put(row.getKey(), row.getValue()));
            return new Source(
                    node.get("name").text(),
                    node.get("reportNumber").textOrEmpty(),
                    new ModuleId(
                            node.get("module").textOrEmpty(),
                            node.get("fccId").textOrEmpty(),
                            node.get("icNumber").textOrEmpty()),
                    node.get("distance").ifPresent(SourceFields::distance),
                    origins,
                    keptDistances(node.get("rows")),
                    node.get("quotes").list("quote", SourceFields::quote),
                    Set.copyOf(node.get("confirmed").list("topic", topic -> topic.constant(Topic.class))));
        });
    }

    private static Map<Integer, Distance> keptDistances(JsonNode rows) {
        Map<Integer, Distance> kept = new HashMap<>();
        for (JsonNode row : rows.list("row", row -> row)) {
            Distance own = row.get("keptDistance").ifPresent(text -> Distance.parse(text.text(), Notation.PLAIN));
            if (own != null) {
                kept.put(row.get("id").integer(), own);
            }
        }
        return kept;
    }

    private static Origin distance(JsonNode node) {
        return new Origin(
                Column.DISTANCE.cell(
                        node.only("value", "place", "printed").get("value").text()),
                node.get("place").text(),
                node.get("printed").text());
    }

    private static Quote quote(JsonNode node) {
        return new Quote(
                node.only("topic", "text", "place").get("topic").constant(Topic.class),
                node.get("text").text(),
                node.get("place").textOrEmpty());
    }

    private static Map.Entry<Integer, Source.RowOrigins> origins(
            JsonNode node, Map<Integer, Row> rows, Conditions conditions) {
        int id = node.only(ROW_FIELDS).get("id").integer();
        Row row = rows.get(id);
        if (row == null) {
            throw node.problem("there is no row with the id " + id);
        }
        Map<Column, Origin> values = new EnumMap<>(Column.class);
        for (Column column : Column.ALL) {
            JsonNode field = node.get(ProjectFiles.key(column));
            if (field.present()) {
                List<String> pair = field.list("item", JsonNode::text);
                if (pair.size() != 2) {
                    throw field.problem("an origin is a place and the figure as printed");
                }
                Cell cell = row.cell(column);
                Cell value = column == Column.DISTANCE && cell.blank() ? conditions.distance() : cell;
                values.put(column, new Origin(value, pair.get(0), pair.get(1)));
            }
        }
        return Map.entry(
                id,
                new Source.RowOrigins(
                        values,
                        node.get("reproduces").present()
                                && node.get("reproduces").flag()));
    }
}
