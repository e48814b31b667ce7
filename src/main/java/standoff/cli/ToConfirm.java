package standoff.cli;

import java.util.List;
import standoff.assessment.AsRead;
import standoff.assessment.Assessment;
import standoff.files.JsonWriter;
import standoff.project.Keys;
import standoff.project.Quote;
import standoff.project.Source;
import standoff.units.Texts;

/** What {@code evaluate} says of a device that is only as read, in both formats. */
final class ToConfirm {
    private ToConfirm() {}

    static void write(JsonWriter json, Assessment assessment) {
        json.flag("confirmed", assessment.device().confirmed())
                .objects(
                        "toConfirm",
                        AsRead.toConfirm(assessment),
                        topic -> json.text("topic", Keys.of(topic.topic()))
                                .text("asRead", topic.asRead())
                                .text("slack", topic.slack())
                                .objects(
                                        "passages",
                                        topic.passages(),
                                        quote -> json.text("text", quote.text()).text("place", quote.place())));
    }

    /** Empty for a confirmed device. */
    static String text(Assessment assessment) {
        List<String> sources = assessment.device().sources().stream()
                .filter(source -> !source.confirmed())
                .map(Source::name)
                .toList();
        if (sources.isEmpty()) {
            return "";
        }
        StringBuilder text = new StringBuilder("To confirm, against " + Texts.list(sources) + "\n\n");
        for (AsRead topic : AsRead.toConfirm(assessment)) {
            text.append("  " + topic.topic().title() + ": " + topic.topic().claim() + "\n")
                    .append("    As read: " + topic.asRead() + "\n")
                    .append("    " + topic.slack() + "\n");
            for (Quote quote : topic.passages()) {
                text.append("    Not used" + (quote.place().isEmpty() ? "" : " (" + quote.place() + ")") + ": "
                        + Texts.label(quote.text()) + "\n");
            }
            text.append('\n');
        }
        return text + "If all of that is right, run the command again with --confirm.\n\n";
    }
}
