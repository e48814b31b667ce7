package standoff.exhibit;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import standoff.assessment.Assessment;
import standoff.assessment.Comparison;
import standoff.assessment.Headline;
import standoff.assessment.Remedies;
import standoff.assessment.Remedy;
import standoff.assessment.Summary;
import standoff.assessment.Verdict;
import standoff.chart.ChartKind;
import standoff.exhibit.parts.Manuscript;
import standoff.exhibit.parts.Outline;
import standoff.exhibit.parts.TableOf;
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

    private final Exhibit exhibit;
    private final Assessment assessment;

    public ClientSummary(Exhibit exhibit) {
        this.exhibit = exhibit;
        this.assessment = exhibit.assessment();
    }

    /** As a PDF. Gives what the user should be told about it. */
    public List<String> write(Path file) {
        return Format.PDF.print(
                new Manuscript(
                        TITLE,
                        TITLE + " · not an exhibit for filing",
                        exhibit.draftMark(),
                        exhibit.details().contents().paper(),
                        Map.of(),
                        (writer, progress) -> write(new Outline(writer))),
                file,
                null,
                done -> {});
    }

    private void write(Outline out) {
        Details details = exhibit.details();
        String scenario =
                exhibit.scenario() == Project.BASELINE ? "" : exhibit.project().scenarioName(exhibit.scenario());
        out.add(new Part.Title(
                TITLE,
                Texts.shortened(
                        Texts.label(details.deviceName()
                                + (details.deviceName().isEmpty() || scenario.isEmpty() ? "" : " · ")
                                + scenario),
                        44),
                Logos.decode(details.logo()),
                Texts.shortened(Texts.label(details.get(Detail.LAB)), 40)));
        Headline headline = Headline.of(assessment);
        out.add(new Part.Banner(
                headline.verdict(),
                headline.verdict().word().toUpperCase(Locale.ROOT) + ". " + Texts.shortened(headline.sentence(), 170)));
        verdicts(out);
        out.add(new Part.Figure(
                exhibit.chart(ChartKind.ZONE),
                "A boundary under 20 cm is no permission to come that close."
                        + (assessment.ruleSets().stream().anyMatch(result -> Headline.passesOverCap(assessment, result))
                                ? " “Over cap”: a band radiates more than the radio rules allow, which is another limit than exposure's."
                                : "")));
        int room = MOST_LINES - assessment.ruleSets().size();
        room -= remedies(out, Math.min(MOST_REMEDIES, room / 2));
        scenarios(out, room);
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
                .words("Worst case", summary -> Texts.shortened(Headline.subject(assessment, summary), 58))
                .build());
    }

    /** Gives how many it lists. */
    private int remedies(Outline out, int most) {
        if (assessment.verdict() == Verdict.PASS) {
            return 0;
        }
        List<Remedy> all = Remedies.of(assessment, exhibit.project().antennas(), 0);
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
        shown.forEach(remedy -> out.text("•  " + Texts.shortened(remedy.text(), 200) + "."));
        if (all.isEmpty()) {
            out.text(Texts.shortened(Remedies.nothingHelps(assessment), 330));
        }
        if (assessment.verdict() == Verdict.NEEDS_EVALUATION && !all.isEmpty()) {
            out.text("Or change nothing, and have a lab measure it.");
        }
        return Math.max(2, shown.size());
    }

    private void scenarios(Outline out, int most) {
        if (exhibit.project().scenarios().isEmpty()) {
            return;
        }
        Comparison comparison = Comparison.of(exhibit.project());
        List<Integer> shown = IntStream.range(0, comparison.names().size())
                .limit(most)
                .boxed()
                .toList();
        out.add(new Part.Heading(
                3, "The scenarios" + part(shown.size(), comparison.names().size())));
        out.add(new TableOf<>(shown)
                .words("Scenario", i -> Texts.shortened(comparison.names().get(i), 30))
                .words(
                        "What differs",
                        i -> i == 0
                                ? Figures.NONE
                                : Texts.shortened(comparison.outcomes().get(i).gist(), 46))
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
