package standoff.host;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import standoff.project.Column;
import standoff.project.Device;
import standoff.project.Radio;
import standoff.project.RadioIndex;
import standoff.project.Row;
import standoff.project.RowMatches;
import standoff.reading.Reading;
import standoff.units.FrequencyRange;
import standoff.units.Texts;

/** Which of a device's rows and radios a revised table speaks of: by radio, mode and frequency. */
final class RevisedRows {
    private final Device device;
    private final Reading reading;
    private final List<Row> rows;
    private final boolean namesRadios;
    private final List<Integer> matches;

    RevisedRows(Device device, Reading reading) {
        this.device = device;
        this.reading = reading;
        this.rows = reading.project().baseline().rows();
        this.namesRadios = reading.rows().stream().allMatch(row -> row.hasColumn(Column.RADIO));
        this.matches = new ArrayList<>(Collections.nCopies(rows.size(), RowMatches.NONE));
        match(true);
        if (!namesRadios) {
            // The reader made the radios' names up, and the project may have others.
            match(false);
        }
    }

    private void match(boolean byRadio) {
        Set<Integer> taken = new HashSet<>(matches);
        List<Integer> open = IntStream.range(0, rows.size())
                .filter(i -> matches.get(i) == RowMatches.NONE)
                .boxed()
                .toList();
        List<Integer> found = RowMatches.of(
                device,
                IntStream.range(0, device.rows().size())
                        .filter(row -> !taken.contains(row))
                        .boxed()
                        .toList(),
                open.stream()
                        .map(i -> Column.ALL.stream()
                                .filter(column -> gives(i, column) && (byRadio || column != Column.RADIO))
                                .collect(Collectors.toMap(column -> column, rows.get(i)::cell)))
                        .toList());
        for (int i = 0; i < open.size(); i++) {
            if (found.get(i) != RowMatches.NONE
                    && sameBand(open.get(i), device.rows().get(found.get(i)))) {
                matches.set(open.get(i), found.get(i));
            }
        }
    }

    /** The same mode in another band is another row, and must not take this one's place. */
    private boolean sameBand(int row, Row old) {
        FrequencyRange band = rows.get(row).frequency();
        FrequencyRange was = old.frequency();
        return band == null || was == null || band.overlaps(was);
    }

    /** Whether the table gives this cell, so that a row which it names keeps its others. A frequency from a band's name is not given. */
    boolean gives(int row, Column column) {
        return column.isName()
                || reading.rows().get(row).hasColumn(column)
                || !(rows.get(row).cell(column).blank() || column == Column.FREQUENCY);
    }

    /** For each of the table's rows, the position of the device's row that it is, or {@link RowMatches#NONE}. */
    List<Integer> matches() {
        return Collections.unmodifiableList(matches);
    }

    /** For each of the table's radios that is one of the device's, that one. */
    Map<Radio, Radio> radios() {
        RadioIndex index = new RadioIndex(rows);
        List<Radio> own = new RadioIndex(device.rows()).radios();
        Map<Radio, Radio> same = new HashMap<>();
        for (Radio radio : index.radios()) {
            Set<Radio> matched = index.rowsOf(radio).stream()
                    .map(matches::get)
                    .filter(row -> row != RowMatches.NONE)
                    .map(row -> device.rows().get(row).radio())
                    .collect(toSet());
            own.stream()
                    .filter(each -> matched.isEmpty()
                            ? namesRadios && Texts.folded(each.name()).equals(Texts.folded(radio.name()))
                            : matched.equals(Set.of(each)))
                    .findFirst()
                    .ifPresent(each -> same.put(radio, each));
        }
        return same;
    }

    /** The positions of the rows that the table lacks, of the radios that it speaks of. */
    List<Integer> missing() {
        Set<Integer> found = new HashSet<>(matches);
        Set<Radio> spoken = spokenOf();
        return IntStream.range(0, device.rows().size())
                .filter(row -> !found.contains(row)
                        && spoken.contains(device.rows().get(row).radio()))
                .boxed()
                .toList();
    }

    Set<Radio> spokenOf() {
        return Stream.concat(
                        radios().values().stream(),
                        matches.stream()
                                .filter(row -> row != RowMatches.NONE)
                                .map(row -> device.rows().get(row).radio()))
                .collect(toSet());
    }
}
