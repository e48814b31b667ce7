package standoff.reading.facts;

import static standoff.units.Lists.first;
import static standoff.units.Lists.those;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import standoff.files.ResultsCsv;
import standoff.project.Detail;
import standoff.project.Details;
import standoff.project.Keys;
import standoff.project.Reflection;
import standoff.project.Tier;
import standoff.reading.document.Place;
import standoff.rules.RuleSet;
import standoff.rules.RuleSets;
import standoff.units.BadValueException;
import standoff.units.Texts;
import standoff.vocabulary.Header;
import standoff.vocabulary.Numerals;
import standoff.vocabulary.Term;

/** What labels say of the device as a whole: what it is, and the conditions under which it is judged. */
public record DeviceLabels(Facts facts) {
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

    /** Whether a label and its text are wholly understood. */
    static boolean understands(Passage passage) {
        boolean detail = passage.labelled("report (?:no\\.?|number)")
                || DETAILS.values().stream().anyMatch(passage::labelled);
        return passage.labelled("rule sets|" + REFLECTION)
                || (passage.labelled("extremity") && passage.text().matches("(?i)yes|no"))
                || (passage.labelled(TIER) && tier(passage.text()).isPresent())
                || (detail && PlainWords.isTitle(passage.text()));
    }

    /** Whether the line at this place states a figure or a condition, as a title does not. */
    public boolean statesAnything(Place place) {
        List<Passage> conditions = those(facts.passages(), passage -> passage.labelled(TIER + "|extremity"));
        return facts.figures().stream().map(Figure::place).anyMatch(place.wholeLine()::meets)
                || conditions.stream().map(Passage::place).anyMatch(place.wholeLine()::meets);
    }

    public Details details() {
        Details details = Details.NONE;
        for (Map.Entry<Detail, String> label : DETAILS.entrySet()) {
            Optional<String> text = facts.labelled(label.getValue()).map(passage -> asWritten(passage, label.getKey()));
            details = details.with(label.getKey(), Texts.label(text.orElse("")));
        }
        return details;
    }

    private String asWritten(Passage passage, Detail detail) {
        String cell = facts.document().text(passage.place());
        String text =
                facts.document().part(passage.place()).kind().tabular() && !cell.contains(":") ? cell : passage.text();
        boolean number = detail == Detail.FCC_ID || detail == Detail.IC_NUMBER;
        text = number ? text.replaceFirst("(?s)\\s.*", "") : text.replaceAll("(?<=-)\n", "");
        // "ISED" alone also heads the rows of a table, so there the text must be in the form of a number.
        return passage.labelled("ic|ised") && !text.matches("\\d+[A-Za-z]?-.*") ? "" : text;
    }

    /** The document's own number; empty if it gives none. */
    public String reportNumber() {
        Stream<String> texts = facts.passages().stream().map(each -> each.label() + ": " + each.text());
        Stream<Matcher> found = texts.map(REPORT_NUMBER::matcher).filter(Matcher::find);
        return found.findFirst().map(match -> match.group(1)).orElse("");
    }

    public Optional<Tier> tier() {
        return facts.labelled(TIER).flatMap(passage -> tier(passage.text()));
    }

    /** The occupational tier lessens exposure, so it counts only where nothing else is said. */
    private static Optional<Tier> tier(String text) {
        String rest = TIER_FILLER.matcher(Texts.folded(text)).replaceAll("");
        List<String> words = those(List.of(rest.split("[^\\p{L}-]+", -1)), word -> !word.isEmpty());
        Predicate<Tier> says =
                tier -> words.stream().allMatch((tier == Tier.GENERAL ? Term.GENERAL : Term.OCCUPATIONAL)::in);
        return words.isEmpty() ? Optional.empty() : first(List.of(Tier.values()), says);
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
        double factor = text.equals("1.6") ? Reflection.GROUND.factor() : Numerals.roughly(text);
        return first(List.of(Reflection.values()), each -> each.factor() == factor)
                .orElseGet(() -> Keys.parse(Reflection.class, text.split("[ ,(]", 2)[0]));
    }

    public Optional<Reflects> reflectionSpokenOf() {
        for (Passage passage : those(facts.passages(), each -> each.words().contains("reflection"))) {
            Matcher match = REFLECTS.matcher(passage.words());
            if (match.find()) {
                boolean full = match.group().matches("(?s)(?:full|100).*|.*4");
                return Optional.of(new Reflects(full ? Reflection.FULL : Reflection.GROUND, passage.place()));
            }
        }
        return Optional.empty();
    }

    /** The rule sets that one of Standoff's own files lists, by id or by name. */
    public Optional<List<String>> listedRuleSets() {
        List<Header> headers =
                facts.listings().isEmpty() ? List.of() : facts.listings().get(0).headers();
        List<String> ids =
                ResultsCsv.ruleSets(headers.stream().map(Header::text).toList());
        return ids.isEmpty()
                ? facts.labelled("rule sets").map(each -> parsed(each, DeviceLabels::ruleSets))
                : Optional.of(ids);
    }

    private static List<String> ruleSets(String text) {
        return Stream.of(Texts.label(text).split(" *[,;] *", -1))
                .map(name -> first(RuleSets.ALL, rules -> rules.name().equalsIgnoreCase(name))
                        .orElseGet(() -> RuleSets.byId(name)))
                .map(RuleSet::id)
                .toList();
    }

    private <T> T parsed(Passage passage, Function<String, T> parser) {
        try {
            return parser.apply(passage.text());
        } catch (BadValueException e) {
            throw facts.document().problem(passage.place(), String.valueOf(e.getMessage()));
        }
    }
}
