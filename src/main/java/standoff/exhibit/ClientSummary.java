package standoff.exhibit;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import standoff.assessment.Assessment;
import standoff.assessment.Headline;
import standoff.assessment.Remedies;
import standoff.assessment.Remedy;
import standoff.assessment.Summary;
import standoff.assessment.Verdict;
import standoff.changes.Comparison;
import standoff.chart.ChartKind;
import standoff.exhibit.parts.Manuscript;
import standoff.exhibit.parts.Outline;
import standoff.exhibit.parts.Part;
import standoff.exhibit.parts.TableOf;
import standoff.exhibit.pdf.PdfPrinter;
import standoff.project.Detail;
import standoff.project.Details;
import standoff.project.Project;
import standoff.units.Figures;
import standoff.units.Texts;

/** One page for a client who is no RF engineer: the verdicts, the zone, what would make it pass, and the scenarios. */
public final class ClientSummary {
    private static final String TITLE = "RF exposure summary";

    /** What the page has room for, of rule sets, remedies and scenarios together. */
    private static final int MOST_LINES = 12;

    private static final int MOST_REMEDIES = 4;
    private static final int LEAST_ROOM = 3;

    private final Exhibit exhibit;
    private final Assessment assessment;

    public ClientSummary(Exhibit exhibit) {
        this.exhibit = exhibit;
        this.assessment = exhibit.assessment();
    }

    /** As a PDF. Gives what the user should be told about it. */
    public List<String> write(Path file) {
        List<Remedy> remedies = assessment.verdict() == Verdict.PASS
                ? List.of()
                : Remedies.of(assessment, exhibit.project().antennas(), 0);
        Optional<Comparison> comparison = Optional.of(exhibit.project())
                .filter(project -> !project.scenarios().isEmpty())
                .map(Comparison::of);
        int room = MOST_LINES - assessment.ruleSets().size();
        // Long names wrap, and leave room for fewer remedies and scenarios.
        while (room > LEAST_ROOM && PdfPrinter.pages(manuscript(remedies, comparison, room)) > 1) {
            room--;
        }
        return Format.PDF.print(manuscript(remedies, comparison, room), file, null, done -> {});
    }

    private Manuscript manuscript(List<Remedy> remedies, Optional<Comparison> comparison, int room) {
        return new Manuscript(
                TITLE,
                TITLE + " · not an exhibit for filing",
                exhibit.draftMark(),
                exhibit.details().contents().paper(),
                Map.of(),
                (writer, progress) -> {
                    Outline out = new Outline(writer);
                    verdict(out);
                    int left = room - remedies(out, remedies, Math.min(MOST_REMEDIES, room / 2));
                    comparison.ifPresent(all -> scenarios(out, all, left));
                });
    }

    private void verdict(Outline out) {
        Details details = exhibit.details();
        String scenario =
                exhibit.scenario() == Project.BASELINE ? "" : exhibit.project().scenarioName(exhibit.scenario());
        out.add(new Part.Title(
                TITLE,
                Texts.label(details.deviceName()
                        + (details.deviceName().isEmpty() || scenario.isEmpty() ? "" : " · ")
                        + scenario),
                PictureFiles.decode(details.logo()),
                Texts.label(details.get(Detail.LAB))));
        Headline headline = Headline.of(assessment);
        out.add(new Part.Banner(
                headline.verdict(), headline.verdict().word().toUpperCase(Locale.ROOT) + ". " + headline.sentence()));
        verdicts(out);
        out.add(new Part.Figure(
                exhibit.chart(ChartKind.ZONE),
                "A boundary under 20 cm is no permission to come that close."
                        + (assessment.ruleSets().stream().anyMatch(result -> Headline.passesOverCap(assessment, result))
                                ? " “Over cap”: a band radiates more than the radio rules allow, which is another limit than exposure's."
                                : "")));
    }

    private void verdicts(Outline out) {
        out.add(new Part.Heading(3, "The verdicts"));
        List<Summary> summaries = Summary.of(assessment);
        out.add(new TableOf<>(summaries)
                .words("Where", summary -> Headline.title(summary.ruleSet()))
                .words(
                        "Verdict",
                        summary ->
                                Headline.word(assessment, assessment.ruleSets().get(summaries.indexOf(summary))))
                .figures(
                        "Of the limit or threshold",
                        "",
                        summary -> Figures.withUnit(Figures.percent(summary.usage()), "%"))
                .words("Worst case", summary -> Headline.subject(assessment, summary))
                .build());
    }

    /** Gives how many it lists. */
    private int remedies(Outline out, List<Remedy> all, int most) {
        if (assessment.verdict() == Verdict.PASS) {
            return 0;
        }

        // One of each kind, before a second of any.
        List<Remedy> shown = all.stream()
                .sorted(Comparator.comparingLong(remedy -> all.subList(0, all.indexOf(remedy)).stream()
                        .filter(other -> other.kind() == remedy.kind())
                        .count()))
                .limit(most)
                .toList();
        out.add(new Part.Heading(
                3,
                all.isEmpty()
                        ? "What to do"
                        : "Any one of these makes it pass"
                                + (assessment.device().confirmed() ? "" : " as read")
                                + part(shown.size(), all.size())));
        shown.forEach(remedy -> out.text("•  " + remedy.text() + "."));
        if (all.isEmpty()) {
            out.text(Remedies.nothingHelps(assessment));
        }
        if (assessment.verdict() == Verdict.NEEDS_EVALUATION && !all.isEmpty()) {
            out.text("Or change nothing, and have a lab measure it.");
        }
        return Math.max(2, shown.size());
    }

    private void scenarios(Outline out, Comparison comparison, int most) {
        List<Integer> shown = IntStream.range(0, comparison.names().size())
                .limit(most)
                .boxed()
                .toList();
        out.add(new Part.Heading(
                3, "The scenarios" + part(shown.size(), comparison.names().size())));
        out.add(new TableOf<>(shown)
                .words("Scenario", i -> comparison.names().get(i))
                .words(
                        "What differs",
                        i -> i == 0
                                ? Figures.NONE
                                : comparison.outcomes().get(i).gist())
                .words(
                        "Verdict",
                        i -> comparison.outcomes().get(i).headline().verdict().word())
                .figures(
                        "Worst case",
                        "",
                        i -> Figures.withUnit(
                                Figures.percent(
                                        comparison.outcomes().get(i).headline().usage()),
                                "%"))
                .build());
    }

    private static String part(int shown, int all) {
        return shown == all ? "" : " (" + shown + " of " + all + ")";
    }
}
