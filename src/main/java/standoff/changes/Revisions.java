package standoff.changes;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import standoff.project.Antenna;
import standoff.project.ClientCopy;
import standoff.project.Column;
import standoff.project.Conditions;
import standoff.project.Detail;
import standoff.project.Device;
import standoff.project.Fitting;
import standoff.project.Keys;
import standoff.project.Project;
import standoff.project.Results;
import standoff.project.Revision;
import standoff.project.Row;
import standoff.rules.RuleSets;
import standoff.units.BadValueException;
import standoff.units.Figures;
import standoff.units.ReportUnits;
import standoff.units.Texts;

/** Freezes a device as it is filed, and sets a frozen one out for reading. */
public final class Revisions {
    private static final int LONGEST_LABEL = 60;

    private Revisions() {}

    /** It bears the exhibit's date, or else this one. A {@link BadValueException} if the label will not do. */
    public static Project freeze(Project project, int scenario, String written, LocalDate today, String version) {
        String label = Texts.label(written);
        if (label.isEmpty() || label.length() > LONGEST_LABEL) {
            throw new BadValueException("a revision needs a label of up to 60 characters");
        }
        if (project.revision(label).isPresent()) {
            throw new BadValueException("there is a revision " + Texts.quoted(label)
                    + " already, and it is never changed. Choose another label");
        }
        Snapshot filed = new Snapshot(label, ClientCopy.alone(project.device(scenario)), null);
        String date = Texts.label(project.details().get(Detail.DATE));
        Revision revision = new Revision(
                label,
                date.isEmpty() ? today.toString() : date,
                version,
                Texts.label(project.details().get(Detail.REPORT_NUMBER)),
                filed.device(),
                filed.device().conditions().ruleSets().stream()
                        .map(filed::results)
                        .toList());
        return project.withRevisions(
                Stream.concat(project.revisions().stream(), Stream.of(revision)).toList());
    }

    /** The newest line of the typed history if no revision has it yet, or else the next number. */
    public static String nextLabel(Project project) {
        return Stream.concat(
                        project.details().history().stream()
                                .map(line -> Texts.label(line.revision()))
                                .reduce((first, last) -> last)
                                .stream(),
                        Stream.iterate(project.revisions().size() + 1, number -> number + 1)
                                .map(number -> "Rev " + number))
                .filter(label -> !label.isEmpty() && project.revision(label).isEmpty())
                .findFirst()
                .orElseThrow();
    }

    /** Whether a revision holds just this device. */
    public static boolean holds(Project project, int scenario) {
        return project.revisions().stream()
                .anyMatch(revision -> revision.device()
                                .conditions()
                                .ruleSets()
                                .equals(project.baseline().conditions().ruleSets())
                        && Changes.between(Snapshot.of(revision), Snapshot.of(project, scenario), Kinship.ONE_PROJECT)
                                .isEmpty());
    }

    /** Its label, its date and what gave it. */
    public static String title(Revision revision) {
        return revision.label() + ", " + revision.date()
                + (revision.reportNumber().isEmpty() ? "" : ", report " + revision.reportNumber());
    }

    /** The verdict and the largest share or sum under one rule set, as filed. */
    public static String outcome(Results results) {
        double share = results.whole().share();
        return RuleSets.byId(results.ruleSet()).name() + ": "
                + Snapshot.verdict(results.whole()).word() + (Double.isNaN(share) ? "" : ", " + Figures.ratio(share));
    }

    /** The inputs and the results as they were filed. */
    public static ChangeReport toRead(Revision revision) {
        Device device = revision.device();
        Conditions conditions = device.conditions();
        List<Row> rows = new Fitting(device).rows();
        List<TextTable> tables = new ArrayList<>(List.of(inputs(device, rows)));
        revision.results().forEach(results -> tables.add(results(results, rows)));
        return new ChangeReport(
                revision.results().stream().map(Revisions::outcome).collect(joining(". ", "", ".")),
                List.of(title(revision) + ", from Standoff " + revision.version() + ". At "
                        + conditions.distance().textWithUnit()
                        + ", " + Keys.of(conditions.tier()) + " tier, reflection " + Keys.of(conditions.reflection())
                        + (conditions.extremity() ? ", worn on a limb." : ".")),
                tables);
    }

    private static TextTable inputs(Device device, List<Row> rows) {
        Map<String, Function<Row, String>> columns = new LinkedHashMap<>();
        columns.put("Radio", row -> row.radio().name() + (device.transmits(row) ? "" : " (off)"));
        columns.put("Mode", Row::mode);
        columns.put(
                "Antenna",
                row -> device.antennaOf(row.radio()).map(Antenna::name).orElse(""));
        columns.values().removeIf(text -> rows.stream().map(text).allMatch(String::isEmpty));
        int words = columns.size();
        Column.ALL.stream()
                .filter(column -> !column.isName()
                        && rows.stream().anyMatch(row -> !row.cell(column).blank()))
                .forEach(column ->
                        columns.put(column.header(), row -> row.cell(column).text()));
        return new TextTable(
                "Inputs",
                List.copyOf(columns.keySet()),
                words,
                rows.stream()
                        .map(row -> columns.values().stream()
                                .map(text -> text.apply(row))
                                .toList())
                        .toList());
    }

    private static TextTable results(Results results, List<Row> rows) {
        ReportUnits units = RuleSets.byId(results.ruleSet()).units();
        List<List<String>> lines = new ArrayList<>();
        results.sums().stream()
                .filter(Results.Sum::together)
                .forEach(sum -> lines.add(List.of(
                        "Sum of " + sum.name(),
                        Snapshot.verdict(sum.outcome()).word(),
                        "",
                        "",
                        "",
                        "",
                        Figures.ratio(sum.outcome().share()))));
        for (Row row : rows) {
            Results.OfRow filed = results.rows().get(row.id());
            if (filed != null) {
                lines.add(List.of(
                        row.name(),
                        Snapshot.verdict(filed.outcome()).word(),
                        Figures.brief(filed.distanceCm(), 6),
                        Figures.significant(filed.eirpMw(), 4),
                        Figures.significant(units.density(filed.densityWm2()), 4),
                        Figures.significant(units.density(filed.limitWm2()), 4),
                        Figures.ratio(filed.outcome().share())));
            }
        }
        String unit = " (" + units.densityUnit() + ")";
        return new TextTable(
                RuleSets.byId(results.ruleSet()).name(),
                List.of(
                        "Radio and mode",
                        "Result",
                        "Distance (cm)",
                        "EIRP (mW)",
                        "Density" + unit,
                        "Limit" + unit,
                        "Share"),
                2,
                lines);
    }
}
