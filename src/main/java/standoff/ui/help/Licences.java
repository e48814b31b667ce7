package standoff.ui.help;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import standoff.files.InputFiles;

/** The libraries' licences: our list of them, then the licence and notice files in their jars. */
public final class Licences {
    private static final Pattern LEGAL = Pattern.compile("(?i)META-INF/[^/]*(?:licen[cs]e|notice)[^/]*");

    private Licences() {}

    /** With the files of the libraries beside the running application, where it runs from a jar. */
    static String text() {
        Path lib = Path.of(System.getProperty("java.class.path").split(File.pathSeparator, -1)[0])
                .resolveSibling("lib");
        return text(lib);
    }

    /** With the files of the jars in this folder; a text that several hold is given once. */
    public static String text(Path libraries) {
        Map<String, List<String>> holders = new LinkedHashMap<>();
        try (Stream<Path> jars = Files.isDirectory(libraries) ? Files.list(libraries) : Stream.empty()) {
            for (Path jar : jars.filter(file -> InputFiles.extension(file).equals("jar"))
                    .sorted()
                    .toList()) {
                try (ZipFile zip = new ZipFile(jar.toFile())) {
                    for (ZipEntry entry : zip.stream()
                            .filter(each -> LEGAL.matcher(each.getName()).matches())
                            .toList()) {
                        holders.computeIfAbsent(
                                        new String(zip.getInputStream(entry).readAllBytes(), UTF_8).strip(),
                                        text -> new ArrayList<>())
                                .add(jar.getFileName() + ": " + entry.getName());
                    }
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        holders.put(
                resource("/com/formdev/flatlaf/fonts/inter/LICENSE.txt"),
                List.of("SIL Open Font License, of Inter and Font Awesome"));
        holders.put(resource("/net/sf/jasperreports/fonts/dejavu/LICENSE"), List.of("DejaVu"));
        Stream.of("BSD-3-Clause", "MIT", "LGPL-2.1")
                .forEach(name -> holders.put(resource("licences/" + name + ".txt"), List.of(name)));
        return resource("licences/libraries.txt")
                + holders.entrySet().stream()
                        .map(entry -> "\n\n" + "=".repeat(78) + "\n" + String.join("\n", entry.getValue()) + "\n\n"
                                + entry.getKey())
                        .collect(joining());
    }

    static String resource(String name) {
        try (InputStream in = requireNonNull(Licences.class.getResourceAsStream(name))) {
            return new String(in.readAllBytes(), UTF_8).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
