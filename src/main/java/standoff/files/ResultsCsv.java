package standoff.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import standoff.assessment.Assessment;
import standoff.assessment.RowResult;
import standoff.assessment.RuleSetResult;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.project.Conditions;
import standoff.project.Device;
import standoff.project.Keys;
import standoff.project.Reflection;
import standoff.project.Row;
import standoff.project.Tier;
import standoff.rules.RuleSet;
import standoff.rules.RuleSets;
import standoff.units.Figures;

/** The CSV export: the inputs in the plain form, then the results, unrounded. It opens again as a table. */
public final class ResultsCsv {
    private record Output(String header, Function<RowResult, String> text) {
        static Output number(String header, ToDoubleFunction<RowResult> value) {
            return new Output(header, row -> figure(value.applyAsDouble(row)));
        }
    }

    private static final List<Output> COMMON = List.of(
            Output.number("Evaluated at (cm)", row -> row.exposure().distanceCm()),
            Output.number("Time-averaged EIRP (mW)", row -> row.exposure().eirpMw()),
            Output.number("Density (W/m²)", row -> row.emission().densityWm2()));

    private static final List<Output> BY_RULE_SET = List.of(
            Output.number("limit (W/m²)", RowResult::limitWm2),
            Output.number("ratio", RowResult::ratio),
            Output.number("margin (dB)", RowResult::marginDb),
            Output.number("limit reached at (cm)", RowResult::minDistanceCm),
            Output.number("share", RowResult::share),
            new Output(
                    "exemption",
                    row -> row.exemption() != null && row.exemption().met()
                            ? row.exemption().exemption().id()
                            : ""),
            new Output("verdict", row -> Keys.of(row.verdict())));

    /** The other inputs follow the results, where they are used, so that no column that a script counts on moves. */
    private static final List<Column> FIRST = List.copyOf(EnumSet.range(Column.RADIO, Column.DISTANCE));

    private static final String DEVICE_VERDICT = "device verdict";

    /** Turning numbers into text is most of the work, so blocks of this many rows share the cores. */
    private static final int BLOCK = 256;

    private static final int BLOCKS_AT_ONCE = 32;

    private ResultsCsv() {}

    /** Whether a header is one of the results that this export writes. */
    public static boolean isResult(String header) {
        Stream<String> own = Stream.concat(BY_RULE_SET.stream().map(Output::header), Stream.of(DEVICE_VERDICT))
                .flatMap(name -> RuleSets.ALL.stream().map(ruleSet -> ruleSet.id() + " " + name));
        return Stream.concat(COMMON.stream().map(Output::header), own).anyMatch(header.strip()::equalsIgnoreCase);
    }

    /** The rule sets that a file with these headers was exported under. */
    public static List<String> ruleSets(List<String> headers) {
        return headers.stream()
                .flatMap(header -> RuleSets.ALL.stream()
                        .map(RuleSet::id)
                        .filter(id -> header.equalsIgnoreCase(id + " " + DEVICE_VERDICT)))
                .toList();
    }

    /** For a complete assessment. Radios that are switched off are left out. */
    public static void write(Assessment assessment, OutputStream stream, DoubleConsumer progress) throws IOException {
        Device device = assessment.device();
        Map<String, String> conditions = conditions(device.conditions());
        List<String> fields = new ArrayList<>();
        FIRST.forEach(column -> fields.add(column.header()));
        fields.addAll(conditions.keySet());
        COMMON.forEach(output -> fields.add(output.header()));
        for (RuleSetResult result : assessment.ruleSets()) {
            BY_RULE_SET.forEach(output -> fields.add(result.ruleSet().id() + " " + output.header()));
            fields.add(result.ruleSet().id() + " " + DEVICE_VERDICT);
        }
        List<String> combinations =
                device.combinations().isEmpty() ? List.of() : CombinationsColumn.texts(device, assessment.index());
        if (!combinations.isEmpty()) {
            fields.add(CombinationsColumn.HEADER);
        }
        List<Column> last = Column.ALL.stream()
                .filter(column -> !FIRST.contains(column)
                        && device.rows().stream()
                                .anyMatch(row -> !row.cell(column).blank()))
                .toList();
        last.forEach(column -> fields.add(column.header()));
        // Without a byte-order mark, Excel reads UTF-8 as the local code page.
        StringBuilder text = new StringBuilder("\uFEFF");
        SheetText.appendRecord(text, fields, ',');
        text.append("\r\n");
        stream.write(text.toString().getBytes(UTF_8));
        boolean anyMode = device.rows().stream().anyMatch(row -> !row.mode().isEmpty());
        int blocks = (device.rows().size() + BLOCK - 1) / BLOCK;
        for (int done = 0; done < blocks; done += BLOCKS_AT_ONCE) {
            progress.accept((double) done * BLOCK / device.rows().size());
            List<byte[]> batch = IntStream.range(done, Math.min(blocks, done + BLOCKS_AT_ONCE))
                    .parallel()
                    .mapToObj(block ->
                            records(assessment, block * BLOCK, conditions.values(), combinations, last, anyMode))
                    .toList();
            for (byte[] records : batch) {
                stream.write(records);
            }
        }
        stream.flush();
    }

    private static byte[] records(
            Assessment assessment,
            int from,
            Collection<String> conditions,
            List<String> combinations,
            List<Column> last,
            boolean anyMode) {
        Device device = assessment.device();
        int to = Math.min(device.rows().size(), from + BLOCK);
        StringBuilder text = new StringBuilder(200 * (to - from));
        List<String> inputs = new ArrayList<>();
        for (int position = from; position < to; position++) {
            if (assessment.emission(position) != null) {
                inputs.clear();
                addInputs(inputs, assessment.row(position), device.conditions(), anyMode);
                inputs.addAll(conditions);
                SheetText.appendRecord(text, inputs, ',');
                appendResults(text, assessment, position);
                if (!combinations.isEmpty()) {
                    SheetText.appendRecord(text, List.of("", combinations.get(position)), ',');
                }
                for (Column column : last) {
                    SheetText.appendRecord(
                            text,
                            List.of(
                                    "",
                                    SheetText.of(
                                            column, assessment.row(position).cell(column))),
                            ',');
                }
                text.append("\r\n");
            }
        }
        return text.toString().getBytes(UTF_8);
    }

    /** The conditions that differ from a table's defaults, as columns, so that the file is judged the same when opened. */
    private static Map<String, String> conditions(Conditions conditions) {
        Map<String, String> columns = new LinkedHashMap<>();
        if (conditions.tier() != Tier.GENERAL) {
            columns.put("Tier", Keys.of(conditions.tier()));
        }
        if (conditions.reflection() != Reflection.NONE) {
            columns.put("Reflection", Keys.of(conditions.reflection()));
        }
        if (conditions.extremity()) {
            columns.put("Extremity", "yes");
        }
        return columns;
    }

    private static void addInputs(List<String> fields, Row row, Conditions conditions, boolean anyMode) {
        for (Column column : FIRST) {
            Cell cell = row.cell(column);
            if (column == Column.DISTANCE
                    && cell.blank()
                    && conditions.distanceCm() != Conditions.DEFAULT.distanceCm()) {
                cell = conditions.distance();
            }
            // A blank mode would take the label of the row above.
            fields.add(column == Column.MODE && cell.blank() && anyMode ? "'" : SheetText.of(column, cell));
        }
    }

    /** These are numbers and keys, which never need quotation marks. */
    private static void appendResults(StringBuilder text, Assessment assessment, int position) {
        RowResult first = requireNonNull(assessment.ruleSets().get(0).row(position));
        for (Output output : COMMON) {
            text.append(',').append(output.text().apply(first));
        }
        for (RuleSetResult result : assessment.ruleSets()) {
            RowResult row = requireNonNull(result.row(position));
            for (Output output : BY_RULE_SET) {
                text.append(',').append(output.text().apply(row));
            }
            text.append(',').append(Keys.of(result.verdict()));
        }
    }

    private static String figure(double value) {
        if (!Double.isFinite(value)) {
            return "";
        }
        return value == Math.rint(value) ? Figures.plain(value) : NumberOutput.toString(value, true);
    }
}
