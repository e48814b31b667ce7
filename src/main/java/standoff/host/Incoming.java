package standoff.host;

import static java.util.stream.Collectors.toMap;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.project.Combination;
import standoff.project.Conditions;
import standoff.project.Detail;
import standoff.project.Device;
import standoff.project.KeptDistances;
import standoff.project.Member;
import standoff.project.ModuleId;
import standoff.project.Note;
import standoff.project.Project;
import standoff.project.Radio;
import standoff.project.RadioIndex;
import standoff.project.Row;
import standoff.project.Source;
import standoff.project.Topic;
import standoff.reading.Reading;
import standoff.rules.Exposure;
import standoff.units.Distance;

/**
 * A document or a project on its way into a host.
 *
 * @param name its file's
 * @param project with every distance that it states in its rows; a row with none takes the host's
 */
public record Incoming(String name, Project project) {
    /** What the document leaves unsaid is as in the host. */
    public static Incoming of(Accepted accepted, Conditions host) {
        Reading reading = accepted.reading();
        Project read = reading.project();
        Conditions stated = reading.conditionsOver(host.withDistance(Cell.BLANK));
        boolean vouched = accepted.ticked().contains(Topic.DISTANCE)
                && !accepted.distance().equals(host.distance());
        Cell distance = !stated.distance().bad() ? stated.distance() : vouched ? accepted.distance() : Cell.BLANK;
        List<String> named = reading.reportedRuleSets();
        Device device = accepted.ticking(read.baseline())
                .withConditions((named.isEmpty() ? stated : stated.withRuleSets(named)).withDistance(host.distance()));
        return new Incoming(
                reading.document().name(), read.withDevice(Project.BASELINE, withDistances(device, row -> distance)));
    }

    /** A project's distance counts as stated unless it is the usual one, and no document gave it. */
    public static Incoming of(Project project, Path file) {
        Device device = project.baseline();
        Cell distance = device.conditions().distance();
        boolean usual = device.conditions().distanceCm() == Conditions.DEFAULT.distanceCm();
        return new Incoming(
                String.valueOf(file.getFileName()),
                project.withDevice(
                        Project.BASELINE,
                        withDistances(
                                device,
                                row -> usual
                                                && device.origin(row, Column.DISTANCE)
                                                        .isEmpty()
                                        ? Cell.BLANK
                                        : distance)));
    }

    /** Fills each blank Distance cell, with what the row brought into the device if that is shorter. */
    static Device withDistances(Device device, Function<Row, Cell> stated) {
        Map<Integer, Distance> kept = KeptDistances.of(device);
        return device.withRowsChanged(
                IntStream.range(0, device.rows().size()).boxed().toList(), row -> {
                    Cell cell = stated.apply(row);
                    Distance own = kept.get(row.id());
                    return row.cell(Column.DISTANCE).blank()
                            ? row.with(Map.of(Column.DISTANCE, cell.blank() && own != null ? Cell.of(own) : cell))
                            : row;
                });
    }

    Device device() {
        return project.baseline();
    }

    /** Each row's cells as they stand in the host, whose distance holds unless the row's is shorter. */
    List<Map<Column, Cell>> cells(Conditions host, Map<Radio, String> names) {
        return device().rows().stream()
                .map(row -> {
                    Map<Column, Cell> cells = new EnumMap<>(Column.class);
                    Column.ALL.forEach(column -> cells.put(column, row.cell(column)));
                    Optional.ofNullable(row.distance())
                            .ifPresent(own -> cells.put(Column.DISTANCE, KeptDistances.cell(own, host)));
                    cells.put(
                            Column.RADIO,
                            Column.RADIO.cell(
                                    names.getOrDefault(row.radio(), row.radio().name())));
                    return cells;
                })
                .toList();
    }

    /** These combinations of its rows, for a device in which the rows stand at these positions. */
    List<Combination> carried(List<Combination> combinations, Device to, List<Integer> positions) {
        RadioIndex index = new RadioIndex(device().rows());
        Function<Member, Stream<Member>> carry = member -> index.rowsOf(member).stream()
                .map(position -> to.rows().get(positions.get(position)))
                .collect(Collectors.groupingBy(
                        Row::radio, LinkedHashMap::new, Collectors.mapping(Row::id, Collectors.toList())))
                .entrySet()
                .stream()
                .map(rows -> member instanceof Member.WholeRadio
                        ? new Member.WholeRadio(rows.getKey().id())
                        : new Member.Mode(rows.getValue()));
        return combinations.stream()
                .map(each -> each.withMembers(
                        each.members().stream().flatMap(carry).distinct().toList()))
                .toList();
    }

    /** The host, whose baseline has the rows at these positions, with their sources and the notes about them. */
    Project traced(Project host, List<Integer> positions) {
        Device into = host.baseline();
        Map<Integer, Integer> ids = new HashMap<>();
        Map<Integer, Distance> kept = new HashMap<>();
        for (int i = 0; i < positions.size(); i++) {
            Row row = device().rows().get(i);
            int id = into.rows().get(positions.get(i)).id();
            ids.put(row.id(), id);
            Distance own = row.distance();
            // A radio that sits near the body is still there when the host is moved away.
            if (own != null && (own.toCm() < into.conditions().distanceCm() || own.toCm() < Exposure.MOBILE_CM)) {
                kept.put(id, own);
            }
        }
        Stream<Source> added = into
                .withSources(List.of())
                .withSourcesOf(device().withSources(sources(!kept.isEmpty())), ids)
                .sources()
                .stream()
                .map(source -> source.withKeptDistances(kept.entrySet().stream()
                        .filter(row -> source.rows().containsKey(row.getKey()))
                        .collect(toMap(Map.Entry::getKey, Map.Entry::getValue))));
        Stream<Note> notes = project.notes().stream()
                .map(note -> note.about(note.rows().stream()
                        .filter(ids::containsKey)
                        .map(ids::get)
                        .toList()));
        return host.withDevice(
                        Project.BASELINE,
                        into.withSources(
                                Stream.concat(into.sources().stream(), added).toList()))
                .withNotes(
                        Stream.concat(host.notes().stream(), notes).distinct().toList());
    }

    /** Rows that count as typed get a source only if there is something to remember of them. */
    private List<Source> sources(boolean keepsDistances) {
        ModuleId module = ModuleId.of(project.details());
        List<Source> read = device().sources();
        List<Integer> typed = device().rows().stream()
                .filter(row -> read.stream().noneMatch(source -> source.holds(row)))
                .map(Row::id)
                .toList();
        if (typed.isEmpty() && read.size() == 1) {
            return List.of(read.get(0).withModule(read.get(0).module().or(module)));
        }
        return typed.isEmpty() || (module.equals(ModuleId.NONE) && !keepsDistances)
                ? read
                : Stream.concat(
                                read.stream(),
                                Stream.of(
                                        Source.typed(name, project.details().get(Detail.REPORT_NUMBER), module, typed)))
                        .toList();
    }
}
