package standoff.ui.bands;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.collections.FXCollections;
import javafx.collections.ObservableSet;
import org.jspecify.annotations.Nullable;
import standoff.assessment.Assessment;
import standoff.project.Column;
import standoff.ui.session.Settings;
import standoff.ui.session.Workspace;
import standoff.units.Figures;

/** Which columns the table has, and how wide the user has made them. */
final class ColumnsViewModel {
    private static final String WIDTH = "column-width.";

    private final Workspace workspace;
    private final @Nullable Settings settings;
    private final Runnable changed;
    private final InputColumns inputs;
    private final ObservableSet<Extra> extras = FXCollections.observableSet(EnumSet.noneOf(Extra.class));
    private final Set<String> hidden = new HashSet<>();
    private List<GridColumn> all = List.of();
    private List<GridColumn> shown = List.of();
    private List<String> ruleSets = List.of();
    private String usualFocus = "";

    ColumnsViewModel(Workspace workspace, @Nullable Settings settings, Runnable changed) {
        this.workspace = workspace;
        this.settings = settings;
        this.changed = changed;
        this.inputs = new InputColumns(workspace);
        extras.addListener((InvalidationListener) set -> changed.run());
    }

    /** For another project, in which a hidden input could matter. */
    void reset() {
        hidden.clear();
        ruleSets = List.of();
    }

    /** A column with a bad cell in it shows even if it was hidden. */
    void rebuild() {
        Assessment assessment = workspace.assessment();
        if (!ruleSets.equals(workspace.device().conditions().ruleSets())) {
            ruleSets = workspace.device().conditions().ruleSets();
            usualFocus = assessment.governing().ruleSet().id();
        }
        all = Stream.concat(
                        inputs.columns(extras).stream(), new ResultColumns(workspace).columns(extras, focus()).stream())
                .toList();
        shown = hidden.isEmpty()
                ? all
                : all.stream()
                        .filter(column -> !hidden.contains(column.key())
                                || (column.input() != null
                                        && assessment
                                                .problems()
                                                .anyMatch(problem -> problem.column() == column.input())))
                        .toList();
    }

    /** The id of the rule set shown in full. Unless the user picks one, it is the worst when they were chosen. */
    String focus() {
        return ruleSets.contains(workspace.focus().get()) ? workspace.focus().get() : usualFocus;
    }

    ObservableSet<Extra> extras() {
        return extras;
    }

    List<GridColumn> all() {
        return all;
    }

    List<GridColumn> shown() {
        return shown;
    }

    boolean isHidden(GridColumn column) {
        return hidden.contains(column.key());
    }

    void hide(GridColumn column, boolean hide) {
        workspace.commitDrafts();
        if (hide
                && column.input() != null
                && all.stream()
                                .filter(each -> each.input() != null && !isHidden(each))
                                .count()
                        <= 1) {
            workspace.say("The last input column cannot be hidden.");
        } else if (hide ? hidden.add(column.key()) : hidden.remove(column.key())) {
            changed.run();
        }
    }

    void show(Column input) {
        if (all.stream().noneMatch(column -> column.input() == input)) {
            Extra.of(input).ifPresent(extras::add);
        }
        all.stream()
                .filter(column -> column.input() == input && isHidden(column))
                .findFirst()
                .ifPresent(column -> hide(column, false));
    }

    /** NaN unless the user has set it. */
    double chosenWidth(GridColumn column) {
        return settings == null || settings.text(WIDTH + column.key()).isEmpty()
                ? Double.NaN
                : settings.number(WIDTH + column.key(), 10, 2000, Double.NaN);
    }

    void rememberWidth(GridColumn column, double width) {
        if (settings != null) {
            settings.put(Map.of(WIDTH + column.key(), Double.isNaN(width) ? "" : Figures.fixed(width, 0)));
        }
    }
}
