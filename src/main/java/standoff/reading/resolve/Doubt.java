package standoff.reading.resolve;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import standoff.project.Device;
import standoff.project.Topic;
import standoff.reading.choices.Question;
import standoff.reading.choices.Question.Option;
import standoff.reading.document.Place;

/**
 * Something that the document may mean and that was not used.
 *
 * @param text what a person is shown; empty for a doubt that is only ever asked about
 * @param take the answer that uses it, if one does
 * @param trial the device with it; null for what cannot be tried
 * @param question asked if the trial gives another verdict; null for what is only shown
 * @param harmDb roughly how much more exposure it would mean, for putting the worst first
 */
record Doubt(
        Topic topic,
        String text,
        @Nullable Place place,
        @Nullable Option take,
        @Nullable Supplier<Device> trial,
        @Nullable Question question,
        double harmDb) {
    /** Where nothing tells how much. */
    static final double UNKNOWN_DB = 3;

    Doubt asking(Question value) {
        return new Doubt(topic, text, place, take, trial, value, harmDb);
    }
}
