package standoff.ui.bands;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import standoff.assessment.Assessment;
import standoff.assessment.RowResult;
import standoff.assessment.RuleSetResult;
import standoff.assessment.Summary;
import standoff.assessment.Verdict;
import standoff.project.Column;
import standoff.project.Market;
import standoff.project.Member;
import standoff.project.Row;
import standoff.units.FrequencyRange;
import standoff.units.Texts;

/**
 * What the table is narrowed to.
 *
 * @param radio the id of the one radio shown, or {@link #ANY}
 * @param market the one whose rows are shown; null for all
 * @param trouble whether only what does not pass is shown
 * @param collapsed the ids of the radios that show their worst modes only
 */
record RowFilter(String text, int radio, @Nullable Market market, boolean trouble, Set<Integer> collapsed) {
    static final int ANY = -1;
    static final RowFilter NONE = new RowFilter("", ANY, null, false, Set.of());

    RowFilter withText(String value) {
        return new RowFilter(value, radio, market, trouble, collapsed);
    }

    RowFilter withRadio(int value) {
        return new RowFilter(text, value, market, trouble, collapsed);
    }

    RowFilter withMarket(@Nullable Market value) {
        return new RowFilter(text, radio, value, trouble, collapsed);
    }

    RowFilter withTrouble(boolean value) {
        return new RowFilter(text, radio, market, value, collapsed);
    }

    RowFilter withCollapsed(Set<Integer> value) {
        return new RowFilter(text, radio, market, trouble, Set.copyOf(value));
    }

    /** Whether a row has the text in its name, or in its range of frequencies. */
    Predicate<Row> search() {
        List<String> words =
                Arrays.stream(text.strip().split("\\s+", -1)).map(Texts::folded).toList();
        double mhz = Column.FREQUENCY.cell(text).value() instanceof FrequencyRange range ? range.lowMhz() : Double.NaN;
        return row -> {
            FrequencyRange band = row.frequency();
            return (band != null && band.lowMhz() <= mhz && mhz <= band.highMhz())
                    || words.stream().allMatch(Texts.folded(row.radio().name() + " " + row.mode())::contains);
        };
    }

    /** Of positions, given those that the {@link #search} finds. It looks inside collapsed radios too. */
    IntPredicate in(Assessment assessment, IntPredicate found) {
        List<Row> rows = assessment.device().rows();
        IntPredicate shown =
                position -> (radio == ANY || rows.get(position).radio().id() == radio)
                        && rows.get(position).usedIn(market);
        if (trouble) {
            shown = shown.and(notPassing(assessment)::get);
        }
        if (!text.isBlank()) {
            return shown.and(found);
        }
        if (!collapsed.isEmpty()) {
            BitSet worst = worst(assessment);
            shown = shown.and(position -> worst.get(position)
                    || !collapsed.contains(rows.get(position).radio().id()));
        }
        return shown;
    }

    private static BitSet unreadable(Assessment assessment) {
        BitSet rows = new BitSet();
        assessment.problems().filter(problem -> problem.row() >= 0).forEach(problem -> rows.set(problem.row()));
        return rows;
    }

    /** Rows that pass alone are among them where they are the ones added up in a sum that does not. */
    private static BitSet notPassing(Assessment assessment) {
        BitSet rows = unreadable(assessment);
        for (RuleSetResult result : assessment.ruleSets()) {
            for (int position = 0; position < assessment.rows().size(); position++) {
                RowResult row = result.row(position);
                if (row != null && row.verdict() != Verdict.PASS) {
                    rows.set(position);
                }
            }
            result.combinations().stream()
                    .filter(sum -> sum.verdict() == Verdict.FAIL || sum.verdict() == Verdict.NEEDS_EVALUATION)
                    .forEach(sum -> sum.parts().forEach(part -> rows.set(part.row())));
        }
        return rows;
    }

    /** Each rule set can have another worst mode. A radio that is switched off is stood for by its first row. */
    private static BitSet worst(Assessment assessment) {
        BitSet rows = unreadable(assessment);
        for (RuleSetResult result : assessment.ruleSets()) {
            result.worstModes().forEach(rows::set);
            if (result.usesExemptions()) {
                IntStream.range(0, assessment.rows().size())
                        .filter(result::hasLeastMargin)
                        .forEach(rows::set);
            }
            Summary.of(assessment, result).rows().forEach(rows::set);
        }
        for (int id : assessment.device().switchedOff()) {
            assessment.index().rowsOf(new Member.WholeRadio(id)).stream()
                    .findFirst()
                    .ifPresent(rows::set);
        }
        return rows;
    }
}
