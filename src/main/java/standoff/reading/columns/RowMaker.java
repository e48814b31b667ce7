package standoff.reading.columns;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import standoff.files.SheetText;
import standoff.project.Cell;
import standoff.project.Chains;
import standoff.project.Column;
import standoff.project.RowReader;
import standoff.reading.choices.Choices;
import standoff.reading.choices.ColumnUse;
import standoff.reading.facts.Cells;
import standoff.reading.facts.Entry;
import standoff.reading.facts.Listing;
import standoff.reading.facts.Section;
import standoff.units.BadValueException;
import standoff.units.Decibels;
import standoff.units.DecimalMark;
import standoff.units.Gain;
import standoff.units.Notation;
import standoff.units.Power;
import standoff.units.PowerUnit;
import standoff.units.Texts;
import standoff.units.Value;
import standoff.vocabulary.Header;
import standoff.vocabulary.Meaning;
import standoff.vocabulary.Numerals;
import standoff.vocabulary.Subject;
import standoff.vocabulary.Term;

/** Turns the rows of one table into cells, once its columns' uses are settled. */
public final class RowMaker {
    /** A figure in decibels among words, as in a remark. */
    public static final Pattern ADDED_DB = Pattern.compile("(?<![-\\d.,])\\d+(?:[.,]\\d+)? ?dB(?![a-zA-Zµ])");

    private static final int MOST_ANTENNAS = 64;

    private final Table table;
    private final List<ColumnUse> uses;
    private final DecimalMark mark;
    private final Choices.@Nullable Blanks blanks;
    private final boolean inheritsNames;
    private final boolean plainInputs;
    private final boolean twoAntennas;
    private final Map<Column, Notation> notations = new EnumMap<>(Column.class);
    private final RowReader reader = new RowReader(this::notation);
    private final String[] above;
    private @Nullable Section section;

    /** {@code inheritsNames} says that a blank name is the one above it. */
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
        uses.forEach(use -> Optional.ofNullable(use.meaning().column())
                .ifPresent(column -> notations.put(column, use.notation(mark))));
        this.twoAntennas = antennasTakeTurns(table, uses);
        this.plainInputs = uses.stream()
                .map(ColumnUse::meaning)
                .allMatch(meaning -> meaning.column() != null || meaning.printed() || meaning == Meaning.IGNORE);
    }

    static boolean antennasTakeTurns(Table table, List<ColumnUse> uses) {
        return IntStream.range(0, uses.size())
                        .filter(column -> uses.get(column).meaning() == Meaning.POWER
                                || uses.get(column).meaning() == Meaning.MEASURED)
                        .mapToObj(column ->
                                Subject.of(table.headers().get(column).text()).marks(Subject.Aspect.ANTENNA))
                        .filter(antenna -> antenna.size() == 1)
                        .distinct()
                        .count()
                > 1;
    }

    private Notation notation(Column column) {
        return notations.getOrDefault(column, Notation.PLAIN);
    }

    /** The cells of the next row. The radio and the mode are left out where the table has no column for them. */
    public Map<Column, Cell> read(Entry entry) {
        Map<Column, String> texts = new EnumMap<>(Column.class);
        for (int column = 0; column < uses.size(); column++) {
            Column input = uses.get(column).meaning().column();
            if (input != null && input.isName()) {
                texts.merge(input, label(entry, column), (first, second) -> (first + " " + second).strip());
            } else if (input != null) {
                texts.put(input, value(entry, column, input));
            }
        }
        section = entry.section();
        for (int column = 0; !plainInputs && column < uses.size(); column++) {
            addCompanion(entry, texts, column);
        }
        Map<Column, Cell> cells = reader.read(texts);
        for (Map.Entry<Column, String> text : texts.entrySet()) {
            if (requireNonNull(cells.get(text.getKey())).bad()) {
                texts.replaceAll((column, written) -> Cells.tidy(column, written, notation(column)));
                cells = reader.read(texts);
                break;
            }
        }
        if (cells.getOrDefault(Column.POWER, Cell.BLANK).blank()
                && cells.getOrDefault(Column.MEASURED, Cell.BLANK).blank()) {
            powerFromPrinted(entry, cells);
        }
        if (twoAntennas
                && Term.TOTAL.in(Texts.folded(table.listing().labels(entry)))
                && cells.getOrDefault(Column.POWER, Cell.BLANK).value() instanceof Power one
                && cells.getOrDefault(Column.MEASURED, Cell.BLANK).value() instanceof Power other) {
            // Antennas that take turns in other modes transmit together in MIMO.
            cells.put(Column.POWER, Cell.of(raised(one, 1 + other.toMilliwatts() / one.toMilliwatts())));
            cells.put(Column.MEASURED, Cell.BLANK);
        }
        for (int column = 0; !plainInputs && column < uses.size(); column++) {
            addUp(entry, cells, column);
        }
        for (Map.Entry<Integer, String> flaw : entry.looks().flaws().entrySet()) {
            Column input = flaw.getKey() < table.width()
                    ? uses.get(flaw.getKey()).meaning().column()
                    : null;
            if (input != null && !input.isName()) {
                cells.put(input, Cell.unread(entry.cell(flaw.getKey()), flaw.getValue()));
            }
        }
        return cells;
    }

    /** Rows with a blank name under a heading of their own belong to that heading, and not to the name before it. */
    private String label(Entry entry, int column) {
        String text = table.cell(entry, column);
        if (!Texts.meansEmpty(text)) {
            String name = SheetText.unescape(text.indexOf('\n') < 0 ? text : text.replaceAll("(?<=\\w-)\n", ""));
            above[column] =
                    name.length() < 5 ? Listing.qualified(table.headers().get(column), name) : name;
        } else if (!inheritsNames || !entry.section().equals(section)) {
            above[column] = "";
        }
        return above[column];
    }

    private String value(Entry entry, int column, Column input) {
        String text = table.cell(entry, column);
        if (!text.isEmpty()) {
            Header header = table.headers().get(column);
            above[column] = input == Column.TOLERANCE && header.unit().equals("%")
                    ? withUnit(text, "%")
                    : input == Column.FREQUENCY && text.contains("/") && header.says("ch(?:annel)?\\W*freq*")
                            ? text.replaceFirst("^\\d{1,6} ?/ ?(?=\\d{3,}[^/]*$)", "")
                            : text;
            return SheetText.unescape(above[column]);
        }
        return blanks == Choices.Blanks.ABOVE && input != Column.MEASURED && !table.stated(column)
                ? above[column]
                : text;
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

    /** Adds another chain's power, an array's gain, or the other antennas, to the row's own. */
    private void addUp(Entry entry, Map<Column, Cell> cells, int column) {
        ColumnUse use = uses.get(column);
        String text = Cells.bare(table.cell(entry, column));
        Column input = use.meaning() == Meaning.ARRAY_GAIN ? Column.GAIN : Column.POWER;
        boolean adds = use.meaning() == Meaning.CHAIN_POWER
                || use.meaning() == Meaning.ARRAY_GAIN
                || use.meaning() == Meaning.ANTENNAS;
        Value own = cells.getOrDefault(input, Cell.BLANK).value();
        if (use.meaning() == Meaning.ARRAY_GAIN && text.matches("(?s).*\\p{L}{3} .*|\\p{L}{3,}")) {
            text = ADDED_DB.matcher(text)
                    .results()
                    .map(MatchResult::group)
                    .findFirst()
                    .orElse("");
        }
        if (!adds || Texts.meansEmpty(text)) {
            return;
        }
        try {
            if (use.meaning() == Meaning.CHAIN_POWER
                    && !cells.getOrDefault(input, Cell.BLANK).bad()) {
                Power chain = (Power) Column.POWER.parse(text, use.notation(mark));
                cells.put(
                        input,
                        Cell.of(
                                own instanceof Power power
                                        ? raised(power, 1 + chain.toMilliwatts() / power.toMilliwatts())
                                        : chain));
            } else if (own instanceof Gain gain) {
                double db = Gain.parse(text, Notation.of(mark, "")).toDbi(true);
                cells.put(
                        input,
                        Cell.of(new Gain(
                                gain.chainsDbi().stream()
                                        .map(dbi -> rounded(dbi + db))
                                        .toList(),
                                Gain.Unit.DBI)));
            } else if (use.meaning() == Meaning.ANTENNAS) {
                antennas(cells, text, use.unit());
            }
        } catch (BadValueException e) {
            cells.put(input, Cell.unread(text, "in " + table.name(column) + ", " + e.getMessage()));
        }
    }

    /** Makes the cells of one antenna those of this many. */
    public static void antennas(Map<Column, Cell> cells, String text, String chains) {
        if (!text.matches("\\d{1,2}") || Integer.parseInt(text) < 1 || Integer.parseInt(text) > MOST_ANTENNAS) {
            throw new BadValueException("this is not a number of antennas from 1 to 64");
        }
        int count = Integer.parseInt(text);
        boolean correlated = !chains.equals("uncorrelated");
        for (Column power : List.of(Column.POWER, Column.MEASURED)) {
            if (cells.getOrDefault(power, Cell.BLANK).value() instanceof Power each) {
                cells.put(power, Cell.of(raised(each, each.radiated() && correlated ? count * count : count)));
            }
        }
        if (count > 1
                && cells.getOrDefault(Column.GAIN, Cell.BLANK).value() instanceof Gain gain
                && gain.chains().size() == 1) {
            cells.put(
                    Column.GAIN,
                    Cell.of(new Gain(Collections.nCopies(count, gain.chains().get(0)), gain.unit())));
            cells.put(Column.CHAINS, Cell.of(correlated ? Chains.CORRELATED : Chains.UNCORRELATED));
        }
    }

    private static Power raised(Power power, double factor) {
        return new Power(
                Math.ceil(1000 * (power.toDbm() + Decibels.ofFactor(factor)) - 1e-6) / 1000,
                PowerUnit.DBM,
                power.form(),
                null);
    }

    private static double rounded(double db) {
        return Math.rint(db * 1e6) / 1e6;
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
                cells.putAll(Column.POWER.read(
                        table.cell(entry, column),
                        new Notation(
                                mark,
                                use.notation(mark).unit(),
                                table.headers().get(column).form(),
                                null)));
                return;
            }
        }
    }
}
