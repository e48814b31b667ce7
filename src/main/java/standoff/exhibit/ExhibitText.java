package standoff.exhibit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import standoff.assessment.Assessment;
import standoff.assessment.Finding;
import standoff.assessment.RuleSetResult;
import standoff.assessment.Summary;
import standoff.chart.ChartInput;
import standoff.chart.ChartKind;
import standoff.exhibit.parts.Outline;
import standoff.exhibit.parts.Part;
import standoff.exhibit.parts.TableOf;
import standoff.project.Contents.Section;
import standoff.project.Kind;
import standoff.units.Figures;

/** The exhibit's chapters in their order, and the short ones that close it. */
final class ExhibitText {
    private final Exhibit exhibit;
    private final Assessment assessment;
    private final Outline out;

    private ExhibitText(Exhibit exhibit, Outline out) {
        this.exhibit = exhibit;
        this.assessment = exhibit.assessment();
        this.out = out;
    }

    static void write(Exhibit exhibit, Consumer<Part> writer, DoubleConsumer progress) {
        Outline out = new Outline(writer);
        ExhibitText text = new ExhibitText(exhibit, out);
        FrontChapters front = new FrontChapters(exhibit, out);
        ResultChapters results = new ResultChapters(exhibit, out);
        OptionalChapters optional = new OptionalChapters(exhibit, out);
        Map<Section, Runnable> chapters = new LinkedHashMap<>();
        chapters.put(Section.REQUIREMENTS, () -> MethodChapters.requirements(exhibit, out));
        chapters.put(Section.METHOD, () -> MethodChapters.method(exhibit, out));
        chapters.put(Section.RESULTS, results::results);
        chapters.put(Section.COMBINATIONS, results::combinations);
        chapters.put(
                exhibit.has(Section.ALL_WORKING) ? Section.ALL_WORKING : Section.WORKING,
                () -> WorkingChapter.write(exhibit, out));
        chapters.put(Section.ALL_EXEMPTIONS, results::otherExemptions);
        chapters.put(Section.CHARTS, text::charts);
        chapters.put(Section.ZONE, text::zone);
        chapters.put(Section.SCENARIOS, optional::scenarios);
        chapters.put(Section.GAINS, optional::gains);
        chapters.put(Section.FINDINGS, text::findings);
        chapters.keySet().removeIf(section -> !exhibit.has(section));
        Optional<IsedBrief> brief = IsedBrief.of(exhibit);
        brief.ifPresent(ised -> ised.cover(out));
        front.summary();
        front.device();
        HistoryChapters.changes(exhibit, out);
        int done = 0;
        for (Runnable chapter : chapters.values()) {
            progress.accept((double) done++ / chapters.size());
            chapter.run();
        }
        text.conclusion();
        brief.ifPresent(ised -> ised.declaration(out));
    }

    private void charts() {
        boolean all = exhibit.has(Section.ALL_CHARTS);
        if (!all
                && Summary.of(assessment).stream()
                        .allMatch(summary -> summary.rows().stream()
                                .map(exhibit::row)
                                .allMatch(row -> row.kind() == Kind.CHARGER))) {
            return;
        }
        out.chapter(all ? "Charts" : "Chart");
        for (ChartKind kind : all ? exhibit.charts() : exhibit.charts().subList(0, 1)) {
            if (kind != ChartKind.THRESHOLD) {
                out.figure(exhibit.chart(kind), caption(kind));
                continue;
            }
            ChartInput worst = exhibit.chartInput("");
            for (RuleSetResult result : all
                    ? assessment.ruleSets().stream()
                            .filter(ChartKind::turnsOnExemption)
                            .toList()
                    : List.of(worst.exemptionsOf())) {
                out.figure(
                        kind.of(exhibit.chartInput(result.ruleSet().id())),
                        "The thresholds of " + result.ruleSet().name()
                                + " against distance, with a mark at each mode's compared power.");
            }
        }
    }

    private void zone() {
        out.chapter("The zone");
        out.figure(exhibit.chart(ChartKind.ZONE), caption(ChartKind.ZONE));
    }

    private static String caption(ChartKind kind) {
        return switch (kind) {
            case WORST_CASE -> "The worst case of each rule set against distance, as a share of its limit.";
            case DENSITY ->
                "Power density against distance for each radio's worst mode, with the limits of the modes that decide. The triangles mark where the worst case reaches each limit.";
            case ZONE ->
                "How close people may come. The colours are for the exposure evaluated. No place under 20 cm is shown as permitted.";
            case SHARE -> "Each radio's share of the limit, and their sum.";
            case LIMITS, THRESHOLD ->
                "The limits against frequency, with each band at the height of its own power density.";
        };
    }

    private void findings() {
        List<Finding> findings = Remarks.forTheReviewer(exhibit);
        if (!findings.isEmpty()) {
            out.chapter("Findings");
            out.add(new TableOf<>(findings)
                    .figures("No.", "", finding -> finding.row() < 0 ? "" : Integer.toString(finding.row() + 1))
                    .ifAny(finding -> finding.row() >= 0)
                    .words("Finding", Finding::message)
                    .build());
        }
    }

    private void conclusion() {
        out.chapter("Conclusion");
        for (Summary summary : Summary.of(assessment)) {
            String margin = Double.isNaN(summary.usage())
                    ? ""
                    : ", with a margin of " + Figures.signedMargin(summary.usage()) + " in the worst case";
            out.text(summary.ruleSet().name() + ": " + summary.verdict().word() + " at "
                    + assessment.evaluatedDistance() + margin + ".");
        }
        exhibit.draftReasons()
                .forEach(reason ->
                        out.text("This is a draft, because " + reason.clause() + ". It is not to be signed or filed."));
        for (ManualStatement.Statement statement : exhibit.has(Section.STATEMENT)
                ? ManualStatement.statements(exhibit)
                : List.<ManualStatement.Statement>of()) {
            out.section(
                    statement.language().equals(Locale.FRENCH)
                            ? "Déclaration pour le manuel"
                            : "Statement for the manual");
            out.add(new Part.Text(statement.text(), Part.Style.QUOTE));
            if (!statement.gains().isEmpty()) {
                out.add(Part.Table.of(
                        statement.gains().get(0),
                        2,
                        statement.gains().subList(1, statement.gains().size())));
            }
        }
        if (exhibit.has(Section.SIGNATURES)) {
            out.section("Signatures");
            out.add(new Part.Signatures(Exhibit.SIGNERS.stream()
                    .map(role ->
                            List.of(role.title(), exhibit.details().get(role).strip(), "", ""))
                    .toList()));
        }
    }
}
