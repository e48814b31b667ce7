package standoff.cli;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import standoff.project.Combination;
import standoff.project.Device;
import standoff.project.Member;
import standoff.project.Radio;
import standoff.project.RadioIndex;
import standoff.units.BadValueException;
import standoff.units.Texts;

/** Reads a combination such as {@code BT+Wi-Fi:802.11a}, in which a name may itself hold a + or a colon. */
final class Together {
    private final RadioIndex index;
    private final Map<String, List<Member>> members = new HashMap<>();
    private final Map<String, List<Member>> inAnyCase = new HashMap<>();

    Together(Device device) {
        index = new RadioIndex(device.rows());
        for (Radio radio : index.radios()) {
            know(radio.name(), new Member.WholeRadio(radio.id()));
            index.modesOf(radio).forEach((mode, member) -> know(radio.name() + ":" + mode, member));
        }
    }

    private void know(String name, Member member) {
        members.computeIfAbsent(key(name), key -> new ArrayList<>()).add(member);
        inAnyCase
                .computeIfAbsent(Texts.folded(key(name)), key -> new ArrayList<>())
                .add(member);
    }

    private static String key(String name) {
        return Texts.label(name).replaceAll(" *([:+]) *", "$1");
    }

    Combination parse(String text) {
        List<String> parts = List.of(text.split("\\+", -1));
        // For each part, up to two ways to read the text from there on: one is an answer, and two are an ambiguity.
        List<List<List<Member>>> readings = new ArrayList<>(Collections.nCopies(parts.size() + 1, List.of()));
        readings.set(parts.size(), List.of(List.of()));
        for (int from = parts.size() - 1; from >= 0; from--) {
            List<List<Member>> found = new ArrayList<>();
            for (int to = from + 1; to <= parts.size(); to++) {
                for (Member member : named(String.join("+", parts.subList(from, to)))) {
                    readings.get(to)
                            .forEach(rest -> found.add(Stream.concat(Stream.of(member), rest.stream())
                                    .toList()));
                }
            }
            readings.set(from, found.subList(0, Math.min(2, found.size())));
        }
        List<List<Member>> whole = readings.get(0);
        if (whole.isEmpty()) {
            throw unknown(parts);
        }
        if (whole.size() > 1) {
            throw new BadValueException("it is ambiguous: "
                    + whole.stream()
                            .map(reading -> Texts.quoted(index.name(Combination.of(reading))))
                            .collect(joining(" or "))
                    + ". Put the members in another order, or rename a radio");
        }
        if (whole.get(0).stream()
                        .map(member -> index.radioNumber(index.rowsOf(member).get(0)))
                        .distinct()
                        .count()
                < whole.get(0).size()) {
            throw new BadValueException("it names one radio twice, and the modes of one radio never transmit together");
        }
        return Combination.of(whole.get(0));
    }

    private List<Member> named(String name) {
        return members.getOrDefault(key(name), inAnyCase.getOrDefault(Texts.folded(key(name)), List.of()));
    }

    private BadValueException unknown(List<String> parts) {
        String name =
                parts.stream().filter(part -> named(part).isEmpty()).findFirst().orElse("");
        for (Radio radio : index.radios()) {
            if (key(name).startsWith(key(radio.name()) + ":")) {
                return new BadValueException(Texts.quoted(name) + " is not a mode; " + radio + " has "
                        + Texts.list(index.modesOf(radio).keySet().stream()
                                .map(Texts::quoted)
                                .toList()));
            }
        }
        return new BadValueException(Texts.quoted(name) + " is not a radio; the radios are "
                + Texts.list(index.radios().stream()
                        .map(radio -> Texts.quoted(radio.name()))
                        .toList()));
    }
}
