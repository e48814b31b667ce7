package standoff.audit;

import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import standoff.assessment.RowResult;
import standoff.project.Radio;
import standoff.rules.Step;
import standoff.units.Texts;
import standoff.vocabulary.Subject;
import standoff.vocabulary.Term;

/** Finds the sums whose modes are milder than their radios' worst. */
final class WorstCases {
    private static final double NOTABLY = 1.03;

    private record Case(Sum sum, Links links, List<Links.Link> members, Sums.Total total) {}

    private final Auditor auditor;
    private final List<Case> cases = new ArrayList<>();
    private int done;

    WorstCases(Auditor auditor) {
        this.auditor = auditor;
    }

    void add(Sum sum, Links links, List<Links.Link> members, Sums.Total total) {
        if (!auditor.reading.ownExport() && members.size() > 1) {
            cases.add(new Case(sum, links, members, total));
        }
    }

    void check() {
        for (; done < cases.size(); done++) {
            check(cases.get(done));
        }
    }

    private void check(Case sum) {
        Links links = sum.links;
        boolean divided = sum.sum.terms().stream().anyMatch(term -> term.divisor() != null);
        ToDoubleFunction<RowResult> part =
                row -> sum.total.scale() * (divided ? links.measure.usage(row) : links.value(row));
        List<String> names = new ArrayList<>();
        List<Step> working = new ArrayList<>(sum.total.working());
        double expected = sum.total.right();
        Map<Radio, Links.Link> strongest = sum.members.stream()
                .collect(toMap(
                        link -> link.row().row.radio(),
                        link -> link,
                        BinaryOperator.maxBy(comparingDouble(link -> links.measure.usage(link.result()))),
                        LinkedHashMap::new));
        for (Links.Link link : strongest.values()) {
            var worst = links.worst(link.row().row.radio(), allowed(link.row())).orElse(null);
            if (worst != null
                    && !summedElsewhere(worst.getValue(), links)
                    && links.measure.usage(worst.getValue()) > NOTABLY * links.measure.usage(link.result())
                    && part.applyAsDouble(worst.getValue()) - part.applyAsDouble(link.result())
                            > sum.sum.total().lastDigit()) {
                expected += part.applyAsDouble(worst.getValue()) - part.applyAsDouble(link.result());
                names.add(worst.getKey().row.name() + " is, in place of "
                        + link.row().row.name());
                working.add(new Step(
                        worst.getKey().row.name() + ", in place of "
                                + link.row().row.name(),
                        "",
                        "",
                        Step.n(part.applyAsDouble(worst.getValue())),
                        ""));
            }
        }
        for (Radio radio :
                sum.members.size() == sum.sum.terms().size() ? leftOut(strongest.keySet()) : Set.<Radio>of()) {
            var worst = links.worst(radio, row -> true).orElse(null);
            if (worst != null
                    && part.applyAsDouble(worst.getValue()) > sum.sum.total().lastDigit()) {
                expected += part.applyAsDouble(worst.getValue());
                names.add(worst.getKey().row.name() + " is said to transmit with them, and is left out");
                working.add(
                        new Step(worst.getKey().row.name(), "", "", Step.n(part.applyAsDouble(worst.getValue())), ""));
            }
        }
        if (!names.isEmpty()) {
            Numeral printed = sum.sum.total();
            working.add(new Step("Sum of the worst modes", "", "", Step.n(expected), ""));
            auditor.notebook.add(auditor.notebook
                    .about(printed, "The sum", Quantity.SUM, links.standard)
                    .expecting(expected, printed.unit())
                    .because(Cause.NOT_WORST_CASE, String.join("; ", names), null)
                    .so(true, printed.value() <= sum.total.limit() && expected > sum.total.limit())
                    .working(() -> working));
        }
    }

    /** The sentences that say which radios can transmit together. */
    private Stream<String> statements() {
        return auditor.reading.facts().passages().stream()
                .flatMap(passage -> Arrays.stream(passage.words().split("\\. +|\n|;", -1)))
                .filter(words -> Term.TOGETHER.in(words)
                        && words.matches("(?s).*\\b(?:can|may|only|supports?|transmits?|operates?)\\b.*")
                        && !words.contains("worst")
                        && !Term.NEGATION.in(words));
    }

    /** The radios that are said to transmit with all of these, where no sum has them all. */
    private Set<Radio> leftOut(Set<Radio> summed) {
        for (String words : statements()
                .filter(each -> !each.matches("(?s).*(?: or |/| with ).*"))
                .toList()) {
            List<Subject> members = Arrays.stream(words.split("\\+|,|&| and |:", -1))
                    .map(Subject::of)
                    .filter(each -> !each.technologies().isEmpty())
                    .toList();
            Set<Radio> named = auditor.rows.stream()
                    .filter(row ->
                            members.stream().anyMatch(each -> each.fit(row.found.subject(), row.row.frequency()) > 0))
                    .map(row -> row.row.radio())
                    .collect(toCollection(LinkedHashSet::new));
            if (named.size() == members.size() && named.containsAll(summed) && cases.size() == 1) {
                named.removeAll(summed);
                return named;
            }
        }
        return Set.of();
    }

    private boolean summedElsewhere(RowResult worst, Links links) {
        return cases.stream()
                .flatMap(each -> each.members.stream())
                .anyMatch(link -> link.row().row.radio().equals(worst.row().radio())
                        && NOTABLY * links.measure.usage(links.standard.judge(link.row().row))
                                >= links.measure.usage(worst));
    }

    /** The modes that may stand in a row's place: all its radio's, unless the document says which of them can transmit with others. */
    private Predicate<AuditedRow> allowed(AuditedRow row) {
        List<String> named = statements()
                .flatMap(words -> Arrays.stream(words.split("\\+|,|&| and | with | or |:", -1)))
                .filter(words -> !Subject.of(words).isEmpty()
                        && Subject.of(words).fit(row.found.subject(), row.row.frequency()) > 0)
                .toList();
        String own = Texts.folded(row.found.table().listing().labels(row.found.entry()));
        boolean byLabel = !own.isEmpty()
                && !own.equals(Texts.folded(row.row.radio().name()))
                && named.stream()
                        .anyMatch(words -> Term.words(Pattern.quote(own.replace("*", "")))
                                .matcher(words)
                                .find());
        Set<Standard> under = row.printings.stream()
                .filter(each -> each.kind().bound())
                .map(AuditedRow.Printing::standard)
                .collect(toSet());
        return other -> (byLabel
                        ? own.equals(Texts.folded(other.found.table().listing().labels(other.found.entry())))
                        : named.isEmpty()
                                || named.stream()
                                        .anyMatch(words ->
                                                Subject.of(words).fit(other.found.subject(), other.row.frequency())
                                                        > 0))
                && (under.isEmpty()
                        || other.printings.stream()
                                .noneMatch(each -> each.kind().bound() && !under.contains(each.standard()))
                        || other.found.table().equals(row.found.table()));
    }
}
