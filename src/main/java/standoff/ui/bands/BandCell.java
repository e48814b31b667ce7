package standoff.ui.bands;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import javafx.css.PseudoClass;
import javafx.scene.AccessibleAttribute;
import javafx.scene.control.TableCell;
import javafx.scene.layout.Region;
import javafx.scene.shape.Circle;
import org.jspecify.annotations.Nullable;
import standoff.project.Keys;
import standoff.ui.controls.Ui;

/** A cell that only shows. Selecting and editing belong to the view-model and the one {@link CellEditor}. */
final class BandCell extends TableCell<Integer, Void> {
    private static final double BAR_WIDTH = 36;
    private static final Map<CellLook.Flag, PseudoClass> FLAGS = Arrays.stream(CellLook.Flag.values())
            .collect(Collectors.toMap(flag -> flag, flag -> PseudoClass.getPseudoClass(Keys.of(flag))));
    private static final PseudoClass LEAD = PseudoClass.getPseudoClass("lead");
    private static final PseudoClass ACTIVE = PseudoClass.getPseudoClass("active");
    private static final PseudoClass IN_RANGE = PseudoClass.getPseudoClass("in-range");
    private static final PseudoClass IN_ROW = PseudoClass.getPseudoClass("in-row");

    private final BandsViewModel model;
    private final int column;
    private @Nullable Circle dot;
    private @Nullable Region track;
    private @Nullable Region fill;
    private CellLook look = CellLook.EMPTY;

    BandCell(BandsViewModel model, int column) {
        this.model = model;
        this.column = column;
        getStyleClass().setAll("band-cell");
        // Plain rectangles are quicker to fill than to stretch from a cached picture.
        setCacheShape(false);
    }

    int column() {
        return column;
    }

    String hint() {
        return look.hint();
    }

    @Override
    public void updateIndex(int index) {
        super.updateIndex(index);
        refresh();
    }

    void refresh() {
        int row = getIndex();
        boolean exists =
                row >= 0 && row < model.rowCount() && column < model.columns().size();
        boolean inRow = exists && model.rows().contains(row);
        boolean lead = inRow
                && row == model.rows().lead()
                && column == model.selectedColumns().lead();
        pseudoClassStateChanged(IN_ROW, inRow);
        pseudoClassStateChanged(
                IN_RANGE, inRow && !lead && model.selectedColumns().contains(column));
        pseudoClassStateChanged(LEAD, lead);
        pseudoClassStateChanged(ACTIVE, lead && getTableView().isFocused());
        CellLook next = exists ? model.look(row, column) : CellLook.EMPTY;
        if (!next.equals(look)) {
            look = next;
            setText(look.text());
            FLAGS.forEach((flag, pseudoClass) ->
                    pseudoClassStateChanged(pseudoClass, look.flags().contains(flag)));
            Ui.mark(this, look.verdict());
            showDot();
            requestLayout();
        }
    }

    private void showDot() {
        if (look.radio() >= 0 && dot == null) {
            dot = new Circle(4);
        }
        if (dot != null) {
            dot.setFill(Ui.radioColour(Math.max(0, look.radio())));
        }
        setGraphic(look.radio() < 0 ? null : dot);
    }

    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        boolean hasBar = Double.isFinite(look.bar()) && look.text().length() < 9;
        if (hasBar && track == null) {
            track = Ui.styled(new Region(), "bar-track");
            fill = Ui.styled(new Region(), "bar-fill");
        }
        if (track != null && fill != null) {
            // The skin rebuilds its children whenever the graphic changes.
            if (!getChildren().contains(track)) {
                getChildren().addAll(track, fill);
                track.applyCss();
                fill.applyCss();
            }
            track.setVisible(hasBar);
            fill.setVisible(hasBar);
            track.resizeRelocate(8, Math.floor(getHeight() / 2) - 3, BAR_WIDTH, 6);
            fill.resizeRelocate(
                    8, track.getLayoutY(), hasBar ? Math.max(2, BAR_WIDTH * Math.min(1, look.bar())) : 0, 6);
        }
    }

    @Override
    public Object queryAccessibleAttribute(AccessibleAttribute attribute, Object... parameters) {
        if (attribute == AccessibleAttribute.TEXT && column < model.columns().size()) {
            GridColumn heading = model.columns().get(column);
            return heading.group() + " " + heading.title() + ", row " + (getIndex() + 1) + ": " + look.text() + " "
                    + heading.unit() + ". " + look.hint();
        }
        return super.queryAccessibleAttribute(attribute, parameters);
    }
}
