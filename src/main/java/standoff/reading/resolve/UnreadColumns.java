package standoff.reading.resolve;

import java.util.List;
import standoff.files.ResultsCsv;
import standoff.project.Topic;
import standoff.reading.document.Place;
import standoff.reading.facts.Entry;
import standoff.reading.facts.columns.Table;
import standoff.units.Texts;
import standoff.vocabulary.Header;
import standoff.vocabulary.Meaning;

/** Accounts for each column of a band table that gives no input. */
final class UnreadColumns {
    private static final int MOST_CELLS = 4;

    private UnreadColumns() {}

    static void account(ResolvedTable resolved, ReadingLog log) {
        Table table = resolved.table();
        for (int column = 0; column < table.headers().size(); column++) {
            Meaning use = resolved.uses().get(column).meaning();
            boolean explained = resolved.explained().contains(column);
            if ((table.stated(column) || table.listing().madeOfFigures()) && (use != Meaning.IGNORE || explained)) {
                for (Entry entry : table.entries()) {
                    log.used.add(table.place(entry, column));
                }
            }
            if (!table.stated(column) && !log.facts.ownExport() && table.filled(column)) {
                account(resolved, column, explained, log);
            }
        }
    }

    private static void account(ResolvedTable resolved, int column, boolean explained, ReadingLog log) {
        Table table = resolved.table();
        Header header = table.header(column);
        Meaning use = resolved.uses().get(column).meaning();
        Place place = table.place(table.entries().get(0), column);
        if (table.hidden(column)) {
            String what = "The table's " + table.name(column) + " is hidden, and was "
                    + (use == Meaning.IGNORE ? "not read." : "read.");
            log.note("hidden", what);
            log.show(Topic.TRANSMITTERS, what, null);
            return;
        }
        boolean known = table.known(column)
                || resolved.keysUsed().contains(table.key(column))
                || resolved.keysUsed().contains(Integer.toString(column + 1))
                || ((use == Meaning.MODE || use == Meaning.RADIO) && table.holdsNames(column))
                || use == Meaning.HIGH_FREQUENCY
                || use == Meaning.POWER_FORM;
        boolean unread = use == Meaning.IGNORE
                && !explained
                && !(known && (!header.recognised() || ResultsCsv.isResult(header.text())));
        if (unread) {
            log.note("unread-column", "The table's " + table.name(column) + " was not read.");
        }
        if ((unread || !known) && !table.holdsRemarks(column)) {
            log.guess();
            if (unread && log.doubts.stream().noneMatch(doubt -> place.equals(doubt.place()))) {
                log.show(topic(table, column), describe(table, column), place);
            } else if (!unread && log.mayBePlain()) {
                log.show(
                        topic(table, column),
                        "The table's " + table.name(column) + " is not wholly understood, and was taken as: " + use,
                        place);
            }
        }
    }

    static Topic topic(Table table, int column) {
        return table.header(column).kind() == Meaning.DISTANCE ? Topic.DISTANCE : Topic.TRANSMITTERS;
    }

    static String describe(Table table, int column) {
        List<String> cells = table.hidden(column)
                ? List.of()
                : table.entries().stream()
                        .filter(entry -> !entry.looks().hidden())
                        .map(entry -> Texts.shortened(Texts.label(table.cell(entry, column)), 100))
                        .filter(cell -> !Texts.meansEmpty(cell))
                        .distinct()
                        .limit(MOST_CELLS + 1L)
                        .toList();
        return "The table's " + table.name(column) + " was not read: "
                + String.join("; ", cells.subList(0, Math.min(MOST_CELLS, cells.size())))
                + (cells.size() > MOST_CELLS ? "; …" : "");
    }
}
