package standoff.reading;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import standoff.project.Conditions;
import standoff.project.Tier;
import standoff.reading.choices.Choices;
import standoff.reading.resolve.UnusedPassage;
import standoff.reading.source.Documents;

/** Above 1500 MHz the FCC's limits are 1 mW/cm² for the public and 5 for workers (47 CFR 1.1310, Table 1). */
class PrintedTierTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            This device is for occupational use.  | Limit (mW/cm2)              | 5.0 | 5.0 | OCCUPATIONAL
            This device is for controlled areas.  | Limit (W/m2)                | 50  | 50  | OCCUPATIONAL
            This device is for occupational use.  | Limit (mW/cm2)              | 1.0 | 1.0 | GENERAL
            This device is for occupational use.  | Limit (mW/cm2)              | 5.0 | 1.0 | GENERAL
            This device is for occupational use.  | Limit (mW/cm2)              | 5.0 | ''  | GENERAL
            This device is a gateway for the home | Limit (mW/cm2)              | 5.0 | 5.0 | GENERAL
            Exposure: general population          | Occupational limit (mW/cm2) | 5.0 | 5.0 | GENERAL
            This device is not for occupational use. | Limit (mW/cm2)           | 5.0 | 5.0 | GENERAL
            This device is a remote controlled toy. | Limit (mW/cm2)            | 5.0 | 5.0 | GENERAL
            Gateway                               | Occupational limit (mW/cm2) | 5.0 | 5.0 | GENERAL
            """)
    void theOccupationalTierNeedsEveryPrintedLimitAndAWordOfIt(
            String line, String header, String first, String second, Tier tier) {
        String text = line + "\nRadio\tFrequency (MHz)\tPower (dBm)\tGain (dBi)\t" + header + "\nA\t2412\t33\t3\t"
                + first + "\nB\t5180\t33\t3\t" + second + "\n";
        Reading reading = Reading.of(Documents.ofText(text, "", "report"), Choices.NONE);
        assertThat(reading.conditionsOver(Conditions.DEFAULT).tier()).isEqualTo(tier);
        assertThat(reading.toConfirm().stream()
                        .map(UnusedPassage::text)
                        .anyMatch(each -> each.contains("that tier was taken")))
                .isEqualTo(tier == Tier.OCCUPATIONAL);
    }
}
