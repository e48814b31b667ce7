package standoff.project;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import standoff.units.BadValueException;
import standoff.units.Texts;
import standoff.units.Value;

/** A radio's pairs as they are written, such as {@code DC_2A_n71A; LTE B13+NR n41}. {@link RadioModes} says what they mean. */
public record PairList(List<String> entries) implements Value {
    /** The entry that says that there is no pair but those listed beside it. */
    public static final String NONE = "none";

    /** The entry that is assumed of a radio with modes of both. */
    public static final String LTE_WITH_NR = "LTE+NR";

    public static final int MOST_ENTRIES = 5_000;

    private static final Pattern ENTRY = Pattern.compile("(?:\"[^\"]*+\"|[^,;\\r\\n\\t，；])++");
    private static final Pattern TERM = Pattern.compile("(?:\"[^\"]*+\"|[^+])++");
    private static final Pattern NEXT_BY_SPACE = Pattern.compile("(?i)(?<=[\\w)])\\s+(?=(?:DC|CA)_n?[\\d(])");

    public PairList {
        entries = entries.stream().distinct().toList();
        if (entries.size() > MOST_ENTRIES) {
            throw new BadValueException("the limit is 5,000 pairs");
        }
    }

    /** Entries are parted by semicolons, commas or line breaks. A name that holds one of those, or a plus, stands in quotation marks. */
    public static PairList parse(String text) {
        List<String> entries = ENTRY.matcher(text)
                .results()
                .flatMap(entry -> entry.group().contains("+")
                        ? Stream.of(entry.group())
                        : NEXT_BY_SPACE.splitAsStream(entry.group()))
                .map(Texts::label)
                .filter(entry -> !entry.isEmpty())
                .map(entry -> entry.equalsIgnoreCase(NONE) ? NONE : entry)
                .toList();
        if (entries.isEmpty()) {
            throw new BadValueException("it lists no pair");
        }
        return new PairList(entries);
    }

    /** The parts of an entry between its plus signs, with their quotation marks. */
    static List<String> terms(String entry) {
        return TERM.matcher(entry).results().map(term -> term.group().strip()).toList();
    }

    /** A mode's name as a term. */
    static String quoted(String mode) {
        return '"' + mode.replace("\"", "") + '"';
    }

    @Override
    public String toString() {
        return String.join("; ", entries);
    }
}
