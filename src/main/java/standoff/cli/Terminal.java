package standoff.cli;

import java.io.Console;
import java.util.Optional;
import standoff.units.Texts;

/** The terminal that a person is watching, if there is one. */
final class Terminal {
    private static final int WIDTH = 70;

    private Terminal() {}

    /** Shows a line in place of the last one. Redirected output gets none of it. */
    static void progress(String text) {
        console()
                .ifPresent(console -> console.printf("\r%-" + WIDTH + "s\r", Texts.shortened(Texts.label(text), WIDTH))
                        .flush());
    }

    @SuppressWarnings("SystemConsoleNull") // It is null in Java 17 and 25.
    private static Optional<Console> console() {
        Console console = System.console();
        try {
            // Java 22 to 24 give a console even where output is redirected.
            return Optional.ofNullable(
                    console != null
                                    && (Boolean) Console.class
                                            .getMethod("isTerminal")
                                            .invoke(console)
                            ? console
                            : null);
        } catch (ReflectiveOperationException e) {
            return Optional.ofNullable(console);
        }
    }
}
