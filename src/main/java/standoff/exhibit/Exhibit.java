package standoff.exhibit;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import standoff.assessment.Assessment;
import standoff.chart.Chart;
import standoff.chart.ChartInput;
import standoff.chart.ChartKind;
import standoff.chart.Palette;
import standoff.exhibit.parts.Manuscript;
import standoff.exhibit.parts.TableOf;
import standoff.files.Version;
import standoff.project.Conditions;
import standoff.project.Contents;
import standoff.project.Detail;
import standoff.project.Details;
import standoff.project.Keys;
import standoff.project.Project;
import standoff.project.Radio;
import standoff.project.Reflection;
import standoff.project.Row;
import standoff.project.Tier;
import standoff.units.BadValueException;
import standoff.units.Figures;
import standoff.units.Texts;

/**
 * What is exported: a scenario of a project, and its assessment. One with a bad cell is refused, with a {@link BadValueException} that names the cell. */
public record Exhibit(Project project, int scenario, Assessment assessment) {
    public Exhibit {
        assessment.problems().findFirst().ifPresent(problem -> {
            throw new BadValueException(problem.toString());
        });
    }

    public Details details() {
        return project.details();
    }

    public boolean has(Contents.Section section) {
        return details().contents().has(section);
    }

    public Conditions conditions() {
        return assessment.device().conditions();
    }

    /** The positions of the rows that transmit. */
    public List<Integer> rows() {
        return IntStream.range(0, assessment.device().rows().size())
                .filter(row -> assessment.emission(row) != null)
                .boxed()
                .toList();
    }

    public Row row(int position) {
        return assessment.row(position);
    }

    /** A table of these rows that starts with their number and names. */
    TableOf<Integer> tableOf(List<Integer> rows) {
        return new TableOf<>(rows)
                .figures("No.", "", position -> Integer.toString(position + 1))
                .words("Radio", position -> row(position).radio().name())
                .words("Mode", position -> row(position).mode())
                .ifAny(position -> !row(position).mode().isEmpty());
    }

    public String title() {
        return "RF exposure evaluation";
    }

    /** For the foot of each page. */
    String reference() {
        Stream<String> numbers = Stream.of(Detail.FCC_ID, Detail.IC_NUMBER, Detail.REPORT_NUMBER)
                .filter(detail -> !details().get(detail).isEmpty())
                .map(detail -> detail.title() + " " + Texts.label(details().get(detail)));
        return Texts.shortened(Stream.concat(Stream.of(title()), numbers).collect(joining(" · ")), 105);
    }

    Manuscript manuscript() {
        return new Manuscript(
                (title() + " " + details().deviceName()).strip(),
                reference(),
                details().contents().paper(),
                (writer, progress) -> ExhibitText.write(this, writer, progress));
    }

    /** The details that are given, and the conditions, as labels and values. */
    public List<List<String>> facts() {
        List<List<String>> facts = new ArrayList<>();
        Arrays.stream(Detail.values())
                .filter(detail ->
                        detail != Detail.NOTES && !details().get(detail).isEmpty())
                .forEach(detail ->
                        facts.add(List.of(detail.title(), details().get(detail).strip())));
        if (scenario != Project.BASELINE) {
            facts.add(List.of("Configuration", project.scenarioName(scenario)));
        }
        boolean anyOwn = rows().stream().anyMatch(position -> row(position).distance() != null);
        facts.add(List.of(
                "Separation",
                (conditions().distance().textWithUnit().endsWith("km")
                                ? Figures.plain(conditions().distanceCm() / 100) + " m"
                                : conditions().distance().textWithUnit())
                        + (anyOwn ? ", where a row gives no other" : "")
                        + (conditions().extremity() ? ", worn on a limb" : "")));
        facts.add(List.of(
                "Exposure",
                conditions().tier() == Tier.GENERAL
                        ? "General population (uncontrolled)"
                        : "Occupational (controlled)"));
        if (conditions().reflection() != Reflection.NONE) {
            facts.add(List.of(
                    "Reflection",
                    Keys.of(conditions().reflection()) + ", a factor of "
                            + Figures.plain(conditions().reflection().factor())));
        }
        facts.add(List.of(
                "Rule sets",
                assessment.ruleSets().stream()
                        .map(result -> result.ruleSet().name())
                        .collect(joining(", "))));
        facts.add(List.of("Calculated with", "Standoff " + Version.number()));
        List<String> off = assessment.index().radios().stream()
                .filter(radio -> assessment.device().switchedOff().contains(radio.id()))
                .map(Radio::name)
                .toList();
        if (!off.isEmpty()) {
            facts.add(List.of("Not evaluated", String.join(", ", off) + " (switched off)"));
        }
        return facts;
    }

    /** Whether any two radios transmit at the same time. */
    boolean anyTogether() {
        return assessment.ruleSets().get(0).combinations().stream()
                .anyMatch(combination -> combination.parts().size() > 1);
    }

    /** The charts that it shows, the deciding one first. */
    public List<ChartKind> charts() {
        boolean sums = anyTogether();
        boolean density = assessment.ruleSets().stream()
                .anyMatch(result -> result.rows().anyMatch(row -> row.basis().usesRatio()));
        boolean threshold = ChartKind.deciding(assessment) == ChartKind.THRESHOLD;
        return Stream.of(ChartKind.THRESHOLD, ChartKind.DENSITY, ChartKind.SHARE, ChartKind.LIMITS)
                .filter(kind -> switch (kind) {
                    case WORST_CASE -> false;
                    case THRESHOLD -> threshold;
                    case DENSITY, LIMITS -> density || !threshold;
                    case SHARE -> sums;
                })
                .toList();
    }

    public Chart chart(ChartKind kind) {
        return kind.of(new ChartInput(assessment, null, List.of(), Palette.paper(), null));
    }
}
