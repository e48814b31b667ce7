package standoff.audit;

import static java.util.Comparator.comparingDouble;
import static standoff.units.Lists.those;

import java.util.List;
import java.util.function.Predicate;
import standoff.bands.Subject;
import standoff.reading.facts.Sentence;
import standoff.reading.facts.results.PrintedNumber;

/** Checks a figure that is said to be the highest of those that some rows print. */
record HighestCheck(Auditor auditor, Standard standard, ResultKind kind, List<Sum.Term> results) {
    private static final double NOTABLY = 1.03;

    /** Says whether it is one of them. It is wrong if another row's is higher, and that row nearer to its limit too. */
    boolean check(PrintedNumber claim) {
        Sum.Term meant = those(results, each -> claim.near(each.value().value(), 0)).stream()
                .max(comparingDouble(this::usage))
                .orElse(null);
        if (meant == null) {
            return false;
        }
        // Where words name its radio, it may be the highest of that radio's alone.
        boolean ofOneRadio = auditor.reading.facts().sentences().stream()
                .map(Sentence::subject)
                .anyMatch(named -> names(named, meant));
        Predicate<Sum.Term> rival = each -> !ofOneRadio || each.radio().equals(meant.radio());
        Predicate<Sum.Term> worse =
                each -> each.value().value() > NOTABLY * claim.most() && usage(each) > NOTABLY * usage(meant);
        Sum.Term worst = those(results, rival.and(worse)).stream()
                .max(comparingDouble(each -> each.value().value()))
                .orElse(null);
        if (worst == null) {
            auditor.found.agree(claim.place());
        } else {
            String higher = auditor.found.document.quote(worst.value().place()) + " is higher";
            auditor.found.accuse(Accusation.of(claim, "The highest result", kind.quantity, standard)
                    .expecting(worst.value().value(), claim.unit())
                    .so(true, usage(meant) <= 1 && usage(worst) > 1)
                    .because(Cause.INCONSISTENT, higher, null));
        }
        return true;
    }

    private static boolean names(Subject named, Sum.Term result) {
        AuditedRow row = result.row();
        return row != null && row.fit(named) > 0;
    }

    /** NaN for a row that may have been misread. */
    private double usage(Sum.Term result) {
        AuditedRow row = result.row();
        return row == null || !row.proven()
                ? Double.NaN
                : standard.judge(row.inputs()).usage();
    }
}
