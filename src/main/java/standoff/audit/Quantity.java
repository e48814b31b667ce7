package standoff.audit;

import standoff.files.table.Meaning;

/** What a printed figure is, in the order in which each follows from those before it. */
public enum Quantity {
    POWER(Meaning.PRINTED_POWER),
    GAIN(Meaning.PRINTED_GAIN),
    EIRP(Meaning.PRINTED_EIRP),
    DENSITY(Meaning.PRINTED_DENSITY),
    LIMIT(Meaning.PRINTED_LIMIT),
    RATIO(Meaning.PRINTED_RATIO),
    MARGIN(Meaning.PRINTED_MARGIN),
    DISTANCE(Meaning.PRINTED_DISTANCE),
    VERDICT(Meaning.PRINTED_VERDICT);

    private final Meaning meaning;

    Quantity(Meaning meaning) {
        this.meaning = meaning;
    }

    Meaning meaning() {
        return meaning;
    }

    boolean dependsOnLimit() {
        return compareTo(LIMIT) >= 0;
    }
}
