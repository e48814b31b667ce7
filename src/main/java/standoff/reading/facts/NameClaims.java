package standoff.reading.facts;

import static standoff.units.Lists.first;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import standoff.bands.Subject;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.project.Keys;
import standoff.reading.facts.columns.Harm;
import standoff.units.Decibels;
import standoff.units.Power;
import standoff.units.PowerForm;
import standoff.units.Texts;
import standoff.vocabulary.Meaning;
import standoff.vocabulary.Term;

/**
 * What a name says of the exposure, as "Yagi 12 dBi", "Body, 5 mm" and "2 x Wi-Fi" do.
 *
 * @param inPart how its row may be only a part of what transmits; empty if nothing says so
 */
public record NameClaims(List<Map.Entry<Column, Cell>> figures, boolean portable, boolean erp, String inPart) {

    public static NameClaims in(String name) {
        String words = Texts.folded(name);

        List<Map.Entry<Column, Cell>> figures = new ArrayList<>();
        for (WrittenNumber number : WrittenNumber.in(Texts.normalise(name))) {
            first(List.of(Meaning.POWER, Meaning.GAIN, Meaning.DISTANCE), number::is)
                    .map(Meaning::column)
                    .ifPresent(input -> figures.add(Map.entry(input, input.cell(number.value()))));
        }
        boolean several = Term.TOTAL.in(words) || Term.SPATIAL.in(words);
        boolean chain =
                Term.PER_ANTENNA.in(words) || (several && Subject.of(name).ofOneAntenna());
        String counted = Term.COUNTED.in(words) ? "was taken for one transmitter" : "";
        // 47 CFR 2.1093 is the rule for portable devices.
        boolean portable = Term.PORTABLE.in(words) || words.contains("2.1093");
        boolean erp = Term.words("erp").matcher(words).find();
        return new NameClaims(figures, portable, erp, chain ? "was taken as all of the radio's power" : counted);
    }

    /** How it claims more than a row's cells hold; empty if it does not. */
    public String against(Map<Column, Cell> cells) {
        for (Map.Entry<Column, Cell> figure : figures) {
            Column input = figure.getKey();
            Cell own = cells.getOrDefault(input, Cell.BLANK);
            double moreDb = Harm.of(input, figure.getValue()) - Harm.of(input, own);
            if (input == Column.DISTANCE ? moreDb > 0 : own.value() != null && moreDb > Decibels.PRINTED_STEP) {
                return "gives more exposure than the row's " + Keys.of(input);
            }
        }
        if (erp
                && cells.getOrDefault(Column.POWER, Cell.BLANK).value() instanceof Power power
                && power.form() != PowerForm.ERP) {
            return "speaks of an ERP, and the row's power was not taken as one";
        }
        boolean far = portable && Harm.of(Column.DISTANCE, cells.getOrDefault(Column.DISTANCE, Cell.BLANK)) <= 0;
        return far ? "speaks of use near the body" : inPart;
    }
}
