package standoff.audit;

import static java.util.stream.Collectors.groupingBy;
import static standoff.units.Lists.those;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import standoff.assessment.Assessment;
import standoff.assessment.CombinationResult;
import standoff.project.Column;
import standoff.project.Conditions;
import standoff.reading.Reading;
import standoff.reading.document.Place;
import standoff.reading.facts.Section;
import standoff.reading.facts.results.ResultLabel;
import standoff.reading.facts.results.ResultSentences;
import standoff.units.Distance;
import standoff.vocabulary.Meaning;

/** Goes through a document: its tables, their sums, its arithmetic, and what it says of them. */
final class Auditor {
    final Reading reading;
    final Conditions conditions;
    final Standards standards;
    final AuditBuilder found;
    final List<AuditedRow> rows;
    final SumCheck sums;

    /** Each that the document states outside its rows. */
    private final List<Distance> distances;

    private final NavigableMap<Place, Section> sections = new TreeMap<>(Place.IN_ORDER);
    private final Map<String, List<AuditedRow>> byNumber;
    private final Map<Conditions, Assessment> assessments = new HashMap<>();

    Auditor(Reading reading, Conditions conditions) {
        this.reading = reading;
        this.conditions = conditions;
        this.standards = new Standards(reading, conditions);
        this.found = new AuditBuilder(reading.document(), reading.mark());
        this.rows = AuditedRow.of(reading);
        this.byNumber =
                rows.stream().collect(groupingBy(row -> row.read().entry().cell(0)));
        this.distances = those(reading.facts().figures(Meaning.DISTANCE), any -> !reading.ownExport()).stream()
                .map(figure -> (Distance) ResultSentences.input(figure, Column.DISTANCE, reading.mark())
                        .value())
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        reading.facts().passages().forEach(each -> sections.put(each.place().wholeLine(), each.section()));
        reading.facts().listings().forEach(listing -> sections.put(listing.place(), listing.section()));
        this.sums = new SumCheck(this);
    }

    Audit audit() {
        TableCheck.check(this);
        if (reading.ownExport()) {
            ExhibitCheck.check(this);
        } else {
            ProseCheck prose = new ProseCheck(this, found);
            new ArithmeticCheck(this, found, prose).check();
            prose.checkResults();
            new InputCheck(this).check();
            prose.checkConclusions();
        }
        return found.build();
    }

    Optional<Section> sectionAt(Place place) {
        return Optional.ofNullable(sections.floorEntry(place))
                .map(Map.Entry::getValue)
                .or(() -> sections.values().stream().findFirst());
    }

    /** A way of taking a figure, and then the same at each distance that the document states. */
    Stream<Interpretation> atEachDistance(Interpretation as) {
        boolean open = as.at() == null && as.bound() != ResultKind.THRESHOLD;
        return Stream.concat(Stream.of(as), open ? distances.stream().map(as::at) : Stream.empty());
    }

    /** The rows that have this number in one of Standoff's own exhibits. */
    List<AuditedRow> numbered(String number) {
        return byNumber.getOrDefault(number, List.of());
    }

    /** The one that a section most likely means. */
    Standard standard(Section section) {
        return standards.cited(section, ResultLabel.NONE).get(0);
    }

    Assessment assessment(Conditions under) {
        return assessments.computeIfAbsent(
                under, key -> Assessment.of(reading.project().baseline().withConditions(key)));
    }

    /** The device's combinations, under each standard that a section allows. */
    Stream<CombinationResult> combinations(Section section) {
        return standards.cited(section, ResultLabel.NONE).stream()
                .flatMap(standard -> assessment(standard.conditions()).ruleSets().get(0).combinations().stream());
    }
}
