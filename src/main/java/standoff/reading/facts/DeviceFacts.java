package standoff.reading.facts;

import java.util.List;

/**
 * All that the words of a document give, ready for choosing among. It does not depend on the user's answers.
 *
 * @param facts of one of Standoff's own exports or of a SAR test's report, only those that are about its device
 * @param totals the results that tables add up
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
    public static DeviceFacts of(Facts all) {
        boolean ours = OwnExport.is(all);
        boolean sar = !ours && SarReport.is(all);
        Facts facts = ours ? OwnExport.trimmed(all) : sar ? SarReport.trimmed(all) : all;
        List<TogetherTable> tables = ours ? List.of() : TogetherTables.in(facts);
        return new DeviceFacts(
                facts,
                ours,
                sar,
                new Citations(facts),
                new DeviceLabels(facts),
                new Usage(facts),
                ours ? List.of() : SummedRadios.in(facts, tables),
                facts.sentences().stream()
                        .filter(sentence -> !ours
                                && !sentence.harmless()
                                && sentence.speaksOfTogether()
                                && (facts.isShort() || sentence.informs()))
                        .toList(),
                ours ? List.of() : PrintedTotals.in(facts),
                tables);
    }

    /** Whether it says anything of what transmits together, in words or in a table. */
    public boolean speaksOfTogether() {
        return !spokenOfTogether.isEmpty() || !totals.isEmpty() || !togetherTables.isEmpty();
    }
}
