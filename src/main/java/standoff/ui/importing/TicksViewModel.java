package standoff.ui.importing;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;
import standoff.assessment.Summary;
import standoff.host.Accepted;
import standoff.project.Cell;
import standoff.project.Column;
import standoff.project.Device;
import standoff.project.RadioIndex;
import standoff.project.Topic;

/** The topics that are ticked, each with what it vouched for, so that a tick goes when that changes. */
final class TicksViewModel {
    private static final List<Column> OF_A_TRANSMITTER = Column.ALL.stream()
            .filter(column -> !column.isName() && column != Column.DISTANCE)
            .toList();

    private final Map<Topic, List<?>> vouched = new EnumMap<>(Topic.class);
    private final List<Runnable> listeners = new ArrayList<>();
    private final ObservableValue<PreviewViewModel.State> state;

    TicksViewModel(ObservableValue<PreviewViewModel.State> state) {
        this.state = state;
        state.addListener((property, was, now) -> {
            vouched.entrySet().removeIf(tick -> !tick.getValue().equals(subject(tick.getKey(), device())));
            listeners.forEach(Runnable::run);
        });
    }

    /** Runs now, and after every change of the ticks or of the reading. */
    void follow(Runnable listener) {
        listeners.add(listener);
        listener.run();
    }

    private Device device() {
        return state.getValue().assessment().device();
    }

    /** A plain table counts as typed. */
    boolean needed() {
        return !device().sources().isEmpty();
    }

    boolean ticked(Topic topic) {
        return vouched.containsKey(topic);
    }

    void tick(Topic topic, boolean on) {
        vouched.compute(topic, (key, was) -> on ? subject(topic, device()) : null);
        listeners.forEach(Runnable::run);
    }

    boolean confirmed() {
        return !needed() || vouched.size() == Topic.values().length;
    }

    /** What follows the name of a button that takes the device. */
    String qualifier() {
        return !needed() ? "" : confirmed() ? ", confirmed" : ", unconfirmed";
    }

    /** None while a question is open. */
    List<Summary> verdicts() {
        if (!state.getValue().questions().isEmpty() || device().rows().isEmpty()) {
            return List.of();
        }
        return Summary.of(state.getValue().assessment().after(accepted().ticking(device())));
    }

    Accepted accepted() {
        return new Accepted(
                state.getValue().reading(),
                vouched.keySet(),
                device().conditions().distance());
    }

    /** Each row's, or one that they all share. */
    static List<Cell> distances(Device device) {
        List<Cell> each = device.rows().stream()
                .map(row -> row.cell(Column.DISTANCE))
                .map(own -> own.blank() ? device.conditions().distance() : own)
                .toList();
        return each.stream().distinct().count() == 1 ? each.subList(0, 1) : each;
    }

    private static List<?> subject(Topic topic, Device device) {
        return switch (topic) {
            case TRANSMITTERS ->
                device.rows().stream()
                        .map(row -> OF_A_TRANSMITTER.stream().map(row::cell).toList())
                        .toList();
            case DISTANCE ->
                List.of(
                        distances(device),
                        device.conditions().tier(),
                        device.conditions().extremity());
            case TOGETHER -> {
                RadioIndex index = new RadioIndex(device.rows());
                yield List.of(
                        IntStream.range(0, device.rows().size())
                                .mapToObj(index::radioNumber)
                                .toList(),
                        device.combinations().stream().map(index::name).toList());
            }
        };
    }
}
