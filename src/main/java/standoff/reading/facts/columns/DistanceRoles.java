package standoff.reading.facts.columns;

import static java.util.Objects.requireNonNull;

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
        return roles.open(Meaning.DISTANCE).stream()
                .filter(column -> !table.stated(column))
                .toList();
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
        if (fieldStrength && roles.used(Meaning.FIELD_DISTANCE).isEmpty()) {
            roles.open(Meaning.FIELD_DISTANCE).forEach(column -> roles.set(column, Meaning.FIELD_DISTANCE));
        }
        List<Integer> candidates = own();
        boolean another =
                candidates.stream().anyMatch(column -> !roles.header(column).says("min*"))
                        || !roles.used(Meaning.DISTANCE).isEmpty();
        candidates.stream()
                .filter(column -> roles.header(column).says("min*"))
                .forEach(column -> minimum(column, another));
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
        return roles.header(column).unit().equals("mm")
                && Arrays.stream(roles.sample(column)).allMatch(mm -> mm <= 50 && mm % 5 == 0);
    }

    private double[] centimetres(int column) {
        Notation notation = roles.use(column).notation(DecimalMark.UNKNOWN);
        return table.values(column)
                .limit(200)
                .mapToDouble(text ->
                        requireNonNull(Column.DISTANCE.read(text, notation).get(Column.DISTANCE))
                                                .value()
                                        instanceof Distance distance
                                ? distance.toCm()
                                : Double.NaN)
                .toArray();
    }

    private void doubt(int column) {
        double[] cm = centimetres(column);
        Header header = roles.header(column);
        if (cm.length > 0
                && (fieldStrength || header.says("measur*|test*"))
                && Arrays.stream(cm).allMatch(Cells.TEST_SITES_CM::contains)) {
            roles.askEither(
                    OpenPoint.Kind.RIVALS,
                    column,
                    "Is " + table.name(column) + " where emissions were measured, or the separation from people?",
                    "Where it was measured",
                    new ColumnUse(Meaning.FIELD_DISTANCE, ""),
                    "The separation",
                    new ColumnUse(Meaning.DISTANCE, ""));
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
        boolean densityPrinted = !roles.used(Meaning.PRINTED_DENSITY).isEmpty()
                || !roles.used(Meaning.PRINTED_RATIO).isEmpty();
        boolean usual = roles.header(column).unit().equals("mm")
                || (!densityPrinted && !roles.used(Meaning.PRINTED_THRESHOLD).isEmpty())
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
        roles.askEither(
                OpenPoint.Kind.RIVALS,
                column,
                "Is " + table.name(column) + " the separation to evaluate at, or a result: where the limit is reached?",
                "The separation",
                new ColumnUse(Meaning.DISTANCE, ""),
                "A result",
                new ColumnUse(Meaning.PRINTED_DISTANCE, ""));
    }
}
