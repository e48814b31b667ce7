package standoff.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import standoff.Devices;
import standoff.RandomDevices;
import standoff.ReadDevices;

class SourceTest {
    private static final Device TYPED = Devices.table(Devices.HEADER + "BT,LE,2402,4,0\nWi-Fi,b,2412,18,2\n");
    private static final Device READ = ReadDevices.asRead(TYPED);

    private static Project withScenario(Device device) {
        return Project.of(device).withScenarios(List.of(Scenario.between("Other", device, device)));
    }

    @Test
    void aSourceLivesWhileAnyOfItsRowsOrTheirDuplicatesDoes() {
        Device more = RowEdits.put(READ, 2, List.of(Map.of(Column.RADIO, Column.RADIO.cell("NFC"))));
        assertThat(RowEdits.delete(more, 0, 1).confirmed()).isFalse();
        assertThat(RowEdits.delete(more, 0, 2).sources()).isEmpty();
        Device copy = RowEdits.delete(RowEdits.duplicate(READ, 1, 2), 0, 2);
        assertThat(copy.confirmed()).isFalse();
        assertThat(copy.sources().get(0).rows())
                .containsOnlyKeys(copy.rows().get(0).id());
    }

    @Test
    void everyTopicOfEverySourceMustBeConfirmed() {
        Device two = READ.withSourcesOf(
                READ, Map.of(READ.rows().get(0).id(), READ.rows().get(1).id()));
        assertThat(two.withConfirmed(0, Set.of(Topic.values())).confirmed()).isFalse();
        Device most = two.withConfirmed(Topic.DISTANCE, true).withConfirmed(Topic.TOGETHER, true);
        assertThat(most.confirmed()).isFalse();
        assertThat(most.withConfirmed(Topic.TRANSMITTERS, true)).isEqualTo(two.withAllConfirmed());
        assertThat(two.withAllConfirmed().withConfirmed(Topic.TRANSMITTERS, false))
                .isEqualTo(most);
    }

    @Test
    void anEditEndsItsOriginAndTheTickButNotTheConfirmation() {
        Device edited = Devices.set(READ.withAllConfirmed(), 0, Column.POWER, "5");
        assertThat(edited.confirmed()).isTrue();
        assertThat(edited.rows())
                .map(row -> edited.origin(row, Column.POWER).isPresent())
                .containsExactly(false, true);
        assertThat(edited.rows()).map(edited::reproduces).containsExactly(false, true);
    }

    @Test
    void aRowsDistanceKeepsItsOriginAsTheProjects() {
        Device own = Devices.set(RowEdits.delete(TYPED, 1, 2), 0, Column.DISTANCE, "300 mm");
        Row row = own.rows().get(0);
        Origin origin = new Origin(row.cell(Column.DISTANCE), "page 3", "300");
        Map<Integer, Source.RowOrigins> rows =
                Map.of(row.id(), new Source.RowOrigins(Map.of(Column.DISTANCE, origin), true));
        Device shared = own.withSources(
                        List.of(new Source("a.pdf", "", ModuleId.NONE, null, rows, Map.of(), List.of(), Set.of())))
                .withSharedDistance();
        Row blank = shared.rows().get(0);
        assertThat(blank.distance()).isNull();
        assertThat(shared.origin(blank, Column.DISTANCE)).contains(origin);
        assertThat(Devices.under(shared, "31 cm", "fcc").origin(blank, Column.DISTANCE))
                .isEmpty();
    }

    @Test
    void confirmingInAScenarioConfirmsTheProject() {
        Project project = withScenario(READ);
        assertThat(project.withDevice(0, project.device(0).withAllConfirmed())
                        .baseline()
                        .confirmed())
                .isTrue();
    }

    @Test
    void anAddedSourceUnconfirmsAndFollowsItsValuesIntoOtherRows() {
        Device both = RowEdits.put(TYPED, 2, List.of(Map.of(Column.POWER, Column.POWER.cell("18"))));
        Row added = both.rows().get(2);
        both = both.withSourcesOf(READ, Map.of(READ.rows().get(1).id(), added.id()));
        assertThat(both.confirmed()).isFalse();
        assertThat(both.origin(added, Column.POWER)).map(Origin::printed).contains("18");
        Device folded = RowEdits.delete(
                both.withCopiesTraced(Map.of(added.id(), both.rows().get(1).id())), 2, 3);
        assertThat(folded.confirmed()).isFalse();
    }

    @Test
    void noRunOfEditsConfirmsWhatWasRead() {
        for (int seed = 0; seed < 100; seed++) {
            RandomDevices random = new RandomDevices(seed);
            Project project = withScenario(ReadDevices.asRead(random.deviceWithCombinations()));
            for (int step = 0; step < 12; step++) {
                project = edited(project, random);
                assertThat(List.of(project.baseline(), project.device(0)))
                        .as("seed %d, step %d", seed, step)
                        .noneMatch(Device::confirmed);
            }
        }
    }

    private static Project edited(Project project, RandomDevices random) {
        Device device = project.baseline();
        int size = device.rows().size();
        int row = random.random().nextInt(size);
        int where = random.oneOf(Project.BASELINE, 0);
        return switch (random.random().nextInt(6)) {
            case 0 -> project.promoted(0);
            case 1 -> project.withRowsDuplicated(List.of(row));
            case 2 ->
                project.withDevice(where, RowEdits.put(project.device(where), row, List.of(random.row("New", 20))));
            case 3 -> project.withDevice(Project.BASELINE, RowEdits.move(device, List.of(row), 0));
            case 4 ->
                project.withDevice(
                        Project.BASELINE,
                        RowEdits.renameRadio(device, device.rows().get(row).radio(), "A"));
            default ->
                project.withDevice(
                        Project.BASELINE,
                        RowEdits.delete(
                                device,
                                IntStream.range(0, size)
                                        .filter(i -> i != row)
                                        .boxed()
                                        .toList()));
        };
    }
}
