package standoff.ui.controls;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.VBox;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import standoff.files.InputFiles;
import standoff.ui.session.Dialogs;
import standoff.ui.session.Settings;
import standoff.units.Texts;

/** The dialogs, in JavaFX. */
public final class FxDialogs implements Dialogs {
    private static final String LAST_FOLDER = "last-folder";

    private final Stage owner;
    private final Settings settings;
    private final Consumer<String> browser;

    /** {@code browser} opens a URI in the system's program for it. */
    public FxDialogs(Stage owner, Settings settings, Consumer<String> browser) {
        this.owner = owner;
        this.settings = settings;
        this.browser = browser;
    }

    @Override
    public void error(String heading, String message) {
        show(heading, message, Theme.cancel("Close"));
    }

    @Override
    public Optional<String> ask(String heading, String message, String... answers) {
        Stream<ButtonType> buttons = Arrays.stream(answers)
                .filter(answer -> !answer.equals(CLOSE))
                .map(answer -> answer.equals(answers[0])
                        ? Theme.confirm(answer)
                        : new ButtonType(answer, ButtonBar.ButtonData.LEFT));
        return show(
                        heading,
                        message,
                        Stream.concat(
                                        buttons,
                                        Stream.of(Theme.cancel(List.of(answers).contains(CLOSE) ? CLOSE : "Cancel")))
                                .toArray(ButtonType[]::new))
                .filter(button -> !button.getButtonData().isCancelButton())
                .map(ButtonType::getText);
    }

    private Optional<ButtonType> show(String heading, String message, ButtonType... buttons) {
        VBox content = Ui.styled(
                new VBox(Ui.paragraph(heading, "heading"), Ui.paragraph(Texts.shortened(message, 1500))), "message");
        return Theme.dialog(owner, "Standoff", content, buttons).showAndWait();
    }

    @Override
    public Optional<String> askText(String heading, String label, String initial) {
        TextField field = new TextField(initial);
        ButtonType ok = Theme.confirm("OK");
        Dialog<ButtonType> dialog = Theme.dialog(
                owner,
                heading,
                Ui.styled(new VBox(Ui.caption(label, field), field), "message"),
                ok,
                Theme.cancel("Cancel"));
        Platform.runLater(field::requestFocus);
        return dialog.showAndWait()
                .filter(ok::equals)
                .map(button -> Texts.label(field.getText()))
                .filter(text -> !text.isEmpty());
    }

    @Override
    public Optional<Path> chooseOpen(String title, List<FileKind> kinds) {
        return remembered(chooser(title, kinds).showOpenDialog(front()));
    }

    @Override
    public List<Path> chooseSeveral(String title, List<FileKind> kinds) {
        List<File> files = chooser(title, kinds).showOpenMultipleDialog(front());
        return files == null
                ? List.of()
                : files.stream().flatMap(file -> remembered(file).stream()).toList();
    }

    @Override
    public Optional<Path> chooseSave(String title, String suggestedName, List<FileKind> kinds) {
        FileChooser chooser = chooser(title, kinds);
        chooser.setInitialFileName(suggestedName.replaceAll("[\\\\/:*?\"<>|]", "-"));
        return remembered(chooser.showSaveDialog(front())).flatMap(path -> {
            if (kinds.stream().anyMatch(kind -> kind.extensions().contains(InputFiles.extension(path)))) {
                return Optional.of(path);
            }
            // The chooser asked about the name as typed, not about the one with its extension.
            FileKind kind =
                    kinds.get(Math.max(0, chooser.getExtensionFilters().indexOf(chooser.getSelectedExtensionFilter())));
            Path named = path.resolveSibling(
                    path.getFileName() + "." + kind.extensions().get(0));
            return !Files.exists(named)
                            || ask("Replace " + named.getFileName() + "?", "A file of that name exists.", "Replace")
                                    .isPresent()
                    ? Optional.of(named)
                    : Optional.empty();
        });
    }

    private Window front() {
        return Window.getWindows().stream()
                .filter(window -> window instanceof Stage && window.isFocused())
                .findFirst()
                .orElse(owner);
    }

    private FileChooser chooser(String title, List<FileKind> kinds) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        settings.path(LAST_FOLDER)
                .filter(Files::isDirectory)
                .ifPresent(folder -> chooser.setInitialDirectory(folder.toFile()));
        kinds.forEach(kind -> chooser.getExtensionFilters()
                .add(new FileChooser.ExtensionFilter(
                        kind.description(),
                        kind.extensions().stream()
                                .flatMap(extension -> Stream.of(extension, extension.toUpperCase(Locale.ROOT)))
                                .distinct()
                                .map(extension -> "*." + extension)
                                .toList())));
        return chooser;
    }

    private Optional<Path> remembered(@Nullable File file) {
        if (file != null) {
            settings.put(Map.of(LAST_FOLDER, file.getAbsoluteFile().getParent()));
        }
        return Optional.ofNullable(file).map(File::toPath);
    }

    @Override
    public <T> Optional<T> await(String title, Function<DoubleConsumer, T> work) {
        return new Job<>(work).await(owner, title);
    }

    @Override
    public void reveal(Path file) {
        browser.accept(file.toUri().toString());
    }

    @Override
    public String clipboard() {
        return requireNonNullElse(Clipboard.getSystemClipboard().getString(), "");
    }

    @Override
    public String clipboardHtml() {
        return requireNonNullElse(Clipboard.getSystemClipboard().getHtml(), "");
    }

    @Override
    public void copy(String text) {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
    }
}
