package standoff.ui.controls;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyEvent;
import org.controlsfx.control.SegmentedButton;

/** A row of joined buttons of which exactly one is down. */
public final class Segments<T> extends SegmentedButton {
    private final Map<T, ToggleButton> buttons = new LinkedHashMap<>();

    public Segments(List<T> values, Function<T, String> title, Consumer<T> choose) {
        for (T value : values) {
            ToggleButton button = Ui.rigid(new ToggleButton(title.apply(value)));
            button.setOnAction(event -> {
                button.setSelected(true);
                choose.accept(value);
            });
            // Arrow keys move the selection within a toggle group without firing an action.
            button.addEventHandler(KeyEvent.KEY_RELEASED, event -> {
                if (event.getCode().isArrowKey() && button.isSelected()) {
                    choose.accept(value);
                }
            });
            buttons.put(value, button);
        }
        getButtons().setAll(buttons.values());
        setFocusTraversable(false);
        Ui.rigid(this);
    }

    public void select(T value) {
        requireNonNull(buttons.get(value)).setSelected(true);
    }

    /** Shows only these values' buttons. */
    public void offer(List<T> values) {
        List<ToggleButton> offered =
                values.stream().map(value -> requireNonNull(buttons.get(value))).toList();
        if (!offered.equals(getButtons())) {
            getButtons().setAll(offered);
        }
    }
}
