package standoff.files.table;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import standoff.files.FileProblem;
import standoff.project.Device;
import standoff.project.Note;

/** Splits text into cells, at commas, semicolons, tabs, bars or runs of spaces. */
public final class TextTables {
    /** In order of preference. A space stands for a run of two or more, as in an email. */
    private static final String SEPARATORS = "\t;|, ";

    private static final Pattern DECLARED = Pattern.compile("\\A\"?sep=(.)\"?(?=[\r\n])", Pattern.CASE_INSENSITIVE);
    private static final int SAMPLE_LINES = 60;
    private static final int SAMPLE_CHARACTERS = 60_000;

    private TextTables() {}

    static Sheet read(byte[] bytes, @Nullable Charset charset, String source) {
        Encodings.Decoded decoded = Encodings.decode(bytes, charset, source);
        Sheet sheet = read(decoded.text(), source);
        boolean lettersAtStake =
                decoded.assumed() != null && decoded.text().chars().anyMatch(c -> c > 0xBF && Character.isLetter(c));
        List<Note> notes = lettersAtStake
                ? List.of(new Note(
                        "encoding-assumed",
                        "The table does not say how its text is encoded, and was read as " + decoded.assumed()
                                + ". If a name looks wrong, save it as CSV UTF-8."))
                : List.of();
        return new Sheet(
                source,
                sheet.name(),
                sheet.lines(),
                !decoded.text().endsWith("\n") && !decoded.text().endsWith("\r"),
                notes);
    }

    public static Sheet read(String text, String source) {
        Matcher declared = DECLARED.matcher(text);
        boolean isDeclared = declared.find() && SEPARATORS.contains(declared.group(1));
        char separator = isDeclared ? declared.group(1).charAt(0) : separator(text);
        Sheet.Builder sheet = new Sheet.Builder(source);
        split(isDeclared ? text.substring(declared.end()) : text, separator, source, sheet::add);
        return sheet.build("Text", false, List.of());
    }

    /** The cells of a block copied from a spreadsheet, blank ones and blank lines included. */
    public static List<List<String>> block(String text) {
        List<List<String>> rows = new ArrayList<>();
        split(text, '\t', "The clipboard", (number, cells) -> {
            if (rows.size() == Device.MOST_ROWS) {
                throw Sheet.tooLarge("The clipboard");
            }
            rows.add(cells);
        });
        return rows;
    }

    private static void split(String text, char separator, String source, BiConsumer<Integer, List<String>> lines) {
        String separated =
                separator == ' ' ? text.replaceAll("[ \\u00A0]{2,}", "\t").replaceAll("(?m)^\t", "") : text;
        char delimiter = separator == ' ' ? '\t' : separator;
        int fields = 0;
        for (int at = separated.indexOf(delimiter); at >= 0; at = separated.indexOf(delimiter, at + 1)) {
            if (++fields > Sheet.MOST_CELLS) {
                throw Sheet.tooLarge(source);
            }
        }
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreEmptyLines(false)
                .setTrailingData(true)
                .setIgnoreSurroundingSpaces(delimiter != '\t')
                .get();
        int number = 1;
        try (CSVParser parser = CSVParser.parse(separated, format)) {
            for (CSVRecord record : parser) {
                lines.accept(number, Arrays.asList(record.values()));
                number = (int) parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException e) {
            throw new FileProblem(source + ", line " + number
                    + ": a quotation mark opens a cell and is never closed. The text may be truncated.");
        }
    }

    /** The separator that gives the best header; of equals, the first that most lines hold. */
    private static char separator(String text) {
        List<String> sample = text.substring(0, Math.min(text.length(), SAMPLE_CHARACTERS))
                .lines()
                .filter(line -> !line.isBlank())
                .limit(SAMPLE_LINES)
                .toList();
        Map<Character, List<String[]>> candidates = new LinkedHashMap<>();
        for (int i = 0; i < SEPARATORS.length(); i++) {
            char separator = SEPARATORS.charAt(i);
            String token = separator == ' ' ? "  " : String.valueOf(separator);
            Pattern splitter = Pattern.compile(token, Pattern.LITERAL);
            List<String[]> split = sample.stream()
                    .filter(line -> line.contains(token))
                    .map(line -> splitter.split(line.indexOf('"') < 0 ? line : withoutQuoted(line, separator), -1))
                    .filter(cells -> cells.length > 1)
                    .toList();
            if (!split.isEmpty()) {
                candidates.put(separator, split);
            }
        }
        if (candidates.size() <= 1) {
            return candidates.keySet().stream().findFirst().orElse('\t');
        }
        int mostLines = candidates.values().stream().mapToInt(List::size).max().orElse(0);
        Comparator<Character> byHeader =
                Comparator.comparingInt(separator -> headerWidth(requireNonNull(candidates.get(separator))));
        Comparator<Character> byLines = Comparator.comparing(
                separator -> requireNonNull(candidates.get(separator)).size() * 10 >= mostLines * 6);
        return Collections.max(candidates.keySet(), byHeader.thenComparing(byLines));
    }

    private static String withoutQuoted(String line, char separator) {
        return Pattern.compile("\"[^\"]*\"")
                .matcher(line)
                .replaceAll(quoted -> Matcher.quoteReplacement(
                        quoted.group().replace(separator, '_').replace('"', '_')));
    }

    private static int headerWidth(List<String[]> lines) {
        return lines.stream()
                .map(Arrays::asList)
                .filter(HeaderRows::isHeader)
                .mapToInt(HeaderRows::recognised)
                .max()
                .orElse(0);
    }
}
