package standoff.assessment;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import standoff.project.Column;
import standoff.project.Combination;
import standoff.project.Device;
import standoff.project.Note;
import standoff.project.Radio;
import standoff.project.RadioIndex;
import standoff.project.Row;
import standoff.rules.Exposure;
import standoff.units.Figures;
import standoff.units.Texts;

/** Collects the findings of an assessment. */
public final class Findings {
    private static final double WIRELESS_CHARGERS_BELOW_MHZ = 4;

    private final Assessment assessment;
    private final Device device;
    private final List<Finding> found = new ArrayList<>();

    private Findings(Assessment assessment) {
        this.assessment = assessment;
        this.device = assessment.device();
    }

    /** The bad cells, then what concerns the project as a whole, then each row in turn. */
    public static List<Finding> of(Assessment assessment, List<Note> notes) {
        Findings findings = new Findings(assessment);
        assessment.problems().forEach(findings::badCell);
        notes.stream().filter(note -> note.holdsFor(findings.device)).forEach(findings::note);
        findings.radios();
        findings.milderCombinations();
        findings.found.addAll(UncheckedRules.in(assessment));
        Cautions cautions = new Cautions(assessment, findings.found);
        cautions.otherProcedure();
        cautions.publicLevels();
        Slips slips = new Slips(findings.found);
        slips.checkNames(assessment.index());
        for (int i = 0; i < assessment.device().rows().size(); i++) {
            Emission emission = assessment.emission(i);
            if (emission != null) {
                findings.row(i, emission);
                cautions.check(i, emission);
                slips.check(i, emission);
            }
        }
        return List.copyOf(findings.found);
    }

    private void add(String code, int row, @Nullable Column column, String message) {
        found.add(new Finding(code, row, column, message));
    }

    private void note(Note note) {
        Set<Integer> ids = note.column() == null ? Set.of() : new HashSet<>(note.rows());
        List<Integer> rows = IntStream.range(
                        0, ids.isEmpty() ? 0 : device.rows().size())
                .filter(i -> ids.contains(device.rows().get(i).id()))
                .boxed()
                .toList();
        if (rows.size() == 1) {
            add(note.code(), rows.get(0), note.column(), note.message());
        } else {
            boolean some = rows.size() > 1 && rows.size() < device.rows().size();
            add(note.code(), -1, null, (some ? "Rows " + Texts.numbers(rows) + ": " : "") + note.message());
        }
    }

    private void badCell(Problem problem) {
        Column column = problem.column();
        if (column == null) {
            return;
        }
        boolean negative = column == Column.TOLERANCE
                && Texts.normalise(device.rows().get(problem.row()).cell(column).text())
                        .matches("-\\s*[\\d.,].*");
        add(
                negative ? "negative-tolerance" : "bad-cell",
                problem.row(),
                column,
                column.title() + ": " + problem.message());
    }

    private void radios() {
        RadioIndex index = assessment.index();
        assessment
                .assumedToPair()
                .forEach(
                        radio -> add(
                                "pairs-assumed",
                                index.rowsOf(radio).get(0),
                                Column.RADIO,
                                radio
                                        + " has LTE and NR modes and lists no pair of them, so any LTE mode is taken to transmit with any NR mode. List its pairs, or none."));
        BitSet combined = new BitSet();
        device.combinations().stream()
                .flatMap(c -> c.members().stream())
                .flatMap(m -> index.rowsOf(m).stream())
                .forEach(combined::set);
        for (Radio radio : index.radios()) {
            List<Integer> rows = index.rowsOf(radio);
            if (device.switchedOff().contains(radio.id())) {
                add(
                        "switched-off",
                        rows.get(0),
                        Column.RADIO,
                        radio + " is switched off, and is left out of every result.");
            } else if (!device.combinations().isEmpty() && rows.stream().noneMatch(combined::get)) {
                add(
                        "transmits-alone",
                        rows.get(0),
                        Column.RADIO,
                        radio + " is in no combination, so it is taken never to transmit with another radio.");
            }
        }
    }

    private void milderCombinations() {
        for (Combination combination : assessment.complete() ? device.combinations() : List.<Combination>of()) {
            Combination whole = assessment.index().wholeRadios(combination);
            if (whole.equals(combination) || whole.members().size() < 2) {
                continue;
            }
            for (RuleSetResult result : assessment.ruleSets()) {
                CombinationResult worst = result.judge(whole);
                boolean covered = result.combinations().stream()
                        .anyMatch(c -> assessment
                                        .index()
                                        .wholeRadios(c.combination())
                                        .members()
                                        .containsAll(whole.members())
                                && (Double.isNaN(c.sum()) || Figures.atMost(worst.sum(), c.sum())));
                if (!covered) {
                    String modes = worst.parts().stream()
                            .map(part -> device.rows().get(part.row()).name())
                            .collect(joining(" + "));
                    String outcome = Double.isNaN(worst.sum()) ? "no sum" : Figures.percent(worst.sum()) + " %";
                    add(
                            "milder-combination",
                            -1,
                            null,
                            assessment.index().name(combination) + " is not the worst case of its radios: under "
                                    + result.ruleSet().name() + " it gives "
                                    + Figures.percent(result.judge(combination).sum()) + " %, and " + modes
                                    + " gives " + outcome
                                    + ". Declare the whole radios unless those modes cannot transmit together.");
                    break;
                }
            }
        }
    }

    private void measurements(int position, Emission emission) {
        Map<String, List<String>> ruleSetsByReason = new LinkedHashMap<>();
        Map<String, HeldMeasurement> about = new HashMap<>();
        for (RuleSetResult result :
                emission.row().hasMeasurement() ? assessment.ruleSets() : List.<RuleSetResult>of()) {
            for (MeasurementCheck.Unused unused : result.counts(position)
                    ? new MeasurementCheck(emission, result.ruleSet()).unused()
                    : List.<MeasurementCheck.Unused>of()) {
                ruleSetsByReason
                        .computeIfAbsent(unused.why(), why -> new ArrayList<>())
                        .add(result.ruleSet().name());
                about.put(unused.why(), unused.held());
            }
        }
        ruleSetsByReason.forEach((why, names) -> {
            HeldMeasurement held = requireNonNull(about.get(why));
            add(
                    held.holds() ? "measurement-not-used" : "measurement-void",
                    position,
                    held.column(),
                    emission.row().name()
                            + (names.size() == assessment.ruleSets().size() ? "" : ", under " + Texts.list(names))
                            + ": " + why);
        });
    }

    private void row(int position, Emission emission) {
        Row row = emission.row();
        Exposure exposure = emission.exposure();
        if (emission.measuredGoverns()) {
            add(
                    "measured-above-tune-up",
                    position,
                    Column.MEASURED,
                    "The measured power of " + row.name() + ", " + row.measured()
                            + ", is above the target plus tolerance, and is used instead.");
        }
        measurements(position, emission);
        if (Double.isNaN(exposure.powerMw())
                && row.radiated()
                && assessment.ruleSets().stream()
                        .map(result -> result.row(position))
                        .anyMatch(result -> result != null && result.basis() != Basis.MEASUREMENT)) {
            add(
                    "radiated-without-gain",
                    position,
                    Column.GAIN,
                    row.name() + " has a radiated power and no antenna gain. Give the gain:"
                            + " without it the conducted power is unknown, and no exemption that compares it can be met.");
        }
        boolean ratioUsed = false;
        List<String> overLimit = new ArrayList<>();
        for (RuleSetResult ruleSet : assessment.ruleSets()) {
            RowResult result = ruleSet.row(position);
            if (result == null) {
                continue;
            }
            ratioUsed |= result.basis().usesRatio();
            if (!result.basis().usesRatio()
                    && result.verdict() == Verdict.PASS
                    && result.minDistanceCm() > Exposure.MOBILE_CM) {
                overLimit.add(ruleSet.ruleSet().name() + " (up to " + Figures.distanceUp(result.minDistanceCm()) + ")");
            }
        }
        if (ratioUsed && exposure.inNearField() && emission.dish().isEmpty()) {
            add(
                    "near-field",
                    position,
                    Column.FREQUENCY,
                    row.name() + " is evaluated closer than λ/2π ("
                            + Figures.distanceUp(exposure.frequency().nearFieldCm())
                            + "), where the far-field formula can understate the field."
                            + (exposure.frequency().lowMhz() < WIRELESS_CHARGERS_BELOW_MHZ
                                    ? " A wireless charger needs a field measurement."
                                    : ""));
        }
        if (!overLimit.isEmpty()) {
            add(
                    "exempt-but-over-limit",
                    position,
                    Column.GAIN,
                    row.name() + " passes by exemption, yet at 20 cm its power density is over the limit of "
                            + Texts.list(overLimit) + ".");
        }
    }
}
