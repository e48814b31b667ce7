package standoff.ui.document;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.project.Conditions;
import standoff.project.Detail;
import standoff.project.Details;
import standoff.project.Device;
import standoff.project.Project;
import standoff.project.RowEdits;

/** Made-up devices to start from. */
public enum Example {
    WEATHER_STATION("Weather station", "20 cm", false, """
            Cellular;GPRS 900 (2 slots);880-915;30;1;1.5;25
            Cellular;LTE B13;777-787;23;1;1.5;100
            Cellular;LTE B66;1710-1780;23;1;3;100
            Cellular;LTE B25;1850-1915;23;1;3;100
            Wi-Fi;802.11b;2412-2462;21;1.5;5;100
            Wi-Fi;802.11ax;5180-5825;19;1.5;5.5;100
            Sensor link;FSK;902-928;14;1;2;100
            """),
    WRIST_TRACKER("Wrist tracker (portable)", "5 mm", true, """
            Bluetooth;LE 1M;2402-2480;3;1;-2.5;100
            Bluetooth;LE 2M;2404-2478;2;1;-2.5;100
            UWB;Channel 9;7738-8237;-9;1;1;100
            """),
    ROOFTOP_LINK("Rooftop link (fixed)", "2 m", false, """
            Backhaul;5.8 GHz, 40 MHz;5735-5840;27;1;23;100
            Backhaul;5.2 GHz, 40 MHz;5170-5250;22;1;23;100
            Service radio;802.11n;2412-2462;20;1.5;2 / 2;100
            """);

    private static final Column[] COLUMNS = {
        Column.RADIO, Column.MODE, Column.FREQUENCY, Column.POWER, Column.TOLERANCE, Column.GAIN, Column.DUTY
    };

    private final String title;
    private final String distance;
    private final boolean extremity;
    private final String table;

    Example(String title, String distance, boolean extremity, String table) {
        this.title = title;
        this.distance = distance;
        this.extremity = extremity;
        this.table = table;
    }

    public String title() {
        return title;
    }

    String productName() {
        return title.replaceAll(" \\(.*", "");
    }

    public Project project() {
        List<Map<Column, Cell>> rows = table.lines()
                .map(line -> line.split(";", -1))
                .map(texts -> IntStream.range(0, texts.length)
                        .boxed()
                        .collect(Collectors.toMap(i -> COLUMNS[i], i -> COLUMNS[i].cell(texts[i]))))
                .toList();
        Conditions conditions =
                Conditions.DEFAULT.withDistance(Column.DISTANCE.cell(distance)).withExtremity(extremity);
        return Project.of(RowEdits.put(Device.EMPTY.withConditions(conditions), 0, rows))
                .withDetails(Details.NONE.with(Detail.PRODUCT, productName()));
    }
}
