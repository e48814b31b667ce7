package standoff.reading.facts.columns;

import static standoff.units.Lists.those;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.project.Topic;
import standoff.reading.document.Place;
import standoff.reading.facts.Cells;
import standoff.reading.facts.Entry;
import standoff.reading.facts.NameClaims;
import standoff.reading.facts.results.PrintedColumn;
import standoff.reading.facts.results.PrintedVerdict;
import standoff.reading.facts.results.ResultUnits;
import standoff.units.DecimalMark;
import standoff.units.Power;
import standoff.units.PowerForm;
import standoff.units.Texts;
import standoff.vocabulary.Meaning;
import standoff.vocabulary.Numerals;
import standoff.vocabulary.Term;

/** What a column says beside the inputs that may mean more exposure than they give. A person must see it, so the table is not plain. */
public final class Reservations {
    /** One cell, and why it is shown. */
    public record Reservation(Topic topic, String text, Place place) {}

    private static final Pattern RAISED_DIGIT = Pattern.compile("\\d[¹²³⁴⁵⁶⁷⁸⁹]");
    private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2}\\.[05]00");

    private static final Pattern SERIAL = Pattern.compile("(?<![\\d.])\\d{2,}$");

    private final ReadColumn column;
    private final boolean namesHardware;
    private final boolean typicalColumn;
    private final boolean mayBeRange;
    private final Map<String, NameClaims> claims = new HashMap<>();
    private final Set<String> modes = new HashSet<>();
    /** The first that is named for each radio. */
    private final Map<Object, String> hardware = new HashMap<>();

    private String radio = "";

    private Reservations(ReadColumn column) {
        this.column = column;
        this.namesHardware = column.meaning() != Meaning.RADIO && column.says(Term.HARDWARE);
        this.typicalColumn = column.says(Term.TYPICAL);
        this.mayBeRange = column.says(Term.REACH) && !column.says("separation|exposure") && !column.says(Term.PEOPLE);
    }

    /** The first of each column. {@code cells} are what each of the entries was read as. */
    public static List<Reservation> of(Table table, List<Entry> entries, List<Map<Column, Cell>> cells) {
        boolean ours = table.columns.stream().anyMatch(ReadColumn::ownResult);
        List<ReadColumn> shown = those(table.own(), column -> !ours && !column.hidden);
        return shown.stream()
                .flatMap(column -> new Reservations(column).first(entries, cells).stream())
                .toList();
    }

    private Optional<Reservation> first(List<Entry> entries, List<Map<Column, Cell>> cells) {
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            String alone = entry.looks().hidden() ? "" : why(entry, cells.get(i), i == 0 ? Map.of() : cells.get(i - 1));
            String why = !alone.isEmpty() ? alone : namesHardware ? ofHardware(entry, cells.get(i)) : ofMode(entry);
            if (!why.isEmpty()) {
                Topic own = column.meaning() == Meaning.DISTANCE ? Topic.DISTANCE : Topic.TRANSMITTERS;
                String cell = column.cell(entry).isEmpty() ? "a blank" : Texts.quoted(column.cell(entry));
                String text = "In " + column + ", " + cell + " " + why + ".";
                return Optional.of(new Reservation(alone.isEmpty() ? Topic.TOGETHER : own, text, column.place(entry)));
            }
        }
        return Optional.empty();
    }

    /** "Radio 12" says no more than "Radio 10" does, so a long table's names are looked at once. */
    private static String unnumbered(String name) {
        return SERIAL.matcher(name).replaceFirst("10");
    }

    /** A blank radio is the one above. */
    private String ofHardware(Entry entry, Map<Column, Cell> cells) {
        String name = Texts.folded(cells.getOrDefault(Column.RADIO, Cell.BLANK).text());
        radio = name.isEmpty() ? radio : name;
        Object key =
                radio.isEmpty() ? column.table.listing.name(entry).subject().technologies() : radio;
        String own = column.cell(entry);
        boolean same = column.blank(entry) || own.equals(hardware.computeIfAbsent(key, any -> own));
        return same ? "" : "was taken for the same radio as a row above, whose modes take turns";
    }

    /** A mode may be on while another is. */
    private String ofMode(Entry entry) {
        if (column.meaning() != Meaning.MODE
                || column.table.uses(Meaning.PAIRS)
                || !modes.add(unnumbered(column.cell(entry)))) {
            return "";
        }
        String words = Texts.folded(column.cell(entry));
        boolean path =
                column.table.uses(Meaning.RADIO) && column.table.entries().size() > 1 && Term.ONE_OF_SEVERAL.in(words);
        boolean both = path || Term.TOGETHER.in(words) || Term.WITH_ANOTHER.in(words);
        return both ? "was taken to take turns with its radio's other modes" : "";
    }

    private String why(Entry entry, Map<Column, Cell> cells, Map<Column, Cell> above) {
        String text = column.cell(entry);
        if (text.isEmpty()) {
            boolean merged = column.meaning() == Meaning.DISTANCE
                    && cells.getOrDefault(Column.RADIO, Cell.BLANK).text().isEmpty()
                    && Harm.of(Column.DISTANCE, above.getOrDefault(Column.DISTANCE, Cell.BLANK)) > 0;
            return merged
                    ? "was taken as the project's distance, though it may be merged with the closer one above"
                    : "";
        }
        boolean plain = Numerals.isPlain(text);
        if (!plain && column.meaning().input() && RAISED_DIGIT.matcher(text).find()) {
            return "was read without its raised digit";
        }
        if (!plain && column.meaning().printedFigure() && !Numerals.anyDigit(text) && !column.blank(entry)) {
            return "is no figure, and was not read";
        }
        return switch (column.meaning()) {
            case RADIO, MODE ->
                plain
                        ? ""
                        : claims.computeIfAbsent(unnumbered(text), NameClaims::in)
                                .against(cells);
            case IGNORE ->
                !column.known()
                        ? ""
                        : claims.computeIfAbsent(unnumbered(text), NameClaims::in)
                                .against(cells);
            case POWER, MEASURED -> ofPower(entry, cells.getOrDefault(column.input(), Cell.BLANK));
            case DUTY -> {
                if (column.unit().equals("%") && text.contains("/") && Numerals.roughly(text) >= 10) {
                    yield "was taken as a fraction, and may be two percentages";
                }
                boolean factor = plain && column.unit().isEmpty() && column.says("factor|ratio");
                yield factor && Numerals.roughly(text) > 1 && Numerals.roughly(text) < 100
                        ? "was taken as a percentage"
                        : "";
            }
            case PRINTED_RATIO ->
                ResultUnits.toBase(
                                        Numerals.roughly(text),
                                        text.contains("%") ? "%" : column.use().unit())
                                > 1
                        ? "is over the limit"
                        : "";
            case DISTANCE ->
                mayBeRange && Cells.centimetres(text, column.notation()) > 100
                        ? "was taken as the distance from people, and may be the radio's range"
                        : "";
            case PRINTED_MARGIN -> Numerals.roughly(text) < 0 ? "is over the limit" : "";
            case PRINTED_DISTANCE ->
                Harm.of(Column.DISTANCE, Column.DISTANCE.cell(text, column.notation()))
                                < Harm.of(Column.DISTANCE, cells.getOrDefault(Column.DISTANCE, Cell.BLANK))
                        ? "is further than the row's distance"
                        : "";
            case PRINTED_VERDICT -> {
                PrintedVerdict verdict = PrintedColumn.of(column).verdict(entry);
                yield column.blank(entry) || (verdict != null && verdict.passes()) ? "" : "does not say that it passes";
            }
            default -> "";
        };
    }

    private String ofPower(Entry entry, Cell cell) {
        if (column.header.inWatts()
                && column.table.mark == DecimalMark.UNKNOWN
                && THOUSANDS.matcher(column.cell(entry)).matches()) {
            return "was read with a decimal point, which may part thousands";
        }
        boolean typical = typicalColumn
                || (!Numerals.isValue(column.cell(entry)) && Term.TYPICAL.in(Texts.folded(column.cell(entry))));
        if (typical
                && column.meaning() == Meaning.POWER
                && !column.table.uses(Meaning.TOLERANCE)
                && !column.holdsPlusMinus()) {
            return "is a typical power, and was taken as the highest";
        }
        PowerForm form = cell.value() instanceof Power power ? power.form() : PowerForm.CONDUCTED;
        if (form != PowerForm.CONDUCTED && column.says("conducted") && !column.header.radiated()) {
            return "was taken as radiated, against its header";
        }
        boolean erp = form == PowerForm.EIRP && column.mayBeErp(entry);
        return erp ? "was taken as the EIRP, and is 2.15 dB more if it is the ERP" : "";
    }
}
