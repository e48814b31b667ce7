package standoff.exhibit;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import standoff.assessment.Finding;
import standoff.assessment.FindingAnswers;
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

    private static final Map<String, Detail> IDS = Map.of("FCC", Detail.FCC_ID, "ISED", Detail.IC_NUMBER);
    private static final int MOST_NOTES = 30;

    private Remarks() {}

    /** An answer stands in the place of its finding, under that finding's title. */
    static List<Finding> forTheReviewer(Exhibit exhibit) {
        FindingAnswers answers = exhibit.answers();
        return exhibit.findings().stream()
                .flatMap(finding -> answers
                        .to(finding)
                        .map(answer -> finding.title()
                                + (finding.row() < 0
                                        ? ""
                                        : ", " + exhibit.row(finding.row()).name()) + ": " + answer)
                        .or(() -> Optional.of(ADVICE.matcher(finding.message()).replaceFirst(""))
                                .filter(any -> OF_THE_DEVICE.contains(finding.code())))
                        .map(text -> new Finding(finding.code(), finding.row(), finding.column(), text))
                        .stream())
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
        List<String> notes = Stream.of(
                        blanks(exhibit), IsedBrief.cautions(exhibit), uncited, tables, unanswered(exhibit))
                .flatMap(some -> some)
                .toList();
        return notes.size() <= MOST_NOTES
                ? notes
                : Stream.concat(
                                notes.stream().limit(MOST_NOTES),
                                Stream.of("And " + (notes.size() - MOST_NOTES) + " more, among the findings."))
                        .toList();
    }

    private static Stream<String> blanks(Exhibit exhibit) {
        Stream<Detail> ids = exhibit.assessment().ruleSets().stream()
                .flatMap(result -> Stream.ofNullable(IDS.get(result.ruleSet().regulator())));
        String blank = Stream.concat(Stream.of(Detail.DATE, Detail.MODEL), ids)
                .distinct()
                .filter(detail -> exhibit.details().get(detail).isEmpty())
                .map(Detail::title)
                .collect(joining(", "));
        return Stream.of("These details are blank: " + blank + ".").filter(any -> !blank.isEmpty());
    }

    private static Stream<String> unanswered(Exhibit exhibit) {
        FindingAnswers answers = exhibit.answers();
        return exhibit.findings().stream()
                .filter(finding -> answers.to(finding).isEmpty() || !exhibit.has(Contents.Section.FINDINGS))
                .sorted(Comparator.comparing(finding -> OF_THE_DEVICE.contains(finding.code())))
                .map(finding -> finding
                        + (answers.to(finding).isEmpty()
                                        && answers.latestTo(finding).isPresent()
                                ? " It has changed since it was answered, so that answer is not printed."
                                : ""));
    }
}
