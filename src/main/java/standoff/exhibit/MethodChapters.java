package standoff.exhibit;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import standoff.assessment.RuleSetResult;
import standoff.exhibit.parts.Outline;
import standoff.exhibit.parts.TableOf;
import standoff.project.Keys;
import standoff.project.Reflection;
import standoff.project.Row;
import standoff.rules.Formula;
import standoff.rules.LimitTable;
import standoff.rules.RuleSet;
import standoff.units.Figures;

/** The chapters on what is required and on how it is calculated. */
final class MethodChapters {
    private MethodChapters() {}

    static void requirements(Exhibit exhibit, Outline out) {
        out.chapter("Requirements");
        for (RuleSetResult result : exhibit.assessment().ruleSets()) {
            RuleSet ruleSet = result.ruleSet();
            LimitTable table = ruleSet.limits(exhibit.conditions().tier());
            out.section(ruleSet.name() + ": " + ruleSet.citation());
            out.text(ruleSet.requirement());
            out.label("Limits: " + table.title());
            out.add(new TableOf<>(table.lines())
                    .figures("Frequency", "MHz", line -> line.span().toString())
                    .figures("Electric field E", "V/m", line -> text(line.electric()))
                    .ifAny(line -> line.electric() != null)
                    .figures("Magnetic field H", "A/m", line -> text(line.magnetic()))
                    .ifAny(line -> line.magnetic() != null)
                    .figures("Power density S", ruleSet.units().densityUnit(), line -> text(line.density()))
                    .figures(
                            "Averaging time",
                            "minutes",
                            line -> line.instantaneous() ? "instantaneous" : text(line.minutes()))
                    .build());
            out.note("f is in MHz. " + table.remark());
        }
    }

    private static String text(@Nullable Formula formula) {
        return formula == null ? Figures.NONE : formula.toString();
    }

    static void method(Exhibit exhibit, Outline out) {
        List<Row> rows = exhibit.rows().stream().map(exhibit::row).toList();
        Reflection reflection = exhibit.conditions().reflection();
        out.chapter("Method");
        out.text(
                "Exposure is calculated with the far-field model of FCC OET Bulletin 65, in the main beam of each antenna and at its highest tune-up power.");
        List<List<String>> formulas = new ArrayList<>(
                List.of(
                        List.of(
                                "P = tune-up power × duty",
                                "Time-averaged conducted power. The tune-up power is the target plus its tolerance, or the measured power if that is higher."),
                        List.of(
                                "EIRP = P × 10^((G − L) / 10)",
                                "G is the antenna gain in dBi and L the cable loss in dB. ERP is 2.15 dB less than EIRP."),
                        List.of(
                                "S = F·EIRP / (4πR²)",
                                "Power density at the separation R. F is " + Figures.plain(reflection.factor())
                                        + (reflection == Reflection.NONE
                                                ? ": free space."
                                                : ", for " + Keys.of(reflection) + " reflection.")
                                        + " 1 mW/cm² = 10 W/m²."),
                        List.of(
                                "Ratio = S / limit",
                                "A ratio ≤ 1 meets the limit. The margin is limit − S, or 10·log(limit / S) in dB."),
                        List.of(
                                "√(F·EIRP / (4π·limit))",
                                "The distance at which the limit is reached, rounded up. Under 20 cm it is no permission to come closer than the separation evaluated."),
                        List.of(
                                "Σ share ≤ 1",
                                "Radios that transmit together: each counts with its worst mode under that rule set. The modes of one radio never transmit together.")));
        if (rows.stream().anyMatch(Row::radiated)) {
            formulas.add(
                    List.of(
                            "EIRP = E + 20·log d − 104.77",
                            "EIRP in dBm from a field strength E in dBµV/m at d metres. A radiated power already holds gain and loss; P is worked back from it."));
        }
        if (rows.stream().anyMatch(Row::hasChains)) {
            formulas.add(
                    List.of(
                            "G = 10·log[(Σ 10^(Gi / 20))² / N]",
                            "The gain of N correlated chains, for their total power (KDB 662911). For uncorrelated ones, G = 10·log[Σ 10^(Gi / 10) / N]."));
        }
        out.add(Part.Table.of(List.of("Formula", "Meaning"), 2, formulas));
        out.text(
                "A band is judged at its strictest frequency. Below 30 MHz and closer than λ/2π, the formula can understate the field, so a mode passes there only if it also meets an exemption."
                        + " Figures are rounded for display only. This exhibit contains no SAR or field measurement.");
    }
}
