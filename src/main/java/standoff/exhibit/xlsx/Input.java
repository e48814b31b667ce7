package standoff.exhibit.xlsx;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import org.apache.poi.ss.usermodel.DataValidationConstraint;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import standoff.project.Reflection;
import standoff.units.Figures;
import standoff.units.PowerForm;

/** What may be typed into one kind of cell. The same bounds refuse an entry, and void the results if it gets past that. */
record Input(double least, double most, List<String> choices, String wanted) {
    static final Input FREQUENCY = between(0.003, 3e6, "MHz");
    static final Input POWER = between(-200, 100, "dBm");
    static final Input DECIBELS = between(0, 60, "dB");
    static final Input GAIN = between(-60, 90, "dBi");
    static final Input DISTANCE = between(0, 1e7, "cm");
    /** Kept as a share of 1, so that a typed 100% means what it says. */
    static final Input DUTY = new Input(1e-200, 1, List.of(), "a percentage above 0% and up to 100%");

    static final Input FORM =
            oneOf(Arrays.stream(PowerForm.values()).map(Input::name).toList());
    static final Input REFLECTION = oneOf(Arrays.stream(Reflection.values())
            .map(each -> Figures.plain(each.factor()))
            .toList());

    private static Input between(double least, double most, String unit) {
        return new Input(
                least,
                most,
                List.of(),
                "a number from " + Figures.plain(least) + " to " + Figures.plain(most) + ", in " + unit
                        + ", without the unit");
    }

    private static Input oneOf(List<String> choices) {
        return new Input(0, 0, choices, "one of " + String.join(", ", choices));
    }

    static String name(PowerForm form) {
        return form == PowerForm.CONDUCTED ? "conducted" : form.name();
    }

    /** A formula that is true if the cell holds such a value. */
    String holds(String cell) {
        return choices.isEmpty()
                ? "IF(ISNUMBER(" + cell + "),AND(" + cell + ">=" + least + "," + cell + "<=" + most + "),FALSE)"
                : choices.stream()
                        .map(choice -> cell + "=" + (Character.isDigit(choice.charAt(0)) ? choice : '"' + choice + '"'))
                        .collect(joining(",", "OR(", ")"));
    }

    String holdsOrBlank(String cell) {
        return "OR(ISBLANK(" + cell + ")," + holds(cell) + ")";
    }

    DataValidationConstraint constraint(DataValidationHelper helper) {
        return choices.isEmpty()
                ? helper.createDecimalConstraint(
                        DataValidationConstraint.OperatorType.BETWEEN, Double.toString(least), Double.toString(most))
                : helper.createExplicitListConstraint(choices.toArray(String[]::new));
    }
}
