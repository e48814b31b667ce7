package standoff.files;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;

/** Writes a file so that a crash, a full disk or a cancellation leaves the old one whole. */
public final class SafeFiles {
    private static final String OWNERS_FOLDER = "rwx------";
    private static final int MOST_LINKS = 40;
    private static final int LONGEST_WAIT_MS = 1000;
    static final Pattern RESERVED = Pattern.compile("(?i)(?:con|prn|aux|nul|com[1-9]|lpt[1-9])(?:\\..*)?");

    /** Writes a file's content. It need not close the stream, and closing it does no harm. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private SafeFiles() {}

    /** Writes beside the file and renames. It goes through a symbolic link, and keeps the file's permissions. */
    public static void write(Path file, Content content) {
        write(file, content, false);
    }

    /** As {@link #write(Path, Content)}, for a file that only its owner may ever read. */
    public static void writePrivately(Path file, Content content) {
        write(file, content, true);
    }

    /** Makes a folder that only its owner may enter, or makes an existing one so. Windows keeps a user's profile private itself. */
    public static Path privateFolder(Path folder) throws IOException {
        Files.createDirectories(requireNonNull(folder.toAbsolutePath().getParent()));
        Files.createDirectories(folder, permissions(folder, OWNERS_FOLDER));
        try {
            Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString(OWNERS_FOLDER));
        } catch (UnsupportedOperationException | IOException e) {
            // The file system has no such permissions. Keeping the work matters more.
        }
        return folder;
    }

    /** What to create a file with, so that only its owner can read it. */
    public static FileAttribute<?>[] ownerOnly(Path file) {
        return permissions(file, "rw-------");
    }

    private static FileAttribute<?>[] permissions(Path file, String permissions) {
        return file.getFileSystem().supportedFileAttributeViews().contains("posix")
                ? new FileAttribute<?>[] {
                    PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(permissions))
                }
                : new FileAttribute<?>[0];
    }

    private static void write(Path file, Content content, boolean privately) {
        try {
            if (File.separatorChar == '\\'
                    && RESERVED.matcher(String.valueOf(file.getFileName())).matches()) {
                throw new IOException("Windows keeps that name for a device");
            }
            Path target = followLinks(file);
            if (Files.exists(target) && !Files.isRegularFile(target)) {
                throw new IOException("it is a folder or a device, not a file");
            }
            if (Files.exists(target) && !Files.isWritable(target)) {
                throw new AccessDeniedException(target.toString());
            }
            Path temporary = target.resolveSibling(
                    ".standoff-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
            try {
                fill(temporary, target, content, privately);
                replace(temporary, target);
            } finally {
                Files.deleteIfExists(temporary);
            }
        } catch (IOException e) {
            throw FileProblem.writing(file, e);
        } catch (UncheckedIOException e) {
            throw FileProblem.writing(file, requireNonNull(e.getCause()));
        }
    }

    private static void fill(Path temporary, Path target, Content content, boolean privately) throws IOException {
        try (FileChannel channel = FileChannel.open(
                temporary,
                Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE),
                privately ? ownerOnly(temporary) : new FileAttribute<?>[0])) {
            if (!privately && Files.exists(target)) {
                copyPermissions(target, temporary);
            }
            OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16) {
                @Override
                public void close() throws IOException {
                    flush();
                }
            };
            content.writeTo(out);
            out.flush();
            channel.force(true);
        }
    }

    /** Windows refuses to replace a file that another program has open, as a virus scanner or a sync client has for a moment. */
    private static void replace(Path temporary, Path target) throws IOException {
        for (int waitMs = 10; !renamed(temporary, target); waitMs *= 2) {
            if (waitMs > LONGEST_WAIT_MS) {
                throw FileProblem.heldOpen(target);
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(waitMs));
        }
        try (FileChannel folder = FileChannel.open(target.resolveSibling("."), StandardOpenOption.READ)) {
            folder.force(true);
        } catch (IOException e) {
            // Windows and some network drives cannot flush a folder. The file is whole either way.
        }
    }

    private static boolean renamed(Path temporary, Path target) throws IOException {
        try {
            rename(temporary, target);
            return true;
        } catch (FileSystemException e) {
            if (File.separatorChar != '\\' || e instanceof NoSuchFileException) {
                throw e;
            }
            return false;
        }
    }

    private static void rename(Path temporary, Path target) throws IOException {
        try {
            Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (AtomicMoveNotSupportedException e) {
            Files.move(temporary, target, StandardCopyOption.REPLACE_EXISTING);
        }
    }

    private static Path followLinks(Path file) throws IOException {
        Path target = file.toAbsolutePath();
        for (int i = 0; Files.isSymbolicLink(target); i++) {
            if (i == MOST_LINKS) {
                throw new IOException("its symbolic links form a loop");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }

    private static void copyPermissions(Path from, Path to) {
        try {
            PosixFileAttributeView posix = Files.getFileAttributeView(to, PosixFileAttributeView.class);
            AclFileAttributeView acl = Files.getFileAttributeView(to, AclFileAttributeView.class);
            if (posix != null) {
                PosixFileAttributes old = Files.readAttributes(from, PosixFileAttributes.class);
                posix.setPermissions(old.permissions());
                posix.setGroup(old.group());
                posix.setOwner(old.owner());
            } else if (acl != null) {
                acl.setAcl(requireNonNull(Files.getFileAttributeView(from, AclFileAttributeView.class))
                        .getAcl());
            }
        } catch (IOException e) {
            // A memory stick has no permissions, and only an administrator can give a file away. Saving matters more.
        }
    }
}
