package standoff.ui.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** Marks the project that a window has open, by a file in the application's folder that is named for it and for the process. */
final class OpenProjects {
    private static final Logger LOG = Logger.getLogger(OpenProjects.class.getName());

    private final Path folder;
    private @Nullable Path mark;

    OpenProjects(Path appFolder) {
        this.folder = appFolder.resolve("open");
    }

    /** A process's number is used again, but not with the same start. */
    private static String nameOf(ProcessHandle process) {
        return process.pid() + "-"
                + process.info().startInstant().map(Instant::getEpochSecond).orElse(0L);
    }

    /** Marks this file in place of the last, and says whether another running copy has it open. Marks left by a crash go. */
    boolean claim(Path file) {
        release();
        boolean elsewhere = false;
        try (DirectoryStream<Path> marks = Files.newDirectoryStream(Files.createDirectories(folder))) {
            CRC32 checksum = new CRC32();
            checksum.update(file.toRealPath().toString().getBytes(UTF_8));
            String project = Long.toHexString(checksum.getValue()) + ".";
            Path own = folder.resolve(project + nameOf(ProcessHandle.current()));
            for (Path other : marks) {
                String name = String.valueOf(other.getFileName());
                Matcher process = Pattern.compile("\\.((\\d{1,10})-\\d+)$").matcher(name);
                if (!process.find()
                        || ProcessHandle.of(Long.parseLong(process.group(2)))
                                .filter(running -> nameOf(running).equals(process.group(1)))
                                .isEmpty()) {
                    Files.deleteIfExists(other);
                } else {
                    elsewhere |= name.startsWith(project) && !other.equals(own);
                }
            }
            mark = Files.write(own, new byte[0]);
        } catch (IOException | DirectoryIteratorException e) {
            LOG.log(Level.FINE, "The project cannot be marked as open", e);
        }
        return elsewhere;
    }

    void release() {
        try {
            if (mark != null) {
                Files.deleteIfExists(mark);
            }
        } catch (IOException e) {
            LOG.log(Level.FINE, "A mark could not be removed", e);
        }
        mark = null;
    }
}
