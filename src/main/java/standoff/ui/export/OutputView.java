package standoff.ui.export;

import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import standoff.exhibit.Format;
import standoff.ui.controls.FittingLabel;
import standoff.ui.controls.Segments;
import standoff.ui.controls.Ui;

/** The choices of what is written: the format, a file for each regulator, and the lab's Word template. */
final class OutputView extends VBox {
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
        getChildren().addAll(Ui.row(Ui.caption("Format", format), format), template, each);
    }
}
