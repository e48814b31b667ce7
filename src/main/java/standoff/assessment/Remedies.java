package standoff.assessment;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toCollection;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import standoff.bands.CellularMode;
import standoff.project.Antenna;
import standoff.project.Combination;
import standoff.project.Device;
import standoff.project.Radio;
import standoff.project.Row;
import standoff.rules.Exposure;
import standoff.units.Figures;
import standoff.units.Sizes;
import standoff.units.Texts;

/** The smallest changes that make a device pass. They take many evaluations, so the window asks off its own thread. */
public final class Remedies {
    /** Beyond these, the search would take too long to wait for. */
    public static final int MOST_ROWS = 2_000;

    private static final int MOST_RADIOS = 16;
    private static final int MOST_NAMED = 4;

    private final Assessment assessment;
    private final Device device;
    private final double marginDb;
    private final List<Radio> radios;
    private final List<Remedy> found = new ArrayList<>();

    private Remedies(Assessment assessment, double marginDb) {
        this.assessment = assessment.withMargin(marginDb);
        this.device = assessment.device();
        this.marginDb = marginDb;
        this.radios = assessment.counting().stream()
                .map(row -> assessment.row(row).radio())
                .distinct()
                .toList();
    }

    /** None for a device that passes with the margin, is incomplete, or has over {@link #MOST_ROWS} rows. */
    public static List<Remedy> of(Assessment assessment, List<Antenna> antennas, double marginDb) {
        Remedies remedies = new Remedies(assessment, marginDb);
        if (!assessment.complete()
                || remedies.assessment.verdict() == Verdict.PASS
                || assessment.rows().size() > MOST_ROWS) {
            return List.of();
        }
        remedies.power();
        remedies.distance();
        if (remedies.radios.size() <= MOST_RADIOS) {
            remedies.radios.forEach(radio -> antennas.forEach(antenna -> remedies.antenna(radio, antenna)));
            remedies.apart();
        }
        return List.copyOf(remedies.found);
    }

    /** Whether the device passes with the margin as it is. */
    public static boolean needless(Assessment assessment, double marginDb) {
        return assessment.withMargin(marginDb).verdict() == Verdict.PASS;
    }

    /** What to say where a device that does not pass has no remedy. */
    public static String nothingHelps(Assessment assessment) {
        if (assessment.rows().size() > MOST_ROWS) {
            return "Remedies are not sought for more than 2,000 rows.";
        }
        List<String> due = assessment.ruleSets().stream()
                .flatMap(result -> Stream.concat(
                        result.rows()
                                .filter(row -> row.verdict() != Verdict.PASS)
                                .map(row -> row.row().name() + ": "
                                        + (row.reason().isEmpty()
                                                ? "it is over the limit. Change it, and measure again."
                                                : row.reason())),
                        result.combinations().stream()
                                .filter(each ->
                                        each.together() && result.rows().allMatch(row -> row.verdict() == Verdict.PASS))
                                .map(CombinationResult::reason)))
                .filter(reason -> !reason.isEmpty())
                .distinct()
                .limit(MOST_NAMED)
                .toList();
        return ("No one change of power, distance, antenna or combination makes it pass. " + String.join(" ", due))
                .strip();
    }

    private boolean offer(Remedy remedy) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        return found.stream().noneMatch(other -> other.device().equals(remedy.device()))
                && assessment.after(remedy.device(), marginDb).verdict() == Verdict.PASS
                && found.add(remedy);
    }

    private void power() {
        List<Integer> rows = assessment.counting().stream()
                .filter(row -> assessment.row(row).target() != null)
                .toList();
        for (Radio radio : radios.size() > MOST_RADIOS || radios.size() == 1 ? List.<Radio>of() : radios) {
            power(rows.stream()
                    .filter(row -> assessment.row(row).radio().equals(radio))
                    .toList());
        }
        power(rows);
    }

    private void power(List<Integer> rows) {
        List<Remedy.Cut> cuts = BackOff.of(assessment, rows);
        if (!cuts.isEmpty()) {
            offer(new Remedy(Remedy.Kind.POWER, describe(cuts), BackOff.applied(device, cuts), cuts, Double.NaN));
        }
    }

    /** The largest cuts, by name. Rows of one name are one band. */
    private String describe(List<Remedy.Cut> cuts) {
        Map<String, Double> byName = new LinkedHashMap<>();
        cuts.stream()
                .sorted(comparingDouble(cut -> -cut.db()))
                .forEach(cut -> byName.putIfAbsent(name(assessment.row(cut.row())), cut.db()));
        List<Map.Entry<String, Double>> bands = List.copyOf(byName.entrySet());
        int named = bands.size() <= MOST_NAMED ? bands.size() : MOST_NAMED - 1;
        List<String> parts = bands.stream()
                .limit(named)
                .map(band -> band.getKey() + " by " + Figures.fixed(band.getValue(), 1) + " dB")
                .collect(toCollection(ArrayList::new));
        if (named < bands.size()) {
            parts.add((bands.size() - named) + " more bands of "
                    + Texts.list(cuts.stream()
                            .map(cut -> assessment.row(cut.row()).radio().name())
                            .distinct()
                            .toList()) + " by up to "
                    + Figures.fixed(bands.get(named).getValue(), 1) + " dB");
        }
        return "Lower " + Texts.list(parts);
    }

    /** A cellular band needs no radio's name before it, unless two radios have it. */
    private String name(Row row) {
        CellularMode mode = row.cellular();
        return (mode.lte() || mode.nr())
                        && assessment.rows().stream()
                                .noneMatch(other -> other.mode().equals(row.mode())
                                        && !other.radio().equals(row.radio()))
                ? row.mode()
                : row.name();
    }

    /** The project's distance if that is enough, and otherwise the rows' own as well. */
    private void distance() {
        List<Integer> all = assessment.counting();
        List<Integer> following = all.stream()
                .filter(row -> assessment.row(row).distance() == null)
                .toList();
        if ((following.isEmpty() || !distance(following)) && following.size() < all.size()) {
            distance(all);
        }
    }

    private boolean distance(List<Integer> rows) {
        Answer least = Answers.leastFurther(assessment, rows, marginDb);
        if (!least.applicable()) {
            return false;
        }
        double cm = least.value() < Exposure.MOBILE_CM ? least.value() : Math.ceil(least.value());
        List<Integer> closer = rows.stream()
                .filter(row ->
                        requireNonNull(assessment.emission(row)).exposure().distanceCm() < cm)
                .toList();
        List<String> staying = assessment.counting().stream()
                .filter(row -> !closer.contains(row)
                        && requireNonNull(assessment.emission(row)).exposure().distanceCm() < cm)
                .map(row -> assessment.row(row).radio().name())
                .distinct()
                .toList();
        boolean beam = closer.stream().anyMatch(row -> assessment.row(row).diameter() != null);
        List<String> moved = closer.stream()
                .map(row -> assessment.row(row).radio().name())
                .distinct()
                .toList();
        String text = "Keep "
                + (Lever.movesProject(device, closer)
                                || closer.size() == assessment.counting().size()
                        ? ""
                        : Texts.list(moved) + " ")
                + Sizes.distanceUp(cm)
                + (beam
                        ? " away in the beam"
                        : cm < Exposure.MOBILE_CM ? " away, which is enough to need no further test" : " away")
                + (staying.isEmpty() ? "" : " (" + Texts.list(staying) + " may stay closer)");
        return !closer.isEmpty()
                && offer(new Remedy(Remedy.Kind.DISTANCE, text, Lever.DISTANCE.set(device, closer, cm), List.of(), cm));
    }

    private void antenna(Radio radio, Antenna antenna) {
        Device fitted = device.withAntenna(radio.id(), antenna);
        AntennaTrial trial =
                AntennaTrial.of(Assessment.of(fitted), radio, List.of(antenna)).get(0);
        String text = "Use the " + antenna.name() + " antenna" + (radios.size() > 1 ? " for " + radio : "")
                + (trial.overCap().isEmpty()
                        ? ""
                        : ", which is still over the service cap in " + Texts.list(trial.overCap()));
        offer(new Remedy(Remedy.Kind.ANTENNA, text, fitted, List.of(), Double.NaN));
    }

    private void apart() {
        for (int i = 0; i < radios.size(); i++) {
            for (Radio other : radios.subList(i + 1, radios.size())) {
                Radio one = radios.get(i);
                List<Combination> all = device.combinations().isEmpty()
                        ? List.of(assessment.index().allRadios())
                        : device.combinations();
                List<Combination> parted = all.stream()
                        .flatMap(each -> parted(each, one, other))
                        .distinct()
                        .toList();
                if (!parted.equals(all)) {
                    offer(new Remedy(
                            Remedy.Kind.APART,
                            "Do not run " + one + " and " + other + " together",
                            device.withCombinations(parted),
                            List.of(),
                            Double.NaN));
                }
            }
        }
    }

    private Stream<Combination> parted(Combination combination, Radio one, Radio other) {
        List<Combination> halves = Stream.of(other, one)
                .map(out -> new Combination(
                        combination.name().isEmpty() ? "" : combination.name() + " without " + out,
                        combination.members().stream()
                                .filter(member -> assessment.index().rowsOf(member).stream()
                                        .noneMatch(row ->
                                                assessment.row(row).radio().equals(out)))
                                .toList()))
                .toList();
        return halves.stream()
                        .allMatch(half -> !half.members().isEmpty()
                                && half.members().size() < combination.members().size())
                ? halves.stream()
                : Stream.of(combination);
    }
}
