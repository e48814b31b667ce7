package standoff.reading.facts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import standoff.files.ExhibitTables;
import standoff.project.Device;
import standoff.project.DeviceClass;
import standoff.project.PairEdits;
import standoff.project.PairList;
import standoff.project.Radio;
import standoff.project.RadioIndex;
import standoff.reading.document.Document;
import standoff.reading.document.Line;
import standoff.reading.document.Part;
import standoff.units.BadValueException;
import standoff.units.Texts;

/** What one of Standoff's own exhibits says of its device outside the table of transmitters. */
public final class OwnTables {
    private static final Pattern NAMED = Pattern.compile("C(\\d{1,4}): (.+)");

    private OwnTables() {}

    /** The device with the pairs that the exhibit lists; a {@link BadValueException} if any would be lost. */
    public static Device withPairs(Device device, Document document) {
        List<Line> lines = linesUnder(
                document,
                header -> header.equals(List.of(ExhibitTables.RADIO, ExhibitTables.PAIRS))
                        || header.equals(List.of(ExhibitTables.RADIO, ExhibitTables.UNDER, ExhibitTables.PAIRS)));
        if (lines.isEmpty()
                && document.parts().stream()
                        .filter(part -> part.kind() == Part.Kind.HEADING)
                        .flatMap(part -> part.lines().stream())
                        .anyMatch(line -> line.text().matches("[\\d.\\s]*" + ExhibitTables.PAIRS))) {
            throw new BadValueException("the table under the heading \"Pairs\" could not be read");
        }
        Device paired = device;
        for (Line line : lines) {
            String pairs = unwrapped(line.cell(line.cells().size() - 1));
            if (!pairs.equals(ExhibitTables.ASSUMED)) {
                for (Radio radio : named(device, line.cell(0))) {
                    List<String> entries = new ArrayList<>(PairEdits.entries(paired, radio));
                    entries.addAll(PairList.parse(pairs).entries());
                    paired = PairEdits.with(paired, radio, entries);
                }
            }
        }
        return paired;
    }

    /** A page may break a name anywhere, so spaces count only where they tell two radios apart. */
    private static List<Radio> named(Device device, String name) {
        List<Radio> alike = new RadioIndex(device.rows())
                .radios().stream()
                        .filter(radio -> radio.name()
                                .replace(" ", "")
                                .equals(unwrapped(name).replace(" ", "")))
                        .toList();
        if (alike.isEmpty()) {
            throw new BadValueException(
                    "the table of pairs names " + Texts.quoted(unwrapped(name)) + ", which has no rows");
        }
        return alike.stream()
                .filter(radio -> radio.name().equals(unwrapped(name)))
                .findFirst()
                .map(List::of)
                .orElse(alike);
    }

    /** By their numbers. */
    public static Map<Integer, String> combinationNames(Document document) {
        Map<Integer, String> names = new HashMap<>();
        linesUnder(document, header -> header.get(0).equals(ExhibitTables.COMBINATION)).stream()
                .map(line -> NAMED.matcher(unwrapped(line.cell(0))))
                .filter(Matcher::matches)
                .forEach(named -> names.put(Integer.valueOf(named.group(1)), named.group(2)));
        return names;
    }

    public static Optional<DeviceClass> deviceClass(Facts facts) {
        return facts.labelled(ExhibitTables.DEVICE_CLASS.toLowerCase(Locale.ROOT))
                .flatMap(passage -> Stream.of(DeviceClass.values())
                        .filter(each -> each.title().equals(passage.text()))
                        .findFirst());
    }

    /** A table's header is repeated on each page. */
    private static List<Line> linesUnder(Document document, Predicate<List<String>> isHeader) {
        List<Line> lines = new ArrayList<>();
        for (Part part : document.parts()) {
            boolean under = false;
            for (Line line : part.kind() == Part.Kind.TABLE ? part.lines() : List.<Line>of()) {
                if (line.cells().size() > 1
                        && isHeader.test(
                                line.cells().stream().map(OwnTables::unwrapped).toList())) {
                    under = true;
                } else if (under) {
                    lines.add(line);
                }
            }
        }
        return lines;
    }

    private static String unwrapped(String cell) {
        return Texts.label(cell.replaceAll("(?<=\\w-)\n", ""));
    }
}
