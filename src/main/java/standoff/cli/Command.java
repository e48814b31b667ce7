package standoff.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Consumer;
import picocli.CommandLine.Model.CommandSpec;

/** One command. Options are declared in code, which starts sooner than annotations do. */
interface Command {
    String name();

    String description();

    /** Whether it takes a FILE, and the options of {@link Input}. */
    default boolean readsDevice() {
        return true;
    }

    default boolean takesSeveralFiles() {
        return false;
    }

    /** Adds the options that it has beyond those of {@link Input}. */
    void declare(CommandSpec spec);

    /** Gives the exit status. It writes nothing until the input is known to be good. */
    int run(Arguments arguments, OutputStream out, Consumer<String> warn) throws IOException;
}
