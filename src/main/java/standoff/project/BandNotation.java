package standoff.project;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import standoff.units.Texts;

/**
 * An entry in 3GPP's notation, such as {@code DC_2A-66A_n71A} or {@code CA_n25A-n41A}. The letters are classes of
 * bandwidth, which change nothing here.
 */
record BandNotation(List<String> lte, List<String> nr) {
    private static final String CLASS = "(?:[a-q]{1,2}|\\(\\d?[a-q](?:-\\d?[a-q])*\\))";
    private static final String BAND = "(?:\\(n\\)|n|b)?\\d{1,3}" + CLASS + "?";
    private static final Pattern WHOLE = Pattern.compile(
            "(?:(?:(?:en|ne|nr|ul|lte)[-_ ]?)?(dc|ca)[-_ ]?)?(" + BAND + "(?:[-_ ]+" + BAND + "){0,9})");
    private static final Pattern EACH = Pattern.compile("(\\(n\\)|n|b)?(\\d{1,3})" + CLASS + "?");

    /** Empty if the entry is written in another way. */
    static Optional<BandNotation> of(String entry) {
        Matcher whole = WHOLE.matcher(Texts.folded(entry));
        if (!whole.matches()) {
            return Optional.empty();
        }
        Set<String> lte = new LinkedHashSet<>();
        Set<String> nr = new LinkedHashSet<>();
        EACH.matcher(whole.group(2)).results().forEach(band -> {
            String number = Integer.toString(Integer.parseInt(band.group(2)));
            String prefix = requireNonNullElse(band.group(1), "");
            if (prefix.contains("n")) {
                nr.add(number);
            }
            if (!prefix.equals("n")) {
                lte.add(number);
            }
        });
        // One band alone is an entry only as aggregation within it, such as CA_41C.
        return lte.size() + nr.size() > 1
                        || "ca".equals(whole.group(1))
                        || ("dc".equals(whole.group(1)) && whole.group(2).matches(".*[-_ ].*"))
                ? Optional.of(new BandNotation(List.copyOf(lte), List.copyOf(nr)))
                : Optional.empty();
    }

    @Override
    public String toString() {
        String ofLte = lte.stream().map(band -> band + "A").collect(joining("-"));
        String ofNr = nr.stream().map(band -> "n" + band + "A").collect(joining("-"));
        return lte.isEmpty() || nr.isEmpty() ? "CA_" + ofLte + ofNr : "DC_" + ofLte + "_" + ofNr;
    }
}
