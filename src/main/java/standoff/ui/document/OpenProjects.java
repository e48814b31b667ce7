package standoff.ui.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Marks the project that a window has open, by a lock in the application's folder, which a crash releases too. */
final class OpenProjects {
    private static final Logger LOG = Logger.getLogger(OpenProjects.class.getName());

    private final Path folder;
    private @Nullable FileChannel held;

    OpenProjects(Path appFolder) {
        this.folder = appFolder.resolve("open");
    }

    /** Marks this file in place of the last, and says whether another running copy has it open already. */
    boolean claim(Path file) {
        release();
        try {
            Path lock = Files.createDirectories(folder)
                    .resolve(UUID.nameUUIDFromBytes(file.toRealPath().toString().getBytes(UTF_8)) + ".lock");
            held = FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            return held.tryLock() == null;
        } catch (IOException | OverlappingFileLockException e) {
            LOG.log(Level.FINE, "The project cannot be marked as open", e);
            return false;
        }
    }

    void release() {
        try {
            if (held != null) {
                held.close();
            }
        } catch (IOException e) {
            LOG.log(Level.FINE, "A lock could not be closed", e);
        }
        held = null;
    }
}
