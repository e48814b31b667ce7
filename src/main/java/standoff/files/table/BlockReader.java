package standoff.files.table;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import standoff.files.ResultsCsv;
import standoff.files.SheetText;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.project.RowReader;
import standoff.units.DecimalMark;
import standoff.units.Notation;
import standoff.units.Texts;

/** Turns the rows of one block into cells, once its columns' uses are settled. */
final class BlockReader {
    private static final Set<Column> REQUIRED = EnumSet.of(Column.FREQUENCY, Column.POWER, Column.GAIN);

    private final Block block;
    private final List<ColumnUse> uses;
    private final DecimalMark mark;
    private final Choices.@Nullable Blanks blanks;
    private final Map<Column, Notation> notations = new EnumMap<>(Column.class);
    private final RowReader reader = new RowReader(column -> notations.getOrDefault(column, Notation.PLAIN));
    private final String[] above;
    private final boolean plain;
    private int blankUnderValue = -1;

    BlockReader(Block block, List<ColumnUse> uses, DecimalMark mark, Choices.@Nullable Blanks blanks) {
        this.block = block;
        this.uses = uses;
        this.mark = mark;
        this.blanks = blanks;
        this.above = new String[uses.size()];
        Arrays.fill(above, "");
        this.plain = isPlain(block);
        uses.forEach(use -> Optional.ofNullable(use.meaning().column())
                .ifPresent(column -> notations.put(column, use.notation(mark))));
    }

    /** Whether every input's header is that of the plain form, in which a blank cell has a defined meaning. */
    static boolean isPlain(Block block) {
        return block.headers().stream()
                .allMatch(header -> !header.recognised()
                        || ResultsCsv.isResult(header.text())
                        || (header.kind().column() == null && !header.kind().printed())
                        || Column.ALL.stream()
                                .anyMatch(column -> column.header().equalsIgnoreCase(header.text())));
    }

    /** The cells of the next row. The radio and the mode are left out where the table has no column for them. */
    Map<Column, Cell> read(Block.Entry entry, boolean continuesLabel) {
        Map<Column, String> texts = new EnumMap<>(Column.class);
        blankUnderValue = -1;
        for (int column = 0; column < uses.size(); column++) {
            Column input = uses.get(column).meaning().column();
            if (input != null && input.isName()) {
                texts.merge(input, label(entry, column), (first, second) -> (first + " " + second).strip());
            } else if (input != null) {
                texts.put(input, value(entry, column, input, continuesLabel));
            }
        }
        addCompanion(entry, texts, Meaning.HIGH_FREQUENCY, Column.FREQUENCY);
        addCompanion(entry, texts, Meaning.FIELD_DISTANCE, Column.POWER);
        Map<Column, Cell> cells = reader.read(texts);
        if (cells.getOrDefault(Column.POWER, Cell.BLANK).blank()
                && cells.getOrDefault(Column.MEASURED, Cell.BLANK).blank()) {
            powerFromPrinted(entry, cells);
        }
        return cells;
    }

    /** The column in which the last row read had a blank that may be part of a merged cell, or −1. */
    int blankUnderValue() {
        return blankUnderValue;
    }

    private String label(Block.Entry entry, int column) {
        String text = block.cell(entry, column);
        if (!Texts.meansEmpty(text)) {
            above[column] = SheetText.unescape(text);
        }
        return above[column];
    }

    private String value(Block.Entry entry, int column, Column input, boolean continuesLabel) {
        String text = block.cell(entry, column);
        if (!text.isEmpty()) {
            above[column] = text;
            return SheetText.unescape(text);
        }
        if (blanks == Choices.Blanks.ABOVE && input != Column.MEASURED) {
            return above[column];
        }
        if (blanks == null
                && blankUnderValue < 0
                && !Texts.meansEmpty(above[column])
                && !plain
                && !REQUIRED.contains(input)
                && input != Column.MEASURED) {
            boolean onlyTheFirst = block.entries().size() > 2
                    && block.entries().get(1).equals(entry)
                    && block.values(column).limit(2).count() == 1;
            blankUnderValue = continuesLabel || onlyTheFirst ? column : -1;
        }
        return text;
    }

    /** Joins a high frequency to the low one, or a measuring distance to its field strength. */
    private void addCompanion(Block.Entry entry, Map<Column, String> texts, Meaning companion, Column input) {
        for (int column = 0; column < uses.size(); column++) {
            String text = uses.get(column).meaning() == companion ? block.cell(entry, column) : "";
            String main = texts.getOrDefault(input, "");
            boolean noFieldStrength = input == Column.POWER
                    && !text.isEmpty()
                    && !(main + notations.getOrDefault(input, Notation.PLAIN).unit()).contains("V/m");
            if (text.isEmpty() || Texts.meansEmpty(text) || Texts.meansEmpty(main) || noFieldStrength) {
                continue;
            }
            String unit = notations.getOrDefault(input, Notation.PLAIN).unit();
            texts.put(
                    input,
                    withUnit(main, unit)
                            + (input == Column.POWER ? " @ " : " to ")
                            + withUnit(text, uses.get(column).unit()));
        }
    }

    private static String withUnit(String text, String unit) {
        return Numerals.isBare(text) ? text + " " + unit : text;
    }

    /** A row that leaves the input column empty, as an NFC row gives only its EIRP, is read from the other. */
    private void powerFromPrinted(Block.Entry entry, Map<Column, Cell> cells) {
        for (int column = 0; column < uses.size(); column++) {
            ColumnUse use = uses.get(column);
            Header header = block.headers().get(column);
            boolean power = use.meaning() == Meaning.PRINTED_POWER || use.meaning() == Meaning.PRINTED_EIRP;
            boolean dutyTwice = !cells.getOrDefault(Column.DUTY, Cell.BLANK).blank();
            if (power
                    && !dutyTwice
                    && !use.notation(mark).unit().isEmpty()
                    && !Texts.meansEmpty(block.cell(entry, column))) {
                cells.putAll(Column.POWER.read(
                        block.cell(entry, column),
                        new Notation(mark, use.notation(mark).unit(), header.form(), null)));
                return;
            }
        }
    }
}
