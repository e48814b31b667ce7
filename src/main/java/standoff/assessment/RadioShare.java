package standoff.assessment;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import standoff.project.Radio;

/** One radio's part of a sum: that of its worst mode, or of the modes of its worst pair, as in "LTE B13 + NR n41". */
public record RadioShare(String modes, double share) {
    /** Empty where the radio has no part in it. */
    public static Optional<RadioShare> of(Assessment assessment, CombinationResult combination, Radio radio) {
        List<CombinationResult.Part> parts = combination.parts().stream()
                .filter(part -> assessment.row(part.row()).radio().id() == radio.id())
                .toList();
        return parts.isEmpty()
                ? Optional.empty()
                : Optional.of(new RadioShare(
                        parts.stream()
                                .map(part -> assessment.row(part.row()).mode())
                                .collect(joining(" + ")),
                        parts.stream()
                                .mapToDouble(CombinationResult.Part::share)
                                .sum()));
    }
}
