package standoff.exhibit.xlsx;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.DoubleConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.util.CellReference;
import org.jspecify.annotations.Nullable;
import standoff.assessment.Emission;
import standoff.exhibit.Exhibit;
import standoff.exhibit.ListedPairs;
import standoff.files.CombinationsColumn;
import standoff.project.Column;
import standoff.project.KeptDistances;
import standoff.project.Member;
import standoff.project.PairList;
import standoff.project.Row;
import standoff.rules.Exposure;
import standoff.units.Distance;
import standoff.units.Figures;
import standoff.units.Gain;
import standoff.units.Power;

/** The workbook's inputs, whether each row's can be used, and what follows from them under any rule set. */
final class InputsSheet {
    static final String RADIO = "B";
    static final String MODE = "C";
    static final String LOW = "D";
    static final String HIGH = "E";
    static final String GAIN = "K";
    static final String DUTY = "M";
    static final String DISTANCE = "N";
    static final String CONDUCTED = "O";
    static final String EIRP = "P";
    static final String DENSITY = "Q";
    static final String USABLE = "U";
    private static final String PROJECT_DISTANCE = "$D$2";
    private static final String REFLECTION = "$D$3";
    private static final int FIRST_LINE = 6;
    private static final int FIRST_FURTHER = 24;
    /** So far under the table, a power is taken for a row that was added. */
    private static final int LINES_WATCHED = 1000;

    /** A cell's text is limited, so more pairs than this go on in the radio's next row. */
    private static final int ENTRIES_IN_A_CELL = 300;

    private final SheetWriter sheet;
    private final Exhibit exhibit;
    private final Map<Integer, Distance> kept;
    private final int[] lines;

    /** Those of the measurements and the diameter that any row has. They follow the other columns. */
    private final List<Column> further;

    InputsSheet(SheetWriter sheet, Exhibit exhibit) {
        this.sheet = sheet;
        this.exhibit = exhibit;
        this.kept = KeptDistances.of(exhibit.assessment().device());
        List<Row> rows = exhibit.rows().stream().map(exhibit::row).toList();
        this.further = Stream.concat(Column.MEASUREMENTS.stream(), Stream.of(Column.DIAMETER))
                .filter(column ->
                        rows.stream().anyMatch(row -> !row.cell(column).blank()))
                .toList();
        this.lines = new int[exhibit.assessment().device().rows().size()];
    }

    /** A cell of a row, for another sheet. */
    String cell(String column, int position) {
        return sheet.from(column + lines[position]);
    }

    /** A formula for the least distance of any row. */
    String closest() {
        return "MIN(" + sheet.from(DISTANCE + FIRST_LINE + ":" + DISTANCE + sheet.rows()) + ")";
    }

    /** A formula that is true while any row's inputs cannot be used, whatever its market. */
    String anyToMend() {
        return "COUNTIF(" + sheet.from(USABLE + FIRST_LINE + ":" + USABLE + sheet.rows()) + ",\"Mend\")>0";
    }

    String reflection() {
        return sheet.from(REFLECTION);
    }

    /** A formula that is true while no row has been added or deleted. */
    String sameRows() {
        return "COUNTA(" + sheet.from("F" + (FIRST_LINE - 1) + ":F" + (sheet.rows() + LINES_WATCHED)) + ")="
                + (1
                        + exhibit.rows().stream()
                                .filter(position -> exhibit.row(position).target() != null)
                                .count());
    }

    /** A formula that is true while a row has the inputs that it was exported with. */
    String unchanged(int position) {
        Row row = exhibit.row(position);
        Exposure exposure =
                requireNonNull(exhibit.assessment().emission(position)).exposure();
        Power target = row.target();
        Power measured = row.power() == null ? null : row.measured();
        BiFunction<String, Double, String> number = (column, value) -> holds(cell(column, position), value);
        return "IFERROR(AND("
                + String.join(
                        ",",
                        number.apply(LOW, exposure.frequency().lowMhz()),
                        number.apply(HIGH, exposure.frequency().highMhz()),
                        number.apply("F", dbm(target)),
                        cell("G", position) + "=\"" + form(target) + "\"",
                        number.apply("H", row.toleranceDb()),
                        number.apply("I", dbm(measured)),
                        cell("J", position) + "=\"" + form(measured) + "\"",
                        number.apply(GAIN, row.gainDbi()),
                        number.apply("L", row.lossDb()),
                        number.apply(DUTY, row.dutyFactor()),
                        number.apply(DISTANCE, exposure.distanceCm()),
                        holds(reflection(), exhibit.conditions().reflection().factor()))
                + "),FALSE)";
    }

    /** A spreadsheet keeps fifteen digits of a number in a formula. */
    static String holds(String cell, double value) {
        return Double.isNaN(value)
                ? "ISBLANK(" + cell + ")"
                : "ISNUMBER(" + cell + "),ABS(" + cell + "-(" + value + "))<=" + Math.abs(value) * 1e-12;
    }

    private static double dbm(@Nullable Power power) {
        return power == null ? Double.NaN : power.toDbm();
    }

    private static String form(@Nullable Power power) {
        return power == null ? "" : Input.name(power.form());
    }

    void write(DoubleConsumer progress) {
        sheet.widths(IntStream.concat(
                IntStream.of(6, 18, 24), IntStream.generate(() -> 13).limit(21 + further.size())));
        sheet.title("Inputs").next();
        sheet.text("")
                .text("Distance (cm)")
                .text("")
                .input(exhibit.conditions().distanceCm())
                .next();
        sheet.text("")
                .text("Reflection factor")
                .text("")
                .input(exhibit.conditions().reflection().factor())
                .next();
        sheet.header(
                Stream.concat(
                                Stream.of(
                                        "No.",
                                        "Radio",
                                        "Mode",
                                        "Low frequency (MHz)",
                                        "High frequency (MHz)",
                                        "Power (dBm)",
                                        "Stated as",
                                        "Tolerance (dB)",
                                        "Measured (dBm)",
                                        "Stated as",
                                        "Gain (dBi)",
                                        "Cable loss (dB)",
                                        "Duty (%)",
                                        "Distance (cm)",
                                        "Time-averaged power (mW)",
                                        "EIRP (mW)",
                                        "Density (W/m²)",
                                        CombinationsColumn.HEADER,
                                        Column.CAP.header(),
                                        Column.KIND.header(),
                                        "Inputs check",
                                        Column.MARKETS.header(),
                                        Column.PAIRS.header(),
                                        CombinationsColumn.NAMES_HEADER),
                                further.stream().map(Column::header))
                        .toList(),
                true);
        List<String> combinations = CombinationsColumn.texts(
                exhibit.assessment().device(), exhibit.assessment().index());
        Map<Integer, String> pairCells = pairCells();
        for (int position : exhibit.rows()) {
            int n = sheet.next();
            String markets = exhibit.row(position).cell(Column.MARKETS).text();
            String pairs = pairCells.getOrDefault(position, "");
            String kind = exhibit.row(position).cell(Column.KIND).text();
            lines[position] = n;
            inputs(position);
            figures(position, n);
            sheet.text(combinations.get(position))
                    .text(exhibit.row(position).cell(Column.CAP).text())
                    .text(kind)
                    .words(
                            "IFERROR(IF(AND(" + usable(n, exhibit.row(position).target() != null)
                                    + sameFurther(position, n) + "," + same("R" + n, combinations.get(position)) + ","
                                    + same("T" + n, kind) + "," + same("V" + n, markets) + "," + same("W" + n, pairs)
                                    + ")," + SheetWriter.OK + ",\"Mend\"),\"Mend\")",
                            "OK")
                    .text(markets)
                    .text(pairs)
                    .text(
                            n == FIRST_LINE
                                    ? CombinationsColumn.names(
                                            exhibit.assessment().device())
                                    : "");
            further.forEach(
                    column -> sheet.text(exhibit.row(position).cell(column).text()));
            progress.accept((double) position / lines.length);
        }
        sheet.allow("D2", Input.DISTANCE);
        sheet.allow("D3", Input.REFLECTION);
        BiConsumer<String, Input> column =
                (letter, input) -> sheet.allow(letter + FIRST_LINE + ":" + letter + sheet.rows(), input);
        Stream.of(LOW, HIGH).forEach(letter -> column.accept(letter, Input.FREQUENCY));
        Stream.of("F", "I").forEach(letter -> column.accept(letter, Input.POWER));
        Stream.of("G", "J").forEach(letter -> column.accept(letter, Input.FORM));
        Stream.of("H", "L").forEach(letter -> column.accept(letter, Input.DECIBELS));
        column.accept("K", Input.GAIN);
        column.accept(DUTY, Input.DUTY);
        column.accept(DISTANCE, Input.DISTANCE);
    }

    /** By position. An assumed pair is left unsaid, so that it is assumed again when the workbook is read. */
    private Map<Integer, String> pairCells() {
        Map<Integer, String> cells = new HashMap<>();
        for (ListedPairs listed : ListedPairs.of(exhibit.assessment())) {
            List<Integer> rows =
                    exhibit.rows(new Member.WholeRadio(listed.radio().id()));
            List<String> entries = List.copyOf(listed.entries().keySet());
            int each = Math.max(ENTRIES_IN_A_CELL, entries.size() / rows.size() + 1);
            for (int from = 0; from < entries.size(); from += each) {
                cells.put(
                        rows.get(from / each),
                        new PairList(entries.subList(from, Math.min(entries.size(), from + each))).toString());
            }
        }
        return cells;
    }

    private void inputs(int position) {
        Row row = exhibit.row(position);
        Exposure exposure =
                requireNonNull(exhibit.assessment().emission(position)).exposure();
        Power target = row.target();
        Power measured = row.power() == null ? null : row.measured();
        sheet.whole(position + 1)
                .text(row.radio().name())
                .text(row.mode())
                .input(exposure.frequency().lowMhz())
                .input(exposure.frequency().highMhz())
                .input(dbm(target))
                .choice(form(target))
                .input(row.toleranceDb())
                .input(dbm(measured))
                .choice(form(measured))
                .input(row.gainDbi())
                .input(row.lossDb())
                .percentage(row.dutyFactor());
        Distance most = kept.get(row.id());
        if (most != null) {
            sheet.coarse("MIN(" + PROJECT_DISTANCE + "," + Figures.plain(most.toCm()) + ")", exposure.distanceCm());
        } else if (row.distance() == null) {
            sheet.coarse(PROJECT_DISTANCE, exposure.distanceCm());
        } else {
            sheet.input(exposure.distanceCm());
        }
    }

    /** Without a gain, only the power on the side of the antenna where it was stated is known. */
    private void figures(int position, int n) {
        Emission emission = requireNonNull(exhibit.assessment().emission(position));
        String antenna = "(K" + n + "-L" + n + ")";
        UnaryOperator<String> toEirp = form ->
                "+IF(" + form + n + "=\"EIRP\",0,IF(" + form + n + "=\"ERP\"," + Gain.DIPOLE_DBI + "," + antenna + "))";
        String tuneUp = "F" + n + "+H" + n + toEirp.apply("G");
        String dbm = "IF(ISNUMBER(I" + n + "),MAX(" + tuneUp + ",I" + n + toEirp.apply("J") + ")," + tuneUp + ")";
        BinaryOperator<String> power = (stated, less) -> "IF(AND(" + USABLE + n + "=" + SheetWriter.OK
                + (emission.row().target() == null ? ",ISNUMBER(F" + n + ")" : "") + ",OR(ISNUMBER(K" + n + "),AND(G"
                + n + stated + "\"conducted\",OR(ISBLANK(I" + n + "),IF(ISBLANK(J"
                + n + "),\"conducted\",J" + n + ")" + stated + "\"conducted\")))),10^((" + dbm + less + ")/10)*" + DUTY
                + n + "," + SheetWriter.NONE + ")";
        sheet.figure(power.apply("=", "-" + antenna), emission.exposure().powerMw())
                .figure(power.apply("<>", ""), emission.exposure().eirpMw())
                .figure(
                        emission.dish().isPresent()
                                ? SheetWriter.fixedWhile(unchanged(position), emission.densityWm2())
                                : SheetWriter.orNone(
                                        "10*" + REFLECTION + "*" + EIRP + n + "/(4*PI()*" + DISTANCE + n + "^2)"),
                        emission.densityWm2());
    }

    private String sameFurther(int position, int n) {
        return IntStream.range(0, further.size())
                .mapToObj(i -> ","
                        + same(
                                CellReference.convertNumToColString(FIRST_FURTHER + i) + n,
                                exhibit.row(position).cell(further.get(i)).text()))
                .collect(Collectors.joining());
    }

    private static String usable(int n, boolean needsPower) {
        return String.join(
                ",",
                Input.DISTANCE.holds(PROJECT_DISTANCE),
                Input.REFLECTION.holds(REFLECTION),
                Input.FREQUENCY.holds(LOW + n),
                Input.FREQUENCY.holds(HIGH + n),
                LOW + n + "<=" + HIGH + n,
                needsPower ? Input.POWER.holds("F" + n) : Input.POWER.holdsOrBlank("F" + n),
                needsPower ? Input.FORM.holds("G" + n) : Input.FORM.holdsOrBlank("G" + n),
                Input.DECIBELS.holdsOrBlank("H" + n),
                Input.POWER.holdsOrBlank("I" + n),
                Input.FORM.holdsOrBlank("J" + n),
                Input.GAIN.holdsOrBlank("K" + n),
                Input.DECIBELS.holdsOrBlank("L" + n),
                Input.DUTY.holds(DUTY + n),
                Input.DISTANCE.holds(DISTANCE + n));
    }

    /** No formula follows these words, so they must stay as they are. A formula holds at most 255 characters of text. */
    private static String same(String cell, String text) {
        return "LEN(" + cell + ")=" + text.length() + ",LEFT(" + cell + ",200)=\""
                + text.substring(0, Math.min(200, text.length())).replace("\"", "\"\"") + "\"";
    }
}
