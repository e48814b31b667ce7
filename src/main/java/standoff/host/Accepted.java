package standoff.host;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Set;
import standoff.project.Cell;
import standoff.project.Conditions;
import standoff.project.Device;
import standoff.project.Project;
import standoff.project.Topic;
import standoff.reading.Reading;

/**
 * A reading as the user takes it into a project.
 *
 * @param distance the one that was shown beside the tick. Once confirmed it counts as stated.
 */
public record Accepted(Reading reading, Set<Topic> ticked, Cell distance) {
    public Accepted {
        ticked = Set.copyOf(ticked);
    }

    public static Accepted asRead(Reading reading) {
        return new Accepted(reading, Set.of(), Cell.BLANK);
    }

    Accepted unticking(Topic topic) {
        return new Accepted(
                reading, ticked.stream().filter(each -> each != topic).collect(toSet()), distance);
    }

    /** The document's project, with the rule sets that it names, and a distance that all its rows share as the project's. */
    public Project project(Conditions usual) {
        List<String> named = reading.namedRuleSets();
        Conditions unstated = ticked.contains(Topic.DISTANCE) ? usual.withDistance(distance) : usual;
        Conditions conditions = reading.conditionsOver(named.isEmpty() ? unstated : unstated.withRuleSets(named));
        Project project = reading.project();
        return project.withDevice(
                Project.BASELINE,
                ticking(project.baseline().withConditions(conditions).withSharedDistance()));
    }

    public Device ticking(Device read) {
        return read.withSources(
                read.sources().stream().map(source -> source.withTicked(ticked)).toList());
    }
}
