package standoff.bands;

import static java.util.stream.Collectors.toCollection;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import standoff.units.FrequencyRange;
import standoff.units.Texts;

/**
 * What a row's names say of it as a mode of a cellular modem. One row can stand for LTE and NR alike.
 *
 * @param lteBands the numbers of those that it names
 * @param inDualConnectivity whether it gives its band's power beside the other generation (EN-DC)
 * @param aggregated whether it gives its band's power beside another band of its own generation (CA)
 * @param speaksOfPairs whether it says either in any way, as "no EN-DC" and "CA_41C" do too
 */
public record CellularMode(
        boolean cellular,
        boolean lte,
        boolean nr,
        Set<String> lteBands,
        Set<String> nrBands,
        boolean inDualConnectivity,
        boolean aggregated,
        boolean speaksOfPairs) {
    private static final CellularMode NONE =
            new CellularMode(false, false, false, Set.of(), Set.of(), false, false, false);

    private static final int MOST_REMEMBERED = 5_000;
    private static final Map<List<?>, CellularMode> KNOWN = new ConcurrentHashMap<>();

    private static final Pattern BRACKETED = Pattern.compile("(?<=\\d) ?\\((\\d{1,2})\\)");
    private static final Pattern LTE = Pattern.compile("(?<![a-z])(?:lte|e-?utra|(?<![\\d.,])4g)(?![a-z])");
    private static final Pattern NR = Pattern.compile("(?:(?<![a-z])|(?<=5g))nr(?![a-mo-z])");
    private static final Pattern FIFTH =
            Pattern.compile("(?<![a-z\\d.,])(?:5g(?![a-z])|fr[12]|sub-? ?6|nsa(?![a-z])|new radio)");
    private static final Pattern NR_BAND =
            Pattern.compile("(?:(?<![a-z\\d.])|(?<=nr|5g))n ?(\\d{1,3})[a-e]{0,2}(?![a-z\\d]|[.,]\\d)");
    private static final Pattern WITH_CLASS = Pattern.compile("(?<![a-z\\d.])b?(\\d{1,2})[a-e](?![a-z\\d])");
    private static final Pattern DUAL = Pattern.compile("(?<![a-z])(?:en[- ]?dc|nsa|dc(?= ?\\d))(?![a-z])");
    private static final Pattern AGGREGATED = Pattern.compile("(?<![a-z])(?:ul)?ca(?![a-z])");
    /** One band and the kind of pair, with no other word: any other may deny it, or keep it to some pairs. */
    private static final Pattern BAND_IN_PAIRS = Pattern.compile(
            "(?:(?:lte|nr|[45]g|[ft]dd|en-? ?dc|(?:ul ?)?ca|for|in|mode|power|anchor|back-?off)(?![a-z])|[ (),:-])*+(?:band ?|[bn])?\\d{1,3}(?:(?<![a-z])(?:en-? ?dc|(?:ul ?)?ca|for|in|mode|power|anchor|back-?off|pc[1-5])(?![a-z])|[ (),:-])*+");

    private static final Pattern POSSIBLY_NR = Pattern.compile("(?i)nr|5g|fr[12]|n ?\\d|sub-? ?6|nsa|new radio");

    /** False for nearly every name that is no NR mode, and much quicker than {@link #of}. */
    public static boolean mayBeNr(String name) {
        return POSSIBLY_NR.matcher(name).find();
    }

    /** Remembered, since each edit asks again for every row's cap. */
    public static CellularMode of(String radio, String mode, @Nullable FrequencyRange frequency) {
        if (KNOWN.size() > MOST_REMEMBERED) {
            KNOWN.clear();
        }
        List<?> key = frequency == null
                ? List.of(radio, mode)
                : List.of(radio, mode, frequency.lowMhz(), frequency.highMhz());
        return KNOWN.computeIfAbsent(key, any -> read(radio, mode, frequency));
    }

    private static CellularMode read(String radio, String mode, @Nullable FrequencyRange frequency) {
        String text = BRACKETED.matcher(Texts.folded(mode).replace('_', ' ')).replaceAll("/$1");
        boolean saysLte = LTE.matcher(text).find();
        boolean saysNr = NR.matcher(text).find();
        // "5G", "n40" and "Band 1" are Wi-Fi's words too, and then the frequency tells.
        boolean unlicensed = frequency != null && (frequency.within(2400, 2483.5) || frequency.within(5150, 7125));
        if (unlicensed && !saysLte && !saysNr) {
            return NONE;
        }
        Subject subject = Subject.of(mode).under(Subject.of(radio));
        boolean named = subject.technologies().contains(Technology.CELLULAR);
        boolean dual = DUAL.matcher(text).find();
        boolean aggregated = AGGREGATED.matcher(text).find();
        boolean only = BAND_IN_PAIRS.matcher(text).matches();
        Set<String> nrBands = numbers(NR_BAND, text);
        String rest = NR_BAND.matcher(text).replaceAll(" ");
        Set<String> others = new TreeSet<>(BandNames.numbers(rest));
        others.addAll(dual || aggregated || saysLte ? numbers(WITH_CLASS, rest) : Set.of());
        if (!Subject.of(mode).technologies().isEmpty() && !named && !saysLte && !saysNr) {
            return NONE;
        }

        boolean older = !saysLte
                && subject.marks(Subject.Aspect.GENERATION).stream().noneMatch(Set.of("4", "5")::contains)
                && !subject.marks(Subject.Aspect.GENERATION).isEmpty();
        boolean nr =
                saysNr || !nrBands.isEmpty() || (!saysLte && FIFTH.matcher(text).find());
        boolean lte = saysLte || (!older && !others.isEmpty() && (!nr || !nrBands.isEmpty()));
        if (lte
                && !saysLte
                && !nr
                && subject.marks(Subject.Aspect.GENERATION).equals(Set.of("5"))
                && !LTE.matcher(Texts.folded(radio)).find()
                && !text.matches("b\\d.*")) {
            return new CellularMode(
                    true, false, true, Set.of(), others, dual && only, aggregated && only, dual || aggregated);
        }
        Set<String> lteBands = lte ? others : Set.of();
        nrBands = nr && nrBands.isEmpty() ? others : nrBands;
        // A name that holds its partner's band too, as "B13 with n41" does, is of the band that it transmits in.
        boolean inLte = lte && (!nr || covers("LTE B", lteBands, frequency) || !covers("NR n", nrBands, frequency));
        boolean inNr = nr && (!lte || covers("NR n", nrBands, frequency) || !covers("LTE B", lteBands, frequency));
        return new CellularMode(
                named || lte || nr,
                inLte,
                inNr,
                inLte ? lteBands : Set.of(),
                inNr ? nrBands : Set.of(),
                dual && only,
                aggregated && only,
                dual || aggregated);
    }

    private static Set<String> numbers(Pattern pattern, String text) {
        return pattern.matcher(text)
                .results()
                .map(match -> Integer.toString(Integer.parseInt(match.group(1))))
                .collect(toCollection(TreeSet::new));
    }

    private static boolean covers(String prefix, Set<String> bands, @Nullable FrequencyRange frequency) {
        return bands.stream()
                .flatMap(band -> BandNames.ranges(prefix + band).stream())
                .anyMatch(range -> frequency == null || range.overlaps(frequency));
    }

    /** Its bands of one generation. */
    public Set<String> bands(boolean ofNr) {
        return ofNr ? nrBands : lteBands;
    }
}
