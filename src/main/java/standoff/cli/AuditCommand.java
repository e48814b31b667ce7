package standoff.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import standoff.audit.Audit;
import standoff.audit.Discrepancy;
import standoff.exhibit.Review;
import standoff.files.FileProblem;
import standoff.files.InputFiles;
import standoff.files.JsonWriter;
import standoff.project.Keys;
import standoff.reading.Reading;
import standoff.reading.source.Documents;

/** {@code standoff audit}. Scripts rely on the names in its JSON: add to them, and never rename. */
final class AuditCommand implements Command {
    /** A folder's audit tries these too, so that it names any that it cannot read. */
    private static final List<String> OTHER_REPORTS = List.of("doc", "docm", "rtf", "odt", "xlsb", "htm");

    /** One file's audit, or why there is none. */
    private record Outcome(Path file, Audit audit, String problem) {
        int status() {
            return !problem.isEmpty() ? Cli.BAD_INPUT : audit.discrepancies().isEmpty() ? Cli.PASS : Cli.NO_PASS;
        }

        long verdictsChanged() {
            return audit.items().stream().filter(Audit.Item::changesVerdict).count();
        }

        String line() {
            return file + ": "
                    + (!problem.isEmpty()
                            ? "not read: "
                                    + problem.lines()
                                            .findFirst()
                                            .orElse("")
                                            .replaceFirst("^" + Pattern.quote(file.toString()) + "[:,]? *", "")
                            : audit.checked() + " checked, "
                                    + audit.discrepancies().size() + " wrong, "
                                    + (verdictsChanged() > 0 ? "verdict changed" : "no verdict changed")
                                    + (audit.unchecked().isEmpty()
                                            ? ""
                                            : ", " + audit.unchecked().size() + " not checked"));
        }
    }

    @Override
    public String name() {
        return "audit";
    }

    @Override
    public String description() {
        return "Check the figures printed in one or more reports, or in a folder of them.";
    }

    @Override
    public boolean takesSeveralFiles() {
        return true;
    }

    @Override
    public void declare(CommandSpec spec) {
        spec.addOption(Arguments.formatOption());
        spec.addOption(
                Arguments.option("--review", "OUT", "Also write a one-page review of one report, as .pdf or .docx.")
                        .build());
        spec.addOption(Overwriting.option());
    }

    @Override
    public int run(Arguments arguments, OutputStream out, Consumer<String> warn) throws IOException {
        boolean json = arguments.format() == Arguments.Format.JSON;
        if (arguments.files().size() == 1 && !Files.isDirectory(arguments.file())) {
            Outcome only = new Outcome(arguments.file(), audit(arguments, warn), "");
            if (json) {
                JsonWriter.write(out, writer -> write(writer, only.audit));
            } else {
                out.write(only.audit.toString().getBytes(UTF_8));
            }
            return only.status();
        }
        if (arguments.has("--review")) {
            throw new FileProblem("--review writes the review of one report. Give one file.");
        }
        List<Outcome> outcomes = auditEach(arguments, warn);
        if (json) {
            JsonWriter.write(
                    out,
                    writer -> writer.objects(
                            "files",
                            outcomes,
                            outcome -> write(
                                    writer.text("file", outcome.file.toString())
                                            .text("problem", outcome.problem.isEmpty() ? null : outcome.problem)
                                            .number(
                                                    "wrong",
                                                    outcome.audit
                                                            .discrepancies()
                                                            .size())
                                            .flag("verdictChanged", outcome.verdictsChanged() > 0),
                                    outcome.audit)));
        } else {
            out.write((outcomes.stream()
                                    .map(each -> each.file + "\n"
                                            + (each.problem.isEmpty() ? each.audit : each.problem + "\n") + "\n")
                                    .collect(joining())
                            + outcomes.stream().map(each -> each.line() + "\n").collect(joining()))
                    .getBytes(UTF_8));
        }
        return outcomes.stream().mapToInt(Outcome::status).max().orElseThrow();
    }

    private static List<Outcome> auditEach(Arguments arguments, Consumer<String> warn) {
        List<Path> files = arguments.files().stream()
                .flatMap(AuditCommand::documents)
                .distinct()
                .toList();
        if (files.isEmpty()) {
            throw new FileProblem(arguments.file() + " holds no reports or tables.");
        }
        List<Outcome> outcomes = new ArrayList<>();
        for (Path file : files) {
            Terminal.progress((outcomes.size() + 1) + " of " + files.size() + ": " + file.getFileName());
            try {
                outcomes.add(new Outcome(file, audit(arguments.on(file), warn), ""));
            } catch (RuntimeException | Error e) {
                outcomes.add(new Outcome(file, Audit.NONE, Cli.explain(e)));
            }
        }
        Terminal.progress("");
        return outcomes;
    }

    /** A file, or the documents in a folder and those within it, but for hidden files and an office program's locks. */
    private static Stream<Path> documents(Path path) {
        if (!Files.isDirectory(path)) {
            return Stream.of(path);
        }
        try (Stream<Path> inside = Files.list(path)) {
            return inside
                    .filter(file -> !String.valueOf(file.getFileName()).matches("(?:\\.|~\\$).*"))
                    .filter(file -> Files.isDirectory(file)
                            ? !Files.isSymbolicLink(file)
                            : Documents.EXTENSIONS.contains(InputFiles.extension(file))
                                    || OTHER_REPORTS.contains(InputFiles.extension(file)))
                    .sorted()
                    .toList()
                    .stream()
                    .flatMap(AuditCommand::documents);
        } catch (IOException e) {
            return Stream.of(path);
        }
    }

    private static Audit audit(Arguments arguments, Consumer<String> warn) {
        Input input = Input.toAudit(arguments);
        Reading reading = input.reading();
        Audit found = reading == null
                ? Audit.NONE
                : Audit.of(reading, input.assessment().device().conditions());
        if (reading == null || found.checked() == 0) {
            throw new FileProblem(arguments.file()
                    + (found.unchecked().isEmpty()
                            ? " has no printed figures to audit, such as a power in mW, a density or a limit. To calculate them, use: standoff evaluate"
                            : " has no printed figures that can be checked. " + String.join(" ", found.gaps())
                                    + " Give what it lacks with --set NAME=VALUE."));
        }
        Audit audit = new Audit(
                found.checked(),
                found.discrepancies(),
                found.unchecked(),
                Stream.concat(
                                input.project().notes().stream()
                                        .filter(note -> note.code().matches("unread-column|page-not-read|hidden")),
                                found.notes().stream())
                        .toList());
        arguments.value("--review", Path::of).ifPresent(target -> {
            if (InputFiles.same(arguments.file(), target)) {
                throw new FileProblem(target + " is the report. Choose another name for its review.");
            }
            Overwriting.requireAllowed(arguments, target);
            new Review(
                            audit,
                            audit.items(),
                            input.project().details(),
                            String.valueOf(arguments.file().getFileName()))
                    .write(target)
                    .forEach(warn);
        });
        return audit;
    }

    private static void write(JsonWriter json, Audit audit) {
        json.number("checked", audit.checked())
                .objects("discrepancies", audit.discrepancies(), discrepancy -> write(json, discrepancy))
                .objects(
                        "notes",
                        audit.notes(),
                        note -> json.text("code", note.code()).text("message", note.message()))
                .objects(
                        "unchecked",
                        audit.unchecked(),
                        each -> json.text("printed", each.printed())
                                .text("place", each.place())
                                .text("reason", each.reason()));
    }

    private static void write(JsonWriter json, Discrepancy discrepancy) {
        json.number("row", discrepancy.row() < 0 ? Double.NaN : discrepancy.row())
                .text("quantity", Keys.of(discrepancy.quantity()))
                .text("printed", discrepancy.printed());
        if (discrepancy.expectedVerdict() == null) {
            json.number("expected", discrepancy.expected());
        } else {
            json.text("expected", Keys.of(discrepancy.expectedVerdict()));
        }
        json.text("cause", discrepancy.cause().code())
                .flag("understates", discrepancy.understates())
                .flag("changesVerdict", discrepancy.changesVerdict())
                .text("message", discrepancy.message())
                .text("place", discrepancy.trace().place())
                .text("rules", discrepancy.trace().rules());
    }
}
