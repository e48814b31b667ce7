package standoff.cli;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.jna.Library;
import com.sun.jna.Memory;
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
import standoff.files.InputFiles;

/** The calls to Windows that Java 17 makes only in the ANSI code page: the command line, and the console. */
final class Windows {
    static final int OUTPUT = -11;
    static final int ERROR = -12;

    private static final int QUERY_AND_READ = 0x0410;

    // Offsets in the 64-bit structures of winternl.h.
    private static final int BASIC_INFORMATION_SIZE = 48;
    private static final int PEB_ADDRESS = 8;
    private static final int PARAMETERS_ADDRESS = 0x20;
    private static final int COMMAND_LINE = 0x70;

    interface Kernel32 extends Library {
        @Nullable
        Pointer OpenProcess(int access, boolean inherit, int id);

        boolean ReadProcessMemory(Pointer process, long address, Memory into, long size, @Nullable Pointer read);

        boolean CloseHandle(Pointer handle);

        WString GetCommandLineW();

        Pointer GetStdHandle(int which);

        boolean GetConsoleMode(Pointer console, IntByReference mode);

        boolean WriteConsoleW(
                Pointer console, char[] text, int length, IntByReference written, @Nullable Pointer reserved);
    }

    interface Shell32 extends Library {
        Pointer CommandLineToArgvW(WString line, IntByReference count);
    }

    interface Ntdll extends Library {
        int NtQueryInformationProcess(Pointer process, int kind, Memory into, int size, @Nullable Pointer written);
    }

    private final Kernel32 kernel;

    Windows() {
        // The installer unpacks JNA's library there, since a locked-down machine loads none from the temporary folder.
        System.setProperty(
                "jna.boot.library.path",
                Path.of(System.getProperty("java.home"), "bin").toString());
        kernel = Native.load("kernel32", Kernel32.class);
    }

    /**
     * As they were typed, without the program's name. jpackage's launcher starts itself a second time, and does not escape
     * the quotation marks that it passes on, so that one of them swallows the options after it. The first one's line counts.
     */
    List<String> arguments(Path launcher) {
        WString line = ProcessHandle.current()
                .parent()
                .filter(parent -> parent.info()
                        .command()
                        .filter(command -> InputFiles.same(Path.of(command), launcher))
                        .isPresent())
                .flatMap(this::commandLineOf)
                .orElseGet(kernel::GetCommandLineW);
        IntByReference count = new IntByReference();
        Pointer words = Native.load("shell32", Shell32.class).CommandLineToArgvW(line, count);
        return Arrays.stream(words.getWideStringArray(0, count.getValue()))
                .skip(1)
                .toList();
    }

    /** Empty if Windows does not let it be read. */
    private Optional<WString> commandLineOf(ProcessHandle other) {
        Pointer process = kernel.OpenProcess(QUERY_AND_READ, false, (int) other.pid());
        if (process == null) {
            return Optional.empty();
        }
        try {
            Memory basics = new Memory(BASIC_INFORMATION_SIZE);
            int status = Native.load("ntdll", Ntdll.class)
                    .NtQueryInformationProcess(process, 0, basics, BASIC_INFORMATION_SIZE, null);
            return status != 0
                    ? Optional.empty()
                    : read(process, basics.getLong(PEB_ADDRESS) + PARAMETERS_ADDRESS, Long.BYTES)
                            .flatMap(parameters -> read(process, parameters.getLong(0) + COMMAND_LINE, 2 * Long.BYTES))
                            .flatMap(line ->
                                    read(process, line.getLong(Long.BYTES), Short.toUnsignedInt(line.getShort(0))))
                            .map(text -> new WString(new String(text.getByteArray(0, (int) text.size()), UTF_16LE)));
        } finally {
            kernel.CloseHandle(process);
        }
    }

    private Optional<Memory> read(Pointer process, long address, int size) {
        Memory into = new Memory(size);
        return kernel.ReadProcessMemory(process, address, into, size, null) ? Optional.of(into) : Optional.empty();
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
