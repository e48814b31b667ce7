package standoff.reading.resolve;

import org.jspecify.annotations.Nullable;
import standoff.project.Quote;
import standoff.project.Topic;
import standoff.reading.choices.Question.Option;
import standoff.reading.document.Box;
import standoff.reading.document.Place;
import standoff.reading.document.Unread;

/**
 * Something in the document that was not used, for a person to see before confirming a topic.
 *
 * @param where its place in words
 * @param place null for what is no text, such as a picture
 * @param box where such a thing is printed, if the document has pages
 * @param worsens whether taking it gives a worse verdict
 * @param take the answer that uses its figure, if it has one that can be used
 */
public record UnusedPassage(
        Topic topic,
        String text,
        String where,
        @Nullable Place place,
        @Nullable Box box,
        boolean worsens,
        @Nullable Option take) {
    /** What a project keeps of it. */
    public Quote quote() {
        return new Quote(topic, text, where);
    }

    static UnusedPassage of(Unread thing) {
        return new UnusedPassage(Topic.TRANSMITTERS, thing.what(), thing.where(), null, thing.box(), false, null);
    }
}
