package standoff.files;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import standoff.project.Antenna;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.project.Combination;
import standoff.project.Conditions;
import standoff.project.Details;
import standoff.project.Device;
import standoff.project.DeviceClass;
import standoff.project.Member;
import standoff.project.Note;
import standoff.project.Project;
import standoff.project.Radio;
import standoff.project.Reflection;
import standoff.project.Row;
import standoff.project.Scenario;
import standoff.project.Tier;
import standoff.rules.RuleSets;
import standoff.units.BadValueException;
import standoff.units.Texts;

/**
 * Reads a project file of any format version: each has added optional fields, and version 2 made the exhibit's sections
 * shorter, with options for their long forms. Before version 3 there are no sources, so those files are confirmed.
 * A value that cannot be read becomes
 * a bad cell; broken structure is refused.
 */
final class ProjectReader {
    private static final List<String> ROW_FIELDS = Stream.concat(
                    Stream.of("id"), Column.ALL.stream().map(ProjectFiles::key))
            .toList();
    private static final List<String> INPUTS = List.of(
            "conditions",
            "radios",
            "rows",
            "combinations",
            "switchedOff",
            "antennas",
            "fitted",
            "scenarios",
            "notes",
            "sources",
            "nextId");
    private static final int LARGEST_ID = 1_000_000_000;

    private final Map<Integer, Cell> radios = new HashMap<>();
    private final Set<Integer> rowIds = new HashSet<>();
    private final Set<Integer> radiosWithRows = new HashSet<>();
    private final Map<Column, Map<String, Cell>> seen = new EnumMap<>(Column.class);
    private List<Antenna> antennas = List.of();
    private int nextId = 1;

    private ProjectReader() {}

    static Project read(JsonNode root) {
        root.only(Stream.concat(Stream.of("format", "version", "details", "revisions"), INPUTS.stream())
                .toList());
        Project inputs = new ProjectReader().inputs(root);
        return inputs.withDetails(root.get("details")
                        .map(node -> DetailFields.read(node, root.get("version").integer())))
                .withRevisions(RevisionFields.read(
                        root.get("revisions"),
                        node -> new ProjectReader().inputs(node.only(INPUTS)).baseline()));
    }

    private Project inputs(JsonNode root) {
        for (Radio radio : root.get("radios").list("radio", this::radio)) {
            if (radios.put(radio.id(), Cell.of(radio)) != null) {
                throw root.get("radios").problem("two radios have the id " + radio.id());
            }
        }
        List<Row> rows = root.get("rows").list("row", this::row);
        List<Combination> combinations = combinations(root.get("combinations"));
        Set<Integer> off = switchedOff(root.get("switchedOff"));
        antennas = AntennaFields.read(root.get("antennas"));
        List<Scenario> scenarios = root.get("scenarios").list("scenario", this::scenario);
        int next = Math.max(
                nextId,
                root.get("nextId").present()
                        ? Math.min(LARGEST_ID, root.get("nextId").integer())
                        : 1);
        Conditions conditions = root.get("conditions").map(this::conditions);
        return new Project(
                Details.NONE,
                new Device(
                        conditions,
                        rows,
                        combinations,
                        off,
                        next,
                        AntennaFields.readFitted(root.get("fitted"), antennas),
                        SourceFields.read(root.get("sources"), rows, conditions)),
                scenarios,
                root.get("notes").list("note", ProjectReader::note).stream()
                        .map(HiddenTextNotes::withoutTheText)
                        .distinct()
                        .toList(),
                antennas,
                List.of());
    }

    private static Note note(JsonNode node) {
        return new Note(
                node.only("code", "message", "rows", "column").get("code").text(),
                node.get("message").text(),
                node.get("rows").list("row", JsonNode::integer),
                node.get("column").ifPresent(column -> column.constant(Column.class)));
    }

    private Conditions conditions(JsonNode node) {
        node.only("distance", "tier", "ruleSets", "reflection", "extremity", "class");
        return new Conditions(
                cell(Column.DISTANCE, node.get("distance")),
                node.get("tier").constant(Tier.class),
                node.get("ruleSets")
                        .list("rule set", id -> RuleSets.byId(id.text()).id()),
                node.get("reflection").constant(Reflection.class),
                node.get("extremity").flag(),
                node.get("class").present() ? node.get("class").constant(DeviceClass.class) : DeviceClass.CLIENT);
    }

    private int id(JsonNode node) {
        int id = node.get("id").integer();
        if (id < 1 || id >= LARGEST_ID) {
            throw node.problem(id + " is not a valid id");
        }
        nextId = Math.max(nextId, id + 1);
        return id;
    }

    private Radio radio(JsonNode node) {
        return new Radio(
                id(node.only("id", "name")), Texts.label(node.get("name").text()));
    }

    private Row row(JsonNode node) {
        int id = id(node.only(ROW_FIELDS));
        int radioId = node.get("radio").integer();
        Cell radio = radios.get(radioId);
        if (radio == null || !rowIds.add(id)) {
            throw node.problem(
                    radio == null ? "there is no radio with the id " + radioId : "two rows have the id " + id);
        }
        radiosWithRows.add(radioId);
        Map<Column, Cell> cells = cells(node);
        cells.put(Column.RADIO, radio);
        return Row.of(id, cells);
    }

    /** The cells that a node lists, but for the radio. */
    private Map<Column, Cell> cells(JsonNode node) {
        Map<Column, Cell> cells = new EnumMap<>(Column.class);
        for (Column column : Column.ALL) {
            JsonNode field = node.get(ProjectFiles.key(column));
            if (column != Column.RADIO && field.present()) {
                cells.put(column, cell(column, field));
            }
        }
        return cells;
    }

    private Cell cell(Column column, JsonNode node) {
        if (node.isObject()) {
            String problem = node.only("unread", "problem").get("problem").text();
            return Cell.unread(node.get("unread").text(), problem.isEmpty() ? "it cannot be read" : problem);
        }
        return seen.computeIfAbsent(column, key -> new HashMap<>()).computeIfAbsent(node.text(), text -> {
            Map<Column, Cell> cells = column.typed(text);
            return cells.size() == 1
                    ? requireNonNull(cells.get(column))
                    : Cell.unread(text, "the tolerance belongs in a field of its own");
        });
    }

    private List<Combination> combinations(JsonNode node) {
        return node.list(
                "combination",
                combination -> new Combination(
                        Texts.label(
                                combination.only("name", "members").get("name").textOrEmpty()),
                        nonEmpty(combination.get("members").list("member", this::member))));
    }

    private Member member(JsonNode node) {
        if (node.only("radio", "rows").get("radio").present()) {
            return new Member.WholeRadio(known(node.get("radio"), radiosWithRows, "radio"));
        }
        return new Member.Mode(nonEmpty(node.get("rows").list("row", id -> known(id, rowIds, "row"))));
    }

    private Set<Integer> switchedOff(JsonNode node) {
        return Set.copyOf(node.list("switched-off radio", JsonNode::integer));
    }

    private static <T> List<T> nonEmpty(List<T> items) {
        if (items.isEmpty()) {
            throw new BadValueException("it is empty");
        }
        return items;
    }

    static int known(JsonNode id, Set<Integer> ids, String noun) {
        if (!ids.contains(id.integer())) {
            throw id.problem("there is no " + noun + " with the id " + id.integer());
        }
        return id.integer();
    }

    private Scenario scenario(JsonNode node) {
        node.only(
                "name", "rows", "distance", "tier", "reflection", "extremity", "combinations", "switchedOff", "fitted");
        Map<Integer, Map<Column, Cell>> cells = new HashMap<>();
        node.get("rows").list("row", this::changedRow).forEach(entry -> cells.put(entry.getKey(), entry.getValue()));
        return new Scenario(
                node.get("name").text(),
                cells,
                node.get("distance").ifPresent(distance -> cell(Column.DISTANCE, distance)),
                node.get("tier").ifPresent(tier -> tier.constant(Tier.class)),
                node.get("reflection").ifPresent(reflection -> reflection.constant(Reflection.class)),
                node.get("extremity").ifPresent(JsonNode::flag),
                node.get("combinations").ifPresent(this::combinations),
                node.get("switchedOff").ifPresent(this::switchedOff),
                AntennaFields.readFitted(node.get("fitted"), antennas));
    }

    private Map.Entry<Integer, Map<Column, Cell>> changedRow(JsonNode node) {
        Map<Column, Cell> cells = cells(node.only(ROW_FIELDS));
        Radio radio = node.get("radio").ifPresent(this::radio);
        if (radio != null) {
            radiosWithRows.add(radio.id());
            cells.put(Column.RADIO, Cell.of(radio));
        }
        return Map.entry(known(node.get("id"), rowIds, "row"), Map.copyOf(cells));
    }
}
