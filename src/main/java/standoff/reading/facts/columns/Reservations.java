package standoff.reading.facts.columns;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import standoff.files.ResultsCsv;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.project.Topic;
import standoff.reading.choices.ColumnUse;
import standoff.reading.document.Place;
import standoff.reading.facts.Entry;
import standoff.reading.facts.NameClaims;
import standoff.reading.facts.results.PrintedVerdict;
import standoff.units.DecimalMark;
import standoff.units.Power;
import standoff.units.PowerForm;
import standoff.units.Texts;
import standoff.vocabulary.Header;
import standoff.vocabulary.Meaning;
import standoff.vocabulary.Numerals;

/** What a table says beside its inputs that may mean more exposure than they give. A person must see it, so the table is not plain. */
public final class Reservations {
    /** One cell, and why it is shown. */
    public record Reservation(Topic topic, String text, Place place) {}

    private static final Pattern RAISED_DIGIT = Pattern.compile("\\d[¹²³⁴⁵⁶⁷⁸⁹]");
    private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2}\\.[05]00");

    private final Table table;
    private final List<ColumnUse> uses;
    private final DecimalMark mark;
    private final Map<Integer, Reservation> found = new TreeMap<>();

    private final boolean ours;
    private Map<Column, Cell> above = Map.of();

    public Reservations(Table table, List<ColumnUse> uses, DecimalMark mark) {
        this.table = table;
        this.uses = uses;
        this.mark = mark;
        this.ours = table.headers().stream().map(Header::text).anyMatch(ResultsCsv::isResult);
    }

    /** The first of each column. */
    public Collection<Reservation> found() {
        return found.values();
    }

    /** Looks at the next row, which was read as these cells. */
    public void see(Entry entry, Map<Column, Cell> cells) {
        for (int column = 0; !ours && column < table.width(); column++) {
            String text = entry.cell(column);
            String why = found.containsKey(column)
                            || table.hidden(column)
                            || entry.looks().hidden()
                    ? ""
                    : why(entry, column, text, cells);
            if (!why.isEmpty()) {
                Topic topic = uses.get(column).meaning() == Meaning.DISTANCE ? Topic.DISTANCE : Topic.TRANSMITTERS;
                String what = "In " + table.name(column) + ", " + (text.isEmpty() ? "a blank" : Texts.quoted(text));
                found.put(column, new Reservation(topic, what + " " + why + ".", entry.place(column)));
            }
        }
        above = cells;
    }

    private String why(Entry entry, int column, String text, Map<Column, Cell> cells) {
        Header header = table.header(column);
        ColumnUse use = uses.get(column);
        if (text.isEmpty()) {
            return use.meaning() == Meaning.DISTANCE && underACloserOne(cells)
                    ? "was taken as the project's distance, though it may be merged with the closer one above"
                    : "";
        }
        if (use.meaning().input()
                && !Numerals.isPlain(text)
                && RAISED_DIGIT.matcher(text).find()) {
            return "was read without its raised digit";
        }
        return switch (use.meaning()) {
            case RADIO, MODE, IGNORE ->
                Numerals.isPlain(text) || (use.meaning() == Meaning.IGNORE && !table.known(column))
                        ? ""
                        : NameClaims.in(text).against(cells);
            case POWER, MEASURED ->
                ofPower(entry, column, text, cells.getOrDefault(use.meaning().column(), Cell.BLANK));
            case DUTY ->
                header.unit().isEmpty()
                                && header.says("factor|ratio")
                                && Numerals.isPlain(text)
                                && Numerals.roughly(text) > 1
                                && Numerals.roughly(text) < 100
                        ? "was taken as a percentage"
                        : "";
            case PRINTED_RATIO ->
                Numerals.roughly(text) > (use.unit().equals("%") || text.contains("%") ? 100 : 1)
                        ? "is over the limit"
                        : "";
            case PRINTED_VERDICT -> PrintedVerdict.fails(text) ? "says that it does not pass" : "";
            default -> "";
        };
    }

    private boolean underACloserOne(Map<Column, Cell> cells) {
        return cells.getOrDefault(Column.RADIO, Cell.BLANK).text().isEmpty()
                && Harm.of(Column.DISTANCE, above.getOrDefault(Column.DISTANCE, Cell.BLANK)) > 0;
    }

    private String ofPower(Entry entry, int column, String text, Cell cell) {
        Header header = table.header(column);
        if (header.inWatts()
                && mark == DecimalMark.UNKNOWN
                && THOUSANDS.matcher(text).matches()) {
            return "was read with a decimal point, which may part thousands";
        }
        if (cell.value() instanceof Power power
                && power.radiated()
                && header.says("conducted")
                && header.form() == PowerForm.CONDUCTED) {
            return "was taken as radiated, against its header";
        }
        return cell.value() instanceof Power power && power.form() == PowerForm.EIRP && table.mayBeErp(entry, column)
                ? "was taken as the EIRP, and is 2.15 dB more if it is the ERP"
                : "";
    }
}
