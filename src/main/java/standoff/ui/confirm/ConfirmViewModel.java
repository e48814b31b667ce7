package standoff.ui.confirm;

import static java.util.stream.Collectors.toSet;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import standoff.assessment.AsRead;
import standoff.assessment.Assessment;
import standoff.project.Device;
import standoff.project.Project;
import standoff.project.Quote;
import standoff.project.Source;
import standoff.project.Topic;
import standoff.ui.session.Dialogs;
import standoff.ui.session.Workspace;

/** Confirms later what a project keeps of its documents. The ticks are a draft until they are kept, as one undo step. */
public final class ConfirmViewModel {
    private final Workspace workspace;
    private final List<AsRead> topics;
    private final ReadOnlyObjectWrapper<Device> draft;

    private ConfirmViewModel(Workspace workspace, List<AsRead> topics) {
        this.workspace = workspace;
        this.topics = topics;
        this.draft = new ReadOnlyObjectWrapper<>(workspace.project().baseline());
    }

    /** Of the baseline, whichever scenario is shown: that is what was read. Empty if the user will not wait for it. */
    public static Optional<ConfirmViewModel> of(Workspace workspace, Dialogs dialogs) {
        workspace.commitDrafts();
        Device baseline = workspace.project().baseline();
        return dialogs.await("Working out the room to spare", progress -> topicsOf(Assessment.of(baseline)))
                .map(topics -> new ConfirmViewModel(workspace, topics));
    }

    public static List<AsRead> topicsOf(Assessment assessment) {
        return Arrays.stream(Topic.values())
                .map(topic -> AsRead.of(assessment, topic))
                .toList();
    }

    /** The document's name, with its report number if it has one. */
    public static String name(Source source) {
        return source.name() + (source.reportNumber().isEmpty() ? "" : " (report " + source.reportNumber() + ")");
    }

    List<AsRead> topics() {
        return topics;
    }

    ReadOnlyObjectProperty<Device> draft() {
        return draft.getReadOnlyProperty();
    }

    /** The positions of the sources that the project waits for. */
    List<Integer> waiting() {
        List<Source> sources = workspace.project().baseline().sources();
        return IntStream.range(0, sources.size())
                .filter(position -> !sources.get(position).confirmed())
                .boxed()
                .toList();
    }

    Source source(int position) {
        return draft.get().sources().get(position);
    }

    List<Quote> quotes(int source, Topic topic) {
        return source(source).quotes().stream()
                .filter(quote -> quote.topic() == topic)
                .toList();
    }

    void tick(int source, Topic topic, boolean on) {
        Set<Topic> ticked = Arrays.stream(Topic.values())
                .filter(each -> each == topic ? on : source(source).ticked().contains(each))
                .collect(toSet());
        draft.set(draft.get().withConfirmed(source, ticked));
    }

    boolean changed() {
        return !draft.get().sources().equals(workspace.project().baseline().sources());
    }

    void keep() {
        workspace.change(
                workspace.project().withDevice(Project.BASELINE, draft.get()),
                workspace.scenario(),
                draft.get().confirmed()
                        ? "What was read is confirmed."
                        : "The ticks are kept. The rest still waits to be confirmed.");
    }
}
