package standoff.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import standoff.changes.ChangeReport;
import standoff.changes.Changes;
import standoff.changes.Kinship;
import standoff.changes.Snapshot;
import standoff.changes.TextTable;
import standoff.files.FileProblem;
import standoff.files.InputFiles;
import standoff.files.JsonWriter;
import standoff.files.ProjectFiles;
import standoff.files.Version;
import standoff.project.Device;
import standoff.project.Project;
import standoff.units.Texts;

/** {@code standoff compare}. */
final class CompareCommand implements Command {
    private static final String SINCE = "--since";
    private static final String UNTIL = "--until";

    private record Side(Snapshot snapshot, boolean ofAProject) {}

    @Override
    public String name() {
        return "compare";
    }

    @Override
    public String description() {
        return "List what differs between two files, OLD and NEW, or within one project. Status 1 if a row is added or anything is higher.";
    }

    @Override
    public boolean takesSeveralFiles() {
        return true;
    }

    @Override
    public void declare(CommandSpec spec) {
        spec.addOption(Arguments.option(SINCE, "NAME", "A revision or a scenario of OLD, in place of its baseline.")
                .build());
        spec.addOption(Arguments.option(UNTIL, "LABEL", "A revision of NEW. --scenario names a scenario of NEW.")
                .build());
        spec.addOption(Arguments.formatOption());
    }

    @Override
    public int run(Arguments arguments, OutputStream out, Consumer<String> warn) throws IOException {
        Arguments.Format format = arguments.format();
        List<Path> files = arguments.files();
        if (files.size() > 2 || (files.size() == 1 && !arguments.has(SINCE) && !arguments.has(Input.SCENARIO))) {
            throw new FileProblem("compare takes two files, OLD and NEW, or one project with --since or --scenario.");
        }
        if (arguments.has(UNTIL) && arguments.has(Input.SCENARIO)) {
            throw new FileProblem("--until and --scenario both say what is new. Leave one out.");
        }
        Path newFile = files.get(files.size() - 1);
        Side old = side(arguments.on(files.get(0)), SINCE, SINCE);
        Side now = side(arguments.on(newFile), UNTIL, Input.SCENARIO);
        Kinship kinship = Kinship.of(InputFiles.same(files.get(0), newFile), old.ofAProject && now.ofAProject);
        List<String> asked = Input.ruleSetsAsked(arguments);
        Changes changes = asked.isEmpty()
                ? Changes.between(old.snapshot, now.snapshot, kinship)
                : Changes.between(old.snapshot, now.snapshot, kinship, asked);
        if (format == Arguments.Format.JSON) {
            JsonWriter.write(out, json -> new ChangesJson(json, changes).write());
        } else {
            out.write(text(changes).getBytes(UTF_8));
        }
        return changes.anyRise() ? Cli.NO_PASS : Cli.PASS;
    }

    /** No option changes a revision. */
    private static Side side(Arguments arguments, String revisionOption, String scenarioOption) {
        Path file = arguments.file();
        byte[] bytes = InputFiles.read(file);
        boolean isProject = ProjectFiles.isProject(file, bytes);
        if (arguments.has(revisionOption)) {
            Project project = isProject ? ProjectFiles.read(bytes, file.toString()) : Project.of(Device.EMPTY);
            boolean scenario = revisionOption.equals(scenarioOption)
                    && arguments
                            .value(
                                    scenarioOption,
                                    name -> project.revision(name).isEmpty()
                                            && project.scenarioNamed(name).isPresent())
                            .orElseThrow();
            if (!scenario) {
                return new Side(
                        Snapshot.of(arguments
                                .value(revisionOption, label -> RevisionOptions.named(project, label))
                                .orElseThrow()),
                        true);
            }
        }
        Input input = Input.toCompare(arguments, scenarioOption);
        Snapshot snapshot = Snapshot.of(input.project(), input.scenario());
        return new Side(
                input.scenario() == Project.BASELINE ? snapshot.named(String.valueOf(file.getFileName())) : snapshot,
                isProject);
    }

    private static String text(Changes changes) throws IOException {
        ChangeReport report = ChangeReport.of(changes, Version.number());
        StringBuilder text = new StringBuilder(
                "Old: " + changes.old().name() + "\nNew: " + changes.now().name() + "\n\n" + report.headline() + "\n");
        report.remarks().forEach(remark -> text.append(remark).append('\n'));
        for (TextTable table : report.tables()) {
            text.append('\n').append(table.title()).append('\n');
            TextColumns.print(
                    Stream.concat(Stream.of(table.titles()), table.rows().stream())
                            .map(line -> line.stream().map(Texts::label).toList())
                            .toList(),
                    column -> column < table.wordColumns(),
                    text);
        }
        return text.toString();
    }
}
