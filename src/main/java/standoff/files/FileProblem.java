package standoff.files;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** A file that cannot be read or written. The message names the file, the place and the cause, and says what to do. */
public final class FileProblem extends RuntimeException {
    public FileProblem(String message) {
        super(message);
    }

    private FileProblem(String message, IOException cause) {
        super(message, cause);
    }

    public static FileProblem reading(Path file, IOException cause) {
        return new FileProblem(file + " cannot be read: " + reason(cause, "there is no such file") + ".", cause);
    }

    static FileProblem writing(Path file, IOException cause) {
        return new FileProblem(
                file + " cannot be written: " + reason(cause, "its folder or drive is not there")
                        + ". Any file of that name is unchanged; choose another place.",
                cause);
    }

    static FileProblem heldOpen(Path file) {
        return new FileProblem(
                file
                        + " cannot be written: another program, such as Word or a PDF viewer, has it open. Close it there, or choose another name.");
    }

    private static String reason(IOException cause, String whenMissing) {
        if (cause instanceof NoSuchFileException) {
            return whenMissing;
        }
        if (cause instanceof AccessDeniedException) {
            return "it is read-only, or access is denied";
        }
        String reason = cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
        return reason == null ? "the system gave no reason" : reason;
    }

    @Override
    public String getMessage() {
        return requireNonNull(super.getMessage());
    }
}
