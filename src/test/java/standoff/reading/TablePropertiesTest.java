package standoff.reading;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import standoff.Devices;
import standoff.RandomDevices;
import standoff.assessment.Assessment;
import standoff.assessment.Summary;
import standoff.audit.Audit;
import standoff.files.FileProblem;
import standoff.files.ProjectFiles;
import standoff.project.Column;
import standoff.project.Conditions;
import standoff.project.Device;
import standoff.project.Project;
import standoff.project.Row;
import standoff.project.RowEdits;

class TablePropertiesTest {
    private static final Map<Column, List<String>> NAMES = Map.of(
            Column.RADIO, List.of("Radio", "Transmitter", "Module", "Technology"),
            Column.MODE, List.of("Mode", "Band", "Operating Mode", "Modulation"),
            Column.FREQUENCY, List.of("Frequency", "Channel Freq.", "Tx Frequency", "Frequency Range"),
            Column.POWER, List.of("Power", "Maximum Conducted Power", "RF Output Power", "Target power"),
            Column.TOLERANCE, List.of("Tolerance", "Tune up tolerance"),
            Column.GAIN, List.of("Gain", "Antenna Gain", "Max. Gain", "Ant gain"),
            Column.LOSS, List.of("Cable loss", "Line losses"),
            Column.DUTY, List.of("Duty", "Duty Cycle"),
            Column.DISTANCE, List.of("Distance", "Prediction distance", "Separation"));

    private static Device device(RandomDevices random) {
        return RowEdits.put(
                Device.EMPTY,
                0,
                IntStream.range(0, 1 + random.random().nextInt(6))
                        .mapToObj(i -> NAMES.keySet().stream()
                                .collect(Collectors.toMap(
                                        column -> column,
                                        column -> column.cell(
                                                switch (column) {
                                                    case RADIO ->
                                                        List.of("Link 2.4", "Émetteur; µ", "Tag, \"A\"")
                                                                .get(i / 2);
                                                    case MODE ->
                                                        random.oneOf("QPSK", "B12", "High power", "1M") + " ch" + i;
                                                    case FREQUENCY ->
                                                        random.oneOf("2402", "902.3", "5180-5825", "13.56");
                                                    case POWER, GAIN ->
                                                        Double.toString(Math.floor(random.between(-5, 20)) + 0.25);
                                                    case DUTY -> random.oneOf("12.5", "100");
                                                    default -> Double.toString(random.between(0, 3));
                                                }))))
                        .toList());
    }

    private static List<List<String>> layOut(Device device, RandomDevices random) {
        List<Column> columns =
                new ArrayList<>(Column.ALL.stream().filter(NAMES::containsKey).toList());
        Collections.shuffle(columns, random.random());
        boolean unitRow = random.random().nextBoolean();
        boolean commas = random.random().nextBoolean();
        UnaryOperator<String> letterCase = random.<UnaryOperator<String>>oneOf(
                text -> text, text -> text.toUpperCase(Locale.ROOT), text -> text.toLowerCase(Locale.ROOT));
        String brackets = random.oneOf("(%)", "[%]");
        Function<Column, String> unit = column -> column.unit().isEmpty() ? "" : brackets.replace("%", column.unit());
        List<List<String>> header = new ArrayList<>(List.of(columns.stream()
                .map(column -> letterCase.apply((random.oneOf(NAMES.get(column).toArray(String[]::new))
                                + (unitRow ? "" : " " + unit.apply(column)))
                        .strip()))
                .toList()));
        if (unitRow) {
            header.add(columns.stream().map(unit).toList());
        }
        List<List<String>> lines = new ArrayList<>(
                random.<List<List<String>>>oneOf(List.of(), List.of(List.of("RF exposure, report 17"), List.of(""))));
        lines.addAll(header);
        String radioAbove = "";
        for (Row row : device.rows()) {
            boolean merged =
                    row.radio().name().equals(radioAbove) && random.random().nextBoolean();
            radioAbove = row.radio().name();
            lines.add(columns.stream()
                    .map(column -> {
                        String text = row.cell(column).text();
                        if (column.isName()) {
                            return merged && column == Column.RADIO ? "" : text;
                        }
                        return (commas ? text.replace('.', ',') : text)
                                .replaceAll("(\\d)(\\d{3})", random.oneOf("$1$2", "$1 $2", "$1\u00A0$2"))
                                .replaceAll("(?<=\\d)-", random.oneOf("-", " ~ ", " to ", "–"));
                    })
                    .toList());
            lines.addAll(
                    random.<List<List<String>>>oneOf(List.of(), List.of(), List.of(), List.of(List.of("")), header));
        }
        return lines;
    }

    private static byte[] save(List<List<String>> lines, RandomDevices random) throws IOException {
        int kind = random.random().nextInt(12);
        if (kind < 2) {
            return kind == 0 ? OfficeFiles.xlsx(lines) : OfficeFiles.docx(lines);
        }
        String separator = random.oneOf(",", ";", "\t");
        String ending = random.oneOf("\n", "\r\n", "\r");
        String text = lines.stream()
                .map(line -> line.stream()
                        .map(cell -> cell.contains(separator) || cell.contains("\"")
                                ? '"' + cell.replace("\"", "\"\"") + '"'
                                : cell)
                        .collect(joining(separator)))
                .collect(joining(ending, "", ending));
        String charset = random.oneOf("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252");
        return ((charset.equals("UTF-8") ? random.oneOf("", "\uFEFF") : charset.startsWith("UTF") ? "\uFEFF" : "")
                        + text)
                .getBytes(Charset.forName(charset));
    }

    private static Reading read(byte[] bytes) {
        return Devices.reading("table", bytes);
    }

    @Test
    void aRandomDeviceInARandomLayoutReadsBackTheSame() throws IOException {
        for (int seed = 0; seed < 400; seed++) {
            RandomDevices random = new RandomDevices(seed);
            Device device = device(random);
            List<List<String>> lines = layOut(device, random);
            Reading reading = read(save(lines, random));
            assertThat(reading.questions(Conditions.DEFAULT))
                    .as("seed %d: %s", seed, lines)
                    .isEmpty();
            assertThat(Devices.texts(reading.project().baseline()))
                    .as("seed %d: %s", seed, lines)
                    .isEqualTo(Devices.texts(device));
        }
    }

    @Test
    void mangledBytesGiveAResultOrAClearError() throws IOException {
        byte[] marks = "\"\t\n,;:=±-~/()0.9e% {}[]".getBytes(UTF_8);
        int read = 0;
        for (int seed = 0; seed < 600; seed++) {
            RandomDevices random = new RandomDevices(seed);
            String printed =
                    "Gain: 2 dBi\nFreq (MHz)\tTune-up (dBm)\tPower (mW)\tEIRP (dBm)\tPd at 20cm\tLimit\tMargin\tResult\n2402\t8±1\t7.9\t11\t0.0025\t1\t0.99\tPass\nPower\t1\tW\nFrequency\t9\tMHz\n";
            byte[] bytes = seed % 5 == 0
                    ? ProjectFiles.bytes(Project.of(random.deviceWithCombinations()))
                    : seed % 5 < 3 ? printed.getBytes(UTF_8) : save(layOut(device(random), random), random);
            for (int damage = 1 + seed % 7; damage > 0; damage--) {
                bytes[random.random().nextInt(bytes.length)] = random.random().nextInt(5) > 0
                        ? marks[random.random().nextInt(marks.length)]
                        : (byte) random.random().nextInt();
            }
            try {
                Reading reading = seed % 5 == 0 ? null : read(bytes);
                Assessment assessment = Assessment.of(
                        (reading == null ? ProjectFiles.read(bytes, "table") : reading.project()).baseline());
                assertThat(Summary.of(assessment)).isNotEmpty();
                if (reading != null) {
                    assertThat(assessment.problems().map(reading::locate))
                            .allMatch(message -> message.startsWith("table"));
                    assertThat(Audit.of(reading, Conditions.DEFAULT).toString()).doesNotContain("NaN");
                }
                read++;
            } catch (FileProblem e) {
                assertThat(e.getMessage()).startsWith("table");
            } catch (RuntimeException e) {
                throw new AssertionError("Seed " + seed + ": " + new String(bytes, UTF_8), e);
            }
        }
        assertThat(read).isGreaterThan(190);
    }
}
