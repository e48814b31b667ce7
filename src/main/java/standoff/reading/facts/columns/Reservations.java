package standoff.reading.facts.columns;

import static standoff.units.Lists.those;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.project.Topic;
import standoff.reading.document.Place;
import standoff.reading.facts.Entry;
import standoff.reading.facts.NameClaims;
import standoff.reading.facts.results.PrintedColumn;
import standoff.reading.facts.results.PrintedVerdict;
import standoff.units.DecimalMark;
import standoff.units.Power;
import standoff.units.PowerForm;
import standoff.units.Texts;
import standoff.vocabulary.Meaning;
import standoff.vocabulary.Numerals;
import standoff.vocabulary.Term;

/** What a table says beside its inputs that may mean more exposure than they give. A person must see it, so the table is not plain. */
public final class Reservations {
    /** One cell, and why it is shown. */
    public record Reservation(Topic topic, String text, Place place) {}

    private static final Pattern RAISED_DIGIT = Pattern.compile("\\d[¹²³⁴⁵⁶⁷⁸⁹]");
    private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2}\\.[05]00");

    private Reservations() {}

    /** The first of each column. {@code cells} are what each of the entries was read as. */
    public static List<Reservation> of(Table table, List<Entry> entries, List<Map<Column, Cell>> cells) {
        List<Reservation> found = new ArrayList<>();
        boolean ours = table.columns.stream().anyMatch(ReadColumn::ownResult);
        for (ReadColumn column : those(table.own(), each -> !ours && !each.hidden)) {
            IntFunction<String> alone = i -> entries.get(i).looks().hidden()
                    ? ""
                    : why(column, entries.get(i), cells.get(i), i == 0 ? Map.of() : cells.get(i - 1));
            Topic topic = column.meaning() == Meaning.DISTANCE ? Topic.DISTANCE : Topic.TRANSMITTERS;
            addFirst(found, topic, column, entries, alone);
            if (column.meaning() == Meaning.MODE && !table.uses(Meaning.PAIRS)) {
                Set<String> seen = new HashSet<>();
                addFirst(
                        found,
                        Topic.TOGETHER,
                        column,
                        entries,
                        i -> seen.add(column.cell(entries.get(i))) ? ofMode(column.cell(entries.get(i))) : "");
            }
            if (column.meaning() != Meaning.RADIO && column.says(Term.HARDWARE)) {
                Map<Object, String> modules = new HashMap<>();
                addFirst(
                        found,
                        Topic.TOGETHER,
                        column,
                        entries,
                        i -> ofModule(column, entries.get(i), cells.get(i), modules));
            }
        }
        return found;
    }

    private static void addFirst(
            List<Reservation> found, Topic topic, ReadColumn column, List<Entry> entries, IntFunction<String> reasons) {
        for (int i = 0; i < entries.size(); i++) {
            String why = reasons.apply(i);
            if (!why.isEmpty()) {
                String text = column.cell(entries.get(i));
                String what = "In " + column + ", " + (text.isEmpty() ? "a blank" : Texts.quoted(text));
                found.add(new Reservation(topic, what + " " + why + ".", column.place(entries.get(i))));
                return;
            }
        }
    }

    /** {@code modules} holds the first one of each radio above. */
    private static String ofModule(
            ReadColumn column, Entry entry, Map<Column, Cell> cells, Map<Object, String> modules) {
        String name = cells.getOrDefault(Column.RADIO, Cell.BLANK).text();
        Object radio =
                name.isEmpty() ? column.table.listing.name(entry).subject().technologies() : name;
        String own = column.cell(entry);
        boolean same = column.blank(entry) || own.equals(modules.computeIfAbsent(radio, key -> own));
        return same ? "" : "was taken for the same radio as a row above, whose modes take turns";
    }

    /** A mode may be on while another is. */
    private static String ofMode(String name) {
        boolean both = Term.TOGETHER.in(Texts.folded(name)) || Term.WITH_ANOTHER.in(Texts.folded(name));
        return both ? "was taken to take turns with its radio's other modes" : "";
    }

    private static String why(ReadColumn column, Entry entry, Map<Column, Cell> cells, Map<Column, Cell> above) {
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
        return switch (column.meaning()) {
            case RADIO, MODE -> plain ? "" : NameClaims.in(text).against(cells);
            case IGNORE -> plain || !column.known() ? "" : NameClaims.in(text).against(cells);
            case POWER, MEASURED -> ofPower(column, entry, cells.getOrDefault(column.input(), Cell.BLANK));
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
                Numerals.roughly(text) > ((text + column.use().unit()).contains("%") ? 100 : 1)
                        ? "is over the limit"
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

    private static String ofPower(ReadColumn column, Entry entry, Cell cell) {
        if (column.header.inWatts()
                && column.table.mark == DecimalMark.UNKNOWN
                && THOUSANDS.matcher(column.cell(entry)).matches()) {
            return "was read with a decimal point, which may part thousands";
        }
        PowerForm form = cell.value() instanceof Power power ? power.form() : PowerForm.CONDUCTED;
        if (form != PowerForm.CONDUCTED && column.says("conducted") && !column.header.radiated()) {
            return "was taken as radiated, against its header";
        }
        boolean erp = form == PowerForm.EIRP && column.mayBeErp(entry);
        return erp ? "was taken as the EIRP, and is 2.15 dB more if it is the ERP" : "";
    }
}
