package standoff.units;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import standoff.project.Cell;
import standoff.project.Column;

class ParsingTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            FREQUENCY | 2437                  | 2437 MHz
            FREQUENCY | 2 402                 | 2402 MHz
            FREQUENCY | 902,30                | 902.3 MHz
            FREQUENCY | 5.8 GHz               | 5.8 GHz
            FREQUENCY | 2412–2462             | 2412-2462 MHz
            FREQUENCY | 2 412 MHz ~ 2 462 MHz | 2412-2462 MHz
            FREQUENCY | 4.90 to 4.99 GHz      | 4.9-4.99 GHz
            FREQUENCY | 900 MHz - 2.4 GHz     | 0.9-2.4 GHz
            FREQUENCY | 2480 ㎒               | 2480 MHz
            FREQUENCY | 125khz                | 125 kHz
            POWER     | −2.84                 | -2.84 dBm
            POWER     | +3                    | 3 dBm
            POWER     | 250 mW                | 250 mW
            POWER     | 1,25E-06 W            | 0.00000125 W
            POWER     | 0.001 177 W           | 0.001177 W
            POWER     | 50 µW                 | 50 µW
            POWER     | 50 μW                 | 50 µW
            POWER     | -6 dBW                | -6 dBW
            POWER     | 24 dBm e.i.r.p.       | 24 dBm EIRP
            POWER     | 2 W ERP               | 2 W ERP
            POWER     | 96.7 dBuV/m at 3m     | 96.7 dBµV/m @ 3 m
            GAIN      | 3 dBd                 | 3 dBd
            GAIN      | 2 / 5                 | 2 / 5 dBi
            GAIN      | 1.995(3dBi)           | 3 dBi
            TOLERANCE | ±1.5 dB               | 1.5 dB
            TOLERANCE | +1/-2                 | 1 dB
            DUTY      | 25%                   | 25
            DUTY      | 0.5 %                 | 0.5 %
            DUTY      | 1/4                   | 1/4
            DISTANCE  | 5 MM                  | 5 mm
            DISTANCE  | 6 feet                | 6 ft
            CHAINS    | Uncorrelated          | uncorrelated
            """)
    void readsAndKeepsTheFormEntered(Column column, String typed, String kept) {
        Cell cell = column.cell(typed);
        assertThat(cell.textWithUnit()).isEqualTo(kept);
        assertThat(cell.bad()).isFalse();
        assertThat(column.cell(cell.text())).isEqualTo(cell);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            POWER     | NaN          | not a number
            POWER     | Infinity     | not a number
            POWER     | 0x10         | not understood
            POWER     | 10²          | not understood
            POWER     | 1e999        | too large
            POWER     | 100.1        | -200 to +100 dBm
            POWER     | -200.1       | -200 to +100 dBm
            POWER     | 0 mW         | -200 to +100 dBm
            POWER     | 1 MW         | megawatts
            POWER     | 250 mW ± 10  | tolerance in dB
            POWER     | 96.7 dBµV/m  | needs its distance
            GAIN      | 3d           | not a unit of gain
            GAIN      | 90.1         | -60 to +90 dBi
            GAIN      | 1.2.3        | not one number
            FREQUENCY | 2462-2412    | reversed
            FREQUENCY | 2412 2462    | not one number
            FREQUENCY | 2,480        | write 2480 or 2.48
            FREQUENCY | 2.9 kHz      | 3 kHz to 3 THz
            FREQUENCY | 3001 GHz     | 3 kHz to 3 THz
            DUTY      | 0            | above 0
            DUTY      | 100.1        | up to 100
            DUTY      | 1/0          | up to 100
            TOLERANCE | -1           | negative
            LOSS      | 60.1         | 0 to 60 dB
            DISTANCE  | -1           | 0 to 100 km
            DISTANCE  | 101 km       | 0 to 100 km
            """)
    void keepsWhatItCannotReadWithTheReason(Column column, String typed, String reason) {
        Cell cell = column.cell(typed);
        assertThat(cell.value()).isNull();
        assertThat(cell.text()).isEqualTo(typed);
        assertThat(cell.problem()).contains(reason);
    }

    @ParameterizedTest
    @ValueSource(strings = {"13.5 ± 1", "13.5±1 dBm", "13.5 dBm +/- 1 dB", "13.5 (±1)", "13.5 +1/-2"})
    void aPowerBringsItsTolerance(String typed) {
        assertThat(Column.POWER.read(typed, Notation.PLAIN))
                .isEqualTo(
                        Map.of(Column.POWER, Cell.of(Power.ofDbm(13.5)), Column.TOLERANCE, Cell.of(new Decibels(1))));
    }

    @Test
    void unitsConvertExactlyAtTheRulesEdges() {
        assertThat(Distance.parse("0.2 m", Notation.PLAIN).toCm()).isEqualTo(20);
        assertThat(Distance.parse("200 mm", Notation.PLAIN).toCm()).isEqualTo(20);
        assertThat(FrequencyRange.parse("1340 kHz", Notation.PLAIN).lowMhz()).isEqualTo(1.34);
    }

    @Test
    void roundingNeverCrossesToTheUnsafeSide() {
        assertThat(Figures.percent(1.0004)).isEqualTo("100.1");
        assertThat(Figures.percent(1)).isEqualTo("100.0");
        assertThat(Figures.ratio(1.0004)).isEqualTo("1.001");
        assertThat(Figures.signedMargin(1.0004)).isEqualTo("−0.01 dB");
        assertThat(Figures.distanceUp(20.001)).isEqualTo("20.1 cm");
        assertThat(Figures.down(4.099, 1)).isEqualTo("4.0");
        assertThat(Figures.down(-4.01, 1)).isEqualTo("−4.1");
    }
}
