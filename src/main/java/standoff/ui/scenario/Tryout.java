package standoff.ui.scenario;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import standoff.project.Device;
import standoff.project.Project;
import standoff.project.Scenario;
import standoff.ui.session.Dialogs;
import standoff.ui.session.Workspace;
import standoff.units.Texts;

/** What is tried while presenting. It goes into scenarios of its own, so that the others stay as they were. */
public final class Tryout {
    static final String KEEP = "Keep as a Scenario";
    static final String DISCARD = "Discard";

    private final Workspace workspace;
    private final Dialogs dialogs;

    /** The name of each trial, and of the scenario that it started from. */
    private final Map<String, String> trials = new LinkedHashMap<>();

    public Tryout(Workspace workspace, Dialogs dialogs) {
        this.workspace = workspace;
        this.dialogs = dialogs;
    }

    /** Before a change: shows a copy of the scenario, unless this is one. */
    public void begin() {
        Project project = workspace.project();
        String shown = project.scenarioName(workspace.scenario());
        if (!trials.containsKey(shown)) {
            String name = project.unusedName(workspace.inScenario() ? shown + ", tried" : "Tried");
            trials.put(name, shown);
            workspace.change(
                    project.withScenarios(Stream.concat(
                                    project.scenarios().stream(),
                                    Stream.of(Scenario.between(name, project.baseline(), workspace.device())))
                            .toList()),
                    project.scenarios().size());
        }
    }

    /** Offers to keep what was tried. False if the user would rather go on. */
    public boolean end() {
        Project project = workspace.project();
        List<String> changed = trials.keySet().stream()
                .filter(name -> project.scenarioNamed(name).isPresent()
                        && !device(name).equals(device(requireNonNull(trials.get(name)))))
                .toList();
        Optional<String> answer = changed.isEmpty()
                ? Optional.of(DISCARD)
                : dialogs.ask(
                        "Keep what was tried?",
                        "The baseline and the other scenarios are as they were. What was tried is in "
                                + Texts.list(changed.stream()
                                        .map(name -> "“" + name + "”")
                                        .toList()) + ".",
                        KEEP,
                        DISCARD);
        if (answer.isEmpty()) {
            return false;
        }
        Predicate<String> dropped =
                name -> trials.containsKey(name) && !(answer.get().equals(KEEP) && changed.contains(name));
        Project left = project.withScenarios(project.scenarios().stream()
                .filter(scenario -> !dropped.test(scenario.name()))
                .toList());
        String shown = project.scenarioName(workspace.scenario());
        workspace.change(
                left,
                left.scenarioNamed(dropped.test(shown) ? trials.getOrDefault(shown, shown) : shown)
                        .orElse(Project.BASELINE));
        trials.clear();
        return true;
    }

    private Device device(String scenario) {
        return workspace
                .project()
                .device(workspace.project().scenarioNamed(scenario).orElse(Project.BASELINE));
    }
}
