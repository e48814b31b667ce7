package standoff.ui.importing;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.project.Combination;
import standoff.project.Conditions;
import standoff.project.Detail;
import standoff.project.Details;
import standoff.project.Device;
import standoff.project.Member;
import standoff.project.Note;
import standoff.project.Project;
import standoff.project.Radio;
import standoff.project.RadioIndex;
import standoff.project.Row;
import standoff.project.RowEdits;
import standoff.project.RowMatches;
import standoff.project.Topic;
import standoff.reading.Reading;
import standoff.units.Texts;

/** Puts a document's device into a project: in place of its rows, or beside them. */
final class Merge {
    /** Past this many, the pairs of two devices' combinations give way to all radios together. */
    private static final int MOST_COMBINATIONS = 64;

    private Merge() {}

    /** Radios keep their combinations if their names recur and the document declares none of its own. */
    static Project replacing(Project project, Accepted accepted) {
        Device device = withoutWhatIsUnconfirmed(project.baseline());
        Project read = accepted.project(device.conditions());
        int old = device.rows().size();
        RadioIndex index = new RadioIndex(device.rows());
        Set<String> before = index.radios().stream().map(Radio::name).collect(toSet());
        boolean sameRadios = read.baseline().rows().stream()
                .allMatch(row -> before.contains(row.radio().name()));
        device = device.withConditions(read.baseline().conditions())
                .withCombinations(
                        sameRadios
                                ? device.combinations().stream()
                                        .map(index::wholeRadios)
                                        .toList()
                                : List.of());
        device = RowEdits.delete(
                RowEdits.put(device, old, cells(read.baseline(), device.conditions(), Map.of())), 0, old);
        List<Combination> stated = carried(read.baseline(), read.baseline().combinations(), device, 0);
        Details details = project.details();
        for (Map.Entry<Detail, String> detail : read.details().texts().entrySet()) {
            details = details.with(detail.getKey(), detail.getValue());
        }
        // The project's combinations are not those that the preview showed.
        boolean keptCombinations = stated.isEmpty() && !device.combinations().isEmpty();
        return withSource(
                withNotes(
                        project.withDetails(details),
                        stated.isEmpty() ? device : device.withCombinations(stated),
                        read,
                        0),
                keptCombinations ? accepted.unticking(Topic.TOGETHER) : accepted,
                IntStream.range(0, device.rows().size()).boxed().toList());
    }

    /** What a replaced document left in the device must not outlive it as if it had been typed. */
    private static Device withoutWhatIsUnconfirmed(Device device) {
        Conditions conditions = device.conditions();
        boolean further =
                !device.confirmed(Topic.DISTANCE) && conditions.distanceCm() > Conditions.DEFAULT.distanceCm();
        return device.withConditions(further ? conditions.withDistance(Conditions.DEFAULT.distance()) : conditions)
                .withCombinations(device.confirmed(Topic.TOGETHER) ? device.combinations() : List.of());
    }

    /**
     * The project with another module's rows, whose radios transmit with its own. {@link #withSource} completes it.
     *
     * @param joinsRadios whether a radio of the same name is the same radio
     */
    static Project adding(Project project, Accepted accepted, boolean joinsRadios) {
        Device device = project.baseline();
        Project read = accepted.project(device.conditions());
        int old = device.rows().size();
        Device both = RowEdits.put(
                device,
                old,
                cells(read.baseline(), device.conditions(), joinsRadios ? Map.of() : unusedNames(read, device)));
        List<Combination> own = orAll(device);
        List<Combination> added = carried(read.baseline(), orAll(read.baseline()), both, old);
        List<Combination> pairs = own.stream()
                .flatMap(one -> added.stream().map(other -> joined(one, other, both, old)))
                .distinct()
                .toList();
        boolean declared = !device.combinations().isEmpty()
                || !read.baseline().combinations().isEmpty();
        return withNotes(
                project,
                both.withCombinations(declared && pairs.size() <= MOST_COMBINATIONS ? pairs : List.of()),
                read,
                old);
    }

    /** The project with the document, unless it is a plain table, as the source of the baseline's rows at these positions. */
    static Project withSource(Project project, Accepted accepted, List<Integer> positions) {
        Device device = project.baseline();
        Device read = accepted.project(device.conditions()).baseline();
        Map<Integer, Integer> ids = new HashMap<>();
        IntStream.range(0, positions.size())
                .forEach(i -> ids.put(
                        read.rows().get(i).id(),
                        device.rows().get(positions.get(i)).id()));
        return project.withDevice(Project.BASELINE, device.withSourcesOf(read, ids));
    }

    /** The cells that a pasted table gives, so that a row which it names keeps its others. A frequency from a band's name is not given. */
    static List<Map<Column, Cell>> given(Accepted accepted, Conditions into) {
        Reading reading = accepted.reading();
        List<Map<Column, Cell>> rows = cells(accepted.project(into).baseline(), into, Map.of());
        IntStream.range(0, rows.size())
                .forEach(i -> rows.get(i)
                        .entrySet()
                        .removeIf(cell -> (cell.getValue().blank() || cell.getKey() == Column.FREQUENCY)
                                && !cell.getKey().isName()
                                && reading.rows().get(i).columnOf(cell.getKey()) < 0));
        return rows;
    }

    /** Makes each of the last rows, which are {@code given}, one with the earlier row that it names. */
    static Project folded(Project project, List<Map<Column, Cell>> given, List<Integer> matches) {
        Device device = project.baseline();
        int first = device.rows().size() - given.size();
        List<Integer> named = IntStream.range(0, given.size())
                .filter(i -> matches.get(i) != RowMatches.NONE)
                .boxed()
                .toList();
        Device updated = RowEdits.put(
                device,
                named.stream().map(matches::get).toList(),
                named.stream().map(RowMatches.values(given, matches)::get).toList());
        return project.withDevice(
                Project.BASELINE,
                RowEdits.delete(updated, named.stream().map(i -> first + i).toList()));
    }

    /** A radio that is in no combination transmits alone, and so with whatever is added. */
    private static List<Combination> orAll(Device device) {
        RadioIndex index = new RadioIndex(device.rows());
        if (device.combinations().isEmpty()) {
            return List.of(index.allRadios());
        }
        Stream<Combination> alone = index.allRadios().members().stream()
                .filter(radio -> device.combinations().stream()
                        .noneMatch(each -> each.members().contains(radio)))
                .map(radio -> Combination.of(List.of(radio)));
        return Stream.concat(device.combinations().stream(), alone).toList();
    }

    /** A radio that was there before keeps the place that it had in the combinations. */
    private static Combination joined(Combination one, Combination other, Device device, int firstAdded) {
        RadioIndex index = new RadioIndex(device.rows());
        Stream<Member> added = other.members().stream()
                .filter(member -> index.rowsOf(device.rows()
                                        .get(index.rowsOf(member).get(0))
                                        .radio())
                                .get(0)
                        >= firstAdded);
        return Combination.of(Stream.concat(one.members().stream(), added).toList());
    }

    private static Map<String, String> unusedNames(Project read, Device into) {
        Set<String> taken = into.rows().stream()
                .map(row -> Texts.folded(row.radio().name()))
                .collect(toCollection(HashSet::new));
        Map<String, String> names = new HashMap<>();
        for (Radio radio : new RadioIndex(read.baseline().rows()).radios()) {
            String stem = radio.name().replaceFirst("^(Radio) \\d+$", "$1");
            String model = Texts.shortened(read.details().get(Detail.MODEL), 20);
            String name = Stream.concat(
                            Stream.of(radio.name(), (radio.name() + " " + model).strip()),
                            Stream.iterate(2, n -> n + 1).map(n -> stem + " " + n))
                    .filter(candidate -> taken.add(Texts.folded(candidate)))
                    .findFirst()
                    .orElseThrow();
            names.put(radio.name(), name);
        }
        return names;
    }

    /** A distance that the document states goes with its rows, where the project has another. */
    static List<Map<Column, Cell>> cells(Device read, Conditions into, Map<String, String> names) {
        return read.rows().stream()
                .map(row -> {
                    Map<Column, Cell> cells = new EnumMap<>(Column.class);
                    Column.ALL.forEach(column -> cells.put(column, row.cell(column)));
                    if (row.cell(Column.DISTANCE).blank()
                            && !read.conditions().distance().equals(into.distance())) {
                        cells.put(Column.DISTANCE, read.conditions().distance());
                    }
                    cells.put(
                            Column.RADIO,
                            Column.RADIO.cell(names.getOrDefault(
                                    row.radio().name(), row.radio().name())));
                    return cells;
                })
                .toList();
    }

    /** Combinations of one device's rows, for another in which those rows stand from {@code first} on. */
    private static List<Combination> carried(Device from, List<Combination> combinations, Device to, int first) {
        RadioIndex index = new RadioIndex(from.rows());
        UnaryOperator<Member> carry = member -> {
            List<Row> rows = index.rowsOf(member).stream()
                    .map(position -> to.rows().get(first + position))
                    .toList();
            return member instanceof Member.WholeRadio
                    ? new Member.WholeRadio(rows.get(0).radio().id())
                    : new Member.Mode(rows.stream().map(Row::id).toList());
        };
        return combinations.stream()
                .map(each -> Combination.of(each.members().stream().map(carry).toList()))
                .toList();
    }

    private static Project withNotes(Project project, Device device, Project read, int first) {
        Map<Integer, Integer> ids = new HashMap<>();
        List<Row> rows = read.baseline().rows();
        IntStream.range(0, rows.size())
                .forEach(i ->
                        ids.put(rows.get(i).id(), device.rows().get(first + i).id()));
        Project changed = project.withDevice(Project.BASELINE, device);
        Stream<Note> carried = read.notes().stream()
                .map(note -> note.about(note.rows().stream().map(ids::get).toList()));
        return changed.withNotes(
                Stream.concat(changed.notes().stream(), carried).toList());
    }
}
