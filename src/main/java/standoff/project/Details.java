package standoff.project;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import standoff.units.Texts;

/**
 * What an exhibit says about the device and the report.
 *
 * @param logo the lab's logo as a PNG file in Base64, or empty
 */
public record Details(Map<Detail, String> texts, List<Revision> revisions, String logo, Contents contents) {
    public static final Details NONE = new Details(Map.of(), List.of(), "", Contents.USUAL);

    /** One line of a report's history. */
    public record Revision(String revision, String date, String reason) {}

    public Details {
        texts = texts.entrySet().stream()
                .filter(entry -> !entry.getValue().isBlank())
                .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));
        revisions = List.copyOf(revisions);
    }

    /** The text, or empty. */
    public String get(Detail detail) {
        return texts.getOrDefault(detail, "");
    }

    public Details with(Detail detail, String text) {
        Map<Detail, String> changed = new HashMap<>(texts);
        changed.put(detail, text);
        return new Details(changed, revisions, logo, contents);
    }

    public Details with(Contents value) {
        return new Details(texts, revisions, logo, value);
    }

    public Details withRevisions(List<Revision> value) {
        return new Details(texts, value, logo, contents);
    }

    public Details withLogo(String value) {
        return new Details(texts, revisions, value, contents);
    }

    /** The product and its model, as far as they are given. */
    public String deviceName() {
        String product = get(Detail.PRODUCT);
        String model = get(Detail.MODEL);
        return Texts.label(product.contains(model) ? product : product + " " + model);
    }
}
