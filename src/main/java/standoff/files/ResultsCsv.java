package standoff.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static standoff.units.Lists.concat;
import static standoff.units.Lists.first;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import standoff.assessment.Assessment;
import standoff.assessment.RowResult;
import standoff.assessment.RuleSetResult;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.project.Conditions;
import standoff.project.Device;
import standoff.project.DeviceClass;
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
                            : ""));
    private static final List<Column> FIRST = List.copyOf(EnumSet.range(Column.RADIO, Column.DISTANCE));

    private static final String DEVICE_VERDICT = "device verdict";
    private static final List<String> VERDICTS = List.of("verdict", DEVICE_VERDICT);
    private static final Set<String> RESULTS = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

    static {
        RESULTS.addAll(results(RuleSets.ALL));
    }

    /** How many rows are written at once. */
    private static final int BLOCK = 256;

    private ResultsCsv() {}

    /** The headers of the results under these rule sets. */
    private static List<String> results(List<RuleSet> ruleSets) {
        List<String> headers =
                new ArrayList<>(COMMON.stream().map(Output::header).toList());
        List<String> own = concat(BY_RULE_SET.stream().map(Output::header).toList(), VERDICTS);
        ruleSets.forEach(ruleSet -> own.forEach(name -> headers.add(ruleSet.id() + " " + name)));
        return headers;
    }

    /** Whether a header is one of the results that this export writes. */
    public static boolean isResult(String header) {
        return RESULTS.contains(header.strip());
    }

    /** The rule sets that a file with these headers was exported under. */
    public static List<String> ruleSets(List<String> headers) {
        return headers.stream()
                .flatMap(header -> RuleSets.ALL.stream()
                        .map(RuleSet::id)
                        .filter(id -> header.equalsIgnoreCase(id + " " + DEVICE_VERDICT)))
                .toList();
    }

    /** For a complete assessment. A row has no results while its radio is switched off, or under a rule set of another market. */
    public static void write(Assessment assessment, OutputStream stream, DoubleConsumer progress) throws IOException {
        Device device = assessment.device();
        Map<String, String> conditions = conditions(device.conditions());
        Map<String, IntFunction<String>> last = last(assessment);
        List<String> fields = new ArrayList<>();
        FIRST.forEach(column -> fields.add(column.header()));
        fields.addAll(conditions.keySet());
        fields.addAll(results(
                assessment.ruleSets().stream().map(RuleSetResult::ruleSet).toList()));
        fields.addAll(last.keySet());
        // Without a byte-order mark, Excel reads UTF-8 as the local code page.
        stream.write("\uFEFF".getBytes(UTF_8));
        StringBuilder text = new StringBuilder();
        SheetText.appendRecord(text, fields, ',');
        text.append("\r\n");
        boolean anyMode = device.rows().stream().anyMatch(row -> !row.mode().isEmpty());
        for (int position = 0; position < device.rows().size(); position++) {
            if (position % BLOCK == 0) {
                progress.accept((double) position / device.rows().size());
                stream.write(text.toString().getBytes(UTF_8));
                text.setLength(0);
            }
            List<String> inputs = inputs(assessment.row(position), anyMode);
            inputs.addAll(conditions.values());
            SheetText.appendRecord(text, inputs, ',');
            appendResults(text, assessment, position);
            for (IntFunction<String> column : last.values()) {
                SheetText.appendRecord(text, List.of("", column.apply(position)), ',');
            }
            text.append("\r\n");
        }
        stream.write(text.toString().getBytes(UTF_8));
        stream.flush();
    }

    /** The columns that follow the results where they are used, so that none that a script counts on moves. */
    private static Map<String, IntFunction<String>> last(Assessment assessment) {
        Device device = assessment.device();
        Map<String, IntFunction<String>> columns = new LinkedHashMap<>();
        if (!device.combinations().isEmpty()) {
            columns.put(CombinationsColumn.HEADER, CombinationsColumn.texts(device, assessment.index())::get);
        }
        for (Column column : Column.ALL) {
            if (!FIRST.contains(column)
                    && device.rows().stream().anyMatch(row -> !row.cell(column).blank())) {
                columns.put(
                        column.header(),
                        position ->
                                SheetText.of(column, assessment.row(position).cell(column)));
            }
        }
        if (device.conditions().distanceCm() != Conditions.DEFAULT.distanceCm()) {
            String distance = SheetText.of(Column.DISTANCE, device.conditions().distance());
            columns.put("Project distance (cm)", position -> distance);
        }
        if (!device.rows().stream().allMatch(device::transmits)) {
            columns.put(
                    "Switched off", position -> device.transmits(device.rows().get(position)) ? "" : "yes");
        }
        if (device.conditions().deviceClass() != DeviceClass.CLIENT) {
            columns.put("Device class", position -> Keys.of(device.conditions().deviceClass()));
        }
        if (!device.confirmed()) {
            columns.put("Confirmed", position -> "no");
        }
        String names = CombinationsColumn.names(device);
        if (!names.isEmpty()) {
            columns.put(CombinationsColumn.NAMES_HEADER, position -> position == 0 ? names : "");
        }
        return columns;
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

    private static List<String> inputs(Row row, boolean anyMode) {
        List<String> fields = new ArrayList<>();
        for (Column column : FIRST) {
            Cell cell = row.cell(column);
            // A blank mode would take the label of the row above.
            fields.add(column == Column.MODE && cell.blank() && anyMode ? "'" : SheetText.of(column, cell));
        }
        return fields;
    }

    /** These are numbers and keys, which never need quotation marks. */
    private static void appendResults(StringBuilder text, Assessment assessment, int position) {
        Optional<RuleSetResult> any = first(assessment.ruleSets(), result -> result.row(position) != null);
        append(text, COMMON, any.map(result -> result.row(position)).orElse(null));
        for (RuleSetResult result : assessment.ruleSets()) {
            RowResult row = result.row(position);
            append(text, BY_RULE_SET, row);
            text.append(',')
                    .append(row == null ? "" : assessment.shown(row.verdict()).key());
            text.append(',').append(assessment.shown(result.verdict()).key());
        }
    }

    private static void append(StringBuilder text, List<Output> outputs, @Nullable RowResult row) {
        for (Output output : outputs) {
            text.append(',').append(row == null ? "" : output.text().apply(row));
        }
    }

    private static String figure(double value) {
        if (!Double.isFinite(value)) {
            return "";
        }
        return value == Math.rint(value) ? Figures.plain(value) : NumberOutput.toString(value, true);
    }
}
