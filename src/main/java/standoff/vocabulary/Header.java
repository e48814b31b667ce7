package standoff.vocabulary;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import standoff.bands.Subject;
import standoff.units.Distance;
import standoff.units.PowerForm;
import standoff.units.Texts;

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
    /** The unit of a quantity that Standoff does not read, such as W/kg or dBm/MHz. */
    public static final String FOREIGN = "foreign";

    private static final int LONGEST = 200;
    private static final int MOST_REMEMBERED = 2_000;
    private static final Map<String, Header> KNOWN = new ConcurrentHashMap<>();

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
            return new Header(key, parts.words(), HeaderRules.of(unknown), parts.unit(), parts.at());
        });
    }

    /** What a cell says as the unit of a header, where even a bare "m" or "in" is one. */
    public static Header ofUnit(String cell) {
        return of("(" + cell + ")");
    }

    /** Whether a text names something that has figures. */
    public static boolean namesQuantity(String text) {
        return of(text).kind.numeric();
    }

    /** Whether the header holds one of these words; a trailing {@code *} stands for any ending. */
    public boolean says(String alternatives) {
        return Term.words(alternatives).matcher(words).find();
    }

    public boolean says(Term term) {
        return term.in(words);
    }

    public boolean recognised() {
        return kind != Meaning.IGNORE;
    }

    /** Whether every word of it is known. Only then does it count by itself. */
    public boolean understood() {
        return Lexicon.understands(this);
    }

    public boolean inUnitOf(Meaning quantity) {
        return quantity.units().contains(unit);
    }

    /** Whether its unit is a power's, and no decibel. */
    public boolean inWatts() {
        return unit.endsWith("W") && !inDecibels();
    }

    public Subject subject() {
        return Subject.of(text);
    }

    public boolean inDecibels() {
        return unit.startsWith("dB");
    }

    /** Whether its unit is of a quantity that Standoff does not read, such as W/kg. */
    public boolean foreign() {
        return unit.equals(FOREIGN);
    }

    boolean inWattsPerKilogram() {
        return Texts.folded(text).matches("(?s).*(?:w ?/ ?kg|mw ?/ ?g).*");
    }

    /** Whether it names a SAR that is no limit and no estimate. */
    public boolean mayBeMeasuredSar() {
        return says("sar")
                && inWattsPerKilogram()
                && Stream.of(Term.ESTIMATED, Term.LIMIT, Term.SUM, Term.MARGIN).noneMatch(this::says);
    }

    public PowerForm form() {
        if (says("eirp|field|isotropic*") || unit.equals("dBµV/m")) {
            return PowerForm.EIRP;
        }
        if (says("erp|effective radiated")) {
            return PowerForm.ERP;
        }
        return says(Term.RADIATED) ? PowerForm.EIRP : PowerForm.CONDUCTED;
    }

    public boolean radiated() {
        return form() != PowerForm.CONDUCTED;
    }

    /** Its unit, with a power's form, if that is one for a column with this meaning. */
    public String unitAs(Meaning meaning) {
        String own = inUnitOf(meaning) ? unit : "";
        boolean input = meaning == Meaning.POWER || meaning == Meaning.MEASURED;
        if (input && own.equals("dBµV/m")) {
            return at == null ? own : own + " @ " + at;
        }
        boolean withForm = input ? radiated() : meaning == Meaning.PRINTED_EIRP && form() == PowerForm.ERP;
        return withForm ? own + " " + form() : own;
    }

    /** Whether it is the plain form's own header for radios, each of which is then one transmitter. */
    public boolean namesTransmitters() {
        return words.equals("radio");
    }

    /** Whether each of its words may head a column of names. */
    public boolean namesRows() {
        return Lexicon.covers(words, List.of(Meaning.MODE));
    }

    /** The same header, where its surroundings have shown what it holds. */
    public Header as(Meaning known) {
        return new Header(text, words, known, unit, at);
    }
}
