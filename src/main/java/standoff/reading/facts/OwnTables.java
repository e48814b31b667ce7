package standoff.reading.facts;

import static standoff.units.Lists.concat;
import static standoff.units.Lists.first;
import static standoff.units.Lists.preferring;
import static standoff.units.Lists.those;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
    private static final Set<List<String>> OF_PAIRS = Set.of(
            List.of(ExhibitTables.RADIO, ExhibitTables.PAIRS),
            List.of(ExhibitTables.RADIO, ExhibitTables.UNDER, ExhibitTables.PAIRS));

    private OwnTables() {}

    /** The device with the pairs that the exhibit lists; a {@link BadValueException} if any would be lost. */
    public static Device withPairs(Device device, Document document) {
        List<List<String>> lines = linesUnder(document, OF_PAIRS::contains);
        Predicate<Part> headsPairs = part -> part.lines().get(0).text().matches("[\\d.\\s]*" + ExhibitTables.PAIRS);
        if (lines.isEmpty() && document.parts(Part.Kind.HEADING).stream().anyMatch(headsPairs)) {
            throw new BadValueException("the table under the heading \"Pairs\" could not be read");
        }
        Device paired = device;
        for (List<String> line : lines) {
            String pairs = line.get(line.size() - 1);
            for (Radio radio : pairs.equals(ExhibitTables.ASSUMED) ? List.<Radio>of() : named(device, line.get(0))) {
                List<String> listed = PairList.parse(pairs).entries();
                paired = PairEdits.with(paired, radio, concat(PairEdits.entries(paired, radio), listed));
            }
        }
        return paired;
    }

    /** A page may break a name anywhere, so spaces count only where they tell two radios apart. */
    private static List<Radio> named(Device device, String name) {
        List<Radio> all = new RadioIndex(device.rows()).radios();
        List<Radio> alike = those(all, radio -> radio.name().replace(" ", "").equals(name.replace(" ", "")));
        if (alike.isEmpty()) {
            throw new BadValueException("the table of pairs names " + Texts.quoted(name) + ", which has no rows");
        }
        return preferring(alike, radio -> radio.name().equals(name));
    }

    /** By their numbers. */
    public static Map<Integer, String> combinationNames(Document document) {
        Map<Integer, String> names = new HashMap<>();
        linesUnder(document, header -> header.get(0).equals(ExhibitTables.COMBINATION)).stream()
                .map(line -> NAMED.matcher(line.get(0)))
                .filter(Matcher::matches)
                .forEach(named -> names.put(Integer.valueOf(named.group(1)), named.group(2)));
        return names;
    }

    public static Optional<DeviceClass> deviceClass(Facts facts) {
        Optional<Passage> stated = facts.labelled(ExhibitTables.DEVICE_CLASS.toLowerCase(Locale.ROOT));
        return stated.flatMap(passage ->
                first(List.of(DeviceClass.values()), each -> each.title().equals(passage.text())));
    }

    /** The cells of each, unwrapped. A table's header is repeated on each page. */
    private static List<List<String>> linesUnder(Document document, Predicate<List<String>> isHeader) {
        Predicate<List<String>> isLine = cells -> cells.size() < 2 || !isHeader.test(cells);
        return document.parts(Part.Kind.TABLE).stream()
                .flatMap(part -> part.lines().stream()
                        .map(OwnTables::unwrapped)
                        .dropWhile(isLine)
                        .filter(isLine))
                .toList();
    }

    private static List<String> unwrapped(Line line) {
        return line.cells().stream().map(Cells::unwrapped).map(Texts::label).toList();
    }
}
