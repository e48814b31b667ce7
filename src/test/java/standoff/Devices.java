package standoff;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import standoff.assessment.Assessment;
import standoff.assessment.RowResult;
import standoff.assessment.RuleSetResult;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.project.Combination;
import standoff.project.Conditions;
import standoff.project.Device;
import standoff.project.Member;
import standoff.project.RowEdits;
import standoff.reading.Reading;
import standoff.reading.choices.Choices;
import standoff.reading.source.Documents;
import standoff.rules.ExemptionResult;
import standoff.units.Notation;

/** Devices for tests, written as plain tables. */
public final class Devices {
    public static final String HEADER = "Radio,Mode,Frequency (MHz),Power (dBm),Gain (dBi)\n";
    public static final String FULL_HEADER =
            "Radio,Mode,Frequency (MHz),Power (dBm),Tolerance (dB),Gain (dBi),Duty (%)\n";
    public static final List<String> ALL_RULES = List.of("fcc", "fcc-v06", "ised", "icnirp-1998", "icnirp-2020");

    /** A module with four radios, from a filed report. */
    public static final String MODULE =
            HEADER + "BT,BR/EDR,2402,10,3\nBLE,1M,2480,20,3\nWi-Fi 2.4,802.11b,2437,24,3\nWi-Fi 5,802.11a,5775,21,5\n";

    private Devices() {}

    /** A made-up gateway, with this gain below 1 GHz. */
    public static String gateway(double gainDbi) {
        return FULL_HEADER + """
                Cellular,GPRS 850 (2 slots),824-849,30,1,GAIN,25
                Cellular,LTE B12,699-716,24,1,GAIN,100
                Cellular,LTE B4,1710-1755,24,1,3,100
                Cellular,LTE B2,1850-1910,24,1,3,100
                Wi-Fi,802.11b,2412-2462,22,1,6,100
                Wi-Fi,802.11ac,5180-5825,20,1,6,100
                BLE,1M,2402-2480,7,1,2,100
                """.replace("GAIN", Double.toString(gainDbi));
    }

    public static Reading reading(String text) {
        return Reading.of(Documents.ofText(text, "", "table"), Choices.NONE).requireRows();
    }

    public static Reading reading(String name, byte[] bytes) {
        return Reading.of(Documents.read(Path.of(name), bytes, null, share -> {}), Choices.NONE)
                .requireRows();
    }

    public static Device table(String text) {
        return reading(text).project().baseline();
    }

    public static Device under(Device device, String distance, String... ruleSets) {
        return device.withConditions(
                device.conditions().withDistance(Column.DISTANCE.cell(distance)).withRuleSets(List.of(ruleSets)));
    }

    /** The rows, under {@link #HEADER}, judged by one rule set. */
    public static RuleSetResult judge(String rows, String distance, String ruleSet) {
        return judge(rows, distance, ruleSet, conditions -> conditions);
    }

    public static RuleSetResult judge(String rows, String distance, String ruleSet, UnaryOperator<Conditions> change) {
        Device device = under(table(HEADER + rows.replace(';', '\n') + "\n"), distance, ruleSet);
        return Assessment.of(device.withConditions(change.apply(device.conditions())))
                .ruleSets()
                .get(0);
    }

    public static ExemptionResult exemption(RowResult row, String id) {
        return row.exemptions().stream()
                .filter(result -> result.exemption().id().equals(id))
                .findFirst()
                .orElse(null);
    }

    public static Device set(Device device, int row, Column column, String text) {
        return RowEdits.put(device, row, List.of(column.read(text, Notation.PLAIN)));
    }

    /** The combination of the radios of these rows. */
    public static Combination radiosOf(Device device, int... rows) {
        return Combination.of(Arrays.stream(rows)
                .<Member>mapToObj(row ->
                        new Member.WholeRadio(device.rows().get(row).radio().id()))
                .toList());
    }

    /** Each row's cells as text, which is what two readings of one table must share. Cap and Kind are there only if given. */
    public static List<List<String>> texts(Device device) {
        return device.rows().stream()
                .map(row -> row.cells().stream()
                        .limit(
                                row.cell(Column.CAP).blank()
                                                && row.cell(Column.KIND).blank()
                                        ? 11
                                        : 13)
                        .map(Cell::textWithUnit)
                        .toList())
                .toList();
    }
}
