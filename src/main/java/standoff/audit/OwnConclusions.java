package standoff.audit;

import static java.util.stream.Collectors.toSet;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import standoff.assessment.Assessment;
import standoff.assessment.CombinationResult;
import standoff.assessment.Verdict;
import standoff.project.Column;
import standoff.reading.document.Line;
import standoff.reading.document.Place;
import standoff.units.Distance;
import standoff.units.Figures;
import standoff.units.Texts;
import standoff.vocabulary.Header;

/** Checks the words of one of Standoff's own exhibits that say whether it passes, and at what distance. */
final class OwnConclusions {
    private static final Pattern BANNER = Pattern.compile("^(PASS|FAIL|NEEDS EVALUATION)\\. At ");
    private static final Pattern OPENING = Pattern.compile(
            "(?s)(?:PASS\\.|FAIL\\.|NEEDS EVALUATION\\.|For |This device complies|Cet appareil|(?:FCC|ISED|ICNIRP)[^:]{0,6}:).*");
    private static final Pattern DISTANCE = Pattern.compile(
            "(?:\\. At|\\bat|still state|(at least|au moins))\\s+(?:[\\d.]+\\s+to\\s+)?(\\d+(?:[.,]\\d+)?\\s+[cm]?m)\\b");

    private final Auditor auditor;
    private final Assessment assessment;
    private final Standard standard;
    private final Notebook notebook;

    OwnConclusions(Auditor auditor, Assessment assessment) {
        this.auditor = auditor;
        this.assessment = assessment;
        this.notebook = auditor.notebook;
        this.standard = new Standard(
                auditor.conditions.withRuleSets(
                        List.of(assessment.governing().ruleSet().id())),
                false);
    }

    void check(Place place) {
        Line line = notebook.document.line(place);
        String text = Texts.label(line.text());
        Matcher banner = BANNER.matcher(text);
        if (banner.find()) {
            verdict(banner.group(1), place, "The headline", Set.of(assessment.verdict()));
        }
        boolean ours = auditor.sectionAt(place)
                .filter(section ->
                        section.title().matches("[\\d.\\s]*(?:Notes|Description|Separation in use|Antennas)"))
                .isEmpty();
        if (ours && OPENING.matcher(text).matches()) {
            DISTANCE.matcher(text).results().forEach(found -> distance(found.group(2), found.group(1) != null, place));
        }
        if (line.cells().size() == 4 && line.cell(0).isBlank() && line.cell(1).equals("Sum")) {
            sum(line, place);
        }
    }

    private void verdict(String printed, Place place, String subject, Set<Verdict> right) {
        notebook.count(place);
        if (!right.isEmpty()
                && right.stream()
                        .noneMatch(verdict -> printed.regionMatches(
                                true, 0, verdict.word(), 0, verdict.word().length()))) {
            notebook.add(notebook.about(printed, place, subject, Quantity.VERDICT, standard)
                    .expecting(Collections.max(right))
                    .so(printed.regionMatches(true, 0, Verdict.PASS.word(), 0, 4), true));
        }
    }

    /** The manual may round its distance up. */
    private void distance(String printed, boolean ofTheManual, Place place) {
        double evaluated = assessment
                .governing()
                .rows()
                .mapToDouble(row -> row.exposure().distanceCm())
                .max()
                .orElse(0);
        double cm = Column.DISTANCE.cell(printed.replace(',', '.')).value() instanceof Distance distance
                ? distance.toCm()
                : Double.NaN;
        if (!(cm >= evaluated * 0.9999 && (ofTheManual || cm <= evaluated * 1.0001))) {
            notebook.add(notebook.about(
                            printed,
                            place,
                            ofTheManual ? "The manual's distance" : "The distance evaluated",
                            Quantity.DISTANCE,
                            standard)
                    .expecting(evaluated, "cm")
                    .because(Cause.INCONSISTENT, "the exhibit's inputs give another distance", null)
                    .so(cm < evaluated, false));
        }
    }

    /** Against the combinations of its section's rule set that have this sum. */
    private void sum(Line line, Place place) {
        auditor.sectionAt(place)
                .ifPresent(section -> verdict(
                        Texts.label(line.cell(2)),
                        place.inColumn(2),
                        "The sum",
                        auditor
                                .assessment(auditor.standards
                                        .at(section, Header.of(""))
                                        .get(0))
                                .ruleSets()
                                .get(0)
                                .combinations()
                                .stream()
                                .filter(each -> Figures.ratio(each.sum()).equals(line.cell(3)))
                                .map(CombinationResult::verdict)
                                .collect(toSet())));
    }
}
