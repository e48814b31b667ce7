package standoff.ui.bands;

import java.util.function.IntSupplier;
import javafx.scene.input.KeyEvent;

/** The table's keys, as a spreadsheet has them. */
final class BandKeys {
    private static final int FAR = 1_000_000;

    private final BandsViewModel model;
    private final BandCommands commands;
    private final IntSupplier pageRows;

    BandKeys(BandsViewModel model, BandCommands commands, IntSupplier pageRows) {
        this.model = model;
        this.commands = commands;
        this.pageRows = pageRows;
    }

    void typed(KeyEvent event) {
        String character = event.getCharacter();
        // AltGr arrives as Ctrl and Alt together, and on a Mac Option types characters such as ± and µ.
        boolean command = event.isMetaDown()
                || (event.isControlDown() != event.isAltDown()
                        && (event.isControlDown() || character.chars().allMatch(c -> c < 128)));
        if (!model.typing().open()
                && !command
                && !character.isEmpty()
                && !Character.isISOControl(character.charAt(0))) {
            model.startEdit(character);
            event.consume();
        }
    }

    void pressed(KeyEvent event) {
        Typing.Edit edit = model.typing().edit().get();
        boolean handled =
                !event.isAltDown() && (edit == null ? navigate(event) || command(event) : whileEditing(event, edit));
        if (handled) {
            event.consume();
        }
    }

    private boolean whileEditing(KeyEvent event, Typing.Edit edit) {
        return switch (event.getCode()) {
            case ESCAPE -> run(model.typing()::cancel);
            case ENTER -> event.isShortcutDown() ? run(model::fill) : navigate(event);
            case LEFT, RIGHT, KP_LEFT, KP_RIGHT -> edit.typedOver() && !event.isShiftDown() && navigate(event);
            case HOME, END -> false;
            default -> navigate(event);
        };
    }

    private boolean navigate(KeyEvent event) {
        boolean extend = event.isShiftDown();
        boolean far = event.isShortcutDown();
        int step = far ? FAR : 1;
        int toLast = model.view().order().size()
                - 1
                - model.line(extend ? model.rows().lead() : model.rows().anchor());
        return switch (event.getCode()) {
            case UP, KP_UP -> run(() -> model.move(-step, 0, extend));
            case DOWN, KP_DOWN -> run(() -> model.move(far ? Math.max(1, toLast) : 1, 0, extend));
            case LEFT, KP_LEFT -> run(() -> model.move(0, -step, extend));
            case RIGHT, KP_RIGHT -> run(() -> model.move(0, step, extend));
            case PAGE_UP -> !far && run(() -> model.move(-pageRows.getAsInt(), 0, extend));
            case PAGE_DOWN -> !far && run(() -> model.move(pageRows.getAsInt(), 0, extend));
            case HOME -> run(() -> model.move(far ? -FAR : 0, -FAR, extend));
            case END -> run(() -> model.move(far ? Math.max(0, toLast) : 0, FAR, extend));
            case TAB -> !event.isControlDown() && run(() -> model.tab(extend ? -1 : 1));
            case ENTER -> !far && run(() -> model.enter(extend ? -1 : 1));
            default -> false;
        };
    }

    private boolean command(KeyEvent event) {
        return switch (event.getCode()) {
            case F2 -> run(() -> model.startEdit(null));
            case BACK_SPACE -> run(() -> model.startEdit(""));
            case DELETE -> !event.isShortcutDown() && run(commands::clear);
            case A -> event.isShortcutDown() && !event.isShiftDown() && run(model::selectAll);
            default -> false;
        };
    }

    private static boolean run(Runnable action) {
        action.run();
        return true;
    }
}
