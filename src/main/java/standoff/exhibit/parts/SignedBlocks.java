package standoff.exhibit.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;

/** Holds back the last parts of a chapter, so that a signature block reaches its writer with some of what is signed. */
public final class SignedBlocks {
    /** About so many characters of text go with the signatures, if the chapter has them. */
    private static final int ENOUGH = 400;

    /** A text of more lines might not fit on a page with the signatures, so only its end goes with them. */
    private static final int MOST_LINES = 36;

    private static final int CHARACTERS_IN_A_LINE = 90;

    private final Consumer<Part> single;
    private final Consumer<List<Part>> block;
    private final List<Part> held = new ArrayList<>();

    private SignedBlocks(Consumer<Part> single, Consumer<List<Part>> block) {
        this.single = single;
        this.block = block;
    }

    /**
     * Hands over the manuscript's parts in their order.
     *
     * @param block takes parts that must end on one page. The last is the signatures, and all but the first are headings or text.
     */
    public static void write(
            Manuscript manuscript, DoubleConsumer progress, Consumer<Part> single, Consumer<List<Part>> block) {
        SignedBlocks blocks = new SignedBlocks(single, block);
        manuscript.body().accept(blocks::add, progress);
        blocks.release(blocks.held.size());
    }

    private void add(Part part) {
        if (part instanceof Part.Signatures) {
            sign(part);
            return;
        }
        if (!(part instanceof Part.Text || (part instanceof Part.Heading heading && heading.level() > 1))) {
            release(held.size());
        }
        held.add(part);
        if (part instanceof Part.PageBreak || part instanceof Part.Title) {
            release(held.size());
        }
    }

    private void sign(Part signatures) {
        int first = held.size();
        int characters = 0;
        while (first > 0 && characters < ENOUGH) {
            if (held.get(--first) instanceof Part.Text text) {
                characters += text.text().length();
            }
        }
        while (first < held.size() && held.get(first) instanceof Part.Heading) {
            // Each writer keeps a heading with what follows it.
            first++;
        }
        release(first);
        if (!held.isEmpty() && held.get(0) instanceof Part.Text text && lines(text.text()) > MOST_LINES) {
            int cut = cut(text.text());
            single.accept(new Part.Text(text.text().substring(0, cut).strip(), text.style()));
            held.set(0, new Part.Text(text.text().substring(cut).strip(), text.style()));
        }
        held.add(signatures);
        block.accept(List.copyOf(held));
        held.clear();
    }

    private static int lines(String text) {
        return text.lines()
                .mapToInt(line -> 1 + line.length() / CHARACTERS_IN_A_LINE)
                .sum();
    }

    /** Near the end: after a line, or else a sentence, or else a word. */
    private static int cut(String text) {
        int from = Math.max(text.length() / 2, text.length() - ENOUGH);
        for (String end : List.of("\n", ". ", " ")) {
            int at = text.indexOf(end, from);
            if (at >= 0 && text.length() - at > (text.length() - from) / 4) {
                return at + 1;
            }
        }
        return text.offsetByCodePoints(from, -1);
    }

    private void release(int count) {
        List<Part> first = held.subList(0, count);
        first.forEach(single);
        first.clear();
    }
}
