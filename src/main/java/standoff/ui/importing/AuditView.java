package standoff.ui.importing;

import java.util.List;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.layout.VBox;
import standoff.audit.Discrepancy;
import standoff.files.table.Question;
import standoff.project.Tier;
import standoff.reading.FoundRow;
import standoff.rules.RuleSet;
import standoff.rules.RuleSets;
import standoff.ui.controls.Segments;
import standoff.ui.controls.Ui;
import standoff.ui.session.Dialogs;

/** The audit's list. Picking a line shows its cell. */
final class AuditView extends VBox {
    AuditView(PreviewViewModel model, Dialogs dialogs) {
        getStyleClass().addAll("tab-page", "findings");
        Segments<RuleSet> rules = new Segments<>(
                RuleSets.ALL,
                RuleSet::name,
                ruleSet -> model.auditUnder(conditions -> conditions.withRuleSets(List.of(ruleSet.id()))));
        Segments<Tier> tier = new Segments<>(
                List.of(Tier.values()),
                Tier::title,
                chosen -> model.auditUnder(conditions -> conditions.withTier(chosen)));
        Label headline = Ui.paragraph("", "strong");
        ListView<Discrepancy> list = Ui.growing(new ListView<>());
        list.setId("discrepancies");
        list.setAccessibleText("Figures that disagree");
        list.setMinHeight(0);
        list.setCellFactory(
                owner -> Ui.cell(Ui.paragraph(""), (label, discrepancy) -> label.setText(discrepancy.message())));
        list.getSelectionModel()
                .selectedItemProperty()
                .addListener((property, was, now) -> model.highlighted()
                        .set(Optional.ofNullable(now).map(wrong -> {
                            FoundRow row = model.reading().rows().get(wrong.row());
                            return row.table().place(row.entry(), wrong.column());
                        })));
        Button copy = Ui.button(
                "Copy list", () -> dialogs.copy(model.state().get().audit().toString()), "small");
        Ui.follow(model.state(), state -> {
            rules.select(RuleSets.byId(model.auditConditions().ruleSets().get(0)));
            tier.select(model.auditConditions().tier());
            boolean waiting = state.questions().stream().anyMatch(Question::holdsUpAudit);
            headline.setText(
                    waiting
                            ? "Answer the question above first."
                            : state.audit().checked() == 0
                                    ? "The table prints no results to check."
                                    : state.audit().headline());
            list.getItems().setAll(state.audit().discrepancies());
            copy.setDisable(state.audit().checked() == 0);
        });
        getChildren().addAll(Ui.row(rules, tier, Ui.spacer(), copy), headline, list);
    }
}
