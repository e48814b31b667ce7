package standoff.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGraphics2D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import standoff.Devices;
import standoff.MadeUpHost;
import standoff.assessment.Assessment;
import standoff.assessment.DistanceCurve;
import standoff.assessment.Summary;
import standoff.project.Column;
import standoff.project.Device;

class ChartsTest {
    private static final Device FAILING = Devices.table(Devices.gateway(7));

    private static final Device MEASURED = Devices.under(
            Devices.table(
                    "Radio,Mode,Frequency (MHz),Power (dBm),Gain (dBi),SAR 1 g (W/kg)\nPTT,UHF,450,,,0.82\nBLE,1M,2480,0,0,\n"),
            "5 mm",
            "fcc",
            "ised");
    private static final Device DISH = Devices.under(
            Devices.table("Radio,Mode,Frequency (MHz),Power (W),Gain (dBi),Diameter (m)\nUplink,Ku,14250,5,46.6,1.8\n"),
            "10 m",
            "fcc");

    private static List<String> labels(ChartKind kind, Device device, int selected) {
        return kind.of(new ChartInput(Assessment.of(device), null, List.of(selected), Palette.light(), null))
                .labels();
    }

    @Test
    void theLimitLinesAreThoseOfTheRowThatDecidesWhicheverIsSelected() {
        // RSS-102: 0.02619 × 824^0.6834 = 2.576 W/m², and 5.366 W/m² at 2412 MHz.
        assertThat(labels(ChartKind.DENSITY, FAILING, 4))
                .contains("ISED 0.537 for the selected row", "Fail: Cellular LTE B12", "Pass")
                .anyMatch(label -> label.matches("ISED 0\\.2\\d\\d at (699|824) MHz"));
    }

    @Test
    void theWorstCaseFallsWithTheSquareOfTheDistanceAndOwnDistancesHold() {
        // 1 W EIRP at 20 cm is 0.1989 mW/cm², against 1.
        Device two = Devices.under(Devices.table(Devices.HEADER + "A,a,2412,30,0\nB,b,2412,30,0\n"), "20 cm", "fcc");
        Function<Device, Double> at40 = device -> {
            Assessment assessment = Assessment.of(device);
            return new DistanceCurve(assessment, assessment.governing()).usageAt(40);
        };
        assertThat(at40.apply(two)).isCloseTo(2 * 0.1989 / 4, within(1e-4));
        assertThat(at40.apply(Devices.set(two, 0, Column.DISTANCE, "20"))).isCloseTo(0.1989 * 1.25, within(1e-4));
        assertThat(labels(ChartKind.WORST_CASE, two, 0)).contains("Pass: FCC 39.8 %", "100 %: the limit");
    }

    @Test
    void theExemptionChartShowsOneRuleSetAndNamesTheOthersThatDoNotPass() {
        Assessment wearable = Assessment.of(
                Devices.under(Devices.table(Devices.HEADER + "BLE,1M,2480,5,0\n"), "5 mm", "fcc", "fcc-v06"));
        assertThat(ChartKind.THRESHOLD
                        .of(new ChartInput(wearable, null, List.of(), Palette.light(), null, "fcc-v06"))
                        .labels())
                .contains("Pass: BLE 1M, 3.16 mW: exempt", "Needs evaluation: FCC")
                .noneMatch(label -> label.contains("not exempt"));
    }

    @ParameterizedTest
    @EnumSource(ChartKind.class)
    void aSelectedRowOfAnotherMarketHidesNoFail(ChartKind kind) {
        // LTE B13 alone is then 2 W EIRP, or 0.397 mW/cm², against ISED's 0.247.
        Device host = Devices.set(MadeUpHost.times(1), 10, Column.GAIN, "10");
        for (int selected : List.of(0, 32, 49)) {
            assertThat(labels(kind, host, selected)).anyMatch(label -> label.contains("Fail"));
        }
    }

    @Test
    void theSharesSumBothModesOfAPair() {
        Device modem = Devices.under(
                Devices.table(Devices.HEADER + "Modem,LTE B13,777-787,24,10.1\nModem,NR n41,2496-2690,27.5,5.5\n"),
                "20 cm",
                "fcc");
        // 2570 mW and 1995 mW over 5027 cm², against 0.518 and 1 mW/cm².
        assertThat(labels(ChartKind.SHARE, modem, 0)).contains("138.4 % · Fail");
    }

    @ParameterizedTest
    @EnumSource(ChartKind.class)
    void aRowWithNoPowerAndADishAreDrawn(ChartKind kind) {
        for (Device device : List.of(
                MEASURED,
                Devices.under(MEASURED, "1 mm", "fcc"),
                Devices.set(MEASURED, 1, Column.SAR_1G, "0.1"),
                Devices.under(
                        Devices.table("Radio,Mode,Frequency (MHz),SAR 1 g (W/kg)\nPTT,UHF,450,1.2\n"),
                        "5 mm",
                        "fcc",
                        "ised"),
                DISH,
                Devices.under(DISH, "0", "fcc"))) {
            Chart chart = kind.of(
                    new ChartInput(Assessment.of(device), Assessment.of(device), List.of(0), Palette.light(), null));
            chart.image(700, 300, 0.2);
            assertThat(chart.labels() + " " + chart.readOff(200, 100)).doesNotContain("NaN", "Infinity");
        }
    }

    @Test
    void aMeasuredShareJoinsTheSumAndHasNoCurve() {
        // 0.82 / 1.6, and 1 mW over 4π × 0.5² cm² against 1 mW/cm².
        Device device = Devices.under(
                Devices.table(
                        "Radio,Mode,Frequency (MHz),Power (dBm),Gain (dBi),SAR 1 g (W/kg)\nPTT,UHF,450,,,0.82\nRadar,,60000,0,0,\n"),
                "5 mm",
                "fcc");
        assertThat(labels(ChartKind.SHARE, device, 0)).contains("83.1 % · Pass", "PTT (measured)");
        assertThat(labels(ChartKind.DENSITY, device, 0))
                .contains("Measured, so not drawn: PTT UHF")
                .doesNotContain("PTT UHF");
        assertThat(labels(ChartKind.WORST_CASE, device, 0)).contains("Measured at one distance, and unknown at others");
    }

    @Test
    void aDishsCurveNamesItsRegions() {
        assertThat(labels(ChartKind.DENSITY, DISH, 0))
                .contains("Surface", "Near field", "Transition", "Far field")
                .noneMatch(label -> label.contains("portable"));
    }

    @Test
    void aCardsWorstCaseHasFiguresWhereAnyHas() {
        Device device = Devices.under(
                Devices.table(Devices.HEADER + "NFC,,13.56,62 dBuV/m @ 3 m,\nWi-Fi,b,2412,18,2\n"), "10 mm", "fcc");
        assertThat(Summary.of(Assessment.of(device)).get(0).rows()).containsExactly(1);
    }

    @ParameterizedTest
    @EnumSource(ChartKind.class)
    void noTwoLabelsOverlap(ChartKind kind) throws ParserConfigurationException {
        Random random = new Random(14);
        for (int run = 0; run < 30; run++) {
            Device device = Devices.under(
                    Devices.table(Devices.gateway(random.nextInt(12))),
                    List.of("5 mm", "3 cm", "20 cm", "2 m").get(random.nextInt(4)),
                    Devices.ALL_RULES.subList(random.nextInt(4), 5).toArray(String[]::new));
            List<Map.Entry<String, Rectangle2D>> drawn = new ArrayList<>();
            Graphics2D recorder =
                    new SVGGraphics2D(DocumentBuilderFactory.newDefaultInstance()
                            .newDocumentBuilder()
                            .newDocument()) {
                        @Override
                        public void drawString(String text, float x, float y) {
                            Rectangle2D ink = getTransform()
                                    .createTransformedShape(getFont()
                                            .createGlyphVector(new FontRenderContext(null, true, true), text)
                                            .getOutline(x, y))
                                    .getBounds2D();
                            assertThat(drawn)
                                    .as("under %s", text)
                                    .noneMatch(other -> other.getValue().intersects(ink));
                            drawn.add(Map.entry(text, ink));
                        }
                    };
            kind.of(new ChartInput(
                            Assessment.of(device),
                            Assessment.of(FAILING),
                            List.of(random.nextInt(7)),
                            Palette.light(),
                            null))
                    .draw(recorder, 360 + random.nextInt(900), 130 + random.nextInt(run < 20 ? 130 : 600));
            assertThat(drawn).isNotEmpty();
        }
    }
}
