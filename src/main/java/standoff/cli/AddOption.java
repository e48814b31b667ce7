package standoff.cli;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.Stream;
import standoff.assessment.Assessment;
import standoff.assessment.Problem;
import standoff.files.FileProblem;
import standoff.files.InputFiles;
import standoff.files.ProjectFiles;
import standoff.host.Accepted;
import standoff.host.Addition;
import standoff.host.Incoming;
import standoff.host.Merged;
import standoff.project.Conditions;
import standoff.project.Device;
import standoff.project.Project;
import standoff.reading.Reading;
import standoff.reading.choices.Choices;
import standoff.reading.source.Documents;

/** Reads {@code --add FILE}: a module's report, table, project or library file, which joins the host. */
final class AddOption {
    static final String NAME = "--add";

    private AddOption() {}

    /** {@code say} is told what differs. */
    static Project addAll(Project host, Arguments arguments, Consumer<String> say) {
        Project project = host;
        for (Path file : arguments.values(NAME, Path::of)) {
            byte[] bytes = InputFiles.read(file);
            Conditions conditions = project.baseline().conditions();
            Incoming module = ProjectFiles.isProject(file, bytes)
                    ? Incoming.of(project(file, bytes, conditions), file)
                    : Incoming.of(
                            Accepted.asRead(document(file, bytes, conditions, arguments.has("--distance"))),
                            conditions);
            Merged merged = Addition.of(project, module);
            merged.notices().forEach(notice -> say.accept(file + ": " + notice));
            project = merged.project();
        }
        return project;
    }

    private static Project project(Path file, byte[] bytes, Conditions host) {
        Project project = ProjectFiles.read(bytes, file.toString());
        if (project.baseline().rows().isEmpty() && project.antennas().isEmpty()) {
            throw new FileProblem(file + " has no rows and no antenna to add.");
        }
        refuse(problems(project, host).map(problem -> file + ": " + problem), "Correct it in the window.");
        return project;
    }

    private static Reading document(Path file, byte[] bytes, Conditions host, boolean distanceGiven) {
        Reading reading = Reading.of(
                        Documents.read(file, bytes, null, share -> {}), Choices.NONE.withRuleSets(host.ruleSets()))
                .requireRows();
        if (distanceGiven && reading.resolved().lacksDistance) {
            reading = reading.with(reading.choices().withDistanceGiven());
        }
        String saved = "\"" + InputFiles.baseName(file) + "." + ProjectFiles.EXTENSION + "\"";
        String how = "Options such as these apply to the first file only. Give them once, in: standoff export \"" + file
                + "\" OPTIONS -o " + saved + "\nThen use " + NAME + " " + saved + ".";
        refuse(reading.questions(host).stream().map(question -> file + ": " + question), how);
        refuse(problems(reading.project(), host).map(reading::locate), how);
        return reading;
    }

    /** Those of its rows, under the host's rule sets: one of them needs no gain. */
    private static Stream<Problem> problems(Project project, Conditions host) {
        Device device = project.baseline();
        return Assessment.of(device.withConditions(device.conditions().withRuleSets(host.ruleSets())))
                .problems()
                .filter(problem -> problem.row() >= 0);
    }

    private static void refuse(Stream<String> reasons, String remedy) {
        String text = reasons.limit(5).collect(joining("\n"));
        if (!text.isEmpty()) {
            throw new FileProblem(text + "\n" + remedy);
        }
    }
}
