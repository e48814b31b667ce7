package standoff.reading.facts;

import static standoff.units.Lists.those;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import standoff.units.Texts;
import standoff.vocabulary.Header;
import standoff.vocabulary.Numerals;
import standoff.vocabulary.Term;

/** All that the words of a document give, ready for choosing among. It does not depend on the user's answers. */
public final class DeviceFacts {
    private static final int MOST_TOTALS = 5;

    /** Of one of Standoff's own exports or of a SAR test's report, only those that are about its device. */
    public final Facts facts;

    public final boolean ownExport;
    public final boolean sarReport;
    public final Citations citations;
    public final DeviceLabels labels;
    public final Usage usage;
    public final Optional<DeviceLabels.Reflects> reflection;
    public final List<SummedRadios> sums;
    public final List<Sentence> spokenOfTogether;
    public final List<TogetherTable> togetherTables;
    /** The results that tables add up, each of which shows that some rows transmit at once. */
    public final List<Sentence> totals;

    public DeviceFacts(Facts all) {
        ownExport = OwnExport.is(all);
        sarReport = !ownExport && SarReport.is(all);
        facts = ownExport ? OwnExport.trimmed(all) : sarReport ? SarReport.trimmed(all) : all;
        citations = new Citations(facts);
        labels = new DeviceLabels(facts);
        usage = new Usage(facts);
        reflection = labels.reflectionSpokenOf();
        togetherTables = ownExport ? List.of() : TogetherTables.in(facts);
        sums = ownExport ? List.of() : SummedRadios.in(facts, togetherTables);
        boolean brief = facts.isShort();
        List<Sentence> telling = those(facts.sentences(), each -> !ownExport && !each.harmless());
        spokenOfTogether = those(telling, each -> each.speaksOfTogether() && (brief || each.informs()));
        Stream<Sentence> added = facts.listings().stream().flatMap(DeviceFacts::totals);
        totals = added.limit(ownExport ? 0 : MOST_TOTALS).toList();
    }

    /** Whether it says anything of what transmits together, in words or in a table. */
    public boolean speaksOfTogether() {
        return !spokenOfTogether.isEmpty() || !totals.isEmpty() || !togetherTables.isEmpty();
    }

    /** Its lines of sums, less a spreadsheet's AutoSum of decibels or frequencies; and if it gives no rows, the highest figure of each column of totals. */
    private static Stream<Sentence> totals(Listing listing) {
        List<Integer> inputs = listing.columns(header -> header.kind().input() && !header.inWatts());
        Predicate<Entry> meant = sum -> Term.TOGETHER.in(Texts.folded(sum.text()))
                || inputs.stream().map(sum::cell).noneMatch(Numerals::isValue);
        Stream<Sentence> lines = those(
                        listing.sums(), meant.and(sum -> !sum.looks().hidden()))
                .stream()
                .map(sum -> new Sentence(sum.text(), sum.place(), listing.section(), false));
        boolean results = listing.purpose() != TablePurpose.BANDS && listing.purpose() != TablePurpose.LIMITS;
        Predicate<Header> total = header -> results && header.says("[σ∑]*|sum|total") && !header.inDecibels();
        return Stream.concat(lines, listing.highest(total));
    }
}
