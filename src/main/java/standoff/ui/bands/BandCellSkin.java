package standoff.ui.bands;

import java.util.HashMap;
import java.util.Map;
import javafx.geometry.Pos;
import javafx.geometry.VPos;
import javafx.scene.Cursor;
import javafx.scene.control.SkinBase;
import javafx.scene.layout.Region;
import javafx.scene.shape.Circle;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;
import standoff.ui.controls.Ui;
import standoff.units.Texts;

/** Draws a cell's text, dot, bar and mark. A label's skin makes its children anew with each text, which an edit cannot afford. */
final class BandCellSkin extends SkinBase<BandCell> {
    static final double DOT_WIDTH = 15;
    static final double BAR_WIDTH = 30;

    private final Text text = new Text();
    private final Map<String, Region> ornaments = new HashMap<>();
    private @Nullable Circle dot;

    BandCellSkin(BandCell cell) {
        super(cell);
        consumeMouseEvents(false);
        text.fontProperty().bind(cell.fontProperty());
        text.fillProperty().bind(cell.textFillProperty());
        text.setTextOrigin(VPos.CENTER);
        text.setManaged(false);
        registerChangeListener(cell.fontProperty(), font -> cell.requestLayout());
        getChildren().add(text);
    }

    /** Shows a new look in the room that the cell has. */
    void draw() {
        BandCell cell = getSkinnable();
        if (!cell.isNeedsLayout()) {
            layoutChildren(
                    snappedLeftInset(),
                    snappedTopInset(),
                    cell.getWidth() - snappedLeftInset() - snappedRightInset(),
                    cell.getHeight() - snappedTopInset() - snappedBottomInset());
        }
    }

    @Override
    protected void layoutChildren(double x, double y, double width, double height) {
        BandCell cell = getSkinnable();
        CellLook look = cell.look();
        double middle = Math.floor(y + height / 2);
        double indent = look.radio() < 0 ? 0 : DOT_WIDTH;
        text.setText(look.text());
        for (int length = Math.min(80, look.text().length() - 1);
                length > 1 && text.getLayoutBounds().getWidth() > width - indent + 1;
                length--) {
            text.setText(Texts.shortened(look.text(), length));
        }
        text.setX(Math.rint(
                cell.getAlignment() == Pos.CENTER_LEFT
                        ? x + indent
                        : x + width - text.getLayoutBounds().getWidth()));
        text.setY(middle);
        text.setStrikethrough(look.flags().contains(CellLook.Flag.OFF));
        if (look.radio() >= 0 && dot == null) {
            dot = new Circle(x + 4, middle, 4);
            dot.setCursor(Cursor.HAND);
            dot.setManaged(false);
            getChildren().add(dot);
        }
        if (dot != null) {
            dot.setVisible(look.radio() >= 0);
            dot.setFill(Ui.radioColour(Math.max(0, look.radio())));
        }
        boolean hasBar = Double.isFinite(look.bar());
        ornament("bar-track", hasBar, x, middle - 3, BAR_WIDTH, 6);
        ornament("bar-fill", hasBar, x, middle - 3, Math.rint(Math.max(2, BAR_WIDTH * Math.min(1, look.bar()))), 6);
        ornament("query-mark", look.flags().contains(CellLook.Flag.QUERIED), 1, 1, 9, 9);
    }

    private void ornament(String style, boolean shown, double x, double y, double width, double height) {
        if (shown && !ornaments.containsKey(style)) {
            Region made = Ui.styled(new Region(), style);
            made.setManaged(false);
            ornaments.put(style, made);
            getChildren().add(made);
            made.applyCss();
        }
        Region region = ornaments.get(style);
        if (region != null) {
            region.setVisible(shown);
        }
        if (region != null && shown) {
            region.resizeRelocate(x, y, width, height);
        }
    }
}
