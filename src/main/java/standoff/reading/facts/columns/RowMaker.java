package standoff.reading.facts.columns;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import standoff.bands.Subject;
import standoff.files.SheetText;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.project.RowReader;
import standoff.reading.choices.Choices;
import standoff.reading.choices.ColumnUse;
import standoff.reading.facts.Cells;
import standoff.reading.facts.Entry;
import standoff.reading.facts.Listing;
import standoff.reading.facts.Section;
import standoff.units.BadValueException;
import standoff.units.DecimalMark;
import standoff.units.Duty;
import standoff.units.Gain;
import standoff.units.Notation;
import standoff.units.Power;
import standoff.units.PowerForm;
import standoff.units.Texts;
import standoff.units.Value;
import standoff.vocabulary.Header;
import standoff.vocabulary.Meaning;
import standoff.vocabulary.Numerals;

/** Turns the rows of one table into cells, once its columns' uses are settled. */
public final class RowMaker {

    private final Table table;
    private final List<ColumnUse> uses;
    private final DecimalMark mark;
    private final Choices.@Nullable Blanks blanks;
    private final boolean inheritsNames;

    private final boolean twoAntennas;
    private final Map<Column, Notation> notations = new EnumMap<>(Column.class);
    private final RowReader reader = new RowReader(this::notation);
    private final String[] above;
    private final int radio;
    private String radioAbove = "";
    private @Nullable Section section;

    /** {@code inheritsNames} says that a blank mode is the one above it, within one radio. */
    public RowMaker(
            Table table,
            List<ColumnUse> uses,
            DecimalMark mark,
            Choices.@Nullable Blanks blanks,
            boolean inheritsNames) {
        this.table = table;
        this.uses = uses;
        this.mark = mark;
        this.blanks = blanks;
        this.inheritsNames = inheritsNames;
        this.above = new String[uses.size()];
        Arrays.fill(above, "");
        this.radio = uses.stream().map(ColumnUse::meaning).toList().indexOf(Meaning.RADIO);
        uses.forEach(use -> Optional.ofNullable(use.meaning().column())
                .ifPresent(column -> notations.putIfAbsent(column, use.notation(mark))));
        this.twoAntennas = antennasTakeTurns(table, uses);
    }

    private static boolean antennasTakeTurns(Table table, List<ColumnUse> uses) {
        return IntStream.range(0, uses.size())
                        .filter(column -> uses.get(column).meaning() == Meaning.POWER
                                || uses.get(column).meaning() == Meaning.MEASURED)
                        .mapToObj(column ->
                                Subject.of(table.header(column).text()).marks(Subject.Aspect.ANTENNA))
                        .filter(antenna -> antenna.size() == 1)
                        .distinct()
                        .count()
                > 1;
    }

    private Notation notation(Column column) {
        return notations.getOrDefault(column, Notation.PLAIN);
    }

    /** The cells of the next row. A blank radio stays blank, and a name is left out where the table has no column for it. */
    public Map<Column, Cell> read(Entry entry) {
        forgetAcrossRadios(entry);
        Map<Column, String> texts = new EnumMap<>(Column.class);
        Map<Integer, String> seconds = new LinkedHashMap<>();
        for (int column = 0; column < uses.size(); column++) {
            Column input = uses.get(column).meaning().column();
            if (input != null && input.isName()) {
                texts.merge(input, label(entry, column, input), (first, second) -> (first + " " + second).strip());
            } else if (input != null) {
                String text = value(entry, column, input);
                if (texts.putIfAbsent(input, text) != null) {
                    seconds.put(column, text);
                }
            }
        }
        for (int column = 0; column < uses.size(); column++) {
            addCompanion(entry, texts, column);
        }
        Map<Column, Cell> cells = parsed(texts);
        seconds.forEach((column, text) -> {
            Column input = requireNonNull(uses.get(column).meaning().column());
            Cells.read(input, text, uses.get(column).notation(mark))
                    .forEach((each, cell) ->
                            cells.merge(each, cell, (one, other) -> CombinedCells.both(each, one, other)));
        });
        if (cells.getOrDefault(Column.POWER, Cell.BLANK).blank()
                && cells.getOrDefault(Column.MEASURED, Cell.BLANK).blank()) {
            powerFromPrinted(entry, cells);
        }
        if (twoAntennas
                && table.listing().name(entry).total()
                && cells.getOrDefault(Column.POWER, Cell.BLANK).value() instanceof Power one
                && cells.getOrDefault(Column.MEASURED, Cell.BLANK).value() instanceof Power other) {
            // Antennas that take turns in other modes transmit together in MIMO.
            cells.put(Column.POWER, Cell.of(CombinedCells.withChain(one, other)));
            cells.put(Column.MEASURED, Cell.BLANK);
        }
        for (int column = 0; column < uses.size(); column++) {
            addUp(entry, cells, column);
        }
        entry.looks().spanned().forEach(column -> refuseMerged(entry, cells, column));
        entry.looks().flaws().forEach((column, flaw) -> refuse(entry, cells, column, flaw));
        return cells;
    }

    private Map<Column, Cell> parsed(Map<Column, String> texts) {
        Map<Column, Cell> cells = reader.read(texts);
        for (Column column : texts.keySet()) {
            if (requireNonNull(cells.get(column)).bad()) {
                texts.replaceAll((each, written) -> Cells.tidy(each, written, notation(each)));
                return reader.read(texts);
            }
        }
        return cells;
    }

    /** A figure in a cell that is merged across two columns is one column's at most. */
    private void refuseMerged(Entry entry, Map<Column, Cell> cells, int column) {
        if (column > 0
                && column < table.width()
                && Cells.isFigure(entry.cell(column))
                && !table.header(column).equals(table.header(column - 1))) {
            String why = "the cell is merged with that of " + table.name(column - 1) + ". Give each its own figure";
            refuse(entry, cells, column, why);
        }
    }

    private void refuse(Entry entry, Map<Column, Cell> cells, int column, String why) {
        Meaning meaning = column < table.width() ? uses.get(column).meaning() : Meaning.IGNORE;
        Column input = meaning.column() == null ? addsTo(meaning) : meaning.column();
        if (input != null && !input.isName()) {
            cells.put(input, Cell.unread(entry.cell(column), why));
        }
    }

    /** Under another heading or radio, a blank takes no name from above, and nothing that lessens exposure. */
    private void forgetAcrossRadios(Entry entry) {
        String own = radio < 0 ? "" : table.cell(entry, radio);
        if (!entry.section().equals(section) || !(own.isEmpty() || own.equalsIgnoreCase(radioAbove))) {
            for (int column = 0; column < above.length; column++) {
                Column input = uses.get(column).meaning().column();
                if (input != null
                        && (input.isName() || (blanks == Choices.Blanks.ABOVE && lessens(input, above[column])))) {
                    above[column] = "";
                }
            }
            radioAbove = own;
            section = entry.section();
        }
    }

    private boolean lessens(Column input, String text) {
        return input == Column.MARKETS || Harm.lessens(input, input.cell(text, notation(input)));
    }

    private String label(Entry entry, int column, Column input) {
        String text = table.cell(entry, column);
        if (!Texts.meansEmpty(text)) {
            String name = SheetText.unescape(text.indexOf('\n') < 0 ? text : text.replaceAll("(?<=\\w-)\n", ""));
            above[column] = name.length() < 5 ? Listing.qualified(table.header(column), name) : name;
        } else if (!inheritsNames || input == Column.RADIO) {
            above[column] = "";
        }
        return above[column];
    }

    private String value(Entry entry, int column, Column input) {
        String text = table.cell(entry, column);
        if (text.isEmpty()) {
            return blanks == Choices.Blanks.ABOVE
                            && input != Column.MEASURED
                            && input != Column.PAIRS
                            && !Column.MEASUREMENTS.contains(input)
                            && !table.stated(column)
                    ? above[column]
                    : text;
        }
        Header header = table.header(column);
        // No factor is above 1, so among factors a larger figure is a percentage.
        boolean percent = input == Column.TOLERANCE
                ? header.unit().equals("%")
                : input == Column.DUTY
                        && uses.get(column).unit().equals(Duty.FACTOR)
                        && Numerals.isPlain(text)
                        && !Cells.isFraction(text);
        above[column] = percent
                ? withUnit(text, "%")
                : input == Column.FREQUENCY && text.contains("/") && header.says("ch(?:annel)?\\W*freq*")
                        ? text.replaceFirst("^\\d{1,6} ?/ ?(?=\\d{3,}[^/]*$)", "")
                        : text;
        return SheetText.unescape(above[column]);
    }

    /** Joins a high frequency to the low one, a measuring distance to its field strength, and a form to its power. */
    private void addCompanion(Entry entry, Map<Column, String> texts, int column) {
        Meaning meaning = uses.get(column).meaning();
        Column input = switch (meaning) {
            case HIGH_FREQUENCY -> Column.FREQUENCY;
            case FIELD_DISTANCE -> Column.POWER;
            case POWER_FORM -> column > 0 ? uses.get(column - 1).meaning().column() : null;
            default -> null;
        };
        String text = table.cell(entry, column);
        String main = input == null ? "" : texts.getOrDefault(input, "");
        if (input == null || Texts.meansEmpty(text) || Texts.meansEmpty(main)) {
            return;
        }
        String whole = withUnit(main, notation(input).unit());
        if (meaning == Meaning.POWER_FORM) {
            texts.put(input, whole + " " + text);
        } else if (meaning == Meaning.HIGH_FREQUENCY) {
            texts.put(input, whole + " to " + withUnit(text, uses.get(column).unit()));
        } else if (whole.contains("V/m")
                && !whole.matches(".*V/m.*\\d.*")
                && !(table.stated(column) && notation(input).measuredAt() != null)) {
            texts.put(input, whole + " @ " + withUnit(text, uses.get(column).unit()));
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
    private void addUp(Entry entry, Map<Column, Cell> cells, int column) {
        ColumnUse use = uses.get(column);
        Column input = addsTo(use.meaning());
        String text = input == null ? "" : Cells.bare(table.cell(entry, column));
        if (input == null || Texts.meansEmpty(text)) {
            return;
        }
        Value own = cells.getOrDefault(input, Cell.BLANK).value();
        try {
            if (use.meaning() == Meaning.CHAIN_POWER
                    && !cells.getOrDefault(input, Cell.BLANK).bad()) {
                Power chain = (Power) Column.POWER.parse(text, use.notation(mark));
                cells.put(input, Cell.of(own instanceof Power power ? CombinedCells.withChain(power, chain) : chain));
            } else if (own instanceof Gain gain) {
                double db = Gain.parse(text, Notation.of(mark, "")).toDbi(true);
                cells.put(input, Cell.of(CombinedCells.withArray(gain, db)));
            } else if (use.meaning() == Meaning.ANTENNAS) {
                CombinedCells.antennas(cells, text, !use.unit().equals("uncorrelated"));
            }
        } catch (BadValueException e) {
            cells.put(input, Cell.unread(text, "in " + table.name(column) + ", " + e.getMessage()));
        }
    }

    /** A row that leaves the input column empty, as an NFC row gives only its EIRP, is read from the other. */
    private void powerFromPrinted(Entry entry, Map<Column, Cell> cells) {
        for (int column = 0; column < uses.size(); column++) {
            ColumnUse use = uses.get(column);
            boolean power = use.meaning() == Meaning.PRINTED_POWER || use.meaning() == Meaning.PRINTED_EIRP;
            boolean dutyTwice = !cells.getOrDefault(Column.DUTY, Cell.BLANK).blank();
            if (power
                    && !dutyTwice
                    && !use.notation(mark).unit().isEmpty()
                    && !Texts.meansEmpty(table.cell(entry, column))) {
                PowerForm form = table.header(column).form();
                Notation notation = new Notation(mark, use.notation(mark).unit(), form, null);
                cells.putAll(Column.POWER.read(table.cell(entry, column), notation));
                return;
            }
        }
    }
}
