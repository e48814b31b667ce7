package standoff.files;

import static java.util.stream.Collectors.toSet;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import standoff.assessment.Verdict;
import standoff.project.Device;
import standoff.project.Keys;
import standoff.project.Results;
import standoff.project.Revision;
import standoff.project.Row;
import standoff.units.Texts;

/** A project file's {@code revisions}. A figure is written with every digit, so that it reads back as it was filed. */
final class RevisionFields {
    private RevisionFields() {}

    static void write(JsonWriter json, List<Revision> revisions, Consumer<Device> inputs) {
        if (!revisions.isEmpty()) {
            json.objects(
                    "revisions",
                    revisions,
                    revision -> json.text("label", revision.label())
                            .text("date", revision.date())
                            .text("standoff", revision.version())
                            .text("reportNumber", revision.reportNumber())
                            .object("inputs", () -> inputs.accept(revision.device()))
                            .objects("results", revision.results(), results -> write(json, results)));
        }
    }

    private static void write(JsonWriter json, Results results) {
        write(json.text("ruleSet", results.ruleSet()), results.whole());
        json.objects("rows", new TreeMap<>(results.rows()).entrySet(), entry -> {
            Results.OfRow row = entry.getValue();
            write(json.number("id", entry.getKey()), row.outcome());
            json.number("usage", row.usage())
                    .number("powerMw", row.powerMw())
                    .number("eirpMw", row.eirpMw())
                    .number("distanceCm", row.distanceCm())
                    .number("densityWm2", row.densityWm2())
                    .number("limitWm2", row.limitWm2());
        });
        json.objects("sums", results.sums(), sum -> {
            write(json.text("name", sum.name()).flag("together", sum.together()), sum.outcome());
            json.integers("rows", sum.rowIds());
        });
    }

    private static void write(JsonWriter json, Results.Outcome outcome) {
        json.text("verdict", outcome.verdict()).number("share", outcome.share());
    }

    static List<Revision> read(JsonNode node, Function<JsonNode, Device> inputs) {
        List<Revision> revisions = node.list("revision", each -> revision(each, inputs));
        if (revisions.stream()
                        .map(each -> Texts.folded(each.label()))
                        .distinct()
                        .count()
                < revisions.size()) {
            throw node.problem("each revision needs a label of its own");
        }
        return revisions;
    }

    private static Revision revision(JsonNode node, Function<JsonNode, Device> inputs) {
        node.only("label", "date", "standoff", "reportNumber", "inputs", "results");
        Device device = node.get("inputs").map(inputs);
        Set<Integer> ids = device.rows().stream().map(Row::id).collect(toSet());
        List<Results> results = node.get("results").list("result", each -> results(each, ids));
        if (!results.stream()
                .map(Results::ruleSet)
                .toList()
                .equals(device.conditions().ruleSets())) {
            throw node.problem("it needs the results of each of its rule sets, in their order");
        }
        return new Revision(
                Texts.label(node.get("label").text()),
                node.get("date").text(),
                node.get("standoff").text(),
                node.get("reportNumber").textOrEmpty(),
                device,
                results);
    }

    private static Results results(JsonNode node, Set<Integer> ids) {
        node.only("ruleSet", "verdict", "share", "rows", "sums");
        Map<Integer, Results.OfRow> rows = new HashMap<>();
        node.get("rows")
                .list("row", row -> Map.entry(ProjectReader.known(row.get("id"), ids, "row"), row(row)))
                .forEach(row -> rows.put(row.getKey(), row.getValue()));
        return new Results(
                node.get("ruleSet").text(),
                outcome(node),
                rows,
                node.get("sums")
                        .list(
                                "sum",
                                sum -> new Results.Sum(
                                        sum.only("name", "together", "verdict", "share", "rows")
                                                .get("name")
                                                .text(),
                                        sum.get("rows").list("row", id -> ProjectReader.known(id, ids, "row")),
                                        sum.get("together").flag(),
                                        outcome(sum))));
    }

    private static Results.OfRow row(JsonNode node) {
        node.only("id", "verdict", "share", "usage", "powerMw", "eirpMw", "distanceCm", "densityWm2", "limitWm2");
        return new Results.OfRow(
                outcome(node),
                node.get("usage").figure(),
                node.get("powerMw").figure(),
                node.get("eirpMw").figure(),
                node.get("distanceCm").figure(),
                node.get("densityWm2").figure(),
                node.get("limitWm2").figure());
    }

    private static Results.Outcome outcome(JsonNode node) {
        return new Results.Outcome(
                Keys.of(node.get("verdict").constant(Verdict.class)),
                node.get("share").figure());
    }
}
