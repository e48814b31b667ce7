package standoff.reading.source;

import static standoff.units.Lists.concat;
import static standoff.units.Lists.those;

import java.util.List;
import java.util.Set;

/** Builds a text from runs of type, as a person sees it. */
public final class VisibleText {
    private static final String FLAT = "0123456789+-−";
    private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻";
    private static final String SYMBOL_KEYS =
            "mplWDSdhqfe-\u00B1\u00A3\u00B3\u00B4\u00D6\u00B7\u00D7\u00BB\u00B8\u00B0\u00AE\u00E5";
    private static final String SYMBOLS = "µπλΩΔΣδηθφε-±≤≥×√•·≈÷°→∑";
    private static final String TICKED = "\u00FE\u00FD\u00FCxnRSTPQ";
    private static final String UNTICKED = "\u00A8opqr\u00A3*";

    /**
     * How a run is set.
     *
     * @param unseenBy the properties that hide it or strike it out, each of which can be switched off by itself
     */
    record Style(boolean raised, Set<String> unseenBy, String font) {
        static final Style PLAIN = new Style(false, Set.of(), "");

        boolean unseen() {
            return !unseenBy.isEmpty();
        }

        Style withRaised(boolean value) {
            return new Style(value, unseenBy, font);
        }

        Style withUnseen(String property, boolean on) {
            List<String> others = those(unseenBy, each -> !each.equals(property));
            return new Style(raised, Set.copyOf(on ? concat(others, Set.of(property)) : others), font);
        }

        Style withFont(String value) {
            return new Style(raised, unseenBy, value);
        }
    }

    private final StringBuilder text = new StringBuilder();
    private final StringBuilder unseen = new StringBuilder();

    void append(String plain) {
        text.append(plain);
    }

    void append(String run, Style style) {
        String shown = inFont(run, style.font());
        if (style.unseen()) {
            unseen.append(shown);
        } else {
            text.append(style.raised() ? raised(shown, text) : shown);
        }
    }

    /** The text so far, after which this starts again. What was struck out or hidden is named in the document. */
    String take(DocumentBuilder document, String where) {
        document.passedOver(unseen.toString(), where);
        String taken = text.toString();
        text.setLength(0);
        unseen.setLength(0);
        return taken;
    }

    boolean anyUnseen() {
        return !unseen.isEmpty();
    }

    /** A raised footnote mark or exponent must not become one more digit of the number before it. */
    public static String raised(String run, CharSequence before) {
        StringBuilder out = new StringBuilder();
        run.chars().forEach(c -> out.append(FLAT.indexOf(c) < 0 ? (char) c : RAISED.charAt(FLAT.indexOf(c))));
        boolean afterDigit = !before.isEmpty() && Character.isDigit(before.charAt(before.length() - 1));
        return (afterDigit && !run.isEmpty() && (FLAT + " ").indexOf(run.charAt(0)) < 0 ? "^" : "") + out;
    }

    /** The Symbol and Wingdings fonts draw other characters than their codes say, often from the private area. */
    public static String inFont(String run, String font) {
        boolean symbol = font.equalsIgnoreCase("symbol");
        boolean boxes = font.regionMatches(true, 0, "wingdings", 0, 9);
        if (!symbol && !boxes && run.chars().noneMatch(c -> c >> 8 == 0xF0)) {
            return run;
        }
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < run.length(); i++) {
            char c = run.charAt(i);
            boolean coded = c >> 8 == 0xF0 || (c < 256 && (symbol || boxes));
            char key = (char) (c & 0xFF);
            out.append(!coded || key == ' ' ? (coded ? key : c) : boxes ? box(key) : symbol(key));
        }
        return out.toString();
    }

    private static char box(char key) {
        return TICKED.indexOf(key) >= 0 ? '☒' : UNTICKED.indexOf(key) >= 0 ? '☐' : '•';
    }

    /** One that is not known spoils the number, rather than vanish from it. */
    private static char symbol(char key) {
        int index = SYMBOL_KEYS.indexOf(key);
        return index >= 0 ? SYMBOLS.charAt(index) : key < 127 && !Character.isLetter(key) ? key : '?';
    }
}
