package standoff.audit;

import org.jspecify.annotations.Nullable;
import standoff.reading.columns.Table;
import standoff.reading.document.Place;
import standoff.reading.facts.Entry;
import standoff.units.DecimalMark;
import standoff.units.Texts;

/** A line of a table that prints results, with the row that they are of. */
record PrintedRow(Table table, Entry entry, AuditedRow row, DecimalMark mark) {
    String text(int column) {
        return table.cell(entry, column);
    }

    Place place(int column) {
        return table.place(entry, column);
    }

    @Nullable
    PrintedFigure figure(PrintedColumn column) {
        String text = text(column.index());
        Numeral numeral = column.kind() == Kind.VERDICT || Texts.meansEmpty(text)
                ? null
                : Numeral.of(text, place(column.index()), mark);
        return numeral == null ? null : new PrintedFigure(column, numeral, row);
    }

    boolean agrees(PrintedColumn column) {
        PrintedFigure figure = figure(column);
        return figure != null && figure.agrees(Errors.NONE);
    }
}
