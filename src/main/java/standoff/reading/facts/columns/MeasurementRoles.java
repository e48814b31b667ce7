package standoff.reading.facts.columns;

import java.util.List;
import standoff.project.Column;
import standoff.reading.choices.ColumnUse;
import standoff.units.Texts;
import standoff.vocabulary.Header;
import standoff.vocabulary.Meaning;
import standoff.vocabulary.Numerals;
import standoff.vocabulary.Term;

/** Settles which columns hold measurements. One decides its row, so no header is taken for one on a guess. */
final class MeasurementRoles {
    private MeasurementRoles() {}

    static void settle(Roles roles) {
        boolean estimates = roles.table.listing().section().outwards().stream()
                .anyMatch(section -> Term.ESTIMATED.in(Texts.folded(section.title())));
        for (Column input : Column.MEASUREMENTS) {
            Meaning meaning = Meaning.valueOf(input.name());
            for (int column : roles.open(meaning)) {
                roles.set(column, estimates ? Meaning.IGNORE : meaning);
            }
        }
        for (int column : roles.open(Meaning.IGNORE)) {
            Header header = roles.header(column);
            if (!estimates
                    && header.mayBeMeasuredSar()
                    && roles.table.values(column).anyMatch(Numerals::isValue)) {
                roles.setUnread(column, Meaning.IGNORE);
                roles.ask(
                        OpenPoint.Kind.MISSING,
                        column,
                        "does " + roles.table.name(column)
                                + " hold the reported SAR, which is scaled to the tune-up power, and over which mass?",
                        List.of(
                                roles.option("Reported, over 1 g", column, new ColumnUse(Meaning.SAR_1G, "")),
                                roles.option("Reported, over 10 g", column, new ColumnUse(Meaning.SAR_10G, "")),
                                roles.option("Something else", column, ColumnUse.IGNORED)));
            }
        }
    }
}
