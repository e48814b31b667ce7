package standoff;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.project.Combination;
import standoff.project.Conditions;
import standoff.project.Device;
import standoff.project.DeviceClass;
import standoff.project.Member;
import standoff.project.RadioIndex;
import standoff.project.Reflection;
import standoff.project.RowEdits;
import standoff.project.Tier;
import standoff.units.FrequencyRange;

/** Seeded devices for property tests. They crowd around the rules' edges, where mistakes hide. */
public final class RandomDevices {
    private static final double[] EDGES_MHZ = {
        0.003, 0.1, 0.3, 1.34, 3, 10, 13.56, 20, 30, 48, 100, 300, 400, 835, 1500, 2000, 2450, 5800, 6000, 6500, 8000,
        30_000, 100_000, 150_000, 300_000, 3e6
    };
    private static final String[] DISTANCES = {
        "0", "3 mm", "5 mm", "7.5 mm", "1 cm", "5 cm", "5.1 cm", "19.9 cm", "20 cm", "20 cm", "20 cm", "25 cm", "40 cm",
        "41 cm", "2 m", "100 km"
    };

    private final Random random;

    public RandomDevices(long seed) {
        random = new Random(seed * 7919);
    }

    /** This many, or the part of them that mutation testing has time for. */
    public static int seeds(int usual) {
        return usual / Integer.getInteger("seeds.divisor", 1);
    }

    public Random random() {
        return random;
    }

    @SafeVarargs
    public final <T> T oneOf(T... choices) {
        return choices[random.nextInt(choices.length)];
    }

    /** With one decimal. */
    public double between(double low, double high) {
        return Math.round(10 * (low + random.nextDouble() * (high - low))) / 10.0;
    }

    public FrequencyRange frequency() {
        double low = random.nextInt(3) > 0
                ? between(300, 6000)
                : EDGES_MHZ[random.nextInt(EDGES_MHZ.length)] * oneOf(1.0, 1.0, 0.9, 1.1);
        low = Math.max(0.003, Math.min(3e6, low));
        return FrequencyRange.ofMhz(low, Math.min(3e6, low * oneOf(1.0, 1.0, 1.02, 1.3, 6.0)));
    }

    public Map<Column, Cell> row(String radio, double topDbm) {
        Map<Column, Cell> cells = new EnumMap<>(Column.class);
        boolean radiated = random.nextInt(8) == 0;
        cells.put(Column.RADIO, Column.RADIO.cell(radio));
        cells.put(Column.MODE, Column.MODE.cell("M" + random.nextInt(3)));
        cells.put(Column.FREQUENCY, Cell.of(frequency()));
        cells.put(
                Column.POWER,
                Column.POWER.cell(between(topDbm - 15, topDbm) + (radiated ? oneOf(" dBm EIRP", " dBm ERP") : "")));
        cells.put(
                Column.GAIN,
                Column.GAIN.cell(
                        oneOf(between(-5, 9) + "", between(-5, 9) + "", "2 / 5", "1 dBd", radiated ? "" : "0")));
        cells.put(Column.TOLERANCE, Column.TOLERANCE.cell(oneOf("", "1", "1.5")));
        cells.put(Column.LOSS, Column.LOSS.cell(oneOf("", "", "0.7")));
        cells.put(Column.DUTY, Column.DUTY.cell(oneOf("", "", "", "", "25", "25", "1/8", "0.02%")));
        cells.put(Column.DISTANCE, Column.DISTANCE.cell(random.nextInt(7) == 0 ? oneOf(DISTANCES) : ""));
        return cells;
    }

    /** Under all five rule sets, with all radios together. */
    public Device device() {
        double topDbm = oneOf(-5.0, 5.0, 15.0, 28.0, 36.0);
        Conditions conditions = new Conditions(
                Column.DISTANCE.cell(oneOf(DISTANCES)),
                oneOf(Tier.values()),
                Devices.ALL_RULES,
                oneOf(Reflection.values()),
                random.nextBoolean(),
                DeviceClass.CLIENT);
        return RowEdits.put(
                Device.EMPTY.withConditions(conditions),
                0,
                IntStream.range(0, 1 + random.nextInt(5))
                        .mapToObj(i -> row(oneOf("A", "B", "C"), topDbm))
                        .toList());
    }

    /** A modem with pairs, each listed by its modes' names, and other radios. Only the first row is used in every market for sure. */
    public Device host() {
        List<String> modes = List.of("LTE B2", "LTE B13", "NR n41", "NR n71", "GSM 850");
        double topDbm = oneOf(-5.0, 5.0, 15.0, 24.0, 28.0, 33.0);
        List<Map<Column, Cell>> rows = new ArrayList<>();
        for (int i = 0; i < 9; i++) {
            Map<Column, Cell> cells = row(i < 6 ? "Modem" : oneOf("A", "B"), topDbm);
            if (i < 6) {
                double mhz = between(600, 4000);
                cells.put(Column.MODE, Column.MODE.cell(modes.get(i % modes.size())));
                cells.put(Column.FREQUENCY, Cell.of(FrequencyRange.ofMhz(mhz, mhz)));
            }
            cells.put(Column.MARKETS, Column.MARKETS.cell(i == 0 ? "" : oneOf("", "", "US", "US, CA", "EU", "JP")));
            rows.add(cells);
        }
        List<String> pairs = new ArrayList<>(List.of("none"));
        for (int i = random.nextInt(5); i > 0; i--) {
            List<String> shuffled = new ArrayList<>(modes);
            Collections.shuffle(shuffled, random);
            pairs.add(String.join("+", shuffled.subList(0, oneOf(2, 2, 2, 3))));
        }
        rows.get(random.nextInt(6)).put(Column.PAIRS, Column.PAIRS.cell(String.join("; ", pairs)));
        return withCombinations(RowEdits.put(Device.EMPTY.withConditions(device().conditions()), 0, rows));
    }

    /** As {@link #device}, and sometimes with declared combinations. */
    public Device deviceWithCombinations() {
        return withCombinations(device());
    }

    private Device withCombinations(Device device) {
        RadioIndex index = new RadioIndex(device.rows());
        List<Combination> combinations = new ArrayList<>();
        for (int i = random.nextInt(3); i > 0; i--) {
            combinations.add(Combination.of(index.radios().stream()
                    .skip(random.nextInt(index.radios().size()))
                    .map(radio -> random.nextBoolean()
                            ? new Member.WholeRadio(radio.id())
                            : index.modesOf(radio).values().iterator().next())
                    .toList()));
        }
        return device.withCombinations(combinations);
    }
}
