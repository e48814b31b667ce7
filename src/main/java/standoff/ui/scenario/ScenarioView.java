package standoff.ui.scenario;

import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import standoff.ui.controls.Ui;
import standoff.ui.session.Workspace;
import standoff.units.Texts;

/** The scenario switcher. */
public final class ScenarioView extends MenuButton {
    public ScenarioView(ScenarioViewModel model, Workspace workspace) {
        getStyleClass().add("scenario-switcher");
        setMnemonicParsing(false);
        setMinWidth(USE_PREF_SIZE);
        workspace.follow(() -> {
            String name = workspace.project().scenarioName(workspace.scenario());
            setText(Texts.shortened(name, 24));
            setAccessibleText("Scenario: " + name);
        });
        getItems().add(new MenuItem());
        setOnShowing(event -> {
            List<String> names = model.names();
            getItems()
                    .setAll(IntStream.range(0, names.size())
                            .mapToObj(i -> Ui.item(names.get(i), () -> workspace.show(i - 1)))
                            .toList());
            getItems().addAll(new SeparatorMenuItem(), Ui.item("New scenario…", model::create));
        });
    }
}
