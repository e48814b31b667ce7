package standoff.reading;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import standoff.Devices;
import standoff.assessment.Assessment;
import standoff.project.Conditions;
import standoff.project.Note;
import standoff.reading.choices.Question;
import standoff.rules.Exposure;

class ReportPropertiesTest {

    private static boolean same(Reading reading, RandomReport made) {
        Assessment assessment = Assessment.of(reading.project().baseline());
        return assessment.complete()
                && reading.rows().size() == made.eirpDbm().size()
                && IntStream.range(0, made.eirpDbm().size()).allMatch(row -> {
                    Exposure exposure = assessment.emission(row).exposure();
                    return Math.abs(10 * Math.log10(exposure.eirpMw())
                                            - made.eirpDbm().get(row))
                                    < 0.02
                            && exposure.distanceCm() == made.centimetres();
                });
    }

    @ParameterizedTest
    @EnumSource
    void aWholeReportReadsBackAsItsDevice(Report.Saved saved) {
        for (int seed = 0; seed < 40; seed++) {
            RandomReport made = RandomReport.of(new Random(seed));
            Reading reading = made.report().read(saved);
            String report = seed + "\n" + String.join("\\", made.report().lines()) + "\n"
                    + Devices.texts(reading.project().baseline());
            assertThat(reading.questions(reading.conditionsOver(Conditions.DEFAULT)))
                    .as(report)
                    .isEmpty();
            assertThat(same(reading, made)).as(report).isTrue();
        }
    }

    @ParameterizedTest
    @EnumSource
    void aCellThatIsLostOrGarbledIsNamed(Report.Saved saved) {
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed);
            RandomReport made = RandomReport.of(random);
            List<String> lines = new ArrayList<>(made.report().lines());
            List<Integer> rows = IntStream.range(0, lines.size())
                    .filter(i -> lines.get(i).matches("(?:BLE|802|LTE |LoRa ).*\\|.*"))
                    .boxed()
                    .toList();
            int line = rows.get(random.nextInt(rows.size()));
            String[] cells = lines.get(line).split("\\|", -1);
            String[] header = lines.stream()
                    .filter(text -> text.startsWith("Mode|"))
                    .findFirst()
                    .orElseThrow()
                    .split("\\|", -1);
            List<Integer> inputs = IntStream.range(1, header.length)
                    .filter(i -> header[i].matches(".*\\((?:MHz|dBm|dBi|cm)\\)"))
                    .boxed()
                    .toList();
            int column = inputs.get(random.nextInt(inputs.size()));
            cells[column] = List.of("", "#REF!", "TBD", cells[column] + "x7", "l" + cells[column])
                    .get(random.nextInt(5));
            lines.set(line, String.join("|", cells));
            Reading reading = new Report(lines).read(saved);
            String said = Stream.of(
                            Assessment.of(reading.project().baseline())
                                    .problems()
                                    .map(reading::locate),
                            reading.questions(reading.conditionsOver(Conditions.DEFAULT)).stream()
                                    .map(Question::text),
                            reading.project().notes().stream().map(Note::message))
                    .flatMap(texts -> texts)
                    .collect(joining("\n"));
            assertThat(said).as(seed + "\n" + String.join("\\", lines)).contains(header[column]);
        }
    }
}
