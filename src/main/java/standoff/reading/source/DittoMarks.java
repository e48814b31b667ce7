package standoff.reading.source;

import java.util.stream.IntStream;

/** Tells a quotation mark that opens a cell from one that is a cell's text, so that none swallows the rows below it. */
final class DittoMarks {
    private DittoMarks() {}

    /** The text with each lone quotation mark, which is a ditto, written as a quoted cell. */
    static String withDittosQuoted(String text, char separator) {
        StringBuilder out = new StringBuilder();
        int copied = 0;
        for (int at = text.indexOf('"'); at >= 0; at = text.indexOf('"', at + 1)) {
            if (!endsCell(text, at, -1, separator)) {
                continue;
            }
            int close = closing(text, at);
            boolean lone = endsCell(text, at, 1, separator);
            boolean closes = close >= 0 && endsCell(text, close, 1, separator);
            // A quoted cell may begin with the separator, but then a mark that is not lone closes it in its line.
            boolean inLine = closes && !endsCell(text, close, -1, separator) && !spansLines(text, at, close);
            boolean quoted = inLine || (closes && (!lone || close == at + 2));
            if (lone && (!quoted || (close == at + 2 && (separator == '\t' || endsCell(text, close, -1, separator))))) {
                out.append(text, copied, at).append("\"\"\"\"");
                copied = at + 1;
            } else if (close >= 0 && !closes && spansLines(text, at, close)) {
                // The mark is never closed as a cell's is, so it is the cell's first character.
                out.append(text, copied, at).append('“');
                copied = at + 1;
            } else if (close >= 0) {
                at = close;
            }
        }
        return copied == 0 ? text : out.append(text, copied, text.length()).toString();
    }

    private static boolean spansLines(String text, int from, int to) {
        return IntStream.range(from, to).anyMatch(i -> text.charAt(i) == '\n' || text.charAt(i) == '\r');
    }

    /** Whether only spaces lie between this character and the edge of its cell, in one direction. */
    private static boolean endsCell(String text, int at, int step, char separator) {
        int next = at + step;
        while (next >= 0 && next < text.length() && text.charAt(next) == ' ') {
            next += step;
        }
        return next < 0 || next == text.length() || ("\r\n" + separator).indexOf(text.charAt(next)) >= 0;
    }

    private static int closing(String text, int open) {
        int at = text.indexOf('"', open + 1);
        while (at >= 0 && text.startsWith("\"\"", at)) {
            at = text.indexOf('"', at + 2);
        }
        return at;
    }
}
