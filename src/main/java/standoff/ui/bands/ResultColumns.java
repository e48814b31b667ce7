package standoff.ui.bands;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import standoff.assessment.Assessment;
import standoff.assessment.Basis;
import standoff.assessment.Measured;
import standoff.assessment.RowResult;
import standoff.assessment.RuleSetResult;
import standoff.assessment.ShownVerdict;
import standoff.assessment.Verdict;
import standoff.project.Column;
import standoff.project.Row;
import standoff.rules.ExemptionResult;
import standoff.rules.Exposure;
import standoff.rules.RuleSet;
import standoff.rules.RuleSets;
import standoff.ui.session.Workspace;
import standoff.units.Figures;
import standoff.units.ReportUnits;

/** The table's calculated columns: the exposure, one rule set in full, and a margin for each of the others. */
final class ResultColumns {
    private static final String EXPOSURE = "Exposure";
    private static final String MARGINS = "Margin (dB)";

    private final Workspace workspace;
    private final List<GridColumn> columns = new ArrayList<>();

    ResultColumns(Workspace workspace) {
        this.workspace = workspace;
    }

    /** Whether this is the {@link GridColumn#heading} of a result. */
    static boolean isHeading(String text) {
        return Stream.concat(Stream.of(EXPOSURE, MARGINS), RuleSets.ALL.stream().map(RuleSet::name))
                .anyMatch(group -> text.startsWith(group + " "));
    }

    /** Two rule sets of power densities have room side by side, but not beside both markets and pairs. */
    static boolean allInFull(Assessment assessment) {
        List<RuleSetResult> all = assessment.ruleSets();
        return all.size() == 1
                || (all.size() == 2
                        && (assessment.pairing().isEmpty()
                                || assessment.rows().stream()
                                        .allMatch(
                                                row -> row.cell(Column.MARKETS).blank()))
                        && all.stream()
                                .noneMatch(result -> result.usesExemptions()
                                        || result.ruleSet().comparesField()));
    }

    List<GridColumn> columns(Set<Extra> asked, String focus) {
        List<RuleSetResult> ruleSets = workspace.assessment().ruleSets();
        Group exposure = new Group(EXPOSURE, ruleSets.get(0));
        exposure.add(
                "EIRP",
                "mW",
                60,
                row -> row.exposure().eirpMw(),
                row -> CellLook.of(eirp(row.exposure().eirpMw()))
                        .flagged(CellLook.Flag.FAINT, row.basis() == Basis.MEASUREMENT));
        if (asked.contains(Extra.FIELDS)) {
            exposure.addField("E", "V/m", 50, row -> row.emission().electricField());
            exposure.addField("H", "A/m", 60, row -> row.emission().magneticField());
        }
        boolean all = allInFull(workspace.assessment());
        Predicate<RuleSetResult> inFull = result -> all || result.ruleSet().id().equals(focus);
        ruleSets.stream().filter(inFull).forEach(result -> addInFull(result, asked));
        ruleSets.stream().filter(inFull.negate()).forEach(result -> {
            String[] name = (result.ruleSet().name() + " ").split(" ", 2);
            new Group(MARGINS, result)
                    .addJudged(
                            name[0],
                            name[1].strip(),
                            // Alone, it must be as wide as the name of its group.
                            ruleSets.size() == 2 ? 78 : Math.max(60, 8 * name[0].length()),
                            row -> -row.usage(),
                            row -> judged(row, Figures.marginDb(row.usage()), Double.NaN));
        });
        return columns;
    }

    private void addInFull(RuleSetResult result, Set<Extra> asked) {
        Group group = new Group(result.ruleSet().name(), result);
        ReportUnits units = result.ruleSet().units();
        Set<Basis> bases = result.usesExemptions()
                ? result.rows().map(RowResult::basis).collect(Collectors.toSet())
                : Set.of(Basis.DENSITY);
        boolean exemptions = bases.contains(Basis.EXEMPTION) || bases.contains(Basis.DENSITY_AND_EXEMPTION);
        boolean ratios = bases.stream().anyMatch(basis -> basis.usesRatio() || basis == Basis.AT_MOST);
        boolean shares = ratios || bases.contains(Basis.MEASUREMENT);
        if (ratios) {
            group.addField(
                    "Density",
                    units.densityUnit(),
                    64,
                    row -> units.density(row.emission().densityWm2()));
            group.add(
                    "Limit",
                    units.densityUnit(),
                    60,
                    RowResult::limitWm2,
                    row -> aside(
                            row,
                            Figures.significant(
                                    units.density(row.limitWm2()), row.limitWm2() < units.toWm2(1) ? 3 : 4)));
        }
        if (ratios && result.ruleSet().comparesField()) {
            group.addField("E", "V/m", 44, row -> row.emission().electricField());
            group.addAside("E limit", "V/m", 52, RowResult::electricLimit);
        }
        if (exemptions && (!shares || result.rows().anyMatch(row -> row.exemption() != null))) {
            columns.add(new GridColumn(
                    group.name, "Exempt by", "", 82, null, true, group.look(ResultColumns::exemption), null));
            group.addExempt("Power", 54, ExemptionResult::powerMw);
            group.addExempt("Threshold", 76, exemption -> exemption.threshold().milliwatts());
        }
        if (shares && !ratios) {
            group.add(
                    "Measured",
                    "and its limit",
                    96,
                    row -> row.measured().map(Measured::share).orElse(Double.NaN),
                    ResultColumns::measured);
        }
        if (asked.contains(Extra.DIFFERENCE)) {
            group.addAside("Margin", units.densityUnit(), 66, row -> units.density(row.marginWm2()));
        }
        if (shares) {
            group.add("Margin", "dB", 58, row -> -row.usage(), row -> CellLook.of(Figures.marginDb(row.usage())));
        }
        if (asked.contains(Extra.REACH)) {
            group.add(
                    "Reached at",
                    "cm",
                    84,
                    RowResult::minDistanceCm,
                    row -> aside(row, atMost(row) + Figures.up(row.minDistanceCm(), 1))
                            .hinting(
                                    row.minDistanceCm() < Exposure.MOBILE_CM
                                            ? "The manual must still state the distance evaluated."
                                            : ""));
        }
        if (shares) {
            group.addJudged(
                    "Of limit",
                    "%",
                    96,
                    RowResult::usage,
                    row -> judged(row, Figures.percent(row.usage()), row.usage()));
        } else {
            group.addJudged(
                    "Margin",
                    "dB",
                    66,
                    row -> -row.usage(),
                    row -> judged(row, Figures.marginDb(row.usage()), Double.NaN));
        }
    }

    /** Adds columns under one heading, of one rule set's results. */
    private final class Group {
        final String name;
        final RuleSetResult result;
        final int rows = workspace.device().rows().size();

        Group(String name, RuleSetResult result) {
            this.name = name;
            this.result = result;
        }

        IntFunction<CellLook> look(Function<RowResult, CellLook> look) {
            return position -> {
                RowResult row = position < rows ? row(position) : null;
                return row != null
                        ? look.apply(row)
                        : position < rows ? absent(workspace.assessment().row(position)) : CellLook.EMPTY;
            };
        }

        private CellLook absent(Row row) {
            return row.usedIn(result.ruleSet().market())
                    ? CellLook.EMPTY
                    : CellLook.of("n/a")
                            .flagged(CellLook.Flag.FAINT, true)
                            .hinting("Used only in " + row.cell(Column.MARKETS).text() + ", so it does not count under "
                                    + result.ruleSet().name() + ".");
        }

        /** The exposure is the same under every rule set that counts the row. */
        private @Nullable RowResult row(int position) {
            RowResult row = result.row(position);
            return row != null || !name.equals(EXPOSURE)
                    ? row
                    : workspace.assessment().ruleSets().stream()
                            .flatMap(other -> Stream.ofNullable(other.row(position)))
                            .findFirst()
                            .orElse(null);
        }

        IntToDoubleFunction figure(ToDoubleFunction<RowResult> figure) {
            return position -> {
                RowResult row = row(position);
                return row == null ? Double.NaN : figure.applyAsDouble(row);
            };
        }

        void add(
                String title,
                String unit,
                double width,
                ToDoubleFunction<RowResult> figure,
                Function<RowResult, CellLook> look) {
            columns.add(new GridColumn(name, title, unit, width, null, false, look(look), figure(figure)));
        }

        void addAside(String title, String unit, double width, ToDoubleFunction<RowResult> figure) {
            add(title, unit, width, figure, row -> aside(row, Figures.significant(figure.applyAsDouble(row), 3)));
        }

        /** For a calculated density or field. */
        void addField(String title, String unit, double width, ToDoubleFunction<RowResult> figure) {
            add(
                    title,
                    unit,
                    width,
                    figure,
                    row -> aside(row, atMost(row) + Figures.significant(figure.applyAsDouble(row), 3)));
        }

        void addExempt(String title, double width, ToDoubleFunction<ExemptionResult> figure) {
            ToDoubleFunction<RowResult> of =
                    row -> row.exemption() == null ? Double.NaN : figure.applyAsDouble(row.exemption());
            add(
                    title,
                    "mW",
                    width,
                    of,
                    row -> CellLook.of(row.exemption() == null ? "" : Figures.significant(of.applyAsDouble(row), 3)));
        }

        void addJudged(
                String title,
                String unit,
                double width,
                ToDoubleFunction<RowResult> figure,
                Function<RowResult, CellLook> look) {
            IntFunction<CellLook> plain = look(look);
            columns.add(new GridColumn(
                    name,
                    title,
                    unit,
                    width,
                    null,
                    false,
                    position -> plain.apply(position).flagged(CellLook.Flag.WORST, result.hasLeastMargin(position)),
                    figure(figure)));
        }
    }

    private static String eirp(double milliwatts) {
        return milliwatts >= 10 && milliwatts < 1e4 ? Figures.fixed(milliwatts, 1) : Figures.significant(milliwatts, 3);
    }

    private static CellLook aside(RowResult row, String text) {
        boolean information = !row.basis().usesRatio();
        return CellLook.of(text)
                .flagged(CellLook.Flag.FAINT, information)
                .hinting(
                        !information
                                ? ""
                                : row.basis() == Basis.AT_MOST
                                        ? row.reason()
                                        : row.basis() == Basis.MEASUREMENT
                                                ? "For information: a measurement decides this row."
                                                : "For information: power density does not decide this row.");
    }

    private static String atMost(RowResult row) {
        return row.basis() == Basis.AT_MOST ? "at most " : "";
    }

    private static CellLook measured(RowResult row) {
        return row.measured()
                .map(each -> CellLook.of(Figures.brief(each.value(), 3) + " of " + Figures.brief(each.limit(), 3) + " "
                                + each.unit())
                        .hinting(each + ", " + each.clause()))
                .orElse(CellLook.EMPTY);
    }

    private static CellLook exemption(RowResult row) {
        ExemptionResult result = row.exemption();
        if (result == null) {
            return CellLook.of(
                            row.basis() == Basis.EXEMPTION || row.basis() == Basis.DENSITY_AND_EXEMPTION ? "none" : "")
                    .hinting(row.reason());
        }
        ExemptionResult.Rounded rounded = result.rounded();
        return CellLook.of(result.exemption().name().replaceFirst(" ex(emption|clusion)$", ""))
                .flagged(CellLook.Flag.OFF, !result.met())
                .hinting(result.exemption().name() + ", " + result.exemption().clause(row.exposure())
                        + (result.met() ? ": met" : ": not met")
                        + (rounded == null
                                ? ""
                                : ". Value " + Figures.fixed(rounded.value(), 1) + " (unrounded "
                                        + Figures.fixed(rounded.rawValue(), 3) + ") against " + rounded.limit()));
    }

    private CellLook judged(RowResult row, String figure, double bar) {
        ShownVerdict shown = workspace.assessment().shown(row.verdict());
        String symbol = row.verdict() == Verdict.PASS ? "" : shown.symbol() + " ";
        return CellLook.of(symbol + figure)
                .judged(shown, bar)
                .hinting((row.ruleSet().name() + ", this row on its own: " + shown.word() + ". "
                                + row.measured().map(each -> each + ". ").orElse("") + row.reason())
                        .strip());
    }
}
