package standoff.ui.session;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import standoff.files.FileProblem;
import standoff.files.InputFiles;
import standoff.files.SafeFiles;

/** What is remembered between starts. A damaged file, or one that cannot be written, only means that nothing is. */
public final class Settings {
    private static final Logger LOG = Logger.getLogger(Settings.class.getName());
    private static final int MOST_RECENT = 10;

    private final Path folder;
    private final Properties values = new Properties();
    private final BooleanProperty dark = new SimpleBooleanProperty();

    public Settings(Path folder) {
        this.folder = folder;
        reload();
        dark.set(text("theme").equals("dark"));
        dark.addListener((property, was, now) -> put(Map.of("theme", now ? "dark" : "light")));
    }

    /** Takes in what other windows have stored. */
    public void reload() {
        Properties stored = new Properties();
        try {
            stored.load(new ByteArrayInputStream(InputFiles.read(file())));
            values.putAll(stored);
        } catch (IOException | FileProblem | IllegalArgumentException e) {
            LOG.log(Level.FINE, "The settings could not be read", e);
        }
    }

    private Path file() {
        return folder.resolve("settings.properties");
    }

    public Path folder() {
        return folder;
    }

    public BooleanProperty dark() {
        return dark;
    }

    /** Empty if there is none. */
    public String text(String key) {
        return values.getProperty(key, "");
    }

    /** The number if it lies between the bounds, and otherwise the default. */
    public double number(String key, double low, double high, double otherwise) {
        try {
            double value = Double.parseDouble(text(key));
            return value >= low && value <= high ? value : otherwise;
        } catch (NumberFormatException e) {
            return otherwise;
        }
    }

    public Optional<Path> path(String key) {
        try {
            return text(key).isEmpty() ? Optional.empty() : Optional.of(Path.of(text(key)));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    /** Changes these keys in the file as it is now, under a lock, so that no window undoes another's changes. */
    public void put(Map<String, String> changes) {
        if (changes.isEmpty()) {
            return;
        }
        try (FileChannel lock = FileChannel.open(
                Files.createDirectories(folder).resolve("settings.lock"),
                StandardOpenOption.CREATE,
                StandardOpenOption.WRITE)) {
            var unused = lock.lock();
            reload();
            if (!values.entrySet().containsAll(changes.entrySet())) {
                values.putAll(changes);
                SafeFiles.write(file(), out -> values.store(out, null));
            }
        } catch (IOException | FileProblem e) {
            values.putAll(changes);
            LOG.log(Level.FINE, "The settings could not be written", e);
        }
    }

    /** The newest first. */
    public List<Path> recentFiles() {
        return IntStream.range(0, MOST_RECENT)
                .mapToObj(i -> path("recent." + i))
                .flatMap(Optional::stream)
                .toList();
    }

    public void addRecent(Path file) {
        reload();
        List<Path> files = Stream.concat(Stream.of(file.toAbsolutePath().normalize()), recentFiles().stream())
                .distinct()
                .limit(MOST_RECENT)
                .toList();
        put(IntStream.range(0, files.size())
                .boxed()
                .collect(Collectors.toMap(i -> "recent." + i, i -> files.get(i).toString())));
    }
}
