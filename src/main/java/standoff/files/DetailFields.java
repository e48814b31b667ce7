package standoff.files;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import standoff.project.Contents;
import standoff.project.Detail;
import standoff.project.Details;
import standoff.project.FindingAnswer;
import standoff.project.Keys;

/** A project file's {@code details}. */
final class DetailFields {
    private static final List<String> FIELDS = Stream.concat(
                    Stream.of("revisions", "logo", "photos", "answers", "sections", "paper", "gainsFor", "since"),
                    Arrays.stream(Detail.values()).map(Keys::of))
            .toList();

    private DetailFields() {}

    static void write(JsonWriter json, Details details) {
        Arrays.stream(Detail.values()).forEach(detail -> ifAny(json, Keys.of(detail), details.get(detail)));
        json.objects(
                "revisions",
                details.history(),
                line -> json.text("revision", line.revision())
                        .text("date", line.date())
                        .text("reason", line.reason()));
        Contents contents = details.contents();
        json.texts(
                        "sections",
                        contents.sections().stream().sorted().map(Keys::of).toList())
                .text("paper", Keys.of(contents.paper()));
        ifAny(json, "gainsFor", contents.gainsFor());
        ifAny(json, "since", contents.since());
        if (!details.answers().isEmpty()) {
            json.objects(
                    "answers",
                    details.answers(),
                    answer -> json.text("code", answer.code())
                            .number("row", answer.rowId() == FindingAnswer.NO_ROW ? Double.NaN : answer.rowId())
                            .text("finding", answer.finding())
                            .text("answer", answer.text()));
        }
        ifAny(json, "logo", details.logo());
        if (!details.photos().isEmpty()) {
            json.objects(
                    "photos",
                    details.photos(),
                    photo -> json.text("caption", photo.caption()).text("jpeg", photo.jpeg()));
        }
    }

    private static void ifAny(JsonWriter json, String name, String text) {
        if (!text.isEmpty()) {
            json.text(name, text);
        }
    }

    static Details read(JsonNode node, int version) {
        node.only(FIELDS);
        Map<Detail, String> texts = new EnumMap<>(Detail.class);
        Arrays.stream(Detail.values())
                .forEach(detail -> texts.put(detail, node.get(Keys.of(detail)).textOrEmpty()));
        return new Details(
                texts,
                node.get("revisions").list("revision", DetailFields::historyLine),
                node.get("logo").textOrEmpty(),
                node.get("photos").list("photograph", DetailFields::photo),
                node.get("answers").list("answer", DetailFields::answer),
                version == 1 && node.get("sections").present() ? contents(node).inFull() : contents(node));
    }

    private static Details.HistoryLine historyLine(JsonNode node) {
        node.only("revision", "date", "reason");
        return new Details.HistoryLine(
                node.get("revision").textOrEmpty(),
                node.get("date").textOrEmpty(),
                node.get("reason").textOrEmpty());
    }

    private static Details.Photo photo(JsonNode node) {
        node.only("caption", "jpeg");
        return new Details.Photo(node.get("jpeg").text(), node.get("caption").textOrEmpty());
    }

    private static FindingAnswer answer(JsonNode node) {
        node.only("code", "row", "finding", "answer");
        return new FindingAnswer(
                node.get("code").text(),
                node.get("row").present() ? node.get("row").integer() : FindingAnswer.NO_ROW,
                node.get("finding").text(),
                node.get("answer").text());
    }

    private static Contents contents(JsonNode node) {
        return new Contents(
                node.get("sections").present()
                        ? Set.copyOf(
                                node.get("sections").list("section", name -> name.constant(Contents.Section.class)))
                        : Contents.USUAL.sections(),
                node.get("paper").present() ? node.get("paper").constant(Contents.Paper.class) : Contents.USUAL.paper(),
                node.get("gainsFor").textOrEmpty(),
                node.get("since").textOrEmpty());
    }
}
