package standoff.ui;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javafx.animation.AnimationTimer;
import javafx.scene.control.Labeled;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.framework.junit5.ApplicationTest;
import standoff.Devices;
import standoff.files.ProjectFiles;
import standoff.project.Column;
import standoff.project.Project;
import standoff.ui.controls.Theme;
import standoff.ui.session.Settings;

/** The whole window, headless, open on the gateway's project file. */
abstract class WindowFixture extends ApplicationTest {
    @TempDir
    Path folder;

    final FakeDialogs dialogs = new FakeDialogs();
    Stage stage;
    MainWindow window;
    Path file;

    @Override
    public void start(Stage unused) {
        stage = new Stage();
        file = folder.resolve("gateway.standoff");
        ProjectFiles.save(Project.of(Devices.table(Devices.gateway(1))), file);
        Settings settings = new Settings(folder);
        Theme.install(settings.dark());
        window = new MainWindow(stage, settings, dialogs);
        window.show(file);
    }

    @BeforeEach
    void settle() {
        targetWindow(stage);
        nextFrames();
    }

    @Override
    public void stop() {
        stage.hide();
    }

    /** Waits for layout and drawing, which happen once a frame. */
    void nextFrames() {
        CompletableFuture<Void> done = new CompletableFuture<>();
        interact(() -> new AnimationTimer() {
            private int frames;

            @Override
            public void handle(long now) {
                if (++frames == 3) {
                    stop();
                    done.complete(null);
                }
            }
        }.start());
        done.orTimeout(30, TimeUnit.SECONDS).join();
    }

    void shortcut(KeyCode key) {
        push(KeyCode.SHORTCUT, key);
        nextFrames();
    }

    String cell(int row, Column column) {
        return window.workspace().device().rows().get(row).cell(column).text();
    }

    List<String> texts(String selector) {
        return stage.getScene().getRoot().lookupAll(selector).stream()
                .map(node -> (Labeled) node)
                .sorted(Comparator.comparingDouble(
                        node -> node.localToScene(0, 0).getX()))
                .map(Labeled::getText)
                .toList();
    }
}
