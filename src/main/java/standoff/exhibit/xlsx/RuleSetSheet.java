package standoff.exhibit.xlsx;

import static java.util.Objects.requireNonNull;
import static standoff.exhibit.xlsx.SheetWriter.NONE;
import static standoff.exhibit.xlsx.SheetWriter.atMost;
import static standoff.exhibit.xlsx.SheetWriter.orNone;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.util.CellReference;
import standoff.assessment.Basis;
import standoff.assessment.FarField;
import standoff.assessment.Measured;
import standoff.assessment.RowResult;
import standoff.assessment.RuleSetResult;
import standoff.assessment.Verdict;
import standoff.bands.CellularMode;
import standoff.exhibit.Exhibit;
import standoff.project.Kind;
import standoff.project.Radio;
import standoff.project.Tier;
import standoff.rules.Curve;
import standoff.rules.Exemption;
import standoff.rules.ExemptionResult;
import standoff.rules.Exposure;
import standoff.rules.Formula;
import standoff.rules.RuleSet;
import standoff.rules.Span;
import standoff.units.Figures;
import standoff.units.FrequencyRange;
import standoff.units.ReportUnits;

/** One rule set's sheet. Rows are grouped by radio and mode, so that each member of a combination is a range. */
final class RuleSetSheet {
    static final String REACH = "J";
    static final String SHARE = "K";
    static final String RESULT = "L";
    static final String DENSITY_SHARE = "M";
    static final String EXEMPT_SHARE = "N";
    static final String MIXED_SHARE = "O";
    static final String CONDUCTED = "P";

    /** Each exemption takes three columns from this one on: power, threshold, met. */
    private static final int FIRST_EXEMPTION = 16;

    private final SheetWriter sheet;
    private final Exhibit exhibit;
    private final RuleSetResult result;
    private final RuleSet ruleSet;
    private final ReportUnits units;
    private final InputsSheet inputs;
    private final boolean exemptions;
    private final boolean measurements;
    private final List<Exemption> columns;
    private final int[] lines;
    private final boolean everyRow;
    private final Map<Radio, Boolean> mayPair = new HashMap<>();
    private int firstLine;
    private String distanceColumn = "";

    RuleSetSheet(SheetWriter sheet, Exhibit exhibit, RuleSetResult result, InputsSheet inputs) {
        this.sheet = sheet;
        this.exhibit = exhibit;
        this.result = result;
        this.ruleSet = result.ruleSet();
        this.units = ruleSet.units();
        this.inputs = inputs;
        this.exemptions = result.usesExemptions() || result.rows().anyMatch(RowResult::closeWithDensity);
        this.measurements = result.rows().anyMatch(row -> row.basis() == Basis.MEASUREMENT);
        this.columns = Stream.concat(
                        ruleSet.exemptions().stream(),
                        result.rows()
                                .filter(row -> row.row().kind() != Kind.RADIO)
                                .flatMap(row -> row.exemptions().stream())
                                .map(ExemptionResult::exemption))
                .distinct()
                .toList();
        this.lines = new int[exhibit.assessment().device().rows().size()];
        this.everyRow = exhibit.rows().stream().allMatch(result::counts);
    }

    RuleSetResult result() {
        return result;
    }

    boolean hasExemptions() {
        return exemptions;
    }

    boolean hasMeasurements() {
        return measurements;
    }

    /** The column of the shares that no exemption gives. */
    String ownShare() {
        return measurements ? CellReference.convertNumToColString(FIRST_EXEMPTION + 3 * columns.size()) : DENSITY_SHARE;
    }

    /** A whole column, for another sheet. */
    String all(String column) {
        return sheet.from(column + firstLine + ":" + column + sheet.rows());
    }

    /** A column of these rows, as one range for each run of them. */
    List<String> ranges(String column, List<Integer> rows) {
        int[] sorted = rows.stream().mapToInt(row -> lines[row]).sorted().toArray();
        List<String> ranges = new ArrayList<>();
        int start = 0;
        for (int i = 0; i < sorted.length; i++) {
            if (i == sorted.length - 1 || sorted[i + 1] > sorted[i] + 1) {
                ranges.add(sheet.from(column + sorted[start] + ":" + column + sorted[i]));
                start = i + 1;
            }
        }
        return ranges;
    }

    /** Whether these are all that the sheet has of their radio. */
    boolean isWholeRadio(List<Integer> rows) {
        return rows.size()
                == exhibit.assessment().index().rowsOf(exhibit.row(rows.get(0)).radio()).stream()
                        .filter(result::counts)
                        .count();
    }

    /** A formula for the least distance of its rows. */
    String closest() {
        return everyRow ? inputs.closest() : "MIN(" + all(distanceColumn) + ")";
    }

    void write(DoubleConsumer progress) {
        String density = " (" + units.densityUnit() + ")";
        List<String> titles = new ArrayList<>(List.of(
                "No.",
                "Radio",
                "Mode",
                "EIRP (mW)",
                "Density" + density,
                "Limit" + density,
                "Ratio",
                "Margin" + density,
                "Margin (dB)",
                "Limit reached at (cm)",
                "Share",
                "Result"));
        if (exemptions) {
            titles.addAll(
                    List.of("Share by density", "Share by exemption", "Share beside an exemption", "Power P (mW)"));
            columns.forEach(e -> titles.addAll(List.of(e.name() + ": power (mW)", "Threshold (mW)", "Met")));
        }
        if (measurements) {
            titles.addAll(List.of(ShareLines.OWN, "Rests on"));
        }
        if (!everyRow) {
            distanceColumn = CellReference.convertNumToColString(titles.size());
            titles.add("R (cm)");
        }
        sheet.widths(IntStream.concat(
                IntStream.of(6, 18, 24), IntStream.range(3, titles.size()).map(column -> column == 11 ? 24 : 13)));
        sheet.title(ruleSet.name() + " · " + ruleSet.citation() + " · "
                        + ruleSet.limits(exhibit.conditions().tier()).title())
                .next();
        sheet.header(titles, true);
        firstLine = sheet.rows() + 1;
        Map<Integer, Map<String, List<Integer>>> grouped = exhibit.rows(result).stream()
                .collect(Collectors.groupingBy(
                        row -> exhibit.row(row).radio().id(),
                        LinkedHashMap::new,
                        Collectors.groupingBy(
                                row -> exhibit.row(row).mode(), LinkedHashMap::new, Collectors.toList())));
        grouped.values().stream()
                .flatMap(modes -> modes.values().stream())
                .flatMap(List::stream)
                .forEach(position -> {
                    lines[position] = sheet.next();
                    row(position, lines[position], requireNonNull(result.row(position)));
                    progress.accept((double) (sheet.rows() - firstLine) / lines.length);
                });
    }

    private void row(int position, int n, RowResult row) {
        double wm2 = units.toWm2(1);
        String peak = Double.isFinite(ruleSet.peakOverLimit())
                ? "*MAX(1,1/(" + inputs.cell(InputsSheet.DUTY, position) + "*" + Figures.plain(ruleSet.peakOverLimit())
                        + "))"
                : "";
        sheet.whole(position + 1)
                .text(row.row().radio().name())
                .text(row.row().mode())
                .figure(inputs.cell(InputsSheet.EIRP, position), row.exposure().eirpMw())
                .figure(
                        orNone(inputs.cell(InputsSheet.DENSITY, position) + "/" + Figures.plain(wm2)),
                        units.density(row.emission().densityWm2()))
                .figure(limit(position, row.exposure(), row.exposure().tier()), units.density(row.limitWm2()))
                .figure(orNone("E" + n + peak + "/F" + n), row.ratio())
                .figure(orNone("F" + n + "-E" + n), units.density(row.marginWm2()))
                .coarse(orNone("-10*LOG10(G" + n + ")"), row.marginDb())
                .coarse(
                        !(row.footing() instanceof FarField)
                                ? SheetWriter.fixedWhile(inputs.unchanged(position), row.minDistanceCm())
                                : orNone("SQRT(10*" + inputs.reflection() + "*D" + n + peak + "/(4*PI()*F" + n + "*"
                                        + Figures.plain(wm2) + "))"),
                        row.minDistanceCm());
        verdict(position, n, row);
        if (measurements) {
            boolean measured = row.basis() == Basis.MEASUREMENT;
            sheet.figure(
                            (measured ? SHARE : DENSITY_SHARE) + n,
                            measured || row.basis().usesRatio() ? row.share() : Double.NaN)
                    .text(row.measured().map(Measured::toString).orElse(""));
        }
        if (!everyRow) {
            sheet.coarse(
                    inputs.cell(InputsSheet.DISTANCE, position), row.exposure().distanceCm());
        }
    }

    private void verdict(int position, int n, RowResult row) {
        ExemptionFormulas exempt = new ExemptionFormulas(row, n, FIRST_EXEMPTION, columns);
        boolean close = row.closeWithDensity() && row.basis() != Basis.AT_MOST;
        boolean measured = row.basis() == Basis.MEASUREMENT;
        boolean byRatio = close || row.basis().usesRatio();
        String within = atMost("G" + n, "1");
        String ifWithin = close && !row.exposure().inNearField()
                ? "IF(IFERROR(" + atMost("G" + n + "*" + CONDUCTED + n + "/D" + n, "1") + ",FALSE),"
                        + sheet.quoted(Verdict.PASS) + "," + exempt.verdict(sheet) + ")"
                : row.basis() == Basis.DENSITY ? sheet.quoted(Verdict.PASS) : exempt.verdict(sheet);
        String ifOver = close
                ? "IF(" + exempt.overrides() + "," + sheet.quoted(Verdict.PASS) + "," + sheet.quoted(Verdict.FAIL) + ")"
                : sheet.quoted(Verdict.FAIL);
        String verdict = isFixed(row)
                ? sheet.quoted(row.verdict())
                : byRatio ? "IF(" + within + "," + ifWithin + "," + unlessADish(position, ifOver) + ")" : ifWithin;
        String ratio =
                close ? "IF(OR(" + within + ",NOT(" + exempt.overrides() + ")),G" + n + "," + NONE + ")" : "G" + n;
        sheet.figure(
                        measured
                                ? SheetWriter.fixedWhile(inputs.unchanged(position), row.share())
                                : byRatio ? ratio : exempt.share(),
                        row.share())
                .words(
                        "IF(" + inputs.cell(InputsSheet.USABLE, position) + "=" + SheetWriter.OK + ",IF("
                                + stillHolds(position, n, row) + "," + verdict + ",\"" + LiveWorkbook.STALE + "\"),\""
                                + LiveWorkbook.VOID + "\")",
                        sheet.word(row.verdict()));
        if (exemptions) {
            boolean general = byRatio && row.exposure().tier() != Tier.GENERAL && ruleSet.mixedSumsUseGeneralTier();
            sheet.figure(byRatio ? SHARE + n : NONE, row.basis().usesRatio() ? row.ratio() : Double.NaN)
                    .figure(byRatio || measured ? NONE : SHARE + n, byRatio || measured ? Double.NaN : row.share())
                    .figure(
                            measured
                                    ? SheetWriter.fixedWhile("ISNUMBER(" + SHARE + n + ")", row.mixedShare())
                                    : general
                                            ? "IF(ISNUMBER(" + SHARE + n + "),"
                                                    + orNone("E" + n + "/"
                                                            + limit(position, row.exposure(), Tier.GENERAL))
                                                    + "," + NONE + ")"
                                            : SHARE + n,
                            row.mixedShare())
                    .figure(
                            inputs.cell(InputsSheet.CONDUCTED, position),
                            row.exposure().powerMw());
            exempt.write(sheet);
        }
    }

    /** No formula follows a measurement, used or not, or the density in front of a dish. */
    private static boolean isFixed(RowResult row) {
        return row.row().hasMeasurement() || row.emission().dish().isPresent() || row.basis() == Basis.AT_MOST;
    }

    /** Over the limit and closer than 0.6·G·λ/π², a row of 30 dBi or more does not fail: it needs its diameter. */
    private String unlessADish(int position, String verdict) {
        String gain = inputs.cell(InputsSheet.GAIN, position);
        return "IF(AND(" + gain + ">=30," + inputs.cell(InputsSheet.DISTANCE, position) + "*"
                + inputs.cell(InputsSheet.LOW, position) + "<0.6*10^(" + gain + "/10)*" + FrequencyRange.wavelengthCm(1)
                + "/PI()^2),\"" + LiveWorkbook.STALE + "\"," + verdict + ")";
    }

    /** The lowest of the table's rows that the band reaches, for as long as it stays within those rows. */
    private String limit(int position, Exposure exposure, Tier tier) {
        FrequencyRange band = exposure.frequency();
        Curve curve = ruleSet.limits(tier).density();
        if (curve.strictest(band) == null) {
            return NONE;
        }
        String low = inputs.cell(InputsSheet.LOW, position);
        String high = inputs.cell(InputsSheet.HIGH, position);
        List<Curve.Piece> pieces = curve.pieces().stream()
                .filter(piece ->
                        piece.span().lowMhz() <= band.highMhz() && piece.span().highMhz() >= band.lowMhz())
                .toList();
        List<String> terms = new ArrayList<>();
        for (Curve.Piece piece : pieces) {
            String from = Figures.plain(piece.span().lowMhz());
            String to = Figures.plain(piece.span().highMhz());
            Formula formula = piece.formula();
            boolean rising =
                    formula.at(piece.span().highMhz()) > formula.at(piece.span().lowMhz());
            String at = pieces.size() == 1
                    ? (rising ? low : high)
                    : rising ? "MAX(" + low + "," + from + ")" : "MIN(" + high + "," + to + ")";
            terms.add(
                    pieces.size() == 1
                            ? formula.expression(at)
                            : "IF(AND(" + low + "<=" + to + "," + high + ">=" + from + ")," + formula.expression(at)
                                    + ",1E+99)");
        }
        Span first = pieces.get(0).span();
        Span last = pieces.get(pieces.size() - 1).span();
        String covered = "AND(" + low + (first.lowMhz() == band.lowMhz() ? ">=" : ">") + Figures.plain(first.lowMhz())
                + "," + low + "<=" + high + "," + high + (last.highMhz() == band.highMhz() ? "<=" : "<")
                + Figures.plain(last.highMhz()) + ")";
        return "IF(" + covered + "," + (terms.size() == 1 ? terms.get(0) : "MIN(" + String.join(",", terms) + ")") + ","
                + NONE + ")";
    }

    /** A frequency helps to say which pairs a row is in, as it does in "2.4 GHz+5 GHz". */
    private boolean mayPair(Radio radio) {
        return !exhibit.assessment().pairing().of(radio).isEmpty()
                || exhibit.assessment().index().rowsOf(radio).stream()
                        .anyMatch(row -> CellularMode.mayBeNr(exhibit.row(row).mode()));
    }

    /** Whether the row is still settled the way that it was when exported. */
    private String stillHolds(int position, int n, RowResult row) {
        Exposure exposure = row.exposure();
        String distance = inputs.cell(InputsSheet.DISTANCE, position);
        String low = inputs.cell(InputsSheet.LOW, position);
        String sameBand =
                low + "=" + Figures.plain(exposure.frequency().lowMhz()) + "," + inputs.cell(InputsSheet.HIGH, position)
                        + "=" + Figures.plain(exposure.frequency().highMhz());
        String unchanged = "AND(" + distance + "=" + Figures.plain(exposure.distanceCm()) + "," + sameBand + ")";
        String mobile = "AND(" + distance + ">=" + Figures.plain(Exposure.MOBILE_CM) + "," + distance + "*" + low + ">="
                + Figures.up(
                        exposure.frequency().nearFieldCm()
                                * exposure.frequency().lowMhz(),
                        1) + (mayPair.computeIfAbsent(row.row().radio(), this::mayPair) ? "," + sameBand : "") + ")";
        String needed = row.basis().usesRatio() || row.closeWithDensity()
                ? "G"
                : Double.isNaN(row.exposure().eirpMw()) ? CONDUCTED : "D";
        // The names say which rows are one radio's, and which one mode's.
        return "AND(" + (isFixed(row) ? inputs.unchanged(position) : "ISNUMBER(" + needed + n + ")") + ",EXACT(B" + n
                + "," + inputs.cell(InputsSheet.RADIO, position)
                + "),EXACT(C" + n + "," + inputs.cell(InputsSheet.MODE, position) + "),"
                + (isFixed(row)
                        ? "TRUE"
                        : row.basis() == Basis.DENSITY && !exposure.portable()
                                ? "OR(" + mobile + "," + unchanged + ")"
                                : unchanged)
                + ")";
    }
}
