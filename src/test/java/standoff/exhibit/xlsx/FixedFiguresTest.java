package standoff.exhibit.xlsx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.CellValue;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import standoff.Devices;
import standoff.exhibit.ExhibitTest;
import standoff.project.Details;
import standoff.project.Device;
import standoff.project.Tier;

/** Measurements and dishes in the workbook, where no formula can follow them. */
class FixedFiguresTest {
    private static final String HEADER =
            "Radio,Mode,Frequency (MHz),Power (dBm),Gain (dBi),Distance (cm),SAR 1 g (W/kg),Diameter (m),Pairs\n";

    private static final String MEASURED = "A,a,2437,20,0,0.5,0.82,,;B,b,2437,30,0,20,,,";

    private static final String PAIRED_DISH = "A,a,14250,37,46.6,1000,,1.8,a+b;A,b,14300,37,46.6,1000,,1.8,";

    private static Device device(String rows) {
        return Devices.under(Devices.table(HEADER + rows.replace(';', '\n') + "\n"), "20", "fcc", "ised", "japan");
    }

    private static XSSFWorkbook exported(Device device) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        LiveWorkbook.write(ExhibitTest.exhibit(device, Details.NONE), out, done -> {});
        return new XSSFWorkbook(new ByteArrayInputStream(out.toByteArray()));
    }

    private static Cell cell(XSSFWorkbook workbook, String sheet, String address) {
        CellReference at = new CellReference(address);
        return workbook.getSheet(sheet).getRow(at.getRow()).getCell(at.getCol());
    }

    private static CellValue summary(XSSFWorkbook workbook, String address) {
        return workbook.getCreationHelper().createFormulaEvaluator().evaluate(cell(workbook, "Summary", address));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                MEASURED,
                PAIRED_DISH,
                PAIRED_DISH + ";B,b,2437,30,0,20,,,",
                "A,a,2437,,,0.5,1.9,,;B,b,2437,20,0,20,,,",
                "A,a,2437,20,0,0.5,1.5,,;B,b,2437,30,0,20,,,;C,c,2480,0,0,0.5,,,",
                "A,a,2437,20,0,0.5,0.5 @ 10 mm,,;B,b,2437,20,0,20,,,",
                "A,a,2437,20,0,0.5,0.5,,a+b;A,b,5500,20,0,0.5,0.6,,;A,c,900,0,0,0.5,,,;B,b,2437,20,0,20,,,",
                "A,a,14250,37,46.6,5000,,1.8,;B,b,2437,30,0,20,,,",
                "A,a,14250,37,46.6,1000,,,;B,b,2437,30,0,20,,,"
            })
    void everyFormulaGivesWhatTheEngineStored(String rows) throws IOException {
        for (Tier tier : Tier.values()) {
            Device device = device(rows);
            try (XSSFWorkbook workbook =
                    exported(device.withConditions(device.conditions().withTier(tier)))) {
                FormulaEvaluator evaluator = workbook.getCreationHelper().createFormulaEvaluator();
                for (Sheet sheet : workbook) {
                    for (Row row : sheet) {
                        row.forEach(cell -> assertAsStored(cell, evaluator));
                    }
                }
            }
        }
    }

    private static void assertAsStored(Cell cell, FormulaEvaluator evaluator) {
        if (cell.getCellType() == CellType.FORMULA) {
            String where = cell.getSheet().getSheetName() + "!" + cell.getAddress();
            CellValue value = evaluator.evaluate(cell);
            assertThat(value.getCellType()).as(where).isEqualTo(cell.getCachedFormulaResultType());
            if (value.getCellType() == CellType.NUMERIC) {
                assertThat(value.getNumberValue())
                        .as(where)
                        .isCloseTo(cell.getNumericCellValue(), within(1e-6 * (1 + Math.abs(value.getNumberValue()))));
            } else {
                assertThat(value.getStringValue()).as(where).isEqualTo(cell.getStringCellValue());
            }
        }
    }

    /** Each carrier is half the limit in the near field, so their own distances say nothing of the pair's. */
    @Test
    void aPairOnADishGetsNoInverseSquareDistance() throws IOException {
        try (XSSFWorkbook workbook = exported(device(PAIRED_DISH))) {
            List<Cell> distances = new ArrayList<>();
            for (Sheet sheet : workbook) {
                for (Row row : sheet) {
                    if (sheet.getSheetName().contains("Pairs")
                            && String.valueOf(row.getCell(0)).contains(" + ")) {
                        distances.add(row.getCell(2));
                    }
                }
            }
            assertThat(distances).isNotEmpty().noneMatch(cell -> cell.getCachedFormulaResultType() == CellType.NUMERIC);
        }
    }

    /** 0.82 / 1.6 is 0.5125, and 35 dBm at 20 cm is 0.6291 of the FCC's limit. */
    @Test
    void aMeasurementJoinsTheSumOfRowsThatChange() throws IOException {
        try (XSSFWorkbook workbook = exported(device(MEASURED))) {
            assertThat(summary(workbook, "B4").getStringValue()).isEqualTo("Pass");
            cell(workbook, "Inputs", "F7").setCellValue(35);
            assertThat(summary(workbook, "C4").getNumberValue()).isCloseTo(1.1416, within(1e-4));
            assertThat(summary(workbook, "B4").getStringValue()).isEqualTo("Needs evaluation");
        }
    }

    @ParameterizedTest
    @CsvSource({"D6, 2400", "E6, 15000", "F6, 19", "H6, 1", "I6, 23", "K6, 3", "L6, 1", "M6, 0.5", "N6, 0.2"})
    void anyChangeToItsRowAsksForAnotherExport(String address, double typed) throws IOException {
        for (String rows : new String[] {
            MEASURED, "A,a,2437,,,0.5,0.82,,", "A,a,14250,37,46.6,5000,,1.8,", "A,a,14250,37,46.6,1000,,,"
        }) {
            try (XSSFWorkbook workbook = exported(device(rows))) {
                cell(workbook, "Inputs", address).setBlank();
                cell(workbook, "Inputs", address).setCellValue(typed);
                assertThat(summary(workbook, "B4").getStringValue())
                        .as(rows)
                        .isIn(LiveWorkbook.STALE, LiveWorkbook.VOID);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"Exposure, Occupational (controlled)", "Separation, '20 cm, worn on a limb'"})
    void soDoesAnotherTierOrALimb(String label, String typed) throws IOException {
        try (XSSFWorkbook workbook = exported(device(MEASURED))) {
            for (Row row : workbook.getSheet("Summary")) {
                if (row.getCell(0) != null
                        && row.getCell(0).getStringCellValue().equals(label)) {
                    row.getCell(1).setBlank();
                    row.getCell(1).setCellValue(typed);
                }
            }
            assertThat(summary(workbook, "B4").getStringValue()).isEqualTo(LiveWorkbook.STALE);
        }
    }
}
