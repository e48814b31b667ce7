package standoff.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import com.sun.jna.WString;
import com.sun.jna.ptr.IntByReference;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The calls to Windows that Java 17 makes only in the ANSI code page: the command line, and the console. */
final class Windows {
    static final int OUTPUT = -11;
    static final int ERROR = -12;

    interface Kernel32 extends Library {
        WString GetCommandLineW();

        Pointer GetStdHandle(int which);

        boolean GetConsoleMode(Pointer console, IntByReference mode);

        boolean WriteConsoleW(
                Pointer console, char[] text, int length, IntByReference written, @Nullable Pointer reserved);
    }

    interface Shell32 extends Library {
        Pointer CommandLineToArgvW(WString line, IntByReference count);
    }

    private final Kernel32 kernel;

    Windows() {
        // The installer unpacks JNA's library there, since a locked-down machine loads none from the temporary folder.
        System.setProperty(
                "jna.boot.library.path",
                Path.of(System.getProperty("java.home"), "bin").toString());
        kernel = Native.load("kernel32", Kernel32.class);
    }

    /** As they were typed, without the program's name. */
    List<String> arguments() {
        IntByReference count = new IntByReference();
        Pointer words = Native.load("shell32", Shell32.class).CommandLineToArgvW(kernel.GetCommandLineW(), count);
        return Arrays.stream(words.getWideStringArray(0, count.getValue()))
                .skip(1)
                .toList();
    }

    /** Takes UTF-8 and shows it whatever the code page; empty if the stream is redirected. */
    Optional<OutputStream> console(int which) {
        Pointer handle = kernel.GetStdHandle(which);
        if (handle == null || !kernel.GetConsoleMode(handle, new IntByReference())) {
            return Optional.empty();
        }
        Writer console = new Writer() {
            @Override
            public void write(char[] text, int from, int length) throws IOException {
                IntByReference written = new IntByReference();
                for (int at = from; at < from + length; at += written.getValue()) {
                    if (!kernel.WriteConsoleW(
                                    handle,
                                    Arrays.copyOfRange(text, at, from + length),
                                    from + length - at,
                                    written,
                                    null)
                            || written.getValue() == 0) {
                        throw new IOException("the console takes no more");
                    }
                }
            }

            @Override
            public void flush() {}

            @Override
            public void close() {}
        };
        try {
            return Optional.of(org.apache.commons.io.output.WriterOutputStream.builder()
                    .setWriter(console)
                    .setCharset(UTF_8)
                    .setWriteImmediately(true)
                    .get());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
