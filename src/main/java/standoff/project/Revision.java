package standoff.project;

import java.util.List;

/**
 * A device as it was filed. Nothing changes it: its results are kept, and are not worked out again.
 *
 * @param version that of the Standoff which gave the results
 * @param results one for each of the device's rule sets
 */
public record Revision(
        String label, String date, String version, String reportNumber, Device device, List<Results> results) {
    public Revision {
        results = List.copyOf(results);
    }
}
