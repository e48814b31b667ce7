package standoff.exhibit;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import standoff.exhibit.parts.Outline;
import standoff.exhibit.parts.TableOf;
import standoff.project.Device;
import standoff.project.Market;
import standoff.project.ModuleId;
import standoff.project.Row;
import standoff.project.Source;
import standoff.units.Figures;

/** The modules of a host, each with its numbers and the report that its figures came from. */
final class ModulesSection {
    private record Line(ModuleId id, List<Source> sources) {}

    private ModulesSection() {}

    static void write(Exhibit exhibit, Outline out) {
        Device device = exhibit.assessment().device();
        List<Row> rows = exhibit.rows().stream().map(device.rows()::get).toList();
        Map<Object, Line> modules = new LinkedHashMap<>();
        for (Source source : device.sources()) {
            boolean named = !source.module().equals(ModuleId.NONE);
            if (rows.stream().anyMatch(source::holds) && (named || wasRead(source))) {
                modules.computeIfAbsent(
                                named ? source.module() : source.name(),
                                key -> new Line(source.module(), new ArrayList<>()))
                        .sources()
                        .add(source);
            }
        }
        List<Line> lines = List.copyOf(modules.values());
        if (lines.isEmpty() || (lines.size() == 1 && isTheDevice(lines.get(0), exhibit, device))) {
            return;
        }
        out.section("Modules");
        out.add(new TableOf<>(lines)
                .words("Module", line -> orNone(line.id.name()))
                .ifAny(line -> !line.id.name().isEmpty())
                .words(
                        "Provides",
                        line -> rows.stream()
                                .filter(row -> line.sources.stream().anyMatch(source -> source.holds(row)))
                                .map(row -> row.radio().name())
                                .distinct()
                                .collect(joining(", ")))
                .words("Its FCC ID", line -> orNone(line.id.fccId()))
                .ifAny(line -> isFor(exhibit, Market.US) && !line.id.fccId().isEmpty())
                .words("Its IC number", line -> orNone(line.id.icNumber()))
                .ifAny(line -> isFor(exhibit, Market.CA) && !line.id.icNumber().isEmpty())
                .words(
                        "Figures from",
                        line -> line.sources.stream()
                                .map(source -> report(source, rows, device))
                                .distinct()
                                .collect(joining("\n")))
                .build());
    }

    /** An exhibit carries no other regulator's numbers. */
    private static boolean isFor(Exhibit exhibit, Market market) {
        return exhibit.assessment().ruleSets().stream()
                .anyMatch(result -> result.ruleSet().market() == market);
    }

    private static boolean wasRead(Source source) {
        return source.rows().values().stream().anyMatch(row -> !row.values().isEmpty());
    }

    private static boolean isTheDevice(Line line, Exhibit exhibit, Device device) {
        ModuleId own = ModuleId.of(exhibit.details());
        return line.id.or(own).equals(own)
                && device.rows().stream().allMatch(row -> line.sources.stream().anyMatch(source -> source.holds(row)));
    }

    /** The report must not be given credit for a figure that has been changed since. */
    private static String report(Source source, List<Row> rows, Device device) {
        String report = source.reportNumber().isEmpty()
                ? source.name().isEmpty() ? "As entered" : source.name()
                : "Report " + source.reportNumber();
        boolean edited = wasRead(source)
                && rows.stream().filter(source::holds).anyMatch(row -> source.edited(row, device.conditions()));
        return report + (edited ? ", and as entered" : "");
    }

    private static String orNone(String text) {
        return text.isEmpty() ? Figures.NONE : text;
    }
}
