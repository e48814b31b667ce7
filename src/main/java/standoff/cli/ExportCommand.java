package standoff.cli;

import java.io.OutputStream;
import java.nio.file.Path;
import picocli.CommandLine.Model.CommandSpec;
import standoff.files.FileProblem;
import standoff.files.InputFiles;
import standoff.files.ProjectFiles;
import standoff.files.ResultsCsv;
import standoff.files.SafeFiles;

/** {@code standoff export}. */
final class ExportCommand implements Command {
    @Override
    public String name() {
        return "export";
    }

    @Override
    public String description() {
        return "Write OUT, by its extension: .standoff .csv";
    }

    @Override
    public void declare(CommandSpec spec) {
        spec.addOption(Arguments.option("-o", "OUT", "The file to write.")
                .names("-o", "--output")
                .required(true)
                .build());
        spec.addOption(Arguments.flag("--overwrite-input", "Allow OUT to be FILE itself."));
        spec.addOption(Arguments.formatOption().toBuilder().hidden(true).build());
    }

    @Override
    public int run(Arguments arguments, OutputStream out) {
        Path target = arguments.value("-o", Path::of).orElseThrow();
        if (InputFiles.same(arguments.file(), target) && !arguments.has("--overwrite-input")) {
            throw new FileProblem(target + " is the input. Choose another name, or add --overwrite-input.");
        }
        Input input = Input.read(arguments);
        if (InputFiles.extension(target).equals(ProjectFiles.EXTENSION)) {
            ProjectFiles.save(input.project(), target);
        } else {
            SafeFiles.write(target, stream -> ResultsCsv.write(input.assessment(), stream, done -> {}));
        }
        return Cli.PASS;
    }
}
