package standoff.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;
import standoff.project.Keys;
import standoff.units.BadValueException;
import standoff.units.Texts;

/** The arguments of a command. A value that cannot be read is refused under its option's name. */
record Arguments(ParseResult parsed, List<Path> files) {
    Arguments(ParseResult parsed) {
        this(
                parsed,
                parsed.matchedPositionals().stream()
                        .limit(1)
                        .flatMap(files -> files.originalStringValues().stream())
                        .map(Path::of)
                        .toList());
    }

    /** The same options, for one of several files. */
    Arguments on(Path file) {
        return new Arguments(parsed, List.of(file));
    }
    /** How results are printed. */
    enum Format {
        TEXT,
        JSON
    }

    static OptionSpec.Builder option(String name, String label, String description) {
        return OptionSpec.builder(name).paramLabel(label).type(String.class).description(description);
    }

    static OptionSpec repeatable(String name, String label, String description) {
        return option(name, label, description).type(String[].class).arity("1").build();
    }

    static OptionSpec flag(String name, String description) {
        return OptionSpec.builder(name)
                .type(boolean.class)
                .arity("0")
                .description(description)
                .build();
    }

    static OptionSpec formatOption() {
        return option("--format", "F", "text (the default) or json.").build();
    }

    Path file() {
        return files.get(0);
    }

    boolean has(String name) {
        return parsed.hasMatchedOption(name);
    }

    <T> Optional<T> value(String name, Function<String, T> parser) {
        return has(name) ? Optional.of(read(name, parsed.matchedOptionValue(name, ""), parser)) : Optional.empty();
    }

    <E extends Enum<E>> Optional<E> constant(String name, Class<E> type) {
        return value(name, text -> Keys.parse(type, text));
    }

    <T> List<T> values(String name, Function<String, T> parser) {
        return Arrays.stream(parsed.matchedOptionValue(name, new String[0]))
                .map(text -> read(name, text, parser))
                .toList();
    }

    Format format() {
        return constant("--format", Format.class).orElse(Format.TEXT);
    }

    private <T> T read(String name, String text, Function<String, T> parser) {
        try {
            return parser.apply(text);
        } catch (BadValueException e) {
            throw new BadValueException((files.isEmpty() ? "" : file() + ", ") + name + " " + Texts.quoted(text) + ": "
                    + e.getMessage() + ".");
        }
    }
}
