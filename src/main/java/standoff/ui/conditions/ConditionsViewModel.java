package standoff.ui.conditions;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.project.Conditions;
import standoff.project.Device;
import standoff.project.Market;
import standoff.project.Project;
import standoff.rules.RuleSet;
import standoff.rules.RuleSets;
import standoff.ui.session.Workspace;

/** The conditions that the device shown is judged under. */
public final class ConditionsViewModel {
    private final Workspace workspace;
    private final ReadOnlyObjectWrapper<Conditions> conditions = new ReadOnlyObjectWrapper<>(Conditions.DEFAULT);

    public ConditionsViewModel(Workspace workspace) {
        this.workspace = workspace;
        workspace.follow(() -> conditions.set(workspace.device().conditions()));
    }

    ReadOnlyObjectProperty<Conditions> conditions() {
        return conditions.getReadOnlyProperty();
    }

    static Project withDistance(Project project, int scenario, String text) {
        Device device = project.device(scenario);
        return project.withDevice(
                scenario, device.withConditions(device.conditions().withDistance(Column.DISTANCE.cell(text))));
    }

    /** Why the distance cannot be read, what it is in the baseline, or how to write one. */
    String distanceHint() {
        Cell distance = workspace.device().conditions().distance();
        if (distance.bad()) {
            return Column.DISTANCE.explain(distance);
        }
        return distanceChanged()
                ? "Baseline: "
                        + workspace.project().baseline().conditions().distance().textWithUnit()
                : "Between antenna and person, such as 20 cm, 5 mm or 6 ft";
    }

    boolean distanceChanged() {
        return !workspace
                .device()
                .conditions()
                .distance()
                .equals(workspace.project().baseline().conditions().distance());
    }

    void edit(UnaryOperator<Conditions> change) {
        workspace.commitDrafts();
        workspace.editConditions(change);
    }

    /** Each market's usual rule set, which is the first that has it. */
    static Map<Market, RuleSet> markets() {
        Map<Market, RuleSet> markets = new EnumMap<>(Market.class);
        for (RuleSet ruleSet : RuleSets.ALL) {
            Market market = ruleSet.market();
            if (market != null) {
                markets.putIfAbsent(market, ruleSet);
            }
        }
        return markets;
    }

    /** The rule sets that no market stands for. */
    static List<RuleSet> others() {
        return RuleSets.ALL.stream()
                .filter(ruleSet -> !markets().containsValue(ruleSet))
                .toList();
    }

    void toggle(RuleSet ruleSet) {
        List<String> chosen = conditions.get().ruleSets();
        edit(now -> now.withRuleSets(RuleSets.ALL.stream()
                .map(RuleSet::id)
                .filter(id -> chosen.contains(id) != id.equals(ruleSet.id()))
                .toList()));
    }
}
