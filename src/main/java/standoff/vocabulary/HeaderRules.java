package standoff.vocabulary;

import static standoff.units.Lists.first;
import static standoff.vocabulary.Meaning.ANTENNAS;
import static standoff.vocabulary.Meaning.ARRAY_GAIN;
import static standoff.vocabulary.Meaning.CAP;
import static standoff.vocabulary.Meaning.CHAINS;
import static standoff.vocabulary.Meaning.DISTANCE;
import static standoff.vocabulary.Meaning.DUTY;
import static standoff.vocabulary.Meaning.FREQUENCY;
import static standoff.vocabulary.Meaning.GAIN;
import static standoff.vocabulary.Meaning.IGNORE;
import static standoff.vocabulary.Meaning.LOSS;
import static standoff.vocabulary.Meaning.MODE;
import static standoff.vocabulary.Meaning.POWER;
import static standoff.vocabulary.Meaning.PRINTED_COMPARED;
import static standoff.vocabulary.Meaning.PRINTED_DENSITY;
import static standoff.vocabulary.Meaning.PRINTED_EXCLUSION;
import static standoff.vocabulary.Meaning.PRINTED_FIELD;
import static standoff.vocabulary.Meaning.PRINTED_FIELD_LIMIT;
import static standoff.vocabulary.Meaning.PRINTED_LIMIT;
import static standoff.vocabulary.Meaning.PRINTED_MARGIN;
import static standoff.vocabulary.Meaning.PRINTED_RATIO;
import static standoff.vocabulary.Meaning.PRINTED_THRESHOLD;
import static standoff.vocabulary.Meaning.PRINTED_VERDICT;
import static standoff.vocabulary.Meaning.RADIO;
import static standoff.vocabulary.Meaning.TOLERANCE;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import standoff.project.Column;
import standoff.units.Texts;

/** What a header or a label names, by its words and its unit. The first rule that holds decides. */
final class HeaderRules {
    record Rule(String name, Meaning kind, Predicate<Header> holds) {}

    /** Headers that are a formula's symbols, or that Standoff's own files use. */
    private static final Map<String, Meaning> EXACT = exactHeaders();

    private static final List<Rule> RULES = List.of(
            new Rule("a service cap", CAP, h -> h.words().matches("(?:service |ei?rp )?cap(?: ei?rp)?")),
            new Rule("another quantity", IGNORE, h -> h.foreign() || h.says(Term.NOT_READ)),
            new Rule("a margin", PRINTED_MARGIN, h -> h.says(Term.MARGIN)),
            new Rule("a field's limit", PRINTED_FIELD_LIMIT, h -> h.inUnitOf(PRINTED_FIELD) && limit(h)),
            new Rule("a field", PRINTED_FIELD, h -> h.inUnitOf(PRINTED_FIELD)),
            new Rule("a share of a limit", PRINTED_RATIO, HeaderRules::ratio),
            new Rule(
                    "a dish's diameter",
                    Meaning.DIAMETER,
                    h -> length(h) && h.words().matches("(?:dish|reflector) diameter")),
            new Rule("a dimension", IGNORE, h -> length(h) && h.says(Term.DIMENSION)),
            new Rule("a distance", DISTANCE, HeaderRules::length),
            new Rule("an exclusion value", PRINTED_EXCLUSION, h -> exclusion(h) && h.says("calc*|comput*|value")),
            new Rule("a numeric threshold", PRINTED_THRESHOLD, h -> exclusion(h) && limit(h)),
            new Rule("whether it is excluded", PRINTED_VERDICT, HeaderRules::exclusion),
            new Rule("a limit on power", PRINTED_THRESHOLD, h -> limit(h) && h.inUnitOf(POWER)),
            new Rule("a limit on density", PRINTED_LIMIT, h -> limit(h) && h.inUnitOf(PRINTED_DENSITY)),
            new Rule("a bare limit", PRINTED_LIMIT, h -> limit(h) && h.unit().isEmpty() && !h.says("gain|ei?rp")),
            new Rule("another limit", IGNORE, HeaderRules::limit),
            new Rule("a threshold", PRINTED_THRESHOLD, h -> unnamedPower(h) && h.says(Term.THRESHOLD)),
            new Rule("a compared power", PRINTED_COMPARED, h -> unnamedPower(h) && h.says("calc*|result*")),
            new Rule(
                    "a density",
                    PRINTED_DENSITY,
                    h -> h.inUnitOf(PRINTED_DENSITY) || (h.unit().isEmpty() && h.says(Term.DENSITY))),
            new Rule("a duty", DUTY, h -> h.says(Term.DUTY) && !h.inUnitOf(POWER)),
            new Rule("a loss", LOSS, h -> h.says(Term.LOSS) && !h.inUnitOf(POWER) && !h.says("gain|return|path")),
            new Rule("a tolerance", TOLERANCE, HeaderRules::tolerance),
            new Rule(
                    "a gain on top of the antenna's",
                    ARRAY_GAIN,
                    h -> gain(h)
                            && h.says(Term.ARRAY_GAIN)
                            && !h.says(Term.WHOLE_GAIN)
                            && !h.unit().equals("numeric")),
            new Rule("a gain", GAIN, HeaderRules::gain),
            new Rule("a frequency", FREQUENCY, h -> h.inUnitOf(FREQUENCY) || h.says(Term.FREQUENCY)),
            new Rule("a power", POWER, h -> h.inUnitOf(POWER) || (h.says(Term.POWER) && !h.says("mode|supply|source"))),
            new Rule("a number of antennas", ANTENNAS, h -> h.says(Term.ANTENNA_COUNT)),
            new Rule("a verdict", PRINTED_VERDICT, h -> h.says(Term.VERDICT)),
            new Rule("how chains add", CHAINS, h -> h.says("correlation")),
            new Rule("a mode", MODE, h -> h.says(Term.MODE)),
            new Rule("a radio", RADIO, h -> h.says(Term.RADIO)));

    private HeaderRules() {}

    static Meaning of(Header header) {
        return exact(header)
                .or(() -> first(RULES, rule -> rule.holds.test(header)).map(Rule::kind))
                .orElse(IGNORE);
    }

    /** The meaning of a header of the plain form, or of a symbol. */
    static Optional<Meaning> exact(Header header) {
        Optional<Meaning> measurement = measurement(header);
        if (measurement.isPresent()) {
            return measurement;
        }
        for (Column column : Column.ALL) {
            if (header.words().equalsIgnoreCase(column.title()) && header.unit().equals(column.unit())) {
                return Optional.of(column == Column.MEASURED ? POWER : Meaning.of(column));
            }
        }
        return header.words().equals("project distance") && header.unit().equals("cm")
                ? Optional.of(Meaning.PROJECT_DISTANCE)
                : Optional.ofNullable(header.unit().isEmpty() ? EXACT.get(header.words()) : null);
    }

    /** Labs call a calculated density "measured" too, so only these words make a measurement. */
    private static Optional<Meaning> measurement(Header header) {
        String words = header.words();
        if (words.contains("sar") && header.inWattsPerKilogram()) {
            String bare = words.replaceAll("\\b(?:reported|max|maximum|highest|m?w ?/ ?k?g)\\b|[ _-]|/ ?g$", "");
            Meaning mass = words.contains("10") ? Meaning.SAR_10G : Meaning.SAR_1G;
            return Optional.of(mass).filter(any -> bare.matches("sar10?g|10?gsar"));
        }
        return first(
                EnumSet.range(Meaning.MEASURED_DENSITY, Meaning.MEASURED_H),
                meaning -> words.equalsIgnoreCase(meaning.toString()) && header.inUnitOf(meaning));
    }

    private static boolean limit(Header h) {
        return h.says(Term.LIMIT) && !h.says(Term.TUNE_UP);
    }

    private static boolean ratio(Header h) {
        boolean named = h.says(Term.RATIO) || (h.unit().equals("%") && h.says("limit|mpe"));
        return named && !h.inUnitOf(PRINTED_DENSITY) && !h.inUnitOf(POWER) && !h.says(Term.GAIN) && !h.says(Term.DUTY);
    }

    private static boolean length(Header h) {
        return h.inUnitOf(DISTANCE) || (h.unit().isEmpty() && !h.says(Term.DENSITY) && h.says(Term.DISTANCE));
    }

    private static boolean exclusion(Header h) {
        return h.unit().isEmpty() && (h.says(Term.THRESHOLD) || h.says("(?<!\\d)10?[- ]?g")) && !h.says(Term.POWER);
    }

    private static boolean unnamedPower(Header h) {
        return h.inUnitOf(POWER) && !h.says(Term.POWER);
    }

    private static boolean tolerance(Header h) {
        boolean powerWithIt = (h.says("incl*|with|w/|plus|max*") || h.words().contains("+ tol"))
                && (h.inUnitOf(POWER) || h.says("power"));
        return (h.says(Term.TOLERANCE) && !powerWithIt)
                || (h.says(Term.TUNE_UP) && h.unit().equals("dB") && !h.says("power"));
    }

    private static boolean gain(Header h) {
        return !h.inUnitOf(POWER)
                && (h.says(Term.GAIN) || h.unit().equals("dBi") || h.unit().equals("dBd"));
    }

    private static Map<String, Meaning> exactHeaders() {
        Map<String, Meaning> all = new HashMap<>(Map.of("f", FREQUENCY, "p", POWER, "pt", POWER, "g", GAIN));
        all.putAll(Map.of("d", DISTANCE, "r", DISTANCE, "s", PRINTED_DENSITY, "mpe", PRINTED_DENSITY));
        all.putAll(Map.of("market", Meaning.MARKETS, "pair", Meaning.PAIRS, "stated as", Meaning.POWER_FORM));
        all.putAll(Map.of("reflection factor", Meaning.REFLECTION, "ground reflection factor", Meaning.REFLECTION));
        EnumSet.range(Meaning.DEVICE_CLASS, Meaning.CONFIRMED)
                .forEach(each -> all.put(Texts.folded(each.toString()), each));
        all.values().remove(Meaning.PROJECT_DISTANCE);
        return all;
    }
}
