package standoff.ui.document;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import standoff.files.ProjectFiles;
import standoff.project.Keys;
import standoff.project.Project;

/** Made-up devices to start from. Each is a project file among the resources. */
public enum Example {
    GATEWAY("Gateway"),
    HOST("5G host"),
    HANDHELD("Handheld with measured SAR"),
    DISH("Dish");

    private final String title;

    Example(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    public Project project() {
        try (InputStream in = requireNonNull(Example.class.getResourceAsStream(Keys.of(this) + ".standoff"))) {
            return ProjectFiles.read(in.readAllBytes(), title);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
