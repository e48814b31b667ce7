package standoff.assessment;

import static java.util.Comparator.comparingInt;
import static java.util.Comparator.comparingLong;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import standoff.project.Column;
import standoff.project.Contents;
import standoff.project.DeviceClass;
import standoff.project.Radio;
import standoff.project.Row;
import standoff.rules.ServiceCaps;
import standoff.units.FrequencyRange;

/**
 * One line of a manual's table of antenna gains. The whole table can be applied at once.
 *
 * @param rows the positions of the modes that it stands for
 */
public record ManualGain(Radio radio, FrequencyRange band, List<String> modes, double dbi, List<Integer> rows) {
    /** The radio that the manual offers its allowed gains. */
    public static Optional<Radio> radio(Assessment assessment, Contents contents) {
        return assessment.index().radios().stream()
                .filter(radio -> radio.name().equals(contents.gainsFor()))
                .findFirst()
                .or(() -> usualRadio(assessment));
    }

    /** The radio with most licensed bands; the first of equals. */
    public static Optional<Radio> usualRadio(Assessment assessment) {
        return assessment.index().radios().stream()
                .filter(radio -> !assessment.device().switchedOff().contains(radio.id()))
                .max(comparingLong(radio -> assessment.index().rowsOf(radio).stream()
                        .map(assessment::row)
                        .filter(ManualGain::licensed)
                        .map(Row::frequency)
                        .distinct()
                        .count()));
    }

    /** A band that the FCC's table lacks is licensed if its row gives a cap of its own. */
    private static boolean licensed(Row row) {
        ServiceCaps.Entry entry = ServiceCaps.of(row, DeviceClass.CLIENT);
        return entry == null ? !row.cell(Column.CAP).blank() : entry.licensed();
    }

    /**
     * For a device that passes. One radio is offered its allowed gains, in its licensed bands with a known cap. Every
     * other band keeps the gain that was evaluated, unless that is over its cap. Bands that overlap take the least.
     */
    public static List<ManualGain> of(Assessment assessment, @Nullable Radio offered) {
        List<ManualGain> lines = new ArrayList<>();
        List<GainLimit> limits = GainLimit.of(assessment, 0).stream()
                .filter(limit -> Double.isFinite(limit.row().gainDbi()))
                .sorted(comparingInt((GainLimit limit) -> assessment.index().radioNumber(limit.position()))
                        .thenComparingDouble(
                                limit -> requireNonNull(limit.row().frequency()).lowMhz()))
                .toList();
        for (GainLimit limit : limits) {
            Row row = limit.row();
            FrequencyRange band = requireNonNull(row.frequency());
            boolean open = row.radio().equals(offered)
                    && licensed(row)
                    && limit.cap() != null
                    && Double.isFinite(limit.allowedDbi());
            double dbi =
                    Math.floor(100 * (open ? limit.allowedDbi() : Math.min(row.gainDbi(), limit.capGainDbi())) + 1e-7)
                            / 100;
            ManualGain last = lines.isEmpty() ? null : lines.get(lines.size() - 1);
            if (last != null
                    && last.radio.equals(row.radio())
                    && (band.lowMhz() < last.band.highMhz() || band.highMhz() <= last.band.highMhz())) {
                lines.set(
                        lines.size() - 1,
                        new ManualGain(
                                last.radio, last.band.spanning(band), last.modes, Math.min(last.dbi, dbi), last.rows));
            } else {
                lines.add(new ManualGain(row.radio(), band, new ArrayList<>(), dbi, new ArrayList<>()));
            }
            lines.get(lines.size() - 1).modes.add(row.mode());
            lines.get(lines.size() - 1).rows.add(limit.position());
        }
        return lines;
    }
}
