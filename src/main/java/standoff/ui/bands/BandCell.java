package standoff.ui.bands;

import java.util.Arrays;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import java.util.stream.Collectors;
import javafx.css.PseudoClass;
import javafx.scene.AccessibleAttribute;
import javafx.scene.control.TableCell;
import javafx.scene.control.Tooltip;
import standoff.project.Keys;
import standoff.ui.controls.Ui;

/** A cell that only shows. Selecting and editing belong to the view-model and the one {@link CellEditor}. */
final class BandCell extends TableCell<Integer, Void> {
    /** In place of a column, for the cell that gives the row's number. */
    static final int NUMBER = -1;

    private static final Map<CellLook.Flag, PseudoClass> FLAGS = Arrays.stream(CellLook.Flag.values())
            .collect(Collectors.toMap(flag -> flag, flag -> PseudoClass.getPseudoClass(Keys.of(flag))));
    private static final PseudoClass LEAD = PseudoClass.getPseudoClass("lead");
    private static final PseudoClass ACTIVE = PseudoClass.getPseudoClass("active");
    private static final PseudoClass IN_RANGE = PseudoClass.getPseudoClass("in-range");
    private static final PseudoClass IN_ROW = PseudoClass.getPseudoClass("in-row");

    private final BandsViewModel model;
    private final int column;
    private final BandCellSkin skin;
    private final ObjIntConsumer<CellLook> needsRoom;

    private CellLook look = CellLook.EMPTY;

    /** {@code needsRoom} hears of each new look, with the column. */
    BandCell(BandsViewModel model, int column, ObjIntConsumer<CellLook> needsRoom) {
        this.model = model;
        this.column = column;
        this.needsRoom = needsRoom;
        getStyleClass().setAll("band-cell");

        setOnMouseEntered(event -> showHint());
        // A skin that comes with the styles has them worked out a second time.
        skin = new BandCellSkin(this);
        setSkin(skin);
    }

    int column() {
        return column;
    }

    boolean isOnDot(double sceneX) {
        return look.radio() >= 0 && sceneX - localToScene(0, 0).getX() < 19;
    }

    @Override
    public void updateIndex(int index) {
        super.updateIndex(index);
        refresh();
    }

    void refresh() {
        boolean exists = getIndex() >= 0
                && getIndex() < model.lineCount()
                && column < model.columns().size();
        int row = exists ? model.position(getIndex()) : -1;
        boolean inRow = exists && model.rows().contains(row);
        boolean lead = inRow
                && row == model.rows().anchor()
                && column == model.selectedColumns().anchor();
        pseudoClassStateChanged(IN_ROW, inRow);
        pseudoClassStateChanged(
                IN_RANGE, inRow && !lead && model.selectedColumns().contains(column));
        pseudoClassStateChanged(LEAD, lead);
        pseudoClassStateChanged(ACTIVE, lead && getTableView().isFocused());
        CellLook next = !exists
                ? CellLook.EMPTY
                : column != NUMBER
                        ? model.look(row, column)
                        : CellLook.of(row < model.workspace().device().rows().size() ? Integer.toString(row + 1) : "");
        if (!next.equals(look)) {
            look = next;
            setText(look.text());
            FLAGS.forEach((flag, pseudoClass) ->
                    pseudoClassStateChanged(pseudoClass, look.flags().contains(flag)));
            Ui.mark(this, look.verdict());
            showHint();
            // Not by a layout, which would have the table place and style every row again.
            skin.draw();
        }
        needsRoom.accept(look, column);
    }

    private void showHint() {
        Tooltip tip = getTooltip();
        if (tip != null && !tip.getText().equals(look.hint())) {
            tip.hide();
            setTooltip(null);
        }
        if (getTooltip() == null && isHover() && !look.hint().isEmpty()) {
            setTooltip(Ui.tip(look.hint()));
        }
    }

    CellLook look() {
        return look;
    }

    @Override
    public Object queryAccessibleAttribute(AccessibleAttribute attribute, Object... parameters) {
        if (attribute == AccessibleAttribute.TEXT
                && column >= 0
                && column < model.columns().size()
                && getIndex() >= 0) {
            return model.columns().get(column).heading() + ", row " + (model.position(getIndex()) + 1) + ": "
                    + look.text() + ". " + look.hint();
        }
        return super.queryAccessibleAttribute(attribute, parameters);
    }
}
