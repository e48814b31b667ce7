package standoff.exhibit.parts;

import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import standoff.project.Contents;

/**
 * A document that is ready to be set.
 *
 * @param reference for the foot of each page
 * @param draftMark for the head of each page; empty unless it is a draft
 * @param details the texts for a template's names
 * @param body hands its parts to a writer, and tells the second argument how far it has got
 */
public record Manuscript(
        String title,
        String reference,
        String draftMark,
        Contents.Paper paper,
        Map<String, String> details,
        BiConsumer<Consumer<Part>, DoubleConsumer> body) {
    /** In points. */
    public static final float MARGIN = 46;

    public float textWidth() {
        return paper.width() - 2 * MARGIN;
    }
}
