package standoff.ui.export;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import standoff.changes.Revisions;
import standoff.exhibit.Format;
import standoff.project.Revision;
import standoff.ui.controls.FittingLabel;
import standoff.ui.controls.Segments;
import standoff.ui.controls.Ui;
import standoff.units.Texts;

/** The choices of what is written: the format, the lab's Word template, a file for each regulator, and the changes since a revision. */
final class OutputView extends VBox {
    private static final String NO_REVISION = "No revision";

    OutputView(DetailsViewModel model, Runnable changed) {
        getStyleClass().addAll("form", "output");
        ExportChoices choices = model.choices();
        FittingLabel name = new FittingLabel();
        Button remove = new Button("Remove");
        Runnable refresh = () -> {
            name.setTexts(choices.template()
                    .map(file -> String.valueOf(file.getFileName()))
                    .orElse("Standoff's own"));
            Ui.show(remove, choices.template().isPresent());
        };
        remove.setOnAction(event -> {
            choices.setTemplate(null);
            refresh.run();
        });
        Button choose = Ui.button(
                "Choose…",
                () -> {
                    model.chooseTemplate();
                    refresh.run();
                },
                "small");
        choose.setId("template");
        HBox template = Ui.row(
                Ui.caption("Template", choose),
                name,
                choose,
                Ui.rigid(Ui.styled(remove, "small")),
                Ui.button("Save a starter…", model::saveStarter, "small"));
        Segments<Format> format = new Segments<>(List.of(Format.values()), Format::name, chosen -> {
            choices.setFormat(chosen);
            template.setDisable(chosen != Format.DOCX);
        });
        format.select(choices.format());
        template.setDisable(choices.format() != Format.DOCX);
        CheckBox each = new CheckBox("One file for each regulator");
        each.setSelected(choices.eachRegulator());
        each.setOnAction(event -> {
            choices.setEachRegulator(each.isSelected());
            changed.run();
        });
        refresh.run();
        getChildren()
                .addAll(
                        Ui.row(Ui.caption("Format", format), format),
                        template,
                        Ui.row(Ui.rigid(each), Ui.spacer(), since(model)));
    }

    /** Only a project that has revisions is asked. */
    private static Node since(DetailsViewModel model) {
        List<Revision> revisions = model.workspace().project().revisions();
        MenuButton since = Ui.menu(
                "since",
                () -> Stream.concat(
                                Stream.of(Ui.item(NO_REVISION, () -> model.since(""))),
                                revisions.stream()
                                        .map(each -> Ui.item(Revisions.title(each), () -> model.since(each.label()))))
                        .toList());
        Ui.follow(
                model.details(),
                details -> since.setText(
                        details.contents().since().isEmpty()
                                ? NO_REVISION
                                : Texts.shortened(details.contents().since(), 18)));
        HBox line = Ui.row(Ui.caption("Changes since", since), Ui.styled(since, "small"));
        Ui.show(line, !revisions.isEmpty());
        return line;
    }
}
