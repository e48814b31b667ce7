package standoff.ui.whatif;

import java.util.Optional;
import standoff.assessment.Lever;
import standoff.project.Cell;
import standoff.project.Conditions;
import standoff.project.Keys;
import standoff.project.Row;
import standoff.rules.Exposure;
import standoff.ui.session.Workspace;
import standoff.units.Distance;
import standoff.units.Figures;

/** The values that the sliders show, and what moving them does to the selected rows. */
public final class SlidersViewModel {
    private static final double SNAP_CM = 0.35;

    private final Workspace workspace;

    private final Runnable beforeMove;

    public SlidersViewModel(Workspace workspace) {
        this(workspace, () -> {});
    }

    public SlidersViewModel(Workspace workspace, Runnable beforeMove) {
        this.beforeMove = beforeMove;
        this.workspace = workspace;
    }

    private Optional<Row> lead() {
        return workspace.selectedRows().stream()
                .findFirst()
                .map(workspace.device().rows()::get);
    }

    public String title() {
        int others = workspace.selectedRows().size() - 1;
        return lead().map(row -> row.radio()
                        + (row.mode().isEmpty() ? "" : " · " + row.mode())
                        + (others > 0 ? " and " + others + " more" : ""))
                .orElse("Select a row");
    }

    /** The leading row's value, or the project's distance; NaN where there is none to move. */
    double value(Lever lever) {
        Conditions conditions = workspace.device().conditions();
        if (lever == Lever.DISTANCE) {
            return conditions.distanceCm();
        }
        return lead().filter(row -> movable(lever, row))
                .map(row -> lever.of(row, conditions))
                .orElse(Double.NaN);
    }

    /** An antenna's gains are its datasheet's, and a radiated power holds its gain already. */
    private boolean movable(Lever lever, Row row) {
        return lever != Lever.GAIN || workspace.device().followsTypedGain(row);
    }

    String text(Lever lever) {
        Row lead = lead().orElse(null);
        if (lead != null && !movable(lever, lead)) {
            return workspace.device().antennaOf(lead.radio()).isPresent() ? "antenna's" : "included";
        }
        double value = value(lever);
        if (lever == Lever.DISTANCE && value >= 100) {
            return Figures.brief(value / 100, 5) + " m";
        }
        return Figures.withUnit(
                lever == Lever.GAIN || lever == Lever.POWER ? Figures.fixed(value, 1) : Figures.brief(value, 4),
                lever.unit());
    }

    /** A radiated power goes by the name of its form. */
    String name(Lever lever) {
        return lead().map(Row::target)
                .filter(power -> lever == Lever.POWER && power.radiated())
                .map(power -> power.form().toString())
                .orElseGet(() -> lever.name().charAt(0) + Keys.of(lever).substring(1));
    }

    /** What the distance slider does not show of the leading row; empty if it follows that slider. */
    public String ownDistance() {
        return lead().map(Row::distance)
                .map(own -> "This row has a distance of its own, " + own + ", which the slider does not move.")
                .orElse("");
    }

    /** Power and gain move by the same number of decibels in every selected row; a duty is given to all. */
    public void move(Lever lever, double to) {
        beforeMove.run();
        if (lever == Lever.DISTANCE) {
            workspace.editConditions(conditions -> conditions.withDistance(Cell.of(Distance.ofCm(tidyDistance(to)))));
            return;
        }
        double target = lever == Lever.DUTY ? Math.rint(to) : Math.rint(to * 10) / 10;
        double shift = target - value(lever);
        workspace.edit(device -> device.withRowsChanged(workspace.selectedRows(), row -> {
            double own = lever.of(row, device.conditions());
            return Double.isNaN(own + shift) || !movable(lever, row)
                    ? row
                    : lever.set(row, lever == Lever.DUTY ? target : Math.rint((own + shift) * 100) / 100);
        }));
    }

    /** To a round figure, and to 20 cm from close by, since the rules change there. */
    private static double tidyDistance(double cm) {
        if (Math.abs(cm - Exposure.MOBILE_CM) < SNAP_CM) {
            return Exposure.MOBILE_CM;
        }
        double perCm = cm < 30 ? 10 : 1;
        return Math.max(0.1, Math.min(1e7, Math.rint(cm * perCm) / perCm));
    }
}
