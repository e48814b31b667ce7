package standoff.units;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class RoundingTest {
    @Test
    void agreesWithDecimalArithmetic() {
        Random random = new Random(7);
        for (int i = 0; i < 20_000; i++) {
            BigDecimal written = BigDecimal.valueOf(random.nextInt(2_000_000) - 1_000_000L, random.nextInt(12) - 3);
            int decimals = random.nextInt(6);
            Function<RoundingMode, String> expected =
                    mode -> written.setScale(decimals, mode).toPlainString().replace('-', '−');
            double value = written.doubleValue();
            assertThat(Figures.fixed(value, decimals)).isEqualTo(expected.apply(RoundingMode.HALF_UP));
            assertThat(Figures.up(value, decimals)).isEqualTo(expected.apply(RoundingMode.CEILING));
            assertThat(Figures.down(value, decimals)).isEqualTo(expected.apply(RoundingMode.FLOOR));
        }
    }

    @Test
    void reachesBothEndsOfTheRangeOfDoubles() {
        assertThat(Figures.significant(1.2345e-305, 3)).isEqualTo("1.23e-305");
        assertThat(Figures.significant(9.876e307, 3)).isEqualTo("9.88e307");
        assertThat(Figures.up(1e-310, 1)).isEqualTo("0.1");
    }
}
