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
import standoff.project.DeviceClass;
import standoff.project.Keys;
import standoff.project.Project;
import standoff.project.RowEdits;

/** Made-up devices to start from. The first line of each table names its columns. */
public enum Example {
    GATEWAY("Gateway", "20 cm", "fcc,ised", DeviceClass.CLIENT, """
            radio|mode|frequency|power|tolerance|gain|duty
            Cellular|GPRS 850 (2 slots)|824-849|30|1|1.5|25
            Cellular|LTE B13|777-787|23|1|1.5|100
            Cellular|LTE B66|1710-1780|23|1|3|100
            Cellular|LTE B25|1850-1915|23|1|3|100
            Wi-Fi|802.11b|2412-2462|21|1.5|5|100
            Wi-Fi|802.11ax|5180-5825|19|1.5|5.5|100
            Sensor link|FSK|902-928|14|1|2|100
            """),
    HOST("5G host", "20 cm", "fcc,ised", DeviceClass.CLIENT, """
            radio|mode|frequency|power|tolerance|gain|pairs
            Modem|LTE B2|1850-1910|23|1|3|DC_2A_n71A, DC_2A_n77A
            Modem|LTE B12|699-716|23|1|1|DC_12A_n41A, DC_12A_n77A
            Modem|LTE B66|1710-1780|23|1|3|DC_66A_n41A, DC_66A_n71A
            Modem|NR n41|2496-2690|25|1|3|
            Modem|NR n71|663-698|23|1|1|
            Modem|NR n77|3700-3980|25|1|3|
            Wi-Fi|802.11ax 2.4 GHz|2412-2462|19|1|3|2.4 GHz+5 GHz
            Wi-Fi|802.11ax 5 GHz|5180-5825|18|1|4|
            """),
    HANDHELD("Handheld with measured SAR", "5 mm", "fcc", DeviceClass.CLIENT, """
            radio|mode|frequency|power|tolerance|gain|sar-1g
            Cellular|LTE B2|1850-1910|22|1|0.5|0.94
            Cellular|LTE B13|777-787|23|1|-1.5|0.58
            Wi-Fi|802.11b|2412-2462|16|1|1|0.31
            Wi-Fi|802.11ac|5180-5825|14|1|2|0.44
            """),
    DISH("Dish", "30 m", "fcc,ised", DeviceClass.FIXED, """
            radio|mode|frequency|power|loss|gain|diameter
            Uplink|Ku band|14000-14500|8 W|0.5|43|1.2
            """);

    private final String title;
    private final String distance;
    private final String ruleSets;
    private final DeviceClass deviceClass;
    private final String table;

    Example(String title, String distance, String ruleSets, DeviceClass deviceClass, String table) {
        this.title = title;
        this.distance = distance;
        this.ruleSets = ruleSets;
        this.deviceClass = deviceClass;
        this.table = table;
    }

    public String title() {
        return title;
    }

    public Project project() {
        List<List<String>> lines =
                table.lines().map(line -> List.of(line.split("\\|", -1))).toList();
        List<Column> columns =
                lines.get(0).stream().map(key -> Keys.parse(Column.class, key)).toList();
        List<Map<Column, Cell>> rows = lines.stream()
                .skip(1)
                .map(texts -> IntStream.range(0, texts.size())
                        .boxed()
                        .collect(Collectors.toMap(
                                columns::get, i -> columns.get(i).cell(texts.get(i)))))
                .toList();
        Conditions conditions = Conditions.DEFAULT
                .withDistance(Column.DISTANCE.cell(distance))
                .withRuleSets(List.of(ruleSets.split(",", -1)))
                .withDeviceClass(deviceClass);
        return Project.of(RowEdits.put(Device.EMPTY.withConditions(conditions), 0, rows))
                .withDetails(Details.NONE.with(Detail.PRODUCT, title));
    }
}
