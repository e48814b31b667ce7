package standoff.ui.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import standoff.assessment.RuleSetResult;
import standoff.assessment.Zone;
import standoff.chart.Chart;
import standoff.chart.ChartInput;
import standoff.chart.ChartKind;
import standoff.chart.Palette;
import standoff.chart.Viewport;
import standoff.rules.RuleSet;
import standoff.ui.session.Workspace;

/** Which chart is shown, and what part of it. */
public final class ChartViewModel {
    static final List<ChartKind> ORDER = List.of(
            ChartKind.WORST_CASE,
            ChartKind.THRESHOLD,
            ChartKind.DENSITY,
            ChartKind.SHARE,
            ChartKind.LIMITS,
            ChartKind.ZONE);

    private static final double NARROWEST = 1.02;
    private static final double WIDEST = 1e12;

    private final Workspace workspace;
    private final BooleanProperty dark;
    private final ObjectProperty<ChartKind> kind = new SimpleObjectProperty<>(ChartKind.WORST_CASE);
    private final ObjectProperty<@Nullable Viewport> zoom = new SimpleObjectProperty<>();
    private final ReadOnlyObjectWrapper<List<ChartKind>> kinds = new ReadOnlyObjectWrapper<>(List.of());
    private final List<Runnable> listeners = new ArrayList<>();
    private ChartKind deciding = ChartKind.WORST_CASE;
    private @Nullable Viewport lastViewport;
    private @Nullable Zone zone;
    private @Nullable ChartKind chosenBeforePresenting;

    public ChartViewModel(Workspace workspace, BooleanProperty dark) {
        this.workspace = workspace;
        this.dark = dark;
        workspace.followWithSelection(this::changed);
        workspace.preview().addListener((property, was, now) -> changed());
        workspace.dragging().addListener((property, was, now) -> changed());
        workspace.loads().addListener((property, was, now) -> resetZoom());
        workspace.focus().addListener((property, was, now) -> changed());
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
            boolean exemptions = ChartKind.deciding(workspace.assessment()) == ChartKind.THRESHOLD;
            boolean fixed = !workspace.device().rows().isEmpty()
                    && workspace.device().rows().stream().allMatch(row -> row.distance() != null);
            ChartKind now = exemptions
                    ? ChartKind.THRESHOLD
                    : fixed || ChartKind.showsMeasurement(workspace.assessment())
                            ? ChartKind.SHARE
                            : ChartKind.WORST_CASE;
            boolean follows =
                    (now != deciding && kind.get() == deciding) || (kind.get() == ChartKind.THRESHOLD && !exemptions);
            deciding = now;
            kinds.set(ORDER.stream()
                    .filter(each -> each != ChartKind.THRESHOLD || exemptions)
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
        if (kind.get() == ChartKind.ZONE) {
            zone = (zone == null ? Zone.of(workspace.shown()) : zone.after(workspace.shown())).orElse(null);
            if (zone != null) {
                return Chart.of(zone, palette, viewport);
            }
        }
        return kind.get().of(input(palette, viewport));
    }

    private ChartInput input(Palette palette, @Nullable Viewport viewport) {
        return new ChartInput(
                workspace.shown(),
                workspace.reference(),
                workspace.selectedRows(),
                palette,
                viewport,
                workspace.focus().get());
    }

    /** Those whose exemptions can be drawn; none unless that is the chart shown. */
    List<RuleSet> exemptionRuleSets() {
        return workspace.assessment().ruleSets().stream()
                .filter(result -> kind.get() == ChartKind.THRESHOLD)
                .map(RuleSetResult::ruleSet)
                .toList();
    }

    RuleSet shownRuleSet() {
        return input(Palette.light(), null).exemptionsOf().ruleSet();
    }

    void showRuleSet(RuleSet ruleSet) {
        workspace.focus().set(ruleSet.id());
    }

    void zoomTo(Viewport wanted) {
        boolean linear = kind.get() == ChartKind.SHARE;
        double left = linear ? Math.max(0, wanted.left()) : wanted.left();
        boolean sensible = linear
                ? wanted.right() - left > 0.01 && wanted.right() < WIDEST
                : DoubleStream.of(wanted.right() / left, wanted.top() / wanted.bottom())
                        .allMatch(span -> span > NARROWEST && span < WIDEST);
        if (sensible && kind.get() != ChartKind.ZONE) {
            zoom.set(new Viewport(left, wanted.right(), wanted.bottom(), wanted.top()));
        }
    }

    /** A presentation opens on the zone, and leaves the window's chart as it was. */
    public void present(boolean entering) {
        if (entering) {
            chosenBeforePresenting = kind.get() == deciding ? null : kind.get();
        }
        kind.set(entering ? ChartKind.ZONE : Objects.requireNonNullElse(chosenBeforePresenting, deciding));
    }

    public void next() {
        kind.set(kinds.get()
                .get((kinds.get().indexOf(kind.get()) + 1) % kinds.get().size()));
    }

    public void resetZoom() {
        zoom.set(null);
    }
}
