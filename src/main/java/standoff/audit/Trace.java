package standoff.audit;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import standoff.reading.document.Place;
import standoff.rules.Step;

/** Where a wrong figure stands, what it was held to, and how the right one comes about. */
public final class Trace {
    static final Trace NONE = new Trace(null, "", "", "", "", null, List::of);

    private final @Nullable Place at;
    private final String place;
    private final String rules;
    private final String subject;
    private final String expected;
    private final @Nullable Place source;
    private final Supplier<List<Step>> working;

    Trace(
            @Nullable Place at,
            String place,
            String rules,
            String subject,
            String expected,
            @Nullable Place source,
            Supplier<List<Step>> working) {
        this.at = at;
        this.place = place;
        this.rules = rules;
        this.subject = subject;
        this.expected = expected;
        this.source = source;
        this.working = working;
    }

    public @Nullable Place at() {
        return at;
    }

    /** As in "page 3, table 2, line 4". */
    public String place() {
        return place;
    }

    /** The id of the rule set. */
    public String rules() {
        return rules;
    }

    /** The row and the column, or the sum, that the figure is. */
    public String subject() {
        return subject;
    }

    /** The right value with its unit, or the right verdict. */
    public String expected() {
        return expected;
    }

    /** The wrong figure that this one only follows from, if it does. */
    @Nullable
    Place source() {
        return source;
    }

    public List<Step> working() {
        return working.get();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Trace trace && Objects.equals(at, trace.at) && rules.equals(trace.rules);
    }

    @Override
    public int hashCode() {
        return Objects.hash(at, rules);
    }
}
