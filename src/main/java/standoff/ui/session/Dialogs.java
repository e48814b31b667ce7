package standoff.ui.session;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Function;

/** What view-models ask of the user. Each call returns once it is answered. */
public interface Dialogs {
    /** Among the answers to {@link #ask}, it takes the place of Cancel. */
    String CLOSE = "Close";

    /** A kind of file, for a file chooser. */
    record FileKind(String description, List<String> extensions) {}

    void error(String heading, String message);

    /** Asks a question with these buttons and Cancel; the first is the default. */
    Optional<String> ask(String heading, String message, String... answers);

    Optional<String> askText(String heading, String label, String initial);

    Optional<Path> chooseOpen(String title, List<FileKind> kinds);

    default List<Path> chooseSeveral(String title, List<FileKind> kinds) {
        return chooseOpen(title, kinds).stream().toList();
    }

    /** The path has the extension of one of the kinds, and the user has agreed to replace any file there. */
    Optional<Path> chooseSave(String title, String suggestedName, List<FileKind> kinds);

    /**
     * Runs work off the UI thread, with progress and Cancel if it takes long. The work reports the part done, and that
     * call stops it once it is cancelled. Empty if it was cancelled; whatever it throws is thrown here.
     */
    <T> Optional<T> await(String title, Function<DoubleConsumer, T> work);

    /** Opens a file in the system's program for it. */
    void reveal(Path file);

    String clipboard();

    /** The clipboard's HTML, which keeps a table's merged cells; empty if it has none. */
    default String clipboardHtml() {
        return "";
    }

    void copy(String text);
}
