package standoff.exhibit.xlsx;

import static java.util.stream.Collectors.joining;
import static standoff.exhibit.xlsx.SheetWriter.NONE;
import static standoff.exhibit.xlsx.SheetWriter.atMost;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.poi.ss.util.CellReference;
import org.jspecify.annotations.Nullable;
import standoff.assessment.Basis;
import standoff.assessment.RowResult;
import standoff.assessment.Verdict;
import standoff.project.Kind;
import standoff.rules.Exemption;
import standoff.rules.ExemptionResult;
import standoff.rules.Share;
import standoff.units.Figures;
import standoff.units.Gain;

/** A row's exemptions as formulas. The powers are live; the thresholds hold for its frequency and distance. */
final class ExemptionFormulas {
    private static final String YES = "\"Yes\"";

    private final RowResult row;
    private final int line;
    private final int firstColumn;
    private final List<Exemption> columns;
    private final List<ExemptionResult> applying;

    /** {@code columns} are the sheet's exemptions, in their order. */
    ExemptionFormulas(RowResult row, int line, int firstColumn, List<Exemption> columns) {
        this.columns = columns;
        this.row = row;
        this.line = line;
        this.firstColumn = firstColumn;
        this.applying = row.basis().usesExemption() || (row.closeWithDensity() && row.basis() != Basis.AT_MOST)
                ? row.exemptions()
                : List.of();
    }

    /** The cell of an exemption's power (0), threshold (1) or outcome (2). */
    private String cell(ExemptionResult result, int offset) {
        return CellReference.convertNumToColString(firstColumn + 3 * columns.indexOf(result.exemption()) + offset)
                + line;
    }

    String verdict(SheetWriter sheet) {
        if (applying.isEmpty() || row.ruleSet().beyondCalculation(row.exposure().frequency()) != null) {
            return sheet.quoted(Verdict.NEEDS_EVALUATION);
        }
        return "IF(OR("
                + applying.stream().map(result -> cell(result, 2) + "=" + YES).collect(joining(",")) + "),"
                + sheet.quoted(Verdict.PASS) + "," + sheet.quoted(Verdict.NEEDS_EVALUATION) + ")";
    }

    /** True where an exemption passes the row although its density is over the limit. */
    String overrides() {
        return applying.stream()
                .filter(result -> row.closeWithDensity()
                        && result.exemption().equals(row.ruleSet().overridesDensity()))
                .map(result -> cell(result, 2) + "=" + YES)
                .findFirst()
                .orElse("FALSE");
    }

    /** The least of the shares that the exemptions give. */
    String share() {
        List<String> shares = new ArrayList<>();
        for (ExemptionResult result : applying) {
            Share ifMet = shareIf(result, true);
            if (ifMet != null && row.row().kind() == Kind.RADIO) {
                String given = shareIf(result, false) == null
                        ? cell(result, 2) + "=" + YES
                        : "ISNUMBER(" + cell(result, 0) + ")";
                shares.add("IF(" + given + "," + ifMet.constant() + "+" + ifMet.perMw() + "*" + cell(result, 0)
                        + ",1E+99)");
            }
        }
        String least = "MIN(" + String.join(",", shares) + ")";
        return shares.isEmpty() ? NONE : "IF(" + least + "<1E+99," + least + "," + NONE + ")";
    }

    private @Nullable Share shareIf(ExemptionResult result, boolean met) {
        return row.ruleSet()
                .share(
                        row.exposure(),
                        new ExemptionResult(
                                result.exemption(), result.powerMw(), result.threshold(), met, result.rounded()));
    }

    void write(SheetWriter sheet) {
        for (Exemption exemption : columns) {
            ExemptionResult result = applying.stream()
                    .filter(each -> each.exemption().equals(exemption))
                    .findFirst()
                    .orElse(null);
            if (result == null) {
                sheet.text("").text("").text("");
                continue;
            }
            // Times 1 makes an unknown power an error, where MAX would pass over it.
            String power = exemption
                    .compared()
                    .with(
                            RuleSetSheet.CONDUCTED + line + "*1",
                            "D" + line + "/10^(" + Gain.DIPOLE_DBI + "/10)",
                            "D" + line + "*1")
                    .toUpperCase(Locale.ROOT);
            sheet.figure(SheetWriter.orNone(power), result.powerMw())
                    .fixed(result.threshold().milliwatts())
                    .words(
                            "IF(ISNUMBER(" + cell(result, 0) + "),IF(" + met(result) + "," + YES + ",\"No\"),\"No\")",
                            result.met() ? "Yes" : "No");
        }
    }

    private String met(ExemptionResult result) {
        ExemptionResult.Rounded rounded = result.rounded();
        if (rounded == null) {
            return atMost(cell(result, 0), cell(result, 1));
        }
        String value = "ROUND(ROUND(" + cell(result, 0) + "+1E-9,0)/" + Figures.plain(rounded.distanceMm()) + "*SQRT("
                + Figures.plain(rounded.frequencyGhz()) + ")+1E-10,1)<=" + rounded.limit();
        return Double.isInfinite(rounded.mostMw())
                ? value
                : "AND(" + value + "," + atMost(cell(result, 0), Figures.plain(rounded.mostMw())) + ")";
    }
}
