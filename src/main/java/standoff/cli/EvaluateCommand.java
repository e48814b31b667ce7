package standoff.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import picocli.CommandLine.Model.CommandSpec;
import standoff.assessment.Assessment;
import standoff.assessment.Finding;
import standoff.assessment.Findings;
import standoff.assessment.Remedies;
import standoff.assessment.Remedy;
import standoff.files.JsonWriter;

/** {@code standoff evaluate}. */
final class EvaluateCommand implements Command {
    @Override
    public String name() {
        return "evaluate";
    }

    @Override
    public String description() {
        return "Print the results.";
    }

    @Override
    public void declare(CommandSpec spec) {
        spec.addOption(Arguments.formatOption());
        spec.addOption(Arguments.flag("--remedies", "List the smallest changes that make it pass."));
    }

    @Override
    public int run(Arguments arguments, OutputStream out, Consumer<String> warn) throws IOException {
        Arguments.Format format = arguments.format();
        Input input = Input.read(arguments, warn);
        Assessment assessment = input.assessment();
        List<Finding> findings = Findings.of(assessment, input.project().notes());
        Optional<List<Remedy>> remedies = Optional.of(assessment)
                .filter(any -> arguments.has("--remedies"))
                .map(any -> Remedies.of(assessment, input.project().antennas(), 0));
        if (format == Arguments.Format.JSON) {
            JsonWriter.write(out, json -> {
                new JsonReport(json, assessment).write(findings);
                remedies.ifPresent(found -> JsonReport.remedies(json, assessment.device(), found));
                input.explanation(arguments).ifPresent(explanation -> JsonReport.explanation(json, explanation));
            });
        } else {
            out.write(input.explanation(arguments)
                    .map(explanation -> explanation.text(assessment.device()) + "\n")
                    .orElse("")
                    .getBytes(UTF_8));
            TextReport.write(assessment, findings, remedies, out);
        }
        return assessment.shown().passes() ? Cli.PASS : Cli.NO_PASS;
    }
}
