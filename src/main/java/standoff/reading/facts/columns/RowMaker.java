package standoff.reading.facts.columns;

import static standoff.units.Lists.concat;
import static standoff.units.Lists.first;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import standoff.bands.Subject;
import standoff.files.SheetText;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.project.RowReader;
import standoff.reading.facts.Cells;
import standoff.reading.facts.Entry;
import standoff.reading.facts.Listing;
import standoff.reading.facts.Section;
import standoff.units.BadValueException;
import standoff.units.Duty;
import standoff.units.Gain;
import standoff.units.Notation;
import standoff.units.Power;
import standoff.units.Texts;
import standoff.units.Value;
import standoff.vocabulary.Meaning;
import standoff.vocabulary.Numerals;

/** Turns the rows of one table into cells. */
public final class RowMaker {
    private final Table table;
    private final boolean fillsDown;
    private final boolean inheritsNames;
    private final boolean twoAntennas;
    private final List<ReadColumn> others;
    private final Map<Column, Notation> notations = new EnumMap<>(Column.class);
    private final RowReader reader = new RowReader(this::notation);
    private final String[] above;
    private String radioAbove = "";
    private @Nullable Section section;

    /** {@code fillsDown} says that a blank is the value above it, and {@code inheritsNames} the same of a mode within one radio. */
    public RowMaker(Table table, boolean fillsDown, boolean inheritsNames) {
        this.table = table;
        this.fillsDown = fillsDown;
        this.inheritsNames = inheritsNames;
        this.above = new String[table.columns.size()];
        Arrays.fill(above, "");
        this.others = table.where(column -> column.input() == null);
        Column.ALL.forEach(
                input -> table.giving(input).forEach(column -> notations.putIfAbsent(input, column.notation())));
        Stream<Set<String>> antennas = concat(table.used(Meaning.POWER), table.used(Meaning.MEASURED)).stream()
                .map(power -> power.header.subject().marks(Subject.Aspect.ANTENNA));
        this.twoAntennas = antennas.filter(each -> each.size() == 1).distinct().count() > 1;
    }

    private Notation notation(Column column) {
        return notations.getOrDefault(column, Notation.PLAIN);
    }

    private static Cell cell(Map<Column, Cell> cells, Column column) {
        return cells.getOrDefault(column, Cell.BLANK);
    }

    /** The cells of the next row. A blank radio stays blank, and a name is left out where the table has no column for it. */
    public Map<Column, Cell> read(Entry entry) {
        forgetAcrossRadios(entry);
        EnumMap<Column, String> texts = new EnumMap<>(Column.class);
        List<Map<Column, Cell>> seconds = new ArrayList<>();
        for (ReadColumn column : table.columns) {
            Column input = column.input();
            if (input != null && input.isName()) {
                texts.merge(input, label(entry, column), (first, second) -> (first + " " + second).strip());
            } else if (input != null && texts.containsKey(input)) {
                seconds.add(Cells.read(input, value(entry, column, input), column.notation()));
            } else if (input != null) {
                texts.put(input, value(entry, column, input));
            }
        }
        others.forEach(column -> addCompanion(entry, texts, column));
        Map<Column, Cell> cells = parsed(texts);
        for (Map<Column, Cell> second : seconds) {
            second.forEach((input, cell) -> cells.merge(input, cell, (a, b) -> CombinedCells.both(input, a, b)));
        }
        if (cell(cells, Column.POWER).blank()
                && cell(cells, Column.MEASURED).blank()
                && cell(cells, Column.DUTY).blank()) {
            powerFromPrinted(entry, cells);
        }
        if (twoAntennas
                && table.listing.name(entry).total()
                && cell(cells, Column.POWER).value() instanceof Power one
                && cell(cells, Column.MEASURED).value() instanceof Power other) {
            // Antennas that take turns in other modes transmit together in MIMO.
            cells.put(Column.POWER, Cell.of(CombinedCells.withChain(one, other)));
            cells.put(Column.MEASURED, Cell.BLANK);
        }
        others.forEach(column -> addUp(entry, cells, column));
        entry.looks().spanned().forEach(index -> refuseMerged(entry, cells, index));
        entry.looks().flaws().forEach((index, flaw) -> refuse(entry, cells, index, flaw));
        return cells;
    }

    private Map<Column, Cell> parsed(EnumMap<Column, String> texts) {
        Map<Column, Cell> cells = reader.read(texts);
        if (first(cells.values(), Cell::bad).isPresent()) {
            texts.replaceAll((each, written) -> Cells.tidy(each, written, notation(each)));
            return reader.read(texts);
        }
        return cells;
    }

    /** A figure in a cell that is merged across two columns is one column's at most. */
    private void refuseMerged(Entry entry, Map<Column, Cell> cells, int index) {
        boolean figure = index > 0 && index < table.listing.width() && Cells.isFigure(entry.cell(index));
        if (figure && !table.listing.header(index).equals(table.listing.header(index - 1))) {
            String why =
                    "the cell is merged with that of " + table.columns.get(index - 1) + ". Give each its own figure";
            refuse(entry, cells, index, why);
        }
    }

    private void refuse(Entry entry, Map<Column, Cell> cells, int index, String why) {
        Meaning meaning =
                index < table.listing.width() ? table.columns.get(index).meaning() : Meaning.IGNORE;
        Column input = meaning.column() == null ? addsTo(meaning) : meaning.column();
        if (input != null && !input.isName()) {
            cells.put(input, Cell.unread(entry.cell(index), why));
        }
    }

    /** Under another heading or radio, a blank takes no name from above, and nothing that lessens exposure. */
    private void forgetAcrossRadios(Entry entry) {
        List<ReadColumn> radios = table.used(Meaning.RADIO);
        String own = radios.isEmpty() ? "" : radios.get(0).cell(entry);
        if (!entry.section().equals(section) || !(own.isEmpty() || own.equalsIgnoreCase(radioAbove))) {
            for (ReadColumn column : table.columns) {
                Column input = column.input();
                if (input != null && (input.isName() || (fillsDown && lessens(input, above[column.index])))) {
                    above[column.index] = "";
                }
            }
            radioAbove = own;
            section = entry.section();
        }
    }

    private boolean lessens(Column input, String text) {
        return input == Column.MARKETS || Harm.lessens(input, input.cell(text, notation(input)));
    }

    private String label(Entry entry, ReadColumn column) {
        String text = column.cell(entry);
        if (!Texts.meansEmpty(text)) {
            String name = SheetText.unescape(Cells.unwrapped(text));
            above[column.index] = Listing.qualified(column.header, name);
        } else if (!inheritsNames || column.input() == Column.RADIO) {
            above[column.index] = "";
        }
        return above[column.index];
    }

    private String value(Entry entry, ReadColumn column, Column input) {
        String text = column.cell(entry);
        if (text.isEmpty()) {
            boolean ownOnly = input == Column.MEASURED || input == Column.PAIRS || Column.MEASUREMENTS.contains(input);
            return fillsDown && !ownOnly && !column.stated() ? above[column.index] : text;
        }
        // No factor is above 1, so among factors a larger figure is a percentage.
        if (input == Column.TOLERANCE
                ? column.unit().equals("%")
                : column.use().unit().equals(Duty.FACTOR) && Numerals.isPlain(text) && !Cells.isFraction(text)) {
            text = withUnit(text, "%");
        } else if (input == Column.FREQUENCY && text.contains("/") && column.says("ch(?:annel)?\\W*freq*")) {
            text = text.replaceFirst("^\\d{1,6} ?/ ?(?=\\d{3,}[^/]*$)", "");
        }
        above[column.index] = text;
        return SheetText.unescape(text);
    }

    /** Joins a high frequency to the low one, a measuring distance to its field strength, and a form to its power. */
    private void addCompanion(Entry entry, Map<Column, String> texts, ReadColumn column) {
        Column input = switch (column.meaning()) {
            case HIGH_FREQUENCY -> Column.FREQUENCY;
            case FIELD_DISTANCE -> Column.POWER;
            case POWER_FORM ->
                column.index > 0 ? table.columns.get(column.index - 1).input() : null;
            default -> null;
        };
        if (input == null || column.blank(entry) || Texts.meansEmpty(texts.getOrDefault(input, ""))) {
            return;
        }
        String whole = withUnit(texts.getOrDefault(input, ""), notation(input).unit());
        String text = withUnit(column.cell(entry), column.use().unit());
        if (column.meaning() != Meaning.FIELD_DISTANCE) {
            texts.put(input, whole + (column.meaning() == Meaning.HIGH_FREQUENCY ? " to " : " ") + text);
        } else if (whole.contains("V/m")
                && !whole.matches(".*V/m.*\\d.*")
                && !(column.stated() && notation(input).measuredAt() != null)) {
            texts.put(input, whole + " @ " + text);
        }
    }

    private static String withUnit(String text, String unit) {
        return Numerals.isBare(text) ? text + " " + unit : text;
    }

    private static @Nullable Column addsTo(Meaning meaning) {
        return switch (meaning) {
            case ARRAY_GAIN -> Column.GAIN;
            case CHAIN_POWER, ANTENNAS -> Column.POWER;
            default -> null;
        };
    }

    /** Adds another chain's power, an array's gain, or the other antennas, to the row's own. */
    private void addUp(Entry entry, Map<Column, Cell> cells, ReadColumn column) {
        Column input = addsTo(column.meaning());
        if (input == null || column.blank(entry)) {
            return;
        }
        String text = Cells.bare(column.cell(entry));
        Value own = cell(cells, input).value();
        try {
            if (column.meaning() == Meaning.CHAIN_POWER && !cell(cells, input).bad()) {
                Power chain = (Power) Column.POWER.parse(text, column.notation());
                cells.put(input, Cell.of(own instanceof Power power ? CombinedCells.withChain(power, chain) : chain));
            } else if (own instanceof Gain gain) {
                double db = Gain.parse(text, Notation.of(table.mark, "")).toDbi(true);
                cells.put(input, Cell.of(CombinedCells.withArray(gain, db)));
            } else if (column.meaning() == Meaning.ANTENNAS) {
                CombinedCells.antennas(cells, text, !column.use().unit().equals("uncorrelated"));
            }
        } catch (BadValueException e) {
            cells.put(input, Cell.unread(text, "in " + column + ", " + e.getMessage()));
        }
    }

    /** A row that leaves the input column empty, as an NFC row gives only its EIRP, is read from the other. */
    private void powerFromPrinted(Entry entry, Map<Column, Cell> cells) {
        for (ReadColumn column : table.columns) {
            boolean power = column.meaning() == Meaning.PRINTED_POWER || column.meaning() == Meaning.PRINTED_EIRP;
            if (power && !column.notation().unit().isEmpty() && !column.blank(entry)) {
                Notation notation = new Notation(table.mark, column.notation().unit(), column.header.form(), null);
                cells.putAll(Column.POWER.read(column.cell(entry), notation));
                return;
            }
        }
    }
}
