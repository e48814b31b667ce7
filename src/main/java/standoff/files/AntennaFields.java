package standoff.files;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import standoff.project.Antenna;
import standoff.units.Decibels;
import standoff.units.FrequencyRange;
import standoff.units.Gain;
import standoff.units.Notation;
import standoff.units.Texts;

/** The antennas of a project file: the list of them, and which radio has which, by its name. */
final class AntennaFields {
    private AntennaFields() {}

    static void write(JsonWriter json, List<Antenna> antennas) {
        if (!antennas.isEmpty()) {
            json.objects(
                    "antennas",
                    antennas,
                    antenna -> json.text("name", antenna.name())
                            .text("type", antenna.type())
                            .text("loss", new Decibels(antenna.lossDb()).toString())
                            .objects(
                                    "peaks",
                                    antenna.peaks(),
                                    peak -> json.text(
                                                    "frequency",
                                                    peak.frequency().toString())
                                            .text("gain", Gain.ofDbi(peak.dbi()).toString())));
        }
    }

    static void writeFitted(JsonWriter json, Map<Integer, Antenna> fitted) {
        if (!fitted.isEmpty()) {
            json.objects(
                    "fitted",
                    new TreeMap<>(fitted).entrySet(),
                    each -> json.number("radio", each.getKey())
                            .text("antenna", each.getValue().name()));
        }
    }

    static List<Antenna> read(JsonNode node) {
        List<Antenna> antennas = node.list(
                "antenna",
                antenna -> new Antenna(
                        Texts.label(antenna.only("name", "type", "loss", "peaks")
                                .get("name")
                                .text()),
                        antenna.get("type").textOrEmpty(),
                        antenna.get("peaks")
                                .list(
                                        "peak",
                                        peak -> new Antenna.Peak(
                                                FrequencyRange.parse(
                                                        peak.only("frequency", "gain")
                                                                .get("frequency")
                                                                .text(),
                                                        Notation.PLAIN),
                                                Gain.parse(peak.get("gain").text(), Notation.PLAIN)
                                                        .toDbi(true))),
                        antenna.get("loss").present()
                                ? Decibels.parse(antenna.get("loss").text(), Notation.PLAIN)
                                        .db()
                                : 0));
        if (antennas.stream()
                        .map(Antenna::name)
                        .filter(name -> !name.isEmpty())
                        .distinct()
                        .count()
                < antennas.size()) {
            throw node.problem("each antenna needs a name of its own");
        }
        return antennas;
    }

    /** An empty name stands for none. */
    static Map<Integer, Antenna> readFitted(JsonNode node, List<Antenna> known) {
        Map<Integer, Antenna> fitted = new HashMap<>();
        node.list("fitted antenna", each -> {
                    String name = each.only("radio", "antenna").get("antenna").text();
                    return Map.entry(
                            each.get("radio").integer(),
                            name.isEmpty()
                                    ? Antenna.NONE
                                    : known.stream()
                                            .filter(antenna -> antenna.name().equals(name))
                                            .findFirst()
                                            .orElseThrow(
                                                    () -> each.problem("there is no antenna " + Texts.quoted(name))));
                })
                .forEach(each -> fitted.put(each.getKey(), each.getValue()));
        return fitted;
    }
}
