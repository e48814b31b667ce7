package standoff.reading.resolve;

import static standoff.units.Lists.concat;

import java.util.List;
import standoff.reading.facts.columns.ReadColumn;
import standoff.reading.facts.columns.Table;
import standoff.units.Texts;
import standoff.vocabulary.Meaning;

/** Accounts for each column of a band table that gives no input. */
final class UnreadColumns {
    private static final int MOST_CELLS = 4;

    private UnreadColumns() {}

    static void account(ResolvedTable resolved, ReadingLog log) {
        Table table = resolved.table();
        for (ReadColumn column : table.columns) {
            if ((column.stated() || table.listing.madeOfFigures())
                    && (column.meaning() != Meaning.IGNORE || column.explained())) {
                table.entries().forEach(entry -> log.used.add(column.place(entry)));
            }
            if (!column.stated() && !log.ownExport && column.filled()) {
                account(resolved, column, log);
            }
        }
    }

    private static void account(ResolvedTable resolved, ReadColumn column, ReadingLog log) {
        Meaning use = column.meaning();
        String name = "The table's " + column;
        if (column.hidden) {
            log.warn("hidden", name + " is hidden, and was " + (use == Meaning.IGNORE ? "not read." : "read."), null);
            return;
        }
        boolean companion = use == Meaning.HIGH_FREQUENCY || use == Meaning.POWER_FORM;
        boolean names = (use == Meaning.MODE || use == Meaning.RADIO) && column.header.namesRows();
        boolean known = column.known() || resolved.named(column) || companion || names;
        boolean unread = use == Meaning.IGNORE
                && !column.explained()
                && !(known && (!column.header.recognised() || column.ownResult()));
        if (unread) {
            log.note("unread-column", name + " was not read.");
        }
        if ((unread || !known) && !column.holdsRemarks()) {
            log.guessed = true;
            if (unread && log.doubts.stream().map(Doubt::place).noneMatch(column.place()::equals)) {
                log.show(column.topic(), describe(resolved.table(), column), column.place());
            } else if (!unread && log.mayBePlain()) {
                log.show(column.topic(), name + " is not wholly understood, and was taken as: " + use, column.place());
            }
        }
    }

    static String describe(Table table, ReadColumn column) {
        List<String> cells = table.listing.shown().stream()
                .filter(entry -> !column.hidden && !column.blank(entry))
                .map(entry -> Texts.shortened(Texts.label(column.cell(entry)), 100))
                .distinct()
                .limit(MOST_CELLS + 1L)
                .toList();
        List<String> shown = cells.size() > MOST_CELLS ? concat(cells.subList(0, MOST_CELLS), List.of("…")) : cells;
        return "The table's " + column + " was not read: " + String.join("; ", shown);
    }
}
