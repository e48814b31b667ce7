package standoff.reading.facts.results;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import standoff.units.Distance;
import standoff.units.Texts;
import standoff.vocabulary.Header;

/**
 * What a header, or the words before a figure, say of a printed result.
 *
 * @param unit empty if it gives none
 * @param at the distance that it names
 * @param ruleSets the ids of those that it names
 */
public record ResultLabel(
        String text, String unit, @Nullable Distance at, Set<Cue> cues, List<String> ruleSets) {
    public static final ResultLabel NONE = of(Header.of(""));

    public static ResultLabel of(Header header) {
        return of(header, header.unit());
    }

    /** A unit such as {@code mW ERP} also says what the power is. */
    static ResultLabel of(Header header, String unit) {
        Set<Cue> cues = Cue.allIn(header.words() + (unit.endsWith(" ERP") ? " erp" : ""));
        List<String> ruleSets = RuleMentions.ruleSetsIn(header.words());
        return new ResultLabel(Texts.label(header.text()), unit.replaceFirst(" ERP$", ""), header.at(), cues, ruleSets);
    }

    /** One that says this and no more. */
    public static ResultLabel of(Cue cue) {
        return new ResultLabel("", "", null, Set.of(cue), List.of());
    }

    public boolean is(Cue cue) {
        return cues.contains(cue);
    }

    /** As "Maximum" does, and "Maximum total" does not. */
    public boolean namesTheHighest() {
        return is(Cue.HIGHEST) && !is(Cue.SUM);
    }

    public boolean inDecibels() {
        return unit.startsWith("dB");
    }

    /** Whether it says what it is held to, so that its neighbours' rule does not reach it. */
    public boolean namesItsRule() {
        return !ruleSets.isEmpty() || is(Cue.GENERAL) || is(Cue.OCCUPATIONAL) || is(Cue.LIMB);
    }
}
