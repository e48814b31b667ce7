package standoff.ui.importing;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import standoff.audit.Audit;
import standoff.files.FileProblem;
import standoff.files.table.Choices;
import standoff.files.table.Question;
import standoff.files.table.Sheet;
import standoff.files.table.TableReading;
import standoff.project.Conditions;
import standoff.ui.session.Dialogs;

/** A table on its way in: how it reads under the user's choices so far, and its audit. */
public final class PreviewViewModel {
    /** The sheet as it reads now. */
    record State(TableReading reading, List<Question> questions, Audit audit) {}

    private final List<Sheet> sheets;
    private final Conditions project;
    private final Dialogs dialogs;
    private final ReadOnlyObjectWrapper<State> state;
    private Choices choices = Choices.NONE;
    private Conditions auditConditions;

    PreviewViewModel(List<Sheet> sheets, TableReading first, Conditions project, Dialogs dialogs) {
        this.sheets = sheets;
        this.project = project.distance().bad() ? project.withDistance(Conditions.DEFAULT.distance()) : project;
        this.dialogs = dialogs;
        this.auditConditions = Conditions.DEFAULT.withRuleSets(List.of("fcc"));
        this.state =
                new ReadOnlyObjectWrapper<>(new State(first, first.questions(this.project), new Audit(0, List.of())));
        update(() -> first);
    }

    List<Sheet> sheets() {
        return sheets;
    }

    ReadOnlyObjectProperty<State> state() {
        return state.getReadOnlyProperty();
    }

    TableReading reading() {
        return state.get().reading();
    }

    Conditions auditConditions() {
        return auditConditions;
    }

    /** Whether the table can be used: nothing that changes the answer is left open. */
    boolean ready() {
        return state.get().questions().isEmpty();
    }

    void show(Sheet sheet) {
        read(sheet, Choices.NONE);
    }

    void choose(UnaryOperator<Choices> change) {
        read(reading().sheet(), change.apply(choices));
    }

    void startAgain() {
        show(reading().sheet());
    }

    void auditUnder(UnaryOperator<Conditions> change) {
        auditConditions = change.apply(auditConditions);
        TableReading now = reading();
        update(() -> now);
    }

    private void read(Sheet sheet, Choices wanted) {
        if (update(() -> TableReading.of(sheet, wanted))) {
            choices = wanted;
        }
    }

    private boolean update(Supplier<TableReading> read) {
        try {
            Optional<State> next = dialogs.await("Reading the table", progress -> {
                TableReading reading = read.get();
                List<Question> questions = reading.questions(reading.conditionsOver(project));
                boolean settled = questions.stream().noneMatch(Question::holdsUpAudit);
                return new State(
                        reading,
                        questions,
                        settled ? Audit.of(reading, reading.conditionsOver(auditConditions)) : new Audit(0, List.of()));
            });
            next.ifPresent(state::set);
            return next.isPresent();
        } catch (FileProblem e) {
            dialogs.error("The table cannot be read that way", e.getMessage());
            return false;
        }
    }
}
