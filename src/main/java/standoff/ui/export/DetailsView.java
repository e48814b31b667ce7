package standoff.ui.export;

import java.io.ByteArrayInputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import standoff.exhibit.PictureFiles;
import standoff.project.Contents;
import standoff.project.Detail;
import standoff.project.Keys;
import standoff.ui.controls.FormKeys;
import standoff.ui.controls.Segments;
import standoff.ui.controls.Theme;
import standoff.ui.controls.Ui;

/** The export dialog: the exhibit's details and contents, beside its pages. However it is closed, it keeps what was typed. */
public final class DetailsView {
    private final DetailsViewModel model;

    private DetailsView(DetailsViewModel model) {
        this.model = model;
    }

    /** Shows the dialog, and runs {@code export} if the user leaves it that way. */
    public static void show(Window owner, DetailsViewModel model, Runnable export, Consumer<Window> confirm) {
        DetailsView view = new DetailsView(model);
        TabPane tabs = Ui.styled(
                new TabPane(
                        new Tab(
                                "Device",
                                view.page(
                                        List.of(
                                                Detail.PRODUCT,
                                                Detail.MODEL,
                                                Detail.APPLICANT,
                                                Detail.FCC_ID,
                                                Detail.IC_NUMBER,
                                                Detail.HVIN,
                                                Detail.PMN,
                                                Detail.FVIN,
                                                Detail.HMN),
                                        List.of(Detail.DESCRIPTION, Detail.ANTENNAS, Detail.SEPARATION_REASON))),
                        new Tab("Report", view.report()),
                        new Tab("Photographs", new PhotosView(model)),
                        new Tab("Revisions", new HistoryView(model)),
                        new Tab("Contents", view.contents())),
                "details");
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        ButtonType exportNow = new ButtonType("Export…", ButtonBar.ButtonData.APPLY);
        ExhibitPreviewView preview = Ui.growing(new ExhibitPreviewView(model));
        Button confirmNow = Ui.styled(Ui.rigid(new Button(ExportViewModel.CONFIRM)), "accent");
        HBox draft = Ui.styled(
                Ui.row(Ui.growing(Ui.paragraph("This will be a draft. " + ExportViewModel.DRAFT)), confirmNow),
                "draft-box");
        preview.getChildren().addAll(0, List.of(draft, view.duty()));
        HBox content = Ui.styled(
                new HBox(
                        Ui.styled(new VBox(Ui.growing(tabs), new OutputView(model, preview::request)), "export-side"),
                        preview),
                "cards");
        Theme.fillScreen(content);
        content.setPrefWidth(Math.min(content.getPrefWidth(), 1300));
        Dialog<ButtonType> dialog = Theme.dialog(owner, "Export exhibit", content, exportNow, Theme.cancel("Done"));
        FormKeys.turnPages(tabs);
        Button exportButton = (Button) dialog.getDialogPane().lookupButton(exportNow);
        Runnable showDraft = () -> {
            Ui.show(draft, !model.workspace().device().confirmed());
            exportButton.setText(!model.isDraft() ? exportNow.getText() : ExportViewModel.EXPORT_DRAFT + "…");
        };
        Ui.follow(model.details(), details -> showDraft.run());
        confirmNow.setOnAction(event -> {
            confirm.accept(content.getScene().getWindow());
            showDraft.run();
            preview.request();
        });

        Platform.runLater(() -> tabs.lookup("#product").requestFocus());
        Optional<ButtonType> pressed = dialog.showAndWait();
        preview.close();
        model.close();
        pressed.filter(exportNow::equals).ifPresent(button -> export.run());
    }

    /** Above the pages, for as long as the dialog is open, if the exhibit needs it or has it. */
    private Node duty() {
        String question = ExportViewModel.dutyQuestion(model.workspace().assessment());
        TextInputControl field = bound(Detail.DUTY_REASON, new TextField());
        field.setPromptText("Such as a protocol's time slots, or a timer in the firmware");
        VBox box = Ui.styled(new VBox(4), "draft-box");
        if (!question.isEmpty()) {
            box.getChildren().add(Ui.paragraph(question));
        }
        box.getChildren().add(Ui.row(Ui.rigid(Ui.caption(Detail.DUTY_REASON.title(), field)), Ui.growing(field)));
        Ui.show(box, !question.isEmpty() || !field.getText().isEmpty());
        return box;
    }

    private TextInputControl bound(Detail detail, TextInputControl field) {
        field.setId(Keys.of(detail));
        field.setText(model.details().get().get(detail));
        field.textProperty().addListener((property, was, text) -> model.edit(details -> details.with(detail, text)));
        GridPane.setHgrow(field, Priority.ALWAYS);
        return field;
    }

    /** Two short details to a line, then the long ones. */
    private Node page(List<Detail> brief, List<Detail> prose, Node... more) {
        GridPane grid = Ui.styled(new GridPane(), "form");
        for (int i = 0; i < brief.size(); i++) {
            TextInputControl field = bound(brief.get(i), new TextField());
            grid.addRow(i / 2, Ui.caption(brief.get(i).title(), field), field);
        }
        VBox page = Ui.styled(new VBox(grid), "tab-page");
        for (Detail detail : prose) {
            TextArea area = new TextArea();
            area.setPrefRowCount(2);
            area.setWrapText(true);
            FormKeys.leaveOnTab(area, () -> after(area));
            page.getChildren().add(new VBox(Ui.caption(detail.title(), area), bound(detail, area)));
        }
        page.getChildren().addAll(more);
        return Ui.scrolling(page);
    }

    /** The next text area of its page, and after the last the choice of format. */
    private static Node after(TextArea area) {
        List<Node> page = area.getParent().getParent().getChildrenUnmodifiable();
        DialogPane pane = (DialogPane) area.getScene().getRoot();
        return page.stream()
                .skip(page.indexOf(area.getParent()) + 1)
                .map(next -> next.lookup(".text-area"))
                .filter(Objects::nonNull)
                .findFirst()
                .orElseGet(() -> pane.lookup(".output .toggle-button:selected"));
    }

    private Node report() {
        return page(
                List.of(
                        Detail.REPORT_NUMBER,
                        Detail.DATE,
                        Detail.LAB,
                        Detail.PROCEDURE,
                        Detail.PREPARED_BY,
                        Detail.APPROVED_BY,
                        Detail.TEMPERATURE,
                        Detail.HUMIDITY,
                        Detail.TEST_REPORT),
                List.of(Detail.LAB_ADDRESS, Detail.NOTES),
                Ui.row(Ui.label("Logo", "muted"), logo()),
                Ui.paragraph(
                        "The laboratory, its address, logo, people and procedure are remembered for the next project.",
                        "muted"));
    }

    private Node logo() {
        ImageView picture = new ImageView();
        picture.setFitHeight(28);
        picture.setFitWidth(84);
        picture.setPreserveRatio(true);
        Button remove = Ui.button("Remove", () -> model.edit(details -> details.withLogo("")), "small");
        Ui.follow(model.details(), details -> {
            if (!details.logo().equals(picture.getUserData())) {
                picture.setUserData(details.logo());
                picture.setImage(new Image(new ByteArrayInputStream(PictureFiles.bytes(details.logo()))));
                Ui.show(remove, !details.logo().isEmpty());
                Ui.show(picture, !details.logo().isEmpty());
            }
        });
        return Ui.row(Ui.button("Choose…", model::chooseLogo, "small"), remove, picture);
    }

    private Node contents() {
        Contents contents = model.details().get().contents();
        GridPane grid = Ui.styled(new GridPane(), "form");
        for (Contents.Section section : Contents.Section.values()) {
            CheckBox box = new CheckBox(section.title());
            Ui.follow(
                    model.details(),
                    details -> box.setSelected(details.contents().has(section)));
            box.setOnAction(event ->
                    model.edit(details -> details.with(details.contents().with(section, box.isSelected()))));
            boolean usual = Contents.USUAL.has(section);
            grid.add(Ui.rigid(box), usual ? 0 : 1, (int) Arrays.stream(Contents.Section.values())
                    .filter(other -> other.compareTo(section) < 0 && Contents.USUAL.has(other) == usual)
                    .count());
        }
        Segments<Contents.Paper> paper = new Segments<>(
                List.of(Contents.Paper.values()),
                size -> size == Contents.Paper.A4 ? "A4" : "Letter",
                size -> model.edit(details -> details.with(details.contents().on(size))));
        paper.select(contents.paper());
        ComboBox<String> gainsFor = new ComboBox<>(FXCollections.observableList(model.radios()));
        gainsFor.setValue(model.gainsFor());
        gainsFor.setOnAction(
                event -> model.edit(details -> details.with(details.contents().withGainsFor(gainsFor.getValue()))));
        return Ui.scrolling(Ui.styled(
                new VBox(
                        Ui.paragraph("The summary, the device and the conclusion are always there.", "muted"),
                        grid,
                        Ui.row(Ui.caption("The manual offers allowed gains for", gainsFor), gainsFor),
                        Ui.row(Ui.caption("Paper", paper), paper)),
                "tab-page"));
    }
}
