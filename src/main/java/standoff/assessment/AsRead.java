package standoff.assessment;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import standoff.project.Column;
import standoff.project.Conditions;
import standoff.project.Device;
import standoff.project.Origin;
import standoff.project.Quote;
import standoff.project.Row;
import standoff.project.Source;
import standoff.project.Topic;
import standoff.units.Figures;
import standoff.units.Texts;

/**
 * What a person is asked to confirm of one topic.
 *
 * @param asRead what the device holds, in a sentence or two
 * @param slack how wrong that could be and still pass; empty while the device is incomplete
 * @param passages what the reader did not use, from each source that still waits for this topic
 */
public record AsRead(Topic topic, String asRead, String slack, List<Quote> passages) {
    private static final int MOST_NAMED = 6;

    /** The topics that some source still waits for; none if the device is confirmed. */
    public static List<AsRead> toConfirm(Assessment assessment) {
        return Arrays.stream(Topic.values())
                .filter(topic -> !assessment.device().confirmed(topic))
                .map(topic -> of(assessment, topic))
                .toList();
    }

    /** The slack takes a dozen evaluations of every row, so ask for a long table's off the UI thread. */
    public static AsRead of(Assessment assessment, Topic topic) {
        String asRead = switch (topic) {
            case TRANSMITTERS -> transmitters(assessment);
            case DISTANCE -> distance(assessment);
            case TOGETHER -> together(assessment);
        };
        return new AsRead(topic, asRead, Slack.of(assessment, topic), passages(assessment.device(), topic));
    }

    private static String transmitters(Assessment assessment) {
        Device device = assessment.device();
        long reproducing = device.rows().stream().filter(device::reproduces).count();
        List<String> radios = assessment.index().radios().stream()
                .map(radio -> radio.name() + (device.switchedOff().contains(radio.id()) ? " (switched off)" : ""))
                .toList();
        return Texts.count(device.rows().size(), "row") + " in " + Texts.count(radios.size(), "radio") + ": "
                + Texts.list(radios) + ". "
                + (reproducing == 0
                        ? "No row reproduces"
                        : reproducing == device.rows().size()
                                ? "Every row reproduces"
                                : Texts.count((int) reproducing, "row")
                                        + (reproducing == 1 ? " reproduces" : " reproduce"))
                + " a printed result.";
    }

    private static String distance(Assessment assessment) {
        Device device = assessment.device();
        Set<String> places = new LinkedHashSet<>();
        Set<String> others = new LinkedHashSet<>();
        for (Row row : device.rows().stream().filter(device::transmits).toList()) {
            device.origin(row, Column.DISTANCE)
                    .map(Origin::place)
                    .ifPresentOrElse(places::add, () -> others.add(assumed(device, row) ? "assumed" : "as entered"));
        }
        String from = Stream.concat(
                        places.stream()
                                .limit(1)
                                .map(place -> "from " + place
                                        + (places.size() > 1
                                                ? " (and " + Texts.count(places.size() - 1, "other place") + ")"
                                                : "")),
                        others.stream().map(how -> (places.size() + others.size() > 1 ? "partly " : "") + how))
                .collect(joining("; "));
        String distance = assessment.evaluatedDistance().equals(Figures.NONE)
                ? device.conditions().distance().textWithUnit()
                : assessment.evaluatedDistance();
        return distance + (from.isEmpty() ? "" : ", " + from) + ".";
    }

    private static boolean assumed(Device device, Row row) {
        return row.distance() == null
                && device.conditions().distanceCm() == Conditions.DEFAULT.distanceCm()
                && device.sources().stream().anyMatch(source -> source.holds(row) && !source.givesDistance(row));
    }

    private static String together(Assessment assessment) {
        Device device = assessment.device();
        if (device.combinations().isEmpty()) {
            return (assessment.index().radios().size() > 1
                            ? "All radios transmit at once, each in one mode at a time."
                            : "One radio, in one mode at a time.")
                    + pairs(assessment);
        }
        int more = device.combinations().size() - MOST_NAMED;
        return "Only these transmit at once: "
                + device.combinations().stream()
                        .limit(MOST_NAMED)
                        .map(each ->
                                assessment.index().name(each) + (each.members().size() == 1 ? " alone" : ""))
                        .collect(joining("; "))
                + (more > 0 ? "; and " + more + " more." : ".") + pairs(assessment);
    }

    private static String pairs(Assessment assessment) {
        return assessment.index().radios().stream()
                .filter(radio -> !assessment.pairing().of(radio).isEmpty())
                .map(radio -> " " + radio
                        + (assessment.pairing().assumed(radio)
                                ? " is assumed to pair any LTE mode with any NR mode."
                                : " also transmits in "
                                        + Texts.count(
                                                assessment.pairing().of(radio).size(), "pair") + "."))
                .collect(joining());
    }

    private static List<Quote> passages(Device device, Topic topic) {
        boolean several = device.sources().size() > 1;
        return device.sources().stream()
                .filter(source -> !source.ticked().contains(topic))
                .flatMap(source -> source.quotes().stream()
                        .filter(quote -> quote.topic() == topic)
                        .map(quote -> several ? named(source, quote) : quote))
                .toList();
    }

    private static Quote named(Source source, Quote quote) {
        return new Quote(
                quote.topic(), quote.text(), source.name() + (quote.place().isEmpty() ? "" : ", " + quote.place()));
    }
}
