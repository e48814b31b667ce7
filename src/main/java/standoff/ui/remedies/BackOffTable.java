package standoff.ui.remedies;

import static java.util.Objects.requireNonNull;

import java.util.List;
import standoff.assessment.Remedy;
import standoff.files.SheetText;
import standoff.project.Column;
import standoff.project.Device;
import standoff.project.Row;
import standoff.units.Figures;
import standoff.units.Power;

/** A power remedy for the firmware team: each band's target power, before and after its cut. */
final class BackOffTable {
    private static final List<String> HEADERS = List.of(
            Column.RADIO.header(),
            Column.MODE.header(),
            Column.FREQUENCY.header(),
            Column.MARKETS.header(),
            "Stated as",
            "Target now (dBm)",
            "Back-off (dB)",
            "New target (dBm)",
            Column.TOLERANCE.header());

    private BackOffTable() {}

    static String text(Device before, Remedy remedy, char separator) {
        StringBuilder text = new StringBuilder();
        SheetText.appendRecord(text, HEADERS, separator);
        for (Remedy.Cut cut : remedy.cuts()) {
            Row row = before.rows().get(cut.row());
            Power was = requireNonNull(row.target());
            Power now = requireNonNull(remedy.device().rows().get(cut.row()).target());
            SheetText.appendRecord(
                    text.append('\n'),
                    List.of(
                            field(row, Column.RADIO),
                            field(row, Column.MODE),
                            field(row, Column.FREQUENCY),
                            field(row, Column.MARKETS),
                            was.radiated() ? was.form().toString() : "conducted",
                            dbm(was),
                            Figures.fixed(cut.db(), 1),
                            dbm(now),
                            field(row, Column.TOLERANCE)),
                    separator);
        }
        return text.append('\n').toString();
    }

    private static String field(Row row, Column column) {
        return SheetText.of(column, row.cell(column));
    }

    /** Rounded down, so that the figure which is programmed passes too. */
    private static String dbm(Power power) {
        return Figures.down(power.toDbm(), 2).replace('−', '-');
    }
}
