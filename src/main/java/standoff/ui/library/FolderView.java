package standoff.ui.library;

import java.nio.file.Files;
import java.util.Optional;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.layout.HBox;
import javafx.stage.DirectoryChooser;
import standoff.ui.controls.Ui;

/** The library's folder, and the button that chooses another. */
final class FolderView extends HBox {
    private final LibraryViewModel model;
    private final Label path = Ui.growing(Ui.label(""));

    FolderView(LibraryViewModel model) {
        this.model = model;
        path.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
        path.setPrefWidth(0);
        path.setText(model.folder().toString());
        Ui.styled(this, "row")
                .getChildren()
                .addAll(Ui.caption("Library", path), path, Ui.button("Change Folder…", this::choose, "small"));
    }

    private void choose() {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle("The library's folder");
        if (Files.isDirectory(model.folder())) {
            chooser.setInitialDirectory(model.folder().toFile());
        }
        Optional.ofNullable(chooser.showDialog(getScene().getWindow()))
                .ifPresent(folder -> model.useFolder(folder.toPath()));
        path.setText(model.folder().toString());
    }
}
