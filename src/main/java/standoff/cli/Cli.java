package standoff.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.function.Consumer;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;
import standoff.files.FileProblem;
import standoff.files.Version;
import standoff.units.BadValueException;

/** The command line: parses the arguments, runs the command, and turns anything that goes wrong into status 2. */
public final class Cli {
    static final int PASS = 0;
    static final int NO_PASS = 1;
    static final int BAD_INPUT = 2;

    private static final List<Command> COMMANDS = List.of(
            new EvaluateCommand(),
            new ExportCommand(),
            new CompareCommand(),
            new AuditCommand(),
            new TemplateCommand());

    static {
        // Or picocli would open every jar in search of Groovy, and load converters for types that no option has.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    }

    private Cli() {}

    /** Whether these arguments are for a command. None, or one that names a file, opens the window. */
    public static boolean handles(String[] arguments) {
        if (arguments.length != 1) {
            return arguments.length > 1;
        }
        String only = arguments[0];
        return only.startsWith("-")
                || COMMANDS.stream().anyMatch(command -> command.name().equals(only))
                || !new File(only).exists();
    }

    /** Runs a command, writing UTF-8 whatever the locale, and gives its exit status. */
    public static int run(String[] arguments, OutputStream standardOut, OutputStream standardError) {
        OutputStream out = new BufferedOutputStream(standardOut, 1 << 16);
        Consumer<String> say = text -> new PrintStream(standardError, true, UTF_8).print("standoff: " + text + "\n");
        String message;
        try {
            int status = execute(arguments, out, say);
            out.flush();
            return status;
        } catch (CommandLine.ParameterException e) {
            message = e.getMessage() + "\nSee: standoff --help";
        } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError e) {
            message = explain(e);
        }
        say.accept(message);
        return BAD_INPUT;
    }

    static String explain(Throwable problem) {
        if (problem instanceof InvalidPathException path) {
            return path.getInput() + " is not a name that a file can have here (" + path.getReason() + ")."
                    + (path.getInput().matches(".*[*?].*")
                            ? " Only audit takes * and ?, and some file must match."
                            : "");
        }
        if (problem instanceof FileProblem || problem instanceof BadValueException) {
            return String.valueOf(problem.getMessage());
        }
        if (problem instanceof IOException || problem instanceof UncheckedIOException) {
            return "the output could not be written: " + problem.getMessage();
        }
        return problem instanceof OutOfMemoryError
                ? "there is not enough memory for this file. Split the table."
                : "an unexpected error stopped the command (" + problem + ").";
    }

    private static int execute(String[] arguments, OutputStream out, Consumer<String> warn) throws IOException {
        CommandSpec root = withHelp(CommandSpec.create().name("standoff"));
        root.addOption(OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Print the version.")
                .build());
        root.usageMessage()
                .customSynopsis("standoff [FILE]   opens the window", "       standoff COMMAND FILE [options]")
                .description("RF exposure compliance. FILE is a project (.standoff), a report or a band table.")
                .footer(
                        "",
                        "Exit status: 0 pass; 1 fail, needs evaluation or not confirmed; 2 bad input or usage.",
                        "A command's options: standoff COMMAND --help");
        for (Command command : COMMANDS) {
            CommandSpec spec = withHelp(CommandSpec.create());
            spec.usageMessage()
                    .description(command.description())
                    .sortOptions(false)
                    .abbreviateSynopsis(true)
                    .width(100)
                    .longOptionsMaxWidth(26);
            if (List.of(arguments).contains(command.name())) {
                if (command.readsDevice()) {
                    Input.declare(spec, command.takesSeveralFiles());
                }
                command.declare(spec);
            }
            root.addSubcommand(command.name(), spec);
        }
        // A file's name may begin with @.
        CommandLine line = new CommandLine(root).setExpandAtFiles(false).setOverwrittenOptionsAllowed(true);
        if (arguments.length == 1 && arguments[0].contains(".") && !arguments[0].startsWith("-")) {
            throw new FileProblem(arguments[0] + " cannot be read: there is no such file.");
        }
        ParseResult parsed = line.parseArgs(arguments);
        ParseResult given = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
        if (parsed.isVersionHelpRequested() || parsed.isUsageHelpRequested() || given.isUsageHelpRequested()) {
            String text = parsed.isVersionHelpRequested()
                    ? "standoff " + Version.number() + "\n"
                    : given.commandSpec().commandLine().getUsageMessage(CommandLine.Help.Ansi.OFF);
            out.write(text.getBytes(UTF_8));
            return PASS;
        }
        for (Command command : COMMANDS) {
            if (command.name().equals(given.commandSpec().name())) {
                return command.run(new Arguments(given), out, warn);
            }
        }
        throw new CommandLine.ParameterException(line, "a command is missing");
    }

    private static CommandSpec withHelp(CommandSpec spec) {
        return spec.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build());
    }
}
