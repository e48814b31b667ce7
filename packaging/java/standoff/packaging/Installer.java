package standoff.packaging;

import static java.util.stream.Collectors.joining;
import static standoff.packaging.Build.DIST;
import static standoff.packaging.Build.ICONS;
import static standoff.packaging.Build.PACKAGING;
import static standoff.packaging.Build.TARGET;
import static standoff.packaging.Build.WORK;
import static standoff.packaging.Build.run;
import static standoff.packaging.Build.tool;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import standoff.files.Version;
import standoff.ui.help.Licences;

/** Builds the application image for the system that it runs on in {@code target/dist}, with a .deb, a .dmg, or for Windows a .zip. */
public final class Installer {
    private static final boolean WINDOWS = System.getProperty("os.name").startsWith("Windows");
    private static final boolean MAC = System.getProperty("os.name").startsWith("Mac");
    /** Windows's has a folder of its own, since it is built beside Linux's and would take that for the same name. */
    private static final Path IMAGES = WINDOWS ? DIST.resolve("windows") : DIST;

    private static final Path INPUT = WORK.resolve("input");
    private static final Path RUNTIME = WORK.resolve("runtime");
    private static final Path CLASS_LIST = INPUT.resolve("standoff.classlist");

    private Installer() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Build.delete(IMAGES.resolve(WINDOWS ? "Standoff" : MAC ? "Standoff.app" : "standoff"));
        Build.delete(WORK);
        List<Path> javafx = gatherInput();
        linkRuntime(javafx);
        Appearance.prepare(INPUT, RUNTIME);
        listClasses(javafx);
        if (WINDOWS || MAC) {
            packageElsewhere();
        } else {
            jpackage("app-image", "standoff", List.of("--icon", ICONS.resolve("standoff-256.png")));
            DebianPackage.build(DIST.resolve("standoff"));
        }
        try (Stream<Path> made = Files.list(DIST)) {
            made.sorted().forEach(file -> System.out.println("In place: " + file));
        }
    }

    /** JavaFX goes into the runtime. The other libraries stay on the class path, since jlink rejects JFreeChart. */
    private static List<Path> gatherInput() throws IOException {
        Build.copy(TARGET.resolve("standoff.jar"), INPUT.resolve("standoff.jar"));

        try (java.util.jar.JarFile jar =
                new java.util.jar.JarFile(TARGET.resolve("standoff.jar").toFile())) {
            for (String library :
                    jar.getManifest().getMainAttributes().getValue("Class-Path").split(" ", -1)) {
                if (!library.startsWith("lib/javafx-") && (WINDOWS || !library.startsWith("lib/jna-"))) {
                    Build.copy(TARGET.resolve(library), INPUT.resolve(library));
                }
            }
        }
        Files.writeString(INPUT.resolve("licences.txt"), Licences.text(INPUT.resolve("lib")));
        return onClassPath("javafx-\\w+-[\\d.]+-.*");
    }

    /** The jars for the system that this runs on, which under Wine is not the one that Maven ran on. */
    private static List<Path> onClassPath(String name) {
        return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(Path::of)
                .filter(jar -> String.valueOf(jar.getFileName()).matches(name))
                .toList();
    }

    private static void linkRuntime(List<Path> javafx) throws IOException, InterruptedException {
        run(
                tool("jlink"),
                "--module-path",
                javafx.stream().map(Path::toString).collect(joining(File.pathSeparator)),
                "--add-modules",
                String.join(",", Build.options("modules")),
                "--no-header-files",
                "--no-man-pages",
                "--exclude-resources",
                "/javafx.graphics/*.so,/javafx.graphics/*.dll,/javafx.graphics/*.dylib",
                "--output",
                RUNTIME);
        // Left inside their jars, JavaFX and JNA would unpack their native libraries into the user's folders.
        for (Path jar : WINDOWS
                ? Stream.concat(javafx.stream(), onClassPath("jna-.*").stream()).toList()
                : javafx) {
            try (ZipFile zip = new ZipFile(jar.toFile())) {
                for (ZipEntry entry : zip.stream()
                        .filter(each -> each.getName().matches("(com/sun/jna/win32-x86-64/)?[^/]+\\.(so|dll|dylib)"))
                        .toList()) {
                    Path library = RUNTIME.resolve(WINDOWS ? "bin" : "lib")
                            .resolve(entry.getName().replaceFirst(".*/", ""));
                    if (!Files.exists(library)) {
                        Files.copy(zip.getInputStream(entry), library);
                    }
                }
            }
        }
    }

    /** The classes that a rehearsal without a display loads, and those of the real window system, which it cannot. */
    private static void listClasses(List<Path> javafx) throws IOException, InterruptedException {
        Path loaded = WORK.resolve("loaded.classlist");
        run(
                tool("java"),
                "-XX:DumpLoadedClassList=" + loaded,
                "-Xshare:off",
                "-Djava.awt.headless=true",
                "-Dglass.platform=Monocle",
                "-Dmonocle.platform=Headless",
                "-Dprism.order=sw",
                "-Dstandoff.home=" + WORK.resolve("home"),
                "-cp",
                System.getProperty("java.class.path"),
                Rehearsal.class.getName(),
                WORK);
        Set<String> classes = new LinkedHashSet<>();
        Files.readAllLines(loaded).stream()
                .filter(line -> !line.matches("#.*|.* source: .*|.*(/monocle/|standoff/packaging/).*"))
                .forEach(line -> classes.add(line.replaceFirst(" id: \\d+.*", "")));
        for (Path jar : javafx) {
            try (ZipFile zip = new ZipFile(jar.toFile())) {
                zip.stream()
                        .map(ZipEntry::getName)
                        .filter(name -> name.matches(
                                "com/sun/(glass/ui(/gtk|/win|/mac)?|prism/(es2|d3d|impl/ps|ps))/[^/]*\\.class"))
                        .forEach(name -> classes.add(name.replace(".class", "")));
            }
        }
        Files.write(CLASS_LIST, classes);
    }

    /** Their installers run no script of ours, so the archive holds the runtime's classes only, which lets it move. */
    private static void packageElsewhere() throws IOException, InterruptedException {
        run(RUNTIME.resolve("bin/java"), "-Xshare:dump", "-XX:SharedClassListFile=" + CLASS_LIST);

        if (WINDOWS) {
            jpackage(
                    "app-image",
                    "Standoff",
                    List.of(
                            "--icon",
                            ICONS.resolve("standoff.ico"),
                            "--add-launcher",
                            "standoff-cli=" + PACKAGING.resolve("windows/console.properties")));
            WindowsImage.finish(IMAGES.resolve("Standoff"));
            return;
        }
        List<Object> app = new ArrayList<>(List.of("--icon", ICONS.resolve("standoff.icns")));
        app.addAll(Build.options("macos/jpackage-options"));
        jpackage("app-image", "Standoff", app);
        app.addAll(List.of("--file-associations", PACKAGING.resolve("macos/project.properties")));
        jpackage("dmg", "Standoff", app);
    }

    private static void jpackage(String type, String name, List<Object> more) throws IOException, InterruptedException {
        List<String> javaOptions = Files.readAllLines(PACKAGING.resolve("java-options")).stream()
                .flatMap(option -> Stream.of("--java-options", option))
                .toList();
        run(
                tool("jpackage"),
                "--type",
                type,
                "--name",
                name,
                "--app-version",
                Version.number(),
                "--vendor",
                "Standoff",
                "--description",
                "RF exposure compliance",
                "--input",
                INPUT,
                "--main-jar",
                "standoff.jar",
                "--runtime-image",
                RUNTIME,
                "--dest",
                IMAGES,
                javaOptions,
                more);
    }
}
