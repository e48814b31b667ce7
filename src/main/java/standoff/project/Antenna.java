package standoff.project;

import static java.util.Comparator.comparingDouble;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import standoff.units.Decibels;
import standoff.units.FrequencyRange;
import standoff.units.Gain;
import standoff.units.Power;
import standoff.units.PowerForm;
import standoff.units.Texts;

/**
 * An antenna as its datasheet gives it.
 *
 * @param name the maker's part number, by which a project knows it
 * @param lossDb that of its cable, which takes the place of a row's own; 0 leaves the row's
 */
public record Antenna(String name, String type, List<Peak> peaks, double lossDb) {
    /** Among a scenario's differences, a radio that has no antenna there. */
    public static final Antenna NONE = new Antenna("", "", List.of(), 0);

    /** The peak gain over a range, or at one frequency. */
    public record Peak(FrequencyRange frequency, double dbi) {
        public Peak {
            dbi = Gain.ofDbi(dbi).toDbi(true);
        }

        boolean point() {
            return frequency.lowMhz() == frequency.highMhz();
        }
    }

    public Antenna {
        peaks = peaks.stream()
                .sorted(comparingDouble(peak -> peak.frequency.lowMhz()))
                .toList();
    }

    /** The highest gain over a band: of the ranges that it overlaps by more than an edge, or of the points inside it and the nearest on each side. Empty unless they cover all of it. */
    public OptionalDouble gainOver(FrequencyRange band) {
        double reached = band.lowMhz();
        boolean inRanges = false;
        double below = Double.NEGATIVE_INFINITY;
        double above = Double.POSITIVE_INFINITY;
        for (Peak peak : peaks) {
            double low = peak.frequency.lowMhz();
            if (peak.point()) {
                below = low <= band.lowMhz() ? low : below;
                above = low >= band.highMhz() ? Math.min(above, low) : above;
            } else if (low <= reached && peak.frequency.highMhz() >= reached) {
                reached = peak.frequency.highMhz();
                inRanges = reached >= band.highMhz();
            }
        }
        if (!inRanges && !Double.isFinite(above - below)) {
            return OptionalDouble.empty();
        }
        FrequencyRange points = inRanges ? band : FrequencyRange.ofMhz(below, above);
        return peaks.stream()
                .filter(peak -> peak.point()
                        ? peak.frequency.overlaps(points)
                        : band.reachesInto(peak.frequency.lowMhz(), peak.frequency.highMhz()))
                .mapToDouble(Peak::dbi)
                .max();
    }

    public Antenna named(String otherName, String otherType) {
        return new Antenna(otherName, otherType, peaks, lossDb);
    }

    /** The row as it is with this antenna. Each of its chains has one. What cannot be worked out makes its gain a bad cell. */
    public Row fittedTo(Row row) {
        FrequencyRange band = row.frequency();
        if (band == null || row.cell(Column.GAIN).bad() || row.cell(Column.LOSS).bad()) {
            return row;
        }
        OptionalDouble dbi = gainOver(band);
        Gain typed = row.gain();
        if (dbi.isEmpty() || (row.radiated() && typed == null)) {
            return row.with(Map.of(
                    Column.GAIN,
                    Cell.unread(
                            "",
                            dbi.isEmpty()
                                    ? "the antenna " + Texts.quoted(name) + " has no gain for all of " + row.name()
                                            + ", " + band + ". Add that band to the antenna, or choose another"
                                    : "the power of " + row.name() + " is radiated, so the antenna "
                                            + Texts.quoted(name)
                                            + " needs the gain that it was measured with. Type that gain")));
        }
        Map<Column, Cell> changes = new EnumMap<>(Column.class);
        changes.put(
                Column.GAIN,
                Cell.of(new Gain(
                        Collections.nCopies(typed == null ? 1 : typed.chains().size(), dbi.getAsDouble()),
                        Gain.Unit.DBI)));
        for (Column column : List.of(Column.POWER, Column.MEASURED)) {
            if (row.cell(column).value() instanceof Power power && power.radiated()) {
                double dbm = power.toDbm()
                        + (power.form() == PowerForm.ERP ? Gain.DIPOLE_DBI : 0)
                        - row.gainDbi()
                        + row.lossDb();
                changes.put(column, Cell.of(Power.ofDbm(Math.max(-200, Math.min(100, Math.rint(dbm * 1e9) / 1e9)))));
            }
        }
        if (lossDb > 0) {
            changes.put(Column.LOSS, Cell.of(new Decibels(lossDb)));
        }
        return row.with(changes);
    }

    @Override
    public String toString() {
        return name;
    }
}
