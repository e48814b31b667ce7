package standoff.audit;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static standoff.units.Lists.concat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import standoff.project.Note;
import standoff.units.Texts;

/** An audit as short lines for a reply to the lab: what changes a verdict first, and each cause said once. */
final class AuditText {
    private static final int WIDTH = 100;

    private final StringBuilder text = new StringBuilder();

    private AuditText() {}

    static String of(Audit audit) {
        AuditText out = new AuditText();
        out.line(0, audit.headline());
        grouped(audit.items(), Audit.Item::effect).forEach((effect, items) -> {
            out.line(0, "\n" + effect + ":");
            grouped(items, item -> cause(item.mistake())).forEach(out::group);
        });
        List<String> remarks =
                concat(audit.gaps(), audit.notes().stream().map(Note::message).toList());
        out.text.append(remarks.isEmpty() ? "" : "\n");
        remarks.forEach(remark -> out.line(0, remark));
        return out.text.toString();
    }

    private static Map<String, List<Audit.Item>> grouped(List<Audit.Item> items, Function<Audit.Item, String> key) {
        return items.stream().collect(groupingBy(key, LinkedHashMap::new, toList()));
    }

    private void group(String cause, List<Audit.Item> items) {
        line(1, cause);
        for (Audit.Item item : items) {
            figure(2, item.mistake().trace().row(), item.mistake());
            item.carried().forEach(each -> figure(3, "and so " + each.trace().figure(), each));
        }
    }

    private static String cause(Discrepancy mistake) {
        return mistake.trace().figure() + ": " + mistake.trace().why() + " ["
                + mistake.cause().code() + "]";
    }

    private void figure(int depth, String name, Discrepancy wrong) {
        String place = (name.isEmpty() ? "" : name + ", ") + wrong.trace().place();
        String right = wrong.trace().expected();
        line(depth, place + ": " + Texts.label(wrong.printed()) + " should be " + right);
    }

    private void line(int depth, String words) {
        String rest = "  ".repeat(depth) + words;
        String hanging = "  ".repeat(depth + 3);
        for (int end = rest.lastIndexOf(' ', WIDTH);
                rest.length() > WIDTH && end > hanging.length();
                end = rest.lastIndexOf(' ', WIDTH)) {
            text.append(rest, 0, end).append('\n');
            rest = hanging + rest.substring(end + 1);
        }
        text.append(rest).append('\n');
    }
}
