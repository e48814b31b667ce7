package standoff.host;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import standoff.project.Column;
import standoff.project.Conditions;
import standoff.project.Device;
import standoff.project.Keys;
import standoff.project.Row;
import standoff.rules.RuleSet;
import standoff.rules.RuleSets;
import standoff.units.Texts;

/** How a module's conditions differ from those of its host, which hold. */
final class Differences {
    private Differences() {}

    /** Sentences. The rows are those of the module's that bring their distances. */
    static List<String> between(Conditions host, Conditions module, List<Row> rows) {
        List<String> said = new ArrayList<>();
        String distance = host.distance().textWithUnit();
        List<Row> further = withDistance(rows, cm -> cm > host.distanceCm());
        List<Row> nearer = withDistance(rows, cm -> cm < host.distanceCm());
        if (!further.isEmpty()) {
            said.add("Distance: the project's " + distance + " holds, in place of " + distances(further) + ".");
        }
        if (!nearer.isEmpty()) {
            said.add("Distance: " + Texts.count(nearer.size(), "row") + (nearer.size() == 1 ? " keeps " : " keep ")
                    + distances(nearer) + ", which is shorter than the project's " + distance + ".");
        }
        Map<String, Function<Conditions, String>> others = new LinkedHashMap<>();
        others.put("Tier", conditions -> Keys.of(conditions.tier()));
        others.put("Rule sets", Differences::ruleSets);
        others.put("Reflection", conditions -> Keys.of(conditions.reflection()));
        others.put("Extremity", conditions -> conditions.extremity() ? "on a limb" : "not on a limb");
        others.put("Class", conditions -> conditions.deviceClass().title().toLowerCase(Locale.ROOT));
        others.forEach((title, text) -> {
            if (!rows.isEmpty() && !text.apply(host).equals(text.apply(module))) {
                said.add(title + ": " + text.apply(host) + ", as in the project, in place of " + text.apply(module)
                        + ".");
            }
        });
        return said;
    }

    /** Where no row of the host uses its distance, nobody may have looked at it. */
    static Optional<String> unusedDistance(Device host, List<Row> rows) {
        double cm = host.conditions().distanceCm();
        List<Row> nearer = withDistance(host.rows(), own -> own < cm);
        return nearer.isEmpty()
                        || nearer.size() < host.rows().size()
                        || withDistance(rows, own -> own < cm).size() == rows.size()
                ? Optional.empty()
                : Optional.of("Distance: the new rows take the project's "
                        + host.conditions().distance().textWithUnit() + ", though its own rows are at "
                        + distances(nearer) + ".");
    }

    private static List<Row> withDistance(List<Row> rows, DoublePredicate cm) {
        return rows.stream()
                .filter(row -> row.distance() != null && cm.test(row.distance().toCm()))
                .toList();
    }

    private static String distances(List<Row> rows) {
        return Texts.list(rows.stream()
                .map(row -> row.cell(Column.DISTANCE).textWithUnit())
                .distinct()
                .toList());
    }

    private static String ruleSets(Conditions conditions) {
        return Texts.list(RuleSets.ALL.stream()
                .filter(rules -> conditions.ruleSets().contains(rules.id()))
                .map(RuleSet::name)
                .toList());
    }
}
