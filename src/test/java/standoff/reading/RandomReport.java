package standoff.reading;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/**
 * A made-up device written as a whole report, in a layout picked at random.
 *
 * @param eirpDbm of each row, in order
 */
public record RandomReport(Report report, List<Double> eirpDbm, double centimetres) {
    private static final List<List<String>> RADIOS = List.of(
            List.of("Bluetooth", "BLE 1M:2402", "BLE 2M:2480"),
            List.of("Wi-Fi", "802.11b:2412", "802.11g:2437", "802.11n HT20:2462"),
            List.of("LTE", "LTE Band 2:1850", "LTE Band 12:699", "LTE Band 5:824"),
            List.of("LoRa", "LoRa 125 kHz:903", "LoRa DTS:914"));

    private static final String LIMITS = """
            # Limits
            According to 47 CFR 1.1310, a mobile device is one that is used 20 cm or more from people.
            Frequency range (MHz)|Electric field (V/m)|Power density (mW/cm2)|Averaging time (minutes)
            30-300|27.5|0.2|30
            300-1500|-|f/1500|30
            1500-100000|-|1.0|30""";

    private static <T> T any(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    public static String fixed(double value, int decimals) {
        return String.format(Locale.ROOT, "%." + decimals + "f", value);
    }

    public static RandomReport of(Random random) {
        List<List<String>> radios = new ArrayList<>(RADIOS);
        Collections.shuffle(radios, random);
        radios = radios.subList(0, 1 + random.nextInt(3));
        int cm = any(random, List.of(20, 25, 30, 40));
        int gainIn = random.nextInt(4);
        int distanceIn = random.nextInt(3);
        boolean oneTable = gainIn < 2 && random.nextBoolean();
        boolean milliwatts = random.nextBoolean();
        String header = "Mode|Frequency (MHz)|"
                + any(random, List.of("Output power (dBm)", "Max. tune-up power (dBm)", "Conducted power (dBm)"))
                + (milliwatts ? "|Power (mW)" : "") + (gainIn == 0 ? "|Antenna gain (dBi)" : "")
                + (distanceIn == 0 ? "|Distance (cm)" : "")
                + "|Power density (mW/cm2)|Limit (mW/cm2)";
        List<String> results = new ArrayList<>(oneTable ? List.of("# Results", header) : List.of());
        List<String> gains = new ArrayList<>();
        List<Double> eirp = new ArrayList<>();
        for (List<String> radio : radios) {
            double gain = random.nextInt(70) / 10.0 - 1;
            String stated = any(random, List.of("Antenna gain: %s dBi", "The maximum antenna gain is %s dBi."))
                    .formatted(fixed(gain, 1));
            gains.add(radio.get(0) + ": " + fixed(gain, 1) + " dBi");
            if (!oneTable) {
                results.add("# " + radio.get(0));
                results.addAll(gainIn == 2 ? List.of(stated, header) : List.of(header));
            }
            for (String mode : radio.subList(1, 2 + random.nextInt(radio.size() - 1))) {
                double dbm = 8 + random.nextInt(1600) / 100.0;
                double mhz = Double.parseDouble(mode.split(":", -1)[1]);
                eirp.add(dbm + gain);
                results.add(mode.replace(':', '|') + "|" + fixed(dbm, 2)
                        + (milliwatts ? "|" + fixed(Math.pow(10, dbm / 10), 2) : "")
                        + (gainIn == 0 ? "|" + fixed(gain, 1) : "") + (distanceIn == 0 ? "|" + cm : "")
                        + "|" + fixed(Math.pow(10, (dbm + gain) / 10) / (4 * Math.PI * cm * cm), 6) + "|"
                        + fixed(Math.min(1, mhz / 1500), 3));
            }
            if (gainIn == 3) {
                results.add("Note: " + stated);
            }
        }
        String distance = any(
                        random,
                        List.of(
                                "Separation distance: %d cm",
                                "The antenna is installed at least %d cm away from the user."))
                .formatted(cm);
        List<String> lines = new ArrayList<>(
                List.of("# General information", "Product|Sensor hub", "Power supply|DC 5 V", "Humidity|45 %"));
        lines.addAll(gainIn == 1 ? List.of("Antenna gain|" + String.join("; ", gains)) : List.of());
        lines.addAll(distanceIn == 1 ? List.of(distance) : List.of());
        lines.addAll(random.nextInt(4) > 0 ? LIMITS.lines().toList() : List.of());
        lines.addAll(results);
        lines.addAll(List.of("# Conclusion", distanceIn == 2 ? distance : "The device complies."));
        return new RandomReport(new Report(lines), eirp, cm);
    }
}
