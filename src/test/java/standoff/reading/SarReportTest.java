package standoff.reading;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import standoff.Devices;
import standoff.assessment.Assessment;
import standoff.project.Conditions;
import standoff.reading.choices.Choices;
import standoff.reading.choices.Setting;

class SarReportTest {
    private static final String REPORT = """
            # SAR Test Report

            The tests used a flat phantom, and each area scan was followed by a zoom scan.

            | Frequency (MHz) | Conductivity (S/m) | Permittivity |
            |---|---|---|
            | 2450 | 1.82 | 39.1 |

            | Mode | Position | Frequency (MHz) | Power | Tune-up | Drift (dB) | SAR 1g (W/kg) | Scaled SAR 1g (W/kg) |
            |---|---|---|---|---|---|---|---|
            | 802.11b | Front | 2437 | 17.2 | 18 | 0.02 | 0.51 | 0.61 |
            | 802.11b | Back | 2437 | 17.2 | 18 | -0.04 | 0.68 | 0.82 |
            """;

    @Test
    void itAsksOnceForTheReportedValues() {
        Reading reading = Devices.reading("sar.md", REPORT.getBytes(StandardCharsets.UTF_8));
        assertThat(reading.questions(Conditions.DEFAULT))
                .singleElement()
                .asString()
                .contains("report of a SAR test", "0.82");

        Choices choices = reading.choices();
        for (String setting : List.of("sar-1g=0.82", "frequency=2437", "distance=5mm")) {
            choices = choices.with(Setting.parse(setting));
        }
        Reading answered = reading.with(choices);
        Assessment assessment = Assessment.of(answered.project().baseline());
        assertThat(answered.questions(Conditions.DEFAULT)).isEmpty();
        assertThat(assessment.ruleSets().get(0).worst()).isEqualTo(0.82 / 1.6);
        assertThat(assessment.shown().key()).isEqualTo("unconfirmed");
    }
}
