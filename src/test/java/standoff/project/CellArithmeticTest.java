package standoff.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import standoff.Devices;
import standoff.files.ProjectFiles;
import standoff.units.Duty;

class CellArithmeticTest {
    @ParameterizedTest
    @CsvSource({
        "POWER, =20+1.5, 21.5",
        "POWER, =10*log(250), 23.9794",
        "GAIN, = 2 - 0.1*3, 1.7",
        "GAIN, =5-2^2, 1",
        "GAIN, =(-2)^2, 4",
        "GAIN, =-(2^2), -4",
        "GAIN, =2^-1, 0.5",
        "FREQUENCY, =2412+0.0125, 2412.0125",
        "DISTANCE, =8*2.54, 20.32"
    })
    void arithmeticGivesAValueAndIsKeptInTheFile(Column column, String typed, String value) {
        Device device = RowEdits.put(Devices.table(Devices.MODULE), 0, List.of(column.typed(typed)));
        Cell cell = ProjectFiles.read(ProjectFiles.bytes(Project.of(device)), "p")
                .baseline()
                .rows()
                .get(0)
                .cell(column);
        assertThat(List.of(cell.text(), cell.typed())).containsExactly(value, typed);
    }

    @ParameterizedTest
    @CsvSource({"=1/8, 0.125", "=100*2/8, 0.25", "=0.5, 0.5", "=25%*2, 0.5"})
    void aDutyOfOneOrLessIsAFraction(String typed, double factor) {
        assertThat(((Duty) Column.DUTY.typed(typed).get(Column.DUTY).value()).toFactor())
                .isEqualTo(factor);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "=250 mW",
                "=(2*125) mW",
                "=20+",
                "=1/0",
                "=log(-1)",
                "=log(8,2)",
                "=A1",
                "=",
                "=10^9",
                "=-2^2",
                "=-(1+1)^2",
                "=2^1^2"
            })
    void whatIsNotPlainArithmeticStaysAsABadCell(String typed) {
        Cell cell = Column.POWER.typed(typed).get(Column.POWER);
        assertThat(cell.bad()).isTrue();
        assertThat(cell.typed()).isEqualTo(typed);
    }
}
