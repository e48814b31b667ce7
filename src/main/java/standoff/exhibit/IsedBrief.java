package standoff.exhibit;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import standoff.assessment.Basis;
import standoff.assessment.RowResult;
import standoff.assessment.RuleSetResult;
import standoff.assessment.Summary;
import standoff.assessment.Verdict;
import standoff.exhibit.parts.Outline;
import standoff.exhibit.parts.Part;
import standoff.project.Contents;
import standoff.project.Contents.Section;
import standoff.project.Detail;
import standoff.project.Radio;
import standoff.project.Tier;
import standoff.units.Figures;
import standoff.units.Texts;

/** The cover sheet and the declaration that go with ISED's RF exposure technical brief. Both are in Standoff's words. */
final class IsedBrief {
    private static final String REGULATOR = "ISED";
    private static final String NOT_THE_FORM = "This page is not ISED's form.";
    private static final List<Detail> IDENTIFIERS =
            List.of(Detail.IC_NUMBER, Detail.HVIN, Detail.PMN, Detail.FVIN, Detail.HMN);

    private final Exhibit exhibit;
    private final RuleSetResult result;

    private IsedBrief(Exhibit exhibit, RuleSetResult result) {
        this.exhibit = exhibit;
        this.result = result;
    }

    /** Empty for an exhibit that is not for ISED. */
    static Optional<IsedBrief> of(Exhibit exhibit) {
        return exhibit.assessment().ruleSets().stream()
                .filter(result -> result.ruleSet().regulator().equals(REGULATOR))
                .findFirst()
                .map(result -> new IsedBrief(exhibit, result));
    }

    /** What the author must know of the two, if either was asked for. */
    static Stream<String> cautions(Exhibit exhibit) {
        Contents contents = exhibit.details().contents();
        if (!contents.has(Section.ISED_COVER) && !contents.has(Section.ISED_DECLARATION)) {
            return Stream.empty();
        }
        IsedBrief brief = of(exhibit).orElse(null);
        if (brief == null) {
            return Stream.of(
                    "ISED is not among the rule sets, so the exhibit has no cover sheet or declaration for it.");
        }
        List<String> blank = Stream.of(Detail.APPLICANT, Detail.HVIN, Detail.PMN)
                .filter(detail -> exhibit.details().get(detail).isEmpty())
                .map(Detail::title)
                .toList();
        return Stream.of(
                        blank.isEmpty() ? "" : "ISED's pages have these blank: " + String.join(", ", blank) + ".",
                        contents.has(Section.ISED_DECLARATION) && brief.result.verdict() != Verdict.PASS
                                ? "The device does not pass ISED, so the exhibit has no declaration."
                                : "")
                .filter(caution -> !caution.isEmpty());
    }

    private List<List<String>> identity() {
        String off = exhibit.assessment().index().radios().stream()
                .filter(radio -> exhibit.assessment().device().switchedOff().contains(radio.id()))
                .map(Radio::name)
                .collect(joining(", "));
        return Stream.of(
                        Stream.of(List.of("Company", given(Detail.APPLICANT))),
                        IDENTIFIERS.stream().map(detail -> List.of(detail.title(), given(detail))),
                        Stream.of(List.of("Switched off, and not evaluated", off))
                                .filter(line -> !off.isEmpty()))
                .flatMap(lines -> lines)
                .toList();
    }

    private String given(Detail detail) {
        return exhibit.details().get(detail).isEmpty()
                ? Figures.NONE
                : Texts.label(exhibit.details().get(detail));
    }

    void cover(Outline out) {
        if (!exhibit.has(Section.ISED_COVER)) {
            return;
        }
        Summary summary = Summary.of(exhibit.assessment(), result);
        List<List<String>> lines = new ArrayList<>(identity());
        lines.add(List.of(
                "Kind of evaluation",
                result.rows().map(IsedBrief::kind).distinct().collect(joining("\n"))));
        lines.add(List.of("Limits used", limits()));
        lines.add(List.of("Distance evaluated", distances()));
        lines.add(List.of(
                "Duty used",
                result.rows()
                        .map(row -> row.row().dutyFactor())
                        .sorted()
                        .map(duty -> Figures.brief(100 * duty, 4) + " %")
                        .distinct()
                        .collect(joining(", "))));
        lines.add(List.of(
                "Worst case",
                Stream.concat(
                                Stream.of(summary.cause().replaceFirst("^Worst case: ", "")),
                                summary.figures().stream()
                                        .filter(figure -> !figure.text().equals(Figures.NONE))
                                        .map(figure -> figure.label() + ": " + figure.text()))
                        .collect(joining("\n"))));
        lines.add(List.of("Result", summary.verdict().word() + (exhibit.isDraft() ? " (draft)" : "")));
        out.add(new Part.PageBreak());
        out.unnumbered("Cover sheet for ISED");
        out.lead("The facts of this evaluation that ISED asks for at the front of an RF exposure technical brief. "
                + NOT_THE_FORM);
        out.add(Part.Table.of(List.of(), 2, lines));
        out.add(new Part.PageBreak());
    }

    private static String kind(RowResult row) {
        return row.measured()
                .map(measured -> "Measured: " + measured.held().column().title())
                .orElseGet(() -> row.basis().usesRatio() || row.basis() == Basis.AT_MOST
                        ? "Calculated power density against the reference levels"
                                + (row.basis().usesExemption() ? ", with an exemption" : "")
                        : "Exemption from routine evaluation"
                                + (row.exemption() == null
                                        ? ": none applies"
                                        : ": " + row.exemption().exemption().clause(row.exposure())));
    }

    private String limits() {
        return result.ruleSet().citation() + ", "
                + (exhibit.conditions().tier() == Tier.GENERAL ? "general public (uncontrolled)" : "controlled use")
                + (exhibit.conditions().extremity() ? ", worn on a limb" : "");
    }

    /** Those of ISED's own rows. */
    private String distances() {
        DoubleSummaryStatistics cm =
                result.rows().mapToDouble(row -> row.exposure().distanceCm()).summaryStatistics();
        return DoubleStream.of(cm.getMin(), cm.getMax())
                .distinct()
                .mapToObj(Figures::plain)
                .collect(joining(" to ", "", " cm"));
    }

    /** Nobody is given a declaration to sign for a draft, or for a device that does not pass. */
    void declaration(Outline out) {
        if (!exhibit.has(Section.ISED_DECLARATION) || exhibit.isDraft() || result.verdict() != Verdict.PASS) {
            return;
        }
        out.add(new Part.PageBreak());
        out.unnumbered("Declaration of RF exposure compliance for ISED");
        out.lead(NOT_THE_FORM);
        out.add(Part.Table.of(List.of(), 2, identity()));
        out.add(new Part.Text(
                "I declare that this evaluation was made by me or under my supervision, and that its inputs and results are correct. Used at "
                        + distances() + " as described here, the device meets the RF exposure requirements of "
                        + limits() + ".",
                Part.Style.QUOTE));
        out.add(new Part.Signatures(List.of(
                List.of("Declared by", exhibit.details().get(Detail.APPROVED_BY).strip(), "", ""))));
    }
}
