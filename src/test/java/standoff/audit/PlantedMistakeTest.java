package standoff.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import standoff.RandomDevices;
import standoff.reading.Report;

/** Right reports, worked out here from the regulations' formulas, and the same with one mistake that the lab goes on from. */
class PlantedMistakeTest {
    private static final List<String> CAUSES = List.of(
            "",
            "log-for-linear",
            "gain-as-number",
            "gain-20log",
            "gain-omitted",
            "tolerance-omitted",
            "distance-not-squared",
            "power-of-ten",
            "wrong-limit",
            "unexplained",
            "lower-power-compared",
            "not-worst-case",
            "inconsistent");

    private static String figure(double value) {
        return new BigDecimal(value, new MathContext(5)).toPlainString();
    }

    /** The report's lines, and the figure in which the mistake was planted. */
    private static final class Writer {
        final List<String> lines = new ArrayList<>();
        String planted = "";

        private final RandomDevices random;
        private final String cause;

        Writer(RandomDevices random, String cause) {
            this.random = random;
            this.cause = cause;
            boolean ised = random.random().nextBoolean();
            lines.add(ised ? "# Evaluation to RSS-102 Issue 6" : "# Evaluation to FCC 1.1310");
            if (cause.equals("lower-power-compared")
                    || (cause.matches("|power-of-ten") && random.random().nextInt(3) == 0)) {
                exemption(ised);
            } else {
                densities(ised);
            }
        }

        private double plant(boolean here, double right, double wrong) {
            planted = here ? figure(wrong) : planted;
            return here ? wrong : right;
        }

        private void exemption(boolean ised) {
            lines.add(
                    "Mode|Frequency (MHz)|Power (dBm)|Gain (dBi)|Distance (cm)|Calculated result (mW)|Exemption limit (mW)");
            double dbm = random.between(1, 9);
            double dbi = random.between(4, 7);
            double mw = Math.pow(10, dbm / 10);
            double compared = mw * Math.pow(10, (dbi - (ised ? 0 : 2.15)) / 10);
            // At 2 cm the FCC's threshold is also that of KDB 447498 v06, under which the conducted power is the right
            // one.
            double threshold = ised ? 32 : 3060 * Math.pow(2.5 / 20.0, -Math.log10(60 / (3060 * Math.sqrt(2.45))));
            lines.add(String.join(
                    "|",
                    "BLE",
                    "2450",
                    "" + dbm,
                    "" + dbi,
                    ised ? "2" : "2.5",
                    figure(plant(!cause.isEmpty(), compared, cause.equals("power-of-ten") ? compared / 10 : mw)),
                    figure(threshold)));
        }

        private void densities(boolean ised) {
            String unit = ised ? " (W/m2)" : " (mW/cm2)";
            double cm = random.oneOf(20.0, 35.0);
            lines.add("The separation distance is " + cm + " cm.");
            lines.add(
                    "Mode|Frequency (MHz)|Target power (dBm)|Tolerance (dB)|Tune-up power (mW)|Gain (dBi)|Gain (numeric)|Power density"
                            + unit + "|Limit" + unit + "|Ratio");
            List<String> modes = List.of("LTE Band 5", "802.11b", "802.11g");
            int victim = random.random().nextInt(2);
            List<String> terms = new ArrayList<>();
            List<Double> ratios = new ArrayList<>();
            for (int i = 0; i < modes.size(); i++) {
                String slip = i == victim ? cause : "";
                double mhz = i == 0 ? random.between(825, 848) : 2437;
                double dbm = i == 2 ? random.between(3, 5) : random.between(19, 21);
                double dbi = random.between(5.8, 6.4);
                double mw = Math.pow(10, (dbm + 1.5) / 10);
                mw = plant(
                        slip.matches("log-for-linear|tolerance-omitted"),
                        mw,
                        slip.startsWith("log") ? 10 * Math.log10(dbm + 1.5) : Math.pow(10, dbm / 10));
                double gain = plant(
                        slip.matches("gain-(?:as-number|20log)"),
                        Math.pow(10, dbi / 10),
                        slip.endsWith("log") ? Math.pow(10, dbi / 20) : dbi);
                double density = mw * gain / (4 * Math.PI * cm * cm) * (ised ? 10 : 1);
                Map<String, Double> factors = Map.of(
                        "gain-omitted", 1 / gain, "distance-not-squared", cm, "power-of-ten", 0.1, "unexplained", 0.83);
                density = plant(factors.containsKey(slip), density, density * factors.getOrDefault(slip, 1.0));
                double limit = ised ? 0.02619 * Math.pow(mhz, 0.6834) : Math.min(1, mhz / 1500);
                limit = plant(slip.equals("wrong-limit"), limit, ised ? 0.6455 * Math.sqrt(mhz) : 5 * limit);
                lines.add(String.join(
                        "|",
                        modes.get(i),
                        "" + mhz,
                        "" + dbm,
                        "1.5",
                        figure(mw),
                        "" + dbi,
                        figure(gain),
                        figure(density),
                        figure(limit),
                        figure(density / limit)));
                density = plant(slip.equals("inconsistent"), density, density * 0.71);
                terms.add(figure(density) + "/" + figure(limit));
                ratios.add(density / limit);
            }
            int second = cause.equals("not-worst-case") ? 2 : 1;
            double sum = ratios.get(0) + ratios.get(second);
            lines.add("The sum of the ratios: " + terms.get(0) + " + " + terms.get(second) + " = "
                    + figure(plant(second == 2, sum, sum)) + " < 1");
        }
    }

    @Test
    void theAuditNamesThatFigureAndNoOtherButThoseCarriedOverFromIt() {
        for (int seed = 0; seed < 260; seed++) {
            RandomDevices random = new RandomDevices(seed);
            String cause = CAUSES.get(seed % CAUSES.size());
            Writer report = new Writer(random, cause);
            Audit audit = ReportAuditTest.audit(new Report(report.lines)
                    .read(random.oneOf(Report.Saved.TEXT, Report.Saved.DOCX, Report.Saved.RULED_PDF)));
            String story = "seed " + seed + ":\n" + String.join("\n", report.lines) + "\n" + audit;
            assertThat(audit.items())
                    .as(story)
                    .map(item -> item.mistake().printed() + " "
                            + item.mistake().cause().code())
                    .isEqualTo(cause.isEmpty() ? List.of() : List.of(report.planted + " " + cause));
            assertThat(audit.unchecked()).as(story).isEmpty();
        }
    }
}
