package standoff.exhibit;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import standoff.assessment.Assessment;
import standoff.assessment.Summary;
import standoff.assessment.Verdict;
import standoff.exhibit.parts.Outline;
import standoff.exhibit.parts.Part;
import standoff.exhibit.parts.TableOf;
import standoff.files.CombinationsColumn;
import standoff.project.Antenna;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.project.Contents;
import standoff.project.Detail;
import standoff.project.Details;
import standoff.project.Device;
import standoff.project.Measurement;
import standoff.project.Member;
import standoff.project.Radio;
import standoff.units.ColumnUnit;
import standoff.units.Figures;
import standoff.units.FrequencyRange;
import standoff.units.Texts;

/** The first pages: the verdict, its summary, and what the device is. */
final class FrontChapters {
    private final Exhibit exhibit;
    private final Assessment assessment;
    private final Details details;
    private final Outline out;
    private final List<Summary> summaries;

    FrontChapters(Exhibit exhibit, Outline out) {
        this.exhibit = exhibit;
        this.assessment = exhibit.assessment();
        this.details = exhibit.details();
        this.out = out;
        this.summaries = Summary.of(assessment);
    }

    void summary() {
        String letterhead = (details.get(Detail.LAB).strip() + "\n"
                        + details.get(Detail.LAB_ADDRESS).strip())
                .strip();
        out.add(new Part.Title(exhibit.title(), details.deviceName(), PictureFiles.decode(details.logo()), letterhead));
        out.add(new Part.Banner(
                assessment.shown(), assessment.shown().word().toUpperCase(Locale.ROOT) + ". " + outcome()));
        out.chapter("Summary");
        String remarks = summaries.stream()
                .filter(summary -> !summary.remark().isEmpty())
                .collect(groupingBy(
                        Summary::remark,
                        LinkedHashMap::new,
                        mapping(summary -> summary.ruleSet().name(), toList())))
                .entrySet()
                .stream()
                .map(remark -> "For " + Texts.wholeList(remark.getValue()) + ": " + remark.getKey())
                .collect(joining(" "));
        summaries.forEach(summary -> out.unsaid(summary.remark()));
        Part.Table table = new TableOf<>(summaries)
                .words(
                        "Rule set",
                        summary -> summary.ruleSet().name() + "\n"
                                + summary.ruleSet().citation())
                .words("Result", summary -> summary.verdict().word())
                .words("Worst case", summary -> summary.cause().replaceFirst("^Worst case: ", ""))
                .words(
                        "Figures",
                        summary -> summary.figures().stream()
                                .filter(f -> !f.text().equals(Figures.NONE))
                                .map(f -> f.label() + ": " + f.text())
                                .collect(joining("\n")))
                .ifAny(summary -> Double.isFinite(summary.usage()))
                .build();
        out.add(remarks.isEmpty() ? table : new Part.Noted(table, remarks));
    }

    /** The worst news first. */
    private String outcome() {
        return Stream.of(Verdict.FAIL, Verdict.NEEDS_EVALUATION, Verdict.PASS)
                .flatMap(verdict -> {
                    String names = Texts.wholeList(summaries.stream()
                            .filter(summary -> summary.verdict().calculated() == verdict)
                            .map(summary -> summary.ruleSet().name())
                            .toList());
                    String sentence = switch (verdict) {
                        case FAIL -> "the device exceeds the " + names + " exposure limits.";
                        case PASS ->
                            exhibit.isDraft()
                                    ? "the figures of this draft are within what " + names + " would allow."
                                    : "the device meets the " + names + " exposure requirements.";
                        default ->
                            "calculation cannot show that the device meets the " + names
                                    + " requirements; further evaluation is due.";
                    };
                    return Stream.of(
                                    verdict == assessment.verdict()
                                            ? "At " + assessment.evaluatedDistance() + " " + sentence
                                            : Character.toUpperCase(sentence.charAt(0)) + sentence.substring(1))
                            .filter(text -> !names.isEmpty());
                })
                .collect(joining(" "));
    }

    void device() {
        out.chapter("Device");
        out.section("Device and report");
        Set<String> elsewhere = Stream.concat(
                        Stream.of(Detail.LAB_ADDRESS),
                        exhibit.has(Contents.Section.SIGNATURES) ? Exhibit.SIGNERS.stream() : Stream.empty())
                .map(Detail::title)
                .collect(toSet());
        out.add(Part.Table.of(
                List.of(),
                2,
                exhibit.facts().stream()
                        .filter(fact -> !elsewhere.contains(fact.get(0)))
                        .toList()));
        prose("Description", Detail.DESCRIPTION);
        prose("Separation in use", Detail.SEPARATION_REASON);
        prose(Detail.DUTY_REASON.title(), Detail.DUTY_REASON);
        ModulesSection.write(exhibit, out);
        antennas();
        out.section("Photographs");
        out.photos(PictureFiles.photos(details));
        out.section("Transmitters");
        inputs();
        TogetherTables.pairs(exhibit, out);
        HistoryChapters.history(exhibit, out);
        prose("Notes", Detail.NOTES);
    }

    private void prose(String title, Detail detail) {
        if (!details.get(detail).isEmpty()) {
            out.section(title);
            paragraphs(detail);
        }
    }

    private void paragraphs(Detail detail) {
        details.get(detail).lines().filter(line -> !line.isBlank()).forEach(out::text);
    }

    /** A line for each radio that has an antenna or a gain. */
    private void antennas() {
        Device device = assessment.device();
        Function<Radio, DoubleSummaryStatistics> gains =
                radio -> exhibit.rows(new Member.WholeRadio(radio.id())).stream()
                        .mapToDouble(row -> exhibit.row(row).gainDbi())
                        .filter(Double::isFinite)
                        .summaryStatistics();
        List<Radio> radios = exhibit.radios().stream()
                .filter(radio -> gains.apply(radio).getCount() > 0)
                .toList();
        if (!radios.isEmpty() || !details.get(Detail.ANTENNAS).isEmpty()) {
            out.section("Antennas");
        }
        if (!radios.isEmpty()) {
            Function<Radio, Antenna> antenna = radio -> device.antennaOf(radio).orElse(Antenna.NONE);
            out.add(new TableOf<>(radios)
                    .words("Used by", Radio::name)
                    .words(
                            "Part number",
                            radio -> antenna.apply(radio).name().isEmpty()
                                    ? Figures.NONE
                                    : antenna.apply(radio).name())
                    .ifAny(radio -> !antenna.apply(radio).name().isEmpty())
                    .words("Type", radio -> antenna.apply(radio).type())
                    .ifAny(radio -> !antenna.apply(radio).type().isEmpty())
                    .figures(
                            "Range of its bands",
                            "MHz",
                            radio -> exhibit.rows(new Member.WholeRadio(radio.id())).stream()
                                    .map(row -> requireNonNull(exhibit.row(row).frequency()))
                                    .reduce(FrequencyRange::spanning)
                                    .map(all -> FrequencyRange.ofMhz(all.lowMhz(), all.highMhz())
                                            .cellText()
                                            .replace('-', '–'))
                                    .orElseThrow())
                    .figures(
                            "Peak gain",
                            "dBi",
                            radio -> DoubleStream.of(
                                            gains.apply(radio).getMin(),
                                            gains.apply(radio).getMax())
                                    .mapToObj(dbi -> Figures.brief(dbi, 4))
                                    .distinct()
                                    .collect(joining(" to ")))
                    .build());
        }
        paragraphs(Detail.ANTENNAS);
    }

    /** A figure's cell is never wrapped, so a measurement is given its breaks, where they change nothing of how it reads. */
    private static String text(Cell cell) {
        return cell.blank()
                ? Figures.NONE
                : cell.value() instanceof Measurement
                        ? cell.text().replaceFirst(" @ ", " @\n").replaceAll("([^\n]{1,15},|[^\n,]+,) ", "$1\n")
                        : cell.text();
    }

    /** Every input as it was typed, in the columns of a plain table, so that the exhibit opens again as the same device. */
    private void inputs() {
        List<Integer> rows = exhibit.rows();
        List<String> combinations = CombinationsColumn.texts(assessment.device(), assessment.index());
        TableOf<Integer> table = new TableOf<>(rows)
                .figures("No.", "", i -> Integer.toString(i + 1))
                .words("Radio", i -> exhibit.row(i).radio().name())
                .words("Mode", i -> exhibit.row(i).mode())
                .ifAny(i -> !exhibit.row(i).mode().isEmpty());
        for (Column column : Column.ALL) {
            if (!column.isName() && column != Column.PAIRS) {
                table.figures(
                                column.title(),
                                column.unit(),
                                i -> text(exhibit.row(i).cell(column)))
                        .ifAny(i -> !exhibit.row(i).cell(column).blank()
                                || (column == Column.POWER && exhibit.row(i).target() == null));
            }
        }
        ToDoubleFunction<Integer> eirpMw =
                i -> requireNonNull(assessment.emission(i)).exposure().eirpMw();
        ColumnUnit power = ColumnUnit.ofPowers(rows.stream().mapToDouble(eirpMw));
        out.table(
                table.figures("EIRP", power.symbol(), i -> ResultChapters.figure(power.of(eirpMw.applyAsDouble(i))))
                        .words(CombinationsColumn.HEADER, combinations::get)
                        .ifAny(i -> !combinations.get(i).isEmpty())
                        .build(),
                "A power is conducted unless it says otherwise. The EIRP includes the tolerance, and is time-averaged."
                        + (rows.stream().anyMatch(i -> exhibit.row(i).hasMeasurement())
                                ? " After the @ stand the tune-up power, duty, loss, distance, frequency and gain at which a measurement was made."
                                : "")
                        + (rows.stream()
                                        .flatMap(i -> exhibit.row(i).measurements().values().stream())
                                        .anyMatch(each -> !each.setup().given().equals(each.setup()))
                                ? " “No power” or “no gain” means that none was stated."
                                : "")
                        + (rows.stream().anyMatch(i -> exhibit.row(i).measured() != null)
                                ? " The measured power counts where it is above the power plus its tolerance."
                                : "")
                        + (rows.stream()
                                                .anyMatch(i -> !exhibit.row(i)
                                                        .cell(Column.MARKETS)
                                                        .blank())
                                        && rows.stream()
                                                .anyMatch(i -> exhibit.row(i)
                                                        .cell(Column.MARKETS)
                                                        .blank())
                                ? " A row with no markets is used in all."
                                : "")
                        + (rows.size()
                                        < assessment.rows().stream()
                                                .filter(assessment.device()::transmits)
                                                .count()
                                ? " Rows that are used only in other markets are not listed."
                                : "")
                        + (assessment.device().combinations().isEmpty()
                                ? ""
                                : " Rows that share a number under Combinations transmit together."));
    }
}
