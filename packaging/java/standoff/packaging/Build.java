package standoff.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The build's folders, and ways to run tools and handle files. Paths are relative to the project. */
final class Build {
    static final Path PACKAGING = Path.of("packaging");
    static final Path ICONS = Path.of("icons");
    static final Path TARGET = Path.of("target");
    static final Path DIST = TARGET.resolve("dist");
    static final Path WORK = TARGET.resolve("installer");

    private Build() {}

    /** A tool of the JDK that runs the build. */
    static String tool(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name).toString();
    }

    /** Runs a command whose parts are words, paths or lists of them, and gives what it printed. */
    static String run(Object... parts) throws IOException, InterruptedException {
        List<String> command = Arrays.stream(parts)
                .flatMap(part -> part instanceof List<?> list ? list.stream() : Stream.of(part))
                .map(Object::toString)
                .toList();
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(command.get(0) + " failed:\n" + output);
        }
        return output.strip();
    }

    /** The options in a file, one a line, with {@code --name=value} as two words. */
    static List<String> options(String file) throws IOException {
        return Files.readAllLines(PACKAGING.resolve(file)).stream()
                .flatMap(line -> Arrays.stream(line.split("=", 2)))
                .toList();
    }

    static List<Path> under(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.toList();
        }
    }

    static Path copy(Path from, Path to) throws IOException {
        Files.createDirectories(to.getParent());
        return Files.copy(from, to, StandardCopyOption.REPLACE_EXISTING, LinkOption.NOFOLLOW_LINKS);
    }

    static void copyTree(Path from, Path to) throws IOException {
        for (Path file : under(from)) {
            if (!Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS)) {
                copy(file, to.resolve(from.relativize(file)));
            }
        }
    }

    static void delete(Path folder) throws IOException {
        List<Path> files = Files.exists(folder) ? under(folder) : List.of();
        for (int i = files.size() - 1; i >= 0; i--) {
            // Windows does not delete a read-only file, as a class-data archive is.
            if (Files.isRegularFile(files.get(i), LinkOption.NOFOLLOW_LINKS)
                    && !files.get(i).toFile().setWritable(true)) {
                throw new IOException(files.get(i) + " cannot be deleted");
            }
            Files.delete(files.get(i));
        }
    }
}
