package standoff.reading.resolve;

/** A row as it is printed. {@code position} is that of the device's row which it is, or which it {@code repeats}. */
public record PrintedRow(ReadRow read, int position, boolean repeats) {}
