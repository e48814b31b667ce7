package standoff.reading.source.pdf;

import java.text.Bidi;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import standoff.reading.document.Box;
import standoff.reading.source.AlignedColumns.Span;
import standoff.units.Direction;

/** A page holds Arabic and Hebrew as they are seen, from the left and in joined forms. This gives them as they are typed. */
final class ReadingOrder {
    private static final String BRACKETS = "()[]{}<>«»";

    private ReadingOrder() {}

    static Span of(String seen, double left, double right, List<Box> ink) {
        if (!Direction.isMixed(seen)) {
            return new Span(seen, left, right, List.copyOf(ink));
        }
        byte[] levels = Direction.levels(
                seen, Direction.isRightToLeft(new StringBuilder(seen).reverse().toString()));
        Integer[] order = IntStream.range(0, seen.length()).boxed().toArray(Integer[]::new);
        Bidi.reorderVisually(levels, 0, order, 0, order.length);
        StringBuilder typed = new StringBuilder();
        List<Box> boxes = new ArrayList<>();
        for (int at : order) {
            String letters = levels[at] % 2 == 0 ? seen.substring(at, at + 1) : asTyped(seen.charAt(at));
            typed.append(letters);
            boxes.addAll(Collections.nCopies(letters.length(), ink.get(at)));
        }
        return new Span(typed.toString(), left, right, List.copyOf(boxes));
    }

    private static String asTyped(char seen) {
        int bracket = BRACKETS.indexOf(seen);
        String itself = String.valueOf(bracket < 0 ? seen : BRACKETS.charAt(bracket ^ 1));
        return seen >= '\uFB1D' ? Normalizer.normalize(itself, Normalizer.Form.NFKC) : itself;
    }
}
