package standoff.exhibit.xlsx;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import standoff.assessment.RuleSetResult;
import standoff.assessment.Verdict;
import standoff.exhibit.Exhibit;
import standoff.files.Version;
import standoff.project.Detail;

/** The XLSX export: inputs as numbers, and every result as a formula that gives what Standoff would. */
public final class LiveWorkbook {
    /** What a result says once a change takes it beyond what its formulas cover. */
    static final String STALE = "Export again";

    /** What a result says while an input that it rests on is out of its bounds. */
    static final String VOID = "Mend the inputs";

    private static final int ROWS_IN_MEMORY = 200;

    /** On a full disk POI logs a stack trace for each sheet, beside the exception that tells the cause. Held, or it would forget its level. */
    private static final Logger POI_LOG = Logger.getLogger("org.apache.poi.xssf.streaming");

    static {
        POI_LOG.setLevel(Level.OFF);
    }

    private LiveWorkbook() {}

    @SuppressWarnings("try") // The second resource is there only to be closed first.
    public static void write(Exhibit exhibit, OutputStream out, DoubleConsumer progress) throws IOException {
        try (SXSSFWorkbook workbook = new SXSSFWorkbook(ROWS_IN_MEMORY);
                Closeable unused = () -> flush(workbook)) {
            workbook.setZip64Mode(org.apache.commons.compress.archivers.zip.Zip64Mode.AsNeeded);
            workbook.getXSSFWorkbook().getProperties().getCoreProperties().setCreator("Standoff " + Version.number());
            SheetWriter.Styles styles = SheetWriter.Styles.of(workbook);
            Function<String, SheetWriter> sheets = name -> new SheetWriter(workbook.createSheet(name), styles, exhibit);
            SheetWriter summary = sheets.apply("Summary");
            List<RuleSetResult> results = exhibit.assessment().ruleSets();
            double parts = results.size() + 2;
            InputsSheet inputs = new InputsSheet(sheets.apply("Inputs"), exhibit);
            inputs.write(done -> progress.accept(done / parts));
            List<RuleSetSheet> ruleSheets = new ArrayList<>();
            for (RuleSetResult result : results) {
                RuleSetSheet sheet =
                        new RuleSetSheet(sheets.apply(result.ruleSet().name()), exhibit, result, inputs);
                ruleSheets.add(sheet);
                sheet.write(done -> progress.accept((ruleSheets.size() + done) / parts));
            }
            SheetWriter together = sheets.apply("Together");
            Map<String, SheetWriter> onDemand = new HashMap<>();
            Supplier<SheetWriter> pairs = () -> onDemand.computeIfAbsent("Pairs", sheets);
            summary.widths(IntStream.of(24, 24, 16, 20, 18));
            summary.title(exhibit.title());
            if (exhibit.isDraft()) {
                summary.title(exhibit.draftMark());
            } else {
                summary.next();
            }
            summary.header(
                    List.of("Rule set", "Result", "Largest share or sum", "Limit reached at (cm)", "Evaluated at (cm)"),
                    false);
            String sameConditions = sameConditions(exhibit, summary.rows() + results.size() + 3);
            for (RuleSetSheet sheet : ruleSheets) {
                summarise(
                        summary,
                        inputs,
                        sameConditions,
                        sheet,
                        new TogetherSheet(together, pairs, exhibit, sheet).write());
            }
            notes(summary, exhibit);
            workbook.write(out);
        }
    }

    /** Closed with rows still in memory, as after a cancellation, POI complains and leaves its temporary files. */
    private static void flush(SXSSFWorkbook workbook) throws IOException {
        for (int i = 0; i < workbook.getNumberOfSheets(); i++) {
            workbook.getSheetAt(i).flushRows();
        }
    }

    /** A formula that is true while the tier and the separation, with its limb, read as exported. {@code first} is the line of the first fact. */
    private static String sameConditions(Exhibit exhibit, int first) {
        List<List<String>> facts = exhibit.facts();
        return IntStream.range(0, facts.size())
                .filter(i -> facts.get(i).get(0).matches("Separation|Exposure"))
                .mapToObj(i -> "B" + (first + i) + "=\"" + facts.get(i).get(1).replace("\"", "\"\"") + "\"")
                .collect(Collectors.joining(","));
    }

    private static void summarise(
            SheetWriter summary,
            InputsSheet inputs,
            String sameConditions,
            RuleSetSheet sheet,
            TogetherSheet.Ranges sums) {
        RuleSetResult result = sheet.result();
        String verdicts = sheet.all(RuleSetSheet.RESULT);
        UnaryOperator<String> any =
                word -> "COUNTIF(" + verdicts + "," + word + ")+COUNTIF(" + sums.verdicts() + "," + word + ")>0";
        String verdict = summary.quoted(Verdict.PASS);
        for (String worse : List.of(
                summary.quoted(Verdict.NEEDS_EVALUATION),
                summary.quoted(Verdict.FAIL),
                "\"" + STALE + "\"",
                "\"" + VOID + "\"")) {
            verdict = "IF(" + any.apply(worse) + "," + worse + "," + verdict + ")";
        }
        UnaryOperator<String> largest =
                ranges -> "IF(COUNT(" + ranges + ")=0," + SheetWriter.NONE + ",MAX(" + ranges + "))";
        summary.next();
        summary.text(result.ruleSet().name())
                .words(
                        "IF(" + inputs.anyToMend() + ",\"" + VOID + "\",IF(OR(" + any.apply('"' + VOID + '"') + ",AND("
                                + sameConditions + "," + inputs.sameRows() + ",COUNTIF(" + verdicts + ",\"?*\")="
                                + result.rows().count() + "))," + verdict + ",\"" + STALE + "\"))",
                        summary.word(result.verdict()))
                .figure(largest.apply(sheet.all(RuleSetSheet.SHARE) + "," + sums.sums()), result.worst())
                .figure(
                        result.sumsAMeasurement()
                                ? SheetWriter.NONE
                                : largest.apply(sheet.all(RuleSetSheet.REACH) + "," + sums.distances()),
                        result.minDistanceCm())
                .coarse(
                        sheet.closest(),
                        result.rows()
                                .mapToDouble(row -> row.exposure().distanceCm())
                                .min()
                                .orElse(0));
    }

    private static void notes(SheetWriter summary, Exhibit exhibit) {
        summary.next();
        summary.title("As exported");
        for (List<String> fact : exhibit.facts()) {
            summary.next();
            summary.text(fact.get(0)).text(fact.get(1));
        }
        if (!exhibit.details().get(Detail.DUTY_REASON).isEmpty()) {
            summary.next();
            summary.text(Detail.DUTY_REASON.title())
                    .text(exhibit.details().get(Detail.DUTY_REASON).strip());
        }
        summary.next();
        for (String line : List.of(
                "Change the blue cells on the Inputs sheet, and every figure follows. The other cells are protected, with no password.",
                "A result says \"" + VOID + "\" while an input is missing, is text or is out of its bounds.",
                "It says \"" + STALE + "\" where a new distance, frequency, name or row brings other rules into play.",
                "It says so too after any change to a row with a measurement or a dish, whose figures are fixed.",
                "A distance under 20 cm is where the limit is reached. The manual must still state the distance evaluated.")) {
            summary.next();
            summary.text(line);
        }
    }
}
