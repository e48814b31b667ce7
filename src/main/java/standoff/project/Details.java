package standoff.project;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import standoff.units.Texts;

/**
 * What an exhibit says about the device and the report.
 *
 * @param history the lines of the report's history that were typed; a frozen {@link Revision} has one of its own
 * @param logo the lab's logo as a PNG file in Base64, or empty
 */
public record Details(
        Map<Detail, String> texts,
        List<HistoryLine> history,
        String logo,
        List<Photo> photos,
        List<FindingAnswer> answers,
        Contents contents) {
    public static final Details NONE = new Details(Map.of(), List.of(), "", List.of(), List.of(), Contents.USUAL);

    /** One line of a report's history. */
    public record HistoryLine(String revision, String date, String reason) {}

    /** A photograph, as a JPEG file in Base64. */
    public record Photo(String jpeg, String caption) {}

    public Details {
        texts = texts.entrySet().stream()
                .filter(entry -> !entry.getValue().isBlank())
                .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));
        history = List.copyOf(history);
        photos = List.copyOf(photos);
        answers = List.copyOf(answers);
    }

    /** The text, or empty. */
    public String get(Detail detail) {
        return texts.getOrDefault(detail, "");
    }

    public Details with(Detail detail, String text) {
        Map<Detail, String> changed = new HashMap<>(texts);
        changed.put(detail, text);
        return new Details(changed, history, logo, photos, answers, contents);
    }

    public Details with(Contents value) {
        return new Details(texts, history, logo, photos, answers, value);
    }

    public Details withHistory(List<HistoryLine> value) {
        return new Details(texts, value, logo, photos, answers, contents);
    }

    public Details withLogo(String value) {
        return new Details(texts, history, value, photos, answers, contents);
    }

    public Details withPhotos(List<Photo> value) {
        return new Details(texts, history, logo, value, answers, contents);
    }

    public Details withAnswers(List<FindingAnswer> value) {
        return new Details(texts, history, logo, photos, value, contents);
    }

    /** The product and its model, as far as they are given. */
    public String deviceName() {
        String product = get(Detail.PRODUCT);
        String model = get(Detail.MODEL);
        return Texts.label(product.contains(model) ? product : product + " " + model);
    }
}
