package standoff.ui.bands;

import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import standoff.assessment.ShownVerdict;

/**
 * How one cell of the table looks.
 *
 * @param bar the part of its limit that the row uses, or NaN for no bar
 * @param radio the number of the radio whose colour it carries, or −1
 */
record CellLook(
        String text,
        Set<Flag> flags,
        String hint,
        double bar,
        @Nullable ShownVerdict verdict,
        int radio) {
    static final CellLook EMPTY = of("");

    /** The states that the style sheet knows as pseudo-classes. */
    enum Flag {
        BAD,
        CHANGED,
        /** It has a finding. */
        QUERIED,

        /** Taken from an antenna. */
        FITTED,
        /** A default, or a figure that is only for information. */
        FAINT,
        /** The worst mode of its radio. */
        WORST,
        OFF
    }

    static CellLook of(String text) {
        return new CellLook(text, Set.of(), "", Double.NaN, null, -1);
    }

    CellLook flagged(Flag flag, boolean on) {
        if (!on) {
            return this;
        }
        Set<Flag> more = EnumSet.of(flag);
        more.addAll(flags);
        return new CellLook(text, more, hint, bar, verdict, radio);
    }

    CellLook adding(String more) {
        return new CellLook(text + more, flags, hint, bar, verdict, radio);
    }

    CellLook hinting(String more) {
        return new CellLook(text, flags, (hint + "\n" + more).strip(), bar, verdict, radio);
    }

    CellLook judged(ShownVerdict outcome, double usage) {
        return new CellLook(text, flags, hint, usage, outcome, radio);
    }

    CellLook coloured(int radioNumber) {
        return new CellLook(text, flags, hint, bar, verdict, radioNumber);
    }
}
