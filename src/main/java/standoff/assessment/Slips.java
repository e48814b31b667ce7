package standoff.assessment;

import static standoff.units.Lists.concat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import standoff.bands.BandNames;
import standoff.project.Column;
import standoff.project.Radio;
import standoff.project.RadioIndex;
import standoff.project.Row;
import standoff.units.Duty;
import standoff.units.Figures;
import standoff.units.FrequencyRange;
import standoff.units.Texts;

/** Inputs that can be read, but that look like a slip of the hand or of the unit. */
final class Slips {
    private static final double LARGEST_USUAL_TOLERANCE_DB = 6;
    private static final double LARGEST_USUAL_LOSS_DB = 20;

    /**
     * A kind of radio, known by its name.
     *
     * @param edgesMhz pairs of edges, drawn generously around its bands
     */
    private record Technology(String name, Pattern pattern, double mostDbm, List<Integer> edgesMhz) {
        Technology(String name, String words, double mostDbm, Integer... edgesMhz) {
            this(
                    name,
                    Pattern.compile("(?<![a-z])(?:" + words + ")(?![a-z])", Pattern.CASE_INSENSITIVE),
                    mostDbm,
                    List.of(edgesMhz));
        }

        boolean uses(double mhz) {
            return IntStream.range(0, edgesMhz.size() / 2)
                    .anyMatch(i -> mhz >= edgesMhz.get(2 * i) && mhz <= edgesMhz.get(2 * i + 1));
        }
    }

    private static final List<Technology> TECHNOLOGIES = List.of(
            new Technology(
                    "Wi-Fi",
                    "wi.?fi|wlan|802\\.11[a-z]*",
                    40,
                    750,
                    935,
                    2300,
                    2500,
                    3650,
                    3700,
                    4900,
                    7125,
                    42_000,
                    72_000),
            new Technology("Bluetooth", "bluetooth|ble|bt", 33, 2350, 2500),
            new Technology("802.15.4", "zigbee|thread|802\\.15\\.4", 36, 160, 960, 2350, 2500),
            new Technology(
                    "a cellular radio", "lte|gsm|gprs|wcdma|umts|nr|cellular|nb.?iot", 100, 380, 7125, 24_000, 71_000),
            new Technology("LoRa", "lora(?:wan)?", 40, 130, 1020, 2400, 2500),
            new Technology("UWB", "uwb", 33, 3000, 10_700),
            new Technology("NFC", "nfc", 45, 13, 14));

    private final List<Finding> found;
    private final Map<String, List<Technology>> byName = new HashMap<>();

    Slips(List<Finding> found) {
        this.found = found;
    }

    void checkNames(RadioIndex index) {
        Map<String, Radio> seen = new HashMap<>();
        Pattern punctuation = Pattern.compile("[\\s_-]|\\.$");
        for (Radio radio : index.radios()) {
            Radio twin = seen.putIfAbsent(
                    punctuation.matcher(Texts.folded(radio.name())).replaceAll(""), radio);
            if (twin != null) {
                add(
                        "similar-radio-names",
                        index.rowsOf(radio).get(0),
                        Column.RADIO,
                        Texts.quoted(radio.name()) + " and " + Texts.quoted(twin.name())
                                + " count as two radios. If they are one, spell them alike.");
            }
        }
    }

    void check(int position, Emission emission) {
        Row row = emission.row();
        List<Technology> named = concat(technologies(row.radio().name()), technologies(row.mode()));
        FrequencyRange range = emission.exposure().frequency();
        if (!named.isEmpty()
                && !DoubleStream.of(range.lowMhz(), range.highMhz())
                        .allMatch(f -> named.stream().anyMatch(t -> t.uses(f)))) {
            add(
                    "unusual-frequency",
                    position,
                    Column.FREQUENCY,
                    range + " is not a frequency that " + named.get(0).name() + " uses. Check the unit of " + row.name()
                            + ".");
        }
        boolean numbered = !BandNames.numbers(Texts.folded(row.mode())).isEmpty();
        List<FrequencyRange> band = numbered && row.cellular().cellular() ? BandNames.ranges(row.name()) : List.of();
        if (band.size() == 1
                && named.stream().allMatch(t -> t.uses(range.lowMhz()))
                && !band.get(0).overlaps(range)) {
            add(
                    "unusual-frequency",
                    position,
                    Column.FREQUENCY,
                    row.name() + " transmits in " + band.get(0) + ", and the row has " + range
                            + ". Check its band and its frequency.");
        }
        if (!named.isEmpty() && named.stream().allMatch(t -> emission.tuneUpDbm() > t.mostDbm())) {
            add(
                    "unusual-power",
                    position,
                    Column.POWER,
                    Figures.fixed(emission.tuneUpDbm(), 1) + " dBm is far more than "
                            + named.get(0).name() + " uses. If " + row.name()
                            + " is in milliwatts, write mW after it.");
        }
        if (row.toleranceDb() > LARGEST_USUAL_TOLERANCE_DB) {
            add(
                    "unusual-tolerance",
                    position,
                    Column.TOLERANCE,
                    "A tolerance of " + Figures.plain(row.toleranceDb())
                            + " dB is unusually wide. Is it the tune-up power of " + row.name() + "?");
        }
        if (row.lossDb() > LARGEST_USUAL_LOSS_DB) {
            add(
                    "unusual-loss",
                    position,
                    Column.LOSS,
                    "A cable loss of " + Figures.plain(row.lossDb()) + " dB takes away over 99 % of the power of "
                            + row.name() + ".");
        }
        if (row.cell(Column.DUTY).value() instanceof Duty duty && duty.form() == Duty.Form.NUMBER && duty.part() <= 1) {
            add(
                    "duty-as-fraction",
                    position,
                    Column.DUTY,
                    "The duty of " + row.name() + " is read as " + duty + " %. If it is a factor, write "
                            + Figures.brief(100 * duty.part(), 6) + "; if not, add the % sign.");
        }
    }

    private List<Technology> technologies(String name) {
        return byName.computeIfAbsent(
                name,
                key -> TECHNOLOGIES.stream()
                        .filter(t -> t.pattern().matcher(key).find())
                        .toList());
    }

    private void add(String code, int position, Column column, String message) {
        found.add(new Finding(code, position, column, message));
    }
}
