package standoff.assessment;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import standoff.project.Antenna;
import standoff.project.Column;
import standoff.project.Device;
import standoff.project.Radio;
import standoff.project.Row;
import standoff.units.FrequencyRange;

/**
 * A device with one of its radios given an antenna.
 *
 * @param summary that of the rule set which decides
 * @param band the radio's own mode or pair that counts there, or the first that the antenna does not cover
 * @param overCap the radio's modes that are over their service cap
 */
public record AntennaTrial(Antenna antenna, Device device, Summary summary, String band, List<String> overCap) {
    /** One for each antenna, in their order. */
    public static List<AntennaTrial> of(Assessment assessment, Radio radio, List<Antenna> antennas) {
        return antennas.stream()
                .map(antenna ->
                        of(assessment.after(assessment.device().withAntenna(radio.id(), antenna)), radio, antenna))
                .toList();
    }

    private static AntennaTrial of(Assessment tried, Radio radio, Antenna antenna) {
        Summary summary = Collections.max(
                Summary.of(tried),
                comparing((Summary each) -> each.verdict().calculated()).thenComparingDouble(Summary::usage));
        RuleSetResult deciding = tried.ruleSets().stream()
                .filter(result -> result.ruleSet().equals(summary.ruleSet()))
                .findFirst()
                .orElseThrow();
        List<Integer> rows = tried.index().rowsOf(radio);
        String band = Stream.of(
                        rows.stream()
                                .filter(row -> tried.problem(row, Column.GAIN).isPresent())
                                .limit(1),
                        summary.rows().stream().filter(rows::contains),
                        rows.stream().filter(row -> tried.complete() && deciding.isWorstMode(row)))
                .map(found -> found.map(row -> name(tried.row(row))).collect(joining(" + ")))
                .filter(names -> !names.isEmpty())
                .findFirst()
                .orElse("");
        List<String> over = rows.stream()
                .map(tried::emission)
                .filter(emission -> emission != null
                        && RowCap.of(emission.row(), tried.device().conditions())
                                .filter(cap -> cap.exceededBy(emission))
                                .isPresent())
                .map(emission -> name(requireNonNull(emission).row()))
                .distinct()
                .toList();
        return new AntennaTrial(antenna, tried.device(), summary, band, over);
    }

    /** The gain that each of the radio's bands allows, whatever antenna it has now. None while the device is incomplete. */
    public static List<GainLimit> allowed(Assessment assessment, Radio radio) {
        Antenna isotropic =
                new Antenna("isotropic", "", List.of(new Antenna.Peak(FrequencyRange.ofMhz(0.003, 3e6), 0)), 0);
        Assessment tried = assessment.after(assessment.device().withAntenna(radio.id(), isotropic));
        return tried.complete()
                ? GainLimit.of(tried, 0).stream()
                        .filter(limit -> limit.row().radio().equals(radio))
                        .toList()
                : List.of();
    }

    /** The antenna's gain in a band, less whatever its cable adds to the row's loss; NaN where it has none. */
    public double gainDbi(GainLimit band) {
        Row fitted = antenna.fittedTo(device.rows().get(band.position()));
        return fitted.gainDbi() - fitted.lossDb() + band.row().lossDb();
    }

    private static String name(Row row) {
        return row.mode().isEmpty() ? String.valueOf(row.frequency()) : row.mode();
    }

    public boolean usable() {
        return summary.verdict().calculated() == Verdict.PASS && overCap.isEmpty();
    }

    /** The verdict that goes with {@link #answer}: one over a cap is a Fail. */
    public ShownVerdict verdict() {
        ShownVerdict exposure = summary.verdict();
        return exposure.calculated() == Verdict.PASS && !usable()
                ? new ShownVerdict(Verdict.FAIL, exposure.asRead())
                : exposure;
    }

    /** The answer to "may I use it?", in a few words. */
    public String answer() {
        return switch (summary.verdict().calculated()) {
            case PASS -> overCap.isEmpty() ? (summary.verdict().passes() ? "Yes" : "Yes, as read") : "No: over a cap";
            case FAIL -> "No: fails " + summary.ruleSet().name();
            case NEEDS_EVALUATION -> "Needs evaluation for " + summary.ruleSet().name();
            case INCOMPLETE -> band.isEmpty() ? "Not known: mend the table" : "Not known for " + band;
        };
    }
}
