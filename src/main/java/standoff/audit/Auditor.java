package standoff.audit;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import standoff.assessment.Assessment;
import standoff.project.Conditions;
import standoff.reading.Reading;
import standoff.reading.columns.Table;
import standoff.reading.document.Place;
import standoff.reading.facts.Section;

/** Goes through a document: its rows, its tables of results, its sums, its arithmetic, and what it states twice. */
final class Auditor {
    final Reading reading;
    final Conditions conditions;
    final Standards standards;
    final Notebook notebook;
    final List<AuditedRow> rows;

    private final NavigableMap<Place, Section> sections = new TreeMap<>(Place.IN_ORDER);
    private final Map<Standard, Assessment> assessments = new HashMap<>();

    Auditor(Reading reading, Conditions conditions) {
        this.reading = reading;
        this.conditions = conditions;
        this.standards = new Standards(reading, conditions);
        this.notebook = new Notebook(reading.facts());
        this.rows = AuditedRow.of(reading);
        reading.facts()
                .passages()
                .forEach(passage -> sections.put(
                        Place.ofLine(passage.place().part(), passage.place().line()), passage.section()));
        reading.facts().listings().forEach(listing -> sections.put(listing.place(), listing.section()));
    }

    Audit audit() {
        Sums sums = new Sums(this);
        TableAudit tables = new TableAudit(this, sums);
        List<Runnable> afterRows = new ArrayList<>();
        Map<Table, List<AuditedRow>> byTable =
                rows.stream().collect(groupingBy(row -> row.found.table(), LinkedHashMap::new, toList()));
        byTable.forEach((table, own) -> afterRows.add(tables.check(
                table,
                own.get(0).found.settled().uses(),
                own.stream()
                        .map(row -> new PrintedRow(table, row.found.entry(), row, reading.mark()))
                        .toList(),
                own.get(0).found.settled().explained())));
        afterRows.addAll(new ResultTables(this, tables).check());
        afterRows.forEach(Runnable::run);

        if (reading.ownExport()) {
            new OwnStatements(this).check();
        } else {
            new LineAudit(this, sums).check();
            new Restatements(this, sums).check();
            new InputAudit(this).check();
            new Conclusions(this).check();
        }
        return notebook.close();
    }

    Optional<Section> sectionAt(Place place) {
        return Optional.ofNullable(sections.floorEntry(place))
                .map(Map.Entry::getValue)
                .or(() -> sections.values().stream().findFirst());
    }

    /** The whole device under one standard. */
    Assessment assessment(Standard standard) {
        return assessments.computeIfAbsent(
                standard, key -> Assessment.of(reading.project().baseline().withConditions(key.conditions())));
    }
}
