package standoff.reading.facts.results;

import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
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

    /** {@code ruleSet} is empty for the headline, which is of them all; {@code sum} is empty unless it is a sum's. */
    public record StatedVerdict(
            String text, Place place, Section section, Verdict verdict, String ruleSet, String sum) {}

    /** The manual's may be rounded up. */
    public record StatedDistance(String text, Place place, double cm, boolean ofTheManual) {}

    /** {@code row} is the number of the row whose working it is in; empty for a figure of the whole device. */
    public record StatedFigure(PrintedNumber number, String row) {}

    /** The result of the row with this number, in a table of measurements. */
    public record StatedResult(String text, Place place, Section section, Verdict verdict, String row) {}

    public final List<StatedResult> results = new ArrayList<>();
    public final List<StatedVerdict> verdicts = new ArrayList<>();
    public final List<StatedDistance> distances = new ArrayList<>();
    public final List<StatedFigure> figures = new ArrayList<>();

    private final Document document;

    /** {@code ofTheDevice} says whether a section's figures are of the device as it was read. */
    public ExhibitText(Facts facts, Function<Place, Optional<Section>> sections, Predicate<Section> ofTheDevice) {
        this.document = facts.document();
        Set<Integer> tables = facts.listings().stream()
                .filter(ExhibitText::numbered)
                .map(listing -> listing.place().part())
                .collect(toSet());
        for (int part = 0; part < document.parts().size(); part++) {
            Part.Kind kind = document.parts().get(part).kind();
            boolean text = !tables.contains(part) && kind != Part.Kind.HEADING && kind != Part.Kind.MARGIN;
            boolean measurements = false;
            for (int line = 0; line < document.parts().get(part).lines().size(); line++) {
                Place place = Place.ofLine(part, line);
                List<String> cells = document.line(place).cells();
                if (measurements && cells.size() > FIRST_RESULT && cells.get(0).matches("\\d+")) {
                    sections.apply(place).ifPresent(section -> readMeasurement(place, section));
                } else {
                    sections.apply(place).ifPresent(section -> read(place, section, text && ofTheDevice.test(section)));
                }
                measurements |= cells.size() > FIRST_RESULT
                        && Texts.label(cells.get(FIRST_RESULT - 1)).equals(ExhibitTables.MADE_AT);
            }
        }
        // In the workbook's sums, each figure of a member is the largest of its modes'.
        facts.listings().stream()
                .filter(listing -> listing.headers().get(0).words().equals("member"))
                .forEach(listing -> Stream.concat(listing.entries().stream(), listing.sums().stream())
                        .forEach(entry -> IntStream.range(1, listing.headers().size())
                                .filter(column -> !listing.headers().get(column).says("less"))
                                .forEach(column -> readFigures(entry.place(column), ""))));
    }

    /** Whether the lines of a table each start with a row's number, and its columns each have one unit, as those of measurements have not. */
    public static boolean numbered(Listing listing) {
        return listing.headers().get(0).words().equals("no")
                && listing.headers().stream()
                        .noneMatch(header -> Texts.label(header.text()).equals(ExhibitTables.MADE_AT));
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
        String row = section.outwards().stream()
                .map(around -> WORKING.matcher(around.title()))
                .filter(Matcher::matches)
                .map(title -> title.group(1))
                .findFirst()
                .orElse("");
        boolean sum = line.cells().size() == 4
                && line.cell(0).isBlank()
                && line.cell(1).equals("Sum");
        Matcher verdict = VERDICT.matcher(text);
        boolean judges = verdict.find()
                && (sum
                        || (outsideTables
                                && row.isEmpty()
                                && (!ruleSet.isEmpty() || text.startsWith(". At ", verdict.end()))));
        if (judges) {
            Stream.of(Verdict.values())
                    .filter(each -> each.word().equalsIgnoreCase(verdict.group()))
                    .forEach(each -> verdicts.add(new StatedVerdict(
                            verdict.group(),
                            sum ? place.inColumn(2) : place,
                            section,
                            each,
                            ruleSet,
                            sum ? line.cell(3) : "")));
        }
        if (!section.title().matches("[\\d.\\s]*(?:Notes|Description|Separation in use|What limits the duty|Antennas)")
                && (OF_DISTANCES.matcher(text).matches()
                        || (!ruleSet.isEmpty() && text.matches("(?s)[^:]{0,12}:.*")))) {
            DISTANCE.matcher(text)
                    .results()
                    .forEach(found -> distances.add(new StatedDistance(
                            found.group(2),
                            place,
                            Distance.parse(found.group(2).replace(',', '.'), Notation.PLAIN)
                                    .toCm(),
                            found.group(1) != null)));
        }
        boolean gains = line.cells().size() > 1
                && section.outwards().stream().anyMatch(around -> around.title().contains("antenna gain"));
        boolean reach =
                section.sums() && text.matches("(?:Limit reached at|Total power|Power-density shares alone): .*");
        if (outsideTables && (!row.isEmpty() || gains || reach || (judges && !ruleSet.isEmpty()))) {
            line.filled().forEach(column -> readFigures(place.inColumn(column), row));
        }
    }

    private void readMeasurement(Place place, Section section) {
        Line line = document.line(place);
        int last = line.cells().size() - 1;
        IntStream.range(FIRST_RESULT, last).forEach(column -> readFigures(place.inColumn(column), line.cell(0)));
        Stream.of(Verdict.values())
                .filter(each -> Texts.label(line.cell(last)).startsWith(each.word()))
                .forEach(each ->
                        results.add(new StatedResult(each.word(), place.inColumn(last), section, each, line.cell(0))));
    }

    private void readFigures(Place cell, String row) {
        NUMBER.matcher(document.text(cell))
                .results()
                .filter(number -> number.group().contains("."))
                .forEach(number -> figures.add(new StatedFigure(
                        requireNonNull(PrintedNumber.of(
                                number.group(), cell.between(number.start(), number.end()), DecimalMark.POINT)),
                        row)));
    }
}
