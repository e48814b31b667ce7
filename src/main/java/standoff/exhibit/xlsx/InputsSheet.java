package standoff.exhibit.xlsx;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import standoff.assessment.Emission;
import standoff.exhibit.Exhibit;
import standoff.files.CombinationsColumn;
import standoff.project.Row;
import standoff.rules.Exposure;
import standoff.units.Gain;
import standoff.units.Power;
import standoff.units.PowerForm;

/** The workbook's inputs, and what follows from them under any rule set. */
final class InputsSheet {
    static final String LOW = "D";
    static final String HIGH = "E";
    static final String DISTANCE = "N";
    static final String CONDUCTED = "O";
    static final String EIRP = "P";
    static final String DENSITY = "Q";

    private static final String PROJECT_DISTANCE = "$D$2";
    private static final String REFLECTION = "$D$3";

    private final SheetWriter sheet;
    private final Exhibit exhibit;
    private final int[] lines;

    InputsSheet(SheetWriter sheet, Exhibit exhibit) {
        this.sheet = sheet;
        this.exhibit = exhibit;
        this.lines = new int[exhibit.assessment().device().rows().size()];
    }

    /** A cell of a row, for another sheet. */
    String cell(String column, int position) {
        return sheet.from(column + lines[position]);
    }

    String reflection() {
        return sheet.from(REFLECTION);
    }

    void write(DoubleConsumer progress) {
        sheet.widths(IntStream.concat(
                IntStream.of(6, 18, 24), IntStream.generate(() -> 12).limit(15)));
        sheet.title("Inputs").next();
        sheet.text("")
                .text("Distance (cm)")
                .text("")
                .input(exhibit.conditions().distanceCm())
                .next();
        sheet.text("")
                .text("Reflection factor")
                .text("")
                .input(exhibit.conditions().reflection().factor())
                .next();
        sheet.header(
                List.of(
                        "No.",
                        "Radio",
                        "Mode",
                        "Low frequency (MHz)",
                        "High frequency (MHz)",
                        "Power (dBm)",
                        "Stated as",
                        "Tolerance (dB)",
                        "Measured (dBm)",
                        "Stated as",
                        "Gain (dBi)",
                        "Cable loss (dB)",
                        "Duty (%)",
                        "Distance (cm)",
                        "Time-averaged power (mW)",
                        "EIRP (mW)",
                        "Density (W/m²)",
                        CombinationsColumn.HEADER),
                true);
        List<String> combinations = CombinationsColumn.texts(
                exhibit.assessment().device(), exhibit.assessment().index());
        for (int position : exhibit.rows()) {
            lines[position] = sheet.next();
            row(position, lines[position]);
            sheet.text(combinations.get(position));
            progress.accept((double) position / lines.length);
        }
    }

    private void row(int position, int n) {
        Row row = exhibit.row(position);
        Emission emission = requireNonNull(exhibit.assessment().emission(position));
        Exposure exposure = emission.exposure();
        Power target = requireNonNull(row.target());
        Power measured = row.power() == null ? null : row.measured();
        PowerForm measuredForm = measured == null ? target.form() : measured.form();
        sheet.whole(position + 1)
                .text(row.radio().name())
                .text(row.mode())
                .input(exposure.frequency().lowMhz())
                .input(exposure.frequency().highMhz())
                .input(target.toDbm())
                .text(name(target.form()))
                .input(row.toleranceDb())
                .input(measured == null ? Double.NaN : measured.toDbm())
                .text(measured == null ? "" : name(measuredForm))
                .input(row.gainDbi())
                .input(row.lossDb())
                .input(100 * row.dutyFactor());
        if (row.distance() == null) {
            sheet.coarse(PROJECT_DISTANCE, exposure.distanceCm());
        } else {
            sheet.input(exposure.distanceCm());
        }
        String antenna = "K" + n + "-L" + n;
        String tuneUp = "F" + n + "+H" + n + toEirp(target.form(), antenna);
        // A blank cell would count as 0, which for a power, a gain or a duty is a false figure.
        String given = "AND(COUNT(F" + n + ",M" + n + (row.radiated() && row.gain() == null ? ")=2" : ",K" + n + ")=3")
                + ",M" + n + ">0)";
        sheet.figure(
                        "IF(ISNUMBER(K" + n + ")," + SheetWriter.orNone(EIRP + n + "/10^((" + antenna + ")/10)") + ","
                                + SheetWriter.NONE + ")",
                        exposure.powerMw())
                .figure(
                        "IF(" + given + ",10^(IF(ISNUMBER(I" + n + "),MAX(" + tuneUp + ",I" + n
                                + toEirp(measuredForm, antenna) + ")," + tuneUp + ")/10)*M" + n + "/100,"
                                + SheetWriter.NONE + ")",
                        exposure.eirpMw())
                .figure(
                        SheetWriter.orNone("10*" + REFLECTION + "*" + EIRP + n + "/(4*PI()*" + DISTANCE + n + "^2)"),
                        emission.densityWm2());
    }

    private static String name(PowerForm form) {
        return form == PowerForm.CONDUCTED ? "conducted" : form.name();
    }

    private static String toEirp(PowerForm form, String antenna) {
        return switch (form) {
            case CONDUCTED -> "+" + antenna;
            case EIRP -> "";
            case ERP -> "+" + Gain.DIPOLE_DBI;
        };
    }
}
