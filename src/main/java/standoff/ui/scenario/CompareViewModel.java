package standoff.ui.scenario;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.concurrent.Executor;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;
import standoff.changes.Comparison;
import standoff.project.Project;
import standoff.ui.session.Latest;
import standoff.ui.session.Workspace;
import standoff.units.Decibels;

/** The comparison of the newest project. */
public final class CompareViewModel {
    private final Workspace workspace;
    private final Latest latest;
    private final ReadOnlyObjectWrapper<Comparison> comparison =
            new ReadOnlyObjectWrapper<>(new Comparison(List.of(), List.of(), List.of(), List.of()));
    private final ReadOnlyBooleanWrapper stale = new ReadOnlyBooleanWrapper();
    private @Nullable Project compared;

    public CompareViewModel(Workspace workspace, Executor uiThread) {
        this.workspace = workspace;
        this.latest = new Latest(uiThread);
    }

    ReadOnlyObjectProperty<Comparison> comparison() {
        return comparison.getReadOnlyProperty();
    }

    /** Whether a newer comparison is still being worked out. */
    ReadOnlyBooleanProperty stale() {
        return stale.getReadOnlyProperty();
    }

    /** The margins, in dB, at the two ends of every bar. */
    record Span(double least, double most) {
        double share(double marginDb) {
            return Math.max(0, Math.min(1, (marginDb - least) / (most - least)));
        }
    }

    Span span() {
        DoubleSummaryStatistics margins = comparison.get().outcomes().stream()
                .flatMap(outcome -> outcome.summaries().stream())
                .mapToDouble(summary -> -Decibels.ofFactor(summary.usage()))
                .filter(Double::isFinite)
                .summaryStatistics();
        double most = Math.max(1, margins.getMax());
        return new Span(Math.min(-most / 8, margins.getMin()), most);
    }

    /** The baseline is the first. */
    boolean isShown(int line) {
        return workspace.scenario() == line - 1;
    }

    void show(int line) {
        if (line <= workspace.project().scenarios().size()) {
            workspace.show(line - 1);
        }
    }

    void refresh() {
        Project project = workspace.project();
        if (!project.equals(compared)) {
            compared = project;
            stale.set(true);
            latest.request(project.baseline(), () -> Comparison.of(project), result -> {
                comparison.set(result);
                stale.set(false);
            });
        }
    }
}
