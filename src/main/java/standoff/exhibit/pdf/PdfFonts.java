package standoff.exhibit.pdf;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.lowagie.text.Chunk;
import com.lowagie.text.DocumentException;
import com.lowagie.text.Font;
import com.lowagie.text.Phrase;
import com.lowagie.text.pdf.BaseFont;
import java.awt.Color;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import standoff.exhibit.parts.Typeset;
import standoff.files.InputFiles;
import standoff.units.Direction;

/** The PDF's embedded fonts: DejaVu Sans, and for any character that it lacks, an installed font that has it. */
final class PdfFonts {
    private static final String DEJAVU = "net/sf/jasperreports/fonts/dejavu/";
    private static final Pattern LIKELY = Pattern.compile(
            "(?i)cjk|wqy|droid.*fallback|msyh|msjh|simsun|simhei|yugoth|msgothic|meiryo|malgun|gulim|pingfang|hiragino|songti|heiti|gothic|arial.?uni|sourcehan|nanum|ipa|uming");
    static final float LEADING = 1.28f;

    private static final int MOST_TRIED = 120;

    private final BaseFont regular = bundled("DejaVuSans.ttf");
    private final BaseFont bold = bundled("DejaVuSans-Bold.ttf");
    private final Supplier<List<Path>> installed;
    private final List<BaseFont> fallbacks = new ArrayList<>();
    private final Map<Integer, Optional<BaseFont>> found = new HashMap<>();
    private final SortedSet<Integer> missing = new TreeSet<>();
    private @Nullable Iterator<Path> untried;

    /** {@code installed} is asked for the system's font files only if a character needs one. */
    PdfFonts(Supplier<List<Path>> installed) {
        this.installed = installed;
    }

    private static BaseFont bundled(String name) {
        try (InputStream in = requireNonNull(PdfFonts.class.getClassLoader().getResourceAsStream(DEJAVU + name))) {
            return BaseFont.createFont(name, BaseFont.IDENTITY_H, BaseFont.EMBEDDED, true, in.readAllBytes(), null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The font files in the usual folders, those likely to hold Chinese, Japanese or Korean first. */
    static List<Path> installedFiles() {
        String home = System.getProperty("user.home");
        List<Path> files = new ArrayList<>();
        for (String folder : List.of(
                "/usr/share/fonts",
                "/usr/local/share/fonts",
                home + "/.local/share/fonts",
                home + "/.fonts",
                "/System/Library/Fonts",
                "/Library/Fonts",
                home + "/Library/Fonts",
                System.getenv("WINDIR") + "/Fonts",
                System.getenv("LOCALAPPDATA") + "/Microsoft/Windows/Fonts")) {
            try (Stream<Path> inside = Files.walk(Path.of(folder), 5)) {
                inside.filter(file -> Set.of("ttf", "ttc", "otf").contains(InputFiles.extension(file)))
                        .forEach(files::add);
            } catch (IOException | UncheckedIOException e) {
                // Each system has only some of these folders.
            }
        }
        Comparator<Path> likelyFirst =
                Comparator.comparing(file -> !LIKELY.matcher(file.toString()).find());
        return files.stream()
                .sorted(likelyFirst
                        .thenComparing(file -> file.toString().matches("(?i).*(bold|bd\\.|black|light|thin|serif).*"))
                        .thenComparing(Path::toString))
                .limit(MOST_TRIED)
                .toList();
    }

    BaseFont regular() {
        return regular;
    }

    /** The text in runs of fonts that have its characters. One that none has is spelt out by its number. */
    Phrase phrase(String text, float size, boolean isBold, Color colour) {
        BaseFont own = isBold ? bold : regular;
        Phrase phrase = new Phrase(size * LEADING, "", new Font(own, size));
        for (Typeset.Run run : Typeset.runs(Direction.embedded(text))) {
            for (Chunk chunk : chunks(run.text(), run.raised() ? 0.72f * size : size, own, colour)) {
                phrase.add(run.raised() ? chunk.setTextRise(0.34f * size) : chunk);
            }
        }
        return phrase;
    }

    private List<Chunk> chunks(String text, float size, BaseFont own, Color colour) {
        List<Chunk> chunks = new ArrayList<>();
        StringBuilder run = new StringBuilder();
        BaseFont runFont = own;
        for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
            int character = text.codePointAt(i);
            BaseFont font = character < 127 || own.charExists(character)
                    ? own
                    : found.computeIfAbsent(character, this::find).orElse(null);
            if (!runFont.equals(font == null ? own : font)) {
                chunks.add(new Chunk(run.toString(), new Font(runFont, size, Font.NORMAL, colour)));
                run.setLength(0);
                runFont = font == null ? own : font;
            }
            if (font == null) {
                missing.add(character);
                run.append(String.format(Locale.ROOT, "[U+%04X]", character));
            } else {
                run.appendCodePoint(character < ' ' && character != '\n' ? ' ' : character);
            }
        }
        chunks.add(new Chunk(run.toString(), new Font(runFont, size, Font.NORMAL, colour)));
        return chunks;
    }

    private Optional<BaseFont> find(int character) {
        Optional<BaseFont> known = Stream.concat(Stream.of(regular), fallbacks.stream())
                .filter(font -> font.charExists(character))
                .findFirst();
        if (known.isPresent()) {
            return known;
        }
        untried = untried == null ? installed.get().iterator() : untried;
        while (untried.hasNext()) {
            Path file = untried.next();
            try {
                BaseFont font = BaseFont.createFont(
                        file + (InputFiles.extension(file).equals("ttc") ? ",0" : ""),
                        BaseFont.IDENTITY_H,
                        BaseFont.EMBEDDED,
                        false,
                        null,
                        null);
                fallbacks.add(font);
                if (font.charExists(character)) {
                    return Optional.of(font);
                }
            } catch (IOException | DocumentException | IndexOutOfBoundsException e) {
                // It is damaged, or its licence does not allow embedding: the next may do.
            }
        }
        return Optional.empty();
    }

    /** Of the characters that no font had. {@code outcome} says what becomes of them. */
    List<String> warnings(String outcome) {
        if (missing.isEmpty()) {
            return List.of();
        }
        return List.of("No installed font has "
                + missing.stream()
                        .limit(12)
                        .map(c -> String.format(Locale.ROOT, "%s (U+%04X)", Character.toString(c), c))
                        .collect(joining(", "))
                + (missing.size() > 12 ? " …" : "") + ", so " + outcome
                + ". Install a font for that script, such as Noto Sans CJK, and export again.");
    }
}
