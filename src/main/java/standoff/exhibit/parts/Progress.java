package standoff.exhibit.parts;

import java.util.function.DoubleConsumer;

/** Progress through a document, by chapter, with a check for cancellation within a long one. */
public final class Progress implements DoubleConsumer {
    private final DoubleConsumer listener;
    private double done;

    public Progress(DoubleConsumer listener) {
        this.listener = listener;
    }

    @Override
    public void accept(double part) {
        done = part;
        check();
    }

    public void check() {
        listener.accept(done);
    }
}
