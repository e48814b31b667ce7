package standoff.ui.verdict;

import java.util.List;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import standoff.assessment.Summary;
import standoff.ui.session.Workspace;

/** One summary for each chosen rule set, always of the newest assessment. */
public final class VerdictViewModel {
    private final ReadOnlyObjectWrapper<List<Summary>> summaries = new ReadOnlyObjectWrapper<>(List.of());

    public VerdictViewModel(Workspace workspace) {
        workspace.follow(() -> summaries.set(Summary.of(workspace.assessment())));
    }

    public ReadOnlyObjectProperty<List<Summary>> summaries() {
        return summaries.getReadOnlyProperty();
    }
}
