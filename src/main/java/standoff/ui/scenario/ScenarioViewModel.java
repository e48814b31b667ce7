package standoff.ui.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import standoff.project.Device;
import standoff.project.Project;
import standoff.project.Scenario;
import standoff.ui.session.Dialogs;
import standoff.ui.session.Workspace;

/** The scenarios, which of them is shown, and what can be done with it. */
public final class ScenarioViewModel {
    private final Workspace workspace;
    private final Dialogs dialogs;

    public ScenarioViewModel(Workspace workspace, Dialogs dialogs) {
        this.workspace = workspace;
        this.dialogs = dialogs;
    }

    /** The baseline's first. */
    List<String> names() {
        return IntStream.range(Project.BASELINE, workspace.project().scenarios().size())
                .mapToObj(workspace.project()::scenarioName)
                .toList();
    }

    /** To the next scenario or the previous one, and round again. */
    public void step(int by) {
        workspace.show(Math.floorMod(workspace.scenario() + 1 + by, names().size()) - 1);
    }

    public void create() {
        add("New scenario", "What if", workspace.project().baseline());
    }

    public void duplicate() {
        add("Duplicate scenario", workspace.project().scenarioName(workspace.scenario()), workspace.device());
    }

    private void add(String heading, String suggestion, Device device) {
        dialogs.askText(heading, "Name", workspace.project().unusedName(suggestion))
                .ifPresent(name -> {
                    Project project = workspace.project();
                    change(
                            scenarios -> scenarios.add(
                                    Scenario.between(project.unusedName(name), project.baseline(), device)),
                            project.scenarios().size());
                });
    }

    public void rename() {
        int shown = workspace.scenario();
        ifInScenario(() -> dialogs.askText(
                        "Rename scenario", "Name", workspace.project().scenarioName(shown))
                .ifPresent(name -> {
                    String unique = workspace.project().scenarioNamed(name).orElse(shown) == shown
                            ? name
                            : workspace.project().unusedName(name);
                    change(
                            scenarios ->
                                    scenarios.set(shown, scenarios.get(shown).named(unique)),
                            shown);
                }));
    }

    public void delete() {
        ifInScenario(() -> {
            List<Scenario> scenarios = new ArrayList<>(workspace.project().scenarios());
            String said = "Deleted “" + scenarios.remove(workspace.scenario()).name() + "”.";
            workspace.change(workspace.project().withScenarios(scenarios), Project.BASELINE, said);
        });
    }

    public void makeBaseline() {
        ifInScenario(() -> workspace.change(
                workspace.project().promoted(workspace.scenario()),
                Project.BASELINE,
                "“" + workspace.project().scenarioName(workspace.scenario())
                        + "” is now the baseline. The old one is a scenario, and the others keep their values."));
    }

    /** Drops all of the scenario's differences. */
    public void revertAll() {
        ifInScenario(() -> workspace.edit(device -> workspace.project().baseline()));
    }

    private void change(Consumer<List<Scenario>> edit, int shown) {
        List<Scenario> scenarios = new ArrayList<>(workspace.project().scenarios());
        edit.accept(scenarios);
        workspace.change(workspace.project().withScenarios(scenarios), shown);
    }

    private void ifInScenario(Runnable action) {
        if (workspace.inScenario()) {
            action.run();
        } else {
            workspace.say("The baseline is shown. Switch to a scenario first.");
        }
    }
}
