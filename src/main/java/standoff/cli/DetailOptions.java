package standoff.cli;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import picocli.CommandLine.Model.CommandSpec;
import standoff.assessment.Assessment;
import standoff.assessment.Finding;
import standoff.assessment.FindingAnswers;
import standoff.assessment.Findings;
import standoff.exhibit.PictureFiles;
import standoff.project.Contents;
import standoff.project.Detail;
import standoff.project.Details;
import standoff.project.Keys;
import standoff.project.Radio;
import standoff.units.BadValueException;
import standoff.units.Texts;

/** The options of {@code export} that say what is in the exhibit. */
final class DetailOptions {
    private static final String PHOTO = "--photo";

    private DetailOptions() {}

    static void declare(CommandSpec spec) {
        spec.addOption(Arguments.option("--paper", "SIZE", "letter or a4.").build());
        spec.addOption(Arguments.option(
                        "--with",
                        "SECTIONS",
                        "Sections to add, with commas: all-limits, radio-working, all-working, all-exemptions, all-charts, zone, scenarios, gains, ised-cover, ised-declaration.")
                .build());
        spec.addOption(Arguments.option(
                        "--without",
                        "SECTIONS",
                        "Sections to leave out: requirements, method, results, working, exemptions, combinations, charts, findings, statement, signatures.")
                .build());
        spec.addOption(Arguments.repeatable(
                "--detail", "NAME=TEXT", "A detail of the exhibit, such as \"fcc-id=XYZ123\"; repeatable."));
        spec.addOption(Arguments.repeatable(
                PHOTO, "FILE=CAPTION", "A photograph of the device, with its caption; repeatable."));
        spec.addOption(Arguments.repeatable(
                "--answer",
                "CODE=TEXT",
                "What prints in place of the findings with this code, or with CODE:ROW of one row's; repeatable."));
        spec.addOption(
                Arguments.option("--gains-for", "RADIO", "The radio that the manual's table offers its allowed gains.")
                        .build());
    }

    static Details over(Arguments arguments, Input input) {
        Details details = input.project().details();
        details = details.with(contents(arguments, details.contents(), input.assessment()));
        for (Map.Entry<Detail, String> detail : arguments.values("--detail", DetailOptions::detail)) {
            details = details.with(detail.getKey(), detail.getValue());
        }
        for (Map.Entry<Path, String> photo : arguments.values(PHOTO, DetailOptions::photo)) {
            details = PictureFiles.withPhoto(details, photo.getKey(), photo.getValue());
        }
        FindingAnswers answers = new FindingAnswers(input.assessment().device(), details.answers());
        for (Map.Entry<List<Finding>, String> answer : arguments.values("--answer", text -> answer(text, input))) {
            for (Finding finding : answer.getKey()) {
                answers = answers.with(finding, answer.getValue());
            }
        }
        return details.withAnswers(answers.all());
    }

    private static Contents contents(Arguments arguments, Contents held, Assessment assessment) {
        Contents contents =
                held.on(arguments.constant("--paper", Contents.Paper.class).orElse(held.paper()));
        for (String option : List.of("--with", "--without")) {
            for (Contents.Section section :
                    arguments.value(option, DetailOptions::sections).orElse(List.of())) {
                contents = contents.with(section, option.equals("--with"));
            }
        }
        return arguments
                .value("--gains-for", name -> radio(assessment, name))
                .map(contents.with(Contents.Section.GAINS, true)::withGainsFor)
                .orElse(contents);
    }

    private static List<Contents.Section> sections(String names) {
        return Arrays.stream(names.split(",", -1))
                .map(name -> Keys.parse(Contents.Section.class, name))
                .toList();
    }

    private static Map.Entry<String, String> named(String text, String name) {
        String[] parts = text.split("=", 2);
        if (parts.length == 1) {
            throw new BadValueException("write " + name + ", = and its text");
        }
        return Map.entry(parts[0], parts[1]);
    }

    private static Map.Entry<Detail, String> detail(String text) {
        Map.Entry<String, String> named = named(text, "the detail's name");
        return Map.entry(Keys.parse(Detail.class, named.getKey()), named.getValue());
    }

    private static Map.Entry<Path, String> photo(String text) {
        String[] parts = new File(text).isFile() ? new String[] {text} : text.split("=", 2);
        return Map.entry(Path.of(parts[0]), parts.length == 1 ? "" : parts[1]);
    }

    private static Map.Entry<List<Finding>, String> answer(String text, Input input) {
        Map.Entry<String, String> named = named(text, "the finding's code");
        String key = named.getKey().strip();
        Function<Finding, String> withRow =
                finding -> finding.code() + (finding.row() < 0 ? "" : ":" + (finding.row() + 1));
        List<Finding> all = Findings.of(input.assessment(), input.project().notes());
        List<Finding> meant = all.stream()
                .filter(finding -> key.equals(finding.code()) || key.equals(withRow.apply(finding)))
                .toList();
        if (meant.isEmpty()) {
            throw new BadValueException(
                    all.isEmpty()
                            ? "the device has no findings"
                            : "there is no such finding; choose from "
                                    + all.stream()
                                            .map(withRow)
                                            .distinct()
                                            .limit(20)
                                            .collect(joining(", ")));
        }
        return Map.entry(meant, named.getValue());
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
