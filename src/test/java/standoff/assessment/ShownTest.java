package standoff.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import standoff.Devices;
import standoff.ReadDevices;
import standoff.project.Antenna;
import standoff.project.Column;
import standoff.project.Device;
import standoff.project.Radio;
import standoff.units.FrequencyRange;

/** What cards, headlines, curves and tables of antennas make of a verdict. At 20 cm, 35 dBm is 0.629 of the FCC's limit. */
class ShownTest {
    private static final String HEADER = "Radio,Mode,Frequency (MHz),Power (dBm),Gain (dBi),Distance (cm),Duty (%)\n";

    private static Device device(String rows, String... ruleSets) {
        return Devices.under(Devices.table(HEADER + rows.replace(';', '\n') + "\n"), "20", ruleSets);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A,x,2450,35,0,,                                | PASS             | At worst, A x uses 62.9 % of the US limit.
            A,x,2450,20,0,,;A,y,2450,38,0,,                | FAIL             | A y is 26 % over the US limit.
            A,x,2450,35,0,,;B,y,2450,35,0,,                | FAIL             | A x with B is 26 % over the US limit.
            A,x,2450,44,0,,                                | FAIL             | A x is 5 times the US limit.
            A,x,2450,2 mW,0,0.5,                           | PASS             | A x is weak enough to need no lab test, at 72.9 % of the US threshold.
            A,x,2450,3 mW,0,0.5,                           | NEEDS_EVALUATION | A x needs a lab test: it is 9 % over what the US rules accept without one.
            A,x,140000,0,0,,                               | NEEDS_EVALUATION | A x needs a lab test to show that it meets the US limit.
            A,x,1720,24,7,,                                | PASS             | At worst, A x uses 25.0 % of the US limit. But A x radiates more than the radio rules allow.
            A,x,1720,24,7,,25                              | PASS             | At worst, A x uses 6.3 % of the US limit. But A x radiates more than the radio rules allow.
            """)
    void theCardAndTheHeadline(String rows, Verdict verdict, String sentence) {
        Assessment assessment = Assessment.of(device(rows, "fcc"));

        assertThat(Summary.of(assessment).get(0).verdict().calculated()).isEqualTo(verdict);
        assertThat(Headline.of(assessment).sentence()).isEqualTo(sentence);
        assertThat(Headline.of(assessment).overCap()).isEqualTo(sentence.contains("But"));
        assertThat(Headline.word(assessment, assessment.governing()))
                .isEqualTo(verdict.word() + (sentence.contains("But") ? ", over cap" : ""));
    }

    @Test
    void aCombinationThatPassesDoesNotSpeakForARowThatDoesNot() {
        Device device = device("A,x,2450,33,0,,;B,y,2450,33,0,,;C,z,140000,0,0,,", "fcc");
        Summary card = Summary.of(Assessment.of(device.withCombinations(List.of(Devices.radiosOf(device, 0, 1)))))
                .get(0);

        assertThat(card.verdict().calculated()).isEqualTo(Verdict.NEEDS_EVALUATION);
        assertThat(card.rows()).containsExactly(2);
    }

    @Test
    void ofSeveralCombinationsTheCardShowsTheWorstThatHasItsVerdict() {
        // A + B is 0.796. C + D has no sum, since 13.56 MHz gives no share, and 1.5 mW in all.
        Device device = device("A,w,2450,33,0,,;B,x,2450,33,0,,;C,y,13.56,0.8 mW,0,0.5,;D,z,2450,0.7 mW,0,0.5,", "fcc");
        Device both = device.withCombinations(List.of(Devices.radiosOf(device, 0, 1), Devices.radiosOf(device, 2, 3)));

        assertThat(Summary.of(Assessment.of(both)).get(0).verdict().calculated())
                .isEqualTo(Verdict.NEEDS_EVALUATION);
    }

    /** Against ISED's 5.366 W/m², 37.01 dBm is 1.864. The last antenna leaves 2462 MHz uncovered. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fcc  | 2500 | 6  | Yes                  | PASS
            fcc  | 2500 | 7  | No: over a cap       | FAIL
            ised | 2500 | 6  | No: fails ISED       | FAIL
            fcc  | 2450 | 0  | Not known for 11b    | INCOMPLETE
            """)
    void mayIUseThisAntenna(String ruleSet, double highMhz, double dbi, String answer, Verdict verdict) {
        Device device = device("Wi-Fi,11b,2412-2462,29.5,0,,", ruleSet);
        Radio radio = device.rows().get(0).radio();
        List<Antenna> antenna =
                List.of(new Antenna("A", "", List.of(new Antenna.Peak(FrequencyRange.ofMhz(2400, highMhz), dbi)), 0));

        AntennaTrial trial =
                AntennaTrial.of(Assessment.of(device), radio, antenna).get(0);
        AntennaTrial asRead = AntennaTrial.of(Assessment.of(ReadDevices.asRead(device)), radio, antenna)
                .get(0);

        assertThat(trial.answer()).isEqualTo(answer);
        assertThat(trial.verdict().calculated()).isEqualTo(verdict);
        assertThat(trial.usable()).isEqualTo(verdict == Verdict.PASS);
        assertThat(asRead.answer()).isEqualTo(answer.replace("Yes", "Yes, as read"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A,x,2450,35,0,,                    | 40 | 0.15728
            # B stays at 20 cm.
            A,x,2450,35,0,,;B,y,2450,30,0,20,  | 40 | 0.35622
            # Under 20 cm it is of the SAR-based threshold, which is 10.256 mW at 1 cm.
            A,x,2450,2 mW,0,0.5,;B,y,2450,2 mW,0,, | 1  | 0.92392
            """)
    void theCurveIsWhatTheCardWouldShowThere(String rows, double cm, double usage) {
        Assessment assessment = Assessment.of(device(rows, "fcc"));

        assertThat(new DistanceCurve(assessment, assessment.governing()).usageAt(cm))
                .isCloseTo(usage, within(1e-4));
    }

    @Test
    void aMeasurementHasNoCurve() {
        Assessment assessment = Assessment.of(
                Devices.set(Devices.under(device("A,x,2450,20,0,,", "fcc"), "1", "fcc"), 0, Column.SAR_1G, "0.8"));
        DistanceCurve curve = new DistanceCurve(assessment, assessment.governing());

        assertThat(curve.usageAt(1)).isCloseTo(0.5, within(1e-9));
        assertThat(curve.usageAt(5)).isNaN();
    }

    @Test
    void theTableOfPairsGivesTheWorstRuleSetsSum() {
        // 33 dBm is 0.397 under the FCC, and 0.886 and 0.722 under ISED at 1850 and 2496 MHz.
        Assessment assessment =
                Assessment.of(device("M,LTE B2,1850,33,0,,;M,LTE B4,1710,10,0,,;M,NR n41,2496,33,0,,", "fcc", "ised"));
        PairTable table = new PairTable(assessment, assessment.row(0).radio(), assessment.ruleSets());

        assertThat(table.sum("LTE B2", "NR n41").orElseThrow().result().sum()).isCloseTo(1.609, within(2e-3));
        assertThat(table.worst().orElseThrow().result().verdict()).isEqualTo(Verdict.FAIL);
        assertThat(table.worstModes()).containsExactly("LTE B2", "NR n41");
        assertThat(List.of(table.assumed("LTE B4", "NR n41"), table.paired("NR n41", "LTE B2")))
                .containsOnly(true);
        assertThat(table.paired("LTE B2", "LTE B4")).isFalse();
    }

    @Test
    void onlyARowThatPassesByItsDutyMakesADraft() {
        assertThat(Assessment.of(device("A,x,2000,20,0,,10;A,y,2000,40,0,,10;A,z,2000,20,0,,", "fcc"))
                        .passingByDuty())
                .containsExactly(1);
    }

    @Test
    void aDutyOfWholeSlotsNeedsNoReasonOnlyInATechnologyThatHasSlots() {
        assertThat(Assessment.of(device("A,GSM 1900,1880,40,0,,25;A,FSK,1880,40,0,,25", "fcc"))
                        .passingByDuty())
                .containsExactly(1);
    }

    @Test
    void aRowsOwnCapHoldsUnderEveryRuleSetAndTheFccsOnlyUnderItsOwn() {
        Device device = device("A,x,1720,24,7,,", "fcc", "ised");

        for (String cap : List.of("", "30")) {
            Assessment assessment = Assessment.of(Devices.set(device, 0, Column.CAP, cap));
            assertThat(assessment.ruleSets())
                    .map(result -> Headline.passesOverCap(assessment, result))
                    .containsExactly(true, !cap.isEmpty());
        }
    }
}
