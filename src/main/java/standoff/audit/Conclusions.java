package standoff.audit;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import standoff.assessment.RowResult;
import standoff.assessment.Verdict;
import standoff.assessment.Working;
import standoff.project.Column;
import standoff.project.Row;
import standoff.reading.document.Place;
import standoff.reading.facts.Passage;
import standoff.reading.facts.Section;
import standoff.rules.Exemption;
import standoff.rules.Exposure;
import standoff.rules.Step;
import standoff.units.Texts;
import standoff.vocabulary.Header;
import standoff.vocabulary.Subject;
import standoff.vocabulary.Term;

/** Holds a sentence that says the device passes to the rows and the sums that it is about. */
final class Conclusions {
    private static final Pattern PASSES = Pattern.compile(
            "(?i)(?<![a-z])(?:(?<=(?:verdict|result|conclusion)\\W{1,3})pass(?:ed)?|complies|(?:is|are|be) (?:therefore |considered )?(?:compliant|exempt(?:ed)?|excluded)"
                    + "|considered to comply|meets? (?:the )?[^.]{0,30}(?:limits?|requirements?|mpe)|(?:test(?:ing)?|evaluation|sar) is not (?:required|necessary)|(?:is|are) (?:well )?(?:below|under|less than) the [^.]{0,25}(?:limit|threshold))(?![a-z])");
    private static final Pattern HEDGED = Term.words(
            "if|when|where|unless|provided|shall|must|should|whether|except|cannot|does not|do not|not (?:be )?(?:compliant|exempt*|excluded)");
    private static final int MOST_ROWS = 2_000;

    private final Auditor auditor;
    private final Notebook notebook;

    Conclusions(Auditor auditor) {
        this.auditor = auditor;
        this.notebook = auditor.notebook;
    }

    /** Where a wrong figure already changes a verdict, or the document owns up to one, its conclusion adds nothing. */
    void check() {
        for (Passage passage : auditor.reading.facts().passages()) {
            String text = notebook.document.text(passage.place());
            Matcher claim = PASSES.matcher(
                    passage.label().isEmpty() || text.contains(":") ? text : passage.label() + ": " + text);
            while (!notebook.verdictInDoubt() && claim.find()) {
                String sentence = Arrays.stream(passage.words().split("\\. +|\n", -1))
                        .filter(each -> each.contains(claim.group().toLowerCase(Locale.ROOT)))
                        .findFirst()
                        .orElse("");
                int from = text.indexOf(claim.group());
                if (!HEDGED.matcher(sentence).find() && from >= 0) {
                    check(
                            claim.group(),
                            passage.place().between(from, from + claim.group().length()),
                            passage.section(),
                            Subject.of(sentence),
                            sentence);
                }
            }
        }
    }

    private void check(String words, Place place, Section section, Subject subject, String sentence) {
        Section scope = section.outwards().stream()
                .filter(around -> !around.title().isEmpty() || around.depth() == 0)
                .filter(around -> auditor.rows.stream()
                        .anyMatch(row -> around.holds(row.found.entry().section())))
                .findFirst()
                .orElse(section);
        List<Standard> standards = auditor.standards.at(section, Header.of(Texts.shortened(sentence, 190)));
        for (AuditedRow row : auditor.rows.subList(0, Math.min(MOST_ROWS, auditor.rows.size()))) {
            List<Standard> used = row.printings.stream()
                    .filter(each -> each.kind().bound())
                    .map(AuditedRow.Printing::standard)
                    .distinct()
                    .filter(standards::contains)
                    .toList();
            boolean atNoDistance = row.printings.stream().anyMatch(each -> each.kind() == Kind.DISTANCE)
                    && row.found.cell(Column.DISTANCE).blank();
            Optional<Standard> failed = used.isEmpty()
                    ? standards.stream()
                            .findFirst()
                            .filter(first -> standards.stream().allMatch(each -> fails(row, each)))
                    : used.stream().filter(each -> fails(row, each)).findFirst();
            if (failed.isPresent()
                    && !atNoDistance
                    && scope.holds(row.found.entry().section())
                    && subject.fit(row.found.subject(), row.row.frequency()) != Subject.CONFLICT) {
                RowResult result = failed.get().judge(row.row);
                accuse(
                        words,
                        place,
                        failed.get(),
                        result.verdict() == Verdict.FAIL ? Verdict.FAIL : Verdict.NEEDS_EVALUATION,
                        row.title() + " does not pass",
                        () -> Stream.concat(
                                        Stream.of(Working.ofPower(result.emission()), Working.ofVerdict(result)),
                                        Working.ofExemptions(result).stream())
                                .flatMap(each -> each.steps().stream())
                                .toList());
                return;
            }
        }
        notebook.sumOverItsLimit()
                .filter(sum -> subject.technologies().size() != 1)
                .ifPresent(sum -> accuse(
                        words,
                        place,
                        standards.get(0),
                        Verdict.FAIL,
                        "the sum " + sum.text() + " is over its limit",
                        List::of));
    }

    private void accuse(
            String words, Place place, Standard standard, Verdict right, String why, Supplier<List<Step>> working) {
        notebook.count(place);
        notebook.add(notebook.about(words, place, "The conclusion", Quantity.VERDICT, standard)
                .expecting(right)
                .because(Cause.INCONSISTENT, why, null)
                .so(true, true)
                .working(working));
    }

    /** Over the limit, or near the body and over every threshold, whatever the document leaves unsaid. */
    private static boolean fails(AuditedRow row, Standard standard) {
        Function<Row, Object> fails = inputs -> {
            RowResult result = standard.judge(inputs);
            Exposure exposure = result.exposure();
            Exposure known = Double.isNaN(exposure.powerMw())
                    ? exposure.withPowers(exposure.eirpMw(), exposure.eirpMw())
                    : exposure;
            List<Exemption> applying = standard.exemptions(exposure);
            return result.verdict() == Verdict.FAIL
                    || (exposure.portable()
                            && !result.basis().usesRatio()
                            && !applying.isEmpty()
                            && applying.stream()
                                    .noneMatch(each -> each.check(known).met()));
        };
        return fails.apply(row.row).equals(true)
                && row.lacks(fails).isEmpty()
                && !row.lacks(Column.DISTANCE)
                && !row.lacks(Column.POWER);
    }
}
