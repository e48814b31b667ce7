package standoff.ui.conditions;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import javafx.event.ActionEvent;
import javafx.event.EventHandler;
import javafx.scene.Node;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import org.controlsfx.control.SegmentedButton;
import standoff.project.Conditions;
import standoff.project.DeviceClass;
import standoff.project.Keys;
import standoff.project.Reflection;
import standoff.project.Tier;
import standoff.rules.RuleSet;
import standoff.ui.controls.ProjectField;
import standoff.ui.controls.Segments;
import standoff.ui.controls.Ui;
import standoff.ui.session.Workspace;
import standoff.units.Figures;

/** The conditions, as a part of the toolbar. */
public final class ConditionsView extends HBox {

    private final ConditionsViewModel model;
    private final List<Consumer<Conditions>> updates = new ArrayList<>();

    /** {@code distanceSlider} goes beside the distance. */
    public ConditionsView(ConditionsViewModel model, Workspace workspace, Node distanceSlider) {
        this.model = model;
        getStyleClass().add("row");
        TextField distance = Ui.rigid(Ui.styled(new TextField(), "number-field"));
        distance.setId("distance");
        distance.setTooltip(Ui.tip(""));
        ProjectField.bind(
                distance,
                workspace,
                () -> workspace.device().conditions().distance().textWithUnit(),
                ConditionsViewModel::withDistance);
        Segments<Tier> tier = new Segments<>(List.of(Tier.values()), Tier::title, t -> edit(c -> c.withTier(t)));
        updates.add(conditions -> tier.select(conditions.tier()));
        getChildren().addAll(Ui.caption("Distance", distance), distance, distanceSlider, tier, ruleSets(), options());
        workspace.follow(() -> {
            Ui.flag(distance, "bad", workspace.device().conditions().distance().bad());
            Ui.flag(distance, "changed", model.distanceChanged());
            distance.getTooltip().setText(model.distanceHint());
        });
        Ui.follow(model.conditions(), conditions -> refresh());
    }

    private void refresh() {
        updates.forEach(update -> update.accept(model.conditions().get()));
    }

    private void edit(UnaryOperator<Conditions> change) {
        model.edit(change);
        refresh();
    }

    private Node ruleSets() {
        SegmentedButton buttons = Ui.rigid(Ui.styled(new SegmentedButton(), "markets"));
        buttons.setToggleGroup(null);
        buttons.setFocusTraversable(false);
        ConditionsViewModel.markets().forEach((market, ruleSet) -> {
            ToggleButton button = Ui.rigid(new ToggleButton(market.toString()));
            button.setId("market-" + Keys.of(market));
            button.setAccessibleText("Market " + market + ": " + title(ruleSet));
            button.setTooltip(Ui.tip(title(ruleSet)));
            button.setOnAction(toggle(ruleSet));
            updates.add(conditions -> button.setSelected(conditions.ruleSets().contains(ruleSet.id())));
            buttons.getButtons().add(button);
        });
        MenuButton more = Ui.rigid(new MenuButton());
        more.setAccessibleText("More rule sets");
        List<RuleSet> others = ConditionsViewModel.others();
        others.forEach(ruleSet -> more.getItems()
                .add(check(
                        ruleSet.name() + " · " + ruleSet.exemptions().get(0).clause(),
                        conditions -> conditions.ruleSets().contains(ruleSet.id()),
                        toggle(ruleSet))));
        updates.add(conditions -> {
            long chosen = others.stream()
                    .filter(ruleSet -> conditions.ruleSets().contains(ruleSet.id()))
                    .count();
            more.setText(chosen == 0 ? "More" : "+" + chosen);
            Ui.flag(more, "in-use", chosen > 0);
        });
        return Ui.styled(new HBox(buttons, more), "tight");
    }

    private static String title(RuleSet ruleSet) {
        return ruleSet.name() + " · " + ruleSet.citation();
    }

    private EventHandler<ActionEvent> toggle(RuleSet ruleSet) {
        return event -> {
            model.toggle(ruleSet);
            refresh();
        };
    }

    private Node options() {
        MenuButton options = new MenuButton();
        options.setId("options");
        options.getItems()
                .add(check(
                        "Worn on a limb (extremity)",
                        Conditions::extremity,
                        event -> edit(c -> c.withExtremity(!c.extremity()))));
        options.getItems().add(new SeparatorMenuItem());
        Map<Reflection, String> names = Map.of(
                Reflection.NONE,
                "No reflection",
                Reflection.GROUND,
                "Ground reflection",
                Reflection.FULL,
                "Full reflection");
        for (Reflection reflection : Reflection.values()) {
            options.getItems()
                    .add(check(
                            names.get(reflection) + " (× " + Figures.plain(reflection.factor()) + ")",
                            c -> c.reflection() == reflection,
                            event -> edit(c -> c.withReflection(reflection))));
        }
        options.getItems().add(new SeparatorMenuItem());
        for (DeviceClass each : DeviceClass.values()) {
            options.getItems()
                    .add(check(
                            "Service caps: " + each.title(),
                            c -> c.deviceClass() == each,
                            event -> edit(c -> c.withDeviceClass(each))));
        }
        updates.add(conditions -> {
            boolean client = conditions.deviceClass() == DeviceClass.CLIENT;
            String factor = "× " + Figures.plain(conditions.reflection().factor());
            boolean reflects = conditions.reflection() != Reflection.NONE;
            options.setText(
                    conditions.extremity()
                            ? (reflects ? "Limb, " + factor : "Extremity")
                            : reflects
                                    ? "Refl. " + factor
                                    : client
                                            ? "Options"
                                            : conditions.deviceClass() == DeviceClass.FIXED ? "Fixed" : "Access pt");
            Ui.flag(options, "in-use", reflects || conditions.extremity() || !client);
        });
        return Ui.rigid(options);
    }

    private CheckMenuItem check(String text, Predicate<Conditions> on, EventHandler<ActionEvent> action) {
        CheckMenuItem item = new CheckMenuItem(text);
        item.setOnAction(action);
        updates.add(conditions -> item.setSelected(on.test(conditions)));
        return item;
    }
}
