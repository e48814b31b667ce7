package standoff.ui.document;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import standoff.project.Detail;
import standoff.project.Details;
import standoff.project.Keys;
import standoff.project.Project;
import standoff.ui.session.Settings;

/** The lab's own details, which are remembered for the next project. */
public final class LabDetails {
    private static final List<Detail> REMEMBERED =
            List.of(Detail.LAB, Detail.LAB_ADDRESS, Detail.PREPARED_BY, Detail.APPROVED_BY, Detail.PROCEDURE);
    private static final String LOGO = "lab.logo";

    private LabDetails() {}

    /** Remembers those of the lab's details that an edit changed; a project from another lab changes none by being opened. */
    public static void remember(Details before, Details after, Settings settings) {
        Map<String, String> changes = new HashMap<>();
        REMEMBERED.stream()
                .filter(detail -> !before.get(detail).equals(after.get(detail)))
                .forEach(detail -> changes.put(key(detail), after.get(detail)));
        if (!before.logo().equals(after.logo())) {
            changes.put(LOGO, after.logo());
        }
        settings.put(changes);
    }

    static Project addTo(Project project, Settings settings) {
        settings.reload();
        Details details = project.details().withLogo(settings.text(LOGO));
        for (Detail detail : REMEMBERED) {
            details = details.with(detail, settings.text(key(detail)));
        }
        return project.withDetails(details);
    }

    private static String key(Detail detail) {
        return "lab." + Keys.of(detail);
    }
}
