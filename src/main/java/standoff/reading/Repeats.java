package standoff.reading;

import static java.util.Comparator.comparingInt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import standoff.assessment.Emission;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.project.Conditions;
import standoff.rules.Exposure;
import standoff.units.Decibels;
import standoff.units.FrequencyRange;
import standoff.units.Power;
import standoff.units.PowerForm;
import standoff.units.Texts;
import standoff.vocabulary.Subject;

/** Finds the rows that are printed again, for another regulator or in a summary. Within one table, every row counts. */
final class Repeats {
    private static final long MOST_PAIRS = 4_000_000;

    private final Citations citations;

    Repeats(Citations citations) {
        this.citations = citations;
    }

    /** The rows that repeat no other. Those that do are told which. */
    List<FoundRow> distinct(List<FoundRow> rows) {
        if (rows.isEmpty()
                || rows.get(0).settled().equals(rows.get(rows.size() - 1).settled())
                || (long) rows.size() * rows.size() > MOST_PAIRS) {
            return rows;
        }
        // The fuller statement of a row is the one that is kept, wherever it stands.
        List<FoundRow> fullestFirst =
                rows.stream().sorted(comparingInt(row -> -fullness(row))).toList();
        Map<FoundRow, Optional<Emission>> emissions = new HashMap<>();
        rows.forEach(row -> emissions.put(row, row.emission(Conditions.DEFAULT)));
        List<FoundRow> kept = new ArrayList<>();
        for (FoundRow row : fullestFirst) {
            kept.stream()
                    .filter(other -> !other.table().equals(row.table()) && sameName(row, other))
                    .filter(other -> sameFigures(
                            row,
                            other,
                            emissions.getOrDefault(other, Optional.empty()),
                            emissions.getOrDefault(row, Optional.empty())))
                    .findFirst()
                    .ifPresentOrElse(row::repeat, () -> kept.add(row));
        }
        return rows.stream().filter(row -> row.original() == null).toList();
    }

    private static int fullness(FoundRow row) {
        return (row.owns(Column.GAIN) ? 4 : 0)
                + (row.cell(Column.POWER).value() instanceof Power power
                                && !power.radiated()
                                && !row.cell(Column.GAIN).blank()
                        ? 2
                        : 0)
                + (row.subject().isEmpty() ? 0 : 1);
    }

    /** Two tables alike under two titles are two modules, unless they are for two regulators. */
    private boolean sameName(FoundRow row, FoundRow other) {
        String labels = Texts.folded(row.table().listing().labels(row.entry()));
        String others = Texts.folded(other.table().listing().labels(other.entry()));
        if (row.subject().fit(other.subject(), other.frequency()) == Subject.CONFLICT
                || !Radios.unit(row).equals(Radios.unit(other))) {
            return false;
        }
        boolean sameTechnology = !row.subject().technologies().isEmpty()
                && row.subject().technologies().equals(other.subject().technologies());
        boolean anotherKindOfTable =
                !row.table().listing().headers().equals(other.table().listing().headers())
                        || !citations
                                .at(row.entry().section())
                                .equals(citations.at(other.entry().section()));
        return anotherKindOfTable && (labels.isEmpty() || labels.equals(others) || sameTechnology);
    }

    private static boolean sameFigures(FoundRow row, FoundRow other, Optional<Emission> whole, Optional<Emission> own) {
        FrequencyRange frequency = row.frequency();
        FrequencyRange others = other.frequency();
        Cell distance = row.cell(Column.DISTANCE);
        boolean samePlace = (frequency == null
                        || (others != null
                                && frequency.overlaps(others)
                                && (frequency.lowMhz() >= others.lowMhz() * 0.97 || !row.owns(Column.FREQUENCY))))
                && Severity.of(Column.DISTANCE, distance)
                        <= Severity.of(Column.DISTANCE, other.cell(Column.DISTANCE)) + 1e-9;
        if (!samePlace || whole.isEmpty() || own.isEmpty()) {
            return false;
        }
        Exposure exposure = whole.get().exposure();
        Power stated = own.get().governing();
        if (Math.abs(Decibels.ofFactor(own.get().exposure().eirpMw() / exposure.eirpMw())) < Severity.SAME_DB) {
            return true;
        }
        // A summary with no gain of its own may give any of the row's powers, and not say which.
        return !row.owns(Column.GAIN)
                && row.cell(Column.TOLERANCE).blank()
                && (Severity.same(exposure.eirpMw(), stated)
                        || (stated.radiated()
                                ? stated.form() == PowerForm.ERP && Severity.same(exposure.erpMw(), stated)
                                : row.cell(Column.GAIN).blank() && Severity.same(exposure.powerMw(), stated)));
    }
}
