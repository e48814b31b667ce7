package standoff.reading.facts.results;

import org.jspecify.annotations.Nullable;
import standoff.reading.document.Place;
import standoff.units.Texts;

/** A cell that says whether something passes. */
public record PrintedVerdict(String text, Place place, boolean passes) {

    /** Null if the text is no verdict. Under "SAR test required", it is No that passes. */
    static @Nullable PrintedVerdict of(String written, Place place, ResultLabel label) {
        String text = Texts.label(written);
        if (Cue.YES.in(text) || Cue.NO.in(text)) {
            boolean asksForATest = label.is(Cue.TEST_REQUIRED) || Cue.TEST_REQUIRED.in(text);
            boolean unclear = !asksForATest && label.is(Cue.SAR) && !label.is(Cue.EXEMPTION) && !label.is(Cue.OUTCOME);
            return unclear ? null : new PrintedVerdict(text, place, Cue.YES.in(text) != asksForATest);
        }
        return Cue.FAILS.in(text) || Cue.PASSES.in(text) ? new PrintedVerdict(text, place, !Cue.FAILS.in(text)) : null;
    }
}
