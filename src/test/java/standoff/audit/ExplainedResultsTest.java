package standoff.audit;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import standoff.project.Conditions;
import standoff.reading.Reading;
import standoff.reading.choices.Choices;
import standoff.reading.source.Documents;

/** 20 dBm into 3 dBi gives 0.0397 mW/cm² at 20 cm. */
class ExplainedResultsTest {
    private static Audit audit(String column, String figure, String note) {
        String text = "Evaluated to FCC 47 CFR 1.1310.\nSeparation distance: 20 cm\n\n"
                + "Mode\tFrequency (MHz)\tPower (dBm)\tGain (dBi)\t" + column + "\nb\t2412\t20\t3\t" + figure + "\n\n"
                + note + "\n";
        return Audit.of(Reading.of(Documents.ofText(text, "", "report"), Choices.NONE), Conditions.DEFAULT);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.00992 | The panel antenna is evaluated at 40 cm.
            0.0794  | * Directional gain = 3 dBi + 10 log(2) = 6.01 dBi
            0.1016  | A ground reflection factor of 2.56 is applied.
            """)
    void aNoteThatGivesTheFigureKeepsItFromBeingAccused(String density, String note) {
        assertThat(audit("Power density (mW/cm2)", density, note).discrepancies())
                .isEmpty();
        assertThat(audit("Power density (mW/cm2)", density, "").discrepancies()).hasSize(1);
        assertThat(audit("Power density (mW/cm2)", "0.0555", note).discrepancies())
                .hasSize(1);
    }

    /** The limit is reached at an EIRP of 4π × 400 mW, which is 37.01 dBm. */
    @Test
    void anAllowedPowerMayBeThatOfTheLimitOnDensity() {
        assertThat(audit("Max allowed power (dBm)", "34.01", "").headline()).endsWith("all agree.");
        assertThat(audit("Max allowed power (dBm)", "39.5", "").unchecked()).hasSize(1);
    }

    @Test
    void aDensityInDecibelsIsNotTakenForALinearOne() {
        Audit audit = audit("Power density (dBm/cm2)", "-14.01", "");
        assertThat(audit.discrepancies()).isEmpty();
        assertThat(audit.unchecked()).hasSize(1);
    }

    @Test
    void aSentenceWithACommaUnderCommaSeparatedCellsIsNoRow() {
        String text =
                "Mode,Frequency (MHz),Power (dBm),Gain (dBi)\nb,2412,20,3\nIt is mounted on a pole, well away from people.\n";
        Reading reading = Reading.of(Documents.ofText(text, "", "report"), Choices.NONE);
        assertThat(reading.rows()).hasSize(1);
        assertThat(reading.resolved().plain).isFalse();
    }

    @Test
    void besideATableThatIsRightOnlyAPlainStatementIsAccused() {
        Audit earlier =
                audit("Power density (mW/cm2)", "0.0397", "Rev 1 stated a power density of 0.397 mW/cm2 in error.");
        assertThat(earlier.discrepancies()).isEmpty();
        assertThat(earlier.unchecked()).hasSize(1);
        assertThat(audit("Power density (mW/cm2)", "0.0397", "The calculated power density is 0.397 mW/cm2.")
                        .discrepancies())
                .hasSize(1);
    }

    /** 35 dBm EIRP gives 0.629 mW/cm² at 20 cm, twice. */
    @ParameterizedTest
    @CsvSource({"1.258, 0", "1.058, 1"})
    void aSigmaHeadsATotal(String total, int wrong) {
        String text = "Mode\tFrequency (MHz)\tEIRP (dBm)\nWLAN Ant 1\t5500\t35\nWLAN Ant 2\t5500\t35\n\n"
                + "MPE Ant 1 (mW/cm2)\tMPE Ant 2 (mW/cm2)\tΣMPE ratios\n0.629\t0.629\t" + total + "\n";
        Audit audit = Audit.of(Reading.of(Documents.ofText(text, "", "report"), Choices.NONE), Conditions.DEFAULT);
        assertThat(audit.checked()).isEqualTo(3);
        assertThat(audit.discrepancies()).hasSize(wrong);
    }

    /** 24 dBm into 2 dBi gives 0.0792 mW/cm², against a limit of 0.52 at 779.5 MHz. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Maximum,,,,0.0792                             | 0
            Maximum,,,,0.0397                             | 1
            The highest power density is 0.0792 mW/cm2.   | 0
            The highest power density is 0.0397 mW/cm2.   | 1
            Wi-Fi maximum,,,,0.0397                       | 0
            The Wi-Fi was changed. The highest power density is 0.0397 mW/cm2. | 0
            The highest Wi-Fi power density is 0.0397 mW/cm2. | 0
            """)
    void whatIsCalledTheHighestMustBe(String line, int wrong) {
        String text =
                "Distance: 20 cm\nRadio,Frequency (MHz),Power (dBm),Gain (dBi),Power density (mW/cm2)\nWi-Fi,2412,20,3,0.0397\nLTE,779.5,24,2,0.0792\n"
                        + line + "\n";
        Audit audit = Audit.of(Reading.of(Documents.ofText(text, "", "report"), Choices.NONE), Conditions.DEFAULT);
        assertThat(audit.checked()).isEqualTo(3);
        assertThat(audit.discrepancies()).hasSize(wrong).allMatch(each -> each.expected() == 0.0792);
    }

    @Test
    void aRatioMayBeInDecibels() {
        assertThat(audit("Ratio (dB)", "-14.0", "").discrepancies()).isEmpty();
        assertThat(audit("Ratio (dB)", "-17.7", "").discrepancies()).hasSize(1);
    }

    /** 47 CFR 15.247 caps the EIRP at 36 dBm, or 4 W. */
    @Test
    void aLimitOnPowerIsAnExemptionsOnlyWhereSomethingSaysSo() {
        assertThat(audit("EIRP limit (dBm)\tMargin (dB)", "36\t13", "").discrepancies())
                .isEmpty();
        assertThat(audit("EIRP limit (W)", "4", "").unchecked()).hasSize(1);
        assertThat(audit("Exemption threshold (W)", "4", "").discrepancies()).hasSize(1);
    }

    @Test
    void aSecondMarkdownTableGivesTheFirstNoRows() {
        String text =
                "| Mode | Frequency (MHz) | EIRP (dBm) |\n|---|---|---|\n| b | 2412 | 20 |\n\n| Revision | Date | Change |\n|---|---|---|\n| A | 2026-01-05 | First |\n";
        assertThat(Reading.of(Documents.ofText(text, "", "report"), Choices.NONE)
                        .rows())
                .hasSize(1);
    }
}
