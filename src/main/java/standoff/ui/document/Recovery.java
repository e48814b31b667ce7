package standoff.ui.document;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import standoff.files.InputFiles;
import standoff.files.ProjectFiles;
import standoff.files.SafeFiles;
import standoff.project.Project;

/**
 * Recovery files. Each running copy has a folder of its own and holds a lock in it, which the system releases when
 * the process dies: a folder whose lock can be taken was left by a crash.
 */
final class Recovery {
    private static final Logger LOG = Logger.getLogger(Recovery.class.getName());
    private static final String WORK = "unsaved.zip";
    private static final String LOCK = "lock";

    /** Closing any channel of a file drops this process's lock on it, so a locked folder is never opened again. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    /** The document that recovered work belongs to, and the scenario that was shown. */
    record Origin(String name, @Nullable Path file, long checksum, int scenario) {}

    /** Work left by a crash. Its folder is locked until it is released, so that no other copy offers it too. */
    record Orphan(Project project, Origin origin, Instant written, Recovery holder) {}

    private final Path folder;
    private @Nullable FileChannel lock;

    private Recovery(Path folder) {
        this.folder = folder;
    }

    static Recovery in(Path root) {
        return new Recovery(root.resolve(ProcessHandle.current().pid() + "-"
                + Long.toHexString(ThreadLocalRandom.current().nextLong())));
    }

    /** The work that crashes have left, the newest first. A damaged file is set aside, and stops nothing. */
    static List<Orphan> orphans(Path root) {
        List<Orphan> orphans = new ArrayList<>();
        try (DirectoryStream<Path> folders = Files.newDirectoryStream(root, Files::isDirectory)) {
            for (Path folder : folders) {
                new Recovery(folder).claim().ifPresent(orphans::add);
            }
        } catch (IOException | DirectoryIteratorException e) {
            LOG.log(Level.FINE, "There is no recovery folder to read", e);
        }
        orphans.sort(Comparator.comparing(Orphan::written).reversed());
        return orphans;
    }

    private Optional<Orphan> claim() {
        Path work = folder.resolve(WORK);
        try {
            if (!Files.exists(work) || !takeLock()) {
                return Optional.empty();
            }
            try (ZipFile zip = new ZipFile(work.toFile())) {
                Properties facts = new Properties();
                facts.load(zip.getInputStream(requireNonNull(zip.getEntry("origin.properties"))));
                Project project = ProjectFiles.read(
                        zip.getInputStream(requireNonNull(zip.getEntry("project.standoff")))
                                .readNBytes(InputFiles.MOST_BYTES),
                        work.toString());
                String file = facts.getProperty("file", "");
                Origin origin = new Origin(
                        facts.getProperty("name", "Untitled"),
                        file.isEmpty() ? null : Path.of(file),
                        Long.parseLong(facts.getProperty("checksum", "0")),
                        Integer.parseInt(facts.getProperty("scenario", "-1")));
                return Optional.of(new Orphan(
                        project, origin, Files.getLastModifiedTime(work).toInstant(), this));
            }
        } catch (IOException | RuntimeException e) {
            LOG.info("The recovery file " + work + " cannot be read, and is left where it is: " + e.getMessage());
            release();
            return Optional.empty();
        }
    }

    private boolean takeLock() throws IOException {
        if (!HELD.add(folder)) {
            return false;
        }
        boolean taken = false;
        try {
            SafeFiles.privateFolder(requireNonNull(folder.getParent()));
            lock = FileChannel.open(
                    SafeFiles.privateFolder(folder).resolve(LOCK),
                    Set.of(StandardOpenOption.CREATE, StandardOpenOption.WRITE),
                    SafeFiles.ownerOnly(folder));
            taken = lock.tryLock() != null;
            return taken;
        } finally {
            if (!taken) {
                HELD.remove(folder);
                release();
            }
        }
    }

    synchronized void write(Project project, Origin origin) throws IOException {
        if (lock == null && !takeLock()) {
            throw new IOException(folder + " is locked");
        }
        Properties facts = new Properties();
        facts.putAll(Map.of(
                "name",
                origin.name(),
                "file",
                Objects.toString(origin.file(), ""),
                "checksum",
                Long.toString(origin.checksum()),
                "scenario",
                Integer.toString(origin.scenario())));
        SafeFiles.writePrivately(folder.resolve(WORK), out -> {
            try (ZipOutputStream zip = new ZipOutputStream(out)) {
                zip.setLevel(Deflater.BEST_SPEED);
                zip.putNextEntry(new ZipEntry("origin.properties"));
                facts.store(zip, null);
                zip.putNextEntry(new ZipEntry("project.standoff"));
                zip.write(ProjectFiles.bytes(project));
            }
        });
    }

    /** Deletes the work and its folder. */
    synchronized void discard() {
        if (lock == null) {
            return;
        }
        try (Stream<Path> files = Files.list(folder)) {
            Files.deleteIfExists(folder.resolve(WORK));
            release();
            for (Path file : files.toList()) {
                Files.deleteIfExists(file);
            }
            Files.deleteIfExists(folder);
        } catch (IOException e) {
            LOG.log(Level.INFO, "A recovery folder could not be removed", e);
            release();
        }
    }

    /** Lets go of the folder and leaves the work in it, as a crash does. */
    synchronized void release() {
        try {
            if (lock != null) {
                lock.close();
                HELD.remove(folder);
            }
        } catch (IOException e) {
            LOG.log(Level.FINE, "A recovery lock could not be closed", e);
        }
        lock = null;
    }
}
