package standoff.assessment;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import standoff.project.Kind;
import standoff.project.Reflection;
import standoff.rules.Share;

/** Finds the results that rest on a figure not checked against the regulator's own document: one finding a clause. */
final class UncheckedRules {
    private final Map<String, BitSet> rowsByClause = new LinkedHashMap<>();

    private UncheckedRules() {}

    static List<Finding> in(Assessment assessment) {
        UncheckedRules rules = new UncheckedRules();
        if (assessment.device().conditions().reflection() == Reflection.FULL) {
            rules.rowsByClause.put("OET Bulletin 65, section 2 (the factor of 4 for full reflection)", new BitSet());
        }
        for (int i = 0; i < assessment.device().rows().size(); i++) {
            Emission emission = assessment.emission(i);
            rules.add(
                    emission != null && emission.row().hasChains()
                            ? "KDB 662911 (the gain of several antenna chains)"
                            : null,
                    i);

            for (RuleSetResult ruleSet : assessment.ruleSets()) {
                rules.addThresholds(ruleSet.row(i), i);
            }
        }
        assessment.ruleSets().forEach(rules::addShares);
        return rules.rowsByClause.entrySet().stream()
                .map(entry -> finding(entry.getKey(), entry.getValue()))
                .toList();
    }

    private void addThresholds(@Nullable RowResult row, int position) {
        if (row == null) {
            return;
        }
        add(row.ruleSet().unchecked(), position);
        row.measured().ifPresent(measured -> {
            add(measured.unchecked(), position);
            add(
                    measured.held().scaleDb() > 0 ? "KDB 447498 D01, 4.1 (scaling a measurement by up to 2 dB)" : null,
                    position);
        });
        Share share = row.exemptShare();
        if (row.exemption() != null
                && row.row().kind() == Kind.IMPLANT
                && !row.ruleSet().implantsChecked()) {
            add(row.ruleSet().name() + "'s own document (the 1 mW level for an implant)", position);
        }
        if (row.exemption() != null) {
            add(row.exemption().exemption().unchecked(row.exposure()), position);
        }
        if (share != null) {
            add(share.from().exemption().unchecked(row.exposure()), position);
        }
    }

    private void addShares(RuleSetResult ruleSet) {
        ruleSet.combinations().stream()
                .filter(c -> c.parts().size() > 1)
                .flatMap(c -> c.parts().stream())
                .forEach(part -> {
                    RowResult row = ruleSet.row(part.row());
                    Share share = row == null ? null : row.exemptShare();
                    add(share == null ? null : ruleSet.ruleSet().uncheckedShare(share), part.row());
                });
    }

    private void add(@Nullable String clause, int position) {
        if (clause != null) {
            rowsByClause.computeIfAbsent(clause, key -> new BitSet()).set(position);
        }
    }

    private static Finding finding(String clause, BitSet rows) {
        int others = rows.cardinality() - 1;
        String subject = others < 0
                ? "Every result rests"
                : others == 0 ? "This result rests" : "This result and " + others + " more rest";
        return new Finding(
                "unchecked-rule",
                rows.nextSetBit(0),
                null,
                subject + " on " + clause
                        + ". Standoff's figures for it have not been checked against that document; check them before filing.");
    }
}
