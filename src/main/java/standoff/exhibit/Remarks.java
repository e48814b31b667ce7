package standoff.exhibit;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import standoff.assessment.Finding;
import standoff.assessment.Findings;
import standoff.project.Contents;
import standoff.project.Detail;
import standoff.project.Keys;

/** Sorts the findings by whom they are for. A filed page states what is so of the device; what to check or to change is for its author. */
final class Remarks {
    private static final Set<String> OF_THE_DEVICE = Set.of(
            "near-field",
            "measured-above-tune-up",
            "radiated-without-gain",
            "exempt-but-over-limit",
            "over-service-cap",
            "passes-by-duty",
            "measurement-void",
            "measurement-not-used",
            "public-levels-used",
            "unlicensed-occupational",
            "transmits-alone",
            "switched-off",
            "milder-combination");

    /** Where a finding turns from the fact to the advice. */
    private static final Pattern ADVICE = Pattern.compile(
            "(?s)(?<=\\.) (?:Give the gain|Declare the whole|A duty counts|That changes no|Consumer devices take|A wireless charger needs).*");

    private static final int MOST_NOTES = 30;

    private Remarks() {}

    static List<Finding> forTheReviewer(Exhibit exhibit) {
        return Findings.of(exhibit.assessment(), List.of()).stream()
                .filter(finding -> OF_THE_DEVICE.contains(finding.code()))
                .map(finding -> new Finding(
                        finding.code(),
                        finding.row(),
                        finding.column(),
                        ADVICE.matcher(finding.message()).replaceFirst("")))
                .toList();
    }

    static List<String> forTheAuthor(Exhibit exhibit) {
        Stream<String> tables = exhibit.assessment().ruleSets().stream()
                .filter(result -> exhibit.has(Contents.Section.ALL_LIMITS))
                .map(result ->
                        result.ruleSet().limits(exhibit.conditions().tier()).unchecked())
                .filter(note -> !note.isEmpty());
        Stream<String> uncited = Stream.of(
                        "The exhibit rests on a measurement, and cites no report of it. Give its number as the detail "
                                + Keys.of(Detail.TEST_REPORT) + " (" + Detail.TEST_REPORT.title() + ").")
                .filter(note -> exhibit.details().get(Detail.TEST_REPORT).isEmpty()
                        && !exhibit.measuredRows().isEmpty());
        List<String> notes = Stream.concat(
                        Stream.concat(uncited, tables),
                        Findings.of(exhibit.assessment(), exhibit.project().notes()).stream()
                                .sorted(Comparator.comparing(finding -> OF_THE_DEVICE.contains(finding.code())))
                                .map(Finding::toString))
                .toList();
        return notes.size() <= MOST_NOTES
                ? notes
                : Stream.concat(
                                notes.stream().limit(MOST_NOTES),
                                Stream.of("And " + (notes.size() - MOST_NOTES) + " more, among the findings."))
                        .toList();
    }
}
