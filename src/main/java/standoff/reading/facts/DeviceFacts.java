package standoff.reading.facts;

import static standoff.units.Lists.those;

import java.util.List;
import java.util.stream.Stream;
import standoff.vocabulary.Numerals;

/**
 * All that the words of a document give, ready for choosing among. It does not depend on the user's answers.
 *
 * @param facts of one of Standoff's own exports or of a SAR test's report, only those that are about its device
 * @param totals the results that tables add up, each of which shows that some rows transmit at once
 */
public record DeviceFacts(
        Facts facts,
        boolean ownExport,
        boolean sarReport,
        Citations citations,
        DeviceLabels labels,
        Usage usage,
        List<SummedRadios> sums,
        List<Sentence> spokenOfTogether,
        List<Sentence> totals,
        List<TogetherTable> togetherTables) {
    private static final int MOST_TOTALS = 5;

    public static DeviceFacts of(Facts all) {
        boolean ours = OwnExport.is(all);
        boolean sar = !ours && SarReport.is(all);
        Facts facts = ours ? OwnExport.trimmed(all) : sar ? SarReport.trimmed(all) : all;
        List<TogetherTable> tables = ours ? List.of() : TogetherTables.in(facts);
        boolean brief = facts.isShort();
        return new DeviceFacts(
                facts,
                ours,
                sar,
                new Citations(facts),
                new DeviceLabels(facts),
                new Usage(facts),
                ours ? List.of() : SummedRadios.in(facts, tables),
                those(
                        facts.sentences(),
                        each -> !ours && !each.harmless() && each.speaksOfTogether() && (brief || each.informs())),
                ours
                        ? List.of()
                        : facts.listings().stream()
                                .flatMap(DeviceFacts::totals)
                                .limit(MOST_TOTALS)
                                .toList(),
                tables);
    }

    /** Whether it says anything of what transmits together, in words or in a table. */
    public boolean speaksOfTogether() {
        return !spokenOfTogether.isEmpty() || !totals.isEmpty() || !togetherTables.isEmpty();
    }

    /** Its lines of sums, less a spreadsheet's AutoSum of inputs; and if it gives no rows, the highest figure of each column of totals. */
    private static Stream<Sentence> totals(Listing listing) {
        List<Integer> inputs = listing.columns(header -> header.kind().input());
        Stream<Sentence> lines = listing.sums().stream()
                .filter(sum ->
                        !sum.looks().hidden() && inputs.stream().map(sum::cell).noneMatch(Numerals::isValue))
                .map(sum -> new Sentence(sum.text(), sum.place(), listing.section(), false));
        boolean results = listing.purpose() != TablePurpose.BANDS && listing.purpose() != TablePurpose.LIMITS;
        List<Integer> columns =
                listing.columns(header -> results && header.says("[σ∑]*|sum|total") && !header.inDecibels());
        return Stream.concat(lines, columns.stream().flatMap(column -> listing.highest(column, (text, entry) -> text)));
    }
}
