package standoff.exhibit;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import standoff.assessment.Assessment;
import standoff.assessment.Comparison;
import standoff.assessment.Finding;
import standoff.assessment.Findings;
import standoff.assessment.GainLimit;
import standoff.assessment.Summary;
import standoff.assessment.Verdict;
import standoff.chart.ChartKind;
import standoff.exhibit.parts.Outline;
import standoff.exhibit.parts.TableOf;
import standoff.project.Contents.Section;
import standoff.project.Detail;
import standoff.project.Details;
import standoff.units.Figures;
import standoff.units.Texts;

/** The exhibit from its title to its conclusion. The longer chapters have classes of their own. */
final class ExhibitText {
    private final Exhibit exhibit;
    private final Assessment assessment;
    private final Outline out;
    private final List<Summary> summaries;

    private ExhibitText(Exhibit exhibit, Outline out) {
        this.exhibit = exhibit;
        this.assessment = exhibit.assessment();
        this.out = out;
        this.summaries = Summary.of(assessment);
    }

    static void write(Exhibit exhibit, Consumer<Part> writer, DoubleConsumer progress) {
        Outline out = new Outline(writer);
        ExhibitText text = new ExhibitText(exhibit, out);
        ResultChapters results = new ResultChapters(exhibit, out);
        Map<Section, Runnable> chapters = new LinkedHashMap<>();
        chapters.put(Section.REQUIREMENTS, () -> MethodChapters.requirements(exhibit, out));
        chapters.put(Section.METHOD, () -> MethodChapters.method(exhibit, out));
        chapters.put(Section.RESULTS, results::results);
        chapters.put(
                exhibit.has(Section.ALL_WORKING) ? Section.ALL_WORKING : Section.WORKING,
                () -> WorkingChapter.write(exhibit, out));
        chapters.put(Section.EXEMPTIONS, results::exemptions);
        chapters.put(Section.COMBINATIONS, results::combinations);
        chapters.put(Section.CHARTS, text::charts);
        chapters.put(Section.SCENARIOS, text::scenarios);
        chapters.put(Section.GAINS, text::gains);
        chapters.put(Section.FINDINGS, text::findings);
        chapters.keySet().removeIf(section -> !exhibit.has(section));
        text.front();
        int done = 0;
        for (Runnable chapter : chapters.values()) {
            progress.accept((double) done++ / chapters.size());
            chapter.run();
        }
        text.conclusion();
    }

    private void front() {
        Details details = exhibit.details();
        out.add(new Part.Title(exhibit.title(), details.deviceName(), Logos.decode(details.logo())));
        out.add(new Part.Banner(
                assessment.verdict(), assessment.verdict().word().toUpperCase(Locale.ROOT) + ". " + outcome()));
        out.chapter("Summary");
        out.add(new TableOf<>(summaries)
                .words(
                        "Rule set",
                        summary -> summary.ruleSet().name() + "\n"
                                + summary.ruleSet().citation())
                .words("Result", summary -> summary.verdict().word())
                .words("Worst case", summary -> summary.cause().replaceFirst("^Worst case: ", ""))
                .words(
                        "Figures",
                        summary -> summary.figures().stream()
                                .filter(f -> !f.text().equals(Figures.NONE))
                                .map(f -> f.label() + ": " + f.text())
                                .collect(joining("\n")))
                .ifAny(summary -> Double.isFinite(summary.usage()))
                .figures("Evaluated at", "", summary -> assessment.evaluatedDistance())
                .build());
        summaries.stream()
                .filter(summary -> !summary.remark().isEmpty())
                .collect(Collectors.groupingBy(
                        Summary::remark,
                        LinkedHashMap::new,
                        Collectors.mapping(summary -> summary.ruleSet().name(), Collectors.toList())))
                .forEach((remark, names) -> out.note(Texts.list(names) + ": " + remark));
        out.section("Device and report");
        out.add(Part.Table.of(List.of(), 2, exhibit.facts()));
        out.section("Transmitters");
        new ResultChapters(exhibit, out).inputs();
        if (!details.revisions().isEmpty()) {
            out.section("Revision history");
            out.add(new TableOf<>(details.revisions())
                    .words("Revision", Details.Revision::revision)
                    .words("Date", Details.Revision::date)
                    .words("Reason", Details.Revision::reason)
                    .build());
        }
        if (!details.get(Detail.NOTES).isEmpty()) {
            out.section("Notes");
            details.get(Detail.NOTES).lines().filter(line -> !line.isBlank()).forEach(out::text);
        }
    }

    /** The worst news first. */
    private String outcome() {
        return Stream.of(Verdict.FAIL, Verdict.NEEDS_EVALUATION, Verdict.PASS)
                .flatMap(verdict -> {
                    String names = Texts.list(summaries.stream()
                            .filter(summary -> summary.verdict() == verdict)
                            .map(summary -> summary.ruleSet().name())
                            .toList());
                    String sentence = switch (verdict) {
                        case FAIL -> "the device exceeds the " + names + " exposure limits.";
                        case PASS -> "the device meets the " + names + " exposure requirements.";
                        default ->
                            "calculation cannot show that the device meets the " + names
                                    + " requirements; further evaluation is due.";
                    };
                    return names.isEmpty()
                            ? Stream.empty()
                            : Stream.of("At " + assessment.evaluatedDistance() + " " + sentence);
                })
                .collect(joining(" "));
    }

    private void charts() {
        out.chapter("Charts");
        for (ChartKind kind : exhibit.charts()) {
            out.figure(
                    exhibit.chart(kind),
                    switch (kind) {
                        case WORST_CASE -> "The worst case against distance.";
                        case DENSITY ->
                            "Power density against distance for each radio's worst mode. The limits are those of the first mode listed; the triangles mark where the worst case reaches each limit.";
                        case THRESHOLD ->
                            "Exemption thresholds against distance. Each point is a mode's compared power at its separation.";
                        case SHARE -> "Each radio's share of the limit, and their sum.";
                        case LIMITS ->
                            "The limits against frequency, with each band at the height of its own power density.";
                    });
        }
    }

    private void scenarios() {
        if (exhibit.project().scenarios().isEmpty()) {
            return;
        }
        out.chapter("Scenarios compared");
        Comparison comparison = Comparison.of(exhibit.project());
        int perTable = 3;
        for (int first = 1; first < comparison.names().size(); first += perTable) {
            List<Integer> columns = IntStream.concat(
                            IntStream.of(0),
                            IntStream.range(
                                    first,
                                    Math.min(
                                            first + perTable, comparison.names().size())))
                    .boxed()
                    .toList();
            BiFunction<String, Function<Integer, String>, List<String>> line = (label, cell) ->
                    Stream.concat(Stream.of(label), columns.stream().map(cell)).toList();
            List<List<String>> rows = new ArrayList<>(List.of(line.apply(
                    "What differs",
                    i -> i == 0
                            ? Figures.NONE
                            : String.join("\n", comparison.differences().get(i)))));
            comparison
                    .lines()
                    .forEach(figures -> rows.add(line.apply(figures.label(), i -> {
                        Comparison.Entry entry = figures.entries().get(i);
                        return entry.verdict() != null
                                ? entry.verdict().word()
                                : entry.text() + (entry.change().isEmpty() ? "" : " (" + entry.change() + ")");
                    })));
            out.add(Part.Table.of(line.apply("", comparison.names()::get), perTable + 2, rows));
        }
        out.note("A figure in brackets is the change from the baseline.");
    }

    private void gains() {
        out.chapter("Allowed antenna gain for each band");
        out.lead(
                "The exposure gain is the largest with which a band passes every rule set above, with the other radios as evaluated. The allowed gain also keeps its EIRP within the service's cap. "
                        + "The gains hold for one radio at a time. Limits on spectral density are not checked.");
        List<GainLimit> limits = GainLimit.of(assessment, 0);
        out.add(new Part.Table(
                GainLimit.titles(),
                List.of(false, false, true, true, true, false, true, false, true, false),
                limits.size(),
                row -> limits.get(row).cells()));
    }

    private void findings() {
        out.chapter("Findings");
        List<Finding> findings = Findings.of(assessment, exhibit.project().notes());
        if (findings.isEmpty()) {
            out.text("The inputs and results raise no query.");
        } else {
            out.add(new TableOf<>(findings)
                    .figures("No.", "", finding -> finding.row() < 0 ? "" : Integer.toString(finding.row() + 1))
                    .ifAny(finding -> finding.row() >= 0)
                    .words("Finding", Finding::message)
                    .build());
        }
    }

    private void conclusion() {
        out.chapter("Conclusion");
        out.text(outcome());
        for (Summary summary : summaries) {
            out.text(summary.toString());
        }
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
    }
}
