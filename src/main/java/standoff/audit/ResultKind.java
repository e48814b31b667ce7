package standoff.audit;

import java.util.Optional;
import java.util.stream.Stream;
import standoff.vocabulary.Meaning;

/** The results that a row can print, in the order in which each follows from those before it. */
enum ResultKind {
    POWER(Meaning.PRINTED_POWER, Quantity.POWER),
    GAIN(Meaning.PRINTED_GAIN, Quantity.GAIN),
    EIRP(Meaning.PRINTED_EIRP, Quantity.EIRP),
    COMPARED(Meaning.PRINTED_COMPARED, Quantity.EXEMPTION),
    EXCLUSION(Meaning.PRINTED_EXCLUSION, Quantity.EXEMPTION),
    THRESHOLD(Meaning.PRINTED_THRESHOLD, Quantity.EXEMPTION),
    DENSITY(Meaning.PRINTED_DENSITY, Quantity.DENSITY),
    FIELD(Meaning.PRINTED_FIELD, Quantity.FIELD),
    LIMIT(Meaning.PRINTED_LIMIT, Quantity.LIMIT),
    FIELD_LIMIT(Meaning.PRINTED_FIELD_LIMIT, Quantity.LIMIT),
    RATIO(Meaning.PRINTED_RATIO, Quantity.RATIO),
    MARGIN(Meaning.PRINTED_MARGIN, Quantity.MARGIN),
    DISTANCE(Meaning.PRINTED_DISTANCE, Quantity.DISTANCE),
    VERDICT(Meaning.PRINTED_VERDICT, Quantity.VERDICT);

    final Meaning meaning;
    final Quantity quantity;

    ResultKind(Meaning meaning, Quantity quantity) {
        this.meaning = meaning;
        this.quantity = quantity;
    }

    static Optional<ResultKind> of(Meaning meaning) {
        return Stream.of(values()).filter(kind -> kind.meaning == meaning).findFirst();
    }

    /** Whether it is what another figure is held against. */
    boolean isBound() {
        return this == THRESHOLD || this == LIMIT || this == FIELD_LIMIT;
    }

    /** Whether it sets a figure against its bound. */
    boolean compares() {
        return compareTo(RATIO) >= 0;
    }

    /** Whether those of several radios can be added up. */
    boolean adds() {
        return this == RATIO || !(this == GAIN || isBound() || compares());
    }

    boolean dependsOnRule() {
        return isBound() || compares() || quantity == Quantity.EXEMPTION;
    }

    /** Whether it is of the transmitter alone, at any distance. */
    boolean ofTheSource() {
        return compareTo(EIRP) <= 0;
    }

    /** What it is held against; a density's limit where that is not known. */
    ResultKind bound() {
        return quantity == Quantity.EXEMPTION ? THRESHOLD : this == FIELD || this == FIELD_LIMIT ? FIELD_LIMIT : LIMIT;
    }
}
