package standoff.rules;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import standoff.bands.CellularMode;
import standoff.project.DeviceClass;
import standoff.project.Row;
import standoff.units.FrequencyRange;

/** The FCC's caps on radiated power. They stand apart from exposure, and change no verdict. */
public final class ServiceCaps {
    /**
     * One service's cap.
     *
     * @param eirpDbm before duty; +∞ where the service caps only the transmitter's own power
     */
    public record Entry(Span span, double eirpDbm, String clause, String asWritten) {
        /** In a Part 15 band, an antenna with more gain than was tested needs a new test (47 CFR 15.204(c)). */
        public boolean licensed() {
            return !clause.startsWith("47 CFR 15.");
        }
    }

    private static final double NONE = Double.POSITIVE_INFINITY;

    // From MHz, to MHz, EIRP in dBm, section of 47 CFR, as written.
    private static final List<Entry> TABLE = List.of(
            cap(663, 698, 36.92, "27.50(c)(10)", "3 W ERP"),
            cap(698, 716, 36.92, "27.50(c)(10)", "3 W ERP hand-held; vehicles may have 30 W"),
            cap(777, 787, 36.92, "27.50(b)(10)", "3 W ERP hand-held; vehicles may have 30 W"),
            cap(788, 798, 36.92, "90.542(a)(7)", "3 W ERP hand-held; vehicles may have 30 W"),
            cap(814, 824, NONE, "90.635(b)", "100 W at the transmitter"),
            cap(824, 849, 40.60, "22.913(a)(5)", "7 W ERP"),
            cap(902, 928, 36, "15.247(b)", "1 W into 6 dBi"),
            cap(1695, 1780, 30, "27.50(d)(4)", "1 W"),
            cap(1850, 1915, 33.01, "24.232(c)", "2 W"),
            cap(2305, 2315, 23.98, "27.50(a)(3)", "250 mW in 5 MHz"),
            cap(2400, 2483.5, 36, "15.247(b)", "1 W into 6 dBi; fixed point-to-point links may have more"),
            cap(2496, 2690, 33.01, "27.50(h)(2)", "2 W"),
            cap(3450, 3550, 30, "27.50(k)(3)", "1 W"),
            cap(3550, 3700, 23, "96.41(b)", "23 dBm in 10 MHz"),
            cap(3700, 3980, 30, "27.50(j)(3)", "1 W"),
            cap(5150, 5250, 30, "15.407(a)", "250 mW into 6 dBi; an access point may have 36 dBm"),
            cap(5250, 5350, 30, "15.407(a)", "250 mW into 6 dBi"),
            cap(5470, 5725, 30, "15.407(a)", "250 mW into 6 dBi"),
            cap(5725, 5850, 36, "15.407(a)", "1 W into 6 dBi; fixed point-to-point links may have more"),
            cap(5850, 5895, 30, "15.407(a)", "client; an access point may have 36 dBm"),
            cap(5925, 7125, 24, "15.407(a)", "indoor client; an access point may have 30 dBm, and standard power 36"));

    /** Where an access point's differ from a client's. */
    private static final List<Entry> ACCESS_POINTS = List.of(
            cap(5150, 5250, 36, "15.407(a)", "an access point: 1 W into 6 dBi"),
            cap(5850, 5895, 36, "15.407(a)", "an indoor access point"),
            cap(5925, 7125, 30, "15.407(a)", "an indoor access point; standard power may have 36 dBm"));

    private ServiceCaps() {}

    /** The lowest cap among those that a row's range overlaps by more than an edge; null if none is known. */
    public static @Nullable Entry of(Row row, DeviceClass deviceClass) {
        FrequencyRange range = row.frequency();
        Entry lowest = null;
        for (Entry client : range == null || deviceClass == DeviceClass.FIXED ? List.<Entry>of() : TABLE) {
            if (requireNonNull(range).reachesInto(client.span.lowMhz(), client.span.highMhz())
                    && isOfItsService(client, row)) {
                Entry entry = deviceClass == DeviceClass.CLIENT
                        ? client
                        : ACCESS_POINTS.stream()
                                .filter(other -> other.span.equals(client.span))
                                .findFirst()
                                .orElse(client);
                lowest = lowest == null || entry.eirpDbm < lowest.eirpDbm ? entry : lowest;
            }
        }
        return lowest;
    }

    /** n77 and n78 are licensed under Part 27, so Part 96 is not theirs; and no cellular mode is under Part 15. */
    private static boolean isOfItsService(Entry entry, Row row) {
        if (entry.clause.startsWith("47 CFR 96.")) {
            CellularMode mode = row.cellular();
            return !mode.lteBands().isEmpty()
                    || mode.nrBands().isEmpty()
                    || !Set.of("77", "78").containsAll(mode.nrBands());
        }
        return entry.licensed() || !row.cellular().cellular();
    }

    private static Entry cap(double lowMhz, double highMhz, double dbm, String section, String asWritten) {
        return new Entry(Span.from(lowMhz, highMhz), dbm, "47 CFR " + section, asWritten);
    }
}
