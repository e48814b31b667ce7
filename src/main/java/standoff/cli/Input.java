package standoff.cli;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static standoff.cli.Arguments.option;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import standoff.assessment.Assessment;
import standoff.files.FileProblem;
import standoff.files.InputFiles;
import standoff.files.ProjectFiles;
import standoff.project.Cell;
import standoff.project.Conditions;
import standoff.project.Device;
import standoff.project.DeviceClass;
import standoff.project.Measurements;
import standoff.project.Project;
import standoff.project.Reflection;
import standoff.project.Row;
import standoff.project.Tier;
import standoff.reading.Explanation;
import standoff.reading.Reading;
import standoff.reading.choices.Question;
import standoff.rules.RuleSet;
import standoff.rules.RuleSets;
import standoff.units.BadValueException;
import standoff.units.Distance;
import standoff.units.Notation;
import standoff.units.Texts;

/**
 * The file that a command works on, with the options laid over it. Its assessment is complete.
 *
 * @param reading how the file read, if it is a document and not a project
 */
record Input(
        Project project,
        int scenario,
        Assessment assessment,
        @Nullable Reading reading) {

    static final String SCENARIO = "--scenario";
    private static final String STATED = "stated";

    private enum Purpose {
        JUDGING,
        AUDITING,
        COMPARING
    }

    static void declare(CommandSpec spec, boolean severalFiles) {
        spec.addPositional(PositionalParamSpec.builder()
                .index(severalFiles ? "0..*" : "0")
                .arity(severalFiles ? "1..*" : "1")
                .required(true)
                .paramLabel("FILE")
                .type(severalFiles ? String[].class : String.class)
                .description("A project, a report or a band table.")
                .build());
        spec.addOption(option(
                        "--rules",
                        "IDS",
                        "With commas: " + RuleSets.ALL.stream().map(RuleSet::id).collect(joining(", "))
                                + ", or stated for those that the document names.")
                .build());
        spec.addOption(option(
                        "--distance",
                        "D",
                        "Such as 20cm, 5mm, 1.5m, 8in or 6ft. A row's own wins, and some row must have none.")
                .build());
        if (!severalFiles) {
            spec.addOption(Arguments.repeatable(
                    AddOption.NAME,
                    "FILE",
                    "A module's report, table, project or library file, whose radios join FILE's; repeatable."));
        }
        spec.addOption(option("--tier", "T", "general or occupational.").build());
        spec.addOption(Arguments.repeatable(
                "--together", "A+B", "One combination; repeatable. A member is Radio or Radio:Mode."));
        spec.addOption(Arguments.repeatable(
                "--antenna",
                "RADIO=NAME",
                "Give a radio one of the project's antennas, a datasheet's table in a file, or none; repeatable."));
        spec.addOption(
                Arguments.repeatable(
                        "--pairs",
                        "RADIO=LIST",
                        "The modes of a radio that transmit at once, such as DC_2A_n71A or LTE B13+NR n41, or none; repeatable."));
        spec.addOption(option("--class", "C", "client, access-point or fixed: whose service caps apply.")
                .build());
        spec.addOption(Arguments.flag("--extremity", "The device is worn on a limb."));
        spec.addOption(option("--reflection", "R", "none, ground or full.").build());
        spec.addOption(option(SCENARIO, "NAME", "A scenario of the project, in place of the baseline.")
                .build());
        spec.addOption(Arguments.flag(
                "--confirm",
                "You have checked what was read: the transmitters, the distance and what transmits together."));
        TableOptions.declare(spec);
    }

    /** {@code warn} is told how each added file differs from the host, once the input is known to be good. */
    static Input read(Arguments arguments, Consumer<String> warn) {
        List<String> notices = new ArrayList<>();
        Input input = read(arguments, Purpose.JUDGING, SCENARIO, notices::add);
        notices.forEach(warn);
        return input;
    }

    /** An audit checks what it can, so an input that the document lacks does not stop it, and its assessment may be incomplete. */
    static Input toAudit(Arguments arguments) {
        return read(arguments, Purpose.AUDITING, SCENARIO, notice -> {});
    }

    /** One of two files. An option that only the other can use is no error. */
    static Input toCompare(Arguments arguments, String scenarioOption) {
        return read(arguments, Purpose.COMPARING, scenarioOption, notice -> {});
    }

    /** None if they are left to the files. */
    static List<String> ruleSetsAsked(Arguments arguments) {
        List<String> asked = arguments.value("--rules", Input::ruleSets).orElse(List.of());
        return asked.contains(STATED) ? List.of() : asked.stream().distinct().toList();
    }

    private static Input read(Arguments arguments, Purpose purpose, String scenarioOption, Consumer<String> say) {
        boolean auditing = purpose == Purpose.AUDITING;
        Conditions defaults = auditing ? Conditions.DEFAULT.withRuleSets(List.of("fcc")) : Conditions.DEFAULT;
        Path file = arguments.file();
        byte[] bytes = InputFiles.read(file);
        List<String> asked = arguments.value("--rules", Input::ruleSets).orElse(List.of());
        Reading table = ProjectFiles.isProject(file, bytes)
                ? null
                : TableOptions.read(
                        arguments,
                        bytes,
                        asked.stream().filter(id -> !id.equals(STATED)).toList());
        if (table == null && purpose != Purpose.COMPARING && arguments.has("--set")) {
            throw new FileProblem(
                    file + " is a project, and --set supplies what a document lacks. Change the value in the window.");
        }
        Project opened = table == null ? ProjectFiles.read(bytes, file.toString()) : table.project();
        int scenario =
                arguments.value(scenarioOption, name -> scenario(opened, name)).orElse(Project.BASELINE);
        Device device = opened.device(scenario);
        Conditions held = table == null ? device.conditions() : table.conditionsOver(defaults);
        device = device.withConditions(conditions(
                arguments,
                held.withRuleSets(
                        auditing && List.of(STATED).containsAll(asked)
                                ? held.ruleSets()
                                : chosen(asked, held, table))));
        if (table != null) {
            List<Question> open = table.questions(device.conditions()).stream()
                    .filter(question -> !auditing || question.holdsUpAudit())
                    .toList();
            if (!open.isEmpty()) {
                throw new FileProblem(open.stream()
                        .limit(5)
                        .map(question -> file + ": " + question)
                        .collect(joining("\n")));
            }
            device = arguments.has("--distance") ? device : device.withSharedDistance();
        }
        Project host = opened;
        if (arguments.has(AddOption.NAME)) {
            host = AddOption.addAll(opened.withDevice(scenario, device), arguments, say);
            device = host.device(scenario);
        }
        if (arguments.has("--together")) {
            device = device.withCombinations(arguments.values("--together", new Together(device)::parse));
        }
        PairsOption pairs = new PairsOption(Measurements.bound(device));
        arguments.values("--pairs", pairs::list);
        AntennaOption antennas = new AntennaOption(host, pairs.device());
        arguments.values("--antenna", antennas::fit);
        device = arguments.has("--confirm") ? antennas.device().withAllConfirmed() : antennas.device();
        Assessment assessment = Assessment.of(device);
        List<Row> rows = device.rows();
        String problems = assessment
                .problems()
                .filter(problem -> !auditing
                        || problem.row() < 0
                        || rows.get(problem.row())
                                .cell(requireNonNull(problem.column()))
                                .bad())
                .limit(10)
                .map(problem -> table == null || problem.row() >= table.rows().size()
                        ? file + ": " + problem
                        : table.locate(problem))
                .collect(joining("\n"));
        if (!problems.isEmpty()) {
            throw new FileProblem(problems);
        }
        if (purpose == Purpose.JUDGING
                && arguments.has("--distance")
                && rows.stream().filter(device::transmits).allMatch(row -> row.distance() != null)) {
            throw new FileProblem(
                    file
                            + ": --distance would change nothing, since every row that transmits has a distance of its own. Leave out --distance, or "
                            + (table == null
                                    ? "clear the rows' distances in the window."
                                    : "set the rows' distances aside with --column \"HEADER=ignore\", giving their column's header or number."));
        }
        return new Input(antennas.project().withDevice(scenario, device), scenario, assessment, table);
    }

    private static List<String> ruleSets(String ids) {
        return Arrays.stream(ids.split(",", -1))
                .map(id -> id.strip().equalsIgnoreCase(STATED)
                        ? STATED
                        : RuleSets.byId(id).id())
                .toList();
    }

    /** With none asked for, the usual ones and then any others that a report names. */
    private static List<String> chosen(List<String> asked, Conditions held, @Nullable Reading reading) {
        if (asked.isEmpty()) {
            return Stream.concat(
                            held.ruleSets().stream(),
                            reading == null ? Stream.empty() : reading.reportedRuleSets().stream())
                    .toList();
        }
        List<String> ids = asked.stream()
                .flatMap(id -> id.equals(STATED)
                        ? (reading == null ? held.ruleSets() : reading.statedRuleSets()).stream()
                        : Stream.of(id))
                .toList();
        if (ids.isEmpty() && reading != null) {
            throw new FileProblem(reading.document().source() + ": "
                    + Reading.whichRules("The document names no rules that Standoff has."));
        }
        return ids;
    }

    /** What {@code --explain} adds; nothing if it is not asked for, or the file is a project. */
    Optional<Explanation> explanation(Arguments arguments) {
        return Optional.ofNullable(reading)
                .filter(any -> arguments.has("--explain"))
                .map(Explanation::of);
    }

    private static int scenario(Project project, String name) {
        return project.scenarioNamed(name)
                .orElseThrow(() -> new BadValueException(
                        project.scenarios().isEmpty()
                                ? "the file has no scenarios"
                                : "there is no such scenario; choose from "
                                        + project.scenarios().stream()
                                                .map(s -> Texts.quoted(s.name()))
                                                .collect(joining(", "))));
    }

    private static Conditions conditions(Arguments arguments, Conditions held) {
        return new Conditions(
                arguments.value("--distance", Input::distance).orElse(held.distance()),
                arguments.constant("--tier", Tier.class).orElse(held.tier()),
                held.ruleSets(),
                arguments.constant("--reflection", Reflection.class).orElse(held.reflection()),
                arguments.has("--extremity") || held.extremity(),
                arguments.constant("--class", DeviceClass.class).orElse(held.deviceClass()));
    }

    /** No header gives a unit here, and 5 meant as millimetres must not pass as centimetres. */
    private static Cell distance(String text) {
        Distance distance = Distance.parse(text, Notation.PLAIN);
        if (distance.toCm() > 0
                && !Character.isLetter(text.strip().charAt(text.strip().length() - 1))) {
            throw new BadValueException("give the unit, as in 20cm, 5mm or 1.5m");
        }
        return Cell.of(distance);
    }
}
