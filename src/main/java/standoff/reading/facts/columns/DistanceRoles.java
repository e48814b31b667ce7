package standoff.reading.facts.columns;

import static standoff.units.Lists.those;

import java.util.List;
import standoff.project.Column;
import standoff.reading.facts.Cells;
import standoff.reading.facts.Figure;
import standoff.rules.Exposure;
import standoff.units.DecimalMark;
import standoff.units.Notation;
import standoff.units.Texts;
import standoff.vocabulary.Meaning;
import standoff.vocabulary.Term;

/** Settles which distance is the separation from people, which a result, and which a test site's. */
final class DistanceRoles {
    private DistanceRoles() {}

    private static List<ReadColumn> own(Table table) {
        return those(table.open(Meaning.DISTANCE), column -> !column.stated());
    }

    static void settle(Table table) {
        boolean fields = table.used(Meaning.POWER).stream()
                .anyMatch(power -> power.use().unit().startsWith("dBµV/m"));
        for (ReadColumn column : own(table)) {
            boolean inSarSteps = column.unit().equals("mm") && column.sample().allMatch(mm -> mm <= 50 && mm % 5 == 0);
            if (fields && column.says("measur*|test*|field") && !column.says("separation")) {
                column.set(Meaning.FIELD_DISTANCE);
            } else if ((column.says(Term.RESULT_DISTANCE) && !inSarSteps)
                    || (column.says("mpe") && !column.says("eval*"))) {
                column.set(Meaning.PRINTED_DISTANCE);
            }
        }
        if (fields && !table.uses(Meaning.FIELD_DISTANCE)) {
            Table.set(table.open(Meaning.FIELD_DISTANCE), Meaning.FIELD_DISTANCE);
        }
        List<ReadColumn> minima = those(own(table), column -> column.says("min*"));
        boolean another = minima.size() < own(table).size() || table.uses(Meaning.DISTANCE);
        minima.forEach(column -> minimum(table, column, another));
        table.chooseOne(own(table), Meaning.DISTANCE);
        table.chooseOne(table.open(Meaning.DISTANCE), Meaning.DISTANCE);
        for (ReadColumn length : table.where(column -> column.meaning().units().contains("cm"))) {
            OpenPoint.unit(length, "cm", "mm", "m");
        }
        those(table.used(Meaning.DISTANCE), each -> !each.chosen && !each.stated())
                .forEach(each -> doubt(each, fields));
    }

    private static void doubt(ReadColumn column, boolean fields) {
        Notation notation = column.use().notation(DecimalMark.UNKNOWN);
        List<Double> cm = column.firstValues()
                .map(text -> Cells.centimetres(text, notation))
                .toList();
        boolean plain = Texts.label(column.header.text()).equals(Column.DISTANCE.header())
                && column.table.headed(Meaning.RADIO);
        if (!cm.isEmpty() && (fields || column.says("measur*|test*")) && Cells.TEST_SITES_CM.containsAll(cm)) {
            OpenPoint.rivals(column, "Is " + column + " where emissions were measured, or the separation from people?")
                    .or("Where it was measured", Meaning.FIELD_DISTANCE)
                    .or("The separation", Meaning.DISTANCE);
        } else if (!plain
                && !column.says("separation|eval*|test*|use|user|assess*|predict*")
                && cm.stream().anyMatch(each -> each > Exposure.MOBILE_CM && each % 5 != 0)
                && (column.header.words().length() == 1 || cm.stream().anyMatch(each -> each % 1 != 0))) {
            askIfResult(column);
        }
    }

    /** A "minimum distance" is an input in some reports and a result in others. */
    private static void minimum(Table table, ReadColumn column, boolean another) {
        boolean labelled = table.open(Meaning.DISTANCE).stream()
                .flatMap(other -> other.figure(table.entries().get(0)).stream())
                .anyMatch(Figure::labelled);
        boolean density = table.uses(Meaning.PRINTED_DENSITY) || table.uses(Meaning.PRINTED_RATIO);
        boolean usual = column.unit().equals("mm")
                || (!density && table.uses(Meaning.PRINTED_THRESHOLD))
                || column.sample().allMatch(d -> d == 20 || d == 0.2);
        if (another || (labelled && !usual)) {
            column.set(Meaning.PRINTED_DISTANCE);
        } else if (!usual && (!density || column.sample().distinct().count() > 1)) {
            column.set(Meaning.PRINTED_DISTANCE);
            askIfResult(column);
        }
    }

    private static void askIfResult(ReadColumn column) {
        String text = "Is " + column + " the separation to evaluate at, or a result: where the limit is reached?";
        OpenPoint.rivals(column, text).or("The separation", Meaning.DISTANCE).or("A result", Meaning.PRINTED_DISTANCE);
    }
}
