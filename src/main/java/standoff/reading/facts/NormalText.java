package standoff.reading.facts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import standoff.reading.document.Place;
import standoff.units.Texts;

/** A text with one spelling for each sign, in which what is not ticked is blank. It knows where each character came from. */
public final class NormalText {
    private static final String BOXES = "☐□◻☒☑■✓✔";
    private static final String UNTICKED = "☐□◻";

    public final String text;
    private final int[] origins;

    public NormalText(String written) {
        StringBuilder plain = new StringBuilder(written.length());
        List<Integer> from = new ArrayList<>(written.length());
        for (int i = 0; i < written.length(); i++) {
            char c = written.charAt(i);
            boolean raised =
                    "⁰¹²³⁴⁵⁶⁷⁸⁹⁻".indexOf(c) >= 0 && i > 0 && "0123456789)".indexOf(written.charAt(i - 1)) >= 0;
            String spelling =
                    c == '\n' || (c >= ' ' && c <= '~') ? String.valueOf(c) : (raised ? "^" : "") + spelling(c);
            plain.append(spelling);
            from.addAll(Collections.nCopies(spelling.length(), i));
        }
        blankUnticked(plain);
        this.text = plain.toString();
        this.origins = from.stream().mapToInt(i -> i).toArray();
    }

    private static String spelling(char c) {
        if (Character.isSurrogate(c) || c == '½' || c == '¼') {
            return String.valueOf(c);
        }
        String normal = Texts.normalise(String.valueOf(c))
                .replace('≦', '≤')
                .replace('≧', '≥')
                .replace('、', ',');
        return normal.isEmpty() && Character.getType(c) != Character.FORMAT ? " " : normal;
    }

    /** A box stands before its words, unless the text ends with one and does not start with one. */
    private static void blankUnticked(StringBuilder text) {
        String stripped = text.toString().strip();
        boolean trailing = !stripped.isEmpty()
                && BOXES.indexOf(stripped.charAt(stripped.length() - 1)) >= 0
                && BOXES.indexOf(stripped.charAt(0)) < 0;
        boolean off = false;
        for (int step = 0; step < text.length(); step++) {
            int i = trailing ? text.length() - 1 - step : step;
            char c = text.charAt(i);
            boolean box = BOXES.indexOf(c) >= 0;
            off = box ? UNTICKED.indexOf(c) >= 0 : off && c != '\n';
            if (off || box) {
                text.setCharAt(i, box && !off && step > 0 ? ';' : ' ');
            }
        }
    }

    private NormalText(String text, int[] origins) {
        this.text = text;
        this.origins = origins;
    }

    /** For a text that is not its cell's letter for letter: each part of it is placed at the whole cell. */
    NormalText asWholeCell() {
        return new NormalText(text, new int[0]);
    }

    /** Where some of the text stands in its cell. */
    public Place place(Place cell, int from, int to) {
        return origins.length == 0 ? cell : cell.between(origins[from], origins[to - 1] + 1);
    }
}
