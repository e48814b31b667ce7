package standoff.host;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.project.Combination;
import standoff.project.Conditions;
import standoff.project.Detail;
import standoff.project.Details;
import standoff.project.Device;
import standoff.project.ModuleId;
import standoff.project.Origin;
import standoff.project.Project;
import standoff.project.Radio;
import standoff.project.Row;
import standoff.project.RowEdits;
import standoff.project.Source;

/** Takes radios out of a host, as a project of their own that can be added to another. */
public final class ModuleCopy {
    private ModuleCopy() {}

    /** The radios that came into the device with this one. */
    public static List<Radio> radiosWith(Device device, Radio radio) {
        List<Source> sources = sourcesOf(device, List.of(radio));
        return device.rows().stream()
                .filter(row -> row.radio().equals(radio) || sources.stream().anyMatch(source -> source.holds(row)))
                .map(Row::radio)
                .distinct()
                .toList();
    }

    /** What is known of these radios' module. The project's own numbers are theirs only if it has no other radio. */
    public static ModuleId idOf(Project project, Device device, List<Radio> radios) {
        List<ModuleId> known = sourcesOf(device, radios).stream()
                .map(Source::module)
                .filter(id -> !id.equals(ModuleId.NONE))
                .distinct()
                .toList();
        boolean whole = known.size() < 2 && device.rows().stream().allMatch(row -> radios.contains(row.radio()));
        return (known.size() == 1 ? known.get(0) : ModuleId.NONE)
                .or(whole ? ModuleId.of(project.details()) : ModuleId.NONE)
                .or(new ModuleId(
                        String.join(" + ", radios.stream().map(Radio::name).toList()), "", ""));
    }

    private static List<Source> sourcesOf(Device device, List<Radio> radios) {
        return device.sources().stream()
                .filter(source ->
                        device.rows().stream().anyMatch(row -> radios.contains(row.radio()) && source.holds(row)))
                .toList();
    }

    /** They take their own distances and those read with them, and not the host's, nor its details or scenarios. */
    public static Project of(Project host, int scenario, List<Radio> radios, ModuleId id) {
        Device whole = host.device(scenario);
        Device stated = Incoming.withDistances(
                whole,
                row -> whole.origin(row, Column.DISTANCE).map(Origin::value).orElse(Cell.BLANK));
        Device device = RowEdits.delete(
                stated,
                IntStream.range(0, whole.rows().size())
                        .filter(row -> !radios.contains(whole.rows().get(row).radio()))
                        .boxed()
                        .toList());
        for (Radio radio : radios) {
            device = device.withRadioOn(radio.id(), true);
        }
        // Two modules that are saved as one keep their own numbers.
        boolean one = device.sources().stream()
                        .map(Source::module)
                        .filter(each -> !each.equals(ModuleId.NONE))
                        .distinct()
                        .count()
                < 2;
        List<Source> sources = new ArrayList<>();
        device.sources()
                .forEach(source -> sources.add(source.withKeptDistances(Map.of())
                        .withModule(one ? id : source.module().or(id))));
        List<Integer> typed = device.rows().stream()
                .filter(row -> sources.stream().noneMatch(source -> source.holds(row)))
                .map(Row::id)
                .toList();
        if (!typed.isEmpty()) {
            sources.add(Source.typed("", "", id, typed));
        }
        List<Combination> ways = device.combinations().stream()
                .map(each -> each.named(""))
                .distinct()
                .toList();
        Device module = device.withSources(sources)
                .withCombinations(
                        radios.size() == 1
                                ? List.of()
                                : ways.size() == whole.combinations().size() ? device.combinations() : ways)
                .withConditions(device.conditions().withDistance(Conditions.DEFAULT.distance()));
        return Project.of(module)
                .withNotes(Project.of(stated)
                        .withNotes(host.notes())
                        .withDevice(Project.BASELINE, device)
                        .notes())
                .withDetails(Details.NONE
                        .with(Detail.PRODUCT, id.name())
                        .with(Detail.FCC_ID, id.fccId())
                        .with(Detail.IC_NUMBER, id.icNumber()));
    }
}
