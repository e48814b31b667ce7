package standoff.exhibit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import standoff.assessment.Basis;
import standoff.assessment.RuleSetResult;
import standoff.exhibit.parts.Outline;
import standoff.exhibit.parts.TableOf;
import standoff.exhibit.parts.Typeset;
import standoff.project.Contents;
import standoff.project.Keys;
import standoff.project.Reflection;
import standoff.project.Row;
import standoff.rules.Excerpt;
import standoff.rules.Exemption;
import standoff.rules.Exposure;
import standoff.rules.Formula;
import standoff.rules.LimitTable;
import standoff.rules.RuleSet;
import standoff.rules.Share;
import standoff.units.Figures;
import standoff.units.FrequencyRange;
import standoff.units.Texts;

/** The chapters on what is required and on how it is calculated. */
final class MethodChapters {
    private MethodChapters() {}

    static void requirements(Exhibit exhibit, Outline out) {
        out.chapter("Requirements");
        for (RuleSetResult result : exhibit.assessment().ruleSets()) {
            RuleSet ruleSet = result.ruleSet();
            out.section(titled(ruleSet, ruleSet.citation()));
            out.text(out.unsaid(ruleSet.requirement()));
            limits(exhibit, result, out);
            if (exhibit.has(Contents.Section.EXEMPTIONS)) {
                thresholds(result, out);
            }
        }
    }

    /** A clause under its rule set's name, unless it has that in it. */
    static String titled(RuleSet ruleSet, String clause) {
        return clause.contains(ruleSet.name()) ? clause : ruleSet.name() + ": " + clause;
    }

    /** For the middle of a sentence; an abbreviation keeps its capitals. */
    static String lowerCased(String name) {
        return name.matches("[A-Z][a-z.].*") ? Character.toLowerCase(name.charAt(0)) + name.substring(1) : name;
    }

    /** The lines of the table that a verdict rests on, or on request all of it. */
    private static void limits(Exhibit exhibit, RuleSetResult result, Outline out) {
        RuleSet ruleSet = result.ruleSet();
        LimitTable table = ruleSet.limits(exhibit.conditions().tier());
        boolean all = exhibit.has(Contents.Section.ALL_LIMITS);
        List<FrequencyRange> bands = result.rows()
                .filter(row -> row.basis().usesRatio())
                .map(row -> row.exposure().frequency())
                .distinct()
                .toList();
        List<LimitTable.Line> lines = table.lines().stream()
                .filter(line -> all || (line.density() != null && bands.stream().anyMatch(line.span()::touches)))
                .toList();
        if (!lines.isEmpty()) {
            out.label((all ? "Limits: " : "Limits used: ") + table.title());
            out.table(
                    new TableOf<>(lines)
                            .figures(
                                    "Frequency f (MHz)", "", line -> line.span().toString())
                            .figures("Field E (V/m)", "", line -> text(line.electric()))
                            .ifAny(line -> line.electric() != null && (all || ruleSet.comparesField()))
                            .figures("Field H (A/m)", "", line -> text(line.magnetic()))
                            .ifAny(line -> line.magnetic() != null && all)
                            .figures(
                                    "Power density S (" + ruleSet.units().densityUnit() + ")",
                                    "",
                                    line -> text(line.density()))
                            .figures(
                                    "Averaging time (min)",
                                    "",
                                    line -> line.instantaneous() ? "instantaneous" : text(line.minutes()))
                            .build(),
                    all ? table.remark() : "");
        }
    }

    private static void thresholds(RuleSetResult result, Outline out) {
        Map<Exemption, List<Exposure>> used = new LinkedHashMap<>();
        result.rows()
                .forEach(row -> Stream.of(
                                Optional.ofNullable(row.exemption()),
                                Optional.ofNullable(row.exemptShare()).map(Share::from))
                        .flatMap(Optional::stream)
                        .forEach(each -> used.computeIfAbsent(each.exemption(), key -> new ArrayList<>())
                                .add(row.exposure())));
        used.forEach((exemption, exposures) -> {
            Excerpt excerpt = exemption.excerpt(exposures);
            String title = exemption.name() + ": " + exemption.clause(exposures.get(0));
            if (excerpt.rows().isEmpty()) {
                out.text(out.unsaid(
                        title + ", with " + excerpt.reading().replaceFirst("^The threshold is", "a threshold of")));
            } else {
                out.label(title);
                out.table(
                        Part.Table.of(
                                excerpt.titles().stream()
                                        .map(each -> each.replace('\n', ' '))
                                        .toList(),
                                excerpt.titles().size(),
                                excerpt.rows().stream()
                                        .map(row -> row.stream()
                                                .map(Typeset::formula)
                                                .toList())
                                        .toList()),
                        Typeset.formula(excerpt.reading()));
            }
        });
    }

    private static String text(@Nullable Formula formula) {
        return formula == null ? Figures.NONE : Typeset.formula(formula.toString());
    }

    private static String markets(Exhibit exhibit) {
        if (!exhibit.anyOfAnotherMarket()) {
            return "";
        }
        return " Under each rule set, only the rows that are used in its market count: "
                + Texts.list(exhibit.assessment().ruleSets().stream()
                        .map(RuleSetResult::ruleSet)
                        .map(ruleSet ->
                                (ruleSet.market() == null ? "any market" : ruleSet.market()) + " for " + ruleSet.name())
                        .toList())
                + ".";
    }

    static void method(Exhibit exhibit, Outline out) {
        List<Row> rows = exhibit.rows().stream().map(exhibit::row).toList();
        Reflection reflection = exhibit.conditions().reflection();
        out.chapter("Method");
        boolean density = exhibit.assessment().ruleSets().stream()
                .flatMap(RuleSetResult::rows)
                .anyMatch(row -> row.basis().usesRatio());
        out.lead((density
                        ? "Exposure is calculated with the far-field model of FCC OET Bulletin 65, in the main beam of each antenna and at"
                        : "Each mode's power is compared with a threshold, at")
                + " its highest tune-up power. A band is judged at its strictest frequency." + markets(exhibit));
        List<List<String>> formulas = new ArrayList<>(List.of(
                List.of(
                        "P = tune-up power × duty",
                        "Time-averaged conducted power. The tune-up power is the target plus its tolerance"
                                + (rows.stream().anyMatch(row -> row.measured() != null)
                                        ? ", or the measured power if that is higher."
                                        : ".")),
                List.of(
                        "EIRP = P × 10^((G − L) / 10)",
                        "G is the antenna gain in dBi and L the cable loss in dB. ERP is 2.15 dB less.")));
        if (density) {
            String source = reflection == Reflection.NONE ? "EIRP" : "F·EIRP";
            formulas.add(List.of(
                    "S = " + source + " / (4πR²)",
                    "Power density at the separation R. "
                            + (reflection == Reflection.NONE
                                    ? ""
                                    : "F is " + Figures.plain(reflection.factor()) + ", for " + Keys.of(reflection)
                                            + " reflection. ")
                            + "1 mW/cm² = 10 W/m²."));
            formulas.add(List.of("Ratio = S / limit ≤ 1", "The margin in dB is −10·log(ratio)."));
            formulas.add(List.of(
                    "√(" + source + " / (4π·limit))",
                    "Where the limit is reached, rounded up. It is no permission to come closer than R."));
        }
        if (exhibit.anyTogether()) {
            formulas.add(List.of(
                    "Σ share ≤ 1",
                    ListedPairs.of(exhibit.assessment()).stream().anyMatch(ListedPairs::any)
                            ? "Radios that transmit together, each with its worst mode or pair. One radio's modes do so only in its pairs, and a pair's share is the sum of its modes'."
                            : "Radios that transmit together, each with its worst mode. One radio's modes never do."));
        }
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
        boolean near = exhibit.assessment().ruleSets().stream()
                .flatMap(RuleSetResult::rows)
                .anyMatch(row -> row.basis() == Basis.DENSITY_AND_EXEMPTION);
        out.table(
                Part.Table.of(
                        List.of("Formula", "Meaning"),
                        2,
                        formulas.stream()
                                .map(line -> line.stream().map(Typeset::formula).toList())
                                .toList()),
                (near
                                ? "Close to the antenna the formula can understate the field, so a mode passes there only if it also meets an exemption. "
                                : "")
                        + "Figures are rounded for display only. This exhibit contains no SAR or field measurement.");
    }
}
