package standoff.cli;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import picocli.CommandLine.Model.CommandSpec;
import standoff.exhibit.Exhibit;
import standoff.files.FileProblem;
import standoff.files.InputFiles;
import standoff.project.ClientCopy;
import standoff.project.Details;
import standoff.project.Project;
import standoff.project.Revision;
import standoff.units.BadValueException;
import standoff.units.Texts;

/** The options of {@code export} that keep a revision, or give the changes since one. */
final class RevisionOptions {
    static final String FREEZE = "--freeze";
    private static final String SINCE = "--since";

    private RevisionOptions() {}

    static void declare(CommandSpec spec) {
        spec.addOption(
                Arguments.option(FREEZE, "LABEL", "Keep the inputs and the results as a revision, in a .standoff OUT.")
                        .build());
        spec.addOption(Arguments.option(SINCE, "LABEL", "Give the changes since this revision; empty for none.")
                .build());
    }

    static Revision named(Project project, String label) {
        return project.revision(label)
                .orElseThrow(() -> new BadValueException(
                        project.revisions().isEmpty()
                                ? "the file has no revisions. Keep one with export --freeze"
                                : "there is no such revision; choose from "
                                        + project.revisions().stream()
                                                .map(each -> Texts.quoted(each.label()))
                                                .collect(joining(", "))));
    }

    static Project withSince(Arguments arguments, Project project) {
        Details details = project.details();
        return arguments
                .value(
                        SINCE,
                        label -> label.isBlank() ? "" : named(project, label).label())
                .map(label ->
                        project.withDetails(details.with(details.contents().since(label))))
                .orElse(project);
    }

    /** What goes into a .standoff OUT: the project with any new revision, or for a scenario alone a copy for the client. */
    static Project toSave(Arguments arguments, Exhibit exhibit, Path target) {
        if (arguments.has(FREEZE)) {
            return arguments
                    .value(FREEZE, label -> exhibit.frozen(label, LocalDate.now(ZoneId.systemDefault())))
                    .orElseThrow();
        }
        if (!arguments.has(Input.SCENARIO)) {
            return exhibit.project();
        }
        if (InputFiles.same(arguments.file(), target)) {
            throw new FileProblem(
                    target
                            + " is the input. With --scenario, OUT is a copy that holds that one device, so the rest would be lost. Choose another name.");
        }
        return ClientCopy.of(exhibit.project(), exhibit.scenario());
    }
}
