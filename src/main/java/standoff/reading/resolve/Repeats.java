package standoff.reading.resolve;

import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import standoff.assessment.Emission;
import standoff.bands.Subject;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.project.Topic;
import standoff.reading.facts.Section;
import standoff.reading.facts.columns.Harm;
import standoff.rules.Exposure;
import standoff.units.Decibels;
import standoff.units.FrequencyRange;
import standoff.units.Power;
import standoff.units.PowerForm;
import standoff.vocabulary.Header;

/** Finds the rows that are printed again, for another regulator or in a summary. Within one table, every row counts. */
final class Repeats {
    private static final int MOST_ROWS = 2_000;

    /** Two tables alike under two titles are two modules, unless they are for two regulators. */
    private record Form(List<Header> headers, List<String> ruleSets) {}

    private final List<ReadRow> rows;
    private final Map<ReadRow, ReadRow> originals = new HashMap<>();
    private final Map<ReadRow, Optional<Emission>> emissions = new HashMap<>();

    Repeats(List<ReadRow> rows, ReadingLog log) {
        this.rows = rows;
        if (log.facts.ownExport()
                || rows.isEmpty()
                || rows.get(0).table().equals(rows.get(rows.size() - 1).table())) {
            return;
        }
        if (rows.size() > MOST_ROWS) {
            log.show(
                    Topic.TRANSMITTERS,
                    "The tables have over 2,000 rows, so rows that are printed twice were not looked for, and count twice.",
                    null);
            return;
        }
        Map<Section, List<String>> cited = new HashMap<>();
        Map<ReadRow, Form> kept = new LinkedHashMap<>();
        // The fuller statement of a row is the one that is kept, wherever it stands.
        for (ReadRow row :
                rows.stream().sorted(comparingInt(each -> -fullness(each))).toList()) {
            Form form = new Form(
                    row.table().listing().headers(), cited.computeIfAbsent(row.section(), log.facts.citations()::at));
            kept.entrySet().stream()
                    .filter(other -> !other.getKey().table().equals(row.table())
                            && !other.getValue().equals(form)
                            && sameName(row, other.getKey()))
                    .map(Map.Entry::getKey)
                    .filter(other -> sameFigures(row, other, emission(other), emission(row)))
                    .findFirst()
                    .ifPresentOrElse(original -> originals.put(row, original), () -> kept.put(row, form));
        }
        originals.keySet().forEach(row -> log.aside(row.entry().place(), "a row that is printed again"));
        if (!originals.isEmpty()) {
            log.guess();
        }
    }

    private Optional<Emission> emission(ReadRow row) {
        return emissions.computeIfAbsent(row, ReadRow::emission);
    }

    /** The rows that repeat no other. */
    List<ReadRow> distinct() {
        return originals.isEmpty()
                ? rows
                : rows.stream().filter(row -> !originals.containsKey(row)).toList();
    }

    /** Every row in the document's order, given what has become of the {@link #distinct} ones. */
    List<ReadRow> asPrinted(List<ReadRow> finished) {
        if (originals.isEmpty()) {
            return finished;
        }
        Map<ReadRow.Key, ReadRow> byKey = finished.stream().collect(toMap(ReadRow::key, row -> row));
        return rows.stream()
                .map(row -> {
                    ReadRow original = originals.get(row);
                    if (original == null) {
                        return requireNonNull(byKey.get(row.key()));
                    }
                    return (burstOf(row, original)
                                    ? row.with(Column.DUTY, original.cell(Column.DUTY), original.origin(Column.DUTY))
                                    : row)
                            .repeating(requireNonNull(byKey.get(original.key())));
                })
                .toList();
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

    private static boolean sameName(ReadRow row, ReadRow other) {
        boolean sameTechnology = !row.technologies().isEmpty()
                && row.technologies().equals(other.subject().technologies());
        return (sameTechnology || row.name().blank() || row.name().sameWords(other.name()))
                && row.subject().fit(other.subject(), other.frequency()) != Subject.CONFLICT
                && row.name().module().equals(other.name().module());
    }

    /** Whether a row of a list of tune-up powers gives the other's burst, without its duty. */
    private static boolean burstOf(ReadRow row, ReadRow other) {
        return !row.owns(Column.GAIN)
                && row.cell(Column.DUTY).blank()
                && !other.cell(Column.DUTY).blank()
                && row.name().sameWords(other.name())
                && Harm.of(Column.GAIN, row.cell(Column.GAIN)) <= Harm.of(Column.GAIN, other.cell(Column.GAIN))
                && row.cell(Column.TOLERANCE).blank()
                && row.cell(Column.MEASURED).blank()
                && row.cell(Column.POWER).value() instanceof Power stated
                && !stated.radiated()
                && other.emission()
                        .filter(whole -> Harm.same(
                                whole.exposure().powerMw() / whole.row().dutyFactor(), stated))
                        .isPresent();
    }

    private static boolean sameFigures(ReadRow row, ReadRow other, Optional<Emission> whole, Optional<Emission> own) {
        FrequencyRange frequency = row.frequency();
        FrequencyRange others = other.frequency();
        Cell distance = row.cell(Column.DISTANCE);
        boolean samePlace = (frequency == null
                        || (others != null
                                && frequency.overlaps(others)
                                && (frequency.lowMhz() >= others.lowMhz() * 0.97 || !row.owns(Column.FREQUENCY))))
                && Harm.of(Column.DISTANCE, distance) <= Harm.of(Column.DISTANCE, other.cell(Column.DISTANCE)) + 1e-9;
        if (!samePlace || whole.isEmpty() || own.isEmpty()) {
            return false;
        }
        Exposure exposure = whole.get().exposure();
        Power stated = own.get().governing();
        if (Math.abs(Decibels.ofFactor(own.get().exposure().eirpMw() / exposure.eirpMw())) < Decibels.PRINTED_STEP) {
            return true;
        }
        if (burstOf(row, other)) {
            return true;
        }
        // A summary with no gain of its own may give any of the row's powers, and not say which.
        return !row.owns(Column.GAIN)
                && row.cell(Column.TOLERANCE).blank()
                && (Harm.same(exposure.eirpMw(), stated)
                        || (stated.radiated()
                                ? stated.form() == PowerForm.ERP && Harm.same(exposure.erpMw(), stated)
                                : row.cell(Column.GAIN).blank() && Harm.same(exposure.powerMw(), stated)));
    }
}
