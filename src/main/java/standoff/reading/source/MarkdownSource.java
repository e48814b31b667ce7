package standoff.reading.source;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import standoff.reading.document.Looks;
import standoff.reading.document.Part;
import standoff.reading.source.DocumentBuilder.RawLine;

/** Markdown, and the text that PDF converters make, whose tables have bars or tabs. */
record MarkdownSource(DocumentBuilder document, Set<String> pictures, List<RawLine> table) {
    private static final Pattern SIGNS = Pattern.compile(
            "(?m)^#{1,6} \\S|<(?:sup|sub|br|p|b)>|\\*\\*\\p{L}[^*\n]{0,200}\\*\\*|\\$[^$\n]{0,200}[\\\\^][^$\n]{0,200}\\$|^ *\\|? *:?-{3,}:? *\\|");
    private static final Pattern HEADING = Pattern.compile("(#{1,6}) +(.*)");
    private static final Pattern RULE = Pattern.compile("[-=_:+|*\\s]*[-=_]{2}[-=_:+|*\\s]*|```.*");

    private static final Pattern PICTURE =
            Pattern.compile("(?i)!\\[[^\\]]{0,2000}+\\](?:\\([^)]*+\\)|\\[[^\\]]*+\\])|<img\\b[^<>]*+>|<!-- image -->");

    static boolean isMarkedUp(String text) {
        return SIGNS.matcher(text).region(0, Math.min(text.length(), 200_000)).find();
    }

    static void read(String text, DocumentBuilder document) {
        MarkdownSource source = new MarkdownSource(document, new HashSet<>(), new ArrayList<>());
        List<String> lines = WrappedLines.joinProse(
                text.lines().limit(2L * DocumentBuilder.MOST_LINES + 1).toList());
        if (lines.size() > 2 * DocumentBuilder.MOST_LINES) {
            throw DocumentBuilder.tooLarge(document.source());
        }
        for (int i = 0; i < lines.size(); i++) {
            source.line(i + 1, source.withoutPictures(i + 1, lines.get(i)));
        }
        source.endTable();
    }

    /** Markdown gives no sizes, so each picture is named, but only once. */
    private String withoutPictures(int number, String line) {
        return PICTURE.matcher(line).replaceAll(picture -> {
            if (pictures.add(picture.group())) {
                document.unread(Unreadable.PICTURE, "line " + number);
            }
            return "";
        });
    }

    private void line(int number, String line) {
        if (line.isBlank() || RULE.matcher(line).matches()) {
            int last = table.size() - 1;
            // A line with a blank above it and a rule below it heads a table of its own.
            if (line.contains("|")
                    && last > 0
                    && table.get(last).number() > table.get(last - 1).number() + (last == 1 ? 2 : 1)) {
                RawLine header = table.remove(last);
                endTable();
                table.add(header);
            }
            return;
        }
        Matcher heading = HEADING.matcher(line.strip());
        List<String> cells = cells(line);
        if (cells.size() > 1 && !heading.matches()) {
            List<String> shown = cells.stream().map(cell -> shown(cell, number)).toList();
            document.addLine(table, "", number, shown, Looks.PLAIN);
            return;
        }
        endTable();
        if (heading.matches()) {
            document.text(Part.Kind.HEADING, heading.group(1).length(), "", number, shown(heading.group(2), number));
        } else {
            shown(cells.get(0), number)
                    .lines()
                    .forEach(text -> document.text(Part.Kind.PARAGRAPH, 0, "", number, text));
        }
    }

    private static List<String> cells(String line) {
        if (line.contains("\t")) {
            return List.of(line.split("\t", -1));
        }
        String text = line.strip();
        if (text.startsWith("|") || text.contains(" | ")) {
            return List.of(text.replaceAll("^\\||(?<!\\\\)\\|$", "").split("(?<!\\\\)\\|", -1));
        }
        return List.of(text);
    }

    private String shown(String text, int number) {
        return InlineMarkdown.shown(text, struck -> document.passedOver(struck, "line " + number));
    }

    private void endTable() {
        if (!table.isEmpty()) {
            document.add(Part.Kind.GRID, 0, "Table " + document.nextTable(), "", table);
            table.clear();
        }
    }
}
