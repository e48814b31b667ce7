package standoff.audit;

import static java.util.Comparator.comparingDouble;
import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import standoff.assessment.Assessment;
import standoff.assessment.GainLimit;
import standoff.assessment.RuleSetResult;
import standoff.assessment.Summary;
import standoff.assessment.Verdict;
import standoff.assessment.Working;
import standoff.reading.document.Line;
import standoff.reading.document.Part;
import standoff.reading.document.Place;
import standoff.reading.facts.Listing;
import standoff.reading.facts.Section;
import standoff.rules.Step;
import standoff.units.DecimalMark;
import standoff.units.Texts;
import standoff.vocabulary.Header;

/** Checks the summary, the working and the conclusion of one of Standoff's own exhibits, against what its inputs give now. */
final class OwnStatements {
    private static final Pattern NUMBER = Pattern.compile("(?<![\\w.])[-−]?\\d+(?:\\.\\d+)?(?:[eE][-+]?\\d+)?");
    private static final Pattern ROW = Pattern.compile("[\\d.\\s]*No\\. (\\d+),.*");

    private final Auditor auditor;
    private final Notebook notebook;
    private final Assessment assessment;
    private final Map<Object, double[]> pools = new HashMap<>();

    OwnStatements(Auditor auditor) {
        this.auditor = auditor;
        this.notebook = auditor.notebook;
        List<String> stated = auditor.reading.statedRuleSets();
        this.assessment = auditor.assessment(
                new Standard(stated.isEmpty() ? auditor.conditions : auditor.conditions.withRuleSets(stated), false));
    }

    void check() {
        Set<Integer> tables = auditor.reading.facts().listings().stream()
                .filter(listing -> ResultTables.numbered(listing) || members(listing))
                .map(listing -> listing.place().part())
                .collect(toSet());
        auditor.reading.facts().listings().stream()
                .filter(listing -> members(listing) && assessment.complete())
                .forEach(this::checkMembers);
        OwnConclusions conclusions = new OwnConclusions(auditor, assessment);
        List<Part> parts = notebook.document.parts();
        for (int part = 0; part < parts.size() && assessment.complete(); part++) {
            boolean text = !tables.contains(part)
                    && parts.get(part).kind() != Part.Kind.HEADING
                    && parts.get(part).kind() != Part.Kind.MARGIN;
            for (int line = 0; line < parts.get(part).lines().size(); line++) {
                Place place = Place.ofLine(part, line);
                conclusions.check(place);
                auditor.sectionAt(place)
                        .filter(section -> text && auditor.reading.speaksOfTheDevice(section))
                        .ifPresent(section -> check(place, section));
            }
        }
    }

    private static boolean members(Listing listing) {
        return listing.headers().get(0).words().equals("member");
    }

    /** In the workbook's sums, each figure of a member is the largest of its modes', so one line is of several rows. */
    private void checkMembers(Listing listing) {
        Standard standard =
                auditor.standards.at(listing.section(), Header.of("")).get(0);
        RuleSetResult result = auditor.assessment(standard).ruleSets().get(0);
        double[] pool = DoubleStream.concat(
                        result.rows()
                                .flatMapToDouble(row -> DoubleStream.of(
                                        row.share(),
                                        row.mixedShare(),
                                        row.minDistanceCm(),
                                        row.exposure().powerMw())),
                        result.combinations().stream()
                                .flatMapToDouble(each -> DoubleStream.of(each.sum(), each.minDistanceCm())))
                .filter(Double::isFinite)
                .toArray();
        Stream.concat(listing.entries().stream(), listing.sums().stream())
                .forEach(entry -> IntStream.range(1, listing.headers().size())
                        .filter(column -> !listing.headers().get(column).says("less"))
                        .forEach(column -> figures(entry.place(column), pool, "", standard)));
    }

    private void check(Place place, Section section) {
        Line line = notebook.document.line(place);
        String start = Texts.label(line.cell(0));
        Optional<RuleSetResult> named = assessment.ruleSets().stream()
                .filter(result -> start.matches(Pattern.quote(result.ruleSet().name()) + "(?:[: ].*)?"))
                .max(comparingInt(result -> result.ruleSet().name().length()));
        Optional<AuditedRow> row = section.outwards().stream()
                .map(around -> ROW.matcher(around.title()))
                .filter(Matcher::matches)
                .flatMap(number -> auditor.rows.stream()
                        .filter(each -> each.found.entry().cell(0).equals(number.group(1)))
                        .limit(1))
                .findFirst();
        boolean gains =
                section.outwards().stream().anyMatch(around -> around.title().contains("antenna gain"));
        Standard standard = new Standard(
                auditor.conditions.withRuleSets(List.of(
                        named.orElse(assessment.ruleSets().get(0)).ruleSet().id())),
                false);
        if (row.isPresent()) {
            figures(
                    place,
                    pool(
                            row.get(),
                            () -> Working.ofRow(assessment, row.get().position).stream()
                                    .flatMap(working -> working.steps().stream())
                                    .map(step -> step.title() + " " + step.equation() + " " + step.clause())),
                    row.get().row.name(),
                    standard);
            outcome(place, row.get(), standard);
        } else if (line.cells().size() == 1
                && section.sums()
                && start.matches("(?:Limit reached at|Total power|Power-density shares alone): .*")) {
            figures(
                    place,
                    pool(
                            "sums",
                            () -> assessment.ruleSets().stream()
                                    .flatMap(result -> result.combinations().stream()
                                            .flatMap(each -> Working.ofCombination(result, each).steps().stream()))
                                    .map(Step::equation)),
                    "",
                    standard);
        } else if (gains && line.cells().size() > 1) {
            figures(
                    place,
                    pool("gains", () -> GainLimit.of(assessment, 0).stream().flatMap(limit -> limit.cells().stream())),
                    "",
                    standard);
        } else if (named.isPresent() && line.text().matches("(?s).*(?:Pass|Fail|Needs\\s+evaluation).*")) {
            RuleSetResult result = named.get();
            figures(
                    place,
                    pool(
                            result,
                            () -> Stream.of(
                                    Summary.of(assessment, result).toString(),
                                    result.ruleSet().citation(),
                                    assessment.evaluatedDistance(),
                                    result.worst() + " " + result.minDistanceCm())),
                    "",
                    standard);
            verdict(place, result, standard);
        }
    }

    /** An exemption that the working calls met must be. */
    private void outcome(Place place, AuditedRow row, Standard standard) {
        Line line = notebook.document.line(place);
        String comparison = Texts.label(line.cell(2)).replaceFirst(" *\\[.*", "");
        if (line.cell(1).equals("Met")
                && Working.ofRow(assessment, row.position).stream()
                        .flatMap(working -> working.steps().stream())
                        .noneMatch(step ->
                                step.title().equals("Met") && step.equation().equals(comparison))) {
            notebook.add(notebook.about(
                            "Met", place.inColumn(1), "The working for " + row.row.name(), Quantity.VERDICT, standard)
                    .expecting(Verdict.NEEDS_EVALUATION)
                    .so(true, true));
        }
    }

    private double[] pool(Object key, Supplier<Stream<String>> texts) {
        return pools.computeIfAbsent(
                key,
                any -> texts.get()
                        .flatMap(text -> NUMBER.matcher(text).results())
                        // A page has 6.67e-5 as 6.67 times a power of ten.
                        .flatMap(number ->
                                Stream.of(number.group(), number.group().replaceFirst("[eE].*", "")))
                        .mapToDouble(number -> Double.parseDouble(number.replace('−', '-')))
                        .toArray());
    }

    private void figures(Place line, double[] pool, String name, Standard standard) {
        for (int column : notebook.document.line(line).filled().stream()
                .filter(each -> line.column() < 0 || each == line.column())
                .toList()) {
            Place cell = line.inColumn(column);
            for (MatchResult number : NUMBER.matcher(notebook.document.text(cell))
                    .results()
                    .filter(each -> each.group().contains("."))
                    .toList()) {
                Numeral numeral = requireNonNull(
                        Numeral.of(number.group(), cell.between(number.start(), number.end()), DecimalMark.POINT));
                double nearest = Arrays.stream(pool)
                        .boxed()
                        .min(comparingDouble(value -> Math.abs(value - numeral.value())))
                        .orElse(Double.NaN);
                boolean seen = notebook.seen(numeral.place());
                if (!seen) {
                    notebook.count(numeral.place());
                }
                if (!seen
                        && !(Math.abs(numeral.value() - nearest)
                                <= 0.51 * numeral.lastDigit() + 1e-6 * Math.abs(nearest))) {
                    notebook.add(notebook.about(
                                    numeral,
                                    name.isEmpty() ? "The summary" : "The working for " + name,
                                    Quantity.RATIO,
                                    standard)
                            .expecting(nearest, "")
                            .because(Cause.INCONSISTENT, "the exhibit's inputs give no such figure", null)
                            .so(numeral.value() < nearest, false));
                }
            }
        }
    }

    private void verdict(Place line, RuleSetResult result, Standard standard) {
        String printed =
                Texts.label(notebook.document.text(line)).replaceFirst(".*?(Pass|Fail|Needs evaluation).*", "$1");
        notebook.count(line);
        if (!printed.equals(result.verdict().word())) {
            notebook.add(notebook.about(printed, line, "The summary", Quantity.VERDICT, standard)
                    .expecting(result.verdict())
                    .so(printed.equals(Verdict.PASS.word()), true));
        }
    }
}
