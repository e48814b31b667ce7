package standoff.ui.controls;

import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.text.Text;

/** A label of one line that shows the first of its texts that fits, with the first in a tooltip. */
public final class FittingLabel extends Label {
    private static final Text RULER = new Text();

    private List<String> texts = List.of("");

    public FittingLabel(String... styles) {
        getStyleClass().addAll(styles);
        setMinWidth(0);
        setPrefWidth(0);
        setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(this, Priority.ALWAYS);
        widthProperty().addListener((property, was, now) -> choose());
        fontProperty().addListener((property, was, now) -> choose());
        setOnMouseEntered(event -> setTooltip(texts.get(0).isEmpty() ? null : Ui.tip(texts.get(0))));
    }

    /** From the fullest to the shortest. */
    public void setTexts(String... fullestFirst) {
        if (!texts.equals(List.of(fullestFirst))) {
            texts = List.of(fullestFirst);
            setTooltip(null);
            setAccessibleText(texts.get(0));
            choose();
        }
    }

    private void choose() {
        if (getWidth() == 0) {
            setText(texts.get(texts.size() - 1));
            return;
        }
        RULER.setFont(getFont());
        setText(texts.stream()
                .filter(text -> {
                    RULER.setText(text);
                    return RULER.getLayoutBounds().getWidth() + 1
                            <= getWidth() - snappedLeftInset() - snappedRightInset();
                })
                .findFirst()
                .orElse(texts.get(texts.size() - 1)));
    }
}
