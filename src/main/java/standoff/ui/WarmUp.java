package standoff.ui;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import standoff.assessment.Assessment;
import standoff.assessment.Summary;
import standoff.files.ProjectFiles;
import standoff.ui.document.Example;

/** While JavaFX starts on one processor core, another loads what the window is about to need. */
final class WarmUp {
    /** The installer's list holds the window's classes first, and then those of the commands. */
    private static final String FIRST_OF_THE_COMMANDS = "picocli/CommandLine";

    private WarmUp() {}

    static void run() {
        Assessment example =
                Assessment.of(ProjectFiles.read(ProjectFiles.bytes(Example.WEATHER_STATION.project()), "example")
                        .baseline());
        var unused = Summary.of(example);
        Path list = Path.of(System.getProperty("java.class.path").split(File.pathSeparator, -1)[0])
                .resolveSibling("standoff.classlist");
        try (BufferedReader names = Files.newBufferedReader(list)) {
            for (String name = names.readLine();
                    name != null && !name.equals(FIRST_OF_THE_COMMANDS);
                    name = names.readLine()) {
                if (name.startsWith("javafx/") || name.startsWith("com/sun/") || name.startsWith("standoff/")) {
                    load(name);
                }
            }
        } catch (IOException e) {
            // Only an installed application has the list.
        }
    }

    /** Without initialising it, so that no code runs on the wrong thread. */
    private static void load(String name) {
        try {
            Class.forName(name.replace('/', '.'), false, WarmUp.class.getClassLoader());
        } catch (ClassNotFoundException | LinkageError e) {
            // The list may name a class of another system.
        }
    }
}
