package standoff.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import standoff.chart.Chart;
import standoff.chart.ChartKind;
import standoff.exhibit.ClientSummary;
import standoff.exhibit.DraftReason;
import standoff.exhibit.Exhibit;
import standoff.exhibit.Filing;
import standoff.exhibit.Format;
import standoff.exhibit.docx.Template;
import standoff.exhibit.pdf.RareCharacters;
import standoff.files.FileProblem;
import standoff.files.InputFiles;
import standoff.files.ProjectFiles;
import standoff.project.Detail;
import standoff.project.Keys;
import standoff.project.Project;

/** {@code standoff export}. */
final class ExportCommand implements Command {
    private static final String EXTENSIONS = ".standoff .csv .pdf .docx .xlsx .svg .png";

    @Override
    public String name() {
        return "export";
    }

    @Override
    public String description() {
        return "Write OUT, by its extension: " + EXTENSIONS;
    }

    @Override
    public void declare(CommandSpec spec) {
        spec.addOption(Arguments.option("-o", "OUT", "The file to write.")
                .names("-o", "--output")
                .required(true)
                .build());
        DetailOptions.declare(spec);
        RevisionOptions.declare(spec);
        spec.addOption(Arguments.option(
                        "--chart",
                        "NAME",
                        "One chart for .svg or .png: zone, worst-case, density, threshold, share or limits.")
                .build());

        spec.addOption(Arguments.option(
                        "--template",
                        "DOCX",
                        "The lab's Word template, for a .docx. The command template writes one to start from.")
                .build());
        spec.addOption(
                Arguments.flag("--each-regulator", "One file for each regulator, with its name added to OUT's."));
        spec.addOption(Arguments.flag("--summary", "One page for the client, as a .pdf, in place of the exhibit."));
        spec.addOption(Overwriting.option());
        spec.addOption(Arguments.flag("--overwrite-input", "Allow OUT to be FILE itself."));
        spec.addOption(Arguments.formatOption().toBuilder().hidden(true).build());
    }

    @Override
    public int run(Arguments arguments, OutputStream out, Consumer<String> warn) {
        Path target = arguments.value("-o", Path::of).orElseThrow();
        Format format = Format.of(target).orElse(null);
        if (format == null && !InputFiles.extension(target).equals(ProjectFiles.EXTENSION)) {
            throw new FileProblem(target + ": the extension says what to write, and must be one of " + EXTENSIONS);
        }
        Optional<Path> templateFile = arguments.value("--template", Path::of);
        boolean each = arguments.has("--each-regulator");
        if ((templateFile.isPresent() && format != Format.DOCX) || (each && format == null)) {
            throw new FileProblem(target
                    + (format == null && each
                            ? ": a project holds all its regulators. Leave out --each-regulator."
                            : ": a template is for a .docx. Change the extension, or leave out --template."));
        }
        boolean summary = arguments.has("--summary");
        if (summary && format != Format.PDF) {
            throw new FileProblem(target + ": the summary is a .pdf. Change the extension, or leave out --summary.");
        }
        if (format != null && arguments.has(RevisionOptions.FREEZE)) {
            throw new FileProblem(
                    target + ": a revision is kept in a project. Export to a .standoff, or leave out --freeze.");
        }
        Template template = templateFile.map(Template::read).orElse(null);
        Optional<ChartKind> chart =
                arguments.has("--chart") ? arguments.constant("--chart", ChartKind.class) : Optional.empty();
        Input input = Input.read(arguments, warn);
        input.explanation(arguments)
                .map(explanation -> explanation.text(input.assessment().device()))
                .ifPresent(text -> new PrintStream(out, true, UTF_8).print(text));
        Project project =
                RevisionOptions.withSince(arguments, input.project().withDetails(DetailOptions.over(arguments, input)));
        Exhibit exhibit = new Exhibit(project, input.scenario(), input.assessment());
        List<Filing> filings = each ? Filing.forEachRegulator(exhibit, target) : List.of(new Filing(target, exhibit));
        filings.forEach(filing -> requireReplaceable(arguments, filing.file()));
        if (format != null && format.isFiled() && !summary) {
            Stream.concat(each ? Filing.cautions(exhibit).stream() : Stream.empty(), exhibit.notesToAuthor().stream())
                    .forEach(warn);
        }
        Set<String> warnings = new LinkedHashSet<>();
        for (Filing filing : filings) {
            if (format == null) {
                ProjectFiles.save(RevisionOptions.toSave(arguments, exhibit, target), target);
            } else if (summary) {
                warnings.addAll(new ClientSummary(filing.exhibit()).write(filing.file()));
            } else if (chart.isPresent() && (format == Format.SVG || format == Format.PNG)) {
                Chart drawn = filing.exhibit().chart(chart.get());
                format.writeCharts(List.of(drawn), filing.file());
                warnings.addAll(RareCharacters.warnings(drawn.labels().stream()));
            } else {
                warnings.addAll(format.write(filing.exhibit(), filing.file(), template, done -> {}));
            }
            if (each) {
                new PrintStream(out, true, UTF_8).println(filing.file());
            }
        }
        warnings.forEach(warn);
        exhibit.draftReasons().stream()
                .filter(reason -> reason == DraftReason.UNCONFIRMED || format == null || format.isFiled())
                .forEach(reason -> warn.accept(draft(format, reason)));
        return Cli.PASS;
    }

    private static String draft(@Nullable Format format, DraftReason reason) {
        String remedy = switch (reason) {
            case UNCONFIRMED -> "The command evaluate lists what to check. Then export again with --confirm.";
            case DUTY_UNEXPLAINED ->
                "Export again with --detail \"" + Keys.of(Detail.DUTY_REASON)
                        + "=TEXT\", to say what in the radio limits it.";
        };
        return (format == null ? "The project was written, and its exhibits will be drafts" : "A draft was written")
                + ", because " + reason.clause() + ". " + remedy;
    }

    private static void requireReplaceable(Arguments arguments, Path target) {
        if (InputFiles.same(arguments.file(), target) && !arguments.has("--overwrite-input")) {
            throw new FileProblem(target + " is the input. Choose another name, or add --overwrite-input.");
        }
        if (arguments
                .value("--template", Path::of)
                .filter(template -> InputFiles.same(template, target))
                .isPresent()) {
            throw new FileProblem(target + " is the template. Choose another name.");
        }
        if (arguments
                .values("--antenna", text -> AntennaOption.names(text, target))
                .contains(true)) {
            throw new FileProblem(target + " is an antenna's datasheet. Choose another name.");
        }
        if (arguments.values(AddOption.NAME, Path::of).stream().anyMatch(added -> InputFiles.same(added, target))) {
            throw new FileProblem(target + " is one of the files that are added. Choose another name.");
        }
        if (!InputFiles.same(arguments.file(), target)) {
            Overwriting.requireAllowed(arguments, target);
        }
    }
}
