package standoff.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The tables are built once, as their classes load, so how they are built is tested here. */
class FormulaTest {
    @ParameterizedTest
    @CsvSource({
        "0.2, 150, 0.2, 0.2",
        "f/1500, 900, 0.6, f/1500",
        "824/f, 8, 103, 824/f",
        "180/f^2, 3, 20, 180/f²",
        "3*f^0.5, 400, 60, 3·√f",
        "6.67e-5*f, 200000, 13.34, 6.67e-5·f"
    })
    void anEntryIsWorkedOutAndPrintedAsItIsWritten(String entry, double mhz, double value, String printed) {
        LimitTable.Line line = LimitTable.line(1, 300_000, "", "", entry, "6");

        assertThat(line.density().at(mhz)).isCloseTo(value, withinPercentage(1e-9));
        assertThat(line.density()).hasToString(printed);
        assertThat(line.electric()).isNull();
        assertThat(line.instantaneous()).isFalse();
    }

    @Test
    void aSpreadsheetGetsTheSameEntry() {
        assertThat(new Formula("6.67e-5*f").expression("B2")).isEqualTo("6.67E-5*B2");
    }
}
