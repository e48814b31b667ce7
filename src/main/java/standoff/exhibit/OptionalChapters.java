package standoff.exhibit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import standoff.assessment.Assessment;
import standoff.assessment.GainLimit;
import standoff.changes.Comparison;
import standoff.exhibit.parts.Outline;
import standoff.exhibit.parts.Part;
import standoff.project.Market;
import standoff.units.Figures;

/** The chapters that are there only on request: the scenarios, and the gain that each band allows. */
final class OptionalChapters {
    private final Exhibit exhibit;
    private final Assessment assessment;
    private final Outline out;

    OptionalChapters(Exhibit exhibit, Outline out) {
        this.exhibit = exhibit;
        this.assessment = exhibit.assessment();
        this.out = out;
    }

    void scenarios() {
        if (exhibit.project().scenarios().isEmpty()) {
            return;
        }
        out.chapter("Scenarios compared");
        Comparison comparison = Comparison.of(exhibit.project());
        int perTable = 3;
        for (int first = 1; first < comparison.names().size(); first += perTable) {
            List<Integer> columns = IntStream.concat(
                            IntStream.of(0),
                            IntStream.range(
                                    first,
                                    Math.min(
                                            first + perTable, comparison.names().size())))
                    .boxed()
                    .toList();
            BiFunction<String, Function<Integer, String>, List<String>> line = (label, cell) ->
                    Stream.concat(Stream.of(label), columns.stream().map(cell)).toList();
            List<List<String>> rows = new ArrayList<>(List.of(line.apply(
                    "What differs",
                    i -> i == 0
                            ? Figures.NONE
                            : String.join("\n", comparison.differences().get(i)))));
            comparison
                    .lines()
                    .forEach(figures -> rows.add(line.apply(figures.label(), i -> {
                        Comparison.Entry entry = figures.entries().get(i);
                        return entry.verdict() != null
                                ? entry.verdict().word()
                                : entry.text() + (entry.change().isEmpty() ? "" : " (" + entry.change() + ")");
                    })));
            out.table(
                    Part.Table.of(line.apply("", comparison.names()::get), perTable + 2, rows),
                    "A figure in brackets is the change from the baseline.");
        }
    }

    void gains() {
        out.chapter("Allowed antenna gain for each band");
        out.lead(
                "The exposure gain is the largest with which a band passes every rule set above, with the other radios as evaluated. The allowed gain also keeps its EIRP within the service's cap. "
                        + (assessment.ruleSets().stream()
                                        .anyMatch(result -> result.ruleSet().market() == Market.US)
                                ? "The FCC's caps are taken for the device's class: "
                                        + exhibit.conditions()
                                                .deviceClass()
                                                .title()
                                                .toLowerCase(Locale.ROOT) + ". "
                                : "")
                        + (ListedPairs.of(assessment).stream().anyMatch(ListedPairs::any)
                                ? "Bands that pair share their room. "
                                : "")
                        + "The gains hold for one radio at a time. Limits on spectral density are not checked.");
        List<GainLimit> limits = GainLimit.of(assessment, 0);
        out.add(new Part.Table(
                GainLimit.titles(),
                List.of(false, false, true, true, true, false, true, false, true, false),
                limits.size(),
                row -> limits.get(row).cells()));
    }
}
