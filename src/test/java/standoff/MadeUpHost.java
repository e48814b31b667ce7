package standoff;

import java.util.ArrayList;
import java.util.List;
import standoff.project.Device;
import standoff.project.PairEdits;
import standoff.rules.RuleSet;
import standoff.rules.RuleSets;

/** A 5G modem of 43 rows and 60 pairs in five markets, beside Wi-Fi of 7 rows, under every rule set. */
public final class MadeUpHost {
    private static final String AMERICA =
            "GSM 850=824-849,GSM 1900=1850-1910,WCDMA II=1850-1910,WCDMA IV=1710-1755,WCDMA V=824-849,"
                    + "LTE B2=1850-1910,LTE B4=1710-1755,LTE B5=824-849,LTE B7=2500-2570,LTE B12=699-716,LTE B13=777-787,"
                    + "LTE B14=788-798,LTE B17=704-716,LTE B25=1850-1915,LTE B26=814-849,LTE B30=2305-2315,LTE B38=2570-2620,"
                    + "LTE B41=2496-2690,LTE B48=3550-3700,LTE B66=1710-1780,LTE B71=663-698,NR n2=1850-1910,NR n5=824-849,"
                    + "NR n7=2500-2570,NR n12=699-716,NR n25=1850-1915,NR n41=2496-2690,NR n48=3550-3700,NR n66=1710-1780,"
                    + "NR n71=663-698,NR n77=3700-3980,NR n14=788-798";
    private static final String ELSEWHERE =
            "GSM 900=880-915,GSM 1800=1710-1785,LTE B1=1920-1980,LTE B3=1710-1785,LTE B8=880-915,"
                    + "LTE B19=830-845,LTE B20=832-862,LTE B28=703-748,NR n1=1920-1980,NR n28=703-748,NR n78=3300-3800";
    private static final String WIFI = "11b=2412-2462,11g=2412-2462,11n=2412-2462,U-NII-1=5180-5240,U-NII-2A=5260-5320,"
            + "U-NII-2C=5500-5720,U-NII-3=5745-5825";

    private MadeUpHost() {}

    /** With each row and each pair this many times, in the same two radios. */
    public static Device times(int copies) {
        StringBuilder table = new StringBuilder(Devices.HEADER.strip() + ",Markets\n");
        List<String> pairs = new ArrayList<>();
        for (int copy = 0; copy < copies; copy++) {
            String suffix = copy == 0 ? "" : " path " + (char) ('P' + copy);
            rows(table, "Cellular", AMERICA, suffix, "US CA");
            rows(table, "Cellular", ELSEWHERE, suffix, "EU AU JP");
            rows(table, "Wi-Fi", WIFI, suffix, "");
            pairs(pairs, List.of(2, 5, 7, 12, 13, 66, 71), List.of(2, 5, 25, 41, 71, 77), suffix);
            pairs(pairs, List.of(1, 3, 8, 19, 20, 28), List.of(1, 28, 78), suffix);
        }
        Device device = Devices.table(table.toString());
        return Devices.under(
                PairEdits.with(device, device.rows().get(0).radio(), pairs),
                "20 cm",
                RuleSets.ALL.stream().map(RuleSet::id).toArray(String[]::new));
    }

    private static void rows(StringBuilder table, String radio, String bands, String suffix, String markets) {
        for (String band : bands.split(",", -1)) {
            table.append(radio + "," + band.replace("=", suffix + ",") + ",23,2," + markets + "\n");
        }
    }

    private static void pairs(List<String> pairs, List<Integer> lte, List<Integer> nr, String suffix) {
        lte.forEach(one -> nr.forEach(other -> pairs.add("LTE B" + one + suffix + "+NR n" + other + suffix)));
    }
}
