package standoff.ui.importing;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TreeCell;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeView;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import standoff.audit.Audit;
import standoff.audit.Audit.Unchecked;
import standoff.audit.Discrepancy;
import standoff.project.Tier;
import standoff.reading.document.Place;
import standoff.rules.RuleSet;
import standoff.rules.RuleSets;
import standoff.ui.controls.Ui;
import standoff.units.Texts;

/** The audit's list, with what follows from a mistake folded under it. Picking a line shows its place and the right working. */
final class AuditView extends VBox {
    private static final String AS_STATED = "The rules of each section";

    /** A line of the list: a wrong figure, or words about what was not checked. */
    private record Entry(
            String text,
            @Nullable Discrepancy wrong,
            @Nullable Place place) {}

    private final AuditViewModel model;
    private final TreeView<Entry> list = Ui.growing(new TreeView<>(new TreeItem<>()));
    private final Label headline = Ui.paragraph("", "strong");
    private final VBox working = Ui.styled(new VBox(3), "audit-working");
    private final ScrollPane workingPane = Ui.reading(working);
    private final Button dismiss;

    AuditView(PreviewViewModel preview, AuditViewModel model) {
        this.model = model;
        getStyleClass().addAll("tab-page", "findings");
        list.setId("discrepancies");
        list.setAccessibleText("Figures that disagree");
        list.setShowRoot(false);
        list.setMinHeight(0);
        list.setCellFactory(owner -> cell());
        list.getSelectionModel().selectedItemProperty().addListener((property, was, now) -> {
            Optional<Entry> entry = Optional.ofNullable(now).map(TreeItem::getValue);
            model.shown().set(entry.map(Entry::wrong));
            entry.map(Entry::place).ifPresent(place -> preview.highlighted().set(Optional.of(place)));
        });
        workingPane.setMinHeight(60);
        workingPane.setMaxHeight(220);
        dismiss = Ui.button("Dismiss", model::dismissOrRestore, "small");
        Button copy = Ui.button("Copy list", model::copy, "small");
        Button export = Ui.button("Export review…", model::exportReview, "small");
        Ui.follow(preview.state(), state -> {
            fill();
            Stream.of(copy, export)
                    .forEach(button -> button.setDisable(state.audit().checked() == 0));
        });
        Ui.follow(model.shown(), wrong -> show());
        preview.dismissed().addListener((InvalidationListener) set -> {
            list.refresh();
            show();
        });
        getChildren().addAll(heldTo(preview), headline, list, workingPane, Ui.row(dismiss, Ui.spacer(), copy, export));
    }

    private static Node heldTo(PreviewViewModel preview) {
        ChoiceBox<String> rules = Ui.styled(new ChoiceBox<>(), "small");
        rules.getItems().add(AS_STATED);
        RuleSets.ALL.forEach(each -> rules.getItems().add(each.name()));
        rules.setValue(AS_STATED);
        CheckBox occupational = new CheckBox("Occupational, unless it says otherwise");
        Runnable audit = () -> preview.auditUnder(
                RuleSets.ALL.stream()
                        .filter(each -> each.name().equals(rules.getValue()))
                        .map(RuleSet::id)
                        .toList(),
                occupational.isSelected() ? Tier.OCCUPATIONAL : Tier.GENERAL);
        rules.setOnAction(event -> audit.run());
        occupational.setOnAction(event -> audit.run());
        return Ui.row(Ui.caption("Hold it to", rules), rules, occupational);
    }

    private void fill() {
        Audit audit = model.audit();
        headline.setText(model.headline());
        List<TreeItem<Entry>> lines = new ArrayList<>();
        for (Audit.Item item : audit.items()) {
            TreeItem<Entry> line = line(
                    item.mistake(),
                    item.carried().isEmpty()
                            ? ""
                            : " Carried into " + item.carried().size() + " more"
                                    + (item.changesVerdict() && !item.mistake().changesVerdict()
                                            ? ", which changes a verdict."
                                            : "."));
            item.carried().forEach(each -> line.getChildren().add(line(each, "")));
            lines.add(line);
        }
        audit.unchecked().stream()
                .collect(groupingBy(Unchecked::reason, LinkedHashMap::new, toList()))
                .forEach((reason, figures) -> {
                    TreeItem<Entry> line = new TreeItem<>(new Entry(
                            Texts.count(figures.size(), "figure") + " not checked, since " + reason + ".",
                            null,
                            figures.get(0).at()));
                    figures.stream()
                            .limit(500)
                            .forEach(each -> line.getChildren()
                                    .add(new TreeItem<>(
                                            new Entry(each.printed() + " (" + each.place() + ")", null, each.at()))));
                    lines.add(line);
                });
        audit.notes().forEach(note -> lines.add(new TreeItem<>(new Entry("Note: " + note.message(), null, null))));
        list.getRoot().getChildren().setAll(lines);
    }

    private static TreeItem<Entry> line(Discrepancy wrong, String more) {
        return new TreeItem<>(
                new Entry(wrong.message() + more, wrong, wrong.trace().at()));
    }

    private TreeCell<Entry> cell() {
        Label label = Ui.paragraph("");
        TreeCell<Entry> cell = new TreeCell<>() {
            @Override
            protected void updateItem(@Nullable Entry entry, boolean empty) {
                super.updateItem(entry, empty);
                setGraphic(empty || entry == null ? null : label);
                Discrepancy wrong = entry == null ? null : entry.wrong();
                boolean dismissed = wrong != null && model.dismissed(wrong);
                label.setText(
                        entry == null
                                ? ""
                                : (dismissed
                                                ? "Dismissed: "
                                                : wrong == null
                                                        ? ""
                                                        : wrong.changesVerdict()
                                                                ? "✗ "
                                                                : wrong.understates() ? "▲ " : "")
                                        + entry.text());
                setAccessibleText(label.getText());
                Ui.flag(label, "dismissed", dismissed);
            }

            /** A tree's cell does not ask its graphic how high it is once wrapped. */
            @Override
            protected double computePrefHeight(double width) {
                return isEmpty() ? 24 : label.prefHeight(label.getPrefWidth()) + 14;
            }
        };
        cell.setPrefWidth(0);
        label.prefWidthProperty().bind(list.widthProperty().subtract(85));
        label.minWidthProperty().bind(label.prefWidthProperty());
        label.maxWidthProperty().bind(label.prefWidthProperty());
        list.widthProperty().addListener((property, was, now) -> cell.requestLayout());
        return cell;
    }

    private void show() {
        Optional<Discrepancy> wrong = model.shown().get();
        dismiss.setDisable(wrong.isEmpty());
        dismiss.setText(
                model.item().filter(item -> model.dismissed(item.mistake())).isPresent() ? "Restore" : "Dismiss");
        Ui.show(workingPane, wrong.isPresent());
        wrong.ifPresent(each -> {
            working.getChildren()
                    .setAll(Ui.label(
                            "The right working, under "
                                    + RuleSets.byId(each.trace().rules()).name(),
                            "strong"));
            each.trace()
                    .working()
                    .forEach(step -> working.getChildren().add(Ui.paragraph(step.title() + ":  " + step.equation())));
            list.getRoot().getChildren().stream()
                    .flatMap(line -> Stream.concat(Stream.of(line), line.getChildren().stream()))
                    .filter(line -> each.equals(line.getValue().wrong())
                            && !line.equals(list.getSelectionModel().getSelectedItem()))
                    .findFirst()
                    .ifPresent(line -> {
                        list.getSelectionModel().select(line);
                        list.scrollTo(list.getRow(line));
                    });
        });
    }
}
