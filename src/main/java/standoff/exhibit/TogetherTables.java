package standoff.exhibit;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import standoff.assessment.Assessment;
import standoff.exhibit.parts.Outline;
import standoff.exhibit.parts.TableOf;
import standoff.files.ExhibitTables;
import standoff.project.Combination;
import standoff.project.Member;
import standoff.project.PairList;
import standoff.project.Radio;
import standoff.units.Figures;

/** What can transmit at once: each radio's pairs, and the radios against the combinations. */
final class TogetherTables {
    /** A line of a table cannot be split across pages. */
    private static final int ENTRIES_IN_A_LINE = 80;

    private static final int MOST_RADIOS_ACROSS = 10;

    private record Line(Radio radio, List<String> under, String pairs) {}

    private TogetherTables() {}

    static void pairs(Exhibit exhibit, Outline out) {
        List<ListedPairs> listed = ListedPairs.of(exhibit.assessment());
        List<Line> lines = new ArrayList<>();
        for (ListedPairs each : listed) {
            if (!each.assumedUnder().isEmpty()) {
                lines.add(new Line(each.radio(), each.assumedUnder(), ExhibitTables.ASSUMED));
            }
            each.entries().entrySet().stream()
                    .collect(groupingBy(Map.Entry::getValue, LinkedHashMap::new, mapping(Map.Entry::getKey, toList())))
                    .forEach((under, entries) -> {
                        for (int from = 0; from < entries.size(); from += ENTRIES_IN_A_LINE) {
                            List<String> some =
                                    entries.subList(from, Math.min(entries.size(), from + ENTRIES_IN_A_LINE));
                            lines.add(new Line(each.radio(), under, new PairList(some).toString()));
                        }
                    });
        }
        if (lines.isEmpty()) {
            return;
        }
        int ruleSets = exhibit.assessment().ruleSets().size();
        out.section(ExhibitTables.PAIRS);
        out.table(
                new TableOf<>(lines)
                        .words(ExhibitTables.RADIO, line -> line.radio.name())
                        .words(
                                ExhibitTables.UNDER,
                                line -> line.under.isEmpty() ? Figures.NONE : String.join(", ", line.under))
                        .ifAny(line -> !line.under.isEmpty() && line.under.size() < ruleSets)
                        .words(ExhibitTables.PAIRS, Line::pairs)
                        .build(),
                "A pair is a set of one radio's modes that can transmit at once, each at its row's power."
                        + (lines.stream().anyMatch(line -> line.pairs.matches("(?s)(?:.*; )?(?:DC|CA)_.*"))
                                ? " DC is dual connectivity and CA carrier aggregation, with LTE bands by number and NR bands after an n."
                                : "")
                        + (listed.stream().anyMatch(each -> !each.assumedUnder().isEmpty())
                                ? " Where it says assumed, no list was given, so any LTE mode is taken to transmit with any NR mode."
                                : "")
                        + (listed.stream().anyMatch(each -> each.entries().containsKey(PairList.NONE))
                                ? " “None” means that no LTE mode transmits with an NR mode."
                                : ""));
    }

    /** The declared ones that have a row in this exhibit. */
    static void combinations(Exhibit exhibit, Outline out) {
        Assessment assessment = exhibit.assessment();
        List<Combination> declared = assessment.device().combinations();
        List<Integer> numbers = IntStream.range(0, declared.size())
                .filter(i -> !shown(exhibit, declared.get(i)).members().isEmpty())
                .boxed()
                .toList();
        if (numbers.isEmpty()) {
            return;
        }
        TableOf<Integer> table = new TableOf<>(numbers).words(ExhibitTables.COMBINATION, i -> title(declared, i));
        List<Radio> radios = exhibit.radios();
        if (radios.size() > MOST_RADIOS_ACROSS) {
            table.words("Members", i -> assessment.index().name(shown(exhibit, declared.get(i))));
        } else {
            radios.forEach(radio -> table.words(radio.name(), i -> part(exhibit, declared.get(i), radio)));
        }
        out.add(table.build());
    }

    private static String part(Exhibit exhibit, Combination combination, Radio radio) {
        if (combination.members().contains(new Member.WholeRadio(radio.id()))) {
            return "Any mode";
        }
        String modes = combination.members().stream()
                .flatMap(member -> exhibit.rows(member).stream())
                .map(exhibit::row)
                .filter(row -> row.radio().equals(radio))
                .map(row -> row.mode().isEmpty() ? row.name() : row.mode())
                .distinct()
                .collect(joining(", "));
        return modes.isEmpty() ? Figures.NONE : modes;
    }

    private static Combination shown(Exhibit exhibit, Combination combination) {
        return combination.withMembers(combination.members().stream()
                .filter(member -> !exhibit.rows(member).isEmpty())
                .toList());
    }

    /** By the number that the table of transmitters gives it, and its name. */
    static String title(List<Combination> declared, int position) {
        String name = declared.get(position).name();
        return "C" + (position + 1) + (name.isEmpty() ? "" : ": " + name);
    }
}
