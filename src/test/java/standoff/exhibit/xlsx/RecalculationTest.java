package standoff.exhibit.xlsx;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import standoff.Devices;
import standoff.RandomDevices;
import standoff.assessment.Assessment;
import standoff.exhibit.ExhibitTest;
import standoff.project.Column;
import standoff.project.Details;
import standoff.project.Device;
import standoff.project.Reflection;

/** Types at random into exported workbooks, has LibreOffice recalculate them, and holds their verdicts against the engine's. */
class RecalculationTest {
    private static final int CASES = Integer.getInteger("workbooks", 32);

    /** The last quarter are hosts, with pairs and markets. */
    private static final int FIRST_HOST = CASES * 3 / 4;

    /** What is typed into a cell of the first row, and the device that this means; none if it means nothing. */
    private record Edit(String address, Object typed, UnaryOperator<Device> meant) {}

    private static Edit wrong(String address, Object typed) {
        return new Edit(address, typed, device -> null);
    }

    private static Edit number(String address, Column column, double value) {
        return new Edit(address, value, device -> Devices.set(device, 0, column, Double.toString(value)));
    }

    private static List<Edit> edits(Random random) {
        double dbm = random.nextInt(450) / 10.0;
        double duty = (1 + random.nextInt(100)) / 100.0;
        double cm = 20 + random.nextInt(30) - (random.nextInt(4) == 0 ? 15 : 0);
        return List.of(
                number("F6", Column.POWER, dbm),
                number("F6", Column.POWER, dbm),
                number("I6", Column.MEASURED, dbm),
                number("H6", Column.TOLERANCE, dbm / 4),
                number("K6", Column.GAIN, dbm / 2),
                number("L6", Column.LOSS, dbm / 9),
                new Edit("M6", duty, device -> Devices.set(device, 0, Column.DUTY, 100 * duty + "%")),
                new Edit(
                        "D2",
                        cm,
                        device -> device.withConditions(
                                device.conditions().withDistance(Column.DISTANCE.cell(cm + " cm")))),
                new Edit(
                        "D3",
                        4.0,
                        device -> device.withConditions(device.conditions().withReflection(Reflection.FULL))),
                new Edit(
                        "G6",
                        "ERP",
                        device -> Devices.set(
                                device,
                                0,
                                Column.POWER,
                                device.rows().get(0).power().toDbm() + " dBm ERP")),
                wrong("I6", "38 dBm"),
                wrong("D3", ""),
                wrong("H6", -3.0),
                wrong("M6", 100.0),
                wrong("F6", ""),
                wrong("K6", "high"));
    }

    @Test
    void noEditLeavesAVerdictThatTheEngineWouldNotGive(@TempDir Path folder) throws IOException, InterruptedException {
        Optional<Path> office = Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
                .map(each -> Path.of(each, "soffice"))
                .filter(Files::isExecutable)
                .findFirst();
        assumeTrue(office.isPresent(), "LibreOffice is not installed");
        List<String> command = new ArrayList<>(List.of(
                office.get().toString(),
                "-env:UserInstallation=" + folder.resolve("profile").toUri(),
                "--headless",
                "--convert-to",
                "csv",
                "--outdir",
                folder.toString()));
        List<Optional<Device>> meant = new ArrayList<>();
        for (int seed = 0; seed < CASES; seed++) {
            meant.add(typeInto(folder.resolve(seed + ".xlsx"), seed));
            command.add(folder.resolve(seed + ".xlsx").toString());
        }
        assertThat(new ProcessBuilder(command)
                        .redirectErrorStream(true)
                        .redirectOutput(folder.resolve("log").toFile())
                        .start()
                        .waitFor(5, TimeUnit.MINUTES))
                .isTrue();
        Set<String> seen = new HashSet<>();
        for (int seed = 0; seed < CASES; seed++) {
            List<String> lines = Files.readAllLines(folder.resolve(seed + ".csv"), ISO_8859_1);
            for (int rules = 0; rules < (seed < FIRST_HOST ? 2 : Devices.ALL_RULES.size()); rules++) {
                int index = rules;
                String verdict = lines.get(3 + rules).split(",", -1)[1];
                seen.add(verdict);
                assertThat(verdict)
                        .as("seed %d", seed)
                        .isIn(meant.get(seed)
                                .map(device -> List.of(
                                        Assessment.of(device)
                                                .ruleSets()
                                                .get(index)
                                                .verdict()
                                                .word(),
                                        LiveWorkbook.STALE))
                                .orElse(List.of(LiveWorkbook.VOID)));
            }
        }
        assertThat(seen).contains("Pass", "Fail", LiveWorkbook.VOID);
    }

    /** Its first row is conducted, since a number that is typed into the workbook keeps the form beside it. */
    private static Device host(int seed) {
        Device device = new RandomDevices(seed).host();
        return Devices.set(Devices.set(device, 0, Column.POWER, "10"), 0, Column.GAIN, "2");
    }

    private static Optional<Device> typeInto(Path file, int seed) throws IOException {
        Random random = new Random(seed);
        Device device = seed < FIRST_HOST ? Devices.table(Devices.gateway(1)) : host(seed);
        ByteArrayOutputStream exported = new ByteArrayOutputStream();
        LiveWorkbook.write(ExhibitTest.exhibit(device, Details.NONE), exported, done -> {});
        List<Edit> edits = edits(random);
        Optional<Device> meant = Optional.of(device);
        try (XSSFWorkbook workbook = new XSSFWorkbook(new ByteArrayInputStream(exported.toByteArray()));
                OutputStream out = Files.newOutputStream(file)) {
            // A wrong entry comes last, so that no later one mends it.
            for (Edit edit :
                    List.of(edits.get(random.nextInt(8)), edits.get(seed % (seed < FIRST_HOST ? edits.size() : 9)))) {
                CellReference at = new CellReference(edit.address());
                Cell cell = workbook.getSheet("Inputs")
                        .getRow(at.getRow())
                        .getCell(at.getCol(), Row.MissingCellPolicy.CREATE_NULL_AS_BLANK);
                cell.setBlank();
                if (edit.typed() instanceof Double number) {
                    cell.setCellValue(number);
                } else if (!edit.typed().equals("")) {
                    cell.setCellValue((String) edit.typed());
                }
                meant = meant.map(edit.meant());
            }
            forgetResults(workbook);
            workbook.write(out);
        }
        return meant;
    }

    /** With no stored results, whatever LibreOffice shows it has worked out. */
    private static void forgetResults(XSSFWorkbook workbook) {
        for (Sheet sheet : workbook) {
            for (Row row : sheet) {
                for (Cell cell : row) {
                    if (cell.getCellType() == CellType.FORMULA
                            && ((XSSFCell) cell).getCTCell().isSetV()) {
                        ((XSSFCell) cell).getCTCell().unsetV();
                    }
                }
            }
        }
    }
}
