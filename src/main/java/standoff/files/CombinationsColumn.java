package standoff.files;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import standoff.project.Combination;
import standoff.project.Device;
import standoff.project.Member;
import standoff.project.Radio;
import standoff.project.RadioIndex;
import standoff.project.Row;
import standoff.units.BadValueException;
import standoff.units.Texts;

/**
 * A device's combinations as a column of its table. Each cell lists the numbers of the combinations that the row is in:
 * {@code C1} where its whole radio is, and {@code C1 (mode)} where only its mode is. A second mode of that radio, on at the
 * same time, is {@code C1 (mode 2)}. Their names are a column of their own, with {@code C1=Driving; C2=Parked} in one cell.
 */
public final class CombinationsColumn {
    public static final String HEADER = "Combinations";

    public static final String NAMES_HEADER = "Combination names";

    private static final Pattern ITEM = Pattern.compile("(?i)C?(\\d{1,4})(\\s*\\(mode(?: (\\d{1,4}))?\\))?");
    private static final Pattern NAME = Pattern.compile("(?i)\\GC(\\d{1,4}) ?= ?(.*?)(?:; ?(?=C\\d{1,4} ?=)|$)");

    /** A radio's first member in a combination, its second, and so on. */
    private record Slot(Radio radio, int number) {}

    private CombinationsColumn() {}

    /** The text for each row, by position. */
    public static List<String> texts(Device device, RadioIndex index) {
        List<String> texts = new ArrayList<>(Collections.nCopies(device.rows().size(), ""));
        for (int i = 0; i < device.combinations().size(); i++) {
            List<Member> members = device.combinations().get(i).members();
            Map<Radio, Integer> seen = new HashMap<>();
            for (Member member : members) {
                int slot = index.rowsOf(member).stream()
                        .findFirst()
                        .filter(row -> member instanceof Member.Mode)
                        .map(row -> device.rows().get(row).radio())
                        .map(radio -> seen.merge(radio, 1, Integer::sum)
                                + (members.contains(new Member.WholeRadio(radio.id())) ? 1 : 0))
                        .orElse(0);
                String item = "C" + (i + 1) + (slot == 0 ? "" : slot == 1 ? " (mode)" : " (mode " + slot + ")");
                index.rowsOf(member)
                        .forEach(row -> texts.set(row, texts.get(row).isEmpty() ? item : texts.get(row) + ", " + item));
            }
        }
        return texts;
    }

    /** The cell of names; empty if no combination has one. */
    public static String names(Device device) {
        return IntStream.range(0, device.combinations().size())
                .filter(i -> !device.combinations().get(i).name().isEmpty())
                .mapToObj(
                        i -> "C" + (i + 1) + "=" + device.combinations().get(i).name())
                .collect(Collectors.joining("; "));
    }

    /** The names in such a cell, by their combinations' numbers. */
    public static Map<Integer, String> names(String cell) {
        Map<Integer, String> names = new HashMap<>();
        NAME.matcher(Texts.label(cell))
                .results()
                .forEach(name -> names.put(Integer.valueOf(name.group(1)), name.group(2)));
        if (names.isEmpty() && !Texts.meansEmpty(cell)) {
            throw new BadValueException("column \"" + NAMES_HEADER + "\": " + Texts.quoted(cell)
                    + " is not a list such as C1=Driving; C2=Parked");
        }
        return names;
    }

    /** The combinations that such a column gives; a {@link BadValueException} names a cell that is no such list. */
    public static List<Combination> read(Device device, IntFunction<String> text, Map<Integer, String> names) {
        Map<Integer, Map<Slot, List<Integer>>> modes = new TreeMap<>();
        Set<List<Object>> whole = new HashSet<>();
        for (int position = 0; position < device.rows().size(); position++) {
            Row row = device.rows().get(position);
            String cell = Texts.label(text.apply(position));
            for (String item : Texts.meansEmpty(cell) ? new String[0] : cell.split("\\s*[,;]\\s*", -1)) {
                Matcher matcher = ITEM.matcher(item);
                if (!matcher.matches()) {
                    throw new BadValueException("row " + (position + 1) + ", column \"" + HEADER + "\": "
                            + Texts.quoted(cell) + " is not a list such as C1, C2 (mode)");
                }
                int number = Integer.parseInt(matcher.group(1));
                Slot slot = new Slot(row.radio(), matcher.group(3) == null ? 1 : Integer.parseInt(matcher.group(3)));
                modes.computeIfAbsent(number, key -> new LinkedHashMap<>())
                        .computeIfAbsent(slot, key -> new ArrayList<>())
                        .add(row.id());
                if (matcher.group(2) == null) {
                    whole.add(List.of(number, slot));
                }
            }
        }
        return modes.entrySet().stream()
                .map(combination -> new Combination(
                        names.getOrDefault(combination.getKey(), ""),
                        combination.getValue().entrySet().stream()
                                .<Member>map(radio -> whole.contains(List.of(combination.getKey(), radio.getKey()))
                                        ? new Member.WholeRadio(
                                                radio.getKey().radio.id())
                                        : new Member.Mode(radio.getValue()))
                                .toList()))
                .toList();
    }
}
