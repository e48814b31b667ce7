package standoff.files;

import java.util.List;
import java.util.regex.Pattern;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.units.Duty;
import standoff.units.Texts;

/**
 * Keeps users' text as text in CSV files and on the clipboard. A name that a spreadsheet would run as a formula, or
 * that would read back as an empty cell, gets a leading apostrophe, which reading takes off again.
 */
public final class SheetText {
    private static final String FORMULA_STARTS = "=+-@'";
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(?:\\.\\d+)?");
    private static final Pattern LIKE_A_DATE = Pattern.compile("\\d{1,2}[-/].*");

    private SheetText() {}

    public static String escape(String text) {
        return needsEscape(text) ? "'" + text : text;
    }

    public static String unescape(String text) {
        return text.startsWith("'") && (text.length() == 1 || needsEscape(text.substring(1)))
                ? text.substring(1)
                : text;
    }

    private static boolean needsEscape(String text) {
        return !text.isEmpty()
                && (FORMULA_STARTS.indexOf(
                                        text.stripLeading().isEmpty()
                                                ? ' '
                                                : text.stripLeading().charAt(0))
                                >= 0
                        || Texts.meansEmpty(text));
    }

    /** A cell as a spreadsheet should get it: a plain number stays one, and nothing else becomes a formula or a date. */
    public static String of(Column column, Cell cell) {
        String text = cell.text();
        if (text.isEmpty() || column.isName() || cell.bad()) {
            return escape(text);
        }
        if (cell.value() instanceof Duty duty && duty.form() == Duty.Form.FRACTION) {
            return text.replace("/", " of ");
        }
        if (text.indexOf('-') < 0 && text.indexOf('/') < 0) {
            return text;
        }
        if (NUMBER.matcher(text).matches()) {
            return text;
        }
        boolean needsUnit = text.contains("/") || LIKE_A_DATE.matcher(text).matches();
        return (needsUnit ? cell.textWithUnit() : text).replaceFirst("^-", "−");
    }

    /** Appends one record, quoting the fields that need it. */
    public static void appendRecord(StringBuilder out, List<String> fields, char separator) {
        for (int i = 0; i < fields.size(); i++) {
            if (i > 0) {
                out.append(separator);
            }
            String field = fields.get(i);
            out.append(needsQuotes(field, separator) ? '"' + field.replace("\"", "\"\"") + '"' : field);
        }
    }

    private static boolean needsQuotes(String field, char separator) {
        for (int i = 0; i < field.length(); i++) {
            char c = field.charAt(i);
            // A semicolon is quoted in a comma file too: where it is the list separator, it would start a new cell.
            if (c == separator || c == '"' || c < ' ' || (c == ';' && separator == ',')) {
                return true;
            }
        }
        return false;
    }
}
