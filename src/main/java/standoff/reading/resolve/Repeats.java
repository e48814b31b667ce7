package standoff.reading.resolve;

import static java.util.Comparator.comparingInt;
import static standoff.units.Lists.first;
import static standoff.units.Lists.those;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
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

    Repeats(List<ReadRow> rows, ReadingLog log) {
        this.rows = rows;
        if (log.ownExport
                || rows.stream().allMatch(row -> row.table() == rows.get(0).table())) {
            return;
        }
        if (rows.size() > MOST_ROWS) {
            String text = "so rows that are printed twice were not looked for, and count twice.";
            log.show(Topic.TRANSMITTERS, "The tables have over 2,000 rows, " + text, null);
            return;
        }
        Map<Section, List<String>> cited = new HashMap<>();
        Map<ReadRow, Form> kept = new LinkedHashMap<>();
        // The fuller statement of a row is the one that is kept, wherever it stands.
        for (ReadRow row :
                rows.stream().sorted(comparingInt(each -> -fullness(each))).toList()) {
            List<String> ruleSets = cited.computeIfAbsent(row.section(), log.about.citations::at);
            Form form = new Form(row.table().listing.headers(), ruleSets);
            Predicate<ReadRow> elsewhere = other -> other.table() != row.table() && !form.equals(kept.get(other));
            first(kept.keySet(), elsewhere.and(other -> sameName(row, other) && sameFigures(row, other)))
                    .ifPresentOrElse(original -> originals.put(row, original), () -> kept.put(row, form));
        }
        originals.keySet().forEach(row -> log.aside(row.entry().place(), "a row that is printed again"));
        log.guessed |= !originals.isEmpty();
    }

    /** The rows that repeat no other. */
    List<ReadRow> distinct() {
        return originals.isEmpty() ? rows : those(rows, row -> !originals.containsKey(row));
    }

    /** Every row in the document's order, given what has become of the {@link #distinct} ones. */
    List<PrintedRow> asPrinted(List<ReadRow> finished) {
        List<ReadRow> distinct = distinct();
        List<PrintedRow> printed = new ArrayList<>();
        int next = 0;
        for (ReadRow row : rows) {
            ReadRow original = originals.get(row);
            if (original == null) {
                printed.add(new PrintedRow(finished.get(next), next++, false));
            } else {
                ReadRow averaged = row.with(Column.DUTY, original.cell(Column.DUTY), original.origin(Column.DUTY));
                printed.add(new PrintedRow(burstOf(row, original) ? averaged : row, distinct.indexOf(original), true));
            }
        }
        return Collections.unmodifiableList(printed);
    }

    private static int fullness(ReadRow row) {
        boolean whole = row.conducted() && !row.cell(Column.GAIN).blank();
        return (row.owns(Column.GAIN) ? 4 : 0)
                + (whole ? 2 : 0)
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
        Stream<Cell> more =
                Stream.of(Column.DUTY, Column.TOLERANCE, Column.MEASURED).map(row::cell);
        boolean bare = !row.owns(Column.GAIN) && row.conducted() && more.allMatch(Cell::blank);
        boolean alike = bare && !other.cell(Column.DUTY).blank() && row.name().sameWords(other.name());
        return alike
                && row.harm(Column.GAIN) <= other.harm(Column.GAIN)
                && row.cell(Column.POWER).value() instanceof Power stated
                && Harm.same(other.burstMw(false), stated);
    }

    private static boolean sameFigures(ReadRow row, ReadRow other) {
        FrequencyRange own = row.frequency();
        FrequencyRange others = other.frequency();
        boolean sameBand = own == null
                || (others != null
                        && own.overlaps(others)
                        && (own.lowMhz() >= others.lowMhz() * 0.97 || !row.owns(Column.FREQUENCY)));
        Emission again = sameBand ? row.emission().orElse(null) : null;
        Exposure whole = sameBand ? other.emission().map(Emission::exposure).orElse(null) : null;
        if (again == null || whole == null || row.harm(Column.DISTANCE) > other.harm(Column.DISTANCE) + 1e-9) {
            return false;
        }
        // A summary with no gain of its own may give any of the row's powers, and not say which.
        Power stated = again.governing();
        boolean summary = !row.owns(Column.GAIN) && row.cell(Column.TOLERANCE).blank();
        boolean same = Harm.same(whole.eirpMw(), stated)
                || (stated.form() == PowerForm.ERP && Harm.same(whole.erpMw(), stated))
                || (!stated.radiated() && row.cell(Column.GAIN).blank() && Harm.same(whole.powerMw(), stated));
        double apartDb = Decibels.ofFactor(again.exposure().eirpMw() / whole.eirpMw());
        return Math.abs(apartDb) < Decibels.PRINTED_STEP || burstOf(row, other) || (summary && same);
    }
}
