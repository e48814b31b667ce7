package standoff.reading;

import static java.util.Comparator.comparingInt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import standoff.assessment.Emission;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.project.Conditions;
import standoff.reading.facts.Section;
import standoff.rules.Exposure;
import standoff.units.Decibels;
import standoff.units.FrequencyRange;
import standoff.units.Power;
import standoff.units.PowerForm;
import standoff.units.Texts;
import standoff.vocabulary.Header;
import standoff.vocabulary.Subject;

/** Finds the rows that are printed again, for another regulator or in a summary. Within one table, every row counts. */
final class Repeats {
    private static final long MOST_PAIRS = 4_000_000;

    private record Name(String labels, String unit) {}

    /** Two tables alike under two titles are two modules, unless they are for two regulators. */
    private record Kind(List<Header> headers, List<String> ruleSets) {}

    private final Map<ReadRow, Name> names = new HashMap<>();
    private final Citations citations;

    Repeats(Citations citations) {
        this.citations = citations;
    }

    /** The rows that repeat no other. Those that do are told which. */
    List<ReadRow> distinct(List<ReadRow> rows) {
        if (rows.isEmpty()
                || rows.get(0).table().equals(rows.get(rows.size() - 1).table())
                || (long) rows.size() * rows.size() > MOST_PAIRS) {
            return rows;
        }
        // The fuller statement of a row is the one that is kept, wherever it stands.
        List<ReadRow> fullestFirst =
                rows.stream().sorted(comparingInt(row -> -fullness(row))).toList();
        Map<ReadRow, Optional<Emission>> emissions = new HashMap<>();
        rows.forEach(row -> emissions.put(row, row.emission(Conditions.DEFAULT)));
        Map<Kind, List<ReadRow>> keptByKind = new LinkedHashMap<>();
        Map<Section, List<String>> cited = new HashMap<>();
        Map<ReadRow, Integer> order = new HashMap<>();
        for (ReadRow row : fullestFirst) {
            order.put(row, order.size());
            Kind kind = new Kind(
                    row.table().listing().headers(),
                    cited.computeIfAbsent(row.entry().section(), citations::at));
            List<ReadRow> kept = keptByKind.computeIfAbsent(kind, key -> new ArrayList<>());
            keptByKind.entrySet().stream()
                    .filter(others -> !others.getKey().equals(kind))
                    .flatMap(others -> others.getValue().stream())
                    .filter(other -> !other.table().equals(row.table()) && sameName(row, other))
                    .filter(other -> sameFigures(
                            row,
                            other,
                            emissions.getOrDefault(other, Optional.empty()),
                            emissions.getOrDefault(row, Optional.empty())))
                    .min(comparingInt(other -> order.getOrDefault(other, 0)))
                    .ifPresentOrElse(original -> repeat(row, original), () -> kept.add(row));
        }
        return rows.stream().filter(row -> row.original() == null).toList();
    }

    private static int fullness(ReadRow row) {
        return (row.owns(Column.GAIN) ? 4 : 0)
                + (row.cell(Column.POWER).value() instanceof Power power
                                && !power.radiated()
                                && !row.cell(Column.GAIN).blank()
                        ? 2
                        : 0)
                + (row.subject().isEmpty() ? 0 : 1);
    }

    private Name name(ReadRow row) {
        return names.computeIfAbsent(
                row, key -> new Name(Texts.folded(row.table().listing().labels(row.entry())), Radios.unit(row)));
    }

    private boolean sameName(ReadRow row, ReadRow other) {
        String labels = name(row).labels();
        if (row.subject().fit(other.subject(), other.frequency()) == Subject.CONFLICT
                || !name(row).unit().equals(name(other).unit())) {
            return false;
        }
        boolean sameTechnology = !row.subject().technologies().isEmpty()
                && row.subject().technologies().equals(other.subject().technologies());
        return labels.isEmpty() || labels.equals(name(other).labels()) || sameTechnology;
    }

    /** Whether a row of a list of tune-up powers gives the other's burst, without its duty. */
    private boolean burstOf(ReadRow row, ReadRow other) {
        return !row.owns(Column.GAIN)
                && row.cell(Column.DUTY).blank()
                && !other.cell(Column.DUTY).blank()
                && name(row)
                        .labels()
                        .replaceAll("\\s", "")
                        .equals(name(other).labels().replaceAll("\\s", ""))
                && Severity.of(Column.GAIN, row.cell(Column.GAIN)) <= Severity.of(Column.GAIN, other.cell(Column.GAIN))
                && row.cell(Column.TOLERANCE).blank()
                && row.cell(Column.MEASURED).blank()
                && row.cell(Column.POWER).value() instanceof Power stated
                && !stated.radiated()
                && other.emission(Conditions.DEFAULT)
                        .filter(whole -> Severity.same(
                                whole.exposure().powerMw() / whole.row().dutyFactor(), stated))
                        .isPresent();
    }

    private void repeat(ReadRow row, ReadRow original) {
        if (burstOf(row, original)) {
            row.put(Column.DUTY, original.cell(Column.DUTY), original.origin(Column.DUTY));
        }
        row.repeat(original);
    }

    private boolean sameFigures(ReadRow row, ReadRow other, Optional<Emission> whole, Optional<Emission> own) {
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
        if (burstOf(row, other)) {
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
