package standoff.ui;

import standoff.project.Project;
import standoff.reading.Reading;
import standoff.reading.choices.Choices;
import standoff.reading.source.Documents;

/** A short report, which is no plain table and so waits to be confirmed. */
public final class Reports {
    public static final String TAG = """
            # RF exposure report

            The tag is fixed to a pallet in a warehouse.

            | Radio | Mode | Frequency (MHz) | Power (dBm) | Gain (dBi) |
            |---|---|---|---|---|
            | LoRa | SF7 | 915 | 14 | 2 |
            | Zigbee | O-QPSK | 2440 | 8 | 1 |
            """;

    private Reports() {}

    public static Project unconfirmed() {
        return Reading.of(Documents.ofText(TAG, "", "tag.md"), Choices.NONE).project();
    }
}
