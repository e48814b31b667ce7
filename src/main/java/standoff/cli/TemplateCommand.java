package standoff.cli;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.function.Consumer;
import picocli.CommandLine.Model.CommandSpec;
import standoff.exhibit.docx.Template;
import standoff.files.FileProblem;
import standoff.files.InputFiles;
import standoff.project.Contents;

/** {@code standoff template}. */
final class TemplateCommand implements Command {
    @Override
    public String name() {
        return "template";
    }

    @Override
    public String description() {
        return "Write a Word template to start from, for export --template.";
    }

    @Override
    public boolean readsDevice() {
        return false;
    }

    @Override
    public void declare(CommandSpec spec) {
        spec.addOption(Arguments.option("-o", "OUT", "The .docx to write.")
                .names("-o", "--output")
                .required(true)
                .build());
        spec.addOption(Arguments.option("--paper", "SIZE", "letter or a4.").build());
        spec.addOption(Overwriting.option());
    }

    @Override
    public int run(Arguments arguments, OutputStream out, Consumer<String> warn) {
        Path target = arguments.value("-o", Path::of).orElseThrow();
        if (!InputFiles.extension(target).equals("docx")) {
            throw new FileProblem(target + ": give the name of a .docx.");
        }
        Overwriting.requireAllowed(arguments, target);
        Template.writeStarter(
                target, arguments.constant("--paper", Contents.Paper.class).orElse(Contents.Paper.LETTER));
        return Cli.PASS;
    }
}
