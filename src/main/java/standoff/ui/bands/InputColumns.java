package standoff.ui.bands;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import standoff.assessment.Lever;
import standoff.assessment.RowCap;
import standoff.assessment.Summary;
import standoff.project.Antenna;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.project.Conditions;
import standoff.project.Device;
import standoff.project.Kind;
import standoff.project.Measurement;
import standoff.project.PairList;
import standoff.project.Row;
import standoff.ui.session.Workspace;
import standoff.units.Figures;
import standoff.units.Texts;

/** The table's editable columns, and how their cells look. */
final class InputColumns {
    private static final String GROUP = "Transmitters";
    private static final int LONGEST_HINT = 200;

    private final Workspace workspace;
    private final Set<Column> used = EnumSet.noneOf(Column.class);
    private List<List<Row>> searched = List.of(List.of(), List.of());

    InputColumns(Workspace workspace) {
        this.workspace = workspace;
    }

    /** The optional columns that have a value in any row, of the scenario shown or of the baseline. Only changed rows can add one. */
    private void findUsed() {
        List<List<Row>> tables = List.of(
                workspace.assessment().rows(),
                workspace.inScenario() ? workspace.project().baseline().rows() : List.of());
        if (!tables.equals(searched)) {
            List<Column> optional = Column.ALL.stream()
                    .filter(column -> Extra.of(column).isPresent())
                    .toList();
            used.removeIf(column -> tables.stream().flatMap(List::stream).noneMatch(row -> has(row, column)));
            for (int table = 0; table < tables.size(); table++) {
                List<Row> was = searched.get(table);
                List<Row> now = tables.get(table);
                for (int i = 0; i < now.size(); i++) {
                    Row row = now.get(i);
                    if (i >= was.size() || !was.get(i).equals(row)) {
                        optional.stream().filter(column -> has(row, column)).forEach(used::add);
                    }
                }
            }
            searched = tables;
        }
    }

    private static boolean has(Row row, Column column) {
        return !row.cell(column).blank() || (column == Column.CHAINS && row.hasChains());
    }

    List<GridColumn> columns(Set<Extra> asked) {
        findUsed();
        List<GridColumn> columns = new ArrayList<>();
        for (Column column : Column.ALL) {
            if (used.contains(column) || Extra.of(column).map(asked::contains).orElse(true)) {
                double width = switch (column) {
                    case RADIO -> 15 + nameWidth(column);
                    case MODE -> nameWidth(column);
                    case FREQUENCY -> 88;
                    case POWER, CAP, KIND -> 54;
                    case MARKETS, DIAMETER, SAR_1G, SAR_10G -> 70;
                    case MEASURED_E, MEASURED_H -> 88;
                    case MEASURED_DENSITY -> 124;
                    case PAIRS -> 64;
                    case GAIN, DUTY -> 46;
                    case TOLERANCE, DISTANCE, CHAINS -> 74;
                    case MEASURED, LOSS -> 78;
                };
                columns.add(new GridColumn(
                        GROUP,
                        column.title(),
                        column.unit(),
                        width,
                        column,
                        column.isName() || column == Column.MARKETS || column == Column.PAIRS,
                        row -> look(row, column),
                        figure(column)));
            }
        }
        return columns;
    }

    /** Of the row as it is judged; null for a column of words. */
    private @Nullable IntToDoubleFunction figure(Column column) {
        Conditions conditions = workspace.device().conditions();
        ToDoubleFunction<Row> figure = switch (column) {
            case RADIO, MODE, CHAINS, KIND, MARKETS, PAIRS, DIAMETER -> null;
            case SAR_1G, SAR_10G, MEASURED_DENSITY, MEASURED_E, MEASURED_H ->
                row -> row.cell(column).value() instanceof Measurement measurement ? measurement.value() : Double.NaN;
            case FREQUENCY ->
                row -> row.frequency() == null ? Double.NaN : row.frequency().lowMhz();
            case POWER -> row -> row.power() == null ? Double.NaN : row.power().toDbm();
            case MEASURED ->
                row -> row.measured() == null ? Double.NaN : row.measured().toDbm();
            case TOLERANCE -> Row::toleranceDb;
            case GAIN -> Row::gainDbi;
            case LOSS -> Row::lossDb;
            case DUTY -> Row::dutyFactor;
            case DISTANCE -> row -> Lever.DISTANCE.of(row, conditions);
            case CAP -> row -> RowCap.of(row, conditions).map(RowCap::eirpDbm).orElse(Double.NaN);
        };
        return figure == null
                ? null
                : position -> figure.applyAsDouble((column == Column.POWER
                                ? workspace.device().rows()
                                : workspace.assessment().rows())
                        .get(position));
    }

    /** Enough for the longest name among the first rows, within reason. */
    private double nameWidth(Column column) {
        int longest = workspace.device().rows().stream()
                .limit(200)
                .mapToInt(row -> row.cell(column).text().length())
                .max()
                .orElse(0);
        return Math.max(70, Math.min(240, 12 + 7 * longest));
    }

    private CellLook look(int position, Column column) {
        Device device = workspace.device();
        if (position >= device.rows().size()) {
            return CellLook.of(column == Column.RADIO ? "Add a row…" : "").flagged(CellLook.Flag.FAINT, true);
        }
        Row row = device.rows().get(position);
        Cell typed = row.cell(column);
        CellLook look = (typed.value() instanceof Measurement measurement
                        ? MeasurementCell.look(workspace.assessment(), position, column, measurement)
                        : asJudged(position, column))
                .flagged(
                        CellLook.Flag.OFF,
                        !device.transmits(row)
                                || workspace.assessment().ruleSets().stream()
                                        .noneMatch(result -> result.counts(position)));
        Cell base = workspace.project().baseline().rows().get(position).cell(column);
        if (!base.equals(typed)) {
            look = look.flagged(CellLook.Flag.CHANGED, true)
                    .hinting("Baseline: "
                            + (base.blank() ? "blank" : Texts.shortened(base.textWithUnit(), LONGEST_HINT)));
        }
        return column == Column.RADIO
                ? look.coloured(workspace.assessment().index().radioNumber(position))
                : look;
    }

    private CellLook asJudged(int position, Column column) {
        Device device = workspace.device();
        Row row = device.rows().get(position);
        Cell typed = row.cell(column);
        Cell judged = workspace.assessment().row(position).cell(column);
        boolean fitted =
                !judged.equals(typed) && column != Column.POWER && column != Column.MEASURED && column != Column.PAIRS;
        Cell cell = fitted ? judged : typed;
        Optional<String> problem = workspace.assessment().problem(position, column);
        String text = cell.blank() ? byDefault(row, column) : shown(column, cell);
        CellLook look = CellLook.of(problem.isPresent() && text.isEmpty() ? "missing" : text)
                .flagged(CellLook.Flag.FAINT, cell.blank())
                .flagged(CellLook.Flag.BAD, problem.isPresent())
                .hinting(problem.orElse(
                        column == Column.PAIRS
                                ? pairsHint(row)
                                : text.length() > (column.isName() ? 14 : 7) && column != Column.FREQUENCY
                                        ? text
                                        : ""));
        if (!cell.formula().isEmpty()) {
            look = look.hinting(cell.formula() + " gives " + cell.textWithUnit() + ".");
        }
        Antenna antenna = device.antennaOf(row.radio()).orElse(null);
        if (antenna != null
                && column != Column.KIND
                && column != Column.PAIRS
                && (column == Column.GAIN || !judged.equals(typed))) {
            look = look.flagged(CellLook.Flag.FITTED, true)
                    .hinting(
                            column == Column.GAIN || column == Column.LOSS
                                    ? "From the antenna " + antenna + ". Typed: "
                                            + (typed.blank() ? "blank" : typed.textWithUnit())
                                    : "With the typed gain, that is " + judged.textWithUnit() + " into the antenna "
                                            + antenna + ".");
        }
        return look;
    }

    private String pairsHint(Row row) {
        Cell cell = row.cell(Column.PAIRS);
        return !cell.blank()
                ? "Edit ▸ Pairs and Combinations shows them as a matrix: " + Texts.shortened(cell.text(), LONGEST_HINT)
                : workspace.assessment().pairing().assumed(row.radio()) ? Summary.ASSUMED : "";
    }

    /** What a blank cell stands for. */
    private String byDefault(Row row, Column column) {
        return switch (column) {
            case TOLERANCE, LOSS -> "0.0";
            case DUTY -> "100";
            case DISTANCE -> workspace.device().conditions().distance().text();
            case CHAINS -> row.hasChains() ? "correlated" : "";
            case KIND -> Kind.RADIO.toString();
            case MARKETS -> "all";
            case PAIRS -> workspace.assessment().pairing().assumed(row.radio()) ? "assumed" : "";
            case CAP ->
                RowCap.of(row, workspace.device().conditions())
                        .map(cap -> Double.isInfinite(cap.eirpDbm()) ? "none" : Figures.brief(cap.eirpDbm(), 4))
                        .orElse("");
            default -> "";
        };
    }

    /** Every digit that was entered; decibels get at least one decimal, so that they line up. */
    private static String shown(Column column, Cell cell) {
        String text = cell.text();
        if (column == Column.PAIRS) {
            return cell.value() instanceof PairList list && list.entries().size() > 1
                    ? list.entries().size() + " listed"
                    : Texts.shortened(Texts.label(text), 14);
        }
        if (column.isName() || cell.bad()) {
            return Texts.label(text);
        }
        if (column == Column.FREQUENCY) {
            return text.replace('-', '–');
        }
        if (!cell.formula().isEmpty()
                && text.matches("-?\\d+\\.\\d{3,}")
                && column.unit().startsWith("dB")) {
            return Figures.fixed(Double.parseDouble(text), 2).replace('-', '−');
        }
        boolean whole = column.unit().startsWith("dB") && text.chars().allMatch(c -> c == '-' || Character.isDigit(c));
        return (whole ? text + ".0" : text).replace('-', '−');
    }
}
