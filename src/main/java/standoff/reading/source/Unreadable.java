package standoff.reading.source;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The kinds of thing that a person can see in a document and Standoff cannot read. */
public enum Unreadable {
    PICTURE("A picture was not read."),
    BACKGROUND("A picture that fills the page was not read: a letterhead, or a scan."),
    SCAN("A page that is a picture was not read."),
    DRAWING("A drawing, or text that is drawn as a picture, was not read."),
    CHART("A chart or diagram was not read."),
    EMBEDDED("An embedded object or file was not read."),
    EQUATION("An embedded equation was not read."),
    ANNOTATION("A comment, stamp or mark that was added to the page was not read."),
    FORM_FIELD("A form's field was not read."),
    UNCALCULATED("A formula was never calculated, so its value is not known."),
    STALE("The values that the workbook stores for its formulas may be out of date."),
    NUMBER_FORMAT("A number format shows something other than its cell holds."),
    CONDITIONAL_FORMAT("A conditional format, which can change a cell's unit or strike it out, was not applied.");

    /** Office measures drawings in English metric units. */
    static final double EMU_PER_POINT = 12_700;

    private static final double LARGEST_LOGO_POINTS = 150;
    private static final double THICKEST_LINE_POINTS = 8;

    private static final Pattern LENGTH = Pattern.compile("(\\d*\\.?\\d+)(pt|in|cm|mm|px|)");

    final String sentence;

    Unreadable(String sentence) {
        this.sentence = sentence;
    }

    /** Whether a picture of this size, in points, is too small to hold a table. Never if a side is NaN, for unknown. */
    public static boolean isLogo(double width, double height) {
        return Math.max(width, height) <= LARGEST_LOGO_POINTS || Math.min(width, height) <= THICKEST_LINE_POINTS;
    }

    /** A length as CSS and OpenDocument write it, in points; NaN if it is none. */
    static double points(String length) {
        Matcher parts = LENGTH.matcher(length.strip());
        return !parts.matches()
                ? Double.NaN
                : Double.parseDouble(parts.group(1))
                        * switch (parts.group(2)) {
                            case "pt" -> 1;
                            case "in" -> 72;
                            case "cm" -> 72 / 2.54;
                            case "mm" -> 72 / 25.4;
                            default -> 0.75;
                        };
    }

    /** The width or the height that a CSS style gives, in points; NaN if it gives none. */
    static double points(String style, String side) {
        Matcher length = Pattern.compile("(?<![\\w-])" + side + " *:([^;]*)").matcher(style);
        return length.find() ? points(length.group(1)) : Double.NaN;
    }
}
