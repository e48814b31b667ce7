package standoff.exhibit;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import standoff.changes.ChangeReport;
import standoff.changes.Changes;
import standoff.changes.Kinship;
import standoff.changes.Revisions;
import standoff.changes.Snapshot;
import standoff.changes.TextTable;
import standoff.exhibit.parts.Outline;
import standoff.exhibit.parts.Part;
import standoff.exhibit.parts.TableOf;
import standoff.files.ExhibitTables;
import standoff.files.Version;
import standoff.project.Details;
import standoff.project.Project;
import standoff.project.Revision;

/** What has changed since a revision, and the history of them all. */
final class HistoryChapters {
    private HistoryChapters() {}

    static void changes(Exhibit exhibit, Outline out) {
        exhibit.project().since().ifPresent(revision -> {
            Changes changes = Changes.between(
                    Snapshot.of(revision),
                    Snapshot.of(exhibit.project(), exhibit.scenario()).named("This device"),
                    Kinship.ONE_PROJECT,
                    exhibit.conditions().ruleSets());
            ChangeReport report = ChangeReport.of(changes, Version.number());
            out.chapter(ExhibitTables.CHANGES + " " + revision.label());
            out.text(
                    "The old figures are those that were filed as " + Revisions.title(revision)
                            + ". The new ones are this exhibit's. A share is a fraction of its limit, and a row that is not listed has not changed.");
            out.text(report.headline());
            report.remarks().forEach(out::text);
            for (TextTable table : report.tables()) {
                out.section(table.title());
                out.add(Part.Table.of(table.titles(), table.wordColumns(), table.rows()));
            }
        });
    }

    /** A frozen revision shares the typed line that has its label. Those with none come first. */
    static void history(Exhibit exhibit, Outline out) {
        Project project = exhibit.project();
        List<Details.HistoryLine> typed = project.details().history();
        List<Details.HistoryLine> lines = Stream.concat(
                        project.revisions().stream()
                                .filter(revision -> typed.stream()
                                        .noneMatch(line -> project.revision(line.revision())
                                                .equals(Optional.of(revision))))
                                .map(revision -> new Details.HistoryLine(revision.label(), revision.date(), "")),
                        typed.stream())
                .toList();
        Function<Details.HistoryLine, Optional<Revision>> frozen = line -> project.revision(line.revision());
        Function<Details.HistoryLine, String> filed = line -> frozen.apply(line).stream()
                .flatMap(revision -> revision.results().stream())
                .filter(results -> exhibit.conditions().ruleSets().contains(results.ruleSet()))
                .map(Revisions::outcome)
                .collect(joining("\n"));
        Function<Details.HistoryLine, String> report =
                line -> frozen.apply(line).map(Revision::reportNumber).orElse("");
        if (!lines.isEmpty()) {
            out.section("Revision history");
            out.add(new TableOf<>(lines)
                    .words("Revision", Details.HistoryLine::revision)
                    .words(
                            "Date",
                            line -> line.date().isBlank()
                                    ? frozen.apply(line).map(Revision::date).orElse("")
                                    : line.date())
                    .words("Report", report)
                    .ifAny(line -> !report.apply(line).isEmpty())
                    .words("Reason", Details.HistoryLine::reason)
                    .ifAny(line -> !line.reason().isBlank())
                    .words("As filed, with the largest share or sum", filed)
                    .ifAny(line -> !filed.apply(line).isEmpty())
                    .build());
        }
    }
}
