package standoff.reading;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import standoff.Devices;
import standoff.assessment.Assessment;
import standoff.assessment.Finding;
import standoff.assessment.Findings;
import standoff.cli.Run;
import standoff.project.Column;
import standoff.project.Conditions;
import standoff.project.Detail;
import standoff.project.Details;
import standoff.project.Note;
import standoff.project.Project;
import standoff.project.Row;
import standoff.reading.choices.Choices;
import standoff.reading.choices.Question;
import standoff.units.Figures;

/** Reports as labs write them. A bar parts cells, and a backslash ends a line. Each row is expected as its EIRP in dBm, worked by hand. */
class ReportReadingTest {
    private static final String HEAD = "Radio|Mode|Frequency (MHz)|Power (dBm)|Gain (dBi)\\";

    private static Reading read(String text) {
        return Report.of(text.replace("HEAD", HEAD)).read(Report.Saved.TEXT);
    }

    private static Conditions conditions(Reading reading) {
        return reading.conditionsOver(Conditions.DEFAULT);
    }

    /** Each row as "EIRP@cm". */
    static String exposures(Reading reading) {
        Assessment assessment = Assessment.of(reading.project().baseline());
        assertThat(assessment.problems().map(reading::locate)).isEmpty();
        return IntStream.range(0, reading.rows().size())
                .mapToObj(row -> assessment.emission(row).exposure())
                .map(exposure -> Figures.plain(Math.rint(100 * Math.log10(exposure.eirpMw())) / 10 + 0) + "@"
                        + Figures.plain(exposure.distanceCm()))
                .collect(joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            HEADA|x|915|10|1\\"|y|915|30|"\\〃|z|915|〃|2                                        # 11@20 31@20 32@20
            HEADA|x|CH6 2437|18*|(2dBi)\\A|y|902/915/928|17~19|1\\A|z|433|4 watts|0              # 20@20 20@20 36@20
            HEADA|x|915|30 dBm (1 W)|0\\A|y|915|95.2dBuV/m(3m)|0                                 # 30@20 0@20
            Freq (MHz)|Power (dBm)|Gain (dBi)|Duty cycle|Distance (mm)\\850|30|0|1:10|≤5        # 20@0.5
            Frequency (MHz)|||Power (dBm)|Gain (dBi)\\902|~|928|14|1                            # 15@20
            Freq (MHz)|Power (dBm)|Gain (dBi)|Beamforming gain (dB)\\5500|20|4|3                # 27@20
            Mode|Freq (MHz)|Power (dBm)|Gain (dBi)\\Ant 1|5500|17|1\\Ant 2|5500|17|1\\Total||20|1 # 18@20 18@20 21@20
            Mode|b|g\\Frequency (MHz)|2412|2437\\Power (dBm)|18|16\\Gain (dBi)|2                # 20@20 18@20
            Mode Frequency\\(MHz) Power\\(dBm) Antenna Gain\\(dBi)\\LTE Band 5 836 24 1.5        # 25.5@20
            Frequency Power Gain\\(MHz) (dBm) (dBi)\\915 24 2                                   # 26@20
            Frequency (MHz)|915|Output power (W)|0.1|Gain (dBi)|6                                # 26@20
            d = 12 cm\\HEADA|x|915|10|1                                                          # 11@12
            Portable use (10 mm)\\HEADA|x|915|10|1                                               # 11@1
            HEADA|x|915|10|1\\Note: The tolerance is 1.5 dB. The separation distance is 8 mm.    # 12.5@0.8
            LoRa\\HEADA|x|915|20|0\\Note: the duty cycle is 10 %\\LTE\\HEADB|y|1900|24|0         # 10@20 24@20
            LoRa\\HEADLoRa|x|915|20|0\\Note: the LTE duty cycle is 10 %\\LTE\\HEADLTE|y|1900|24|0 # 20@20 14@20
            Antenna gain|BLE: 1 dBi; Wi-Fi: 4 dBi\\Results\\Mode|Freq (MHz)|Power (dBm)\\BLE|2402|5\\802.11g|2412|15 # 6@20 19@20
            The gain is 2 dBi for 2.4 GHz and 5 dBi for 5 GHz.\\Mode|Freq (MHz)|Power (dBm)\\11n|2412|10\\11n|5500|10 # 12@20 15@20
            Antenna|Frequency (MHz)|Gain (dBi)\\PCB|2400-2500|1\\PCB|5150-5850|3\\Results\\Mode|Freq (MHz)|Power (dBm)\\11a|5200|10 # 13@20
            ☐ Gain: 9 dBi ☒ Gain: 2 dBi\\Freq (MHz)|Power (dBm)\\915|10                          # 12@20
            For test separation distances ≤ 50 mm the thresholds apply.\\HEADA|x|915|10|1\\Separation: 25 mm # 11@2.5
            Frequency (MHz)|Power density (mW/cm2)|Averaging time\\300-1500|f/1500|30\\Results\\HEADA|x|915|10|1 # 11@20
            FCC 1.1310\\HEADA|x|915|10|1\\RSS-102\\Radio|Mode|Frequency (MHz)|EIRP (mW)\\A|x|915|12.6 # 11@20
            The module works at 902-928 MHz. Its maximum output power is 19 dBm, with a 2 dBi antenna. # 21@20
            BLE\\Power: 4 dBm\\Gain: 1 dBi\\Zigbee\\Power: 9 dBm ± 1 dB\\Gain: 2 dBi             # 5@20 12@20
            Freq (MHz)|Power (dBm)|Gain|Density (mW/cm2)\\915|20|4|0.0500                        # 24@20
            Freq (MHz)|Power (dBm)|Gain|Density (mW/cm2)\\915|20|4|0.0796                        # 26@20
            Freq (MHz)|Peak power (dBm)|Average power (dBm)|Gain (dBi)|S (W/m2)\\915|23|20|0|0.199 # 20@20
            Freq (MHz)|Max power (dBm)|E-field (V/m)\\915|20|8.66                                # 20@20
            Freq (MHz)|Power (dBm)|Gain (dBi)|Density (mW/cm2)\\5500|20|3 / 3|0.0397             # 23@20
            EN 62479 applies.\\Freq (MHz)|EIRP (dBm)\\2402|8                                     # 8@0
            Mode|Freq (MHz)|Ant 0 power (dBm)|Ant 1 power (dBm)|Gain (dBi)\\11n MIMO|5500|17|17|1\\11a|5500||18|1 # 21@20 19@20
            HEADA|x|915|20|0\\The duty cycle is 10 %, but continuous transmission is assumed.       # 20@20
            Power tolerance: ±26 %\\HEADA|x|915|20|0                                              # 21@20
            HEADA|y|915|23 (-3/+2)|0                                                              # 25@20
            Gain: U-NII-1: 3 dBi; U-NII-3: 9 dBi\\Mode|Freq (MHz)|Power (dBm)\\11a|5180|10\\11a|5785|10 # 13@20 19@20
            Mode|Freq (MHz)|Power (dBm)|Gain (dBi)|S (mW/cm2)\\GPRS 850 (2 slots)|824|33|0|0.0992  # 27@20
            Freq (MHz)|Power (dBm)|PA gain (dB)|Antenna gain (dBi)\\2440|7|10|2                   # 19@20
            HEADA|x|915|10|1\\Communication distance: 300 m # 11@20
            Link distance|2 km\\Results\\HEADA|x|915|10|1 # 11@20
            HEADA|x|915|10|1\\The distance between its two antennas is 35 cm. # 11@20
            Antenna separation distance: 50 cm\\HEADA|x|5800|30|8 # 38@20
            Antenna separation distance: 40 cm\\Freq (MHz)|EIRP (dBm)|S (mW/cm2)\\915|30|0.0497 # 30@40
            Freq (MHz)|ERP/EIRP (dBm)\\700|20\\1900|20\\700|20 dBm EIRP # 22.2@20 20@20 20@20
            Freq (MHz)|EIRP or ERP (dBm)|S (mW/cm2)\\700|20|0.0199 # 20@20
            Freq (MHz)|ERP/EIRP (dBm)|S (mW/cm2)\\700|20|0.0199\\Below 1 GHz the ERP is given. # 22.2@20
            Mode|Freq (MHz)|Power (dBm)|Gain (dBi)|S (mW/cm2)\\GPRS1900 4TX|1850|30|0|0.0995\\GPRS1900 2UL|1850|30|0|0.0497 # 27@20 24@20
            Mode|Freq (MHz)|Ant 0 power (dBm)|Ant 1 power (dBm)|Gain (dBi)|S (mW/cm2)\\11a|5500|19|20|0|0.0199\\11n MIMO|5500|20|20|0|0.0398 # 20@20 23@20
            Antenna gain|2.4 GHz: 3 dBi; 5170-5240 MHz: 4 dBi; 5735-5835 MHz: 7 dBi\\Results\\Mode|Freq (MHz)|Power (dBm)\\11g|2412|10\\11a|5200|10\\11a|5785|10\\11n|5180-5825|10 # 13@20 14@20 17@20 17@20
            Mode|Freq (MHz)|EIRP (dBm)\\WLAN|2437|33\\WLAN|5500|35\\2.4 GHz WLAN and 5 GHz WLAN cannot transmit together. # 33@20 35@20
            Mode|Freq (MHz)|EIRP (dBm)\\BLE 1 Mbps|2402|33\\BLE 2 Mbps|2402|33 # 33@20 33@20
            Mode|Freq (MHz)|Main power (dBm)|Aux power (dBm)|Gain (dBi)\\11n MIMO|5500|17|17|1 # 21@20
            Freq (MHz)|Radiated power (dBm)|Type\\700|20|ERP\\1900|20|EIRP # 22.2@20 20@20
            Mode|Freq (MHz)|Burst power (dBm)|Frame average power (dBm)|Gain (dBi)\\GSM 900|900|32|22.97|0\\GPRS 900 2TX|900|31|24.98|0 # 23@20 25@20
            Freq (MHz)|Rated power (W)|Max. power with 25 % tolerance (W)|Gain (dBi)\\450|0.8|1|0 # 30@20
            HEADA|x|915|20|0\\Power tolerance: +1 dB / -3 dB # 21@20
            HEADA|x|915|10|1\\The separation between its two antennas is 30 mm. # 11@20
            Mode|Freq (MHz)|EIRP (dBm)\\WLAN|2437|35\\LTE|1880|35\\The device does not support simultaneous transmission. # 35@20 35@20
            Mode|Freq (MHz)|EIRP (dBm)\\WLAN|2437|35\\BT|2402|35\\BT and WLAN cannot work together, because they send on the same antenna. # 35@20 35@20
            Freq (MHz)|Total power (dBm)|Max tune- up power (dBm)|Gain (dBi)\\5500|19.4|20|1 # 21@20
            Freq (MHz)|E (dBuV/m at 3 m)|Tune-up EIRP (dBm)\\868|93.2|-1\\868|98.2|-1 # -1@20 3@20
            Freq (MHz)|E (dBuV/m)|EIRP (dBm)|Tune-up EIRP (dBm)\\868|93.2|-2|-1 # -1@20
            Standard|SAR limit (W/kg)|Pmax (mW)|Region\\ICNIRP|2|20|Head and trunk\\ICNIRP|4|40|Limbs\\EN 62479 results\\Freq (MHz)|EIRP (dBm)\\2402|8 # 8@0
            EN 62479\\Frequency: 2402 MHz\\The EIRP is 5 dBm, below the exclusion level of 20 mW (13 dBm). # 5@0
            Mode|Power (dBm)\\GPRS 900 2 slots|30\\Results\\Mode|Freq (MHz)|Power (dBm)|Gain (dBi)|S (mW/cm2)\\GPRS 900 2 slots|900|30|0|0.0497 # 24@20
            The method shall be used from 0.5 cm to 40 cm.\\Freq (MHz)|EIRP (dBm)|Distance (cm)\\2402|20|20 # 20@20
            A mobile device is defined as one with a separation distance of at least 20 cm.\\Freq (MHz)|EIRP (dBm)|Distance (cm)\\915|36|40 # 36@40
            802.11g antenna gain|4 dBi\\Results\\Mode|Freq (MHz)|Power (dBm)\\802.11g|2412|10 # 14@20
            Antenna gain: 0 dBd = 2.15 dBi\\Freq (MHz)|Power (dBm)\\450|20 # 22.2@20
            HEADA|x|915|10|1\\Mount it 60 cm away from metal walls. # 11@20
            HEADA|x|915|10|1\\Keep a distance of 35 cm between the antenna and the user. # 11@35
            HEADA|x|915|10|1\\The distance from the antenna is 35 cm. # 11@35
            HEADA|x|915|10|1\\Prediction distance: 35 cm # 11@35
            HEADA|x|915|20|0\\Cable loss: 2 dB # 18@20
            HEADA|x|915|20|0\\Cable loss: 1 to 3 dB # 20@20
            HEADA|x|915|20|0\\Cable loss: 3 dB per 10 m # 20@20
            HEADA|x|915|20|0\\Maximum cable loss: 3 dB # 20@20
            HEADA|x|915|20|0\\Duty cycle: > 10 % # 20@20
            HEADA|x|915|20|0\\Maximum duty cycle: 10 % # 10@20
            Freq (MHz)|Power (W)|Tolerance (%)|Gain (dBi)\\915|1|26|0 # 31@20
            Freq (MHz)|Power (dBm)|Total power (mW)|Gain (dBi)\\5500|17|100|1 # 21@20
            HEADA|x|915|10|1\\The power density was evaluated at 45 cm. # 11@45
            HEADA|x|915|10|1\\People come no closer than 900 mm to the antenna. # 11@90
            Freq (MHz)|EIRP (dBm)|S (mW/cm2)\\915|30|0.0497\\The calculated distance is 40 cm. # 30@40
            Freq (MHz)|EIRP (dBm)|S (mW/cm2)\\915|30|0.1989\\The calculated distance is 40 cm. # 30@20
            Freq (MHz)|EIRP (dBm)|S (mW/cm2)\\450|30|0.0995\\A 50 % talk duty cycle is applied. # 27@20
            HEADA|x|915|10|1\\\\Case|WLAN|LTE\\First|X|X # 11@20
            Mode   Freq (MHz)   EIRP (dBm)\\a      915          10\\\\Band        Frequency (MHz)   Antenna gain (dBi)   Power (dBm)\\b           868               2                    20 # 10@20 22@20
            """)
    void readsWithoutAQuestion(String report, String expected) {
        Reading reading = read(report);
        assertThat(reading.questions(conditions(reading))).isEmpty();
        assertThat(exposures(reading)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            Freq (MHz)|Power per antenna (dBm)|Gain (dBi)|Number of antennas\\3600|20|0|4  # several antennas # 32@20
            f (GHz)|P (W)|G (dBi)|S (W/m2)|d (m)\\5.8|1|10|9|0.31                         # or a result     # 40@31
            Freq (MHz)|Power (dBm)|Gain (dBi)|Spacing (mm)\\915|1|0|10\\915|9|0|           # blank           # 1@1 9@1
            Antenna gain: 16 dBi\\HEADA|x|2412|25|1                                        # 16 dBi          # 41@20
            Rated output: 40 dBm\\HEADA|x|2412|25|1                                        # 40 dBm          # 41@20
            Freq (MHz)|Power (dBm)|Gain (dBi)|Correction (dB)\\2412|25|1|14                # Correction      # 40@20
            Freq (MHz)|Power (dBm)|Gain (dBi)|Density (mW/cm2)\\2412|20|0|1.99             # higher than     # 40@20
            SAR test exclusion\\HEADA|x|2412|5|1                                           # how near        # 6@0
            Type|EIRP (dBm)\\LoRa|14                                                       # several bands   # 14@20
            Freq (MHz)|Power (W)|Gain (dBi)\\5900|3.5|0\\All power values are ERP.           # are ERP         # 37.6@20
            Freq (MHz)|Power (dBm)|Gain (dB)\\5800|30|6\\The gain is relative to a dipole.   # in dBd          # 38.2@20
            HEADA|x|5800|30|6\\The gain is relative to a half-wave dipole.                  # in dBd          # 38.2@20
            HEADA|x|5800|30|6\\Note: the maximum power is the target plus 1.5 dB.            # 1.5 dB          # 37.5@20
            HEADA|4x4|5800|24|8\\Note: the power is given per chain.                         # each of 4       # 44@20
            Freq (MHz)|Power (dBm)|Gain (dBi)|Remark\\5800|29|6|add 3 dB for beamforming     # Remark          # 38@20
            Freq (MHz)|Power (dBm)|Gain (dBi)|Cable loss (dB)\\5800|30|8|2\\The gain includes the cable loss. # counted already # 38@20
            It has two identical radio modules.\\HEADA|x|5800|29|6                           # there are 2     # 35@20 35@20
            HEADWLAN|x|5800|29|6\\The ratios add up: 0.63 + 0.52 = 1.15                      # sum above 1     # 35@20
            HEADWLAN|x|5800|29|6\\LTE module MPE ratio: 0.52                                 # its own report  # 35@20
            Ant 0 power (dBm)|Ant 1 power (dBm)|Freq (MHz)|Gain (dBi)\\27|27|5800|8          # several antennas # 38@20
            Mode|Freq (MHz)|EIRP (dBm)\\WLAN low|5200|35\\WLAN high|5785|35\\The two radios transmit simultaneously. # 2 transmitters # 35@20 35@20
            Earbuds\\HEADA|x|2412|5|1                                                        # how near        # 6@0
            Freq (MHz)|Power (dBm)|Cable loss (dB)|Net gain (dBi)\\5800|30|2|8 # counted already # 38@20
            Freq (MHz)|Power into the antenna (dBm)|Cable loss (dB)|Gain (dBi)\\5800|30|2|8 # counted already # 38@20
            Freq (MHz)|Reading (dBm)|Cable loss (dB)|Gain (dBi)\\5800|20|11|8 # added to the reading # 39@20
            Freq (MHz)|Power (dBm)|Gain (dBi)|Duty (%)\\5800|30|8|50\\These powers include the duty cycle. # counted already # 38@20
            Freq (MHz)|Average power (dBm)|Gain (dBi)|Duty (%)\\5800|30|8|50 # counted already # 38@20
            Freq (MHz)|Power (dBm)|Gain (dBi)|Remark\\5800|26|4|13 dBi with the sector antenna # 13 dBi # 39@20
            Freq (MHz)|Power (dBm)|Gain (dBi)|Notes\\5800|26|4|5 cm from the user on a desk # 5 cm # 30@5
            Freq (MHz)|Power (dBm)|Number of carriers|Gain (dBi)\\1960|26|2|9 # there are 2 # 35@20 35@20
            Freq (MHz)|Radiated power (dBm)\\5800|36\\The radiated power is an ERP. # are ERP # 38.2@20
            Freq (MHz)|Power (dBm)|Gain (dBi)|Total gain (numeric)\\5800|30|3|7.94 # higher than # 39@20
            Conducted power: 33 dBm\\HEADA|x|5800|27|6 # 33 dBm # 39@20
            Mode|Freq (MHz)|EIRP (dBm)\\LTE B7|2535|35\\LTE B41|2593|35\\It supports uplink carrier aggregation. # two bands at once # 35@20 35@20
            Mode|Freq (MHz)|EIRP (dBm)\\WLAN 2.4G|2437|20\\WLAN 5.2G|5200|35\\WLAN 5.8G|5785|35\\WLAN 2.4G, WLAN 5.2G and WLAN 5.8G can transmit together. # two bands at once # 20@20 35@20 35@20
            HEADWLAN|x|5800|29|6\\Sums\\WLAN ratio|LTE ratio|Sum|Limit\\0.63|0.52|1.15|1 # sum above 1 # 35@20
            HEADWLAN|x|5800|29|6\\It also has a 24.1 GHz sensor, whose EIRP is 20 dBm. # no row covers # 35@20
            Freq (GHz)|Measured mean EIRP (dBm)|Duty (%)\\61|38|20 # counted already # 38@20
            Freq (GHz)|Measured time-averaged EIRP (dBm)|Duty (%)\\61|38|20 # already include # 38@20
            Freq (MHz)|Measured power per antenna (dBm)|Gain (dBi)|Number of antennas\\3600|20|0|4 # several antennas # 32@20
            Mode|Freq (MHz)|Measured power (dBm)|Gain (dBi)\\4x4|5800|24|8\\Note: the power is given per chain. # each of 4 # 44@20
            Freq (MHz)|Measured power (W)|Gain (dBi)\\5900|3.5|0\\All power values are ERP. # are ERP # 37.6@20
            Freq (MHz)|Ant 0 power (dBm)|Ant 1 power (dBm)|Gain (dBi)|Ant 0 S (mW/cm2)|Ant 1 S (mW/cm2)\\5800|30|30|5|0.629|0.629 # for each antenna # 38@20
            Mode|Freq (MHz)|EIRP (dBm)\\WLAN|2437|33\\WLAN|5500|35\\BT|2402|0\\BT does not work together with 2.4 GHz WLAN or 5 GHz WLAN. # several bands # 33@20 35@20 0@20
            Mode|Freq (MHz)|EIRP (dBm)\\WLAN 5G Ant 1|5500|35\\WLAN 5G Ant 2|5500|35\\2.4 GHz WLAN and 5 GHz WLAN cannot transmit together. # several antennas # 35@20 35@20
            Mode|Freq (MHz)|EIRP (dBm)\\Zigbee 1|2405|33\\Zigbee 2|2480|33 # numbered # 33@20 33@20
            Mode|Freq (MHz)|EIRP (dBm)\\Zigbee|2405|33\\Thread|2480|33\\All the radios can operate at the same time. # 2 transmitters # 33@20 33@20
            Mode|Freq (MHz)|EIRP (dBm)\\DTS|2437|36\\NII|5500|35\\Both can transmit simultaneously. # no Radio column # 36@20 35@20
            Mode|Antenna|Freq (MHz)|EIRP (dBm)\\802.11n|Main|5500|35\\802.11n|Aux|5500|35 # several antennas # 35@20 35@20
            Mode|Antenna|Freq (MHz)|EIRP (dBm)\\802.11n|A|5500|35\\802.11n|B|5500|35 # several antennas # 35@20 35@20
            Mode|Freq (MHz)|EIRP (dBm)\\WLAN front|5500|35\\WLAN rear|5500|35\\The antennas transmit together. # may be those antennas # 35@20 35@20
            Technology|Mode|Freq (MHz)|EIRP (dBm)\\WLAN|Ant 1|5500|35\\WLAN|Ant 2|5500|35\\MIMO is supported. # several antennas # 35@20 35@20
            HEADA|x|2412|5|1\\Separation distance: < 20 cm # how near # 6@0
            Rule part: 47 CFR 2.1093\\HEADA|x|2412|5|1 # how near # 6@0
            SAR test exclusion\\HEADA|x|2412|5|1\\Antenna-to-antenna distance: 35 mm # how near # 6@0
            HEADA|x|5800|30|6\\Tune-up tolerance: 2 dBm # 2 dBm # 38@20
            HEADA|x|5800|30|6\\For ageing, 1.5 dB is added. # 1.5 dB # 37.5@20
            HEADWLAN|x|5800|29|6\\The highest MPE ratio of the LTE modem is 0.52. # its own report # 35@20
            HEADWLAN|x|5800|29|6\\Sums\\WLAN ratio|LTE ratio|Sum|Limit\\0.63|0.52|0.95|1 # its own report # 35@20
            Freq (MHz)|EIRP (dBm)\\5800|36\\The value marked is an ERP. # are ERP # 38.2@20
            HEADA|x|5800|30|6\\Array gain = 10 log(NANT), with NANT = 4 # by a formula # 36@20
            Mode|Freq (MHz)|EIRP (dBm)\\WLAN|2437|35\\LTE|1880|35\\The device cannot use its two SIMs at the same time. # every radio # 35@20 35@20
            Mode|Freq (MHz)|EIRP (dBm)\\WLAN|2437|35\\BT|2402|0\\LTE|1880|35\\BT and WLAN share an antenna. There is no simultaneous transmission. # every radio # 35@20 0@20 35@20
            Mode|Freq (MHz)|EIRP (dBm)\\WLAN|2437|35\\LTE|1880|35\\WLAN and LTE cannot transmit together in client mode. # every radio # 35@20 35@20
            Mode|Freq (MHz)|EIRP (dBm)\\WLAN|2437|35\\WLAN|5500|35\\BT|2402|0\\BT and 5 GHz WLAN can transmit together. # several bands # 35@20 35@20 0@20
            """)
    void asksWhatWouldChangeTheVerdict(String report, String asked, String afterTheFirstAnswer) {
        Reading reading = read(report);
        List<Question> questions = reading.questions(conditions(reading));
        assertThat(questions).singleElement().asString().contains(asked);
        Reading answered =
                reading.with(questions.get(0).options().get(0).choose().apply(Choices.NONE));
        assertThat(answered.questions(conditions(answered))).isEmpty();
        assertThat(exposures(answered)).isEqualTo(afterTheFirstAnswer);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            Antenna gain: 3 dBi\\HEADA|x|2412|10|1                                   # open-figure
            Mode|Freq (MHz)|EIRP (dBm)\\GSM 900|900|20\\The duty cycle of GSM is 1/8. # open-figure
            Freq (MHz)|ERP/EIRP (dBm)\\700|20 # erp-assumed
            Mode|Freq (MHz)|EIRP (dBm)\\11n Ant 1|2412|10\\11n Ant 2|2412|10\\Ant 1 and Ant 2 transmit simultaneously. # open-figure
            Freq (MHz)|Power (dBm)|Gain|Density (mW/cm2)\\915|20|4|0.0500            # confirmed-by-results
            Type|EIRP (dBm)\\LTE Band 13|24                                          # frequency-from-name
            Frequency range|Zigbee: 2405-2480 MHz\\Results\\HEADLoRa|x|915|10|1       # radio-not-covered
            """)
    void saysWhatItAssumedOrLeftOpen(String report, String code) {
        Reading reading = read(report);
        assertThat(reading.questions(conditions(reading))).isEmpty();
        assertThat(reading.project().notes()).map(Note::code).containsExactly(code);
    }

    /** The uplinks of 3GPP TS 36.101, 38.101, 25.101 and 45.005. */
    @ParameterizedTest
    @CsvSource({
        "LTE Band 71,663-698",
        "LTE B20,832-862",
        "NR n78,3300-3800",
        "WCDMA Band V,824-849",
        "GSM 1900,1850-1910",
        "BLE,2402-2480",
        "868 MHz,868"
    })
    void aNameGivesItsBand(String name, String mhz) {
        assertThat(read("Band|EIRP (dBm)\\" + name + "|20")
                        .rows()
                        .get(0)
                        .cell(Column.FREQUENCY)
                        .text())
                .isEqualTo(mhz);
    }

    @Test
    void aStatedRangeWinsOverAName() {
        Reading reading = read("Operating frequency: 777-782 MHz\\Band|EIRP (dBm)\\LTE Band 13|20\\LTE Band 2|20");
        assertThat(reading.rows())
                .map(row -> row.cell(Column.FREQUENCY).text())
                .containsExactly("777-782", "1850-1910");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            It is small.                                             # Bluetooth + Wi-Fi + Cellular
            Bluetooth and Wi-Fi cannot transmit at the same time.    # Wi-Fi + Cellular; Bluetooth + Cellular
            LTE and BLE can transmit simultaneously.                 # Bluetooth + Cellular
            Worst case simultaneous transmission: LTE + BLE          # Bluetooth + Wi-Fi + Cellular
            It must not be co-located with any other transmitter.    # Bluetooth + Wi-Fi + Cellular
            The device does not support simultaneous transmission.   # Cellular; Wi-Fi; Bluetooth
            BLE is unable to operate together with Wi-Fi. # Wi-Fi + Cellular; Bluetooth + Cellular
            Simultaneous use of BLE and Wi-Fi is not possible. # Wi-Fi + Cellular; Bluetooth + Cellular
            There is no simultaneous transmission of BLE and Wi-Fi. # Wi-Fi + Cellular; Bluetooth + Cellular
            BLE and Wi-Fi share an antenna and can't be used at the same time. # Wi-Fi + Cellular; Bluetooth + Cellular
            Wi-Fi and LTE share no antenna, so they can transmit together. # Wi-Fi + Cellular
            Wi-Fi and LTE can operate concurrently and are not over the limit. # Wi-Fi + Cellular
            Power is not reduced during simultaneous use of Wi-Fi and LTE. # Bluetooth + Wi-Fi + Cellular
            Wi-Fi and LTE never transmit together, except as a hotspot. # Bluetooth + Wi-Fi + Cellular
            Wi-Fi and LTE do not transmit together, but a later firmware will. # Bluetooth + Wi-Fi + Cellular
            BLE, Wi-Fi and LTE cannot transmit simultaneously. # Cellular; Wi-Fi; Bluetooth
            BLE/Wi-Fi/LTE do not work at the same time. # Cellular; Wi-Fi; Bluetooth
            BLE cannot transmit simultaneously with Wi-Fi or LTE. # Wi-Fi + Cellular; Bluetooth
            Only one radio transmits at a time. # Cellular; Wi-Fi; Bluetooth
            Only one band of Wi-Fi and of LTE transmits at a time. # Bluetooth + Wi-Fi + Cellular
            LTE and Wi-Fi can work together, BLE and Wi-Fi can not work together. # Wi-Fi + Cellular
            BLE and Wi-Fi cannot transmit simultaneously and Wi-Fi and LTE can transmit simultaneously. # Wi-Fi + Cellular
            BLE, Wi-Fi and LTE can transmit together, BLE and Wi-Fi do not share an antenna. # Bluetooth + Wi-Fi + Cellular
            Wi-Fi or LTE cannot transmit simultaneously with BLE. # Wi-Fi + Cellular; Bluetooth
            BLE and Wi-Fi or LTE cannot transmit at the same time. # Wi-Fi + Cellular; Bluetooth
            BLE, Wi-Fi and LTE do not transmit simultaneously with each other. # Cellular; Wi-Fi; Bluetooth
            """)
    void takesWhichRadiosTransmitTogether(String sentence, String expected) {
        Assessment assessment = Assessment.of(
                read("Mode|Freq (MHz)|EIRP (dBm)\\BLE|2402|5\\802.11b|2412|15\\LTE B2|1880|23\\" + sentence)
                        .project()
                        .baseline());
        assertThat(assessment.ruleSets().get(0).combinations().stream()
                        .map(each -> assessment.index().name(each.combination()))
                        .collect(joining("; ")))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            Module 1 (FCC ID: XYZ-A)\\Mode|Freq (MHz)|EIRP (dBm)\\802.11a|5200|20\\Module 2 (FCC ID: XYZ-B)\\Mode|Freq (MHz)|EIRP (dBm)\\802.11a|5785|20 # 2
            Mode|Freq (MHz)|EIRP (dBm)\\11b|2412|20\\11a|5785|20\\The two bands transmit simultaneously. # 2
            Mode|Freq (MHz)|EIRP (dBm)\\BLE (chip A)|2402|5\\BLE (chip B)|2402|5 # 2
            Mode|Freq (MHz)|EIRP (dBm)\\LTE B2|1880|23\\NR n77|3700|26\\It supports EN-DC. It has no Wi-Fi. # 2
            Technology|Freq (MHz)|EIRP (dBm)\\WLAN|2412|20\\WLAN|5500|20\\2.4 GHz WLAN and 5 GHz WLAN can transmit simultaneously. # 2
            Mode|Freq (MHz)|EIRP (dBm)\\BT|2402|0\\WLAN|2412|20\\WLAN|5500|20\\BT and 2.4G WLAN or BT and 5G WLAN can transmit together. # 2
            Technology|Freq (MHz)|EIRP (dBm)\\GSM 900|900|20\\LTE Band 3|1750|20\\WLAN|2412|10\\Cellular and WLAN can transmit together. # 2
            Mode|Freq (MHz)|EIRP (dBm)\\GFSK|2402|5\\π/4-DQPSK|2402|4\\8DPSK|2402|4 # 1
            """)
    void countsTheRadios(String report, int radios) {
        assertThat(Assessment.of(read(report).project().baseline()).index().radios())
                .hasSize(radios);
    }

    @ParameterizedTest
    @CsvSource({"ERP = power + gain - 2.15 dB.", "Note that 0 dBd = 2.15 dBi."})
    void aConversionIsNoOpenFigure(String sentence) {
        assertThat(read("HEADA|x|915|20|-1\\" + sentence).doubts()).isEmpty();
    }

    @Test
    void aSentenceReadsTheSameWhereverThePageBreaksIt() {
        for (int words = 18; words < 40; words++) {
            Reading reading = Report.of(HEAD + "WLAN|x|2412|15|1\\The host " + "also ".repeat(words)
                            + "holds LTE Band 13 (777 MHz), 23 dBm with 2 dBi antenna: 0.0629 mW/cm2.")
                    .read(Report.Saved.RULED_PDF);
            assertThat(exposures(reading)).as("%d words", words).isEqualTo("16@20 25@20");
        }
    }

    @Test
    void aDesignThatSendsInTwoBandsAtOnceHasTwoRadios() {
        Stream.of(
                        "LTE B2|1880|23\\NR n77|3700|26\\EN-DC is supported.",
                        "802.11b|2412|20\\802.11a|5500|20\\It is a dual-band concurrent router.")
                .forEach(rows -> assertThat(read("Mode|Freq (MHz)|EIRP (dBm)\\" + rows)
                                .project()
                                .baseline()
                                .rows())
                        .map(Row::radio)
                        .doesNotHaveDuplicates());
    }

    @Test
    void aHandsetDoesNotTakeItsBaseStationsDistance() {
        Reading reading = Report.of(
                        "# Base\\It is used 20 cm from the body.\\HEADA|x|1921|20|2\\# Handset\\It is held against the ear.\\HEADB|y|1921|19|0"
                                .replace("HEAD", HEAD))
                .read(Report.Saved.DOCX);
        assertThat(reading.questions(conditions(reading)))
                .singleElement()
                .asString()
                .contains("table 2", "how near");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            The limits of 47 CFR 1.1310 and RSS-102 apply.           # fcc ised
            The value must be ≤ 3.0 for 1-g SAR.                     # fcc-v06
            Assessed to EN IEC 62311:2020.                           # icnirp-1998
            Assessed to the ICNIRP 2020 guidelines.                  # icnirp-2020
            """)
    void takesTheRulesThatAreCited(String sentence, String expected) {
        assertThat(String.join(" ", read(sentence + "\\HEADA|x|915|10|1").statedRuleSets()))
                .isEqualTo(expected);
    }

    @Test
    void theCommandLineSuppliesExplainsAndTakesTheStatedRules(@TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("r.pdf"), Report.of("""
                Model: K2
                FCC ID: 2ABCD-K2
                The exclusion value must be <= 3.0 for 1-g SAR, as the procedure of the FCC sets out.
                Mode|Frequency (MHz)|Conducted power (dBm)|Distance (mm)
                BLE|2480|3|5
                Zigbee|2405|0|5""").bytes(Report.Saved.RULED_PDF));
        Run stated = Run.of("evaluate", file, "--rules", "stated", "--format", "json");
        assertThat(List.of(
                        stated.json("/ruleSets/0/id"),
                        stated.json("/ruleSets/0/rows/0/eirpMw"),
                        stated.json("/verdict")))
                .containsExactly("fcc-v06", "null", "pass");
        Run.of("evaluate", file).assertRefused("page 1, table 1", "the gain is missing", "--set gain=");
        Run set = Run.of(
                "evaluate", file, "--set", "gain=0dBi", "--set", "BLE:gain=7dBi", "--explain", "--format", "json");
        assertThat(set.number("/ruleSets/2/rows/0/eirpMw")).isCloseTo(10, within(1e-9));
        assertThat(set.number("/ruleSets/2/rows/1/eirpMw")).isCloseTo(1, within(1e-9));
        assertThat(set.json("/explanation/inputs/1/place")).isEqualTo("page 1, table 1, line 2");
        Run.of("evaluate", file, "--set", "LTE:gain=1dBi").assertRefused("nothing called \"LTE\"");
        Run.of("evaluate", file, "--set", "distance=5").assertRefused("give the unit");
        Details details =
                Devices.reading("r.pdf", Files.readAllBytes(file)).project().details();
        assertThat(List.of(details.get(Detail.MODEL), details.get(Detail.FCC_ID)))
                .containsExactly("K2", "2ABCD-K2");
    }

    @Test
    void theNoteOnOneRadioGoesWhenTheRowsAreSeveral() {
        Project project = read("Mode|Freq (MHz)|EIRP (dBm)\\x|915|5\\y|915|6").project();
        assertThat(Findings.of(Assessment.of(project.baseline()), project.notes()))
                .map(Finding::code)
                .contains(Note.ONE_RADIO);
        Project split = project.withDevice(Project.BASELINE, Devices.set(project.baseline(), 1, Column.RADIO, "Other"));
        assertThat(Findings.of(Assessment.of(split.baseline()), split.notes()))
                .map(Finding::code)
                .doesNotContain(Note.ONE_RADIO);
    }
}
