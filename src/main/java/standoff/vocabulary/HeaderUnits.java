package standoff.vocabulary;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import standoff.project.Column;
import standoff.units.Distance;
import standoff.units.Texts;

/** A header taken apart into its words, its unit and any distance that it names. */
record HeaderUnits(String words, String unit, @Nullable Distance at) {

    private static final Pattern AT =
            Pattern.compile("(?<![a-z\\d.,])(\\d+(?:[.,]\\d{1,2})?) ?(mm|cm|m|in|ft)(?![a-z^\\d/])");
    private static final Pattern UNIT = Pattern.compile("(?<![a-z])(?:"
            + "(?:db[mw]|[mu]?w) ?/ ?c?m ?\\^?2|db ?\\(?uv ?/ ?m|(?:db[mw]|m?w) ?/ ?\\d* ?[km]?hz|[mu]?[va] ?/ ?m|dbua/m|db ?/ ?\\d* ?(?!db)[a-z]+|w ?/ ?kg|db[mwid]?|dbic|[muk]?w|(?:milli)?watts?"
            + "|(?<!\\d ?)[kmg]?hz|numeric(?:al)?|linear|num|lin|[cm]m|(?:centi|milli)?met(?:er|re)s?|inch(?:es)?|ft|feet"
            + "|(?<=[(\\[/, ])(?:m|in|[um]t)(?= ?[)\\]]|$)"
            + ")(?![a-z])|%");
    private static final Map<String, String> SPELLINGS = spellings();

    static HeaderUnits of(String header) {
        String text = Texts.normalise(header.replaceAll("(?<=\\p{L}-)\\s+", "")
                        .replaceAll("[_\r\n]", " ")
                        .replaceAll("(?<=[a-z]{4})(?=[A-Z][a-zH])", " "))
                .toLowerCase(Locale.ROOT)
                .replace("\u0307", "")
                .replace('ı', 'i')
                .replaceAll("(?<=\\bd) (?=b[mwid]?\\b)|(?<=\\b[kmg]) (?=hz\\b)|(?<=\\bm) (?=w\\b)", "")
                .replaceAll("e\\.(?:(i)\\.)?r\\.p\\.?", "e$1rp")
                .replaceAll("(?<=\\bincl[a-z.]{0,6} |\\bwith )\\d+ ?% ?(?=tol)", "")
                .replace("db i", "dbi");
        Matcher distance = AT.matcher(text);
        Distance at = distance.find() && Column.DISTANCE.cell(distance.group()).value() instanceof Distance value
                ? value
                : null;
        text = distance.replaceAll(" ");
        Matcher matcher = UNIT.matcher(text);
        Set<String> units = new LinkedHashSet<>();
        while (matcher.find()) {
            String spelling = matcher.group().replaceAll("[ ^(]|s$", "").replace("meter", "metre");
            units.add(SPELLINGS.getOrDefault(spelling, Header.FOREIGN));
        }
        String words =
                matcher.replaceAll(" ").replaceAll("[ ()\\[\\]:*,.?]+", " ").strip();
        // A header with two units names none: its column is asked about.
        if (units.equals(Set.of("dBm", "dB"))) {
            // As in "Target ± tolerance (dBm ± dB)".
            units.remove("dB");
        }
        return new HeaderUnits(words, units.size() == 1 ? units.iterator().next() : "", at);
    }

    private static Map<String, String> spellings() {
        Map<String, String> spellings = new HashMap<>(Map.of("dbic", "dBi", "watt", "W", "milliwatt", "mW"));
        spellings.putAll(Map.of(
                "metre", "m", "centimetre", "cm", "millimetre", "mm", "inch", "in", "inche", "in", "feet", "ft"));
        Stream.of("numerical", "linear", "num", "lin").forEach(word -> spellings.put(word, "numeric"));
        for (Meaning meaning : Meaning.values()) {
            for (String unit : meaning.units()) {
                spellings.put(unit.toLowerCase(Locale.ROOT).replace('µ', 'u').replace('²', '2'), unit);
            }
        }
        // A SAR is known by its whole header, and never by its unit.
        spellings.remove("w/kg");
        return Map.copyOf(spellings);
    }
}
