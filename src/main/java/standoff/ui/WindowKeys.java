package standoff.ui;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TabPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import standoff.ui.bands.BandsView;

/** The keys of the whole window that no menu item can carry. */
final class WindowKeys {
    private final Features features;
    private final List<Parent> parts;
    private boolean altAlone;

    /** Tab stays within the table, so F6 goes from each of the {@code parts} to the next. */
    WindowKeys(Features features, List<Parent> parts) {
        this.features = features;
        this.parts = parts;
    }

    void addTo(Scene scene) {
        scene.getAccelerators().put(KeyCombination.keyCombination("Shortcut+Shift+Z"), features.workspace::redo);
        scene.addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
        scene.addEventFilter(KeyEvent.KEY_RELEASED, this::released);
        scene.addEventFilter(KeyEvent.KEY_TYPED, this::typed);
        // A mnemonic takes its key before any filter, and shows only as a menu opening.
        scene.addEventFilter(MenuButton.ON_SHOWING, event -> altAlone = false);
    }

    private void pressed(KeyEvent event) {
        altAlone = event.getCode() == KeyCode.ALT;
        if (event.getCode() == KeyCode.F6) {
            focusPart(event.isShiftDown() ? -1 : 1);
            event.consume();
        } else if (event.isShortcutDown()
                && (event.getCode() == KeyCode.PAGE_UP || event.getCode() == KeyCode.PAGE_DOWN)) {
            // Tables and tab panes would take these keys before the menu does.
            features.scenarios.step(event.getCode() == KeyCode.PAGE_UP ? -1 : 1);
            event.consume();
        }
    }

    /** A figure that is typed after a click on a tab or a button is meant for the selected cell. */
    private void typed(KeyEvent event) {
        if ((event.getTarget() instanceof ButtonBase || event.getTarget() instanceof TabPane)
                && event.getCharacter().matches("[\\d=.-]")
                && !event.isShortcutDown()
                && !event.isAltDown()
                && parts.stream().anyMatch(Node::isFocusWithin)
                && parts.get(0) instanceof BandsView table
                && table.getScene() != null) {
            table.focusTable();
            Node owner = table.getScene().getFocusOwner();
            if (table.isFocusWithin() && !owner.equals(event.getTarget())) {
                owner.fireEvent(event.copyFor(owner, owner));
                event.consume();
            }
        }
    }

    /** If Alt comes up before the key pressed with it, the menu bar takes it for Alt alone and grabs the keyboard. */
    private void released(KeyEvent event) {
        if (event.getCode() == KeyCode.ALT && !altAlone) {
            event.consume();
        }
    }

    private void focusPart(int step) {
        int now = IntStream.range(0, parts.size())
                .filter(i -> parts.get(i).isFocusWithin())
                .findFirst()
                .orElse(-1);
        IntStream.rangeClosed(1, parts.size())
                .mapToObj(i -> parts.get(Math.floorMod(now + i * step, parts.size())))
                .filter(part -> part.getScene() != null)
                .findFirst()
                .ifPresent(WindowKeys::focus);
    }

    static void focus(Node part) {
        if (part instanceof BandsView table) {
            table.focusTable();
        } else {
            focusable(part).findFirst().ifPresent(Node::requestFocus);
        }
    }

    private static Stream<Node> focusable(Node node) {
        if (node.isFocusTraversable() && !node.isDisabled()) {
            return Stream.of(node);
        }
        return node instanceof Parent parent && node.isVisible()
                ? parent.getChildrenUnmodifiable().stream().flatMap(WindowKeys::focusable)
                : Stream.empty();
    }
}
