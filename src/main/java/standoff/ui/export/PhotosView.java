package standoff.ui.export;

import java.io.ByteArrayInputStream;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import standoff.exhibit.PictureFiles;
import standoff.project.Details;
import standoff.ui.controls.Ui;

/** The export dialog's photographs, each with its caption. */
final class PhotosView extends VBox {
    private static final double THUMBNAIL = 72;

    private final DetailsViewModel model;

    PhotosView(DetailsViewModel model) {
        this.model = model;
        getStyleClass().add("tab-page");
        VBox lines = Ui.styled(new VBox(), "form");
        Ui.follow(model.details(), details -> {
            // Typing a caption must not make its field anew.
            List<String> shown =
                    details.photos().stream().map(Details.Photo::jpeg).toList();
            if (!shown.equals(lines.getUserData())) {
                lines.setUserData(shown);
                lines.getChildren()
                        .setAll(IntStream.range(0, shown.size())
                                .mapToObj(i -> line(i, details.photos().get(i)))
                                .toList());
            }
        });
        Ui.acceptFiles(this, model::addPhotos);
        getChildren()
                .addAll(
                        Ui.row(
                                Ui.button("Add photographs…", model::choosePhotos, "small"),
                                Ui.growing(Ui.paragraph(
                                        "Of the device, and of where its antennas are. They are kept scaled down, without their metadata.",
                                        "muted"))),
                        Ui.scrolling(lines));
        VBox.setVgrow(getChildren().get(0), Priority.NEVER);
    }

    private Node line(int index, Details.Photo photo) {
        StackPane picture = new StackPane(new ImageView(new Image(
                new ByteArrayInputStream(PictureFiles.bytes(photo.jpeg())), THUMBNAIL, THUMBNAIL, true, true)));
        picture.setMinWidth(THUMBNAIL);
        TextField caption = Ui.growing(new TextField(photo.caption()));
        caption.setPromptText("Caption");
        caption.setAccessibleText("Caption of photograph " + (index + 1));
        caption.textProperty()
                .addListener((property, was, text) ->
                        model.editPhotos(photos -> photos.set(index, new Details.Photo(photo.jpeg(), text))));
        Button up = Ui.button(
                "Move up", () -> model.editPhotos(photos -> Collections.swap(photos, index, index - 1)), "small");
        up.setDisable(index == 0);
        return Ui.row(
                picture,
                caption,
                up,
                Ui.button("Remove", () -> model.editPhotos(photos -> photos.remove(index)), "small"));
    }
}
