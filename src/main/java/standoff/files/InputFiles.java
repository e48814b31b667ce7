package standoff.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Reads a user's file into memory, within the size limit. */
public final class InputFiles {
    /** 50 MB. */
    public static final int MOST_BYTES = 50 * 1024 * 1024;

    private InputFiles() {}

    public static byte[] read(Path file) {
        if (Files.isDirectory(file)) {
            throw new FileProblem(file + " is a folder. Name a project or a table in it.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            // The size of a pipe is not known ahead, so the read is bounded as well.
            byte[] bytes = Files.size(file) > MOST_BYTES ? null : in.readNBytes(MOST_BYTES + 1);
            if (bytes == null || bytes.length > MOST_BYTES) {
                throw new FileProblem(file + " is over the limit of 50 MB. Split it, or save the table alone.");
            }
            if (bytes.length == 0) {
                throw new FileProblem(file + " is empty.");
            }
            return bytes;
        } catch (IOException e) {
            throw FileProblem.reading(file, e);
        }
    }

    /** In lower case and without the dot; empty if there is none. */
    public static String extension(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.substring(Math.min(name.length(), baseName(file).length() + 1))
                .toLowerCase(Locale.ROOT);
    }

    /** The file's name without its extension. */
    public static String baseName(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.contains(".") ? name.substring(0, name.lastIndexOf('.')) : name;
    }

    /** Whether two paths lead to one existing file. */
    public static boolean same(Path one, Path other) {
        try {
            return Files.exists(one) && Files.isSameFile(one, other);
        } catch (IOException e) {
            return false;
        }
    }
}
