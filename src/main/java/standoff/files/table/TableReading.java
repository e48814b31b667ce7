package standoff.files.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import standoff.assessment.Problem;
import standoff.files.FileProblem;
import standoff.project.Conditions;
import standoff.project.Project;
import standoff.reading.Reading;
import standoff.reading.columns.Table;
import standoff.units.DecimalMark;

/**
 * A sheet as it reads under some choices.
 *
 * @deprecated use {@link Reading}
 */
@Deprecated
public final class TableReading {
    private final Sheet sheet;
    private final Reading reading;

    private TableReading(Sheet sheet, Reading reading) {
        this.sheet = sheet;
        this.reading = reading;
    }

    public static boolean holdsTable(Sheet sheet) {
        return Reading.holdsRows(sheet.document());
    }

    /** Reads a sheet; a {@link FileProblem} if it holds no table. */
    public static TableReading of(Sheet sheet, Choices choices) {
        return new TableReading(sheet, Reading.of(sheet.document(), choices).requireRows());
    }

    public Reading reading() {
        return reading;
    }

    public Sheet sheet() {
        return sheet;
    }

    public List<ReadRow> rows() {
        Map<Table, Block> blocks = new HashMap<>();
        return reading.rows().stream()
                .map(row -> {
                    Block block = blocks.computeIfAbsent(row.table(), table -> new Block(table, reading.document()));
                    return new ReadRow(
                            block,
                            row.settled().uses(),
                            block.entries().get(row.entry().position()),
                            row.cells());
                })
                .toList();
    }

    public List<LeftOut> leftOut() {
        return reading.asides().stream()
                .map(aside -> new LeftOut(
                        Line.of(reading.document().line(aside.place())), aside.reason(), aside.worthAFinding()))
                .toList();
    }

    public DecimalMark mark() {
        return reading.mark();
    }

    public boolean oneUnnamedRadio() {
        return reading.oneUnnamedRadio();
    }

    public Set<String> unmatchedColumns() {
        return reading.unmatchedColumns();
    }

    public Project project() {
        return reading.project();
    }

    public Conditions conditionsOver(Conditions others) {
        return reading.conditionsOver(others);
    }

    public List<Question> questions(Conditions conditions) {
        return reading.questions(conditionsOver(conditions));
    }

    public boolean clean() {
        return reading.clean();
    }

    public String locate(Problem problem) {
        return reading.locate(problem);
    }
}
