package standoff.cli;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import standoff.assessment.Assessment;
import standoff.assessment.Boundary;
import standoff.assessment.CombinationResult;
import standoff.assessment.Finding;
import standoff.assessment.GainLimit;
import standoff.assessment.Lever;
import standoff.assessment.Remedy;
import standoff.assessment.RowBounds;
import standoff.assessment.RowResult;
import standoff.assessment.RuleSetResult;
import standoff.files.JsonWriter;
import standoff.project.Antenna;
import standoff.project.Device;
import standoff.project.Keys;
import standoff.project.Row;
import standoff.project.Tier;
import standoff.reading.Explanation;
import standoff.rules.ExemptionResult;

/** The output of {@code evaluate --format json}. Scripts rely on these names: add to them, and never rename. */
final class JsonReport {
    private final JsonWriter json;
    private final Assessment assessment;

    JsonReport(JsonWriter json, Assessment assessment) {
        this.json = json;
        this.assessment = assessment;
    }

    void write(List<Finding> findings) {
        json.text("verdict", assessment.shown().key());
        ToConfirm.write(json, assessment);
        json.objects("ruleSets", assessment.ruleSets(), this::ruleSet)
                .objects(
                        "bands",
                        GainLimit.of(assessment, 0),
                        band -> json.number("row", band.position())
                                .number("capDbm", band.capDbm())
                                .number("exposureGainDbi", band.dbi())
                                .number("allowedGainDbi", band.allowedDbi())
                                .text(
                                        "capClause",
                                        band.cap() == null
                                                ? null
                                                : requireNonNull(band.cap()).clause()))
                .objects(
                        "findings",
                        findings,
                        finding -> json.text("code", finding.code())
                                .number("row", finding.row() < 0 ? Double.NaN : finding.row())
                                .text("message", finding.message()));
    }

    static void remedies(JsonWriter json, Device device, List<Remedy> remedies) {
        json.objects("remedies", remedies, remedy -> {
            json.text("kind", Keys.of(remedy.kind())).text("text", remedy.text());
            if (remedy.kind() == Remedy.Kind.POWER) {
                json.objects(
                        "changes",
                        remedy.cuts(),
                        cut -> json.number("row", cut.row()).number("powerDb", -cut.db()));
            }
            if (remedy.kind() == Remedy.Kind.DISTANCE) {
                json.number("distanceCm", remedy.distanceCm())
                        .integers(
                                "rows",
                                IntStream.range(0, device.rows().size())
                                        .filter(row -> Lever.DISTANCE.of(
                                                        remedy.device().rows().get(row),
                                                        remedy.device().conditions())
                                                != Lever.DISTANCE.of(
                                                        device.rows().get(row), device.conditions()))
                                        .boxed()
                                        .toList());
            }
        });
    }

    static void explanation(JsonWriter json, Explanation explanation) {
        Consumer<Explanation.Item> item = each ->
                json.text("text", each.text()).text("place", each.place()).text("reason", each.reason());
        json.object(
                "explanation",
                () -> json.objects(
                                "inputs",
                                explanation.inputs(),
                                input -> json.number("row", input.row())
                                        .text("input", Keys.of(input.column()))
                                        .text("value", input.value())
                                        .text("place", input.place())
                                        .text("how", input.how()))
                        .objects("setAside", explanation.setAside(), item)
                        .objects("open", explanation.open(), item));
    }

    private void ruleSet(RuleSetResult result) {
        RowBounds bounds = RowBounds.of(result);
        json.text("id", result.ruleSet().id())
                .text("verdict", assessment.shown(result.verdict()).key())
                .number("worst", result.worst())
                .number("minDistanceCm", result.minDistanceCm())
                .object(
                        "boundariesCm",
                        () -> Stream.of(Tier.values())
                                .forEach(
                                        tier -> json.number(Keys.of(tier), Boundary.limitCm(assessment, result, tier))))
                .objects(
                        "rows",
                        IntStream.range(0, assessment.device().rows().size())
                                .boxed()
                                .toList(),
                        position -> row(result, bounds, position))
                .objects("combinations", result.combinations(), this::combination);
    }

    private void row(RuleSetResult result, RowBounds bounds, int position) {
        Row input = assessment.row(position);
        json.text("radio", input.radio().name()).text("mode", input.mode());
        RowResult row = result.row(position);
        if (row == null) {
            json.flag(assessment.device().transmits(input) ? "otherMarket" : "switchedOff", true)
                    .text("verdict", null);
            return;
        }
        json.number("frequencyMhz", row.frequencyMhz())
                .number("distanceCm", row.exposure().distanceCm())
                .number("powerMw", row.exposure().powerMw())
                .number("gainDbi", input.gainDbi())
                .number("eirpMw", row.exposure().eirpMw())
                .number("densityWm2", row.emission().densityWm2())
                .number("electricFieldVm", row.emission().electricField())
                .number("magneticFieldAm", row.emission().magneticField())
                .number("limitWm2", row.limitWm2())
                .number("ratio", row.ratio())
                .number("marginWm2", row.marginWm2())
                .number("marginDb", row.marginDb())
                .number("minDistanceCm", row.minDistanceCm())
                .number("share", row.share())
                .text("verdict", Keys.of(row.verdict()))
                .number("maxPowerDbm", bounds.maxPowerDbm(position))
                .number("maxGainDbi", bounds.maxGainDbi(position))
                .number("electricLimitVm", row.electricLimit())
                .text("kind", Keys.of(input.kind()))
                .text(
                        "antenna",
                        assessment
                                .device()
                                .antennaOf(input.radio())
                                .map(Antenna::name)
                                .orElse(null))
                .text("basis", Keys.of(row.basis()))
                .text("reason", row.reason().isEmpty() ? null : row.reason())
                .objects("exemptions", row.exemptions(), this::exemption);
        row.emission()
                .dish()
                .ifPresent(dish -> json.object(
                        "aperture",
                        () -> json.number("efficiency", dish.efficiency())
                                .number(
                                        "surfaceWm2",
                                        dish.surfaceWm2(row.exposure().eirpMw()))
                                .number(
                                        "nearFieldWm2",
                                        dish.nearFieldWm2(row.exposure().eirpMw()))
                                .number("nearFieldEndCm", dish.nearFieldEndCm())
                                .number("farFieldStartCm", dish.farFieldStartCm())
                                .number(
                                        "farFieldWm2",
                                        dish.farFieldWm2(row.exposure().eirpMw()))));
        row.measured()
                .ifPresent(measured -> json.number("measuredValue", measured.value())
                        .number("measuredLimit", measured.limit())
                        .text("measuredUnit", measured.unit()));
    }

    private void exemption(ExemptionResult result) {
        json.text("id", result.exemption().id())
                .number("powerMw", result.powerMw())
                .number("thresholdMw", result.threshold().milliwatts())
                .flag("exempt", result.met());
        ExemptionResult.Rounded rounded = result.rounded();
        if (rounded != null) {
            json.number("value", rounded.value()).number("rawValue", rounded.rawValue());
        }
    }

    private void combination(CombinationResult result) {
        json.text(
                        "name",
                        result.combination().name().isEmpty()
                                ? null
                                : result.combination().name())
                .integers(
                        "rows",
                        result.parts().stream().map(CombinationResult.Part::row).toList())
                .number("sum", result.sum())
                .number("minDistanceCm", result.minDistanceCm())
                .text("verdict", Keys.of(result.verdict()))
                .text("reason", result.reason().isEmpty() ? null : result.reason());
    }
}
