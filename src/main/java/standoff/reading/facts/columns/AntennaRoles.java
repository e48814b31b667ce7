package standoff.reading.facts.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import standoff.project.Column;
import standoff.reading.choices.ColumnUse;
import standoff.reading.choices.Question;
import standoff.reading.choices.Setting;
import standoff.vocabulary.Header;
import standoff.vocabulary.Meaning;
import standoff.vocabulary.Term;

/** Settles how several antennas add up. */
final class AntennaRoles {
    private AntennaRoles() {}

    static void settle(Roles roles) {
        Table table = roles.table;
        boolean wholeGain = roles.used(Meaning.GAIN).stream().anyMatch(column -> roles.says(column, Term.WHOLE_GAIN));
        roles.set(roles.open(Meaning.ARRAY_GAIN), wholeGain ? Meaning.IGNORE : Meaning.ARRAY_GAIN);
        for (int power : roles.powers()) {
            Header header = roles.header(power);
            boolean each = header.says(Term.PER_ANTENNA);
            List<Integer> counts = roles.open(Meaning.ANTENNAS);
            for (int column : counts) {
                roles.set(column, Meaning.IGNORE);
                if (Arrays.stream(roles.sample(column)).anyMatch(count -> count > 1)
                        && (each || !(header.says(Term.TOTAL) || table.stated(column)))) {
                    askHowTheyAdd(roles, power, column, each);
                }
            }
            if (each && !table.has(Meaning.ANTENNAS) && !roles.chosen(power)) {
                roles.ask(
                        OpenPoint.Kind.MISSING,
                        power,
                        table.name(power)
                                + " is the power of each antenna, and the document does not say how many transmit. Add a column \"Number of antennas\", or say that it is one.",
                        roles.option("One antenna", power, roles.use(power)));
            }
        }
        for (int gain : roles.used(Meaning.GAIN)) {
            if (!table.has(Meaning.CHAINS)
                    && !table.inPlainForm()
                    && !roles.chosen(gain)
                    && table.firstValues(gain).anyMatch(cell -> cell.contains("/"))) {
                Setting uncorrelated = new Setting("", Column.CHAINS, "uncorrelated", false);
                Question.Option usual = roles.option("Correlated", gain, roles.use(gain));
                Question.Option other =
                        Question.Option.all("Uncorrelated", List.of(usual, Question.Option.set("", uncorrelated)));
                roles.ask(
                        OpenPoint.Kind.SLIGHT,
                        gain,
                        "are the chains in " + table.name(gain) + " correlated?",
                        usual,
                        other);
            }
        }
    }

    private static void askHowTheyAdd(Roles roles, int power, int count, boolean each) {
        List<Question.Option> options = new ArrayList<>(List.of(
                roles.option("Of each, correlated", count, new ColumnUse(Meaning.ANTENNAS, "correlated")),
                roles.option("Of each, uncorrelated", count, new ColumnUse(Meaning.ANTENNAS, "uncorrelated"))));
        if (!each) {
            options.add(roles.option("Of all together", count, ColumnUse.IGNORED));
        }
        roles.ask(
                OpenPoint.Kind.RIVALS,
                count,
                "there are several antennas. Is " + roles.table.name(power)
                        + " the power of each, and are their signals correlated, as in beamforming?",
                options);
    }
}
