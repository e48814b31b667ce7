package standoff.ui.charts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import standoff.chart.Chart;
import standoff.chart.ChartInput;
import standoff.chart.ChartKind;
import standoff.chart.Palette;
import standoff.chart.Viewport;
import standoff.ui.session.Workspace;

/** Which chart is shown, and what part of it. */
public final class ChartViewModel {
    private static final double NARROWEST = 1.02;
    private static final double WIDEST = 1e12;

    private final Workspace workspace;
    private final BooleanProperty dark;
    private final ObjectProperty<ChartKind> kind = new SimpleObjectProperty<>(ChartKind.DENSITY);
    private final ObjectProperty<@Nullable Viewport> zoom = new SimpleObjectProperty<>();
    private final ReadOnlyObjectWrapper<List<ChartKind>> kinds = new ReadOnlyObjectWrapper<>(List.of());
    private final List<Runnable> listeners = new ArrayList<>();
    private ChartKind deciding = ChartKind.DENSITY;
    private @Nullable Viewport lastViewport;

    public ChartViewModel(Workspace workspace, BooleanProperty dark) {
        this.workspace = workspace;
        this.dark = dark;
        workspace.followWithSelection(this::changed);
        workspace.dragging().addListener((property, was, now) -> changed());
        workspace.loads().addListener((property, was, now) -> resetZoom());
        dark.addListener((property, was, now) -> changed());
        zoom.addListener((property, was, now) -> changed());
        kind.addListener((property, was, now) -> {
            lastViewport = null;
            resetZoom();
            changed();
        });
    }

    /** The chart follows what decides, but never changes under a drag. */
    private void changed() {
        if (!workspace.dragging().get()) {
            ChartKind now = ChartKind.deciding(workspace.assessment());
            boolean follows = now != deciding && kind.get() == deciding;
            deciding = now;
            kinds.set(Arrays.stream(ChartKind.values())
                    .filter(each -> each != ChartKind.THRESHOLD || each == now)
                    .toList());
            if (follows) {
                kind.set(now);
            }
        }
        listeners.forEach(Runnable::run);
    }

    void onChange(Runnable listener) {
        listeners.add(listener);
    }

    public ObjectProperty<ChartKind> kind() {
        return kind;
    }

    ReadOnlyObjectProperty<List<ChartKind>> kinds() {
        return kinds.getReadOnlyProperty();
    }

    ObservableValue<Boolean> zoomed() {
        return zoom.map(viewport -> true).orElse(false);
    }

    /** The chart as it is now. During a drag its axes hold still. */
    Chart chart() {
        Viewport viewport = workspace.dragging().get() ? lastViewport : zoom.get();
        Chart chart = build(dark.get() ? Palette.dark() : Palette.light(), viewport);
        lastViewport = workspace.assessment().complete() || workspace.dragging().get() ? chart.viewport() : null;
        return chart;
    }

    /** The chart as it is shown, in the colours for paper. */
    public Chart forPaper() {
        return build(Palette.paper(), zoom.get());
    }

    private Chart build(Palette palette, @Nullable Viewport viewport) {
        return kind.get()
                .of(new ChartInput(
                        workspace.assessment(), workspace.reference(), workspace.selectedRows(), palette, viewport));
    }

    void zoomTo(Viewport wanted) {
        boolean linear = kind.get() == ChartKind.SHARE;
        double left = linear ? Math.max(0, wanted.left()) : wanted.left();
        boolean sensible = linear
                ? wanted.right() - left > 0.01 && wanted.right() < WIDEST
                : DoubleStream.of(wanted.right() / left, wanted.top() / wanted.bottom())
                        .allMatch(span -> span > NARROWEST && span < WIDEST);
        if (sensible) {
            zoom.set(new Viewport(left, wanted.right(), wanted.bottom(), wanted.top()));
        }
    }

    public void next() {
        kind.set(kinds.get()
                .get((kinds.get().indexOf(kind.get()) + 1) % kinds.get().size()));
    }

    public void resetZoom() {
        zoom.set(null);
    }
}
