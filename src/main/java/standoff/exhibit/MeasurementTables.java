package standoff.exhibit;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import standoff.assessment.HeldMeasurement;
import standoff.assessment.Measured;
import standoff.assessment.MeasurementCheck;
import standoff.assessment.RowResult;
import standoff.assessment.RuleSetResult;
import standoff.exhibit.parts.Outline;
import standoff.exhibit.parts.Part;
import standoff.exhibit.parts.TableOf;
import standoff.files.ExhibitTables;
import standoff.project.Column;
import standoff.project.Detail;
import standoff.rules.MeasuredLimits;
import standoff.units.Figures;
import standoff.units.Texts;

/** What an exhibit says of measurements: the limits that they are held to, and each against its limit. */
final class MeasurementTables {
    /** {@code measured} is null for one that is void or not used, and {@code why} then says why. */
    private record Line(
            int position,
            RowResult row,
            HeldMeasurement held,
            @Nullable Measured measured,
            String why) {
        String text(Function<Measured, String> text) {
            return measured == null ? Figures.NONE : text.apply(measured);
        }
    }

    private MeasurementTables() {}

    private static List<Line> lines(Exhibit exhibit, RuleSetResult result) {
        List<Line> lines = new ArrayList<>();
        for (int position : exhibit.rows(result)) {
            RowResult row = requireNonNull(result.row(position));
            if (row.row().hasMeasurement()) {
                MeasurementCheck check = new MeasurementCheck(row.emission(), result.ruleSet());
                check.applying().forEach(each -> lines.add(new Line(position, row, each.held(), each, "")));
                check.unused().forEach(each -> lines.add(new Line(position, row, each.held(), null, each.why())));
                HeldMeasurement.of(row.emission()).stream()
                        .filter(held -> Stream.concat(
                                        check.applying().stream().map(Measured::held),
                                        check.unused().stream().map(MeasurementCheck.Unused::held))
                                .noneMatch(held::equals))
                        .forEach(held -> lines.add(new Line(
                                position,
                                row,
                                held,
                                null,
                                "The " + held.column().title()
                                        + " is not used, since the limit here is over the other mass.")));
            }
        }
        return lines;
    }

    static String withUnit(double value, String unit) {
        return Figures.brief(value, 4) + " " + unit;
    }

    static void limits(Exhibit exhibit, RuleSetResult result, Outline out) {
        List<List<String>> limits = lines(exhibit, result).stream()
                .flatMap(line -> Stream.ofNullable(line.measured)
                        .map(measured -> List.of(
                                quantity(line.row, measured),
                                withUnit(measured.limit(), measured.unit()),
                                measured.clause())))
                .distinct()
                .toList();
        if (!limits.isEmpty()) {
            out.label("Limits used for measurements");
            out.add(Part.Table.of(List.of("Quantity", "Limit", "Source"), 3, limits));
        }
    }

    private static String quantity(RowResult row, Measured measured) {
        Column column = measured.held().column();
        if (column == Column.SAR_1G || column == Column.SAR_10G) {
            MeasuredLimits limits = row.ruleSet().measuredLimits();
            return "Peak SAR "
                    + (measured.limit() == limits.sarWkg(row.exposure().tier(), true)
                            ? "of an extremity, over 10 g"
                            : "of the head and body, over " + limits.bodyGrams() + " g");
        }
        return (!measured.unit().equals(column.unit()) || column == Column.MEASURED_DENSITY
                        ? "Power density"
                        : column == Column.MEASURED_E ? "Electric field E" : "Magnetic field H")
                + " at " + row.exposure().frequency();
    }

    static void results(Exhibit exhibit, RuleSetResult result, Outline out) {
        List<Line> lines = lines(exhibit, result);
        if (lines.isEmpty()) {
            return;
        }
        String report = Texts.label(exhibit.details().get(Detail.TEST_REPORT));
        out.lead("These measurements "
                + (report.isEmpty()
                        ? "were supplied for this evaluation."
                        : "are taken from the test report " + report + "."));
        out.table(
                new TableOf<>(lines)
                        .figures("No.", "", line -> Integer.toString(line.position + 1))
                        .words("Radio and mode", line -> line.row.row().name())
                        .words("Quantity", line -> line.held.column().title())
                        .words(
                                ExhibitTables.MADE_AT,
                                line -> line.held.entered().setup().given().toString())
                        .figures(
                                "Reported",
                                "",
                                line -> withUnit(
                                        line.held.entered().value(),
                                        line.held.column().unit()))
                        .figures("Counts as", "", line -> line.text(each -> withUnit(each.value(), each.unit())))
                        .ifAny(line -> line.measured != null
                                && line.measured.value() != line.held.entered().value())
                        .figures("Limit", "", line -> line.text(each -> withUnit(each.limit(), each.unit())))
                        .figures("Share", "", line -> line.text(each -> Figures.ratio(each.share())))
                        .figures("Margin", "dB", line -> line.text(each -> Figures.marginDb(each.share())))
                        .words(
                                "Result",
                                line -> line.measured == null
                                        ? (line.held.holds() ? "Not used" : "Void")
                                        : exhibit.assessment()
                                                .shown(line.row.verdict())
                                                .word())
                        .build(),
                notes(lines));
    }

    private static String notes(List<Line> lines) {
        List<Line> used = lines.stream().filter(line -> line.measured != null).toList();
        Stream<String> general = Stream.of(
                used.stream().map(Line::position).distinct().count() < used.size()
                        ? "Of a mode's measurements, the largest share gives its result."
                        : "",
                used.stream().anyMatch(line -> line.held.scaleDb() > 0)
                        ? "A measurement made at less power than its mode has is scaled up to that power."
                        : "",
                used.stream().anyMatch(line -> requireNonNull(line.measured).squared())
                        ? "Above 10 MHz, a field's share is the square of its ratio to the limit."
                        : "",
                used.stream()
                                .anyMatch(line -> line.held.column() == Column.SAR_1G
                                        && (line.row.ruleSet().measuredLimits().bodyGrams() == 10
                                                || (line.row.exposure().extremity()
                                                        && line.row
                                                                .row()
                                                                .cell(Column.SAR_10G)
                                                                .blank())))
                        ? "The SAR over 1 g stands in for that over 10 g, which is never higher."
                        : "");
        Stream<String> unused = lines.stream()
                .filter(line -> line.measured == null)
                .map(line -> "For row " + (line.position + 1) + ": " + line.why);
        return Stream.concat(general, unused).filter(text -> !text.isEmpty()).collect(joining(" "));
    }
}
