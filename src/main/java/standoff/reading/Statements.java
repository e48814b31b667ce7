package standoff.reading;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import standoff.reading.document.Place;
import standoff.reading.facts.Facts;
import standoff.reading.facts.Listing;
import standoff.reading.facts.Passage;
import standoff.vocabulary.Subject;
import standoff.vocabulary.Technology;
import standoff.vocabulary.Term;

/** What a document says about transmitting together. */
final class Statements {
    private static final Pattern SENTENCE_END = Pattern.compile("\\. +|\n");
    private static final Pattern BETWEEN = Pattern.compile("(?i)\\+|,|&| and | with | or |;");
    private static final Pattern NOT_OF_THE_DEVICE = Term.words(
            "must|shall|should|if|when|applies|(?<!each )other|whether|required?|evaluat*|exclusion|exempt*|sar");
    private static final Pattern DUAL_CONNECTIVITY = Term.words("en-?dc|nsa|dual connectivity");
    private static final Pattern DUAL_BAND = Term.words(
            "dbdc|r?dbs|rsdb|(?:dual|tri).?band (?:dual.)?(?:concurrent|simultaneous)|(?:concurrent|simultaneous) (?:dual|tri).?band");
    private static final Pattern TWO_CARRIERS =
            Term.words("(?:uplink|ul)[- ](?:\\w+ )?(?:ca|carrier aggregation)|ulca");
    private static final Pattern TWO_IN_ONE_BAND = Term.words(
            "tri-?band (?:wi-?fi|wlan|router|mesh|access point|ap)|(?:two|dual|2) (?:[a-z]+ )?5 ?g(?:hz)? radios");
    private static final List<String> COUNTS = List.of("", "", "two", "three", "four", "five", "six");
    private static final List<Subject.Aspect> PARTS = List.of(
            Subject.Aspect.ANTENNA, Subject.Aspect.GENERATION, Subject.Aspect.BLUETOOTH_KIND, Subject.Aspect.GIGAHERTZ);

    /** A denial sets its first {@code side} members against the rest; with none, each against every other. */
    record Statement(
            List<Subject> members, boolean denied, boolean qualified, int side, boolean worstCase, Place place) {
        /** Whether it denies that some two members, which pass this test in either order, transmit together. */
        boolean bars(BiPredicate<Subject, Subject> pair) {
            return denied
                    && IntStream.range(0, side == 0 ? members.size() : side)
                            .anyMatch(i -> members.stream()
                                    .skip(Math.max(side, i + 1))
                                    .anyMatch(other ->
                                            pair.test(members.get(i), other) || pair.test(other, members.get(i))));
        }
    }

    private final List<Statement> statements = new ArrayList<>();
    private final Map<Technology, Subject.Aspect> designs = new EnumMap<>(Technology.class);
    private final Map<Technology, Place> twice = new EnumMap<>(Technology.class);
    private boolean any;
    private boolean antennasTogether;
    private boolean anySum;
    private int mostTogether;

    Statements(Facts facts) {
        for (Passage passage : facts.passages()) {
            String whole = passage.words();
            boolean aboutSums = passage.section().sums() || Term.TOGETHER.in(whole) || Denial.oneAtATime(whole);
            any |= aboutSums;
            aboutSums |= whole.contains("+") && whole.matches("(?s).*\\d ?\\+ ?\\d[^=]*=.*");
            anySum |= aboutSums && whole.matches("(?s).*\\d\\)? *\\+ *\\(?\\d.*");
            for (String sentence : SENTENCE_END.split(whole, -1)) {
                for (String clause : Denial.clauses(sentence)) {
                    if (!Term.NEGATION.in(clause)) {
                        design(clause, passage.place());
                    }
                    if (aboutSums) {
                        clause(clause, Denial.hedged(sentence), passage);
                    }
                }
            }
        }
        for (Listing listing : facts.listings()) {
            anySum |= !listing.sums().isEmpty();
            listing.sums().forEach(entry -> add(entry.cell(0), false, true, entry.place()));
            listing.entries().stream()
                    .limit(200)
                    .filter(entry -> entry.cell(0).contains("+"))
                    .forEach(entry -> add(entry.cell(0), false, true, entry.place()));
        }
    }

    /** What a design's name implies. */
    private void design(String clause, Place place) {
        if (DUAL_CONNECTIVITY.matcher(clause).find()) {
            designs.put(Technology.CELLULAR, Subject.Aspect.GENERATION);
        }
        if (DUAL_BAND.matcher(clause).find()) {
            designs.put(Technology.WIFI, Subject.Aspect.GIGAHERTZ);
        }
        if (TWO_CARRIERS.matcher(clause).find()) {
            twice.putIfAbsent(Technology.CELLULAR, place);
        }
        if (TWO_IN_ONE_BAND.matcher(clause).find()) {
            twice.putIfAbsent(Technology.WIFI, place);
        }
        antennasTogether |= clause.contains("mimo")
                || (Term.TOGETHER.in(clause)
                        && (clause.contains("antennas")
                                || Subject.of(clause)
                                                .marks(Subject.Aspect.ANTENNA)
                                                .size()
                                        > 1));
    }

    private void clause(String sentence, boolean hedged, Passage passage) {
        boolean together = Term.TOGETHER.in(sentence);
        boolean denied = together ? Denial.in(sentence) : Denial.oneAtATime(sentence);
        if (denied ? hedged : together && !Denial.affirms(sentence)) {
            return;
        }
        if (together && !denied) {
            if (sentence.matches(".*\\b(?:both|two) bands\\b.*")
                    && Subject.of(sentence).technologies().isEmpty()) {
                designs.put(Technology.WIFI, Subject.Aspect.GIGAHERTZ);
            }
            Pattern.compile(
                            "\\b(\\d|two|three|four|five|six) (?:[a-z-]+ )?(?:radios|transmitters|modules|chips|transceivers)")
                    .matcher(sentence.replaceAll("\\bboth |\\ball (?=(?:the )?\\w+ (?:can|may) )", "two "))
                    .results()
                    .map(match -> match.group(1))
                    .forEach(count -> mostTogether = Math.max(
                            mostTogether, count.matches("\\d") ? Integer.parseInt(count) : COUNTS.indexOf(count)));
        }
        if (denied ? !NOT_OF_THE_DEVICE.matcher(sentence).find() : together || sentence.contains("+")) {
            add(
                    sentence,
                    denied,
                    !sentence.matches(".*\\b(?:can|may|only|transmits?|operates?|supports?)\\b.*")
                            || sentence.contains("worst"),
                    passage.place());
        }
    }

    private static List<Subject> members(String text, boolean denied) {
        List<Subject> members = new ArrayList<>();
        boolean slashed = denied
                && Stream.of(BETWEEN.split(text, -1))
                                .filter(piece ->
                                        !Subject.of(piece).technologies().isEmpty())
                                .count()
                        == 1;
        for (String piece : BETWEEN.split(slashed && !text.contains(" with ") ? text.replace('/', ',') : text, -1)) {
            Subject member = Subject.of(piece.strip());
            if (member.technologies().isEmpty()
                    && !member.marks(Subject.Aspect.GIGAHERTZ).isEmpty()) {
                member = new Subject(Set.of(Technology.WIFI), member.marks());
            } else if (member.technologies().isEmpty()
                    && !member.marks(Subject.Aspect.BAND).isEmpty()) {
                member = new Subject(Set.of(Technology.CELLULAR), member.marks());
            }
            if (!member.technologies().isEmpty()) {
                members.add(member);
            }
        }
        return members;
    }

    /** "A or B cannot transmit with C" and "A and B or C cannot" say nothing of the two on one side. */
    private static int side(String text, int members) {
        String last = text.replaceFirst(" with (?:each other|one another)", "");
        int cut = last.contains(" with ")
                ? last.lastIndexOf(" with ")
                : last.contains(" or ") ? last.indexOf(" and ") : -1;
        int before = cut < 0 ? 0 : members(last.substring(0, cut), false).size();
        return cut < 0 || (before > 0 && before < members) ? before : 1;
    }

    private void add(String text, boolean denied, boolean worstCase, Place place) {
        List<String> alternatives = List.of(text.split(" or ", -1));
        if (!denied
                && alternatives.size() > 1
                && alternatives.stream().allMatch(each -> members(each, false).size() > 1)) {
            alternatives.forEach(each -> add(each, false, worstCase, place));
            return;
        }
        List<Subject> members = members(text, denied);
        boolean general = denied
                && members.isEmpty()
                && text.matches(
                        "(?s).*\\b(?:eut|device|product|radios|transmitters|one (?:radio|transmitter)|simultaneous transmission)\\b.*")
                && !text.matches("(?s).*\\b(?:bands?|antennas?|modes?|channels?)\\b.*");
        if (members.size() > 1 || general) {
            statements.add(new Statement(
                    members,
                    denied,
                    denied && Denial.qualified(text, general),
                    side(text, members.size()),
                    worstCase,
                    place));
            if (!denied && !text.contains(" or ")) {
                findTwice(members, place);
            }
            String names = text.split("=|: *[\\d.]+ *\\+ *[\\d.]+ *(?:[+=]|$)", -1)[0];
            mostTogether = Math.max(mostTogether, denied ? 0 : names.split("\\+", -1).length);
        }
    }

    /** Two members of one technology are a sign of two transmitters, unless they are its standards or {@link #apart} parts them. */
    private void findTwice(List<Subject> members, Place place) {
        Set<Object> seen = new HashSet<>();
        for (Subject member : members) {
            if (member.marks(Subject.Aspect.STANDARD).isEmpty()
                    && !seen.add(List.of(
                            member.technologies(),
                            PARTS.stream().map(member::marks).toList()))) {
                member.technologies().forEach(technology -> twice.putIfAbsent(technology, place));
            }
        }
    }

    /** The most transmitters that it says work at once. */
    int mostTogether() {
        return mostTogether;
    }

    /** The technologies that have two radios, since two of their parts are said to transmit together. */
    Map<Technology, Subject.Aspect> apart() {
        Map<Technology, Subject.Aspect> apart = new EnumMap<>(designs);
        for (Statement statement :
                statements.stream().filter(each -> !each.denied).toList()) {
            for (Subject one : statement.members) {
                for (Subject other : statement.members) {
                    PARTS.stream()
                            .filter(aspect -> one.technologies().equals(other.technologies())
                                    && !one.marks(aspect).isEmpty()
                                    && Collections.disjoint(one.marks(aspect), other.marks(aspect)))
                            .filter(aspect -> aspect == Subject.Aspect.BLUETOOTH_KIND
                                    || !other.marks(aspect).isEmpty())
                            .forEach(aspect -> one.technologies().forEach(technology -> apart.put(technology, aspect)));
                }
            }
        }
        return apart;
    }

    /** The technologies that are said to transmit twice at once, where nothing tells which rows are which transmitter. */
    Map<Technology, Place> twice() {
        return twice;
    }

    /** Whether it says that a technology's bands, or its antennas, take turns. */
    boolean takeTurns(Set<Technology> technologies, Subject.Aspect aspect) {
        return statements.stream()
                .filter(each -> !each.qualified)
                .anyMatch(each -> (each.denied && each.members.isEmpty())
                        || each.bars((one, other) -> one.technologies().equals(technologies)
                                && other.technologies().equals(technologies)
                                && !one.marks(aspect).isEmpty()
                                && !one.marks(aspect).equals(other.marks(aspect))));
    }

    /** Whether it speaks of transmitting together at all. */
    boolean any() {
        return any || antennasTogether || !designs.isEmpty() || !twice.isEmpty();
    }

    /** Whether it says that antennas do. */
    boolean antennasTogether() {
        return antennasTogether;
    }

    /** Whether radios that it seems to keep apart may transmit together: it lists only some that do, or qualifies a denial. */
    boolean leavesSomeOpen() {
        return statements.stream().anyMatch(each -> !each.denied || each.qualified);
    }

    List<Statement> all() {
        return statements;
    }

    /** Whether the document adds ratios up anywhere. */
    boolean anySum() {
        return anySum;
    }
}
