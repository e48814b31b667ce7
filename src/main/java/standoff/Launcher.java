package standoff;

import standoff.cli.Invocation;
import standoff.ui.StandoffApp;

/** Starts a command or the window. It does not extend {@code Application}, so that commands load no JavaFX. */
public final class Launcher {
    private Launcher() {}

    public static void main(String[] arguments) {
        // Charts and exhibits are drawn off screen, so AWT needs no display of its own.
        System.setProperty("java.awt.headless", "true");
        Invocation invocation = Invocation.of(arguments);
        if (!invocation.opensWindow()) {
            System.exit(invocation.runCommand());
        }
        StandoffApp.open(invocation.asArray());
    }
}
