package standoff.packaging;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.css.Stylesheet;
import standoff.ui.controls.Typeface;

/** Does once, in the build, what JavaFX would do to the typeface and the style sheets at every start. */
final class Appearance {
    /** The style classes of controls that the window does not have. {@code ArchitectureTest} keeps that so. */
    private static final Pattern UNUSED = Pattern.compile(
            "\\.(?:split-menu-button|tree-table|spinner|date-picker|tool-bar|pagination|color-p|custom-color|accordion|chart|default-color|html-editor"
                    + "|notification|calendar|toggle-switch|popover|card|tile|modal-|bb-code|breadcrumbs|ring-progress|ikonli)");

    private static final Pattern RULE = Pattern.compile("([^{}]+)(\\{[^{}]*})");

    private Appearance() {}

    static void prepare(Path input, Path runtime) throws IOException {
        for (String font : Typeface.FONTS) {
            Path file = Typeface.unpacked(font, runtime);
            Files.createDirectories(file.getParent());
            try (InputStream in = requireNonNull(Typeface.class.getResourceAsStream(font))) {
                Files.copy(in, file);
            }
        }
        parse(input.resolve("standoff.jar"), "standoff/ui/controls/standoff", text -> text);
        Path themes = Build.under(input).stream()
                .filter(jar -> String.valueOf(jar.getFileName()).startsWith("atlantafx-base"))
                .findFirst()
                .orElseThrow();
        for (String theme : List.of("primer-light", "primer-dark")) {
            parse(themes, "atlantafx/base/theme/" + theme, Appearance::withoutUnused);
        }
    }

    /** JavaFX tries every selector of the theme on each new kind of node. */
    private static String withoutUnused(String css) {
        return RULE.matcher(css.replaceAll("(?s)/\\*.*?\\*/", "")).replaceAll(rule -> {
            String selectors = Pattern.compile(",")
                    .splitAsStream(rule.group(1))
                    .filter(UNUSED.asPredicate().negate())
                    .collect(joining(","));
            return selectors.isEmpty() ? "" : Matcher.quoteReplacement(selectors + rule.group(2));
        });
    }

    /** JavaFX takes a parsed sheet in place of the text when it lies beside it. */
    private static void parse(Path jar, String sheet, UnaryOperator<String> change) throws IOException {
        try (FileSystem inside = FileSystems.newFileSystem(jar)) {
            Path text = Files.writeString(
                    Build.WORK.resolve("sheet.css"), change.apply(Files.readString(inside.getPath(sheet + ".css"))));
            Path parsed = Build.WORK.resolve("sheet.bss");
            Stylesheet.convertToBinary(text.toFile(), parsed.toFile());
            // Not every value can be read back, and one that cannot fails the build here.
            Stylesheet.loadBinary(parsed.toUri().toURL());
            Files.copy(parsed, inside.getPath(sheet + ".bss"), StandardCopyOption.REPLACE_EXISTING);
        }
    }
}
