package standoff.ui.bands;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.TableView;
import javafx.scene.control.skin.TableColumnHeader;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;

/** The table's clicks and drags, as a spreadsheet has them. */
record BandMouse(BandsViewModel model, BandHeaders headers, TableView<Integer> table) {
    private static final double HEADER_HEIGHT = 46;

    void install() {
        table.addEventFilter(
                MouseEvent.MOUSE_PRESSED,
                event -> under((Node) event.getTarget(), BandCell.class)
                        .ifPresentOrElse(cell -> pressed(cell, event), model::commit));
        table.addEventFilter(MouseEvent.MOUSE_DRAGGED, this::dragged);
        table.addEventFilter(
                ContextMenuEvent.CONTEXT_MENU_REQUESTED,
                event -> under((Node) event.getTarget(), TableColumnHeader.class)
                        .flatMap(headers::menu)
                        .ifPresent(menu -> {
                            menu.show(table.getScene().getWindow(), event.getScreenX(), event.getScreenY());
                            event.consume();
                        }));
        table.addEventFilter(MouseEvent.MOUSE_CLICKED, event -> {
            if (event.getButton() == MouseButton.PRIMARY && event.isStillSincePress()) {
                under((Node) event.getTarget(), TableColumnHeader.class).ifPresent(headers::clicked);
            }
        });
    }

    private static <T> Optional<T> under(@Nullable Node picked, Class<T> type) {
        return Stream.iterate(picked, Objects::nonNull, Node::getParent)
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst();
    }

    private void pressed(BandCell cell, MouseEvent event) {
        int line = Math.min(cell.getIndex(), model.lineCount() - 1);
        boolean primary = event.isPrimaryButtonDown();
        boolean selected = model.rows().contains(model.position(line))
                && (cell.column() == BandCell.NUMBER || model.selectedColumns().contains(cell.column()));
        table.requestFocus();
        if (primary && event.isShortcutDown()) {
            model.toggle(line);
        } else if (primary && !event.isShiftDown() && cell.isOnDot(event.getSceneX())) {
            model.view().toggleRadio(model.position(line));
        } else if (primary || !selected) {
            select(line, cell.column(), event.isShiftDown());
            if (primary && event.getClickCount() == 2 && cell.column() != BandCell.NUMBER) {
                model.startEdit(null);
            }
        }
        Optional.ofNullable(table.getContextMenu()).ifPresent(ContextMenu::hide);
        event.consume();
    }

    /** A row's number selects all of it. */
    private void select(int line, int column, boolean extend) {
        model.select(line, column, extend);
        if (column == BandCell.NUMBER) {
            model.select(model.rows(), 0, model.columns().size() - 1);
        }
    }

    private void dragged(MouseEvent event) {
        BandCell from = under((Node) event.getTarget(), BandCell.class).orElse(null);
        if (from == null
                || !event.isPrimaryButtonDown()
                || event.isShortcutDown()
                || event.isStillSincePress()
                || model.typing().open()) {
            return;
        }
        under(event.getPickResult().getIntersectedNode(), BandCell.class)
                .ifPresentOrElse(
                        cell -> select(
                                cell.getIndex(),
                                from.column() == BandCell.NUMBER ? BandCell.NUMBER : Math.max(0, cell.column()),
                                true),
                        () -> model.move(
                                event.getY() > table.getHeight() ? 1 : event.getY() < HEADER_HEIGHT ? -1 : 0, 0, true));
    }
}
