package standoff.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Consumer;
import picocli.CommandLine.Model.CommandSpec;
import standoff.audit.Audit;
import standoff.audit.Discrepancy;
import standoff.files.FileProblem;
import standoff.files.JsonWriter;
import standoff.files.table.Question;
import standoff.project.Conditions;
import standoff.project.Keys;
import standoff.project.Note;

/** {@code standoff audit}. Scripts rely on the names in its JSON: add to them, and never rename. */
final class AuditCommand implements Command {
    @Override
    public String name() {
        return "audit";
    }

    @Override
    public String description() {
        return "Check the figures printed in someone's table.";
    }

    @Override
    public void declare(CommandSpec spec) {
        spec.addOption(Arguments.formatOption());
    }

    @Override
    public int run(Arguments arguments, OutputStream out, Consumer<String> warn) throws IOException {
        Arguments.Format format = arguments.format();
        Input input = Input.read(arguments, Conditions.DEFAULT.withRuleSets(List.of("fcc")), Question::holdsUpAudit);
        Audit audit = input.reading() == null
                ? new Audit(0, List.of())
                : Audit.of(input.reading(), input.assessment().device().conditions());
        if (audit.checked() == 0) {
            throw new FileProblem(
                    arguments.file()
                            + " has no printed figures to audit, such as a power in mW, a density or a limit. To calculate them, use: standoff evaluate");
        }
        List<Note> notes = input.project().notes().stream()
                .filter(note -> note.code().matches("unread-column|line-left-out"))
                .toList();
        if (format == Arguments.Format.JSON) {
            JsonWriter.write(
                    out,
                    json -> json.number("checked", audit.checked())
                            .objects("discrepancies", audit.discrepancies(), discrepancy -> write(json, discrepancy))
                            .objects(
                                    "notes",
                                    notes,
                                    note -> json.text("code", note.code()).text("message", note.message())));
        } else {
            out.write((audit + notes.stream().map(note -> note.message() + "\n").collect(joining())).getBytes(UTF_8));
        }
        return audit.discrepancies().isEmpty() ? Cli.PASS : Cli.NO_PASS;
    }

    private static void write(JsonWriter json, Discrepancy discrepancy) {
        json.number("row", discrepancy.row())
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
                .text("message", discrepancy.message());
    }
}
