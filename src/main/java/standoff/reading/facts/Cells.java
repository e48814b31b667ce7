package standoff.reading.facts;

import static standoff.units.Lists.those;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.units.Decibels;
import standoff.units.DecimalMark;
import standoff.units.Distance;
import standoff.units.Figures;
import standoff.units.FrequencyRange;
import standoff.units.Notation;
import standoff.units.Power;
import standoff.units.Texts;
import standoff.vocabulary.Header;
import standoff.vocabulary.Numerals;
import standoff.vocabulary.Term;

/** Cells as people write them, put into the form that a column reads. What is not understood is left for the column to refuse. */
public final class Cells {
    private static final Set<String> DITTOS =
            Set.of("\"", "〃", "″", "''", "“", "”", "„", ",,", "-\"-", "ditto", "same as above", "as above");
    private static final String NUMBER = "[-+]?\\d+(?:[.,]\\d+)?";
    private static final Pattern FOOTNOTE = Pattern.compile(
            "(?:(?:[*†‡※]+[¹²³⁴⁵⁶⁷⁸⁹]?|(?:[†‡※]+|(?<![\\d*] ?)\\*+)\\d)|\\^?#[\\d¹²³⁴⁵⁶⁷⁸⁹]|\\^\\(?[\\p{L}*¹²³⁴⁵⁶⁷⁸⁹]\\)?|(?<![×x*·] ?10⁻?|^10|m|[⁻¹²³⁴⁵⁶⁷⁸⁹])[¹²³⁴⁵⁶⁷⁸⁹]\\)?|(?<=dBm)[¹²³⁴]|(?i:\\(?note ?\\d?\\)?))$");
    private static final Pattern REMARK = Pattern.compile(
            "(?i)\\(? ?(?<![a-z])(?:max(?:imum)?|peak|pk|av(?:g|e|erage)?|typ(?:ical)?|rms|nominal|worst(?: case)?|min(?=\\.? ?\\)?$))(?![a-z])\\.? ?\\)?");
    private static final Pattern AT_LEAST = Pattern.compile("(?i)(?<![a-z])min(?![a-z])");
    private static final Pattern AT_MOST = Pattern.compile("(?i)(?<![a-z])(?:max(?:imum)?|peak|pk)(?![a-z])");
    private static final Pattern USUALLY =
            Pattern.compile("(?i)(?<![a-z])(?:av(?:g|e|erage)?|typ(?:ical)?|nominal)(?![a-z])");
    private static final Pattern RANGE =
            Pattern.compile("(" + NUMBER + ") ?([a-zA-Z%]{0,4}?) ?(?:~|to|-) ?(" + NUMBER + ") ?([a-zA-Z%]{0,4})");
    private static final Pattern TWINS =
            Pattern.compile("(" + NUMBER + " ?(?:dBm|[muk]?W)) ?[(/=] ?(" + NUMBER + " ?(?:dBm|[muk]?W))\\)?(.*)");
    private static final Pattern MEASURED_AT = Pattern.compile("(?i)(?<=V/m) ?\\((?:@|at)? ?(\\d+ ?m)\\)");
    private static final Pattern CHANNEL = Pattern.compile(
            "(?i)(?<![a-z])(?:(?:ch(?:annel)?\\.?|#) ?\\d{1,6}(?![\\d.]| ?[mg]hz)|(?:low|mid(?:dle)?|high)(?:est)?(?: ch(?:annel)?)?|tx|ul|uplink)(?![a-z]):?");
    private static final Pattern RECEIVED =
            Pattern.compile("(?i)(?<![a-z])(?:rx|dl|downlink) ?:? ?\\d[\\d.\\s~-]*(?:[mg]hz)?");
    private static final Pattern LIST_MARK =
            Pattern.compile("\\s*(?:[/;&\n]|, |(?<=[zZ]|\\d{4}),(?=\\d{4}|\\d+[.-])|(?<=[zZ]) (?=\\d)| and )\\s*");
    private static final double NEAREST_MM = 5;
    /** The distances at which emissions are usually measured. Taken for a separation, one would pass almost anything. */
    public static final Set<Double> TEST_SITES_CM = Set.of(100.0, 300.0, 1000.0, 3000.0);

    private Cells() {}

    static boolean isDitto(String text) {
        return text.length() < 14 && !Numerals.isPlain(text) && DITTOS.contains(text.toLowerCase(Locale.ROOT));
    }

    /** Without the line breaks that only follow a hyphen. */
    public static String unwrapped(String text) {
        return text.indexOf('\n') < 0 ? text : text.replaceAll("(?<=\\w-)\n", "");
    }

    public static boolean holdsPlusMinus(String text) {
        return text.indexOf('±') > 0 || text.indexOf("+/-") > 0;
    }

    /** Whether the text adds one density or field to another. */
    public static boolean addsResults(String text) {
        return text.matches("(?s).*(?:m²|m\\^?2|V/m) *\\+.*");
    }

    /** Whether it is a bare number of 1 or less. */
    public static boolean isFraction(String text) {
        return Numerals.isBare(text) && !text.contains("/") && !text.contains(":") && Numerals.roughly(text) <= 1;
    }

    /** The cells that a text fills, once it is {@linkplain #tidy tidied}. */
    public static Map<Column, Cell> read(Column column, String text, Notation notation) {
        return column.read(tidy(column, text, notation), notation);
    }

    /** Of those cells, the column's own. */
    public static Cell cell(Column column, String text, Notation notation) {
        return column.cell(tidy(column, text, notation), notation);
    }

    /** The frequency in a cell under this header; null if it holds none. */
    public static @Nullable FrequencyRange frequency(String text, Header header, DecimalMark mark) {
        return (FrequencyRange)
                cell(Column.FREQUENCY, text, Notation.of(mark, header.unit())).value();
    }

    /** A value as a document with this decimal mark would write it. */
    public static String written(Object value, DecimalMark mark) {
        return value.toString().replace('.', mark == DecimalMark.COMMA ? ',' : '.');
    }

    /** Without footnote marks, remarks such as "(peak)", or brackets around it all. */
    public static String bare(String text) {
        if (Numerals.isPlain(text.replace('-', '0')) || text.length() > 200) {
            return text;
        }
        String bare = FOOTNOTE.matcher(text).replaceFirst("").strip();
        bare = REMARK.matcher(bare).replaceAll("").strip();
        bare = bare.matches("[(（][^()（）]*[)）]")
                ? bare.substring(1, bare.length() - 1).strip()
                : bare;
        return Numerals.anyDigit(bare) ? bare : text;
    }

    /** Whether the text is a number or a range, once it is {@linkplain #bare bare}. */
    public static boolean isFigure(String text) {
        return Numerals.isValue(bare(text));
    }

    /** Whether a word beside the figure says that it is not the worst case, as in a loss of "4 max". */
    static boolean bestCase(Column column, String text) {
        return switch (column) {
            case LOSS, DISTANCE ->
                AT_MOST.matcher(text).find() || USUALLY.matcher(text).find();
            case DUTY -> AT_LEAST.matcher(text).find() || USUALLY.matcher(text).find();
            case GAIN -> AT_LEAST.matcher(text).find() || Term.MEAN.in(Texts.folded(text));
            case POWER, MEASURED, TOLERANCE -> AT_LEAST.matcher(text).find();
            default -> false;
        };
    }

    /** The text that the column can read. Of a range or a bound, the end that gives more exposure counts. */
    public static String tidy(Column column, String written, Notation notation) {
        Predicate<String> reads =
                text -> column.read(text, notation).values().stream().noneMatch(Cell::bad);
        if (Numerals.isPlain(written) || column.isName() || bestCase(column, written) || reads.test(written)) {
            return written;
        }
        String text = Texts.normalise(bare(written).replaceAll("\\s*\n\\s*", column == Column.FREQUENCY ? ";" : " | "));
        String tidied = switch (column) {
            case FREQUENCY -> frequencies(text, notation);
            case POWER, MEASURED ->
                power(end(withoutUpperBound(evenTolerance(text.replace(" | ", " "))), true), notation);
            case GAIN -> end(withoutUpperBound(text), true);
            case TOLERANCE ->
                text.endsWith("%") && Numerals.roughly(text) > 0
                        ? written(Figures.up(Decibels.ofFactor(1 + Numerals.roughly(text) / 100), 2), notation.mark())
                        : end(withoutUpperBound(evenTolerance(text)), true);
            case LOSS -> end(text.replaceFirst("^(?:≥|>=?) ?", ""), false);
            case DUTY ->
                text.matches("(?:≥|>=?) ?9\\d.*")
                        ? "100 %"
                        : end(withoutUpperBound(text), true).replace(':', '/');
            case DISTANCE -> distance(end(text, false), notation);
            default -> text;
        };
        boolean stacked = column != Column.FREQUENCY && written.matches("(?s).*\\d\\s*\n\\s*[-\\d].*");
        return stacked || !reads.test(tidied) ? written : tidied;
    }

    /** Of a tolerance with two sides, in either order, the upper. */
    private static String evenTolerance(String text) {
        return text.replaceFirst(
                "-[\\d.,]+(?: ?dB)? ?/ ?\\+([\\d.,]+)(?: ?dB)?|\\+([\\d.,]+)(?: ?dB)? ?/ ?-[\\d.,]+(?: ?dB)?",
                "±$1$2 dB");
    }

    private static String withoutUpperBound(String text) {
        return text.replaceFirst("^(?:≤|≦|<=?|≈|~) ?", "");
    }

    private static String end(String text, boolean higher) {
        Matcher range = RANGE.matcher(text);
        if (!range.matches() || !(range.group(2).isEmpty() || range.group(2).equalsIgnoreCase(range.group(4)))) {
            return text;
        }
        double first = Numerals.roughly(range.group(1));
        double second = Numerals.roughly(range.group(3));
        // Written high to low with a dash, it may as well be a subtraction.
        if (first > second && !text.contains("~") && !text.contains("to")) {
            return text;
        }
        return (range.group(first > second == higher ? 1 : 3) + " " + range.group(4)).strip();
    }

    /** Of one power in two units, the figure in decibels, unless the other is plainly higher. */
    private static String power(String text, Notation notation) {
        Matcher twins = TWINS.matcher(text);
        if (twins.matches()
                && Column.POWER.cell(twins.group(1).replace(',', '.')).value() instanceof Power first
                && Column.POWER.cell(twins.group(2).replace(',', '.')).value() instanceof Power second) {
            double lead = first.toDbm() - second.toDbm();
            return twins.group((Math.abs(lead) < 0.3 ? !first.unit().linear() : lead > 0) ? 1 : 2) + twins.group(3);
        }
        boolean field = notation.unit().startsWith("dBµV") && text.matches(NUMBER + " ?\\(\\d+ ?m\\)");
        return MEASURED_AT
                .matcher(field ? text.replaceFirst(" ?\\(", " dBuV/m(") : text)
                .replaceFirst(" @ $1");
    }

    /** Every rule treats what is closer than 5 mm as 5 mm. Any other upper bound says nothing of how close it gets. */
    private static String distance(String text, Notation notation) {
        String bound = withoutUpperBound(text.replace('≧', '≥'));
        double most = text.matches("[≤≦<].*") ? NEAREST_MM : Double.POSITIVE_INFINITY;
        return centimetres(bound, notation) * 10 <= most ? bound : text;
    }

    /** The span of several channels or bands. */
    private static String frequencies(String text, Notation notation) {
        String listed = CHANNEL.matcher(RECEIVED.matcher(text).replaceAll(""))
                .replaceAll(" ")
                .replaceAll("\\( *\\)", "")
                .replaceAll("[()]", " ")
                .replaceAll(" *; *([-~]|to) *|([-~]|to) *; *", "$1$2")
                .replaceAll("; *(?=[kMG]Hz)", " ")
                .strip();
        List<String> pieces = those(List.of(LIST_MARK.split(listed, -1)), piece -> !piece.isBlank());
        String unit = listed.replaceFirst("(?is).*?([kmg]?hz)?\\W*$", "$1");
        FrequencyRange span = null;
        for (String piece : pieces) {
            Cell cell = Column.FREQUENCY.cell(Numerals.isBare(piece) ? piece + " " + unit : piece, notation);
            if (!(cell.value() instanceof FrequencyRange range)) {
                return text;
            }
            span = span == null ? range : span.spanning(range);
        }
        // "6/2437" is a channel and its frequency, which nothing here tells from a list.
        boolean channel = span != null && pieces.size() > 1 && span.highMhz() > 11 * span.lowMhz();
        return span == null || channel ? text : written(span, notation.mark());
    }

    /** The length that a text gives, or NaN. */
    public static double centimetres(String text, Notation notation) {
        return Column.DISTANCE.cell(text, notation).value() instanceof Distance length ? length.toCm() : Double.NaN;
    }
}
