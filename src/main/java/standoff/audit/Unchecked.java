package standoff.audit;

import standoff.reading.document.Place;

/** A printed result that could not be checked, and why. */
public record Unchecked(String printed, Place at, String place, String reason) {}
