package standoff.assessment;

/** What a row's figures rest on. */
public sealed interface Footing permits Calculation, Measured {}
