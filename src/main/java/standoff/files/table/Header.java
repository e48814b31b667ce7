package standoff.files.table;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import standoff.project.Column;
import standoff.project.Keys;
import standoff.units.Distance;
import standoff.units.PowerForm;

/**
 * What a header's words and unit say, before its neighbours and its cells are looked at. Every power is a
 * {@link Meaning#POWER} here, every gain a {@link Meaning#GAIN} and every distance a {@link Meaning#DISTANCE}.
 *
 * @param words in lower case, without the unit
 * @param kind {@link Meaning#IGNORE} if it is not recognised
 * @param at a distance inside the header, as in "Power density at 20 cm"
 */
public record Header(
        String text,
        String words,
        Meaning kind,
        String unit,
        @Nullable Distance at) {
    private static final int LONGEST = 200;
    private static final int MOST_REMEMBERED = 2_000;
    private static final Map<String, Header> KNOWN = new ConcurrentHashMap<>();
    private static final Map<String, Pattern> PATTERNS = new ConcurrentHashMap<>();

    public static Header of(String text) {
        if (text.length() > LONGEST) {
            return new Header(text, "", Meaning.IGNORE, "", null);
        }
        if (KNOWN.size() > MOST_REMEMBERED) {
            KNOWN.clear();
        }
        return KNOWN.computeIfAbsent(text, key -> {
            HeaderUnits parts = HeaderUnits.of(key);
            Header unknown = new Header(key, parts.words(), Meaning.IGNORE, parts.unit(), parts.at());
            return new Header(key, parts.words(), unknown.classify(), parts.unit(), parts.at());
        });
    }

    /** Whether the header holds one of these words; a trailing {@code *} stands for any ending. */
    public boolean says(String alternatives) {
        return PATTERNS.computeIfAbsent(
                        alternatives,
                        key -> Pattern.compile("(?<![a-z])(?:" + key.replace("*", "[a-z]*") + ")(?![a-z])"))
                .matcher(words)
                .find();
    }

    boolean recognised() {
        return kind != Meaning.IGNORE;
    }

    boolean inDecibels() {
        return unit.startsWith("dB");
    }

    PowerForm form() {
        if (says("eirp|field|isotropic*") || unit.equals("dBµV/m")) {
            return PowerForm.EIRP;
        }
        if (says("erp|effective radiated")) {
            return PowerForm.ERP;
        }
        return says("radiated") ? PowerForm.EIRP : PowerForm.CONDUCTED;
    }

    private Meaning classify() {
        for (Column column : Column.ALL) {
            if (words.equalsIgnoreCase(column.title()) && unit.equals(column.unit())) {
                return column == Column.MEASURED ? Meaning.POWER : Meaning.valueOf(column.name());
            }
        }
        if (unit.equals(HeaderUnits.FOREIGN)
                || says("spectral|psd|bandwidth|bw|obw|sar|uncertainty|setting|index|class")) {
            return Meaning.IGNORE;
        }
        Meaning printed = printedKind();
        return printed == null ? inputKind() : printed;
    }

    private @Nullable Meaning printedKind() {
        boolean density = Meaning.PRINTED_DENSITY.units().contains(unit);
        boolean length = Meaning.DISTANCE.units().contains(unit);
        if (says("margin|headroom")) {
            return Meaning.PRINTED_MARGIN;
        }
        boolean ofLimit = says("ratio|fraction|quotient|of (?:the )?(?:[a-z]+ )?(?:limit|mpe)|[a-z]+ ?/ ?(?:limit|mpe)")
                || (unit.equals("%") && says("limit|mpe"));
        if (ofLimit && !density && !says("gain|duty")) {
            return Meaning.PRINTED_RATIO;
        }
        if (length
                || (unit.isEmpty() && !says("density|pd") && (says("dist*|separation|spacing") || words.equals("r")))) {
            return says("height|wavelength|lambda|length|size|diameter|aperture|near|far") || words.contains("λ")
                    ? Meaning.IGNORE
                    : Meaning.DISTANCE;
        }
        if (says("limit*|threshold|allow*|permi*|reference level*") && !says("tune.?up")) {
            return density || (unit.isEmpty() && !says("gain|eirp|erp|threshold"))
                    ? Meaning.PRINTED_LIMIT
                    : Meaning.IGNORE;
        }
        if (density || (unit.isEmpty() && (says("densit*|pd") || words.equals("s") || words.equals("mpe")))) {
            return Meaning.PRINTED_DENSITY;
        }
        return null;
    }

    private Meaning inputKind() {
        boolean power = Meaning.POWER.units().contains(unit);
        if (says("duty") && !power) {
            return Meaning.DUTY;
        }
        if (says("loss*|attenuation") && !power && !says("gain|return|path")) {
            return Meaning.LOSS;
        }
        boolean withTolerance = says("incl*|with|w/|plus|max*") || words.contains("+ tol");
        if ((says("tolerance|tol") && !(withTolerance && (power || says("power"))))
                || (says("tune.?up") && unit.equals("dB") && !says("power"))) {
            return Meaning.TOLERANCE;
        }
        if (!power && (says("gain") || unit.equals("dBi") || unit.equals("dBd"))) {
            return Meaning.GAIN;
        }
        if (Meaning.FREQUENCY.units().contains(unit) || says("freq*|fréq*")) {
            return Meaning.FREQUENCY;
        }
        if (power || (says("power|pwr|eirp|erp|tune.?up|field strength|pout|measured") && !says("mode|supply"))) {
            return Meaning.POWER;
        }
        return labelKind();
    }

    private Meaning labelKind() {
        for (Meaning condition : List.of(Meaning.TIER, Meaning.REFLECTION, Meaning.EXTREMITY)) {
            if (words.equals(Keys.of(condition))) {
                return condition;
            }
        }
        if (says("result*|verdict|pass|complian*|complies|conclusion|judg*")) {
            return Meaning.PRINTED_VERDICT;
        }
        if (says("correlation")) {
            return Meaning.CHAINS;
        }
        if (says("modes?|bands?|modulation|protocol|standard")) {
            return Meaning.MODE;
        }
        return says("radios?|transmitters?|modules?|technology|tech|transceiver") ? Meaning.RADIO : Meaning.IGNORE;
    }
}
