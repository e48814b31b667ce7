package standoff.assessment;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import standoff.project.Device;
import standoff.project.Tier;
import standoff.rules.Exposure;
import standoff.units.Figures;
import standoff.units.Sizes;
import standoff.units.Texts;

/** How close people may come to a device, under each chosen rule set. */
public final class Zone {
    private static final int MOST_NAMED = 2;
    private static final String UNSETTLED = "a lab test is due";

    private final Assessment assessment;
    private final List<Map<Tier, Reach>> reaches;

    private Zone(Assessment assessment, List<Map<Tier, Reach>> reaches) {
        this.assessment = assessment;
        this.reaches = reaches;
    }

    /** None for an incomplete assessment, or one of more than {@link Remedies#MOST_ROWS} rows. */
    public static Optional<Zone> of(Assessment assessment) {
        if (!assessment.complete() || assessment.rows().size() > Remedies.MOST_ROWS) {
            return Optional.empty();
        }
        return Optional.of(new Zone(
                assessment,
                assessment.ruleSets().stream()
                        .map(RuleSetResult::ruleSet)
                        .map(rules -> Map.of(
                                Tier.GENERAL,
                                Reach.of(assessment, rules, Tier.GENERAL),
                                Tier.OCCUPATIONAL,
                                Reach.of(assessment, rules, Tier.OCCUPATIONAL)))
                        .toList()));
    }

    /** As {@link #of}. Where only the person has moved, the boundaries are not sought again. */
    public Optional<Zone> after(Assessment edited) {
        Device device = edited.device();
        boolean onlyMoved = edited.complete()
                && device.withConditions(device.conditions()
                                .withDistance(assessment.device().conditions().distance()))
                        .equals(assessment.device());
        return onlyMoved ? Optional.of(new Zone(edited, reaches)) : of(edited);
    }

    public Assessment assessment() {
        return assessment;
    }

    /** The tier that the verdicts are for. */
    public Tier tier() {
        return assessment.device().conditions().tier();
    }

    /** Under the rule set at this position in the assessment's. */
    public Reach reach(int ruleSet, Tier tier) {
        return requireNonNull(reaches.get(ruleSet).get(tier));
    }

    /** Under every rule set at once. */
    public Reach strictest(Tier tier) {
        return reaches.stream()
                .map(each -> requireNonNull(each.get(tier)))
                .reduce(Reach::and)
                .orElseThrow();
    }

    /** Where a rule set's boundary lies. Under 20 cm it is no permission, and there is one only while density alone decides; otherwise NaN. */
    public double boundaryCm(int ruleSet, Tier tier) {
        Reach reach = reach(ruleSet, tier);
        if (reach.passesFromCm() > Exposure.MOBILE_CM) {
            return Double.isFinite(reach.passesFromCm()) ? reach.passesFromCm() : Double.NaN;
        }
        boolean together = assessment.rowsWithOwnDistance() == 0 || !movable();
        return together && !assessment.ruleSets().get(ruleSet).usesExemptions() ? reach.limitCm() : Double.NaN;
    }

    /** That boundary's distance, or what there is in its place. */
    public String boundary(int ruleSet, Tier tier) {
        double cm = boundaryCm(ruleSet, tier);
        RuleSetResult result = assessment.ruleSets().get(ruleSet);
        if (tier == Tier.OCCUPATIONAL && !result.ruleSet().knowsOccupationalLevels()) {
            return "as public";
        }
        if (!Double.isNaN(cm)) {
            return cm == 0 ? "not reached" : Sizes.distanceUp(cm);
        }
        if (!close()) {
            return Double.isFinite(reach(ruleSet, tier).passesFromCm()) ? "< 20 cm" : "none passes";
        }
        if (tier != tier()) {
            return Figures.NONE;
        }
        return switch (result.verdict()) {
            case PASS ->
                result.rows().anyMatch(row -> row.measured().isPresent())
                        ? "measured"
                        : result.usesExemptions() ? "exempt" : "< 20 cm";
            case FAIL -> "over limit";
            case NEEDS_EVALUATION, INCOMPLETE -> "test due";
        };
    }

    /** Whether any row follows the project's distance. */
    public boolean movable() {
        return assessment.counting().stream()
                .anyMatch(row -> assessment.row(row).distance() == null);
    }

    /** Where the person is; NaN if the rows have distances of their own, and those differ. */
    public double personCm() {
        if (movable()) {
            return assessment.device().conditions().distanceCm();
        }
        DoubleSummaryStatistics own =
                assessment.counting().stream().mapToDouble(this::distanceCm).summaryStatistics();
        return own.getMin() == own.getMax() ? own.getMin() : Double.NaN;
    }

    private double distanceCm(int row) {
        return requireNonNull(assessment.emission(row)).exposure().distanceCm();
    }

    /** Whether the person is under 20 cm away. */
    public boolean close() {
        return personCm() < Exposure.MOBILE_CM;
    }

    /** Whether it fails, and would pass with the person further away. */
    public boolean tooClose() {
        return assessment.verdict() == Verdict.FAIL
                && Double.isFinite(strictest(tier()).passesFromCm());
    }

    /** The largest that transmits. */
    public Optional<Aperture> dish() {
        return assessment.counting().stream()
                .flatMap(row -> requireNonNull(assessment.emission(row)).dish().stream())
                .max(Comparator.comparingDouble(Aperture::diameterCm));
    }

    /** How close one may come, in a sentence for somebody who is no engineer. */
    public String advice() {
        String asRead = assessment.device().confirmed() ? "" : " (as read)";
        double from = strictest(tier()).passesFromCm();
        boolean passes = assessment.verdict() == Verdict.PASS;
        if (Double.isNaN(personCm())) {
            return "Each radio has a distance of its own: " + assessment.evaluatedDistance();
        }
        String here = Sizes.distance(personCm());
        if (passes && personCm() < from && dish().isEmpty()) {
            boolean measured = assessment.counting().stream().anyMatch(assessment::restsOnMeasurement);
            boolean exempt = assessment.ruleSets().stream()
                    .flatMap(RuleSetResult::rows)
                    .anyMatch(row -> row.basis() == Basis.EXEMPTION);
            return (personCm() == 0 ? "It passes when touching" : "It passes at " + here)
                    + (measured ? ", by measurement" : exempt ? ", by an exemption" : "")
                    + asRead;
        }
        if (!Double.isFinite(from)) {
            return "Standing further away does not make it pass" + asRead;
        }
        if (dish().isPresent() && from == Exposure.MOBILE_CM && passes) {
            return "The beam is within the limits. Keep clear of the feed" + asRead;
        }
        if (close() && !passes) {
            // An exemption may hold well inside 20 cm, so naming that line would contradict the remedy's distance.
            return (assessment.verdict() == Verdict.FAIL
                            ? "Over the limit at " + here
                            : "At " + here + " it needs a lab test")
                    + (from == Exposure.MOBILE_CM && assessment.verdict() != Verdict.FAIL
                            ? ""
                            : ". From " + toKeep(from) + " it passes")
                    + asRead;
        }
        double others = strictest(Tier.GENERAL).passesFromCm();
        return (tier() == Tier.GENERAL ? "Keep" : "Workers: keep") + " at least " + toKeep(from)
                + (dish().isPresent() ? " away in the beam" : " away")
                + (others > from && Double.isFinite(others) ? ". The public: " + toKeep(others) : "") + asRead;
    }

    private static String toKeep(double cm) {
        return Sizes.distanceUp(Math.ceil(cm));
    }

    /** What the boundaries do not show: where an exemption or a measurement decides, and what does not move with the person. May be empty. */
    public String note() {
        return note(row -> assessment.row(row).radio().name());
    }

    /** The same, with each radio as {@code radioOfRow} calls it. */
    public String note(IntFunction<String> radioOfRow) {
        Map<String, List<String>> radios = assessment.index().radios().stream()
                // One for each radio: that of a row which calculation cannot settle, or else its first.
                .flatMap(radio -> assessment.index().rowsOf(radio).stream()
                        .filter(row -> assessment.emission(row) != null
                                && !footnote(row).isEmpty())
                        .min(Comparator.comparing(row -> !footnote(row).startsWith(UNSETTLED)))
                        .stream())
                .collect(groupingBy(this::footnote, LinkedHashMap::new, mapping(radioOfRow::apply, toList())));
        Stream<String> rows = radios.entrySet().stream().limit(MOST_NAMED + 1).map(each -> {
            List<String> names = each.getValue().stream().distinct().toList();
            return (names.size() > MOST_NAMED ? Texts.count(names.size(), "radio") : Texts.list(names)) + ": "
                    + each.getKey() + ".";
        });
        boolean further = assessment.verdict() == Verdict.PASS
                && personCm() > strictest(tier()).passesFromCm();
        return Stream.concat(
                        rows,
                        further
                                ? Stream.of("The manual must state the " + Sizes.distance(personCm()) + " evaluated.")
                                : Stream.empty())
                .collect(joining(" "));
    }

    private String footnote(int position) {
        List<RowResult> results = assessment.ruleSets().stream()
                .flatMap(result -> Stream.ofNullable(result.row(position)))
                .toList();
        String at = " at " + Sizes.distance(distanceCm(position));
        if (results.stream().anyMatch(row -> row.verdict() == Verdict.NEEDS_EVALUATION)) {
            return UNSETTLED + at;
        }
        if (assessment.restsOnMeasurement(position)) {
            return "judged by its lab test" + at;
        }
        if (results.stream().anyMatch(RowResult::turnsOnExemption)) {
            return "an exemption decides" + at;
        }
        return assessment.row(position).distance() != null && movable() ? "stays" + at : "";
    }
}
