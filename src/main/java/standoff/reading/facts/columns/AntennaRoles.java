package standoff.reading.facts.columns;

import java.util.List;
import standoff.project.Column;
import standoff.reading.choices.Question.Option;
import standoff.vocabulary.Meaning;
import standoff.vocabulary.Term;

/** Settles how several antennas add up. */
final class AntennaRoles {
    private AntennaRoles() {}

    static void settle(Table table) {
        boolean wholeGain = table.used(Meaning.GAIN).stream().anyMatch(gain -> gain.says(Term.WHOLE_GAIN));
        Table.set(table.open(Meaning.ARRAY_GAIN), wholeGain ? Meaning.IGNORE : Meaning.ARRAY_GAIN);
        for (ReadColumn power : table.powers()) {
            boolean each = power.says(Term.PER_ANTENNA);
            for (ReadColumn count : table.open(Meaning.ANTENNAS)) {
                boolean several = count.sample().anyMatch(n -> n > 1);
                count.set(Meaning.IGNORE);
                count.unread = several && count.stated() && !each;
                if (several && (each || !(power.says(Term.TOTAL) || count.stated()))) {
                    askHowTheyAdd(power, count, each);
                }
            }
            if (each && !table.headed(Meaning.ANTENNAS) && !power.chosen) {
                String text =
                        " is the power of each antenna, and the document does not say how many transmit. Add a column \"Number of antennas\", or say that it is one.";
                OpenPoint.missing(power, power + text).or("One antenna", power.use());
            }
        }
        for (ReadColumn gain : table.used(Meaning.GAIN)) {
            boolean open = !table.headed(Meaning.CHAINS) && !table.inPlainForm() && !gain.chosen;
            if (open && gain.firstValues().anyMatch(cell -> cell.contains("/"))) {
                Option usual = Option.column(gain.key(), gain.use());
                Option other = Option.set("", "", Column.CHAINS, "uncorrelated");
                OpenPoint.slight(gain, "are the chains in " + gain + " correlated?", "Correlated")
                        .or(Option.all("Uncorrelated", List.of(usual, other)));
            }
        }
    }

    private static void askHowTheyAdd(ReadColumn power, ReadColumn count, boolean each) {
        String text = " the power of each, and are their signals correlated, as in beamforming?";
        OpenPoint point = OpenPoint.rivals(count, "there are several antennas. Is " + power + text)
                .or("Of each, correlated", Meaning.ANTENNAS, "correlated")
                .or("Of each, uncorrelated", Meaning.ANTENNAS, "uncorrelated");
        if (!each) {
            point.or("Of all together", Meaning.IGNORE);
        }
    }
}
