package standoff.host;

import java.util.List;
import java.util.stream.Stream;
import standoff.project.Project;

/**
 * A project that has taken rows in.
 *
 * @param scenario the one that shows the change
 * @param firstRow the position of the first row that came in
 * @param done a sentence
 * @param notices sentences on all that is not as it was where the rows came from
 */
public record Merged(Project project, int scenario, int firstRow, String done, List<String> notices) {
    public Merged {
        notices = List.copyOf(notices);
    }

    public String said() {
        return String.join(" ", Stream.concat(Stream.of(done), notices.stream()).toList())
                .strip();
    }
}
