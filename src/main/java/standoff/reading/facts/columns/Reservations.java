package standoff.reading.facts.columns;

import static standoff.units.Lists.those;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.project.Topic;
import standoff.reading.document.Place;
import standoff.reading.facts.Cells;
import standoff.reading.facts.Entry;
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

    private final ReadColumn column;
    private final NameColumn names;
    private final boolean typicalColumn;
    private final boolean mayBeRange;

    private Reservations(ReadColumn column) {
        this.column = column;
        this.names = new NameColumn(column);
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
            String why = alone.isEmpty() ? names.ofTakingTurns(entry, cells.get(i)) : alone;
            if (!why.isEmpty()) {
                Topic own = column.meaning() == Meaning.DISTANCE ? Topic.DISTANCE : Topic.TRANSMITTERS;
                String cell = column.cell(entry).isEmpty() ? "a blank" : Texts.quoted(column.cell(entry));
                String text = "In " + column + ", " + cell + " " + why + ".";
                return Optional.of(new Reservation(alone.isEmpty() ? Topic.TOGETHER : own, text, column.place(entry)));
            }
        }
        return Optional.empty();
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
            case RADIO, MODE -> plain ? "" : names.ofTheRow(text, cells);
            case IGNORE -> column.known() ? names.ofTheRow(text, cells) : "";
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
            case PRINTED_RATIO -> {
                String unit = text.contains("%") ? "%" : column.use().unit();
                yield ResultUnits.toBase(Numerals.roughly(text), unit) > 1 ? "is over the limit" : "";
            }
            case DISTANCE ->
                mayBeRange && Cells.centimetres(text, column.notation()) > 100
                        ? "was taken as the distance from people, and may be the radio's range"
                        : "";
            case PRINTED_MARGIN -> Numerals.roughly(text) < 0 ? "is over the limit" : "";
            case PRINTED_DISTANCE -> {
                double reached = Harm.of(Column.DISTANCE, Column.DISTANCE.cell(text, column.notation()));
                double own = Harm.of(Column.DISTANCE, cells.getOrDefault(Column.DISTANCE, Cell.BLANK));
                yield reached < own ? "is further than the row's distance" : "";
            }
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
