package standoff.cli;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Model.CommandSpec;
import standoff.files.FileProblem;
import standoff.reading.Reading;
import standoff.reading.choices.Choices;
import standoff.reading.choices.ColumnUse;
import standoff.reading.choices.Setting;
import standoff.reading.document.Document;
import standoff.reading.resolve.Combinations;
import standoff.reading.source.Documents;
import standoff.units.BadValueException;
import standoff.units.DecimalMark;
import standoff.units.Texts;

/** The options that answer what a document leaves open. */
final class TableOptions {
    private TableOptions() {}

    static void declare(CommandSpec spec) {
        spec.addOption(
                Arguments.repeatable(
                        "--set",
                        "NAME=VALUE",
                        "An input that the document lacks, such as gain=2dBi, or BLE:gain=2dBi for one radio or table; repeatable."));
        spec.addOption(
                Arguments.flag("--explain", "List each input with its place in the document, and what was set aside."));
        spec.addOption(
                Arguments.repeatable("--take", "KEY", "Use what a question names, such as \"figure 3\"; repeatable."));
        spec.addOption(Arguments.repeatable(
                "--leave-out", "KEY", "Leave out a table, a row or a figure, such as \"table 2\"; repeatable."));
        spec.addOption(Arguments.repeatable(
                "--column",
                "HEADER=USE",
                "What a table's column holds, such as \"Output=power:mW\" or \"4=ignore\"; repeatable."));
        spec.addOption(Arguments.option("--decimal", "MARK", "A table's decimal mark: point or comma.")
                .build());
        spec.addOption(Arguments.option(
                        "--radios",
                        "HOW",
                        "For a table with no Radio column: one, per-label, per-technology or per-path.")
                .build());
        spec.addOption(Arguments.option("--blanks", "HOW", "What a blank cell under a value means: above or empty.")
                .build());
        spec.addOption(Arguments.option(
                        "--sheet",
                        "NAME",
                        "The only sheet of a workbook, or table of a report, to read: its name or number.")
                .build());
        spec.addOption(Arguments.option("--encoding", "NAME", "A text file's encoding, such as windows-1251.")
                .build());
    }

    /** {@code ruleSets} are those that the user has named. */
    static Reading read(Arguments arguments, byte[] bytes, List<String> ruleSets) {
        Choices choices = choices(arguments)
                .withMark(arguments.constant("--decimal", DecimalMark.class).orElse(DecimalMark.UNKNOWN))
                .withRadios(arguments.constant("--radios", Choices.Radios.class).orElse(null))
                .withBlanks(arguments.constant("--blanks", Choices.Blanks.class).orElse(null))
                .withRuleSets(ruleSets);
        for (Map.Entry<String, ColumnUse> column : arguments.values("--column", TableOptions::column)) {
            choices = choices.withColumn(column.getKey(), column.getValue());
        }
        Document document = Documents.read(
                arguments.file(),
                bytes,
                arguments.value("--encoding", TableOptions::charset).orElse(null),
                share -> {});
        Reading reading = Reading.of(document, choices).requireRows();
        for (String key : choices.columns().keySet()) {
            if (reading.resolved().tables.stream()
                    .noneMatch(table -> table.keysUsed().contains(key))) {
                throw new FileProblem(document.source() + ", --column: the table has no column " + Texts.quoted(key)
                        + ". Give its whole header, or its number.");
            }
        }
        for (String key : reading.resolved().unmatchedKeys) {
            throw new FileProblem(document.source() + ": the document has nothing called " + Texts.quoted(key)
                    + ". Use --explain to see what it has.");
        }
        return reading;
    }

    private static Choices choices(Arguments arguments) {
        Choices choices =
                Choices.NONE.withSheet(arguments.value("--sheet", name -> name).orElse(""));
        for (Setting setting : arguments.values("--set", Setting::parse)) {
            choices = choices.with(setting);
        }
        for (String option : List.of("--take", "--leave-out")) {
            for (String key : arguments.values(option, key -> key)) {
                choices = choices.deciding(key, option.equals("--take"));
            }
        }
        if (arguments.has("--together")) {
            choices = choices.deciding(Combinations.ALL, true);
        }
        return arguments.has("--distance") ? choices.withDistanceGiven() : choices;
    }

    private static Map.Entry<String, ColumnUse> column(String text) {
        int equals = text.lastIndexOf('=');
        if (equals < 1) {
            throw new BadValueException("write the header, = and what it holds, as in \"Output=power:mW\"");
        }
        return Map.entry(text.substring(0, equals).strip(), ColumnUse.parse(text.substring(equals + 1)));
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new BadValueException("this is not an encoding; try UTF-8 or windows-1252");
        }
    }
}
