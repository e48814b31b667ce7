package standoff.reading.facts.results;

import static java.util.Comparator.comparingInt;
import static standoff.units.Lists.concat;
import static standoff.units.Lists.first;
import static standoff.units.Lists.indices;
import static standoff.units.Lists.those;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import standoff.assessment.Verdict;
import standoff.files.ExhibitTables;
import standoff.reading.document.Document;
import standoff.reading.document.Line;
import standoff.reading.document.Part;
import standoff.reading.document.Place;
import standoff.reading.facts.Facts;
import standoff.reading.facts.Listing;
import standoff.reading.facts.Section;
import standoff.rules.RuleSet;
import standoff.rules.RuleSets;
import standoff.units.DecimalMark;
import standoff.units.Distance;
import standoff.units.Notation;
import standoff.units.Texts;

/** What one of Standoff's own exhibits states outside its numbered tables. */
public final class ExhibitText {
    /** In a table of measurements, the column after what they were made at. */
    private static final int FIRST_RESULT = 4;

    private static final Pattern NUMBER = Pattern.compile("(?<![\\w.])[-−]?\\d+(?:\\.\\d+)?(?:[eE][-+]?\\d+)?");
    private static final Pattern WORKING = Pattern.compile("[\\d.\\s]*No\\. (\\d+),.*");
    private static final Pattern VERDICT =
            Pattern.compile("Pass|Fail|Needs evaluation|^(?:PASS|FAIL|NEEDS EVALUATION)(?=\\. At )");
    private static final Pattern OF_DISTANCES =
            Pattern.compile("(?s)(?:PASS\\.|FAIL\\.|NEEDS EVALUATION\\.|For |This device complies|Cet appareil).*");
    private static final Pattern DISTANCE = Pattern.compile(
            "(?:\\. At|(?<!made )\\bat|still state|(at least|au moins))\\s+(?:[\\d.]+\\s+to\\s+)?(\\d+(?:[.,]\\d+)?\\s+[cm]?m)\\b");

    /** What a verdict is of: a rule set or all of them, a sum, or a row in a table of measurements. */
    public enum Judged {
        SUMMARY,
        SUM,
        ROW
    }

    /** {@code which} is the rule set's id, the sum or the row's number; empty for the headline. */
    public record StatedVerdict(String text, Place place, Section section, Verdict verdict, Judged of, String which) {}

    /** The manual's may be rounded up. */
    public record StatedDistance(String text, Place place, double cm, boolean ofTheManual) {}

    public final List<StatedVerdict> verdicts = new ArrayList<>();
    public final List<StatedDistance> distances = new ArrayList<>();
    /** By the number of the row whose working they are in, which is empty for those of the whole device. */
    public final Map<String, List<PrintedNumber>> figures = new LinkedHashMap<>();

    private final Document document;

    /** {@code ofTheDevice} says whether a section's figures are of the device as it was read. */
    public ExhibitText(Facts facts, Function<Place, Optional<Section>> sections, Predicate<Section> ofTheDevice) {
        this.document = facts.document();
        Set<Integer> tables = new HashSet<>();
        those(facts.listings(), ExhibitText::numbered)
                .forEach(each -> tables.add(each.place().part()));
        int measurements = -1;
        for (Line line : document.lines(part -> true)) {
            Place place = line.place();
            Section section = sections.apply(place).orElseThrow();
            boolean text = !tables.contains(place.part()) && !line.in(Part.Kind.HEADING) && !line.in(Part.Kind.MARGIN);
            if (measurements == place.part() && line.cell(0).matches("\\d+")) {
                readMeasurement(place, section);
            } else {
                read(place, section, text && ofTheDevice.test(section));
            }
            measurements = madeAt(line.cell(FIRST_RESULT - 1)) ? place.part() : measurements;
        }
        // In the workbook's sums, each figure of a member is the largest of its modes'.
        for (Listing sums :
                those(facts.listings(), each -> each.header(0).words().equals("member"))) {
            List<Integer> columns = indices(
                    sums.width(), column -> column > 0 && !sums.header(column).says("less"));
            concat(sums.entries(), sums.sums()).forEach(entry -> columns.forEach(i -> readFigures(entry.place(i), "")));
        }
    }

    private static boolean madeAt(String header) {
        return Texts.label(header).equals(ExhibitTables.MADE_AT);
    }

    /** Whether the lines of a table each start with a row's number, and its columns each have one unit, as those of measurements have not. */
    public static boolean numbered(Listing listing) {
        return listing.header(0).words().equals("no") && !listing.has(header -> madeAt(header.text()));
    }

    /** The numbers in a text that Standoff would write. A page has 6.67e-5 as 6.67 times a power of ten. */
    public static DoubleStream numbersIn(String text) {
        return NUMBER.matcher(text)
                .results()
                .flatMap(number -> Stream.of(number.group(), number.group().replaceFirst("[eE].*", "")))
                .mapToDouble(number -> Double.parseDouble(number.replace('−', '-')));
    }

    private void read(Place place, Section section, boolean outsideTables) {
        Line line = document.line(place);
        String text = Texts.label(line.text());
        String ruleSet = RuleSets.ALL.stream()
                .filter(rules -> Texts.label(line.cell(0)).matches(Pattern.quote(rules.name()) + "(?:[: ].*)?"))
                .max(comparingInt(rules -> rules.name().length()))
                .map(RuleSet::id)
                .orElse("");
        Stream<Matcher> workings = section.titles().map(WORKING::matcher).filter(Matcher::matches);
        String row = workings.findFirst().map(title -> title.group(1)).orElse("");
        boolean sum =
                line.width() == 4 && line.cell(0).isBlank() && line.cell(1).equals("Sum");
        Matcher verdict = VERDICT.matcher(text);
        boolean summary = outsideTables && row.isEmpty();
        boolean judges =
                verdict.find() && (sum || (summary && (!ruleSet.isEmpty() || text.startsWith(". At ", verdict.end()))));
        if (judges && sum) {
            add(verdict.group(), place.inColumn(2), section, Judged.SUM, line.cell(3));
        } else if (judges) {
            add(verdict.group(), place, section, Judged.SUMMARY, ruleSet);
        }
        boolean remark = section.title()
                .matches("[\\d.\\s]*(?:Notes|Description|Separation in use|What limits the duty|Antennas)");
        if (!remark
                && (OF_DISTANCES.matcher(text).matches()
                        || (!ruleSet.isEmpty() && text.matches("(?s)[^:]{0,12}:.*")))) {
            for (MatchResult found : DISTANCE.matcher(text).results().toList()) {
                Distance distance = Distance.parse(found.group(2).replace(',', '.'), Notation.PLAIN);
                distances.add(new StatedDistance(found.group(2), place, distance.toCm(), found.group(1) != null));
            }
        }
        boolean gains = line.width() > 1 && section.titles().anyMatch(title -> title.contains("antenna gain"));
        boolean reach =
                section.sums() && text.matches("(?:Limit reached at|Total power|Power-density shares alone): .*");
        if (outsideTables && (!row.isEmpty() || gains || reach || (judges && !ruleSet.isEmpty()))) {
            line.filled().forEach(column -> readFigures(place.inColumn(column), row));
        }
    }

    private void add(String word, Place place, Section section, Judged of, String which) {
        first(List.of(Verdict.values()), each -> each.word().equalsIgnoreCase(word))
                .ifPresent(verdict -> verdicts.add(new StatedVerdict(word, place, section, verdict, of, which)));
    }

    private void readMeasurement(Place place, Section section) {
        Line line = document.line(place);
        int last = line.width() - 1;
        IntStream.range(FIRST_RESULT, last).forEach(column -> readFigures(place.inColumn(column), line.cell(0)));
        Matcher verdict = VERDICT.matcher(Texts.label(line.cell(last)));
        if (verdict.lookingAt()) {
            add(verdict.group(), place.inColumn(last), section, Judged.ROW, line.cell(0));
        }
    }

    private void readFigures(Place cell, String row) {
        for (MatchResult found : NUMBER.matcher(document.text(cell)).results().toList()) {
            PrintedNumber number =
                    PrintedNumber.of(found.group(), cell.between(found.start(), found.end()), DecimalMark.POINT);
            if (number != null && found.group().contains(".")) {
                figures.computeIfAbsent(row, key -> new ArrayList<>()).add(number);
            }
        }
    }
}
