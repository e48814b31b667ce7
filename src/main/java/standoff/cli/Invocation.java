package standoff.cli;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;

/**
 * How the process was started: with which arguments, and where its output goes.
 *
 * @param consoleless whether nobody would see what it prints, as when Windows opens a file with it
 */
public record Invocation(List<String> arguments, boolean consoleless) {
    private static final boolean WINDOWS = System.getProperty("os.name").startsWith("Windows");

    /** jpackage's launcher for Windows passes arguments through the ANSI code page, so they are fetched again. */
    public static Invocation of(String[] given) {
        String launcher = WINDOWS ? System.getProperty("jpackage.app-path", "") : "";
        if (launcher.isEmpty() || given.length == 0) {
            return new Invocation(List.of(given), false);
        }
        List<String> typed = new Windows().arguments(Path.of(launcher));
        return new Invocation(
                IntStream.range(0, typed.size())
                        .boxed()
                        .flatMap(i -> i > 0 && typed.get(0).equals("audit")
                                ? expanded(typed.get(i))
                                : Stream.of(typed.get(i)))
                        .toList(),
                launcher.toLowerCase(Locale.ROOT).endsWith("standoff.exe"));
    }

    /** The files that a name with * or ? stands for, which Windows leaves to each program. */
    static Stream<String> expanded(String argument) {
        // In "my reports\" the backslash escapes the closing quotation mark.
        String folderMeant = argument.replaceFirst("\"\\s*$", "");
        if (new File(folderMeant).isDirectory()) {
            return Stream.of(folderMeant);
        }
        int cut = Math.max(argument.lastIndexOf('/'), argument.lastIndexOf('\\')) + 1;
        String name = argument.substring(cut).replaceFirst("^\\*\\.\\*$", "*");
        String[] files = name.matches("[^-].*[*?].*|[*?].*")
                ? new File(cut == 0 ? "." : argument.substring(0, cut))
                        .list((folder, file) -> FilenameUtils.wildcardMatchOnSystem(file, name))
                : null;
        return files == null || files.length == 0
                ? Stream.of(argument)
                : Arrays.stream(files).sorted().map(file -> argument.substring(0, cut) + file);
    }

    /** Without a console, even a file that is not there opens the window, which can say so. */
    public boolean opensWindow() {
        return (consoleless && arguments.size() == 1) || !Cli.handles(asArray());
    }

    public String[] asArray() {
        return arguments.toArray(String[]::new);
    }

    /** Gives the exit status. */
    public int runCommand() {
        return Cli.run(
                asArray(), stream(Windows.OUTPUT, FileDescriptor.out), stream(Windows.ERROR, FileDescriptor.err));
    }

    private static OutputStream stream(int which, FileDescriptor redirected) {
        return WINDOWS
                ? new Windows().console(which).orElseGet(() -> new FileOutputStream(redirected))
                : new FileOutputStream(redirected);
    }
}
