package standoff.ui.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;
import standoff.assessment.Assessment;
import standoff.project.Conditions;
import standoff.project.Device;
import standoff.project.Project;
import standoff.project.Scenario;
import standoff.units.BadValueException;

/**
 * The one holder of state: the project, the scenario shown, its assessment and the selection. Every change comes
 * through here, is assessed at once and can be undone.
 */
public final class Workspace {
    private final History history = new History();
    private final List<Runnable> listeners = new ArrayList<>();
    private final List<Draft> drafts = new CopyOnWriteArrayList<>();
    private final List<Consumer<String>> messageListeners = new ArrayList<>();
    private final ObjectProperty<Selection> selection = new SimpleObjectProperty<>(Selection.of(0));
    private final IntegerProperty combination = new SimpleIntegerProperty(-1);
    private final ReadOnlyBooleanWrapper dragging = new ReadOnlyBooleanWrapper();
    private final ReadOnlyIntegerWrapper loads = new ReadOnlyIntegerWrapper();
    private final StringProperty focus = new SimpleStringProperty("");
    private final ReadOnlyObjectWrapper<Message> message = new ReadOnlyObjectWrapper<>(Message.NONE);
    private final ReadOnlyObjectWrapper<@Nullable Assessment> preview = new ReadOnlyObjectWrapper<>();
    private Project project = Project.of(Device.EMPTY);
    private int scenario = Project.BASELINE;
    private Assessment assessment = Assessment.of(Device.EMPTY);
    private Assessment baseline = assessment;
    private @Nullable Assessment beforeDrag;
    private boolean dragRecorded;

    /** What was last said; {@code undoable} if it tells of the newest change. */
    public record Message(String text, boolean undoable) {
        static final Message NONE = new Message("", false);
    }

    public Workspace() {
        selection.addListener((property, was, now) -> combination.set(-1));
    }

    public Project project() {
        return project;
    }

    public int scenario() {
        return scenario;
    }

    public boolean inScenario() {
        return scenario != Project.BASELINE;
    }

    public Assessment assessment() {
        return assessment;
    }

    public Device device() {
        return assessment.device();
    }

    /** What the cards and the charts show: a device that is being previewed, and otherwise the {@link #assessment}. */
    public Assessment shown() {
        return Objects.requireNonNullElse(preview.get(), assessment);
    }

    /** The assessment of a device that is only being looked at, or null. It is in no project, so nothing edits or saves it. */
    public ReadOnlyObjectProperty<@Nullable Assessment> preview() {
        return preview.getReadOnlyProperty();
    }

    /** Previews a device with the same rows, until null is given or anything changes. */
    public void preview(@Nullable Device device) {
        preview.set(device == null ? null : assessment.after(device));
    }

    /** What the charts show faintly: the device under a preview, the baseline under a scenario, or where a drag started. */
    public @Nullable Assessment reference() {
        return preview.get() != null ? assessment : inScenario() ? baseline : beforeDrag;
    }

    public ObjectProperty<Selection> selection() {
        return selection;
    }

    public List<Integer> selectedRows() {
        return selection.get().rows(device());
    }

    /** The combination picked since a row was last selected, or −1. */
    public IntegerProperty combination() {
        return combination;
    }

    public ReadOnlyBooleanProperty dragging() {
        return dragging.getReadOnlyProperty();
    }

    /** Counts the projects loaded, for whatever starts afresh with each. */
    public ReadOnlyIntegerProperty loads() {
        return loads.getReadOnlyProperty();
    }

    /** Runs now, and after every change of the project or of the scenario shown. */
    public void follow(Runnable listener) {
        listeners.add(listener);
        listener.run();
    }

    /** As {@link #follow}, and after every change of the selection too. */
    public void followWithSelection(Runnable listener) {
        selection.addListener((property, was, now) -> listener.run());
        follow(listener);
    }

    public void onMessage(Consumer<String> listener) {
        messageListeners.add(listener);
    }

    /** Tells the user something that needs no answer. */
    public void say(String text) {
        tell(new Message(text, false));
    }

    private void tell(Message said) {
        message.set(said);
        if (!said.text().isEmpty()) {
            messageListeners.forEach(listener -> listener.accept(said.text()));
        }
    }

    /** It lasts until the next change. */
    public ReadOnlyObjectProperty<Message> message() {
        return message.getReadOnlyProperty();
    }

    /** The id of the rule set that the user wants in detail, or empty. */
    public StringProperty focus() {
        return focus;
    }

    /** Starts on another project, with no history. */
    public void load(Project opened) {
        Project loaded = opened.withMeasurementsBound();
        commitDrafts();
        history.clear();
        focus.set("");
        message.set(Message.NONE);
        show(loaded, Project.BASELINE);
        selection.set(Selection.of(0));
        loads.set(loads.get() + 1);
    }

    /** Changes the device shown. An edit that is not allowed changes nothing, says why, and gives false. */
    public boolean edit(UnaryOperator<Device> change) {
        return edit(change, "");
    }

    /** As {@link #edit(UnaryOperator)}, and tells the user this of it. */
    public boolean edit(UnaryOperator<Device> change, String said) {
        try {
            change(project.withDevice(scenario, change.apply(device())), scenario, said);
            return true;
        } catch (BadValueException e) {
            String reason = String.valueOf(e.getMessage());
            say(Character.toUpperCase(reason.charAt(0)) + reason.substring(1) + ".");
            return false;
        }
    }

    public void editConditions(UnaryOperator<Conditions> change) {
        edit(device -> device.withConditions(change.apply(device.conditions())));
    }

    /** Replaces the project as one undo step, and shows a scenario of it. */
    public void change(Project changed, int shown) {
        change(changed, shown, "");
    }

    /** As {@link #change(Project, int)}. The user is told this, and whatever else the change has done, and is offered Undo. */
    public void change(Project changed, int shown, String said) {
        if (changed.equals(project)) {
            show(shown);
            if (!said.isEmpty()) {
                say(said);
            }
            return;
        }
        Project before = project;
        // Undo takes back a whole drag, so what it has voided is said until it ends.
        Assessment judged = beforeDrag != null ? beforeDrag : shown == Project.BASELINE ? baseline : assessment;
        Device was = shown == Project.BASELINE ? project.baseline() : device();
        boolean edited = (shown == scenario || shown == Project.BASELINE)
                && changed.scenarios().stream()
                        .map(Scenario::name)
                        .toList()
                        .equals(project.scenarios().stream().map(Scenario::name).toList());
        if (!dragRecorded) {
            history.record(new History.Step(project, scenario, selection.get()));
            dragRecorded = dragging.get();
        }
        show(changed, shown);
        String text = Stream.of(
                        said,
                        MeasurementEffects.voided(judged, assessment),
                        edited ? SideEffects.between(before, changed, was, device(), !inScenario()) : "")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" "));
        tell(new Message(text, !text.isEmpty()));
    }

    public void show(int shown) {
        if (shown != scenario) {
            commitDrafts();
            show(project, shown);
        }
    }

    private void show(Project shownProject, int shown) {
        preview.set(null);
        project = shownProject;
        scenario = shown;
        assessment = assessment.after(project.device(shown));
        if (!inScenario()) {
            baseline = assessment;
        } else if (!baseline.device().equals(project.baseline())) {
            baseline = baseline.after(project.baseline());
        }
        if (combination.get() >= assessment.ruleSets().get(0).combinations().size()) {
            combination.set(-1);
        }
        selection.set(selection.get().within(device().rows().size() - (inScenario() ? 1 : 0)));
        List.copyOf(listeners).forEach(Runnable::run);
    }

    /** Until {@link #endDrag}, all changes are one undo step. */
    public void beginDrag() {
        commitDrafts();
        beforeDrag = assessment;
        dragging.set(true);
    }

    public void endDrag() {
        beforeDrag = null;
        dragRecorded = false;
        dragging.set(false);
    }

    public void undo() {
        commitDrafts();
        history.undo(project, scenario).ifPresent(this::restore);
    }

    public void redo() {
        commitDrafts();
        history.redo(project, scenario).ifPresent(this::restore);
    }

    private void restore(History.Step step) {
        endDrag();
        message.set(Message.NONE);
        show(step.project(), step.scenario());
        selection.set(step.selection().within(device().rows().size()));
    }

    public void addDraft(Draft draft) {
        drafts.add(draft);
    }

    public void removeDraft(Draft draft) {
        drafts.remove(draft);
    }

    /** Every command calls this first, so that it acts on what the user sees. */
    public void commitDrafts() {
        drafts.forEach(Draft::commit);
    }

    /** The project with all half-typed text in it. */
    public Project withDrafts() {
        Project typed = project;
        for (Draft draft : drafts) {
            typed = draft.over(typed, scenario);
        }
        return typed;
    }
}
