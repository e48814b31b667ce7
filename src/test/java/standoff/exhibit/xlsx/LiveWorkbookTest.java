package standoff.exhibit.xlsx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import standoff.Devices;
import standoff.RandomDevices;
import standoff.assessment.Lever;
import standoff.exhibit.ExhibitTest;
import standoff.project.Column;
import standoff.project.Details;
import standoff.project.Device;

class LiveWorkbookTest {
    private static XSSFWorkbook export(Device device) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        LiveWorkbook.write(ExhibitTest.exhibit(device, Details.NONE), out, done -> {});
        return new XSSFWorkbook(new ByteArrayInputStream(out.toByteArray()));
    }

    private static Cell cell(Workbook workbook, String sheet, String address) {
        CellReference reference = new CellReference(address);
        return workbook.getSheet(sheet).getRow(reference.getRow()).getCell(reference.getCol());
    }

    /** The stored result of every formula. */
    private static Map<String, Object> results(Workbook workbook) {
        Map<String, Object> results = new LinkedHashMap<>();
        for (Sheet sheet : workbook) {
            for (Row row : sheet) {
                for (Cell cell : row) {
                    if (cell.getCellType() == CellType.FORMULA) {
                        CellType type = cell.getCachedFormulaResultType();
                        results.put(
                                sheet.getSheetName() + "!" + cell.getAddress(),
                                type == CellType.NUMERIC
                                        ? (Object) cell.getNumericCellValue()
                                        : type == CellType.STRING ? cell.getStringCellValue() : type);
                    }
                }
            }
        }
        return results;
    }

    private static Map<String, Object> recalculated(Workbook workbook) {
        workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();
        return results(workbook);
    }

    @Test
    void storesInputsAsNumbersNamesAsTextAndResultsWithTheirFormulas() throws IOException {
        try (XSSFWorkbook workbook =
                export(Devices.set(Devices.table(Devices.gateway(4.5)), 6, Column.RADIO, "=1+41_x0041_"))) {
            assertThat(cell(workbook, "Inputs", "F7").getNumericCellValue()).isEqualTo(24);
            assertThat(cell(workbook, "Inputs", "B12").getCellType()).isEqualTo(CellType.STRING);
            assertThat(cell(workbook, "Inputs", "B12").getStringCellValue()).isEqualTo("=1+41_x0041_");
            assertThat(results(workbook)).containsEntry("Summary!B5", "Fail");
            assertThat((Double) results(workbook).get("Summary!C5")).isCloseTo(1.069, within(0.0005));
        }
    }

    @Test
    void aChangedPowerGivesTheFiguresThatStandoffWould() throws IOException {
        for (int seed = 0; seed < 210; seed++) {
            RandomDevices random = new RandomDevices(seed);
            Device device = Devices.set(
                    seed < 150 ? random.deviceWithCombinations() : random.host(),
                    0,
                    Column.KIND,
                    random.oneOf("", "", "", "", "implant", "charger"));
            double dbm = random.between(-10, 30);
            try (XSSFWorkbook workbook = export(device);
                    XSSFWorkbook expected = export(Lever.POWER.set(device, List.of(0), dbm))) {
                cell(workbook, "Inputs", "F6").setCellValue(dbm);
                Map<String, Object> actual = recalculated(workbook);
                for (Map.Entry<String, Object> stored : results(expected).entrySet()) {
                    String place = "seed " + seed + ", " + stored.getKey();
                    if (stored.getValue() instanceof Double number
                            && actual.get(stored.getKey()) instanceof Double result) {
                        assertThat(result).as(place).isCloseTo(number, within(1e-9 * Math.max(1e-3, Math.abs(number))));
                    } else {
                        assertThat(actual.get(stored.getKey())).as(place).isEqualTo(stored.getValue());
                    }
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"D2,19", "D6,13.56"})
    void aChangeBeyondItsFormulasNeverLeavesAPass(String address, double value) throws IOException {
        try (XSSFWorkbook workbook = export(Devices.table(Devices.HEADER + "A,a,2412,0,0\n"))) {
            cell(workbook, "Inputs", address).setCellValue(value);
            assertThat(recalculated(workbook)).containsEntry("Summary!B4", LiveWorkbook.STALE);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "I6,38 dBm",
        "M6,0",
        "M6,25",
        "M6,",
        "D3,",
        "D3,0.5",
        "D2,",
        "G6,peak",
        "H6,-3",
        "L6,-3",
        "K6,3 dBd",
        "F6,",
        "E6,100",
        "T6,implant",
        "R6,1"
    })
    void anInputOutOfItsBoundsVoidsTheVerdict(String address, String typed) throws IOException {
        try (XSSFWorkbook workbook = export(Devices.table(Devices.HEADER + "A,a,2412,0,0\n"))) {
            type(cell(workbook, "Inputs", address), typed);

            assertThat(recalculated(workbook)).containsEntry("Summary!B4", LiveWorkbook.VOID);
        }
    }

    // The limit of 1 mW/cm² at 20 cm is an EIRP of 37.01 dBm, and 36 dBm ERP is 38.15.
    @ParameterizedTest
    @CsvSource({"G6,EIRP,Pass", "G6,ERP,Fail", "I6,41,Fail", "D3,4,Fail", "K6,,Export again", "B6,B,Export again"})
    void everyInputCounts(String address, String typed, String verdict) throws IOException {
        try (XSSFWorkbook workbook = export(Devices.table(Devices.HEADER + "A,a,2412,36,-3\n"))) {
            type(cell(workbook, "Inputs", address), typed);

            assertThat(recalculated(workbook)).containsEntry("Summary!B4", verdict);
        }
    }

    // At 20 cm under the FCC's limits, 24 dBm into 10.1 dBi at 777 MHz is 0.987, and 27.5 dBm into 5.5 dBi at 2496 MHz
    // is 0.397.
    @ParameterizedTest
    @CsvSource({
        "F7,27.5,Fail",
        "F8,45,Pass",
        "F8,,Mend the inputs",
        "V8,US,Mend the inputs",
        "W6,none,Mend the inputs",
        "E7,2700,Export again"
    })
    void pairsAndMarketsCount(String address, String typed, String verdict) throws IOException {
        Device device = Devices.table("""
Radio,Mode,Frequency (MHz),Power (dBm),Gain (dBi),Markets
Modem,LTE B13,777-787,24,10.1,
Modem,NR n41,2496-2690,5,5.5,
Modem,GSM 900,880-915,10,0,EU
""");
        try (XSSFWorkbook workbook = export(Devices.under(device, "20", "fcc", "icnirp-1998"))) {
            assertThat(results(workbook)).containsEntry("Summary!B4", "Pass");
            type(cell(workbook, "Inputs", address), typed);
            assertThat(recalculated(workbook)).containsEntry("Summary!B4", verdict);
        }
    }

    @Test
    void aPairOfScatteredGroupsTakesTheWorstOfEach() throws IOException {
        String rows = IntStream.range(0, 100)
                .mapToObj(
                        i -> i % 2 == 0 ? "Wi-Fi,b" + i + ",2412,0,0,2.4 GHz+5 GHz\n" : "Wi-Fi,a" + i + ",5180,0,0,\n")
                .collect(Collectors.joining());
        try (XSSFWorkbook workbook = export(Devices.table(Devices.HEADER.strip() + ",Pairs\n" + rows))) {
            type(cell(workbook, "Inputs", "F6"), "35");
            type(cell(workbook, "Inputs", "F105"), "35");
            // Twice 3162.3 mW over 4π × 400 cm², against 1 mW/cm².
            assertThat((Double) recalculated(workbook).get("Summary!C4")).isCloseTo(1.2582, within(0.0001));
        }
    }

    @Test
    void aRowThatIsAddedIsNotPassedOver() throws IOException {
        try (XSSFWorkbook workbook = export(Devices.table(Devices.HEADER + "A,a,2412,0,0\n"))) {
            workbook.getSheet("Inputs").createRow(6).createCell(5).setCellValue(40);

            assertThat(recalculated(workbook)).containsEntry("Summary!B4", LiveWorkbook.STALE);
            assertThat(workbook.getSheet("Inputs").getDataValidations())
                    .flatMap(validation -> List.of(validation.getRegions().getCellRangeAddresses()))
                    .map(CellRangeAddress::formatAsString)
                    .containsExactlyInAnyOrder(
                            "D2", "D3", "D6", "E6", "F6", "G6", "H6", "I6", "J6", "K6", "L6", "M6", "N6");
        }
    }

    private static void type(Cell cell, String typed) {
        cell.setBlank();
        if (typed != null && typed.matches("-?[\\d.]+")) {
            cell.setCellValue(Double.parseDouble(typed));
        } else if (typed != null) {
            cell.setCellValue(typed);
        }
    }
}
