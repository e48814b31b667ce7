package standoff.reading.facts.columns;

import static standoff.reading.facts.columns.Roles.those;

import java.util.Arrays;
import java.util.List;
import standoff.project.Column;
import standoff.reading.choices.ColumnUse;
import standoff.reading.facts.Cells;
import standoff.reading.facts.Figure;
import standoff.rules.Exposure;
import standoff.units.DecimalMark;
import standoff.units.Distance;
import standoff.units.Notation;
import standoff.units.Texts;
import standoff.vocabulary.Header;
import standoff.vocabulary.Meaning;
import standoff.vocabulary.Term;

/** Settles which distance is the separation from people, which a result, and which a test site's. */
final class DistanceRoles {

    private final Roles roles;
    private final Table table;
    private final boolean fieldStrength;

    private DistanceRoles(Roles roles) {
        this.roles = roles;
        this.table = roles.table;
        this.fieldStrength = roles.used(Meaning.POWER).stream()
                .anyMatch(column -> roles.use(column).unit().startsWith("dBµV/m"));
    }

    static void settle(Roles roles) {
        new DistanceRoles(roles).settle();
    }

    private List<Integer> own() {
        return those(roles.open(Meaning.DISTANCE), column -> !table.stated(column));
    }

    private void settle() {
        for (int column : own()) {
            Header header = roles.header(column);
            if (fieldStrength && header.says("measur*|test*|field") && !header.says("separation")) {
                roles.set(column, Meaning.FIELD_DISTANCE);
            } else if ((header.says(Term.RESULT_DISTANCE) && !inStepsOfTheSarTables(column))
                    || (header.says("mpe") && !header.says("eval*"))) {
                roles.set(column, Meaning.PRINTED_DISTANCE);
            }
        }
        if (fieldStrength && !roles.hasUse(Meaning.FIELD_DISTANCE)) {
            roles.set(roles.open(Meaning.FIELD_DISTANCE), Meaning.FIELD_DISTANCE);
        }
        List<Integer> candidates = own();
        boolean another =
                candidates.stream().anyMatch(column -> !roles.says(column, "min*")) || roles.hasUse(Meaning.DISTANCE);
        those(candidates, column -> roles.says(column, "min*")).forEach(column -> minimum(column, another));
        roles.chooseOne(own(), Meaning.DISTANCE);
        roles.chooseOne(roles.open(Meaning.DISTANCE), Meaning.DISTANCE);
        for (int column : roles.where(c -> roles.use(c).meaning().units().contains("cm") && roles.lacksUnit(c))) {
            roles.askUnit(column, "cm", "mm", "m");
        }
        roles.used(Meaning.DISTANCE).stream()
                .filter(column -> !roles.chosen(column) && !table.stated(column))
                .forEach(this::doubt);
    }

    private boolean inStepsOfTheSarTables(int column) {
        return roles.unit(column).equals("mm")
                && Arrays.stream(roles.sample(column)).allMatch(mm -> mm <= 50 && mm % 5 == 0);
    }

    private double[] centimetres(int column) {
        Notation notation = roles.use(column).notation(DecimalMark.UNKNOWN);
        return table.firstValues(column)
                .map(text -> Column.DISTANCE.cell(text, notation).value())
                .mapToDouble(value -> value instanceof Distance distance ? distance.toCm() : Double.NaN)
                .toArray();
    }

    private void doubt(int column) {
        double[] cm = centimetres(column);
        Header header = roles.header(column);
        if (cm.length > 0
                && (fieldStrength || header.says("measur*|test*"))
                && Arrays.stream(cm).allMatch(Cells.TEST_SITES_CM::contains)) {
            roles.ask(
                    OpenPoint.Kind.RIVALS,
                    column,
                    "Is " + table.name(column) + " where emissions were measured, or the separation from people?",
                    roles.option("Where it was measured", column, ColumnUse.of(Meaning.FIELD_DISTANCE)),
                    roles.option("The separation", column, ColumnUse.of(Meaning.DISTANCE)));
        } else if (!(Texts.label(header.text()).equals(Column.DISTANCE.header()) && table.has(Meaning.RADIO))
                && !header.says("separation|eval*|test*|use|user|assess*|predict*")
                && Arrays.stream(cm).anyMatch(each -> each > Exposure.MOBILE_CM && each % 5 != 0)
                && (header.words().length() == 1 || Arrays.stream(cm).anyMatch(each -> each % 1 != 0))) {
            askIfResult(column);
        }
    }

    /** A "minimum distance" is an input in some reports and a result in others. */
    private void minimum(int column, boolean another) {
        boolean labelled = roles.open(Meaning.DISTANCE).stream()
                .flatMap(other -> table.fact(table.entries().get(0), other).stream())
                .anyMatch(fact -> fact.standing() == Figure.Standing.LABELLED);
        boolean densityPrinted = roles.hasUse(Meaning.PRINTED_DENSITY) || roles.hasUse(Meaning.PRINTED_RATIO);
        boolean usual = roles.unit(column).equals("mm")
                || (!densityPrinted && roles.hasUse(Meaning.PRINTED_THRESHOLD))
                || Arrays.stream(roles.sample(column)).allMatch(d -> d == 20 || d == 0.2);
        if (another || (labelled && !usual)) {
            roles.set(column, Meaning.PRINTED_DISTANCE);
        } else if (!usual
                && (!densityPrinted
                        || Arrays.stream(roles.sample(column)).distinct().count() > 1)) {
            roles.set(column, Meaning.PRINTED_DISTANCE);
            askIfResult(column);
        }
    }

    private void askIfResult(int column) {
        roles.ask(
                OpenPoint.Kind.RIVALS,
                column,
                "Is " + table.name(column) + " the separation to evaluate at, or a result: where the limit is reached?",
                roles.option("The separation", column, ColumnUse.of(Meaning.DISTANCE)),
                roles.option("A result", column, ColumnUse.of(Meaning.PRINTED_DISTANCE)));
    }
}
