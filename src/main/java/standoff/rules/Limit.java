package standoff.rules;

/** The lowest value of a table over a frequency range, with where it is found. */
public record Limit(double value, double frequencyMhz, Formula formula) {}
