package standoff.audit;

import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import standoff.assessment.RowResult;
import standoff.assessment.Verdict;
import standoff.rules.Compared;
import standoff.rules.ExemptionResult;
import standoff.units.Figures;
import standoff.units.Texts;
import standoff.vocabulary.Header;

/** Printed verdicts, and what they should be. */
final class Verdicts {
    private static final Pattern YES = Pattern.compile("(?i)y|yes|required|[✓✔√]");
    private static final Pattern NO = Pattern.compile("(?i)n|no|not required|[✗✘×]");
    private static final Pattern FAILS = Pattern.compile("(?i)fail.*|f|not .*|non.?compl.*|exceed.*|needs?[ -].*");
    private static final Pattern PASSES =
            Pattern.compile("(?i)pass.*|p|ok|compl[iy].*|conform.*|me[e]?ts?\\b.*|exempt.*|excluded");

    private Verdicts() {}

    /** Null if the text is no verdict. Under "SAR test required", it is No that passes. */
    static @Nullable Boolean passes(String written, Header header) {
        String text = Texts.label(written);
        boolean yes = YES.matcher(text).matches();
        if (yes || NO.matcher(text).matches()) {
            boolean asksForATest = header.says("required?|necessary|needed|needs?")
                    || text.toLowerCase(Locale.ROOT).endsWith("required");
            boolean unclear = !asksForATest && header.says("sar") && !header.says("exclu*|exempt*|met|result*|compl*");
            return unclear ? null : Boolean.valueOf(yes != asksForATest);
        }
        return FAILS.matcher(text).matches()
                ? Boolean.FALSE
                : PASSES.matcher(text).matches() ? Boolean.TRUE : null;
    }

    /** How much of its bound a row uses, in the comparison that the column belongs to; NaN if that decides nothing. */
    static double usage(PrintedColumn column, RowResult result) {
        ExemptionResult exempt = column.exempt(result.exposure());
        if (exempt == null) {
            return result.basis().usesRatio() ? result.ratio() : Double.NaN;
        }
        ExemptionResult.Rounded rounded = exempt.rounded();
        boolean roundingDecides = rounded != null && Figures.atMost(exempt.fraction(), 1) != exempt.met();
        return rounded != null && roundingDecides
                ? rounded.value() / rounded.limit()
                : Exemptions.compared(column, result.exposure()).findFirst().orElseThrow()
                        / exempt.threshold().milliwatts();
    }

    /** A column that says only "Result" may give the exemption's outcome or the row's. */
    static Verdict of(PrintedColumn column, RowResult result, boolean printedPass) {
        ExemptionResult exempt = column.exempt(result.exposure());
        if (exempt == null) {
            return result.verdict();
        }
        boolean unknownPower = Double.isNaN(exempt.powerMw());
        boolean met = (unknownPower && printedPass) ? Figures.atMost(usage(column, result), 1) : exempt.met();
        boolean ofTheRow =
                !column.header().says("exclu*|exempt*|met|sar") && printedPass == (result.verdict() == Verdict.PASS);
        return ofTheRow ? result.verdict() : met ? Verdict.PASS : Verdict.NEEDS_EVALUATION;
    }

    static boolean passesOnLowerPower(PrintedColumn column, RowResult result) {
        ExemptionResult exempt = column.exempt(result.exposure());
        return exempt != null
                && exempt.exemption().compared() != Compared.CONDUCTED
                && Mistake.lowerPowers(result.exposure())
                        .anyMatch(mw -> mw <= exempt.threshold().milliwatts());
    }
}
