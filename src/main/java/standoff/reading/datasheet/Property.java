package standoff.reading.datasheet;

import standoff.vocabulary.Header;
import standoff.vocabulary.Meaning;

/** What a line or a column of a datasheet's table gives, by its label. */
enum Property {
    FREQUENCY,
    GAIN,
    /** What may come on top of the gain. */
    TOLERANCE,
    LOSS,
    /** No quantity of its own, but another case of the one before it: a port, a mounting, a maximum. */
    CASE,
    /** A quantity that has no bearing on the peak gain. */
    OTHER,
    UNKNOWN;

    private static final String NO_BEARING =
            "av|avg|ave|averag*|mean|efficien*|eff|lna|v?swr|return|s11|s21|s22|impedance|isolation|ecc|correlation|axial|beam*|hpbw|front|f/b|tilt|power|size|length|width|height|weight|dimension*|temperature|bandwidth|polari*|noise|directivity|channel*|trp";
    private static final String CASES =
            "min*|typ*|max*|peak|nominal|port*|ant\\d*|antenna*|element*|main|aux*|div*|mimo*|free|ground*|metal*|plastic|glass|mount*|bent|straight|cable|horizontal|vertical|[xyzhe]+.?plane|with|without|on|case|condition*";

    static Property of(Header header) {
        if (header.kind() == Meaning.FREQUENCY && !header.says("bandwidth")) {
            return FREQUENCY;
        }
        if (header.says(NO_BEARING) || header.unit().equals("%")) {
            return OTHER;
        }
        if (header.says("toleran*|uncertaint*|variation|ripple")) {
            return TOLERANCE;
        }
        if (header.kind() == Meaning.GAIN || header.kind() == Meaning.LOSS) {
            return header.kind() == Meaning.GAIN ? GAIN : LOSS;
        }
        return header.text().isBlank() || header.says(CASES) ? CASE : header.says("bands?|no|item") ? OTHER : UNKNOWN;
    }

    static Property of(String label) {
        return of(Header.of(label));
    }

    /** Whether figures under it could be gains that do not say so. */
    boolean unplaced() {
        return this == CASE || this == UNKNOWN;
    }

    /** Whether it is more of the quantity before it, given the text where that one's name stood. */
    boolean goesOn(String name) {
        return this == CASE || (this == UNKNOWN && name.isBlank());
    }
}
