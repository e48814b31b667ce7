package standoff.ui.bands;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import standoff.assessment.Assessment;
import standoff.assessment.Emission;
import standoff.assessment.HeldMeasurement;
import standoff.assessment.MeasurementCheck;
import standoff.assessment.RuleSetResult;
import standoff.project.Column;
import standoff.project.Measurement;
import standoff.units.Figures;
import standoff.units.Texts;

/** How a measurement looks in the table: its figure, and whether it is scaled, void or unused. The hint has the rest. */
final class MeasurementCell {
    private MeasurementCell() {}

    static CellLook look(Assessment assessment, int position, Column column, Measurement entered) {
        CellLook look = CellLook.of(Figures.plain(entered.value()));
        String made = entered.setup().bound()
                ? "Made at " + entered.setup() + ". Type a figure to enter a new one."
                : "It is tied to its row as soon as that can be read.";
        Emission emission = assessment.emission(position);
        if (emission == null) {
            return look.hinting(made);
        }
        HeldMeasurement held = HeldMeasurement.of(emission).stream()
                .filter(each -> each.column() == column)
                .findFirst()
                .orElseThrow();
        if (!held.holds()) {
            return look.adding(" void")
                    .flagged(CellLook.Flag.QUERIED, true)
                    .hinting("Void, because " + held.voidBecause() + ".")
                    .hinting(made);
        }
        boolean used = false;
        Map<String, List<String>> ruleSetsByReason = new LinkedHashMap<>();
        for (RuleSetResult result : assessment.ruleSets()) {
            if (result.counts(position)) {
                MeasurementCheck check = new MeasurementCheck(emission, result.ruleSet());
                used |= check.applying().stream().anyMatch(each -> each.held().column() == column);
                check.unused().stream()
                        .filter(unused -> unused.held().column() == column)
                        .forEach(unused -> ruleSetsByReason
                                .computeIfAbsent(unused.why(), why -> new ArrayList<>())
                                .add(result.ruleSet().name()));
            }
        }
        look = look.flagged(CellLook.Flag.QUERIED, !ruleSetsByReason.isEmpty())
                .hinting(ruleSetsByReason.entrySet().stream()
                        .map(each -> Texts.list(each.getValue()) + ": " + each.getKey())
                        .collect(joining("\n")));
        if (!used) {
            look = ruleSetsByReason.isEmpty()
                    ? look.flagged(CellLook.Flag.FAINT, true)
                            .hinting("Not used: the chosen rule sets take the row's other SAR.")
                    : look.adding(" unused");
        } else if (held.scaleDb() > 0) {
            String scaled = Figures.significant(held.scaled(), 3);
            look = look.adding(" → " + scaled)
                    .flagged(CellLook.Flag.FITTED, true)
                    .hinting("Scaled up to " + scaled + " " + column.unit() + ", for "
                            + Figures.fixed(held.scaleDb(), 2) + " dB more power.");
        }
        return look.hinting(made);
    }
}
