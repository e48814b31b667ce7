package standoff.assessment;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import standoff.bands.Subject;
import standoff.bands.Technology;
import standoff.project.Column;
import standoff.project.Conditions;
import standoff.project.Radio;
import standoff.project.Row;
import standoff.project.Tier;
import standoff.rules.RuleSets;
import standoff.units.Decibels;
import standoff.units.Figures;
import standoff.units.Texts;
import standoff.vocabulary.Term;

/** The findings on what a verdict takes for granted: a tier, a duty, a procedure, and that the power is lawful. */
final class Cautions {
    /** The slots of a frame in which a technology can send, for those whose duty is part of their design. */
    private static final Map<Pattern, Integer> SLOTS =
            Map.of(Term.words("[ef]?-?gsm|e?gprs|edge|dcs|pcs"), 8, Term.words("dect"), 24);

    private final Assessment assessment;
    private final Conditions conditions;
    private final List<Finding> found;
    private final Map<RuleSetResult, RowBounds> bounds = new HashMap<>();
    private final Set<Radio> unlicensed = new HashSet<>();

    Cautions(Assessment assessment, List<Finding> found) {
        this.assessment = assessment;
        this.conditions = assessment.device().conditions();
        this.found = found;
    }

    void otherProcedure() {
        for (RuleSetResult result : assessment.ruleSets()) {
            String other = result.ruleSet().otherProcedure();
            if (other != null
                    && result.verdict() == Verdict.NEEDS_EVALUATION
                    && Assessment.of(assessment.device().withConditions(conditions.withRuleSets(List.of(other))))
                                    .verdict()
                            == Verdict.PASS) {
                found.add(new Finding(
                        "other-procedure",
                        -1,
                        null,
                        "It needs evaluation under " + result.ruleSet().name() + ", and would pass under "
                                + RuleSets.byId(other).name() + ". The FCC accepts either procedure, but not a mix."));
            }
        }
    }

    void publicLevels() {
        assessment.ruleSets().stream()
                .map(RuleSetResult::ruleSet)
                .filter(rules -> conditions.tier() == Tier.OCCUPATIONAL && !rules.knowsOccupationalLevels())
                .forEach(
                        rules -> found.add(
                                new Finding(
                                        "public-levels-used",
                                        -1,
                                        null,
                                        "Under " + rules.name()
                                                + " the levels for the general public were applied, since Standoff does not have its controlled ones.")));
    }

    void check(int position, Emission emission) {
        Row row = emission.row();
        if (conditions.tier() == Tier.OCCUPATIONAL
                && !unlicensed.contains(row.radio())
                && !Collections.disjoint(
                        Subject.of(row.name()).technologies(), Set.of(Technology.WIFI, Technology.BLUETOOTH))
                && unlicensed.add(row.radio())) {
            found.add(new Finding(
                    "unlicensed-occupational",
                    position,
                    null,
                    row.name() + " is a consumer radio, and is judged by the occupational limits. "
                            + "Consumer devices take the general ones (47 CFR 2.1093(d)(6))."));
        }
        RowCap.of(row, conditions)
                .filter(cap -> cap.exceededBy(emission))
                .ifPresent(cap -> found.add(new Finding(
                        "over-service-cap",
                        position,
                        row.radiated() ? Column.POWER : Column.GAIN,
                        row.name() + " radiates " + Figures.fixed(cap.eirpDbm() - cap.roomDb(emission), 2)
                                + " dBm EIRP, over its cap of " + Figures.brief(cap.eirpDbm(), 4) + " dBm"
                                + (cap.entry() == null
                                        ? ""
                                        : " (" + cap.clause() + ": "
                                                + requireNonNull(cap.entry()).asWritten() + ")")
                                + ". That changes no exposure verdict, but the service rules do not allow it.")));
        if (row.dutyFactor() < 1 && assessment.complete() && !inherent(row)) {
            duty(position, row);
        }
    }

    private static boolean inherent(Row row) {
        String name = Texts.folded(row.name());
        // A GSM slot is an eighth of the frame, or 1/8.3 with the idle frames counted.
        return SLOTS.entrySet().stream().anyMatch(technology -> {
            double slots = row.dutyFactor() * technology.getValue();
            return Math.rint(slots) >= 1
                    && Math.abs(slots / Math.rint(slots) - 1) < 0.045
                    && technology.getKey().matcher(name).find();
        });
    }

    private void duty(int position, Row row) {
        double riseDb = -Decibels.ofFactor(row.dutyFactor());
        List<String> only = assessment.ruleSets().stream()
                .filter(result -> result.counts(position)
                        && requireNonNull(result.row(position)).verdict() == Verdict.PASS
                        && bounds.computeIfAbsent(result, RowBounds::ofEachMode).passesOnlyBelow(position, riseDb))
                .map(result -> result.ruleSet().name())
                .toList();
        if (!only.isEmpty()) {
            found.add(new Finding(
                    "passes-by-duty",
                    position,
                    Column.DUTY,
                    row.name() + " passes " + Texts.list(only) + " only with its duty of "
                            + Figures.brief(100 * row.dutyFactor(), 4)
                            + " %. A duty counts only if it is inherent in the radio: be ready to show that it is."));
        }
    }
}
