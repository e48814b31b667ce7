package standoff.project;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Map;
import java.util.Set;

/** A project that holds one device, and nothing of the lab's other work on it. */
public final class ClientCopy {
    private ClientCopy() {}

    /** With no other scenario, unused antenna, revision, note or answer. What is unconfirmed stays so. */
    public static Project of(Project project, int scenario) {
        Details details = project.details();
        return Project.of(alone(project.device(scenario)))
                .withDetails(details.with(Detail.NOTES, "")
                        .withHistory(List.of())
                        .withAnswers(List.of())
                        .with(details.contents().since("").with(Contents.Section.SCENARIOS, false)));
    }

    /** Without the antennas of radios that are gone, or the passages that were quoted for confirming it. */
    public static Device alone(Device device) {
        Set<Integer> radios =
                device.rows().stream().map(row -> row.radio().id()).collect(toSet());
        return new Device(
                device.conditions(),
                device.rows(),
                device.combinations(),
                device.switchedOff(),
                device.nextId(),
                device.antennas().entrySet().stream()
                        .filter(fitted -> radios.contains(fitted.getKey()))
                        .collect(toMap(Map.Entry::getKey, Map.Entry::getValue)),
                device.sources().stream()
                        .map(source -> source.confirmed() ? source.withoutQuotes() : source)
                        .toList());
    }
}
