package standoff.exhibit;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import standoff.assessment.Assessment;
import standoff.assessment.CombinationResult;
import standoff.assessment.Finding;
import standoff.assessment.FindingAnswers;
import standoff.assessment.Findings;
import standoff.assessment.RowCap;
import standoff.assessment.RuleSetResult;
import standoff.changes.Revisions;
import standoff.chart.Chart;
import standoff.chart.ChartInput;
import standoff.chart.ChartKind;
import standoff.chart.Palette;
import standoff.exhibit.parts.Manuscript;
import standoff.exhibit.pdf.PdfPrinter;
import standoff.files.ExhibitTables;
import standoff.files.Version;
import standoff.project.Combination;
import standoff.project.Conditions;
import standoff.project.Contents;
import standoff.project.Detail;
import standoff.project.Details;
import standoff.project.DeviceClass;
import standoff.project.FindingAnswer;
import standoff.project.Keys;
import standoff.project.Member;
import standoff.project.Project;
import standoff.project.Radio;
import standoff.project.Reflection;
import standoff.project.Row;
import standoff.project.Source;
import standoff.project.Tier;
import standoff.units.BadValueException;
import standoff.units.Figures;
import standoff.units.Texts;

/**
 * What is exported: a scenario of a project, and its assessment. One with a bad cell is refused, with a {@link BadValueException} that names the cell. */
public record Exhibit(Project project, int scenario, Assessment assessment) {
    /** A longer identifier is given only with the device. */
    private static final int LONGEST_AT_THE_FOOT = 200;

    static final List<Detail> SIGNERS = List.of(Detail.PREPARED_BY, Detail.APPROVED_BY);

    public Exhibit {
        assessment.problems().findFirst().ifPresent(problem -> {
            throw new BadValueException(problem.toString());
        });
    }

    public Details details() {
        return project.details();
    }

    /** None for an exhibit that may be signed and filed. */
    public List<DraftReason> draftReasons() {
        return DraftReason.of(assessment, details());
    }

    public boolean isDraft() {
        return !draftReasons().isEmpty();
    }

    /** For the head of each page; empty unless it is a draft. */
    public String draftMark() {
        return isDraft()
                ? draftReasons().stream().map(DraftReason::clause).collect(joining("; ", "DRAFT, not for filing: ", ""))
                : "";
    }

    /** A draft has no text for the manual and no signature block, whatever was asked for. */
    public boolean has(Contents.Section section) {
        boolean vouches = section == Contents.Section.STATEMENT || section == Contents.Section.SIGNATURES;
        return details().contents().has(section) && !(vouches && isDraft());
    }

    public Conditions conditions() {
        return assessment.device().conditions();
    }

    /** The positions of the rows that transmit in any of its markets. */
    public List<Integer> rows() {
        return IntStream.range(0, assessment.device().rows().size())
                .filter(row -> assessment.emission(row) != null)
                .boxed()
                .toList();
    }

    /** Those of them that count under one rule set. */
    public List<Integer> rows(RuleSetResult result) {
        return rows().stream().filter(result::counts).toList();
    }

    /** Those of them that a member stands for. */
    public List<Integer> rows(Member member) {
        return assessment.index().rowsOf(member).stream()
                .filter(row -> assessment.emission(row) != null)
                .toList();
    }

    /** Those of them that a measurement decides, under any rule set. */
    List<Integer> measuredRows() {
        return rows().stream().filter(assessment::restsOnMeasurement).toList();
    }

    /** The radios that have any of them. */
    List<Radio> radios() {
        return rows().stream().map(position -> row(position).radio()).distinct().toList();
    }

    /** Whether a row that transmits is left out under some rule set, for its markets. */
    boolean anyOfAnotherMarket() {
        return assessment.rows().stream()
                .filter(assessment.device()::transmits)
                .anyMatch(row -> assessment.ruleSets().stream()
                        .anyMatch(result -> !row.usedIn(result.ruleSet().market())));
    }

    public Row row(int position) {
        return assessment.row(position);
    }

    List<Finding> findings() {
        return Findings.of(assessment, project.notes());
    }

    FindingAnswers answers() {
        return new FindingAnswers(assessment.device(), details().answers());
    }

    /** The project with this exhibit's device as a revision; a {@link BadValueException} for a draft, which is not filed. */
    public Project frozen(String label, LocalDate today) {
        draftReasons().stream().findFirst().ifPresent(reason -> {
            throw new BadValueException(
                    "only a final exhibit is frozen, and this is a draft, because " + reason.clause());
        });
        return Revisions.freeze(project, scenario, label, today, Version.number());
    }

    /** What to check or to change before filing. No page says it. */
    public List<String> notesToAuthor() {
        return Remarks.forTheAuthor(this);
    }

    /** Writes the pages as a PDF, and gives the warnings. An interrupt cancels it. */
    public List<String> preview(ByteArrayOutputStream out) {
        try {
            return PdfPrinter.write(manuscript(), out, done -> {
                if (Thread.currentThread().isInterrupted()) {
                    throw new CancellationException();
                }
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** All that the user wrote and a file may hold. */
    Stream<String> texts() {
        return Stream.of(
                        details().texts().values().stream(),
                        details().history().stream()
                                .map(revision -> revision.revision() + revision.date() + revision.reason()),
                        assessment.device().antennas().values().stream()
                                .map(antenna -> antenna.name() + antenna.type()),
                        details().photos().stream().map(Details.Photo::caption),
                        details().answers().stream().map(FindingAnswer::text),
                        project.revisions().stream().map(Revisions::title),
                        Stream.of(project.scenarioName(scenario)),
                        assessment.combinations().stream().map(Combination::name),
                        assessment.device().sources().stream()
                                .map(source -> cited(source) + source.module().name()),
                        assessment.rows().stream().map(row -> row.radio().name()),
                        assessment.rows().stream().map(Row::mode))
                .flatMap(texts -> texts);
    }

    public String title() {
        return "RF exposure evaluation";
    }

    /** For the foot of each page. */
    String reference() {
        Stream<String> numbers = Stream.of(Detail.FCC_ID, Detail.IC_NUMBER, Detail.REPORT_NUMBER)
                .filter(detail -> !details().get(detail).isEmpty())
                .map(detail -> detail.title() + " " + Texts.label(details().get(detail)))
                .filter(number -> number.length() <= LONGEST_AT_THE_FOOT);
        return Stream.concat(Stream.of(title()), numbers).collect(joining(" · "));
    }

    Manuscript manuscript() {
        Map<String, String> texts = new HashMap<>();
        details().texts().forEach((detail, text) -> texts.put(Keys.of(detail), text.strip()));
        if (isDraft()) {
            // A lab's template has its own signature block, under these names.
            SIGNERS.forEach(signer -> texts.put(Keys.of(signer), "DRAFT, not to be signed"));
        }
        return new Manuscript(
                title(),
                reference(),
                draftMark(),
                details().contents().paper(),
                texts,
                (writer, progress) -> ExhibitText.write(this, writer, progress));
    }

    /** The details that are given, and the conditions, as labels and values. */
    public List<List<String>> facts() {
        List<List<String>> facts = new ArrayList<>();
        Detail.FACTS.stream()
                .filter(detail -> !details().get(detail).isEmpty() && !(isDraft() && SIGNERS.contains(detail)))
                .forEach(detail ->
                        facts.add(List.of(detail.title(), details().get(detail).strip())));
        if (scenario != Project.BASELINE) {
            facts.add(List.of("Configuration", project.scenarioName(scenario)));
        }
        boolean anyOwn = rows().stream().anyMatch(position -> row(position).distance() != null);
        facts.add(List.of(
                "Separation",
                (conditions().distance().textWithUnit().endsWith("km")
                                ? Figures.plain(conditions().distanceCm() / 100) + " m"
                                : conditions().distance().textWithUnit())
                        + (anyOwn ? ", where a row gives no other" : "")
                        + (conditions().extremity() ? ", worn on a limb" : "")));
        facts.add(List.of(
                "Exposure",
                conditions().tier() == Tier.GENERAL
                        ? "General population (uncontrolled)"
                        : "Occupational (controlled)"));
        if (conditions().reflection() != Reflection.NONE) {
            facts.add(List.of(
                    "Reflection",
                    Keys.of(conditions().reflection()) + ", a factor of "
                            + Figures.plain(conditions().reflection().factor())));
        }
        if (conditions().deviceClass() != DeviceClass.CLIENT || showsCaps()) {
            facts.add(List.of(
                    ExhibitTables.DEVICE_CLASS, conditions().deviceClass().title()));
        }
        facts.add(List.of(
                "Rule sets",
                assessment.ruleSets().stream()
                        .map(result -> result.ruleSet().name())
                        .collect(joining(", "))));
        String readFrom = assessment.device().sources().stream()
                .filter(source -> !source.name().isEmpty())
                .map(this::cited)
                .distinct()
                .collect(joining("; "));
        if (!readFrom.isEmpty()) {
            facts.add(List.of("Read from", readFrom));
        }
        facts.add(List.of("Calculated with", "Standoff " + Version.number()));
        List<String> off = assessment.index().radios().stream()
                .filter(radio -> assessment.device().switchedOff().contains(radio.id()))
                .map(Radio::name)
                .toList();
        if (!off.isEmpty()) {
            facts.add(List.of("Not evaluated", String.join(", ", off) + " (switched off)"));
        }
        return facts;
    }

    /** Whether it has a cap that depends on the device's class, among the allowed gains or in a finding. */
    private boolean showsCaps() {
        return rows().stream()
                .anyMatch(position -> RowCap.of(row(position), conditions())
                        .filter(cap -> cap.entry() != null
                                && (has(Contents.Section.GAINS)
                                        || cap.exceededBy(requireNonNull(assessment.emission(position)))))
                        .isPresent());
    }

    /** An exhibit for another regulator carries no FCC ID. */
    private String cited(Source source) {
        boolean fcc = assessment.ruleSets().stream()
                .anyMatch(result -> result.ruleSet().regulator().equals("FCC"));
        return source.name()
                + (source.reportNumber().isEmpty() ? "" : ", report " + source.reportNumber())
                + (source.module().fccId().isEmpty() || !fcc
                        ? ""
                        : ", FCC ID " + source.module().fccId());
    }

    /** Whether any two radios, or two modes of one, transmit at the same time. */
    boolean anyTogether() {
        return assessment.ruleSets().stream()
                .flatMap(result -> result.combinations().stream())
                .anyMatch(CombinationResult::together);
    }

    /** The charts that it shows, the deciding one first. */
    public List<ChartKind> charts() {
        boolean sums = anyTogether();
        boolean measured = ChartKind.showsMeasurement(assessment);
        boolean density = assessment.ruleSets().stream()
                .anyMatch(result -> result.rows().anyMatch(row -> row.basis().usesRatio()));
        boolean threshold = ChartKind.deciding(assessment) == ChartKind.THRESHOLD;
        boolean moves = rows().stream().anyMatch(position -> row(position).distance() == null);
        return Stream.of(
                        measured ? ChartKind.SHARE : ChartKind.THRESHOLD,
                        ChartKind.THRESHOLD,
                        ChartKind.WORST_CASE,
                        ChartKind.DENSITY,
                        ChartKind.SHARE,
                        ChartKind.LIMITS)
                .distinct()
                .filter(kind -> switch (kind) {
                    case THRESHOLD -> threshold;
                    case WORST_CASE -> density && moves;
                    case DENSITY, LIMITS -> density || (!threshold && !measured);
                    case ZONE -> false;
                    case SHARE -> sums || measured;
                })
                .toList();
    }

    public Chart chart(ChartKind kind) {
        return kind.of(chartInput(""));
    }

    ChartInput chartInput(String ruleSet) {
        return new ChartInput(assessment, null, List.of(), Palette.paper(), null, ruleSet);
    }
}
