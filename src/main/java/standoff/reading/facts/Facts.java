package standoff.reading.facts;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import standoff.reading.document.Document;
import standoff.reading.document.Part;
import standoff.units.Texts;

/**
 * All that a document states, sorted but not yet combined.
 *
 * @param listings every table that has rows, in order
 * @param figures those that stand outside the band tables, in order
 * @param foundHeader whether there is a band table's header, with or without rows
 */
public record Facts(
        Document document,
        List<Listing> listings,
        List<Figure> figures,
        List<Passage> passages,
        List<SetAside> asides,
        boolean foundHeader) {

    public static final String HOW_TO_HEAD =
            "A table needs a header such as: Radio, Mode, Frequency (MHz), Power (dBm), Gain (dBi).";

    /** The facts of the parts that {@code wanted} picks. */
    public static Facts of(Document document, Predicate<Part> wanted) {
        return new Layout(document, wanted).facts();
    }

    /** The text beside the first label that is all of this pattern, in lower case. */
    public Optional<Passage> labelled(String pattern) {
        Pattern label = Pattern.compile(pattern);
        return passages.stream()
                .filter(passage -> !passage.label().isEmpty() && !Texts.meansEmpty(passage.text()))
                .filter(passage ->
                        label.matcher(passage.label().toLowerCase(Locale.ROOT)).matches())
                .findFirst();
    }
}
