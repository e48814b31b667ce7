package standoff.ui;

import javafx.beans.binding.Bindings;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import standoff.ui.controls.FittingLabel;
import standoff.ui.controls.Ui;
import standoff.ui.session.Workspace;
import standoff.units.Texts;

/** The bottom line: what the project holds or what there is to say of the active cell, and the file's name and state. */
final class StatusLine extends HBox {
    StatusLine(Features features) {
        Workspace workspace = features.workspace;
        FittingLabel text = new FittingLabel();
        Label file = Ui.rigid(Ui.label(""));
        file.textProperty()
                .bind(features.document
                        .name()
                        .concat(Bindings.when(features.document.unsaved())
                                .then(" · edited")
                                .otherwise("")));
        getStyleClass().addAll("status-bar", "row");
        getChildren().addAll(text, file);
        setMinWidth(0);
        features.table.follow(() -> {
            String counts = Texts.count(workspace.assessment().index().radios().size(), "radio") + " · "
                    + Texts.count(workspace.device().rows().size(), "mode")
                    + (workspace.device().confirmed() ? "" : " · as read, unconfirmed");
            if (workspace.inScenario()) {
                int differences = workspace
                        .project()
                        .scenarios()
                        .get(workspace.scenario())
                        .differences();
                counts += " · " + Texts.count(differences, "value") + (differences == 1 ? " differs" : " differ")
                        + " from the baseline";
            }
            String hint = features.table.leadHint();
            text.setTexts(counts + (hint.isEmpty() ? "" : " · " + hint), hint.isEmpty() ? counts : hint);
        });
    }
}
