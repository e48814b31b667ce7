package standoff.reading.facts;

import standoff.reading.document.Place;

/**
 * Something that is not read, and why.
 *
 * @param worthAFinding whether it may have held something that matters
 */
public record SetAside(Place place, String reason, boolean worthAFinding) {
    public SetAside(Place place, String reason) {
        this(place, reason, false);
    }
}
