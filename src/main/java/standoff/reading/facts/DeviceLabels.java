package standoff.reading.facts;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import standoff.files.FileProblem;
import standoff.files.ResultsCsv;
import standoff.project.Detail;
import standoff.project.Details;
import standoff.project.Keys;
import standoff.project.Reflection;
import standoff.project.Tier;
import standoff.reading.document.Place;
import standoff.rules.RuleSets;
import standoff.units.BadValueException;
import standoff.units.Texts;
import standoff.vocabulary.Header;
import standoff.vocabulary.Numerals;
import standoff.vocabulary.Term;

/** What labels say of the device as a whole: what it is, and the conditions under which it is judged. */
public final class DeviceLabels {
    private static final Map<Detail, String> DETAILS = Map.of(
            Detail.PRODUCT,
            "product(?: name| description| type| designation)?|(?:name of )?eut(?: name| description)?|equipment(?: under test| name)?|device name|sample(?: name)?",
            Detail.MODEL,
            "(?:main |test |basic )?model(?: no\\.?| number| name|/type reference|\\(s\\))?|type designation",
            Detail.APPLICANT,
            "applicant(?:'s)?(?: name)?|client",
            Detail.FCC_ID,
            "fcc[ -]?id",
            Detail.IC_NUMBER,
            "(?:ic|ised)(?: id| no\\.?| number| certification (?:no\\.?|number))?");
    private static final String TIER = "tier|(?:rf )?exposure(?: category| classification| environment| tier)?";
    private static final String REFLECTION = "(?:ground )?reflection(?: factor)?";
    private static final Pattern TIER_FILLER = Term.words("population|exposures?|environments?|use|tier|limits?|for");
    private static final Pattern REPORT_NUMBER = Pattern.compile(
            "(?i)\\breport (?:no\\.?|number|id|reference(?: no\\.?)?)[ .:·]*([a-z\\d][\\w./-]*\\d[\\w./-]*)");
    private static final Pattern REFLECTS = Pattern.compile(
            "(?s)(ground|full|100 ?%)[- ]reflection|reflection.{0,40}?(?<![\\d.])(2\\.56|1\\.6|4)(?![\\d.]*\\d)");

    /** A reflection that a sentence speaks of, which may be the method's and not the device's. */
    public record Reflects(Reflection reflection, Place place) {}

    private final Facts facts;

    public DeviceLabels(Facts facts) {
        this.facts = facts;
    }

    /** Whether a label and its text are wholly understood. */
    static boolean understands(Passage passage) {
        String label = passage.label().toLowerCase(Locale.ROOT);
        return label.matches("rule sets|" + REFLECTION)
                || (label.equals("extremity") && passage.text().matches("(?i)yes|no"))
                || (label.matches(TIER) && tier(passage.text()).isPresent())
                || ((label.matches("report (?:no\\.?|number)")
                                || DETAILS.values().stream().anyMatch(label::matches))
                        && PlainWords.isTitle(passage.text()));
    }

    /** Whether the line at this place states a figure or a condition, as a title does not. */
    public boolean statesAnything(Place place) {
        Predicate<Place> inLine = other -> other.part() == place.part() && other.line() == place.line();
        return facts.figures().stream().map(Figure::place).anyMatch(inLine)
                || facts.passages().stream()
                        .anyMatch(passage -> inLine.test(passage.place())
                                && passage.label().toLowerCase(Locale.ROOT).matches(TIER + "|extremity"));
    }

    public Details details() {
        Details details = Details.NONE;
        for (Map.Entry<Detail, String> label : DETAILS.entrySet()) {
            String text = facts.labelled(label.getValue()).map(this::asWritten).orElse("");
            boolean number = label.getKey() == Detail.FCC_ID || label.getKey() == Detail.IC_NUMBER;
            text = number ? text.replaceFirst("(?s)\\s.*", "") : text.replaceAll("(?<=-)\n", "");
            // "ISED" alone also heads the rows of a table, so there the text must be in the form of a number.
            boolean other = label.getKey() == Detail.IC_NUMBER
                    && facts.labelled(label.getValue())
                            .filter(passage -> passage.label().matches("(?i)ic|ised"))
                            .isPresent()
                    && !text.matches("\\d+[A-Za-z]?-.*");
            details = details.with(label.getKey(), other ? "" : Texts.label(text));
        }
        return details;
    }

    private String asWritten(Passage passage) {
        String cell = facts.document().text(passage.place());
        return facts.document().part(passage.place()).tabular() && !cell.contains(":") ? cell : passage.text();
    }

    /** The document's own number; empty if it gives none. */
    public String reportNumber() {
        return facts.passages().stream()
                .map(passage -> passage.label() + ": " + passage.text())
                .flatMap(text -> REPORT_NUMBER.matcher(text).results())
                .map(match -> match.group(1))
                .findFirst()
                .orElse("");
    }

    public Optional<Tier> tier() {
        return facts.labelled(TIER).flatMap(passage -> tier(passage.text()));
    }

    /** The occupational tier lessens exposure, so it counts only where nothing else is said. */
    private static Optional<Tier> tier(String text) {
        List<String> words = Pattern.compile("[^\\p{L}-]+")
                .splitAsStream(TIER_FILLER.matcher(Texts.folded(text)).replaceAll(""))
                .filter(word -> !word.isEmpty())
                .toList();
        return Stream.of(Tier.values())
                .filter(tier -> !words.isEmpty()
                        && words.stream().allMatch((tier == Tier.GENERAL ? Term.GENERAL : Term.OCCUPATIONAL)::in))
                .findFirst();
    }

    public Optional<Boolean> extremity() {
        return facts.labelled("extremity")
                .map(passage -> passage.text().equalsIgnoreCase("yes"))
                .or(() -> facts.labelled("separation")
                        .filter(passage -> passage.text().endsWith("worn on a limb"))
                        .map(passage -> true));
    }

    public Optional<Reflection> reflection() {
        return facts.labelled("(?:ground )?reflection factor")
                .or(() -> facts.labelled(REFLECTION))
                .map(passage -> parsed(passage, DeviceLabels::reflection));
    }

    /** A blank is no. */
    public static boolean yes(String text) {
        if (!Texts.meansEmpty(text) && !text.matches("(?i)yes|no")) {
            throw new BadValueException(Texts.quoted(text) + " is not one of yes, no");
        }
        return text.equalsIgnoreCase("yes");
    }

    /** By its name or its factor, which is 1.6 on the field. */
    public static Reflection reflection(String text) {
        return Arrays.stream(Reflection.values())
                .filter(each -> each.factor() == Numerals.roughly(text))
                .findFirst()
                .orElseGet(() -> text.equals("1.6")
                        ? Reflection.GROUND
                        : Keys.parse(Reflection.class, text.split("[ ,(]", 2)[0]));
    }

    public Optional<Reflects> reflectionSpokenOf() {
        return facts.passages().stream()
                .filter(passage -> passage.words().contains("reflection"))
                .flatMap(passage -> REFLECTS.matcher(passage.words())
                        .results()
                        .map(match -> new Reflects(
                                match.group().matches("(?s)(?:full|100).*|.*4") ? Reflection.FULL : Reflection.GROUND,
                                passage.place())))
                .findFirst();
    }

    /** The rule sets that one of Standoff's own files lists, by id or by name. */
    public Optional<List<String>> listedRuleSets() {
        return facts.listings().stream()
                .limit(1)
                .map(listing -> ResultsCsv.ruleSets(
                        listing.headers().stream().map(Header::text).toList()))
                .filter(ids -> !ids.isEmpty())
                .findFirst()
                .or(() -> facts.labelled("rule sets").map(passage -> parsed(passage, DeviceLabels::ruleSets)));
    }

    private static List<String> ruleSets(String text) {
        return Arrays.stream(Texts.label(text).split(" *[,;] *", -1))
                .map(name -> RuleSets.ALL.stream()
                        .filter(rules -> rules.name().equalsIgnoreCase(name))
                        .findFirst()
                        .orElseGet(() -> RuleSets.byId(name))
                        .id())
                .toList();
    }

    private <T> T parsed(Passage passage, Function<String, T> parser) {
        try {
            return parser.apply(passage.text());
        } catch (BadValueException e) {
            throw new FileProblem(facts.document().source() + ", "
                    + facts.document().describe(passage.place()) + ": " + e.getMessage() + ".");
        }
    }
}
