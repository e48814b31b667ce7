package standoff.ui.bands;

import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.TextField;
import org.jspecify.annotations.Nullable;

/**
 * The one text field that edits every cell, laid over the table. It always exists, so it takes the focus at once and
 * no keystroke falls between the first character and the next.
 */
final class CellEditor extends TextField {
    private static final double LEAST_WIDTH = 84;

    private final BandsViewModel model;

    CellEditor(BandsViewModel model, Node table) {
        this.model = model;
        getStyleClass().add("cell-editor");
        setManaged(false);
        setVisible(false);
        textProperty().bindBidirectional(model.typing().draft());
        model.typing().edit().addListener((property, was, edit) -> {
            if (edit != null) {
                setAccessibleText(edit.column().header() + ", row " + (edit.row() + 1));
                setVisible(true);
                requestFocus();
                end();
                if (edit.typedOver()) {
                    complete();
                }
            } else {
                if (getScene() != null && equals(getScene().getFocusOwner())) {
                    table.requestFocus();
                }
                setVisible(false);
            }
        });
        // The scene's focus owner stays put when another window comes to the front, and so does the edit.
        sceneProperty().flatMap(Scene::focusOwnerProperty).addListener((property, was, now) -> {
            if (equals(was)) {
                model.commit();
            }
        });
    }

    @Override
    public void replaceText(int start, int end, String text) {
        super.replaceText(start, end, text);
        if (text.length() == 1 && start + 1 == getLength()) {
            complete();
        }
    }

    /** What is added stays selected, so that the next key replaces it. */
    private void complete() {
        String typed = getText();
        model.typing().completion(typed).ifPresent(name -> {
            setText(typed + name.substring(typed.length()));
            selectRange(getLength(), typed.length());
        });
    }

    /** Covers a cell, and grows to fit its text; without a cell in view it keeps the focus unseen. */
    void cover(@Nullable Bounds cell, double rightEdge) {
        setOpacity(cell == null ? 0 : 1);
        if (cell != null) {
            double width =
                    Math.min(rightEdge, Math.max(cell.getWidth(), Math.max(LEAST_WIDTH, 24 + 7.5 * getLength())));
            resizeRelocate(Math.min(cell.getMinX(), rightEdge - width), cell.getMinY(), width, cell.getHeight());
            layout();
        }
    }
}
