package standoff.files;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
 * {@code C1} where its whole radio is, and {@code C1 (mode)} where only its mode is.
 */
public final class CombinationsColumn {
    public static final String HEADER = "Combinations";

    private static final Pattern ITEM = Pattern.compile("(?i)C?(\\d{1,4})(\\s*\\(mode\\))?");

    private CombinationsColumn() {}

    /** The text for each row, by position. */
    public static List<String> texts(Device device, RadioIndex index) {
        List<String> texts = new ArrayList<>(Collections.nCopies(device.rows().size(), ""));
        for (int i = 0; i < device.combinations().size(); i++) {
            for (Member member : device.combinations().get(i).members()) {
                String item = "C" + (i + 1) + (member instanceof Member.Mode ? " (mode)" : "");
                index.rowsOf(member)
                        .forEach(row -> texts.set(row, texts.get(row).isEmpty() ? item : texts.get(row) + ", " + item));
            }
        }
        return texts;
    }

    /** The combinations that such a column gives; a {@link BadValueException} names a cell that is no such list. */
    public static List<Combination> read(Device device, IntFunction<String> text) {
        Map<Integer, Map<Radio, List<Integer>>> modes = new TreeMap<>();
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
                modes.computeIfAbsent(number, key -> new LinkedHashMap<>())
                        .computeIfAbsent(row.radio(), key -> new ArrayList<>())
                        .add(row.id());
                if (matcher.group(2) == null) {
                    whole.add(List.of(number, row.radio()));
                }
            }
        }
        return modes.entrySet().stream()
                .map(combination -> Combination.of(combination.getValue().entrySet().stream()
                        .<Member>map(radio -> whole.contains(List.of(combination.getKey(), radio.getKey()))
                                ? new Member.WholeRadio(radio.getKey().id())
                                : new Member.Mode(radio.getValue()))
                        .toList()))
                .toList();
    }
}
