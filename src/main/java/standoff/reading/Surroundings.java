package standoff.reading;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import standoff.files.FileProblem;
import standoff.files.ResultsCsv;
import standoff.project.Conditions;
import standoff.project.Detail;
import standoff.project.Details;
import standoff.project.Keys;
import standoff.project.Reflection;
import standoff.project.Tier;
import standoff.reading.columns.ResolvedTable;
import standoff.reading.document.Place;
import standoff.reading.facts.Facts;
import standoff.reading.facts.Passage;
import standoff.rules.RuleSets;
import standoff.units.BadValueException;
import standoff.units.Texts;
import standoff.vocabulary.Header;
import standoff.vocabulary.Meaning;
import standoff.vocabulary.Numerals;
import standoff.vocabulary.Term;

/** What a document says of the device as a whole: what it is, and the conditions under which it is judged. */
final class Surroundings {
    private static final Map<Detail, String> LABELS = Map.of(
            Detail.PRODUCT,
                    "product(?: name| description| type| designation)?|(?:name of )?eut(?: name| description)?|equipment(?: under test| name)?|device name|sample(?: name)?",
            Detail.MODEL,
                    "(?:main |test |basic )?model(?: no\\.?| number| name|/type reference|\\(s\\))?|type designation",
            Detail.APPLICANT, "applicant(?:'s)?(?: name)?|client",
            Detail.FCC_ID, "fcc[ -]?id",
            Detail.IC_NUMBER, "(?:ic|ised)(?: id| no\\.?| number| certification (?:no\\.?|number))?");

    private static final Pattern REFLECTS = Pattern.compile(
            "(?s)(ground|full|100 ?%)[- ]reflection|reflection.{0,40}?(?<![\\d.])(2\\.56|1\\.6|4)(?![\\d.]*\\d)");

    private final Facts facts;
    private final List<ReadRow> rows;
    private final Ledger ledger;
    private final Optional<Tier> tier;
    private final Optional<Reflection> reflection;
    private final Optional<Boolean> extremity;

    Surroundings(Facts facts, List<ReadRow> rows, Ledger ledger, boolean ours) {
        this.facts = facts;
        this.rows = rows;
        this.ledger = ledger;
        this.tier = inColumn(Meaning.TIER, text -> Keys.parse(Tier.class, text)).or(this::statedTier);
        this.reflection = inColumn(Meaning.REFLECTION, Surroundings::reflection).or(() -> statedReflection(ours));
        this.extremity = inColumn(Meaning.EXTREMITY, text -> text.equalsIgnoreCase("yes"))
                .or(this::statedExtremity);
    }

    Details details() {
        Details details = Details.NONE;
        for (Map.Entry<Detail, String> label : LABELS.entrySet()) {
            String text = facts.labelled(label.getValue())
                    .map(passage ->
                            facts.document().parts().get(passage.place().part()).tabular()
                                            && !facts.document()
                                                    .text(passage.place())
                                                    .contains(":")
                                    ? facts.document().text(passage.place())
                                    : passage.text())
                    .orElse("");
            boolean number = label.getKey() == Detail.FCC_ID || label.getKey() == Detail.IC_NUMBER;
            details = details.with(
                    label.getKey(),
                    Texts.shortened(
                            Texts.label(number ? text.replaceFirst("(?s)\\s.*", "") : text.replaceAll("(?<=-)\n", "")),
                            200));
        }
        return details;
    }

    Conditions over(Conditions others) {
        return others.withTier(tier.orElse(others.tier()))
                .withReflection(reflection.orElse(others.reflection()))
                .withExtremity(extremity.orElse(others.extremity()));
    }

    /** The rule sets that one of Standoff's own files lists, by id or by name. */
    Optional<List<String>> listedRuleSets() {
        Function<String, List<String>> ids =
                text -> Arrays.stream(Texts.label(text).split(" *[,;] *", -1))
                        .map(name -> RuleSets.ALL.stream()
                                .filter(rules -> rules.name().equalsIgnoreCase(name))
                                .findFirst()
                                .orElseGet(() -> RuleSets.byId(name))
                                .id())
                        .toList();
        List<String> inHeaders = rows.isEmpty()
                ? List.of()
                : ResultsCsv.ruleSets(
                        rows.get(0).table().headers().stream().map(Header::text).toList());
        return Optional.of(inHeaders)
                .filter(found -> !found.isEmpty())
                .or(() -> facts.labelled("rule sets").map(passage -> parsed(passage.text(), passage.place(), ids)));
    }

    private static Reflection reflection(String text) {
        return Arrays.stream(Reflection.values())
                .filter(each -> each.factor() == Numerals.roughly(text))
                .findFirst()
                .orElseGet(() -> Keys.parse(Reflection.class, text.split("[ ,(]", 2)[0]));
    }

    private <T> T parsed(String text, Place place, Function<String, T> parser) {
        try {
            return parser.apply(text);
        } catch (BadValueException e) {
            throw new FileProblem(
                    facts.document().source() + ", " + ledger.handles.where(place) + ": " + e.getMessage() + ".");
        }
    }

    private Optional<Tier> statedTier() {
        Optional<Passage> stated =
                facts.labelled("tier|(?:rf )?exposure(?: category| classification| environment| tier)?");
        return stated.map(passage -> passage.text().toLowerCase(Locale.ROOT))
                .filter(text -> text.length() < 70 && Term.OCCUPATIONAL.in(text) != Term.GENERAL.in(text))
                .map(text -> Term.GENERAL.in(text) ? Tier.GENERAL : Tier.OCCUPATIONAL);
    }

    private Optional<Boolean> statedExtremity() {
        return facts.labelled("extremity")
                .map(passage -> passage.text().equalsIgnoreCase("yes"))
                .or(() -> facts.labelled("separation")
                        .filter(passage -> passage.text().endsWith("worn on a limb"))
                        .map(passage -> true));
    }

    /** A factor beside its label holds. One in a sentence may be the method's and not the device's, so it is tried. */
    private Optional<Reflection> statedReflection(boolean ours) {
        Optional<Passage> labelled =
                facts.labelled("(?:ground )?reflection factor").or(() -> facts.labelled("reflection"));
        if (labelled.isPresent() || ours) {
            labelled.ifPresent(passage -> ledger.used.add(passage.place()));
            return labelled.map(passage -> parsed(
                    passage.text().equals("1.6") ? "ground" : passage.text(),
                    passage.place(),
                    Surroundings::reflection));
        }
        for (Passage passage : facts.passages()) {
            Matcher matcher = REFLECTS.matcher(passage.words());
            if (matcher.find()) {
                Reflection named =
                        matcher.group().matches("(?s)(?:full|100).*|.*4") ? Reflection.FULL : Reflection.GROUND;
                Optional<Boolean> decided = ledger.decision("reflection");
                if (decided.isEmpty()) {
                    ledger.doubt(Doubt.about(
                            "reflection",
                            "open-figure",
                            ledger.handles.quote(passage.place()) + " speaks of " + Keys.of(named)
                                    + " reflection, which was not applied.",
                            passage.place()));
                }
                return decided.filter(taken -> taken).map(taken -> named);
            }
        }
        return Optional.empty();
    }

    /** The one value of a column that holds a condition of the whole project. */
    private <T> Optional<T> inColumn(Meaning meaning, Function<String, T> parser) {
        String first = "";
        ResolvedTable settled = null;
        int column = -1;
        for (ReadRow row : rows) {
            if (settled == null || !row.table().equals(settled.table())) {
                settled = row.settled();
                column = settled.column(meaning);
            }
            String text = column < 0 ? "" : row.text(column);
            if (!Texts.meansEmpty(text) && !text.equals(first)) {
                try {
                    T own = parser.apply(text);
                    if (!first.isEmpty() && !own.equals(parser.apply(first))) {
                        throw new BadValueException(
                                "it differs from the rows above, and a project has only one. Split the table");
                    }
                    first = text;
                } catch (BadValueException e) {
                    Place place = row.entry().place();
                    throw new FileProblem(facts.document().sourceOf(place) + ", line "
                            + facts.document().line(place).number() + ", "
                            + row.table().name(column) + ": " + e.getMessage() + ".");
                }
            }
        }
        return first.isEmpty() ? Optional.empty() : Optional.of(parser.apply(first));
    }
}
