package standoff.exhibit;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import standoff.assessment.ShownVerdict;
import standoff.assessment.Verdict;
import standoff.audit.Audit;
import standoff.exhibit.parts.Manuscript;
import standoff.exhibit.parts.Outline;
import standoff.exhibit.parts.Part;
import standoff.exhibit.parts.TableOf;
import standoff.files.FileProblem;
import standoff.files.Version;
import standoff.project.Detail;
import standoff.project.Details;
import standoff.units.Texts;

/** A reviewer's letter to the lab: the mistakes in a report, on one page. */
public final class Review {
    /** Past these, the page would run over. */
    private static final int MOST_ITEMS = 14;

    private static final int MOST_GAPS = 3;

    private final Audit audit;
    private final List<Audit.Item> items;
    private final Details details;
    private final String source;

    /** {@code items} are those of the audit that the reviewer has kept, and {@code details} the report's own. */
    public Review(Audit audit, List<Audit.Item> items, Details details, String source) {
        this.audit = audit;
        this.items = items;
        this.details = details;
        this.source = source;
    }

    /** As a PDF or a DOCX, by the file's extension. Gives what the user should be told about it. */
    public List<String> write(Path file) {
        Format format = Format.of(file)
                .filter(each -> each == Format.PDF || each == Format.DOCX)
                .orElseThrow(() -> new FileProblem(file + ": a review is written as .pdf or .docx."));
        return format.print(
                new Manuscript(
                        "Review of " + source,
                        "Review of " + source,
                        "",
                        details.contents().paper(),
                        Map.of(),
                        (writer, progress) -> write(new Outline(writer))),
                file,
                null,
                done -> {});
    }

    private void write(Outline out) {
        out.add(new Part.Title(
                "Review of an RF exposure report",
                Stream.of(details.deviceName(), details.get(Detail.FCC_ID), source)
                        .filter(text -> !text.isEmpty())
                        .collect(joining(" · ")),
                null,
                ""));
        long decisive = items.stream().filter(Audit.Item::changesVerdict).count();

        out.add(new Part.Banner(
                new ShownVerdict(
                        decisive > 0
                                ? Verdict.FAIL
                                : items.isEmpty() && audit.unchecked().isEmpty()
                                        ? Verdict.PASS
                                        : Verdict.NEEDS_EVALUATION,
                        false),
                (items.isEmpty()
                                ? "No mistake is raised. "
                                : Texts.count(items.size(), "mistake") + ", " + (decisive == 0 ? "none" : decisive)
                                        + " changing a verdict. ")
                        + Texts.count(audit.checked(), "printed figure")
                        + " checked against the report's own inputs."));
        // One slip that runs down a column is one line of the letter.
        List<List<Audit.Item>> groups = items.size() <= MOST_ITEMS
                ? items.stream().map(List::of).toList()
                : List.copyOf(items.stream()
                        .collect(groupingBy(
                                item -> List.of(
                                        item.mistake().quantity(),
                                        item.mistake().cause(),
                                        item.effect()),
                                LinkedHashMap::new,
                                toList()))
                        .values());
        if (!groups.isEmpty()) {
            out.add(new TableOf<>(groups.subList(0, Math.min(MOST_ITEMS, groups.size())))
                    .words(
                            "Figure",
                            group -> group.get(0).mistake().trace().subject() + "\n"
                                    + group.get(0).mistake().trace().place())
                    .figures(
                            "Printed",
                            "",
                            group -> Texts.shortened(
                                    Texts.label(group.get(0).mistake().printed()), 14))
                    .words(
                            "Should be",
                            group -> Texts.shortened(
                                    group.get(0).mistake().trace().expected(), 32))
                    .words("Why", Review::why)
                    .words("Effect", group -> group.get(0).effect())
                    .build());
        }
        int omitted = groups.stream().skip(MOST_ITEMS).mapToInt(List::size).sum();
        out.note(omitted == 0 ? "" : "This page has no room for " + Texts.count(omitted, "further mistake") + ".");
        out.note(
                audit.unchecked().isEmpty()
                        ? ""
                        : Texts.count(audit.unchecked().size(), "printed result") + " could not be checked.");
        audit.gaps().stream().limit(MOST_GAPS).forEach(gap -> out.note(gap));
        out.note(
                "Checked with Standoff " + Version.number()
                        + ". A figure agrees within half its last digit plus 1 % or its inputs' rounding, or 0.1 % for a limit.");
    }

    private static String why(List<Audit.Item> group) {
        String cause = group.get(0).mistake().cause().explanation();
        int carried = group.stream().mapToInt(item -> item.carried().size()).sum();
        return Character.toUpperCase(cause.charAt(0)) + cause.substring(1) + "."
                + (group.size() > 1 ? " So too in " + Texts.count(group.size() - 1, "other row") + "." : "")
                + (carried > 0 ? " Carried into " + carried + " more." : "");
    }
}
