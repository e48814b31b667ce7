package standoff.vocabulary;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import standoff.project.Column;

/** Tells what a header names, from its words and its unit. */
final class HeaderRules {
    /** Headers that are a formula's symbols, or that Standoff's own files use. */
    private static final Map<String, Meaning> EXACT = Map.ofEntries(
            Map.entry("f", Meaning.FREQUENCY),
            Map.entry("p", Meaning.POWER),
            Map.entry("pt", Meaning.POWER),
            Map.entry("g", Meaning.GAIN),
            Map.entry("d", Meaning.DISTANCE),
            Map.entry("r", Meaning.DISTANCE),
            Map.entry("s", Meaning.PRINTED_DENSITY),
            Map.entry("mpe", Meaning.PRINTED_DENSITY),
            Map.entry("tier", Meaning.TIER),
            Map.entry("reflection", Meaning.REFLECTION),
            Map.entry("reflection factor", Meaning.REFLECTION),
            Map.entry("ground reflection factor", Meaning.REFLECTION),
            Map.entry("extremity", Meaning.EXTREMITY),
            Map.entry("stated as", Meaning.POWER_FORM),
            Map.entry("combinations", Meaning.COMBINATIONS));

    private final Header header;
    private final String unit;
    private final boolean power;

    private HeaderRules(Header header) {
        this.header = header;
        this.unit = header.unit();
        this.power = Meaning.POWER.units().contains(unit);
    }

    static Meaning of(Header header) {
        for (Column column : Column.ALL) {
            if (header.words().equalsIgnoreCase(column.title()) && header.unit().equals(column.unit())) {
                return column == Column.MEASURED ? Meaning.POWER : Meaning.valueOf(column.name());
            }
        }
        if (header.unit().isEmpty() && EXACT.containsKey(header.words())) {
            return EXACT.get(header.words());
        }
        if (header.words().matches("(?:service |ei?rp )?cap(?: ei?rp)?")) {
            return Meaning.CAP;
        }
        if (header.foreign() || header.says(Term.NOT_READ)) {
            return Meaning.IGNORE;
        }
        HeaderRules kinds = new HeaderRules(header);
        Meaning printed = kinds.printed();
        return printed == null ? kinds.input() : printed;
    }

    private boolean says(Term term) {
        return header.says(term);
    }

    private @Nullable Meaning printed() {
        boolean density = Meaning.PRINTED_DENSITY.units().contains(unit);
        boolean limit = says(Term.LIMIT) && !header.says("tune.?up|turn.?up");
        if (says(Term.MARGIN)) {
            return Meaning.PRINTED_MARGIN;
        }
        if (Meaning.PRINTED_FIELD.units().contains(unit)) {
            return limit ? Meaning.PRINTED_FIELD_LIMIT : Meaning.PRINTED_FIELD;
        }
        boolean ofLimit = says(Term.RATIO) || (unit.equals("%") && header.says("limit|mpe"));
        if (ofLimit && !density && !power && !says(Term.GAIN) && !says(Term.DUTY)) {
            return Meaning.PRINTED_RATIO;
        }
        if (Meaning.DISTANCE.units().contains(unit) || (unit.isEmpty() && !says(Term.DENSITY) && says(Term.DISTANCE))) {
            return says(Term.DIMENSION) ? Meaning.IGNORE : Meaning.DISTANCE;
        }
        if (unit.isEmpty() && (says(Term.THRESHOLD) || header.says("(?<!\\d)10?[- ]?g")) && !says(Term.POWER)) {
            return header.says("calc*|comput*|value")
                    ? Meaning.PRINTED_EXCLUSION
                    : limit ? Meaning.PRINTED_THRESHOLD : Meaning.PRINTED_VERDICT;
        }
        if (limit) {
            return limit(density);
        }
        if (power && !says(Term.POWER)) {
            return says(Term.THRESHOLD)
                    ? Meaning.PRINTED_THRESHOLD
                    : header.says("calc*|result*") ? Meaning.PRINTED_COMPARED : null;
        }
        return density || (unit.isEmpty() && says(Term.DENSITY)) ? Meaning.PRINTED_DENSITY : null;
    }

    private Meaning limit(boolean density) {
        if (power) {
            return Meaning.PRINTED_THRESHOLD;
        }
        return density || (unit.isEmpty() && !header.says("gain|eirp|erp")) ? Meaning.PRINTED_LIMIT : Meaning.IGNORE;
    }

    private Meaning input() {
        if (says(Term.DUTY) && !power) {
            return Meaning.DUTY;
        }
        if (says(Term.LOSS) && !power && !header.says("gain|return|path")) {
            return Meaning.LOSS;
        }
        boolean withTolerance =
                header.says("incl*|with|w/|plus|max*") || header.words().contains("+ tol");
        if ((says(Term.TOLERANCE) && !(withTolerance && (power || header.says("power"))))
                || (header.says("tune.?up") && unit.equals("dB") && !header.says("power"))) {
            return Meaning.TOLERANCE;
        }
        if (!power && (says(Term.GAIN) || unit.equals("dBi") || unit.equals("dBd"))) {
            return says(Term.ARRAY_GAIN) && !says(Term.WHOLE_GAIN) && !unit.equals("numeric")
                    ? Meaning.ARRAY_GAIN
                    : Meaning.GAIN;
        }
        if (Meaning.FREQUENCY.units().contains(unit) || says(Term.FREQUENCY)) {
            return Meaning.FREQUENCY;
        }
        if (power || (says(Term.POWER) && !header.says("mode|supply|source"))) {
            return Meaning.POWER;
        }
        return says(Term.ANTENNA_COUNT) ? Meaning.ANTENNAS : label();
    }

    private Meaning label() {
        if (says(Term.VERDICT)) {
            return Meaning.PRINTED_VERDICT;
        }
        if (header.says("correlation")) {
            return Meaning.CHAINS;
        }
        if (says(Term.MODE)) {
            return Meaning.MODE;
        }
        return says(Term.RADIO) ? Meaning.RADIO : Meaning.IGNORE;
    }
}
