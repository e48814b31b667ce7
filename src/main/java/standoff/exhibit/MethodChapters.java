package standoff.exhibit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import standoff.assessment.Basis;
import standoff.assessment.FarField;
import standoff.assessment.Measured;
import standoff.assessment.MeasurementCheck;
import standoff.assessment.RowResult;
import standoff.assessment.RuleSetResult;
import standoff.exhibit.parts.Outline;
import standoff.exhibit.parts.Part;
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
            MeasurementTables.limits(exhibit, result, out);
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
                .filter(row -> row.basis().usesRatio() || row.basis() == Basis.AT_MOST)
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
                + Texts.wholeList(exhibit.assessment().ruleSets().stream()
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
        List<RowResult> results = exhibit.assessment().ruleSets().stream()
                .flatMap(RuleSetResult::rows)
                .toList();
        boolean dish = results.stream().anyMatch(row -> row.emission().dish().isPresent());
        boolean farField =
                results.stream().anyMatch(row -> row.footing() instanceof FarField && row.basis() != Basis.EXEMPTION);
        boolean measured = results.stream().anyMatch(row -> row.basis() == Basis.MEASUREMENT);
        boolean calculated = results.stream().anyMatch(row -> row.basis() != Basis.MEASUREMENT);
        out.lead((!calculated
                        ? "Each mode is judged by its measurement."
                        : (farField || dish
                                        ? "Exposure is calculated with the "
                                                + (!dish
                                                        ? "far-field model"
                                                        : farField ? "far-field and aperture models" : "aperture model")
                                                + " of FCC OET Bulletin 65, in the main beam of each antenna and at"
                                        : "Each mode's power is compared with a threshold, at")
                                + " its highest tune-up power."
                                + (measured ? " Where a measurement applies, it decides instead." : ""))
                + " A band is judged at its strictest frequency." + markets(exhibit));
        List<List<String>> formulas = new ArrayList<>(
                rows.stream().allMatch(row -> row.target() == null)
                        ? List.of()
                        : List.of(
                                List.of(
                                        "P = tune-up power × duty",
                                        "Time-averaged conducted power. The tune-up power is the target plus its tolerance"
                                                + (rows.stream().anyMatch(row -> row.measured() != null)
                                                        ? ", or the measured power if that is higher."
                                                        : ".")),
                                List.of(
                                        "EIRP = P × 10^((G − L) / 10)",
                                        "G is the antenna gain in dBi and L the cable loss in dB. ERP is 2.15 dB less.")));
        if (farField) {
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
        if (dish) {
            formulas.addAll(ofDishes(reflection));
        }
        if (measured) {
            formulas.addAll(ofMeasurements(results));
        }
        if (formulas.isEmpty()) {
            return;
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
        boolean near = results.stream().anyMatch(row -> row.basis() == Basis.DENSITY_AND_EXEMPTION);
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
                        + "Figures are rounded for display only. "
                        + (rows.stream().anyMatch(Row::hasMeasurement)
                                ? "A measurement holds only at its own frequency, gain and antenna, and at no shorter distance."
                                : "This exhibit contains no SAR or field measurement."));
    }

    private static List<List<String>> ofDishes(Reflection reflection) {
        return List.of(
                List.of(
                        "η = G·λ² / (πD)²",
                        "The efficiency of a dish of diameter D. In its formulas, G is a number and P is less the cable loss."
                                + (reflection == Reflection.NONE
                                        ? ""
                                        : " Each density is multiplied by " + Figures.plain(reflection.factor())
                                                + ", for " + Keys.of(reflection) + " reflection.")),
                List.of("S = 4P / (πD²/4)", "At the surface, and as a caution out to one diameter."),
                List.of("Sn = 16ηP / (πD²)", "In the near field, to Rn = D² / 4λ."),
                List.of(
                        "S = Sn·Rn / R",
                        "In the transition, to Rf = 0.6·D² / λ; as a caution, never less than the density at Rf."),
                List.of("S = P·G / (4πR²)", "In the far field. A mode passes where S is within the limit."));
    }

    private static List<List<String>> ofMeasurements(List<RowResult> results) {
        List<Measured> used = results.stream()
                .filter(row -> row.basis() == Basis.MEASUREMENT)
                .flatMap(row -> new MeasurementCheck(row.emission(), row.ruleSet()).applying().stream())
                .toList();
        List<List<String>> formulas = new ArrayList<>(List.of(List.of(
                "Share = measured / limit ≤ 1",
                "The duty at which it was made is already in a measurement, and is not applied again."
                        + (used.stream().anyMatch(Measured::squared)
                                ? " The share of a field above 10 MHz is squared."
                                : ""))));
        if (used.stream().anyMatch(each -> each.held().scaleDb() > 0)) {
            formulas.add(
                    List.of(
                            "measured × 10^(rise / 10)",
                            "Scaled up by the rise in time-averaged power, of 2 dB at most, and never down (KDB 447498 D01, 4.1). A field goes with the root."));
        }
        if (used.stream()
                .anyMatch(each -> !each.unit().equals(each.held().column().unit()))) {
            formulas.add(
                    List.of("S = E² / 377 = 377·H²", "The power density of a field that is measured from 300 MHz."));
        }
        return formulas;
    }
}
