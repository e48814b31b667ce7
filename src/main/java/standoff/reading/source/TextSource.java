package standoff.reading.source;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import standoff.files.FileProblem;
import standoff.project.Device;
import standoff.reading.document.Looks;
import standoff.reading.document.Part;
import standoff.reading.source.AlignedColumns.Span;
import standoff.reading.source.DocumentBuilder.RawLine;

/** Splits text into cells, at commas, semicolons, tabs, bars or runs of spaces. */
public final class TextSource {
    private static final Pattern DECLARED = Pattern.compile("\\A\"?sep=(.)\"?(?=[\r\n])", Pattern.CASE_INSENSITIVE);
    private static final Pattern SPAN = Pattern.compile("[^ \\u00A0]+(?:[ \\u00A0][^ \\u00A0]+)*+");

    /** Text longer than this is a table that a program wrote, and nothing in it is wrapped. */
    private static final int LONGEST_MENDED = 1_000_000;

    private static final int LONGEST_LINE = 1_000_000;

    private TextSource() {}

    static void read(String text, boolean markdown, DocumentBuilder document) {
        Matcher declared = DECLARED.matcher(text);
        boolean isDeclared = declared.find() && Separators.ALL.contains(declared.group(1));
        char separator = isDeclared ? declared.group(1).charAt(0) : Separators.of(text);
        boolean delimited = separator == ',' || separator == ';';
        if (markdown || (!delimited && separator != Separators.SPACES && MarkdownSource.isMarkedUp(text))) {
            MarkdownSource.read(text, document);
            return;
        }
        String body = isDeclared ? text.substring(declared.end()) : text;
        if (!delimited && body.length() < LONGEST_MENDED) {
            List<String> mended = WrappedLines.joinProse(body.lines().toList());
            body = String.join("\n", separator == '\t' ? WrappedLines.joinHeaders(mended) : mended);
        }
        List<RawLine> lines = new ArrayList<>();
        BiConsumer<Integer, List<String>> add =
                (number, cells) -> document.addLine(lines, "", number, cells, Looks.PLAIN);
        if (separator == Separators.SPACES) {
            aligned(body, document.source(), add);
        } else {
            split(body, separator, document.source(), add);
        }
        document.add(Part.Kind.GRID, 0, "Text", "", lines);
    }

    /** The cells of a block copied from a spreadsheet, blank ones and blank lines included. */
    public static List<List<String>> block(String text) {
        List<List<String>> rows = new ArrayList<>();
        split(text, '\t', "The clipboard", (number, cells) -> {
            if (rows.size() == Device.MOST_ROWS) {
                throw DocumentBuilder.tooLarge("The clipboard");
            }
            rows.add(cells);
        });
        return rows;
    }

    /** Columns of spaces, in which a cell's position says what it stands under. */
    private static void aligned(String text, String source, BiConsumer<Integer, List<String>> lines) {
        List<List<Span>> block = new ArrayList<>();
        List<Integer> numbers = new ArrayList<>();
        Iterator<String> all = Stream.concat(text.lines(), Stream.of("-")).iterator();
        for (int number = 1; all.hasNext(); number++) {
            List<Span> spans = SPAN.matcher(all.next())
                    .results()
                    .limit(DocumentBuilder.MOST_COLUMNS + 1)
                    .map(span -> new Span(span.group(), span.start(), span.end(), List.of()))
                    .toList();
            // A header after a blank line starts another table, whose columns stand elsewhere.
            boolean apart = !block.isEmpty() && spans.size() > 1 && numbers.get(numbers.size() - 1) < number - 1;
            boolean header = apart && !AlignedColumns.holdsFigures(spans);
            boolean another = header && AlignedColumns.holdsFigures(block.get(block.size() - 1));
            if (spans.size() == 1 || another) {
                List<List<Span>> rows = AlignedColumns.align(block);
                Iterator<Integer> each = numbers.iterator();
                rows.forEach(row ->
                        lines.accept(each.next(), row.stream().map(Span::text).toList()));
                block.clear();
                numbers.clear();
            }
            if (spans.size() == 1) {
                lines.accept(number, List.of(spans.get(0).text()));
            } else if (spans.size() > 1) {
                block.add(spans);
                numbers.add(number);
            }
            if (block.size() > DocumentBuilder.MOST_LINES) {
                throw DocumentBuilder.tooLarge(source);
            }
        }
    }

    private static void split(String text, char separator, String source, BiConsumer<Integer, List<String>> lines) {
        if (text.length() > LONGEST_LINE && text.lines().anyMatch(line -> line.length() > LONGEST_LINE)) {
            throw new FileProblem(source + " has a line that is over the limit of a million characters.");
        }
        if (text.length() > DocumentBuilder.MOST_CELLS
                && text.chars().filter(c -> c == separator).count() > DocumentBuilder.MOST_CELLS) {
            throw DocumentBuilder.tooLarge(source);
        }
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setTrailingData(true)
                .setIgnoreSurroundingSpaces(separator != '\t')
                .get();
        int number = 1;
        try (CSVParser parser = CSVParser.parse(DittoMarks.withDittosQuoted(text, separator), format)) {
            for (CSVRecord record : parser) {
                lines.accept(number, Arrays.asList(record.values()));
                number = (int) parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException e) {
            throw new FileProblem(source + ", line " + number
                    + ": a quotation mark opens a cell and is never closed. The text may be truncated.");
        }
    }
}
