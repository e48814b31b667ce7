package standoff;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import standoff.cli.Cli;
import standoff.ui.StandoffApp;

/** Starts a command or the window. It does not extend {@code Application}, so that commands load no JavaFX. */
public final class Launcher {
    private Launcher() {}

    public static void main(String[] arguments) {
        // Charts and exhibits are drawn off screen, so AWT needs no display of its own.
        System.setProperty("java.awt.headless", "true");
        if (Cli.handles(arguments)) {
            System.exit(Cli.run(
                    arguments, new FileOutputStream(FileDescriptor.out), new FileOutputStream(FileDescriptor.err)));
        }
        StandoffApp.open(arguments);
    }
}
