package standoff.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Model.OptionSpec;
import standoff.files.FileProblem;
import standoff.files.InputFiles;
import standoff.files.OwnFiles;
import standoff.files.ProjectFiles;

/** Keeps a command from replacing a file that holds somebody's work, unless it is told to. */
final class Overwriting {
    private static final String OPTION = "--overwrite";

    private Overwriting() {}

    static OptionSpec option() {
        return Arguments.flag(OPTION, "Allow OUT to replace a project, or a file that is not as Standoff wrote it.");
    }

    static void requireAllowed(Arguments arguments, Path target) {
        if (arguments.has(OPTION)
                || !Files.isRegularFile(target)
                || target.toFile().length() == 0
                || OwnFiles.isUntouchedExport(target)) {
            return;
        }
        throw new FileProblem(target
                + (InputFiles.extension(target).equals(ProjectFiles.EXTENSION)
                        ? " is a project, and would be lost."
                        : " exists, and Standoff did not write it or it has been changed since.")
                + " Choose another name, or add " + OPTION + ".");
    }
}
