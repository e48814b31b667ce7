package standoff.ui.bands;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.beans.binding.DoubleExpression;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.skin.CellSkinBase;
import org.jspecify.annotations.Nullable;

/** Lays out a row with its first cells held at the left edge. JavaFX's own skin drops cells that have scrolled away. */
final class BandRowSkin extends CellSkinBase<TableRow<Integer>> {
    private final List<BandCell> cells = new ArrayList<>();
    private final List<TableColumn<Integer, ?>> leaves = new ArrayList<>();
    private final InvalidationListener resized = width -> getSkinnable().requestLayout();
    private final IntSupplier frozen;
    private final DoubleExpression scrolled;
    private final IntFunction<BandCell> factory;

    /** {@code frozen} gives how many columns stay put, and {@code factory} the cell for a column of the view. */
    BandRowSkin(TableRow<Integer> row, IntSupplier frozen, DoubleExpression scrolled, IntFunction<BandCell> factory) {
        super(row);
        this.frozen = frozen;
        this.scrolled = scrolled;
        this.factory = factory;
        registerChangeListener(row.indexProperty(), index -> cells.forEach(cell -> cell.updateIndex(row.getIndex())));
        // A spare row is hidden, and is not kept up to date until it is used again.
        registerChangeListener(row.visibleProperty(), visible -> cells.forEach(BandCell::refresh));
        registerListChangeListener(row.getTableView().getVisibleLeafColumns(), change -> row.requestLayout());
        build();
    }

    @Override
    protected void updateChildren() {}

    private void build() {
        TableRow<Integer> row = getSkinnable();
        cells.forEach(cell -> cell.updateIndex(-1));
        cells.clear();
        leaves.clear();
        leaves.addAll(row.getTableView().getVisibleLeafColumns());
        for (int i = 0; i < leaves.size(); i++) {
            BandCell cell = factory.apply(i);
            cell.updateTableView(row.getTableView());
            cell.updateTableRow(row);
            cell.getStyleClass()
                    .addAll(leaves.get(i).getStyleClass().stream()
                            .filter(style -> !style.equals("table-column"))
                            .toList());
            cell.updateIndex(row.getIndex());
            if (i < frozen.getAsInt()) {

                cell.translateXProperty().bind(scrolled);
            }
            cells.add(cell);
        }
        // The frozen cells come last, and so lie on top.
        List<BandCell> ordered = new ArrayList<>(cells);
        Collections.rotate(ordered, -frozen.getAsInt());
        getChildren().setAll(ordered);
        leaves.forEach(leaf -> leaf.widthProperty().addListener(new WeakInvalidationListener(resized)));
    }

    @Override
    protected void layoutChildren(double x, double y, double width, double height) {
        if (!leaves.equals(getSkinnable().getTableView().getVisibleLeafColumns())) {
            build();
            cells.forEach(Node::applyCss);
        }
        double left = x;
        for (int i = 0; i < cells.size(); i++) {
            double own = snapSizeX(leaves.get(i).getWidth());
            cells.get(i).resizeRelocate(left, y, own, height);
            left += own;
        }
    }

    @Override
    protected double computePrefWidth(double height, double top, double right, double bottom, double left) {
        return getSkinnable().getTableView().getVisibleLeafColumns().stream()
                .mapToDouble(leaf -> snapSizeX(leaf.getWidth()))
                .sum();
    }

    @Override
    protected double computeMinHeight(double width, double top, double right, double bottom, double left) {
        return getSkinnable().getTableView().getFixedCellSize();
    }

    @Override
    protected double computePrefHeight(double width, double top, double right, double bottom, double left) {
        return getSkinnable().getTableView().getFixedCellSize();
    }

    @Override
    protected @Nullable Object queryAccessibleAttribute(AccessibleAttribute attribute, Object... parameters) {
        int column = switch (attribute) {
            case CELL_AT_ROW_COLUMN -> (Integer) parameters[1];
            case FOCUS_ITEM ->
                getSkinnable().getTableView().getFocusModel().getFocusedCell().getColumn();
            default -> -1;
        };
        return column >= 0 && column < cells.size()
                ? cells.get(column)
                : super.queryAccessibleAttribute(attribute, parameters);
    }
}
