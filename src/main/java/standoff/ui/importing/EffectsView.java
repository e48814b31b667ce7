package standoff.ui.importing;

import java.util.List;
import java.util.Optional;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.layout.VBox;
import standoff.host.Accepted;
import standoff.host.Merged;
import standoff.host.RevisedTable;
import standoff.ui.controls.Ui;
import standoff.units.Texts;

/** The preview's tab on what would become of the open project, and the line above the tabs on what differs. */
final class EffectsView {
    private static final int MOST_CHANGES = 200;
    private static final String TITLE = "In the project";

    private final PreviewViewModel model;
    private final TableIntake.Use usual;
    private final VBox page = Ui.styled(new VBox(), "topics");
    private final Tab tab = new Tab(TITLE, Ui.reading(page));
    private final Label differs = Ui.paragraph("", "warning-text");
    private final CheckBox delete = new CheckBox();
    private boolean revises;

    EffectsView(PreviewViewModel model, TableIntake.Use usual) {
        this.model = model;
        this.usual = usual;
        delete.selectedProperty().bindBidirectional(model.effects().deletesMissing());
        delete.setOnAction(event -> {
            show();
            delete.requestFocus();
        });
        tab.setOnSelectionChanged(event -> show());
        model.ticks().follow(this::show);
    }

    Tab tab() {
        return tab;
    }

    Label differs() {
        return differs;
    }

    /** Whether the document has rows or radios that the project has. */
    boolean revises() {
        return revises;
    }

    private void show() {
        EffectsViewModel effects = model.effects();
        Accepted accepted = model.ticks().accepted();
        boolean any = !model.reading().rows().isEmpty();
        Optional<RevisedTable> revision = any ? effects.revision(accepted) : Optional.empty();
        revises = revision.isPresent();
        List<String> notices = any && usual != TableIntake.Use.NEW_PROJECT
                ? effects.of(usual, accepted).notices()
                : List.of();
        differs.setText("If it is taken into the project:\n" + String.join(" ", notices));
        Ui.show(differs, !notices.isEmpty() && !tab.isSelected());
        page.getChildren().clear();
        if (!tab.isSelected() || !any) {
            return;
        }
        revision.ifPresent(found -> {
            VBox box = section(TableIntake.Use.REVISE, found.merged());
            found.changes().stream()
                    .limit(MOST_CHANGES)
                    .forEach(change -> box.getChildren().add(Ui.paragraph(change.toString())));
            if (found.changes().size() > MOST_CHANGES) {
                box.getChildren().add(Ui.label("And " + (found.changes().size() - MOST_CHANGES) + " more", "muted"));
            }
            delete.setText("Delete the " + Texts.count(found.missing(), "missing row"));
            if (found.missing() > 0) {
                box.getChildren().add(delete);
            }
        });
        section(TableIntake.Use.ADD, effects.of(TableIntake.Use.ADD, accepted));
        if (effects.hasRows()) {
            section(TableIntake.Use.REPLACE, effects.of(TableIntake.Use.REPLACE, accepted));
        }
    }

    private VBox section(TableIntake.Use use, Merged merged) {
        VBox box = Ui.styled(new VBox(Ui.paragraph(use.title() + ": " + merged.done(), "strong")), "topic");
        if (model.ready()) {
            box.getChildren().add(Ui.paragraph(EffectsViewModel.verdicts(merged)));
        }
        merged.notices().forEach(notice -> box.getChildren().add(Ui.paragraph(notice, "warning-text")));
        page.getChildren().add(box);
        return box;
    }
}
