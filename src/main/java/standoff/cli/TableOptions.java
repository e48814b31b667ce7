package standoff.cli;

import static java.util.stream.Collectors.joining;
import static standoff.cli.Arguments.option;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import standoff.files.FileProblem;
import standoff.files.table.Choices;
import standoff.files.table.ColumnUse;
import standoff.files.table.Sheet;
import standoff.files.table.TableFiles;
import standoff.files.table.TableReading;
import standoff.units.BadValueException;
import standoff.units.DecimalMark;
import standoff.units.Texts;

/** The options that answer what a table leaves open. */
final class TableOptions {
    private TableOptions() {}

    static void declare(CommandSpec spec) {
        spec.addOption(Arguments.repeatable(
                "--column",
                "HEADER=USE",
                "What a table's column holds, such as \"Output=power:mW\" or \"4=ignore\"; repeatable."));
        spec.addOption(option("--decimal", "MARK", "A table's decimal mark: point or comma.")
                .build());
        spec.addOption(option("--radios", "HOW", "For a table with no Radio column: one or per-label.")
                .build());
        spec.addOption(option("--blanks", "HOW", "What a blank cell under a value means: above or empty.")
                .build());
        spec.addOption(option("--sheet", "NAME", "Which sheet of a workbook, or table of a report: its name or number.")
                .build());
        spec.addOption(option("--encoding", "NAME", "A text file's encoding, such as windows-1251.")
                .build());
    }

    static TableReading read(Arguments arguments, byte[] bytes) {
        Choices choices = Choices.NONE
                .withMark(arguments.constant("--decimal", DecimalMark.class).orElse(DecimalMark.UNKNOWN))
                .withRadios(arguments.constant("--radios", Choices.Radios.class).orElse(null))
                .withBlanks(arguments.constant("--blanks", Choices.Blanks.class).orElse(null));
        for (Map.Entry<String, ColumnUse> column : arguments.values("--column", TableOptions::column)) {
            choices = choices.withColumn(column.getKey(), column.getValue());
        }
        List<Sheet> sheets = TableFiles.sheets(
                arguments.file(),
                bytes,
                arguments.value("--encoding", TableOptions::charset).orElse(null));
        TableReading table = TableReading.of(
                arguments
                        .value("--sheet", name -> named(sheets, name))
                        .orElseGet(() -> onlyTable(arguments.file(), sheets)),
                choices);
        for (String key : table.unmatchedColumns()) {
            throw new FileProblem(table.sheet().source() + ", --column: the table has no column " + Texts.quoted(key)
                    + ". Give its whole header, or its number.");
        }
        return table;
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

    private static Sheet named(List<Sheet> sheets, String name) {
        return Stream.concat(
                        sheets.stream().filter(sheet -> sheet.name().equalsIgnoreCase(name.strip())),
                        IntStream.range(0, sheets.size())
                                .filter(i -> name.strip().equals(Integer.toString(i + 1)))
                                .mapToObj(sheets::get))
                .findFirst()
                .orElseThrow(() -> new BadValueException("there is none of that name; choose from " + names(sheets)));
    }

    private static Sheet onlyTable(Path file, List<Sheet> sheets) {
        List<Sheet> tables = TableFiles.candidates(sheets);
        if (tables.size() > 1) {
            throw new FileProblem(file + " holds several band tables. Choose one with --sheet: " + names(tables) + ".");
        }
        return tables.get(0);
    }

    private static String names(List<Sheet> sheets) {
        return sheets.stream().map(sheet -> Texts.quoted(sheet.name())).collect(joining(", "));
    }
}
