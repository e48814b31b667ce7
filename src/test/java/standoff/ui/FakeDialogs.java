package standoff.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import standoff.ui.session.Dialogs;

/** Dialogs that give prepared answers, and record what was asked. With no answer left, the user cancels. */
public final class FakeDialogs implements Dialogs {
    public final Deque<String> answers = new ArrayDeque<>();
    public final Deque<Path> paths = new ArrayDeque<>();
    public final List<String> shown = new ArrayList<>();
    public final List<Path> revealed = new ArrayList<>();
    public String clipboard = "";
    public DoubleConsumer progress = done -> {};

    @Override
    public void error(String heading, String message) {
        shown.add(heading + ": " + message);
    }

    @Override
    public Optional<String> ask(String heading, String message, String... choices) {
        error(heading, message);
        Optional<String> answer = Optional.ofNullable(answers.poll());
        answer.ifPresent(given -> assertThat(choices).contains(given));
        return answer;
    }

    @Override
    public Optional<String> askText(String heading, String label, String initial) {
        return Optional.ofNullable(answers.poll());
    }

    @Override
    public Optional<Path> chooseOpen(String title, List<FileKind> kinds) {
        return Optional.ofNullable(paths.poll());
    }

    @Override
    public Optional<Path> chooseSave(String title, String suggestedName, List<FileKind> kinds) {
        return chooseOpen(title, kinds);
    }

    @Override
    public <T> Optional<T> await(String title, Function<DoubleConsumer, T> work) {
        try {
            return Optional.of(work.apply(progress));
        } catch (CancellationException e) {
            return Optional.empty();
        }
    }

    @Override
    public void reveal(Path file) {
        revealed.add(file);
    }

    @Override
    public String clipboard() {
        return clipboard;
    }

    @Override
    public void copy(String text) {
        clipboard = text;
    }
}
