package standoff.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import standoff.assessment.Assessment;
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
import standoff.project.Contents;
import standoff.project.Detail;
import standoff.project.Details;
import standoff.project.Keys;
import standoff.project.Project;
import standoff.project.Radio;
import standoff.units.BadValueException;
import standoff.units.Texts;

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
        spec.addOption(Arguments.option("--paper", "SIZE", "letter or a4.").build());
        spec.addOption(Arguments.option(
                        "--with",
                        "SECTIONS",
                        "Sections to add, with commas: all-limits, radio-working, all-working, all-exemptions, all-charts, zone, scenarios, gains.")
                .build());
        spec.addOption(Arguments.option(
                        "--without",
                        "SECTIONS",
                        "Sections to leave out: requirements, method, results, working, exemptions, combinations, charts, findings, statement, signatures.")
                .build());
        spec.addOption(Arguments.repeatable(
                "--detail", "NAME=TEXT", "A detail of the exhibit, such as \"fcc-id=XYZ123\"; repeatable."));
        spec.addOption(Arguments.option(
                        "--chart",
                        "NAME",
                        "One chart for .svg or .png: zone, worst-case, density, threshold, share or limits.")
                .build());
        spec.addOption(
                Arguments.option("--gains-for", "RADIO", "The radio that the manual's table offers its allowed gains.")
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
        Template template = templateFile.map(Template::read).orElse(null);
        Optional<ChartKind> chart =
                arguments.has("--chart") ? arguments.constant("--chart", ChartKind.class) : Optional.empty();
        Input input = Input.read(arguments, warn);
        input.explanation(arguments)
                .map(explanation -> explanation.text(input.assessment().device()))
                .ifPresent(text -> new PrintStream(out, true, UTF_8).print(text));
        Details details = details(arguments, input.project().details());
        Project project = input.project()
                .withDetails(arguments
                        .value("--gains-for", name -> radio(input.assessment(), name))
                        .map(radio -> details.with(details.contents()
                                .with(Contents.Section.GAINS, true)
                                .withGainsFor(radio)))
                        .orElse(details));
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
                ProjectFiles.save(project, target);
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

    private static Details details(Arguments arguments, Details held) {
        Contents contents = held.contents()
                .on(arguments
                        .constant("--paper", Contents.Paper.class)
                        .orElse(held.contents().paper()));
        for (String option : List.of("--with", "--without")) {
            for (Contents.Section section :
                    arguments.value(option, ExportCommand::sections).orElse(List.of())) {
                contents = contents.with(section, option.equals("--with"));
            }
        }
        Details details = held.with(contents);
        for (Map.Entry<Detail, String> detail : arguments.values("--detail", ExportCommand::detail)) {
            details = details.with(detail.getKey(), detail.getValue());
        }
        return details;
    }

    private static List<Contents.Section> sections(String names) {
        return Arrays.stream(names.split(",", -1))
                .map(name -> Keys.parse(Contents.Section.class, name))
                .toList();
    }

    private static Map.Entry<Detail, String> detail(String text) {
        String[] parts = text.split("=", 2);
        if (parts.length == 1) {
            throw new BadValueException("write the detail's name, = and its text");
        }
        return Map.entry(Keys.parse(Detail.class, parts[0]), parts[1]);
    }

    private static String radio(Assessment assessment, String name) {
        List<String> names =
                assessment.index().radios().stream().map(Radio::name).toList();
        return names.stream()
                .filter(each -> each.equalsIgnoreCase(Texts.label(name)))
                .findFirst()
                .orElseThrow(() -> new BadValueException("the radios are "
                        + Texts.list(names.stream().map(Texts::quoted).toList())));
    }
}
