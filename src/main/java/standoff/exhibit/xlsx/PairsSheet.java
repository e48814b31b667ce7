package standoff.exhibit.xlsx;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import standoff.exhibit.Exhibit;
import standoff.exhibit.xlsx.ShareLines.Line;
import standoff.project.Row;
import standoff.units.Texts;

/** One rule set's pairs in the workbook: a line for each band or group of modes, and one for each pair of those. */
final class PairsSheet {
    /** Some spreadsheets take 30 arguments at most, so a group that is more scattered than this is taken in parts. */
    private static final int MOST_RANGES = 25;

    private final SheetWriter sheet;
    private final Exhibit exhibit;
    private final RuleSetSheet rows;
    private final ShareLines lines;
    private final Map<List<Integer>, Line> groups = new HashMap<>();
    private final Map<List<List<List<Integer>>>, List<Line>> members = new HashMap<>();

    PairsSheet(SheetWriter sheet, Exhibit exhibit, RuleSetSheet rows) {
        this.sheet = sheet;
        this.exhibit = exhibit;
        this.rows = rows;
        this.lines = new ShareLines(sheet, rows);
        sheet.widths(IntStream.of(44, 13, 13, 8, 13, 13, 13, 13, 13, 13));
        sheet.title(rows.result().ruleSet().name() + " · each pair with no other radio");
        sheet.header(
                Stream.of(
                                List.of("Modes"),
                                lines.titles(),
                                rows.hasExemptions() ? List.of("Share with an exemption in it") : List.<String>of())
                        .flatMap(List::stream)
                        .toList(),
                false);
    }

    /** Writes a member's line on another sheet, as the worst of its states here. */
    void member(ShareLines to, String name, List<List<List<Integer>>> states) {
        to.worstOf(name, sheet, members.computeIfAbsent(states, this::write));
    }

    private List<Line> write(List<List<List<Integer>>> states) {
        List<List<Line>> sides = states.stream()
                .map(state -> state.stream()
                        .map(group -> groups.computeIfAbsent(group, this::group))
                        .toList())
                .toList();
        List<Line> written = new ArrayList<>();
        for (int i = 0; i < states.size(); i++) {
            List<List<Integer>> state = states.get(i);
            written.add(lines.together(
                    state.stream().map(this::name).collect(joining(" + ")) + (state.size() == 1 ? " alone" : ""),
                    sides.get(i)));
        }
        sheet.next();
        return written;
    }

    private Line group(List<Integer> modes) {
        if (rows.ranges(RuleSetSheet.SHARE, modes).size() <= MOST_RANGES) {
            return lines.modes(name(modes), modes);
        }
        List<List<List<Integer>>> parts = new ArrayList<>();
        for (int from = 0; from < modes.size(); from += MOST_RANGES) {
            parts.add(List.of(modes.subList(from, Math.min(modes.size(), from + MOST_RANGES))));
        }
        List<Line> each = parts.stream()
                .map(part -> lines.modes(name(part.get(0)), part.get(0)))
                .toList();
        return lines.worstOf(
                name(modes),
                sheet,
                each.stream()
                        .map(part -> lines.together("Part of " + name(modes), List.of(part)))
                        .toList());
    }

    private String name(List<Integer> modes) {
        Row first = exhibit.row(modes.get(0));
        List<String> names =
                modes.stream().map(row -> exhibit.row(row).mode()).distinct().toList();
        return names.size() == 1
                ? first.name()
                : rows.isWholeRadio(modes)
                        ? "Any mode of " + first.radio().name()
                        : Texts.shortened("Any of " + String.join(", ", names), 80);
    }
}
