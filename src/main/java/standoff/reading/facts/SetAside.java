package standoff.reading.facts;

import standoff.reading.document.Place;

/** Something that is not read, and why. */
public record SetAside(Place place, String reason) {
    /** The reason for a line that is hidden, whose text is never quoted. */
    public static final String HIDDEN = "a hidden row";
}
