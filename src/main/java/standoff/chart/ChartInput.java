package standoff.chart;

import java.awt.Color;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import standoff.assessment.Assessment;
import standoff.assessment.Emission;
import standoff.assessment.RuleSetResult;
import standoff.assessment.Summary;
import standoff.project.Column;
import standoff.project.Radio;
import standoff.project.Row;
import standoff.units.Texts;

/**
 * What a chart is drawn from.
 *
 * @param baseline the baseline's assessment while a scenario is shown
 * @param selection the positions of the selected rows, the leading one first
 * @param viewport null to fit the axes to the figures
 * @param ruleSet the id of the rule set whose exemptions are drawn; empty for the one that decides
 */
public record ChartInput(
        Assessment assessment,
        @Nullable Assessment baseline,
        List<Integer> selection,
        Palette palette,
        @Nullable Viewport viewport,
        String ruleSet) {
    private static final int MOST_SELECTED = 3;
    private static final int MOST_ROWS = 8;

    public ChartInput(
            Assessment assessment,
            @Nullable Assessment baseline,
            List<Integer> selection,
            Palette palette,
            @Nullable Viewport viewport) {
        this(assessment, baseline, selection, palette, viewport, "");
    }

    /** The rule set asked for, and otherwise the worst of those whose verdict turns on an exemption. */
    public RuleSetResult exemptionsOf() {
        return Collections.max(
                assessment.ruleSets(),
                Comparator.comparing(
                                (RuleSetResult result) -> result.ruleSet().id().equals(ruleSet))
                        .thenComparing(ChartKind::turnsOnExemption)
                        .thenComparing(RuleSetResult::verdict)
                        .thenComparing(result -> result.equals(assessment.governing())));
    }

    /** The rows to draw: the selection, what decides each verdict, then each radio's worst mode, strongest first. */
    List<Integer> rows(List<Summary> summaries) {
        RuleSetResult governing = assessment.governing();
        Comparator<Integer> strongestFirst = Comparator.comparingDouble(position -> -eirp(position));
        Stream<Integer> deciding = summaries.stream()
                .sorted(Comparator.comparing(
                        (Summary summary) -> !summary.ruleSet().equals(governing.ruleSet())))
                .flatMap(summary -> strongest(summary.rows(), strongestFirst));
        return Stream.of(
                        selection.stream().limit(MOST_SELECTED),
                        deciding,
                        strongest(governing.worstModes().boxed().toList(), strongestFirst))
                .flatMap(rows -> rows)
                .filter(position ->
                        position < assessment.device().rows().size() && assessment.emission(position) != null)
                .distinct()
                .limit(MOST_ROWS)
                .toList();
    }

    /** Those with a curve of the selection and of each radio's worst mode, strongest first. */
    List<Integer> curves() {
        return Stream.concat(
                        selection.stream().limit(MOST_SELECTED),
                        strongest(
                                assessment
                                        .governing()
                                        .worstModes()
                                        .filter(this::calculated)
                                        .boxed()
                                        .toList(),
                                Comparator.comparingDouble(position -> -eirp(position))))
                .filter(position -> position < assessment.rows().size() && calculated(position))
                .distinct()
                .limit(MOST_ROWS)
                .toList();
    }

    /** Whether the row has a calculated density, for which no measurement stands in. */
    boolean calculated(int position) {
        return eirp(position) > 0 && !assessment.restsOnMeasurement(position);
    }

    /** Says which rows a chart of calculated figures leaves out; empty if none. */
    String measuredNote() {
        List<String> names = assessment.counting().stream()
                .filter(assessment::restsOnMeasurement)
                .map(this::plainName)
                .toList();
        return names.isEmpty()
                ? ""
                : "Measured, so not drawn: "
                        + (names.size() > 2 ? Texts.count(names.size(), "row") : Texts.list(names));
    }

    private static Stream<Integer> strongest(List<Integer> rows, Comparator<Integer> strongestFirst) {
        PriorityQueue<Integer> kept = new PriorityQueue<>(strongestFirst.reversed());
        for (Integer row : rows) {
            if (kept.size() < MOST_ROWS || strongestFirst.compare(row, kept.element()) < 0) {
                kept.add(row);
            }
            if (kept.size() > MOST_ROWS) {
                kept.remove();
            }
        }
        return kept.stream().sorted(strongestFirst);
    }

    private double eirp(int position) {
        Emission emission = assessment.emission(position);
        return emission == null ? 0 : emission.exposure().eirpMw();
    }

    /** A row's name, with its markets where a chosen rule set does not count it. */
    String name(int position) {
        Row row = assessment.row(position);
        return plainName(position)
                + (assessment.ruleSets().stream().allMatch(result -> result.counts(position))
                        ? ""
                        : " (" + row.cell(Column.MARKETS).text() + " only)");
    }

    /** A row's name; on paper, its number if the name is too long. */
    String plainName(int position) {
        return palette.whole(assessment.row(position).name(), "Row " + (position + 1));
    }

    /** The name of a row's radio; on paper, the number of its first row if the name is too long. */
    String radio(int position) {
        return radio(assessment, position, palette);
    }

    static String radio(Assessment assessment, int position, Palette palette) {
        Radio radio = assessment.row(position).radio();
        return palette.whole(
                radio.name(), "Row " + (assessment.index().rowsOf(radio).get(0) + 1) + "'s radio");
    }

    Color colour(int position) {
        return palette.radio(assessment.index().radioNumber(position));
    }

    Viewport viewportOr(Viewport fitted) {
        return viewport == null ? fitted : viewport;
    }
}
