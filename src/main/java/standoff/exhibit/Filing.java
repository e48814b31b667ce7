package standoff.exhibit;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import standoff.assessment.Assessment;
import standoff.assessment.Finding;
import standoff.assessment.FindingAnswers;
import standoff.assessment.RuleSetResult;
import standoff.assessment.Verdict;
import standoff.project.Contents;
import standoff.project.Detail;
import standoff.project.Details;
import standoff.project.Device;
import standoff.project.Project;
import standoff.rules.RuleSet;
import standoff.units.Texts;

/** One file of an export, and the exhibit that goes into it. */
public record Filing(Path file, Exhibit exhibit) {
    /** The identifiers that only one regulator knows. */
    private static final Map<Detail, String> IDENTIFIERS = Map.of(
            Detail.FCC_ID,
            "FCC",
            Detail.IC_NUMBER,
            "ISED",
            Detail.HVIN,
            "ISED",
            Detail.PMN,
            "ISED",
            Detail.FVIN,
            "ISED",
            Detail.HMN,
            "ISED");

    /** An exhibit for each regulator, under its own rule sets and identifiers: {@code a.pdf} gives {@code a-FCC.pdf} and so on. */
    public static List<Filing> forEachRegulator(Exhibit exhibit, Path file) {
        return byRegulator(exhibit).entrySet().stream()
                .map(each -> new Filing(
                        file.resolveSibling(
                                String.valueOf(file.getFileName()).replaceFirst("(?=\\.[^.]*$)", "-" + each.getKey())),
                        each.getValue()))
                .toList();
    }

    /** By the regulator's name. */
    public static Map<String, Exhibit> byRegulator(Exhibit exhibit) {
        Map<String, Exhibit> exhibits = new LinkedHashMap<>();
        exhibit.assessment().ruleSets().stream()
                .map(RuleSetResult::ruleSet)
                .collect(groupingBy(RuleSet::regulator, LinkedHashMap::new, mapping(RuleSet::id, toList())))
                .forEach((regulator, ids) -> {
                    Details details = exhibit.details();
                    for (Map.Entry<Detail, String> identifier : IDENTIFIERS.entrySet()) {
                        details = identifier.getValue().equals(regulator)
                                ? details
                                : details.with(identifier.getKey(), "");
                    }
                    Device baseline = exhibit.project().baseline();
                    Project project = exhibit.project()
                            .withDevice(
                                    Project.BASELINE,
                                    baseline.withConditions(
                                            baseline.conditions().withRuleSets(ids)))
                            .withDetails(details);
                    exhibits.put(
                            regulator,
                            withAnswersOf(
                                    exhibit,
                                    new Exhibit(
                                            project,
                                            exhibit.scenario(),
                                            Assessment.of(project.device(exhibit.scenario())))));
                });
        return exhibits;
    }

    /** A finding that names its rule sets has other words in one regulator's exhibit, and keeps its answer there. */
    private static Exhibit withAnswersOf(Exhibit whole, Exhibit part) {
        FindingAnswers answers = part.answers();
        List<Finding> all = answers.all().isEmpty() ? List.of() : whole.findings();
        for (Finding finding : all.isEmpty() ? all : part.findings()) {
            List<Finding> alike = all.stream()
                    .filter(other -> other.code().equals(finding.code()) && other.row() == finding.row())
                    .toList();
            Optional<String> answer = alike.size() == 1 ? whole.answers().to(alike.get(0)) : Optional.empty();
            answers = answer.isPresent() ? answers.with(finding, answer.get()) : answers;
        }
        return new Exhibit(
                part.project().withDetails(part.details().withAnswers(answers.all())),
                part.scenario(),
                part.assessment());
    }

    /** What the author must know when no one exhibit tells the whole. */
    public static List<String> cautions(Exhibit whole) {
        Collection<Exhibit> parts = byRegulator(whole).values();
        List<String> failing = whole.assessment().ruleSets().stream()
                .filter(result -> result.verdict() != Verdict.PASS)
                .map(result -> result.ruleSet().name())
                .toList();
        if (!failing.isEmpty()
                && parts.stream().anyMatch(part -> part.assessment().verdict() == Verdict.PASS)) {
            return List.of(
                    "The device does not pass " + Texts.list(failing) + ", which the other exhibits do not mention.");
        }
        return parts.size() > 1 && whole.has(Contents.Section.GAINS)
                ? List.of(
                        "Each exhibit gives the gains that its own regulator allows. One manual for all needs the lowest of them.")
                : List.of();
    }
}
